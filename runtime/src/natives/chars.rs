//! Buffers of text: arrays of UTF-16 units of which the first `count` are in use.

use super::text::{self, span};
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("chars.resized", resized);
    natives.add("chars.reverse", reverse);
    natives.add("chars.find", |rt: &mut Runtime, chars, count, part: Str, from| {
        used(rt, chars, count).map(|units| text::find(units, part.units(), from))
    });
    natives.add("chars.find_last", |rt: &mut Runtime, chars, count, part: Str, from| {
        used(rt, chars, count).map(|units| text::find_last(units, part.units(), from))
    });
    natives.add("chars.find_line_end", find_line_end);
}

fn used(rt: &Runtime, chars: Array<u16>, count: i32) -> Result<&[u16], Fault> {
    Ok(&rt.heap.slice(chars)[span(0, count, chars.len())?])
}

fn resized(rt: &mut Runtime, chars: Array<u16>, count: i32, capacity: i32) -> Result<Array<u16>, Fault> {
    let capacity = usize::try_from(capacity).map_err(|_| Fault::negative_length(capacity))?;
    let copy = rt.heap.new_zeroed_array::<u16>(capacity)?;
    rt.heap.copy_elements((chars.into(), 0), (copy.into(), 0), span(0, count, chars.len())?.len())?;
    Ok(copy)
}

/// Surrogate pairs keep their order.
fn reverse(rt: &mut Runtime, chars: Array<u16>, count: i32) -> Result<(), Fault> {
    let units = &mut rt.heap.slice_mut(chars)[span(0, count, chars.len())?];
    units.reverse();
    let mut index = 1;
    while index < units.len() {
        if let (0xDC00..0xE000, 0xD800..0xDC00) = (units[index - 1], units[index]) {
            units.swap(index - 1, index);
            index += 1;
        }
        index += 1;
    }
    Ok(())
}

/// The index of the first CR or LF from `from` on, or else `count`.
fn find_line_end(rt: &mut Runtime, chars: Array<u16>, count: i32, from: i32) -> Result<i32, Fault> {
    let rest = used(rt, chars, count)?.get(from as usize..).unwrap_or_default();
    Ok(rest.iter().position(|&unit| matches!(unit, 0x0A | 0x0D)).map_or(count, |offset| from + offset as i32))
}
