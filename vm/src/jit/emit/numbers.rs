//! Arithmetic and tests. Nothing here may trap, as a trap is a signal.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::types::{I8, I16, I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use mvm_runtime::Any;

use super::Emitter;
use crate::bytecode::{BinaryOp, Type, UnaryOp};
use crate::jit::backend::{from_bits, machine_type};
use crate::jit::fold::is_natural;
use crate::jit::graph::{Opcode, Test, Value};
use crate::jit::helpers;
use crate::machine::Vm;

impl Emitter<'_, '_> {
    /// A flag that is set if the truth of `value` is `sense`.
    pub(super) fn condition(&mut self, value: Value, sense: bool) -> ir::Value {
        let node = &self.graph[value];
        let (code, a, b) = match node.op {
            Opcode::Test(test) => self.comparison(test, &node.args),
            _ => {
                let value = self.value(value);
                (IntCC::NotEqual, value, None)
            }
        };
        let code = if sense { code } else { code.complement() };
        match b {
            Some(b) => self.builder.ins().icmp(code, a, b),
            None => self.builder.ins().icmp_imm_s(code, a, 0),
        }
    }

    /// A test as a comparison of integers; without a second operand, with zero.
    fn comparison(&mut self, test: Test, operands: &[Value]) -> (IntCC, ir::Value, Option<ir::Value>) {
        let args = self.values(operands);
        let is_float = operands.first().is_some_and(|&first| self.graph[first].ty.is_float());
        let ins = self.builder.ins();
        let flag = match test {
            Test::Equal if is_float => ins.fcmp(FloatCC::Equal, args[0], args[1]),
            Test::Less if is_float => ins.fcmp(FloatCC::LessThan, args[0], args[1]),
            Test::LessOrEqual => ins.fcmp(FloatCC::LessThanOrEqual, args[0], args[1]),
            Test::Equal => return (IntCC::Equal, args[0], Some(args[1])),
            Test::Less => return (IntCC::SignedLessThan, args[0], Some(args[1])),
            Test::Below => return (IntCC::UnsignedLessThan, args[0], Some(args[1])),
            Test::IsSmall => ins.band_imm_u(args[0], 1),
            Test::IsPointer => return (IntCC::Equal, ins.band_imm_u(args[0], Any::TAG_MASK as i64), None),
            Test::IsSubclass(class) => self.is_subclass(args[0], class),
            Test::HasMethod(selector) => self.method(selector, args[0]),
            Test::Overflowed => self.second_results[&operands[0]],
            Test::StackIsFull => {
                let pointer = ins.get_stack_pointer(I64);
                return (IntCC::UnsignedLessThan, pointer, Some(self.load_from_vm(offset_of!(Vm, stack_limit))));
            }
        };
        (IntCC::NotEqual, flag, None)
    }

    pub(super) fn unary(&mut self, op: UnaryOp, operand: Value, to: Type) -> ir::Value {
        let a = self.value(operand);
        let is_float = self.graph[operand].ty.is_float();
        let ins = self.builder.ins();
        let result = match op {
            UnaryOp::Neg if is_float => ins.fneg(a),
            UnaryOp::Abs if is_float => ins.fabs(a),
            UnaryOp::Neg => ins.ineg(a),
            UnaryOp::Abs => ins.iabs(a),
            UnaryOp::Not => ins.bnot(a),
            UnaryOp::Sqrt => ins.sqrt(a),
            UnaryOp::Floor => ins.floor(a),
            UnaryOp::Ceil => ins.ceil(a),
            UnaryOp::Nearest => ins.nearest(a),
            UnaryOp::Popcount => ins.popcnt(a),
            UnaryOp::LeadingZeros => ins.clz(a),
            UnaryOp::TrailingZeros => ins.ctz(a),
            UnaryOp::ToU16 => ins.band_imm_u(a, 0xFFFF),
            UnaryOp::ToI8 => ins.ireduce(I8, a),
            UnaryOp::ToI16 => ins.ireduce(I16, a),
            UnaryOp::Bits => ins.bitcast(machine_type(to), MemFlagsData::new(), a),
            UnaryOp::IsSmall => ins.band_imm_u(a, 1),
        };
        match self.builder.func.dfg.value_type(result) {
            I8 | I16 => self.builder.ins().sextend(I32, result),
            I64 if to == Type::I32 => self.builder.ins().ireduce(I32, result),
            _ => result,
        }
    }

    pub(super) fn binary(&mut self, op: BinaryOp, value: Value) -> ir::Value {
        let node = &self.graph[value];
        let a = self.value(node.args[0]);
        let b = self.value(node.args[1]);
        if op.is_division() && !node.ty.is_float() {
            return self.divide(op, [a, b], &node.args);
        }
        if op == BinaryOp::Rem {
            let args = [self.bits(node.args[0]), self.bits(node.args[1]), self.word((node.ty == Type::F64).into())];
            let results = self.call_out(helpers::float_remainder, &args, None);
            return from_bits(self.builder, results[0], machine_type(node.ty));
        }
        self.combine(op, a, b)
    }

