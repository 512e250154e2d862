//! The lexer and parser of Java and its two extensions, Godiva and Mocca.
//!
//! The parser descends recursively and never backtracks: where the grammar is ambiguous it looks ahead (`lookahead`),
//! in linear time overall. Each extension's grammar is in its own module, which Java's calls at a few points.
//!
//! Any text gives a tree. What is wrong with it is listed beside the tree, and marked in it by error nodes.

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
mod recovery;
pub mod rewritten;
mod stmt;
mod switch;
#[cfg(test)]
mod tests;
pub mod token;
mod types;

use bumpalo::Bump;

use self::parser::Parser;
use self::recovery::OpenBlock;
use self::rewritten::{Rewriter, Rewritten};
use crate::diagnostic::{Damage, Diagnostic};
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

/// A file's tree, and what is wrong with its text.
pub struct Parse<'a> {
    pub tree: &'a File<'a>,
    /// Errors and warnings.
    pub diagnostics: Vec<Diagnostic>,
    /// Present if there are errors.
    pub damage: Option<Damage<'a>>,
}

impl<'a> Parse<'a> {
    /// Reports the diagnostics, for a pass that goes on to check what is left.
    pub fn despite_errors(self, unit: &Unit<'a>) -> &'a File<'a> {
        unit.report_syntax(self.diagnostics, self.damage);
        self.tree
    }

    /// Reports the diagnostics, for a pass that needs the whole file.
    pub fn unless_errors(self, unit: &Unit<'a>) -> Result<&'a File<'a>, Reported> {
        let outcome = if self.damage.is_some() { Err(Reported) } else { Ok(self.tree) };
        unit.report_syntax(self.diagnostics, None);
        outcome
    }
}

/// Parses a file, or the text that was `rewritten` from it. Spans point into `file`. The bodies in a library file are
/// skipped, and left for [`parse_body`].
pub fn parse<'a>(
    arena: &'a Bump,
    file: SourceFile<'a>,
    rewritten: Option<Rewritten<'a>>,
    dialect: Dialect,
) -> Parse<'a> {
    let mut rewrites = Vec::from_iter(rewritten);
    if file.origin == Origin::User {
        rewrites.extend(rewritten::translate_unicode_escapes(arena, rewritten.map_or(file.text, |it| it.text)));
    }
    let mut parser = Parser::new(arena, file, rewrites.clone(), dialect, 0);
    let mut tree = parser.file();
    if parser.recovery.lacks_brace
        && let Some(block) = parser.block_closed_out_of_line()
    {
        rewrites.push(with_brace_after(arena, parser.text, block.last.end));
        let mut second = Parser::new(arena, file, rewrites, dialect, 0);
        second.recovery.guessed_brace = Some(block.last.end);
        let second_tree = second.file();
        if second.errors.diagnostics.len() < parser.errors.diagnostics.len() && !second.recovery.lacks_brace {
            second.errors.diagnostics.push(missing_brace(&parser, &block));
            parser = second;
            tree = second_tree;
        }
    }
    let damage = (!parser.errors.diagnostics.is_empty()).then(|| parser.damage(file));
    Parse { tree, diagnostics: [parser.errors.diagnostics, parser.errors.warnings].concat(), damage }
}

fn with_brace_after<'a>(arena: &'a Bump, text: &str, offset: u32) -> Rewritten<'a> {
    let mut rewriter = Rewriter::new(text);
    rewriter.copy(0..offset);
    rewriter.replace(offset..offset, "}");
    rewriter.finish(offset, arena)
}

fn missing_brace(parser: &Parser<'_>, block: &OpenBlock) -> Diagnostic {
    Diagnostic::error(parser.span(block.last.end, block.last.end), "expected `}`")
        .label("the block seems to end here")
        .also(parser.span_of(block.opener), "by the indentation, this is the one that lacks its `}`")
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
            let outcome = if parser.errors.diagnostics.is_empty() { block } else { Err(Reported) };
            unit.report_syntax(parser.errors.diagnostics, None);
            outcome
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
