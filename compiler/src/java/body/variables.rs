//! What names stand for, and the reading and writing of locals, fields and array elements.

use super::{FrameKind, Receiver, Value, VariableId};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind, Flags, Name, TypeKind};
use crate::ir::typed::{Expr, Kind, Place};
use crate::java::Checker;
use crate::java::model::{Class, Field, FieldDeclaration, PathMeaning, Ty};
use crate::source::{Origin, Span};
use crate::syntax::Dialect;

#[derive(Clone, Copy)]
pub(crate) struct Variable<'a> {
    pub storage: Storage<'a>,
    pub ty: Ty<'a>,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) enum Storage<'a> {
    Local(VariableId),
    /// The object of a static field, if one is written, is only evaluated.
    Field(Option<Expr<'a>>, &'a Field<'a>),
    Element(Expr<'a>, Expr<'a>),
    Godiva(&'a crate::godiva::Slot<'a>),
    /// No variable at all: it can only be read.
    Value(Value<'a>),
}

impl<'a> Variable<'a> {
    pub fn of(value: Value<'a>, span: Span) -> Self {
        Self { storage: Storage::Value(value), ty: value.ty, span }
    }
}

/// What stands before a dot.
#[derive(Clone, Copy)]
enum Meaning<'a> {
    Variable(Variable<'a>),
    Path(PathMeaning<'a>),
}

/// Whether evaluating `expr` twice in a row gives the same value at no cost.
fn is_simple(expr: Expr<'_>) -> bool {
    matches!(expr.kind, Kind::Const(_) | Kind::Get(Place::Local(_)))
}

impl<'a> Checker<'a, '_> {
    /// An expression as something to read or assign.
    pub(crate) fn variable(&mut self, expr: &'a tree::Expr<'a>) -> Variable<'a> {
        if let Some(variable) = self.in_godiva().then(|| self.godiva_variable(expr)).flatten() {
            return variable;
        }
        match expr.unparenthesized().kind {
            ExprKind::Index { target, index } => {
                let (array, index) = (self.value(target), self.value_as(index, Ty::INT));
                self.element_of(array, index.expr, expr.span)
            }
            ExprKind::Name(_) | ExprKind::Field { .. } => match self.meaning(expr.unparenthesized()) {
                Meaning::Variable(variable) => variable,
                Meaning::Path(path) => Variable::of(self.refuse_path(path, expr), expr.span),
            },
            _ => Variable::of(self.value(expr), expr.span),
        }
    }

    /// The target of a call, a field access or a method reference.
    pub(crate) fn receiver(&mut self, expr: &'a tree::Expr<'a>) -> Receiver<'a> {
        match expr.kind {
            ExprKind::Super(qualifier) => Receiver::Super(self.super_value(qualifier, expr.span)),
            _ => match self.meaning(expr) {
                Meaning::Variable(variable) => Receiver::Value(self.read(variable)),
                Meaning::Path(PathMeaning::Type(ty)) => Receiver::Type(ty),
                Meaning::Path(path) => Receiver::Value(self.refuse_path(path, expr)),
            },
        }
    }

    fn meaning(&mut self, expr: &'a tree::Expr<'a>) -> Meaning<'a> {
        let scope = self.code.scope;
        let (target, name) = match expr.kind {
            ExprKind::Name(text) => {
                let name = Name { text, span: expr.span };
                let found = self.find_variable(name).or_else(|| self.substring_variable(name));
                return found
                    .map_or_else(|| Meaning::Path(self.world.extend_path(None, name, scope)), Meaning::Variable);
            }
            ExprKind::Field { target, name } => (target, name),
            ExprKind::Super(qualifier) => {
                return Meaning::Variable(Variable::of(self.super_value(qualifier, expr.span), expr.span));
            }
            _ => return Meaning::Variable(Variable::of(self.value(expr), expr.span)),
        };
        match self.meaning(target) {
            Meaning::Variable(variable) => {
                let object = self.read(variable);
                Meaning::Variable(self.field_of(object, name))
            }
            Meaning::Path(PathMeaning::Type(Ty::Class(class, _))) => match self.world.find_field(class, name.text) {
                None if self.world.member_class(class, name.text).is_some() => {
                    Meaning::Path(PathMeaning::Type(self.world.member_type_of(class.raw(), name, scope)))
                }
                None => Meaning::Variable(self.unknown_field(class, name)),
                Some(field) if field.is_static() => Meaning::Variable(self.field_variable(None, field, name.span)),
                Some(field) if let Some(this) = self.this_as(class.raw(), target.span) => {
                    Meaning::Variable(self.field_variable(Some(this), field, name.span))
                }
                Some(_) => {
                    let message = format!("`{}` is not static, so it needs an instance of `{class}`", name.text);
                    Meaning::Variable(Variable::of(self.refuse(name.span, message), name.span))
                }
            },
            Meaning::Path(path) => Meaning::Path(self.world.extend_path(Some(path), name, scope)),
        }
    }

    fn refuse_path(&self, path: PathMeaning<'a>, expr: &tree::Expr<'a>) -> Value<'a> {
        match path {
            PathMeaning::Type(Ty::Error) => self.error_value(),
            PathMeaning::Type(ty) => self.refuse(expr.span, format!("expected a value, found the type `{ty}`")),
            PathMeaning::Package(_)
                if self.world.is_muted()
                    || self.code.frame.class.enclosing().any(|class| self.world.is_incomplete(class)) =>
            {
                self.error_value()
            }
            PathMeaning::Package(path) => {
                let mut known: Vec<_> = self.code.visible.keys().copied().collect();
                for owner in self.code.frame.class.enclosing().flat_map(|class| self.world.ancestor_classes(class)) {
                    known.extend(self.world.declared_fields(owner).iter().map(|field| field.name.text));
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
                self.refuse_with(self.world.unknown_name(kind, &path, span, self.code.scope, &known))
            }
        }
    }

    /// The variable that a simple name stands for.
    pub(crate) fn find_variable(&mut self, name: Name<'a>) -> Option<Variable<'a>> {
        let local = self.code.visible.get(name.text).copied();
        let mut hidden = None;
        for class in self.code.frame.class.enclosing() {
            if let Some(id) = local.filter(|id| self.code.variables[id.0].class == class) {
                return Some(Variable {
                    storage: Storage::Local(id),
                    ty: self.code.variables[id.0].ty,
                    span: name.span,
                });
            }
            let Some(field) = self.world.find_field(class, name.text) else { continue };
            if field.owner != class && !self.world.is_inherited(field.flags, field.owner, class) {
                hidden = hidden.or(Some(field).filter(|field| !field.owner.is_library()));
                continue;
            }
            let object = (!field.is_static()).then(|| self.instance_for(class, name.text, name.span));
            return Some(self.field_variable(object, field, name.span));
        }
        let source = self.code.scope.source;
        let classes = [false, true].into_iter().flat_map(|all| self.world.static_imports(source, name.text, all));
        let mut imported = classes.filter_map(|class| self.world.find_field(class, name.text));
        let field =
            imported.find(|field| field.is_static() && self.is_accessible(field.flags, field.owner)).or(hidden)?;
        let object = (!field.is_static()).then(|| self.instance_for(self.code.frame.class, name.text, name.span));
        Some(self.field_variable(object, field, name.span))
    }

    /// `object.name`.
    pub(crate) fn field_of(&mut self, object: Value<'a>, name: Name<'a>) -> Variable<'a> {
        if let Some(variable) = self.in_godiva().then(|| self.godiva_field(object, name)).flatten() {
            return variable;
        }
        let owners = self.world.member_owners(object.ty);
        let mut classes = owners.iter().filter_map(|owner| owner.class());
        if let Some(field) = classes.clone().find_map(|class| self.world.find_field(class, name.text)) {
            return self.field_variable(Some(object), field, name.span);
        }
        let value = match (self.world.without_variables(object.ty), classes.next()) {
            (Ty::Error, _) => object,
            (Ty::Array(_), _) if name.text == "length" => {
                Value::new(self.at(name.span).length(self.exact(object)), Ty::INT)
            }
            (Ty::Array(_), _) | (_, None) => {
                let error = Diagnostic::error(name.span, format!("`{}` has no field `{}`", object.ty, name.text));
                self.refuse_with(error.suggest(name.text, ["length"]))
            }
            (_, Some(class)) => return self.unknown_field(class, name),
        };
        Variable::of(value, name.span)
    }

    fn unknown_field(&self, class: &'a Class<'a>, name: Name<'a>) -> Variable<'a> {
        if self.world.is_muted() || self.world.is_incomplete(class) {
            return Variable::of(self.error_value(), name.span);
        }
        let fields = self.world.ancestor_classes(class).flat_map(|owner| self.world.declared_fields(owner));
        let known = fields.filter(|field| self.is_accessible(field.flags, field.owner)).map(|field| field.name.text);
        let mut error = self.world.missing_member(class, "field", name).suggest(name.text, known);
        if !self.world.methods_named(class, name.text).is_empty() {
            error = error.help(format!("it has a method of that name: write `{}()`", name.text));
        }
        Variable::of(self.refuse_with(error), name.span)
    }

    pub(crate) fn field_variable(
        &mut self,
        object: Option<Value<'a>>,
        field: &'a Field<'a>,
        span: Span,
    ) -> Variable<'a> {
        if let Some(local) = self.script_local(field, span) {
            return local;
        }
        if !self.is_accessible(field.flags, field.owner) {
            self.report_inaccessible(field.name.text, field.flags, field.owner, span);
        }
        let mut ty = self.type_of_field(field);
        if let Some(object) = object.filter(|_| !field.is_static() && !field.owner.type_parameters.is_empty()) {
            let captured = self.world.capture_at(self.world.without_variables(object.ty), span);
            ty = self
                .world
                .as_super(captured, field.owner)
                .map_or(Ty::Error, |owner| self.world.as_member_of(owner, ty));
        }
        Variable { storage: Storage::Field(object.map(|object| object.expr), field), ty, span }
    }

    /// The declared type of a field, which Mocca may leave to its initialiser.
    pub(crate) fn type_of_field(&mut self, field: &'a Field<'a>) -> Ty<'a> {
        if let FieldDeclaration::Variable(declarator) = field.declaration
            && let (TypeKind::Inferred, Some(initializer)) = (declarator.ty.kind, declarator.initializer)
            && field.owner.source().dialect != Dialect::Java
            && field.ty.get().is_none()
            && !self.inferring_fields.contains(&field)
        {
            self.inferring_fields.push(field);
            let value = self.on_trial(|checker| checker.in_initializer_of(field, |checker| checker.value(initializer)));
            self.inferring_fields.pop();
            field.ty.get_or_init(|| self.world.without_captures(value.ty));
        }
        self.world.field_type(field)
    }

    pub(crate) fn element_of(&mut self, array: Value<'a>, index: Expr<'a>, span: Span) -> Variable<'a> {
        match self.world.without_variables(array.ty) {
            Ty::Array(&ty) => Variable { storage: Storage::Element(self.exact(array), index), ty, span },
            Ty::Error => Variable::of(array, span),
            other => {
                Variable::of(self.refuse(span, format!("only an array can be indexed, and this is `{other}`")), span)
            }
        }
    }

    pub(crate) fn is_accessible(&self, flags: Flags, owner: &'a Class<'a>) -> bool {
        let here = self.code.frame.class;
        if flags.has(Flags::PUBLIC) {
            return true;
        }
        if flags.has(Flags::PRIVATE) {
            return here.outermost() == owner.outermost();
        }
        owner.source().shares_package(here.source())
            || flags.has(Flags::PROTECTED) && here.enclosing().any(|class| self.world.is_subclass(class, owner))
    }

    pub(super) fn report_inaccessible(&self, what: &str, flags: Flags, owner: &Class<'a>, span: Span) {
        let access = flags.keywords().find(|word| matches!(*word, "private" | "protected")).unwrap_or("package");
        self.world.error(span, format!("`{what}` has {access} access in `{owner}`"));
    }

    pub(crate) fn read(&mut self, variable: Variable<'a>) -> Value<'a> {
        let b = self.at(variable.span);
        let expr = match variable.storage {
            Storage::Value(value) => return value,
            Storage::Local(id) => return self.read_local(id, variable.span),
            Storage::Godiva(slot) => self.read_slot(slot, variable.span),
            Storage::Element(array, index) => b.element(array, index, self.erase(variable.ty)),
            Storage::Field(object, field) => match (self.field_constant(field), object) {
                (Some(constant), _) if object.is_none_or(|object| self.is_this(object)) => {
                    return Value { expr: b.node(constant.expr.ty, constant.expr.kind), ..constant };
                }
                (Some(constant), Some(object)) if field.is_static() => b.block(&[object, constant.expr]),
                (Some(constant), Some(object)) => b.block(&[b.check_null(object), constant.expr]),
                (_, Some(object)) if !field.is_static() => b.field(object, self.machine_field(field)),
                _ => {
                    let prelude = object.into_iter().chain(self.static_field_check(field, variable.span)).collect();
                    let global = self.global_of(field);
                    self.after(prelude, b.get(global))
                }
            },
        };
        Value::new(expr, variable.ty)
    }

    /// Whether `expr` is `this` or an enclosing instance, and so is not null.
    pub(crate) fn is_this(&self, expr: Expr<'a>) -> bool {
        let frame = &self.code.frame;
        match expr.kind {
            Kind::Get(Place::Local(local)) if frame.kind == FrameKind::Lambda => {
                frame.captured.contains(&(None, local))
            }
            Kind::Get(Place::Local(local)) => !frame.is_static && local.index == 0,
            Kind::Get(Place::Field(object, field)) => self.is_outer_field(field) && self.is_this(object),
            _ => false,
        }
    }

    /// Evaluates the variable's object and index into `prelude`, so that it can be read and then written.
    pub(crate) fn pin(&mut self, variable: Variable<'a>, prelude: &mut Vec<Expr<'a>>) -> Variable<'a> {
        let storage = match variable.storage {
            Storage::Field(Some(object), field) if !is_simple(object) => {
                Storage::Field(Some(self.keep(object, prelude)), field)
            }
            Storage::Element(array, index) if !is_simple(array) || !is_simple(index) => {
                let array = self.keep(array, prelude);
                Storage::Element(array, if is_simple(index) { index } else { self.keep(index, prelude) })
            }
            other => other,
        };
        Variable { storage, ..variable }
    }

    /// Stores `value`, which has the variable's type, and gives it.
    pub(crate) fn write(&mut self, variable: Variable<'a>, value: Expr<'a>) -> Value<'a> {
        let (b, span) = (self.at(variable.span), variable.span);
        let expr = match variable.storage {
            Storage::Value(value) if value.ty.is_error() => return value,
            Storage::Value(_) => return self.refuse(span, "only a variable can be assigned"),
            Storage::Godiva(slot) => self.write_slot(slot, value, span),
            Storage::Element(array, index) => b.set_element(array, index, self.erase(variable.ty), value),
            Storage::Local(id) => {
                self.check_local_assignment(id, span);
                b.set(self.local_of(id), value)
            }
            Storage::Field(object, field) => {
                if field.is_final() && !self.may_initialize(field, object) {
                    self.report_final(field.name, span);
                }
                self.store_field(object, field, value, span)
            }
        };
        Value::new(expr, variable.ty)
    }

    pub(crate) fn store_field(
        &mut self,
        object: Option<Expr<'a>>,
        field: &'a Field<'a>,
        value: Expr<'a>,
        span: Span,
    ) -> Expr<'a> {
        let b = self.at(span);
        if let Some(object) = object.filter(|_| !field.is_static()) {
            return b.set_field(object, self.machine_field(field), value);
        }
        self.note_assigned(field);
        let value = match self.static_field_check(field, span) {
            Some(check) => self.followed_by(value, check),
            None => value,
        };
        let global = self.global_of(field);
        self.after(object.into_iter().collect(), b.set(global, value))
    }

    /// The value of `expr`, with `effect` run after it is evaluated.
    pub(super) fn followed_by(&mut self, expr: Expr<'a>, effect: Expr<'a>) -> Expr<'a> {
        let mut prelude = Vec::new();
        let kept = if is_simple(expr) { expr } else { self.keep(expr, &mut prelude) };
        prelude.push(effect);
        self.after(prelude, kept)
    }

    fn check_local_assignment(&mut self, id: VariableId, span: Span) {
        let variable = &mut self.code.variables[id.0];
        let is_own = variable.depth == self.code.outer_frames.len();
        if variable.is_blank && is_own {
            return;
        }
        if variable.is_final {
            let name = variable.name;
            return self.report_final(name, span);
        }
        if !is_own {
            variable.captured_at = Some(span);
        }
        self.note_reassignment(id, span);
    }

    fn may_initialize(&self, field: &'a Field<'a>, object: Option<Expr<'a>>) -> bool {
        let frame = &self.code.frame;
        matches!(frame.kind, FrameKind::Constructor | FrameKind::Initializer)
            && frame.class == field.owner
            && frame.is_static == field.is_static()
            && field.initializer().is_none()
            && object.is_none_or(|object| self.is_this(object))
    }

    pub(super) fn report_final(&self, name: Name<'a>, span: Span) {
        let error = Diagnostic::error(span, format!("`{}` is final, so it cannot be assigned here", name.text));
        let is_in_library = self.world.unit.sources.file(name.span).is_some_and(|file| file.origin != Origin::User);
        self.world.report(if is_in_library { error } else { error.also(name.span, "declared here") });
    }
}
