//! Checked expressions, including those that still wait for a target type, and how they get one.

use super::invocation::PendingCall;
use super::lambdas::Function;
use super::{Checker, Results, Value, Wanted};
use crate::ir::checked::{ExprKind, Variable};
use crate::ir::symbols::{Primitive, Ty, promoted, widens};
use crate::ir::tree;
use crate::java::types::Phase;
use crate::source::Span;

#[derive(Clone, Copy)]
pub enum Operand<'a> {
    Value(Value<'a>),
    /// A lambda or a method reference.
    Function(&'a Function<'a>),
    /// A call whose result type has variables left to infer.
    Generic(&'a PendingCall<'a>),
    /// A condition and two branches that are not both numbers or both booleans.
    Conditional(Value<'a>, &'a [Argument<'a>; 2]),
    Switch(&'a PendingSwitch<'a>),
    Braces(&'a [tree::Expr<'a>]),
}

#[derive(Clone, Copy)]
pub struct PendingSwitch<'a> {
    pub tree: &'a tree::Switch<'a>,
    pub patterns: &'a [&'a Variable<'a>],
    /// Its results, if a trial has shown that none needs a target type.
    pub values: Option<&'a [Value<'a>]>,
}

#[derive(Clone, Copy)]
pub struct Argument<'a> {
    pub operand: Operand<'a>,
    pub span: Span,
}

impl<'a> Argument<'a> {
    pub fn of(value: Value<'a>) -> Self {
        Self { operand: Operand::Value(value), span: value.position() }
    }

    pub fn value(&self) -> Option<Value<'a>> {
        if let Operand::Value(value) = self.operand { Some(value) } else { None }
    }
}

/// A function or `switch` whose results are still to be held against a type.
pub type Deferred<'a> = (Argument<'a>, Ty<'a>);

