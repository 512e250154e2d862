//! Files, classes, members and type variables. They live in the arena and are compared by address.

use std::cell::{Cell, OnceCell};
use std::fmt;
use std::hash::{Hash, Hasher};

use super::{Primitive, Ty, Wildcard};
use crate::ir::tree::{self, ClassKind, Flags, Name};
use crate::source::{Origin, SourceFile};
use crate::syntax::Dialect;

macro_rules! compare_by_address {
    ($($symbol:ident)*) => {$(
        impl PartialEq for $symbol<'_> {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self, other)
            }
        }

        impl Eq for $symbol<'_> {}

        impl Hash for $symbol<'_> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                std::ptr::hash(self, state);
            }
        }
    )*};
}

compare_by_address!(Source Class Method Field TypeVariable);

/// The name of every constructor.
pub(crate) const CONSTRUCTOR: &str = "<init>";

pub(crate) struct Source<'a> {
    pub file: SourceFile<'a>,
    pub tree: &'a tree::File<'a>,
    pub dialect: Dialect,
    pub package: &'a str,
    /// In source order.
    pub classes: Cell<&'a [&'a Class<'a>]>,
}

impl Source<'_> {
    pub fn is_library(&self) -> bool {
        self.file.origin == Origin::Library
    }

    /// Whether code here may use what has package access in `other`. The library counts as one package.
    pub fn shares_package(&self, other: &Self) -> bool {
        self.is_library() == other.is_library() && (self.is_library() || self.package == other.package)
    }
}

/// The type names that are visible at some place: a chain of declarations, and then the file's.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub source: &'a Source<'a>,
    pub innermost: Option<&'a (ScopeEntry<'a>, Scope<'a>)>,
}

#[derive(Clone, Copy)]
pub(crate) enum ScopeEntry<'a> {
    /// A class's member types and type parameters.
    Body(&'a Class<'a>),
    TypeParameters(&'a [&'a TypeVariable<'a>]),
    LocalClass(&'a Class<'a>),
    /// Type variables from further out cannot be used.
    Static,
}

impl<'a> Scope<'a> {
    /// From the inside out.
    pub fn entries(self) -> impl Iterator<Item = ScopeEntry<'a>> {
        std::iter::successors(self.innermost, |link| link.1.innermost).map(|link| link.0)
    }
}

pub(crate) struct TypeVariable<'a> {
    pub name: &'a str,
    pub written_bounds: &'a [tree::Type<'a>],
    pub scope: Cell<Option<Scope<'a>>>,
    pub upper: Cell<Option<Ty<'a>>>,
    /// The wildcard that it stands for, if it was made by capture.
    pub captured: Option<Wildcard<'a>>,
}

impl<'a> TypeVariable<'a> {
    pub fn lower(&self) -> Option<Ty<'a>> {
        match self.captured {
            Some(Wildcard::Super(&bound)) => Some(bound),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Nesting {
    TopLevel,
    Member,
    Local,
    Anonymous,
}

pub(crate) struct Class<'a> {
    pub tree: &'a tree::Class<'a>,
    /// With those that are implied. A nested class is static if it has no enclosing instance.
    pub flags: Flags,
    pub nesting: Nesting,
    pub outer: Option<&'a Class<'a>>,
    /// The scope around the declaration.
    pub scope: Scope<'a>,
    /// Its own, followed for an inner member class by those of its outer class.
    pub type_parameters: &'a [&'a TypeVariable<'a>],
    /// The primitive type that it is the box of.
    pub unboxed: Option<Primitive>,
    /// What tells a local or anonymous class from its namesakes in its binary name.
    pub number: Cell<u32>,
    pub(super) lazy: LazyParts<'a>,
}

#[derive(Default)]
pub(super) struct LazyParts<'a> {
    pub body_scope: OnceCell<Scope<'a>>,
    pub resolving_supers: Cell<bool>,
    pub has_subclass: Cell<bool>,
    pub has_unknown_super: Cell<bool>,
    pub is_too_deep: Cell<bool>,
    pub supers: OnceCell<&'a [Ty<'a>]>,
    pub written_supers: Cell<&'a [Option<Ty<'a>>]>,
    pub ancestors: OnceCell<&'a [Ty<'a>]>,
    pub nested: OnceCell<&'a [&'a Class<'a>]>,
    pub fields: OnceCell<&'a [&'a Field<'a>]>,
    pub methods: OnceCell<&'a [&'a Method<'a>]>,
    pub functional_method: OnceCell<Option<&'a Method<'a>>>,
}

impl<'a> Class<'a> {
    /// Empty for an anonymous class.
    pub fn name(&self) -> &'a str {
        self.tree.name.text
    }

    pub fn source(&self) -> &'a Source<'a> {
        self.scope.source
    }

    pub fn is_library(&self) -> bool {
        self.source().is_library()
    }

    /// Whether it is the library's top-level class of that package and name.
    pub fn is(&self, package: &str, name: &str) -> bool {
        self.name() == name && self.outer.is_none() && self.source().package == package && self.is_library()
    }

    pub fn is_object(&self) -> bool {
        self.is("java.lang", "Object")
    }

    pub fn is_interface(&self) -> bool {
        matches!(self.tree.kind, ClassKind::Interface | ClassKind::Annotation)
    }

    pub fn is_enum(&self) -> bool {
        self.tree.kind == ClassKind::Enum
    }

    pub fn is_record(&self) -> bool {
        self.tree.kind == ClassKind::Record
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
        &self.type_parameters[..self.tree.type_parameters.len()]
    }

    pub fn raw(&'a self) -> Ty<'a> {
        Ty::Class(self, &[])
    }

    /// As in `p.Outer$Inner` and `Outer$1`.
    pub fn binary_name(&self) -> String {
        match (self.outer, self.source().package) {
            (None, "") => self.name().to_owned(),
            (None, package) => format!("{package}.{}", self.name()),
            (Some(outer), _) if self.nesting == Nesting::Member => format!("{}${}", outer.binary_name(), self.name()),
            (Some(outer), _) => format!("{}${}{}", outer.binary_name(), self.number.get(), self.name()),
        }
    }
}

