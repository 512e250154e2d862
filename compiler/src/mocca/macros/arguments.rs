//! Cutting the tokens between a macro use's parentheses into arguments.

use super::Piece;
use crate::syntax::token::TokenKind::{self, *};

pub(super) fn nesting(kind: TokenKind) -> isize {
    match kind {
        OpenParen | OpenBracket | OpenBrace => 1,
        CloseParen | CloseBracket | CloseBrace => -1,
        _ => 0,
    }
}

/// The tokens from a `(` up to its `)`, or to the end if it has none.
pub(super) fn parenthesized<'a>(pieces: impl Iterator<Item = Piece<'a>>) -> Vec<Piece<'a>> {
    let mut list = Vec::new();
    let mut depth = 0;
    for piece in pieces {
        list.push(piece);
        depth += nesting(piece.kind);
        if depth <= 0 {
            break;
        }
    }
    list
}

/// The arguments in `list`, if there are `count` of them. The comma in `Map<K, V>` separates two arguments only if
/// that gives the right number.
pub(super) fn split<'p, 'a>(list: &'p [Piece<'a>], count: usize) -> Option<Vec<&'p [Piece<'a>]>> {
    let [Piece { kind: OpenParen, .. }, inside @ .., Piece { kind: CloseParen, .. }] = list else { return None };
    if inside.is_empty() {
        return (count == 0).then(Vec::new);
    }
    let mut commas = outer_commas(inside);
    if commas.len() + 1 != count {
        commas.retain(|comma| !comma.among_type_arguments);
    }
    let starts = std::iter::once(0).chain(commas.iter().map(|comma| comma.index + 1));
    let ends = commas.iter().map(|comma| comma.index).chain([inside.len()]);
    (commas.len() + 1 == count).then(|| starts.zip(ends).map(|(start, end)| &inside[start..end]).collect())
}

struct OuterComma {
    index: usize,
    among_type_arguments: bool,
}

fn outer_commas(inside: &[Piece<'_>]) -> Vec<OuterComma> {
    let mut commas = Vec::new();
    let mut depth = 0;
    // For each `<` that only parts of types have followed, how many commas came before it.
    let mut angles = Vec::new();
    for (index, piece) in inside.iter().enumerate() {
        depth += nesting(piece.kind);
        match piece.kind {
            Comma if depth == 0 => commas.push(OuterComma { index, among_type_arguments: false }),
            Less => angles.push(commas.len()),
            Greater => {
                let first = angles.pop().unwrap_or(commas.len());
                commas[first..].iter_mut().for_each(|comma| comma.among_type_arguments = true);
            }
            Identifier | Dot | Comma | Question | Extends | Super | OpenBracket | CloseBracket => {}
            kind if kind.is_primitive() => {}
            _ => angles.clear(),
        }
    }
    commas
}
