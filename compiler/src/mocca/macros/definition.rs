//! Finding a file's macro definitions.

use rustc_hash::FxHashMap;

use super::{Definitions, Origin, Piece};
use crate::diagnostic::Diagnostic;
use crate::mocca::quote::quoted;
use crate::source::{SourceFile, Span};
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;
use crate::unit::{Reported, Unit};

const PREDEFINED: &str = "\
let Seq<byte> := Seq<Byte>
let Seq<short> := Seq<Short>
let Seq<int> := Seq<Integer>
let Seq<long> := Seq<Long>
let Seq<float> := Seq<Float>
let Seq<double> := Seq<Double>
let Seq<boolean> := Seq<Boolean>
let Seq<char> := Seq<Character>
let range(v, l, h) := for(int v=l; v<h; v++)";

pub(super) struct Macro<'a> {
    /// One token, or several as in `Seq<int>`.
    pub name: Vec<&'a str>,
    pub parameters: Option<Vec<&'a str>>,
    pub body: Vec<Piece<'a>>,
    /// Of its name and parameters. A predefined macro has none.
    pub span: Option<Span>,
}

/// By the first token of their names. Of several that match, the first is meant.
#[derive(Default)]
pub(super) struct Macros<'a>(FxHashMap<&'a str, Vec<Macro<'a>>>);

impl<'a> Macros<'a> {
    /// Gives the macros, and the tokens of the rest of the file up to its `End`.
    pub fn collect(
        unit: &Unit<'a>,
        file: SourceFile<'a>,
        definitions: Definitions,
        extra: &'a str,
    ) -> Result<(Self, Vec<Piece<'a>>), Reported> {
        let mut macros = Self::default();
        for line in lines(&pieces(PREDEFINED)).chain(lines(&pieces(extra))) {
            if let Some((head, body)) = split_definition(line) {
                macros.insert(Macro::new(head, body, None).expect("the predefined macros are well formed"));
            }
        }
        let mut program = Vec::new();
        let mut result = Ok(());
        let all = pieces(file.text);
        let mut lines = lines(&all).peekable();
        while let Some(line) = lines.next() {
            let Some((head, body)) = split_definition(line) else {
                program.extend_from_slice(line);
                continue;
            };
            let span = file.span(start(line), end(&line[..=head.len()]));
            let defined = Macro::new(head, body, Some(span)).map_err(|message| Diagnostic::error(span, message));
            if let Err(error) = defined.and_then(|defined| macros.define(defined)) {
                result = Err(unit.report(error));
            }
            let text = match definitions {
                Definitions::Dropped => "",
                Definitions::Quoted => {
                    // A block comment that starts on this line must not become part of the line comment.
                    let comment_follows =
                        lines.peek().is_some_and(|next| next[0].gap.trim_start_matches([' ', '\t']).starts_with("/*"));
                    let comment = quoted(&file.text[start(line)..end(line)], "");
                    unit.arena.alloc_str(if comment_follows { &comment } else { comment.trim_end() })
                }
            };
            program.push(Piece {
                kind: TokenKind::Stray,
                text,
                origin: Origin::Definition(start(line) as u32),
                ..line[0]
            });
        }
        result.map(|()| (macros, program))
    }

    pub fn starting_with(&self, word: &str) -> &[Macro<'a>] {
        self.0.get(word).map_or(&[], Vec::as_slice)
    }

    /// The longer name comes first, then the later definition.
    fn insert(&mut self, defined: Macro<'a>) {
        let rivals = self.0.entry(defined.name[0]).or_default();
        let length = |it: &Macro<'_>| (it.name.len(), it.parameters.is_some());
        rivals.insert(rivals.partition_point(|rival| length(rival) > length(&defined)), defined);
    }

    /// A file's own macro takes the place of a predefined one.
    fn define(&mut self, defined: Macro<'a>) -> Result<(), Diagnostic> {
        let arity = |it: &Macro<'_>| it.parameters.as_ref().map(Vec::len);
        let is_twin = |rival: &&Macro<'_>| rival.name == defined.name && arity(rival) == arity(&defined);
        if let Some(twin) = self.starting_with(defined.name[0]).iter().find(is_twin)
            && let (Some(first), Some(second)) = (twin.span, defined.span)
            && !twin.body.iter().map(|piece| piece.text).eq(defined.body.iter().map(|piece| piece.text))
        {
            let error = Diagnostic::error(second, format!("the macro `{}` is defined twice", defined.name.concat()));
            return Err(error.also(first, "first defined here").note("a macro holds in its whole file"));
        }
        self.insert(defined);
        Ok(())
    }
}

impl<'a> Macro<'a> {
    fn new(head: &[Piece<'a>], body: &[Piece<'a>], span: Option<Span>) -> Result<Self, String> {
        let (name, list) =
            head.split_at(head.iter().position(|it| it.kind == TokenKind::OpenParen).unwrap_or(head.len()));
        if !name.first().is_some_and(|first| first.kind == TokenKind::Identifier || first.kind.is_keyword()) {
            return Err("a macro's name must follow `let`".into());
        }
        let parameters = if list.is_empty() { None } else { Some(parameters(&list[1..])?) };
        Ok(Self { name: name.iter().map(|piece| piece.text).collect(), parameters, body: body.to_vec(), span })
    }
}

/// From after the `(` on.
fn parameters<'a>(list: &[Piece<'a>]) -> Result<Vec<&'a str>, String> {
    let malformed = || "a macro's parameters are names between `(` and `)`, separated by commas".to_owned();
    let [inside @ .., Piece { kind: TokenKind::CloseParen, .. }] = list else { return Err(malformed()) };
    let mut names = Vec::new();
    for parameter in inside.split(|piece| piece.kind == TokenKind::Comma).filter(|_| !inside.is_empty()) {
        let [Piece { kind: TokenKind::Identifier, text, .. }] = parameter else { return Err(malformed()) };
        if names.contains(text) {
            return Err(format!("the macro has two parameters named `{text}`"));
        }
        names.push(*text);
    }
    Ok(names)
}

fn pieces(text: &str) -> Vec<Piece<'_>> {
    let mut lexer = Lexer::new(text, Dialect::Mocca);
    let mut pieces = Vec::new();
    let mut end = 0;
    loop {
        let token = lexer.next_token();
        let gap = &text[end..token.start as usize];
        pieces.push(Piece { kind: token.kind, gap, text: token.text(text), origin: Origin::Written(token.start) });
        end = token.end as usize;
        if token.kind == TokenKind::End {
            return pieces;
        }
    }
}

fn lines<'p, 'a>(pieces: &'p [Piece<'a>]) -> impl Iterator<Item = &'p [Piece<'a>]> {
    pieces.chunk_by(|_, next| !next.gap.contains('\n') && next.kind != TokenKind::End)
}

/// What stands between `let` and `:=`, and what follows, if the line is a definition.
fn split_definition<'p, 'a>(line: &'p [Piece<'a>]) -> Option<(&'p [Piece<'a>], &'p [Piece<'a>])> {
    let [Piece { text: "let", .. }, rest @ ..] = line else { return None };
    let sign =
        rest.windows(2).position(|pair| pair[0].kind == TokenKind::Colon && pair[1].kind == TokenKind::Assign)?;
    Some((&rest[..sign], &rest[sign + 2..]))
}

fn start(written: &[Piece<'_>]) -> usize {
    match written[0].origin {
        Origin::Written(offset) => offset as usize,
        _ => unreachable!("definitions are found before anything is substituted"),
    }
}

fn end(written: &[Piece<'_>]) -> usize {
    let last = written.len() - 1;
    start(&written[last..]) + written[last].text.len()
}
