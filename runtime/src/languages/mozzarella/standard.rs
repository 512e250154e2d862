//! The standard functions on arrays, integers and nodes, and indexing where it is not the plain case.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::text::is_low_surrogate;
use super::{Category, Datum, Dictionary, ErrorName, List, SyntaxNode, Text, Values};
use crate::{Any, Fault, Natives, Obj, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.len", len);
    natives.add("mozzarella.chars", chars);
    natives.add("mozzarella.push", push);
    natives.add("mozzarella.pop", pop);
    natives.add("mozzarella.range", range);
    natives.add("mozzarella.int", int);
    natives.add("mozzarella.type", type_of);
    natives.add("mozzarella.kind", kind);
    natives.add("mozzarella.children", children);
    natives.add("mozzarella.payload", payload);
    natives.add("mozzarella.check_range", |rt: &mut Runtime, a: Any, b: Any| Values::of(rt)?.bounds(a, b).map(drop));
    natives.add("mozzarella.check_cell", check_cell);
    natives.add("mozzarella.get_item", get_item);
    natives.add("mozzarella.set_item", set_item);
}

/// Any number with so many digits is a small integer.
const SMALL_DIGITS: usize = 18;

/// How much of a key an error shows, in UTF-16 units.
const MAX_QUOTED_KEY: usize = 80;

/// What can be indexed.
enum Container {
    List(List),
    Dictionary(Dictionary),
}

impl Values<'_> {
    pub(super) fn list(&self, user: &str, value: Any) -> Result<List, Fault> {
        match self.datum(value) {
            Datum::List(list) => Ok(list),
            _ => Err(self.type_error(user, "an Array", &[value])),
        }
    }

    #[inline]
    pub(super) fn text(&self, user: &str, value: Any) -> Result<Text, Fault> {
        match self.datum(value) {
            Datum::Str(text) => Ok(text),
            _ => Err(self.type_error(user, "a Str", &[value])),
        }
    }

    fn node(&self, user: &str, value: Any) -> Result<SyntaxNode, Fault> {
        match self.datum(value) {
            Datum::Node(node) => Ok(node),
            _ => Err(self.type_error(user, "a SyntaxNode", &[value])),
        }
    }

    fn bounds(&self, a: Any, b: Any) -> Result<(BigInt, BigInt), Fault> {
        a.to_integer().zip(b.to_integer()).ok_or_else(|| self.type_error("`range`", "two Int", &[a, b]))
    }

    fn indexed(&self, container: Any, index: Any) -> Result<Container, Fault> {
        match (self.datum(container), self.datum(index)) {
            (Datum::List(list), Datum::Int(_)) => Ok(Container::List(list)),
            (Datum::List(_), _) => Err(self.type_error("indexing", "an Int as the index", &[index])),
            (Datum::Dictionary(dictionary), _) => Ok(Container::Dictionary(dictionary)),
            _ => Err(self.type_error("indexing", "an Array or a Dict", &[container])),
        }
    }

    fn missing_key(&self, key: Any) -> Fault {
        let shown = match self.datum(key) {
            Datum::Str(text) => match self.units(&text).split_at_checked(MAX_QUOTED_KEY) {
                Some((start, [_, ..])) => super::quoted(&String::from_utf16_lossy(start)) + "…",
                _ => super::quoted(&self.decode(text)),
            },
            Datum::Bool(value) => value.to_string(),
            _ => key.to_integer().map_or("none".to_owned(), |number| number.to_string()),
        };
        let help = "help: `has` tests for a key, and `get` gives a default";
        ErrorName::Key.fault(format_args!("the dictionary has no key {shown}\n{help}"))
    }

    fn position(&self, list: List, index: Any) -> Result<usize, Fault> {
        let length = self.elements(list).len();
        let position = index.as_small().and_then(|index| usize::try_from(index).ok());
        position.filter(|&position| position < length).ok_or_else(|| {
            let index = index.to_integer().unwrap_or_default();
            ErrorName::Index.fault(format_args!("the index is {index}, but the array's length is {length}"))
        })
    }
}

fn check_cell(rt: &mut Runtime, container: Any, index: Any) -> Result<(), Fault> {
    let values = Values::of(rt)?;
    match values.indexed(container, index)? {
        Container::List(_) => Ok(()),
        Container::Dictionary(_) => values.check_key(index),
    }
}

