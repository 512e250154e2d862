//! Element-wise operations and reductions on arrays.
//!
//! An operation's result carries its [`Formula`]. The next operation builds on that rather than on the result, so a
//! whole expression such as `+(a * b + c)` becomes one counted loop with no arrays in between.

use super::arithmetic::Operator;
use super::backtracking::fail_if;
use super::library::Sort;
use crate::ir::tree::UnaryOp;
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Local, Type};
use crate::java::Checker;
use crate::java::body::{Action, Choice, Value};
use crate::java::model::Ty;
use crate::source::Span;

/// The most operands that are fused into one loop.
const MAX_OPERANDS: usize = 32;

/// An operand, and how many of its dimensions are walked.
#[derive(Clone, Copy)]
pub(super) struct Leaf<'a> {
    pub value: Value<'a>,
    pub depth: usize,
}

/// How one element of a result comes from those of the operands.
pub(super) enum Formula<'a> {
    Leaf(Leaf<'a>),
    Binary(Operator, [&'a Formula<'a>; 2]),
    Call(Choice<'a>, Action<'a>, &'a [&'a Formula<'a>]),
}

impl<'a> Formula<'a> {
    fn parts(&self) -> &[&'a Formula<'a>] {
        match self {
            Self::Leaf(_) => &[],
            Self::Binary(_, parts) => parts,
            Self::Call(.., parts) => parts,
        }
    }

    /// From left to right.
    fn leaves(&self) -> Vec<Leaf<'a>> {
        match self {
            Self::Leaf(leaf) => vec![*leaf],
            _ => self.parts().iter().flat_map(|part| part.leaves()).collect(),
        }
    }
}

/// What is done with the elements that a formula gives.
#[derive(Clone, Copy)]
enum Sink {
    Collect,
    /// They replace those of the first operand.
    Overwrite,
    Fold(Operator),
}

pub(super) fn rank(ty: Ty<'_>) -> usize {
    if let Ty::Array(&element) = ty { 1 + rank(element) } else { 0 }
}

/// One dimension of the walk.
struct Level<'a> {
    length: Expr<'a>,
    index: Local,
    /// The elements at `index` of the operands that are walked, and the other operands.
    elements: Vec<Leaf<'a>>,
}

