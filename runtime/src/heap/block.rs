//! One block: slots of one size, and a bitmap that marks the *old* objects among them.
//!
//! Every other slot is free once a collection ends, so a young object that dies costs nothing: allocation just bumps
//! through the runs of unmarked slots again.

use super::object::Obj;

pub const CHUNK_BYTES: usize = 2 << 20;
pub const BLOCK_BYTES: usize = 32 << 10;
pub const BLOCKS_PER_CHUNK: usize = CHUNK_BYTES / BLOCK_BYTES;
const BITMAP_WORDS: usize = BLOCK_BYTES / SLOT_SIZES[0] as usize / 64;
const GOOD_RUN_BYTES: usize = 256;
/// As a pointer it is no valid address, and as a class it is no valid number.
const POISON: u8 = 0xD8;

/// The larger ones are no multiples of 128, or a column of a matrix would fall into a few sets of the cache.
pub static SLOT_SIZES: [u32; 39] = [
    16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 144, 176, 216, 272, 328, 392, 456, 528, 648, 776,
    904, 1056, 1208, 1424, 1632, 1816, 2184, 2520, 2976, 3640, 4680, 5456, 6552, 8184,
];
pub const MAX_SMALL_BYTES: usize = SLOT_SIZES[SLOT_SIZES.len() - 1] as usize;

/// The size class for each size in words, rounded up.
pub static SIZE_CLASS_BY_WORDS: [u8; MAX_SMALL_BYTES / 8 + 1] = {
    let mut table = [0; MAX_SMALL_BYTES / 8 + 1];
    let mut words = 0;
    let mut class = 0;
    while words < table.len() {
        if words * 8 > SLOT_SIZES[class] as usize {
            class += 1;
        }
        table[words] = class as u8;
        words += 1;
    }
    table
};

/// The index of the smallest slot size that holds `bytes`, if there is one.
#[inline(always)]
pub fn size_class(bytes: usize) -> Option<usize> {
    SIZE_CLASS_BY_WORDS.get(bytes.div_ceil(8)).map(|&class| class.into())
}

/// Free slots of one size, from `next` up to `end`. Compiled code bumps `next` itself.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Run {
    pub next: usize,
    pub end: usize,
}

impl Run {
    #[inline(always)]
    pub(super) fn take(&mut self, slot_size: usize) -> Option<usize> {
        if self.next == self.end {
            return None;
        }
        let address = self.next;
        self.next += slot_size;
        Some(address)
    }
}

#[derive(Clone, Copy)]
pub struct Description {
    /// 2^32 / `slot_size`, rounded up: exact for dividing any offset in a block.
    reciprocal: u32,
    /// 0 while the block is empty.
    pub slot_size: u16,
    pub old_count: u16,
    /// Unmarked slots below this offset hold young objects.
    pub young_end: u16,
    pub size_class: u8,
    /// Whether it has been written since the system gave it, and so needs zeroing.
    pub is_dirty: bool,
    /// The backup trace that is under way moves its objects out.
    pub is_evacuating: bool,
}

impl Description {
    pub fn dedicate(&mut self, size_class: usize) {
        self.size_class = size_class as u8;
        self.slot_size = SLOT_SIZES[size_class] as u16;
        self.reciprocal = (1_u64 << 32).div_ceil(self.slot_size.into()) as u32;
    }

    #[inline(always)]
    fn slot_of(&self, offset: usize) -> usize {
        (offset * self.reciprocal as usize) >> 32
    }

    pub fn capacity(&self) -> usize {
        self.slot_of(BLOCK_BYTES)
    }

    pub fn old_bytes(&self) -> usize {
        usize::from(self.old_count) * usize::from(self.slot_size)
    }
}

type Bitmap = [u64; BITMAP_WORDS];

/// Takes the place of a chunk's first block. All zeros is an empty chunk.
#[repr(C)]
struct ChunkHeader {
    descriptions: [Description; BLOCKS_PER_CHUNK],
    bitmaps: [Bitmap; BLOCKS_PER_CHUNK],
}

const _: () = assert!(size_of::<ChunkHeader>() <= BLOCK_BYTES);

/// The address of a block in a chunk that is mapped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Block(usize);

impl Block {
    /// # Safety
    /// `address` is in a chunk, which stays mapped while the block is in use.
    #[inline(always)]
    pub unsafe fn around(address: usize) -> Self {
        Self(address & !(BLOCK_BYTES - 1))
    }

    pub fn start(self) -> usize {
        self.0
    }

    #[inline(always)]
    pub fn chunk(self) -> usize {
        self.0 & !(CHUNK_BYTES - 1)
    }

    #[inline(always)]
    fn with<T>(self, action: impl FnOnce(&mut Description, &mut Bitmap) -> T) -> T {
        let header = self.chunk() as *mut ChunkHeader;
        let index = self.0 % CHUNK_BYTES / BLOCK_BYTES;
        // SAFETY: the chunk is mapped, and no action looks at its own block in another way.
        unsafe { action(&mut (*header).descriptions[index], &mut (*header).bitmaps[index]) }
    }

