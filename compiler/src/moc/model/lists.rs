//! The lists of nodes, and inheritance.

use rustc_hash::FxHashSet;

use super::{Class, FEW, Kind, Model, NodeId};

/// A list that a class gets from its ancestors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heritage {
    Properties,
    Methods,
    Parents,
}

impl Heritage {
    fn own(self, class: &Class) -> &[NodeId] {
        match self {
            Self::Properties => &class.properties,
            Self::Methods => &class.methods,
            Self::Parents => &class.parents,
        }
    }
}

impl Model {
    pub const LISTS: [&'static str; 15] = [
        "ALL_CLASSES",
        "ALL_TYPES",
        "ALL_CONSTANTS",
        "ALL_MODULES",
        "annotations",
        "parents",
        "all-parents",
        "properties",
        "methods",
        "inherited-properties",
        "inherited-methods",
        "enumentries",
        "in-arguments",
        "out-arguments",
        "error-arguments",
    ];

    pub fn list(&mut self, node: NodeId, name: &[u8]) -> Option<&[NodeId]> {
        match name {
            b"ALL_CLASSES" => Some(&self.classes),
            b"ALL_TYPES" => Some(&self.types),
            b"ALL_CONSTANTS" => Some(&self.constants),
            b"ALL_MODULES" => Some(&self.modules),
            b"annotations" | b"key-value-list" => Some(&self[node].annotations),
            _ => {
                self.work_out(node, name);
                self.members(node, name)
            }
        }
    }

    /// One of the lists that only some kinds of node have. [`work_out`](Self::work_out) comes first.
    pub(super) fn members(&self, node: NodeId, name: &[u8]) -> Option<&[NodeId]> {
        match (&self[node].kind, name) {
            (Kind::Class(class), b"parents") => Some(&class.parents),
            (Kind::Class(class), b"properties" | b"fields") => Some(&class.properties),
            (Kind::Class(class), b"methods" | b"operations") => Some(&class.methods),
            (Kind::Class(class), _) => class.inherited[heritage(name)? as usize].as_deref(),
            (Kind::Type(ty), b"properties" | b"fields") if !ty.properties.is_empty() => Some(&ty.properties),
            (Kind::Type(ty), b"enumentries") => ty.entries.as_deref(),
            (Kind::Method { arguments, .. }, b"in-arguments") => Some(arguments),
            (Kind::Method { .. }, b"out-arguments") => Some(&[]),
            (Kind::Method { exceptions, .. }, b"error-arguments") => Some(exceptions),
            _ => None,
        }
    }

    /// Makes a list ready for [`position_of_member`](Self::position_of_member).
    pub(super) fn index_members(&mut self, node: NodeId, list: &[u8]) {
        self.work_out(node, list);
        if self.members(node, list).is_none_or(|members| members.len() <= FEW) {
            return;
        }
        let key = (node, self.intern(list));
        if !self.member_index.contains_key(&key) {
            // From the back, so that the first of a name is the one that stays.
            let members = self.members(node, list).unwrap_or_default().iter().enumerate().rev();
            let index = members.map(|(position, &member)| (self[member].name, position)).collect();
            self.member_index.insert(key, index);
        }
    }

    pub(super) fn position_of_member(&self, node: NodeId, list: &[u8], name: &[u8]) -> Option<usize> {
        let name = self.symbol(name)?;
        match self.symbol(list).and_then(|list| self.member_index.get(&(node, list))) {
            Some(index) => index.get(&name).copied(),
            None => self.members(node, list)?.iter().position(|&member| self[member].name == name),
        }
    }

    /// If the list is one that a class inherits, makes it, after those of the ancestors.
    fn work_out(&mut self, node: NodeId, name: &[u8]) {
        let Some(heritage) = heritage(name) else { return };
        let is_due =
            |model: &Self, node| model.class(node).is_some_and(|class| class.inherited[heritage as usize].is_none());
        let mut due = Vec::from_iter(is_due(self, node).then_some(node));
        while let Some(&node) = due.last() {
            let waiting = due.len();
            due.extend(self.parents(node).iter().filter(|&&parent| is_due(self, parent)));
            if due.len() == waiting {
                due.pop();
                let list = is_due(self, node).then(|| self.inherit(node, heritage));
                if let (Some(list), Kind::Class(class)) = (list, &mut self[node].kind) {
                    class.inherited[heritage as usize] = Some(list);
                }
            }
        }
    }

    fn inherit(&self, node: NodeId, heritage: Heritage) -> Box<[NodeId]> {
        let own =
            self.class(node).filter(|_| heritage != Heritage::Parents).map_or(&[][..], |class| heritage.own(class));
        let mut names: FxHashSet<_> = own.iter().map(|&member| self[member].name).collect();
        let mut list = Vec::new();
        let visits = self.parents(node).iter().flat_map(|parent| self.parents(*parent).iter().chain([parent]));
        for (visited, class) in visits.filter_map(|visited| Some((visited, self.class(*visited)?))) {
            let own = heritage.own(class);
            let inherited = class.inherited[heritage as usize].as_deref().unwrap_or_default();
            let parts = match heritage {
                Heritage::Parents => [own, inherited, std::slice::from_ref(visited)],
                Heritage::Properties | Heritage::Methods => [inherited, own, &[]],
            };
            list.extend(parts.into_iter().flatten().filter(|&&member| names.insert(self[member].name)));
        }
        list.into()
    }

    /// Depth first from the left, each once.
    pub(super) fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut last = node;
        let mut due = Vec::new();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            // Until the ancestry forks, none can come twice.
            if due.is_empty()
                && seen.is_empty()
                && let [only] = self.parents(last)
            {
                last = *only;
                return Some(last);
            }
            due.extend(self.parents(last).iter().rev());
            last = std::iter::from_fn(|| due.pop()).find(|&next| seen.insert(next))?;
            Some(last)
        })
        .fuse()
    }

    pub fn is_a(&self, node: NodeId, name: &[u8]) -> bool {
        match &self[node].kind {
            Kind::Class(class) if name == b"Interface" => class.is_interface,
            Kind::Argument { ty } => ty.is_some_and(|ty| self.is_a(ty, name)),
            Kind::Pair(_) => false,
            _ => self.name(node) == name || self.ancestors(node).any(|ancestor| self.name(ancestor) == name),
        }
    }
}

fn heritage(list: &[u8]) -> Option<Heritage> {
    match list {
        b"inherited-properties" | b"inherited-fields" => Some(Heritage::Properties),
        b"inherited-methods" | b"inherited-operations" => Some(Heritage::Methods),
        b"all-parents" => Some(Heritage::Parents),
        _ => None,
    }
}
