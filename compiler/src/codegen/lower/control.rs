//! Expressions that steer control: sequences, conditions, jumps and exits.

use mvm_vm::bytecode::{Case, Op, Src, Target};

use super::{Dest, Lowerer, Step, fold, target_of};
use crate::ir::typed::{Callee, Condition, Const, Expr, Kind, Label, Type};

const ZERO: Src = Src::Const(Const::I32(0));

impl Lowerer<'_, '_> {
    pub(super) fn lower(&mut self, expr: Expr<'_>, dest: Dest) {
        self.at(expr.span, |this| {
            if expr.ty == Type::Void && dest != Dest::Drop {
                this.lower_here(expr, Dest::Drop);
                this.no_value();
            } else {
                this.lower_here(expr, dest);
            }
        });
    }

    /// Follows a `Void` expression where a value is wanted, which must not complete.
    fn no_value(&mut self) {
        if self.has_cleanup {
            self.emit(Op::Fail {});
        } else {
            self.invalid("a value is wanted from an expression that has none".to_owned());
        }
    }

    fn lower_here(&mut self, expr: Expr<'_>, dest: Dest) {
        match (expr.kind, dest) {
            (Kind::Block(items), _) => {
                if let Some((last, others)) = items.split_last() {
                    let outer_variables = self.in_scope.len();
                    for item in others {
                        self.lower(item, Dest::Drop);
                        self.note_variables(item);
                    }
                    self.lower(last, dest);
                    self.in_scope.truncate(outer_variables);
                }
            }
            (Kind::If(condition, then, otherwise), _) => self.if_else(condition, then, otherwise, dest),
            (Kind::Try(body, catches), _) if self.takes_without_cast(dest, expr.ty) => {
                self.try_catch(body, catches, dest);
            }
            (Kind::Finally(body, cleanup), _) => self.finally(body, cleanup),
            (Kind::Label(label), _) => self.place(target_of(label)),
            (Kind::Goto(label), _) => self.jump(target_of(label)),
            (Kind::Switch { value, cases, default }, _) => self.switch(value, cases, default),
            (Kind::Throw(exception), _) => {
                let exception = self.operand_as(exception, Type::OBJECT);
                self.emit(Op::Throw { exception });
            }
            (Kind::Return(Some(value)), _) if self.result != Type::Void => self.lower(value, Dest::Return),
            (Kind::Return(value), _) => {
                value.iter().for_each(|value| self.lower(value, Dest::Drop));
                self.leave(None);
            }
            (Kind::SetItem(operands, items, fallback), _) => {
                let [list, index, value] = self.operands(operands.map(|operand| (operand, Some(Type::Any))));
                self.emit(Op::SetItem { list, index, value, items, fallback });
            }
            (Kind::Fail, _) => self.fail(),
            (Kind::Suspend(value), _) => self.suspend(value),
            (Kind::TailCall { callee, args }, _) => self.tail_call(callee, args),
            (Kind::Call { callee, args, on_fail }, Dest::Drop) => {
                let args = self.arguments(callee, args);
                self.emit(Op::Call { dst: None, callee, args, on_fail: on_fail.map(target_of) });
                self.keep_variables_alive(callee);
            }
            (Kind::And(a, b) | Kind::Or(a, b), Dest::Drop) => {
                let end = self.new_label();
                self.branch(a, matches!(expr.kind, Kind::Or(..)), end);
                self.lower(b, Dest::Drop);
                self.place(end);
            }
            (_, Dest::Drop) => _ = self.compute(expr, None),
            (_, Dest::Branch { when, target }) => self.test(expr, when, target),
            (Kind::And(..) | Kind::Or(..) | Kind::SmallCompare(..), _) => self.truth_value(expr, dest),
            (_, Dest::Into(reg)) => {
                let value = self.compute(expr, Some(reg));
                self.assign(reg, value);
            }
            (_, Dest::Return) => {
                let value = self.compute(expr, None);
                self.leave(Some(value));
            }
        }
    }

    /// A cast on the way out of a `Try` must not happen under its handlers.
    fn takes_without_cast(&self, dest: Dest, ty: Type) -> bool {
        match dest {
            Dest::Drop | Dest::Branch { .. } => true,
            Dest::Into(reg) => self.fits(ty, self.type_of(Src::Reg(reg))),
            Dest::Return => self.fits(ty, self.result),
        }
    }

    fn branch(&mut self, condition: Expr<'_>, when: bool, target: Target) {
        self.lower(condition, Dest::Branch { when, target });
    }

