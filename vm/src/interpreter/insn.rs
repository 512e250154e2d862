//! The interpreter's own instructions: bytecode specialised by type, with names resolved to addresses and offsets.
//!
//! A register holds an `i32` sign-extended, so whatever cannot overflow is shared by both sizes of integer, and
//! equality by pointers too. An operand `k` is a constant.

use std::cell::Cell;
use std::num::NonZeroU32;

use super::profile::{Hotness, Receivers};
use crate::bytecode::{BinaryOp, ClassId, Condition, Type, UnaryOp};
use crate::machine::{Routine, Row};

/// A register's offset in its frame, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct R(pub u32);

/// The distance from an instruction to its target, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hop(pub i32);

/// The types that the general instructions tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    I32,
    I64,
    F32,
    F64,
    Any,
}

impl Kind {
    pub fn of(ty: Type) -> Self {
        match ty {
            Type::I64 => Self::I64,
            Type::F32 => Self::F32,
            Type::F64 => Self::F64,
            Type::Any | Type::Ref(_) => Self::Any,
            Type::Void | Type::Bool | Type::I8 | Type::U16 | Type::I16 | Type::I32 => Self::I32,
        }
    }

    pub fn ty(self) -> Type {
        match self {
            Self::I32 => Type::I32,
            Self::I64 => Type::I64,
            Self::F32 => Type::F32,
            Self::F64 => Type::F64,
            Self::Any => Type::Any,
        }
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
#[rustfmt::skip]
pub enum Insn {
    Move { dst: R, src: R },
    Const { dst: R, bits: u64 },
    Zero { first: R, count: u32 },

    Add32 { dst: R, a: R, b: R }, Sub32 { dst: R, a: R, b: R }, Mul32 { dst: R, a: R, b: R },
    Add64 { dst: R, a: R, b: R }, Sub64 { dst: R, a: R, b: R }, Mul64 { dst: R, a: R, b: R },
    Add32K { dst: R, a: R, k: i32 }, Mul32K { dst: R, a: R, k: i32 },
    Add64K { dst: R, a: R, k: i32 }, Mul64K { dst: R, a: R, k: i32 },
    Div32 { dst: R, a: R, b: R }, Div64 { dst: R, a: R, b: R }, Rem { dst: R, a: R, b: R },
    FloorMod { dst: R, a: R, b: R },
    DivK { dst: R, a: R, k: NonZeroU32 }, RemK { dst: R, a: R, k: NonZeroU32 },
    FloorDivK { dst: R, a: R, k: NonZeroU32 }, FloorModK { dst: R, a: R, k: NonZeroU32 },
    And { dst: R, a: R, b: R }, Or { dst: R, a: R, b: R }, Xor { dst: R, a: R, b: R },
    AndK { dst: R, a: R, k: i32 }, XorK { dst: R, a: R, k: i32 },
    Shl32 { dst: R, a: R, b: R }, Shr32 { dst: R, a: R, b: R },
    /// For these five, `k` is less than the width.
    Shl32K { dst: R, a: R, k: u32 }, Shl64K { dst: R, a: R, k: u32 }, ShrK { dst: R, a: R, k: u32 },
    Ushr32K { dst: R, a: R, k: u32 }, Ushr64K { dst: R, a: R, k: u32 },
    AddF64 { dst: R, a: R, b: R }, SubF64 { dst: R, a: R, b: R },
    MulF64 { dst: R, a: R, b: R }, DivF64 { dst: R, a: R, b: R },
    SqrtF64 { dst: R, src: R },
    ToI32 { dst: R, src: R }, ToU16 { dst: R, src: R }, IntToF64 { dst: R, src: R }, Tag { dst: R, src: R },

    /// The general forms, for what has no instruction above.
    Unary { op: UnaryOp, kind: Kind, dst: R, src: R },
    Binary { op: BinaryOp, kind: Kind, dst: R, a: R, b: R },
    Convert { from: Kind, to: Kind, dst: R, src: R },
    Compare { condition: Condition, kind: Kind, dst: R, a: R, b: R },

    Jump { to: Hop },
    IfEq { a: R, b: R, to: Hop }, IfNe { a: R, b: R, to: Hop },
    IfLt { a: R, b: R, to: Hop }, IfLe { a: R, b: R, to: Hop },
    IfEqK { a: R, k: i32, to: Hop }, IfNeK { a: R, k: i32, to: Hop },
    IfLtK { a: R, k: i32, to: Hop }, IfGeK { a: R, k: i32, to: Hop },
    IfLtF64 { when: bool, a: R, b: R, to: Hop }, IfLeF64 { when: bool, a: R, b: R, to: Hop },
    /// `count + 1` jumps follow: one for each key from `low` on, then the default.
    Table { value: R, low: i32, count: u32 },
    /// `count` cases follow, ascending, then a jump to the default.
    Search { value: R, count: u32 },
    Case { key: i32, to: Hop },

    /// Each does its own work and then that of the instruction after it, which stays there for jumps to land on.
    Add32KThenIfLt { dst: R, a: R, k: i32 }, Add32KThenIfLtK { dst: R, a: R, k: i32 },
    InstanceOfThenIf { when: bool, dst: R, value: R, class: ClassId },

    /// When the fast path does not apply, these run the bytecode that they came from. `k` is tagged.
    SmallAdd { dst: R, a: R, b: R }, SmallSub { dst: R, a: R, b: R }, SmallMul { dst: R, a: R, b: R },
    SmallDiv { dst: R, a: R, b: R }, SmallMod { dst: R, a: R, b: R },
    SmallAddK { dst: R, a: R, k: i32 }, SmallMulK { dst: R, a: R, k: i32 }, SmallModK { dst: R, a: R, k: i32 },
    IfSmallLt { when: bool, a: R, b: R, to: Hop }, IfSmallEq { when: bool, a: R, b: R, to: Hop },
    IfSmallLtK { when: bool, a: R, k: i32, to: Hop }, IfSmallEqK { when: bool, a: R, k: i32, to: Hop },
    /// An `Items` follows these two.
    GetItem { dst: R, list: R, index: R }, SetItem { list: R, index: R, value: R },
    Items { class: ClassId, offset: u32 },

    GetGlobal { dst: R, address: *mut u64 }, SetGlobal { value: R, address: *mut u64 },
    GetFieldU8 { dst: R, object: R, offset: u32 }, GetFieldI8 { dst: R, object: R, offset: u32 },
    GetFieldU16 { dst: R, object: R, offset: u32 }, GetFieldI16 { dst: R, object: R, offset: u32 },
    GetField32 { dst: R, object: R, offset: u32 }, GetField64 { dst: R, object: R, offset: u32 },
    SetField8 { object: R, offset: u32, value: R }, SetField16 { object: R, offset: u32, value: R },
    SetField32 { object: R, offset: u32, value: R }, SetField64 { object: R, offset: u32, value: R },
    SetFieldPointer { object: R, offset: u32, value: R },
    GetElementU8 { dst: R, array: R, index: R }, GetElementI8 { dst: R, array: R, index: R },
    GetElementU16 { dst: R, array: R, index: R }, GetElementI16 { dst: R, array: R, index: R },
    GetElement32 { dst: R, array: R, index: R }, GetElement64 { dst: R, array: R, index: R },
    SetElement8 { array: R, index: R, value: R }, SetElement16 { array: R, index: R, value: R },
    SetElement32 { array: R, index: R, value: R }, SetElement64 { array: R, index: R, value: R },
    SetElementPointer { checked: bool, array: R, index: R, value: R },
    New { size_class: u8, dst: R, class: ClassId },
    NewArray { dst: R, class: ClassId, length: R },
    InstanceOf { dst: R, value: R, class: ClassId },
    Cast { dst: R, value: R, class: ClassId },
    CheckNull { object: R },

    /// A [`Link`] follows each call. Arguments past the third are already in the callee's frame.
    Call1 { first: R, routine: *const Routine }, Call2 { first: R, routine: *const Routine },
    Call3 { first: R, routine: *const Routine },
    CallVirtual { receiver: R, row: *const Row },
    TailCall { first: R, routine: *const Routine }, TailCallVirtual { receiver: R, row: *const Row },
    /// Does nothing when a call returns to it, and says where to go when the call fails.
    OnFail { to: Hop },
    Return { value: R },
    Fail,
    Throw { exception: R },

    /// Each of these three stands for a whole function.
    Prepare, RunImport, RunCompiled,

    /// Compiled code deoptimises at these two, which stand for the instruction at `Vm::unwind_from`.
    Rethrow, RejectFailure,

    /// Only present while the JIT is watching.
    Count { counter: *const Cell<u32> },
    CountAndJump { to: Hop, counter: *const Cell<u32> },
    Observe { receiver: R, receivers: *const Receivers },
    EnterFunction { hotness: *const Hotness },
    EnterLoop { hotness: *const Hotness },
    /// Only present while profiling.
    Poll,
}

impl Insn {
    pub fn hop_mut(&mut self) -> Option<&mut Hop> {
        use Insn::*;
        match self {
            Jump { to } | Case { to, .. } | OnFail { to } | CountAndJump { to, .. } => Some(to),
            IfEq { to, .. } | IfNe { to, .. } | IfLt { to, .. } | IfLe { to, .. } => Some(to),
            IfEqK { to, .. } | IfNeK { to, .. } | IfLtK { to, .. } | IfGeK { to, .. } => Some(to),
            IfLtF64 { to, .. } | IfLeF64 { to, .. } => Some(to),
            IfSmallLt { to, .. } | IfSmallEq { to, .. } | IfSmallLtK { to, .. } | IfSmallEqK { to, .. } => Some(to),
            _ => None,
        }
    }
}

/// The rest of a call.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Link {
    /// Where the result goes; for a tail call, the number of arguments.
    pub result: u32,
    /// The callee's first register.
    pub callee: R,
    pub second: R,
    pub third: R,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub union Slot {
    pub insn: Insn,
    pub link: Link,
}

const _: () = assert!(size_of::<Slot>() == 16);

impl Slot {
    pub const RETHROW: &Self = &Self { insn: Insn::Rethrow };
    pub const REJECT_FAILURE: &Self = &Self { insn: Insn::RejectFailure };
}

impl From<Insn> for Slot {
    fn from(insn: Insn) -> Self {
        Self { insn }
    }
}
