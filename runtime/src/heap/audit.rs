//! For tests: checks the counts against the pointers that there really are.

use rustc_hash::FxHashMap;

use super::state::{ONE_REFERENCE, STUCK};
use super::trace::for_each_child;
use super::{Heap, Obj};
use crate::Resources;

impl Heap {
    /// Drops every object, pinned ones too, and gives the number of bytes that leaked: those that remain, and those
    /// whose counts were wrong, which counting alone would have kept for ever or freed too soon.
    ///
    /// # Safety
    /// No handle or pointer into the heap is used again.
    pub unsafe fn release_everything(&mut self, resources: &mut Resources) -> usize {
        self.find_roots(&[]);
        // Every old object is a root for now, so that the young ones that they point at are counted, and none is freed.
        let old: Vec<Obj> = self.old_objects().collect();
        self.update_counts(&old, resources, 0);
        let miscounted = self.miscounted_bytes();
        self.pins.clear();
        self.counted_pins = 0;
        self.references.cleared.clear();
        self.trace_from(&[], resources);
        miscounted + self.used_bytes()
    }

    fn old_objects(&self) -> impl Iterator<Item = Obj> {
        self.blocks.old_objects().chain(self.large.old_objects())
    }

    /// For just after a collection, when every object is old.
    pub(super) fn miscounted_bytes(&self) -> usize {
        let mut pointers = FxHashMap::<Obj, u32>::default();
        for object in self.old_objects() {
            pointers.entry(object).or_default();
            for_each_child(self.layout(object.class()), object, |child| *pointers.entry(child).or_default() += 1);
        }
        self.pins.iter().for_each(|&pin| *pointers.entry(pin).or_default() += 1);
        pointers.retain(|object, &mut count| object.state() < STUCK && object.state() / ONE_REFERENCE != count);
        pointers.keys().map(|object| self.layout(object.class()).bytes_with(object.length())).sum()
    }
}
