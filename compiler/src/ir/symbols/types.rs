//! Java's types.

use std::fmt;

use super::{Class, Primitive, TypeVariable};
use crate::library::KnownClass;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Ty<'a> {
    Void,
    Null,
    /// The type of something already reported. It fits everywhere, so that one fault gives one message.
    Error,
    Prim(Primitive),
    /// With an argument for each of [`Class::type_parameters`], or with none when it is raw.
    Class(&'a Class<'a>, &'a [Ty<'a>]),
    Array(&'a Ty<'a>),
    Var(&'a TypeVariable<'a>),
    Wildcard(Wildcard<'a>),
    /// Its first part is its erasure.
    Intersection(&'a [Ty<'a>]),
    /// A type argument that is being inferred.
    Infer(u32),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Wildcard<'a> {
    Unbounded,
    Extends(&'a Ty<'a>),
    Super(&'a Ty<'a>),
}

impl<'a> Ty<'a> {
    pub const BOOLEAN: Self = Self::Prim(Primitive::Boolean);
    pub const CHAR: Self = Self::Prim(Primitive::Char);
    pub const INT: Self = Self::Prim(Primitive::Int);
    pub const LONG: Self = Self::Prim(Primitive::Long);
    pub const FLOAT: Self = Self::Prim(Primitive::Float);
    pub const DOUBLE: Self = Self::Prim(Primitive::Double);

    pub fn is_error(self) -> bool {
        matches!(self, Self::Error)
    }

    pub fn is_primitive(self) -> bool {
        matches!(self, Self::Prim(_))
    }

    pub fn is_reference(self) -> bool {
        !matches!(self, Self::Void | Self::Prim(_))
    }

    pub fn is_wildcard(self) -> bool {
        matches!(self, Self::Wildcard(_))
    }

    pub fn is_object(self) -> bool {
        self.class().is_some_and(Class::is_object)
    }

    /// Whether its class is that one of the library.
    pub fn is(self, known: KnownClass) -> bool {
        matches!(self, Self::Class(class, _) if class.is(known))
    }

    pub fn is_raw(self) -> bool {
        matches!(self, Self::Class(class, []) if !class.type_parameters.is_empty())
    }

    pub fn class(self) -> Option<&'a Class<'a>> {
        match self {
            Self::Class(class, _) => Some(class),
            _ => None,
        }
    }

    pub fn arguments(self) -> &'a [Ty<'a>] {
        match self {
            Self::Class(_, arguments) => arguments,
            _ => &[],
        }
    }

    /// The types that this one is directly made of.
    pub fn parts(self) -> &'a [Ty<'a>] {
        match self {
            Self::Class(_, parts) | Self::Intersection(parts) => parts,
            Self::Array(part) | Self::Wildcard(Wildcard::Extends(part) | Wildcard::Super(part)) => {
                std::slice::from_ref(part)
            }
            _ => &[],
        }
    }

    /// Whether `test` holds for this type or for any type in it.
    pub fn mentions(self, test: &impl Fn(Ty<'a>) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }

    pub fn has_captures(self) -> bool {
        self.mentions(&|part| matches!(part, Self::Var(variable) if variable.captured.is_some()))
    }

    /// The number of its dimensions.
    pub fn rank(self) -> usize {
        if let Self::Array(element) = self { 1 + element.rank() } else { 0 }
    }

    pub fn mentions_any(self, variables: &[&'a TypeVariable<'a>]) -> bool {
        self.mentions(&|ty| matches!(ty, Self::Var(variable) if variables.contains(&variable)))
    }
}

pub const PRIMITIVES: [Primitive; 8] = {
    use Primitive::*;
    [Boolean, Byte, Short, Char, Int, Long, Float, Double]
};

pub fn box_class(primitive: Primitive) -> KnownClass {
    match primitive {
        Primitive::Boolean => KnownClass::Boolean,
        Primitive::Byte => KnownClass::Byte,
        Primitive::Short => KnownClass::Short,
        Primitive::Char => KnownClass::Character,
        Primitive::Int => KnownClass::Integer,
        Primitive::Long => KnownClass::Long,
        Primitive::Float => KnownClass::Float,
        Primitive::Double => KnownClass::Double,
    }
}

/// Whether `from` is `to` or converts to it without a cast.
pub fn widens(from: Primitive, to: Primitive) -> bool {
    use Primitive::*;
    match (from, to) {
        _ if from == to => true,
        (Boolean, _) | (_, Boolean | Char) | (Char, Byte | Short) => false,
        _ => (from as u8) < to as u8,
    }
}

/// The type in which arithmetic on `a` and `b` is done.
pub fn promoted(a: Primitive, b: Primitive) -> Primitive {
    let wide = [Primitive::Double, Primitive::Float, Primitive::Long];
    wide.into_iter().find(|&wide| a == wide || b == wide).unwrap_or(Primitive::Int)
}

pub fn is_integral(primitive: Primitive) -> bool {
    widens(primitive, Primitive::Long)
}

/// Types as a list for a message.
pub fn joined<'a>(types: impl IntoIterator<Item = Ty<'a>>, separator: &str) -> String {
    types.into_iter().map(|ty| ty.to_string()).collect::<Vec<_>>().join(separator)
}

impl fmt::Display for Ty<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Void => f.write_str("void"),
            Self::Null => f.write_str("null"),
            Self::Error | Self::Infer(_) | Self::Wildcard(Wildcard::Unbounded) => f.write_str("?"),
            Self::Prim(primitive) => f.write_str(primitive.keyword()),
            Self::Class(class, arguments) => match &arguments[..arguments.len().min(class.own_parameters().len())] {
                [] => write!(f, "{class}"),
                own => write!(f, "{class}<{}>", joined(own.iter().copied(), ", ")),
            },
            Self::Array(element) => write!(f, "{element}[]"),
            Self::Var(variable) => match variable.captured {
                Some(wildcard) => write!(f, "capture of {}", Self::Wildcard(wildcard)),
                None => f.write_str(variable.name.text),
            },
            Self::Wildcard(Wildcard::Extends(bound)) => write!(f, "? extends {bound}"),
            Self::Wildcard(Wildcard::Super(bound)) => write!(f, "? super {bound}"),
            Self::Intersection(parts) => f.write_str(&joined(parts.iter().copied(), " & ")),
        }
    }
}