    fn test(&mut self, condition: Expr<'_>, when: bool, target: Target) {
        match condition.kind {
            Kind::Not(operand) => self.branch(operand, !when, target),
            Kind::And(a, b) | Kind::Or(a, b) => {
                let decisive = matches!(condition.kind, Kind::Or(..));
                let end = self.new_label();
                self.branch(a, decisive, if when == decisive { target } else { end });
                self.branch(b, when, target);
                self.place(end);
            }
            Kind::Compare(relation @ (Condition::Eq | Condition::Ne), a, b)
                if matches!(b.kind, Kind::Const(Const::I32(0))) =>
            {
                self.branch(a, when == (relation == Condition::Ne), target);
            }
            Kind::Compare(relation, a, b) => {
                let [a, b] = self.operands([(a, None), (b, None)]);
                self.branch_on(relation, a, b, when, target);
            }
            Kind::SmallCompare(condition, a, b, fallback) => {
                let [a, b] = self.operands([(a, Some(Type::Any)), (b, Some(Type::Any))]);
                self.emit(Op::SmallBranch { condition, when, a, b, fallback, target });
            }
            _ => {
                let value = self.compute(condition, None);
                let value = self.coerce(value, Type::I32);
                self.branch_on(Condition::Ne, value, ZERO, when, target);
            }
        }
    }

    fn branch_on(&mut self, condition: Condition, a: Src, b: Src, when: bool, target: Target) {
        match fold::compare(condition, a, b) {
            Some(truth) if truth == when => self.jump(target),
            Some(_) => {}
            None => {
                let (condition, a, b) = fold::constant_last(condition, a, b);
                self.emit(Op::Branch { condition, when, a, b, target });
            }
        }
    }

    /// Sends 1 or 0 to `dest`.
    fn truth_value(&mut self, condition: Expr<'_>, dest: Dest) {
        let otherwise = self.new_label();
        let end = self.new_label();
        let send = |this: &mut Self, truth: bool| {
            let value = Src::Const(Const::I32(truth.into()));
            match dest {
                Dest::Into(reg) => this.assign(reg, value),
                _ => this.leave(Some(value)),
            }
        };
        self.test(condition, false, otherwise);
        send(self, true);
        self.jump(end);
        self.place(otherwise);
        send(self, false);
        self.place(end);
    }

    fn if_else(&mut self, condition: Expr<'_>, then: Expr<'_>, otherwise: Expr<'_>, dest: Dest) {
        if let Kind::Goto(label) = then.kind {
            self.branch(condition, true, target_of(label));
            return self.lower(otherwise, dest);
        }
        let second = self.new_label();
        let end = self.new_label();
        self.branch(condition, false, second);
        self.lower(then, dest);
        self.jump(end);
        self.place(second);
        self.lower(otherwise, dest);
        self.place(end);
    }

    fn switch(&mut self, value: Expr<'_>, cases: &[(i32, Label)], default: Label) {
        let value = self.operand_as(value, Type::I32);
        let mut cases: Vec<Case> = cases.iter().map(|&(key, label)| Case { key, target: target_of(label) }).collect();
        cases.sort_unstable_by_key(|case| case.key);
        self.dispatch(value, cases, target_of(default));
    }

    /// A `switch` on ascending cases, or something cheaper that does the same.
    pub(super) fn dispatch(&mut self, value: Src, cases: Vec<Case>, default: Target) {
        if cases.len() > 1 && matches!(value, Src::Reg(_)) {
            return self.emit(Op::Switch { value, cases: cases.into(), default });
        }
        for case in cases {
            self.branch_on(Condition::Eq, value, Src::Const(Const::I32(case.key)), true, case.target);
        }
        self.jump(default);
    }

    fn suspend(&mut self, value: Option<Expr<'_>>) {
        let value = match value {
            _ if !self.is_generator => Some(self.invalid("it suspends but is not a generator".to_owned())),
            Some(value) if self.result != Type::Void => Some(self.operand_as(value, self.result)),
            None if self.result != Type::Void => Some(self.invalid("it suspends without a value".to_owned())),
            _ => {
                value.iter().for_each(|value| self.lower(value, Dest::Drop));
                None
            }
        };
        self.push(Step::Suspend(value));
        self.push(Step::Resume);
    }

    fn tail_call(&mut self, callee: Callee, args: &[Expr<'_>]) {
        let args = self.arguments(callee, args);
        let (_, _, result) = self.declarations.signature(callee);
        if self.guard.is_none() && self.fits(result, self.result) {
            return self.emit(Op::TailCall { callee, args });
        }
        let dst = (result != Type::Void && self.result != Type::Void).then(|| self.temporary(result));
        let failed = self.new_label();
        self.emit(Op::Call { dst, callee, args, on_fail: Some(failed) });
        self.leave(dst.map(Src::Reg));
        self.place(failed);
        self.fail();
    }
}
