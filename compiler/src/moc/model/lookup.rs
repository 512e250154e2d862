//! Asking one node for a name.

use std::io::Write;

use super::notes::after_key;
use super::{Kind, Model, Node, NodeId, Type};
use crate::ir::tree::Flags;

/// A hit.
enum Answer<'m, 'p> {
    Text(&'m [u8]),
    Number(i64),
    /// The `Header` of a type that has none yet.
    DefaultHeader,
    /// Whatever another node, which may be missing, has for the rest of the path.
    Referral(Option<NodeId>, &'p [u8]),
}

impl Answer<'_, '_> {
    const EMPTY: Self = Self::Text(b"");

    fn flag(holds: bool) -> Self {
        Self::Number(holds.into())
    }
}

/// What comes before the first dot, and what after it.
fn split_path(path: &[u8]) -> (&[u8], Option<&[u8]>) {
    path.iter().position(|&byte| byte == b'.').map_or((path, None), |dot| (&path[..dot], Some(&path[dot + 1..])))
}

impl Model {
    /// For suggestions.
    pub const ATTRIBUTES: &'static str = "Name Filename Lineno TypeCode TypeString IsType IsClass IsEnum IsAggregate \
        IsTypeDef IsArg IsMethod IsAbstract HasParents Header TypeDefString ArrayLength Key Value MODULE";

    /// Appends the value to `out`. Gives whether there was a hit.
    pub fn ask(&mut self, mut node: NodeId, mut path: &[u8], out: &mut Vec<u8>) -> bool {
        let mut is_referred = false;
        loop {
            if let (list, Some(_)) = split_path(path) {
                self.index_members(node, list);
            }
            match self.answer(node, path) {
                None => return is_referred,
                Some(Answer::Text(text)) => out.extend_from_slice(text),
                Some(Answer::Number(digit @ 0..10)) => out.push(b'0' + digit as u8),
                Some(Answer::Number(number)) => drop(write!(out, "{number}")),
                Some(Answer::DefaultHeader) => out.extend(self.fix_header(node)),
                Some(Answer::Referral(None, _)) => {}
                Some(Answer::Referral(Some(other), rest)) => {
                    node = other;
                    path = rest;
                    is_referred = true;
                    continue;
                }
            }
            return true;
        }
    }

    fn fix_header(&mut self, node: NodeId) -> Vec<u8> {
        let header = [&b"Gen/"[..], self.module().map_or(&[][..], |module| self.name(module)), b".h"].concat();
        if let Kind::Type(ty) = &mut self[node].kind {
            ty.header = Some(header.clone());
        }
        header
    }

    fn answer<'p>(&self, node: NodeId, path: &'p [u8]) -> Option<Answer<'_, 'p>> {
        let own = |node| self.attribute(node, path).or_else(|| self.annotated(node, path));
        let module = || Some(self.of_pair(self.module()?, after_key(path, b"MODULE")?.or(Some(b"Name"))));
        let globals =
            || [Self::CODE_BLOCKS, Self::GLOBAL, Self::VARIABLES].iter().find_map(|&it| self.annotated(it, path));
        let own_unless_global = if node == Self::GLOBAL { self.attribute(node, path) } else { own(node) };
        let inherited = || match split_path(path) {
            // An ancestor would answer for its own parents.
            (b"parents" | b"all-parents", Some(_)) => None,
            _ => self.ancestors(node).find_map(own),
        };
        own_unless_global.or_else(module).or_else(globals).or_else(inherited)
    }

    fn annotated<'p>(&self, node: NodeId, path: &'p [u8]) -> Option<Answer<'_, 'p>> {
        self.annotation(node, path).map(|(pair, rest)| self.of_pair(pair, rest))
    }

