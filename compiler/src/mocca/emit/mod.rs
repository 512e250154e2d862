//! Writes a lowered file as Java source: generated nodes are printed, and all else is copied as it was typed.

mod generated;
mod printer;
mod quote;

use std::path::{Path, PathBuf};

use self::printer::{Printer, Source};
pub(super) use self::quote::quoted;
use super::lower::{self, Expansion, Replacement, SEQ_PACKAGE};
use super::macros::{self, Definitions};
use super::neighbours::SEQ_HEADER;
use crate::ir::tree::{Class, File, Flags, Import, Member, dotted};
use crate::java;
use crate::source::{SourceFile, Span};
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JavaFile {
    /// Below the source root: the package's folders, then the file's name.
    pub path: PathBuf,
    pub text: String,
}

/// The Java for a Mocca file: the file itself, each public struct, union and proc type, and `Seq` if it is used.
pub fn emit<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<Vec<JavaFile>, Reported> {
    // Faults are reported with spans in the file as written. Copying needs spans in the expanded text.
    java::check_unless_foreign(unit, file)?;
    let expanded = macros::expand(unit, file, Definitions::Quoted)?;
    let copy = unit.add_source(file.path, expanded.text.text);
    let lowered = lower::lower(
        unit,
        file.path,
        copy.text,
        syntax::parse(unit.arena, copy, None, Dialect::Mocca).unless_errors(unit)?,
    );
    let source = Source::new(file.text, copy, expanded, lowered.expansions);
    let stem = Path::new(file.path).file_stem().unwrap_or_default().to_string_lossy();
    Ok(Layout { source: &source, tree: lowered.file }.files(&stem))
}

/// Whether the text of a `Seq.java` is one that [`emit`] wrote.
pub(super) fn is_generated_seq(text: &str) -> bool {
    text.starts_with(SEQ_HEADER)
}

/// What goes into which file.
struct Layout<'s, 'a> {
    source: &'s Source<'a>,
    tree: &'a File<'a>,
}

impl<'a> Layout<'_, 'a> {
    fn files(&self, stem: &str) -> Vec<JavaFile> {
        let classes =
            self.tree.members.iter().filter_map(|it| if let Member::Class(class) = it { Some(*class) } else { None });
        let (generated, written): (Vec<&Class<'a>>, Vec<_>) = classes
            .filter(|class| class.modifiers.flags.has(Flags::PUBLIC))
            .partition(|class| is_generated(class.span));
        let name = written.first().map_or(stem, |class| class.name.text);
        let moved: Vec<_> = generated
            .into_iter()
            .filter(|class| class.name.text != name)
            .map(|class| (class, self.extent(class)))
            .collect();

        let mut files = vec![self.file(name, self.main_text(moved.iter().map(|&(_, extent)| extent)))];
        for (class, extent) in moved {
            let mut printer = Printer::new(self.source);
            printer.push(&self.package_line());
            let imports: String = self.imports().map(import_line).collect();
            printer.push(&if imports.is_empty() { imports } else { imports + "\n" });
            printer.copy(extent);
            printer.push("\n");
            files.push(self.file(class.name.text, printer.finish()));
        }
        if self.tree.imports.iter().any(is_seq_import) {
            let (_, library) = mvm_stdlib::find("mocca/Seq.java").expect("`Seq` is in the library");
            let (_, after_package) = library.split_once("\n\n").expect("`Seq` starts with its package");
            files.push(self.file("Seq", format!("{SEQ_HEADER}{}{after_package}", self.package_line())));
        }
        files
    }

    fn file(&self, name: &str, text: String) -> JavaFile {
        let folder: PathBuf = self.tree.package.iter().map(|part| part.text).collect();
        JavaFile { path: folder.join(format!("{name}.java")), text }
    }

    fn package_line(&self) -> String {
        if self.tree.package.is_empty() { String::new() } else { format!("package {};\n\n", dotted(self.tree.package)) }
    }

    fn imports(&self) -> impl Iterator<Item = &'a Import<'a>> {
        self.tree.imports.iter().filter(|import| !is_seq_import(import))
    }

    /// The declaration that a top-level class was generated from, with its documentation comment.
    fn extent(&self, class: &Class<'a>) -> Span {
        let is_origin = |it: &&Expansion<'a>| matches!(it.replacement, Replacement::Members(_));
        let earlier = self.source.expansions_before(class.name.span.start + 1);
        let span = earlier.iter().rfind(is_origin).map_or(class.name.span, |expansion| expansion.span);
        let before = self.source.text(Span { start: self.tree.span.start, end: span.start });
        let comment = before.trim_end().strip_suffix("*/").and_then(|rest| {
            rest.rfind("/*").filter(|&at| {
                rest[at..].starts_with("/**") && !rest[at..].contains("*/") && (at == 0 || rest[..at].ends_with('\n'))
            })
        });
        Span { start: comment.map_or(span.start, |at| self.tree.span.start + at as u32), ..span }
    }

    /// The file as it was typed, with the imports it needs and without what has `moved` to files of its own.
    fn main_text(&self, moved: impl Iterator<Item = Span>) -> String {
        let whole = self.tree.span;
        let mut printer = Printer::new(self.source);
        let added: String = self.imports().filter(|import| is_generated(import.span)).map(import_line).collect();
        let written = self.tree.imports.iter().find(|import| !is_generated(import.span));
        let (mut position, insertion) = match (written, self.tree.package.last()) {
            _ if added.is_empty() => (whole.start, added),
            (Some(first), _) => (first.span.start, added),
            (None, Some(last)) => (self.end_of_statement(last.span.end), format!("\n\n{}", added.trim_end())),
            (None, None) => (whole.start, added + "\n"),
        };
        printer.copy(Span { end: position, ..whole });
        printer.push(&insertion);
        for extent in moved {
            printer.copy(Span { start: position, end: extent.start });
            let after = self.source.text(Span { start: extent.end, ..whole });
            position = whole.end - after.trim_start_matches('\n').len() as u32;
        }
        printer.copy(Span { start: position, ..whole });
        printer.finish()
    }

    fn end_of_statement(&self, start: u32) -> u32 {
        let mut rest = Lexer::new(self.source.text(Span { start, ..self.tree.span }), Dialect::Java);
        start + rest.find(|token| token.kind == TokenKind::Semicolon).map_or(0, |token| token.end)
    }
}

fn is_generated(span: Span) -> bool {
    span.start == span.end
}

fn is_seq_import(import: &Import<'_>) -> bool {
    is_generated(import.span) && dotted(import.path) == SEQ_PACKAGE
}

fn import_line(import: &Import<'_>) -> String {
    let (keyword, star) = (if import.is_static { "static " } else { "" }, if import.on_demand { ".*" } else { "" });
    format!("import {keyword}{}{star};\n", dotted(import.path))
}
