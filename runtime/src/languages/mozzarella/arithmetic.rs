//! Arithmetic where an operand or the result is not a small integer.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{Datum, ErrorName, Values};
use crate::natives::bigint::Work;
use crate::{Any, Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.add", |rt: &mut Runtime, a: Any, b: Any| apply(rt, "`+`", a, b, |a, b| a + b));
    natives.add("mozzarella.subtract", |rt: &mut Runtime, a: Any, b: Any| apply(rt, "`-`", a, b, |a, b| a - b));
    natives.add("mozzarella.multiply", multiply);
    natives.add("mozzarella.divide", |rt: &mut Runtime, a: Any, b: Any| divide(rt, "`//`", a, b, BigInt::div_floor));
    natives.add("mozzarella.modulo", |rt: &mut Runtime, a: Any, b: Any| divide(rt, "`%`", a, b, BigInt::mod_floor));
    natives.add("mozzarella.plus", |rt: &mut Runtime, zero: Any, a: Any| prefix(rt, "`+`", zero, a, |a, b| a + b));
    natives.add("mozzarella.minus", |rt: &mut Runtime, zero: Any, a: Any| prefix(rt, "`-`", zero, a, |a, b| a - b));
}

fn bytes(number: Any) -> usize {
    number.as_big().map_or(0, |big| size_of_val(big.digits()))
}

fn ensure_room(work: Work, operands: [Any; 2]) -> Result<(), Fault> {
    work.ensure(operands.into_iter().map(bytes).sum())
}

fn apply(
    rt: &mut Runtime,
    operator: &str,
    a: Any,
    b: Any,
    operation: impl FnOnce(BigInt, BigInt) -> BigInt,
) -> Result<Any, Fault> {
    ensure_room(Work::Linear, [a, b])?;
    if let (Some(a), Some(b)) = (a.to_integer(), b.to_integer()) {
        return rt.heap.new_integer(&operation(a, b));
    }
    let values = Values::of(rt)?;
    let mut fault = values.type_error(operator, "two Int", &[a, b]);
    let has_string = [a, b].into_iter().any(|operand| matches!(values.datum(operand), Datum::Str(_)));
    if let Fault::Raise(_, message) = &mut fault
        && operator == "`+`"
        && has_string
    {
        message.push_str("\nhelp: `~` joins strings");
    }
    Err(fault)
}

fn multiply(rt: &mut Runtime, a: Any, b: Any) -> Result<Any, Fault> {
    // The product and its scratch space are made outside the heap first.
    if bytes(a) + bytes(b) > rt.heap.limit() / 8 {
        return Err(Fault::out_of_memory());
    }
    ensure_room(Work::Product, [a, b])?;
    apply(rt, "`*`", a, b, |a, b| a * b)
}

fn divide(
    rt: &mut Runtime,
    operator: &str,
    a: Any,
    b: Any,
    operation: fn(&BigInt, &BigInt) -> BigInt,
) -> Result<Any, Fault> {
    ensure_room(Work::Product, [a, b])?;
    let is_zero = b.as_small() == Some(0) || b.as_big().is_some_and(|big| big.digits().iter().all(|&digit| digit == 0));
    if is_zero && a.to_integer().is_some() {
        return Err(ErrorName::ZeroDivision.fault(format_args!("the right side of {operator} is zero")));
    }
    apply(rt, operator, a, b, |a, b| operation(&a, &b))
}

/// `-a` is compiled as `0 - a`, but has a message of its own.
fn prefix(
    rt: &mut Runtime,
    operator: &str,
    zero: Any,
    a: Any,
    operation: fn(BigInt, BigInt) -> BigInt,
) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    match values.datum(a) {
        Datum::Int(_) => apply(rt, operator, zero, a, operation),
        _ => Err(values.type_error(&format!("prefix {operator}"), "an Int", &[a])),
    }
}
