//! Reads one token at a time. The parser asks for each, because only it knows whether `//` divides or starts a comment.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, one_of, satisfy};
use nom::combinator::{recognize, value};
use nom::multi::many0_count;
use nom::{IResult, Parser};

const RESERVED: [&str; 15] = [
    "true", "false", "none", "my", "func", "macro", "do", "if", "else", "for", "in", "while", "last", "next", "return",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Name,
    Keyword,
    Int,
    Str,
    Symbol,
    /// `code` and its backquote.
    QuoteOpening,
    End,
    Bad(Flaw),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    StrayCharacter,
    MisplacedUnderscore,
    OpenString,
    /// With the offset of its backslash in the token.
    BadEscape(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// Whether it is this keyword or symbol.
    pub fn is(&self, text: &str) -> bool {
        matches!(self.kind, TokenKind::Keyword | TokenKind::Symbol) && self.text == text
    }
}

type Lexed<'a, T> = IResult<&'a str, T, ()>;

/// The first token of `source` at or after `offset`.
pub fn token_at(source: &str, offset: usize) -> Token<'_> {
    let input = blanks(&source[offset..]).map_or("", |(rest, _)| rest);
    let stray = value(TokenKind::Bad(Flaw::StrayCharacter), anychar);
    let (rest, kind) = alt((word, symbol, integer, string, stray)).parse(input).unwrap_or((input, TokenKind::End));
    Token { kind, text: &input[..input.len() - rest.len()], start: source.len() - input.len() }
}

/// The bytes in the token that `text` starts with.
pub fn token_length(text: &str) -> usize {
    token_at(text, 0).end()
}

/// The text that a well-formed string token stands for.
pub fn unescape(token: &str) -> String {
    let mut text = String::with_capacity(token.len());
    let mut characters = token[1..token.len() - 1].chars();
    while let Some(character) = characters.next() {
        text.extend(if character == '\\' { characters.next().and_then(escape) } else { Some(character) });
    }
    text
}

fn escape(letter: char) -> Option<char> {
    match letter {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        '"' | '\\' => Some(letter),
        _ => None,
    }
}

fn blanks(input: &str) -> Lexed<'_, usize> {
    let comment = recognize((char('#'), take_till(|c| c == '\n')));
    many0_count(alt((take_while1(|c: char| c.is_ascii_whitespace()), comment))).parse(input)
}

fn word(input: &str) -> Lexed<'_, TokenKind> {
    let first = satisfy(|c| c.is_ascii_alphabetic() || c == '_');
    let (rest, word) = recognize((first, take_while(|c: char| c.is_ascii_alphanumeric() || c == '_'))).parse(input)?;
    if word == "code"
        && let Ok((rest, _)) = (blanks, char('`')).parse(rest)
    {
        return Ok((rest, TokenKind::QuoteOpening));
    }
    Ok((rest, if RESERVED.contains(&word) { TokenKind::Keyword } else { TokenKind::Name }))
}

fn symbol(input: &str) -> Lexed<'_, TokenKind> {
    let double = alt((tag("//"), tag("&&"), tag("||"), tag("${"), tag("$("), recognize((one_of("<>=!"), char('=')))));
    value(TokenKind::Symbol, alt((double, recognize(one_of("+-*%~?!<>=()[]{},:;`"))))).parse(input)
}

fn integer(input: &str) -> Lexed<'_, TokenKind> {
    let (rest, text) = recognize((digit1, take_while(|c: char| c.is_ascii_digit() || c == '_'))).parse(input)?;
    let misplaced = text.ends_with('_') || text.contains("__");
    Ok((rest, if misplaced { TokenKind::Bad(Flaw::MisplacedUnderscore) } else { TokenKind::Int }))
}

fn string(input: &str) -> Lexed<'_, TokenKind> {
    let piece = alt((is_not("\\\""), recognize((char('\\'), anychar))));
    let (rest, opened) = recognize((char('"'), many0_count(piece))).parse(input)?;
    let Some(rest) = rest.strip_prefix('"') else {
        return Ok(("", TokenKind::Bad(Flaw::OpenString)));
    };
    let mut characters = opened.char_indices();
    while let Some((offset, character)) = characters.next() {
        if character == '\\' && characters.next().and_then(|(_, letter)| escape(letter)).is_none() {
            return Ok((rest, TokenKind::Bad(Flaw::BadEscape(offset))));
        }
    }
    Ok((rest, TokenKind::Str))
}
