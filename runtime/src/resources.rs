//! What natives hold outside the heap on behalf of an object, such as an open file. It is dropped when its owner dies.

use std::any::Any;

use rustc_hash::FxHashMap;

use crate::Obj;
use crate::heap::Epoch;

/// A collection is due when resources have gained this much weight since the last.
const COLLECTION_WEIGHT: usize = 64 * Resources::DESCRIPTOR;
/// Below this weight, no backup trace looks for owners that are in dead cycles.
const MIN_TRACE_WEIGHT: usize = 128 * Resources::DESCRIPTOR;

struct Resource {
    value: Box<dyn Any>,
    weight: usize,
}

/// An object owns at most one resource. [`Runtime::attach`](crate::Runtime::attach) gives it one.
#[derive(Default)]
pub struct Resources {
    by_owner: FxHashMap<Obj, Resource>,
    weight: usize,
    weight_after_collection: usize,
    weight_after_trace: usize,
}

impl Resources {
    /// The weight of a file descriptor or a child process, which are scarcer than their memory.
    pub const DESCRIPTOR: usize = 128 << 10;

    pub(crate) fn insert(&mut self, owner: Obj, value: Box<dyn Any>, weight: usize) {
        // The cap keeps the sum from overflowing.
        let weight = weight.min(u32::MAX as usize);
        let replaced = self.by_owner.insert(owner, Resource { value, weight });
        self.weight = self.weight + weight - replaced.map_or(0, |resource| resource.weight);
    }

    /// `None` unless `owner` has a resource of this type.
    pub fn get<T: Any>(&mut self, owner: Obj) -> Option<&mut T> {
        self.by_owner.get_mut(&owner)?.value.downcast_mut()
    }

    /// Takes the resource from its owner, if it has one of this type.
    pub fn remove<T: Any>(&mut self, owner: Obj) -> Option<T> {
        self.get::<T>(owner)?;
        let resource = self.by_owner.remove(&owner)?;
        self.weight -= resource.weight;
        resource.value.downcast().ok().map(|value| *value)
    }

    pub(crate) fn len(&self) -> usize {
        self.by_owner.len()
    }

    pub(crate) fn need_collection(&self) -> bool {
        self.weight >= self.weight_after_collection + COLLECTION_WEIGHT
    }

    pub(crate) fn have_doubled(&self) -> bool {
        self.weight >= MIN_TRACE_WEIGHT.max(self.weight_after_trace * 2)
    }

    pub(crate) fn note_trace(&mut self) {
        self.weight_after_trace = self.weight;
    }

    /// Follows the owners that have moved, and drops the resources of those that have died.
    pub(crate) fn sweep(&mut self, epoch: Epoch) {
        let changed = Vec::from_iter(self.by_owner.extract_if(|&owner, _| epoch.survivor(owner) != Some(owner)));
        for (owner, resource) in changed {
            match epoch.survivor(owner) {
                Some(moved) => _ = self.by_owner.insert(moved, resource),
                None => self.weight -= resource.weight,
            }
        }
        self.weight_after_collection = self.weight;
        self.weight_after_trace = self.weight_after_trace.min(self.weight);
    }
}
