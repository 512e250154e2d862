//! Strings. Indices count UTF-16 units, and a search gives -1 when it finds nothing.

use std::ops::Range;

use super::unicode::{self, case};
use crate::{Array, Fault, FaultKind, Natives, Runtime, Str, memory};

pub fn register(natives: &mut Natives) {
    natives.add("text.concat", concat);
    natives.add("text.equals", |_: &mut Runtime, a: Str, b: Str| a.units() == b.units());
    natives.add("text.hash", hash);
    natives.add("text.compare", |_: &mut Runtime, a: Str, b: Str| compare(a.units(), b.units()));
    natives.add("text.compare_ignoring_case", compare_ignoring_case);
    natives.add("text.slice", slice);
    natives.add("text.from_char", |rt: &mut Runtime, unit: u16| rt.heap.new_utf16(&[unit]));
    natives.add("text.from_chars", from_chars);
    natives.add("text.copy_chars", copy_chars);
    natives.add("text.write", |rt: &mut Runtime, text: Str, target, at| write(rt, text.units(), target, at));
    natives.add("text.has_at", has_at);
    natives.add("text.find", |_: &mut Runtime, text: Str, part: Str, from| find(text.units(), part.units(), from));
    natives.add("text.find_last", |_: &mut Runtime, text: Str, part: Str, from| {
        find_last(text.units(), part.units(), from)
    });
    natives.add("text.find_char", find_char);
    natives.add("text.find_last_char", |_: &mut Runtime, text: Str, code_point, from| {
        units_of(code_point, &mut [0; 2]).map_or(-1, |part| find_last(text.units(), part, from))
    });
    natives.add("text.repeat", repeat);
    natives.add("text.replace", replace);
    natives.add("text.replace_char", replace_char);
    natives.add("text.join", join);
    natives.add("text.to_upper", |rt: &mut Runtime, text| recase(rt, text, u8::to_ascii_uppercase, str::to_uppercase));
    natives.add("text.to_lower", |rt: &mut Runtime, text| recase(rt, text, u8::to_ascii_lowercase, str::to_lowercase));
}

#[cold]
fn outside(message: String) -> Fault {
    Fault::new(FaultKind::StringIndex, message)
}

/// The indices from `begin` to `end`, which must lie within `length`.
#[inline]
fn between(begin: i32, end: i32, length: usize) -> Result<Range<usize>, Fault> {
    if begin < 0 || begin > end || end as usize > length {
        return Err(outside(format!("begin {begin}, end {end}, length {length}")));
    }
    Ok(begin as usize..end as usize)
}

/// `count` indices from `offset`, which must lie within `length`.
#[inline]
pub(super) fn span(offset: i32, count: i32, length: usize) -> Result<Range<usize>, Fault> {
    if offset < 0 || count < 0 || offset as usize + count as usize > length {
        return Err(outside(format!("offset {offset}, count {count}, length {length}")));
    }
    Ok(offset as usize..offset as usize + count as usize)
}

/// Copies `part` to the start of `rest`, and moves `rest` past it.
#[inline]
pub(super) fn put(rest: &mut &mut [u16], part: &[u16]) {
    if let Some(target) = rest.split_off_mut(..part.len()) {
        target.copy_from_slice(part);
    }
}

/// The result is new even when a part is empty, as Java demands of `+`.
fn concat(rt: &mut Runtime, a: Str, b: Str) -> Result<Str, Fault> {
    rt.heap.new_string_with(a.units().len() + b.units().len(), |mut rest| {
        put(&mut rest, a.units());
        put(&mut rest, b.units());
    })
}

