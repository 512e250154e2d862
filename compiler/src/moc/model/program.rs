//! A Java, Godiva or Mocca file as a model.

use super::NodeId;
use super::build::{Builder, Origin, integer};
use crate::ir::tree::{
    self, AnnotationValue, Class, ClassKind, ExprKind, Flags, Member, Modifiers, Name, StmtKind, godiva, mocca,
};

/// A class or type that has a node, but no members yet.
pub struct Outline<'a> {
    class: Class<'a>,
    /// For a case of a union, the union.
    union: Option<NodeId>,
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
        match members.iter().find(|member| matches!(member, Member::Field(_) | Member::Method(_))) {
            Some(first) => {
                let name = Name { text: self.positions.unit.arena.alloc_str(module), span: first.span() };
                self.outline_class(Class { members, ..Class::empty(ClassKind::Class, Modifiers::default(), name) });
            }
            None => self.outline_members(members),
        }
        self.origin = Origin::Model;
    }

    fn plain_members(&self, members: &[Member<'a>]) -> &'a [Member<'a>] {
        self.positions.unit.arena.alloc_slice_fill_iter(members.iter().copied().map(plain))
    }

    fn outline_class(&mut self, class: Class<'a>) {
        let node = match class.kind {
            ClassKind::Enum => self.declare_type(class.kind, class.name),
            kind => self.declare(kind, class.name),
        };
        let members = self.plain_members(class.members);
        self.outlines.push((node, Outline { class: Class { members, ..class }, union: None }));
        self.outline_constants(&class);
        self.outline_members(members);
    }

    fn outline_members(&mut self, members: &[Member<'a>]) {
        for member in members {
            match member {
                Member::Class(class) => self.outline_class(**class),
                Member::Mocca(mocca::Member { kind: mocca::MemberKind::Struct(header, fields), .. }) => {
                    let class =
                        Class { components: fields, ..Class::empty(ClassKind::Record, header.modifiers, header.name) };
                    let node = self.declare_type(class.kind, class.name);
                    self.outlines.push((node, Outline { class, union: None }));
                }
                Member::Mocca(mocca::Member { kind: mocca::MemberKind::Union(header, cases), .. }) => {
                    let class = Class::empty(ClassKind::Interface, header.modifiers, header.name);
                    let union = self.declare(class.kind, class.name);
                    self.outlines.push((union, Outline { class, union: None }));
                    for case in *cases {
                        let class = Class {
                            components: case.fields,
                            ..Class::empty(ClassKind::Class, Modifiers::default(), case.name)
                        };
                        let node = self.declare(class.kind, class.name);
                        self.outlines.push((node, Outline { class, union: Some(union) }));
                    }
                }
                _ => {}
            }
        }
    }

    /// A constant is a static final field whose value is a literal.
    fn outline_constants(&mut self, class: &Class<'a>) {
        for member in class.members {
            let Member::Field(fields) = member else { continue };
            let is = |flag| class.kind == ClassKind::Interface || fields.modifiers.flags.has(flag);
            for field in fields.declarators.iter().filter(|_| is(Flags::STATIC) && is(Flags::FINAL)) {
                if let Some(value) = field.initializer
                    && (matches!(value.kind, ExprKind::Literal(_)) || integer(value).is_some())
                {
                    self.add_constant(field.name, &self.value_text(&AnnotationValue::Expr(value)));
                }
            }
        }
    }

    pub(super) fn fill_outline(&mut self, node: NodeId, Outline { class, union }: &Outline<'a>) {
        let mut parents = self.parents(Some(node), class.extends.iter().chain(class.implements));
        parents.extend(union);
        self.set_parents(node, parents);
        self.fill(node, class);
    }
}
