//! A collection from start to end, and when each of its parts is worth doing.

use super::block::Block;
use super::state::{LARGE, ONE_REFERENCE, QUEUED, WEAKLY_HELD};
use super::trace::{Totals, Tracer, WorkList, for_each_child};
use super::{Heap, MIN_NURSERY_BYTES, Obj, STRESS_RUN_BYTES, barrier, pages};
use crate::{Fault, Resources};

pub(super) const MIN_TRACE_THRESHOLD: usize = 16 << 20;
const MAX_NURSERY_BYTES: usize = 32 << 20;
/// Young survivors are evacuated while they are at most one part in so many of what was allocated. More than that lie
/// close together already, and copying them would take time and memory.
const SPARSE_SURVIVAL: usize = 3;
/// An empty block goes back to the system once the program has allocated this much without needing it.
const IDLE_BYTES: usize = 64 << 20;
/// What an entry of a weak table costs a collection, as so many bytes of allocation.
const WEAK_ENTRY_COST: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Collection {
    /// Leaves cycles for when they are worth finding.
    Routine,
    /// Frees all garbage, and gives the system back the memory.
    Full,
    /// For when the system has refused memory: drops what is only softly held, too.
    LastResort,
}

#[derive(Clone, Copy, Default)]
pub struct Roots<'r> {
    /// One that points at or into an object keeps it alive and in place. Any other is ignored.
    pub words: &'r [usize],
    /// The size of what was searched for them, as a measure of the work.
    pub searched_bytes: usize,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Statistics {
    pub collections: u64,
    pub backup_traces: u64,
    pub evacuated_bytes: usize,
    /// The size of the objects that the last collection left.
    pub live_bytes: usize,
}

/// What the collections so far say about the next.
pub(super) struct Schedule {
    /// A backup trace is due when the old objects reach this size.
    trace_threshold: usize,
    /// The free memory between old objects that the last backup trace could not gather.
    stubborn_waste: usize,
    survivors_are_sparse: bool,
    allocated_since_release: usize,
}

impl Default for Schedule {
    fn default() -> Self {
        Self {
            trace_threshold: MIN_TRACE_THRESHOLD,
            stubborn_waste: 0,
            survivors_are_sparse: true,
            allocated_since_release: 0,
        }
    }
}

/// How hard a backup trace tries to empty blocks that are partly free.
#[derive(Clone, Copy)]
enum Compaction {
    /// As far as that takes no new memory.
    Light,
    Thorough,
    Utmost,
}

impl Heap {
    /// Frees what the roots and the pins cannot reach, with its resources. Fails if the heap then has no room for
    /// `wanted` more bytes within its limit.
    ///
    /// # Safety
    /// No handle or pointer into the heap is used again, unless its object is pinned or among the roots.
    pub unsafe fn collect(
        &mut self,
        roots: Roots<'_>,
        resources: &mut Resources,
        kind: Collection,
        wanted: usize,
    ) -> Result<(), Fault> {
        self.statistics.collections += 1;
        let allocated = std::mem::take(&mut self.young_bytes);
        let objects = self.find_roots(roots.words);
        let survivors = self.update_counts(&objects, resources, allocated);
        let is_tight = !self.has_room(wanted, 0) || kind == Collection::LastResort;
        if let Some(compaction) = self.trace_due(kind, is_tight, resources) {
            self.backup_trace(&objects, resources, compaction);
        }
        let outcome = if is_tight { self.make_room(&objects, resources, kind, wanted) } else { Ok(()) };
        let root_cost = roots.searched_bytes * 4 + resources.len() * 4 * WEAK_ENTRY_COST;
        self.resize_nursery(allocated, survivors, root_cost);
        self.release_memory(kind, allocated);
        self.budget.settle(self.used_bytes(), self.nursery_bytes);
        outcome
    }

    pub fn statistics(&self) -> Statistics {
        Statistics { live_bytes: self.old_bytes, ..self.statistics }
    }

    fn has_room(&self, wanted: usize, margin: usize) -> bool {
        self.used_bytes().saturating_add(wanted) <= self.limit() - margin
    }

    /// The free memory in blocks that are not empty.
    fn waste(&self) -> usize {
        self.used_bytes() - self.old_bytes
    }

    pub(super) fn find_roots(&mut self, words: &[usize]) -> Vec<Obj> {
        for run in &mut self.runs {
            self.blocks.abandon(std::mem::take(run));
        }
        // Most words that are no pointers are small numbers.
        let plausible = words.iter().filter(|&&word| word >= 1 << 16);
        plausible
            .filter_map(|&word| self.blocks.object_around(word).or_else(|| self.large.object_around(word)))
            .collect()
    }

