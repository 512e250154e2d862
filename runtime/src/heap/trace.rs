//! The walk that makes objects old: it counts the pointers to them, marks them, and evacuates those that should move.
//!
//! It goes depth first, so what it evacuates is laid out in the order in which a program follows pointers. Its stack is
//! explicit, so no structure is too deep.

use super::block::{Block, size_class};
use super::blocks::Blocks;
use super::budget::Budget;
use super::identity::{hash_of_address, stored_hash_offset};
use super::large::LargeObjects;
use super::state::{FORWARDED, HASH_STORED, HASHED, LARGE};
use super::{Any, ClassLayout, ELEMENTS_OFFSET, Epoch, Heap, Obj};

/// How many elements of an array are visited before what they lead to, which keeps the stack short.
const SLICE_LENGTH: usize = 32;

/// Objects that wait their turn, mostly the latest first.
#[derive(Default)]
pub(super) struct WorkList(Vec<Obj>);

impl WorkList {
    #[inline(always)]
    pub fn push(&mut self, object: Obj) {
        if self.0.len() == self.0.capacity() {
            self.grow();
        }
        self.0.push(object);
    }

    /// Following a long list can leave an item behind at every link. Turning over gives those their turn, so that the
    /// stack stays a small fraction of the list.
    #[cold]
    fn grow(&mut self) {
        self.0.reverse();
        self.0.reserve_exact(1024 + self.0.len() / 8);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<Obj> {
        self.0.pop()
    }
}

/// Visits the pointer fields of an object, and gives how many pointer elements it has.
#[inline(always)]
pub(super) fn for_each_field(layout: &ClassLayout, object: Obj, mut visit: impl FnMut(*mut Any)) -> usize {
    for &offset in &layout.pointers {
        visit(object.at(offset as usize));
    }
    if layout.has_pointer_elements { object.length() } else { 0 }
}

#[inline(always)]
pub(super) fn for_each_child(layout: &ClassLayout, object: Obj, mut visit: impl FnMut(Obj)) {
    let mut visit_slot = |slot: *mut Any| {
        // SAFETY: the layout is the object's.
        if let Some(child) = unsafe { *slot }.as_obj() {
            visit(child);
        }
    };
    let length = for_each_field(layout, object, &mut visit_slot);
    (0..length).for_each(|index| visit_slot(element_slot(object, index)));
}

#[inline(always)]
fn element_slot(array: Obj, index: usize) -> *mut Any {
    array.at(ELEMENTS_OFFSET as usize + index * size_of::<Any>())
}

/// A walk of the young objects, or in a backup trace of all.
pub(super) struct Tracer<'h, const IS_BACKUP: bool> {
    classes: &'h [ClassLayout],
    blocks: &'h mut Blocks,
    large: &'h mut LargeObjects,
    budget: &'h mut Budget,
    epoch: Epoch,
    unscanned: WorkList,
    /// Long arrays, each with the index to go on from.
    unfinished: Vec<(Obj, usize)>,
    /// Evacuation stops when it has copied this much.
    max_copied_bytes: usize,
    totals: Totals,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub reached_bytes: usize,
    /// The part of that which is in large objects, and the part of those which is arrays of numbers.
    pub large_bytes: usize,
    pub large_leaf_bytes: usize,
    pub copied_bytes: usize,
}

impl<'h, const IS_BACKUP: bool> Tracer<'h, IS_BACKUP> {
    pub fn new(heap: &'h mut Heap, max_copied_bytes: usize) -> Self {
        Self {
            classes: &heap.classes,
            blocks: &mut heap.blocks,
            large: &mut heap.large,
            budget: &mut heap.budget,
            epoch: heap.epoch,
            unscanned: WorkList::default(),
            unfinished: Vec::new(),
            max_copied_bytes,
            totals: Totals::default(),
        }
    }

    /// Counts a pointer that cannot be rewritten. All of these come before any `visit`, so their objects stay put.
    pub fn visit_root(&mut self, object: Obj) {
        if self.epoch.has_reached(object.state()) { object.retain() } else { self.reach(object, object.state()) }
    }

    /// Counts the pointer in a slot, and rewrites it if its object moves.
    ///
    /// # Safety
    /// The slot is a pointer field or element, which this walk has not visited before.
    #[inline(always)]
    pub unsafe fn visit(&mut self, slot: *mut Any) {
        // SAFETY: by the caller.
        let Some(object) = unsafe { *slot }.as_obj() else { return };
        let state = object.state();
        if self.epoch.has_reached(state) {
            return object.retain();
        }
        let moved = if state & FORWARDED != 0 {
            let copy = object.forwarding_address();
            copy.retain();
            copy
        } else if let Some(copy) = self.evacuate(object, state) {
            self.reach(copy, copy.state());
            copy
        } else {
            return self.reach(object, state);
        };
        // SAFETY: by the caller, and the copy has the object's class.
        unsafe { *slot = moved.into() };
    }

