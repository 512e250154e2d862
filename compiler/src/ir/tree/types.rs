//! Types as they are written. Annotations inside a type are not kept.

use super::Name;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TypeKind<'a> {
    Void,
    Primitive(Primitive),
    /// `Map.Entry<K, V>`; never empty. Godiva's `list`, `set`, `table`, `string` and `bigint` are such names too.
    Named(&'a [TypeSegment<'a>]),
    Array(&'a Type<'a>),
    /// Only among type arguments.
    Wildcard(Wildcard<'a>),
    /// `var`, or a type that is left out: a lambda parameter's, or in Godiva a method's result.
    Inferred,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

impl Primitive {
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Boolean => "boolean",
            Self::Byte => "byte",
            Self::Short => "short",
            Self::Char => "char",
            Self::Int => "int",
            Self::Long => "long",
            Self::Float => "float",
            Self::Double => "double",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TypeSegment<'a> {
    pub name: Name<'a>,
    /// An empty list is the diamond, `<>`.
    pub arguments: Option<&'a [Type<'a>]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wildcard<'a> {
    Unbounded,
    Extends(&'a Type<'a>),
    Super(&'a Type<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TypeParameter<'a> {
    pub name: Name<'a>,
    pub bounds: &'a [Type<'a>],
}

impl<'a> Type<'a> {
    /// The name, if the type is one identifier and no more.
    pub fn simple_name(&self) -> Option<Name<'a>> {
        match self.kind {
            TypeKind::Named([TypeSegment { name, arguments: None }]) => Some(*name),
            _ => None,
        }
    }
}
