//! The standard functions on strings, some of which take arrays too. Indices count code points.

use std::ops::Range;

use super::{Datum, ErrorName, Text, Values};
use crate::{Any, Fault, Natives, Runtime, memory};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.split", split);
    natives.add("mozzarella.lines", lines);
    natives.add("mozzarella.slice", slice);
    natives.add("mozzarella.find", find);
    natives.add("mozzarella.contains", |rt: &mut Runtime, whole: Any, part: Any| {
        Values::of(rt)?.search("`contains`", whole, part, Any::NONE).map(|found| Any::bool(found.is_some()))
    });
    natives.add("mozzarella.starts_with", |rt: &mut Runtime, text: Any, part: Any| {
        test(rt, "`starts_with`", text, part, <[u16]>::starts_with)
    });
    natives.add("mozzarella.ends_with", |rt: &mut Runtime, text: Any, part: Any| {
        test(rt, "`ends_with`", text, part, <[u16]>::ends_with)
    });
    natives.add("mozzarella.replace", replace);
    natives.add("mozzarella.trim", trim);
    natives.add("mozzarella.upper", |rt: &mut Runtime, text: Any| change(rt, "`upper`", text, str::to_uppercase));
    natives.add("mozzarella.lower", |rt: &mut Runtime, text: Any| change(rt, "`lower`", text, str::to_lowercase));
}

/// Where `part`, which is not empty, occurs in `whole` without overlap. Knuth, Morris and Pratt keep that linear.
fn occurrences<'t>(whole: &'t [u16], part: &'t [u16]) -> Result<impl Iterator<Item = usize>, Fault> {
    // For each prefix of `part`, the length of the longest shorter one that it ends with.
    let mut borders = memory::filled(0, part.len())?;
    let advance = move |borders: &[usize], mut matched: usize, unit: u16| {
        while matched > 0 && part[matched] != unit {
            matched = borders[matched - 1];
        }
        matched + usize::from(part[matched] == unit)
    };
    for end in 1..part.len() {
        borders[end] = advance(&borders, borders[end - 1], part[end]);
    }
    let mut units = whole.iter().enumerate();
    Ok(std::iter::from_fn(move || {
        let mut matched = 0;
        let (last, _) = units.find(|&(_, &unit)| {
            matched = advance(&borders, matched, unit);
            matched == part.len()
        })?;
        Some(last + 1 - part.len())
    }))
}

/// The pieces before, between and after the occurrences of `separator`.
fn pieces(whole: &[u16], separator: &[u16]) -> Result<Vec<Range<usize>>, Fault> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for end in occurrences(whole, separator)?.chain([whole.len()]) {
        memory::reserve(&mut pieces, 1)?;
        pieces.push(start..end);
        start = end + separator.len();
    }
    Ok(pieces)
}

fn is_blank(unit: &u16) -> bool {
    char::from_u32((*unit).into()).is_some_and(char::is_whitespace)
}

fn words(whole: &[u16]) -> Result<Vec<Range<usize>>, Fault> {
    let mut words = Vec::new();
    let mut start = 0;
    for piece in whole.split(is_blank) {
        if !piece.is_empty() {
            memory::reserve(&mut words, 1)?;
            words.push(start..start + piece.len());
        }
        start += piece.len() + 1;
    }
    Ok(words)
}

