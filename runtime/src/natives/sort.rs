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
    let keys: &mut [i64] = bytemuck::cast_slice_mut(range(rt, array, from, to)?);
    let canonical = |bits: i64| if f64::from_bits(bits as u64).is_nan() { bits & i64::MAX } else { bits };
    keys.iter_mut().for_each(|key| *key = flip_negative(canonical(*key)));
    keys.sort_unstable();
    keys.iter_mut().for_each(|key| *key = flip_negative(*key));
    Ok(())
}

/// Turns a double's bits into an integer of the same order, and back.
fn flip_negative(bits: i64) -> i64 {
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
