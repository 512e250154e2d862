//! The state word of an object's header: flags in its low byte, and the count above them.

use super::trace::WorkList;
use super::{FIELDS_OFFSET, Obj, STATE_OFFSET};

/// The object has survived a collection, and its pointers are counted.
pub const OLD: u32 = 1;
/// It is among the heap's zero counts.
pub(super) const QUEUED: u32 = 1 << 1;
/// It has an allocation of its own.
pub(super) const LARGE: u32 = 1 << 2;
/// It has been copied during this collection, and the word after its header says where to.
pub(super) const FORWARDED: u32 = 1 << 3;
/// Its identity hash has been taken from its address.
pub(super) const HASHED: u32 = 1 << 4;
/// It has moved since then, and the hash lies after its last field or element.
pub(super) const HASH_STORED: u32 = 1 << 5;
/// A weak table names it, and so must be swept when it dies.
pub(super) const WEAKLY_HELD: u32 = 1 << 6;
/// Changes with each backup trace that reaches it.
const PARITY: u32 = 1 << 7;
pub(super) const ONE_REFERENCE: u32 = 1 << 8;
/// A count that gets here stays, until a backup trace counts afresh.
pub(super) const STUCK: u32 = !(ONE_REFERENCE - 1);

/// The `OLD` and `PARITY` of the objects that are known to be alive. A backup trace starts a new epoch, which unmarks
/// every object at once.
#[derive(Clone, Copy)]
pub(crate) struct Epoch(u32);

impl Epoch {
    pub(super) const FIRST: Self = Self(OLD);

    pub(super) fn next(self) -> Self {
        Self(self.0 ^ PARITY)
    }

    #[inline(always)]
    pub(super) fn has_reached(self, state: u32) -> bool {
        state & (OLD | PARITY) == self.0
    }

    /// The state of an object once the first pointer to it has been counted.
    #[inline(always)]
    pub(super) fn reached(self, state: u32) -> u32 {
        state & (LARGE | HASHED | HASH_STORED | WEAKLY_HELD) | self.0 | ONE_REFERENCE
    }

    /// Where an object is now, or `None` if it has died. For the end of a collection, before any memory is reused.
    pub(crate) fn survivor(self, object: Obj) -> Option<Obj> {
        if object.state() & FORWARDED != 0 {
            return Some(object.forwarding_address());
        }
        self.has_reached(object.state()).then_some(object)
    }
}

impl Obj {
    #[inline(always)]
    pub(super) fn state(self) -> u32 {
        // SAFETY: every object starts with a header.
        unsafe { *self.at(STATE_OFFSET as usize) }
    }

    #[inline(always)]
    pub(super) fn set_state(self, state: u32) {
        // SAFETY: every object starts with a header.
        unsafe { *self.at(STATE_OFFSET as usize) = state }
    }

    pub(super) fn set_flag(self, flag: u32) {
        self.set_state(self.state() | flag);
    }

    #[inline(always)]
    pub fn is_old(self) -> bool {
        self.state() & OLD != 0
    }

    #[inline(always)]
    pub(super) fn retain(self) {
        let state = self.state();
        self.set_state(state.checked_add(ONE_REFERENCE).unwrap_or(state));
    }

    #[inline(always)]
    pub(super) fn release(self, zero_counts: &mut WorkList) {
        let mut state = self.state();
        debug_assert!(state >= ONE_REFERENCE, "a count falls below zero");
        if state < STUCK {
            state -= ONE_REFERENCE;
        }
        if state < ONE_REFERENCE && state & QUEUED == 0 {
            state |= QUEUED;
            zero_counts.push(self);
        }
        self.set_state(state);
    }

    #[inline(always)]
    pub(super) fn forward_to(self, copy: Obj) {
        self.set_state(FORWARDED);
        // SAFETY: the smallest object has a word after its header.
        unsafe { *self.at(FIELDS_OFFSET as usize) = copy }
    }

    #[inline(always)]
    pub(super) fn forwarding_address(self) -> Obj {
        debug_assert_eq!(self.state(), FORWARDED);
        // SAFETY: `forward_to` wrote it.
        unsafe { *self.at(FIELDS_OFFSET as usize) }
    }
}
