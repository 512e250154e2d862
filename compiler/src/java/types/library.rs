//! Looks up the rows of [`crate::library`].

use std::cell::Cell;

use super::Types;
use crate::ir::symbols::{Class, Field, Method, Primitive, Ty, box_class};
use crate::library::{KnownClass, KnownField, KnownMethod};
use crate::source::Span;

/// The rows that have been looked up.
pub(super) struct Found<'a> {
    classes: Vec<Cell<Option<&'a Class<'a>>>>,
    methods: Vec<Cell<Option<&'a Method<'a>>>>,
}

impl Found<'_> {
    pub fn new() -> Self {
        Self {
            classes: vec![Cell::new(None); KnownClass::ALL.len()],
            methods: vec![Cell::new(None); KnownMethod::ALL.len()],
        }
    }
}

/// A row that the library lacks is reported, and gives `None` or the error type.
impl<'a> Types<'a, '_> {
    pub fn library_class(&self, known: KnownClass) -> Option<&'a Class<'a>> {
        let found = &self.library.classes[known as usize];
        if found.get().is_none() {
            found.set(self.or_lacking(self.find_class(known.package(), known.name()), known, ""));
        }
        found.get()
    }

    /// The raw type.
    pub fn library_type(&self, known: KnownClass) -> Ty<'a> {
        self.library_class(known).map_or(Ty::Error, Class::raw)
    }

    pub fn object(&self) -> Ty<'a> {
        self.library_type(KnownClass::Object)
    }

    pub fn string(&self) -> Ty<'a> {
        self.library_type(KnownClass::String)
    }

    pub fn throwable(&self) -> Ty<'a> {
        self.library_type(KnownClass::Throwable)
    }

    pub fn boxed(&self, primitive: Primitive) -> Ty<'a> {
        self.library_type(box_class(primitive))
    }

    /// This loads no class for the other overloads.
    pub fn library_method(&self, known: KnownMethod) -> Option<&'a Method<'a>> {
        let cached = &self.library.methods[known as usize];
        if cached.get().is_none() {
            let class = self.library_class(known.class())?;
            let (name, parameters) = known.signature();
            let matches = |method: &&'a Method<'a>| {
                method.arity == parameters.clone().count()
                    && parameters.clone().enumerate().all(|(index, ty)| self.parameter_is(method, index, ty))
            };
            let among = |owner| self.declared_methods_named(owner, name).iter().copied().find(matches);
            let found = among(class).or_else(|| self.ancestor_classes(class).find_map(among));
            cached.set(self.or_lacking(found, known.class(), known.spelling()));
        }
        cached.get()
    }

    pub fn library_field(&self, known: KnownField) -> Option<&'a Field<'a>> {
        let class = self.library_class(known.class())?;
        let found = self.declared_field(class, known.spelling()).or_else(|| self.find_field(class, known.spelling()));
        self.or_lacking(found, known.class(), known.spelling())
    }

    /// Whether `ty` is a subtype of a library class, which this does not load.
    pub fn inherits(&self, ty: Ty<'a>, known: KnownClass) -> bool {
        let mut classes = self.member_owners(ty).into_iter().filter_map(Ty::class);
        classes.any(|class| self.ancestor_classes(class).any(|ancestor| ancestor.is(known)))
    }

    fn or_lacking<T>(&self, found: Option<T>, class: KnownClass, member: &str) -> Option<T> {
        if found.is_none() {
            let name = format!("{}.{}.{member}", class.package(), class.name());
            self.log
                .aloud(|| self.log.error(Span::NONE, format!("the library lacks `{}`", name.trim_end_matches('.'))));
        }
        found
    }
}