impl Values<'_> {
    fn substrings(&mut self, text: Text, ranges: Vec<Range<usize>>) -> Result<Any, Fault> {
        let strings = memory::try_collect(ranges.into_iter().map(|range| self.substring(text, range)))?;
        self.list_of(&strings)
    }

    /// A string to look for, which would be found everywhere if it were empty.
    fn pattern(&self, user: &str, value: Any) -> Result<Text, Fault> {
        let text = self.text(user, value)?;
        if self.units(&text).is_empty() {
            return Err(ErrorName::Value.fault(format_args!("{user} cannot look for the empty string")));
        }
        Ok(text)
    }

    /// A place among `length` elements. A negative one counts from the end, and one outside means the nearer end.
    fn boundary(&self, user: &str, value: Any, length: usize) -> Result<usize, Fault> {
        match (value.as_small(), value.as_big()) {
            (Some(index @ 0..), _) => Ok(length.min(index as usize)),
            (Some(index), _) => Ok(length.saturating_sub(index.unsigned_abs() as usize)),
            (_, Some(big)) => Ok(if big.is_negative() { 0 } else { length }),
            _ => Err(self.type_error(user, "an Int as the index", &[value])),
        }
    }

    /// The index of the first `part` in a string, or of the first element of an array that equals it.
    fn search(&self, user: &str, whole: Any, part: Any, from: Any) -> Result<Option<usize>, Fault> {
        let length = self.sequence_length(user, whole)?;
        let start = if from == Any::NONE { 0 } else { self.boundary(user, from, length)? };
        if let Datum::List(list) = self.datum(whole) {
            for (index, &element) in self.elements(list).iter().enumerate().skip(start) {
                if self.are_equal(element, part)? {
                    return Ok(Some(index));
                }
            }
            return Ok(None);
        }
        let text = self.text(user, whole)?;
        let part = self.text(user, part)?;
        let offset = self.unit_offset(text, start);
        let found = match self.units(&part) {
            [] => Some(0),
            part => occurrences(&self.units(&text)[offset..], part)?.next(),
        };
        Ok(found.map(|distance| self.code_point_index(text, offset + distance)))
    }

    fn sequence_length(&self, user: &str, value: Any) -> Result<usize, Fault> {
        match self.datum(value) {
            Datum::List(list) => Ok(self.elements(list).len()),
            Datum::Str(text) => Ok(self.code_point_count(text)),
            _ => Err(self.type_error(user, "a Str or an Array", &[value])),
        }
    }
}

fn split(rt: &mut Runtime, text: Any, separator: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.text("`split`", text)?;
    let ranges = match separator {
        Any::NONE => words(values.units(&text))?,
        _ => pieces(values.units(&text), values.units(&values.pattern("`split`", separator)?))?,
    };
    values.substrings(text, ranges)
}

fn lines(rt: &mut Runtime, text: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.text("`lines`", text)?;
    let units = values.units(&text);
    let mut ranges = pieces(units, &[b'\n'.into()])?;
    ranges.pop_if(|last| last.start == last.end);
    for range in &mut ranges {
        range.end -= usize::from(units[range.clone()].ends_with(&[b'\r'.into()]));
    }
    values.substrings(text, ranges)
}

fn slice(rt: &mut Runtime, whole: Any, from: Any, to: Any) -> Result<Any, Fault> {
    const USER: &str = "`slice`";
    let mut values = Values::of(rt)?;
    let length = values.sequence_length(USER, whole)?;
    let start = values.boundary(USER, from, length)?;
    let end = if to == Any::NONE { length } else { values.boundary(USER, to, length)?.max(start) };
    if let Datum::List(list) = values.datum(whole) {
        let elements = memory::copied(&values.elements(list)[start..end])?;
        return values.list_of(&elements);
    }
    let text = values.text(USER, whole)?;
    values.substring(text, values.unit_offset(text, start)..values.unit_offset(text, end))
}

fn find(rt: &mut Runtime, whole: Any, part: Any, from: Any) -> Result<Any, Fault> {
    let found = Values::of(rt)?.search("`find`", whole, part, from)?;
    Ok(found.map_or(Any::NONE, |index| Any::wrapping(index as i64)))
}

fn test(rt: &mut Runtime, user: &str, text: Any, part: Any, holds: fn(&[u16], &[u16]) -> bool) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    Ok(Any::bool(holds(values.units(&values.text(user, text)?), values.units(&values.text(user, part)?))))
}

fn replace(rt: &mut Runtime, text: Any, old: Any, new: Any) -> Result<Any, Fault> {
    const USER: &str = "`replace`";
    let mut values = Values::of(rt)?;
    let text = values.text(USER, text)?;
    let old = values.pattern(USER, old)?;
    let new = values.text(USER, new)?;
    let mut result = Vec::new();
    for (index, piece) in pieces(values.units(&text), values.units(&old))?.into_iter().enumerate() {
        if index > 0 {
            values.append(&mut result, values.units(&new))?;
        }
        values.append(&mut result, &values.units(&text)[piece])?;
    }
    values.new_text(&result)
}

fn trim(rt: &mut Runtime, text: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.text("`trim`", text)?;
    let units = values.units(&text);
    let end = units.len() - units.iter().rev().take_while(|unit| is_blank(unit)).count();
    let start = units[..end].iter().take_while(|unit| is_blank(unit)).count();
    values.substring(text, start..end)
}

fn change(rt: &mut Runtime, user: &str, text: Any, convert: fn(&str) -> String) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.text(user, text)?;
    memory::ensure_for_case_change(values.units(&text).len())?;
    let changed = convert(&values.decode(text));
    values.encode(&changed)
}
