//! The `.mbc` file: a header that identifies and protects it, then the module. `docs/bytecode.md` gives the layout.
//!
//! Decoding trusts nothing and proves nothing: what it gives must still pass the verifier.

mod wire;

use std::fmt;

use super::Module;
use wire::{Reader, Wire};

/// The high bit and the line ends show up a transfer in text mode.
const MAGIC: [u8; 8] = *b"\x89MBC\r\n\x1a\n";

/// Rises whenever a file may hold something that the release before cannot run.
pub const FORMAT_VERSION: u32 = 2;

/// The magic number, then three little-endian `u32`: the version, and the length and CRC-32 of what follows.
pub const HEADER_BYTES: usize = MAGIC.len() + 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DecodeError {
    NotBytecode,
    AlteredAsText,
    Newer { version: u32 },
    Truncated { expected: usize, found: usize },
    TrailingBytes { count: usize },
    Checksum,
    Malformed { offset: usize, problem: &'static str },
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBytecode => write!(f, "it is not an mvm bytecode file (its magic number is wrong)"),
            Self::AlteredAsText => write!(f, "its magic number is damaged, as if it had been copied as text"),
            Self::Newer { version } => {
                write!(f, "it has format version {version}, newer than the {FORMAT_VERSION} that this mvm reads")
            }
            Self::Truncated { expected, found } => write!(f, "it is truncated: {found} bytes of at least {expected}"),
            Self::TrailingBytes { count } => write!(f, "it is damaged: {count} bytes follow its end"),
            Self::Checksum => write!(f, "it is damaged: its checksum does not match"),
            Self::Malformed { offset, problem } => write!(f, "it is malformed at byte {offset}: {problem}"),
        }
    }
}

impl std::error::Error for DecodeError {}

/// Whether `bytes` are meant as a bytecode file. No source text starts like this.
pub fn is_bytecode(bytes: &[u8]) -> bool {
    bytes.starts_with(&MAGIC[..4])
}

pub fn encode(module: &Module) -> Vec<u8> {
    let mut payload = Vec::new();
    module.write(&mut payload);
    seal(&payload)
}

/// Puts the header before an encoded module.
pub fn seal(payload: &[u8]) -> Vec<u8> {
    let fields = [FORMAT_VERSION, payload.len() as u32, crc32fast::hash(payload)].map(u32::to_le_bytes);
    [&MAGIC, fields.as_flattened(), payload].concat()
}

pub fn decode(bytes: &[u8]) -> Result<Module, DecodeError> {
    let (version, payload) = unseal(bytes)?;
    let mut reader = Reader::new(payload, version);
    let module = Module::read(&mut reader).and_then(|module| reader.finish().map(|()| module));
    module.map_err(|problem| DecodeError::Malformed { offset: bytes.len() - reader.remaining(), problem })
}

/// The format version, and the encoded module.
fn unseal(bytes: &[u8]) -> Result<(u32, &[u8]), DecodeError> {
    if !bytes.iter().zip(MAGIC).all(|(&found, expected)| found == expected) {
        return Err(if is_bytecode(bytes) { DecodeError::AlteredAsText } else { DecodeError::NotBytecode });
    }
    let truncated = |expected| DecodeError::Truncated { expected, found: bytes.len() };
    let (header, payload) = bytes.split_at_checked(HEADER_BYTES).ok_or(truncated(HEADER_BYTES))?;
    let (fields, _) = header[MAGIC.len()..].as_chunks();
    let [version, length, checksum] = [0, 1, 2].map(|index| u32::from_le_bytes(fields[index]));
    match (version, payload.len().checked_sub(length as usize)) {
        (0, _) => Err(DecodeError::Malformed { offset: MAGIC.len(), problem: "there is no format version 0" }),
        _ if version > FORMAT_VERSION => Err(DecodeError::Newer { version }),
        (_, None) => Err(truncated(HEADER_BYTES + length as usize)),
        (_, Some(count @ 1..)) => Err(DecodeError::TrailingBytes { count }),
        _ if crc32fast::hash(payload) != checksum => Err(DecodeError::Checksum),
        _ => Ok((version, payload)),
    }
}
