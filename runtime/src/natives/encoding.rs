//! Text to bytes and back.

use super::text::span;
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("encoding.encode", encode);
    natives.add("encoding.decode", decode);
}

/// Stored programs name an encoding by its position here.
#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Ascii,
    Latin1,
    Utf16BigEndian,
    Utf16LittleEndian,
    /// Big-endian, unless a byte-order mark says otherwise. Encoding writes the mark.
    Utf16Marked,
    Utf32BigEndian,
    Utf32LittleEndian,
    Windows1252,
}

impl Encoding {
    fn numbered(number: i32) -> Result<Self, Fault> {
        use Encoding::*;
        let all = [
            Utf8,
            Ascii,
            Latin1,
            Utf16BigEndian,
            Utf16LittleEndian,
            Utf16Marked,
            Utf32BigEndian,
            Utf32LittleEndian,
            Windows1252,
        ];
        all.get(number as usize).copied().ok_or_else(|| Fault::illegal_argument("no encoding has this number"))
    }

    /// What has no encoding becomes `?`.
    fn encode(self, units: &[u16]) -> Vec<u8> {
        let characters = char::decode_utf16(units.iter().copied()).map(|decoded| decoded.unwrap_or('?'));
        match self {
            Self::Utf8 if units.iter().all(|&unit| unit < 0x80) => units.iter().map(|&unit| unit as u8).collect(),
            Self::Utf8 => characters.collect::<String>().into_bytes(),
            Self::Ascii => characters.map(|c| if c.is_ascii() { c as u8 } else { b'?' }).collect(),
            Self::Latin1 => characters.map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
            Self::Utf16BigEndian => units.iter().flat_map(|unit| unit.to_be_bytes()).collect(),
            Self::Utf16LittleEndian => units.iter().flat_map(|unit| unit.to_le_bytes()).collect(),
            Self::Utf16Marked if units.is_empty() => Vec::new(),
            Self::Utf16Marked => [0xFEFF].iter().chain(units).flat_map(|unit| unit.to_be_bytes()).collect(),
            Self::Utf32BigEndian => characters.flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            Self::Utf32LittleEndian => characters.flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            Self::Windows1252 => characters.map(windows_1252_byte).collect(),
        }
    }

    /// What is malformed becomes U+FFFD.
    fn decode(self, bytes: Vec<u8>) -> String {
        let replace = |&byte: &u8| if byte.is_ascii() { byte.into() } else { char::REPLACEMENT_CHARACTER };
        match self {
            Self::Utf8 => String::from_utf8(bytes).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into()),
            Self::Ascii => bytes.iter().map(replace).collect(),
            Self::Latin1 => bytes.into_iter().map(char::from).collect(),
            Self::Utf16BigEndian => encoding_rs::UTF_16BE.decode_without_bom_handling(&bytes).0.into(),
            Self::Utf16LittleEndian => encoding_rs::UTF_16LE.decode_without_bom_handling(&bytes).0.into(),
            Self::Utf16Marked => encoding_rs::UTF_16BE.decode(&bytes).0.into(),
            Self::Utf32BigEndian => decode_utf32(&bytes, u32::from_be_bytes),
            Self::Utf32LittleEndian => decode_utf32(&bytes, u32::from_le_bytes),
            Self::Windows1252 => encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0.into(),
        }
    }
}

fn windows_1252_byte(character: char) -> u8 {
    match *encoding_rs::WINDOWS_1252.encode(character.encode_utf8(&mut [0; 4])).0 {
        [byte] => byte,
        _ => b'?',
    }
}

fn decode_utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> String {
    let character = |chunk: &[u8]| char::from_u32(number(chunk.try_into().ok()?));
    bytes.chunks(4).map(|chunk| character(chunk).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// A copy of `count` bytes from `offset`, as the unsigned bytes that Rust's libraries want.
pub(super) fn bytes_of(rt: &Runtime, array: Array<i8>, offset: i32, count: i32) -> Result<Vec<u8>, Fault> {
    Ok(rt.heap.slice(array)[span(offset, count, array.len())?].iter().map(|&byte| byte as u8).collect())
}

pub(super) fn new_bytes(rt: &mut Runtime, bytes: &[u8]) -> Result<Array<i8>, Fault> {
    let array = rt.heap.new_zeroed_array::<i8>(bytes.len())?;
    rt.heap.slice_mut(array).iter_mut().zip(bytes).for_each(|(slot, &byte)| *slot = byte as i8);
    Ok(array)
}

fn encode(rt: &mut Runtime, text: Str, encoding: i32) -> Result<Array<i8>, Fault> {
    new_bytes(rt, &Encoding::numbered(encoding)?.encode(text.units()))
}

fn decode(rt: &mut Runtime, array: Array<i8>, offset: i32, count: i32, encoding: i32) -> Result<Str, Fault> {
    let text = Encoding::numbered(encoding)?.decode(bytes_of(rt, array, offset, count)?);
    rt.heap.new_string(&text)
}
