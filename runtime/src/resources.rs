//! What natives hold outside the heap on behalf of an object, such as an open file. It is dropped when its owner dies.

use std::any::Any;

use rustc_hash::FxHashMap;

use crate::Obj;

/// An object owns at most one resource. [`Runtime::attach`](crate::Runtime::attach) gives it one.
#[derive(Default)]
pub struct Resources {
    by_owner: FxHashMap<Obj, Box<dyn Any>>,
}

impl Resources {
    /// The weight of a file descriptor or a child process, which are scarcer than their memory.
    pub const DESCRIPTOR: usize = 128 << 10;

    pub(crate) fn insert(&mut self, owner: Obj, resource: Box<dyn Any>, _weight: usize) {
        self.by_owner.insert(owner, resource);
    }

    /// `None` unless `owner` has a resource of this type.
    pub fn get<T: Any>(&mut self, owner: Obj) -> Option<&mut T> {
        self.by_owner.get_mut(&owner)?.downcast_mut()
    }

    /// Takes the resource from its owner, if it has one of this type.
    pub fn remove<T: Any>(&mut self, owner: Obj) -> Option<T> {
        self.get::<T>(owner)?;
        self.by_owner.remove(&owner)?.downcast().ok().map(|resource| *resource)
    }
}
