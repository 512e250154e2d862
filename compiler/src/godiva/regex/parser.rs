//! Parses regular expressions.

use std::iter::Peekable;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, multispace0, one_of, satisfy};
use nom::combinator::{opt, recognize, value};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Offset, Parser};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use crate::diagnostic::Diagnostic;
use crate::ir::checked::godiva::Repetition;
use crate::ir::tree::godiva::{self as tree, PatternPiece};
use crate::ir::tree::{Block, Name};
use crate::java::log::Log;
use crate::source::Span;

/// How deep groups and repetitions may nest.
const MAX_DEPTH: usize = 200;

#[derive(Clone, Debug)]
pub enum Regex<'a> {
    /// One of these characters.
    Class(ClassUnicode),
    LineStart,
    LineEnd,
    Sequence(Vec<Regex<'a>>),
    Alternatives(Vec<Regex<'a>>),
    Repeat(Box<Regex<'a>>, Repetition),
    /// Captures what it matches, under its number.
    Group(u32, Box<Regex<'a>>),
    /// `name()`.
    Call(Name<'a>),
    Action(Block<'a>),
}

pub struct Parsed<'a> {
    pub regex: Regex<'a>,
    pub group_count: u32,
}

/// Calls and lazy forms need a matcher that backtracks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Scan,
    Pattern,
}

pub fn parse_rule<'a>(log: &Log, rule: tree::Regex<'a>) -> Option<Parsed<'a>> {
    parse(log, &[PatternPiece::Text(rule)], Purpose::Scan).map_err(|error| log.report(*error)).ok()
}

pub fn parse_pattern<'a>(log: &Log, pieces: &[PatternPiece<'a>]) -> Option<Parsed<'a>> {
    parse(log, pieces, Purpose::Pattern).map_err(|error| log.report(*error)).ok()
}

type Parse<T> = Result<T, Box<Diagnostic>>;

fn parse<'a>(log: &Log, pieces: &[PatternPiece<'a>], purpose: Purpose) -> Parse<Parsed<'a>> {
    let mut tokens = Vec::new();
    for piece in pieces {
        match *piece {
            PatternPiece::Text(source) => Lexer { log, source, purpose }.tokenize(&mut tokens)?,
            PatternPiece::Action(block) => tokens.push((Token::Atom(Regex::Action(block)), block.span)),
        }
    }
    let mut grammar = Grammar { tokens: tokens.into_iter().peekable(), group_count: 0 };
    let regex = grammar.alternatives(0)?;
    match grammar.tokens.next() {
        Some((_, span)) => Err(misplaced(span, "this `)` closes no group", ")")),
        None => Ok(Parsed { regex, group_count: grammar.group_count }),
    }
}

fn misplaced(span: Span, message: &str, text: &str) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(span, message).help(format!("to match the character itself, write `\\{text}`")))
}

#[derive(Clone)]
enum Token<'a> {
    Atom(Regex<'a>),
    Open,
    Close,
    Bar,
    /// With its first character.
    Repeat(Repetition, char),
}

struct Lexer<'l, 'a> {
    log: &'l Log,
    source: tree::Regex<'a>,
    purpose: Purpose,
}