    /// Any operator but an integer division or a remainder.
    fn combine(&mut self, op: BinaryOp, a: ir::Value, b: ir::Value) -> ir::Value {
        let is_float = self.builder.func.dfg.value_type(a).lane_type().is_float();
        let ins = self.builder.ins();
        match op {
            BinaryOp::Add if is_float => ins.fadd(a, b),
            BinaryOp::Sub if is_float => ins.fsub(a, b),
            BinaryOp::Mul if is_float => ins.fmul(a, b),
            BinaryOp::Min if is_float => ins.fmin(a, b),
            BinaryOp::Max if is_float => ins.fmax(a, b),
            BinaryOp::Div | BinaryOp::Rem | BinaryOp::FloorDiv | BinaryOp::FloorMod => ins.fdiv(a, b),
            BinaryOp::Add => ins.iadd(a, b),
            BinaryOp::Sub => ins.isub(a, b),
            BinaryOp::Mul => ins.imul(a, b),
            BinaryOp::Min => ins.smin(a, b),
            BinaryOp::Max => ins.smax(a, b),
            BinaryOp::And => ins.band(a, b),
            BinaryOp::Or => ins.bor(a, b),
            BinaryOp::Xor => ins.bxor(a, b),
            BinaryOp::Shl => ins.ishl(a, b),
            BinaryOp::Shr => ins.sshr(a, b),
            BinaryOp::Ushr => ins.ushr(a, b),
        }
    }

    fn divide(&mut self, op: BinaryOp, [a, b]: [ir::Value; 2], operands: &[Value]) -> ir::Value {
        let [a_is_natural, b_is_natural] = [0, 1].map(|index| is_natural(self.graph, operands[index], 4));
        let wants_quotient = matches!(op, BinaryOp::Div | BinaryOp::FloorDiv);
        if a_is_natural && b_is_natural {
            return if wants_quotient { self.builder.ins().udiv(a, b) } else { self.builder.ins().urem(a, b) };
        }
        let truncated = match wants_quotient {
            false => self.builder.ins().srem(a, b),
            true if b_is_natural => self.builder.ins().sdiv(a, b),
            true => {
                // The least integer divided by -1 traps, so that divides the negated dividend by 1 instead.
                let is_minus_one = self.builder.ins().icmp_imm_s(IntCC::Equal, b, -1);
                let [a, b] = [a, b].map(|operand| {
                    let negated = self.builder.ins().ineg(operand);
                    self.builder.ins().select(is_minus_one, negated, operand)
                });
                self.builder.ins().sdiv(a, b)
            }
        };
        if matches!(op, BinaryOp::Div | BinaryOp::Rem) {
            return truncated;
        }
        let remainder = if wants_quotient {
            let product = self.builder.ins().imul(truncated, b);
            self.builder.ins().isub(a, product)
        } else {
            truncated
        };
        // Flooring differs when there is a remainder, and its sign is not the divisor's. That is rare, and a branch
        // keeps the correction off the path of the result.
        let signs = if b_is_natural {
            remainder
        } else {
            let mixed = self.builder.ins().bxor(remainder, b);
            self.builder.ins().select(remainder, mixed, remainder)
        };
        let differs = self.builder.ins().icmp_imm_s(IntCC::SignedLessThan, signs, 0);
        let correct = self.cold_block();
        let done = self.builder.create_block();
        let result = self.builder.append_block_param(done, machine_type(self.graph[operands[0]].ty));
        self.builder.ins().brif(differs, correct, &[], done, &[truncated.into()]);
        self.builder.switch_to_block(correct);
        let floored = if wants_quotient {
            self.builder.ins().iadd_imm_s(truncated, -1)
        } else {
            self.builder.ins().iadd(truncated, b)
        };
        self.builder.ins().jump(done, &[floored.into()]);
        self.builder.switch_to_block(done);
        result
    }

    pub(super) fn checked(&mut self, op: BinaryOp, value: Value) -> ir::Value {
        let args = self.values(&self.graph[value].args);
        let amount = self.graph.integer(self.graph[value].args[1]).filter(|_| op != BinaryOp::Mul);
        let (result, overflowed) = match op {
            // A comparison fuses with its branch, which the overflow flag does not.
            _ if amount.is_some() => {
                let result = self.combine(op, args[0], args[1]);
                let rises = (amount > Some(0)) == (op == BinaryOp::Add);
                let wrong_way = if rises { IntCC::SignedLessThan } else { IntCC::SignedGreaterThan };
                (result, self.builder.ins().icmp(wrong_way, result, args[0]))
            }
            BinaryOp::Add => self.builder.ins().sadd_overflow(args[0], args[1]),
            BinaryOp::Sub => self.builder.ins().ssub_overflow(args[0], args[1]),
            _ => self.builder.ins().smul_overflow(args[0], args[1]),
        };
        self.second_results.insert(value, overflowed);
        result
    }

    pub(super) fn convert(&mut self, operand: Value, to: Type) -> ir::Value {
        let a = self.value(operand);
        let from = self.graph[operand].ty;
        let ty = machine_type(to);
        let ins = self.builder.ins();
        match (from, to) {
            (_, Type::Any) => {
                let doubled = ins.ishl_imm_u(a, 1);
                self.builder.ins().iadd_imm_s(doubled, 1)
            }
            (Type::Any | Type::Ref(_), _) => ins.sshr_imm_u(a, 1),
            (Type::F32, Type::F64) => ins.fpromote(ty, a),
            (Type::F64, Type::F32) => ins.fdemote(ty, a),
            (Type::F32 | Type::F64, _) => ins.fcvt_to_sint_sat(ty, a),
            (_, Type::F32 | Type::F64) => ins.fcvt_from_sint(ty, a),
            (_, Type::I64) if is_natural(self.graph, operand, 2) => ins.uextend(ty, a),
            (_, Type::I64) => ins.sextend(ty, a),
            _ => ins.ireduce(ty, a),
        }
    }

    pub(super) fn fold_lanes(&mut self, op: BinaryOp, vector: Value) -> ir::Value {
        let lanes = self.type_of(vector).lane_count() as u8;
        let vector = self.value(vector);
        let first = self.builder.ins().extractlane(vector, 0);
        (1..lanes).fold(first, |folded, index| {
            let lane = self.builder.ins().extractlane(vector, index);
            self.combine(op, folded, lane)
        })
    }
}
