//! Supplies symbols from source: finds and parses files, declares their classes and members, and resolves the names of
//! types. It keeps the syntax of each symbol that it made, for the checker.

mod classes;
mod extension;
mod imports;
mod loading;
mod members;
mod names;
mod scope;
mod unknown;

use std::cell::RefCell;
use std::ops::Deref;

use rustc_hash::FxHashMap;

pub use classes::ClassDeclaration;
pub use extension::{Dialect, Java, MainForms, Neighbourhood, Rules};
pub use names::PathMeaning;
pub use scope::{Scope, ScopeEntry, Source};

use super::types::{Supplier, Types};
use crate::ir::symbols::{Class, Field, Method, Signature, Ty, TypeVariable};
use crate::ir::tree;
use crate::source::Span;
use crate::unit::Unit;

/// A user's type arguments for a class with bounded parameters, resolved and as written.
type Parameterisation<'a> = (&'a Class<'a>, &'a [Ty<'a>], &'a [tree::Type<'a>]);

/// The files that have been loaded, and what has been declared from them.
pub struct SourceSet<'a, 'u> {
    unit: &'u Unit<'a>,
    /// In the order in which their files are looked for.
    dialects: &'static [&'static dyn Dialect],
    neighbours: &'u dyn Neighbourhood,
    folders: loading::Folders,
    /// In the order in which they were loaded.
    of_users: RefCell<Vec<&'a Source<'a>>>,
    /// By package and name; `None` records a search that found nothing.
    top_level: RefCell<FxHashMap<(&'a str, &'a str), Option<&'a Class<'a>>>>,
    imported: RefCell<FxHashMap<(&'a Source<'a>, &'a str), Option<&'a Class<'a>>>>,
    declarations: Declarations<'a>,
    parameterisations: RefCell<Vec<Parameterisation<'a>>>,
    type_names: RefCell<Vec<(Span, Ty<'a>)>>,
}

/// The syntax of symbols, by their handles.
#[derive(Default)]
struct Declarations<'a> {
    classes: RefCell<Vec<ClassDeclaration<'a>>>,
    variables: RefCell<Vec<classes::VariableDeclaration<'a>>>,
    methods: RefCell<Vec<members::MethodDeclaration<'a>>>,
    fields: RefCell<Vec<members::FieldDeclaration<'a>>>,
}

impl<'a, 'u> SourceSet<'a, 'u> {
    pub fn new(
        unit: &'u Unit<'a>,
        dialects: &'static [&'static dyn Dialect],
        neighbours: &'u dyn Neighbourhood,
    ) -> Self {
        Self {
            unit,
            dialects,
            neighbours,
            folders: loading::Folders::default(),
            of_users: RefCell::default(),
            top_level: RefCell::default(),
            imported: RefCell::default(),
            declarations: Declarations::default(),
            parameterisations: RefCell::default(),
            type_names: RefCell::default(),
        }
    }

    pub fn resolver<'r>(&'r self, types: &'r Types<'a, 'r>) -> Resolver<'a, 'r> {
        Resolver { types, sources: self }
    }
}

/// The sources together with the types that they supply, which resolving a name needs in turn.
#[derive(Clone, Copy)]
pub struct Resolver<'a, 'u> {
    pub types: &'u Types<'a, 'u>,
    sources: &'u SourceSet<'a, 'u>,
}

impl<'a, 'u> Deref for Resolver<'a, 'u> {
    type Target = Types<'a, 'u>;

    fn deref(&self) -> &Self::Target {
        self.types
    }
}

impl<'a, 'u> Resolver<'a, 'u> {
    pub fn unit(&self) -> &'u Unit<'a> {
        self.sources.unit
    }

    /// The users' files are numbered as they are loaded, from the main one.
    pub fn user_source(&self, index: usize) -> Option<&'a Source<'a>> {
        self.sources.of_users.borrow().get(index).copied()
    }

    /// Each name of a class or type variable in the users' files that has been resolved, in the order of the source.
    pub fn type_names(&self) -> Vec<(Span, Ty<'a>)> {
        let mut names = self.sources.type_names.borrow().clone();
        names.sort_by_key(|&(span, _)| span);
        names.dedup();
        names
    }
}

impl<'a> Supplier<'a> for SourceSet<'a, '_> {
    fn find_class(&self, types: &Types<'a, '_>, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        self.resolver(types).load_class(package, name)
    }

    fn supers(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        self.resolver(types).resolve_supers(class)
    }

    fn permitted(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        self.resolver(types).resolve_permitted(class)
    }

    fn nested_classes(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        self.resolver(types).declare_nested_classes(class)
    }

    fn fields(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Field<'a>> {
        self.resolver(types).declare_fields(class)
    }

    fn methods(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Method<'a>> {
        self.resolver(types).declare_methods(class)
    }

    fn bounds(&self, types: &Types<'a, '_>, variable: &'a TypeVariable<'a>) -> Ty<'a> {
        self.resolver(types).resolve_bounds(variable)
    }

    fn field_type(&self, types: &Types<'a, '_>, field: &'a Field<'a>) -> Ty<'a> {
        self.resolver(types).resolve_field_type(field)
    }

    fn signature(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> Signature<'a> {
        self.resolver(types).resolve_signature(method)
    }

    fn result(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> Option<Ty<'a>> {
        self.resolver(types).resolve_result(method)
    }

    fn throws(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> &'a [Ty<'a>] {
        self.resolver(types).resolve_throws(method)
    }

    fn parameter_is(&self, method: &'a Method<'a>, index: usize, name: &str) -> bool {
        let methods = self.declarations.methods.borrow();
        let parameter = methods.get(method.handle.index()).and_then(|declared| declared.parameters.get(index));
        parameter.is_some_and(|parameter| members::is_spelt(&parameter.ty, name))
    }
}

fn classes_among<'a>(members: &'a [tree::Member<'a>]) -> impl Iterator<Item = &'a tree::Class<'a>> {
    members.iter().filter_map(|member| match *member {
        tree::Member::Class(class) => Some(class),
        _ => None,
    })
}
