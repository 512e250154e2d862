//! Chooses the interpreter's instruction for each instruction of bytecode.

use std::num::NonZeroU32;

use mvm_runtime::heap::{CLASS_OFFSET, LENGTH_OFFSET, size_class};

use super::insn::{Hop, Insn, Kind, R};
use super::prepare::{Translator, register};
use crate::bytecode::{BinaryOp, ClassId, Condition, Const, FieldId, Op, Src, Type, UnaryOp};

/// Filled in when the whole function has been translated.
const TO: Hop = Hop(0);
const NO_ELEMENTS: Src = Src::Const(Const::I32(0));

/// The register content of an integer or immediate constant, if it fits an instruction with room to add or negate.
fn immediate(src: Src) -> Option<i32> {
    let bits = match src {
        Src::Const(Const::I32(value)) => value.into(),
        Src::Const(Const::I64(value)) => value,
        Src::Const(Const::Null) => 0,
        Src::Const(Const::Small(value)) => value.checked_mul(2)? + 1,
        Src::Const(Const::Atom(number)) => i64::from(number) * 4 + 2,
        _ => return None,
    };
    i32::try_from(bits).ok().filter(|&k| k > i32::MIN + 2)
}

fn small_immediate(src: Src) -> Option<i32> {
    immediate(src).filter(|&k| k & 1 == 1 && k < i32::MAX)
}

/// Puts a constant operand second, where instructions have room for it.
fn constant_last(condition: Condition, a: Src, b: Src) -> (Condition, Src, Src) {
    if matches!(a, Src::Const(_)) { (condition.swapped(), b, a) } else { (condition, a, b) }
}

