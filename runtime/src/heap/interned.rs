//! The one string that stands for each text. The table keeps none of them alive.

use std::cell::Cell;
use std::hash::{Hash, Hasher};

use rustc_hash::FxHashSet;

use super::state::WEAKLY_HELD;
use super::{Epoch, Heap, Str};
use crate::{Fault, memory};

/// Compares by text, which stays the same when the string moves.
struct Entry(Cell<Str>);

impl Entry {
    /// Follows the string if it has moved, and gives whether it is alive.
    fn follow(&self, epoch: Epoch) -> bool {
        let survivor = epoch.survivor(self.0.get().into());
        survivor.inspect(|&object| self.0.set(Str(object))).is_some()
    }
}

impl Hash for Entry {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.get().units().hash(hasher);
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.0.get().units() == other.0.get().units()
    }
}

impl Eq for Entry {}

#[derive(Default)]
pub(super) struct InternedStrings {
    /// Those interned since the last collection, which are all that most collections need look at.
    recent: FxHashSet<Entry>,
    earlier: FxHashSet<Entry>,
}

impl InternedStrings {
    pub fn len(&self) -> usize {
        self.earlier.len()
    }

    /// Forgets the dead. The earlier ones are known to be where they were unless `is_thorough`.
    pub fn sweep(&mut self, epoch: Epoch, is_thorough: bool) {
        if is_thorough {
            self.earlier.retain(|entry| entry.follow(epoch));
            self.earlier.shrink_to(self.earlier.len() * 4 + self.recent.len());
        }
        if !self.recent.is_empty() {
            self.earlier.extend(self.recent.drain().filter(|entry| entry.follow(epoch)));
        }
    }
}

#[allow(clippy::mutable_key_type, reason = "an entry is hashed by its text alone")]
fn reserve(set: &mut FxHashSet<Entry>, more: usize) -> Result<(), Fault> {
    if set.capacity() - set.len() < more {
        // A table that has just grown is under half full.
        memory::ensure(3 * (set.len() + more) * size_of::<Entry>())?;
        set.try_reserve(more).map_err(|_| Fault::out_of_memory())?;
    }
    Ok(())
}

impl Heap {
    /// The interned string with this text, which is `text` itself if there was none.
    pub fn intern(&mut self, text: Str) -> Result<Str, Fault> {
        let entry = Entry(Cell::new(text));
        if let Some(known) = self.interned.earlier.get(&entry).or_else(|| self.interned.recent.get(&entry)) {
            return Ok(known.0.get());
        }
        // A collection cannot fail, so the room that it will need is made now.
        reserve(&mut self.interned.earlier, self.interned.recent.len() + 1)?;
        reserve(&mut self.interned.recent, 1)?;
        text.0.set_flag(WEAKLY_HELD);
        self.interned.recent.insert(entry);
        Ok(text)
    }
}