impl<'a> Checker<'a, '_> {
    /// An expression with no target type. It may be `void`.
    pub fn value(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let operand = self.operand(expr);
        self.settle(operand, expr.span)
    }

    /// An expression that is assigned to a `ty`.
    pub fn value_as(&mut self, expr: &'a tree::Expr<'a>, ty: Ty<'a>) -> Value<'a> {
        let operand = self.operand(expr);
        self.complete(operand, ty, expr.span)
    }

    /// An operand whose target is yet to be chosen among several.
    pub fn argument(&mut self, expr: &'a tree::Expr<'a>) -> Argument<'a> {
        let operand = self.operand(expr);
        let span = expr.span;
        let Operand::Switch(switch) = operand else { return Argument { operand, span } };
        if !self.admit_trial(span) {
            return Argument::of(self.invalid(&[], span));
        }
        let (value, results) = self.on_trial(|checker| checker.switch_expression(switch, Wanted::Anything, span));
        let operand = if results.want_target {
            operand
        } else if results.values.iter().all(|result| result.ty == value.ty) {
            Operand::Value(if self.is_trial { value } else { self.settle(operand, span) })
        } else {
            let values = Some(self.types.list(results.values));
            Operand::Switch(self.types.arena.alloc(PendingSwitch { values, ..*switch }))
        };
        Argument { operand, span }
    }

    pub fn arguments(&mut self, exprs: &'a [tree::Expr<'a>]) -> &'a [Argument<'a>] {
        let arena = self.types.arena;
        arena.alloc_slice_fill_iter(exprs.iter().map(|expr| self.argument(expr)))
    }

    /// Gives an operand the type that it has by itself.
    pub fn settle(&mut self, operand: Operand<'a>, span: Span) -> Value<'a> {
        match operand {
            Operand::Value(value) => value,
            Operand::Generic(invocation) => {
                self.solve(invocation.deferred.to_vec());
                self.finish_invocation(invocation)
            }
            Operand::Conditional(condition, branches) => {
                let values = branches.map(|branch| self.settle(branch.operand, branch.span));
                self.choose(condition, values, span)
            }
            Operand::Switch(switch) => self.switch_expression(switch, Wanted::Anything, span).0,
            Operand::Function(function) => {
                self.refuse(span, format!("a {} needs a functional interface as its target type", function.noun()))
            }
            Operand::Braces(elements) => self.language().braces(self, elements, None, span),
        }
    }

    /// Makes an operand a value of type `target`, as an assignment does.
    pub fn complete(&mut self, operand: Operand<'a>, target: Ty<'a>, span: Span) -> Value<'a> {
        match operand {
            Operand::Value(value) => self.assign_convert(value, target, span),
            Operand::Generic(invocation) => {
                let fits = self.types.attempt(|| self.types.converts(invocation.result, target, Phase::Boxing));
                let value = self.settle(operand, span);
                let value = if fits { self.coerce(value, target) } else { value };
                self.assign_convert(value, target, span)
            }
            Operand::Conditional(condition, branches) => {
                let values = branches.map(|branch| self.complete(branch.operand, target, branch.span));
                self.join(condition, values, target, span)
            }
            Operand::Switch(switch) => self.switch_expression(switch, Wanted::Type(target), span).0,
            Operand::Function(function) => self.function_value(function, target),
            Operand::Braces(elements) => self.language().braces(self, elements, Some(target), span),
        }
    }

    /// Like [`Self::complete`], for an argument that [`Self::constrain`] has accepted for `target` already.
    pub(super) fn finish_argument(&mut self, argument: Argument<'a>, target: Ty<'a>) -> Value<'a> {
        let value = match argument.operand {
            Operand::Value(value) => value,
            Operand::Generic(invocation) => self.finish_invocation(invocation),
            Operand::Conditional(condition, branches) => {
                let values = branches.map(|branch| self.finish_argument(branch, target));
                self.join(condition, values, target, argument.span)
            }
            other => self.complete(other, target, argument.span),
        };
        self.coerce(value, target)
    }

    /// Tells whether the argument can be a `target`, and bounds the inference variables of both accordingly.
    pub(super) fn constrain(
        &self,
        argument: Argument<'a>,
        target: Ty<'a>,
        phase: Phase,
        deferred: &mut Vec<Deferred<'a>>,
    ) -> bool {
        match argument.operand {
            Operand::Value(value) => self.types.converts(self.types.capture_at(value.ty, argument.span), target, phase),
            Operand::Generic(invocation) => {
                deferred.extend(invocation.deferred);
                self.types.converts(invocation.result, target, phase)
            }
            Operand::Conditional(_, branches) => {
                branches.iter().all(|&branch| self.constrain(branch, target, phase, deferred))
            }
            Operand::Switch(PendingSwitch { values: Some(values), .. }) => {
                values.iter().all(|&value| self.constrain(Argument::of(value), target, phase, deferred))
            }
            Operand::Function(_) | Operand::Switch(_) => {
                deferred.push((argument, target));
                true
            }
            Operand::Braces(_) => self.language().takes_braces(self, target, phase),
        }
    }

    /// Lets deferred arguments bound what is still to be inferred, each as soon as its parameter types are known.
    /// Tells whether all fit; one that does not is reported when it is really checked.
    pub(super) fn solve(&mut self, deferred: Vec<Deferred<'a>>) -> bool {
        self.solve_all(deferred, false)
    }

    /// With `is_a_test`, also those that have nothing to add are held against their types.
    pub(super) fn solve_all(&mut self, mut deferred: Vec<Deferred<'a>>, is_a_test: bool) -> bool {
        let mut all_fit = true;
        while !deferred.is_empty() {
            let is_ready = |item: &Deferred<'a>| self.open_inputs(item).is_empty();
            let is_informed =
                |item: &Deferred<'a>| self.open_inputs(item).iter().all(|&open| self.types.is_informed(open));
            let next = deferred.iter().position(is_ready).or_else(|| deferred.iter().position(is_informed));
            let (argument, target) = deferred.remove(next.unwrap_or(0));
            all_fit &= self.constrain_deferred(argument, target, is_a_test);
        }
        all_fit
    }

    fn open_inputs(&self, &(argument, target): &Deferred<'a>) -> Vec<u32> {
        match argument.operand {
            Operand::Function(function) => self.open_parameters(function, target),
            _ => Vec::new(),
        }
    }

    /// Unless `is_a_test`, there is nothing to do for an argument that cannot add to what is known.
    pub(super) fn constrain_deferred(&mut self, argument: Argument<'a>, target: Ty<'a>, is_a_test: bool) -> bool {
        match argument.operand {
            _ if !is_a_test && self.types.is_proper(target) => true,
            Operand::Function(function) => self.constrain_function(function, target, is_a_test),
            Operand::Switch(switch) => {
                !self.admit_trial(argument.span)
                    || self.on_trial(|checker| {
                        checker.switch_expression(switch, Wanted::Constraint(target), argument.span).1.fit
                    })
            }
            _ => true,
        }
    }

    /// Takes the operand of a `return` or `yield`.
    pub fn deliver(&mut self, result: Argument<'a>, results: &mut Results<'a>) -> Value<'a> {
        match results.wanted {
            Wanted::Type(ty) => self.complete(result.operand, ty, result.span),
            Wanted::Constraint(target) => {
                let mut deferred = Vec::new();
                let narrows = result.value().is_some_and(|value| self.narrows_to(value, target).is_some());
                results.fit &= narrows
                    || self.types.attempt(|| self.constrain(result, target, Phase::Boxing, &mut deferred))
                        && self.solve(deferred);
                self.invalid(&[], result.span)
            }
            Wanted::Anything => {
                let value = self.settle(result.operand, result.span);
                results.want_target |= result.value().is_none();
                results.values.push(value);
                value
            }
        }
    }

    /// `condition ? a : b`.
    pub fn conditional(&mut self, condition: Value<'a>, branches: [Argument<'a>; 2], span: Span) -> Operand<'a> {
        if let [Some(a), Some(b)] = branches.map(|branch| branch.value()) {
            let is_boolean = |ty| self.types.unboxed(ty).map(|primitive| primitive == Primitive::Boolean);
            let has_own_rule = self.language().common_type(self, &[a, b]).is_some();
            // With `null` beside a primitive the whole is a box, which a primitive target unboxes.
            let is_box =
                [(a, b), (b, a)].iter().any(|(null, other)| null.ty == Ty::Null && is_boolean(other.ty).is_some());
            if has_own_rule
                || is_box
                || a.ty == b.ty
                || is_boolean(a.ty).is_some() && is_boolean(a.ty) == is_boolean(b.ty)
            {
                return Operand::Value(self.choose(condition, [a, b], span));
            }
        }
        Operand::Conditional(condition, self.types.arena.alloc(branches))
    }

    fn choose(&self, condition: Value<'a>, branches: [Value<'a>; 2], span: Span) -> Value<'a> {
        let ty = self.common_type(&branches, span);
        let constants = branches.map(|branch| self.converted_constant(branch, ty));
        let constant = match (condition.int_constant(), constants) {
            (Some(0), [Some(_), otherwise]) => otherwise,
            (Some(_), [then, Some(_)]) => then,
            _ => None,
        };
        let [then, otherwise] = branches;
        self.folded(ExprKind::Conditional { condition, then, otherwise }, ty, span, constant)
    }

    fn join(&self, condition: Value<'a>, [then, otherwise]: [Value<'a>; 2], ty: Ty<'a>, span: Span) -> Value<'a> {
        self.node(ExprKind::Conditional { condition, then, otherwise }, ty, span)
    }

    /// The type of a conditional or `switch` expression with these results and no target.
    pub fn common_type(&self, values: &[Value<'a>], span: Span) -> Ty<'a> {
        let types = self.types;
        if let Some(ty) = self.language().common_type(self, values) {
            return ty;
        }
        if values.iter().any(|value| value.ty == Ty::Void) {
            return self.refuse(span, "every branch of this expression must give a value").ty;
        }
        let Some(first) = values.first() else { return Ty::Error };
        if values.iter().all(|value| value.ty == first.ty) {
            return first.ty;
        }
        if values.iter().all(|value| types.unboxed(value.ty) == Some(Primitive::Boolean)) {
            return Ty::BOOLEAN;
        }
        let Some(numbers) = values.iter().map(|value| types.numeric(value.ty)).collect::<Option<Vec<_>>>() else {
            return types
                .least_upper_bound(&values.iter().map(|value| types.as_reference(value.ty)).collect::<Vec<_>>());
        };
        let holds_all = |&narrow: &Primitive| {
            let holds = |(&value, &own): (&Value<'a>, &Primitive)| {
                widens(own, narrow) || value.ty == Ty::INT && self.narrows_to(value, Ty::Prim(narrow)).is_some()
            };
            numbers.contains(&narrow) && values.iter().zip(&numbers).all(holds)
        };
        let narrow = [Primitive::Byte, Primitive::Short, Primitive::Char].into_iter().find(holds_all);
        Ty::Prim(narrow.unwrap_or_else(|| numbers.iter().copied().fold(Primitive::Int, promoted)))
    }
}