impl Translator<'_> {
    fn kind(&self, src: Src) -> Kind {
        Kind::of(self.function.type_of(src))
    }

    fn array_class(&self, array: Src) -> ClassId {
        self.function.type_of(array).class().unwrap_or(ClassId::I32_ARRAY)
    }

    fn read_observed(&mut self, src: Src) -> R {
        let register = self.read(src);
        self.observed(register)
    }

    fn field(&self, field: FieldId) -> (Type, u32) {
        (self.vm.module.fields[field.index()].ty, self.vm.classes.offset(field))
    }

    pub(super) fn op(&mut self, op: &Op) {
        use Insn::*;
        let insn = match *op {
            Op::Move { dst, src } => return self.copy(register(dst), src),
            Op::Unary { op, dst, src } => unary(op, self.kind(src), register(dst), self.read(src)),
            Op::Binary { op, dst, a, b } => self.binary(op, register(dst), a, b),
            Op::Convert { dst, src } => {
                convert(self.kind(src), self.kind(Src::Reg(dst)), register(dst), self.read(src))
            }
            Op::Compare { condition, dst, a, b } => {
                Compare { condition, kind: self.kind(a), dst: register(dst), a: self.read(a), b: self.read(b) }
            }
            Op::Branch { condition, when, a, b, target } => {
                let insn = self.comparison(condition, when, a, b);
                return self.branch(insn, target);
            }
            Op::Jump { target } => {
                return self.jump(Jump { to: TO }, target, None);
            }
            Op::Switch { value, ref cases, default } => {
                let value = self.read(value);
                return self.switch(value, cases, default);
            }
            Op::SmallBinary { op, dst, a, b, .. } => self.small_binary(op, register(dst), a, b),
            Op::SmallBranch { condition, when, a, b, target, .. } => {
                let insn = self.small_comparison(condition, when, a, b);
                return self.branch(insn, target);
            }
            Op::GetItem { dst, list, index, items, .. } => {
                let insn = GetItem { dst: register(dst), list: self.read(list), index: self.read(index) };
                self.with_items(insn, items)
            }
            Op::SetItem { list, index, value, items, .. } => {
                let insn = SetItem { list: self.read(list), index: self.read(index), value: self.read(value) };
                self.with_items(insn, items)
            }
            Op::GetGlobal { dst, global } => GetGlobal { dst: register(dst), address: self.vm.global_address(global) },
            Op::SetGlobal { global, value } => {
                SetGlobal { value: self.read(value), address: self.vm.global_address(global) }
            }
            Op::GetField { dst, object, field } => get_field(self.field(field), register(dst), self.read(object)),
            Op::SetField { object, field, value } => set_field(self.field(field), self.read(object), self.read(value)),
            Op::New { dst, class } => match size_class(self.vm.runtime.heap.layout(class).bytes as usize) {
                Some(size_class) => New { size_class: size_class as u8, dst: register(dst), class },
                None => NewArray { dst: register(dst), class, length: self.read(NO_ELEMENTS) },
            },
            Op::NewArray { dst, class, length } => NewArray { dst: register(dst), class, length: self.read(length) },
            Op::Length { dst, array } => get_field((Type::I32, LENGTH_OFFSET), register(dst), self.read(array)),
            Op::ClassOf { dst, object } => get_field((Type::I32, CLASS_OFFSET), register(dst), self.read(object)),
            Op::GetElement { dst, array, index } => get_element(
                self.vm.element_type(self.array_class(array)),
                register(dst),
                self.read(array),
                self.read(index),
            ),
            Op::SetElement { array, index, value } => self.set_element(array, index, value),
            Op::InstanceOf { dst, value, class } => {
                InstanceOf { dst: register(dst), value: self.read_observed(value), class }
            }
            Op::Cast { dst, value } => match self.function.registers[dst.index()] {
                Type::Ref(class) => Cast { dst: register(dst), value: self.read_observed(value), class },
                _ => return self.copy(register(dst), value),
            },
            Op::CheckNull { object } => CheckNull { object: self.read(object) },
            Op::Call { dst, callee, ref args, on_fail } => {
                let result = dst.map_or_else(|| self.scratch(), register);
                self.call(callee, args, Some(result));
                return on_fail.into_iter().for_each(|target| self.branch(OnFail { to: TO }, target));
            }
            Op::TailCall { callee, ref args } => return self.call(callee, args, None),
            Op::Return { value } => Return { value: value.map_or(R(0), |value| self.read(value)) },
            Op::Fail {} => Fail,
            Op::Throw { exception } => Throw { exception: self.read(exception) },
        };
        self.emit(insn);
    }

    fn with_items(&mut self, insn: Insn, items: FieldId) -> Insn {
        self.emit(insn);
        Insn::Items { class: self.vm.module.fields[items.index()].owner, offset: self.vm.classes.offset(items) }
    }

    fn binary(&mut self, op: BinaryOp, dst: R, a: Src, b: Src) -> Insn {
        use {BinaryOp as B, Insn::*, Kind::*};
        let kind = self.kind(a);
        let (a, b) = if op.is_commutative() && immediate(a).is_some() { (b, a) } else { (a, b) };
        let a = self.read(a);
        if let Some(k) = immediate(b) {
            let shift = k as u32 & (kind.ty().size() * 8 - 1);
            let divisor = u32::try_from(k).ok().and_then(NonZeroU32::new);
            let with_constant = match (op, kind) {
                (B::Add, I32) => Some(Add32K { dst, a, k }),
                (B::Add, _) => Some(Add64K { dst, a, k }),
                (B::Sub, I32) => Some(Add32K { dst, a, k: -k }),
                (B::Sub, _) => Some(Add64K { dst, a, k: -k }),
                (B::Mul, I32) => Some(Mul32K { dst, a, k }),
                (B::Mul, _) => Some(Mul64K { dst, a, k }),
                (B::Div, _) => divisor.map(|k| DivK { dst, a, k }),
                (B::Rem, _) => divisor.map(|k| RemK { dst, a, k }),
                (B::FloorDiv, _) => divisor.map(|k| FloorDivK { dst, a, k }),
                (B::FloorMod, _) => divisor.map(|k| FloorModK { dst, a, k }),
                (B::And, _) => Some(AndK { dst, a, k }),
                (B::Xor, _) => Some(XorK { dst, a, k }),
                (B::Shl, I32) => Some(Shl32K { dst, a, k: shift }),
                (B::Shl, _) => Some(Shl64K { dst, a, k: shift }),
                (B::Shr, _) => Some(ShrK { dst, a, k: shift }),
                (B::Ushr, I32) => Some(Ushr32K { dst, a, k: shift }),
                (B::Ushr, _) => Some(Ushr64K { dst, a, k: shift }),
                _ => None,
            };
            if let Some(insn) = with_constant {
                return insn;
            }
        }
        let b = self.read(b);
        match (op, kind) {
            (B::Add, I32) => Add32 { dst, a, b },
            (B::Sub, I32) => Sub32 { dst, a, b },
            (B::Mul, I32) => Mul32 { dst, a, b },
            (B::Div, I32) => Div32 { dst, a, b },
            (B::Shl, I32) => Shl32 { dst, a, b },
            (B::Shr, I32) => Shr32 { dst, a, b },
            (B::Add, I64) => Add64 { dst, a, b },
            (B::Sub, I64) => Sub64 { dst, a, b },
            (B::Mul, I64) => Mul64 { dst, a, b },
            (B::Div, I64) => Div64 { dst, a, b },
            (B::Rem, I32 | I64) => Rem { dst, a, b },
            (B::FloorMod, _) => FloorMod { dst, a, b },
            (B::And, _) => And { dst, a, b },
            (B::Or, _) => Or { dst, a, b },
            (B::Xor, _) => Xor { dst, a, b },
            (B::Add, F64) => AddF64 { dst, a, b },
            (B::Sub, F64) => SubF64 { dst, a, b },
            (B::Mul, F64) => MulF64 { dst, a, b },
            (B::Div, F64) => DivF64 { dst, a, b },
            _ => Binary { op, kind, dst, a, b },
        }
    }

    fn comparison(&mut self, condition: Condition, when: bool, a: Src, b: Src) -> Insn {
        use {Condition::*, Insn::*};
        let kind = self.kind(a);
        let to = TO;
        if kind.ty().is_float() {
            let (a, b) = (self.read(a), self.read(b));
            return match (condition, kind) {
                (Lt, Kind::F64) => IfLtF64 { when, a, b, to },
                (Le, Kind::F64) => IfLeF64 { when, a, b, to },
                (Gt, Kind::F64) => IfLtF64 { when, a: b, b: a, to },
                (Ge, Kind::F64) => IfLeF64 { when, a: b, b: a, to },
                _ => {
                    let dst = self.scratch();
                    self.emit(Compare { condition, kind, dst, a, b });
                    IfEqK { a: dst, k: when.into(), to }
                }
            };
        }
        let (condition, a, b) = constant_last(if when { condition } else { condition.negated() }, a, b);
        let a = self.read(a);
        match (condition, immediate(b).filter(|&k| k < i32::MAX)) {
            (Eq, Some(k)) => IfEqK { a, k, to },
            (Ne, Some(k)) => IfNeK { a, k, to },
            (Lt, Some(k)) => IfLtK { a, k, to },
            (Le, Some(k)) => IfLtK { a, k: k + 1, to },
            (Gt, Some(k)) => IfGeK { a, k: k + 1, to },
            (Ge, Some(k)) => IfGeK { a, k, to },
            (Eq, None) => IfEq { a, b: self.read(b), to },
            (Ne, None) => IfNe { a, b: self.read(b), to },
            (Lt, None) => IfLt { a, b: self.read(b), to },
            (Le, None) => IfLe { a, b: self.read(b), to },
            (Gt, None) => IfLt { a: self.read(b), b: a, to },
            (Ge, None) => IfLe { a: self.read(b), b: a, to },
        }
    }

    fn small_binary(&mut self, op: BinaryOp, dst: R, a: Src, b: Src) -> Insn {
        use Insn::*;
        let (a, b) = if op.is_commutative() && small_immediate(a).is_some() { (b, a) } else { (a, b) };
        let a = self.read(a);
        match (op, small_immediate(b)) {
            (BinaryOp::Add, Some(k)) => SmallAddK { dst, a, k },
            (BinaryOp::Sub, Some(k)) => SmallAddK { dst, a, k: 2 - k },
            (BinaryOp::Mul, Some(k)) => SmallMulK { dst, a, k },
            (BinaryOp::FloorMod, Some(k)) if k > 1 => SmallModK { dst, a, k },
            (BinaryOp::Add, _) => SmallAdd { dst, a, b: self.read(b) },
            (BinaryOp::Sub, _) => SmallSub { dst, a, b: self.read(b) },
            (BinaryOp::Mul, _) => SmallMul { dst, a, b: self.read(b) },
            (BinaryOp::FloorDiv, _) => SmallDiv { dst, a, b: self.read(b) },
            _ => SmallMod { dst, a, b: self.read(b) },
        }
    }

    fn small_comparison(&mut self, condition: Condition, when: bool, a: Src, b: Src) -> Insn {
        use {Condition::*, Insn::*};
        let (condition, a, b) = constant_last(condition, a, b);
        let a = self.read(a);
        let to = TO;
        match (condition, small_immediate(b)) {
            (Eq | Ne, Some(k)) => IfSmallEqK { when: when == (condition == Eq), a, k, to },
            (Lt | Ge, Some(k)) => IfSmallLtK { when: when == (condition == Lt), a, k, to },
            (Le | Gt, Some(k)) => IfSmallLtK { when: when == (condition == Le), a, k: k + 2, to },
            (Eq | Ne, None) => IfSmallEq { when: when == (condition == Eq), a, b: self.read(b), to },
            (Lt | Ge, None) => IfSmallLt { when: when == (condition == Lt), a, b: self.read(b), to },
            (Le | Gt, None) => IfSmallLt { when: when == (condition == Gt), a: self.read(b), b: a, to },
        }
    }

    fn set_element(&mut self, array: Src, index: Src, value: Src) -> Insn {
        let class = self.array_class(array);
        let element = self.vm.element_type(class);
        let checked = self.vm.needs_element_check(class);
        let array = if checked { self.read_observed(array) } else { self.read(array) };
        let index = self.read(index);
        let value = self.read(value);
        match element.size() {
            _ if element.is_pointer() => Insn::SetElementPointer { checked, array, index, value },
            1 => Insn::SetElement8 { array, index, value },
            2 => Insn::SetElement16 { array, index, value },
            4 => Insn::SetElement32 { array, index, value },
            _ => Insn::SetElement64 { array, index, value },
        }
    }
}

