//! Goal-directed evaluation: what a node may do besides completing once, and the making of such nodes.
//!
//! Code that can backtrack or leaves a choice is *open*. It can be an operand of anything, so code that builds an
//! expression need not know of it. A *bound* closes it: backtracking stops there, and choices are resumed or dropped.

use super::{Builder, Callee, Expr, Kind, Type};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Backtracking {
    /// Whether it can backtrack, or leaves a choice, outside its own bounds.
    pub is_open: bool,
    /// Whether it leaves a choice, and so may complete again.
    pub generates: bool,
    /// Whether it has any node of backtracking, within a bound or not.
    pub is_present: bool,
}

impl Backtracking {
    const FAILS: Self = Self { is_open: true, generates: false, is_present: true };
    const GENERATES: Self = Self { is_open: true, generates: true, is_present: true };

    pub(super) fn of(kind: &Kind<'_>) -> Self {
        let mut found = match kind {
            Kind::Const(_) => return Self::default(),
            Kind::First(_, outside) | Kind::Every(_, outside) => {
                return Self { is_present: true, ..outside.backtracking };
            }
            Kind::Backtrack | Kind::FallibleCall { .. } => Self::FAILS,
            Kind::Choice(_) | Kind::Alternatives(_) => Self::GENERATES,
            _ => Self::default(),
        };
        kind.for_each_child(|child| {
            found.is_open |= child.backtracking.is_open;
            found.generates |= child.backtracking.generates;
            found.is_present |= child.backtracking.is_present;
        });
        found
    }
}

impl<'a> Builder<'a> {
    pub fn backtrack(self) -> Expr<'a> {
        self.node(Type::Void, Kind::Backtrack)
    }

    pub fn backtrack_if(self, condition: Expr<'a>) -> Expr<'a> {
        self.if_then(condition, self.backtrack())
    }

    pub fn backtrack_unless(self, condition: Expr<'a>) -> Expr<'a> {
        self.backtrack_if(self.not(condition))
    }

    pub fn fallible_call(self, callee: impl Into<(Callee, Type)>, args: &[Expr<'a>]) -> Expr<'a> {
        let (callee, result) = callee.into();
        self.node(result, Kind::FallibleCall { callee, args: self.arena.alloc_slice_copy(args) })
    }

    pub fn choice(self, resume: Expr<'a>) -> Expr<'a> {
        self.node(Type::Void, Kind::Choice(resume))
    }

    pub fn alternatives(self, branches: &[Expr<'a>]) -> Expr<'a> {
        self.node(Type::Void, Kind::Alternatives(self.arena.alloc_slice_copy(branches)))
    }

    /// The first result of `code`, or else `fallback`.
    pub fn first_or(self, ty: Type, code: Expr<'a>, fallback: Expr<'a>) -> Expr<'a> {
        if code.backtracking.is_open { self.node(ty, Kind::First(code, fallback)) } else { code }
    }

    /// At most one result of `code`.
    pub fn at_most_once(self, code: Expr<'a>) -> Expr<'a> {
        if code.backtracking.generates { self.first_or(code.ty, code, self.backtrack()) } else { code }
    }

    /// Runs `code` to its first result, and goes on whether or not it has one.
    pub fn attempt(self, code: Expr<'a>) -> Expr<'a> {
        if code.backtracking.is_open { self.first_or(Type::Void, code, self.nothing()) } else { code }
    }

    /// Runs `code` to its first result, and makes the function fail if it has none.
    pub fn or_fail(self, code: Expr<'a>) -> Expr<'a> {
        if code.backtracking.is_open { self.first_or(Type::Void, code, self.fail()) } else { code }
    }

    pub fn every(self, results: Expr<'a>, body: Expr<'a>) -> Expr<'a> {
        self.node(Type::Void, Kind::Every(results, body))
    }

    /// Runs `code` through all its results.
    pub fn exhaust(self, code: Expr<'a>) -> Expr<'a> {
        if code.backtracking.is_open { self.every(code, self.nothing()) } else { code }
    }
}
