//! Conversions to and from `dynamic`, `string` and `bigint`.

use super::library::{Sort, is_dynamic, own_sort};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Const, Expr, Kind, Type};
use crate::java::Checker;
use crate::java::body::Value;
use crate::java::model::{Phase, Primitive, Ty, World, is_integral};
use crate::source::Span;

/// Whether `alias` is `string` and `ty` is `String`, or they are `bigint` and `BigInteger`.
pub(crate) fn is_alias_of<'a>(alias: Ty<'a>, ty: Ty<'a>) -> bool {
    ty.class().is_some_and(|class| match own_sort(alias) {
        Some(Sort::Text) => class.is("java.lang", "String"),
        Some(Sort::Bigint) => class.is("java.math", "BigInteger"),
        _ => false,
    })
}

/// Whether an argument of type `from` may be passed as a `to`, where Godiva has its own answer.
pub(crate) fn conversion_exists<'a>(world: &World<'a, '_>, from: Ty<'a>, to: Ty<'a>, phase: Phase) -> Option<bool> {
    let is_loose = phase != Phase::Subtyping;
    match (from, to) {
        (Ty::Error | Ty::Void | Ty::Null, _) | (_, Ty::Error | Ty::Void) => None,
        _ if is_dynamic(from) || is_dynamic(to) => Some(from == to || is_loose),
        (Ty::Prim(primitive), _) if own_sort(to) == Some(Sort::Bigint) => Some(is_loose && is_integral(primitive)),
        (Ty::Array(&from), Ty::Array(&to))
            if to.is_reference() && !is_dynamic(from) && !is_dynamic(to) && from.is_reference() =>
        {
            conversion_exists(world, from, to, phase)
        }
        _ if own_sort(to).is_some() && is_alias_of(to, world.without_variables(from)) => Some(is_loose),
        _ => None,
    }
}

