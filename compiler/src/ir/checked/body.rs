//! Whole bodies, and their variables.

use std::cell::Cell;

use super::{Expr, Stmt};
use crate::ir::symbols::{Class, Constant, Field, Method, Name, Ty, compare_by_identity};
use crate::source::Span;

/// Code of a class that is checked, and lowered, as one piece.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Routine<'a> {
    Method(&'a Method<'a>),
    StaticInitializers(&'a Class<'a>),
    /// Unless they are part of the class's one constructor.
    InstanceInitializers(&'a Class<'a>),
    /// A static field of the library that is initialised by itself.
    FieldInitializer(&'a Field<'a>),
}

impl<'a> Routine<'a> {
    pub fn class(self) -> &'a Class<'a> {
        match self {
            Self::Method(method) => method.owner,
            Self::StaticInitializers(class) | Self::InstanceInitializers(class) => class,
            Self::FieldInitializer(field) => field.owner,
        }
    }

    pub fn method(self) -> Option<&'a Method<'a>> {
        if let Self::Method(method) = self { Some(method) } else { None }
    }

    pub fn is_static(self) -> bool {
        match self {
            Self::Method(method) => method.is_static(),
            Self::StaticInitializers(_) | Self::FieldInitializer(_) => true,
            Self::InstanceInitializers(_) => false,
        }
    }

    /// Where an error of the whole is shown.
    pub fn span(self) -> Span {
        match self {
            Self::Method(method) => method.name.span,
            Self::StaticInitializers(class) | Self::InstanceInitializers(class) => class.name.span,
            Self::FieldInitializer(field) => field.name.span,
        }
    }

    /// As a stack trace shows it.
    pub fn name(self) -> String {
        let member = match self {
            Self::Method(method) => method.name.text,
            Self::InstanceInitializers(_) => "<init>",
            Self::StaticInitializers(_) | Self::FieldInitializer(_) => "<clinit>",
        };
        let mut name = self.class().binary_name();
        name.extend([".", member]);
        name
    }
}

/// A routine that has been checked.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub routine: Routine<'a>,
    pub body: Body<'a>,
    /// The final fields without an initialiser that it answers for.
    pub blank_fields: &'a [&'a Field<'a>],
}

/// The code of a routine or a lambda.
#[derive(Clone, Copy)]
pub struct Body<'a> {
    pub parameters: &'a [&'a Variable<'a>],
    pub code: Stmt<'a>,
    pub result: Ty<'a>,
    /// The checked exceptions that may leave it; `None` allows all.
    pub throws: Option<&'a [Ty<'a>]>,
    /// How many bodies enclose it.
    pub depth: u32,
    /// Whether it has an error that has been reported, so that some of its code may be missing.
    pub has_errors: bool,
}

/// A local or anonymous class.
#[derive(Clone, Copy)]
pub struct LocalClass<'a> {
    pub class: &'a Class<'a>,
    /// With those of the classes nested in it.
    pub members: &'a [&'a Member<'a>],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    /// A parameter, a pattern's variable, or a local that is declared with a value.
    Initialized,
    /// A local that is declared without one.
    Blank,
    /// It is not in the source, and names a value for the node that binds it.
    StandIn,
}

pub struct Variable<'a> {
    pub name: Name<'a>,
    pub ty: Ty<'a>,
    pub kind: VariableKind,
    pub is_final: bool,
    /// That of the body which declares it. A body of a greater depth captures it.
    pub depth: u32,
    /// The class whose code declares it.
    pub class: &'a Class<'a>,
    pub constant: Cell<Option<Constant<'a>>>,
    /// Whether any code names it.
    pub is_used: Cell<bool>,
}

compare_by_identity!(Variable);

/// Gives a variable its value.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub variable: &'a Variable<'a>,
    pub value: &'a Expr<'a>,
}
