//! Memory for small objects: aligned chunks from the system, cut into [`Block`]s, and which of those to use next.

use rustc_hash::FxHashSet;

use super::block::{BLOCK_BYTES, BLOCKS_PER_CHUNK, Block, CHUNK_BYTES, Run, SLOT_SIZES};
use super::budget::Budget;
use super::object::Obj;
use super::pages::{self, Pages};

/// The first block of a chunk is its header.
const USABLE_BLOCKS: usize = BLOCKS_PER_CHUNK - 1;

pub struct Blocks {
    chunks: Vec<Pages>,
    chunk_addresses: FxHashSet<usize>,
    /// Those of the earliest chunks come last, so that the same few are used again and stay in the cache.
    empty: Vec<Block>,
    /// How many of the empty ones take up real memory.
    dirty_empty: usize,
    /// The fewest empty ones that there have been since idle ones were last released.
    idle: usize,
    /// For each size class, the blocks that have a fair number of free slots.
    partial: [Vec<Block>; SLOT_SIZES.len()],
    /// Where evacuated objects go. The program does not allocate in the blocks of these.
    survivor_runs: [Run; SLOT_SIZES.len()],
}

impl Default for Blocks {
    fn default() -> Self {
        Self {
            chunks: Vec::new(),
            chunk_addresses: FxHashSet::default(),
            empty: Vec::new(),
            dirty_empty: 0,
            idle: 0,
            partial: std::array::from_fn(|_| Vec::new()),
            survivor_runs: [Run::default(); SLOT_SIZES.len()],
        }
    }
}

impl Blocks {
    /// The memory of the blocks that hold anything.
    pub fn used_bytes(&self) -> usize {
        (self.chunks.len() * USABLE_BLOCKS - self.empty.len()) * BLOCK_BYTES
    }

    /// The memory of empty blocks that has not gone back to the system.
    pub fn spare_bytes(&self) -> usize {
        self.dirty_empty * BLOCK_BYTES
    }

    fn all(&self) -> impl DoubleEndedIterator<Item = Block> {
        self.chunks.iter().flat_map(blocks_of)
    }

    /// The zeroed run that follows the `exhausted` one, at most `max_bytes` long. `None` if it needs another chunk.
    pub fn next_run(&mut self, size_class: usize, exhausted: Run, max_bytes: usize) -> Option<Run> {
        let (block, run) = self.find_run(size_class, exhausted, max_bytes)?;
        block.update(|description| description.young_end = BLOCK_BYTES as u16);
        if block.description().is_dirty {
            // SAFETY: the run lies in the block and holds no live object.
            unsafe { std::ptr::write_bytes(run.next as *mut u8, 0, run.end - run.next) };
        }
        Some(run)
    }

    fn find_run(&mut self, size_class: usize, exhausted: Run, max_bytes: usize) -> Option<(Block, Run)> {
        if let Some(block) = block_of(exhausted)
            && let Some(run) = block.run_from(exhausted.end, max_bytes)
        {
            return Some((block, run));
        }
        let block = self.partial[size_class].pop().or_else(|| self.take_empty(size_class))?;
        Some((block, block.run_from(block.start(), max_bytes)?))
    }

    fn take_empty(&mut self, size_class: usize) -> Option<Block> {
        let block = self.empty.pop()?;
        self.idle = self.idle.min(self.empty.len());
        self.dirty_empty -= usize::from(block.description().is_dirty);
        block.update(|description| description.dedicate(size_class));
        Some(block)
    }