impl<'a> Checker<'a, '_> {
    /// The code of `value` as a dynamic value.
    pub(super) fn as_dynamic(&mut self, value: Value<'a>) -> Expr<'a> {
        let (b, span) = (self.at(value.expr.span), value.expr.span);
        match (value.ty, value.expr.kind) {
            (ty, _) if is_dynamic(ty) => value.expr,
            (Ty::Void, _) => self.refuse(span, "this gives no value").expr,
            (Ty::INT, Kind::Const(Const::I32(number))) => b.constant(Const::Small(number.into())),
            (Ty::INT, _) => b.convert(b.convert(value.expr, Type::I64), Type::Any),
            (Ty::Prim(primitive), _) => b.cast(self.coerce(value, self.world.boxed(primitive)).expr, Type::Any),
            (ty, _) if self.may_hold_int(ty) => self.runtime("Values.ofObject", &[value.expr], span),
            _ => b.cast(value.expr, Type::Any),
        }
    }

    /// Whether an `Integer` is of this reference type.
    pub(super) fn may_hold_int(&self, ty: Ty<'a>) -> bool {
        let is_above = |class: &crate::java::model::Class<'a>| {
            ["Object", "Integer", "Number", "Comparable"].iter().any(|name| class.is("java.lang", name))
                || class.is("java.io", "Serializable")
        };
        self.world.erasure(ty).class().is_some_and(is_above)
    }

    /// The code of a conversion that Java does not have. Whether it is allowed has been settled.
    pub(crate) fn godiva_coercion(&mut self, value: Value<'a>, to: Ty<'a>) -> Option<Value<'a>> {
        let b = self.at(value.expr.span);
        let code = match (own_sort(value.ty), own_sort(to), value.ty, to) {
            (None, None, ..) | (.., Ty::Error | Ty::Void, _) | (.., Ty::Error | Ty::Void) => return None,
            _ if value.ty == to || self.in_library() => return None,
            (_, Some(Sort::Dynamic), ..) => self.as_dynamic(value),
            (Some(Sort::Dynamic), ..) => return Some(self.dynamic_to(value, to, false)),
            (Some(Sort::Bigint), .., Ty::Prim(primitive)) => return Some(self.narrow_bigint(value, primitive)),
            (_, Some(Sort::Bigint), ..) if self.world.numeric(value.ty).is_some() => self.widen_to_bigint(value),
            (_, Some(Sort::Text | Sort::Bigint), ..) if value.is_constant => return Some(Value { ty: to, ..value }),
            (_, Some(Sort::Text | Sort::Bigint), ..) => b.check_null(b.cast(value.expr, self.erase(to))),
            _ => return None,
        };
        Some(Value::new(code, to))
    }

    fn widen_to_bigint(&mut self, number: Value<'a>) -> Expr<'a> {
        let span = number.expr.span;
        if self.world.numeric(number.ty).is_some_and(is_integral) {
            let wide = self.coerce(number, Ty::LONG).expr;
            return self.call_library(self.own_type("bigint"), "valueOf", &["long"], &[wide], span);
        }
        let wide = self.coerce(number, Ty::DOUBLE).expr;
        self.runtime("Numbers.truncate", &[wide], span)
    }

    fn narrow_bigint(&mut self, value: Value<'a>, to: Primitive) -> Value<'a> {
        let (name, ty) = match to {
            Primitive::Long => ("longValue", Ty::LONG),
            Primitive::Float => ("floatValue", Ty::FLOAT),
            Primitive::Double => ("doubleValue", Ty::DOUBLE),
            _ => ("intValue", Ty::INT),
        };
        let number = self.call_library(value.ty, name, &[], &[value.expr], value.expr.span);
        self.coerce(Value::new(number, ty), Ty::Prim(to))
    }

    /// Converts at run time as an assignment would or, if `is_cast`, as a cast would.
    fn dynamic_to(&mut self, value: Value<'a>, to: Ty<'a>, is_cast: bool) -> Value<'a> {
        let (b, machine, mut steps) = (self.at(value.expr.span), self.erase(to), Vec::new());
        if to.is_primitive() && to != Ty::BOOLEAN {
            let split = self.split(value, true, &mut steps);
            if let Some((applies, fast)) = split.applies.zip(split.fast)
                && (is_cast || self.world.is_subtype(fast.ty, to))
            {
                let (fast, slow) = (self.coerce(fast, to).expr, self.any_to(split.slow, to, is_cast));
                return Value::new(self.after(steps, b.if_else(machine, applies, fast, slow)), to);
            }
        }
        Value::new(self.any_to(value.expr, to, is_cast), to)
    }

    fn any_to(&mut self, any: Expr<'a>, to: Ty<'a>, is_cast: bool) -> Expr<'a> {
        let (b, span, machine) = (self.at(any.span), any.span, self.erase(to));
        let (assigning, casting) = match (to, self.sort(to)) {
            (Ty::BOOLEAN, _) => ("Values.isTrue", "Values.isTrue"),
            (Ty::Prim(Primitive::Byte), _) => ("Numbers.toByte", "Numbers.castToInt"),
            (Ty::Prim(Primitive::Short), _) => ("Numbers.toShort", "Numbers.castToInt"),
            (Ty::CHAR, _) => ("Numbers.toChar", "Numbers.castToInt"),
            (Ty::INT, _) => ("Numbers.toInt", "Numbers.castToInt"),
            (Ty::LONG, _) => ("Numbers.toLong", "Numbers.castToLong"),
            (Ty::FLOAT, _) => ("Numbers.toFloat", "Numbers.castToFloat"),
            (Ty::DOUBLE, _) => ("Numbers.toDouble", "Numbers.castToDouble"),
            (_, Sort::Bigint) => ("Numbers.toBigint", "Numbers.castToBigint"),
            (_, Sort::Text) => ("Values.toText", "Values.toText"),
            (_, Sort::Array) => return self.any_to_array(any, to),
            _ => return b.cast(self.runtime("Values.toObject", &[any], span), machine),
        };
        let converted = self.runtime(if is_cast { casting } else { assigning }, &[any], span);
        if is_cast && machine.is_integer() { b.convert(converted, machine) } else { converted }
    }

    /// An element-wise operation that is chosen at run time may give an array of dynamic values.
    fn any_to_array(&mut self, any: Expr<'a>, to: Ty<'a>) -> Expr<'a> {
        let (b, span, mut steps) = (self.at(any.span), any.span, Vec::new());
        let (class, untyped) = (self.erased_class(to), self.program.array_of(Type::Any));
        let any = self.keep(any, &mut steps);
        let source = b.cast(any, Type::Ref(untyped));
        let copy = self.runtime("Aggregates.fill", &[b.new_array(class, b.length(source)), source], span);
        let array =
            b.if_else(Type::OBJECT, b.instance_of(any, untyped), copy, self.runtime("Values.toObject", &[any], span));
        self.after(steps, b.cast(array, Type::Ref(class)))
    }

    /// What is assigned when `value` is given to a `to`, where that is not the value itself.
    pub(crate) fn as_wanted(&mut self, value: Value<'a>, to: Ty<'a>) -> Value<'a> {
        match self.sort(to) {
            Sort::Boolean
                if to.is_primitive()
                    || !matches!(self.sort(value.ty), Sort::Boolean | Sort::Dynamic) && value.ty != Ty::Null =>
            {
                self.as_boolean(value)
            }
            Sort::Bigint if self.world.numeric(value.ty).is_some_and(is_integral) => self.coerce(value, to),
            _ if self.has_non_boolean(value) && !self.accepts_boolean(to) => self.non_boolean(value),
            _ => value,
        }
    }

    pub(super) fn accepts_boolean(&self, ty: Ty<'a>) -> bool {
        self.world.converts(Ty::BOOLEAN, self.world.erasure(ty), Phase::Boxing)
    }

    /// `(to) value`, where Godiva has its own meaning for it.
    pub(crate) fn godiva_cast(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Option<Value<'a>> {
        if self.has_non_boolean(value) && !self.accepts_boolean(to) {
            let operand = self.non_boolean(value);
            return Some(self.cast(operand, to, span));
        }
        match (self.sort(value.ty), self.sort(to)) {
            (Sort::Dynamic, Sort::Dynamic) => Some(value),
            (Sort::Dynamic, _) => Some(self.dynamic_to(value, to, true)),
            (Sort::Bigint, Sort::Number(_)) if to.is_primitive() => Some(self.coerce(value, to)),
            (Sort::Number(_), Sort::Bigint) | (_, Sort::Dynamic) => Some(self.coerce(value, to)),
            _ => None,
        }
    }

    /// Adds to a type mismatch what a Godiva programmer most likely needs.
    pub(crate) fn explain_mismatch(&self, error: Diagnostic, found: Ty<'a>, expected: Ty<'a>) -> Diagnostic {
        match (self.sort(found), self.sort(expected)) {
            _ if !self.in_godiva() => error,
            (Sort::Bigint, Sort::Number(_)) | (Sort::Number(_), Sort::Bigint) => {
                error.help(format!("this conversion may lose information, so it needs a cast: `({expected})`"))
            }
            (Sort::Array, Sort::Array) => error,
            (Sort::List | Sort::Set | Sort::Array | Sort::JavaList, Sort::List | Sort::Set | Sort::Array) => {
                error.help(format!("`{{ @x }}` copies the elements of `x` into a new `{expected}`"))
            }
            _ => error,
        }
    }

    /// The type of `c ? a : b`, where Java's rule does not apply.
    pub(crate) fn godiva_common_type(&self, values: &[Value<'a>]) -> Option<Ty<'a>> {
        let has = |wanted| values.iter().any(|value| self.sort(value.ty) == wanted);
        let is_integer = |value: &Value<'a>| {
            self.sort(value.ty) == Sort::Bigint || self.world.numeric(value.ty).is_some_and(is_integral)
        };
        let unified = self.unify(values);
        if has(Sort::Bigint) && values.iter().all(is_integer) {
            return Some(self.own_type("bigint"));
        }
        let is_unknown = |value: &Value<'a>| value.ty.is_error();
        let decides = matches!(self.sort(unified), Sort::Text) || unified == Ty::Void || has(Sort::Dynamic);
        if !decides && (has(Sort::Text) || has(Sort::Bigint)) && values.iter().any(|value| value.ty == Ty::Null) {
            return Some(self.own_type("dynamic"));
        }
        (decides || values.iter().any(is_unknown)).then_some(unified)
    }
}
