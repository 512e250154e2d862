//! Truth, equality and order. Arrays are compared without recursion, so any depth that ends will do.

use std::cmp::Ordering;

use super::{Datum, ErrorName, List, Values};
use crate::{Any, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.truth", truth);
    natives.add("mozzarella.equal", equal);
    natives.add("mozzarella.unequal", |rt: &mut Runtime, a: Any, b: Any| equal(rt, a, b).map(|equal| !equal));
    natives.add("mozzarella.less", ordered("`<`", Ordering::is_lt));
    natives.add("mozzarella.less_or_equal", ordered("`<=`", Ordering::is_le));
    natives.add("mozzarella.greater", ordered("`>`", Ordering::is_gt));
    natives.add("mozzarella.greater_or_equal", ordered("`>=`", Ordering::is_ge));
}

/// Two long cycles can take the product of their lengths to repeat; this many open pairs count as endless too.
const MAX_DEPTH: usize = 1 << 24;

fn truth(rt: &mut Runtime, value: Any) -> Result<bool, Fault> {
    let values = Values::of(rt)?;
    Ok(match values.datum(value) {
        Datum::None | Datum::Foreign => false,
        Datum::Bool(value) => value,
        Datum::Int(number) => number.as_small() != Some(0),
        Datum::Str(text) => !text.units().is_empty(),
        Datum::List(list) => !values.elements(list).is_empty(),
        Datum::Callable(_) | Datum::Node(_) => true,
    })
}

fn equal(rt: &mut Runtime, a: Any, b: Any) -> Result<bool, Fault> {
    if let (Some(a), Some(b)) = (a.as_str(), b.as_str()) {
        return Ok(a.units() == b.units());
    }
    let values = Values::of(rt)?;
    let order = values.first_difference(a, b, |a, b| {
        let same = match (values.datum(a), values.datum(b)) {
            (Datum::List(a), Datum::List(b)) if values.elements(a).len() == values.elements(b).len() => {
                return Ok(Step::Enter(a, b));
            }
            (Datum::Int(a), Datum::Int(b)) => integer_order(a, b).is_eq(),
            (Datum::Str(a), Datum::Str(b)) => a.units() == b.units(),
            (Datum::Node(a), Datum::Node(b)) if values.handle(a) != 0 => values.handle(a) == values.handle(b),
            _ => a == b,
        };
        Ok(Step::Order(if same { Ordering::Equal } else { Ordering::Less }))
    })?;
    Ok(order.is_eq())
}

fn ordered(
    operator: &'static str,
    holds: impl Fn(Ordering) -> bool,
) -> impl Fn(&mut Runtime, Any, Any) -> Result<bool, Fault> {
    move |rt, a, b| {
        if let (Some(a), Some(b)) = (a.as_str(), b.as_str()) {
            return Ok(holds(code_point_order(a, b)));
        }
        let values = Values::of(rt)?;
        let step = |a, b| match (values.datum(a), values.datum(b)) {
            (Datum::Int(a), Datum::Int(b)) => Ok(Step::Order(integer_order(a, b))),
            (Datum::Str(a), Datum::Str(b)) => Ok(Step::Order(code_point_order(a, b))),
            (Datum::List(a), Datum::List(b)) => Ok(Step::Enter(a, b)),
            _ => Err(values.type_error(operator, "two Int, two Str or two arrays of such pairs", &[a, b])),
        };
        values.first_difference(a, b, step).map(&holds)
    }
}

enum Step {
    Order(Ordering),
    Enter(List, List),
}

impl Values<'_> {
    /// Walks two values in step, and gives the first order that is not `Equal`.
    fn first_difference(
        &self,
        a: Any,
        b: Any,
        step: impl Fn(Any, Any) -> Result<Step, Fault>,
    ) -> Result<Ordering, Fault> {
        let mut open: Vec<((List, List), usize)> = Vec::new();
        let mut next = step(a, b)?;
        loop {
            match next {
                Step::Order(Ordering::Equal) => {}
                Step::Order(order) => return Ok(order),
                // A walk without end has a period, so it meets the pair halfway down the stack again.
                Step::Enter(a, b)
                    if open.len() == MAX_DEPTH || open.get(open.len() / 2).is_some_and(|o| o.0 == (a, b)) =>
                {
                    return Err(ErrorName::StackOverflow.fault("comparing these cyclic arrays would never end"));
                }
                Step::Enter(a, b) => open.push(((a, b), 0)),
            }
            let Some(((a, b), index)) = open.last_mut() else { return Ok(Ordering::Equal) };
            let (a, b) = (self.elements(*a), self.elements(*b));
            next = if let (Some(&a), Some(&b)) = (a.get(*index), b.get(*index)) {
                *index += 1;
                step(a, b)?
            } else {
                open.pop();
                Step::Order(a.len().cmp(&b.len()))
            };
        }
    }
}

fn integer_order(a: Any, b: Any) -> Ordering {
    match (a.as_small(), b.as_small()) {
        (Some(a), Some(b)) => a.cmp(&b),
        _ => a.to_integer().cmp(&b.to_integer()),
    }
}

fn code_point_order(a: Str, b: Str) -> Ordering {
    // Surrogates stand for code points above all others.
    let rank = |&unit: &u16| (matches!(unit, 0xD800..=0xDFFF), unit);
    a.units().iter().map(rank).cmp(b.units().iter().map(rank))
}
