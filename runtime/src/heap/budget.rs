//! How far the heap may grow: its limit, what the system has to give, and what is kept back for reporting that either
//! has run out.

use super::{Heap, MIN_NURSERY_BYTES};
use crate::memory;

const DEFAULT_LIMIT: usize = 2 << 30;
/// What the program may allocate past the limit after an `OutOfMemory`, to report it and let go of what it holds.
const OVERDRAFT_BYTES: usize = 4 << 20;
const MAX_OVERDRAFTS: usize = 4;
/// What the heap leaves the system, for the small allocations of natives, the JIT and the collector. Overdrafts and
/// fault handlers may use part of it.
const HEADROOM_BYTES: usize = 32 << 20;
/// A heap starts without asking the system, and asks again after growing by this much.
const UNASKED_BYTES: usize = 4 << 20;

/// 2 GiB, or half of the container's memory if that is less.
pub fn default_limit() -> usize {
    memory::container_limit().map_or(DEFAULT_LIMIT, |container| DEFAULT_LIMIT.min(container / 2))
}

pub struct Budget {
    max_bytes: usize,
    /// Past this the container would kill the process.
    fatal_bytes: usize,
    overdrafts: usize,
    /// A fault handler is running.
    is_reporting: bool,
    /// The size up to which the system has agreed that the heap may grow.
    agreed_bytes: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            max_bytes: default_limit(),
            fatal_bytes: memory::container_limit().map_or(usize::MAX, |container| container / 8 * 7),
            overdrafts: 0,
            is_reporting: false,
            agreed_bytes: UNASKED_BYTES,
        }
    }
}

impl Budget {
    fn borrowed_bytes(&self) -> usize {
        (self.overdrafts + usize::from(self.is_reporting)) * OVERDRAFT_BYTES
    }

    /// What a collection holds the heap to. A fault handler must run even if a native has left it far past that.
    fn limit(&self) -> usize {
        let bytes = if self.is_reporting { self.max_bytes.saturating_mul(2) } else { self.max_bytes };
        bytes.saturating_add(self.borrowed_bytes())
    }

    /// What it may reach between collections. A native cannot collect, so it gets room for anything within the limit
    /// even when garbage fills the heap.
    pub fn ceiling(&self) -> usize {
        let bytes = self.limit().saturating_add(self.max_bytes).saturating_add(4 * MIN_NURSERY_BYTES);
        bytes.min(self.fatal_bytes.saturating_add(self.borrowed_bytes()))
    }

    /// Whether a heap of `used` bytes may take `more` from the system.
    pub fn system_allows(&mut self, used: usize, more: usize) -> bool {
        if used + more <= self.agreed_bytes {
            return true;
        }
        let wanted = more.max(UNASKED_BYTES);
        if memory::is_available(wanted + headroom(used)) {
            self.agreed_bytes = used + wanted;
            return true;
        }
        self.is_reporting && memory::is_available(more + OVERDRAFT_BYTES)
    }

    /// Follows a collection that has left `used` bytes. Once there is plenty of room, the overdrafts are paid back.
    pub fn settle(&mut self, used: usize, nursery_bytes: usize) {
        // What the heap has given up, others may take.
        self.agreed_bytes = self.agreed_bytes.min(used + nursery_bytes + UNASKED_BYTES);
        let has_plenty = || used < self.max_bytes / 2 && memory::is_available(2 * headroom(used));
        if self.overdrafts != 0 && !self.is_reporting && has_plenty() {
            self.overdrafts = 0;
        }
    }
}

/// The collector's work lists grow with the heap.
fn headroom(used: usize) -> usize {
    HEADROOM_BYTES + used / 32
}

impl Heap {
    pub fn limit(&self) -> usize {
        self.budget.limit()
    }

    /// In a container, the limit is at most three quarters of its memory.
    pub fn set_limit(&mut self, bytes: usize) {
        self.budget.max_bytes = memory::container_limit().map_or(bytes, |container| bytes.min(container / 4 * 3));
    }

    /// Lets a fault handler allocate past the limit, until [`end_report`](Self::end_report).
    pub fn begin_report(&mut self) {
        self.budget.is_reporting = true;
    }

    pub fn end_report(&mut self, was_out_of_memory: bool) {
        self.budget.is_reporting = false;
        if was_out_of_memory && self.budget.overdrafts < MAX_OVERDRAFTS {
            self.budget.overdrafts += 1;
            self.budget.agreed_bytes = self.used_bytes() + OVERDRAFT_BYTES;
        }
    }
}
