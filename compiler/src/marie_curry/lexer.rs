//! Text to tokens.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_while, take_while1};
use nom::character::complete::{anychar, char, none_of, one_of};
use nom::combinator::{opt, recognize, value};
use nom::multi::many0_count;
use nom::{IResult, Parser};

use bumpalo::Bump;

use crate::diagnostic::Diagnostic;
use crate::source::{SourceFile, Span};
use crate::unit::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    Name(&'a str),
    /// A keyword or a symbol.
    Fixed(&'a str),
    /// Without a sign, so that the most negative `int` can be written.
    Number(u64),
    Char(char),
    Text(&'a str),
    /// Already reported.
    Invalid,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
    pub starts_line: bool,
    /// The bytes of blanks at the start of its line.
    pub indentation: usize,
}

type Lexed<'a, T> = IResult<&'a str, T, ()>;

fn is_keyword(word: &str) -> bool {
    matches!(word, "int" | "bool" | "char" | "void" | "true" | "false")
        || matches!(word, "cons" | "head" | "tail" | "isEmpty" | "fst" | "snd" | "consume" | "streams" | "print")
        || matches!(word, "if" | "else" | "while" | "return" | "try" | "catch" | "throw" | "import" | "include")
}

fn rest_of_line(input: &str) -> Lexed<'_, &str> {
    take_till(|c| c == '\n').parse(input)
}

fn blanks_and_comments(input: &str) -> Lexed<'_, &str> {
    let blanks = take_while1(|c: char| c.is_ascii_whitespace());
    recognize(many0_count(alt((blanks, recognize((tag("--"), rest_of_line)))))).parse(input)
}

fn word(input: &str) -> Lexed<'_, &str> {
    take_while1(|c: char| c.is_alphanumeric() || c == '_').parse(input)
}

fn symbol(input: &str) -> Lexed<'_, &str> {
    let double = alt((tag("->"), tag("=="), tag("!="), tag("<="), tag(">="), tag("&&"), tag("||")));
    alt((double, recognize(one_of("()[]{},;=<>+-*/%!\\")))).parse(input)
}

/// What stands between two quotes, and whether the second is there.
fn quoted(input: &str, quote: char) -> Lexed<'_, (&str, bool)> {
    let plain = take_while1(|c| c != quote && c != '\\' && c != '\n');
    let inside = recognize(many0_count(alt((plain, recognize((char('\\'), none_of("\n")))))));
    (char(quote), inside, opt(char(quote))).map(|(_, inside, close)| (inside, close.is_some())).parse(input)
}

fn escape(input: &str) -> Lexed<'_, char> {
    alt((value('\n', char('n')), value('\t', char('t')), value('\r', char('r')), char('\\'), char('"'), char('\'')))
        .parse(input)
}

struct Lexer<'e, 'a> {
    arena: &'a Bump,
    file: SourceFile<'a>,
    errors: &'e mut Vec<Diagnostic>,
}

/// Ends with one `End`.
pub fn tokens<'a>(arena: &'a Bump, file: SourceFile<'a>, errors: &mut Vec<Diagnostic>) -> Vec<Token<'a>> {
    let mut lexer = Lexer { arena, file, errors };
    let mut rest = (tag("#!"), rest_of_line).parse(file.text).map_or(file.text, |(rest, _)| rest);
    let mut tokens = Vec::with_capacity(file.text.len() / 4);
    let mut indentation = 0;
    loop {
        let (start, skipped) = blanks_and_comments(rest).unwrap_or((rest, ""));
        let starts_line = skipped.contains('\n');
        if starts_line || tokens.is_empty() {
            indentation = skipped.rsplit('\n').next().map_or(0, str::len);
        }
        let kind;
        (rest, kind) = lexer.token(start);
        tokens.push(Token { kind, span: lexer.between(start, rest), starts_line, indentation });
        if kind == Kind::End {
            return tokens;
        }
    }
}

impl<'a> Lexer<'_, 'a> {
    /// The span from one remainder of the file to another.
    fn between(&self, from: &str, to: &str) -> Span {
        self.file.span(self.file.text.len() - from.len(), self.file.text.len() - to.len())
    }

    fn invalid(&mut self, diagnostic: Diagnostic) -> Kind<'a> {
        self.errors.push(diagnostic);
        Kind::Invalid
    }

    fn token(&mut self, input: &'a str) -> (&'a str, Kind<'a>) {
        if let Ok((rest, word)) = word(input) {
            return (rest, self.word(word, self.between(input, rest)));
        }
        if let Ok((rest, symbol)) = symbol(input) {
            return (rest, Kind::Fixed(symbol));
        }
        let Ok((rest, first)) = anychar::<_, ()>(input) else { return (input, Kind::End) };
        if matches!(first, '"' | '\'')
            && let Ok((rest, (inside, closed))) = quoted(input, first)
        {
            return (rest, self.literal(first, inside, closed, self.between(input, rest)));
        }
        let error = Diagnostic::stray_character(self.between(input, rest), first);
        // What follows on the line would mostly give the same error again.
        let skipped: Lexed<'_, &str> = take_while(|c| !matches!(c, '\n' | ';' | '{' | '}')).parse(rest);
        (skipped.map_or(rest, |(rest, _)| rest), self.invalid(error))
    }

    fn word(&mut self, word: &'a str, span: Span) -> Kind<'a> {
        if is_keyword(word) {
            Kind::Fixed(word)
        } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
            Kind::Number(word.parse().unwrap_or(u64::MAX))
        } else if word.starts_with(|c: char| c.is_ascii_digit()) {
            let error = Diagnostic::error(span, format!("`{word}` is neither a number nor a name"));
            self.invalid(error.note("a name cannot start with a digit"))
        } else {
            Kind::Name(word)
        }
    }

    fn literal(&mut self, quote: char, inside: &'a str, closed: bool, span: Span) -> Kind<'a> {
        if !closed {
            let what = if quote == '"' { "string" } else { "character" };
            let error = Diagnostic::error(span, format!("this {what} is never closed"));
            return self.invalid(match inside.contains(['\u{201D}', '\u{2019}']) {
                true => error.help(format!("replace the curly quote with a straight `{quote}`")),
                false => error.help(format!("add a `{quote}` before the end of the line")),
            });
        }
        let mut text = String::with_capacity(inside.len());
        let mut rest = inside;
        while let Some((plain, after)) = rest.split_once('\\') {
            let Ok((after, escaped)) = escape(after) else {
                let letter = after.chars().next().unwrap_or(' ');
                let error = Diagnostic::error(span, format!("unknown escape `\\{letter}`"));
                return self.invalid(error.note(r#"the escapes are \n \t \r \\ \" and \'"#));
            };
            text.push_str(plain);
            text.push(escaped);
            rest = after;
        }
        text.push_str(rest);
        match (quote, text.parse()) {
            ('"', _) => Kind::Text(self.arena.alloc_str(&text)),
            (_, Ok(character)) => Kind::Char(character),
            _ => self.invalid(
                Diagnostic::error(span, "single quotes hold exactly one character")
                    .help("write a string in double quotes"),
            ),
        }
    }
}

/// The last token of an expression that has been read before.
pub fn last_token(unit: &Unit<'_>, expression: Span) -> Span {
    let Some(file) = unit.sources.file(expression) else { return expression };
    let part = SourceFile { text: unit.sources.text(expression), base: expression.start, ..file };
    let tokens = tokens(unit.arena, part, &mut Vec::new());
    tokens.iter().rev().nth(1).map_or(expression, |token| token.span)
}