fn unary(op: UnaryOp, kind: Kind, dst: R, src: R) -> Insn {
    match (op, kind) {
        (UnaryOp::Sqrt, Kind::F64) => Insn::SqrtF64 { dst, src },
        (UnaryOp::Neg, Kind::I32) => Insn::Mul32K { dst, a: src, k: -1 },
        (UnaryOp::Neg, Kind::I64) => Insn::Mul64K { dst, a: src, k: -1 },
        (UnaryOp::Not, _) => Insn::XorK { dst, a: src, k: -1 },
        (UnaryOp::IsSmall, _) => Insn::AndK { dst, a: src, k: 1 },
        (UnaryOp::ToU16, _) => Insn::ToU16 { dst, src },
        _ => Insn::Unary { op, kind, dst, src },
    }
}

fn convert(from: Kind, to: Kind, dst: R, src: R) -> Insn {
    match (from, to) {
        (Kind::I32, Kind::I64) => Insn::Move { dst, src },
        (Kind::I64, Kind::I32) => Insn::ToI32 { dst, src },
        (Kind::I32 | Kind::I64, Kind::F64) => Insn::IntToF64 { dst, src },
        (Kind::I64, Kind::Any) => Insn::Tag { dst, src },
        (Kind::Any, Kind::I64) => Insn::ShrK { dst, a: src, k: 1 },
        _ => Insn::Convert { from, to, dst, src },
    }
}

