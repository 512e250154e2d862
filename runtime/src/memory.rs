//! Asking the system for memory in ways that fail as a fault, where Rust's own allocation would abort the process.
//!
//! Small allocations need no care: the heap and these functions leave room for them.

use std::path::Path;
use std::sync::LazyLock;

use crate::heap::Pages;
use crate::{Fault, container};

/// Less than this is not worth a system call.
const SMALL_BYTES: usize = 1 << 20;
/// What must be left afterwards, for small allocations.
const HEADROOM_BYTES: usize = 8 << 20;

/// Fails unless the system has `bytes` to give. It comes before code that allocates that much and cannot fail.
#[inline]
pub fn ensure(bytes: usize) -> Result<(), Fault> {
    if bytes < SMALL_BYTES || is_available(bytes.saturating_add(HEADROOM_BYTES)) {
        return Ok(());
    }
    Err(Fault::out_of_memory())
}

/// Whether both the address space and the container have room for `bytes` more.
pub(crate) fn is_available(bytes: usize) -> bool {
    let fits = |limit: usize| container::resident_bytes(Path::new("/")).unwrap_or(0).saturating_add(bytes) <= limit;
    container_limit().is_none_or(fits) && Pages::new(bytes).is_some()
}

pub(crate) fn container_limit() -> Option<usize> {
    static LIMIT: LazyLock<Option<usize>> = LazyLock::new(|| container::memory_limit(Path::new("/")));
    *LIMIT
}

/// Makes room for `more` elements, growing as `Vec::reserve` does.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<(), Fault> {
    if vector.capacity() - vector.len() >= more {
        return Ok(());
    }
    let capacity = vector.len().saturating_add(more).max(vector.capacity() * 2);
    ensure(capacity.saturating_mul(size_of::<T>()))?;
    vector.try_reserve(more).map_err(|_| Fault::out_of_memory())
}

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>, Fault> {
    let mut vector = Vec::new();
    reserve(&mut vector, capacity)?;
    Ok(vector)
}

/// `vec![value; length]`.
pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>, Fault> {
    ensure(length.saturating_mul(size_of::<T>()))?;
    Ok(vec![value; length])
}

/// `items.to_vec()`.
pub fn copied<T: Clone>(items: &[T]) -> Result<Vec<T>, Fault> {
    ensure(size_of_val(items))?;
    Ok(items.to_vec())
}

/// `items.collect()`.
pub fn collect<T>(items: impl Iterator<Item = T>) -> Result<Vec<T>, Fault> {
    try_collect(items.map(Ok))
}

/// Stops at the first fault.
pub fn try_collect<T>(items: impl Iterator<Item = Result<T, Fault>>) -> Result<Vec<T>, Fault> {
    let mut vector = with_capacity(items.size_hint().0)?;
    for item in items {
        reserve(&mut vector, 1)?;
        vector.push(item?);
    }
    Ok(vector)
}

/// The units as UTF-8, where a lone surrogate becomes U+FFFD.
pub fn decoded(units: &[u16]) -> Result<String, Fault> {
    // A unit takes up to three bytes, and the string grows by doubling.
    ensure(4 * units.len())?;
    Ok(String::from_utf16_lossy(units))
}

/// Comes before changing the case of a text of so many units. It is held in UTF-8 before and after, and may triple.
pub fn ensure_for_case_change(units: usize) -> Result<(), Fault> {
    ensure(16 * units)
}
