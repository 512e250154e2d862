//! The reference-counted heap.
//!
//! Counting is deferred and skips the young, so that most pointer traffic costs nothing:
//!
//! - **An object's count is the number of pointers to it from old objects** (and pins). Registers, globals and young
//!   objects hold uncounted pointers.
//! - A store into an old object only logs the pointer it removed and the one it added.
//! - A collection applies the log and counts the roots for a moment. A young object with a count becomes old, and its
//!   own pointers are counted; an old object without one is freed, and its pointers are uncounted. The other young
//!   objects are never looked at. The work is proportional to what changed, not to what is alive.
//! - Cycles keep each other's counts above zero, so whenever the old objects have doubled, the cycle collector counts
//!   everything afresh from the roots.
//!
//! Roots are plain words that may or may not be pointers. So compiled code needs no stack maps, and nothing moves.

#![allow(unsafe_code)]

mod access;
mod blocks;
mod collect;
mod large;
mod layout;
mod object;
mod pages;
#[cfg(test)]
mod tests;

use std::mem::offset_of;

use blocks::{BLOCK_BYTES, Blocks};
pub use blocks::{MAX_SMALL_BYTES, Run, SIZE_CLASS_BY_WORDS, SLOT_SIZES, size_class};
pub use collect::Statistics;
use large::LargeObjects;
pub use layout::{ClassLayout, FieldLayout};
pub use object::{
    Any, Array, Big, CLASS_OFFSET, ELEMENTS_OFFSET, Element, FIELDS_OFFSET, LENGTH_OFFSET, OLD, Obj, Primitive,
    SPARE_OFFSET, STATE_OFFSET, Str, Value,
};
pub use pages::Pages;

use crate::{BUILTIN_CLASSES, ClassId, Fault, Hierarchy};

pub const DEFAULT_LIMIT: usize = 2 << 30;
const MIN_NURSERY_BYTES: usize = 1 << 20;
const LOG_ENTRIES: usize = 1024;
const STRESS_RUN_BYTES: usize = 256;

/// The pointer that a store removed from an old object, and the one that it added.
type LogEntry = [Any; 2];

pub struct Heap {
    runs: [Run; SLOT_SIZES.len()],
    /// The next free entry of `log`. It is never `log_end` for longer than a store.
    log_next: *mut LogEntry,
    log_end: *mut LogEntry,
    log: Vec<LogEntry>,
    blocks: Blocks,
    large: LargeObjects,
    classes: Vec<ClassLayout>,
    hierarchy: Hierarchy,
    /// Young objects that gained a count, and old ones that lost their last.
    queue: Vec<Obj>,
    pins: Vec<Obj>,
    young_bytes: usize,
    /// A collection is due when `young_bytes` reaches this.
    nursery_bytes: usize,
    old_bytes: usize,
    /// The cycle collector is due when `old_bytes` reaches this.
    cycle_threshold: usize,
    limit: usize,
    stress: bool,
    statistics: Statistics,
}

impl Default for Heap {
    fn default() -> Self {
        let mut log = Vec::<LogEntry>::with_capacity(LOG_ENTRIES);
        let builtin = |&(name, element): &(&str, _)| ClassLayout::new(name, Box::default(), element);
        Self {
            runs: [Run::default(); SLOT_SIZES.len()],
            log_next: log.as_mut_ptr(),
            log_end: log.as_mut_ptr().wrapping_add(LOG_ENTRIES),
            log,
            blocks: Blocks::default(),
            large: LargeObjects::default(),
            classes: BUILTIN_CLASSES.iter().map(builtin).collect(),
            hierarchy: Hierarchy::default(),
            queue: Vec::new(),
            pins: Vec::new(),
            young_bytes: 0,
            nursery_bytes: MIN_NURSERY_BYTES,
            old_bytes: 0,
            cycle_threshold: collect::MIN_CYCLE_THRESHOLD,
            limit: DEFAULT_LIMIT,
            stress: false,
            statistics: Statistics::default(),
        }
    }
}

impl Heap {
    /// Where compiled code finds the [`Run`] of each size class, the log, and what says that a collection is due.
    pub const RUNS_OFFSET: usize = offset_of!(Self, runs);
    pub const LOG_NEXT_OFFSET: usize = offset_of!(Self, log_next);
    pub const LOG_END_OFFSET: usize = offset_of!(Self, log_end);
    pub const YOUNG_BYTES_OFFSET: usize = offset_of!(Self, young_bytes);
    pub const NURSERY_BYTES_OFFSET: usize = offset_of!(Self, nursery_bytes);

    pub fn limit(&self) -> usize {
        self.limit
    }

    pub fn set_limit(&mut self, bytes: usize) {
        self.limit = bytes;
    }

    /// Makes collections of both kinds very frequent, for tests.
    pub fn stress(&mut self) {
        self.stress = true;
        self.nursery_bytes = STRESS_RUN_BYTES;
    }

    /// # Safety
    /// The table starts with the built-in classes, no two fields of a class overlap, and every class that has
    /// instances keeps its fields and its element type.
    pub unsafe fn define_classes(&mut self, classes: Vec<ClassLayout>, hierarchy: Hierarchy) {
        self.classes = classes;
        self.hierarchy = hierarchy;
    }

