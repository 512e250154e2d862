//! The variables in scope.
//!
//! A comprehension's variables are its own, but Java lets no local hide another. So one that would is renamed.

use rustc_hash::FxHashMap;

use super::{Lowering, Replacement};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Declarator, ExprKind, Name, Type, TypeKind};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Storage {
    Local,
    Field,
    ProcParameter,
}

#[derive(Clone, Copy)]
struct Variable<'a> {
    java_name: &'a str,
    storage: Storage,
    /// How many classes enclose its declaration.
    class_depth: usize,
    /// As far as it is written.
    ty: Option<Type<'a>>,
}

/// What holds for the code of one class, and not for a class inside it.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    class_depth: usize,
    pub in_comprehension: bool,
    /// Whether this code runs as its object is made, which is before a proc's parameters are set.
    pub initializes: bool,
}

#[derive(Default)]
pub(super) struct Scopes<'a> {
    /// For each name, its declarations in scope, the innermost last.
    variables: FxHashMap<&'a str, Vec<Variable<'a>>>,
    declared: Vec<&'a str>,
    pub place: Place,
}

impl<'a> Scopes<'a> {
    fn find(&self, name: &str) -> Option<Variable<'a>> {
        self.variables.get(name)?.last().copied()
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// Whether it is a local variable of the method at hand.
    pub fn is_local(&self, name: &str) -> bool {
        self.find(name).is_some_and(|it| it.storage == Storage::Local && it.class_depth == self.place.class_depth)
    }

    /// Whether it is a parameter of the proc that `this` is the object of.
    pub fn is_own_parameter(&self, name: &str) -> bool {
        self.find(name)
            .is_some_and(|it| it.storage == Storage::ProcParameter && it.class_depth == self.place.class_depth)
    }

    /// Whether the variable of that name hides a field.
    pub fn hides_field(&self, name: &str) -> bool {
        self.variables.get(name).is_some_and(|all| all.iter().rev().skip(1).any(|it| it.storage == Storage::Field))
    }

    pub fn type_of(&self, name: &str) -> Option<Type<'a>> {
        self.find(name)?.ty
    }

    /// For the variable of that name that was declared last.
    pub fn set_type(&mut self, name: &str, ty: Type<'a>) {
        if let Some(variable) = self.variables.get_mut(name).and_then(|all| all.last_mut()) {
            variable.ty = Some(ty);
        }
    }

    pub fn set_declared_type(&mut self, declarator: &Declarator<'a>) {
        let ty = match declarator.initializer.map(|value| value.kind) {
            Some(ExprKind::New(new)) if declarator.ty.kind == TypeKind::Inferred => new.ty,
            _ => declarator.ty,
        };
        self.set_type(declarator.name.text, ty);
    }

    pub fn add(&mut self, name: &'a str, java_name: &'a str, storage: Storage) {
        let variable = Variable { java_name, storage, class_depth: self.place.class_depth, ty: None };
        self.variables.entry(name).or_default().push(variable);
        self.declared.push(name);
    }
}

impl<'a> Lowering<'a> {
    /// What `lower` declares, and its changes to the place, end with it.
    pub(super) fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scopes.declared.len();
        let place = self.scopes.place;
        let result = lower(self);
        let Scopes { variables, declared, .. } = &mut self.scopes;
        for name in declared.drain(outer..) {
            variables.entry(name).or_default().pop();
        }
        self.scopes.place = place;
        result
    }

    pub(super) fn in_class<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.scoped(|this| {
            this.scopes.place = Place { class_depth: this.scopes.place.class_depth + 1, ..Place::default() };
            lower(this)
        })
    }

    pub(super) fn needs_renaming(&self, name: Name<'a>) -> bool {
        self.scopes.place.in_comprehension && self.scopes.is_local(name.text)
    }

    /// Brings a local variable into scope, and gives its name in Java.
    pub(super) fn declare(&mut self, name: Name<'a>) -> Name<'a> {
        if self.needs_renaming(name) {
            return self.declare_renamed(name);
        }
        self.scopes.add(name.text, name.text, Storage::Local);
        name
    }

    /// Declares a local that hides a variable, under a name that does not.
    pub(super) fn declare_renamed(&mut self, name: Name<'a>) -> Name<'a> {
        let text = self.hide(name.text);
        self.replace(name.span, Replacement::Text(text));
        Name { text, ..name }
    }

    /// Has a new local stand for the variable `name` from here on, and gives the Java names of the old and the new.
    pub(super) fn declare_copy(&mut self, name: &'a str) -> (&'a str, &'a str) {
        (self.scopes.find(name).map_or(name, |variable| variable.java_name), self.hide(name))
    }

    fn hide(&mut self, name: &'a str) -> &'a str {
        let java_name = self.fresh(&format!("{name}_{}", self.scopes.variables[name].len()));
        self.scopes.add(name, java_name, Storage::Local);
        java_name
    }

    /// The Java name for a use of `name`.
    pub(super) fn resolve(&mut self, name: &'a str, span: Span) -> &'a str {
        let Some(variable) = self.scopes.find(name) else { return name };
        let place = self.scopes.place;
        if variable.storage == Storage::ProcParameter && variable.class_depth == place.class_depth && place.initializes
        {
            let warning = Diagnostic::warning(span, format!("the parameter `{name}` is not set yet"))
                .label("this is zero, `false` or `null`")
                .note("`where` variables are initialised when the proc's object is made, before the call")
                .help("assign the variable in the proc's body");
            self.report(warning);
        }
        if variable.java_name != name {
            self.replace(span, Replacement::Text(variable.java_name));
        }
        variable.java_name
    }
}
