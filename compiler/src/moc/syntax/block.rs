//! A code block: preprocessed text between braces, with the escapes that got it past the preprocessor undone.

use nom::branch::alt;
use nom::bytes::complete::{tag, take, take_while_m_n};
use nom::character::complete::none_of;
use nom::combinator::recognize;
use nom::{IResult, Parser};

use crate::moc::preprocess::Preprocessed;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Code,
    String,
    Comment,
}

fn character_literal(input: &[u8]) -> IResult<&[u8], &[u8], ()> {
    let escape = recognize((tag("\\"), take(1_usize), take_while_m_n(0, 2, |byte: u8| byte.is_ascii_hexdigit())));
    recognize((tag("'"), alt((escape, recognize(none_of("'\\\n")))), tag("'"))).parse(input)
}

fn hex_digit(byte: u8) -> Option<u8> {
    char::from(byte).to_digit(16).map(|digit| digit as u8)
}

/// `at` is just after the `{`. Gives the value and the offset after the `}`, or `None` if the block is never closed.
pub fn scan(model: &Preprocessed, mut at: usize) -> Option<(Vec<u8>, usize)> {
    let text = &model.text[..];
    let mut value = Vec::with_capacity(64);
    let mut within = Within::Code;
    let mut open = 0_usize;
    // The last byte, if it can be the first half of `/*` or `*/`.
    let mut half = None;
    loop {
        let byte = *text.get(at)?;
        let before = text[at - 1];
        let verbatim = match byte {
            b'#' if before == b'\n' => model.marker_at(at),
            b'\'' if within != Within::String => character_literal(&text[at..]).ok().map(|(_, it)| at + it.len()),
            _ => None,
        };
        if let Some(end) = verbatim {
            value.extend_from_slice(&text[at..end]);
            at = end;
            half = None;
            continue;
        }
        at += 1;
        if byte == b'!' && matches!(before, b'\n' | b'/' | b'*' | b'\\') {
            continue;
        }
        if byte == b'\\' {
            let (escaped, length) = match text[at..] {
                [b'x', high, low, ..] if let (Some(high), Some(low)) = (hex_digit(high), hex_digit(low)) => {
                    (high << 4 | low, 3)
                }
                _ => (*text.get(at)?, 1),
            };
            value.push(escaped);
            at += length;
            half = None;
            continue;
        }
        match (within, half.replace(byte), byte) {
            (Within::Code, _, b'{') => open += 1,
            (Within::Code, _, b'}') if open == 0 => return Some((value, at)),
            (Within::Code, _, b'}') => open -= 1,
            (Within::Code, _, b'"') => within = Within::String,
            (Within::Code, Some(b'/'), b'*') => {
                within = Within::Comment;
                half = None;
            }
            (Within::String, _, b'"') | (Within::Comment, Some(b'*'), b'/') => {
                within = Within::Code;
                half = None;
            }
            _ => {}
        }
        value.push(byte);
    }
}
