//! C's preprocessing tokens.

use nom::branch::alt;
use nom::bytes::complete::{tag, take, take_till, take_while1};
use nom::character::complete::{one_of, satisfy};
use nom::combinator::{opt, recognize, verify};
use nom::multi::{many0_count, many1_count};
use nom::{IResult, Parser};

use crate::moc::text::first_char;
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// A macro's name that was met within that macro's expansion, and so is never expanded.
    Painted,
    Number,
    /// A string or a character.
    Quoted,
    Punctuator,
    /// A stray character, or a line's rest from a quote that is not closed.
    Other,
    /// No text: an expansion or argument starts here, in place of a token with this one's spacing.
    Entering,
    /// No text: an expansion or argument ends here.
    Leaving,
    /// Of a directive, an argument or a file.
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a [u8],
    pub span: Span,
    /// Blanks or a comment come before it.
    pub is_spaced: bool,
}

impl Token<'_> {
    pub const LEAVING: Self = Self::empty(Kind::Leaving, false);
    pub const END: Self = Self::empty(Kind::End, false);

    const fn empty(kind: Kind, is_spaced: bool) -> Self {
        Self { kind, text: &[], span: Span::NONE, is_spaced }
    }

    pub const fn entering(is_spaced: bool) -> Self {
        Self::empty(Kind::Entering, is_spaced)
    }

    pub fn is_edge(&self) -> bool {
        matches!(self.kind, Kind::Entering | Kind::Leaving)
    }

    pub fn is(&self, punctuator: &str) -> bool {
        self.text == punctuator.as_bytes()
    }

    /// Whether writing `next` straight after this could make other tokens of them.
    pub fn would_fuse(&self, next: &Token<'_>) -> bool {
        let first = next.text.first().copied().unwrap_or(b' ');
        match (self.kind, next.kind) {
            (Kind::Name | Kind::Painted, Kind::Name | Kind::Painted | Kind::Number | Kind::Quoted) => true,
            (Kind::Number, Kind::Name | Kind::Painted | Kind::Number) => true,
            (Kind::Number, Kind::Punctuator) => matches!(first, b'.' | b'+' | b'-'),
            (Kind::Punctuator, Kind::Number) => self.is("."),
            (Kind::Punctuator, Kind::Punctuator) => {
                let joined = [self.text, &[first]].concat();
                punctuator_length(&joined) == joined.len()
                    || matches!(&joined[..], b".." | b"//" | b"/*" | b"->*" | b"<=>")
            }
            _ => false,
        }
    }
}

/// Works out, from the edges that come before a token, whether it is spaced.
#[derive(Clone, Copy, Default)]
pub struct Spacing {
    pub is_at_edge: bool,
    inherited: Option<bool>,
}

impl Spacing {
    pub fn pass(&mut self, edge: &Token<'_>) {
        self.is_at_edge = true;
        match (edge.kind, self.inherited) {
            (Kind::Entering, None) => self.inherited = Some(edge.is_spaced),
            // An empty expansion hands on a space, but not the lack of one.
            (Kind::Leaving, Some(false)) => self.inherited = None,
            _ => {}
        }
    }

    pub fn is_spaced(self, token: &Token<'_>) -> bool {
        self.inherited.unwrap_or(token.is_spaced)
    }
}

type Lexed<'a> = IResult<&'a [u8], &'a [u8], ()>;

fn punctuator_length(text: &[u8]) -> usize {
    match text {
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] | [b'.', b'.', b'.', ..] => 3,
        [first @ (b'+' | b'-' | b'&' | b'|' | b'<' | b'>' | b'#' | b':'), second, ..] if first == second => 2,
        [b'=' | b'!' | b'<' | b'>' | b'+' | b'-' | b'*' | b'/' | b'%' | b'&' | b'|' | b'^', b'=', ..] => 2,
        [b'-' | b':' | b'%', b'>', ..] | [b'<', b':' | b'%', ..] | [b'%', b':', ..] => 2,
        [first, ..] => usize::from(first.is_ascii_punctuation() && !b"\"'$@\\_`".contains(first)),
        [] => 0,
    }
}

fn non_ascii_letter(input: &[u8]) -> Lexed<'_> {
    match input.first().filter(|byte| !byte.is_ascii()).and_then(|_| first_char(input)) {
        Some(letter) if letter.is_alphanumeric() => take(letter.len_utf8()).parse(input),
        _ => Err(nom::Err::Error(())),
    }
}

fn name(input: &[u8]) -> Lexed<'_> {
    let ascii = take_while1(|byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$'));
    recognize(many1_count(alt((ascii, non_ascii_letter)))).parse(input)
}

fn number(input: &[u8]) -> Lexed<'_> {
    let exponent = recognize((one_of("eEpP"), one_of("+-")));
    let plain = recognize(satisfy(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '$' | '.')));
    let start = (opt(tag(".")), satisfy(|c| c.is_ascii_digit()));
    recognize((start, many0_count(alt((exponent, plain, non_ascii_letter))))).parse(input)
}

fn quoted(input: &[u8]) -> Lexed<'_> {
    let (inside, quote) = one_of("\"'").parse(input)?;
    let plain = take_while1(|byte| byte != quote as u8 && byte != b'\\' && byte != b'\n');
    let escape = recognize((tag("\\"), verify(take(1_usize), |next: &[u8]| next != b"\n")));
    let (rest, _) = (many0_count(alt((plain, escape))), one_of(&[quote as u8][..])).parse(inside)?;
    Ok((rest, &input[..input.len() - rest.len()]))
}

/// The kind and length of the token at the start of `input`, which is not empty and starts with no blank or comment.
pub fn recognise(input: &[u8]) -> (Kind, usize) {
    let literal = |prefix: usize| {
        let rest_of_line: Lexed<'_> = take_till(|byte| byte == b'\n').parse(input);
        match quoted(&input[prefix..]) {
            Ok((_, text)) => (Kind::Quoted, prefix + text.len()),
            Err(_) => (Kind::Other, rest_of_line.map_or(input.len(), |(_, text)| text.len())),
        }
    };
    match input {
        [b'"' | b'\'', ..] => literal(0),
        [b'L' | b'u' | b'U', b'"' | b'\'', ..] => literal(1),
        [b'u', b'8', b'"' | b'\'', ..] => literal(2),
        [b'0'..=b'9' | b'.', ..] if let Ok((_, text)) = number(input) => (Kind::Number, text.len()),
        _ if let length @ 1.. = punctuator_length(input) => (Kind::Punctuator, length),
        _ if let Ok((_, text)) = name(input) => (Kind::Name, text.len()),
        _ => (Kind::Other, first_char(input).map_or(1, char::len_utf8)),
    }
}
