//! Conversions between the values of a statically typed language and those that cross to another as `any`.

use num_traits::ToPrimitive;

use crate::{Any, Array, Fault, Natives, Runtime, Str, memory};

pub fn register(natives: &mut Natives) {
    natives.add("any.from_i64", from_i64);
    natives.add("any.is_i64", |_: &mut Runtime, value: Any| to_i64(value).is_some());
    natives.add("any.to_i64", |_: &mut Runtime, value: Any| to_i64(value).unwrap_or(0));
    natives.add("code_points.from_text", code_points);
    natives.add("code_points.to_text", text);
}

/// A small integer if it fits one, else a bigint.
fn from_i64(rt: &mut Runtime, value: i64) -> Result<Any, Fault> {
    Any::small(value).map_or_else(|| rt.heap.new_integer(&value.into()), Ok)
}

fn to_i64(value: Any) -> Option<i64> {
    value.to_integer()?.to_i64()
}

/// U+FFFD for a number that is no character.
fn character(code_point: i32) -> char {
    char::from_u32(code_point as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

fn code_points(rt: &mut Runtime, text: Str) -> Result<Array<i32>, Fault> {
    rt.heap.new_array(&memory::collect(memory::decoded(text.units())?.chars().map(|character| character as i32))?)
}

fn text(rt: &mut Runtime, code_points: Array<i32>) -> Result<Str, Fault> {
    // A character takes up to four bytes, and the string grows by doubling.
    memory::ensure(8 * code_points.len())?;
    let text: String = rt.heap.slice(code_points).iter().copied().map(character).collect();
    rt.heap.new_string(&text)
}
