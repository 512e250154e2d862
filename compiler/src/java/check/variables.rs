//! What names stand for, and which locals, fields and array elements may be used and assigned.

use super::{Checker, FrameKind, Receiver, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{ExprKind, VariableKind};
use crate::ir::symbols::{Class, Field, Flags, Name, Ty};
use crate::ir::tree;
use crate::java::enter::PathMeaning;
use crate::library::KnownField;
use crate::source::{Origin, Span};

/// What stands before a dot.
#[derive(Clone, Copy)]
enum Meaning<'a> {
    Value(Value<'a>),
    Path(PathMeaning<'a>),
}

impl<'a> Checker<'a, '_> {
    /// An expression as something to read or assign.
    pub fn variable(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        if let Some(variable) = self.language().variable(self, expr) {
            return variable;
        }
        match expr.unparenthesized().kind {
            tree::ExprKind::Index { target, index } => {
                let array = self.value(target);
                let index = self.value_as(index, Ty::INT);
                self.element_of(array, index, expr.span)
            }
            tree::ExprKind::Name(_) | tree::ExprKind::Field { .. } => match self.meaning(expr.unparenthesized()) {
                Meaning::Value(variable) => variable,
                Meaning::Path(path) => self.refuse_path(path, expr),
            },
            // An operator may give its operand back, but not as a variable.
            _ => {
                let value = self.value(expr);
                self.node(ExprKind::Cast(value), value.ty, expr.span)
            }
        }
    }

    /// The target of a call, a field access or a method reference.
    pub fn receiver(&mut self, expr: &'a tree::Expr<'a>) -> Receiver<'a> {
        match self.meaning(expr) {
            Meaning::Value(this) if matches!(expr.kind, tree::ExprKind::Super(_)) => Receiver::Super(this),
            Meaning::Value(value) => Receiver::Value(value),
            Meaning::Path(PathMeaning::Type(ty)) => Receiver::Type(ty),
            Meaning::Path(path) => Receiver::Value(self.refuse_path(path, expr)),
        }
    }

    fn meaning(&mut self, expr: &'a tree::Expr<'a>) -> Meaning<'a> {
        let scope = self.code.scope;
        let (target, name) = match expr.kind {
            tree::ExprKind::Name(text) => {
                let name = Name { text, span: expr.span };
                let found = self.find_variable(name).or_else(|| self.language().implicit_variable(self, name));
                return found.map_or_else(|| Meaning::Path(self.names.extend_path(None, name, scope)), Meaning::Value);
            }
            tree::ExprKind::Field { target, name } => (target, name),
            tree::ExprKind::Super(qualifier) => return Meaning::Value(self.super_value(qualifier, expr.span)),
            _ => return Meaning::Value(self.value(expr)),
        };
        match self.meaning(target) {
            Meaning::Value(object) => Meaning::Value(self.field_of(object, name)),
            Meaning::Path(path @ PathMeaning::Type(Ty::Class(class, _))) => {
                match self.types.find_field(class, name.text) {
                    None if self.types.member_class(class, name.text).is_some() => {
                        Meaning::Path(self.names.extend_path(Some(path), name, scope))
                    }
                    None => Meaning::Value(self.unknown_field(None, class, name)),
                    Some(field) if field.is_static() => Meaning::Value(self.field(None, field, name.span, expr.span)),
                    Some(field) if let Some(this) = self.this_as(class.raw(), target.span) => {
                        Meaning::Value(self.field(Some(this), field, name.span, expr.span))
                    }
                    Some(_) => {
                        let message = format!("`{}` is not static, so it needs an instance of `{class}`", name.text);
                        Meaning::Value(self.refuse(name.span, message))
                    }
                }
            }
            Meaning::Path(path) => Meaning::Path(self.names.extend_path(Some(path), name, scope)),
        }
    }

    fn refuse_path(&self, path: PathMeaning<'a>, expr: &tree::Expr<'a>) -> Value<'a> {
        match path {
            PathMeaning::Type(Ty::Error) => self.invalid(&[], expr.span),
            PathMeaning::Type(ty) => self.refuse(expr.span, format!("expected a value, found the type `{ty}`")),
            PathMeaning::Package(_)
                if self.log.is_muted()
                    || self.code.frame.class.enclosing().any(|class| self.types.is_incomplete(class)) =>
            {
                self.invalid(&[], expr.span)
            }
            PathMeaning::Package(path) => {
                let mut known: Vec<_> = self.code.visible.keys().copied().collect();
                for owner in self.code.frame.class.enclosing().flat_map(|class| self.types.ancestor_classes(class)) {
                    known.extend(self.types.declared_fields(owner).iter().map(|field| field.name.text));
                }
                // Up to the first name that looks like a class's, the path may be a package.
                let names = expr.unparenthesized().as_path().unwrap_or_default();
                let is_class = |name: &Name<'_>| name.text.starts_with(char::is_uppercase);
                let last = names.iter().position(is_class).unwrap_or(0);
                let (path, span) = match names.get(last) {
                    Some(name) => (tree::dotted(&names[..=last]), names[0].span.to(name.span)),
                    None => (path.to_owned(), expr.span),
                };
                let kind = if names.iter().any(is_class) { "class or variable" } else { "variable" };
                self.refuse_with(self.names.unknown_name(kind, &path, span, self.code.scope, &known), &[])
            }
        }
    }

    /// The variable that a simple name stands for.
    pub fn find_variable(&mut self, name: Name<'a>) -> Option<Value<'a>> {
        let local = self.code.visible.get(name.text).copied();
        let mut hidden = None;
        for class in self.code.frame.class.enclosing() {
            if let Some(local) = local.filter(|local| local.class == class) {
                return Some(self.local(local, name.span));
            }
            let Some(field) = self.types.find_field(class, name.text) else { continue };
            if field.owner != class && !self.types.is_inherited(field.flags, field.owner, class) {
                hidden = hidden.or(Some(field).filter(|field| !field.owner.is_library()));
                continue;
            }
            return Some(self.named_field(class, field, name));
        }
        let source = self.code.scope.source;
        let classes = [false, true].into_iter().flat_map(|all| self.names.static_imports(source, name.text, all));
        let mut imported = classes.filter_map(|class| self.types.find_field(class, name.text));
        let field =
            imported.find(|field| field.is_static() && self.is_accessible(field.flags, field.owner)).or(hidden)?;
        Some(self.named_field(self.code.frame.class, field, name))
    }

    /// A field of `class` that is named without an object.
    fn named_field(&mut self, class: &'a Class<'a>, field: &'a Field<'a>, name: Name<'a>) -> Value<'a> {
        let object = (!field.is_static()).then(|| self.instance_for(class, name.text, name.span));
        self.field(object, field, name.span, name.span)
    }

    /// `object.name`.
    pub fn field_of(&mut self, object: Value<'a>, name: Name<'a>) -> Value<'a> {
        if let Some(variable) = self.language().field(self, object, name) {
            return variable;
        }
        let span = object.span.to(name.span);
        let owners = self.types.member_owners(object.ty);
        let mut classes = owners.iter().filter_map(|owner| owner.class());
        if let Some(field) = classes.clone().find_map(|class| self.types.find_field(class, name.text)) {
            return self.field(Some(object), field, name.span, span);
        }
        match (self.types.without_variables(object.ty), classes.next()) {
            (Ty::Error, _) => self.invalid(&[object], span),
            (Ty::Array(_), _) if name.text == "length" => self.node(ExprKind::Length(object, name.span), Ty::INT, span),
            (Ty::Array(_), _) | (_, None) => {
                let error = Diagnostic::error(name.span, format!("`{}` has no field `{}`", object.ty, name.text));
                self.refuse_with(error.suggest(name.text, ["length"]), &[object])
            }
            (_, Some(class)) => self.unknown_field(Some(object), class, name),
        }
    }

    fn unknown_field(&self, object: Option<Value<'a>>, class: &'a Class<'a>, name: Name<'a>) -> Value<'a> {
        if self.log.is_muted() || self.types.is_incomplete(class) {
            return self.invalid(object.as_slice(), name.span);
        }
        let fields = self.types.ancestor_classes(class).flat_map(|owner| self.types.declared_fields(owner));
        let known = fields.filter(|field| self.is_accessible(field.flags, field.owner)).map(|field| field.name.text);
        let mut error = self.types.missing_member(class, "field", name).suggest(name.text, known);
        if !self.types.methods_named(class, name.text).is_empty() {
            error = error.help(format!("it has a method of that name: write `{}()`", name.text));
        }
        self.refuse_with(error, object.as_slice())
    }

    fn field(&mut self, object: Option<Value<'a>>, field: &'a Field<'a>, name: Span, span: Span) -> Value<'a> {
        if !self.is_accessible(field.flags, field.owner) {
            self.report_inaccessible(field.name.text, field.flags, field.owner, name);
        }
        let mut ty = self.type_of_field(field);
        if let Some(object) = object.filter(|_| !field.is_static() && !field.owner.type_parameters.is_empty()) {
            let captured = self.types.capture_at(self.types.without_variables(object.ty), name);
            let owner = self.types.as_super(captured, field.owner);
            ty = owner.map_or(Ty::Error, |owner| self.types.as_member_of(owner, ty));
        }
        let is_plain = object.is_none_or(|object| matches!(object.kind, ExprKind::This(_)));
        let constant = self.constant_of(field).filter(|_| is_plain);
        self.folded(ExprKind::Field { object, field, name }, ty, span, constant)
    }

    /// A field of the library that the language reads by itself.
    pub fn implied_field(&mut self, known: KnownField, object: Option<Value<'a>>, span: Span) -> Value<'a> {
        let Some(field) = self.types.library_field(known) else { return self.invalid(object.as_slice(), span) };
        let constant = self.constant_of(field);
        self.folded(ExprKind::Field { object, field, name: span }, self.types.field_type(field), span, constant)
    }

    pub fn element_of(&self, array: Value<'a>, index: Value<'a>, span: Span) -> Value<'a> {
        match self.types.without_variables(array.ty) {
            Ty::Array(&ty) => self.node(ExprKind::Element { array, index }, ty, span),
            Ty::Error => self.invalid(&[array, index], span),
            other => {
                let error = Diagnostic::error(span, format!("only an array can be indexed, and this is `{other}`"));
                self.refuse_with(error, &[array, index])
            }
        }
    }

    pub fn is_accessible(&self, flags: Flags, owner: &'a Class<'a>) -> bool {
        let here = self.code.frame.class;
        if flags.has(Flags::PUBLIC) {
            return true;
        }
        if flags.has(Flags::PRIVATE) {
            return here.outermost() == owner.outermost();
        }
        owner.package.shares_access(here.package)
            || flags.has(Flags::PROTECTED) && here.enclosing().any(|class| self.types.is_subclass(class, owner))
    }

    pub(super) fn report_inaccessible(&self, what: &str, flags: Flags, owner: &Class<'a>, span: Span) {
        let access = flags.keywords().find(|word| matches!(*word, "private" | "protected")).unwrap_or("package");
        self.log.error(span, format!("`{what}` has {access} access in `{owner}`"));
    }

    /// `target = value`, where the value has the target's type.
    pub fn assign(&self, target: Value<'a>, value: Value<'a>, span: Span) -> Value<'a> {
        if !self.check_assignable(target) {
            return self.invalid(&[target, value], span);
        }
        self.node(ExprKind::Assign { target, value }, target.ty, span)
    }

    /// Tells whether `target` is a variable at all, and reports if it may not be assigned here. Whether a final one
    /// without a value has been assigned already is for flow analysis.
    pub fn check_assignable(&self, target: Value<'a>) -> bool {
        match target.kind {
            ExprKind::Element { .. } => {}
            ExprKind::Local(variable) if variable.kind == VariableKind::Blank && variable.depth == self.code.depth => {}
            ExprKind::Local(variable) if variable.is_final => self.report_final(variable.name, target.span),
            ExprKind::Local(_) => {}
            ExprKind::Field { object, field, name } => {
                if field.is_final() && !self.may_initialize(field, object) {
                    self.report_final(field.name, name);
                }
            }
            _ if target.ty.is_error() => return false,
            _ => {
                self.log.error(target.position(), "only a variable can be assigned");
                return false;
            }
        }
        true
    }

    fn may_initialize(&self, field: &'a Field<'a>, object: Option<Value<'a>>) -> bool {
        let frame = &self.code.frame;
        matches!(frame.kind, FrameKind::Constructor | FrameKind::Initializer)
            && frame.class == field.owner
            && frame.is_static == field.is_static()
            && !field.has_initializer
            && object.is_none_or(|object| matches!(object.kind, ExprKind::This(_)))
    }

    fn report_final(&self, name: Name<'a>, span: Span) {
        let error = Diagnostic::error(span, format!("`{}` is final, so it cannot be assigned here", name.text));
        let is_in_library = self.names.unit().sources.file(name.span).is_some_and(|file| file.origin != Origin::User);
        self.log.report(if is_in_library { error } else { error.also(name.span, "declared here") });
    }
}
