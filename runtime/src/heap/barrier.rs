//! The write barrier: the log of stores into old objects, and the set of slots that may point at young ones.

use std::ops::Range;

use super::{Any, Heap, Obj};

const LOG_ENTRIES: usize = 1024;
/// A remembered set with fewer entries than this is not worth searching for repeats.
const MIN_COMPACTED_ENTRIES: usize = 1 << 16;
/// This many adjacent slots are remembered as one range.
const MIN_RANGE_SLOTS: usize = 16;

/// One store. Compiled code writes these itself.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct LogEntry {
    pub slot: *mut Any,
    pub removed: Any,
    pub added: Any,
}

pub(super) struct Log {
    /// The next free entry. It is never `end` for longer than a store.
    pub next: *mut LogEntry,
    pub end: *mut LogEntry,
    storage: Vec<LogEntry>,
}

impl Default for Log {
    fn default() -> Self {
        let mut storage = Vec::<LogEntry>::with_capacity(LOG_ENTRIES);
        let start = storage.as_mut_ptr();
        Self { next: start, end: start.wrapping_add(LOG_ENTRIES), storage }
    }
}

impl Log {
    fn drain(&mut self) -> &[LogEntry] {
        let start = self.storage.as_mut_ptr();
        let end = std::mem::replace(&mut self.next, start);
        // SAFETY: the entries below `next` had been written.
        unsafe { std::slice::from_raw_parts(start, end.offset_from_unsigned(start)) }
    }
}

/// Covers every slot of an old object that points at a young one, and may cover others, or one several times.
#[derive(Default)]
pub(super) struct RememberedSet {
    slots: Vec<*mut Any>,
    /// Parts of arrays that were filled, or into which elements were shifted.
    ranges: Vec<Range<*mut Any>>,
    /// The number of entries when repeats were last removed.
    compacted_entries: usize,
}

impl RememberedSet {
    fn add_range(&mut self, range: Range<*mut Any>) {
        if !self.ranges.last_mut().is_some_and(|last| absorb(last, &range)) {
            self.ranges.push(range);
            self.limit_repeats();
        }
    }

    /// A program can store for ever without allocating, and so without a collection emptying the set.
    fn limit_repeats(&mut self) {
        if self.slots.len() + self.ranges.len() < MIN_COMPACTED_ENTRIES.max(self.compacted_entries * 2) {
            return;
        }
        // The stable sort, because it is quick on the ascending runs that filling an array makes.
        self.slots.sort();
        self.slots.dedup();
        self.gather_ranges();
        self.ranges.sort_by_key(|range| range.start);
        self.ranges.dedup_by(|next, kept| absorb(kept, next));
        self.compacted_entries = self.slots.len() + self.ranges.len();
    }

    /// Keeps the set small beside an array that is being filled. The slots must be sorted, without repeats.
    fn gather_ranges(&mut self) {
        let mut kept = 0;
        let mut start = 0;
        while let Some(run) = self.slots[start..].chunk_by(|&slot, &next| slot.wrapping_add(1) == next).next() {
            let length = run.len();
            if length >= MIN_RANGE_SLOTS {
                self.ranges.push(run[0]..run[0].wrapping_add(length));
            } else {
                self.slots.copy_within(start..start + length, kept);
                kept += length;
            }
            start += length;
        }
        self.slots.truncate(kept);
    }

    /// Empties the set, and gives the slots that point at young objects, once each. Each is left with its low bit set,
    /// which is how a repeat is told, until [`untag`] restores it.
    ///
    /// # Safety
    /// No old object has been freed or moved since the set was last emptied.
    pub unsafe fn take_tagged(&mut self) -> impl Iterator<Item = *mut Any> + use<> {
        // SAFETY: by the caller, each slot is in an object; and what the tag makes of a pointer is a small integer.
        let tag_if_young = |slot: &*mut Any| unsafe {
            let is_young = (**slot).as_obj().is_some_and(|object| !object.is_old());
            if is_young {
                **slot = Any::from_bits((**slot).bits() | 1);
            }
            is_young
        };
        let Self { mut slots, ranges, .. } = std::mem::take(self);
        slots.retain(tag_if_young);
        let mut tagged: Vec<Range<*mut Any>> = Vec::new();
        for slot in ranges.into_iter().flat_map(slots_of).filter(tag_if_young) {
            match tagged.last_mut() {
                Some(last) if last.end == slot => last.end = slot.wrapping_add(1),
                _ => tagged.push(slot..slot.wrapping_add(1)),
            }
        }
        slots.into_iter().chain(tagged.into_iter().flat_map(slots_of))
    }
}

