//! Statements.

use super::{Class, Expr, Modifiers, Name, Parameter, Type, Variables, godiva, mocca};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Block<'a> {
    pub statements: &'a [Stmt<'a>],
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stmt<'a> {
    pub kind: StmtKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StmtKind<'a> {
    Empty,
    Block(Block<'a>),
    Variables(&'a Variables<'a>),
    Class(&'a Class<'a>),
    /// In Godiva any expression; in Java one that the language allows as a statement.
    Expr(&'a Expr<'a>),
    /// `this(…)` or `super(…)`, wherever it is written.
    ConstructorCall(&'a ConstructorCall<'a>),
    If {
        condition: &'a Expr<'a>,
        then: &'a Stmt<'a>,
        otherwise: Option<&'a Stmt<'a>>,
    },
    While {
        condition: &'a Expr<'a>,
        body: &'a Stmt<'a>,
    },
    DoWhile {
        body: &'a Stmt<'a>,
        condition: &'a Expr<'a>,
    },
    For(&'a For<'a>),
    ForEach(&'a ForEach<'a>),
    Switch(&'a Switch<'a>),
    Try(&'a Try<'a>),
    Labeled {
        label: Name<'a>,
        body: &'a Stmt<'a>,
    },
    Break(Option<Name<'a>>),
    Continue(Option<Name<'a>>),
    Return(Option<&'a Expr<'a>>),
    Yield(&'a Expr<'a>),
    Throw(&'a Expr<'a>),
    Assert {
        condition: &'a Expr<'a>,
        message: Option<&'a Expr<'a>>,
    },
    Synchronized {
        lock: &'a Expr<'a>,
        body: Block<'a>,
    },
    Godiva(&'a godiva::Stmt<'a>),
    Mocca(&'a mocca::Stmt<'a>),
    /// Text that the parser skipped, and has reported.
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConstructorCall<'a> {
    pub is_super: bool,
    /// As in `outer.super(…)`.
    pub outer: Option<&'a Expr<'a>>,
    pub type_arguments: &'a [Type<'a>],
    pub arguments: &'a [Expr<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct For<'a> {
    /// One declaration, or any number of expression statements.
    pub init: &'a [Stmt<'a>],
    pub condition: Option<&'a Expr<'a>>,
    pub update: &'a [Expr<'a>],
    pub body: &'a Stmt<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ForEach<'a> {
    pub variable: Parameter<'a>,
    pub iterable: &'a Expr<'a>,
    pub body: &'a Stmt<'a>,
}

/// A `switch` statement or expression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Switch<'a> {
    pub selector: &'a Expr<'a>,
    pub cases: &'a [Case<'a>],
    /// Whether its cases are written with `->`, and so do not fall through.
    pub arrows: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case<'a> {
    /// Empty for `default`.
    pub labels: &'a [Expr<'a>],
    /// After `->`, one statement: a bare expression is a `Yield` in a `switch` expression, else an `Expr`.
    pub body: &'a [Stmt<'a>],
    /// From `case` or `default` to the `:` or `->`.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Try<'a> {
    pub resources: &'a [Resource<'a>],
    pub body: Block<'a>,
    pub catches: &'a [Catch<'a>],
    pub finally: Option<Block<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resource<'a> {
    /// One variable, with an initialiser.
    Declared(&'a Variables<'a>),
    Existing(&'a Expr<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Catch<'a> {
    pub modifiers: Modifiers<'a>,
    pub types: &'a [Type<'a>],
    pub name: Name<'a>,
    pub body: Block<'a>,
}
