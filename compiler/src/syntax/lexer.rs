//! Cuts text into tokens, one at a time, so that the parser can skip a body or read a regular expression itself.
//!
//! The lexer reports nothing: what is malformed becomes a token, which is an error only if the parser reaches it.

use nom::branch::alt;
use nom::bytes::complete::{tag, tag_no_case, take_until, take_while, take_while1};
use nom::character::complete::{char, one_of};
use nom::combinator::{opt, recognize};
use nom::{IResult, Parser};

use super::Dialect;
use super::token::{Token, TokenKind};

type Lexed<'t> = IResult<&'t str, &'t str, ()>;

#[derive(Clone)]
pub struct Lexer<'t> {
    text: &'t str,
    offset: usize,
    dialect: Dialect,
}

impl<'t> Lexer<'t> {
    pub fn new(text: &'t str, dialect: Dialect) -> Self {
        Self { text, offset: 0, dialect }
    }

    pub fn resume_at(&mut self, offset: u32) {
        self.offset = offset as usize;
    }

    /// At the end of the text, `End` again and again.
    pub fn next_token(&mut self) -> Token {
        let starts_line = self.skip_trivia();
        let start = self.offset;
        let (kind, length) = self.classify(&self.text[start..]);
        self.offset += length;
        Token { kind, starts_line, start: start as u32, end: self.offset as u32 }
    }

    /// Tells whether it passed a line break.
    fn skip_trivia(&mut self) -> bool {
        let bytes = self.text.as_bytes();
        let mut passed_break = false;
        loop {
            match bytes.get(self.offset) {
                Some(b' ' | b'\t' | b'\x0C' | b'\r' | b'\x1A') => self.offset += 1,
                Some(b'\n') => {
                    passed_break = true;
                    self.offset += 1;
                }
                Some(b'/') => {
                    let Ok((_, text)) = comment(&self.text[self.offset..]) else { return passed_break };
                    passed_break = passed_break || text.contains('\n');
                    self.offset += text.len();
                }
                _ => return passed_break,
            }
        }
    }

    fn classify(&self, rest: &str) -> (TokenKind, usize) {
        match rest.as_bytes() {
            [] => (TokenKind::End, 0),
            [b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'$', ..] => word(rest),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                (TokenKind::Number, number(rest).map_or(1, |(_, text)| text.len()))
            }
            bytes @ [b'"' | b'\'', ..] => quoted(bytes),
            [b'/', b'*', ..] => (TokenKind::UnclosedComment, rest.len()),
            [0x80..=0xFF, ..] => match rest.chars().next() {
                Some(first) if !starts_identifier(first) => (TokenKind::Stray, first.len_utf8()),
                _ => word(rest),
            },
            bytes if self.dialect == Dialect::Godiva => godiva_symbol(bytes).unwrap_or_else(|| symbol(bytes)),
            bytes => symbol(bytes),
        }
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        Some(self.next_token()).filter(|token| token.kind != TokenKind::End)
    }
}

pub(super) fn comment(input: &str) -> Lexed<'_> {
    let line = recognize((tag("//"), take_while(|c| c != '\n')));
    let block = recognize((tag("/*"), take_until("*/"), tag("*/")));
    alt((line, block)).parse(input)
}

fn starts_identifier(c: char) -> bool {
    // Besides letters: currency signs and connecting punctuation.
    c.is_alphabetic() || matches!(c, '_' | '$' | '¢'..='¥' | '\u{20A0}'..='\u{20C0}' | '\u{203F}' | '\u{2040}')
}

pub fn continues_identifier(c: char) -> bool {
    let is_combining = |c| matches!(c, '\u{300}'..='\u{36F}' | '\u{900}'..='\u{E4E}' | '\u{3099}' | '\u{309A}');
    match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '_' | '$' => true,
        '\0'..='\x7F' => false,
        _ => starts_identifier(c) || c.is_numeric() || is_combining(c),
    }
}

fn word(input: &str) -> (TokenKind, usize) {
    let lexed: Lexed<'_> = take_while1(continues_identifier)(input);
    lexed.map_or((TokenKind::Stray, 1), |(_, word)| (TokenKind::of_word(word), word.len()))
}

/// Takes any letters that follow too, so that `12xy` is one bad number.
fn number(input: &str) -> Lexed<'_> {
    let digits = || take_while(|c: char| c.is_ascii_digit() || c == '_');
    let hex_digits = || take_while(|c: char| c.is_ascii_hexdigit() || c == '_');
    let exponent = |letters| opt((one_of(letters), opt(one_of("+-")), digits()));
    let hex = recognize((tag_no_case("0x"), hex_digits(), opt((char('.'), hex_digits())), exponent("pP")));
    let decimal = recognize((digits(), opt((char('.'), digits())), exponent("eE")));
    recognize((alt((hex, decimal)), take_while(continues_identifier))).parse(input)
}

