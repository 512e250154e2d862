//! What a `#define` says.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::token::{Kind, Token};
use crate::diagnostic::Diagnostic;
use crate::moc::text::quote;
use crate::source::Span;

pub enum Macro<'a> {
    File,
    Line,
    /// An operator of conditions, which counts as defined.
    HasInclude,
    Defined(Definition<'a>),
}

pub struct Definition<'a> {
    /// `None` for an object macro.
    pub parameters: Option<Parameters>,
    pub body: Vec<Piece<'a>>,
    /// If it has a `__VA_OPT__`, the body for a call without variable arguments.
    pub short_body: Option<Vec<Piece<'a>>>,
    /// What is inside each `#__VA_OPT__`.
    pub quoted_options: Vec<Vec<Piece<'a>>>,
    /// Its expansion is being read, so its name stands for itself.
    pub is_active: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct Parameters {
    pub count: usize,
    /// The last takes all the arguments that remain.
    pub is_variadic: bool,
}

#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub token: Token<'a>,
    pub meaning: Meaning,
    /// `##` comes before it.
    pub is_pasted: bool,
    /// `##` is written right beside it.
    pub is_unexpanded: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Itself,
    Argument(usize),
    /// `#x`; the token is the `#`.
    ArgumentAsString(usize),
    /// `#__VA_OPT__(…)`, with an index into the definition's `quoted_options`.
    OptionAsString(usize),
    /// As an empty argument. It stands for a `__VA_OPT__` that is left out, and at the edges of one that is not.
    Nothing,
}

type Indices<'a> = FxHashMap<&'a [u8], usize>;

const OPTION: &str = "__VA_OPT__";

/// What becomes of a `__VA_OPT__` in a body.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Options {
    /// The macro is not variadic, so it is a name like any other.
    Plain,
    Taken,
    LeftOut,
    /// The body is the inside of one.
    Refused,
}

struct BodyParser<'a> {
    indices: Indices<'a>,
    has_parameters: bool,
    quoted_options: Vec<Vec<Piece<'a>>>,
}

impl<'a> Definition<'a> {
    /// An object macro of one token.
    pub fn constant(token: Token<'a>) -> Self {
        let body = vec![Piece::new(token, Meaning::Itself)];
        Self { parameters: None, body, short_body: None, quoted_options: Vec::new(), is_active: Cell::new(false) }
    }

    /// `tokens` follow the macro's name.
    pub fn parse(name: Token<'a>, mut tokens: &[Token<'a>]) -> Result<Self, Diagnostic> {
        let mut indices = Indices::default();
        let parameters = match tokens {
            [open, ..] if open.is("(") && !open.is_spaced => Some(parameters(name, &mut tokens, &mut indices)?),
            _ => None,
        };
        let has_options = parameters.is_some_and(|it| it.is_variadic) && tokens.iter().any(|token| token.is(OPTION));
        let mut parser = BodyParser { indices, has_parameters: parameters.is_some(), quoted_options: Vec::new() };
        let body = parser.body(tokens, if has_options { Options::Taken } else { Options::Plain })?;
        let short_body = if has_options { Some(parser.body(tokens, Options::LeftOut)?) } else { None };
        Ok(Self { parameters, body, short_body, quoted_options: parser.quoted_options, is_active: Cell::new(false) })
    }
}

impl<'a> Piece<'a> {
    fn new(token: Token<'a>, meaning: Meaning) -> Self {
        Self { token, meaning, is_pasted: false, is_unexpanded: false }
    }
}

