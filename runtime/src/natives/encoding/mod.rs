//! Text to bytes and back.

mod codec;

use std::ops::Range;

use super::bytes::{bytes, bytes_mut, new_bytes};
use super::text::span;
use crate::{Array, Fault, Natives, Runtime, Str, memory};
use codec::{Codec, MAX_BYTES_PER_UNIT, Obstacle, Order};

pub fn register(natives: &mut Natives) {
    natives.add("encoding.encode", encode);
    natives.add("encoding.decode", decode);
    natives.add("encoding.encode_into", encode_into);
    natives.add("encoding.decode_into", decode_into);
    natives.add("encoding.decoding_obstacle", |rt: &mut Runtime, encoding, array, from: i32, to: i32| {
        let input = bytes(&rt.heap, array, from, to.wrapping_sub(from))?;
        Ok::<_, Fault>(numbered(encoding)?.decode(input, &mut []).obstacle.number())
    });
    natives.add("encoding.encoding_obstacle", |rt: &mut Runtime, encoding, array: Array<u16>, from, to| {
        let input = &rt.heap.slice(array)[between(from, to, array.len())?];
        Ok::<_, Fault>(numbered(encoding)?.encode(input, &mut []).obstacle.number())
    });
}

/// UTF-16 that is big-endian unless a byte-order mark says otherwise. Encoding writes the mark.
const MARKED_UTF_16: i32 = 5;
/// The heap lends one array at a time, so a conversion passes through a buffer of this many elements.
const CHUNK: usize = 2048;

/// Stored programs name an encoding by these numbers.
fn numbered(number: i32) -> Result<Codec, Fault> {
    Ok(match number {
        0 => Codec::Utf8,
        1 => Codec::Below(0x80),
        2 => Codec::Below(0x100),
        3 | MARKED_UTF_16 => Codec::Utf16(Order::Big),
        4 => Codec::Utf16(Order::Little),
        6 => Codec::Utf32(Order::Big),
        7 => Codec::Utf32(Order::Little),
        8 => Codec::Legacy(encoding_rs::WINDOWS_1252),
        9 => Codec::Legacy(encoding_rs::SHIFT_JIS),
        10 => Codec::Legacy(encoding_rs::EUC_JP),
        11 => Codec::Legacy(encoding_rs::GBK),
        12 => Codec::Legacy(encoding_rs::GB18030),
        13 => Codec::Legacy(encoding_rs::BIG5),
        14 => Codec::Legacy(encoding_rs::EUC_KR),
        _ => return Err(Fault::illegal_argument("no encoding has this number")),
    })
}

fn between(from: i32, to: i32, length: usize) -> Result<Range<usize>, Fault> {
    span(from, to.wrapping_sub(from), length)
}

/// What has no encoding becomes `?`, or U+FFFD in UTF-16 and UTF-32.
fn encode(rt: &mut Runtime, text: Str, encoding: i32) -> Result<Array<i8>, Fault> {
    let codec = numbered(encoding)?;
    let mut rest = text.units();
    if codec.extends_ascii() && rest.iter().fold(0, |all, unit| all | unit) < 0x80 {
        let array = rt.heap.new_zeroed_array::<i8>(rest.len())?;
        rt.heap.slice_mut(array).iter_mut().zip(rest).for_each(|(byte, &unit)| *byte = unit as i8);
        return Ok(array);
    }
    let mut output = memory::filled(0, (rest.len() + 1) * MAX_BYTES_PER_UNIT)?;
    let mut length = 0;
    if encoding == MARKED_UTF_16 && !rest.is_empty() {
        length = codec.encode(&[0xFEFF], &mut output).written;
    }
    let replacement = if codec.extends_ascii() { b'?'.into() } else { 0xFFFD };
    loop {
        let progress = codec.encode(rest, &mut output[length..]);
        length += progress.written;
        rest = &rest[progress.read..];
        if rest.is_empty() {
            return new_bytes(&mut rt.heap, &output[..length]);
        }
        length += codec.encode(&[replacement], &mut output[length..]).written;
        rest = &rest[progress.obstacle.length().unwrap_or(rest.len())..];
    }
}

/// What is malformed becomes U+FFFD.
fn decode(rt: &mut Runtime, array: Array<i8>, offset: i32, count: i32, encoding: i32) -> Result<Str, Fault> {
    let (codec, mut rest) = match (encoding, bytes(&rt.heap, array, offset, count)?) {
        (MARKED_UTF_16, [0xFE, 0xFF, rest @ ..]) => (Codec::Utf16(Order::Big), rest),
        (MARKED_UTF_16, [0xFF, 0xFE, rest @ ..]) => (Codec::Utf16(Order::Little), rest),
        (_, all) => (numbered(encoding)?, all),
    };
    // No encoding has more units than bytes.
    let mut units = memory::filled(0, rest.len())?;
    let mut length = 0;
    loop {
        let progress = codec.decode(rest, &mut units[length..]);
        length += progress.written;
        rest = &rest[progress.read..];
        if rest.is_empty() {
            return rt.heap.new_utf16(&units[..length]);
        }
        units[length] = 0xFFFD;
        length += 1;
        rest = &rest[progress.obstacle.length().unwrap_or(rest.len())..];
    }
}

/// The indices that a conversion has reached in its input and its output, as one number.
fn reached(input: usize, output: usize) -> i64 {
    (input << 32 | output) as i64
}

#[expect(clippy::too_many_arguments, reason = "natives take no records")]
fn decode_into(
    rt: &mut Runtime,
    encoding: i32,
    source: Array<i8>,
    from: i32,
    to: i32,
    target: Array<u16>,
    at: i32,
    end: i32,
) -> Result<i64, Fault> {
    let codec = numbered(encoding)?;
    let mut input = between(from, to, source.len())?;
    let mut output = between(at, end, target.len())?;
    let mut chunk = [0; CHUNK];
    loop {
        let rest = bytemuck::cast_slice(&rt.heap.slice(source)[input.clone()]);
        let progress = codec.decode(rest, &mut chunk[..output.len().min(CHUNK)]);
        rt.heap.slice_mut(target)[output.start..][..progress.written].copy_from_slice(&chunk[..progress.written]);
        input.start += progress.read;
        output.start += progress.written;
        if progress.obstacle != Obstacle::NoRoom || progress.written == 0 {
            return Ok(reached(input.start, output.start));
        }
    }
}

#[expect(clippy::too_many_arguments, reason = "natives take no records")]
fn encode_into(
    rt: &mut Runtime,
    encoding: i32,
    source: Array<u16>,
    from: i32,
    to: i32,
    target: Array<i8>,
    at: i32,
    end: i32,
) -> Result<i64, Fault> {
    let codec = numbered(encoding)?;
    let mut input = between(from, to, source.len())?;
    let mut output = between(at, end, target.len())?;
    let mut chunk = [0; CHUNK];
    loop {
        let progress = codec.encode(&rt.heap.slice(source)[input.clone()], &mut chunk[..output.len().min(CHUNK)]);
        let written = &chunk[..progress.written];
        bytes_mut(&mut rt.heap, target, output.start as i32, written.len() as i32)?.copy_from_slice(written);
        input.start += progress.read;
        output.start += progress.written;
        if progress.obstacle != Obstacle::NoRoom || progress.written == 0 {
            return Ok(reached(input.start, output.start));
        }
    }
}
