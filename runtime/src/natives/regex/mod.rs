//! Java's regular expressions, matched on UTF-16 where it lies.
//!
//! The machine backtracks in Java's order. Every shortcut leaves out only attempts that would fail without a trace, so
//! matches, groups and `hitEnd` are the same with it as without.

mod cache;
mod classes;
mod compile;
mod machine;
mod parser;
mod program;
mod properties;
mod scanner;
mod subject;
mod syntax;

use std::ops::Range;

use self::cache::{Cache, NO_TICKET, Ticket};
use self::machine::{Anchoring, Machine};
use self::program::Program;
use self::subject::Subject;
use self::syntax::{Flags, SyntaxError};
use crate::{Array, Fault, Heap, Natives, Runtime, Str, memory};

/// No character of a pattern needs more than this while it is compiled, unless it names a large class.
const BYTES_PER_CHARACTER: usize = 256;

pub fn register(natives: &mut Natives) {
    natives.add("regex.compile", |rt: &mut Runtime, source: Str, flags| {
        memory::ensure(source.units().len() * BYTES_PER_CHARACTER)
            .map(|()| rt.state::<Cache>().ticket(source.units(), Flags(flags)).unwrap_or(NO_TICKET))
    });
    natives.add("regex.check", check);
    natives.add("regex.flags", |rt: &mut Runtime, source, flags| compiled(rt, source, flags).map(|it| it.flags.0));
    natives.add("regex.group_count", |rt: &mut Runtime, source, flags| {
        compiled(rt, source, flags).map(|program| program.group_names.len() as i32)
    });
    natives.add("regex.group_index", group_index);
    natives.add("regex.match_string", |rt: &mut Runtime, source, flags, ticket, text: Str, state| {
        match_text(rt, Pattern { source, flags, ticket }, Text::String(text), state)
    });
    natives.add("regex.match_chars", |rt: &mut Runtime, source, flags, ticket, chars, count: i32, state| {
        match_text(rt, Pattern { source, flags, ticket }, Text::Chars(chars, count as usize), state)
    });
    natives.add("regex.search", search);
    natives.add("regex.split", split);
    natives.add("regex.replace", replace);
}

impl From<SyntaxError> for Fault {
    fn from(error: SyntaxError) -> Self {
        Self::illegal_argument(error.description)
    }
}

fn malformed() -> Fault {
    Fault::illegal_argument("this is no valid search")
}

struct Pattern {
    source: Str,
    flags: i32,
    ticket: Ticket,
}

impl Pattern {
    fn without_ticket(source: Str, flags: i32) -> Self {
        Self { source, flags, ticket: NO_TICKET }
    }

    #[inline]
    fn machine<'a>(&self, cache: &'a mut Cache, heap: &Heap, subject: Subject<'a>) -> Result<Machine<'a>, Fault> {
        let (program, scratch) = cache.get(self.source.units(), Flags(self.flags), self.ticket)?;
        Ok(Machine::new(program, subject, scratch, heap.limit()))
    }
}

fn compiled(rt: &mut Runtime, source: Str, flags: i32) -> Result<&Program, Fault> {
    Ok(rt.state::<Cache>().get(source.units(), Flags(flags), NO_TICKET)?.0)
}

/// Null for a valid pattern, else the index of its fault, a space and a description.
fn check(rt: &mut Runtime, source: Str, flags: i32) -> Result<Option<Str>, Fault> {
    let error = rt.state::<Cache>().ticket(source.units(), Flags(flags)).err();
    error.map(|error| rt.heap.new_string(&format!("{} {}", error.index, error.description))).transpose()
}

fn group_index(rt: &mut Runtime, source: Str, flags: i32, name: Str) -> Result<i32, Fault> {
    let is_wanted = |known: &String| !known.is_empty() && known.encode_utf16().eq(name.units().iter().copied());
    Ok(compiled(rt, source, flags)?.group_names.iter().position(is_wanted).map_or(-1, |index| index as i32 + 1))
}

enum Text {
    String(Str),
    /// So many elements of an array.
    Chars(Array<u16>, usize),
}

// The bits of a mode, above its anchoring, and those of an outcome. `Matcher` has the same.
const TRANSPARENT_BOUNDS: i32 = 4;
const ANCHORING_BOUNDS: i32 = 8;
const MATCHED: i32 = 1;
const HIT_END: i32 = 2;
const REQUIRES_END: i32 = 4;
const HEADER_LENGTH: usize = 5;

