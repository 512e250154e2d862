//! A program as it is written.

use super::types::Ty;
use crate::ir::typed::{BinaryOp, Condition};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exception {
    NullPointer,
    StreamsNotInitialised,
    NotExistingStreamConsumption,
    ListEmpty,
    DivideByZero,
    Trap,
}

impl Exception {
    pub const ALL: [Self; 6] = [
        Self::NullPointer,
        Self::StreamsNotInitialised,
        Self::NotExistingStreamConsumption,
        Self::ListEmpty,
        Self::DivideByZero,
        Self::Trap,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::NullPointer => "NullPointerException",
            Self::StreamsNotInitialised => "StreamsNotInitialisedException",
            Self::NotExistingStreamConsumption => "NotExistingStreamConsumptionException",
            Self::ListEmpty => "ListEmptyException",
            Self::DivideByZero => "DivideByZeroException",
            Self::Trap => "TrapException",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        if name == "NotExistingStreamConsumption" {
            return Some(Self::NotExistingStreamConsumption);
        }
        Self::ALL.into_iter().find(|exception| exception.name() == name)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum StatementKind<'a> {
    /// Also the function form, whose value is a lambda.
    Declare(Ty, Name<'a>, Option<&'a Expr<'a>>),
    Assign(Name<'a>, &'a Expr<'a>),
    Expr(&'a Expr<'a>),
    Print(&'a Expr<'a>),
    Streams(&'a Expr<'a>),
    Return(&'a Expr<'a>),
    Throw(Exception),
    Block(Block<'a>),
    If(&'a Expr<'a>, Block<'a>, Option<Block<'a>>),
    While(&'a Expr<'a>, Block<'a>),
    Try(Block<'a>, &'a [(Exception, Block<'a>)]),
    Import(Name<'a>),
    /// An error node: text that did not parse, with the names in it, any of which it may have been meant to declare.
    Malformed(&'a [&'a str]),
}

#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    pub statements: &'a [Statement<'a>],
    /// The closing brace.
    pub end: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum ExprKind<'a> {
    /// An `int`, `bool`, `char`, `()` or `void`, as a number.
    Scalar(Ty, i64),
    Text(&'a str),
    EmptyList,
    Name(&'a str),
    Pair(&'a Expr<'a>, &'a Expr<'a>),
    Prefix(Prefix, &'a Expr<'a>),
    /// With the operator's own span.
    Infix(Infix, Span, &'a Expr<'a>, &'a Expr<'a>),
    Apply(&'a Expr<'a>, &'a [&'a Expr<'a>]),
    /// At least one parameter. That of `() -> …` has no name.
    Lambda(&'a [(Ty, Name<'a>)], Block<'a>),
    /// An error node, in place of a declared value that did not parse.
    Malformed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Negate,
    Not,
    Head,
    Tail,
    IsEmpty,
    First,
    Second,
    Consume,
    HasMore,
    Show,
}

impl Prefix {
    /// The operators that are spelled as names, so that a program can shadow them.
    pub const NAMED: [(&str, Self); 2] = [("hasMore", Self::HasMore), ("show", Self::Show)];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMED.into_iter().find(|&(spelling, _)| spelling == name).map(|(_, operator)| operator)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infix {
    Arithmetic(BinaryOp),
    Compare(Condition),
    Cons,
    And,
    Or,
}
