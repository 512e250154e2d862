//! Writes one function's bytecode, with labels and a fresh register for each result.

use mvm_vm::bytecode::{
    BinaryOp, Callee, ClassId, Condition, Const, FieldId, FuncId, Function, GlobalId, Handler, Op, Part, Reg, Src,
    Target, Type, UnaryOp,
};

use super::world::{ERROR, FIELDS, GLOBALS, element_type};

pub const NULL: Src = Src::Const(Const::Null);

pub const fn int(value: i32) -> Src {
    Src::Const(Const::I32(value))
}

pub const fn long(value: i64) -> Src {
    Src::Const(Const::I64(value))
}

pub const fn small(value: i64) -> Src {
    Src::Const(Const::Small(value))
}

/// A register of the function, counting from its first parameter.
pub const fn param(index: u32) -> Src {
    Src::Reg(Reg(index))
}

pub struct Assembler {
    function: Function,
    /// Where each label is. Until the function is finished, a target is an index of this.
    labels: Vec<u32>,
}

impl Assembler {
    pub fn new(name: &str, params: &[Type], result: Type) -> Self {
        let function = Function {
            name: name.to_owned(),
            result,
            registers: params.to_vec(),
            param_count: params.len() as u32,
            null_messages: Vec::new(),
            hidden: false,
            code: Vec::new(),
            lines: Vec::new(),
            handlers: Vec::new(),
        };
        Self { function, labels: Vec::new() }
    }

    pub fn finish(mut self) -> Function {
        let resolve = |label: Target| Target(self.labels[label.index()]);
        for op in &mut self.function.code {
            op.map_parts(|part| if let Part::Target(label) = part { Part::Target(resolve(label)) } else { part });
        }
        self.function.handlers.iter_mut().for_each(|handler| handler.target = resolve(handler.target));
        self.function
    }

    pub fn type_of(&self, src: Src) -> Type {
        self.function.type_of(src)
    }

    pub fn register(&mut self, ty: Type) -> Reg {
        self.function.registers.push(ty.widened());
        Reg(self.function.registers.len() as u32 - 1)
    }

    pub fn pc(&self) -> u32 {
        self.function.code.len() as u32
    }

    pub fn emit(&mut self, op: Op) {
        self.function.code.push(op);
    }

    /// Emits the instruction that `op` makes of a new register.
    pub fn compute(&mut self, ty: Type, op: impl FnOnce(Reg) -> Op) -> Src {
        let dst = self.register(ty);
        self.emit(op(dst));
        Src::Reg(dst)
    }

    pub fn variable(&mut self, ty: Type, src: Src) -> Reg {
        let dst = self.register(ty);
        self.assign(dst, src);
        dst
    }

    pub fn assign(&mut self, dst: Reg, src: Src) {
        self.emit(Op::Move { dst, src });
    }

    /// `dst = dst op b`.
    pub fn update(&mut self, dst: Reg, op: BinaryOp, b: Src) {
        self.emit(Op::Binary { op, dst, a: Src::Reg(dst), b });
    }

    /// Adds a number of any type to a 64-bit hash.
    pub fn mix(&mut self, hash: Reg, value: Src) {
        let ty = self.type_of(value);
        let mut bits = if ty.is_float() { self.unary(UnaryOp::Bits, value) } else { value };
        bits = self.convert(Type::I64, bits);
        if ty.is_float() {
            // Which NaN an operator gives is not defined.
            let is_number = self.compare(Condition::Eq, value, value);
            let is_number = self.convert(Type::I64, is_number);
            bits = self.binary(BinaryOp::Mul, bits, is_number);
        }
        self.update(hash, BinaryOp::Mul, long(31));
        self.update(hash, BinaryOp::Add, bits);
    }

    pub fn unary(&mut self, op: UnaryOp, src: Src) -> Src {
        self.compute(op.result(self.type_of(src)).unwrap(), |dst| Op::Unary { op, dst, src })
    }

    pub fn binary(&mut self, op: BinaryOp, a: Src, b: Src) -> Src {
        self.compute(self.type_of(a), |dst| Op::Binary { op, dst, a, b })
    }

    pub fn convert(&mut self, ty: Type, src: Src) -> Src {
        if self.type_of(src) == ty { src } else { self.compute(ty, |dst| Op::Convert { dst, src }) }
    }

