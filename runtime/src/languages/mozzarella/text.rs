//! How a `Str` is represented, so that appending to it, its length and a code point's place all take constant time.
//!
//! A short one is one of the machine's strings. A long one is a prefix of a buffer: `a ~ b` writes `b` into the room
//! after `a`, unless another string has taken that, and the result shares the buffer. No prefix ever changes.

use std::borrow::Cow;
use std::ops::Range;

use super::Values;
use crate::{Any, Array, ClassId, Fault, Heap, Obj, Str, Type, Value};

#[derive(Clone, Copy)]
pub enum Text {
    /// Short, or made by a stored program that knows no other kind.
    Plain(Str),
    Long(LongText),
}

#[derive(Clone, Copy)]
pub struct LongText(pub Obj);

impl LongText {
    /// In UTF-16 units. Lowered code relies on no shorter string being a `LongText`.
    pub const MIN_LENGTH: usize = 128;

    pub const CLASS: &str = "mozzarella.LongText";
    /// `pairs` has the offset of the second unit of each surrogate pair, and is shared as `units` is.
    pub const FIELDS: [(&str, Type); 5] = [
        ("units", Type::Ref(ClassId::U16_ARRAY)),
        ("pairs", Type::Ref(ClassId::I32_ARRAY)),
        ("length", Type::I32),
        ("pair_count", Type::I32),
        ("owns_room", Type::I32),
    ];
    const UNITS: usize = 0;
    const PAIRS: usize = 1;
    const LENGTH: usize = 2;
    const PAIR_COUNT: usize = 3;
    const OWNS_ROOM: usize = 4;
}

impl From<Text> for Any {
    fn from(text: Text) -> Self {
        match text {
            Text::Plain(string) => string.into(),
            Text::Long(long) => long.0.into(),
        }
    }
}

/// The arrays of a long text.
#[derive(Clone, Copy)]
struct Buffer {
    units: Array<u16>,
    pairs: Array<i32>,
}

pub(super) fn is_low_surrogate(unit: u16) -> bool {
    matches!(unit, 0xDC00..=0xDFFF)
}

fn pair_offsets(units: &[u16]) -> Vec<i32> {
    // Most text has none, and this way of asking is vectorised.
    if !units.iter().fold(false, |found, &unit| found | is_low_surrogate(unit)) {
        return Vec::new();
    }
    (0..).zip(units).filter(|&(_, &unit)| is_low_surrogate(unit)).map(|(offset, _)| offset).collect()
}

#[inline]
pub(super) fn join_plain(heap: &mut Heap, left: &[u16], right: &[u16]) -> Result<Any, Fault> {
    let fill = |units: &mut [u16]| {
        let (first, second) = units.split_at_mut(left.len());
        first.copy_from_slice(left);
        second.copy_from_slice(right);
    };
    Ok(heap.new_string_with(left.len() + right.len(), fill)?.into())
}