impl<'a> Checker<'a, '_> {
    /// The formulas of operands, each walked to the given depth.
    fn formulas(&mut self, operands: &[Leaf<'a>]) -> &'a [&'a Formula<'a>] {
        // Elements are read after all operands are evaluated, so none of the later may change them.
        let (mut may_wait, mut room) = (true, MAX_OPERANDS);
        let mut formulas = Vec::new();
        for operand in operands.iter().rev() {
            let known = self.godiva.formulas.get(&std::ptr::from_ref(operand.value.expr)).copied();
            let is_whole = operand.depth == rank(operand.value.ty);
            let fused = known.filter(|formula| may_wait && is_whole && formula.leaves().len() < room);
            let formula = fused.unwrap_or_else(|| self.world.arena.alloc(Formula::Leaf(*operand)));
            for leaf in formula.leaves() {
                let effects = self.effects(leaf.value.expr);
                may_wait &= !effects.writes() && !effects.generates();
                room = room.saturating_sub(1);
            }
            formulas.push(formula);
        }
        self.world.list(formulas.into_iter().rev())
    }

    fn binary_formula(&mut self, op: Operator, left: Value<'a>, right: Value<'a>) -> &'a Formula<'a> {
        let parts = self.formulas(&[left, right].map(|value| Leaf { value, depth: rank(value.ty) }));
        self.world.arena.alloc(Formula::Binary(op, [parts[0], parts[1]]))
    }

    /// `left op right`, where one at least is an array and neither is any other aggregate.
    pub(super) fn map_binary(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let formula = self.binary_formula(op, left, right);
        self.collect_formula(formula, true, span)
    }

    /// Calls a method on corresponding elements. Only one without effects may share a loop with other operations.
    pub(super) fn map_call(
        &mut self,
        choice: Choice<'a>,
        action: Action<'a>,
        arguments: &[Leaf<'a>],
        span: Span,
    ) -> Value<'a> {
        let owner = choice.candidate.method.owner;
        let is_pure = owner.is("java.lang", "Math") || owner.is(super::library::PACKAGE, "Builtins");
        let parts = match is_pure {
            true => self.formulas(arguments),
            false => self.world.list(arguments.iter().map(|&leaf| &*self.world.arena.alloc(Formula::Leaf(leaf)))),
        };
        self.collect_formula(self.world.arena.alloc(Formula::Call(choice, action, parts)), is_pure, span)
    }

    fn collect_formula(&mut self, formula: &'a Formula<'a>, is_pure: bool, span: Span) -> Value<'a> {
        let value = self.lower_formula(formula, Sink::Collect, span);
        let mut element = value.ty;
        while let Ty::Array(&inner) = element {
            element = inner;
        }
        if is_pure && element.is_primitive() {
            self.godiva.formulas.insert(value.expr, formula);
        }
        value
    }

    /// `target op= operand` on an array.
    pub(super) fn update_elements(
        &mut self,
        op: Operator,
        target: Value<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Expr<'a> {
        let formula = self.binary_formula(op, target, operand);
        self.lower_formula(formula, Sink::Overwrite, span).expr
    }

    /// A prefix `+ - * / <? >?`.
    pub(super) fn reduce(&mut self, op: Operator, operand: Value<'a>, span: Span) -> Value<'a> {
        let operand = self.non_boolean(operand);
        match (self.sort(operand.ty), op) {
            (Sort::Array, _) => {
                let formula = self.formulas(&[Leaf { value: operand, depth: rank(operand.ty) }])[0];
                self.lower_formula(formula, Sink::Fold(op), span)
            }
            (sort, _) if sort.is_aggregate() || matches!(sort, Sort::Set | Sort::Dynamic) => {
                let always_succeeds = matches!(op, Operator::ADD | Operator::MULTIPLY);
                let arguments = [self.operator_code(op, span), self.as_dynamic(operand)];
                let result = self.runtime(
                    if always_succeeds { "Operators.total" } else { "Operators.reduce" },
                    &arguments,
                    span,
                );
                self.dynamic(result)
            }
            _ if operand.ty.is_error() => operand,
            (_, Operator::ADD) => self.sign(UnaryOp::Plus, operand, span),
            (_, Operator::SUBTRACT) => self.sign(UnaryOp::Minus, operand, span),
            _ => self.refuse(
                span,
                format!("prefix `{}` folds an array, list or table, and this is `{}`", op.symbol(), operand.ty),
            ),
        }
    }

    fn lower_formula(&mut self, formula: &Formula<'a>, sink: Sink, span: Span) -> Value<'a> {
        let leaves = formula.leaves();
        self.walk(formula, &leaves, sink, span)
    }

    fn walk(&mut self, formula: &Formula<'a>, operands: &[Leaf<'a>], sink: Sink, span: Span) -> Value<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let operands: Vec<_> =
            operands.iter().map(|leaf| Leaf { value: self.hold(leaf.value, &mut steps), ..*leaf }).collect();
        let Some(level) = self.enter_level(&operands, &mut steps, span) else { return self.error_value() };
        let is_last = level.elements.iter().all(|leaf| leaf.depth == 0);
        let element = match sink {
            Sink::Fold(op) if is_last => {
                let total = self.fold(op, formula, &level, span);
                return self.value_after(steps, total);
            }
            _ if is_last => self.evaluate(formula, &mut level.elements.iter(), span),
            _ => self.walk(formula, &level.elements, sink, span),
        };
        let (body, result) = match (sink, element.ty) {
            (_, Ty::Error) => return element,
            (Sink::Overwrite, _) if is_last => {
                let ty = level.elements[0].value.ty;
                let (stored, machine) = (self.cast(element, ty, span).expr, self.erase(ty));
                (b.set_element(operands[0].value.expr, b.get(level.index), machine, stored), None)
            }
            (_, Ty::Void) => (element.expr, None),
            (_, ty) => {
                let (element, ty) = match self.sort(ty) {
                    Sort::Dynamic => (self.coerce(element, self.world.object()), self.world.object()),
                    _ => (element, self.world.without_captures(ty)),
                };
                let array = self.world.array_of(ty);
                let made = Value::new(b.new_array(self.erased_class(array), level.length), array);
                let result = self.hold(made, &mut steps);
                (b.set_element(result.expr, b.get(level.index), self.erase(ty), element.expr), Some(result))
            }
        };
        steps.push(self.counted_loop(level.index, 0, level.length, body));
        self.value_after(steps, result.unwrap_or(Value::new(b.nothing(), Ty::Void)))
    }

    /// Adds to `steps` the check that the operands have one shape.
    fn enter_level(&mut self, operands: &[Leaf<'a>], steps: &mut Vec<Expr<'a>>, span: Span) -> Option<Level<'a>> {
        let (b, index) = (self.at(span), self.temporary(Type::I32));
        let mut walked = operands.iter().filter(|leaf| leaf.depth > 0);
        let first = walked.next()?;
        let length = self.keep(b.length(first.value.expr), steps);
        for other in walked {
            let differs = match other.depth == first.depth {
                true => b.compare(Condition::Ne, b.length(other.value.expr), length),
                false => b.bool(true),
            };
            let mismatch = self.runtime("Aggregates.mismatch", &[first.value.expr, other.value.expr], span);
            steps.push(b.if_then(differs, b.throw(mismatch)));
        }
        let mut element = |leaf: &Leaf<'a>| match leaf.value.ty {
            Ty::Array(&ty) if leaf.depth > 0 => {
                let value = Value::new(b.element(leaf.value.expr, b.get(index), self.erase(ty)), ty);
                Leaf { value, depth: leaf.depth - 1 }
            }
            _ => *leaf,
        };
        Some(Level { length, index, elements: operands.iter().map(&mut element).collect() })
    }

    fn evaluate(
        &mut self,
        formula: &Formula<'a>,
        leaves: &mut std::slice::Iter<'_, Leaf<'a>>,
        span: Span,
    ) -> Value<'a> {
        let parts: Vec<_> = formula.parts().iter().map(|part| self.evaluate(part, leaves, span)).collect();
        match *formula {
            Formula::Leaf(_) => leaves.next().map_or_else(|| self.error_value(), |leaf| leaf.value),
            Formula::Binary(op, _) => self.operate(op, parts[0], parts[1], span),
            Formula::Call(choice, action, _) => {
                let call = self.apply(choice, action, self.site_of(&parts, span));
                self.settle(call, span)
            }
        }
    }

    fn fold(&mut self, op: Operator, formula: &Formula<'a>, level: &Level<'a>, span: Span) -> Value<'a> {
        let b = self.at(span);
        let [first, next] = [(); 2].map(|()| self.evaluate(formula, &mut level.elements.iter(), span));
        let ty = self.on_trial(|checker| checker.operate(op, first, next, span)).ty;
        if ty.is_error() {
            return self.operate(op, first, next, span);
        }
        let machine = self.erase(ty);
        let total = self.temporary(machine);
        let combined = self.operate(op, Value::new(b.get(total), ty), next, span);
        let step = b.set(total, self.coerce(combined, ty).expr);
        let identity = match (op, self.sort(ty)) {
            (Operator::ADD | Operator::MULTIPLY, sort) if sort.is_number() => {
                Some(self.constant(Const::I32((op == Operator::MULTIPLY).into()), Ty::INT, span))
            }
            (Operator::ADD, sort) if sort.is_string() => Some(self.string("", span)),
            _ => None,
        };
        let mut steps = match identity {
            Some(_) => Vec::new(),
            None => vec![fail_if(b, b.compare(Condition::Eq, level.length, b.i32(0))), b.set(level.index, b.i32(0))],
        };
        steps.push(b.set(total, self.coerce(identity.unwrap_or(first), ty).expr));
        steps.push(self.counted_loop(level.index, identity.is_none().into(), level.length, step));
        Value::new(self.after(steps, b.get(total)), ty)
    }

    pub(super) fn counted_loop(&mut self, index: Local, from: i32, limit: Expr<'a>, body: Expr<'a>) -> Expr<'a> {
        let b = self.at(limit.span);
        let round = b.statements(&[body, b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1)))]);
        let repeat = b.while_loop(&mut self.code.frame.locals, b.compare(Condition::Lt, b.get(index), limit), round);
        b.statements(&[b.set(index, b.i32(from)), repeat])
    }
}
