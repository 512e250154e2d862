//! The encodings themselves. They divide bad input into errors as Java does, which decides how much a `?` replaces.

use encoding_rs::{DecoderResult, EncoderResult, Encoding};

pub const MAX_BYTES_PER_UNIT: usize = 4;

#[derive(Clone, Copy)]
pub enum Order {
    Big,
    Little,
}

impl Order {
    fn read(self, bytes: &[u8], width: usize) -> Result<u32, Obstacle> {
        let bytes = bytes.get(..width).ok_or(Obstacle::NoInput)?.iter();
        let append = |number, &byte| number << 8 | u32::from(byte);
        Ok(match self {
            Self::Big => bytes.fold(0, append),
            Self::Little => bytes.rev().fold(0, append),
        })
    }

    fn write(self, number: u32, bytes: &mut [u8]) {
        bytes.copy_from_slice(&number.to_le_bytes()[..bytes.len()]);
        if let Self::Big = self {
            bytes.reverse();
        }
    }
}

#[derive(Clone, Copy)]
pub enum Codec {
    Utf8,
    /// One byte for each character below this limit.
    Below(u32),
    Utf16(Order),
    Utf32(Order),
    Legacy(&'static Encoding),
}

/// Why a conversion stopped. An error has the length of the bad input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    /// The input has ended, perhaps within a character.
    NoInput,
    NoRoom,
    Malformed(usize),
    Unmappable(usize),
}

impl Obstacle {
    pub fn length(self) -> Option<usize> {
        match self {
            Self::NoInput | Self::NoRoom => None,
            Self::Malformed(length) | Self::Unmappable(length) => Some(length),
        }
    }

    /// As `mvm.charset.Codec` knows it.
    pub fn number(self) -> i32 {
        match self {
            Self::NoInput => 0,
            Self::NoRoom => 1,
            Self::Malformed(length) => 2 * length as i32,
            Self::Unmappable(length) => 2 * length as i32 + 1,
        }
    }
}

pub struct Progress {
    pub read: usize,
    pub written: usize,
    pub obstacle: Obstacle,
}

/// How many elements of the input one character takes, and how many of the output.
type Step = Result<(usize, usize), Obstacle>;

/// Converts runs with `run`, which gives their length, and the character after each with `step`.
#[inline]
fn convert<I, O: Copy + Default>(
    input: &[I],
    output: &mut [O],
    run: impl Fn(&[I], &mut [O]) -> usize,
    step: impl Fn(&[I], &mut [O; 4]) -> Step,
) -> Progress {
    let mut progress = Progress { read: 0, written: 0, obstacle: Obstacle::NoInput };
    loop {
        let length = run(&input[progress.read..], &mut output[progress.written..]);
        progress.read += length;
        progress.written += length;
        if progress.read == input.len() {
            return progress;
        }
        let mut character = [O::default(); 4];
        let (read, written) = match step(&input[progress.read..], &mut character) {
            Ok(lengths) => lengths,
            Err(obstacle) => return Progress { obstacle, ..progress },
        };
        let Some(room) = output[progress.written..].get_mut(..written) else {
            return Progress { obstacle: Obstacle::NoRoom, ..progress };
        };
        room.copy_from_slice(&character[..written]);
        progress.read += read;
        progress.written += written;
    }
}

impl Codec {
    pub fn extends_ascii(self) -> bool {
        !matches!(self, Self::Utf16(_) | Self::Utf32(_))
    }

    pub fn decode(self, input: &[u8], output: &mut [u16]) -> Progress {
        let run = |input: &[u8], output: &mut [u16]| match input.first() {
            Some(..0x80) if self.extends_ascii() => {
                encoding_rs::mem::copy_ascii_to_basic_latin(&input[..input.len().min(output.len())], output)
            }
            _ => 0,
        };
        convert(input, output, run, |input, units| self.decode_one(input, units))
    }

    pub fn encode(self, input: &[u16], output: &mut [u8]) -> Progress {
        let run = |input: &[u16], output: &mut [u8]| match input.first() {
            Some(..0x80) if self.extends_ascii() => {
                encoding_rs::mem::copy_basic_latin_to_ascii(&input[..input.len().min(output.len())], output)
            }
            _ => 0,
        };
        convert(input, output, run, |input, bytes| self.encode_one(input, bytes))
    }

