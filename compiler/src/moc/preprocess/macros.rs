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
    Defined(Definition<'a>),
}

pub struct Definition<'a> {
    /// `None` for an object macro.
    pub parameters: Option<Parameters>,
    pub body: Vec<Piece<'a>>,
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
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Itself,
    Argument(usize),
    /// `#x`; the token is the `#`.
    ArgumentAsString(usize),
}

type Indices<'a> = FxHashMap<&'a [u8], usize>;

impl<'a> Definition<'a> {
    /// `tokens` follow the macro's name.
    pub fn parse(name: Token<'a>, mut tokens: &[Token<'a>]) -> Result<Self, Diagnostic> {
        let mut indices = Indices::default();
        let parameters = match tokens {
            [open, ..] if open.is("(") && !open.is_spaced => Some(parameters(name, &mut tokens, &mut indices)?),
            _ => None,
        };
        let misplaced = |span| Diagnostic::error(span, "`##` needs a token on either side");
        let mut body: Vec<Piece<'a>> = Vec::with_capacity(tokens.len());
        let mut paste: Option<Span> = None;
        let mut tokens = tokens.iter().copied();
        while let Some(mut token) = tokens.next() {
            if token.is("##") {
                body.last().ok_or_else(|| misplaced(token.span))?;
                paste = Some(token.span);
                continue;
            }
            let meaning = if token.is("#") && parameters.is_some() {
                let lone = || Diagnostic::error(token.span, "`#` must be followed by one of the macro's parameters");
                Meaning::ArgumentAsString(*tokens.next().and_then(|next| indices.get(next.text)).ok_or_else(lone)?)
            } else {
                indices.get(token.text).map_or(Meaning::Itself, |&index| Meaning::Argument(index))
            };
            token.is_spaced &= !body.is_empty();
            body.push(Piece { token, meaning, is_pasted: paste.take().is_some() });
        }
        paste.map_or(Ok(Self { parameters, body, is_active: Cell::new(false) }), |span| Err(misplaced(span)))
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