impl Values<'_> {
    #[inline]
    pub fn units<'t>(&'t self, text: &'t Text) -> &'t [u16] {
        match text {
            Text::Plain(string) => string.units(),
            Text::Long(long) => self.prefix(long.0, LongText::UNITS, LongText::LENGTH),
        }
    }

    /// A lone surrogate becomes U+FFFD.
    pub fn decode(&self, text: Text) -> String {
        String::from_utf16_lossy(self.units(&text))
    }

    fn pairs(&self, text: Text) -> Cow<'_, [i32]> {
        match text {
            Text::Plain(string) => pair_offsets(string.units()).into(),
            Text::Long(long) => self.prefix(long.0, LongText::PAIRS, LongText::PAIR_COUNT).into(),
        }
    }

    #[inline]
    pub(super) fn code_point_count(&self, text: Text) -> usize {
        match text {
            Text::Plain(string) => string.units().iter().filter(|&&unit| !is_low_surrogate(unit)).count(),
            Text::Long(_) => self.units(&text).len().saturating_sub(self.pairs(text).len()),
        }
    }

    /// The index of the code point that starts at this unit.
    pub(super) fn code_point_index(&self, text: Text, offset: usize) -> usize {
        offset - self.pairs(text).partition_point(|&second| (second as usize) < offset)
    }

    /// Where the code point with this index starts, among the units.
    pub(super) fn unit_offset(&self, text: Text, index: usize) -> usize {
        let pairs = self.pairs(text);
        // Bisects for the number of pairs before it. Up to the end of pair `n` there are `pairs[n] - n` code points.
        let mut candidates = 0..pairs.len();
        while !candidates.is_empty() {
            let middle = candidates.start.midpoint(candidates.end);
            if pairs[middle] as usize <= index + middle {
                candidates.start = middle + 1;
            } else {
                candidates.end = middle;
            }
        }
        index + candidates.start
    }

    pub fn new_text(&mut self, units: &[u16]) -> Result<Any, Fault> {
        if self.is_plain_length(units.len()) {
            return Ok(self.heap.new_utf16(units)?.into());
        }
        // At most every other unit has an offset, and the list of them grows by doubling.
        crate::memory::ensure(units.len() * size_of::<i32>())?;
        let pairs = pair_offsets(units);
        let buffer = Buffer { units: self.heap.new_array(units)?, pairs: self.heap.new_array(&pairs)? };
        self.new_long_text(buffer, units.len(), pairs.len())
    }

    pub fn encode(&mut self, text: &str) -> Result<Any, Fault> {
        if self.is_plain_length(text.len()) {
            return Ok(self.heap.new_string(text)?.into());
        }
        let mut units = crate::memory::with_capacity(text.len())?;
        units.extend(text.encode_utf16());
        self.new_text(&units)
    }

    /// One of the machine's strings, whatever its length.
    pub(super) fn plain(&mut self, text: Text) -> Result<Str, Fault> {
        match text {
            Text::Plain(string) => Ok(string),
            Text::Long(long) => self.heap.new_string_from(self.buffer(long)?.units, 0..self.units(&text).len()),
        }
    }

    /// `range` counts units.
    pub(super) fn substring(&mut self, text: Text, range: Range<usize>) -> Result<Any, Fault> {
        let part = match text {
            Text::Plain(string) => return self.new_text(&string.units()[range]),
            Text::Long(long) => self.heap.new_string_from(self.buffer(long)?.units, range)?,
        };
        self.adopt(part)
    }

    /// The value for one of the machine's strings.
    pub(super) fn adopt(&mut self, string: Str) -> Result<Any, Fault> {
        if self.is_plain_length(string.units().len()) { Ok(string.into()) } else { self.new_text(string.units()) }
    }

    pub(super) fn concatenate(&mut self, left: Text, right: Text) -> Result<Any, Fault> {
        let left_length = self.units(&left).len();
        let right_length = self.units(&right).len();
        let length = left_length + right_length;
        if let (Text::Plain(left), Text::Plain(right)) = (left, right)
            && self.is_plain_length(length)
        {
            return join_plain(self.heap, left.units(), right.units());
        }
        let added_pairs =
            crate::memory::collect(self.pairs(right).iter().map(|offset| offset.wrapping_add(left_length as i32)))?;
        let left_pair_count = self.pairs(left).len();
        let pair_count = left_pair_count + added_pairs.len();
        let buffer = self.buffer_to_extend(left, length, pair_count)?;
        self.heap.copy_elements((self.storage(right)?, 0), (buffer.units.into(), left_length), right_length)?;
        self.heap.slice_mut(buffer.pairs)[left_pair_count..pair_count].copy_from_slice(&added_pairs);
        self.new_long_text(buffer, length, pair_count)
    }

    /// A buffer that starts with `text`, and may be written up to `length` units and `pair_count` pairs.
    fn buffer_to_extend(&mut self, text: Text, length: usize, pair_count: usize) -> Result<Buffer, Fault> {
        let own = self.take_room(text)?;
        // Only a string that is being built up gets spare room, not each of many that start alike.
        let capacity = |needed: usize| if own.is_some() { needed + needed / 2 } else { needed };
        let units = match own {
            Some(own) if own.units.len() >= length => own.units,
            _ => {
                let units = self.heap.new_zeroed_array(capacity(length))?;
                self.heap.copy_elements((self.storage(text)?, 0), (units.into(), 0), self.units(&text).len())?;
                units
            }
        };
        let pairs = match own {
            Some(own) if own.pairs.len() >= pair_count => own.pairs,
            _ => {
                let mut offsets = crate::memory::with_capacity(capacity(pair_count))?;
                offsets.extend_from_slice(&self.pairs(text));
                offsets.resize(capacity(pair_count), 0);
                self.heap.new_array(&offsets)?
            }
        };
        Ok(Buffer { units, pairs })
    }

    /// The text's buffer, if this is the first time that anything is appended to it.
    fn take_room(&mut self, text: Text) -> Result<Option<Buffer>, Fault> {
        match text {
            Text::Long(long) if self.number(long.0, LongText::OWNS_ROOM) != 0 => {
                self.set_number(long.0, LongText::OWNS_ROOM, 0)?;
                self.buffer(long).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn is_plain_length(&self, length: usize) -> bool {
        length < LongText::MIN_LENGTH || self.classes.long_text.is_none()
    }

    fn new_long_text(&mut self, buffer: Buffer, length: usize, pair_count: usize) -> Result<Any, Fault> {
        let long = self.instantiate(self.classes.long_text)?;
        self.heap.set_field(long, LongText::UNITS, Value::Any(buffer.units.into()))?;
        self.heap.set_field(long, LongText::PAIRS, Value::Any(buffer.pairs.into()))?;
        self.set_number(long, LongText::LENGTH, length as u32)?;
        self.set_number(long, LongText::PAIR_COUNT, pair_count as u32)?;
        self.set_number(long, LongText::OWNS_ROOM, 1)?;
        Ok(long.into())
    }

    fn buffer(&self, long: LongText) -> Result<Buffer, Fault> {
        Ok(Buffer { units: self.array(long.0, LongText::UNITS)?, pairs: self.array(long.0, LongText::PAIRS)? })
    }

    /// The object whose elements start with the text's units.
    fn storage(&self, text: Text) -> Result<Obj, Fault> {
        match text {
            Text::Plain(string) => Ok(string.into()),
            Text::Long(long) => Ok(self.buffer(long)?.units.into()),
        }
    }
}