    pub fn compare(&mut self, condition: Condition, a: Src, b: Src) -> Src {
        self.compute(Type::I32, |dst| Op::Compare { condition, dst, a, b })
    }

    pub fn global(&mut self, global: GlobalId) -> Src {
        self.compute(GLOBALS[global.index()].1, |dst| Op::GetGlobal { dst, global })
    }

    pub fn set_global(&mut self, global: GlobalId, value: Src) {
        self.emit(Op::SetGlobal { global, value });
    }

    pub fn add_to_global(&mut self, global: GlobalId, amount: Src) {
        let before = self.global(global);
        let sum = self.binary(BinaryOp::Add, before, amount);
        self.set_global(global, sum);
    }

    pub fn field(&mut self, object: Src, field: FieldId) -> Src {
        self.compute(FIELDS[field.index()].2, |dst| Op::GetField { dst, object, field })
    }

    pub fn set_field(&mut self, object: Src, field: FieldId, value: Src) {
        self.emit(Op::SetField { object, field, value });
    }

    pub fn element(&mut self, array: Src, index: Src) -> Src {
        self.compute(element_type(self.type_of(array)), |dst| Op::GetElement { dst, array, index })
    }

    pub fn set_element(&mut self, array: Src, index: Src, value: Src) {
        self.emit(Op::SetElement { array, index, value });
    }

    pub fn length(&mut self, array: Src) -> Src {
        self.compute(Type::I32, |dst| Op::Length { dst, array })
    }

    pub fn new_object(&mut self, class: ClassId) -> Src {
        self.compute(Type::Ref(class), |dst| Op::New { dst, class })
    }

    pub fn new_array(&mut self, class: ClassId, length: Src) -> Src {
        self.compute(Type::Ref(class), |dst| Op::NewArray { dst, class, length })
    }

    pub fn instance_of(&mut self, value: Src, class: ClassId) -> Src {
        self.compute(Type::I32, |dst| Op::InstanceOf { dst, value, class })
    }

    pub fn cast(&mut self, value: Src, class: ClassId) -> Src {
        self.compute(Type::Ref(class), |dst| Op::Cast { dst, value })
    }

    pub fn call(&mut self, result: Type, func: FuncId, args: &[Src]) -> Src {
        let callee = Callee::Direct(func);
        self.compute(result, |dst| Op::Call { dst: Some(dst), callee, args: args.into(), on_fail: None })
    }

    pub fn give(&mut self, value: Src) {
        self.emit(Op::Return { value: Some(value) });
    }

    pub fn label(&mut self) -> Target {
        self.labels.push(u32::MAX);
        Target(self.labels.len() as u32 - 1)
    }

    pub fn place(&mut self, label: Target) {
        self.labels[label.index()] = self.pc();
    }

    /// A label at the next instruction.
    pub fn here(&mut self) -> Target {
        let label = self.label();
        self.place(label);
        label
    }

    pub fn jump(&mut self, target: Target) {
        self.emit(Op::Jump { target });
    }

    pub fn jump_if(&mut self, condition: Condition, a: Src, b: Src, target: Target) {
        self.emit(Op::Branch { condition, when: true, a, b, target });
    }

    pub fn jump_unless(&mut self, condition: Condition, a: Src, b: Src, target: Target) {
        self.emit(Op::Branch { condition, when: false, a, b, target });
    }

    /// Runs `then` only if `a condition b`.
    pub fn only_if(&mut self, condition: Condition, a: Src, b: Src, then: impl FnOnce(&mut Self)) {
        let after = self.label();
        self.jump_unless(condition, a, b, after);
        then(self);
        self.place(after);
    }

    /// Runs `body` with each index of an array that is not empty.
    pub fn for_each_index(&mut self, array: Src, body: impl FnOnce(&mut Self, Src)) {
        let length = self.length(array);
        let index = self.variable(Type::I32, int(0));
        let top = self.here();
        body(self, Src::Reg(index));
        self.update(index, BinaryOp::Add, int(1));
        self.jump_if(Condition::Lt, Src::Reg(index), length, top);
    }

    /// Starts here a handler of the instructions from `start` up to here, and gives the exception.
    pub fn catch(&mut self, start: u32, class: ClassId) -> Src {
        let exception = self.register(Type::Ref(ERROR));
        let target = self.here();
        self.function.handlers.push(Handler { start, end: self.pc(), class, exception, target });
        Src::Reg(exception)
    }
}