    /// Makes the young survivors old, and frees the old objects that have no count.
    pub(super) fn update_counts(&mut self, roots: &[Obj], resources: &mut Resources, allocated: usize) -> Totals {
        self.apply_log();
        // SAFETY: only collections free or move objects, and each starts here.
        let slots = unsafe { self.remembered.take_tagged() };
        let cleared = Vec::from_iter(self.references.cleared.iter().copied());
        let new_pins = self.pins[self.counted_pins..].to_vec();
        self.counted_pins = self.pins.len();
        let max_copied_bytes = match self.stress {
            true if self.statistics.collections.is_multiple_of(5) => 0,
            true => usize::MAX,
            false if self.schedule.survivors_are_sparse => allocated / SPARSE_SURVIVAL,
            false => 0,
        };

        // Survivors first, as one of them may be all that still points at an old object.
        let mut tracer = Tracer::<false>::new(self, max_copied_bytes);
        [roots, &cleared, &new_pins].into_iter().flatten().for_each(|&root| tracer.visit_root(root));
        for slot in slots {
            // SAFETY: each slot comes once, and is in an old object, which this walk does not scan.
            unsafe {
                barrier::untag(slot);
                tracer.visit(slot);
            }
            tracer.drain();
        }
        let survivors = tracer.finish();
        self.old_bytes += survivors.reached_bytes;
        self.statistics.evacuated_bytes += survivors.copied_bytes;

        let freed_flags = self.free_zero_counts();
        roots.iter().chain(&cleared).for_each(|root| root.release(&mut self.zero_counts));
        self.sweep(resources, freed_flags & WEAKLY_HELD != 0);
        survivors
    }

    /// Gives the flags that any of the freed objects had.
    fn free_zero_counts(&mut self) -> u32 {
        let mut doomed = std::mem::take(&mut self.zero_counts);
        let mut flags = 0;
        let mut freed_bytes = 0;
        while let Some(object) = doomed.pop() {
            let state = object.state();
            if state >= ONE_REFERENCE {
                object.set_state(state & !QUEUED);
                continue;
            }
            flags |= state;
            object.set_state(0);
            freed_bytes += match state & LARGE {
                // SAFETY: an object that is not large is in a block.
                0 => unsafe { Block::around(object.address()) }.unmark(object),
                _ => self.large.unmark(object),
            };
            for_each_child(self.layout(object.class()), object, |child| child.release(&mut doomed));
        }
        self.old_bytes -= freed_bytes;
        self.zero_counts = doomed;
        flags
    }

    fn trace_due(&self, kind: Collection, is_tight: bool, resources: &Resources) -> Option<Compaction> {
        if self.stress && self.statistics.collections.is_multiple_of(16) && self.old_bytes < MIN_NURSERY_BYTES {
            return Some(Compaction::Utmost);
        }
        let is_fragmented = self.waste() > self.schedule.stubborn_waste + self.old_bytes * 2 + MIN_TRACE_THRESHOLD;
        if is_fragmented || is_tight || kind != Collection::Routine {
            return Some(Compaction::Thorough);
        }
        (self.old_bytes >= self.schedule.trace_threshold || resources.have_doubled()).then_some(Compaction::Light)
    }

    /// What follows a backup trace when memory is running out.
    fn make_room(
        &mut self,
        roots: &[Obj],
        resources: &mut Resources,
        kind: Collection,
        wanted: usize,
    ) -> Result<(), Fault> {
        if kind == Collection::LastResort && self.drop_soft_elements() {
            self.backup_trace(roots, resources, Compaction::Thorough);
        }
        // Asking for a margin keeps a nearly full heap from being traced over and over.
        let margin = self.limit() / 16;
        let mut compacting_helps = true;
        while !self.has_room(wanted, margin) {
            let could_fit = self.old_bytes.saturating_add(wanted) <= self.limit() - margin;
            if !(could_fit && compacting_helps || self.drop_soft_elements()) {
                return Err(Fault::out_of_memory());
            }
            let before = self.used_bytes();
            self.backup_trace(roots, resources, Compaction::Utmost);
            compacting_helps = self.used_bytes() + margin / 4 < before;
        }
        Ok(())
    }

