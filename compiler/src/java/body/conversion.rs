//! Makes the code of conversions: widening, narrowing, boxing and casts.

use super::constants::convert_constant;
use super::{FrameKind, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Const, Expr};
use crate::java::Checker;
use crate::java::link::machine_type;
use crate::java::model::{Phase, Primitive, Ty, has_captures, widens};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// Converts as an assignment does, or reports that it cannot.
    pub(crate) fn assign_convert(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        let value = if self.in_godiva() { self.as_wanted(value, to) } else { value };
        if value.ty == to || self.world.converts(value.ty, to, Phase::Boxing) || self.differs_by_capture(value.ty, to) {
            return self.coerce(value, to);
        }
        if let Some(narrow) = self.narrows_to(value, to) {
            let narrowed = self.coerce(value, Ty::Prim(narrow));
            return self.coerce(narrowed, to);
        }
        self.refuse_with(self.mismatch(value.ty, to, span))
    }

    /// A lambda's result type may hold captures from its trial, which the real check cannot make again.
    fn differs_by_capture(&self, from: Ty<'a>, to: Ty<'a>) -> bool {
        let world = &self.world;
        self.code.frame.kind == FrameKind::Lambda
            && has_captures(to)
            && world.converts(from, world.without_captures(to), Phase::Boxing)
    }

    pub(crate) fn mismatch(&self, found: Ty<'a>, expected: Ty<'a>, span: Span) -> Diagnostic {
        let (found, expected) = (self.world.as_inferred(found), self.world.as_inferred(expected));
        let error = Diagnostic::error(span, format!("mismatched types: expected `{expected}`, found `{found}`"));
        match (found, expected) {
            (Ty::Void, _) => error.label("this gives no value"),
            (Ty::Prim(_), Ty::Prim(_)) if self.world.is_castable(found, expected) => {
                error.label("this conversion may lose information").help(format!("cast it with `({expected})`"))
            }
            _ => self.explain_mismatch(error.label(format!("this is of type `{found}`")), found, expected),
        }
    }

    /// The narrow primitive type of `to`, if `value` is a constant that fits it.
    pub(crate) fn narrows_to(&self, value: Value<'a>, to: Ty<'a>) -> Option<Primitive> {
        let number = value.int_constant().filter(|_| value.ty != Ty::BOOLEAN)?;
        let narrow =
            self.world.numeric(to).filter(|&narrow| narrow != Primitive::Int && widens(narrow, Primitive::Int))?;
        (convert_constant(Const::I32(number), narrow) == Const::I32(number)).then_some(narrow)
    }

    /// Converts without asking whether Java allows it. A reference that goes to a reference needs no code.
    pub(crate) fn coerce(&mut self, value: Value<'a>, to: Ty<'a>) -> Value<'a> {
        if let Some(converted) = self.godiva_coercion(value, to) {
            return converted;
        }
        let span = value.expr.span;
        match (value.ty, to) {
            (from, _) if from == to => value,
            (Ty::Error | Ty::Void, _) | (_, Ty::Error | Ty::Void) => Value::new(value.expr, to),
            (Ty::Prim(from), Ty::Prim(primitive)) => {
                let b = self.at(span);
                let expr = match value.constant() {
                    Some(constant) => b.constant(convert_constant(constant, primitive)),
                    None if widens(from, primitive) => b.convert(value.expr, machine_type(primitive).widened()),
                    None => b.convert(value.expr, machine_type(primitive)),
                };
                Value { expr, ty: to, ..value }
            }
            (Ty::Prim(from), _) => {
                let primitive = self.world.unboxed(to).unwrap_or(from);
                let number = self.coerce(value, Ty::Prim(primitive)).expr;
                let boxed = self.world.boxed(primitive);
                Value::new(self.call_library(boxed, "valueOf", &[primitive.keyword()], &[number], span), to)
            }
            (from, Ty::Prim(wanted)) => {
                let primitive = self.world.unboxed(from).unwrap_or(wanted);
                let (boxed, name) = (self.world.boxed(primitive), format!("{}Value", primitive.keyword()));
                let object = self.exact(Value::new(value.expr, boxed));
                let number = self.call_library(boxed, &name, &[], &[object], span);
                self.coerce(Value::new(number, Ty::Prim(primitive)), to)
            }
            _ => Value::new(value.expr, to),
        }
    }

    /// The value's code with exactly the machine type of its Java type.
    pub(crate) fn exact(&mut self, value: Value<'a>) -> Expr<'a> {
        let ty = self.erase(value.ty);
        if ty.is_pointer() { self.at(value.expr.span).cast(value.expr, ty) } else { value.expr }
    }

    /// `(to) value`.
    pub(crate) fn cast(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        if let Some(converted) = self.in_godiva().then(|| self.godiva_cast(value, to, span)).flatten() {
            return converted;
        }
        if !self.world.is_castable(value.ty, to) {
            return self.refuse(span, format!("`{}` cannot be cast to `{to}`", value.ty));
        }
        let converted = self.coerce(value, to);
        if converted.is_constant || !to.is_reference() {
            return converted;
        }
        let b = self.at(span);
        let parts = if let Ty::Intersection(parts) = to { parts } else { std::slice::from_ref(&to) };
        Value::new(parts.iter().rev().fold(converted.expr, |expr, &part| b.cast(expr, self.erase(part))), to)
    }
}
