//! The places where an expression is bounded: where its failure stops, and its generators are resumed or dropped.

use super::backtracking::{Closed, Effects, FAIL, Threader};
use super::fallibility::Fallibility;
use crate::ir::typed::{Expr, Label, Type};
use crate::java::Checker;
use crate::java::body::TargetKind;

impl<'a> Checker<'a, '_> {
    pub(super) fn effects(&mut self, code: Expr<'a>) -> Effects {
        self.godiva.effects.of(code)
    }

    pub(super) fn close(&mut self, open: Expr<'a>) -> Closed<'a> {
        Threader::close(self.at(open.span), &mut self.code.frame.locals, &mut self.godiva.effects, open)
    }

    /// The first result of `open`, or else `fallback`.
    pub(super) fn first_or(&mut self, ty: Type, open: Expr<'a>, fallback: Expr<'a>) -> Expr<'a> {
        if !self.effects(open).is_open() {
            return open;
        }
        let (b, closed) = (self.at(open.span), self.close(open));
        // Only failure leads to the second branch. As branches, both send their values straight where they are wanted.
        b.if_else(ty, b.bool(true), closed.start, b.block(&[closed.resume, fallback]))
    }

    /// At most one result of `open`.
    pub(super) fn first_result(&mut self, open: Expr<'a>) -> Expr<'a> {
        if self.effects(open).generates() { self.first_or(open.ty, open, self.at(open.span).goto(FAIL)) } else { open }
    }

    /// Runs `open` through all its results.
    pub(super) fn exhaust(&mut self, open: Expr<'a>) -> Expr<'a> {
        if !self.effects(open).is_open() {
            return open;
        }
        let closed = self.close(open);
        self.at(open.span).statements(&[closed.start, closed.resume])
    }

    /// A statement that fails has no further effect.
    pub(crate) fn or_skip(&mut self, code: Expr<'a>) -> Expr<'a> {
        if self.in_godiva() { self.first_or(Type::Void, code, self.at(code.span).nothing()) } else { code }
    }

    /// Makes the function fail if `code` does.
    pub(crate) fn or_fail(&mut self, code: Expr<'a>) -> Expr<'a> {
        if !self.in_godiva() {
            return code;
        }
        let effects = self.effects(code);
        self.note_failure(Fallibility::of(effects));
        self.first_or(Type::Void, code, self.at(code.span).fail())
    }

    pub(super) fn note_failure(&mut self, fallibility: Fallibility) {
        let known = &mut self.code.frame.godiva.fallibility;
        *known = fallibility.max(*known);
    }

    /// Makes the innermost `switch` expression fail if `code` does.
    pub(super) fn or_fail_switch(&mut self, code: Expr<'a>) -> Expr<'a> {
        let mut targets = self.code.frame.targets.iter().rev();
        let switch = targets.find(|target| matches!(target.kind, TargetKind::SwitchExpression { .. }));
        let Some(exit) = switch.map(|switch| switch.exit).filter(|_| self.effects(code).is_open()) else { return code };
        let fresh = self.label();
        let failed = *self.code.frame.godiva.failed_yields.entry(exit).or_insert(fresh);
        self.first_or(Type::Void, code, self.at(code.span).goto(failed))
    }

    /// The code at which the `switch` expression with this exit fails, if it can.
    pub(crate) fn failed_yield(&mut self, exit: Label, span: crate::source::Span) -> Option<Expr<'a>> {
        let b = self.at(span);
        self.code.frame.godiva.failed_yields.remove(&exit).map(|failed| b.statements(&[b.label(failed), b.goto(FAIL)]))
    }

    /// Moves `operands` into `prelude` if one generates, so that an object made from them is new for each result.
    pub(crate) fn hoist_generators(&mut self, operands: &mut [Expr<'a>], prelude: &mut Vec<Expr<'a>>) {
        if self.in_godiva() && operands.iter().any(|operand| self.effects(operand).generates()) {
            operands.iter_mut().for_each(|operand| *operand = self.keep(operand, prelude));
        }
    }
}
