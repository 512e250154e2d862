//! `scan` statements, `pattern` methods and their regular expressions.

use super::Operand;
use crate::ir::checked::{self, Binding, Target, Variable};
use crate::ir::symbols::Method;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Scan<'a> {
    pub target: Target,
    pub subject: Operand<'a>,
    pub automaton: Automaton<'a>,
    pub rules: &'a [(Expression<'a>, Action<'a>)],
    pub otherwise: Option<Action<'a>>,
}

/// The fields of the library's `Scan` of the same names.
#[derive(Clone, Copy, Default)]
pub struct Automaton<'a> {
    pub columns: &'a [u16],
    pub rows: &'a [u16],
    pub row_shift: u32,
    pub line_start_state: u16,
}

#[derive(Clone, Copy)]
pub struct Pattern<'a> {
    /// What `fail` in an action names.
    pub target: Target,
    pub subject: &'a Variable<'a>,
    pub expression: Expression<'a>,
    /// What a match produces, from the stand-in for its text.
    pub result: Option<Binding<'a>>,
    pub otherwise: Option<Action<'a>>,
}

/// A whole regular expression.
#[derive(Clone, Copy)]
pub struct Expression<'a> {
    pub regex: Regex<'a>,
    pub group_count: u32,
}

#[derive(Clone, Copy)]
pub enum Regex<'a> {
    /// One character in these ascending ranges.
    Class(&'a [(char, char)]),
    LineStart,
    LineEnd,
    Sequence(&'a [Regex<'a>]),
    Alternatives(&'a [Regex<'a>]),
    Repeat(&'a Regex<'a>, Repetition),
    /// Captures what it matches, under its number.
    Group(u32, &'a Regex<'a>),
    /// `name()`.
    Call(&'a Method<'a>, Span),
    Action(&'a Action<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Repetition {
    pub min: u32,
    pub max: Option<u32>,
    pub lazy: bool,
}

#[derive(Clone, Copy)]
pub struct Action<'a> {
    /// `substring`, and the `Attempt` that has its captures. Each is made only if it is used.
    pub text: &'a Variable<'a>,
    pub captures: &'a Variable<'a>,
    pub body: checked::Stmt<'a>,
}

impl Regex<'_> {
    pub fn may_be_empty(&self) -> bool {
        match self {
            Self::Class(_) => false,
            Self::LineStart | Self::LineEnd | Self::Call(..) | Self::Action(_) => true,
            Self::Sequence(parts) => parts.iter().all(Self::may_be_empty),
            Self::Alternatives(branches) => branches.iter().any(Self::may_be_empty),
            Self::Repeat(inner, repetition) => repetition.min == 0 || inner.may_be_empty(),
            Self::Group(_, inner) => inner.may_be_empty(),
        }
    }
}
