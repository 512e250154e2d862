//! Truth, equality and order. Arrays and dictionaries are compared without recursion, so any depth that ends will do.

use std::cmp::Ordering;

use super::{Datum, Dictionary, ErrorName, List, Values};
use crate::{Any, Fault, Natives, Runtime};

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
        Datum::Str(text) => !values.units(&text).is_empty(),
        Datum::Dictionary(dictionary) => values.entry_count(dictionary) > 0,
        Datum::List(list) => !values.elements(list).is_empty(),
        Datum::Callable(_) | Datum::Node(_) => true,
    })
}

fn equal(rt: &mut Runtime, a: Any, b: Any) -> Result<bool, Fault> {
    if let (Some(a), Some(b)) = (a.as_str(), b.as_str()) {
        return Ok(a.units() == b.units());
    }
    Values::of(rt)?.are_equal(a, b)
}

fn ordered(
    operator: &'static str,
    holds: impl Fn(Ordering) -> bool,
) -> impl Fn(&mut Runtime, Any, Any) -> Result<bool, Fault> {
    move |rt, a, b| match (a.as_str(), b.as_str()) {
        (Some(a), Some(b)) => Ok(holds(code_point_order(a.units(), b.units()))),
        _ => Values::of(rt)?.order(operator, a, b).map(&holds),
    }
}

enum Step {
    Order(Ordering),
    Enter(Containers),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Containers {
    Lists(List, List),
    /// They have as many entries.
    Dictionaries(Dictionary, Dictionary),
}

impl Values<'_> {
    pub(super) fn are_equal(&self, a: Any, b: Any) -> Result<bool, Fault> {
        let step = |a, b| match (self.datum(a), self.datum(b)) {
            (Datum::List(a), Datum::List(b)) if self.elements(a).len() == self.elements(b).len() => {
                Ok(Step::Enter(Containers::Lists(a, b)))
            }
            (Datum::Dictionary(a), Datum::Dictionary(b)) if self.entry_count(a) == self.entry_count(b) => {
                Ok(Step::Enter(Containers::Dictionaries(a, b)))
            }
            _ => Ok(Step::Order(if self.is_same_scalar(a, b) { Ordering::Equal } else { Ordering::Less })),
        };
        self.first_difference(a, b, step).map(Ordering::is_eq)
    }

    /// Equality, except that it does not look into arrays and dictionaries.
    pub(super) fn is_same_scalar(&self, a: Any, b: Any) -> bool {
        a == b
            || match (self.datum(a), self.datum(b)) {
                (Datum::Int(a), Datum::Int(b)) => integer_order(a, b).is_eq(),
                (Datum::Str(a), Datum::Str(b)) => self.units(&a) == self.units(&b),
                (Datum::Node(a), Datum::Node(b)) => self.handle(a) != 0 && self.handle(a) == self.handle(b),
                _ => false,
            }
    }

    /// An error names `user` as what needs the order.
    pub(super) fn order(&self, user: &str, a: Any, b: Any) -> Result<Ordering, Fault> {
        let step = |a, b| match (self.datum(a), self.datum(b)) {
            (Datum::Int(a), Datum::Int(b)) => Ok(Step::Order(integer_order(a, b))),
            (Datum::Str(a), Datum::Str(b)) => Ok(Step::Order(code_point_order(self.units(&a), self.units(&b)))),
            (Datum::List(a), Datum::List(b)) => Ok(Step::Enter(Containers::Lists(a, b))),
            _ => Err(self.type_error(user, "two Int, two Str or two arrays of such pairs", &[a, b])),
        };
        self.first_difference(a, b, step)
    }

    /// Walks two values in step, and gives the first order that is not `Equal`.
    fn first_difference(
        &self,
        a: Any,
        b: Any,
        step: impl Fn(Any, Any) -> Result<Step, Fault>,
    ) -> Result<Ordering, Fault> {
        let mut open: Vec<(Containers, usize)> = Vec::new();
        let mut next = step(a, b)?;
        loop {
            match next {
                Step::Order(Ordering::Equal) => {}
                Step::Order(order) => return Ok(order),
                Step::Enter(entered) => {
                    // A walk without end has a period, so it meets the pair halfway down the stack again.
                    let repeats = open.get(open.len() / 2).is_some_and(|&(halfway, _)| halfway == entered);
                    if repeats || open.len() == MAX_DEPTH {
                        return Err(ErrorName::StackOverflow.fault("comparing these cyclic values would never end"));
                    }
                    open.push((entered, 0));
                }
            }
            let Some((containers, position)) = open.last_mut() else { return Ok(Ordering::Equal) };
            next = match (self.next_counterparts(*containers, position)?, *containers) {
                (Some((a, b)), _) => step(a, b)?,
                (None, Containers::Lists(a, b)) => {
                    open.pop();
                    Step::Order(self.elements(a).len().cmp(&self.elements(b).len()))
                }
                (None, Containers::Dictionaries(..)) => {
                    open.pop();
                    Step::Order(Ordering::Equal)
                }
            };
        }
    }

    /// Null stands for the value of a key that the second dictionary lacks.
    fn next_counterparts(&self, containers: Containers, position: &mut usize) -> Result<Option<(Any, Any)>, Fault> {
        match containers {
            Containers::Lists(a, b) => {
                let index = *position;
                *position += 1;
                Ok(self.elements(a).get(index).copied().zip(self.elements(b).get(index).copied()))
            }
            Containers::Dictionaries(a, b) => {
                let Some(entry) = self.next_entry(a, position) else { return Ok(None) };
                Ok(Some((entry.value, self.look_up(b, entry.key)?.unwrap_or(Any::NULL))))
            }
        }
    }
}

fn integer_order(a: Any, b: Any) -> Ordering {
    match (a.as_small(), b.as_small()) {
        (Some(a), Some(b)) => a.cmp(&b),
        _ => a.to_integer().cmp(&b.to_integer()),
    }
}

fn code_point_order(a: &[u16], b: &[u16]) -> Ordering {
    // Surrogates stand for code points above all others.
    let rank = |&unit: &u16| (matches!(unit, 0xD800..=0xDFFF), unit);
    a.iter().map(rank).cmp(b.iter().map(rank))
}
