//! Java's regular expressions. A native names a pattern by its text and flags, and a bounded cache holds the compiled
//! forms, so a program has nothing to release.

mod classes;
mod engine;
mod subject;
mod translate;

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::engine::{Anchoring, Pattern, Query};
use self::subject::Subjects;
use self::translate::{Flags, SyntaxError};
use crate::{Array, Fault, Natives, Runtime, Str};

const MAX_CACHED_PATTERNS: usize = 256;

pub fn register(natives: &mut Natives) {
    natives.add("regex.check", check);
    natives.add("regex.group_count", |rt: &mut Runtime, pattern, flags| {
        compiled(rt, pattern, flags).map(|pattern| pattern.group_names.len() as i32)
    });
    natives.add("regex.group_index", group_index);
    natives.add("regex.search", search);
    natives.add("regex.split", split);
    natives.add("regex.replace", replace);
}

#[derive(Default)]
struct Cache {
    patterns: FxHashMap<Box<[u16]>, (Flags, Rc<Pattern>)>,
    subjects: Subjects,
}

impl Cache {
    fn pattern(&mut self, source: Str, flags: Flags) -> Result<Rc<Pattern>, SyntaxError> {
        if let Some((_, pattern)) = self.patterns.get(source.units()).filter(|(known, _)| *known == flags) {
            return Ok(pattern.clone());
        }
        let pattern = Rc::new(Pattern::new(&source.text(), flags)?);
        if self.patterns.len() == MAX_CACHED_PATTERNS {
            self.patterns.clear();
        }
        self.patterns.insert(source.units().into(), (flags, pattern.clone()));
        Ok(pattern)
    }
}

fn compiled(rt: &mut Runtime, source: Str, flags: i32) -> Result<Rc<Pattern>, Fault> {
    rt.state::<Cache>().pattern(source, Flags(flags)).map_err(|error| Fault::illegal_argument(error.description))
}

/// Null for a valid pattern, else the index of its fault, a space and a description.
fn check(rt: &mut Runtime, source: Str, flags: i32) -> Result<Option<Str>, Fault> {
    let error = rt.state::<Cache>().pattern(source, Flags(flags)).err();
    error.map(|error| rt.heap.new_string(&format!("{} {}", error.index, error.description))).transpose()
}

fn group_index(rt: &mut Runtime, source: Str, flags: i32, name: Str) -> Result<i32, Fault> {
    let name = Some(name.text());
    Ok(compiled(rt, source, flags)?.group_names.iter().position(|known| *known == name).map_or(-1, |i| i as i32 + 1))
}

/// `request` holds the region's start and end, the index to search from, an [`Anchoring`] by number, and a ticket: zero
/// at first, and afterwards whatever this wrote there for the same text. A match fills `groups` with starts and ends.
fn search(
    rt: &mut Runtime,
    source: Str,
    flags: i32,
    text: Str,
    request: Array<i32>,
    groups: Array<i32>,
) -> Result<bool, Fault> {
    let malformed = || Fault::illegal_argument("this is no valid search");
    let pattern = compiled(rt, source, flags)?;
    let (cache, heap, _) = rt.split::<Cache>();
    let [start, end, from, anchoring, ticket] = heap.slice_mut(request) else { return Err(malformed()) };
    let region = text.units().get(*start as usize..*end as usize).ok_or_else(malformed)?;
    let anchoring = Anchoring::numbered(*anchoring).ok_or_else(malformed)?;
    let (origin, from) = (*start, (*from as usize).checked_sub(*start as usize).ok_or_else(malformed)?);
    let mut found = Vec::new();
    let query = Query { units: region, from, anchoring };
    if pattern.search(query, || cache.subjects.prepared(region, ticket), Some(&mut found))?.is_none() {
        return Ok(false);
    }
    for (slots, group) in heap.slice_mut(groups).as_chunks_mut().0.iter_mut().zip(found) {
        *slots = group.map_or([-1; 2], |range| [origin + range.start as i32, origin + range.end as i32]);
    }
    Ok(true)
}

/// The parts of a text between matches. With a positive `limit` there are at most so many, and with zero the empty
/// ones at the end are dropped.
fn split(rt: &mut Runtime, source: Str, flags: i32, text: Str, limit: i32) -> Result<Array<Option<Str>>, Fault> {
    let (pattern, units) = (compiled(rt, source, flags)?, text.units());
    let max_separators = if limit > 0 { limit as usize - 1 } else { usize::MAX };
    let separators = pattern.find_all(units).filter(|found| *found != Ok(0..0)).take(max_separators);
    let mut parts = between(separators, units.len())?;
    if parts.len() == 1 {
        return rt.heap.new_array(&[Some(text)]);
    }
    while parts.pop_if(|part| limit == 0 && Range::is_empty(part)).is_some() {}
    let parts = parts.into_iter().map(|part| rt.heap.new_utf16(&units[part]).map(Some));
    let parts = parts.collect::<Result<Vec<Option<Str>>, Fault>>()?;
    rt.heap.new_array(&parts)
}

/// Replaces every match with a plain text.
fn replace(rt: &mut Runtime, source: Str, flags: i32, text: Str, replacement: Str) -> Result<Str, Fault> {
    let (pattern, units, replacement) = (compiled(rt, source, flags)?, text.units(), replacement.units());
    let parts = between(pattern.find_all(units), units.len())?;
    if parts.len() == 1 {
        return Ok(text);
    }
    let length = parts.iter().map(|part| part.len() + replacement.len()).sum::<usize>() - replacement.len();
    let pieces = parts.into_iter().flat_map(|part| [replacement, &units[part]]).skip(1);
    rt.heap.new_string_with(length, |mut rest| pieces.for_each(|piece| super::text::put(&mut rest, piece)))
}

/// What lies before, between and after the matches.
fn between(
    matches: impl Iterator<Item = Result<Range<usize>, Fault>>,
    length: usize,
) -> Result<Vec<Range<usize>>, Fault> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for found in matches {
        let found = found?;
        parts.push(start..found.start.max(start));
        start = found.end;
    }
    parts.push(start..length);
    Ok(parts)
}
