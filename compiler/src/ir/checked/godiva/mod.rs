//! What Godiva adds to the checked tree.
//!
//! An operator that means one call of the library on its operands' types (`#`, a slice, arithmetic on a `bigint`) is
//! that call. The nodes here are for what steers evaluation, assigns, or takes more than a call.

mod matching;

pub use matching::*;

use super::{BinaryOp, Binding, Iteration, Target, Variable};
use crate::ir::checked;
use crate::ir::symbols::{Field, Name, Ty};
use crate::library::{KnownField, KnownMethod};

type Operand<'a> = &'a checked::Expr<'a>;

#[derive(Clone, Copy)]
pub enum Expr<'a> {
    /// The digits of a `bigint` that no `long` holds.
    BigInt(&'a str),
    /// What a variable of the node's type, which is one of Godiva's, starts as.
    Default,
    /// The first result of an initialiser, or else the second operand.
    OrElse([Operand<'a>; 2]),
    /// `table t[] = default`.
    TableWithDefault(Operand<'a>),

    /// Whether the operand succeeds as a condition.
    Truth(Operand<'a>),
    /// `true` each time that the operand succeeds as a condition.
    Require(Operand<'a>),
    /// `a && b`, unless both are Java's booleans.
    Conjunction([Operand<'a>; 2]),
    /// `a || b`, likewise. The operands are converted to the node's type.
    Disjunction([Operand<'a>; 2]),
    /// `a \ b`. The operands are converted to the node's type.
    Alternation(&'a [Operand<'a>]),
    /// Produces its right operand, or for `in` its left, or fails.
    Comparison(Comparison<'a>),

    /// `@` on an `int` or a `long`.
    Count(Operand<'a>),
    /// `@` on an array or a string.
    Elements(Operand<'a>),
    /// `@` on what is walked, with the next element.
    Iterate(Iteration<'a>, Operand<'a>),
    /// `@` on the call of a generator.
    AllResults(Operand<'a>),
    /// `{ }`: every result of each element, in a list, set or array of the node's type.
    Collect(&'a [Operand<'a>]),

    /// An operation that the library's `entry` chooses by the operands' values.
    Dynamic {
        op: Operator,
        entry: KnownMethod,
        operands: [Operand<'a>; 2],
    },
    /// `<?` or `>?` on two numbers, converted to the node's type, or on two strings.
    Extreme(Operator, [Operand<'a>; 2]),
    ElementWise(ElementWise<'a>),
    /// `op { elements }` on numbers of one primitive type.
    ReduceNumbers(Operator, &'a [Operand<'a>]),
    /// Juxtaposition of operands none of which is a string.
    Juxtaposition(&'a [Operand<'a>]),
    Expansion(Expansion<'a>),

    Slot(Slot<'a>),
    /// Assigns to a slot.
    Store([Operand<'a>; 2]),
    Update(Update<'a>),
    Swap(Swap<'a>),
    /// Declares a variable in the head of a `while`, and gives its value.
    Declare(Binding<'a>),

    RunTimeOverload(RunTimeOverload<'a>),
    /// A method of a dynamic value, which is the first operand.
    DynamicCall {
        name: Name<'a>,
        operands: &'a [Operand<'a>],
        generates: bool,
    },
    /// A function of a file in another language, by the numbers that Godiva's table of imports gives them.
    ForeignCall {
        name: Name<'a>,
        file: usize,
        function: usize,
        arguments: &'a [Operand<'a>],
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Java(BinaryOp),
    Minimum,
    Maximum,
}

impl Operator {
    pub const ADD: Self = Self::Java(BinaryOp::Add);
    pub const SUBTRACT: Self = Self::Java(BinaryOp::Subtract);
    pub const MULTIPLY: Self = Self::Java(BinaryOp::Multiply);
    pub const DIVIDE: Self = Self::Java(BinaryOp::Divide);

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Java(op) => op.symbol(),
            Self::Minimum => "<?",
            Self::Maximum => ">?",
        }
    }

    /// The constant by which the library knows it.
    pub fn code(self) -> KnownField {
        match self {
            Self::Minimum => KnownField::Minimum,
            Self::Maximum => KnownField::Maximum,
            Self::Java(BinaryOp::Subtract) => KnownField::Subtract,
            Self::Java(BinaryOp::Multiply) => KnownField::Multiply,
            Self::Java(BinaryOp::Divide) => KnownField::Divide,
            Self::Java(BinaryOp::Remainder) => KnownField::Remainder,
            Self::Java(BinaryOp::BitAnd) => KnownField::And,
            Self::Java(BinaryOp::BitXor) => KnownField::Xor,
            Self::Java(BinaryOp::BitOr) => KnownField::Or,
            Self::Java(BinaryOp::ShiftLeft) => KnownField::ShiftLeft,
            Self::Java(BinaryOp::ShiftRight) => KnownField::ShiftRight,
            Self::Java(BinaryOp::UnsignedShiftRight) => KnownField::UnsignedShiftRight,
            Self::Java(_) => KnownField::Add,
        }
    }

    /// What folding nothing gives, if it does not fail.
    pub fn identity(self) -> Option<i32> {
        match self {
            Self::ADD => Some(0),
            Self::MULTIPLY => Some(1),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Comparison<'a> {
    pub relation: Relation,
    pub test: Test<'a>,
    pub operands: [Operand<'a>; 2],
}

/// A comparison as it is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// One of Java's six operators.
    Plain(BinaryOp),
    In,
    /// `===`
    OneLevelEqual,
    /// `====`
    DeepEqual,
}

impl Relation {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Plain(op) => op.symbol(),
            Self::In => "in",
            Self::OneLevelEqual => "===",
            Self::DeepEqual => "====",
        }
    }
}

/// How a comparison is decided, given its operands' types.
#[derive(Clone, Copy)]
pub enum Test<'a> {
    /// By the machine, on the operands converted to this type.
    Direct(BinaryOp, Ty<'a>),
    /// A dynamic value beside `null`.
    Null(BinaryOp),
    Dynamic(BinaryOp),
    /// By the sign of a `compareTo`, on the operands converted to this type.
    Order(BinaryOp, KnownMethod, Ty<'a>),
    /// `==` or `!=` by value, on strings or else on dynamic values.
    Equality {
        is_text: bool,
        is_negated: bool,
    },
    Subset(BinaryOp),
    /// By this method of the container.
    Membership(KnownMethod),
    Likeness {
        is_deep: bool,
        has_literal: bool,
        is_negated: bool,
    },
}

/// An operation on corresponding elements of arrays.
#[derive(Clone, Copy)]
pub struct ElementWise<'a> {
    pub operands: &'a [Walked<'a>],
    /// One element of the result, from the stand-ins of the operands.
    pub element: Operand<'a>,
    pub sink: Sink<'a>,
}

#[derive(Clone, Copy)]
pub struct Walked<'a> {
    pub value: Operand<'a>,
    /// How many of its dimensions are walked.
    pub depth: usize,
    /// The stand-in for what is found there.
    pub element: &'a Variable<'a>,
}

/// What is done with the elements.
#[derive(Clone, Copy)]
pub enum Sink<'a> {
    /// They make a new array. If computing them has no effect, they may instead be computed where they are used.
    Collect { is_pure: bool },
    /// They replace those of the first operand.
    Overwrite,
    /// The node's element is the next total, from `total` and an element of the one operand. The first total is the
    /// identity, or if there is none, `start` computed from the first element.
    Fold { total: &'a Variable<'a>, start: Operand<'a>, has_identity: bool },
}

/// A construct that means other code: its bindings are evaluated, then `change`, then `result`.
#[derive(Clone, Copy)]
pub struct Expansion<'a> {
    pub of: Construct,
    pub bindings: &'a [Binding<'a>],
    pub change: Option<Operand<'a>>,
    pub result: Operand<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Construct {
    /// An operator that leaves its operands alone.
    Operation(Operator),
    /// One that changes a collection in place.
    Change,
    /// Juxtaposition with a string.
    Text,
    /// Whatever only needs an operand twice.
    Other,
}

/// A place that holds a dynamic value.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    pub kind: SlotKind<'a>,
    pub container: Operand<'a>,
    pub key: Option<Operand<'a>>,
}

#[derive(Clone, Copy)]
pub enum SlotKind<'a> {
    ListElement,
    TableEntry,
    TableDefault,
    DynamicElement,
    DynamicField(Name<'a>),
}

impl SlotKind<'_> {
    pub fn reading_can_fail(self) -> bool {
        !matches!(self, Self::DynamicField(_))
    }

    pub fn writing_can_fail(self) -> bool {
        matches!(self, Self::ListElement | Self::DynamicElement)
    }
}

/// `target op= operand`, `++`, `--` or `target .= member`, where Java's do not apply.
#[derive(Clone, Copy)]
pub struct Update<'a> {
    pub target: Operand<'a>,
    /// An operand that generates. It is evaluated before the target is read, so that this is read for each result.
    pub held: Option<Binding<'a>>,
    /// The stand-in for the target's value.
    pub old: &'a Variable<'a>,
    pub new: Operand<'a>,
    pub kind: UpdateKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UpdateKind {
    /// What is stored in a dynamic place is narrowed to fit it. Unless the operand `writes`, a table is searched once.
    Arithmetic {
        writes: bool,
        gives_old: bool,
    },
    Member,
    /// `new` changes the object and gives it, so nothing is stored.
    InPlace,
}

/// `a :=: b`.
#[derive(Clone, Copy)]
pub struct Swap<'a> {
    pub targets: [Operand<'a>; 2],
    /// For each target, the stand-in for its value, and that value converted for the other.
    pub outgoing: [Binding<'a>; 2],
}

/// A call whose overload the values of its arguments decide.
#[derive(Clone, Copy)]
pub struct RunTimeOverload<'a> {
    pub name: &'a str,
    pub arguments: &'a [Binding<'a>],
    /// The first that applies is taken.
    pub branches: &'a [Overload<'a>],
    /// Whether aggregates that none takes are walked.
    pub maps: bool,
}

#[derive(Clone, Copy)]
pub struct Overload<'a> {
    /// The dynamic arguments that must be of a certain type.
    pub tests: &'a [(&'a Variable<'a>, Ty<'a>)],
    /// It is converted to the type of the whole.
    pub call: Operand<'a>,
}

#[derive(Clone, Copy)]
pub enum Stmt<'a> {
    /// Every result of each operand.
    Suspend(&'a [Operand<'a>]),
    /// The function fails.
    Fail,
    /// `fail` in an action of a pattern, which backtracks.
    Reject(Target),
    /// A `while` that runs its body for each result of its head.
    Every {
        target: Target,
        head: Operand<'a>,
        body: checked::Stmt<'a>,
    },
    Scan(Scan<'a>),
    /// The whole body of a `pattern` method.
    Pattern(Pattern<'a>),
    /// What a script does before its first statement.
    Prologue(Prologue<'a>),
    /// The last statement of an input, whose value is of interest.
    Show(Operand<'a>),
}

#[derive(Clone, Copy)]
pub struct Prologue<'a> {
    /// The files in other languages that are run, by their numbers.
    pub imports: &'a [usize],
    /// The top-level variables that only top-level statements name.
    pub private: &'a [&'a Field<'a>],
    /// The values of those that are visible before their declarations have run.
    pub defaults: &'a [(&'a Field<'a>, Operand<'a>)],
}

impl<'a> Expr<'a> {
    pub(super) fn assigned(&'a self) -> &'a [Operand<'a>] {
        match self {
            Self::Store(operands) => &operands[..1],
            Self::Update(update) if update.kind != UpdateKind::InPlace => std::slice::from_ref(&update.target),
            Self::Swap(swap) => &swap.targets,
            _ => &[],
        }
    }

    /// The operands that must all have had the truth `when` for the whole to have it.
    pub(super) fn deciding_operands(&'a self, when: bool) -> &'a [Operand<'a>] {
        match (self, when) {
            (Self::Truth(operand), _) => std::slice::from_ref(operand),
            (Self::Conjunction(operands), true) | (Self::Disjunction(operands), false) => operands,
            _ => &[],
        }
    }
}

impl<'a> checked::Expr<'a> {
    pub fn godiva(&self) -> Option<&'a Expr<'a>> {
        if let checked::ExprKind::Extension(node) = self.kind { Some(node) } else { None }
    }

    /// Whether its success is its truth as a condition, even if it produces `false`.
    pub fn is_test(&self) -> bool {
        match (self.kind, self.godiva()) {
            (checked::ExprKind::Conditional { then, otherwise, .. }, _) => then.is_test() || otherwise.is_test(),
            (_, Some(Expr::Comparison(_) | Expr::Conjunction(_) | Expr::Disjunction(_))) => true,
            (_, Some(Expr::Alternation(operands))) => operands.iter().any(|operand| operand.is_test()),
            _ => false,
        }
    }
}
