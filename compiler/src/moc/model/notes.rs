//! The annotations of nodes.

use super::{FEW, Kind, Model, NodeId, Position};

/// For `path` that is `key` or `key.rest`, gives `None` or the rest.
pub fn after_key<'p>(path: &'p [u8], key: &[u8]) -> Option<Option<&'p [u8]>> {
    match path.strip_prefix(key)? {
        [] => Some(None),
        [b'.', rest @ ..] => Some(Some(rest)),
        _ => None,
    }
}

impl Model {
    pub(super) fn annotate(&mut self, node: NodeId, key: &[u8], value: &[u8], position: Position) -> NodeId {
        let pair = self.add(key, position, Kind::Pair(value.into()));
        self[node].annotations.push(pair);
        let count = self[node].annotations.len();
        if count > FEW {
            let first_unindexed = if count == FEW + 1 { 0 } else { count - 1 };
            for index in first_unindexed..count {
                let key = self[self[node].annotations[index]].name;
                self.annotation_index.entry((node, key)).or_insert(index);
            }
        }
        pair
    }

    fn position_of_key(&self, node: NodeId, key: &[u8]) -> Option<usize> {
        match &self[node].annotations {
            few if few.len() <= FEW => few.iter().position(|&pair| self.name(pair) == key),
            _ => self.annotation_index.get(&(node, self.symbol(key)?)).copied(),
        }
    }

    /// The first annotation whose key is `path` or a part of it up to a dot, and what is left of the path.
    pub(super) fn annotation<'p>(&self, node: NodeId, path: &'p [u8]) -> Option<(NodeId, Option<&'p [u8]>)> {
        let annotations = &self[node].annotations;
        let matching = |&pair: &NodeId| Some((pair, after_key(path, self.name(pair))?));
        if annotations.len() <= FEW {
            return annotations.iter().find_map(matching);
        }
        let key_ends = memchr::memchr_iter(b'.', path).chain([path.len()]);
        matching(&annotations[key_ends.filter_map(|end| self.position_of_key(node, &path[..end])).min()?])
    }

    /// Changes the first annotation with the key, or adds one.
    pub(super) fn replace(&mut self, node: NodeId, key: &[u8], value: &[u8], position: Position) {
        match self.position_of_key(node, key) {
            Some(index) => {
                let pair = self[node].annotations[index];
                self[pair].kind = Kind::Pair(value.into());
                self[pair].position = position;
            }
            None => drop(self.annotate(node, key, value, position)),
        }
    }

    /// A template's `set`.
    pub fn set(&mut self, node: NodeId, key: &[u8], value: &[u8]) {
        let is_code_block = node == Self::GLOBAL && self.position_of_key(Self::CODE_BLOCKS, key).is_some();
        self.replace(if is_code_block { Self::CODE_BLOCKS } else { node }, key, value, Position::NOWHERE);
    }

    /// A `-V` argument.
    pub fn define_variable(&mut self, argument: &[u8]) {
        let (key, value) = match memchr::memchr(b'=', argument) {
            Some(equals) => (&argument[..equals], &argument[equals + 1..]),
            None => (argument, &[][..]),
        };
        let unquoted = value.strip_prefix(b"\"").map(|inside| inside.strip_suffix(b"\"").unwrap_or(inside));
        self.annotate(Self::VARIABLES, key, unquoted.unwrap_or(value), Position::NOWHERE);
    }

    /// The keys that looking at the node would find, for a suggestion.
    pub fn keys(&self, node: NodeId) -> impl Iterator<Item = &[u8]> {
        let holders = [node, Self::CODE_BLOCKS, Self::GLOBAL, Self::VARIABLES].into_iter().chain(self.ancestors(node));
        holders.flat_map(|holder| &self[holder].annotations).map(|&pair| self.name(pair))
    }
}
