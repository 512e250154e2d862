//! Weak references. Each is an entry of a table, which lasts as long as the object that holds its number.

use std::collections::VecDeque;

use super::state::WEAKLY_HELD;
use super::{Any, Array, Epoch, Heap, Obj, Value};
use crate::{Fault, memory};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Silent,
    /// When the referent dies, the holder joins the cleared ones.
    Notifying,
    /// The holder is an array, whose elements are dropped when memory runs out.
    Soft,
}

#[derive(Clone, Copy)]
struct Entry {
    holder: Obj,
    referent: Option<Obj>,
    kind: Kind,
}

#[derive(Default)]
pub(super) struct References {
    entries: Vec<Option<Entry>>,
    vacant: Vec<u32>,
    /// Those made since the last collection, which are all that most collections need look at.
    recent: Vec<u32>,
    /// The holders that are still to be told that their referents have died. These are roots.
    pub cleared: VecDeque<Obj>,
}

impl References {
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    fn add(&mut self, entry: Entry) -> Result<u32, Fault> {
        memory::reserve(&mut self.entries, usize::from(self.vacant.is_empty()))?;
        let number = self.vacant.pop().unwrap_or_else(|| {
            self.entries.push(None);
            self.entries.len() as u32 - 1
        });
        entry.holder.set_flag(WEAKLY_HELD);
        entry.referent.inspect(|referent| referent.set_flag(WEAKLY_HELD));
        self.entries[number as usize] = Some(entry);
        self.recent.push(number);
        Ok(number)
    }

    fn entry(&mut self, holder: Obj, number: u32) -> Option<&mut Entry> {
        self.entries.get_mut(number as usize)?.as_mut().filter(|entry| entry.holder == holder)
    }

    /// Forgets the dead. The objects of the earlier entries are known to be where they were unless `is_thorough`.
    pub fn sweep(&mut self, epoch: Epoch, is_thorough: bool) {
        let recent = std::mem::take(&mut self.recent);
        if is_thorough {
            (0..self.entries.len() as u32).for_each(|number| self.sweep_entry(number, epoch));
        } else {
            recent.into_iter().for_each(|number| self.sweep_entry(number, epoch));
        }
    }

    fn sweep_entry(&mut self, number: u32, epoch: Epoch) {
        let place = &mut self.entries[number as usize];
        let Some(entry) = place else { return };
        let Some(holder) = epoch.survivor(entry.holder) else {
            *place = None;
            return self.vacant.push(number);
        };
        entry.holder = holder;
        let Some(referent) = entry.referent else { return };
        entry.referent = epoch.survivor(referent);
        if entry.referent.is_none() && entry.kind == Kind::Notifying {
            self.cleared.push_back(holder);
        }
    }
}

impl Heap {
    /// Gives `holder` a reference that does not keep `referent` alive, and gives its number. If it `notifies`, then
    /// [`next_cleared`](Self::next_cleared) gives the holder after the referent has died.
    pub fn new_weak_reference(&mut self, holder: Obj, referent: Option<Obj>, notifies: bool) -> Result<u32, Fault> {
        self.references.add(Entry { holder, referent, kind: if notifies { Kind::Notifying } else { Kind::Silent } })
    }

    /// `None` once the reference is cleared, and for a number that is not the holder's.
    pub fn referent(&mut self, holder: Obj, number: u32) -> Option<Obj> {
        self.references.entry(holder, number)?.referent
    }

    pub fn clear_reference(&mut self, holder: Obj, number: u32) {
        if let Some(entry) = self.references.entry(holder, number) {
            entry.referent = None;
        }
    }

    pub fn next_cleared(&mut self) -> Option<Obj> {
        self.references.cleared.pop_front()
    }

    /// Has the array's elements set to null whenever memory would otherwise run out.
    pub fn soften(&mut self, array: Array<Option<Obj>>) -> Result<(), Fault> {
        self.references.add(Entry { holder: array.into(), referent: None, kind: Kind::Soft }).map(drop)
    }

    /// Empties the soft arrays, and gives whether they held anything.
    pub(super) fn drop_soft_elements(&mut self) -> bool {
        let mut held_any = false;
        for number in 0..self.references.len() {
            let Some(Entry { holder, kind: Kind::Soft, .. }) = self.references.entries[number] else { continue };
            let null = Value::Any(Any::NULL);
            for index in 0..holder.length() {
                held_any |= self.element(holder, index) != Ok(null) && self.set_element(holder, index, null).is_ok();
            }
        }
        held_any
    }
}
