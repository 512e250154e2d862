//! Element-wise operations and reductions on arrays.
//!
//! An operation whose operand is another takes over that one's operands, so a whole expression such as `+(a * b + c)`
//! becomes one counted loop with no arrays in between.

use super::{Lowerer, Value};
use crate::ir::checked::godiva::{self, ElementWise, Sink, Walked};
use crate::ir::checked::{Binding, Expr};
use crate::ir::symbols::Ty;
use crate::ir::typed::{Condition, Local, Type};
use crate::java::lower::Code;
use crate::library::KnownMethod;
use crate::source::Span;

/// The most operations that are fused into one loop.
const MAX_FUSED: usize = 32;

/// An operation, with those that it has taken in.
struct Formula<'a> {
    operation: &'a ElementWise<'a>,
    /// The operands that are left, in the order of their evaluation.
    leaves: Vec<Walked<'a>>,
    /// For each operation taken in, the stand-in for its element, and that element. The inner come first.
    fused: Vec<Binding<'a>>,
}

impl<'a> Formula<'a> {
    fn of(operation: &'a ElementWise<'a>) -> Self {
        let mut formula = Self { operation, leaves: Vec::new(), fused: Vec::new() };
        formula.gather(operation, &mut !matches!(operation.sink, Sink::Collect { is_pure: false }));
        formula.leaves.reverse();
        formula.fused.reverse();
        formula
    }

    /// From right to left. Elements are read after all operands are evaluated, so none of the later may change them.
    fn gather(&mut self, operation: &'a ElementWise<'a>, may_wait: &mut bool) {
        for operand in operation.operands.iter().rev() {
            match operand.value.godiva() {
                Some(godiva::Expr::ElementWise(inner))
                    if *may_wait
                        && matches!(inner.sink, Sink::Collect { is_pure: true })
                        && inner.element.ty.is_primitive()
                        && operand.depth == operand.value.ty.rank()
                        && self.fused.len() < MAX_FUSED =>
                {
                    self.fused.push(Binding { variable: operand.element, value: inner.element });
                    self.gather(inner, may_wait);
                }
                _ => {
                    *may_wait &= !operand.value.effects.writes() && !operand.value.effects.generates();
                    self.leaves.push(*operand);
                }
            }
        }
    }
}

/// A part of an operand, and how many of its dimensions are still to be walked.
#[derive(Clone, Copy)]
struct Part<'a> {
    value: Value<'a>,
    depth: usize,
}

/// One dimension of the walk.
struct Level<'a> {
    length: Code<'a>,
    index: Local,
    /// The elements at `index` of the parts that are walked, and the other parts.
    elements: Vec<Part<'a>>,
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn element_wise(&mut self, operation: &'a ElementWise<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        let formula = Formula::of(operation);
        let parts: Vec<_> =
            formula.leaves.iter().map(|leaf| Part { value: self.value(leaf.value), depth: leaf.depth }).collect();
        self.walk(&formula, parts, ty, span)
    }

    /// The loop over the outermost dimension of `parts`, which gives a `ty`.
    fn walk(&mut self, formula: &Formula<'a>, mut parts: Vec<Part<'a>>, ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut steps = Vec::new();
        for Part { value, .. } in &mut parts {
            let exact = self.java.narrowed(value.code, value.ty);
            value.code = self.java.keep(exact, &mut steps);
        }
        let Some(level) = self.enter_level(&parts, &mut steps, span) else {
            let never = if ty == Ty::Void { b.nothing() } else { b.zero(self.erase(ty)) };
            return self.java.after(steps, never);
        };
        let is_last = level.elements.iter().all(|part| part.depth == 0);
        let sink = formula.operation.sink;
        if is_last && let Sink::Fold { total, start, has_identity } = sink {
            let code = self.fold(formula, &level, Binding { variable: total, value: start }, has_identity, span);
            let total = self.convert(Value { code, ty: total.ty }, ty);
            return self.java.after(steps, total);
        }
        let stored = ty.parts().first().copied().unwrap_or(Ty::Void);
        let element = match is_last {
            true => {
                let element = self.on_elements(formula, &level, formula.operation.element);
                self.convert(element, stored)
            }
            false => self.walk(formula, level.elements.clone(), stored, span),
        };
        let index = b.get(level.index);
        let (body, result) = match (sink, ty) {
            (Sink::Overwrite, _) if is_last => (
                b.set_element(parts[0].value.code, index, self.erase(level.elements[0].value.ty), element),
                b.nothing(),
            ),
            (_, Ty::Void) => (element, b.nothing()),
            _ => {
                let array = b.new_array(self.java.link.erased_class(ty), level.length);
                let array = self.java.keep(array, &mut steps);
                (b.set_element(array, index, self.erase(stored), element), array)
            }
        };
        steps.push(b.counted_loop(&mut self.java.function.locals, level.index, 0, level.length, body));
        self.java.after(steps, result)
    }

    /// Adds to `steps` the check that the parts have one shape. `None` if they cannot have.
    fn enter_level(&mut self, parts: &[Part<'a>], steps: &mut Vec<Code<'a>>, span: Span) -> Option<Level<'a>> {
        let b = self.java.at(span);
        let mut walked = parts.iter().filter(|part| part.depth > 0);
        let first = walked.next()?;
        let length = self.java.keep(b.length(first.value.code), steps);
        for other in walked {
            let mismatch =
                b.throw(self.java.library(KnownMethod::ShapeMismatch, &[first.value.code, other.value.code], span));
            if other.depth != first.depth {
                steps.push(mismatch);
                return None;
            }
            steps.push(b.if_then(b.compare(Condition::Ne, b.length(other.value.code), length), mismatch));
        }
        let index = self.java.temporary(Type::I32);
        let element = |part: &Part<'a>| match part.value.ty {
            Ty::Array(&ty) if part.depth > 0 => Part {
                value: Value { code: b.element(part.value.code, b.get(index), self.erase(ty)), ty },
                depth: part.depth - 1,
            },
            _ => *part,
        };
        Some(Level { length, index, elements: parts.iter().map(element).collect() })
    }

    /// `expr`, whose stand-ins are the elements of the last level.
    fn on_elements(&mut self, formula: &Formula<'a>, level: &Level<'a>, expr: &'a Expr<'a>) -> Value<'a> {
        for (leaf, element) in formula.leaves.iter().zip(&level.elements) {
            self.java.substitute(leaf.element, element.value.code);
        }
        for inner in &formula.fused {
            let code = self.java.expr(inner.value);
            self.java.substitute(inner.variable, code);
        }
        self.value(expr)
    }

    fn fold(
        &mut self,
        formula: &Formula<'a>,
        level: &Level<'a>,
        first: Binding<'a>,
        has_identity: bool,
        span: Span,
    ) -> Code<'a> {
        let b = self.java.at(span);
        let total = self.java.local_of(first.variable);
        let mut steps = match has_identity {
            true => Vec::new(),
            false => {
                vec![b.backtrack_if(b.compare(Condition::Eq, level.length, b.i32(0))), b.set(level.index, b.i32(0))]
            }
        };
        steps.push(b.set(total, self.on_elements(formula, level, first.value).code));
        let step = b.set(total, self.on_elements(formula, level, formula.operation.element).code);
        steps.push(b.counted_loop(
            &mut self.java.function.locals,
            level.index,
            (!has_identity).into(),
            level.length,
            step,
        ));
        self.java.after(steps, b.get(total))
    }
}