    /// Adds a chunk, if the system allows it. `other_bytes` is what the rest of the heap takes.
    pub fn grow(&mut self, budget: &mut Budget, other_bytes: usize) -> Option<()> {
        if !budget.system_allows(self.used_bytes() + other_bytes, CHUNK_BYTES) {
            return None;
        }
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

    /// A free slot for an evacuated object, which must be marked there. `None` if it needs another chunk.
    #[inline(always)]
    pub fn survivor_slot(&mut self, size_class: usize) -> Option<usize> {
        let size = SLOT_SIZES[size_class] as usize;
        self.survivor_runs[size_class].take(size).or_else(|| self.refill_survivor_run(size_class)?.take(size))
    }

    #[cold]
    fn refill_survivor_run(&mut self, size_class: usize) -> Option<&mut Run> {
        (_, self.survivor_runs[size_class]) = self.find_run(size_class, self.survivor_runs[size_class], BLOCK_BYTES)?;
        Some(&mut self.survivor_runs[size_class])
    }

    /// Records that nothing was allocated past `run.next`.
    pub fn abandon(&mut self, run: Run) {
        if let Some(block) = block_of(run) {
            block.update(|description| description.young_end = (run.next - block.start()) as u16);
        }
    }

    /// The object that `word` points at or into, if any. Every run must have been abandoned.
    pub fn object_around(&self, word: usize) -> Option<Obj> {
        if !self.chunk_addresses.contains(&(word & !(CHUNK_BYTES - 1))) {
            return None;
        }
        // SAFETY: the word is in one of our chunks.
        unsafe { Block::around(word) }.object_around(word)
    }

    pub fn old_objects(&self) -> impl Iterator<Item = Obj> {
        self.all().flat_map(Block::old_objects)
    }

    /// Has the backup trace evacuate the emptiest blocks, while they are at most `max_percent` full and hold at most
    /// `max_bytes` between them.
    pub fn choose_for_evacuation(&mut self, max_percent: usize, mut max_bytes: usize) {
        let old_bytes = |block: &Block| block.description().old_bytes();
        let is_sparse = |block: &Block| (1..=BLOCK_BYTES * max_percent / 100).contains(&old_bytes(block));
        let mut sparse: Vec<Block> = self.all().filter(is_sparse).collect();
        sparse.sort_by_key(old_bytes);
        for block in sparse {
            let Some(left) = max_bytes.checked_sub(old_bytes(&block)) else { break };
            max_bytes = left;
            block.update(|description| description.is_evacuating = true);
        }
    }

    /// Starts a backup trace. Until it ends, only the empty blocks are known to have free slots.
    pub fn unmark_all(&mut self) {
        self.all().for_each(Block::unmark_all);
        self.partial.iter_mut().for_each(Vec::clear);
        self.survivor_runs.fill(Run::default());
    }

    /// Overwrites the young and the evacuated objects that are now garbage.
    ///
    /// # Safety
    /// A collection is ending.
    pub unsafe fn poison(&mut self) {
        for block in self.all() {
            let description = block.description();
            let end = if description.is_evacuating { BLOCK_BYTES } else { description.young_end.into() };
            if end != 0 {
                // SAFETY: by the caller.
                unsafe { block.poison(end) };
            }
        }
    }

    /// Ends a collection: every unmarked slot becomes free. Allocating from short runs is slow and scatters what is
    /// made together, so such blocks wait to empty further unless `is_short_of_memory`.
    pub fn recycle(&mut self, is_short_of_memory: bool) {
        self.empty.clear();
        self.dirty_empty = 0;
        self.partial.iter_mut().for_each(Vec::clear);
        for run in &mut self.survivor_runs {
            if block_of(*run).is_some_and(|block| block.description().old_count == 0) {
                *run = Run::default();
            }
        }
        for block in self.chunks.iter().flat_map(blocks_of).rev() {
            block.update(|description| {
                description.is_dirty |= description.slot_size != 0;
                description.is_evacuating = false;
                description.young_end = 0;
            });
            let description = block.description();
            if description.old_count == 0 {
                block.update(|description| description.slot_size = 0);
                self.empty.push(block);
                self.dirty_empty += usize::from(description.is_dirty);
                continue;
            }
            let size_class = usize::from(description.size_class);
            let has_room = usize::from(description.old_count) * 4 <= description.capacity() * 3;
            let takes_survivors = || block_of(self.survivor_runs[size_class]) == Some(block);
            if has_room && !takes_survivors() && (is_short_of_memory || block.has_long_runs()) {
                self.partial[size_class].push(block);
            }
        }
    }

    /// Gives the system back as many empty blocks as have been idle since this was last called.
    pub fn release_idle(&mut self) {
        self.release(self.idle.min(self.empty.len()));
    }

    /// Gives the system back every empty block.
    pub fn release_spare(&mut self) {
        if self.dirty_empty != 0 {
            self.release(self.empty.len());
        }
    }

    /// Releases the `count` empty blocks that would be used last.
    fn release(&mut self, count: usize) {
        let is_dirty = |block: &&Block| block.description().is_dirty;
        for blocks in self.empty[..count].chunk_by(|a, b| a.chunk() == b.chunk()) {
            if blocks.len() == USABLE_BLOCKS {
                self.chunk_addresses.remove(&blocks[0].chunk());
                continue;
            }
            for adjacent in blocks.chunk_by(|above, below| above.start() == below.start() + BLOCK_BYTES) {
                let range = adjacent[adjacent.len() - 1].start()..adjacent[0].start() + BLOCK_BYTES;
                // SAFETY: the blocks are ours, and empty.
                if adjacent.iter().any(|block| is_dirty(&block)) && unsafe { pages::discard(range) } {
                    adjacent.iter().for_each(|block| block.update(|description| description.is_dirty = false));
                }
            }
        }
        self.empty.retain(|block| self.chunk_addresses.contains(&block.chunk()));
        self.chunks.retain(|chunk| self.chunk_addresses.contains(&chunk.start()));
        self.dirty_empty = self.empty.iter().filter(is_dirty).count();
        self.idle = self.empty.len();
    }
}

fn blocks_of(chunk: &Pages) -> impl DoubleEndedIterator<Item = Block> + use<> {
    let start = chunk.start();
    // SAFETY: the blocks are in the chunk, and `release` forgets them before it unmaps that.
    (1..BLOCKS_PER_CHUNK).map(move |index| unsafe { Block::around(start + index * BLOCK_BYTES) })
}

/// `None` for the run that a size class starts with.
fn block_of(run: Run) -> Option<Block> {
    // SAFETY: any other run lies in a block that is in use.
    (run.end != 0).then(|| unsafe { Block::around(run.end - 1) })
}