fn slots_of(Range { start, end }: Range<*mut Any>) -> impl Iterator<Item = *mut Any> {
    (0..(end.addr() - start.addr()) / size_of::<Any>()).map(move |index| start.wrapping_add(index))
}

/// # Safety
/// The slot is from [`RememberedSet::take_tagged`].
#[inline(always)]
pub(super) unsafe fn untag(slot: *mut Any) {
    // SAFETY: by the caller.
    unsafe { *slot = Any::from_bits((*slot).bits() & !1) };
}

/// Widens `range` over `other` if they overlap. Ranges that only touch may be of different objects.
fn absorb(range: &mut Range<*mut Any>, other: &Range<*mut Any>) -> bool {
    let overlap = range.start < other.end && other.start < range.end;
    if overlap {
        *range = range.start.min(other.start)..range.end.max(other.end);
    }
    overlap
}

impl Heap {
    /// Stores a pointer into an object, and tells the collector.
    ///
    /// # Safety
    /// `slot` is a pointer field or element of `holder`, and `value` fits it.
    #[inline(always)]
    pub unsafe fn store(&mut self, holder: Obj, slot: *mut Any, value: Any) {
        // SAFETY: by the caller.
        let removed = unsafe { slot.replace(value) };
        if holder.is_old() {
            self.log_store(LogEntry { slot, removed, added: value });
        }
    }

    #[inline(always)]
    fn log_store(&mut self, entry: LogEntry) {
        // SAFETY: `next` is below `end`.
        unsafe {
            self.log.next.write(entry);
            self.log.next = self.log.next.add(1);
        }
        if self.log.next == self.log.end {
            self.apply_log();
        }
    }

    /// Logs what copying `count` pointers into an old array is about to change.
    ///
    /// # Safety
    /// Both ranges hold pointers.
    pub(super) unsafe fn log_copy(&mut self, from: *const Any, to: *mut Any, count: usize, same_array: bool) {
        let distance = from.addr().abs_diff(to.addr()) / size_of::<Any>();
        let mut changed = count;
        // A shift within one array changes only the counts of the elements at its two ends.
        if same_array && distance < count {
            changed = distance;
            self.remembered.add_range(to..to.wrapping_add(count));
        }
        let unchanged = count - changed;
        let (from_skip, to_skip) = if from < to.cast_const() { (0, unchanged) } else { (unchanged, 0) };
        for index in 0..changed {
            // SAFETY: by the caller.
            let entry = unsafe {
                let slot = to.add(to_skip + index);
                LogEntry { slot, removed: *slot, added: *from.add(from_skip + index) }
            };
            self.log_store(entry);
        }
    }

    /// Turns the logged stores into counts and remembered slots. Frees nothing, so it may run at any time.
    #[inline(never)]
    pub fn apply_log(&mut self) {
        // A store often removes what the one before it added, as in a swap or a sift. Such a pair cancels.
        let mut uncounted = Any::NULL;
        for &LogEntry { slot, removed, added } in self.log.drain() {
            let mut is_remembered = false;
            if removed != uncounted {
                uncounted.as_obj().inspect(|object| object.retain());
                match removed.as_obj() {
                    Some(object) if object.is_old() => object.release(&mut self.zero_counts),
                    Some(_) => is_remembered = true,
                    None => {}
                }
            }
            uncounted = added;
            if added.as_obj().is_some_and(|object| !object.is_old()) {
                uncounted = Any::NULL;
                if !is_remembered {
                    self.remembered.slots.push(slot);
                }
            }
        }
        uncounted.as_obj().inspect(|object| object.retain());
        self.remembered.limit_repeats();
    }
}
