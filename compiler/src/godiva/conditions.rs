//! Conditions, and the operators that steer evaluation: `&&`, `||`, `!` and `\`.
//!
//! What some expressions mean depends on where they stand, which is known only after they are checked. Such a one gets
//! the code of its usual meaning, and [`Readings`] keeps its others.

use super::ByNode;
use super::backtracking::{FAIL, alternatives, fail_unless};
use super::comparisons::Relation;
use super::library::Sort;
use crate::ir::tree::{self, BinaryOp, UnaryOp};
use crate::ir::typed::{Expr, Type};
use crate::java::Checker;
use crate::java::body::{Argument, Operand, Value};
use crate::java::model::Ty;
use crate::source::Span;

#[derive(Default)]
pub(super) struct Readings<'a> {
    /// The code of an expression as a condition, where that is not just a test of its value.
    pub tests: ByNode<'a, Expr<'a>>,
    /// What an expression with a Java comparison for its result is when no `boolean` is wanted.
    pub non_booleans: ByNode<'a, NonBoolean<'a>>,
}

#[derive(Clone, Copy)]
pub(super) enum NonBoolean<'a> {
    Comparison(Relation, Value<'a>, Value<'a>),
    And(Value<'a>, Value<'a>),
    Or(Value<'a>, Value<'a>),
    Alternatives(&'a [Value<'a>]),
    Conditional(Value<'a>, [Value<'a>; 2]),
}

