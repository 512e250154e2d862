//! Memory for small objects: aligned chunks, cut into blocks that each hold slots of one size.
//!
//! A block's bitmap marks its *old* objects. Every other slot is free once a collection ends, so a young object that
//! dies costs nothing: allocation just bumps through the runs of unmarked slots again.

use rustc_hash::FxHashSet;

use super::object::Obj;
use super::pages::Pages;

const CHUNK_BYTES: usize = 2 << 20;
pub const BLOCK_BYTES: usize = 32 << 10;
const BLOCKS_PER_CHUNK: usize = CHUNK_BYTES / BLOCK_BYTES;
const GOOD_RUN_BYTES: usize = 256;
const BITMAP_WORDS: usize = BLOCK_BYTES / SLOT_SIZES[0] as usize / 64;

/// The larger ones are no multiples of 128, or a column of a matrix would fall into a few sets of the cache.
pub static SLOT_SIZES: [u32; 39] = [
    16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 144, 176, 216, 272, 328, 392, 456, 528, 648, 776,
    904, 1056, 1208, 1424, 1632, 1816, 2184, 2520, 2976, 3640, 4680, 5456, 6552, 8184,
];
pub const MAX_SMALL_BYTES: usize = SLOT_SIZES[SLOT_SIZES.len() - 1] as usize;

/// The size class for each size in words, rounded up.
pub static SIZE_CLASS_BY_WORDS: [u8; MAX_SMALL_BYTES / 8 + 1] = {
    let mut table = [0; MAX_SMALL_BYTES / 8 + 1];
    let (mut words, mut class) = (0, 0);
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

#[derive(Clone, Copy)]
struct Block {
    /// 0 while the block is empty.
    slot_size: u32,
    /// 2^32 / `slot_size`, rounded up: exact for dividing any offset in a block.
    reciprocal: u32,
    old_count: u16,
    /// Unmarked slots below this offset hold young objects.
    young_end: u16,
    /// Whether it has ever been written, and so needs zeroing.
    dirty: bool,
}

impl Block {
    #[inline(always)]
    fn slot_of(&self, offset: usize) -> usize {
        (offset * self.reciprocal as usize) >> 32
    }

    fn capacity(&self) -> usize {
        self.slot_of(BLOCK_BYTES)
    }
}

/// Takes the place of a chunk's first block. All zeros is an empty chunk.
#[repr(C)]
struct ChunkHeader {
    blocks: [Block; BLOCKS_PER_CHUNK],
    bitmaps: [[u64; BITMAP_WORDS]; BLOCKS_PER_CHUNK],
}

const _: () = assert!(size_of::<ChunkHeader>() <= BLOCK_BYTES);

/// The address of a block.
#[derive(Clone, Copy)]
struct BlockAddress(usize);

impl BlockAddress {
    #[inline(always)]
    fn around(address: usize) -> Self {
        Self(address & !(BLOCK_BYTES - 1))
    }

    /// # Safety
    /// The block is in a chunk, and no other reference to its description is in use.
    #[inline(always)]
    unsafe fn describe<'s>(self) -> (&'s mut Block, &'s mut [u64; BITMAP_WORDS]) {
        let header = (self.0 & !(CHUNK_BYTES - 1)) as *mut ChunkHeader;
        let index = self.0 % CHUNK_BYTES / BLOCK_BYTES;
        // SAFETY: by the caller.
        unsafe { (&mut (*header).blocks[index], &mut (*header).bitmaps[index]) }
    }
}

/// Zeroed free slots of one size, from `next` up to `end`. Compiled code bumps `next` itself.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Run {
    pub next: usize,
    pub end: usize,
}

pub struct Blocks {
    chunks: Vec<Pages>,
    chunk_addresses: FxHashSet<usize>,
    empty: Vec<BlockAddress>,
    /// For each size class, the blocks that have a fair number of free slots.
    partial: [Vec<BlockAddress>; SLOT_SIZES.len()],
}

