//! Statements.

use super::{Binding, Expr, LocalClass, Variable, godiva};
use crate::ir::symbols::{Class, Field, Name, Ty};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Stmt<'a> {
    pub kind: StmtKind<'a>,
    pub span: Span,
    /// Whether it can complete normally, if it is reached. The scope of pattern variables depends on that.
    pub completes: bool,
}

/// What a jump names a statement by. It is unique within a member and all that is nested in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Target(pub u32);

/// A statement whose expression fails has no further effect, except that a `return`, or the call of another
/// constructor, makes its function fail, and a `yield` its `switch`.
#[derive(Clone, Copy)]
pub enum StmtKind<'a> {
    Empty,
    /// Has been reported.
    Error,
    Block(&'a [Stmt<'a>]),
    Declare(&'a [Declaration<'a>]),
    Class(LocalClass<'a>),
    Expr(&'a Expr<'a>),
    If {
        condition: &'a Expr<'a>,
        then: &'a Stmt<'a>,
        otherwise: Option<&'a Stmt<'a>>,
    },
    Loop(&'a Loop<'a>),
    ForEach(&'a ForEach<'a>),
    Switch(&'a Switch<'a>),
    Try(&'a Try<'a>),
    Labeled {
        label: Name<'a>,
        target: Target,
        body: &'a Stmt<'a>,
    },
    Break(Target),
    Continue(Target),
    /// In a function without a result, the value is only evaluated.
    Return(Option<&'a Expr<'a>>),
    Yield(Target, &'a Expr<'a>),
    Throw(&'a Expr<'a>),
    /// It is never run.
    Assert {
        condition: &'a Expr<'a>,
        message: Option<&'a Expr<'a>>,
    },
    Synchronized {
        lock: &'a Expr<'a>,
        body: &'a Stmt<'a>,
    },
    /// `this(…)`, or `super(…)` for each superclass, written or implied.
    ConstructorCalls(&'a [ConstructorCall<'a>]),
    /// A class's field initialisers and initialiser blocks, each of which must complete.
    Initializers(&'a [Stmt<'a>]),
    /// Runs the instance initialisers that the class's constructors share.
    SharedInitializers(&'a Class<'a>),
    /// Gives a field of `this`, or a static one, its first value.
    InitializeField(&'a Field<'a>, &'a Expr<'a>),
    Extension(&'a godiva::Stmt<'a>),
}

/// A variable that its own initialiser names is declared twice, first without that.
#[derive(Clone, Copy)]
pub struct Declaration<'a> {
    pub variable: &'a Variable<'a>,
    pub value: Option<&'a Expr<'a>>,
}

/// `while`, `do` and `for`.
#[derive(Clone, Copy)]
pub struct Loop<'a> {
    pub target: Target,
    pub init: &'a [Stmt<'a>],
    pub condition: Option<&'a Expr<'a>>,
    pub body: Stmt<'a>,
    pub update: &'a [Stmt<'a>],
    pub tests_first: bool,
}

#[derive(Clone, Copy)]
pub struct ForEach<'a> {
    pub target: Target,
    pub elements: Elements<'a>,
    /// The loop's variable, and its value in one round.
    pub current: Binding<'a>,
    pub body: Stmt<'a>,
}

#[derive(Clone, Copy)]
pub enum Elements<'a> {
    /// With the stand-in for the element of a round.
    Array(&'a Expr<'a>, &'a Variable<'a>),
    Iterated(Iteration<'a>),
}

/// A walk by an iterator or the like. The expression for the next element goes with it.
#[derive(Clone, Copy)]
pub struct Iteration<'a> {
    pub setup: &'a [Binding<'a>],
    pub has_next: &'a Expr<'a>,
}

#[derive(Clone, Copy)]
pub struct Switch<'a> {
    pub target: Target,
    pub selector: &'a Expr<'a>,
    pub subject: Subject,
    pub cases: &'a [Case<'a>],
    /// Whether its cases are written with `->`, and so do not fall through.
    pub arrows: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Number,
    Text,
    Enum,
    /// Has been reported.
    Invalid,
}

#[derive(Clone, Copy)]
pub struct Case<'a> {
    /// Each is a constant, or the field of an enum constant.
    pub labels: &'a [&'a Expr<'a>],
    pub is_default: bool,
    pub body: &'a [Stmt<'a>],
    pub span: Span,
}

#[derive(Clone, Copy)]
pub struct Try<'a> {
    pub resources: &'a [Resource<'a>],
    pub body: Stmt<'a>,
    pub catches: &'a [Catch<'a>],
    pub finally: Option<Stmt<'a>>,
}

#[derive(Clone, Copy)]
pub struct Resource<'a> {
    pub declaration: Option<Stmt<'a>>,
    /// The object, which `close` names by this stand-in.
    pub held: Binding<'a>,
    pub close: &'a Expr<'a>,
}

#[derive(Clone, Copy)]
pub struct Catch<'a> {
    pub types: &'a [(Ty<'a>, Span)],
    pub variable: &'a Variable<'a>,
    pub body: Stmt<'a>,
}

#[derive(Clone, Copy)]
pub struct ConstructorCall<'a> {
    pub class: &'a Class<'a>,
    /// The enclosing instance that the object needs as an instance of `class`.
    pub outer: Option<&'a Expr<'a>>,
    pub call: &'a Expr<'a>,
    /// Whether the constructor does nothing, so that the call is left out.
    pub is_idle: bool,
}

impl Switch<'_> {
    pub fn has_default(&self) -> bool {
        self.cases.iter().any(|case| case.is_default)
    }

    /// Whether a case can complete into what follows the `switch`.
    pub fn runs_off_its_end(&self) -> bool {
        let ending = if self.arrows { self.cases } else { &self.cases[self.cases.len().saturating_sub(1)..] };
        ending.iter().any(|case| sequence_completes(case.body))
    }
}

/// Whether a sequence of statements can complete normally.
pub fn sequence_completes(statements: &[Stmt<'_>]) -> bool {
    statements.iter().rfind(|statement| !matches!(statement.kind, StmtKind::Empty)).is_none_or(|last| last.completes)
}
