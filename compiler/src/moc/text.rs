//! Moc's text is bytes. This is where it meets files, diagnostics and the tree IR, whose text is Unicode.

use std::borrow::Cow;
use std::io;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use crate::source::{Origin, SourceFile};
use crate::unit::Unit;

/// In UTF-16, a byte that is not part of any UTF-8 character is this lone surrogate plus the byte.
const RAW_BYTE: u16 = 0xDC00;
const MAX_QUOTED_CHARS: usize = 80;

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// A file's bytes without a byte-order mark, and in UTF-8 if they were in UTF-16. Its line ends stay as they are,
/// unless all of them are lone carriage returns.
pub fn read(unit: &Unit<'_>, path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = unmarked(unit.files.read_bytes(path)?)?;
    if !bytes.contains(&b'\n') {
        carriage_returns_to_newlines(&mut bytes);
    }
    Ok(bytes)
}

pub fn carriage_returns_to_newlines(bytes: &mut [u8]) {
    bytes.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
}

fn unmarked(mut bytes: Vec<u8>) -> io::Result<Vec<u8>> {
    let refusal = |cause| io::Error::new(io::ErrorKind::InvalidData, cause);
    match (Encoding::for_bom(&bytes), &bytes[..]) {
        (_, [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..]) => {
            Err(refusal("it is encoded as UTF-32; save it as UTF-8"))
        }
        (None, [1..0x80, 0, ..] | [0, 1..0x80, ..]) => {
            Err(refusal("it looks like UTF-16 without a byte-order mark; save it as UTF-8"))
        }
        (None, _) => Ok(bytes),
        (Some((encoding, mark)), _) if encoding == UTF_8 => Ok(bytes.split_off(mark)),
        (Some((encoding, mark)), _) => encoding
            .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
            .map(|text| text.into_owned().into_bytes())
            .ok_or_else(|| refusal("it starts as UTF-16 but is damaged or cut short")),
    }
}

/// Makes bytes known to diagnostics. Each that is not UTF-8 shows as `?`, which keeps the offsets.
pub fn register<'a>(unit: &Unit<'a>, name: &str, bytes: &'a [u8]) -> SourceFile<'a> {
    let text = str::from_utf8(bytes).unwrap_or_else(|_| {
        let chunks = bytes.utf8_chunks().map(|chunk| chunk.valid().to_owned() + &"?".repeat(chunk.invalid().len()));
        unit.arena.alloc_str(&chunks.collect::<String>())
    });
    unit.sources.add(unit.arena.alloc_str(name), text, Origin::User)
}

pub fn show(bytes: &[u8]) -> Cow<'_, str> {
    String::from_utf8_lossy(bytes)
}

/// For a message: in backquotes, on one line, and not too long.
pub fn quote(bytes: &[u8]) -> String {
    let text = show(bytes);
    let shown: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    format!("`{}{}`", shown.replace('\n', "\\n"), if shown.len() < text.len() { "…" } else { "" })
}

/// The character that `bytes` starts with.
pub fn first_char(bytes: &[u8]) -> Option<char> {
    bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()
}

pub fn to_utf16(bytes: &[u8]) -> Vec<u16> {
    if bytes.is_ascii() {
        return bytes.iter().map(|&byte| byte.into()).collect();
    }
    let mut units = Vec::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        units.extend(chunk.valid().encode_utf16());
        units.extend(chunk.invalid().iter().map(|&byte| RAW_BYTE + u16::from(byte)));
    }
    units
}

pub fn from_utf16(units: &[u16]) -> Vec<u8> {
    if units.iter().all(|&unit| unit < 0x80) {
        return units.iter().map(|&unit| unit as u8).collect();
    }
    let mut bytes = Vec::with_capacity(units.len());
    for decoded in char::decode_utf16(units.iter().copied()) {
        match decoded {
            Ok(character) => bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(lone) => bytes.push(lone.unpaired_surrogate() as u8),
        }
    }
    bytes
}
