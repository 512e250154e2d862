//! `{ }`, juxtaposition and `#`.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::godiva::{self, Construct, Operator};
use crate::ir::checked::{self, Effects, Expr};
use crate::ir::symbols::Ty;
use crate::ir::tree::{self, ExprKind};
use crate::java::check::{Operand, Value};
use crate::java::types::Phase;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

pub(super) fn is_braces(expr: &tree::Expr<'_>) -> bool {
    matches!(expr.unparenthesized().kind, ExprKind::Braces(_))
}

impl<'a> Checker<'_, 'a, '_> {
    fn values_of(&mut self, elements: &'a [tree::Expr<'a>]) -> Vec<Value<'a>> {
        elements.iter().map(|element| self.java.value(element)).collect()
    }

    /// `{ elements }` as a value of type `target`.
    pub(super) fn collect_as(&mut self, elements: &'a [tree::Expr<'a>], target: Ty<'a>, span: Span) -> Value<'a> {
        if let Ty::Array(&ty) = target {
            let values: Vec<_> = elements.iter().map(|element| self.array_element(element, ty)).collect();
            return self.collect_array(&values, ty, span);
        }
        let values = self.values_of(elements);
        if self.sort(target) == Sort::Set {
            return self.collect(KnownClass::Set, &values, span);
        }
        self.java.assign_convert(self.collect(KnownClass::GodivaList, &values, span), target, span)
    }

    fn array_element(&mut self, element: &'a tree::Expr<'a>, ty: Ty<'a>) -> Value<'a> {
        match self.java.operand(element) {
            // A generator of booleans is no condition here.
            Operand::Value(value) if value.effects.generates() && self.types.converts(value.ty, ty, Phase::Boxing) => {
                self.java.coerce(value, ty)
            }
            operand => self.java.complete(operand, ty, element.span),
        }
    }

    /// Whether each of `elements` could be an element of the array type `target`.
    pub(super) fn braces_fit(&mut self, elements: &'a [tree::Expr<'a>], target: Ty<'a>) -> bool {
        let Ty::Array(&ty) = target else { return false };
        elements.iter().all(|element| match element.unparenthesized().kind {
            ExprKind::Braces(inner) if matches!(ty, Ty::Array(_)) => self.braces_fit(inner, ty),
            _ if !self.java.admit_trial(element.span) => true,
            _ => self.on_trial(|checker| match checker.java.operand(element) {
                Operand::Value(value) if ty == Ty::BOOLEAN => {
                    matches!(checker.sort(value.ty), Sort::Boolean | Sort::Dynamic)
                }
                operand => !checker.java.complete(operand, ty, element.span).ty.is_error(),
            }),
        })
    }

    /// A list or a set of each result of each of `values`.
    fn collect(&self, collection: KnownClass, values: &[Value<'a>], span: Span) -> Value<'a> {
        let elements = self.types.list(values.iter().map(|value| self.as_dynamic(value)));
        self.node_with(godiva::Expr::Collect(elements), self.own_type(collection), span, Effects::bounded)
    }

    fn collect_array(&self, values: &[Value<'a>], element: Ty<'a>, span: Span) -> Value<'a> {
        if !values.iter().any(|value| value.effects.is_open()) {
            return self.java.array_with(element, values, span);
        }
        self.node_with(
            godiva::Expr::Collect(self.java.values(values)),
            self.types.array_of(element),
            span,
            Effects::bounded,
        )
    }

    /// The operands of a binary operator. Braces beside a set are a set.
    pub(super) fn operand_pair(
        &mut self,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
    ) -> (Value<'a>, Value<'a>) {
        if !is_braces(left) || is_braces(right) {
            let first = self.java.value(left);
            return (first, self.operand_beside(right, first.ty));
        }
        let second = self.java.value(right);
        let ty = if self.sort(second.ty) == Sort::Set { second.ty } else { self.own_type(KnownClass::GodivaList) };
        (self.java.value_as(left, ty), second)
    }

    /// The right operand of an operator whose left is of type `left`.
    pub(super) fn operand_beside(&mut self, right: &'a tree::Expr<'a>, left: Ty<'a>) -> Value<'a> {
        match (right.unparenthesized().kind, self.sort(left)) {
            (ExprKind::Braces(elements), Sort::Set) => self.collect_as(elements, left, right.span),
            (ExprKind::Braces(elements), Sort::Array) => {
                // The result is the same as with a list, but its type is known.
                let values = self.values_of(elements);
                match self.unify(&values) {
                    ty if ty.is_primitive() => self.collect_array(&values, ty, right.span),
                    _ => self.collect(KnownClass::GodivaList, &values, right.span),
                }
            }
            _ => self.java.value(right),
        }
    }

    /// `op { elements }`. On numbers of one type it needs no list.
    pub(super) fn reduce_braces(&mut self, op: Operator, elements: &'a [tree::Expr<'a>], span: Span) -> Value<'a> {
        let values = self.values_of(elements);
        if ![Ty::INT, Ty::LONG, Ty::DOUBLE].contains(&self.unify(&values)) {
            return self.reduce(op, self.collect(KnownClass::GodivaList, &values, span), span);
        }
        let when_empty = if op.identity().is_some() { Effects::NONE } else { Effects::FAILS };
        let node = godiva::Expr::ReduceNumbers(op, self.java.values(&values));
        self.node_with(node, self.dynamic(), span, |effects| effects.bounded() | when_empty)
    }

    /// `a b c`.
    pub(super) fn juxtapose(&mut self, operands: &'a [tree::Expr<'a>], span: Span) -> Value<'a> {
        let values = self.values_of(operands);
        if values.iter().any(|value| self.sort(value.ty).is_string()) {
            let text = self.join_text(&values, span);
            let ty = if text.ty.is_error() { text.ty } else { self.own_type(KnownClass::Text) };
            let joined = self.expansion(Construct::Text, &[], None, text, span);
            return self.types.arena.alloc(Expr { ty, constant: text.constant, ..*joined });
        }
        let is_dynamic = values.iter().any(|value| self.sort(value.ty) == Sort::Dynamic || value.ty.is_error());
        let ty = self.own_type(if is_dynamic { KnownClass::Dynamic } else { KnownClass::GodivaList });
        let operands = self.types.list(values.into_iter().map(|value| self.with_value(value)));
        self.node(godiva::Expr::Juxtaposition(operands), ty, span, Effects::WRITES)
    }

    /// `#value`.
    pub(super) fn size_of(&mut self, value: Value<'a>, span: Span) -> Value<'a> {
        let of_java = [KnownMethod::CollectionSize, KnownMethod::MapSize, KnownMethod::CharSequenceLength];
        let size = match self.sort(value.ty) {
            Sort::Array | Sort::Text | Sort::JavaString => {
                return self.java.node(checked::ExprKind::Length(value, span), Ty::INT, span);
            }
            Sort::Dynamic => KnownMethod::DynamicSize,
            Sort::List => KnownMethod::ListSize,
            Sort::Set => KnownMethod::SetSize,
            Sort::Table => KnownMethod::TableSize,
            _ if value.ty.is_error() => return value,
            _ if let Some(size) = of_java.into_iter().find(|size| self.types.inherits(value.ty, size.class())) => size,
            _ => {
                let message =
                    format!("`#` gives the size of a string, array or collection, and this is `{}`", value.ty);
                return self.java.refuse_with(Diagnostic::error(span, message), &[value]);
            }
        };
        self.java.implied_call(size, &[value], span)
    }

    /// `new set(universe)`.
    pub(super) fn finite_set(&mut self, universe: Value<'a>, span: Span) -> Value<'a> {
        if universe.ty == Ty::INT {
            return self.java.implied_call(KnownMethod::SetOverRange, &[universe], span);
        }
        let held = self.java.bind("<universe>", universe);
        let results = self.generate(self.java.bound(held.variable), span);
        let members = self.collect(KnownClass::Set, &[results], span);
        let set = self.java.implied_call(KnownMethod::SetOverMembers, &[members], span);
        self.expansion(Construct::Other, &[held], None, set, span)
    }
}
