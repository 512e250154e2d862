//! The operations of the graph.

use mvm_runtime::{FaultKind, Obj};

use super::{Args, StateId, TraceId, Value};
use crate::bytecode::{BinaryOp, Callee, ClassId, FieldId, GlobalId, Reg, SelectorId, Type, UnaryOp};

/// Gives 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    Equal,
    Less,
    /// Only for floats, where it is not the opposite of a `Less`.
    LessOrEqual,
    /// Less, without sign.
    Below,
    IsSmall,
    /// Null or an object.
    IsPointer,
    /// These two are of a class number.
    IsSubclass(ClassId),
    HasMethod(SelectorId),
    /// Of a `Checked` node.
    Overflowed,
    StackIsFull,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Addressed by an object.
    Field(FieldId),
    /// Addressed by an array that is declared to have this class, and an index.
    Element(ClassId),
    Global(GlobalId),
    /// A register of the interpreted frame that a loop is entered from.
    Register(Reg),
    Exception,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Opcode {
    /// Constants are in no block.
    Const(u64),
    /// A pinned object.
    Object(Obj),
    Param,
    /// Stands for its operand: what a pass leaves of a node that it replaces.
    Alias,
    Unary(UnaryOp),
    /// A division's divisor is not zero. With type `Any`, the result is a small integer; so too for the next two.
    Binary(BinaryOp),
    /// `Add`, `Sub` or `Mul` on 64 bits, followed by a test for overflow.
    Checked(BinaryOp),
    Convert,
    Test(Test),
    /// Of a condition and two values.
    Select,
    /// Of an object that is not null.
    Class,
    /// Of an array that is not null. The second operand is the number of a class that it must be an instance of.
    Length,
    Load(Location),
    /// Of the address and then the value.
    Store(Location),
    /// The operands, if any, are all its fields.
    New(ClassId),
    /// What is left of a `New` whose object was never made; states still name it.
    Virtual,
    NewArray(ClassId),
    /// Takes its exit unless the callee returns. With no exit, a `Status` follows.
    Call(Callee),
    Status,
    /// Whether a value fits an array's actual class. Takes its exit if not.
    CheckElement,
    /// Takes its exit unless the first operand is this. Further operands are for the fault's message.
    Guard(bool),
    /// Does nothing, but holds the state from before a loop, for the guards that are hoisted out of it.
    Anchor,
    Poll,
    /// A vector with its operand in every lane.
    Splat,
    /// Combines the lanes of a vector.
    FoldLanes(BinaryOp),
}

/// What passes may do with a node.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Behaviour {
    /// Its result depends on nothing but its operands, so it may be shared or moved.
    Pure,
    /// It stays in its place, but goes if nothing uses its result. Running out of memory does not count as an effect.
    Pinned,
    /// It must run, but running it twice does no harm.
    Checks,
    Writes,
}

impl Opcode {
    #[deny(clippy::wildcard_enum_match_arm)]
    fn behaviour(self) -> Behaviour {
        use Opcode::*;
        match self {
            Test(self::Test::StackIsFull) => Behaviour::Pinned,
            Unary(_) | Binary(_) | Checked(_) | Convert | Test(_) | Select | Class | Length | Splat => Behaviour::Pure,
            Const(_) | Object(_) | Param | Alias | Virtual => Behaviour::Pinned,
            Load(_) | New(_) | Status | FoldLanes(_) => Behaviour::Pinned,
            NewArray(_) | CheckElement | Guard(_) | Anchor | Poll => Behaviour::Checks,
            Store(_) | Call(_) => Behaviour::Writes,
        }
    }

    /// Whether its result depends on nothing but its operands.
    pub fn is_pure(self) -> bool {
        self.behaviour() == Behaviour::Pure
    }

    /// Whether it must run even if nothing uses its result.
    pub fn has_effect(self) -> bool {
        matches!(self.behaviour(), Behaviour::Checks | Behaviour::Writes)
    }

    /// Whether the interpreter must not run it again, so that no later exit may resume in a state from before it.
    pub fn is_irrevocable(self) -> bool {
        self.behaviour() == Behaviour::Writes
    }
}

/// How compiled code leaves other than by returning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exit {
    /// Passes the pending exception to the caller.
    Unwind,
    /// Raises a fault, and unwinds.
    Fault(FaultKind),
    /// Has the interpreter finish the running functions.
    Deoptimise(StateId),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub op: Opcode,
    pub args: Args,
    /// For a vector, the type of its lanes.
    pub ty: Type,
    pub is_vector: bool,
    pub exit: Option<Exit>,
    pub trace: Option<TraceId>,
}

impl Node {
    pub fn new(op: Opcode, args: &[Value], ty: Type) -> Self {
        Self { op, args: args.into(), ty: ty.widened(), is_vector: false, exit: None, trace: None }
    }

    /// The operands that its result depends on: not a guard's details, or the class that a length relies on.
    pub fn inputs(&self) -> &[Value] {
        if matches!(self.op, Opcode::Guard(_) | Opcode::Length) { &self.args[..1] } else { &self.args }
    }

    /// The operands that are vectors in its vector form: all but an address and a shift's count.
    pub fn lane_operands(&self) -> std::ops::Range<usize> {
        match self.op {
            Opcode::Load(_) | Opcode::Store(_) => 2..self.args.len(),
            Opcode::Binary(op) if op.is_shift() => 0..1,
            _ => 0..self.args.len(),
        }
    }
}
