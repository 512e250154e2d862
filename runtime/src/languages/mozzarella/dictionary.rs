//! Dictionaries: hash tables that keep their entries in the order of insertion. Keys are hashed by content.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{Datum, ErrorName, Values};
use crate::{Any, Array, ClassId, Fault, Natives, Obj, Runtime, Type, Value};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.dictionary", literal);
    natives.add("mozzarella.keys", |rt: &mut Runtime, dict: Any| list(rt, "`keys`", dict, |entry| entry.key));
    natives.add("mozzarella.values", |rt: &mut Runtime, dict: Any| list(rt, "`values`", dict, |entry| entry.value));
    natives.add("mozzarella.has", has);
    natives.add("mozzarella.get", get);
    natives.add("mozzarella.remove", remove);
    natives.add("mozzarella.loop_items", loop_items);
}

/// A `Dict`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dictionary(pub Obj);

impl Dictionary {
    pub const CLASS: &str = "mozzarella.Dict";
    /// `entries` has a hash, a key and a value for each of `used` entries; a removed one has a null key.
    /// `table` is probed linearly, is at most half full, and holds 0 or one more than an entry's number.
    pub const FIELDS: [(&str, Type); 4] = [
        ("entries", Type::Ref(ClassId::ANY_ARRAY)),
        ("table", Type::Ref(ClassId::I32_ARRAY)),
        ("used", Type::I32),
        ("count", Type::I32),
    ];
    const ENTRIES: usize = 0;
    const TABLE: usize = 1;
    const USED: usize = 2;
    const COUNT: usize = 3;
}

// The elements of an entry.
const HASH: usize = 0;
const KEY: usize = 1;
const VALUE: usize = 2;
const ENTRY_WIDTH: usize = 3;

const MIN_CAPACITY: usize = 4;

#[derive(Clone, Copy)]
pub struct Entry {
    pub key: Any,
    pub value: Any,
}

/// Where the search for a key ends.
enum Probe {
    Found { entry: usize },
    Vacant { slot: usize },
}

