//! Checks one function's registers, instructions, handlers and line table, given tables that have been checked.

use super::tables::check_value;
use super::{Check, VerifyError, has_signature, in_range, require, within};
use crate::bytecode::{
    BinaryOp, Callee, ClassId, Condition, Const, FieldId, FuncId, Function, Hierarchy, Module, Op, Part, Reg, Src, Type,
};

pub(super) fn check(module: &Module, hierarchy: &Hierarchy, function: &Function) -> Result<(), VerifyError> {
    let checker = Checker { module, hierarchy, function };
    within("function", &function.name, checker.frame())?;
    for (pc, op) in (0..).zip(&function.code) {
        let checked = checker.indices(op).and_then(|()| checker.types(op));
        checked.map_err(|problem| VerifyError { place: checker.describe(pc, op), problem })?;
    }
    Ok(())
}

struct Checker<'m> {
    module: &'m Module,
    hierarchy: &'m Hierarchy,
    function: &'m Function,
}

impl Checker<'_> {
    fn describe(&self, pc: u32, op: &Op) -> String {
        let source = self.function.position(pc).map_or_else(String::new, |at| {
            format!(" ({}:{}:{})", self.module.files[at.file as usize], at.line, at.column)
        });
        format!("function `{}`, `{}` at {pc}{source}", self.function.name, op.mnemonic())
    }

    fn frame(&self) -> Check {
        let Function { registers, code, lines, .. } = self.function;
        registers.iter().try_for_each(|&ty| check_value(self.module, ty))?;
        require(code.last().is_none_or(|last| !last.falls_through()), "control runs off its end")?;
        require(lines.is_sorted_by_key(|entry| entry.pc), "its line table is out of order")?;
        for entry in lines {
            in_range("instruction", entry.pc, code.len())?;
            in_range("file", entry.position.file, self.module.files.len())?;
        }
        self.handlers()
    }

    fn handlers(&self) -> Check {
        let Function { code, handlers, .. } = self.function;
        if handlers.is_empty() {
            return Ok(());
        }
        // For each instruction, the furthest end of a handler that starts there.
        let mut reach = vec![0; code.len() + 1];
        for handler in handlers {
            let inside = handler.start <= handler.end && handler.end as usize <= code.len();
            require(inside, "a handler's range lies outside its code")?;
            self.index(Part::Target(handler.target))?;
            self.index(Part::Class(handler.class))?;
            self.index(Part::Write(handler.exception))?;
            self.writes(Type::Ref(handler.class), handler.exception)?;
            reach[handler.start as usize] = handler.end.max(reach[handler.start as usize]);
        }
        let mut covered_until = 0;
        for ((pc, op), end) in (0..).zip(code).zip(reach) {
            covered_until = end.max(covered_until);
            require(pc >= covered_until || !matches!(op, Op::TailCall { .. }), "a handler covers a tail call")?;
        }
        Ok(())
    }

    fn indices(&self, op: &Op) -> Check {
        let mut outcome = Ok(());
        op.parts(|part| {
            if let Err(problem) = self.index(part) {
                outcome = Err(problem);
            }
        });
        outcome
    }

    fn index(&self, part: Part) -> Check {
        let module = self.module;
        match part {
            Part::Read(reg) | Part::Write(reg) => in_range("register", reg.0, self.function.registers.len()),
            Part::Target(target) => in_range("instruction", target.0, self.function.code.len()),
            Part::Class(class) => in_range("class", class.0, module.classes.len()),
            Part::Field(field) => in_range("field", field.0, module.fields.len()),
            Part::Func(func) => in_range("function", func.0, module.functions.len()),
            Part::Global(global) => in_range("global", global.0, module.globals.len()),
            Part::Selector(selector) => in_range("selector", selector.0, module.selectors.len()),
            Part::String(string) => in_range("string", string.0, module.strings.len()),
        }
    }

    fn types(&self, op: &Op) -> Check {
        let module = self.module;
        match *op {
            Op::Move { dst, src } => self.reads(src, self.register(dst)),
            Op::Unary { op, dst, src } => {
                let operand = self.function.type_of(src);
                self.writes(op.result(operand).ok_or_else(|| self.inapplicable(op.name(), operand))?, dst)
            }
            Op::Binary { op, dst, a, b } => self.binary(op, self.register(dst), a, b),
            Op::Convert { dst, src } => self.conversion(self.function.type_of(src), self.register(dst)),
            Op::Compare { condition, dst, a, b } => {
                self.comparison(condition, a, b)?;
                self.writes(Type::I32, dst)
            }
            Op::Branch { condition, a, b, .. } => self.comparison(condition, a, b),
            Op::Jump { .. } | Op::Fail {} => Ok(()),
            Op::Switch { value, ref cases, .. } => {
                require(cases.is_sorted_by(|a, b| a.key < b.key), "its keys do not ascend")?;
                self.reads(value, Type::I32)
            }
            Op::SmallBinary { op, dst, a, b, fallback } => {
                require(op.applies_to_small(), "its operator does not apply to small integers")?;
                self.dynamic(&[a, b], fallback, Type::Any)?;
                self.writes(Type::Any, dst)
            }
            Op::SmallBranch { a, b, fallback, .. } => self.dynamic(&[a, b], fallback, Type::I32),
            Op::GetGlobal { dst, global } => self.writes(module.globals[global.index()].ty, dst),
            Op::SetGlobal { global, value } => self.reads(value, module.globals[global.index()].ty),
            Op::GetField { dst, object, field } => {
                let field = &module.fields[field.index()];
                self.reads(object, Type::Ref(field.owner))?;
                self.writes(field.ty, dst)
            }
            Op::SetField { object, field, value } => {
                let field = &module.fields[field.index()];
                self.reads(object, Type::Ref(field.owner))?;
                self.reads(value, field.ty)
            }
            Op::New { dst, class } => {
                require(module.classes[class.index()].element.is_none(), "its class has elements")?;
                self.writes(Type::Ref(class), dst)
            }
            Op::NewArray { dst, class, length } => {
                self.writable_element(Type::Ref(class))?;
                self.reads(length, Type::I32)?;
                self.writes(Type::Ref(class), dst)
            }
            Op::Length { dst, array } => {
                self.element(self.function.type_of(array))?;
                self.writes(Type::I32, dst)
            }
            Op::GetElement { dst, array, index } => {
                self.reads(index, Type::I32)?;
                self.writes(self.element(self.function.type_of(array))?, dst)
            }
            Op::SetElement { array, index, value } => {
                self.reads(index, Type::I32)?;
                self.reads(value, self.writable_element(self.function.type_of(array))?)
            }
            Op::InstanceOf { dst, value, .. } => {
                self.reads(value, Type::Any)?;
                self.writes(Type::I32, dst)
            }
            Op::Cast { dst, value } => {
                require(self.register(dst).class().is_some(), "its destination is not a reference")?;
                self.reads(value, Type::Any)
            }
            Op::ClassOf { dst, object } => {
                self.reads(object, Type::OBJECT)?;
                self.writes(Type::I32, dst)
            }
            Op::CheckNull { object } => self.reads(object, Type::Any),
            Op::Call { dst, callee, ref args, .. } => {
                let result = self.call(callee, args)?;
                dst.map_or(Ok(()), |dst| self.writes(result, dst))
            }
            Op::TailCall { callee, ref args } => self.fits(self.call(callee, args)?, self.function.result),
            Op::Return { value: Some(value) } => self.reads(value, self.function.result),
            Op::Return { value: None } => self.fits(Type::Void, self.function.result),
            Op::Throw { exception } => self.reads(exception, Type::OBJECT),
            Op::GetItem { dst, list, index, items, fallback } => {
                self.items(items)?;
                self.dynamic(&[list, index], fallback, Type::Any)?;
                self.writes(Type::Any, dst)
            }
            Op::SetItem { list, index, value, items, fallback } => {
                self.items(items)?;
                self.dynamic(&[list, index, value], fallback, Type::Void)
            }
        }
    }

    fn register(&self, reg: Reg) -> Type {
        self.function.registers[reg.index()]
    }

    fn fits(&self, value: Type, place: Type) -> Check {
        if self.hierarchy.fits(value, place) {
            return Ok(());
        }
        Err(format!("expected {}, found {}", self.module.type_name(place), self.module.type_name(value)))
    }

    fn reads(&self, src: Src, wanted: Type) -> Check {
        if src == Src::Const(Const::Null) && wanted.is_pointer() {
            return Ok(());
        }
        self.fits(self.function.type_of(src), wanted)
    }

    fn writes(&self, value: Type, dst: Reg) -> Check {
        self.fits(value, self.register(dst))
    }

    fn inapplicable(&self, operator: &str, ty: Type) -> String {
        format!("`{operator}` does not apply to {}", self.module.type_name(ty))
    }

    fn binary(&self, op: BinaryOp, ty: Type, a: Src, b: Src) -> Check {
        if !(ty.is_integer() || ty.is_float() && op.applies_to_floats()) {
            return Err(self.inapplicable(op.name(), ty));
        }
        self.reads(a, ty)?;
        self.reads(b, if op.is_shift() { Type::I32 } else { ty })
    }

    fn conversion(&self, from: Type, to: Type) -> Check {
        let numeric = !from.is_pointer() && !to.is_pointer() && from != to;
        if numeric || (from == Type::I64 && to == Type::Any) || (from.is_pointer() && to == Type::I64) {
            return Ok(());
        }
        Err(format!("{} does not convert to {}", self.module.type_name(from), self.module.type_name(to)))
    }

    fn comparison(&self, condition: Condition, a: Src, b: Src) -> Check {
        match self.function.type_of(a) {
            ty if !ty.is_pointer() => self.reads(b, ty),
            _ if matches!(condition, Condition::Eq | Condition::Ne) => self.reads(b, Type::Any),
            ty => Err(self.inapplicable(condition.name(), ty)),
        }
    }

    /// An instruction on `any` operands, which it may pass on to its fallback.
    fn dynamic(&self, operands: &[Src], fallback: FuncId, result: Type) -> Check {
        let fallback = &self.module.functions[fallback.index()];
        let params = &[Type::Any; 3][..operands.len()];
        require(has_signature(fallback, params, result), "its fallback has the wrong signature")?;
        operands.iter().try_for_each(|&operand| self.reads(operand, Type::Any))
    }

    fn items(&self, field: FieldId) -> Check {
        require(self.module.fields[field.index()].ty == Type::Ref(ClassId::ANY_ARRAY), "its field is not an any array")
    }

    fn element(&self, array: Type) -> Check<Type> {
        let element = array.class().and_then(|class| self.module.classes[class.index()].element);
        element.ok_or_else(|| format!("expected an array or a string, found {}", self.module.type_name(array)))
    }

    fn writable_element(&self, array: Type) -> Check<Type> {
        require(!array.class().is_some_and(ClassId::is_immutable), "strings and bigints are immutable")?;
        self.element(array)
    }

    /// Gives the type of the result.
    fn call(&self, callee: Callee, args: &[Src]) -> Check<Type> {
        let (name, params, result) = match callee {
            Callee::Direct(func) => {
                let function = &self.module.functions[func.index()];
                (&function.name, function.params(), function.result)
            }
            Callee::Virtual(selector) => {
                let selector = &self.module.selectors[selector.index()];
                (&selector.name, &selector.params[..], selector.result)
            }
        };
        if args.len() != params.len() {
            return Err(format!("`{name}` takes {} arguments, not {}", params.len(), args.len()));
        }
        for (position, (&arg, &param)) in args.iter().zip(params).enumerate() {
            self.reads(arg, param).map_err(|problem| format!("argument {position} of `{name}`: {problem}"))?;
        }
        Ok(result)
    }
}
