//! Conversions to and from `dynamic`, `string` and `bigint`.

use super::arithmetic::Split;
use super::{Lowerer, Value};
use crate::godiva::types::{Sort, is_dynamic};
use crate::ir::checked::Expr;
use crate::ir::symbols::{Constant, Primitive, Ty, is_integral};
use crate::ir::typed::{Const, Kind, Type};
use crate::java::lower::Code;
use crate::library::{KnownClass, KnownMethod};

impl<'a> Lowerer<'_, '_, 'a, '_> {
    /// `operand` as a `to`, by the rules of an assignment or, if `is_cast`, of a cast.
    pub(super) fn conversion(&mut self, operand: &'a Expr<'a>, to: Ty<'a>, is_cast: bool) -> Code<'a> {
        if !is_dynamic(operand.ty) || matches!(to, Ty::Void | Ty::Error) {
            let value = self.value(operand);
            return self.convert(value, to);
        }
        if !to.is_primitive() || to == Ty::BOOLEAN {
            let any = self.java.expr(operand);
            return self.dynamic_to(any, to, is_cast);
        }
        let mut steps = Vec::new();
        let Split { applies, fast, slow } = self.split(operand, true, &mut steps);
        let slow = self.dynamic_to(slow, to, is_cast);
        let code = match applies.zip(fast).filter(|(_, fast)| is_cast || self.types.is_subtype(fast.ty, to)) {
            Some((applies, fast)) => {
                self.java.at(operand.span).if_else(self.erase(to), applies, self.convert(fast, to), slow)
            }
            None => slow,
        };
        self.java.after(steps, code)
    }

    /// Any conversion, Java's included, by the rules of an assignment.
    pub(super) fn convert(&mut self, value: Value<'a>, to: Ty<'a>) -> Code<'a> {
        let Value { code, ty: from } = value;
        let b = self.java.at(code.span);
        match (Sort::own(from), Sort::own(to), from, to) {
            (.., Ty::Error | Ty::Void, _) | (.., Ty::Error | Ty::Void) => code,
            _ if from == to => code,
            (.., Ty::Prim(_), Ty::Prim(primitive)) if let Kind::Const(Const::I32(number)) = code.kind => {
                self.java.constant(Constant::Int(number).converted(primitive), code.span)
            }
            (_, Some(Sort::Dynamic), ..) => self.as_dynamic(value),
            (Some(Sort::Dynamic), ..) => self.dynamic_to(code, to, false),
            (Some(Sort::Bigint), .., Ty::Prim(primitive)) => self.narrow_bigint(code, primitive),
            (_, Some(Sort::Bigint), ..) if let Some(number) = self.types.numeric(from) => {
                let (wide, method) = match is_integral(number) {
                    true => (Ty::LONG, KnownMethod::BigOfLong),
                    false => (Ty::DOUBLE, KnownMethod::Truncate),
                };
                let wide = self.convert(value, wide);
                self.java.library(method, &[wide], code.span)
            }
            (_, Some(Sort::Text), ..) if matches!(code.kind, Kind::Const(Const::String(_))) => code,
            (_, Some(Sort::Text | Sort::Bigint), ..) => b.check_null(b.cast(code, self.erase(to))),
            _ => self.java.coerce(code, from, to),
        }
    }

    pub(super) fn as_dynamic(&mut self, Value { code, ty }: Value<'a>) -> Code<'a> {
        let b = self.java.at(code.span);
        match (ty, code.kind) {
            _ if is_dynamic(ty) => code,
            (Ty::INT, Kind::Const(Const::I32(number))) => b.constant(Const::Small(number.into())),
            (Ty::INT, _) => b.convert(b.convert(code, Type::I64), Type::Any),
            (Ty::Prim(primitive), _) => b.cast(self.java.coerce(code, ty, self.types.boxed(primitive)), Type::Any),
            _ if self.may_hold_int(ty) => self.java.library(KnownMethod::OfObject, &[code], code.span),
            _ => b.cast(code, Type::Any),
        }
    }

    /// Whether an `Integer` is of this reference type.
    pub(super) fn may_hold_int(&self, ty: Ty<'a>) -> bool {
        use KnownClass::{Comparable, Integer, Number, Object, Serializable};
        let known = self.types.erasure(ty).class().and_then(|class| class.known);
        matches!(known, Some(Object | Integer | Number | Comparable | Serializable))
    }

    fn narrow_bigint(&mut self, bigint: Code<'a>, to: Primitive) -> Code<'a> {
        let (method, ty) = match to {
            Primitive::Long => (KnownMethod::BigToLong, Ty::LONG),
            Primitive::Float => (KnownMethod::BigToFloat, Ty::FLOAT),
            Primitive::Double => (KnownMethod::BigToDouble, Ty::DOUBLE),
            _ => (KnownMethod::BigToInt, Ty::INT),
        };
        let code = self.java.library(method, &[bigint], bigint.span);
        self.convert(Value { code, ty }, Ty::Prim(to))
    }

    fn dynamic_to(&mut self, any: Code<'a>, to: Ty<'a>, is_cast: bool) -> Code<'a> {
        use KnownMethod::*;
        let b = self.java.at(any.span);
        let machine = self.erase(to);
        let (assigning, casting) = match (to, self.sort(to)) {
            (Ty::BOOLEAN, _) => (IsTrue, IsTrue),
            (Ty::Prim(Primitive::Byte), _) => (ToByte, CastToInt),
            (Ty::Prim(Primitive::Short), _) => (ToShort, CastToInt),
            (Ty::CHAR, _) => (ToChar, CastToInt),
            (Ty::INT, _) => (ToInt, CastToInt),
            (Ty::LONG, _) => (ToLong, CastToLong),
            (Ty::FLOAT, _) => (ToFloat, CastToFloat),
            (Ty::DOUBLE, _) => (ToDouble, CastToDouble),
            (_, Sort::Bigint) => (ToBigint, CastToBigint),
            (_, Sort::Text) => (ToText, ToText),
            (_, Sort::Array) => return self.dynamic_to_array(any, to),
            _ => return b.cast(self.java.library(ToObject, &[any], any.span), machine),
        };
        let converted = self.java.library(if is_cast { casting } else { assigning }, &[any], any.span);
        if is_cast && machine.is_integer() { b.convert(converted, machine) } else { converted }
    }

    /// An element-wise operation that is chosen at run time may give an array of dynamic values.
    fn dynamic_to_array(&mut self, any: Code<'a>, to: Ty<'a>) -> Code<'a> {
        let span = any.span;
        let b = self.java.at(span);
        let class = self.java.link.erased_class(to);
        let untyped = self.java.link.program.array_of(Type::Any);
        let mut steps = Vec::new();
        let any = self.java.keep(any, &mut steps);
        let source = b.cast(any, Type::Ref(untyped));
        let copy = self.java.library(KnownMethod::FillArray, &[b.new_array(class, b.length(source)), source], span);
        let itself = self.java.library(KnownMethod::ToObject, &[any], span);
        self.java
            .after(steps, b.cast(b.if_else(Type::OBJECT, b.instance_of(any, untyped), copy, itself), Type::Ref(class)))
    }
}
