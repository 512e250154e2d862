//! Counting, and the cycle collector. Both walk with an explicit stack, so no structure is too deep.

use rustc_hash::FxHashMap;

use super::object::{LARGE, OLD, ONE_REFERENCE, QUEUED};
use super::{Any, ClassLayout, Heap, MIN_NURSERY_BYTES, Obj, STRESS_RUN_BYTES};
use crate::Fault;

pub(super) const MIN_CYCLE_THRESHOLD: usize = 16 << 20;
const MAX_NURSERY_BYTES: usize = 32 << 20;
/// A count that gets here stays, until the cycle collector counts afresh.
const STUCK: u32 = !(ONE_REFERENCE - 1);

#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub collections: u64,
    pub cycle_collections: u64,
    /// The size of the objects that the last collection left.
    pub live_bytes: usize,
}

#[inline(always)]
fn for_each_child(layout: &ClassLayout, object: Obj, mut visit: impl FnMut(Obj)) {
    for &offset in &layout.pointers {
        // SAFETY: the layout is the object's.
        if let Some(child) = unsafe { *object.at::<Any>(offset as usize) }.as_obj() {
            visit(child);
        }
    }
    if layout.has_pointer_elements {
        // SAFETY: the layout is the object's, and `visit` writes only headers.
        unsafe { object.elements::<Any>() }.iter().filter_map(|element| element.as_obj()).for_each(visit);
    }
}

#[inline(always)]
fn retain(object: Obj, queue: &mut Vec<Obj>) {
    let mut state = object.state();
    if state & (OLD | QUEUED) == 0 {
        state |= QUEUED;
        queue.push(object);
    }
    object.set_state(state.checked_add(ONE_REFERENCE).unwrap_or(state));
}

#[inline(always)]
fn release(object: Obj, queue: &mut Vec<Obj>) {
    let mut state = object.state();
    debug_assert!(state >= ONE_REFERENCE, "a count falls below zero");
    if state < STUCK {
        state -= ONE_REFERENCE;
    }
    if state < ONE_REFERENCE && state & QUEUED == 0 {
        state |= QUEUED;
        queue.push(object);
    }
    object.set_state(state);
}

impl Heap {
    /// Turns the logged stores into counts. Frees nothing, so it may run at any time.
    #[inline(never)]
    pub fn apply_log(&mut self) {
        let start = self.log.as_mut_ptr();
        // SAFETY: the entries below `log_next` have been written.
        let entries = unsafe { std::slice::from_raw_parts(start, self.log_next.offset_from_unsigned(start)) };
        // A store often removes what the one before it added, as in a swap or a sift. Such a pair cancels.
        let mut uncounted = Any::NULL;
        for &[removed, added] in entries {
            if removed != uncounted {
                uncounted.as_obj().inspect(|&object| retain(object, &mut self.queue));
                removed.as_obj().inspect(|&object| release(object, &mut self.queue));
            }
            uncounted = added;
        }
        uncounted.as_obj().inspect(|&object| retain(object, &mut self.queue));
        self.log_next = start;
    }

    /// Frees what `roots` and the pins cannot reach, leaving cycles for when they are worth finding. Fails if the heap
    /// has no room for `wanted` more bytes within its limit.
    ///
    /// # Safety
    /// Every object that will be used again is pinned, or reachable from a word of `roots` that points at or into one.
    pub unsafe fn collect(&mut self, roots: &[&[usize]], wanted: usize) -> Result<(), Fault> {
        let objects = self.find_roots(roots);
        let before = self.old_bytes;
        let stressed = self.stress && self.statistics.collections % 16 == 15 && before < MIN_NURSERY_BYTES;
        let survived = self.update_counts(&objects);
        self.recycle();
        if stressed || self.old_bytes >= self.cycle_threshold || !self.has_room(wanted, 0) {
            self.collect_cycles(&objects);
            // Asking for a margin keeps a nearly full heap from being recounted over and over.
            if !self.has_room(wanted, self.limit / 16) {
                self.young_bytes = 0;
                return Err(Fault::out_of_memory());
            }
        }
        self.resize_nursery(survived, roots.iter().map(|words| size_of_val(*words)).sum());
        Ok(())
    }

    /// Drops every object, pinned ones too, and gives the number of bytes that leaked: those that remain, and those
    /// whose counts were wrong, which counting alone would have kept for ever or freed too soon.
    ///
    /// # Safety
    /// No handle or pointer into the heap is used again.
    pub unsafe fn release_everything(&mut self) -> usize {
        self.find_roots(&[]);
        self.apply_log();
        let miscounted = self.miscounted_bytes();
        self.pins.clear();
        self.collect_cycles(&[]);
        miscounted + self.used_bytes()
    }

    fn miscounted_bytes(&self) -> usize {
        let mut pointers = FxHashMap::<Obj, u32>::default();
        for object in self.blocks.old_objects().chain(self.large.old_objects()) {
            pointers.entry(object).or_default();
            for_each_child(self.layout(object.class()), object, |child| *pointers.entry(child).or_default() += 1);
        }
        self.pins.iter().for_each(|&pin| *pointers.entry(pin).or_default() += 1);
        pointers.retain(|object, &mut count| object.state() < STUCK && object.state() / ONE_REFERENCE != count);
        pointers.keys().map(|object| self.layout(object.class()).bytes_with(object.length())).sum()
    }