    /// Counts the first pointer to an object.
    #[inline(always)]
    fn reach(&mut self, object: Obj, state: u32) {
        object.set_state(self.epoch.reached(state));
        let is_leaf = self.classes[object.class().index()].is_leaf;
        if state & LARGE == 0 {
            // SAFETY: an object that is not large is in a block.
            self.totals.reached_bytes += unsafe { Block::around(object.address()) }.mark(object);
        } else {
            self.reach_large(object, is_leaf);
        }
        if !is_leaf {
            self.unscanned.push(object);
        }
    }

    #[inline(never)]
    fn reach_large(&mut self, object: Obj, is_leaf: bool) {
        let bytes = self.large.mark(object);
        self.totals.reached_bytes += bytes;
        self.totals.large_bytes += bytes;
        if is_leaf {
            self.totals.large_leaf_bytes += bytes;
        }
    }

    /// Copies an object if it should move and there is room.
    #[inline(always)]
    fn evacuate(&mut self, object: Obj, state: u32) -> Option<Obj> {
        // Young objects come from the same few addresses again and again, so one with a hash keeps its address to
        // itself, or the hashes of survivors would collide.
        let immovable = if IS_BACKUP { LARGE } else { LARGE | HASHED };
        if self.totals.copied_bytes >= self.max_copied_bytes || state & immovable != 0 {
            return None;
        }
        // SAFETY: an object that is not large is in a block.
        let home = unsafe { Block::around(object.address()) }.description();
        if IS_BACKUP && !home.is_evacuating {
            return None;
        }
        let bytes = usize::from(home.slot_size);
        let copy = if IS_BACKUP && state & (HASHED | HASH_STORED) == HASHED {
            self.copy_with_hash(object, bytes)?
        } else {
            self.copy(object, bytes, home.size_class.into())?
        };
        object.forward_to(copy);
        Some(copy)
    }

    /// `bytes` is the size of the object's slot, and `size_class` has room for that.
    #[inline(always)]
    fn copy(&mut self, object: Obj, bytes: usize, size_class: usize) -> Option<Obj> {
        let address = self.blocks.survivor_slot(size_class).or_else(|| self.slot_in_new_chunk(size_class))?;
        let from = object.at::<u8>(0);
        let to = address as *mut u8;
        self.totals.copied_bytes += bytes;
        // SAFETY: both slots have `bytes`, which is at least 16, and the new one is free.
        unsafe {
            // Two moves that may overlap do for most objects, and save calling `memcpy`.
            if bytes <= 32 {
                to.copy_from_nonoverlapping(from, 16);
                to.add(bytes - 16).copy_from_nonoverlapping(from.add(bytes - 16), 16);
            } else {
                to.copy_from_nonoverlapping(from, bytes);
            }
            Some(Obj::from_address(address))
        }
    }

    #[cold]
    fn slot_in_new_chunk(&mut self, size_class: usize) -> Option<usize> {
        if self.blocks.grow(self.budget, self.large.used_bytes()).is_none() {
            self.max_copied_bytes = 0;
        }
        self.blocks.survivor_slot(size_class)
    }

    #[cold]
    fn copy_with_hash(&mut self, object: Obj, bytes: usize) -> Option<Obj> {
        let offset = stored_hash_offset(&self.classes[object.class().index()], object);
        let copy = self.copy(object, bytes, size_class(bytes.max(offset + size_of::<i32>()))?)?;
        // SAFETY: the copy's slot was chosen to have room there.
        unsafe { *copy.at(offset) = hash_of_address(object) };
        copy.set_flag(HASH_STORED);
        Some(copy)
    }

    /// Visits all that the objects reached so far lead to.
    pub fn drain(&mut self) {
        let classes = self.classes;
        loop {
            while let Some(object) = self.unscanned.pop() {
                // SAFETY: the layout is the object's, and an object is scanned once.
                let length =
                    for_each_field(&classes[object.class().index()], object, |slot| unsafe { self.visit(slot) });
                if length != 0 {
                    self.scan_slice(object, 0);
                }
            }
            let Some((array, start)) = self.unfinished.pop() else { return };
            self.scan_slice(array, start);
        }
    }

    fn scan_slice(&mut self, array: Obj, start: usize) {
        let end = array.length().min(start + SLICE_LENGTH);
        if end < array.length() {
            self.unfinished.push((array, end));
        }
        // SAFETY: the array has pointer elements, and each slice is scanned once.
        (start..end).for_each(|index| unsafe { self.visit(element_slot(array, index)) });
    }

    pub fn finish(mut self) -> Totals {
        self.drain();
        self.totals
    }
}
