//! Turns a file as it was saved into text: any Unicode encoding, any line ends.

use std::borrow::Cow;
use std::io;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Gives text with LF line ends and no byte-order mark. A legacy code page is refused, since the bytes do not say
/// which it is, and a wrong guess would silently change the program's strings.
pub fn decode(bytes: &[u8]) -> io::Result<String> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(refusal("it is encoded as UTF-32; save it as UTF-8".to_owned()));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let bytes = &bytes[mark..];
    let text = if encoding == UTF_8 {
        Cow::Borrowed(str::from_utf8(bytes).map_err(|error| not_utf8(bytes, error.valid_up_to()))?)
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        text.ok_or_else(|| refusal("it starts as UTF-16 but is damaged or cut short".to_owned()))?
    };
    // DOS editors mark the end of a file with Ctrl-Z.
    let text = text.strip_suffix('\x1A').unwrap_or(&text);
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() })
}

/// A program starts with an ASCII character, which in UTF-16 has a zero byte on one side.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        _ if !bytes.len().is_multiple_of(2) => UTF_8,
        [1..0x80, 0, ..] => UTF_16LE,
        [0, 1..0x80, ..] => UTF_16BE,
        _ => UTF_8,
    }
}

fn not_utf8(bytes: &[u8], offset: usize) -> io::Error {
    if bytes.contains(&0) {
        return refusal("it is a binary file, not UTF-8 text".to_owned());
    }
    let line = 1 + memchr::memchr_iter(b'\n', &bytes[..offset]).count();
    refusal(format!(
        "line {line} is not valid UTF-8 (byte 0x{:02X}), so its encoding may be a legacy code page such as \
         Windows-1252; save it as UTF-8",
        bytes[offset]
    ))
}

fn refusal(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
