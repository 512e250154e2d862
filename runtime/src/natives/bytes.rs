//! Java's arrays of signed bytes, as the unsigned ones that Rust's libraries want.

use super::text::span;
use crate::{Array, Fault, Heap};

pub(super) fn bytes(heap: &Heap, array: Array<i8>, offset: i32, count: i32) -> Result<&[u8], Fault> {
    Ok(bytemuck::cast_slice(&heap.slice(array)[span(offset, count, array.len())?]))
}

pub(super) fn bytes_mut(heap: &mut Heap, array: Array<i8>, offset: i32, count: i32) -> Result<&mut [u8], Fault> {
    Ok(bytemuck::cast_slice_mut(&mut heap.slice_mut(array)[span(offset, count, array.len())?]))
}

pub(super) fn new_bytes(heap: &mut Heap, bytes: &[u8]) -> Result<Array<i8>, Fault> {
    heap.new_array(bytemuck::cast_slice(bytes))
}