impl<'a> Lexer<'_, 'a> {
    fn tokenize(&self, tokens: &mut Vec<(Token<'a>, Span)>) -> Parse<()> {
        let mut input = skip_blanks(self.source.text);
        // Trying for a call at each letter of a long word would take quadratic time.
        let mut word_end = 0;
        while !input.is_empty() {
            let may_call = self.purpose == Purpose::Pattern && self.source.text.offset(input) >= word_end;
            let (rest, token) = match may_call.then(|| identifier(input).ok()).flatten() {
                Some((rest, text)) => match rest.strip_prefix("()") {
                    Some(after) => (after, Token::Atom(Regex::Call(Name { text, span: self.span(input, rest) }))),
                    None => {
                        word_end = self.source.text.offset(rest);
                        self.token(input)?
                    }
                },
                None => self.token(input)?,
            };
            tokens.push((token, self.span(input, rest)));
            input = skip_blanks(rest);
        }
        Ok(())
    }

    fn span(&self, from: &str, to: &str) -> Span {
        let at = |input| self.source.span.start + self.source.text.offset(input) as u32;
        Span { start: at(from), end: at(to) }
    }

    fn token(&self, input: &'a str) -> Parse<(&'a str, Token<'a>)> {
        if let Ok((rest, repetition)) = repetition(input) {
            self.check_repetition(repetition, self.span(input, rest))?;
            return Ok((rest, Token::Repeat(repetition, input.chars().next().unwrap_or_default())));
        }
        if let Ok(found) = operator(input) {
            return Ok(found);
        }
        let (rest, class) = match input.strip_prefix('[') {
            Some(inside) => self.class(inside, self.span(input, inside))?,
            None => self.member(input)?,
        };
        Ok((rest, Token::Atom(Regex::Class(class))))
    }

    fn check_repetition(&self, repetition: Repetition, span: Span) -> Parse<()> {
        let error = if repetition.max.unwrap_or(0).max(repetition.min) > i32::MAX as u32 {
            Diagnostic::error(span, "this count is too large")
        } else if repetition.max.is_some_and(|max| max < repetition.min) {
            Diagnostic::error(span, "this range's minimum is greater than its maximum")
        } else if repetition.lazy && self.purpose == Purpose::Scan {
            Diagnostic::error(span, "a `scan` rule cannot repeat lazily")
                .note("`scan` always takes the longest match")
                .help("use a `pattern` method, or a class such as `[^>]*` that stops where you want")
        } else {
            return Ok(());
        };
        Err(Box::new(error))
    }

    /// What follows `[`.
    fn class(&self, inside: &'a str, bracket: Span) -> Parse<(&'a str, ClassUnicode)> {
        let negated = inside.starts_with('^');
        let mut input = &inside[usize::from(negated)..];
        let mut ranges = Vec::new();
        while ranges.is_empty() || !input.starts_with(']') {
            if input.is_empty() {
                return Err(misplaced(bracket, "this `[` is never closed", "["));
            }
            let (mut rest, mut members) = self.member(input)?;
            if let Some(low) = only_character(&members)
                && let Some(after_dash) =
                    rest.strip_prefix('-').filter(|after| !after.is_empty() && !after.starts_with(']'))
            {
                (rest, members) = self.member(after_dash)?;
                let Some(high) = only_character(&members).filter(|&high| low <= high) else {
                    return Err(misplaced(self.span(input, rest), "this range of characters is empty", "-"));
                };
                members = class_of(&[(low, high)]);
            }
            ranges.extend_from_slice(members.ranges());
            input = rest;
        }
        let mut class = ClassUnicode::new(ranges);
        if negated {
            class.negate();
        }
        Ok((&input[1..], class))
    }

    /// A character or an escape.
    fn member(&self, input: &'a str) -> Parse<(&'a str, ClassUnicode)> {
        let Ok((rest, (escape, character))) = character(input) else {
            return Err(misplaced(self.span(input, &input[input.len()..]), "nothing follows this `\\`", "\\"));
        };
        let class = match (escape, character) {
            (true, 't') => class_of(&[('\t', '\t')]),
            (true, 'n') => class_of(&[('\n', '\n')]),
            (true, 'r') => class_of(&[('\r', '\r')]),
            (true, 'd') => class_of(&[('0', '9')]),
            (true, 's') => class_of(&[('\t', '\r'), (' ', ' ')]),
            (true, 'w') => class_of(&[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]),
            _ => class_of(&[(character, character)]),
        };
        if escape && "DSWbB".contains(character) {
            let message = format!("`\\{character}` matches the letter `{character}`");
            let warning = Diagnostic::warning(self.span(input, rest), message).note(
                "only `\\t \\n \\r \\d \\s \\w` mean what they do in Java; `[^\\d]` is any character but a digit",
            );
            self.log.report(warning);
        }
        Ok((rest, class))
    }
}

fn skip_blanks(input: &str) -> &str {
    let blank = alt((take_while1(char::is_whitespace), preceded(tag("//"), take_till(|c| c == '\n'))));
    let skipped: IResult<&str, usize> = many0_count(blank).parse(input);
    skipped.map_or(input, |(rest, _)| rest)
}