    #[inline]
    pub fn layout(&self, class: ClassId) -> &ClassLayout {
        &self.classes[class.index()]
    }

    pub fn classes(&self) -> &[ClassLayout] {
        &self.classes
    }

    pub fn hierarchy(&self) -> &Hierarchy {
        &self.hierarchy
    }

    pub fn used_bytes(&self) -> usize {
        self.blocks.used_bytes() + self.large.used_bytes()
    }

    /// Whether the owner of the roots should call [`collect`](Self::collect) at its next chance.
    #[inline(always)]
    pub fn collection_is_due(&self) -> bool {
        self.young_bytes >= self.nursery_bytes
    }

    /// The fast path of allocation: a zeroed object, if the size class's run has a slot left.
    ///
    /// # Safety
    /// The size class holds an instance of `class`; an array's length is set before anything else happens.
    #[inline(always)]
    pub unsafe fn bump(&mut self, class: ClassId, size_class: usize) -> Option<Obj> {
        // SAFETY: a size class is an index of both tables.
        let (run, size) = unsafe { (self.runs.get_unchecked_mut(size_class), *SLOT_SIZES.get_unchecked(size_class)) };
        if run.next == run.end {
            return None;
        }
        let address = run.next;
        run.next += size as usize;
        // SAFETY: the slot is free and zeroed, so a class makes it an object.
        unsafe {
            *(address as *mut u32) = class.0;
            Some(Obj::from_address(address))
        }
    }

    /// A zeroed instance, with `length` elements if the class has any. Never collects, so it lets the heap grow
    /// somewhat past its limit, which the next collection enforces.
    #[inline]
    fn allocate(&mut self, class: ClassId, length: usize) -> Result<Obj, Fault> {
        let layout = self.layout(class);
        match layout.element {
            Some(element) => self.allocate_array(class, length, element.size() as usize),
            None => self.allocate_bytes(class, layout.bytes as usize).ok_or_else(Fault::out_of_memory),
        }
    }

    /// `element_bytes` is the size of the class's elements.
    #[inline(always)]
    fn allocate_array(&mut self, class: ClassId, length: usize, element_bytes: usize) -> Result<Obj, Fault> {
        let bytes = (length <= i32::MAX as usize).then(|| ELEMENTS_OFFSET as usize + length * element_bytes);
        let array = bytes.and_then(|bytes| self.allocate_bytes(class, bytes)).ok_or_else(Fault::out_of_memory)?;
        // SAFETY: an array has a length.
        unsafe { *array.at(LENGTH_OFFSET as usize) = length as u32 };
        Ok(array)
    }

    #[inline(always)]
    fn allocate_bytes(&mut self, class: ClassId, bytes: usize) -> Option<Obj> {
        // SAFETY: our callers give the instance's size, and set an array's length.
        let bumped = size_class(bytes).and_then(|size_class| unsafe { self.bump(class, size_class) });
        bumped.or_else(|| self.allocate_slowly(class, bytes))
    }

    #[cold]
    fn allocate_slowly(&mut self, class: ClassId, bytes: usize) -> Option<Obj> {
        let ceiling = self.limit.saturating_add(self.limit / 2).saturating_add(4 * MIN_NURSERY_BYTES);
        if bytes > self.limit || self.used_bytes() + bytes > ceiling {
            return None;
        }
        let Some(size_class) = size_class(bytes) else {
            let address = self.large.allocate(bytes)?;
            self.young_bytes += bytes;
            // SAFETY: the memory is zeroed and big enough, so a header makes it an object.
            unsafe {
                *(address as *mut [u32; 2]) = [class.0, object::LARGE];
                return Some(Obj::from_address(address));
            }
        };
        let max_bytes = if self.stress { STRESS_RUN_BYTES } else { BLOCK_BYTES };
        let run = self.blocks.next_run(size_class, self.runs[size_class], max_bytes)?;
        self.young_bytes += run.end - run.next;
        self.runs[size_class] = run;
        // SAFETY: the size class was chosen for `bytes`, and our caller sets the length.
        unsafe { self.bump(class, size_class) }
    }

    /// Stores a pointer into an object, and tells the collector.
    ///
    /// # Safety
    /// `slot` is a pointer field or element of `holder`, and `value` fits it.
    #[inline(always)]
    pub unsafe fn store(&mut self, holder: Obj, slot: *mut Any, value: Any) {
        // SAFETY: by the caller.
        let removed = unsafe { slot.replace(value) };
        if holder.is_old() {
            self.log_store(removed, value);
        }
    }

    #[inline(always)]
    fn log_store(&mut self, removed: Any, added: Any) {
        // SAFETY: `log_next` is below `log_end`.
        unsafe {
            self.log_next.write([removed, added]);
            self.log_next = self.log_next.add(1);
        }
        if self.log_next == self.log_end {
            self.apply_log();
        }
    }

    /// Keeps an object, and so its handle, valid for as long as the heap lives.
    pub fn pin(&mut self, value: impl Into<Any>) {
        let value = value.into();
        self.pins.extend(value.as_obj());
        self.log_store(Any::NULL, value);
    }
}
