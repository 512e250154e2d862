//! Classes and their type variables.

use std::cell::{Cell, OnceCell};
use std::fmt;

use super::{Annotation, ClassKind, Field, Flags, Handle, Method, Name, Primitive, Ty, Wildcard, box_class};
use crate::library::KnownClass;
use crate::source::Span;

compare_by_identity!(Class TypeVariable);

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Package<'a> {
    /// Dotted, and empty for the unnamed package.
    pub name: &'a str,
    /// Whether it is embedded in mvm.
    pub is_library: bool,
}

impl Package<'_> {
    /// Whether code here may use what has package access in `other`. The library counts as one package.
    pub fn shares_access(self, other: Self) -> bool {
        self.is_library == other.is_library && (self.is_library || self.name == other.name)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    TopLevel,
    Member,
    Local,
    Anonymous,
}

pub struct Class<'a> {
    /// Empty for an anonymous class.
    pub name: Name<'a>,
    pub kind: ClassKind,
    /// With those that are implied. A nested class is static if it has no enclosing instance.
    pub flags: Flags,
    pub package: Package<'a>,
    pub nesting: Nesting,
    pub outer: Option<&'a Class<'a>>,
    /// Its own, followed for an inner member class by those of its outer class.
    pub type_parameters: &'a [&'a TypeVariable<'a>],
    pub own_parameter_count: usize,
    /// Its row in the table of what the compiler names.
    pub known: Option<KnownClass>,
    /// Of the whole declaration.
    pub span: Span,
    pub handle: Handle,
    /// What tells a local or anonymous class from its namesakes in its binary name.
    pub number: Cell<u32>,
    pub parts: ClassParts<'a>,
}

/// What is found out on demand. Read it through `java::types`.
#[derive(Default)]
pub struct ClassParts<'a> {
    pub supers: OnceCell<&'a [Ty<'a>]>,
    pub permitted: OnceCell<&'a [Ty<'a>]>,
    pub ancestors: OnceCell<&'a [Ty<'a>]>,
    pub nested: OnceCell<&'a [&'a Class<'a>]>,
    pub fields: OnceCell<&'a [&'a Field<'a>]>,
    pub methods: OnceCell<&'a [&'a Method<'a>]>,
    pub functional_method: OnceCell<Option<&'a Method<'a>>>,
    pub annotations: OnceCell<&'a [Annotation<'a>]>,
    pub is_resolving_supers: Cell<bool>,
    pub has_subclass: Cell<bool>,
    /// These two say that an error has been reported.
    pub has_unknown_super: Cell<bool>,
    pub is_too_deep: Cell<bool>,
}

impl<'a> Class<'a> {
    /// A top-level class without type parameters, from which a supplier makes any other.
    pub fn new(package: Package<'a>, name: Name<'a>, kind: ClassKind, flags: Flags) -> Self {
        Self {
            name,
            kind,
            flags,
            package,
            nesting: Nesting::TopLevel,
            outer: None,
            type_parameters: &[],
            own_parameter_count: 0,
            known: if package.is_library { KnownClass::of(package.name, name.text) } else { None },
            span: name.span,
            handle: Handle::NONE,
            number: Cell::new(1),
            parts: ClassParts::default(),
        }
    }

    pub fn is_library(&self) -> bool {
        self.package.is_library
    }

    pub fn is(&self, known: KnownClass) -> bool {
        self.known == Some(known)
    }

    pub fn is_object(&self) -> bool {
        matches!(self.known, Some(KnownClass::Object))
    }

    /// Whether every array is an instance of it.
    pub fn is_above_arrays(&self) -> bool {
        matches!(self.known, Some(KnownClass::Object | KnownClass::Cloneable | KnownClass::Serializable))
    }

    /// The primitive type that it is the box of.
    pub fn unboxed(&self) -> Option<Primitive> {
        let known = self.known?;
        super::PRIMITIVES.into_iter().find(|&primitive| box_class(primitive) == known)
    }

    pub fn is_interface(&self) -> bool {
        matches!(self.kind, ClassKind::Interface | ClassKind::Annotation)
    }

    pub fn is_enum(&self) -> bool {
        self.kind == ClassKind::Enum
    }

    pub fn is_record(&self) -> bool {
        self.kind == ClassKind::Record
    }

    pub fn is_abstract(&self) -> bool {
        self.flags.has(Flags::ABSTRACT)
    }

    pub fn is_final(&self) -> bool {
        self.flags.has(Flags::FINAL)
    }

    /// The class of its enclosing instance, if it has one.
    pub fn outer_instance(&self) -> Option<&'a Class<'a>> {
        self.outer.filter(|_| !self.flags.has(Flags::STATIC))
    }

    pub fn is_declared_in_code(&self) -> bool {
        matches!(self.nesting, Nesting::Local | Nesting::Anonymous)
    }

    /// Whether it or a class around it is local or anonymous, so that its code may name local variables.
    pub fn is_within_code(&'a self) -> bool {
        self.enclosing().any(Class::is_declared_in_code)
    }

    /// Itself and the classes around it, from the inside out.
    pub fn enclosing(&'a self) -> impl Iterator<Item = &'a Class<'a>> {
        std::iter::successors(Some(self), |class| class.outer)
    }

    pub fn outermost(&'a self) -> &'a Class<'a> {
        self.enclosing().last().unwrap_or(self)
    }

    pub fn own_parameters(&self) -> &'a [&'a TypeVariable<'a>] {
        &self.type_parameters[..self.own_parameter_count]
    }

    pub fn raw(&'a self) -> Ty<'a> {
        Ty::Class(self, &[])
    }

    /// As in `p.Outer$Inner` and `Outer$1`.
    pub fn binary_name(&self) -> String {
        let name = self.name.text;
        match (self.outer, self.package.name) {
            (None, "") => name.to_owned(),
            (None, package) => format!("{package}.{name}"),
            (Some(outer), _) if self.nesting == Nesting::Member => format!("{}${name}", outer.binary_name()),
            (Some(outer), _) => format!("{}${}{name}", outer.binary_name(), self.number.get()),
        }
    }
}

impl fmt::Display for Class<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts.supers.get().and_then(|supers| supers.last()) {
            Some(parent) if self.nesting == Nesting::Anonymous => write!(f, "anonymous {parent}"),
            _ => f.write_str(self.name.text),
        }
    }
}

pub struct TypeVariable<'a> {
    pub name: Name<'a>,
    pub handle: Handle,
    /// Found out on demand.
    pub upper: Cell<Option<Ty<'a>>>,
    /// The wildcard that it stands for, if it was made by capture.
    pub captured: Option<Wildcard<'a>>,
}

impl<'a> TypeVariable<'a> {
    pub fn new(name: Name<'a>, handle: Handle) -> Self {
        Self { name, handle, upper: Cell::new(None), captured: None }
    }

    /// Its upper bound is still to be set.
    pub fn capturing(wildcard: Wildcard<'a>) -> Self {
        Self { captured: Some(wildcard), ..Self::new(Name { text: "?", span: Span::NONE }, Handle::NONE) }
    }

    pub fn lower(&self) -> Option<Ty<'a>> {
        match self.captured {
            Some(Wildcard::Super(&bound)) => Some(bound),
            _ => None,
        }
    }
}
