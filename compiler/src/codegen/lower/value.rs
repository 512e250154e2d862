//! Expressions that compute a value.

use mvm_vm::bytecode::{Op, Reg, Src};
use smallvec::SmallVec;

use super::{Dest, Lowerer, Step, fold, target_of};
use crate::ir::typed::{BinaryOp, Callee, ClassId, Condition, Const, Expr, Kind, Place, Type};

/// An operand, and the type that it must be given if that matters.
type Wanted<'e> = (Expr<'e>, Option<Type>);

impl Lowerer<'_, '_> {
    fn operand(&mut self, expr: Expr<'_>) -> Src {
        self.at(expr.span, |this| this.compute(expr, None))
    }

    pub(super) fn operand_as(&mut self, expr: Expr<'_>, ty: Type) -> Src {
        let value = self.operand(expr);
        self.coerce(value, ty)
    }

    pub(super) fn operands<const N: usize>(&mut self, wanted: [Wanted<'_>; N]) -> [Src; N] {
        let mut values = [Src::Const(Const::Null); N];
        self.evaluate_in_order(&wanted, &mut values);
        values
    }

    pub(super) fn arguments(&mut self, callee: Callee, args: &[Expr<'_>]) -> Box<[Src]> {
        let (name, params, _) = self.declarations.signature(callee);
        if args.len() != params.len() {
            self.invalid(format!("`{name}` takes {} arguments, not {}", params.len(), args.len()));
        }
        let wanted: SmallVec<[Wanted<'_>; 8]> = args.iter().zip(params).map(|(&arg, &ty)| (arg, Some(ty))).collect();
        let mut values = vec![Src::Const(Const::Null); wanted.len()];
        self.evaluate_in_order(&wanted, &mut values);
        values.into()
    }

    /// An operand in a register stays there, with room left for a copy in case a later operand writes that register.
    fn evaluate_in_order(&mut self, wanted: &[Wanted<'_>], values: &mut [Src]) {
        let is_leaf = |expr: Expr<'_>| matches!(expr.kind, Kind::Const(_) | Kind::Get(Place::Local(_)));
        let last_writer = wanted.iter().rposition(|&(expr, _)| !is_leaf(expr)).unwrap_or(0);
        let mut rooms: SmallVec<[(usize, Reg, usize); 4]> = SmallVec::new();
        for (index, &(expr, ty)) in wanted.iter().enumerate() {
            let value = self.operand(expr);
            values[index] = ty.map_or(value, |ty| self.coerce(value, ty));
            if let Src::Reg(reg) = values[index]
                && index < last_writer
            {
                rooms.push((index, reg, self.code.insts.len()));
                self.push(Step::Nop);
            }
        }
        for (index, reg, room) in rooms {
            if self.written_at[reg.index()] > room {
                let copy = self.temporary(self.type_of(values[index]));
                self.code.insts[room].step = Step::Op(Op::Move { dst: copy, src: values[index] });
                values[index] = Src::Reg(copy);
            }
        }
    }

    /// Emits an instruction whose result is a `ty`, into `hint` if that can hold it.
    fn produce(&mut self, ty: Type, hint: Option<Reg>, op: impl FnOnce(Reg) -> Op) -> Src {
        let dst = hint.filter(|&reg| self.fits(ty, self.type_of(Src::Reg(reg)))).unwrap_or_else(|| self.temporary(ty));
        self.emit(op(dst));
        Src::Reg(dst)
    }

    /// Like `produce`, for an instruction that may give a wider type than the `promised` one of its node.
    fn produce_as(&mut self, ty: Type, promised: Type, hint: Option<Reg>, op: impl FnOnce(Reg) -> Op) -> Src {
        if self.fits(ty, promised) {
            return self.produce(ty, hint, op);
        }
        let value = self.produce(ty, None, op);
        self.cast(value, promised, hint)
    }

    /// A cast checks for the class of its destination, so only a `hint` of exactly that type will do.
    fn cast(&mut self, value: Src, ty: Type, hint: Option<Reg>) -> Src {
        match hint.filter(|&reg| self.type_of(Src::Reg(reg)) == ty) {
            Some(reg) => {
                self.assign(reg, value);
                Src::Reg(reg)
            }
            None => self.coerce(value, ty),
        }
    }

    /// Gives the value of `expr`, in `hint` if an instruction has to put it somewhere and that suits.
    pub(super) fn compute(&mut self, expr: Expr<'_>, hint: Option<Reg>) -> Src {
        let ty = expr.ty;
        match expr.kind {
            Kind::Const(constant) => Src::Const(constant),
            Kind::Get(place) => self.get(place, ty, hint),
            Kind::Set(place, value) => self.set(place, value),
            Kind::Unary(op, operand) => {
                let src = self.operand(operand);
                fold::unary(op, src).unwrap_or_else(|| self.produce(ty, hint, |dst| Op::Unary { op, dst, src }))
            }
            Kind::Binary(op, a, b) => self.binary(op, a, b, hint),
            Kind::Convert(operand) => {
                let src = self.operand(operand);
                fold::convert(src, ty).unwrap_or_else(|| self.produce(ty, hint, |dst| Op::Convert { dst, src }))
            }
            Kind::Compare(condition, a, b) => {
                let [a, b] = self.operands([(a, None), (b, None)]);
                self.compare(condition, a, b, hint)
            }
            Kind::Not(operand) => self.not(operand, hint),
            Kind::SmallBinary(op, a, b, fallback) => {
                let [a, b] = self.operands([(a, Some(Type::Any)), (b, Some(Type::Any))]);
                self.produce(Type::Any, hint, |dst| Op::SmallBinary { op, dst, a, b, fallback })
            }
            Kind::GetItem(operands, items, fallback) => {
                let [list, index] = self.operands(operands.map(|operand| (operand, Some(Type::Any))));
                self.produce(Type::Any, hint, |dst| Op::GetItem { dst, list, index, items, fallback })
            }
            Kind::New(class) => self.produce(Type::Ref(class), hint, |dst| Op::New { dst, class }),
            Kind::NewArray(class, length) => {
                let length = self.operand_as(length, Type::I32);
                self.produce(Type::Ref(class), hint, |dst| Op::NewArray { dst, class, length })
            }
            Kind::Length(operand) => {
                let array = self.operand(operand);
                let array = self.array(array, self.array_type(operand.ty, Type::OBJECT));
                self.produce(Type::I32, hint, |dst| Op::Length { dst, array })
            }
            Kind::InstanceOf(value, class) => {
                let value = self.operand_as(value, Type::Any);
                self.produce(Type::I32, hint, |dst| Op::InstanceOf { dst, value, class })
            }
            Kind::Cast(operand) if self.fits(operand.ty, ty) => {
                self.at(operand.span, |this| this.compute(operand, hint))
            }
            Kind::Cast(operand) => {
                let value = self.operand(operand);
                self.cast(value, ty, hint)
            }
            Kind::ClassOf(object) => {
                let object = self.operand_as(object, Type::OBJECT);
                self.produce(Type::I32, hint, |dst| Op::ClassOf { dst, object })
            }
            Kind::CheckNull(operand) => {
                let object = self.operand_as(operand, Type::Any);
                if !matches!(operand.kind, Kind::New(_) | Kind::NewArray(..) | Kind::Const(Const::String(_))) {
                    self.emit(Op::CheckNull { object });
                }
                object
            }
            Kind::Call { callee, args, on_fail } if ty != Type::Void => {
                let args = self.arguments(callee, args);
                let on_fail = on_fail.map(target_of);
                let (_, _, result) = self.declarations.signature(callee);
                self.produce_as(result, ty, hint, |dst| Op::Call { dst: Some(dst), callee, args, on_fail })
            }
            Kind::Block([others @ .., last]) if ty != Type::Void => {
                others.iter().for_each(|item| self.lower(item, Dest::Drop));
                let value = self.operand(last);
                self.coerce(value, ty)
            }
            Kind::SmallCompare(..)
            | Kind::SetItem(..)
            | Kind::And(..)
            | Kind::Or(..)
            | Kind::Call { .. }
            | Kind::TailCall { .. }
            | Kind::Block(_)
            | Kind::If(..)
            | Kind::Label(_)
            | Kind::Goto(_)
            | Kind::Switch { .. }
            | Kind::Try(..)
            | Kind::Finally(..)
            | Kind::Throw(_)
            | Kind::Return(_)
            | Kind::Fail
            | Kind::Suspend(_) => {
                let value = self.temporary(ty);
                self.lower(expr, Dest::Into(value));
                Src::Reg(value)
            }
            Kind::Backtrack
            | Kind::FallibleCall { .. }
            | Kind::Choice(_)
            | Kind::Alternatives(_)
            | Kind::First(..)
            | Kind::Every(..) => self.invalid("backtracking has not been turned into jumps".to_owned()),
        }
    }

    fn binary(&mut self, op: BinaryOp, a: Expr<'_>, b: Expr<'_>, hint: Option<Reg>) -> Src {
        let ty = a.ty;
        let [mut a, mut b] = self.operands([(a, None), (b, Some(if op.is_shift() { Type::I32 } else { ty }))]);
        if op.is_commutative() && matches!(a, Src::Const(_)) {
            (a, b) = (b, a);
        }
        fold::binary(op, a, b).unwrap_or_else(|| self.produce(ty, hint, |dst| Op::Binary { op, dst, a, b }))
    }

    fn compare(&mut self, condition: Condition, a: Src, b: Src, hint: Option<Reg>) -> Src {
        if let Some(truth) = fold::compare(condition, a, b) {
            return Src::Const(Const::I32(truth.into()));
        }
        let (condition, a, b) = fold::constant_last(condition, a, b);
        self.produce(Type::I32, hint, |dst| Op::Compare { condition, dst, a, b })
    }

    fn not(&mut self, operand: Expr<'_>, hint: Option<Reg>) -> Src {
        match operand.kind {
            Kind::Compare(condition, a, b) if !a.ty.is_float() => {
                let [a, b] = self.operands([(a, None), (b, None)]);
                self.compare(condition.negated(), a, b, hint)
            }
            _ => {
                let value = self.operand_as(operand, Type::I32);
                self.compare(Condition::Eq, value, Src::Const(Const::I32(0)), hint)
            }
        }
    }

    fn get(&mut self, place: Place<'_>, ty: Type, hint: Option<Reg>) -> Src {
        match place {
            Place::Local(local) => self.coerce(Src::Reg(Reg(local.index)), ty),
            Place::Global(global) => {
                self.produce_as(global.ty, ty, hint, |dst| Op::GetGlobal { dst, global: global.id })
            }
            Place::Field(object, field) => {
                let declared = &self.declarations.program.module.fields[field.id.index()];
                let object = self.operand_as(object, Type::Ref(declared.owner));
                self.produce_as(declared.ty, ty, hint, |dst| Op::GetField { dst, object, field: field.id })
            }
            Place::Element(array, index, element) => {
                let array_type = self.array_type(array.ty, element);
                let [array, index] = self.operands([(array, Some(array_type)), (index, Some(Type::I32))]);
                let array = self.array(array, array_type);
                let element = self.declarations.element(array_type).unwrap_or(element);
                self.produce_as(element, ty, hint, |dst| Op::GetElement { dst, array, index })
            }
        }
    }

    fn set(&mut self, place: Place<'_>, value: Expr<'_>) -> Src {
        let stored = match place {
            Place::Local(local) => {
                self.lower(value, Dest::Into(Reg(local.index)));
                Src::Reg(Reg(local.index))
            }
            Place::Global(global) => {
                let value = self.operand_as(value, global.ty);
                self.emit(Op::SetGlobal { global: global.id, value });
                value
            }
            Place::Field(object, field) => {
                let declared = &self.declarations.program.module.fields[field.id.index()];
                let owner = Type::Ref(declared.owner);
                let [object, value] = self.operands([(object, Some(owner)), (value, Some(declared.ty))]);
                self.emit(Op::SetField { object, field: field.id, value });
                value
            }
            Place::Element(array, index, element) => {
                let array_type = self.array_type(array.ty, element);
                let element = self.declarations.element(array_type).unwrap_or(element);
                let [array, index, value] =
                    self.operands([(array, Some(array_type)), (index, Some(Type::I32)), (value, Some(element))]);
                let array = self.array(array, array_type);
                self.emit(Op::SetElement { array, index, value });
                value
            }
        };
        self.coerce(stored, place.ty())
    }

    /// `ty` if it has elements, or else the class of arrays that it has to be cast to.
    fn array_type(&self, ty: Type, element: Type) -> Type {
        if self.declarations.element(ty).is_some() {
            return ty;
        }
        Type::Ref(self.declarations.arrays.get(&element).copied().unwrap_or(ClassId::OBJECT_ARRAY))
    }

    /// An instruction takes the type of the elements from its operand, which must therefore be exactly a `ty`.
    fn array(&mut self, array: Src, ty: Type) -> Src {
        if self.type_of(array) == ty { array } else { self.copy(array, ty) }
    }
}
