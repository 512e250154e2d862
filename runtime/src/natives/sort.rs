//! Sorts of a range of an array of numbers.

use super::text::span;
use crate::{Array, Fault, Natives, Primitive, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("sort.ints", integers::<i32>);
    natives.add("sort.longs", integers::<i64>);
    natives.add("sort.doubles", doubles);
}

fn range<T: Primitive>(rt: &mut Runtime, array: Array<T>, from: i32, to: i32) -> Result<&mut [T], Fault> {
    Ok(&mut rt.heap.slice_mut(array)[span(from, to.saturating_sub(from), array.len())?])
}

fn integers<T: Primitive + Ord>(rt: &mut Runtime, array: Array<T>, from: i32, to: i32) -> Result<(), Fault> {
    range(rt, array, from, to)?.sort_unstable();
    Ok(())
}

/// `-0.0` comes before `0.0`, and every NaN last. Sorting the bits as integers shares the code of `sort.longs`.
fn doubles(rt: &mut Runtime, array: Array<f64>, from: i32, to: i32) -> Result<(), Fault> {
    let values = range(rt, array, from, to)?;
    let canonical = |value: &f64| if value.is_nan() { value.abs() } else { *value };
    let mut keys: Vec<i64> = values.iter().map(|value| flip_negative(canonical(value).to_bits() as i64)).collect();
    keys.sort_unstable();
    for (value, key) in values.iter_mut().zip(keys) {
        *value = f64::from_bits(flip_negative(key) as u64);
    }
    Ok(())
}

/// Turns a double's bits into an integer of the same order, and back.
fn flip_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
