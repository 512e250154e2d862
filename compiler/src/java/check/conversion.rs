//! Conversions: which an assignment or a cast allows, and their nodes.

use super::{Checker, FrameKind, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::ExprKind;
use crate::ir::symbols::{Constant, Primitive, Ty, widens};
use crate::java::types::Phase;
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// Converts as an assignment does, or reports that it cannot.
    pub fn assign_convert(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        let value = self.language().wanted_as(self, value, to);
        if value.ty == to || self.types.converts(value.ty, to, Phase::Boxing) || self.differs_by_capture(value.ty, to) {
            return self.coerce(value, to);
        }
        match self.narrows_to(value, to) {
            Some(narrow) => self.coerce(self.coerce(value, Ty::Prim(narrow)), to),
            None => self.refuse_with(self.mismatch(value.ty, to, span), &[value]),
        }
    }

    /// A lambda's result type may hold captures from its trial, which the real check cannot make again.
    fn differs_by_capture(&self, from: Ty<'a>, to: Ty<'a>) -> bool {
        self.code.frame.kind == FrameKind::Lambda
            && to.has_captures()
            && self.types.converts(from, self.types.without_captures(to), Phase::Boxing)
    }

    pub(super) fn mismatch(&self, found: Ty<'a>, expected: Ty<'a>, span: Span) -> Diagnostic {
        let [found, expected] = [found, expected].map(|ty| self.types.as_inferred(ty));
        let error = Diagnostic::error(span, format!("mismatched types: expected `{expected}`, found `{found}`"));
        match (found, expected) {
            (Ty::Void, _) => error.label("this gives no value"),
            (Ty::Prim(_), Ty::Prim(_)) if self.types.is_castable(found, expected) => {
                error.label("this conversion may lose information").help(format!("cast it with `({expected})`"))
            }
            _ => self.language().explain_mismatch(
                self,
                error.label(format!("this is of type `{found}`")),
                found,
                expected,
            ),
        }
    }

    /// The narrow primitive type of `to`, if `value` is a constant that fits it.
    pub(super) fn narrows_to(&self, value: Value<'a>, to: Ty<'a>) -> Option<Primitive> {
        let number = Constant::Int(value.int_constant().filter(|_| value.ty != Ty::BOOLEAN)?);
        let narrow =
            self.types.numeric(to).filter(|&narrow| narrow != Primitive::Int && widens(narrow, Primitive::Int))?;
        (number.converted(narrow) == number).then_some(narrow)
    }

    /// Converts without asking whether the language allows it.
    pub fn coerce(&self, value: Value<'a>, to: Ty<'a>) -> Value<'a> {
        if value.ty == to {
            return value;
        }
        self.folded(ExprKind::Convert(value), to, value.span, self.converted_constant(value, to))
    }

    /// What a constant is as a `to`, if that is a constant too.
    pub(super) fn converted_constant(&self, value: Value<'a>, to: Ty<'a>) -> Option<Constant<'a>> {
        let constant = value.constant?;
        match (value.ty, to) {
            (Ty::Prim(_), Ty::Prim(primitive)) => Some(constant.converted(primitive)),
            (from, _) => (from == to || self.types.is_alias(to, from)).then_some(constant),
        }
    }

    /// `(to) value`.
    pub fn cast(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        self.language().cast(self, value, to, span)
    }

    pub fn java_cast(&self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        if !self.types.is_castable(value.ty, to) {
            let error = Diagnostic::error(span, format!("`{}` cannot be cast to `{to}`", value.ty));
            return self.refuse_with(error, &[value]);
        }
        self.folded(ExprKind::Cast(value), to, span, self.converted_constant(value, to))
    }
}