impl<'a> BodyParser<'a> {
    fn body(&mut self, mut tokens: &[Token<'a>], options: Options) -> Result<Vec<Piece<'a>>, Diagnostic> {
        let misplaced = |span| Diagnostic::error(span, "`##` needs a token on either side");
        let is_option = |token: &Token<'_>| options != Options::Plain && token.is(OPTION);
        let mut body: Vec<Piece<'a>> = Vec::with_capacity(tokens.len());
        let mut paste: Option<Span> = None;
        while let Some(&(mut token)) = tokens.split_off_first() {
            if token.is("##") {
                body.last().ok_or_else(|| misplaced(token.span))?;
                paste = Some(token.span);
                continue;
            }
            token.is_spaced &= !body.is_empty();
            let is_pasted = paste.take().is_some();
            let is_pasted_onto = |rest: &[Token<'_>]| rest.first().is_some_and(|next| next.is("##"));
            if is_option(&token) {
                let mut inside = self.option(token, &mut tokens, options)?;
                let edge = Piece::new(token, Meaning::Nothing);
                if let Some(first) = inside.first_mut() {
                    first.token.is_spaced = token.is_spaced;
                }
                if !is_pasted || inside.is_empty() {
                    inside.insert(0, edge);
                }
                if !is_pasted_onto(tokens) {
                    inside.push(Piece::new(Token::END, Meaning::Nothing));
                }
                inside[0].is_pasted = is_pasted;
                body.extend(inside);
                continue;
            }
            let meaning = if token.is("#") && self.has_parameters {
                match tokens.split_off_first() {
                    Some(next) if is_option(next) => {
                        let inside = self.option(*next, &mut tokens, options)?;
                        self.quoted_options.push(inside);
                        Meaning::OptionAsString(self.quoted_options.len() - 1)
                    }
                    Some(next) if let Some(&index) = self.indices.get(next.text) => Meaning::ArgumentAsString(index),
                    _ => {
                        return Err(Diagnostic::error(
                            token.span,
                            "`#` must be followed by one of the macro's parameters",
                        ));
                    }
                }
            } else {
                self.indices.get(token.text).map_or(Meaning::Itself, |&index| Meaning::Argument(index))
            };
            body.push(Piece { token, meaning, is_pasted, is_unexpanded: is_pasted || is_pasted_onto(tokens) });
        }
        paste.map_or(Ok(body), |span| Err(misplaced(span)))
    }

    /// Takes the parentheses that follow the `__VA_OPT__` at `keyword` from `tokens`, and gives what they stand for.
    fn option(
        &mut self,
        keyword: Token<'a>,
        tokens: &mut &[Token<'a>],
        options: Options,
    ) -> Result<Vec<Piece<'a>>, Diagnostic> {
        if options == Options::Refused {
            return Err(Diagnostic::error(keyword.span, "`__VA_OPT__` cannot stand inside another"));
        }
        let mut open = 0_isize;
        let close = tokens.iter().position(|token| {
            open += isize::from(token.is("(")) - isize::from(token.is(")"));
            open <= 0
        });
        let Some(close @ 1..) = close else {
            return Err(Diagnostic::error(keyword.span, "`__VA_OPT__` needs its text in parentheses"));
        };
        let inside = &tokens[1..close];
        *tokens = &tokens[close + 1..];
        if options == Options::Taken { self.body(inside, Options::Refused) } else { Ok(Vec::new()) }
    }
}

/// Takes the parenthesised list from the start of `tokens`.
fn parameters<'a>(
    name: Token<'a>,
    tokens: &mut &[Token<'a>],
    indices: &mut Indices<'a>,
) -> Result<Parameters, Diagnostic> {
    let malformed = |found: Option<&Token<'a>>| match found {
        Some(found) => Diagnostic::error(found.span, format!("unexpected {} among the parameters", quote(found.text))),
        None => Diagnostic::error(name.span, format!("the parameters of {} lack their `)`", quote(name.text))),
    };
    let mut rest = &tokens[1..];
    let mut is_variadic = false;
    while !(indices.is_empty() && rest.first().is_some_and(|token| token.is(")"))) {
        let (text, length): (&[u8], usize) = match rest {
            [dots, ..] if dots.is("...") => (b"__VA_ARGS__", 1),
            [name, dots, ..] if name.kind == Kind::Name && dots.is("...") => (name.text, 2),
            [name, ..] if name.kind == Kind::Name => (name.text, 1),
            _ => return Err(malformed(rest.first())),
        };
        if indices.insert(text, indices.len()).is_some() {
            return Err(Diagnostic::error(rest[0].span, format!("the parameter {} is repeated", quote(text))));
        }
        is_variadic = rest[length - 1].is("...");
        rest = &rest[length..];
        match rest.first() {
            Some(close) if close.is(")") => break,
            Some(comma) if comma.is(",") && !is_variadic => rest = &rest[1..],
            other => return Err(malformed(other)),
        }
    }
    *tokens = &rest[1..];
    Ok(Parameters { count: indices.len(), is_variadic })
}