impl Default for Blocks {
    fn default() -> Self {
        let partial = std::array::from_fn(|_| Vec::new());
        Self { chunks: Vec::new(), chunk_addresses: FxHashSet::default(), empty: Vec::new(), partial }
    }
}

impl Blocks {
    /// The memory of the blocks that hold anything.
    pub fn used_bytes(&self) -> usize {
        (self.chunks.len() * (BLOCKS_PER_CHUNK - 1) - self.empty.len()) * BLOCK_BYTES
    }

    /// The run that follows the `exhausted` one, at most `max_bytes` long. `None` if the system has no more memory.
    pub fn next_run(&mut self, size_class: usize, exhausted: Run, max_bytes: usize) -> Option<Run> {
        if !exhausted.end.is_multiple_of(BLOCK_BYTES)
            && let Some(run) = Self::run_from(exhausted.end, max_bytes)
        {
            return Some(run);
        }
        let address = match self.partial[size_class].pop() {
            Some(address) => address,
            None => self.take_empty(SLOT_SIZES[size_class])?,
        };
        // SAFETY: the block came from one of our lists.
        unsafe { address.describe() }.0.young_end = BLOCK_BYTES as u16;
        Self::run_from(address.0, max_bytes)
    }

    /// The first run at or after `start` in its block.
    fn run_from(start: usize, max_bytes: usize) -> Option<Run> {
        let address = BlockAddress::around(start);
        // SAFETY: `start` is in a block that is being allocated from.
        let (block, bitmap) = unsafe { address.describe() };
        let (size, capacity) = (block.slot_size as usize, block.capacity());
        let first = next_with(false, bitmap, block.slot_of(start - address.0));
        if first >= capacity {
            return None;
        }
        let past = next_with(true, bitmap, first).min(capacity).min(first + block.slot_of(max_bytes).max(1));
        let run = Run { next: address.0 + first * size, end: address.0 + past * size };
        if block.dirty {
            // SAFETY: the run lies in the block and holds no live object.
            unsafe { std::ptr::write_bytes(run.next as *mut u8, 0, run.end - run.next) };
        }
        Some(run)
    }

    fn take_empty(&mut self, slot_size: u32) -> Option<BlockAddress> {
        if self.empty.is_empty() {
            self.add_chunk()?;
        }
        let address = self.empty.pop()?;
        // SAFETY: the block came from one of our lists.
        let (block, _) = unsafe { address.describe() };
        block.slot_size = slot_size;
        block.reciprocal = (1_u64 << 32).div_ceil(slot_size.into()) as u32;
        Some(address)
    }

    fn add_chunk(&mut self) -> Option<()> {
        let chunk = Pages::aligned(CHUNK_BYTES, CHUNK_BYTES)?;
        // A short program touches a few pages of one chunk; a huge page would cost it more than all of those.
        if !self.chunks.is_empty() {
            chunk.prefer_huge();
        }
        self.empty.extend(blocks_of(&chunk).rev());
        self.chunk_addresses.insert(chunk.start());
        self.chunks.push(chunk);
        Some(())
    }

    /// Records that nothing was allocated past `run.next`.
    pub fn abandon(&mut self, run: Run) {
        if run.end != 0 {
            let address = BlockAddress::around(run.end - 1);
            // SAFETY: a run lies in one of our blocks.
            unsafe { address.describe() }.0.young_end = (run.next - address.0) as u16;
        }
    }

    /// The object that `word` points at or into, if any. Every run must have been abandoned.
    pub fn object_around(&self, word: usize) -> Option<Obj> {
        if !self.chunk_addresses.contains(&(word & !(CHUNK_BYTES - 1))) {
            return None;
        }
        let address = BlockAddress::around(word);
        // SAFETY: the word is in one of our chunks.
        let (block, bitmap) = unsafe { address.describe() };
        let slot = block.slot_of(word - address.0);
        let start = slot * block.slot_size as usize;
        let exists = block.slot_size != 0
            && slot < block.capacity()
            && (bitmap[slot / 64] >> (slot % 64) & 1 == 1 || start < block.young_end.into());
        exists.then(|| {
            // SAFETY: the slot holds an old object, or one allocated since the last collection.
            unsafe { Obj::from_address(address.0 + start) }
        })
    }

