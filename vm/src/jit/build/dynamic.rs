//! Instructions that ask what a value is. Where the profile has seen only one answer, that answer is guarded and the
//! other is not compiled.

use mvm_runtime::{Any, FaultKind};

use super::{Arrival, Builder, Truth};
use crate::bytecode::{BinaryOp, Callee, ClassId, Condition, FieldId, FuncId, Src, Target, Type};
use crate::interpreter::Receivers;
use crate::jit::fold::exact_class;
use crate::jit::graph::{Args, Location, Opcode, Test, Value};
use crate::jit::world::only;

/// The ways off an instruction's fast path: `None` if they lead back to the interpreter.
type Detours = Option<Vec<Arrival>>;

impl<'v> Builder<'v> {
    pub(super) fn receivers(&self) -> Option<&'v Receivers> {
        self.scope().plan.profile.map(|profile| profile.receivers(self.scope().pc))
    }

    /// The class of every value that the current instruction has looked at, if they had one.
    pub(super) fn only_class_seen(&self) -> Option<ClassId> {
        let receivers = self.receivers().filter(|receivers| !receivers.saw_non_object.get())?;
        only(receivers.seen()).map(|(class, _)| class)
    }

    pub(super) fn likely_class(&self, value: Value) -> Option<ClassId> {
        let known =
            |value: Value| exact_class(&self.graph, self.vm, value).or(self.likely_classes.get(&value).copied());
        known(value).or_else(|| known(*self.likely_values.get(&value)?))
    }

    fn detours(&self, speculates: bool) -> Detours {
        (!speculates).then(Vec::new)
    }

    /// Stays on the fast path only if `truth` holds.
    fn require(&mut self, truth: Truth, detours: &mut Detours) {
        let Some(arrivals) = detours else { return self.speculate(truth) };
        let otherwise = self.fork(truth, 0.9);
        arrivals.extend(otherwise.map(|block| Arrival { block, values: Args::new(), checkpoint: None }));
    }

    fn require_object(&mut self, value: Value, detours: &mut Detours) {
        let is_pointer = self.test(Test::IsPointer, &[value]);
        self.require(is_pointer, detours);
        let is_null = self.is_zero(value);
        self.require(!is_null, detours);
    }

    fn require_small(&mut self, values: &[Value], detours: &mut Detours) {
        for &value in values {
            let is_small = self.test(Test::IsSmall, &[value]);
            self.require(is_small, detours);
        }
    }

    /// Joins the fast path, which gave `fast`, with what `slow` gives on the detours.
    fn rejoin(&mut self, fast: Value, ty: Type, detours: Detours, slow: impl FnOnce(&mut Self) -> Value) -> Value {
        let Some(detours) = detours.filter(|detours| !detours.is_empty()) else { return fast };
        let mut arrivals = Vec::from_iter(self.depart(&[fast]));
        self.join(detours, &[]);
        let slow = slow(self);
        arrivals.extend(self.depart(&[slow]));
        self.join(arrivals, &[ty])[0]
    }

    /// An operand's null checks are left out while it has always been an object.
    fn class_detours(&self) -> Detours {
        self.detours(self.receivers().is_some_and(|receivers| !receivers.saw_non_object.get()))
    }

    pub(super) fn instance_of(&mut self, value: Src, class: ClassId) -> Value {
        let value = self.read(value);
        let mut detours = self.class_detours();
        self.require_object(value, &mut detours);
        let actual = self.emit(Opcode::Class, &[value], Type::I32);
        let holds = self.emit(Opcode::Test(Test::IsSubclass(class)), &[actual], Type::I32);
        self.rejoin(holds, Type::I32, detours, |this| this.graph.int(0))
    }

    pub(super) fn cast(&mut self, value: Src, to: Type) -> Value {
        let value = self.read(value);
        let hierarchy = self.vm.runtime.heap.hierarchy();
        let Some(class) = to.class() else { return value };
        if hierarchy.fits(self.graph[value].ty, to) {
            return value;
        }
        let details = [value, self.graph.class_number(class)];
        let is_pointer = self.test(Test::IsPointer, &[value]);
        self.check(is_pointer, FaultKind::BadCast, &details);
        let is_null = self.is_zero(value);
        let mut detours = self.class_detours();
        self.require(!is_null, &mut detours);
        let actual = self.emit(Opcode::Class, &[value], Type::I32);
        let fits = self.test(Test::IsSubclass(class), &[actual]);
        self.check(fits, FaultKind::BadCast, &details);
        if let Some(only) = self.vm.only_instances_of(class) {
            self.likely_classes.insert(value, only);
        }
        self.rejoin(value, to, detours, |_| value)
    }

    /// 64-bit arithmetic that leaves the fast path if it overflows.
    fn checked(&mut self, op: BinaryOp, operands: [Value; 2], ty: Type, detours: &mut Detours) -> Value {
        let result = self.emit(Opcode::Checked(op), &operands, ty);
        let overflowed = self.test(Test::Overflowed, &[result]);
        self.require(!overflowed, detours);
        result
    }

    /// A small integer `n` is held as `2n + 1`, so most operators work on that form directly.
    pub(super) fn small_binary(&mut self, op: BinaryOp, a: Src, b: Src, fallback: FuncId) -> Value {
        let mut operands = [self.read(a), self.read(b)];
        let mut detours = self.detours(self.has_been_fast());
        let args = operands;
        if op.is_commutative() && self.graph.bits(operands[0]).is_some() {
            operands.reverse();
        }
        self.require_small(&operands, &mut detours);
        let [a, b] = operands;
        let one = self.graph.constant(Type::I64, 1);
        let minus_one = self.graph.constant(Type::I64, u64::MAX);
        let fast = match op {
            BinaryOp::Add | BinaryOp::Sub => {
                let doubled = self.emit(Opcode::Binary(BinaryOp::Add), &[b, minus_one], Type::I64);
                self.checked(op, [a, doubled], Type::Any, &mut detours)
            }
            BinaryOp::Mul => {
                let plain = self.emit(Opcode::Convert, &[a], Type::I64);
                let doubled = self.emit(Opcode::Binary(BinaryOp::Add), &[b, minus_one], Type::I64);
                let product = self.checked(op, [plain, doubled], Type::I64, &mut detours);
                self.emit(Opcode::Binary(BinaryOp::Add), &[product, one], Type::Any)
            }
            _ => {
                let zero = self.graph.constant(Type::Any, Any::wrapping(0).bits());
                let by_zero = self.test(Test::Equal, &[b, zero]);
                self.require(!by_zero, &mut detours);
                let plain = operands.map(|operand| self.emit(Opcode::Convert, &[operand], Type::I64));
                let result = self.emit(Opcode::Binary(op), &plain, Type::I64);
                // The least integer divided by -1 is not small.
                if op == BinaryOp::FloorDiv && self.graph.integer(b).is_none_or(|divisor| divisor < 0) {
                    self.checked(BinaryOp::Add, [result, result], Type::I64, &mut detours);
                }
                self.emit(Opcode::Convert, &[result], Type::Any)
            }
        };
        self.rejoin(fast, Type::Any, detours, |this| this.call_fallback(fallback, &args))
    }

    pub(super) fn small_branch(
        &mut self,
        condition: Condition,
        when: bool,
        operands: [Src; 2],
        fallback: FuncId,
        to: Target,
    ) {
        let args = operands.map(|operand| self.read(operand));
        let mut detours = self.detours(self.has_been_fast());
        self.require_small(&args, &mut detours);
        let holds = self.compare(condition, operands[0], operands[1]);
        if detours.is_none() {
            return self.branch(if when { holds } else { !holds }, to);
        }
        let fast = self.as_value(holds);
        let joined = self.rejoin(fast, Type::I32, detours, |this| this.call_fallback(fallback, &args));
        let fails = self.is_zero(joined);
        let otherwise =
            self.fork(if when { !fails } else { fails }, self.scope().plan.probabilities(self.scope().pc)[1]);
        self.follow_call(1, to);
        self.resume(otherwise);
        self.follow_call(0, Target(self.scope().pc + 1));
    }

    /// `getitem`, or with a third operand `setitem`.
    pub(super) fn item(&mut self, operands: &[Src], items: FieldId, fallback: FuncId) -> Value {
        let args: Args = operands.iter().map(|&operand| self.read(operand)).collect();
        let list = args[0];
        let index = args[1];
        let mut detours = self.detours(self.has_been_fast());
        self.require_object(list, &mut detours);
        let class = self.emit(Opcode::Class, &[list], Type::I32);
        let is_list = self.has_class(class, self.vm.module.fields[items.index()].owner);
        self.require(is_list, &mut detours);
        let array = self.field(list, items);
        self.require_object(array, &mut detours);
        self.require_small(&[index], &mut detours);
        let index = self.emit(Opcode::Convert, &[index], Type::I64);
        let length = self.length(array, ClassId::ANY_ARRAY);
        let length = self.emit(Opcode::Convert, &[length], Type::I64);
        let in_range = self.test(Test::Below, &[index, length]);
        self.require(in_range, &mut detours);
        let location = Location::Element(ClassId::ANY_ARRAY);
        let element = self.emit(Opcode::Load(location), &[array, index], Type::Any);
        let is_spare = self.is_zero(element);
        self.require(!is_spare, &mut detours);
        if let Some(&value) = args.get(2) {
            self.store(location, &[array, index, value]);
        }
        let fast = if args.len() == 2 { element } else { self.graph.null() };
        self.rejoin(fast, Type::Any, detours, |this| this.call_fallback(fallback, &args))
    }

    /// Never inlined, as the interpreter has no way to return into the middle of an instruction.
    fn call_fallback(&mut self, fallback: FuncId, args: &[Value]) -> Value {
        let value = self.emit_call(Callee::Direct(fallback), args, None);
        if self.graph[value].ty == Type::Void { self.graph.null() } else { value }
    }
}
