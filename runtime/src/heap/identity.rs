//! Identity hashes. One comes from the object's address, and takes no room unless the object moves afterwards.

use super::state::{HASH_STORED, HASHED};
use super::{ClassLayout, Heap, Obj};

pub(super) fn hash_of_address(object: Obj) -> i32 {
    ((object.address() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 33) as i32
}

/// Where an object that has moved keeps its hash.
pub(super) fn stored_hash_offset(layout: &ClassLayout, object: Obj) -> usize {
    layout.bytes_with(object.length()).next_multiple_of(size_of::<i32>())
}

impl Heap {
    /// Never negative, and the same for as long as the object lives.
    #[inline]
    pub fn identity_hash(&mut self, object: Obj) -> i32 {
        if object.state() & HASH_STORED != 0 {
            // SAFETY: evacuation made room for it there.
            return unsafe { *object.at(stored_hash_offset(self.layout(object.class()), object)) };
        }
        object.set_flag(HASHED);
        hash_of_address(object)
    }
}
