//! Methods, constructors and fields.

use std::cell::OnceCell;

use super::{Annotation, Class, Constant, Flags, Handle, Name, Ty, TypeVariable};

compare_by_identity!(Method Field);

/// The name of every constructor.
pub const CONSTRUCTOR: &str = "<init>";

/// Where the code of a method comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Definition<'a> {
    /// From its supplier, unless it is abstract or native.
    Declared,
    /// The default one, or a record's canonical one.
    ImplicitConstructor,
    Accessor(&'a Field<'a>),
    RecordEquals,
    RecordHashCode,
    RecordToString,
    EnumValues,
    EnumValueOf,
}

pub struct Method<'a> {
    pub name: Name<'a>,
    pub owner: &'a Class<'a>,
    /// With those that are implied.
    pub flags: Flags,
    pub definition: Definition<'a>,
    pub arity: usize,
    pub is_variadic: bool,
    pub handle: Handle,
    pub parts: MethodParts<'a>,
}

/// What is found out on demand. Each part may load classes, so each is asked for by itself.
#[derive(Default)]
pub struct MethodParts<'a> {
    pub signature: OnceCell<&'a Signature<'a>>,
    pub result: OnceCell<Ty<'a>>,
    pub throws: OnceCell<&'a [Ty<'a>]>,
    pub annotations: OnceCell<&'a [Annotation<'a>]>,
    pub parameter_annotations: OnceCell<&'a [&'a [Annotation<'a>]]>,
}

pub struct Signature<'a> {
    pub type_parameters: &'a [&'a TypeVariable<'a>],
    pub parameters: &'a [Ty<'a>],
    /// Empty if they are not known.
    pub parameter_names: &'a [Name<'a>],
}

impl<'a> Method<'a> {
    /// Whether a call can have that many arguments.
    pub fn accepts(&self, count: usize) -> bool {
        count == self.arity || self.is_variadic && count + 1 >= self.arity
    }

    /// The number of values that a call passes, the receiver included.
    pub fn operand_count(&self) -> usize {
        self.arity + usize::from(!self.is_static())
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

    pub fn is_overridable(&self) -> bool {
        !self.flags.has(Flags::STATIC | Flags::PRIVATE | Flags::FINAL)
            && !self.owner.is_final()
            && !self.is_constructor()
    }

    /// The name by which a message calls it.
    pub fn shown_name(&self) -> &'a str {
        if self.is_constructor() { self.owner.name.text } else { self.name.text }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FieldKind {
    Variable,
    /// A record's.
    Component,
    /// Its position is its ordinal.
    EnumConstant,
}

pub struct Field<'a> {
    pub name: Name<'a>,
    pub owner: &'a Class<'a>,
    /// With those that are implied.
    pub flags: Flags,
    pub kind: FieldKind,
    /// Among its class's fields, in the order of their declaration.
    pub position: u32,
    /// Whether its declaration gives it a value.
    pub has_initializer: bool,
    pub handle: Handle,
    pub parts: FieldParts<'a>,
}

/// What is found out on demand.
#[derive(Default)]
pub struct FieldParts<'a> {
    pub ty: OnceCell<Ty<'a>>,
    /// Its value, if it is a constant variable. Such a field needs no storage.
    pub constant: OnceCell<Option<Constant<'a>>>,
    pub annotations: OnceCell<&'a [Annotation<'a>]>,
}

impl Field<'_> {
    pub fn is_static(&self) -> bool {
        self.flags.has(Flags::STATIC)
    }

    pub fn is_final(&self) -> bool {
        self.flags.has(Flags::FINAL)
    }

    pub fn ordinal(&self) -> Option<i32> {
        (self.kind == FieldKind::EnumConstant).then_some(self.position as i32)
    }
}
