//! Objects too big for a block, each in an allocation of its own.

use std::alloc::{self, Layout};
use std::collections::BTreeMap;

use super::object::Obj;
use super::pages::Pages;

/// From this size on, huge pages pay for asking the system each time.
const OWN_PAGES_BYTES: usize = 8 << 20;

enum Memory {
    Allocated(*mut u8, Layout),
    Mapped(Pages),
}

impl Memory {
    fn zeroed(bytes: usize) -> Option<Self> {
        if bytes >= OWN_PAGES_BYTES {
            return Pages::new(bytes).inspect(Pages::prefer_huge).map(Self::Mapped);
        }
        let layout = Layout::from_size_align(bytes, 16).ok()?;
        // SAFETY: a large object's size is not zero.
        let start = unsafe { alloc::alloc_zeroed(layout) };
        (!start.is_null()).then(|| Self::Allocated(start, layout))
    }

    fn range(&self) -> std::ops::Range<usize> {
        match self {
            Self::Allocated(start, layout) => *start as usize..*start as usize + layout.size(),
            Self::Mapped(pages) => pages.start()..pages.end(),
        }
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        if let Self::Allocated(start, layout) = *self {
            // SAFETY: it was allocated with this layout.
            unsafe { alloc::dealloc(start, layout) };
        }
    }
}

struct Entry {
    memory: Memory,
    marked: bool,
}

#[derive(Default)]
pub struct LargeObjects {
    by_address: BTreeMap<usize, Entry>,
    /// Addresses that may be unmarked, and so may be freed when the collection ends.
    doubtful: Vec<usize>,
    bytes: usize,
    /// The most that `bytes` has been since `take_shrinkage`.
    peak_bytes: usize,
}

impl LargeObjects {
    pub fn used_bytes(&self) -> usize {
        self.bytes
    }

    /// How far they are below their peak since this was last called.
    pub fn take_shrinkage(&mut self) -> usize {
        std::mem::replace(&mut self.peak_bytes, self.bytes) - self.bytes
    }

    pub fn allocate(&mut self, bytes: usize) -> Option<usize> {
        let memory = Memory::zeroed(bytes)?;
        let address = memory.range().start;
        self.by_address.insert(address, Entry { memory, marked: false });
        self.doubtful.push(address);
        self.bytes += bytes;
        self.peak_bytes = self.peak_bytes.max(self.bytes);
        Some(address)
    }

    /// The object that `word` points at or into, if any.
    pub fn object_around(&self, word: usize) -> Option<Obj> {
        let (&address, entry) = self.by_address.range(..=word).next_back()?;
        // SAFETY: every entry holds an object.
        entry.memory.range().contains(&word).then(|| unsafe { Obj::from_address(address) })
    }

    /// Marks an object as old, and gives its size.
    pub fn mark(&mut self, object: Obj) -> usize {
        self.set_mark(object, true)
    }

    /// Has an old object freed when the collection ends, and gives its size.
    pub fn unmark(&mut self, object: Obj) -> usize {
        self.doubtful.push(object.address());
        self.set_mark(object, false)
    }

    fn set_mark(&mut self, object: Obj, marked: bool) -> usize {
        self.by_address.get_mut(&object.address()).map_or(0, |entry| {
            entry.marked = marked;
            entry.memory.range().len()
        })
    }

    pub fn old_objects(&self) -> impl Iterator<Item = Obj> {
        self.by_address.iter().filter(|(_, entry)| entry.marked).filter_map(|(&address, _)| self.object_around(address))
    }

    pub fn unmark_all(&mut self) {
        self.by_address.values_mut().for_each(|entry| entry.marked = false);
        self.doubtful = self.by_address.keys().copied().collect();
    }

    /// Ends a collection: every unmarked object is freed.
    pub fn recycle(&mut self) {
        for address in self.doubtful.drain(..) {
            if let std::collections::btree_map::Entry::Occupied(entry) = self.by_address.entry(address)
                && !entry.get().marked
            {
                self.bytes -= entry.remove().memory.range().len();
            }
        }
    }
}
