//! The standard functions but `print`, and indexing where it is not the plain case.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{Category, Datum, ErrorName, List, SyntaxNode, Values};
use crate::{Any, Array, Fault, Natives, Obj, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.prompt", prompt);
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
    natives.add("mozzarella.check_cell", |rt: &mut Runtime, a: Any, i: Any| Values::of(rt)?.indexed(a, i).map(drop));
    natives.add("mozzarella.get_item", get_item);
    natives.add("mozzarella.set_item", set_item);
    natives.add("mozzarella.take_in", |rt: &mut Runtime, value: Any| Values::of(rt)?.take_in(value, 0));
    natives.add("mozzarella.hand_out", |rt: &mut Runtime, value: Any| Values::of(rt)?.hand_out(value, 0));
}

/// Any number with so many digits is a small integer.
const SMALL_DIGITS: usize = 18;

/// How deep the arrays may nest that pass to or from another language.
const MAX_CROSSING_DEPTH: usize = 500;

impl Values<'_> {
    fn list(&self, user: &str, value: Any) -> Result<List, Fault> {
        match self.datum(value) {
            Datum::List(list) => Ok(list),
            _ => Err(self.type_error(user, "an Array", &[value])),
        }
    }

    fn string(&self, user: &str, value: Any) -> Result<Str, Fault> {
        value.as_str().ok_or_else(|| self.type_error(user, "a Str", &[value]))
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

    fn indexed(&self, array: Any, index: Any) -> Result<List, Fault> {
        match (self.list("indexing", array)?, self.datum(index)) {
            (list, Datum::Int(_)) => Ok(list),
            _ => Err(self.type_error("indexing", "an Int as the index", &[index])),
        }
    }

    fn position(&self, list: List, index: Any) -> Result<usize, Fault> {
        let length = self.elements(list).len();
        let position = index.as_small().and_then(|index| usize::try_from(index).ok());
        position.filter(|&position| position < length).ok_or_else(|| {
            let index = index.to_integer().unwrap_or_default();
            ErrorName::Index.fault(format_args!("the index is {index}, but the array's length is {length}"))
        })
    }

    /// Converts an argument that another language passes.
    fn take_in(&mut self, value: Any, depth: usize) -> Result<Any, Fault> {
        if let Some(array) = value.as_array::<Any>() {
            let items = self.convert_all(self.heap.slice(array).to_vec(), depth, Self::take_in)?;
            return Ok(self.new_list(items)?.0.into());
        }
        match (value.as_big(), self.datum(value)) {
            (Some(big), _) => self.heap.new_integer(&big.get()),
            _ if value.is_null() => Ok(Any::NONE),
            (_, Datum::Foreign) => Err(ErrorName::Type.fault("Mozzarella has no type for this argument")),
            _ => Ok(value),
        }
    }

    /// Converts a result for another language.
    fn hand_out(&mut self, value: Any, depth: usize) -> Result<Any, Fault> {
        match self.datum(value) {
            Datum::List(list) => Ok(self.convert_all(self.elements(list).to_vec(), depth, Self::hand_out)?.into()),
            Datum::Callable(_) | Datum::Node(_) => {
                Err(ErrorName::Type.fault(format_args!("a {} cannot pass to another language", self.type_name(value))))
            }
            _ => Ok(value),
        }
    }

    fn convert_all(
        &mut self,
        mut elements: Vec<Any>,
        depth: usize,
        convert: fn(&mut Self, Any, usize) -> Result<Any, Fault>,
    ) -> Result<Array<Any>, Fault> {
        if depth == MAX_CROSSING_DEPTH {
            let message = format!("arrays that nest more than {MAX_CROSSING_DEPTH} deep cannot pass between languages");
            return Err(ErrorName::StackOverflow.fault(message));
        }
        for element in &mut elements {
            *element = convert(self, *element, depth + 1)?;
        }
        self.heap.new_array(&elements)
    }
}

fn get_item(rt: &mut Runtime, array: Any, index: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let list = values.indexed(array, index)?;
    Ok(values.elements(list)[values.position(list, index)?])
}

fn set_item(rt: &mut Runtime, array: Any, index: Any, value: Any) -> Result<(), Fault> {
    let mut values = Values::of(rt)?;
    let list = values.indexed(array, index)?;
    values.set_element(list, values.position(list, index)?, value)
}

fn prompt(rt: &mut Runtime) -> Result<Any, Fault> {
    match rt.console.read_line(rt.heap.limit() / 4)? {
        Some(line) => Ok(rt.heap.new_string(&String::from_utf8_lossy(line))?.into()),
        None => Ok(Any::NONE),
    }
}

fn is_low_surrogate(unit: u16) -> bool {
    matches!(unit, 0xDC00..=0xDFFF)
}

fn len(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let length = match values.datum(value) {
        Datum::List(list) => values.elements(list).len(),
        Datum::Str(text) => text.units().iter().map(|&unit| u32::from(!is_low_surrogate(unit))).sum::<u32>() as usize,
        _ => return Err(values.type_error("`len`", "an Array or a Str", &[value])),
    };
    Ok(Any::wrapping(length as i64))
}

fn chars(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.string("`chars`", value)?;
    let code_points = text.units().chunk_by(|_, &next| is_low_surrogate(next));
    let strings = code_points.map(|units| values.heap.new_utf16(units).map(Any::from));
    let strings = strings.collect::<Result<Vec<Any>, Fault>>()?;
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
    let text = Values::of(rt)?.string("`int`", value)?;
    let is_blank = |unit: &u16| u8::try_from(*unit).is_ok_and(|byte| byte.is_ascii_whitespace());
    let mut words = text.units().split(is_blank).filter(|word| !word.is_empty());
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
    rt.heap.new_integer(&String::from_utf16_lossy(word).parse().unwrap_or_default())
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
