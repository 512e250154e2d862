//! Finds where two ranges of arrays first differ.

use super::text::span;
use crate::{Array, Fault, Natives, Primitive, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("mismatch.bytes", mismatch::<i8>);
    natives.add("mismatch.chars", mismatch::<u16>);
    natives.add("mismatch.ints", mismatch::<i32>);
    natives.add("mismatch.longs", mismatch::<i64>);
}

/// The number of equal elements at the start, which is at most `count`.
fn mismatch<T: Primitive + Eq>(
    rt: &mut Runtime,
    a: Array<T>,
    a_from: i32,
    b: Array<T>,
    b_from: i32,
    count: i32,
) -> Result<i32, Fault> {
    const BLOCK: usize = 64;
    let a = &rt.heap.slice(a)[span(a_from, count, a.len())?];
    let b = &rt.heap.slice(b)[span(b_from, count, b.len())?];
    let skipped = BLOCK * a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK)).take_while(|(a, b)| a == b).count();
    Ok((skipped + a[skipped..].iter().zip(&b[skipped..]).take_while(|(a, b)| a == b).count()) as i32)
}
