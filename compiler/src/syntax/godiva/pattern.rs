//! `scan` statements and `pattern` methods. Their regular expressions are only delimited here, on the raw text.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_while};
use nom::character::complete::{anychar, char, digit0, digit1, multispace1, space0};
use nom::combinator::{opt, recognize};
use nom::multi::many0_count;
use nom::{IResult, Parser as _};

use crate::diagnostic::Diagnostic;
use crate::ir::tree::godiva::{self, Pattern, PatternPiece, Regex, Scan, ScanRule};
use crate::ir::tree::{Block, Member, Method, Modifiers};
use crate::syntax::lexer::{continues_identifier, end_of_block};
use crate::syntax::parser::{Context, Parsed, Parser};
use crate::syntax::token::Token;
use crate::syntax::token::TokenKind::*;

type Lexed<'t> = IResult<&'t str, &'t str, ()>;

fn line_comment(input: &str) -> Lexed<'_> {
    recognize((tag("//"), take_while(|c| c != '\n'))).parse(input)
}

/// The length of the white space and comments that start `input`.
fn blank_length(input: &str) -> usize {
    recognize(many0_count(alt((multispace1, line_comment)))).parse(input).map_or(0, |(_, blank)| blank.len())
}

/// A part of a regular expression inside which `:`, `{` and `}` delimit nothing.
fn opaque(input: &str) -> Lexed<'_> {
    let escape = || recognize((char('\\'), anychar));
    let property = recognize((alt((tag("\\p{"), tag("\\P{"))), is_not("}\n"), char('}')));
    let class = recognize((char('['), many0_count(alt((escape(), is_not("\\]\n")))), char(']')));
    let bounds =
        alt((recognize((digit1, space0, opt((char(','), space0, digit0)))), recognize((char(','), space0, digit1))));
    let range = recognize((char('{'), space0, bounds, space0, char('}')));
    alt((property, escape(), class, range, line_comment)).parse(input)
}

/// The length of the regular expression that starts `input` and runs to one of `delimiters`, or to the end.
fn regex_length(input: &str, delimiters: &[char]) -> usize {
    let mut rest = input;
    // After a `[` that its line does not close, no later `[` on that line can be closed either.
    let mut unclosed_class = false;
    while let Some(first) = rest.chars().next() {
        let may_be_opaque = matches!(first, '\\' | '{' | '/') || first == '[' && !unclosed_class;
        if may_be_opaque && let Ok((after, _)) = opaque(rest) {
            rest = after;
        } else if delimiters.contains(&first) {
            break;
        } else {
            unclosed_class = first == '[' || unclosed_class && first != '\n';
            rest = &rest[first.len_utf8()..];
        }
    }
    input.len() - rest.len()
}

/// What precedes the word `else`, if `text` ends with it.
fn before_else(text: &str) -> Option<&str> {
    let mut code = text.trim_end();
    while let (earlier, last_line) = code.split_at(code.rfind('\n').map_or(0, |at| at + 1))
        && let Some(comment) = last_line.find("//")
    {
        code = code[..earlier.len() + comment].trim_end();
    }
    code.strip_suffix("else").filter(|before| !before.ends_with(|c| continues_identifier(c) || c == '\\' || c == '|'))
}

impl<'a> Parser<'a> {
    /// Reads the text after the last token passed, up to one of `delimiters`, and gives that one's offset.
    fn regex(&self, delimiters: &[char]) -> (Regex<'a>, u32) {
        let start = self.previous.end as usize + blank_length(&self.text[self.previous.end as usize..]);
        let end = start + regex_length(&self.text[start..], delimiters);
        (Regex { text: &self.text[start..end], span: self.span(start as u32, end as u32) }, end as u32)
    }

    /// Parses the inside of the braces here. After an error it leaves them, since they cannot be skipped by tokens.
    fn in_regex_braces<T>(&mut self, inside: impl FnOnce(&mut Self, Token) -> Parsed<T>) -> Parsed<T> {
        let open_braces = self.open_braces;
        let opener = self.expect(OpenBrace)?;
        let result = inside(self, opener);
        if result.is_err() {
            let end = end_of_block(self.text, opener.start).unwrap_or(self.text.len() as u32);
            self.resume_at(end.max(self.token.start));
            self.open_braces = open_braces;
        }
        result
    }

    pub(super) fn scan(&mut self) -> Parsed<Scan<'a>> {
        self.advance();
        let subject = self.condition()?;
        self.in_regex_braces(|parser, opener| {
            let mut rules = Vec::new();
            let mut otherwise = None;
            loop {
                let (regex, end) = parser.regex(&[':', '{', '}']);
                let has_colon = parser.text[end as usize..].starts_with(':');
                parser.resume_at(end + u32::from(has_colon));
                if regex.text.is_empty() && !has_colon {
                    parser.close(opener, CloseBrace)?;
                    return Ok(Scan { subject, rules: parser.slice(&rules), otherwise });
                }
                if !has_colon {
                    return Err(parser.expected("`:` after the rule's pattern"));
                }
                let action = parser.block()?;
                if before_else(regex.text) != Some("") {
                    rules.push(ScanRule { regex, action });
                } else if let Some(Block { span, .. }) = otherwise.replace(action) {
                    parser.report(Diagnostic::error(regex.span, "a `scan` has one `else`").also(span, "the first"));
                }
            }
        })
    }

    pub(in crate::syntax) fn starts_pattern(&mut self, at: usize) -> bool {
        if self.word(at) != "pattern" || self.declared.is_type("pattern") || self.peek(at + 1).starts_line {
            return false;
        }
        let header = self.past_modifiers(at + 1);
        let name = self.declared_name(header).unwrap_or(header);
        self.kind(name) == Identifier && self.kind(name + 1) == OpenParen
    }

    pub(in crate::syntax) fn pattern(&mut self, start: u32, modifiers: Modifiers<'a>) -> Parsed<Member<'a>> {
        self.advance();
        let modifiers = Modifiers { flags: modifiers.flags | self.modifiers()?.flags, ..modifiers };
        let (kind, result) = self.result_type("")?;
        let header = self.method_header(kind, modifiers, &[], result, Self::parameters)?;
        let (pieces, otherwise) = self.within(Context::default(), |it| it.in_regex_braces(Self::pattern_body))?;
        let header = self.alloc(Method { span: self.span_from(start), ..header });
        Ok(Member::Godiva(self.alloc(godiva::Member::Pattern(Pattern { header, pieces, otherwise }))))
    }

    fn pattern_body(&mut self, opener: Token) -> Parsed<(&'a [PatternPiece<'a>], Option<Block<'a>>)> {
        let mut pieces = Vec::new();
        let mut otherwise = None;
        loop {
            let (mut regex, end) = self.regex(&['{', '}']);
            self.resume_at(end);
            let before_else = before_else(regex.text).filter(|_| self.at(OpenBrace));
            if let Some(text) = before_else {
                let start = end - regex.text.len() as u32;
                regex = Regex { text, span: self.span(start, start + text.len() as u32) };
            }
            pieces.extend((!regex.text.is_empty()).then_some(PatternPiece::Text(regex)));
            if before_else.is_some() {
                otherwise = Some(self.block()?);
            } else if self.at(OpenBrace) {
                pieces.push(PatternPiece::Action(self.block()?));
                continue;
            }
            self.close(opener, CloseBrace)?;
            return Ok((self.slice(&pieces), otherwise));
        }
    }
}