fn identifier(input: &str) -> IResult<&str, &str> {
    recognize((satisfy(|c| c.is_alphabetic() || c == '_'), take_while(|c: char| c.is_alphanumeric() || c == '_')))
        .parse(input)
}

/// Whether it is escaped, and the character.
fn character(input: &str) -> IResult<&str, (bool, char)> {
    (opt(char('\\')).map(|escape| escape.is_some()), anychar).parse(input)
}

fn operator<'a>(input: &'a str) -> IResult<&'a str, Token<'a>> {
    one_of("()|^$.")
        .map(|symbol| match symbol {
            '(' => Token::Open,
            ')' => Token::Close,
            '|' => Token::Bar,
            '^' => Token::Atom(Regex::LineStart),
            '$' => Token::Atom(Regex::LineEnd),
            _ => Token::Atom(Regex::Class(class_of(&[('\0', char::MAX)]))),
        })
        .parse(input)
}

fn repetition(input: &str) -> IResult<&str, Repetition> {
    let count = || delimited(multispace0, digit1, multispace0).map(|digits: &str| digits.parse().unwrap_or(u32::MAX));
    let upper = preceded(char(','), terminated(opt(count()), multispace0));
    let range =
        delimited(char('{'), (count(), opt(upper)), char('}')).map(|(min, max)| (min, max.unwrap_or(Some(min))));
    let bounds = alt((value((0, None), char('*')), value((1, None), char('+')), value((0, Some(1)), char('?')), range));
    (bounds, opt(char('?'))).map(|((min, max), lazy)| Repetition { min, max, lazy: lazy.is_some() }).parse(input)
}

fn class_of(ranges: &[(char, char)]) -> ClassUnicode {
    ClassUnicode::new(ranges.iter().map(|&(low, high)| ClassUnicodeRange::new(low, high)))
}

fn only_character(class: &ClassUnicode) -> Option<char> {
    match class.ranges() {
        [range] if range.start() == range.end() => Some(range.start()),
        _ => None,
    }
}

struct Grammar<'a> {
    tokens: Peekable<std::vec::IntoIter<(Token<'a>, Span)>>,
    group_count: u32,
}

impl<'a> Grammar<'a> {
    fn alternatives(&mut self, depth: usize) -> Parse<Regex<'a>> {
        let mut branches = vec![self.sequence(depth)?];
        while self.tokens.next_if(|(token, _)| matches!(token, Token::Bar)).is_some() {
            branches.push(self.sequence(depth)?);
        }
        Ok(if branches.len() == 1 { branches.remove(0) } else { Regex::Alternatives(branches) })
    }

    fn sequence(&mut self, depth: usize) -> Parse<Regex<'a>> {
        let mut parts = Vec::new();
        let mut repetitions = 0;
        while let Some((token, span)) = self.tokens.next_if(|(token, _)| !matches!(token, Token::Bar | Token::Close)) {
            repetitions = if matches!(token, Token::Repeat(..)) { repetitions + 1 } else { 0 };
            if depth + repetitions > MAX_DEPTH {
                return Err(Box::new(Diagnostic::error(span, format!("a pattern may nest only {MAX_DEPTH} deep"))));
            }
            let part = match token {
                Token::Atom(atom) => atom,
                Token::Repeat(repetition, symbol) => match parts.pop() {
                    Some(inner) => Regex::Repeat(Box::new(inner), repetition),
                    None => return Err(misplaced(span, "there is nothing to repeat here", &symbol.to_string())),
                },
                Token::Open | Token::Bar | Token::Close => self.group(span, depth + 1)?,
            };
            parts.push(part);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Regex::Sequence(parts) })
    }

    fn group(&mut self, opening: Span, depth: usize) -> Parse<Regex<'a>> {
        let number = self.group_count;
        self.group_count += 1;
        let inner = self.alternatives(depth)?;
        match self.tokens.next() {
            Some(_) => Ok(Regex::Group(number, Box::new(inner))),
            None => Err(misplaced(opening, "this `(` is never closed", "(")),
        }
    }
}