    #[inline(always)]
    pub fn description(self) -> Description {
        self.with(|description, _| *description)
    }

    pub fn update(self, change: impl FnOnce(&mut Description)) {
        self.with(|description, _| change(description));
    }

    /// The first run of unmarked slots at or after `start`, at most `max_bytes` long.
    pub fn run_from(self, start: usize, max_bytes: usize) -> Option<Run> {
        self.with(|description, bitmap| {
            let capacity = description.capacity();
            let first = next_with(false, bitmap, description.slot_of(start - self.0));
            if first >= capacity {
                return None;
            }
            let longest = description.slot_of(max_bytes).max(1);
            let past = next_with(true, bitmap, first).min(capacity).min(first + longest);
            let size = usize::from(description.slot_size);
            Some(Run { next: self.0 + first * size, end: self.0 + past * size })
        })
    }

    /// Whether its free slots are in runs that are long on average.
    pub fn has_long_runs(self) -> bool {
        self.with(|description, bitmap| {
            let runs: u32 = bitmap.iter().map(|word| (word & !(word << 1)).count_ones()).sum();
            let free = description.capacity() - usize::from(description.old_count);
            free * usize::from(description.slot_size) >= runs as usize * GOOD_RUN_BYTES
        })
    }

    /// The object that `word` points at or into, if any. `young_end` must be up to date.
    pub fn object_around(self, word: usize) -> Option<Obj> {
        self.with(|description, bitmap| {
            let slot = description.slot_of(word - self.0);
            let start = slot * usize::from(description.slot_size);
            let exists = description.slot_size != 0
                && slot < description.capacity()
                && (is_set(bitmap, slot) || start < description.young_end.into());
            // SAFETY: the slot holds an old object, or one allocated since the last collection.
            exists.then(|| unsafe { Obj::from_address(self.0 + start) })
        })
    }

    /// Marks one of its objects as old, and gives its size.
    #[inline(always)]
    pub fn mark(self, object: Obj) -> usize {
        self.with(|description, bitmap| {
            let slot = description.slot_of(object.address() - self.0);
            debug_assert!(!is_set(bitmap, slot), "an object is marked twice");
            bitmap[slot / 64 % BITMAP_WORDS] |= 1 << (slot % 64);
            description.old_count += 1;
            description.slot_size.into()
        })
    }

    /// Frees one of its old objects, and gives its size.
    #[inline(always)]
    pub fn unmark(self, object: Obj) -> usize {
        self.with(|description, bitmap| {
            let slot = description.slot_of(object.address() - self.0);
            debug_assert!(is_set(bitmap, slot), "an object is freed twice");
            bitmap[slot / 64 % BITMAP_WORDS] &= !(1 << (slot % 64));
            description.old_count -= 1;
            description.slot_size.into()
        })
    }

    pub fn unmark_all(self) {
        self.with(|description, bitmap| {
            if std::mem::take(&mut description.old_count) != 0 {
                bitmap.fill(0);
            }
        });
    }

    pub fn old_objects(self) -> impl Iterator<Item = Obj> {
        let (description, bitmap) = self.with(|description, bitmap| (*description, *bitmap));
        let marked = (0..description.capacity()).filter(move |&slot| is_set(&bitmap, slot));
        // SAFETY: a marked slot holds an old object.
        marked.map(move |slot| unsafe { Obj::from_address(self.0 + slot * usize::from(description.slot_size)) })
    }

    /// Overwrites the unmarked slots below `end`, so that a stale pointer to one fails at once.
    ///
    /// # Safety
    /// A collection is ending, so they are all free.
    pub unsafe fn poison(self, end: usize) {
        let mut start = self.0;
        while let Some(run) = self.run_from(start, BLOCK_BYTES).filter(|run| run.next < self.0 + end) {
            // SAFETY: by the caller.
            unsafe { std::ptr::write_bytes(run.next as *mut u8, POISON, run.end.min(self.0 + end) - run.next) };
            start = run.end;
        }
    }
}

#[inline(always)]
fn is_set(bitmap: &Bitmap, slot: usize) -> bool {
    bitmap[slot / 64 % BITMAP_WORDS] >> (slot % 64) & 1 == 1
}

/// The first slot from `start` on whose bit is `wanted`, or the number of bits.
fn next_with(wanted: bool, bitmap: &Bitmap, start: usize) -> usize {
    let mut mask = u64::MAX << (start % 64);
    for (index, &word) in bitmap.iter().enumerate().skip(start / 64) {
        let candidates = (if wanted { word } else { !word }) & mask;
        if candidates != 0 {
            return index * 64 + candidates.trailing_zeros() as usize;
        }
        mask = u64::MAX;
    }
    BITMAP_WORDS * 64
}
