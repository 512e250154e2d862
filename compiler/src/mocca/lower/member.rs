//! Classes and their members.

use rustc_hash::FxHashMap;

use super::class_names::Enclosing;
use super::scope::Storage;
use super::{Expansion, Lowering, Replacement};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{self, MemberKind};
use crate::ir::tree::{
    Body, Class, ClassKind, Declarator, EnumConstant, ExprKind, Flags, Initializer, Member, Method, Type, TypeKind,
    Variables,
};

/// What a member stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    File,
    Class,
    Interface,
}

impl Owner {
    /// Those of a generated class's modifiers that Java allows here.
    pub fn allowed(self, flags: Flags) -> Flags {
        if self == Self::File { flags.without(Flags::PRIVATE | Flags::PROTECTED | Flags::STATIC) } else { flags }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn class(&mut self, class: &Class<'a>) -> &'a Class<'a> {
        self.inside(Enclosing::Class(class.name.text), class.members, |this| {
            let constants = this.each(class.constants, |this, constant| EnumConstant {
                arguments: this.exprs(constant.arguments),
                body: constant.body.map(|members| this.anonymous_class(members)),
                ..*constant
            });
            for component in class.components {
                this.scopes.add(component.name.text, component.name.text, Storage::Field);
            }
            let owner = if class.kind == ClassKind::Interface { Owner::Interface } else { Owner::Class };
            this.declare_fields(class.members);
            let members = this.members(class.members, owner);
            this.alloc(Class { constants, members, ..*class })
        })
    }

    pub(super) fn anonymous_class(&mut self, members: &'a [Member<'a>]) -> &'a [Member<'a>] {
        self.inside(Enclosing::Anonymous, members, |this| {
            this.declare_fields(members);
            this.members(members, Owner::Class)
        })
    }

    pub(super) fn declare_fields(&mut self, members: &[Member<'a>]) {
        for member in members {
            if let Member::Field(field) = member {
                for declarator in field.declarators {
                    self.scopes.add(declarator.name.text, declarator.name.text, Storage::Field);
                    self.scopes.set_declared_type(declarator);
                }
            }
        }
    }

    pub(super) fn members(&mut self, members: &'a [Member<'a>], owner: Owner) -> &'a [Member<'a>] {
        self.refuse_overloaded_procs(members);
        let mut lowered = Vec::with_capacity(members.len());
        for &member in members {
            self.scoped(|this| {
                this.scopes.place.initializes = matches!(member, Member::Field(_) | Member::Initializer(_));
                match member {
                    Member::Field(field) => lowered.push(Member::Field(this.field(field))),
                    Member::Method(method) => lowered.push(Member::Method(this.method(method))),
                    Member::Initializer(initializer) => {
                        let body = this.body(initializer.body);
                        lowered.push(Member::Initializer(this.alloc(Initializer { body, ..*initializer })));
                    }
                    Member::Class(class) => lowered.push(Member::Class(this.class(class))),
                    Member::Mocca(member) => lowered.extend(this.mocca_member(member, owner)),
                    Member::Godiva(_) | Member::Error(_) => lowered.push(member),
                }
            });
        }
        self.slice(&lowered)
    }

    fn refuse_overloaded_procs(&mut self, members: &[Member<'a>]) {
        let mut seen = FxHashMap::default();
        for member in members {
            if let Member::Mocca(mocca::Member { kind: MemberKind::Proc(proc), .. }) = member
                && let name = proc.method.name
                && let Some(first) = seen.insert(name.text, name.span)
            {
                let error = Diagnostic::error(name.span, format!("there are two procs named `{}`", name.text))
                    .also(first, "the first")
                    .note("a proc is also a class of its name, so it cannot be overloaded")
                    .help("give its parameters defaults, or rename it");
                self.report(error);
            }
        }
    }

    fn mocca_member(&mut self, member: &'a mocca::Member<'a>, owner: Owner) -> &'a [Member<'a>] {
        let mut kept = Vec::new();
        let members = match &member.kind {
            MemberKind::Struct(header, fields) => vec![self.structure(header, fields, owner)],
            MemberKind::Union(header, cases) => vec![self.union(header, cases, owner)],
            MemberKind::Proc(proc) => match proc.method.body {
                Some(Body::Parsed(body)) => {
                    kept.push(body.span);
                    kept.extend(proc.locals.map(|(_, span)| span));
                    self.proc(proc, body, owner)
                }
                _ => vec![self.proc_type(proc, owner)],
            },
        };
        if let Some(Member::Class(class)) = members.last() {
            self.warn_of_class_name(class.name);
        }
        let members = self.slice(&members);
        let replacement = Replacement::Members(members);
        self.expansions.push(Expansion { span: member.span, replacement, kept: self.slice(&kept) });
        members
    }

    fn method(&mut self, method: &Method<'a>) -> &'a Method<'a> {
        for parameter in method.parameters {
            self.parameter(parameter);
        }
        let body = method.body.map(|body| self.body(body));
        self.alloc(Method { body, ..*method })
    }

    fn body(&mut self, body: Body<'a>) -> Body<'a> {
        match body {
            Body::Parsed(block) => Body::Parsed(self.block(block)),
            Body::Skipped(_) => body,
        }
    }

    fn field(&mut self, field: &Variables<'a>) -> &'a Variables<'a> {
        let declarators = self.each(field.declarators, |this, declarator| {
            let mut ty = declarator.ty;
            if ty.kind == TypeKind::Inferred
                && let Some(inferred) = this.type_of_var_field(declarator, field)
            {
                this.replace(ty.span, Replacement::Type(inferred));
                ty = inferred;
            }
            Declarator { ty, initializer: declarator.initializer.map(|value| this.expr(value)), ..*declarator }
        });
        self.alloc(Variables { declarators, ..*field })
    }

    fn type_of_var_field(&mut self, declarator: &Declarator<'a>, field: &Variables<'a>) -> Option<Type<'a>> {
        let written = match declarator.initializer.map(|value| value.unparenthesized().kind) {
            Some(ExprKind::New(new)) => Some(new.ty),
            Some(ExprKind::NewArray(new)) => Some(new.ty),
            Some(ExprKind::Mocca(comprehension)) => Some(super::comprehension::result_type(comprehension)),
            _ => None,
        };
        let message = match written {
            _ if field.declarators.len() > 1 => "`var` declares one variable at a time",
            None => "a `var` field must be initialised by `new` or a comprehension",
            Some(ty) if has_diamond(&ty) => "a `var` field cannot take its type from `<>`",
            Some(ty) => return Some(ty),
        };
        self.report(Diagnostic::error(declarator.name.span, message).help("write the type out"));
        None
    }
}

pub(super) fn has_diamond(ty: &Type<'_>) -> bool {
    matches!(ty.kind, TypeKind::Named([.., last]) if last.arguments.is_some_and(<[_]>::is_empty))
}