    fn decode_one(self, input: &[u8], units: &mut [u16; 4]) -> Step {
        let (code, length) = match self {
            Self::Utf8 => decode_utf8(input)?,
            Self::Below(limit) if u32::from(input[0]) < limit => (input[0].into(), 1),
            Self::Below(_) => return Err(Obstacle::Malformed(1)),
            Self::Utf16(order) => match order.read(input, 2)? {
                high @ 0xD800..0xDC00 => match order.read(&input[2..], 2)? {
                    low @ 0xDC00..0xE000 => (0x10000 + ((high & 0x3FF) << 10 | low & 0x3FF), 4),
                    _ => return Err(Obstacle::Malformed(4)),
                },
                0xDC00..0xE000 => return Err(Obstacle::Malformed(2)),
                unit => (unit, 2),
            },
            Self::Utf32(order) => (order.read(input, 4)?, 4),
            Self::Legacy(encoding) => return decode_legacy(encoding, input, units),
        };
        if let Ok(unit) = u16::try_from(code) {
            units[0] = unit;
            return Ok((length, 1));
        }
        Ok((length, char::from_u32(code).ok_or(Obstacle::Malformed(length))?.encode_utf16(units).len()))
    }

    fn encode_one(self, input: &[u16], bytes: &mut [u8; 4]) -> Step {
        let character = match char::decode_utf16(input.iter().copied()).next() {
            Some(Ok(character)) => character,
            _ if matches!(input, [0xD800..0xDC00]) => return Err(Obstacle::NoInput),
            _ => return Err(Obstacle::Malformed(1)),
        };
        let units = &input[..character.len_utf16()];
        let unmappable = Obstacle::Unmappable(units.len());
        let written = match self {
            Self::Utf8 => character.encode_utf8(bytes).len(),
            Self::Below(limit) if u32::from(character) < limit => {
                bytes[0] = character as u8;
                1
            }
            Self::Below(_) => return Err(unmappable),
            Self::Utf16(order) => {
                units.iter().zip(bytes.chunks_mut(2)).for_each(|(&unit, pair)| order.write(unit.into(), pair));
                2 * units.len()
            }
            Self::Utf32(order) => {
                order.write(character.into(), bytes);
                4
            }
            Self::Legacy(encoding) => {
                match encoding.new_encoder().encode_from_utf16_without_replacement(units, bytes, true) {
                    (EncoderResult::InputEmpty, _, written) => written,
                    _ => return Err(unmappable),
                }
            }
        };
        Ok((units.len(), written))
    }
}

/// An error is the longest start of a valid sequence, except that an encoded surrogate is one error as a whole.
fn decode_utf8(input: &[u8]) -> Result<(u32, usize), Obstacle> {
    let (length, second) = match input[0] {
        ascii @ ..0x80 => return Ok((ascii.into(), 1)),
        0xC2..0xE0 => (2, 0x80..0xC0),
        0xE0 => (3, 0xA0..0xC0),
        0xE1..0xF0 => (3, 0x80..0xC0),
        0xF0 => (4, 0x90..0xC0),
        0xF1..0xF4 => (4, 0x80..0xC0),
        0xF4 => (4, 0x80..0x90),
        _ => return Err(Obstacle::Malformed(1)),
    };
    let mut code = u32::from(input[0]) & 0x7F >> length;
    for index in 1..length {
        let byte = input.get(index).ok_or(Obstacle::NoInput)?;
        let is_allowed = if index == 1 { second.contains(byte) } else { byte & 0xC0 == 0x80 };
        if !is_allowed {
            return Err(Obstacle::Malformed(index));
        }
        code = code << 6 | u32::from(byte & 0x3F);
    }
    if (0xD800..0xE000).contains(&code) { Err(Obstacle::Malformed(length)) } else { Ok((code, length)) }
}

/// Feeds a decoder a byte at a time, until it has a character.
fn decode_legacy(encoding: &'static Encoding, input: &[u8], units: &mut [u16; 4]) -> Step {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    for (index, byte) in input.chunks(1).enumerate() {
        match decoder.decode_to_utf16_without_replacement(byte, units, false) {
            (DecoderResult::Malformed(length, _), ..) => return Err(Obstacle::Malformed(length.into())),
            (_, _, 0) => {}
            (_, _, written) => return Ok((index + 1, written)),
        }
    }
    Err(Obstacle::NoInput)
}