    /// The pair's value, or what it has for `rest`.
    fn of_pair<'p>(&self, pair: NodeId, rest: Option<&'p [u8]>) -> Answer<'_, 'p> {
        match (&self[pair].kind, rest) {
            (Kind::Pair(value), None) => Answer::Text(value),
            _ => Answer::Referral(Some(pair), rest.unwrap_or_default()),
        }
    }

    fn attribute<'p>(&self, id: NodeId, path: &'p [u8]) -> Option<Answer<'_, 'p>> {
        let node = &self[id];
        let particular = || match (&node.kind, split_path(path)) {
            (Kind::Class(_), (b"IsAbstract", None)) => {
                Some(Answer::flag(node.modifiers.is_some_and(|flags| flags.has(Flags::ABSTRACT))))
            }
            (Kind::Class(class), (b"HasParents", None)) if !class.parents.is_empty() => Some(Answer::flag(true)),
            (Kind::Type(ty), (b"Header", None)) => {
                Some(ty.header.as_deref().map_or(Answer::DefaultHeader, Answer::Text))
            }
            (Kind::Type(ty), (b"TypeDefString", rest)) => Some(self.of_target(ty, rest)),
            (Kind::Property { length: length @ 1.., .. }, (b"ArrayLength", None)) => {
                Some(Answer::Number((*length).into()))
            }
            (Kind::Property { ty, .. } | Kind::Argument { ty }, (b"Type", Some(rest))) => {
                Some(Answer::Referral(*ty, rest))
            }
            (Kind::Pair(_), (b"Key", None)) => Some(Answer::Text(self.name(id))),
            (Kind::Pair(value), _) if path == b"Value" || path == self.name(id) => Some(Answer::Text(value)),
            (Kind::Pair(value), (b"Type", Some(rest))) => Some(Answer::Referral(self.type_or_class_named(value), rest)),
            (Kind::Pair(value), (b"Class", Some(rest))) => Some(Answer::Referral(self.class_named(value), rest)),
            (_, (list, Some(member))) => self.of_list(id, list, member),
            (_, (name, None)) => modifier(name, node.modifiers?),
        };
        self.common_attribute(node, path).or_else(particular)
    }

    fn common_attribute<'p>(&self, node: &Node, name: &[u8]) -> Option<Answer<'_, 'p>> {
        let ty = if let Kind::Type(ty) = &node.kind { Some(ty) } else { None };
        let built_in = ty.and_then(|ty| ty.built_in);
        let is_class = matches!(node.kind, Kind::Class(_));
        Some(match name {
            b"Name" => Answer::Text(self.text(node.name)),
            b"Filename" | b"code.Filename" => Answer::Text(self.text(node.position.file)),
            b"Lineno" => Answer::Number(node.position.line.into()),
            b"TypeCode" => match (built_in, node.type_code, &node.kind) {
                (Some(built_in), ..) => Answer::Text(built_in.type_code().as_bytes()),
                (_, Some(code), _) => Answer::Number(code.into()),
                (_, None, Kind::Scope | Kind::Argument { .. } | Kind::Pair(_)) => Answer::Number(0),
                (_, None, _) => Answer::EMPTY,
            },
            b"TypeString" => Answer::Text(match built_in {
                Some(built_in) => built_in.type_string().as_bytes(),
                None if is_class || ty.is_some() => self.text(node.name),
                None => b"N/A",
            }),
            b"IsType" => Answer::flag(ty.is_some()),
            b"IsClass" => Answer::flag(is_class),
            b"IsEnum" => Answer::flag(ty.is_some_and(|ty| ty.entries.is_some())),
            b"IsAggregate" => Answer::flag(is_class || ty.is_some_and(|ty| !ty.properties.is_empty())),
            b"IsTypeDef" => Answer::flag(ty.is_some_and(|ty| ty.target.is_some())),
            b"IsArg" => Answer::flag(matches!(node.kind, Kind::Argument { .. })),
            b"IsMethod" => Answer::flag(matches!(node.kind, Kind::Method { .. })),
            b"code" => Answer::EMPTY,
            b"code.Lineno" => Answer::Number(1),
            _ => return None,
        })
    }

    fn of_target<'p>(&self, ty: &Type, rest: Option<&'p [u8]>) -> Answer<'_, 'p> {
        match (ty.target.map(|target| self.text(target)), rest) {
            (None, _) => Answer::EMPTY,
            (Some(target), None) => Answer::Text(target),
            (Some(target), Some(rest)) => Answer::Referral(self.type_or_class_named(target), rest),
        }
    }

    fn of_list<'p>(&self, node: NodeId, list: &[u8], path: &'p [u8]) -> Option<Answer<'_, 'p>> {
        let members = self.members(node, list)?;
        if list == b"enumentries" {
            // An entry's name may have dots in it.
            let name_ends = memchr::memchr_iter(b'.', path).chain([path.len()]);
            let first = name_ends.filter_map(|end| self.position_of_member(node, list, &path[..end])).min();
            let entry = first.and_then(|at| Some(self.of_pair(members[at], after_key(path, self.name(members[at]))?)));
            return entry.or(Some(Answer::EMPTY));
        }
        let member = self.position_of_member(node, list, path).map(|position| members[position]);
        let missing = (!matches!(list, b"parents" | b"all-parents")).then_some(Answer::EMPTY);
        member.map(|member| Answer::Text(self.name(member))).or(missing)
    }
}

fn modifier<'m, 'p>(attribute: &[u8], flags: Flags) -> Option<Answer<'m, 'p>> {
    Some(Answer::flag(flags.has(match attribute {
        b"IsPublic" => Flags::PUBLIC,
        b"IsProtected" => Flags::PROTECTED,
        b"IsPrivate" => Flags::PRIVATE,
        b"IsStatic" => Flags::STATIC,
        b"IsFinal" => Flags::FINAL,
        b"IsAbstract" => Flags::ABSTRACT,
        _ => return None,
    })))
}
