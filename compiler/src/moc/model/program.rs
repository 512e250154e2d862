//! A Java, Godiva or Mocca file as a model.

use rustc_hash::FxHashSet;

use super::build::{Builder, Origin};
use super::constants::{ScopeId, is_static_and_final};
use super::{Kind, NodeId};
use crate::ir::tree::{self, Class, ClassKind, Expr, Import, Member, Modifiers, Name, StmtKind, godiva, mocca};

/// A static final field, which is a constant if its value turns out to be one once every model has been read.
pub struct Candidate<'a> {
    node: NodeId,
    scope: ScopeId,
    name: &'a str,
    initializer: &'a Expr<'a>,
}

/// Where a class is declared.
#[derive(Clone, Copy)]
struct Place<'a> {
    outer: Option<ScopeId>,
    imports: &'a [Import<'a>],
}

/// A class or type that has a node, but no members yet.
pub struct Outline<'a> {
    class: Class<'a>,
    /// For a case of a union, the union.
    union: Option<NodeId>,
    scope: Option<ScopeId>,
}

/// A member in Java's own form, where it has one.
fn plain(member: Member<'_>) -> Member<'_> {
    match member {
        Member::Godiva(godiva::Member::Statement(statement)) => match statement.kind {
            StmtKind::Variables(variables) => Member::Field(variables),
            StmtKind::Class(class) => Member::Class(class),
            _ => member,
        },
        Member::Godiva(godiva::Member::Pattern(pattern)) => Member::Method(pattern.header),
        Member::Mocca(mocca::Member { kind: mocca::MemberKind::Proc(proc), .. }) if proc.method.body.is_some() => {
            Member::Method(proc.method)
        }
        _ => member,
    }
}

impl<'a> Builder<'_, 'a> {
    /// Fields and methods outside any class belong to one that is named after the module.
    pub fn add_program(&mut self, module: &str, file: &tree::File<'a>) {
        self.origin = Origin::Program;
        let members = self.plain_members(file.members);
        let place = Place { outer: None, imports: file.imports };
        match members.iter().find(|member| matches!(member, Member::Field(_) | Member::Method(_))) {
            Some(first) => {
                let name = Name { text: self.positions.unit.arena.alloc_str(module), span: first.span() };
                self.outline_class(
                    Class { members, ..Class::empty(ClassKind::Class, Modifiers::default(), name) },
                    place,
                );
            }
            None => self.outline_members(members, place),
        }
        self.origin = Origin::Model;
    }

    fn plain_members(&self, members: &[Member<'a>]) -> &'a [Member<'a>] {
        self.positions.unit.arena.alloc_slice_fill_iter(members.iter().copied().map(plain))
    }

    fn outline_class(&mut self, class: Class<'a>, place: Place<'a>) {
        let node = match class.kind {
            ClassKind::Enum => self.declare_type(class.kind, class.name),
            kind => self.declare(kind, class.name),
        };
        let plain = Class { members: self.plain_members(class.members), ..class };
        let scope = self.constants.add_class(plain, place.outer, place.imports);
        self.outlines.push((node, Outline { class: plain, union: None, scope: Some(scope) }));
        self.outline_constants(&class, scope);
        self.outline_members(plain.members, Place { outer: Some(scope), ..place });
    }

    fn outline_members(&mut self, members: &[Member<'a>], place: Place<'a>) {
        for member in members {
            match member {
                Member::Class(class) => self.outline_class(**class, place),
                Member::Mocca(mocca::Member { kind: mocca::MemberKind::Struct(header, fields), .. }) => {
                    let class =
                        Class { components: fields, ..Class::empty(ClassKind::Record, header.modifiers, header.name) };
                    let node = self.declare_type(class.kind, class.name);
                    self.outlines.push((node, Outline { class, union: None, scope: None }));
                }
                Member::Mocca(mocca::Member { kind: mocca::MemberKind::Union(header, cases), .. }) => {
                    let class = Class::empty(ClassKind::Interface, header.modifiers, header.name);
                    let union = self.declare(class.kind, class.name);
                    self.outlines.push((union, Outline { class, union: None, scope: None }));
                    for case in *cases {
                        let class = Class {
                            components: case.fields,
                            ..Class::empty(ClassKind::Class, Modifiers::default(), case.name)
                        };
                        let node = self.declare(class.kind, class.name);
                        self.outlines.push((node, Outline { class, union: Some(union), scope: None }));
                    }
                }
                _ => {}
            }
        }
    }

    fn outline_constants(&mut self, class: &Class<'a>, scope: ScopeId) {
        for member in class.members {
            let Member::Field(fields) = member else { continue };
            for field in fields.declarators.iter().filter(|_| is_static_and_final(class, fields.modifiers.flags)) {
                if let Some(initializer) = field.initializer {
                    let node = self.add_constant(field.name, b"");
                    self.candidates.push(Candidate { node, scope, name: field.name.text, initializer });
                }
            }
        }
    }

    /// Gives the constants among the candidates their values, and takes the others off the list.
    pub(super) fn evaluate_candidates(&mut self) {
        let mut rejected = FxHashSet::default();
        for Candidate { node, scope, name, initializer } in std::mem::take(&mut self.candidates) {
            match self.constant_text(scope, name, initializer) {
                Some(text) => self.model[node].kind = Kind::Pair(text.into()),
                None => drop(rejected.insert(node)),
            }
        }
        self.model.constants.retain(|constant| !rejected.contains(constant));
    }

    pub(super) fn fill_outline(&mut self, node: NodeId, Outline { class, union, scope }: &Outline<'a>) {
        let mut parents = self.parents(Some(node), class.extends.iter().chain(class.implements));
        parents.extend(union);
        self.set_parents(node, parents);
        self.fill(node, class, *scope);
    }
}
