//! Types as they are written. Annotations inside a type are not kept.

use std::fmt;

use super::{Name, Primitive};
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

/// As Java source.
impl fmt::Display for Type<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            TypeKind::Void => f.write_str("void"),
            TypeKind::Inferred => f.write_str("var"),
            TypeKind::Primitive(primitive) => f.write_str(primitive.keyword()),
            TypeKind::Array(element) => write!(f, "{element}[]"),
            TypeKind::Wildcard(Wildcard::Unbounded) => f.write_str("?"),
            TypeKind::Wildcard(Wildcard::Extends(bound)) => write!(f, "? extends {bound}"),
            TypeKind::Wildcard(Wildcard::Super(bound)) => write!(f, "? super {bound}"),
            TypeKind::Named(segments) => write_separated(f, segments, "."),
        }
    }
}

impl fmt::Display for TypeSegment<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name.text)?;
        let Some(arguments) = self.arguments else { return Ok(()) };
        f.write_str("<")?;
        write_separated(f, arguments, ", ")?;
        f.write_str(">")
    }
}

fn write_separated(f: &mut fmt::Formatter<'_>, items: &[impl fmt::Display], separator: &str) -> fmt::Result {
    items.iter().enumerate().try_for_each(|(index, item)| write!(f, "{}{item}", if index > 0 { separator } else { "" }))
}
