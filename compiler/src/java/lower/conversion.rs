//! Widening, narrowing, boxing and casts.

use super::{Code, Lowerer};
use crate::ir::checked::Expr;
use crate::ir::symbols::{Primitive, Ty, widens};
use crate::java::link::machine_type;
use crate::library::KnownMethod;
use crate::source::Span;

/// The methods that box and unbox.
fn boxing(primitive: Primitive) -> (KnownMethod, KnownMethod) {
    match primitive {
        Primitive::Boolean => (KnownMethod::BoxBoolean, KnownMethod::UnboxBoolean),
        Primitive::Byte => (KnownMethod::BoxByte, KnownMethod::UnboxByte),
        Primitive::Short => (KnownMethod::BoxShort, KnownMethod::UnboxShort),
        Primitive::Char => (KnownMethod::BoxChar, KnownMethod::UnboxChar),
        Primitive::Int => (KnownMethod::BoxInt, KnownMethod::UnboxInt),
        Primitive::Long => (KnownMethod::BoxLong, KnownMethod::UnboxLong),
        Primitive::Float => (KnownMethod::BoxFloat, KnownMethod::UnboxFloat),
        Primitive::Double => (KnownMethod::BoxDouble, KnownMethod::UnboxDouble),
    }
}

impl<'a> Lowerer<'_, 'a, '_> {
    /// An expression as a `to`.
    pub fn converted(&mut self, expr: &'a Expr<'a>, to: Ty<'a>) -> Code<'a> {
        self.conversion(expr, to, false)
    }

    fn conversion(&mut self, expr: &'a Expr<'a>, to: Ty<'a>, is_cast: bool) -> Code<'a> {
        if expr.ty == to {
            return self.expr(expr);
        }
        if let (Some(constant), Ty::Prim(_), Ty::Prim(primitive)) = (expr.constant, expr.ty, to) {
            return self.constant(constant.converted(primitive), expr.span);
        }
        let extension = self.extension;
        if !self.function.class.is_library()
            && let Some(code) = extension.conversion(self, expr, to, is_cast)
        {
            return code;
        }
        let code = self.expr(expr);
        self.coerce_operand(expr, code, to)
    }

    /// One of Java's conversions. A reference that goes to a reference needs no code.
    pub fn coerce(&mut self, code: Code<'a>, from: Ty<'a>, to: Ty<'a>) -> Code<'a> {
        let b = self.at(code.span);
        match (from, to) {
            (Ty::Error | Ty::Void, _) | (_, Ty::Error | Ty::Void) => code,
            (Ty::Prim(from), Ty::Prim(to)) if widens(from, to) => b.convert(code, machine_type(to).widened()),
            (Ty::Prim(_), Ty::Prim(to)) => b.convert(code, machine_type(to)),
            (Ty::Prim(own), _) => {
                let primitive = self.types.unboxed(to).unwrap_or(own);
                let number = self.coerce(code, from, Ty::Prim(primitive));
                self.library(boxing(primitive).0, &[number], code.span)
            }
            (_, Ty::Prim(wanted)) => {
                let primitive = self.types.unboxed(from).unwrap_or(wanted);
                let object = self.narrowed(code, self.types.boxed(primitive));
                let number = self.library(boxing(primitive).1, &[object], code.span.at_start());
                self.coerce(number, Ty::Prim(primitive), to)
            }
            _ => code,
        }
    }

    /// An expression's code with exactly the machine type of its checked type.
    pub fn exact(&mut self, expr: &'a Expr<'a>) -> Code<'a> {
        let code = self.expr(expr);
        self.narrowed(code, expr.ty)
    }

    /// `code` with exactly the machine type of `ty`, which its value has.
    pub fn narrowed(&mut self, code: Code<'a>, ty: Ty<'a>) -> Code<'a> {
        if !ty.is_reference() || ty == Ty::Null {
            return code;
        }
        self.at(code.span).cast(code, self.link.erase(ty))
    }

    /// `(to) operand`.
    pub(super) fn cast(&mut self, operand: &'a Expr<'a>, to: Ty<'a>, span: Span) -> Code<'a> {
        let converted = self.conversion(operand, to, true);
        self.check_class(converted, to, span)
    }

    /// `code`, which faults unless it is of type `ty`.
    pub(super) fn check_class(&mut self, code: Code<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        if !ty.is_reference() {
            return code;
        }
        let b = self.at(span);
        let parts = if let Ty::Intersection(parts) = ty { parts } else { std::slice::from_ref(&ty) };
        parts.iter().rev().fold(code, |code, &part| b.cast(code, self.link.erase(part)))
    }
}
