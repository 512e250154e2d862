//! The reference-counted heap.
//!
//! Counting is deferred and skips the young, so that most pointer traffic costs nothing:
//!
//! - **An object's count is the number of pointers to it from old objects** (and pins). Registers, globals and young
//!   objects hold uncounted pointers, and a young object has no count.
//! - A store into an old object is only logged ([`barrier`]). That later adjusts the counts of old objects, and
//!   remembers the slots that point at young ones.
//! - A collection ([`collect`]) counts the roots for a moment. The young objects that they and the remembered slots
//!   reach become old ([`trace`]); an old object without a count is freed, and its pointers are uncounted. The other
//!   young objects are never looked at. The work is proportional to what changed, not to what is alive.
//! - Cycles keep each other's counts above zero, so now and then a backup trace counts everything afresh.
//!
//! An object can move at the two moments when every pointer to it is visited: when it becomes old, and in a backup
//! trace. What a root or a pin points at stays where it is, so no register is ever rewritten.

#![allow(unsafe_code)]

mod access;
mod audit;
mod barrier;
mod block;
mod blocks;
mod budget;
mod collect;
mod identity;
mod interned;
mod large;
mod layout;
#[cfg(test)]
mod model_test;
mod object;
mod pages;
mod references;
mod state;
#[cfg(test)]
mod tests;
mod trace;

use std::mem::offset_of;

pub use barrier::LogEntry;
use barrier::{Log, RememberedSet};
use block::BLOCK_BYTES;
pub use block::{MAX_SMALL_BYTES, Run, SIZE_CLASS_BY_WORDS, SLOT_SIZES, size_class};
use blocks::Blocks;
use budget::Budget;
pub use budget::default_limit;
use collect::Schedule;
pub use collect::{Collection, Roots, Statistics};
use interned::InternedStrings;
use large::LargeObjects;
pub use layout::{ClassLayout, FieldLayout};
pub use object::{
    Any, Array, Big, CLASS_OFFSET, ELEMENTS_OFFSET, Element, FIELDS_OFFSET, LENGTH_OFFSET, Obj, Primitive,
    SPARE_OFFSET, STATE_OFFSET, Str, Value,
};
pub use pages::Pages;
use references::References;
pub(crate) use state::Epoch;
pub use state::OLD;
use trace::WorkList;

use crate::{BUILTIN_CLASSES, ClassId, Fault, Hierarchy};

const MIN_NURSERY_BYTES: usize = 1 << 20;
const STRESS_RUN_BYTES: usize = 256;

pub struct Heap {
    runs: [Run; SLOT_SIZES.len()],
    log: Log,
    young_bytes: usize,
    /// A collection is due when `young_bytes` reaches this.
    nursery_bytes: usize,
    old_bytes: usize,
    blocks: Blocks,
    large: LargeObjects,
    classes: Vec<ClassLayout>,
    hierarchy: Hierarchy,
    remembered: RememberedSet,
    /// The old objects whose counts have been zero since the last collection.
    zero_counts: WorkList,
    pins: Vec<Obj>,
    /// How many of the pins, from the first on, are in their objects' counts.
    counted_pins: usize,
    references: References,
    interned: InternedStrings,
    epoch: Epoch,
    budget: Budget,
    schedule: Schedule,
    stress: bool,
    statistics: Statistics,
}

impl Heap {
    /// Not public, since handles are sound only under the contract of [`Runtime::new`](crate::Runtime::new).
    pub(crate) fn new() -> Self {
        let builtin = |&(name, element): &(&str, _)| ClassLayout::new(name, Box::default(), element);
        Self {
            runs: [Run::default(); SLOT_SIZES.len()],
            log: Log::default(),
            young_bytes: 0,
            nursery_bytes: MIN_NURSERY_BYTES,
            old_bytes: 0,
            blocks: Blocks::default(),
            large: LargeObjects::default(),
            classes: BUILTIN_CLASSES.iter().map(builtin).collect(),
            hierarchy: Hierarchy::default(),
            remembered: RememberedSet::default(),
            zero_counts: WorkList::default(),
            pins: Vec::new(),
            counted_pins: 0,
            references: References::default(),
            interned: InternedStrings::default(),
            epoch: Epoch::FIRST,
            budget: Budget::default(),
            schedule: Schedule::default(),
            stress: false,
            statistics: Statistics::default(),
        }
    }

