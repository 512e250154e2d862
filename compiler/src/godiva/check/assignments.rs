//! Assignments: compound, copying, swapping, and those that declare a variable in the head of a `while`.

use super::Checker;
use super::conditions::has_non_boolean;
use crate::godiva::types::Sort;
use crate::ir::checked::godiva::{self, Construct, Operator, Swap, Update, UpdateKind};
use crate::ir::checked::{BinaryOp, Binding, Effects, StepOp, Variable};
use crate::ir::symbols::{Flags, Name, Ty};
use crate::ir::tree::{self, ExprKind};
use crate::java::check::{self as java, Receiver, Value};
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

/// The head of the `while` that is being checked.
pub(super) struct LoopHead<'a> {
    span: Span,
    /// That of its function: a lambda in the head declares nothing for the loop.
    depth: u32,
    declared: Vec<&'a Variable<'a>>,
}

impl LoopHead<'_> {
    pub fn new(span: Span, depth: u32) -> Self {
        Self { span, depth, declared: Vec::new() }
    }
}

impl<'a, 'u> Checker<'_, 'a, 'u> {
    /// `target = value`.
    pub(super) fn assignment(
        &mut self,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        if let ExprKind::Name(text) = target.kind
            && let name = (Name { text, span: target.span })
            && self.is_in_loop_head(target.span)
            && self.java.on_trial(|java| java.find_variable(name)).is_none()
        {
            return self.declare_in_head(name, None, value, span);
        }
        let target = self.java.variable(target);
        let value = self.java.value_as(value, target.ty);
        self.assign(target, value, span)
    }

    fn is_in_loop_head(&self, span: Span) -> bool {
        let is_around = |head: &LoopHead<'a>| head.depth == self.java.code.depth && head.span.to(span) == head.span;
        self.state.loop_head.borrow().as_ref().is_some_and(is_around)
    }

    pub(super) fn declare_in_head(
        &mut self,
        name: Name<'a>,
        ty: Option<Ty<'a>>,
        written: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let value = match ty {
            Some(ty) => self.java.value_as(written, ty),
            None => match self.java.value(written) {
                found if matches!(found.ty, Ty::Void | Ty::Null) => {
                    self.java.refuse(written.span, format!("`{}` cannot take its type from this", name.text))
                }
                found => found,
            },
        };
        let ty = ty.unwrap_or_else(|| self.types.without_captures(value.ty));
        let variable = self.java.declare_local(name, ty, Flags::NONE);
        if let Some(head) = self.state.loop_head.borrow_mut().as_mut() {
            head.declared.push(variable);
        }
        self.node(godiva::Expr::Declare(Binding { variable, value }), ty, span, Effects::NONE)
    }

    /// What the head of a loop declares in `check` stays in scope for all the rest of the loop.
    pub(super) fn keeping_declarations<T>(&mut self, check: impl FnOnce(&mut java::Checker<'a, 'u>) -> T) -> T {
        let head = &self.state.loop_head;
        let before = head.borrow().as_ref().map_or(0, |head| head.declared.len());
        let result = check(self.java);
        for variable in head.borrow().iter().flat_map(|head| &head.declared[before..]) {
            self.java.bring_into_scope(variable);
        }
        result
    }

    /// `target = value`, where the value has the target's type.
    fn assign(&self, target: Value<'a>, value: Value<'a>, span: Span) -> Value<'a> {
        let Some(godiva::Expr::Slot(slot)) = target.godiva() else { return self.java.assign(target, value, span) };
        // The slot is not read, so it is not its own effects that count.
        let mut effects = Effects::WRITES | value.effects | slot.container.effects;
        effects |= slot.key.map_or(Effects::NONE, |key| key.effects);
        if slot.kind.writing_can_fail() {
            effects |= Effects::FAILS;
        }
        self.node_with(godiva::Expr::Store([target, value]), target.ty, span, |_| effects)
    }

    /// Reports if `target` cannot be assigned, and tells whether it is a variable at all.
    fn check_assignable(&self, target: Value<'a>) -> bool {
        matches!(target.godiva(), Some(godiva::Expr::Slot(_))) || self.java.check_assignable(target)
    }

    /// The stand-in for what `target` holds, and its value.
    fn old_value(&self, target: Value<'a>) -> (&'a Variable<'a>, Value<'a>) {
        let old = self.java.stand_in("<old>", target.ty, target.position());
        (old, self.java.bound(old))
    }

    fn updated(&self, update: Update<'a>, span: Span) -> Value<'a> {
        if update.kind != UpdateKind::InPlace && !self.check_assignable(update.target) {
            return self.java.invalid(&[update.target, update.new], span);
        }
        let ty = if update.kind == UpdateKind::InPlace { update.new.ty } else { update.target.ty };
        self.node(godiva::Expr::Update(update), ty, span, Effects::WRITES)
    }

    /// `target op= value`.
    pub(super) fn update(
        &mut self,
        op: BinaryOp,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let target = self.java.variable(target);
        let given = self.operand_beside(value, target.ty);
        if target.ty.is_error() || given.ty.is_error() {
            return self.java.invalid(&[target, given], span);
        }
        let sort = self.sort(target.ty);
        let is_java = |sort: Sort| !sort.is_godiva() && !sort.is_aggregate();
        if is_java(sort)
            && is_java(self.sort(given.ty))
            && !given.effects.fails_or_generates()
            && !has_non_boolean(given)
        {
            return self.java.compound_assignment(op, target, given, span);
        }
        let held = given.effects.generates().then(|| self.java.bind("<operand>", given));
        let operand = held.map_or(given, |held| self.java.bound(held.variable));
        let op = Operator::Java(op);
        let (old, current) = self.old_value(target);
        if sort.is_aggregate() || sort == Sort::Set {
            let new = self.changed(op, current, operand, span);
            return self.updated(Update { target, held, old, new, kind: UpdateKind::InPlace }, span);
        }
        let result = match sort {
            Sort::Dynamic => self.dynamic_operation(KnownMethod::Update, op, current, operand, span),
            _ => self.operate(op, current, operand, span),
        };
        let new = self.cast(result, target.ty, span);
        let kind = UpdateKind::Arithmetic { writes: given.effects.writes(), gives_old: false };
        self.updated(Update { target, held, old, new, kind }, span)
    }

    /// `target`, after `op` has changed it in place.
    pub(super) fn changed(&mut self, op: Operator, target: Value<'a>, operand: Value<'a>, span: Span) -> Value<'a> {
        let held = self.java.bind("<target>", target);
        let result = self.java.bound(held.variable);
        match self.change_in_place(op, result, operand, span) {
            Some(change) => self.expansion(Construct::Change, &[held], Some(change), result, span),
            None => self.refuse_operands(op, target, operand, span),
        }
    }

    /// `++` or `--`.
    pub(super) fn step(&mut self, op: StepOp, target: &'a tree::Expr<'a>, gives_old: bool, span: Span) -> Value<'a> {
        let target = self.java.variable(target);
        let sort = self.sort(target.ty);
        if !matches!(sort, Sort::Dynamic | Sort::Bigint) {
            return self.java.step(op, target, gives_old, span);
        }
        let (old, current) = self.old_value(target);
        let change = self.java.int(if op == StepOp::Increment { 1 } else { -1 }, span);
        let new = match sort {
            Sort::Dynamic => self.dynamic_operation(KnownMethod::Step, Operator::ADD, current, change, span),
            _ => self.operate(Operator::ADD, current, change, span),
        };
        self.updated(
            Update { target, held: None, old, new, kind: UpdateKind::Arithmetic { writes: false, gives_old } },
            span,
        )
    }

    /// `target := value` or `target ::= value`.
    pub(super) fn assign_copy(
        &mut self,
        is_deep: bool,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let target = self.java.variable(target);
        let original = self.java.value_as(value, target.ty);
        let copy = match self.sort(original.ty) {
            Sort::Boolean | Sort::Number(_) | Sort::Bigint | Sort::Text | Sort::JavaString => original,
            _ => {
                let copier = if is_deep { KnownMethod::CopyDeep } else { KnownMethod::CopyOneLevel };
                let copy = self.java.implied_call(copier, &[self.as_dynamic(original)], span);
                self.java.coerce(copy, target.ty)
            }
        };
        self.assign(target, copy, span)
    }

    /// `left :=: right`.
    pub(super) fn swap(&mut self, left: &'a tree::Expr<'a>, right: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let targets @ [first, second] = [left, right].map(|side| self.java.variable(side));
        let outgoing = [(first, second), (second, first)].map(|(from, to)| {
            let (variable, current) = self.old_value(from);
            Binding { variable, value: self.java.assign_convert(current, to.ty, span) }
        });
        if targets.map(|target| self.check_assignable(target)).contains(&false) {
            return self.java.invalid(&targets, span);
        }
        self.node(godiva::Expr::Swap(Swap { targets, outgoing }), first.ty, span, Effects::WRITES)
    }

    /// `target .= name`, or `target .= name(arguments)`.
    pub(super) fn assign_member(
        &mut self,
        target: &'a tree::Expr<'a>,
        name: Name<'a>,
        arguments: Option<&'a [tree::Expr<'a>]>,
        span: Span,
    ) -> Value<'a> {
        let target = self.java.variable(target);
        let (old, object) = self.old_value(target);
        let new = match arguments {
            Some(arguments) => {
                let site = self.java.call_site(&[], arguments, name.span);
                let call = self.java.invoke(Receiver::Value(object), name, site);
                self.java.complete(call, target.ty, span)
            }
            None => {
                let field = self.java.field_of(object, name);
                self.java.assign_convert(field, target.ty, span)
            }
        };
        self.updated(Update { target, held: None, old, new, kind: UpdateKind::Member }, span)
    }

    /// `set <- member`, which gives the set.
    pub(super) fn insert(&mut self, set: &'a tree::Expr<'a>, member: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let set = self.java.value_as(set, self.own_type(KnownClass::Set));
        let held = self.java.bind("<set>", set);
        let set = self.java.bound(held.variable);
        let member = self.java.value_as(member, self.dynamic());
        let change = self.java.implied_call(KnownMethod::SetAdd, &[set, member], span);
        self.expansion(Construct::Change, &[held], Some(change), set, span)
    }
}
