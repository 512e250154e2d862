//! Element-wise operations and reductions on arrays.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::godiva::{self, ElementWise, Operator, Sink, Walked};
use crate::ir::checked::{Effects, UnaryOp};
use crate::ir::symbols::{Constant, Ty};
use crate::java::check::{Action, CallSite, Choice, Value};
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

impl<'a> Checker<'_, 'a, '_> {
    /// An operand of which `depth` dimensions are walked, and the stand-in for an element.
    fn walked(&self, value: Value<'a>, depth: usize) -> (Walked<'a>, Value<'a>) {
        let ty = (0..depth).fold(value.ty, |ty, _| ty.parts().first().copied().unwrap_or(ty));
        let element = self.java.stand_in("<element>", ty, value.position());
        (Walked { value, depth, element }, self.java.bound(element))
    }

    /// An operand that is walked down to what is no array.
    fn wholly_walked(&self, value: Value<'a>) -> (Walked<'a>, Value<'a>) {
        let value = match self.types.without_variables(value.ty) {
            array @ Ty::Array(_) => self.java.retyped(value, array),
            _ => value,
        };
        self.walked(value, value.ty.rank())
    }

    fn element_wise(&self, operands: &[Walked<'a>], element: Value<'a>, sink: Sink<'a>, span: Span) -> Value<'a> {
        let depth = operands.iter().map(|operand| operand.depth).max().unwrap_or(0);
        let (dimensions, own_effects) = match sink {
            Sink::Fold { has_identity, .. } => (depth - 1, if has_identity { Effects::NONE } else { Effects::FAILS }),
            Sink::Collect { .. } => (depth, Effects::NONE),
            Sink::Overwrite => (depth, Effects::WRITES),
        };
        let ty = match element.ty {
            Ty::Error => {
                return self.java.invalid(&operands.iter().map(|operand| operand.value).collect::<Vec<_>>(), span);
            }
            ty if ty == Ty::Void || matches!(sink, Sink::Overwrite) => Ty::Void,
            ty if dimensions == 0 => ty,
            ty => {
                let stored =
                    if self.sort(ty) == Sort::Dynamic { self.types.object() } else { self.types.without_captures(ty) };
                (0..dimensions).fold(stored, |ty, _| self.types.array_of(ty))
            }
        };
        let operands = self.types.arena.alloc_slice_copy(operands);
        self.node(godiva::Expr::ElementWise(ElementWise { operands, element, sink }), ty, span, own_effects)
    }

    /// `left op right`, where one at least is an array and neither is any other aggregate.
    pub(super) fn map_binary(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let [(left, first), (right, second)] = [left, right].map(|operand| self.wholly_walked(operand));
        let element = self.operate(op, first, second, span);
        self.element_wise(&[left, right], element, Sink::Collect { is_pure: true }, span)
    }

    /// `target op= operand` on an array.
    pub(super) fn update_elements(
        &mut self,
        op: Operator,
        target: Value<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let [(target, old), (operand, other)] = [target, operand].map(|operand| self.wholly_walked(operand));
        let result = self.operate(op, old, other, span);
        let element = if result.ty.is_error() { result } else { self.cast(result, old.ty, span) };
        self.element_wise(&[target, operand], element, Sink::Overwrite, span)
    }

    /// Calls a method on corresponding elements of the arguments, each walked to its depth.
    pub(super) fn map_call(
        &mut self,
        choice: Choice<'a>,
        action: Action<'a>,
        arguments: impl Iterator<Item = (Value<'a>, usize)>,
        site: CallSite<'a>,
    ) -> Value<'a> {
        let (operands, elements): (Vec<_>, Vec<_>) = arguments.map(|(value, depth)| self.walked(value, depth)).unzip();
        let call = self.java.apply(choice, action, self.site_with(site, &elements));
        let element = self.java.settle(call, site.span);
        let is_pure = matches!(choice.candidate.method.owner.known, Some(KnownClass::Math | KnownClass::Builtins));
        self.element_wise(&operands, element, Sink::Collect { is_pure }, site.extent)
    }

    /// A prefix `+ - * / <? >?`.
    pub(super) fn reduce(&mut self, op: Operator, operand: Value<'a>, span: Span) -> Value<'a> {
        let operand = self.non_boolean(operand);
        match (self.sort(operand.ty), op) {
            (Sort::Array, _) => self.fold(op, operand, span),
            (sort, _) if sort.is_aggregate() || matches!(sort, Sort::Set | Sort::Dynamic) => {
                let reducer = if op.identity().is_some() { KnownMethod::Total } else { KnownMethod::Reduce };
                let operands = [self.java.implied_field(op.code(), None, span), self.as_dynamic(operand)];
                self.java.implied_call(reducer, &operands, span)
            }
            _ if operand.ty.is_error() => operand,
            (_, Operator::ADD) => self.sign(UnaryOp::Plus, operand, span),
            (_, Operator::SUBTRACT) => self.sign(UnaryOp::Minus, operand, span),
            _ => {
                let message =
                    format!("prefix `{}` folds an array, list or table, and this is `{}`", op.symbol(), operand.ty);
                self.java.refuse_with(Diagnostic::error(span, message), &[operand])
            }
        }
    }

    fn fold(&mut self, op: Operator, array: Value<'a>, span: Span) -> Value<'a> {
        let (operand, element) = self.wholly_walked(array);
        let ty = self.on_trial(|checker| checker.operate(op, element, element, span)).ty;
        if ty.is_error() {
            self.operate(op, element, element, span);
            return self.java.invalid(&[array], span);
        }
        let total = self.java.stand_in("<total>", ty, span);
        let next = self.operate(op, self.java.bound(total), element, span);
        let identity = match (op.identity(), self.sort(ty)) {
            (Some(number), sort) if sort.is_number() => Some(self.java.int(number, span)),
            (Some(0), sort) if sort.is_string() => {
                Some(self.java.constant(Constant::String(&[]), self.types.string(), span))
            }
            _ => None,
        };
        let start = self.java.coerce(identity.unwrap_or(element), ty);
        let sink = Sink::Fold { total, start, has_identity: identity.is_some() };
        self.element_wise(&[operand], self.java.coerce(next, ty), sink, span)
    }
}