impl Values<'_> {
    pub(super) fn new_dictionary(&mut self) -> Result<Dictionary, Fault> {
        self.instantiate(self.classes.dictionary).map(Dictionary)
    }

    pub(super) fn entry_count(&self, dictionary: Dictionary) -> usize {
        self.number(dictionary.0, Dictionary::COUNT) as usize
    }

    pub(super) fn entries(&self, dictionary: Dictionary) -> impl Iterator<Item = Entry> {
        let mut position = 0;
        std::iter::from_fn(move || self.next_entry(dictionary, &mut position))
    }

    /// Moves `position`, which starts at 0, past the entry that it gives.
    pub(super) fn next_entry(&self, dictionary: Dictionary, position: &mut usize) -> Option<Entry> {
        loop {
            let &[_, key, value] = self.records(dictionary).get(*position)?;
            *position += 1;
            if !key.is_null() {
                return Some(Entry { key, value });
            }
        }
    }

    pub(super) fn look_up(&self, dictionary: Dictionary, key: Any) -> Result<Option<Any>, Fault> {
        Ok(match self.probe(dictionary, key, self.hash(key)?) {
            Probe::Found { entry } => Some(self.records(dictionary)[entry][VALUE]),
            Probe::Vacant { .. } => None,
        })
    }

    pub(super) fn insert(&mut self, dictionary: Dictionary, key: Any, value: Any) -> Result<(), Fault> {
        let hash = self.hash(key)?;
        let slot = match self.probe(dictionary, key, hash) {
            Probe::Found { entry } => return self.set_part(dictionary, entry, VALUE, value),
            Probe::Vacant { slot } => slot,
        };
        let entry = self.records(dictionary).len();
        if 2 * entry >= self.table(dictionary).len() {
            self.rebuild(dictionary)?;
            return self.insert(dictionary, key, value);
        }
        self.set_part(dictionary, entry, HASH, Any::wrapping(hash.into()))?;
        self.set_part(dictionary, entry, KEY, key)?;
        self.set_part(dictionary, entry, VALUE, value)?;
        let table: Array<i32> = self.array(dictionary.0, Dictionary::TABLE)?;
        self.heap.slice_mut(table)[slot] = entry as i32 + 1;
        self.set_number(dictionary.0, Dictionary::USED, entry as u32 + 1)?;
        self.set_number(dictionary.0, Dictionary::COUNT, self.entry_count(dictionary) as u32 + 1)
    }

    /// `items` has a key and then its value for each entry.
    pub(super) fn insert_all(&mut self, dictionary: Dictionary, items: Array<Any>) -> Result<(), Fault> {
        for index in 0..items.len() / 2 {
            let [key, value] = self.heap.slice(items).as_chunks().0[index];
            self.insert(dictionary, key, value)?;
        }
        Ok(())
    }

    fn remove(&mut self, dictionary: Dictionary, key: Any) -> Result<Option<Any>, Fault> {
        let Probe::Found { entry } = self.probe(dictionary, key, self.hash(key)?) else { return Ok(None) };
        let value = self.records(dictionary)[entry][VALUE];
        self.set_part(dictionary, entry, KEY, Any::NULL)?;
        self.set_part(dictionary, entry, VALUE, Any::NULL)?;
        let count = self.entry_count(dictionary).saturating_sub(1);
        self.set_number(dictionary.0, Dictionary::COUNT, count as u32)?;
        // Listing the entries must not take longer than there are any.
        if self.records(dictionary).len() > 4 * (count + MIN_CAPACITY) {
            self.rebuild(dictionary)?;
        }
        Ok(Some(value))
    }

    pub(super) fn check_key(&self, key: Any) -> Result<(), Fault> {
        if let Datum::Str(_) | Datum::Int(_) | Datum::Bool(_) | Datum::None = self.datum(key) {
            return Ok(());
        }
        let problem = format!("a key must be an Int, a Str, a Bool or none, but got {}", self.type_name(key));
        Err(ErrorName::Type.fault(format_args!("{problem}\nhelp: `~` turns any value into a Str")))
    }

    /// Fails for what cannot be a key.
    fn hash(&self, key: Any) -> Result<u32, Fault> {
        let hash = match self.datum(key) {
            Datum::Str(text) => FxBuildHasher.hash_one(self.units(&text)),
            _ if let Some(big) = key.as_big() => FxBuildHasher.hash_one(big.digits()),
            // What passes is no pointer.
            _ => self.check_key(key).map(|()| key.bits())?,
        };
        // Folding a wide product makes every bit count, and linear probing needs that.
        let product = u128::from(hash) * 0x9E37_79B9_7F4A_7C15;
        let folded = (product >> 64) as u64 ^ product as u64;
        Ok((folded ^ folded >> 32) as u32)
    }

    fn probe(&self, dictionary: Dictionary, key: Any, hash: u32) -> Probe {
        let table = self.table(dictionary);
        let records = self.records(dictionary);
        // Using a removed entry's slot again keeps a key that comes and goes from lengthening its own search.
        let mut reusable = None;
        for slot in probe_sequence(hash, table.len()) {
            let entry = (table[slot] as usize).wrapping_sub(1);
            let Some(record) = records.get(entry) else { return Probe::Vacant { slot: reusable.unwrap_or(slot) } };
            if record[KEY].is_null() {
                reusable = reusable.or(Some(slot));
            } else if record[HASH] == Any::wrapping(hash.into()) && self.is_same_scalar(record[KEY], key) {
                return Probe::Found { entry };
            }
        }
        Probe::Vacant { slot: 0 }
    }

    /// Drops the removed entries, and leaves room for at least half as many again as remain.
    fn rebuild(&mut self, dictionary: Dictionary) -> Result<(), Fault> {
        let mut live: Vec<[Any; ENTRY_WIDTH]> = crate::memory::with_capacity(self.entry_count(dictionary))?;
        live.extend(self.records(dictionary).iter().filter(|record| !record[KEY].is_null()));
        let capacity = (live.len() + live.len() / 2 + 1).next_power_of_two().max(MIN_CAPACITY);
        let entries = self.heap.new_zeroed_array::<Any>(capacity * ENTRY_WIDTH)?;
        let table = self.heap.new_zeroed_array::<i32>(2 * capacity)?;
        for (index, &part) in live.as_flattened().iter().enumerate() {
            self.heap.set_element(entries.into(), index, part.into())?;
        }
        let slots = self.heap.slice_mut(table);
        for (number, record) in (1..).zip(&live) {
            let hash = record[HASH].as_small().unwrap_or(0) as u32;
            if let Some(slot) = probe_sequence(hash, slots.len()).find(|&slot| slots[slot] == 0) {
                slots[slot] = number;
            }
        }
        self.heap.set_field(dictionary.0, Dictionary::ENTRIES, Value::Any(entries.into()))?;
        self.heap.set_field(dictionary.0, Dictionary::TABLE, Value::Any(table.into()))?;
        self.set_number(dictionary.0, Dictionary::USED, live.len() as u32)
    }

    /// The entries that have been used, the removed ones too.
    fn records(&self, dictionary: Dictionary) -> &[[Any; ENTRY_WIDTH]] {
        let (records, _) = self.slots(dictionary.0, Dictionary::ENTRIES).as_chunks();
        records.get(..self.number(dictionary.0, Dictionary::USED) as usize).unwrap_or(records)
    }

    fn table(&self, dictionary: Dictionary) -> &[i32] {
        self.slots(dictionary.0, Dictionary::TABLE)
    }

    fn set_part(&mut self, dictionary: Dictionary, entry: usize, part: usize, value: Any) -> Result<(), Fault> {
        let entries: Array<Any> = self.array(dictionary.0, Dictionary::ENTRIES)?;
        self.heap.set_element(entries.into(), entry * ENTRY_WIDTH + part, value.into())
    }

    fn dictionary(&self, user: &str, value: Any) -> Result<Dictionary, Fault> {
        match self.datum(value) {
            Datum::Dictionary(dictionary) => Ok(dictionary),
            _ => Err(self.type_error(user, "a Dict", &[value])),
        }
    }
}