/// `state` holds the region's start and end, the index to search from, where `\G` matches, and the mode. After those
/// this writes each group's start and end.
#[inline]
fn match_text(rt: &mut Runtime, pattern: Pattern, text: Text, state: Array<i32>) -> Result<i32, Fault> {
    let (cache, heap, _) = rt.split::<Cache>();
    let [from, to, start, previous_end, mode] =
        *heap.slice(state).first_chunk::<HEADER_LENGTH>().ok_or_else(malformed)?;
    let units = match &text {
        Text::String(text) => text.units(),
        Text::Chars(chars, count) => heap.slice(*chars).get(..*count).ok_or_else(malformed)?,
    };
    if from < 0 || start < from || to < start || to as usize > units.len() {
        return Err(Fault::string_index(to.into()));
    }
    let subject = Subject {
        previous_end: previous_end as usize,
        is_transparent: mode & TRANSPARENT_BOUNDS != 0,
        is_anchoring: mode & ANCHORING_BOUNDS != 0,
        ..Subject::new(units, from as usize..to as usize)
    };
    let mut machine = pattern.machine(cache, heap, subject)?;
    let is_found = machine.search(start as usize, anchoring(mode & 3))?.is_some();
    let outcome = i32::from(is_found) * MATCHED
        + i32::from(machine.subject.hit_end) * HIT_END
        + i32::from(machine.subject.requires_end) * REQUIRES_END;
    if is_found {
        copy_groups(cache, &mut heap.slice_mut(state)[HEADER_LENGTH..]);
    }
    Ok(outcome)
}

fn anchoring(number: i32) -> Anchoring {
    match number {
        1 => Anchoring::AtStart,
        2 => Anchoring::AtBothEnds,
        _ => Anchoring::Anywhere,
    }
}

#[inline]
fn copy_groups(cache: &Cache, target: &mut [i32]) {
    for (target, group) in target.as_chunks_mut().0.iter_mut().zip(&cache.scratch.slots) {
        *target = *group;
    }
}

/// What programs stored by release 0.1 call. `request` holds the region's start and end, the index to search from, an
/// anchoring or 3 after an empty match, and a number that is not used. A match fills `groups` with starts and ends.
fn search(
    rt: &mut Runtime,
    source: Str,
    flags: i32,
    text: Str,
    request: Array<i32>,
    groups: Array<i32>,
) -> Result<bool, Fault> {
    const AFTER_EMPTY_MATCH: i32 = 3;
    let (cache, heap, _) = rt.split::<Cache>();
    let &[from, to, start, mode, _] = heap.slice(request) else { return Err(malformed()) };
    let region = from as usize..to as usize;
    if text.units().get(region.clone()).is_none() || start < from || !(0..=AFTER_EMPTY_MATCH).contains(&mode) {
        return Err(malformed());
    }
    let subject = Subject { previous_end: start as usize, ..Subject::new(text.units(), region) };
    let start = start as usize + usize::from(mode == AFTER_EMPTY_MATCH);
    let mut machine = Pattern::without_ticket(source, flags).machine(cache, heap, subject)?;
    let is_found = start <= to as usize && machine.search(start, anchoring(mode))?.is_some();
    if is_found {
        copy_groups(cache, heap.slice_mut(groups));
    }
    Ok(is_found)
}

/// What lies before, between and after the first `limit` of the matches that are `wanted`.
fn between(
    rt: &mut Runtime,
    pattern: Pattern,
    units: &[u16],
    limit: usize,
    is_wanted: impl Fn(&Range<usize>) -> bool,
) -> Result<Vec<Range<usize>>, Fault> {
    let (cache, heap, _) = rt.split::<Cache>();
    let mut machine = pattern.machine(cache, heap, Subject::new(units, 0..units.len()))?;
    let mut parts = Vec::new();
    let mut part_start = 0;
    let mut next = 0;
    while parts.len() < limit
        && next <= units.len()
        && let Some(found) = machine.search(next, Anchoring::Anywhere)?
    {
        if is_wanted(&found) {
            memory::reserve(&mut parts, 2)?;
            parts.push(part_start..found.start);
            part_start = found.end;
        }
        machine.subject.previous_end = found.end;
        next = found.end + usize::from(found.is_empty());
    }
    parts.push(part_start..units.len());
    Ok(parts)
}

/// The parts of a text between matches. With a positive `limit` there are at most so many, and with zero the empty
/// ones at the end are dropped.
fn split(rt: &mut Runtime, source: Str, flags: i32, text: Str, limit: i32) -> Result<Array<Option<Str>>, Fault> {
    let units = text.units();
    let max_separators = if limit > 0 { limit as usize - 1 } else { usize::MAX };
    let mut parts = between(rt, Pattern::without_ticket(source, flags), units, max_separators, |found| found.end > 0)?;
    if parts.len() == 1 {
        return rt.heap.new_array(&[Some(text)]);
    }
    while parts.pop_if(|part| limit == 0 && Range::is_empty(part)).is_some() {}
    let mut texts = memory::with_capacity(parts.len())?;
    for part in parts {
        texts.push(Some(rt.heap.new_utf16(&units[part])?));
    }
    rt.heap.new_array(&texts)
}

/// Replaces every match with a plain text.
fn replace(rt: &mut Runtime, source: Str, flags: i32, text: Str, replacement: Str) -> Result<Str, Fault> {
    let units = text.units();
    let replacement = replacement.units();
    let parts = between(rt, Pattern::without_ticket(source, flags), units, usize::MAX, |_| true)?;
    if parts.len() == 1 {
        return Ok(text);
    }
    let length = parts.iter().map(|part| part.len() + replacement.len()).sum::<usize>() - replacement.len();
    let pieces = parts.into_iter().flat_map(|part| [replacement, &units[part]]).skip(1);
    rt.heap.new_string_with(length, |mut rest| pieces.for_each(|piece| super::text::put(&mut rest, piece)))
}