    /// Where compiled code finds the [`Run`] of each size class, the log, and what says that a collection is due.
    pub const RUNS_OFFSET: usize = offset_of!(Self, runs);
    pub const LOG_NEXT_OFFSET: usize = offset_of!(Self, log.next);
    pub const LOG_END_OFFSET: usize = offset_of!(Self, log.end);
    pub const YOUNG_BYTES_OFFSET: usize = offset_of!(Self, young_bytes);
    pub const NURSERY_BYTES_OFFSET: usize = offset_of!(Self, nursery_bytes);

    /// For tests: makes collections of every kind very frequent, moves whatever can move, and overwrites what is free.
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

    pub(crate) fn make_collection_due(&mut self) {
        self.young_bytes = self.young_bytes.max(self.nursery_bytes);
    }

    /// The fast path of allocation: a zeroed object, if the size class's run has a slot left.
    ///
    /// # Safety
    /// The size class holds an instance of `class`; an array's length is set before anything else happens.
    #[inline(always)]
    pub unsafe fn bump(&mut self, class: ClassId, size_class: usize) -> Option<Obj> {
        // SAFETY: a size class is an index of both tables.
        let (run, size) = unsafe { (self.runs.get_unchecked_mut(size_class), *SLOT_SIZES.get_unchecked(size_class)) };
        let address = run.take(size as usize)?;
        // SAFETY: the slot is free and zeroed, so a class makes it an object.
        unsafe {
            *(address as *mut u32) = class.0;
            Some(Obj::from_address(address))
        }
    }

    /// A zeroed instance, with `length` elements if the class has any. Never collects, so it lets the heap grow
    /// past its limit, which the next collection enforces.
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
        if bytes > self.limit() || self.used_bytes() + bytes > self.budget.ceiling() {
            return None;
        }
        let Some(size_class) = size_class(bytes) else { return self.allocate_large(class, bytes) };
        let max_bytes = if self.stress { STRESS_RUN_BYTES } else { BLOCK_BYTES };
        let run = loop {
            if let Some(run) = self.blocks.next_run(size_class, self.runs[size_class], max_bytes) {
                break run;
            }
            self.blocks.grow(&mut self.budget, self.large.used_bytes())?;
        };
        self.young_bytes += run.end - run.next;
        self.runs[size_class] = run;
        // SAFETY: the size class was chosen for `bytes`, and our caller sets the length.
        unsafe { self.bump(class, size_class) }
    }

    fn allocate_large(&mut self, class: ClassId, bytes: usize) -> Option<Obj> {
        let used = self.used_bytes();
        // Empty blocks are of no use to a large object, so they must not stand in its way.
        if used + self.blocks.spare_bytes() + bytes > self.limit() {
            self.blocks.release_spare();
        }
        if !self.budget.system_allows(used, bytes) {
            return None;
        }
        let address = self.large.allocate(bytes)?;
        self.young_bytes += bytes;
        // SAFETY: the memory is zeroed and big enough, so a header makes it an object.
        unsafe {
            *(address as *mut [u32; 2]) = [class.0, state::LARGE];
            Some(Obj::from_address(address))
        }
    }

    /// Keeps an object where it is, and so its handle valid, for as long as the heap lives. What the object points at
    /// stays alive too, but may move.
    pub fn pin(&mut self, value: impl Into<Any>) {
        self.pins.extend(value.into().as_obj());
    }
}