/// The polynomial in 31, taken eight units at a step so that the multiplications need not wait for each other.
fn hash(_: &mut Runtime, text: Str) -> i32 {
    let extend = |hash: i32, units: &[u16]| {
        units.iter().fold(hash, |hash, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
    };
    let (blocks, rest) = text.units().as_chunks::<8>();
    let step = |hash: i32, block: &[u16; 8]| hash.wrapping_mul(31_i32.wrapping_pow(8)).wrapping_add(extend(0, block));
    extend(blocks.iter().fold(0, step), rest)
}

/// The difference of the first units that differ, or else of the lengths.
fn compare(a: &[u16], b: &[u16]) -> i32 {
    let differing = a.iter().zip(b).find(|(a, b)| a != b);
    differing.map_or(a.len() as i32 - b.len() as i32, |(&a, &b)| i32::from(a) - i32::from(b))
}

fn compare_ignoring_case(_: &mut Runtime, a: Str, b: Str) -> i32 {
    let [a, b] = [a.units(), b.units()];
    let folded_around = |units: &[u16], index: usize| {
        let is_second = unicode::is_low_surrogate(units[index].into());
        let found =
            if is_second { unicode::code_point_before(units, index + 1) } else { unicode::code_point_at(units, index) };
        case::fold(found.0) as i32
    };
    let differing = (0..a.len().min(b.len())).filter(|&index| a[index] != b[index]);
    let mut differences = differing.map(|index| folded_around(a, index) - folded_around(b, index));
    differences.find(|&difference| difference != 0).unwrap_or(a.len() as i32 - b.len() as i32)
}

fn slice(rt: &mut Runtime, text: Str, begin: i32, end: i32) -> Result<Str, Fault> {
    let range = between(begin, end, text.units().len())?;
    if range.len() == text.units().len() { Ok(text) } else { rt.heap.new_utf16(&text.units()[range]) }
}

fn from_chars(rt: &mut Runtime, chars: Array<u16>, offset: i32, count: i32) -> Result<Str, Fault> {
    rt.heap.new_string_from(chars, span(offset, count, chars.len())?)
}

fn copy_chars(rt: &mut Runtime, text: Str, begin: i32, end: i32, target: Array<u16>, at: i32) -> Result<(), Fault> {
    write(rt, &text.units()[between(begin, end, text.units().len())?], target, at).map(drop)
}

/// Gives the index after what it wrote.
#[inline]
fn write(rt: &mut Runtime, units: &[u16], target: Array<u16>, at: i32) -> Result<i32, Fault> {
    let range = span(at, units.len() as i32, target.len())?;
    rt.heap.slice_mut(target)[range.clone()].copy_from_slice(units);
    Ok(range.end as i32)
}

fn has_at(_: &mut Runtime, text: Str, part: Str, at: i32) -> bool {
    usize::try_from(at).ok().and_then(|at| text.units().get(at..)).is_some_and(|rest| rest.starts_with(part.units()))
}

fn units_of(code_point: i32, buffer: &mut [u16; 2]) -> Option<&[u16]> {
    if let Ok(unit) = u16::try_from(code_point) {
        buffer[0] = unit;
        return Some(&buffer[..1]);
    }
    Some(char::from_u32(code_point as u32)?.encode_utf16(buffer))
}

/// Tests whole blocks without an early exit, which the compiler turns into vector code.
#[inline]
fn position_of_unit(units: &[u16], wanted: u16) -> Option<usize> {
    const BLOCK: usize = 16;
    let lacks = |block: &&[u16; BLOCK]| !block.iter().fold(false, |found, &unit| found | (unit == wanted));
    let skipped = BLOCK * units.as_chunks().0.iter().take_while(lacks).count();
    Some(skipped + units[skipped..].iter().position(|&unit| unit == wanted)?)
}

/// The first occurrence of `part` that starts at `from` or later.
#[inline]
pub(super) fn position(units: &[u16], part: &[u16], mut from: usize) -> Option<usize> {
    let Some((&first, rest)) = part.split_first() else { return (from <= units.len()).then_some(from) };
    let starts = &units[..units.len().checked_sub(rest.len())?];
    loop {
        let start = from + position_of_unit(starts.get(from..)?, first)?;
        from = start + 1;
        if units[from..].iter().zip(rest).all(|(a, b)| a == b) {
            return Some(start);
        }
    }
}

#[inline]
pub(super) fn find(units: &[u16], part: &[u16], from: i32) -> i32 {
    position(units, part, (from.max(0) as usize).min(units.len())).map_or(-1, |index| index as i32)
}

fn find_char(_: &mut Runtime, text: Str, code_point: i32, from: i32) -> i32 {
    let Ok(unit) = u16::try_from(code_point) else {
        return units_of(code_point, &mut [0; 2]).map_or(-1, |pair| find(text.units(), pair, from));
    };
    let from = from.max(0);
    let offset = text.units().get(from as usize..).and_then(|rest| position_of_unit(rest, unit));
    offset.map_or(-1, |offset| from + offset as i32)
}

/// The last occurrence of `part` that starts at `from` or earlier.
pub(super) fn find_last(units: &[u16], part: &[u16], from: i32) -> i32 {
    let last = from.min(units.len() as i32 - part.len() as i32);
    (0..=last).rev().find(|&start| units[start as usize..].iter().zip(part).all(|(a, b)| a == b)).unwrap_or(-1)
}

fn repeat(rt: &mut Runtime, text: Str, count: i32) -> Result<Str, Fault> {
    let times = usize::try_from(count).map_err(|_| Fault::illegal_argument(format!("count is negative: {count}")))?;
    rt.heap.new_string_with(text.units().len().saturating_mul(times), |target| match text.units() {
        [] => {}
        &[unit] => target.fill(unit),
        units => target.chunks_exact_mut(units.len()).for_each(|copy| copy.copy_from_slice(units)),
    })
}

fn replace(rt: &mut Runtime, text: Str, old: Str, new: Str) -> Result<Str, Fault> {
    let units = text.units();
    let old = old.units();
    let new = new.units();
    let next = |&start: &usize| position(units, old, start + old.len().max(1));
    let starts = memory::collect(std::iter::successors(position(units, old, 0), next))?;
    if starts.is_empty() {
        return Ok(text);
    }
    rt.heap.new_string_with(units.len() - starts.len() * old.len() + starts.len() * new.len(), |mut rest| {
        let mut copied = 0;
        for start in starts {
            put(&mut rest, &units[copied..start]);
            put(&mut rest, new);
            copied = start + old.len();
        }
        put(&mut rest, &units[copied..]);
    })
}

fn replace_char(rt: &mut Runtime, text: Str, old: u16, new: u16) -> Result<Str, Fault> {
    if position_of_unit(text.units(), old).is_none() {
        return Ok(text);
    }
    map_units(rt, text, |unit| if unit == old { new } else { unit })
}

fn map_units(rt: &mut Runtime, text: Str, map: impl Fn(u16) -> u16) -> Result<Str, Fault> {
    rt.heap.new_string_with(text.units().len(), |target| {
        target.iter_mut().zip(text.units()).for_each(|(slot, &unit)| *slot = map(unit));
    })
}

/// Joins the first `count` parts.
fn join(rt: &mut Runtime, parts: Array<Option<Str>>, count: i32, separator: Str) -> Result<Str, Fault> {
    let parts = &rt.heap.slice(parts)[span(0, count, parts.len())?];
    let parts = memory::try_collect(parts.iter().map(|part| part.ok_or_else(Fault::null_pointer)))?;
    let separators = parts.len().saturating_sub(1) * separator.units().len();
    rt.heap.new_string_with(separators + parts.iter().map(|part| part.units().len()).sum::<usize>(), |mut rest| {
        for (index, part) in parts.iter().enumerate() {
            if index > 0 {
                put(&mut rest, separator.units());
            }
            put(&mut rest, part.units());
        }
    })
}

/// Changes case, leaving lone surrogates as they are. Gives `text` itself if nothing changes.
fn recase(rt: &mut Runtime, text: Str, ascii: impl Fn(&u8) -> u8, full: fn(&str) -> String) -> Result<Str, Fault> {
    let units = text.units();
    if units.iter().all(|&unit| unit < 0x80) {
        let map = |unit: u16| u16::from(ascii(&(unit as u8)));
        return if units.iter().all(|&unit| map(unit) == unit) { Ok(text) } else { map_units(rt, text, map) };
    }
    memory::ensure_for_case_change(units.len())?;
    let mut result = Vec::with_capacity(units.len());
    let mut run = String::new();
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok(character) => run.push(character),
            Err(lone) => {
                result.extend(full(&std::mem::take(&mut run)).encode_utf16().chain([lone.unpaired_surrogate()]))
            }
        }
    }
    result.extend(full(&run).encode_utf16());
    if result == units { Ok(text) } else { rt.heap.new_utf16(&result) }
}
