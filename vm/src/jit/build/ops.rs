//! Each instruction of bytecode as nodes, with its checks spelled out so that passes can remove them.

use std::rc::Rc;

use mvm_runtime::FaultKind;

use super::{Builder, Truth};
use crate::bytecode::{
    BinaryOp, Case, ClassId, Condition, Const, FieldId, GlobalId, Op, Reg, Src, Target, Type, UnaryOp,
};
use crate::jit::graph::{Args, End, Location, Opcode, Reason, Test, Value};

impl Builder<'_> {
    pub(super) fn type_of(&self, src: Src) -> Type {
        self.scope().plan.analysis.function.type_of(src)
    }

    pub(super) fn read(&mut self, src: Src) -> Value {
        match src {
            Src::Reg(reg) => self.scope().registers[reg.index()],
            Src::Const(Const::String(id)) => {
                self.graph.object(self.vm.string(id).expect("strings are made first").into())
            }
            Src::Const(constant) => self.graph.constant(constant.ty(), self.vm.constant_bits(constant)),
        }
    }

    pub(super) fn write(&mut self, dst: Reg, value: Value) {
        self.scope_mut().registers[dst.index()] = value;
    }

    /// Reads an operand that must not be null.
    fn object(&mut self, src: Src) -> Value {
        let object = self.read(src);
        self.check_not_null(object);
        object
    }

    pub(super) fn op(&mut self, op: &Op) {
        let ty = |this: &Self, reg: Reg| this.type_of(Src::Reg(reg));
        let (dst, value) = match *op {
            Op::Move { dst, src } => (dst, self.read(src)),
            Op::Unary { op: UnaryOp::IsSmall, dst, src } => {
                let value = self.read(src);
                (dst, self.emit(Opcode::Test(Test::IsSmall), &[value], Type::I32))
            }
            Op::Unary { op, dst, src } => {
                let value = self.read(src);
                (dst, self.emit(Opcode::Unary(op), &[value], ty(self, dst)))
            }
            Op::Binary { op, dst, a, b } => (dst, self.binary(op, ty(self, dst), a, b)),
            Op::Convert { dst, src } => {
                let value = self.read(src);
                (dst, self.emit(Opcode::Convert, &[value], ty(self, dst)))
            }
            Op::Compare { condition, dst, a, b } => {
                let truth = self.compare(condition, a, b);
                (dst, self.as_value(truth))
            }
            Op::Branch { condition, when, a, b, target } => {
                let truth = self.compare(condition, a, b);
                return self.branch(if when { truth } else { !truth }, target);
            }
            Op::Jump { target } => return self.go_to(self.block_at(target)),
            Op::Switch { value, ref cases, default } => return self.switch(value, cases, default),
            Op::SmallBinary { op, dst, a, b, fallback } => (dst, self.small_binary(op, a, b, fallback)),
            Op::SmallBranch { condition, when, a, b, fallback, target } => {
                return self.small_branch(condition, when, [a, b], fallback, target);
            }
            Op::GetItem { dst, list, index, items, fallback } => (dst, self.item(&[list, index], items, fallback)),
            Op::SetItem { list, index, value, items, fallback } => {
                self.item(&[list, index, value], items, fallback);
                return;
            }
            Op::GetGlobal { dst, global } => (dst, self.global(global)),
            Op::SetGlobal { global, value } => {
                let value = self.read(value);
                return self.store(Location::Global(global), &[value]);
            }
            Op::GetField { dst, object, field } => {
                let object = self.object(object);
                (dst, self.field(object, field))
            }
            Op::SetField { object, field, value } => {
                let object = self.object(object);
                let value = self.read(value);
                self.likely_fields.insert((object, field), value);
                return self.store(Location::Field(field), &[object, value]);
            }
            Op::New { dst, class } => (dst, self.may_throw(Opcode::New(class), &[], Type::Ref(class))),
            Op::NewArray { dst, class, length } => {
                let length = self.read(length);
                (dst, self.may_throw(Opcode::NewArray(class), &[length], Type::Ref(class)))
            }
            Op::Length { dst, array } => {
                let class = self.array_class(array);
                let array = self.object(array);
                (dst, self.length(array, class))
            }
            Op::GetElement { dst, array, index } => {
                let (class, address) = self.element(array, index);
                (dst, self.emit(Opcode::Load(Location::Element(class)), &address, self.vm.element_type(class)))
            }
            Op::SetElement { array, index, value } => return self.set_element(array, index, value),
            Op::InstanceOf { dst, value, class } => (dst, self.instance_of(value, class)),
            Op::Cast { dst, value } => (dst, self.cast(value, ty(self, dst))),
            Op::ClassOf { dst, object } => {
                let object = self.object(object);
                (dst, self.emit(Opcode::Class, &[object], Type::I32))
            }
            Op::CheckNull { object } => {
                let object = self.read(object);
                return self.check_not_null(object);
            }
            Op::Call { dst, callee, ref args, on_fail } => return self.call_op(dst, callee, args, on_fail),
            Op::TailCall { callee, ref args } => return self.tail_call_op(callee, args),
            Op::Return { value } => {
                let values: Args = value.map(|value| self.read(value)).into_iter().collect();
                let arrival = self.depart(&values);
                return self.scope_mut().returns.extend(arrival);
            }
            Op::Fail {} => {
                let arrival = self.depart(&[]);
                return self.scope_mut().failures.extend(arrival);
            }
            Op::Throw { exception } => {
                let exception = self.object(exception);
                self.store(Location::Exception, &[exception]);
                return self.dispatch(exception);
            }
        };
        self.write(dst, value);
    }

    pub(super) fn store(&mut self, location: Location, args: &[Value]) {
        self.emit(Opcode::Store(location), args, Type::Void);
    }

    fn may_throw(&mut self, op: Opcode, args: &[Value], ty: Type) -> Value {
        let exit = self.throw_exit();
        self.emit_with_exit(op, args, ty, Some(exit))
    }

    fn binary(&mut self, op: BinaryOp, ty: Type, a: Src, b: Src) -> Value {
        let a = self.read(a);
        let b = self.read(b);
        if op.is_division() && ty.is_integer() {
            let by_zero = self.is_zero(b);
            self.check(!by_zero, FaultKind::DivideByZero, &[]);
        }
        self.emit(Opcode::Binary(op), &[a, b], ty)
    }

    pub(super) fn compare(&mut self, condition: Condition, a: Src, b: Src) -> Truth {
        let is_float = self.type_of(a).is_float();
        let a = self.read(a);
        let b = self.read(b);
        match condition {
            Condition::Eq => self.test(Test::Equal, &[a, b]),
            Condition::Ne => !self.test(Test::Equal, &[a, b]),
            Condition::Lt => self.test(Test::Less, &[a, b]),
            Condition::Gt => self.test(Test::Less, &[b, a]),
            Condition::Le if is_float => self.test(Test::LessOrEqual, &[a, b]),
            Condition::Ge if is_float => self.test(Test::LessOrEqual, &[b, a]),
            Condition::Le => !self.test(Test::Less, &[b, a]),
            Condition::Ge => !self.test(Test::Less, &[a, b]),
        }
    }

    pub(super) fn as_value(&mut self, truth: Truth) -> Value {
        let flip = self.graph.int((!truth.sense).into());
        self.emit(Opcode::Binary(BinaryOp::Xor), &[truth.value, flip], Type::I32)
    }

    pub(super) fn block_at(&self, target: Target) -> usize {
        self.scope().plan.analysis.liveness.blocks.containing(target.0)
    }

    /// Whether the current instruction's way to `block` is built, be it only to leave the loop that is compiled.
    fn builds_way(&self, way: usize, block: usize) -> bool {
        let plan = &self.scope().plan;
        plan.keeps_way(self.scope().pc, way) || !plan.includes(block)
    }

    pub(super) fn branch(&mut self, jumps: Truth, target: Target) {
        let pc = self.scope().pc;
        let taken = self.block_at(target);
        let next = self.block_at(Target(pc + 1));
        let builds_taken = self.builds_way(1, taken);
        let builds_next = self.builds_way(0, next);
        if !builds_taken {
            self.speculate(!jumps);
        }
        if !builds_next {
            self.speculate(jumps);
        }
        match (builds_taken, builds_next) {
            (true, true) => {
                let otherwise = self.fork(jumps, self.scope().plan.probabilities(pc)[1]);
                self.go_to(taken);
                self.resume(otherwise);
                self.go_to(next);
            }
            (true, false) => self.go_to(taken),
            (false, true) => self.go_to(next),
            (false, false) => self.give_up(),
        }
    }

    /// Leaves the current instruction to the interpreter.
    pub(super) fn give_up(&mut self) {
        if self.current.is_some() {
            let exit = self.unforeseen();
            self.finish(End::Leave(exit, Args::new(), None));
        }
    }

    fn switch(&mut self, value: Src, cases: &[Case], default: Target) {
        let value = self.read(value);
        let pc = self.scope().pc;
        let plan = Rc::clone(&self.scope().plan);
        let targets = cases.iter().map(|case| case.target).chain([default]);
        let ways: Vec<(usize, usize)> = (1..).zip(targets.map(|target| self.block_at(target))).collect();
        let follow = |this: &mut Self, (way, block): (usize, usize)| {
            if cases.is_empty() || this.builds_way(way, block) { this.go_to(block) } else { this.give_up() }
        };
        if let Some(key) = self.graph.integer(value) {
            return follow(self, ways[cases.iter().position(|case| i64::from(case.key) == key).unwrap_or(cases.len())]);
        }
        let shares = plan.probabilities(pc);
        let blocks: Vec<usize> = shares.iter().map(|share| self.graph.add_block(self.frequency() * share)).collect();
        self.finish(End::Switch(value, cases.iter().map(|case| case.key).collect(), blocks.clone()));
        let mut shared_state = None;
        for ((way, target), block) in ways.into_iter().zip(blocks) {
            self.resume(Some(block));
            if !self.builds_way(way, target) {
                self.checkpoint = Some(*shared_state.get_or_insert_with(|| self.state(Reason::Unforeseen)));
            }
            follow(self, (way, target));
        }
    }

    fn global(&mut self, global: GlobalId) -> Value {
        let declared = &self.vm.module.globals[global.index()];
        let content = self.vm.global(global);
        let object = content.any().as_obj();
        if declared.stable && !self.vm.options.open && content.bits() != 0 {
            return match object {
                Some(object) => self.graph.object(object),
                None => self.graph.constant(declared.ty, content.bits()),
            };
        }
        let value = self.emit(Opcode::Load(Location::Global(global)), &[], declared.ty);
        self.likely_classes.extend(object.map(|object| (value, object.class())));
        value
    }

    pub(super) fn field(&mut self, object: Value, field: FieldId) -> Value {
        let ty = self.vm.module.fields[field.index()].ty;
        let value = self.emit(Opcode::Load(Location::Field(field)), &[object], ty);
        if ty.is_pointer() {
            let holder = self.likely_values.get(&object).copied().unwrap_or(object);
            if let Some(&stored) = self.likely_fields.get(&(holder, field)) {
                self.likely_values.insert(value, self.likely_values.get(&stored).copied().unwrap_or(stored));
            }
        }
        value
    }

    fn array_class(&self, array: Src) -> ClassId {
        self.type_of(array).class().expect("the verifier checked that it is an array")
    }

    /// The array's declared class, and the operands that address a checked element.
    fn element(&mut self, array: Src, index: Src) -> (ClassId, [Value; 2]) {
        let class = self.array_class(array);
        let array = self.object(array);
        let index = self.read(index);
        let length = self.length(array, class);
        let in_range = self.test(Test::Below, &[index, length]);
        self.check(in_range, FaultKind::IndexOutOfBounds, &[array, index]);
        (class, [array, index])
    }

    fn set_element(&mut self, array: Src, index: Src, value: Src) {
        let (class, [array, index]) = self.element(array, index);
        let value = self.read(value);
        if self.vm.needs_element_check(class) && self.graph.bits(value) != Some(0) {
            let actual = self.emit(Opcode::Class, &[array], Type::I32);
            let is_as_declared = self.has_class(actual, class);
            if self.only_class_seen() == Some(class) {
                self.speculate(is_as_declared);
            } else {
                let otherwise = self.fork(is_as_declared, 0.5);
                let mut arrivals = Vec::from_iter(self.depart(&[]));
                self.resume(otherwise);
                self.may_throw(Opcode::CheckElement, &[array, value], Type::Void);
                arrivals.extend(self.depart(&[]));
                self.join(arrivals, &[]);
            }
        }
        self.store(Location::Element(class), &[array, index, value]);
    }
}