impl fmt::Display for Class<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.lazy.supers.get().and_then(|supers| supers.last()) {
            Some(parent) if self.nesting == Nesting::Anonymous => write!(f, "anonymous {parent}"),
            _ => f.write_str(self.name()),
        }
    }
}

/// Where the code of a method comes from.
#[derive(Clone, Copy)]
pub(crate) enum Definition<'a> {
    Written(&'a tree::Method<'a>),
    /// The default one, or a record's canonical one.
    ImplicitConstructor,
    Accessor(&'a Field<'a>),
    RecordEquals,
    RecordHashCode,
    RecordToString,
    EnumValues,
    EnumValueOf,
}

pub(crate) struct Method<'a> {
    pub name: Name<'a>,
    pub owner: &'a Class<'a>,
    /// With those that are implied.
    pub flags: Flags,
    pub definition: Definition<'a>,
    pub(super) signature: OnceCell<&'a Signature<'a>>,
    pub result: OnceCell<Ty<'a>>,
}

pub(crate) struct Signature<'a> {
    pub type_parameters: &'a [&'a TypeVariable<'a>],
    pub parameters: &'a [Ty<'a>],
    /// The scope of the method's body.
    pub scope: Scope<'a>,
    pub(super) throws: OnceCell<&'a [Ty<'a>]>,
}

impl<'a> Method<'a> {
    pub fn tree(&self) -> Option<&'a tree::Method<'a>> {
        match self.definition {
            Definition::Written(tree) => Some(tree),
            _ => None,
        }
    }

    /// Its parameters as they are written, which for some constructors of a record is in the record's header.
    pub fn written_parameters(&self) -> &'a [tree::Parameter<'a>] {
        match self.definition {
            Definition::Written(tree) if tree.kind != tree::MethodKind::CompactConstructor => tree.parameters,
            Definition::Written(_) | Definition::ImplicitConstructor => self.owner.tree.components,
            _ => &[],
        }
    }

    pub fn arity(&self) -> usize {
        match self.definition {
            Definition::RecordEquals | Definition::EnumValueOf => 1,
            _ => self.written_parameters().len(),
        }
    }

    pub fn is_variadic(&self) -> bool {
        self.written_parameters().last().is_some_and(|last| last.variadic)
    }

    /// Whether a call can have that many arguments.
    pub fn accepts(&self, count: usize) -> bool {
        count == self.arity() || self.is_variadic() && count + 1 >= self.arity()
    }

    pub fn is_constructor(&self) -> bool {
        self.name.text == CONSTRUCTOR
    }

    pub fn is_static(&self) -> bool {
        self.flags.has(Flags::STATIC)
    }

    pub fn is_abstract(&self) -> bool {
        self.flags.has(Flags::ABSTRACT)
    }

    pub fn is_private(&self) -> bool {
        self.flags.has(Flags::PRIVATE)
    }

    /// The name by which a message calls it.
    pub fn shown_name(&self) -> &'a str {
        if self.is_constructor() { self.owner.name() } else { self.name.text }
    }
}

pub(crate) struct Field<'a> {
    pub name: Name<'a>,
    pub owner: &'a Class<'a>,
    /// With those that are implied.
    pub flags: Flags,
    pub declaration: FieldDeclaration<'a>,
    pub ty: OnceCell<Ty<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) enum FieldDeclaration<'a> {
    Variable(&'a tree::Declarator<'a>),
    Component(&'a tree::Parameter<'a>),
    /// With its ordinal.
    EnumConstant(i32),
}

impl<'a> Field<'a> {
    pub fn is_static(&self) -> bool {
        self.flags.has(Flags::STATIC)
    }

    pub fn is_final(&self) -> bool {
        self.flags.has(Flags::FINAL)
    }

    /// Whether its class's initialisers may give it a value.
    pub fn has_initial_code(&self) -> bool {
        let FieldDeclaration::Variable(declarator) = self.declaration else { return false };
        crate::godiva::has_initial_code(self.owner, declarator)
    }

    pub fn initializer(&self) -> Option<&'a tree::Expr<'a>> {
        match self.declaration {
            FieldDeclaration::Variable(declarator) => declarator.initializer,
            _ => None,
        }
    }
}

/// The string argument of an annotation by which the library speaks to the compiler.
pub(crate) fn annotation_text(modifiers: &tree::Modifiers<'_>, name: &str) -> Option<String> {
    let (_, tree::AnnotationValue::Expr(value)) = modifiers.annotation(name)?.arguments.first()? else { return None };
    let tree::ExprKind::Literal(tree::Literal::String(text)) = value.kind else { return None };
    Some(String::from_utf16_lossy(text))
}
