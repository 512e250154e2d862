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