    /// Marks a small object as old. Gives its size, or `None` if it was marked already.
    #[inline(always)]
    pub fn mark(&mut self, object: Obj) -> Option<usize> {
        let (block, word, bit) = self.bit_of(object);
        if *word & bit != 0 {
            return None;
        }
        *word |= bit;
        block.old_count += 1;
        Some(block.slot_size as usize)
    }

    /// Frees a small old object, and gives its size.
    #[inline(always)]
    pub fn unmark(&mut self, object: Obj) -> usize {
        let (block, word, bit) = self.bit_of(object);
        debug_assert!(*word & bit != 0, "an object is freed twice");
        *word &= !bit;
        block.old_count -= 1;
        block.slot_size as usize
    }

    #[inline(always)]
    fn bit_of(&mut self, object: Obj) -> (&mut Block, &mut u64, u64) {
        let address = BlockAddress::around(object.address());
        // SAFETY: a small object is in one of our blocks.
        let (block, bitmap) = unsafe { address.describe() };
        let slot = block.slot_of(object.address() - address.0);
        (block, &mut bitmap[slot / 64 % BITMAP_WORDS], 1 << (slot % 64))
    }

    pub fn old_objects(&self) -> impl Iterator<Item = Obj> {
        self.chunks.iter().flat_map(blocks_of).flat_map(|address| {
            // SAFETY: the block is in one of our chunks.
            let (&mut block, &mut bitmap) = unsafe { address.describe() };
            let marked =
                (0..block.capacity()).filter(move |slot| bitmap[slot / 64 % BITMAP_WORDS] >> (slot % 64) & 1 == 1);
            // SAFETY: a marked slot holds an old object.
            marked.map(move |slot| unsafe { Obj::from_address(address.0 + slot * block.slot_size as usize) })
        })
    }

    pub fn unmark_all(&mut self) {
        for address in self.chunks.iter().flat_map(blocks_of) {
            // SAFETY: the block is in one of our chunks.
            let (block, bitmap) = unsafe { address.describe() };
            block.old_count = 0;
            bitmap.fill(0);
        }
    }

    /// Ends a collection: every unmarked slot becomes free. Allocating from short runs is slow and scatters what is
    /// made together, so such blocks wait to empty further unless `is_short_of_memory`.
    pub fn recycle(&mut self, is_short_of_memory: bool) {
        self.empty.clear();
        self.partial.iter_mut().for_each(Vec::clear);
        // In reverse, so that low addresses are used first and stay in the cache.
        for address in self.chunks.iter().flat_map(blocks_of).rev() {
            // SAFETY: the block is in one of our chunks.
            let (block, bitmap) = unsafe { address.describe() };
            block.dirty |= block.slot_size != 0;
            block.young_end = 0;
            if block.old_count == 0 {
                block.slot_size = 0;
                self.empty.push(address);
                continue;
            }
            let free = block.capacity() - usize::from(block.old_count);
            let has_long_runs = || free * block.slot_size as usize >= count_runs(bitmap) * GOOD_RUN_BYTES;
            if free * 4 >= block.capacity() && (is_short_of_memory || has_long_runs()) {
                self.partial[usize::from(SIZE_CLASS_BY_WORDS[block.slot_size as usize / 8])].push(address);
            }
        }
    }
}

fn blocks_of(chunk: &Pages) -> impl DoubleEndedIterator<Item = BlockAddress> + use<> {
    let start = chunk.start();
    (1..BLOCKS_PER_CHUNK).map(move |index| BlockAddress(start + index * BLOCK_BYTES))
}

/// About how many runs of unmarked slots there are.
fn count_runs(bitmap: &[u64; BITMAP_WORDS]) -> usize {
    bitmap.iter().map(|word| (word & !(word << 1)).count_ones() as usize).sum()
}

/// The first slot from `start` on whose bit is `wanted`, or the number of bits.
fn next_with(wanted: bool, bitmap: &[u64; BITMAP_WORDS], start: usize) -> usize {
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