/// A character, a string or a text block, from its opening quote.
fn quoted(bytes: &[u8]) -> (TokenKind, usize) {
    let (quote, closed, unclosed): (&[u8], _, _) = match bytes {
        [b'"', b'"', b'"', ..] => (b"\"\"\"", TokenKind::TextBlock, TokenKind::UnclosedTextBlock),
        [b'"', ..] => (b"\"", TokenKind::String, TokenKind::UnclosedString),
        _ => (b"'", TokenKind::Character, TokenKind::UnclosedCharacter),
    };
    let spans_lines = closed == TokenKind::TextBlock;
    let mut at = quote.len();
    loop {
        match bytes.get(at) {
            None => return (unclosed, bytes.len()),
            Some(b'\n') if !spans_lines => return (unclosed, at),
            Some(b'\\') if bytes.get(at + 1) != Some(&b'\n') => at += 2,
            Some(&byte) if byte == quote[0] && bytes[at..].starts_with(quote) => return (closed, at + quote.len()),
            Some(_) => at += 1,
        }
    }
}

fn godiva_symbol(bytes: &[u8]) -> Option<(TokenKind, usize)> {
    Some(match bytes {
        [b'#', ..] => (TokenKind::Hash, 1),
        [b'\\', ..] => (TokenKind::Backslash, 1),
        [b'=', b'=', b'=', b'=', b'=', ..] => (TokenKind::DeepEqual, 5),
        [b'=', b'=', b'=', b'=', ..] => (TokenKind::DeepEqual, 4),
        [b'=', b'=', b'=', ..] => (TokenKind::OneLevelEqual, 3),
        [b':', b':', b'=', ..] => (TokenKind::DeepAssign, 3),
        [b':', b'=', b':', ..] => (TokenKind::Swap, 3),
        [b':', b'=', ..] => (TokenKind::OneLevelAssign, 2),
        [b'.', b'=', ..] => (TokenKind::DotAssign, 2),
        _ => return None,
    })
}

fn symbol(bytes: &[u8]) -> (TokenKind, usize) {
    use TokenKind::*;
    let or_with_equals = |plain, with_equals| if bytes.get(1) == Some(&b'=') { (with_equals, 2) } else { (plain, 1) };
    match bytes {
        [b'(', ..] => (OpenParen, 1),
        [b')', ..] => (CloseParen, 1),
        [b'{', ..] => (OpenBrace, 1),
        [b'}', ..] => (CloseBrace, 1),
        [b'[', ..] => (OpenBracket, 1),
        [b']', ..] => (CloseBracket, 1),
        [b';', ..] => (Semicolon, 1),
        [b',', ..] => (Comma, 1),
        [b'@', ..] => (At, 1),
        [b'?', ..] => (Question, 1),
        [b'~', ..] => (Tilde, 1),
        [b'>', ..] => (Greater, 1),
        [b'.', b'.', b'.', ..] => (Ellipsis, 3),
        [b'.', ..] => (Dot, 1),
        [b':', b':', ..] => (ColonColon, 2),
        [b':', ..] => (Colon, 1),
        [b'<', b'<', b'=', ..] => (ShiftLeftAssign, 3),
        [b'<', b'<', ..] => (ShiftLeft, 2),
        [b'-', b'>', ..] => (Arrow, 2),
        [b'-', b'-', ..] => (MinusMinus, 2),
        [b'+', b'+', ..] => (PlusPlus, 2),
        [b'&', b'&', ..] => (AndAnd, 2),
        [b'|', b'|', ..] => (OrOr, 2),
        [b'=', ..] => or_with_equals(Assign, Equal),
        [b'!', ..] => or_with_equals(Bang, NotEqual),
        [b'<', ..] => or_with_equals(Less, LessEqual),
        [b'+', ..] => or_with_equals(Plus, PlusAssign),
        [b'-', ..] => or_with_equals(Minus, MinusAssign),
        [b'*', ..] => or_with_equals(Star, StarAssign),
        [b'/', ..] => or_with_equals(Slash, SlashAssign),
        [b'%', ..] => or_with_equals(Percent, PercentAssign),
        [b'&', ..] => or_with_equals(Ampersand, AmpersandAssign),
        [b'|', ..] => or_with_equals(Bar, BarAssign),
        [b'^', ..] => or_with_equals(Caret, CaretAssign),
        _ => (Stray, 1),
    }
}

/// The bytes that can hide or change the nesting of braces.
const MATTERS_TO_NESTING: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = matches!(byte as u8, b'{' | b'}' | b'"' | b'\'' | b'/');
        byte += 1;
    }
    table
};

/// The offset just past the `}` that matches the `{` at `open`, found without making tokens.
pub(super) fn end_of_block(text: &str, open: u32) -> Option<u32> {
    let bytes = text.as_bytes();
    let mut at = open as usize;
    let mut depth = 0_u32;
    loop {
        at += bytes[at..].iter().position(|&byte| MATTERS_TO_NESTING[usize::from(byte)])?;
        at += match bytes[at] {
            b'{' => {
                depth += 1;
                1
            }
            b'}' if depth == 1 => return Some(at as u32 + 1),
            b'}' => {
                depth -= 1;
                1
            }
            b'/' => comment(&text[at..]).map_or(1, |(_, text)| text.len()),
            _ => quoted(&bytes[at..]).1,
        };
    }
}
