//! The standard streams.

use crate::{Array, Fault, Natives, Runtime, Str, memory};

pub fn register(natives: &mut Natives) {
    natives.add("console.write", |rt: &mut Runtime, text: Str| rt.console.output.write_utf16(text.units()));
    natives.add("console.write_line", |rt: &mut Runtime, text: Str| rt.console.output.write_line_utf16(text.units()));
    natives.add("console.write_error", |rt: &mut Runtime, text: Str| rt.console.write_error(text.units()));
    natives.add("console.write_byte", |rt: &mut Runtime, byte: i32| rt.console.output.write(&[byte as u8]));
    natives.add("console.flush", |rt: &mut Runtime| rt.console.output.flush());
    natives.add("console.read_line", read_line);
    natives.add("console.read_bytes", read_bytes);
    natives.add("console.available", |rt: &mut Runtime| rt.console.buffered_input().len() as i32);
}

/// Null at the end.
fn read_line(rt: &mut Runtime) -> Result<Option<Str>, Fault> {
    let line = rt.console.read_line(rt.heap.limit() / 4)?;
    let Some(bytes) = line else { return Ok(None) };
    // A malformed byte becomes three.
    memory::ensure(bytes.len() * 3)?;
    rt.heap.new_string(&String::from_utf8_lossy(bytes)).map(Some)
}

/// Reads up to `count` bytes into `target` from `start` on. Gives how many, or -1 at the end.
fn read_bytes(rt: &mut Runtime, target: Array<i8>, start: i32, count: i32) -> Result<i32, Fault> {
    let range = start as u32 as usize..start as u32 as usize + count as u32 as usize;
    let room = rt.heap.slice_mut(target).get_mut(range).ok_or_else(|| Fault::index(start.into(), target.len()))?;
    let available = rt.console.fill_input()?;
    if available.is_empty() {
        return Ok(-1);
    }
    let taken = available.len().min(room.len());
    room.iter_mut().zip(available).for_each(|(slot, &byte)| *slot = byte as i8);
    rt.console.consume_input(taken);
    Ok(taken as i32)
}