/// Every slot of a table whose size is a power of two, from the hash's own on.
fn probe_sequence(hash: u32, slots: usize) -> impl Iterator<Item = usize> {
    (0..slots).map(move |step| (hash as usize + step) & (slots - 1))
}

fn literal(rt: &mut Runtime, items: Array<Any>) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let dictionary = values.new_dictionary()?;
    values.insert_all(dictionary, items)?;
    Ok(dictionary.0.into())
}

fn list(rt: &mut Runtime, user: &str, dict: Any, part: fn(Entry) -> Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let parts = crate::memory::collect(values.entries(values.dictionary(user, dict)?).map(part))?;
    values.list_of(&parts)
}

fn has(rt: &mut Runtime, dict: Any, key: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    Ok(Any::bool(values.look_up(values.dictionary("`has`", dict)?, key)?.is_some()))
}

fn get(rt: &mut Runtime, dict: Any, key: Any, default: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    Ok(values.look_up(values.dictionary("`get`", dict)?, key)?.unwrap_or(default))
}

fn remove(rt: &mut Runtime, dict: Any, key: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    Ok(values.remove(values.dictionary("`remove`", dict)?, key)?.unwrap_or(Any::NONE))
}

/// The array that `for` walks, given a subject that is none.
fn loop_items(rt: &mut Runtime, subject: Any) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    match values.datum(subject) {
        Datum::Dictionary(_) => list(rt, "`for`", subject, |entry| entry.key),
        _ => Err(values.type_error("`for`", "an Array or a Dict", &[subject])),
    }
}