fn get_item(rt: &mut Runtime, container: Any, index: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    match values.indexed(container, index)? {
        Container::List(list) => Ok(values.elements(list)[values.position(list, index)?]),
        Container::Dictionary(dictionary) => {
            values.look_up(dictionary, index)?.ok_or_else(|| values.missing_key(index))
        }
    }
}

fn set_item(rt: &mut Runtime, container: Any, index: Any, value: Any) -> Result<(), Fault> {
    let mut values = Values::of(rt)?;
    match values.indexed(container, index)? {
        Container::List(list) => values.set_element(list, values.position(list, index)?, value),
        Container::Dictionary(dictionary) => values.insert(dictionary, index, value),
    }
}

fn len(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let length = match values.datum(value) {
        Datum::List(list) => values.elements(list).len(),
        Datum::Str(text) => values.code_point_count(text),
        Datum::Dictionary(dictionary) => values.entry_count(dictionary),
        _ => return Err(values.type_error("`len`", "an Array, a Dict or a Str", &[value])),
    };
    Ok(Any::wrapping(length as i64))
}

fn chars(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.plain(values.text("`chars`", value)?)?;
    let code_points = text.units().chunk_by(|_, &next| is_low_surrogate(next));
    let strings = code_points.map(|units| values.heap.new_utf16(units).map(Any::from));
    let strings = crate::memory::try_collect(strings)?;
    values.list_of(&strings)
}

fn push(rt: &mut Runtime, array: Any, value: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    values.push(values.list("`push`", array)?, value)?;
    Ok(Any::NONE)
}

fn pop(rt: &mut Runtime, array: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    values.pop(values.list("`pop`", array)?)?.ok_or_else(|| ErrorName::Index.fault("`pop` found the array empty"))
}

fn range(rt: &mut Runtime, a: Any, b: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let (start, end) = values.bounds(a, b)?;
    let length = end - &start;
    let length = if length.is_positive() { length.to_i32().ok_or_else(Fault::out_of_memory)? } else { 0 };
    let items = values.heap.new_zeroed_array::<Any>(length as usize)?;
    for index in 0..items.len() {
        let number = match a.as_small().and_then(|start| Any::small(start + index as i64)) {
            Some(small) => small,
            None => values.heap.new_integer(&(&start + index))?,
        };
        values.heap.set_element(Obj::from(items), index, number.into())?;
    }
    Ok(values.new_list(items)?.0.into())
}

fn int(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let text = values.text("`int`", value)?;
    let is_blank = |unit: &u16| u8::try_from(*unit).is_ok_and(|byte| byte.is_ascii_whitespace());
    let mut words = values.units(&text).split(is_blank).filter(|word| !word.is_empty());
    let (Some(word), None) = (words.next(), words.next()) else { return Ok(Any::NONE) };
    let is_negative = word[0] == u16::from(b'-');
    let digits = &word[usize::from(is_negative || word[0] == u16::from(b'+'))..];
    let digit_values = || digits.iter().map(|unit| unit.wrapping_sub(b'0'.into()));
    if digits.is_empty() || digit_values().any(|digit| digit > 9) {
        return Ok(Any::NONE);
    }
    if digits.len() <= SMALL_DIGITS {
        let magnitude = digit_values().fold(0, |number, digit| number * 10 + i64::from(digit));
        return Ok(Any::wrapping(if is_negative { -magnitude } else { magnitude }));
    }
    let number = String::from_utf16_lossy(word).parse().unwrap_or_default();
    values.heap.new_integer(&number)
}

fn type_of(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let name = Values::of(rt)?.type_name(value);
    Ok(rt.heap.new_string(name)?.into())
}

fn kind(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let name = values.kind(values.node("`kind`", value)?).name();
    Ok(rt.heap.new_string(name)?.into())
}

fn children(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let node = values.node("`children`", value)?;
    let children =
        if values.kind(node).category() == Category::Leaf { Vec::new() } else { values.parts(node).to_vec() };
    values.list_of(&children)
}

fn payload(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let first_part = |node| values.parts(node).first().copied().unwrap_or(Any::NONE);
    let node = values.node("`payload`", value)?;
    Ok(match values.kind(node) {
        kind if kind.category() == Category::Leaf => first_part(node),
        kind if kind.wraps_leaf() => first_part(values.node("`payload`", first_part(node))?),
        _ => Any::NONE,
    })
}