fn get_field((ty, offset): (Type, u32), dst: R, object: R) -> Insn {
    match ty {
        Type::Bool => Insn::GetFieldU8 { dst, object, offset },
        Type::I8 => Insn::GetFieldI8 { dst, object, offset },
        Type::U16 => Insn::GetFieldU16 { dst, object, offset },
        Type::I16 => Insn::GetFieldI16 { dst, object, offset },
        Type::I32 | Type::F32 => Insn::GetField32 { dst, object, offset },
        _ => Insn::GetField64 { dst, object, offset },
    }
}

fn set_field((ty, offset): (Type, u32), object: R, value: R) -> Insn {
    match ty.size() {
        _ if ty.is_pointer() => Insn::SetFieldPointer { object, offset, value },
        1 => Insn::SetField8 { object, offset, value },
        2 => Insn::SetField16 { object, offset, value },
        4 => Insn::SetField32 { object, offset, value },
        _ => Insn::SetField64 { object, offset, value },
    }
}

fn get_element(ty: Type, dst: R, array: R, index: R) -> Insn {
    match ty {
        Type::Bool => Insn::GetElementU8 { dst, array, index },
        Type::I8 => Insn::GetElementI8 { dst, array, index },
        Type::U16 => Insn::GetElementU16 { dst, array, index },
        Type::I16 => Insn::GetElementI16 { dst, array, index },
        Type::I32 | Type::F32 => Insn::GetElement32 { dst, array, index },
        _ => Insn::GetElement64 { dst, array, index },
    }
}