    pub fn statistics(&self) -> Statistics {
        Statistics { live_bytes: self.old_bytes, ..self.statistics }
    }

    fn has_room(&self, wanted: usize, margin: usize) -> bool {
        self.used_bytes().saturating_add(wanted) <= self.limit - margin
    }

    fn find_roots(&mut self, roots: &[&[usize]]) -> Vec<Obj> {
        for run in &mut self.runs {
            self.blocks.abandon(std::mem::take(run));
        }
        let words = roots.iter().flat_map(|words| words.iter().copied());
        // Most words that are no pointers are small numbers.
        let plausible = words.filter(|&word| word >= 1 << 16);
        plausible
            .filter_map(|word| self.blocks.object_around(word).or_else(|| self.large.object_around(word)))
            .collect()
    }

    /// Gives the size of the young objects that became old, but for large arrays of numbers, which cost no work.
    fn update_counts(&mut self, roots: &[Obj]) -> usize {
        self.statistics.collections += 1;
        self.apply_log();
        let mut queue = std::mem::take(&mut self.queue);
        roots.iter().for_each(|&root| retain(root, &mut queue));

        // Survivors first, as one of them may be all that still points at an old object.
        let mut doomed = Vec::new();
        let mut traced = 0;
        while let Some(object) = queue.pop() {
            let state = object.state();
            if state & OLD != 0 {
                doomed.push(object);
            } else if state < ONE_REFERENCE {
                object.set_state(state & !QUEUED);
            } else {
                object.set_state(state & !QUEUED | OLD);
                let (bytes, layout) = (self.mark(object).unwrap_or(0), self.layout(object.class()));
                for_each_child(layout, object, |child| retain(child, &mut queue));
                traced += if state & LARGE == 0 || layout.has_pointer_elements { bytes } else { 0 };
                self.old_bytes += bytes;
            }
        }

        while let Some(object) = doomed.pop() {
            let state = object.state();
            if state >= ONE_REFERENCE {
                object.set_state(state & !QUEUED);
                continue;
            }
            self.old_bytes -= if state & LARGE == 0 { self.blocks.unmark(object) } else { self.large.unmark(object) };
            for_each_child(self.layout(object.class()), object, |child| release(child, &mut doomed));
        }

        roots.iter().for_each(|&root| release(root, &mut queue));
        self.queue = queue;
        traced
    }

    /// Forgets all counts, and counts again what the roots and pins reach.
    fn collect_cycles(&mut self, roots: &[Obj]) {
        self.statistics.cycle_collections += 1;
        self.blocks.unmark_all();
        self.large.unmark_all();
        self.old_bytes = 0;
        // Each entry stands for one pointer.
        let mut pointers = [roots, &self.pins].concat();
        while let Some(object) = pointers.pop() {
            let state = object.state();
            if let Some(bytes) = self.mark(object) {
                self.old_bytes += bytes;
                object.set_state(state & LARGE | OLD | ONE_REFERENCE);
                for_each_child(self.layout(object.class()), object, |child| pointers.push(child));
            } else {
                object.set_state(state.checked_add(ONE_REFERENCE).unwrap_or(state));
            }
        }
        self.queue.clear();
        roots.iter().for_each(|&root| release(root, &mut self.queue));
        self.cycle_threshold = MIN_CYCLE_THRESHOLD.max(self.old_bytes * 2);
        self.recycle();
    }

    #[inline(always)]
    fn mark(&mut self, object: Obj) -> Option<usize> {
        if object.state() & LARGE == 0 { self.blocks.mark(object) } else { self.large.mark(object) }
    }

    fn recycle(&mut self) {
        let spare = self.blocks.used_bytes().saturating_sub(self.nursery_bytes);
        self.blocks.recycle(self.stress || spare > (self.old_bytes * 2 + MIN_NURSERY_BYTES).min(self.limit / 2));
        self.large.recycle();
    }

    /// A small nursery stays in the cache, and a big one gives objects time to die. The floor keeps the work that
    /// every collection does, scanning roots and sorting blocks, proportional to allocation.
    fn resize_nursery(&mut self, survived: usize, root_bytes: usize) {
        let allocated = std::mem::take(&mut self.young_bytes);
        let floor = root_bytes * 4 + self.old_bytes / 32;
        let wished = match survived {
            _ if self.stress => STRESS_RUN_BYTES,
            _ if survived > allocated / 24 => (self.nursery_bytes * 2).min(MAX_NURSERY_BYTES),
            _ if survived < allocated / 200 => (self.nursery_bytes / 4 * 3).max(MIN_NURSERY_BYTES),
            _ => self.nursery_bytes,
        };
        self.nursery_bytes = wished.max(if self.stress { floor / 8 } else { floor }).min(self.limit / 8);
    }
}
