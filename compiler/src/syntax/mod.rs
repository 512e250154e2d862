//! The lexer and parser of Java and its two extensions, Godiva and Mocca.
//!
//! The parser descends recursively and never backtracks: where the grammar is ambiguous it looks ahead (`lookahead`),
//! in linear time overall. Each extension's grammar is in its own module, which Java's calls at a few points.

mod declaration;
mod declared;
mod errors;
mod expr;
mod godiva;
pub mod lexer;
mod literal;
mod lookahead;
mod member;
mod mocca;
mod parser;
mod primary;
pub mod rewritten;
mod stmt;
mod switch;
#[cfg(test)]
mod tests;
pub mod token;
mod types;

use bumpalo::Bump;

use self::parser::Parser;
use self::rewritten::Rewritten;
use crate::ir::tree::{Block, Body, File};
use crate::source::{Origin, SourceFile};
use crate::unit::{Reported, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Java,
    Godiva,
    /// After macro expansion.
    Mocca,
}

/// Parses a file. The bodies in a library file are skipped, and left for [`parse_body`].
pub fn parse<'a>(unit: &Unit<'a>, file: SourceFile<'a>, dialect: Dialect) -> Result<&'a File<'a>, Reported> {
    parse_rewritten(unit, file, None, dialect)
}

/// Parses a text that was made from `file`, if there is one. Spans point into `file`.
pub fn parse_rewritten<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    rewritten: Option<Rewritten<'a>>,
    dialect: Dialect,
) -> Result<&'a File<'a>, Reported> {
    let mut rewrites = Vec::from_iter(rewritten);
    if file.origin == Origin::User {
        rewrites.extend(rewritten::translate_unicode_escapes(unit.arena, rewritten.map_or(file.text, |it| it.text)));
    }
    let mut parser = Parser::new(unit.arena, file, rewrites, dialect, 0);
    let tree = parser.file();
    parser.finish(unit, tree)
}

/// The block of a method or initialiser, which is parsed now if it was skipped.
pub fn parse_body<'a>(unit: &Unit<'a>, body: Body<'a>) -> Result<Block<'a>, Reported> {
    match body {
        Body::Parsed(block) => Ok(block),
        Body::Skipped(span) => {
            let file = unit.sources.file(span).expect("a skipped body lies in a loaded file");
            let mut parser = Parser::new(unit.arena, file, Vec::new(), Dialect::Java, span.start - file.base);
            parser.skips_bodies = false;
            let block = parser.block();
            parser.finish(unit, block)?
        }
    }
}

/// Whether the first thing wrong with `text` is that it ends too soon, so that a REPL should read another line.
pub fn is_incomplete(text: &str, dialect: Dialect) -> bool {
    let arena = Bump::new();
    let file = SourceFile { path: "", text, origin: Origin::User, base: 1 };
    let mut parser = Parser::new(&arena, file, Vec::new(), dialect, 0);
    parser.file();
    parser.errors.ended_too_soon
}
