//! Deoptimisation states: what an exit must rebuild for the interpreter, and why it was taken.

use super::Value;
use crate::bytecode::ClassId;
use crate::flow::Registers;
use crate::machine::Site;

/// What compiled code takes for granted without the interpreter's evidence. Each is given up at its first failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Assumption {
    /// A receiver has the class that it had when the code was compiled.
    Receiver(Site),
    /// The checks in a loop can be made before it.
    Invariants(Site),
    /// A loop's indices stay in range up to its limit.
    Bounds(Site),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The profile had not seen this happen. Once it has, compiling again helps.
    Unforeseen,
    /// Compiling again would not help.
    Routine,
    /// As `Unforeseen`, for a call's way of ending, which the interpreter will not see for itself.
    UnforeseenEnding(Site, usize),
    /// A callee failed where it may not, and the fault is still to be raised.
    CalleeFailed,
    LoopEnded,
    Wrong(Assumption),
}

#[derive(Clone, Debug)]
pub struct FrameState {
    pub site: Site,
    pub live: Registers,
}

/// What the interpreter needs to take over. Its innermost frame runs the instruction at its site, and the others
/// are calling at theirs.
#[derive(Clone, Debug)]
pub struct State {
    /// Outermost first.
    pub frames: Vec<FrameState>,
    /// Virtual objects that the values name, to be made on the way out.
    pub objects: Vec<(Value, ClassId)>,
    /// For each frame its live registers, then for each object its fields.
    pub values: Vec<Value>,
    /// The innermost instruction has run, and thrown the pending exception.
    pub throwing: bool,
    pub reason: Reason,
}

impl State {
    /// Whether `value` is one of its virtual objects.
    pub fn lists(&self, value: Value) -> bool {
        self.objects.iter().any(|&(object, _)| object == value)
    }
}
