//! Values as text that a program can hold in a constant: the templates of quotes, and what macros left in variables.
//!
//! An image lists values in prefix order. Those that are objects are numbered as they appear, for `r` to refer to.
//!
//! | item | meaning |
//! |---|---|
//! | `u` `n` `f` `t` | uninitialized, `none`, `false`, `true` |
//! | `i-12;` | an integer |
//! | `s5;hello` | a string of so many UTF-16 units |
//! | `a2;` | an array of the next two values |
//! | `d4;` | a dictionary of the next four values, which are keys and their values in turn |
//! | `k7;3;` | a node of kind 7, whose parts are the next three values |
//! | `r4;` | the string, array, dictionary or node with the number 4 again |
//! | `h` | the content of the quote's next hole |

use std::collections::hash_map::Entry;
use std::fmt::Display;

use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Datum, Dictionary, NodeKind, Origin, Values};
use crate::{Any, Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.restore", restore);
}

/// The values in the image of an array.
fn restore(rt: &mut Runtime, image: Str) -> Result<Array<Any>, Fault> {
    let array = Reader::new(Values::of(rt)?, image.units(), None, Origin::default()).value()?;
    let values = Values::of(rt)?;
    let Datum::List(list) = values.datum(array) else { return Err(malformed()) };
    let elements = values.elements(list).to_vec();
    values.heap.new_array(&elements)
}

#[derive(Default)]
pub struct Writer {
    units: Vec<u16>,
}

impl Writer {
    pub fn finish(self) -> Vec<u16> {
        self.units
    }

    pub fn bool(&mut self, value: bool) {
        self.item(if value { 't' } else { 'f' });
    }

    pub fn integer(&mut self, decimal: impl Display) {
        self.item(format_args!("i{decimal};"));
    }

    pub fn string(&mut self, units: &[u16]) {
        self.item(format_args!("s{};", units.len()));
        self.units.extend(units);
    }

    pub fn node(&mut self, kind: NodeKind, parts: usize) {
        self.item(format_args!("k{};{parts};", kind as usize));
    }

    pub fn hole(&mut self) {
        self.item('h');
    }

    /// An array of `roots`, none of which reaches a function or macro. What they share stays shared.
    pub fn graph(&mut self, values: &Values, roots: &[Any]) {
        self.item(format_args!("a{};", roots.len()));
        let mut numbers = FxHashMap::from_iter([(Any::NULL, 0)]);
        let mut pending: Vec<Any> = roots.iter().rev().copied().collect();
        while let Some(value) = pending.pop() {
            let datum = values.datum(value);
            let identity = match datum {
                Datum::Node(node) if values.handle(node) != 0 => Some(Any::atom(values.handle(node))),
                Datum::Str(_) | Datum::List(_) | Datum::Dictionary(_) | Datum::Node(_) => Some(value),
                _ => None,
            };
            let count = numbers.len();
            match identity.map(|identity| numbers.entry(identity)) {
                Some(Entry::Occupied(known)) => {
                    self.item(format_args!("r{};", known.get()));
                    continue;
                }
                Some(Entry::Vacant(new)) => drop(new.insert(count)),
                None => {}
            }
            match datum {
                Datum::Foreign | Datum::Callable(_) => self.item('u'),
                Datum::None => self.item('n'),
                Datum::Bool(value) => self.bool(value),
                Datum::Int(number) => self.integer(number.to_integer().unwrap_or_default()),
                Datum::Str(text) => self.string(values.units(&text)),
                Datum::List(list) => {
                    self.item(format_args!("a{};", values.elements(list).len()));
                    pending.extend(values.elements(list).iter().rev());
                }
                Datum::Dictionary(dictionary) => {
                    let items: Vec<Any> =
                        values.entries(dictionary).flat_map(|entry| [entry.key, entry.value]).collect();
                    self.item(format_args!("d{};", items.len()));
                    pending.extend(items.into_iter().rev());
                }
                Datum::Node(node) => {
                    self.node(values.kind(node), values.parts(node).len());
                    pending.extend(values.parts(node).iter().rev());
                }
            }
        }
    }

    fn item(&mut self, text: impl Display) {
        self.units.extend(text.to_string().encode_utf16());
    }
}

impl Values<'_> {
    /// `clear` holds containers that are known not to reach one, and gains those that this search clears.
    pub fn reaches_callable(&self, value: Any, clear: &mut FxHashSet<Any>) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![value];
        while let Some(value) = pending.pop() {
            match self.datum(value) {
                Datum::Callable(_) => return true,
                Datum::List(list) if !clear.contains(&value) && seen.insert(value) => {
                    pending.extend(self.elements(list));
                }
                Datum::Dictionary(dictionary) if !clear.contains(&value) && seen.insert(value) => {
                    pending.extend(self.entries(dictionary).map(|entry| entry.value));
                }
                _ => {}
            }
        }
        clear.extend(seen);
        false
    }
}

