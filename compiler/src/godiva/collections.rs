//! `{ }`, juxtaposition and `#`.

use super::arithmetic::Operator;
use super::backtracking::fail_unless;
use super::comparisons::is_braces;
use super::library::Sort;
use crate::ir::tree::{self, ExprKind};
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Type};
use crate::java::Checker;
use crate::java::body::{Operand, Value};
use crate::java::model::{Phase, Ty};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// `{ elements }` as a value of type `target`.
    pub(crate) fn collect_as(&mut self, elements: &'a [tree::Expr<'a>], target: Ty<'a>, span: Span) -> Value<'a> {
        let values: Vec<_> = match target {
            Ty::Array(&ty) => elements.iter().map(|element| self.array_element(element, ty)).collect(),
            _ => elements.iter().map(|element| self.value(element)).collect(),
        };
        match target {
            Ty::Array(&ty) => self.collect_array(&values, ty, span),
            _ if self.sort(target) == Sort::Set => self.collect_set(&values, span),
            _ => {
                let list = self.collect_list(&values, span);
                self.assign_convert(list, target, span)
            }
        }
    }

    fn array_element(&mut self, element: &'a tree::Expr<'a>, ty: Ty<'a>) -> Value<'a> {
        match self.operand(element) {
            // A generator of booleans is no condition here.
            Operand::Value(value)
                if self.world.converts(value.ty, ty, Phase::Boxing) && self.effects(value.expr).generates() =>
            {
                self.coerce(value, ty)
            }
            operand => self.complete(operand, ty, element.span),
        }
    }

    pub(crate) fn takes_braces(&self, target: Ty<'a>, phase: Phase) -> bool {
        matches!(self.sort(target), Sort::Array | Sort::Set)
            || self.world.converts(self.own_type("list"), target, phase)
    }

    /// Whether each of `elements` could be an element of the array type `target`.
    pub(super) fn braces_fit(&mut self, elements: &'a [tree::Expr<'a>], target: Ty<'a>) -> bool {
        let Ty::Array(&ty) = target else { return false };
        elements.iter().all(|element| match element.unparenthesized().kind {
            ExprKind::Braces(inner) if matches!(ty, Ty::Array(_)) => self.braces_fit(inner, ty),
            _ if !self.admit_trial(element.span) => true,
            _ => self.on_trial(|checker| match checker.operand(element) {
                Operand::Value(value) if ty == Ty::BOOLEAN => {
                    matches!(checker.sort(value.ty), Sort::Boolean | Sort::Dynamic)
                }
                operand => !checker.complete(operand, ty, element.span).ty.is_error(),
            }),
        })
    }

    fn collect_list(&mut self, values: &[Value<'a>], span: Span) -> Value<'a> {
        let generates = values.iter().any(|value| self.effects(value.expr).generates());
        let capacity = self.at(span).i32(values.len().max(if generates { 8 } else { 0 }) as i32);
        let list = self.runtime_new("list", &[capacity], span);
        self.fill(list, "list.add", values, span)
    }

    pub(super) fn collect_set(&mut self, values: &[Value<'a>], span: Span) -> Value<'a> {
        let set = self.runtime_new("set", &[], span);
        self.fill(set, "set.add", values, span)
    }

    /// Gives `collection` each result of each of `values`.
    fn fill(&mut self, collection: Value<'a>, adder: &'a str, values: &[Value<'a>], span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let collection = self.hold(collection, &mut steps);
        for &value in values {
            let element = self.as_dynamic(value);
            let add = self.runtime_direct(adder, &[collection.expr, element], span);
            steps.push(self.exhaust(add));
        }
        self.value_after(steps, collection)
    }

    fn collect_array(&mut self, values: &[Value<'a>], element: Ty<'a>, span: Span) -> Value<'a> {
        let (b, ty, machine) = (self.at(span), self.world.array_of(element), self.erase(element));
        let codes: Vec<_> = values.iter().map(|value| value.expr).collect();
        if !codes.iter().any(|code| self.effects(code).is_open()) {
            return Value::new(self.array_with(element, &codes, span), ty);
        }
        let class = self.erased_class(ty);
        let (array, count, next) =
            (self.temporary(Type::Ref(class)), self.temporary(Type::I32), self.temporary(machine));
        let mut steps =
            vec![b.set(array, b.new_array(class, b.i32(values.len().max(8) as i32))), b.set(count, b.i32(0))];
        let is_full = b.compare(Condition::Eq, b.get(count), b.length(b.get(array)));
        let doubled = b.binary(BinaryOp::Add, b.get(count), b.get(count));
        let grow = b.if_then(is_full, b.set(array, self.runtime("Buffers.resize", &[b.get(array), doubled], span)));
        let store = b.set_element(b.get(array), b.get(count), machine, b.get(next));
        let advance = b.set(count, b.binary(BinaryOp::Add, b.get(count), b.i32(1)));
        for code in codes {
            steps.push(self.exhaust(b.statements(&[b.set(next, code), grow, store, advance])));
        }
        let trimmed = self.runtime("Buffers.resize", &[b.get(array), b.get(count)], span);
        Value::new(self.after(steps, b.cast(trimmed, Type::Ref(class))), ty)
    }

    /// The operands of a binary operator. Braces beside a set are a set.
    pub(super) fn operand_pair(
        &mut self,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
    ) -> (Value<'a>, Value<'a>) {
        if !is_braces(left) || is_braces(right) {
            let first = self.value(left);
            return (first, self.operand_beside(right, first.ty));
        }
        let second = self.value(right);
        let ty = if self.sort(second.ty) == Sort::Set { second.ty } else { self.own_type("list") };
        (self.value_as(left, ty), second)
    }

    /// The right operand of an operator whose left is of type `left`.
    pub(super) fn operand_beside(&mut self, right: &'a tree::Expr<'a>, left: Ty<'a>) -> Value<'a> {
        match (right.unparenthesized().kind, self.sort(left)) {
            (ExprKind::Braces(elements), Sort::Set) => self.collect_as(elements, left, right.span),
            (ExprKind::Braces(elements), Sort::Array) => {
                // The result is the same as with a list, but its type is known.
                let values: Vec<_> = elements.iter().map(|element| self.value(element)).collect();
                match self.unify(&values) {
                    ty if ty.is_primitive() => self.collect_array(&values, ty, right.span),
                    _ => self.collect_list(&values, right.span),
                }
            }
            _ => self.value(right),
        }
    }

    /// `op { elements }`. On numbers of one type it needs no list.
    pub(super) fn reduce_braces(&mut self, op: Operator, elements: &'a [tree::Expr<'a>], span: Span) -> Value<'a> {
        let values: Vec<_> = elements.iter().map(|element| self.value(element)).collect();
        let ty = self.unify(&values);
        if ![Ty::INT, Ty::LONG, Ty::DOUBLE].contains(&ty) {
            let list = self.collect_list(&values, span);
            return self.reduce(op, list, span);
        }
        let (b, machine) = (self.at(span), self.erase(ty));
        let (total, next, has_any) = (self.temporary(machine), self.temporary(machine), self.temporary(Type::I32));
        let combined = self.operate(op, Value::new(b.get(total), ty), Value::new(b.get(next), ty), span).expr;
        let step = b.statements(&[
            b.set(total, b.if_else(machine, b.get(has_any), combined, b.get(next))),
            b.set(has_any, b.bool(true)),
        ]);
        let mut steps = vec![b.set(has_any, b.bool(false))];
        steps.extend(values.iter().map(|value| self.exhaust(b.statements(&[b.set(next, value.expr), step]))));
        let result = self.as_dynamic(Value::new(b.get(total), ty));
        let result = match op {
            Operator::ADD | Operator::MULTIPLY => b.if_else(
                Type::Any,
                b.get(has_any),
                result,
                b.constant(Const::Small((op == Operator::MULTIPLY).into())),
            ),
            _ => b.block(&[fail_unless(b, b.get(has_any)), result]),
        };
        self.dynamic(self.after(steps, result))
    }

    /// `a b c`.
    pub(super) fn juxtapose(&mut self, operands: &'a [tree::Expr<'a>], span: Span) -> Value<'a> {
        let values: Vec<_> = operands.iter().map(|operand| self.value(operand)).collect();
        if values.iter().any(|value| self.sort(value.ty).is_string()) {
            return self.join_text(&values, true, span);
        }
        let mut parts: Vec<_> = values.iter().map(|&value| self.as_dynamic(value)).collect();
        if values.iter().any(|value| matches!(self.sort(value.ty), Sort::Dynamic) || value.ty.is_error()) {
            let parts = self.array_with(self.own_type("dynamic"), &parts, span);
            let joined = self.runtime("Operators.juxtapose", &[parts], span);
            return self.dynamic(joined);
        }
        let mut steps = Vec::new();
        self.hoist_generators(&mut parts, &mut steps);
        let list = self.runtime_new("list", &[], span);
        let list = self.hold(list, &mut steps);
        for (part, value) in parts.into_iter().zip(values) {
            let adder = if self.sort(value.ty) == Sort::List { "list.addAll" } else { "list.add" };
            steps.push(self.runtime_direct(adder, &[list.expr, part], span));
        }
        self.value_after(steps, list)
    }

    /// `#value`.
    pub(super) fn size_of(&mut self, value: Value<'a>, span: Span) -> Value<'a> {
        let size: Expr<'a> = match self.sort(value.ty) {
            Sort::Array | Sort::Text | Sort::JavaString => self.at(span).length(self.exact(value)),
            Sort::Dynamic => self.runtime("Containers.size", &[value.expr], span),
            Sort::List | Sort::Set | Sort::Table => self.call_library(value.ty, "size", &[], &[value.expr], span),
            _ if value.ty.is_error() => return value,
            _ => {
                let sized =
                    [("java.util.Collection", "size"), ("java.util.Map", "size"), ("java.lang.CharSequence", "length")];
                let has = |name: &str| {
                    name.rsplit_once('.').is_some_and(|(package, name)| self.inherits(value.ty, package, name))
                };
                let Some((class, method)) = sized.into_iter().find(|(name, _)| has(name)) else {
                    return self.refuse(
                        span,
                        format!("`#` gives the size of a string, array or collection, and this is `{}`", value.ty),
                    );
                };
                self.call_library(self.world.library_type(class), method, &[], &[value.expr], span)
            }
        };
        Value::new(size, Ty::INT)
    }

    /// `new set(universe)`.
    pub(super) fn finite_set(&mut self, universe: Value<'a>, span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let universe = self.hold(universe, &mut steps);
        let set = if universe.ty == Ty::INT {
            self.runtime("FiniteSet.overRange", &[universe.expr], span)
        } else {
            let results = self.generate(universe, span);
            let members = self.collect_set(&[results], span);
            self.runtime("FiniteSet.overMembers", &[members.expr], span)
        };
        Value::new(self.after(steps, set), self.own_type("set"))
    }
}
