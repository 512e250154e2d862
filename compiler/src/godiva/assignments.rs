//! Assignments: compound, copying, swapping, and those that declare a variable in the head of a `while`.

use super::arithmetic::Operator;
use super::library::{Sort, name_at};
use super::subscripts::SlotKind;
use crate::ir::tree::{self, BinaryOp, ExprKind, Flags, Name, StepOp};
use crate::ir::typed::{Const, Expr};
use crate::java::Checker;
use crate::java::body::{Receiver, Storage, Value, Variable};
use crate::java::model::Ty;
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// `target = value`, if it declares `target`.
    pub(super) fn implicit_declaration(
        &mut self,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
    ) -> Option<Value<'a>> {
        let head = self.code.frame.godiva.loop_head.as_ref()?.0;
        let ExprKind::Name(text) = target.kind else { return None };
        let name = name_at(text, target.span);
        let is_new = head.to(target.span) == head && self.on_trial(|checker| checker.find_variable(name)).is_none();
        is_new.then(|| self.declare_in_head(name, None, value))
    }

    pub(super) fn declare_in_head(
        &mut self,
        name: Name<'a>,
        ty: Option<Ty<'a>>,
        value: &'a tree::Expr<'a>,
    ) -> Value<'a> {
        let value = match ty {
            Some(ty) => self.value_as(value, ty),
            None => match self.value(value) {
                found if matches!(found.ty, Ty::Void | Ty::Null) => {
                    self.refuse(value.span, format!("`{}` cannot take its type from this", name.text))
                }
                found => found,
            },
        };
        let ty = ty.unwrap_or_else(|| self.world.without_captures(value.ty));
        let variable = self.declare_local(name, ty, Flags::NONE);
        if let Some((_, declared)) = &mut self.code.frame.godiva.loop_head {
            declared.push(variable);
        }
        Value::new(self.at(name.span).set(self.local_of(variable), value.expr), ty)
    }

    /// `target op= value`.
    pub(super) fn update(
        &mut self,
        op: BinaryOp,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let variable = self.variable(target);
        let operand = self.operand_beside(value, variable.ty);
        if variable.ty.is_error() || operand.ty.is_error() {
            return self.error_value();
        }
        let (sort, effects) = (self.sort(variable.ty), self.effects(operand.expr));
        let is_java = |sort: Sort| !sort.is_godiva() && !sort.is_aggregate();
        if is_java(sort)
            && is_java(self.sort(operand.ty))
            && !effects.fails_or_generates()
            && !self.has_non_boolean(operand)
        {
            return self.compound_assignment(op, variable, operand, span);
        }
        let mut steps = Vec::new();
        let variable = self.fix(variable, &mut steps);
        // The variable is read anew for each result.
        let operand = if effects.generates() { self.hold(operand, &mut steps) } else { operand };
        let variable = self.for_update(variable, !effects.writes(), &mut steps);
        let (op, old) = (Operator::Java(op), self.read(variable));
        if sort.is_aggregate() || sort == Sort::Set {
            let changed = self.changed(op, old, operand, span);
            return self.value_after(steps, changed);
        }
        let result = match sort {
            Sort::Dynamic => self.dynamic_operation("Operators.update", op, old, operand, span),
            _ => self.operate(op, old, operand, span),
        };
        let new = self.cast(result, variable.ty, span);
        let stored = self.write(variable, new.expr);
        self.value_after(steps, stored)
    }

    /// `target`, after `op` has changed it in place.
    pub(super) fn changed(&mut self, op: Operator, target: Value<'a>, operand: Value<'a>, span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let target = self.hold(target, &mut steps);
        let Some(change) = self.change_in_place(op, target, operand, span) else {
            return self.refuse_operands(op, target.ty, operand.ty, span);
        };
        steps.push(change);
        self.value_after(steps, target)
    }

    /// A fixed variable as the target of a compound assignment. A table that will not change meanwhile is searched
    /// once.
    fn for_update(&mut self, variable: Variable<'a>, is_undisturbed: bool, steps: &mut Vec<Expr<'a>>) -> Variable<'a> {
        let Storage::Godiva(slot) = variable.storage else { return variable };
        let kind = match (slot.kind, slot.key) {
            (SlotKind::TableEntry, Some(key)) if is_undisturbed => {
                let entry = self.runtime("table.find", &[slot.container, key], variable.span);
                SlotKind::FoundEntry(self.keep(entry, steps))
            }
            (SlotKind::DynamicElement { .. }, _) => SlotKind::DynamicElement { narrows: true },
            (SlotKind::DynamicField { name, .. }, _) => SlotKind::DynamicField { name, narrows: true },
            (kind, _) => kind,
        };
        self.slot(kind, slot.container, slot.key, variable.span)
    }

    /// `++` or `--`.
    pub(super) fn godiva_step(
        &mut self,
        op: StepOp,
        target: &'a tree::Expr<'a>,
        gives_old: bool,
        span: Span,
    ) -> Value<'a> {
        let variable = self.variable(target);
        if !matches!(self.sort(variable.ty), Sort::Dynamic | Sort::Bigint) {
            return self.step(op, variable, gives_old, span);
        }
        let mut steps = Vec::new();
        let variable = self.fix(variable, &mut steps);
        let variable = self.for_update(variable, true, &mut steps);
        let old = self.read(variable);
        let old = self.hold(old, &mut steps);
        let change = self.constant(Const::I32(if op == StepOp::Increment { 1 } else { -1 }), Ty::INT, span);
        let new = match self.sort(variable.ty) {
            Sort::Dynamic => self.dynamic_operation("Arithmetic.step", Operator::ADD, old, change, span),
            _ => self.operate(Operator::ADD, old, change, span),
        };
        let stored = self.write(variable, new.expr);
        if gives_old {
            steps.push(stored.expr);
        }
        self.value_after(steps, if gives_old { old } else { stored })
    }

    /// `target := value` or `target ::= value`.
    pub(super) fn assign_copy(
        &mut self,
        is_deep: bool,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let variable = self.variable(target);
        let original = self.value_as(value, variable.ty);
        let copy = match self.sort(original.ty) {
            Sort::Boolean | Sort::Number(_) | Sort::Bigint | Sort::Text | Sort::JavaString => original,
            _ => {
                let original = self.as_dynamic(original);
                let copy = self.runtime(if is_deep { "Copying.deep" } else { "Copying.oneLevel" }, &[original], span);
                self.coerce(self.dynamic(copy), variable.ty)
            }
        };
        self.write(variable, copy.expr)
    }

    /// `left :=: right`. Nothing is stored until both are read and converted.
    pub(super) fn swap(&mut self, left: &'a tree::Expr<'a>, right: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let [first, second] = [left, right].map(|side| {
            let variable = self.variable(side);
            self.fix(variable, &mut steps)
        });
        let [for_second, for_first] = [(first, second), (second, first)].map(|(from, to)| {
            let value = self.read(from);
            let converted = self.assign_convert(value, to.ty, span);
            self.hold(converted, &mut steps)
        });
        steps.extend([self.write(first, for_first.expr).expr, self.write(second, for_second.expr).expr]);
        self.value_after(steps, for_first)
    }

    /// `target .= name`, or `target .= name(arguments)`.
    pub(super) fn assign_member(
        &mut self,
        target: &'a tree::Expr<'a>,
        name: Name<'a>,
        arguments: Option<&'a [tree::Expr<'a>]>,
        span: Span,
    ) -> Value<'a> {
        let (variable, mut steps) = (self.variable(target), Vec::new());
        let variable = self.fix(variable, &mut steps);
        let object = self.read(variable);
        let new = match arguments {
            Some(arguments) => {
                let site = self.call_site(&[], arguments, name.span);
                let call = self.invoke(Receiver::Value(object), name, site);
                self.complete(call, variable.ty, span)
            }
            None => {
                let field = self.field_of(object, name);
                let value = self.read(field);
                self.assign_convert(value, variable.ty, span)
            }
        };
        let stored = self.write(variable, new.expr);
        self.value_after(steps, stored)
    }

    /// `set <- member`, which gives the set.
    pub(super) fn insert(&mut self, set: &'a tree::Expr<'a>, member: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let (set, mut steps) = (self.value_as(set, self.own_type("set")), Vec::new());
        let set = self.hold(set, &mut steps);
        let member = self.value_as(member, self.own_type("dynamic"));
        steps.push(self.runtime("set.add", &[set.expr, member.expr], span));
        self.value_after(steps, set)
    }
}