pub(super) struct Reader<'r> {
    values: Values<'r>,
    rest: &'r [u16],
    holes: Option<Array<Any>>,
    holes_used: usize,
    /// That of the next node or hole. Their sources are consecutive.
    origin: Origin,
    numbered: Vec<Any>,
    /// Each gets its entries once the array of its keys and values is full.
    dictionaries: Vec<(Dictionary, Array<Any>)>,
    nodes: usize,
}

impl<'r> Reader<'r> {
    pub fn new(values: Values<'r>, image: &'r [u16], holes: Option<Array<Any>>, origin: Origin) -> Self {
        Self {
            values,
            rest: image,
            holes,
            holes_used: 0,
            origin,
            numbered: Vec::with_capacity(32),
            dictionaries: Vec::new(),
            nodes: 0,
        }
    }

    pub fn nodes_made(&self) -> usize {
        self.nodes
    }

    pub fn value(&mut self) -> Result<Any, Fault> {
        let (root, slots) = self.item()?;
        let mut open: Vec<(Array<Any>, usize)> = slots.map(|slots| (slots, 0)).into_iter().collect();
        while let Some((slots, index)) = open.pop() {
            if index < slots.len() {
                let (value, inner) = self.item()?;
                self.values.heap.set_element(slots.into(), index, value.into())?;
                open.push((slots, index + 1));
                open.extend(inner.map(|slots| (slots, 0)));
            }
        }
        for (dictionary, items) in self.dictionaries.drain(..) {
            self.values.insert_all(dictionary, items)?;
        }
        Ok(root)
    }

    /// A value, and the slots in it that the next values fill.
    fn item(&mut self) -> Result<(Any, Option<Array<Any>>), Fault> {
        let (object, slots) = match u8::try_from(self.take(1)?[0]) {
            Ok(b's') => {
                let length = self.count()?;
                let units = self.take(length)?;
                (self.values.new_text(units)?, None)
            }
            Ok(b'a') => {
                let slots = self.slots()?;
                (self.values.new_list(slots)?.0.into(), Some(slots))
            }
            Ok(b'd') => {
                let slots = self.slots()?;
                let dictionary = self.values.new_dictionary()?;
                self.dictionaries.push((dictionary, slots));
                (dictionary.0.into(), Some(slots))
            }
            Ok(b'k') => {
                let kind = NodeKind::from_number(self.count()?).ok_or_else(malformed)?;
                let slots = self.slots()?;
                let origin = self.next_origin();
                self.nodes += 1;
                (self.values.new_node(kind, slots, origin)?.0.into(), Some(slots))
            }
            Ok(letter) => return Ok((self.unnumbered(letter)?.ok_or_else(malformed)?, None)),
            Err(_) => return Err(malformed()),
        };
        self.numbered.push(object);
        Ok((object, slots))
    }

    fn unnumbered(&mut self, letter: u8) -> Result<Option<Any>, Fault> {
        Ok(match letter {
            b'u' => Some(Any::NULL),
            b'n' => Some(Any::NONE),
            b'f' | b't' => Some(Any::bool(letter == b't')),
            b'i' => {
                let number = String::from_utf16_lossy(self.field()?).parse::<BigInt>().ok();
                number.map(|number| self.values.heap.new_integer(&number)).transpose()?
            }
            b'r' => {
                let number = self.count()?;
                self.numbered.get(number).copied()
            }
            b'h' => {
                self.next_origin();
                self.holes_used += 1;
                self.holes.and_then(|holes| self.values.heap.slice(holes).get(self.holes_used - 1).copied())
            }
            _ => None,
        })
    }

    fn next_origin(&mut self) -> Origin {
        let origin = self.origin;
        self.origin.source = origin.source.wrapping_add(1);
        origin
    }

    fn slots(&mut self) -> Result<Array<Any>, Fault> {
        let count = self.count()?;
        if count > self.rest.len() { Err(malformed()) } else { self.values.heap.new_zeroed_array(count) }
    }

    fn count(&mut self) -> Result<usize, Fault> {
        let add_digit = |count: usize, &unit: &u16| {
            count.checked_mul(10)?.checked_add(char::from_u32(unit.into())?.to_digit(10)? as usize)
        };
        self.field()?.iter().try_fold(0, add_digit).ok_or_else(malformed)
    }

    /// The units up to the next `;`.
    fn field(&mut self) -> Result<&'r [u16], Fault> {
        let length = self.rest.iter().position(|&unit| unit == u16::from(b';')).ok_or_else(malformed)?;
        Ok(&self.take(length + 1)?[..length])
    }

    fn take(&mut self, count: usize) -> Result<&'r [u16], Fault> {
        self.rest.split_off(..count).ok_or_else(malformed)
    }
}

fn malformed() -> Fault {
    Fault::illegal_argument("the program holds a malformed constant")
}
