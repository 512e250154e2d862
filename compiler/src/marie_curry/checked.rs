//! A program that has passed the type checker: names are resolved, and every way out of a function is a `Return`.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::ast::{Exception, Infix, Name, Prefix};
use super::types::{Ty, Types};
use crate::contract::Goal;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VarId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LambdaId(pub usize);

/// What else shares the machine with the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Alone(Goal),
    /// Another language's program, which calls its functions and whose fault handler is in force.
    Imported,
    /// Later inputs of a REPL, which may assign any top-level variable.
    Interactive,
}

impl Setting {
    pub fn goal(self) -> Goal {
        match self {
            Self::Alone(goal) => goal,
            Self::Imported => Goal::Run,
            Self::Interactive => Goal::Evaluate,
        }
    }
}

pub struct Checked<'a> {
    pub setting: Setting,
    pub types: Types,
    pub variables: Vec<Variable<'a>>,
    /// In the order in which they start.
    pub lambdas: Vec<Lambda<'a>>,
    pub main: Block<'a>,
    /// The inputs of a REPL that have run already.
    pub earlier: Block<'a>,
    pub streams: StreamUses<'a>,
    /// The program's own variables that are in scope at its end.
    pub top_level: Vec<VarId>,
}

#[derive(Default)]
pub struct StreamUses<'a> {
    /// The operand of each `consume`.
    pub indices: Vec<&'a Expr<'a>>,
    /// The operand of each `hasMore`.
    pub watched: Vec<&'a Expr<'a>>,
    /// How many `streams` statements there are, with one in a loop or function counting as two.
    pub openings: usize,
}

/// A declaration, and all that the program does with it.
#[derive(Clone, Copy, Debug)]
pub struct Variable<'a> {
    pub name: Name<'a>,
    pub ty: Ty,
    /// It is outside every function and loop, so there is only ever one such variable.
    pub is_unique: bool,
    pub values: Values<'a>,
    /// A function inside the one that declares it names it.
    pub is_captured: bool,
    /// Its value may change while a closure has it.
    pub changes_after_capture: bool,
    /// Some read may come before every assignment.
    pub may_be_unassigned: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Values<'a> {
    None,
    /// A parameter that is never assigned.
    Argument,
    /// One assignment, which runs at most once for each run of the declaration.
    One(&'a Expr<'a>),
    Many,
}

/// A lambda whose body is just another lambda is merged with it, since applying the outer one has no effect.
#[derive(Clone, Debug, Default)]
pub struct Lambda<'a> {
    pub name: &'a str,
    pub params: Vec<VarId>,
    /// Its own type, then what is left of that after each argument.
    pub types: Vec<Ty>,
    pub body: Block<'a>,
    /// The variables from outside that it names, other than unique ones.
    pub free: IndexSet<VarId, FxBuildHasher>,
}

pub type Block<'a> = &'a [Statement<'a>];

#[derive(Clone, Copy, Debug)]
pub enum Statement<'a> {
    Declare(VarId),
    Assign(VarId, &'a Expr<'a>),
    Discard(&'a Expr<'a>),
    Print(&'a Expr<'a>),
    Streams(&'a Expr<'a>),
    Return(&'a Expr<'a>),
    Throw(Exception, Span),
    Block(Block<'a>),
    If(&'a Expr<'a>, Block<'a>, Block<'a>),
    While(&'a Expr<'a>, Block<'a>),
    Try(Block<'a>, &'a [(Exception, Block<'a>)]),
}

#[derive(Clone, Copy, Debug)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum ExprKind<'a> {
    Scalar(i64),
    Text(&'a str),
    EmptyList,
    Read {
        variable: VarId,
        is_assigned: bool,
    },
    Pair(&'a Expr<'a>, &'a Expr<'a>),
    Prefix(Prefix, &'a Expr<'a>),
    Infix(Infix, &'a Expr<'a>, &'a Expr<'a>),
    /// The callee is never an `Apply` itself.
    Apply(&'a Expr<'a>, &'a [&'a Expr<'a>]),
    Lambda(LambdaId),
}
