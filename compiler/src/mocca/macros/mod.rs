//! Macros: `let name(a, b) := tokens`, substituted for whole tokens before the file is parsed.

mod arguments;
mod bound;
mod definition;
mod expander;

use std::ops::Range;

use self::definition::Macros;
use crate::source::SourceFile;
use crate::syntax::rewritten::Rewritten;
use crate::syntax::token::TokenKind;
use crate::unit::{Reported, Unit};

/// What becomes of the lines that define macros.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Definitions {
    /// They are left empty.
    Dropped,
    /// They become `// mocca:` comments.
    Quoted,
}

pub(super) struct Expanded<'a> {
    pub text: Rewritten<'a>,
    /// In order.
    pub uses: Vec<Use>,
}

pub(super) struct Use {
    /// Where its replacement starts in the expanded text.
    pub offset: u32,
    /// Where it is written in the file.
    pub original: Range<u32>,
}

/// A token on its way to the expanded text.
#[derive(Clone, Copy)]
struct Piece<'a> {
    kind: TokenKind,
    /// The white space and comments before it.
    gap: &'a str,
    text: &'a str,
    origin: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    /// It is written at this offset of the file, outside any definition.
    Written(u32),
    /// It is no token, but what is left of the definition at this offset.
    Definition(u32),
    /// It comes from a macro's body, by the substitution with this number.
    Substituted(u32),
}

/// `extra` holds definitions, a line each, that count as predefined.
pub(super) fn expand<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    definitions: Definitions,
    extra: &'a str,
) -> Result<Expanded<'a>, Reported> {
    let (macros, program) = Macros::collect(unit, file, definitions, extra)?;
    expander::expand(unit, file, &macros, program)
}