impl<'a> Checker<'a, '_> {
    pub(super) fn own_test(&self, value: Value<'a>) -> Option<Expr<'a>> {
        self.godiva.readings.tests.get(&std::ptr::from_ref(value.expr)).copied()
    }

    pub(super) fn has_non_boolean(&self, value: Value<'a>) -> bool {
        self.godiva.readings.non_booleans.contains_key(&std::ptr::from_ref(value.expr))
    }

    /// Whether it is a `boolean` as Java knows them.
    pub(super) fn is_plain_boolean(&mut self, value: Value<'a>) -> bool {
        self.sort(value.ty) == Sort::Boolean
            && self.own_test(value).is_none()
            && !self.effects(value.expr).fails_or_generates()
    }

    /// Whether a result counts as success, if that depends on the result.
    fn truth_of_result(&mut self, value: Value<'a>) -> Option<Expr<'a>> {
        match self.sort(value.ty) {
            Sort::Boolean => Some(self.coerce(value, Ty::BOOLEAN).expr),
            sort if sort == Sort::Dynamic || self.world.erasure(value.ty).is_object() => {
                let dynamic = self.as_dynamic(value);
                Some(self.runtime("Values.isTrue", &[dynamic], value.expr.span))
            }
            _ => None,
        }
    }

    /// Open code that completes when `value` succeeds as a condition.
    pub(super) fn as_test(&mut self, value: Value<'a>) -> Expr<'a> {
        let b = self.at(value.expr.span);
        self.own_test(value).unwrap_or_else(|| match self.truth_of_result(value) {
            Some(truth) => fail_unless(b, truth),
            None => b.statements(&[value.expr]),
        })
    }

    /// `value` where a `boolean` is required.
    pub(crate) fn as_boolean(&mut self, value: Value<'a>) -> Value<'a> {
        let is_boolean = self.sort(value.ty) == Sort::Boolean && self.own_test(value).is_none();
        if value.ty.is_error() || is_boolean && !self.effects(value.expr).is_open() {
            return self.coerce(value, Ty::BOOLEAN);
        }
        let (b, test) = (self.at(value.expr.span), self.as_test(value));
        Value::new(self.first_or(Type::I32, b.block(&[test, b.bool(true)]), b.bool(false)), Ty::BOOLEAN)
    }

    /// The results of `value` that succeed as a condition.
    fn successes(&mut self, value: Value<'a>) -> Value<'a> {
        if self.own_test(value).is_some() {
            return value;
        }
        let mut steps = Vec::new();
        let result = self.hold(value, &mut steps);
        let Some(truth) = self.truth_of_result(result) else { return value };
        steps.push(fail_unless(self.at(value.expr.span), truth));
        self.value_after(steps, result)
    }

    /// `value` where something other than a `boolean` is wanted.
    pub(crate) fn non_boolean(&mut self, value: Value<'a>) -> Value<'a> {
        let span = value.expr.span;
        match self.godiva.readings.non_booleans.get(&std::ptr::from_ref(value.expr)).copied() {
            None => value,
            Some(NonBoolean::Comparison(relation, left, right)) => {
                self.producing_comparison(relation, left, right, span)
            }
            Some(NonBoolean::And(left, right)) => {
                let right = self.non_boolean(right);
                self.conjunction(left, right, span)
            }
            Some(NonBoolean::Or(left, right)) => {
                let (left, right) = (self.non_boolean(left), self.non_boolean(right));
                self.disjunction(left, right, span)
            }
            Some(NonBoolean::Conditional(condition, branches)) => {
                let branches = branches.map(|branch| Argument::of(self.non_boolean(branch)));
                let operand = self.conditional(condition, branches, span);
                self.settle(operand, span)
            }
            Some(NonBoolean::Alternatives(values)) => {
                let values: Vec<_> = values.iter().map(|&value| self.non_boolean(value)).collect();
                self.alternation(&values, span)
            }
        }
    }

    /// Checks code that runs only when `condition` has succeeded, or failed.
    fn assuming<T>(&mut self, condition: &tree::Expr<'a>, when: bool, check: impl FnOnce(&mut Self) -> T) -> T {
        let declared = |checker: &Self| checker.code.frame.godiva.loop_head.as_ref().map_or(0, |head| head.1.len());
        let before = declared(self);
        let result = self.knowing(condition, when, check);
        // What the head of a loop declares is in scope for all the rest of the loop.
        let variables = self.code.frame.godiva.loop_head.as_ref().map(|head| head.1[before..].to_vec());
        variables.into_iter().flatten().for_each(|variable| self.bring_into_scope(variable));
        result
    }

    /// `left && right` or `left || right`.
    pub(super) fn logical(
        &mut self,
        op: BinaryOp,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Operand<'a> {
        let (b, is_and, first) = (self.at(span), op == BinaryOp::And, self.value(left));
        let second = match self.assuming(left, is_and, |checker| checker.operand(right)) {
            // Braces still wait for their target. The second branch is never taken.
            operand @ Operand::Braces(_) if is_and => {
                let never = Argument::of(Value::new(b.zero(Type::OBJECT), Ty::Null));
                let branches = self.world.arena.alloc([Argument { operand, span: right.span }, never]);
                return Operand::Conditional(b.block(&[self.as_test(first), b.bool(true)]), branches);
            }
            operand => self.settle(operand, right.span),
        };
        let value = if self.is_plain_boolean(first) && self.is_plain_boolean(second) {
            let (first, second) = (self.as_boolean(first), self.as_boolean(second));
            self.binary(op, first, second, span)
        } else if is_and {
            self.conjunction(first, second, span)
        } else {
            self.disjunction(first, second, span)
        };
        if !value.is_constant && (self.has_non_boolean(second) || !is_and && self.has_non_boolean(first)) {
            let reading = if is_and { NonBoolean::And(first, second) } else { NonBoolean::Or(first, second) };
            self.godiva.readings.non_booleans.insert(value.expr, reading);
        }
        Operand::Value(value)
    }

    fn conjunction(&mut self, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let (b, first, second) = (self.at(span), self.as_test(left), self.as_test(right));
        let value = Value::new(b.block(&[first, self.successes(right).expr]), right.ty);
        self.godiva.readings.tests.insert(value.expr, b.statements(&[first, second]));
        value
    }

    fn disjunction(&mut self, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let (b, ty) = (self.at(span), self.unify(&[left, right]));
        let [first, second] = [left, right].map(|operand| {
            let results = self.successes(operand);
            self.coerce(results, ty).expr
        });
        let (machine, second) = (self.erase(ty), self.first_result(second));
        let value = Value::new(b.block(&[self.first_or(machine, first, second)]), ty);
        let [first, second] = [left, right].map(|operand| self.as_test(operand));
        let second = self.first_result(second);
        let test = self.first_or(Type::Void, first, second);
        self.godiva.readings.tests.insert(value.expr, test);
        value
    }

    /// Gives `value`, which is `condition ? a : b`, the readings of its branches.
    pub(crate) fn note_conditional(&mut self, value: Value<'a>, condition: Value<'a>, branches: [Value<'a>; 2]) {
        if branches.iter().any(|&branch| self.has_non_boolean(branch)) {
            self.godiva.readings.non_booleans.insert(value.expr, NonBoolean::Conditional(condition, branches));
        }
        if branches.iter().any(|&branch| self.own_test(branch).is_some()) {
            let [then, otherwise] = branches.map(|branch| self.as_test(branch));
            let test = self.at(value.expr.span).if_else(Type::Void, condition.expr, then, otherwise);
            self.godiva.readings.tests.insert(value.expr, test);
        }
    }

    /// `a \ b \ …`.
    pub(super) fn alternate(&mut self, values: &[Value<'a>], span: Span) -> Value<'a> {
        let value = self.alternation(values, span);
        if values.iter().any(|&value| self.has_non_boolean(value)) {
            let reading = NonBoolean::Alternatives(self.world.arena.alloc_slice_copy(values));
            self.godiva.readings.non_booleans.insert(value.expr, reading);
        }
        value
    }

    fn alternation(&mut self, values: &[Value<'a>], span: Span) -> Value<'a> {
        let (b, ty) = (self.at(span), self.unify(values));
        let tests: Vec<_> = values.iter().map(|&value| self.as_test(value)).collect();
        let code = if ty == Ty::Void {
            alternatives(b, &values.iter().map(|value| value.expr).collect::<Vec<_>>())
        } else {
            let machine = self.erase(ty);
            let result = self.temporary(machine);
            let branches: Vec<_> = values.iter().map(|&value| b.set(result, self.coerce(value, ty).expr)).collect();
            b.block(&[alternatives(b, &branches), b.get(result)])
        };
        if values.iter().any(|&value| self.own_test(value).is_some()) {
            self.godiva.readings.tests.insert(code, alternatives(b, &tests));
        }
        Value::new(code, ty)
    }

    /// The type of an expression whose results come from any of `values`: dynamic if they are unlike.
    pub(super) fn unify(&self, values: &[Value<'a>]) -> Ty<'a> {
        let mut known = values.iter().filter(|value| !matches!(value.ty, Ty::Error | Ty::Null));
        let has_null = values.iter().any(|value| value.ty == Ty::Null);
        let is_text = |value: &Value<'a>| match self.sort(value.ty) {
            Sort::JavaString => value.is_constant,
            sort => sort == Sort::Text,
        };
        let Some(first) = known.clone().next().map(|value| value.ty) else {
            return if has_null { Ty::Null } else { Ty::Error };
        };
        if known.clone().any(|value| value.ty == Ty::Void) {
            Ty::Void
        } else if has_null && (first.is_primitive() || matches!(self.sort(first), Sort::Text | Sort::Bigint)) {
            self.own_type("dynamic")
        } else if known.clone().all(|value| value.ty == first) {
            first
        } else if !has_null && known.all(is_text) {
            self.own_type("string")
        } else {
            self.own_type("dynamic")
        }
    }

    /// `!operand`.
    pub(super) fn negation(&mut self, operand: Value<'a>, span: Span) -> Value<'a> {
        if self.sort(operand.ty) == Sort::Set && self.own_test(operand).is_none() {
            return Value::new(self.runtime("set.complement", &[operand.expr], span), operand.ty);
        }
        let truth = self.as_boolean(operand);
        self.unary(UnaryOp::Not, truth, span)
    }

    /// A value that never comes, because the code before it has failed.
    pub(super) fn after_failure(&mut self, mut steps: Vec<Expr<'a>>, ty: Ty<'a>, span: Span) -> Value<'a> {
        let (b, machine) = (self.at(span), self.erase(ty));
        steps.push(b.goto(FAIL));
        Value::new(self.after(steps, if ty == Ty::Void { b.nothing() } else { b.zero(machine) }), ty)
    }
}