    /// Forgets all counts, and counts again what the roots and pins reach. There must be no young objects.
    fn backup_trace(&mut self, roots: &[Obj], resources: &mut Resources, compaction: Compaction) {
        self.statistics.backup_traces += 1;
        let (max_percent, max_bytes) = match compaction {
            Compaction::Light => (25, self.blocks.spare_bytes()),
            Compaction::Thorough => (50, self.limit() / 8),
            Compaction::Utmost => (90, self.limit() / 8),
        };
        self.blocks.choose_for_evacuation(max_percent, max_bytes);
        self.trace_from(roots, resources);
        self.schedule.stubborn_waste = self.waste();
        // A heap that is nearly at half its limit is next traced when it is full, and not just before that too.
        let doubled = MIN_TRACE_THRESHOLD.max(self.old_bytes * 2);
        let is_near_limit = doubled > MIN_TRACE_THRESHOLD && doubled > self.limit() / 8 * 7;
        self.schedule.trace_threshold = if is_near_limit { self.limit() } else { doubled };
        resources.note_trace();
    }

    pub(super) fn trace_from(&mut self, roots: &[Obj], resources: &mut Resources) {
        // The log names slots that are about to move.
        self.apply_log();
        self.zero_counts = WorkList::default();
        self.blocks.unmark_all();
        self.large.unmark_all();
        self.epoch = self.epoch.next();
        let cleared = Vec::from_iter(self.references.cleared.iter().copied());
        let pins = std::mem::take(&mut self.pins);
        let mut tracer = Tracer::<true>::new(self, usize::MAX);
        [roots, &cleared, &pins].into_iter().flatten().for_each(|&root| tracer.visit_root(root));
        let live = tracer.finish();
        self.pins = pins;
        self.old_bytes = live.reached_bytes;
        self.statistics.evacuated_bytes += live.copied_bytes;
        roots.iter().chain(&cleared).for_each(|root| root.release(&mut self.zero_counts));
        self.sweep(resources, true);
    }

    /// Brings the weak tables up to date, and only then lets the memory of the dead be used again.
    fn sweep(&mut self, resources: &mut Resources, is_thorough: bool) {
        self.references.sweep(self.epoch, is_thorough);
        self.interned.sweep(self.epoch, is_thorough);
        resources.sweep(self.epoch);
        if self.stress {
            // SAFETY: every live object is marked.
            unsafe { self.blocks.poison() };
        }
        let held = self.blocks.used_bytes().saturating_sub(self.nursery_bytes);
        self.blocks.recycle(self.stress || held > (self.old_bytes * 2 + MIN_NURSERY_BYTES).min(self.limit() / 2));
        self.large.recycle();
    }

    /// A small nursery stays in the cache, and a big one gives objects time to die. The floor keeps the work that
    /// every collection does, on roots, blocks and weak tables, proportional to allocation.
    fn resize_nursery(&mut self, allocated: usize, survivors: Totals, root_cost: usize) {
        let small_survivors = survivors.reached_bytes - survivors.large_bytes;
        self.schedule.survivors_are_sparse =
            small_survivors <= allocated.saturating_sub(survivors.large_bytes) / SPARSE_SURVIVAL;
        let work = survivors.reached_bytes - survivors.large_leaf_bytes;
        let floor = root_cost + self.old_bytes / 32 + (self.references.len() + self.interned.len()) * WEAK_ENTRY_COST;
        let wished = if self.stress {
            STRESS_RUN_BYTES.max(floor / 8)
        } else if work > allocated / 24 {
            (self.nursery_bytes * 2).min(MAX_NURSERY_BYTES).max(floor)
        } else if work < allocated / 200 {
            (self.nursery_bytes / 4 * 3).max(MIN_NURSERY_BYTES).max(floor)
        } else {
            self.nursery_bytes.max(floor)
        };
        self.nursery_bytes = wished.min(self.limit() / 8);
    }

    fn release_memory(&mut self, kind: Collection, allocated: usize) {
        self.schedule.allocated_since_release += allocated;
        let patience = if self.stress { 256 * STRESS_RUN_BYTES } else { IDLE_BYTES.max(self.nursery_bytes * 4) };
        if kind != Collection::Routine {
            self.blocks.release_spare();
        } else if self.schedule.allocated_since_release >= patience {
            self.blocks.release_idle();
        } else {
            return;
        }
        self.schedule.allocated_since_release = 0;
        if self.large.take_shrinkage() >= IDLE_BYTES / 4 {
            pages::trim_allocator();
        }
    }
}
