//! The instruction set. This table is the only list of instructions: the enum, the walk over operands, the file format
//! and the disassembler are all expanded from it.
//!
//! Every register has one declared type, so an instruction takes its meaning from its operands' types: `add` on two
//! `f64` registers is a floating-point addition. A value *fits* a register, parameter or field if it has that type
//! (widened), is a subclass of it, or is a reference going to an `any`. Registers start as zero or null.

use super::operand::Operand;
use super::{BinaryOp, Callee, Case, ClassId, Condition, FieldId, FuncId, GlobalId, Part, Reg, Src, Target, UnaryOp};

/// Hands the table to `$expand`. A row is `number "mnemonic" Name { operands }`; stored files depend on the numbers.
macro_rules! for_each_op {
    ($expand:ident) => {
        $expand! {
            /// `dst = src`.
            0 "move" Move { dst: Reg, src: Src }
            /// `dst = op src`.
            1 "unary" Unary { op: UnaryOp, dst: Reg, src: Src }
            /// `dst = a op b`. All three have one numeric type, except that a shift count is an `i32`.
            2 "binary" Binary { op: BinaryOp, dst: Reg, a: Src, b: Src }
            /// Between two different numeric types: integers wrap, and floats saturate with NaN giving 0.
            /// Also `i64` to `any` (the low 63 bits) and `any` to `i64` (meaningful for a small integer).
            3 "convert" Convert { dst: Reg, src: Src }
            /// `dst = a condition b`, as 0 or 1. Pointers have only `eq` and `ne`, which compare identity.
            4 "compare" Compare { condition: Condition, dst: Reg, a: Src, b: Src }
            /// Jumps if `a condition b` is `when`. With NaN about, a false `lt` is not a true `ge`.
            5 "branch" Branch { condition: Condition, when: bool, a: Src, b: Src, target: Target }
            6 "jump" Jump { target: Target }
            /// Jumps by an `i32`. The cases' keys ascend.
            7 "switch" Switch { value: Src, cases: Box<[Case]>, default: Target }
            /// `dst = a op b` on `any`, for `add sub mul floordiv floormod`. Unless both operands and the result are
            /// small integers, the result is `fallback(a, b)`, a function `(any, any) -> any`.
            8 "small" SmallBinary { op: BinaryOp, dst: Reg, a: Src, b: Src, fallback: FuncId }
            /// `branch` on two `any`. Unless both are small integers, `fallback(a, b)`, a function
            /// `(any, any) -> i32`, says whether the condition holds.
            9 "smallbranch" SmallBranch {
                condition: Condition, when: bool, a: Src, b: Src, fallback: FuncId, target: Target
            }
            10 "getglobal" GetGlobal { dst: Reg, global: GlobalId }
            11 "setglobal" SetGlobal { global: GlobalId, value: Src }
            /// Faults on null, as does every instruction that looks into an object.
            12 "getfield" GetField { dst: Reg, object: Src, field: FieldId }
            13 "setfield" SetField { object: Src, field: FieldId, value: Src }
            /// A zeroed instance of a class without elements.
            14 "new" New { dst: Reg, class: ClassId }
            /// A zeroed instance of a class with elements, other than a string or bigint. Faults on a negative length.
            15 "newarray" NewArray { dst: Reg, class: ClassId, length: Src }
            /// The number of elements of an array or string.
            16 "length" Length { dst: Reg, array: Src }
            /// Reads an array or string at an `i32` index. Faults when that is out of range.
            17 "getelement" GetElement { dst: Reg, array: Src, index: Src }
            /// Also faults when a reference does not fit the array's actual class.
            18 "setelement" SetElement { array: Src, index: Src, value: Src }
            /// 1 if the pointer is an instance of the class, else 0.
            19 "instanceof" InstanceOf { dst: Reg, value: Src, class: ClassId }
            /// `dst = value`, faulting unless the pointer is null or an instance of `dst`'s class.
            20 "cast" Cast { dst: Reg, value: Src }
            /// The number of an object's class, comparable with a class constant.
            21 "classof" ClassOf { dst: Reg, object: Src }
            22 "checknull" CheckNull { object: Src }
            /// If the callee fails, `dst` keeps its value and control goes to `on_fail`; without one, that is a fault.
            23 "call" Call { dst: Option<Reg>, callee: Callee, args: Box<[Src]>, on_fail: Option<Target> }
            /// Ends this function with whatever the callee does, and takes no stack. No handler may cover it.
            24 "tailcall" TailCall { callee: Callee, args: Box<[Src]> }
            25 "return" Return { value: Option<Src> }
            /// Ends this function without a result.
            26 "fail" Fail {}
            /// Throws any object.
            27 "throw" Throw { exception: Src }
            /// `dst = list.items[index]` on `any`, if `list` is of exactly the class that owns `items`, an `any` array,
            /// and `index` is a small integer at which that has an element other than null. Otherwise the result is
            /// `fallback(list, index)`, a function `(any, any) -> any`.
            28 "getitem" GetItem { dst: Reg, list: Src, index: Src, items: FieldId, fallback: FuncId }
            /// Replaces the element that `getitem` would read, or else calls `fallback(list, index, value)`, a function
            /// `(any, any, any) -> void`.
            29 "setitem" SetItem { list: Src, index: Src, value: Src, items: FieldId, fallback: FuncId }
        }
    };
}
#[allow(unused_imports)]
pub(crate) use for_each_op;

macro_rules! define_op {
    ($($(#[$doc:meta])* $number:literal $mnemonic:literal $name:ident { $($field:ident: $ty:ty),* })*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub enum Op {
            $($(#[$doc])* $name { $($field: $ty),* },)*
        }

        impl Op {
            pub fn mnemonic(&self) -> &'static str {
                match self {
                    $(Self::$name { .. } => $mnemonic,)*
                }
            }

            /// Visits every register, jump target and table index that the instruction names.
            pub fn parts(&self, mut visit: impl FnMut(Part)) {
                match self {
                    $(Self::$name { $($field),* } => { $($field.parts(&mut visit);)* })*
                }
            }

            /// Replaces each part by another of the same kind.
            pub fn map_parts(&mut self, mut map: impl FnMut(Part) -> Part) {
                match self {
                    $(Self::$name { $($field),* } => { $($field.map_parts(&mut map);)* })*
                }
            }
        }
    };
}
for_each_op!(define_op);

impl Op {
    /// Whether the next instruction can run after this one.
    pub fn falls_through(&self) -> bool {
        !matches!(
            self,
            Self::Jump { .. }
                | Self::Switch { .. }
                | Self::TailCall { .. }
                | Self::Return { .. }
                | Self::Fail {}
                | Self::Throw { .. }
        )
    }

    /// Whether it looks into an object, and so faults if that is null.
    pub fn faults_on_null(&self) -> bool {
        matches!(
            self,
            Self::GetField { .. }
                | Self::SetField { .. }
                | Self::Length { .. }
                | Self::GetElement { .. }
                | Self::SetElement { .. }
                | Self::ClassOf { .. }
                | Self::CheckNull { .. }
                | Self::Call { callee: Callee::Virtual(_), .. }
                | Self::TailCall { callee: Callee::Virtual(_), .. }
                | Self::Throw { .. }
        )
    }

    pub fn targets(&self, mut visit: impl FnMut(Target)) {
        self.parts(|part| {
            if let Part::Target(target) = part {
                visit(target);
            }
        });
    }
}
