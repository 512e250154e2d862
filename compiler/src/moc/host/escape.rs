//! The formatters that make a value stay text in the language that is being generated.

use std::fmt::Write;

use crate::moc::text::quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Escape {
    C,
    Java,
    Json,
    Html,
    Sql,
    Shell,
}

impl Escape {
    pub const ALL: [Self; 6] = [Self::C, Self::Java, Self::Json, Self::Html, Self::Sql, Self::Shell];

    /// Fails if the language has no way to write the text.
    pub fn apply(self, text: &[u8], out: &mut Vec<u8>) -> Result<(), String> {
        match self {
            Self::C => c_string(text, out),
            Self::Java | Self::Json => {
                let language = if self == Self::Java { "Java" } else { "JSON" };
                let text = str::from_utf8(text)
                    .map_err(|_| format!("{} is not UTF-8, so it cannot be written for {language}", quote(text)))?;
                out.extend_from_slice(self.unicode_string(text).as_bytes());
            }
            Self::Html => replace_bytes(text, out, |byte| match byte {
                b'&' => Some("&amp;"),
                b'<' => Some("&lt;"),
                b'>' => Some("&gt;"),
                b'"' => Some("&quot;"),
                b'\'' => Some("&#39;"),
                _ => None,
            }),
            Self::Sql | Self::Shell if text.contains(&0) => {
                let language = if self == Self::Sql { "SQL" } else { "the shell" };
                return Err(format!("a text with a zero byte in it cannot be written for {language}"));
            }
            Self::Sql => replace_bytes(text, out, |byte| (byte == b'\'').then_some("''")),
            Self::Shell => {
                out.push(b'\'');
                replace_bytes(text, out, |byte| (byte == b'\'').then_some(r"'\''"));
                out.push(b'\'');
            }
        }
        Ok(())
    }

    /// Java's is all ASCII, since javac takes a file's encoding from the machine that it runs on.
    fn unicode_string(self, text: &str) -> String {
        let mut escaped = String::with_capacity(text.len());
        for character in text.chars() {
            let is_plain = match self {
                Self::Java => matches!(character, ' '..='~'),
                _ => character >= ' ' && !matches!(character, '\u{2028}' | '\u{2029}'),
            };
            if let Some(short) = u8::try_from(character).ok().and_then(short_escape) {
                escaped.push_str(short);
            } else if is_plain {
                escaped.push(character);
            } else {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    // Writing to a string cannot fail.
                    let _ = write!(escaped, "\\u{unit:04x}");
                }
            }
        }
        escaped
    }
}

/// Those that C, Java and JSON share.
fn short_escape(byte: u8) -> Option<&'static str> {
    match byte {
        b'\\' => Some(r"\\"),
        b'"' => Some("\\\""),
        b'\n' => Some(r"\n"),
        b'\r' => Some(r"\r"),
        b'\t' => Some(r"\t"),
        _ => None,
    }
}

/// Octal escapes end after three digits, whereas a hexadecimal one would take in the digits that follow it.
fn c_string(text: &[u8], out: &mut Vec<u8>) {
    for &byte in text {
        match short_escape(byte) {
            Some(short) => out.extend_from_slice(short.as_bytes()),
            // Two question marks could start a trigraph.
            None if byte == b'?' && out.ends_with(b"?") => out.extend_from_slice(br"\?"),
            None if matches!(byte, b' '..=b'~') => out.push(byte),
            None => out.extend([b'\\', b'0' + (byte >> 6), b'0' + (byte >> 3 & 7), b'0' + (byte & 7)]),
        }
    }
}

fn replace_bytes(text: &[u8], out: &mut Vec<u8>, replacement: impl Fn(u8) -> Option<&'static str>) {
    for &byte in text {
        match replacement(byte) {
            Some(escaped) => out.extend_from_slice(escaped.as_bytes()),
            None => out.push(byte),
        }
    }
}
