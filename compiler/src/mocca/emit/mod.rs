//! Writes a lowered file as Java source: generated nodes are printed, and all else is copied as it was typed.

mod generated;
mod lines;
mod printer;
mod project;

use std::path::{Path, PathBuf};

use self::printer::{Printer, Source};
use self::project::Mentions;
pub use self::project::Project;
use super::lower::{self, Expansion, Replacement, SEQ_PACKAGE};
use super::macros::{self, Definitions};
use super::neighbours::SEQ_HEADER;
use crate::ir::tree::{Class, File, Flags, Import, Member, dotted};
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Each expansion takes the lines that it needs, under a quotation of its source.
    Readable,
    /// Each statement stands on the line that it has in the source.
    KeepLines,
}

/// The Java for a Mocca file: the file itself, each further public type, and `Seq` if it is used. The file has
/// been checked with its spans as written, while copying needs spans in the expanded text.
pub fn emit<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    project: &Project,
    layout: Layout,
) -> Result<Vec<JavaFile>, Reported> {
    let mentions = Mentions::of(file.text);
    let seq_home = project.seq_home(&mentions);
    let named_homes: Vec<&str> = project.named_homes(&mentions).collect();
    // A running program finds the one `Seq` in every package.
    let aliases = named_homes.iter().filter(|&&named| named != seq_home);
    let aliases: String = aliases.map(|named| format!("let {named}.Seq := {seq_home}.Seq\n")).collect();
    let expanded = macros::expand(unit, file, Definitions::Quoted, unit.arena.alloc_str(&aliases))?;
    let copy = unit.add_source(file.path, expanded.text.text);
    let written = syntax::parse(unit.arena, copy, None, Dialect::Mocca).unless_errors(unit)?;
    let lowered = lower::lower(unit, file.path, copy.text, written);
    let tree = lowered.file;

    let package = dotted(tree.package);
    let mut added_imports: String =
        tree.imports.iter().filter(|it| is_generated(it.span) && !is_seq_import(it)).map(import_line).collect();
    for name in lowered.implied_names.iter().filter(|name| !project.declares(&package, name)) {
        added_imports.extend(exporter(project, tree, name).map(|exporter| format!("import {exporter}.{name};\n")));
    }
    let has_implied_seq = tree.imports.iter().any(is_seq_import)
        && !project.declares(&package, "Seq")
        && exporter(project, tree, "Seq").is_none();
    if has_implied_seq && seq_home != package {
        added_imports += &format!("import {seq_home}.Seq;\n");
    }

    let source = Source::new(file.text, copy, expanded, lowered.expansions, layout);
    let stem = Path::new(file.path).file_stem().unwrap_or_default().to_string_lossy();
    let mut files = Division { source: &source, tree, package, added_imports }.files(&stem);
    if has_implied_seq || !named_homes.is_empty() {
        files.push(seq_file(seq_home));
    }
    Ok(files)
}

/// The user's package that the file imports whole, and that has a public type of that name.
fn exporter(project: &Project, tree: &File<'_>, name: &str) -> Option<String> {
    let imported = tree.imports.iter().filter(|import| import.on_demand && !is_generated(import.span));
    imported.map(|import| dotted(import.path)).find(|package| project.exports(package, name))
}

fn seq_file(package: &str) -> JavaFile {
    let (_, library) = mvm_stdlib::find("mocca/Seq.java").expect("`Seq` is in the library");
    let (_, after_package) = library.split_once("\n\n").expect("`Seq` starts with its package");
    JavaFile::new(package, "Seq", format!("{SEQ_HEADER}{}{after_package}", package_line(package)))
}

fn package_line(package: &str) -> String {
    if package.is_empty() { String::new() } else { format!("package {package};\n\n") }
}

impl JavaFile {
    fn new(package: &str, name: &str, text: String) -> Self {
        Self { path: Path::new(&package.replace('.', "/")).join(format!("{name}.java")), text }
    }
}

/// What goes into which file.
struct Division<'s, 'a> {
    source: &'s Source<'a>,
    tree: &'a File<'a>,
    package: String,
    /// As lines.
    added_imports: String,
}

impl<'a> Division<'_, 'a> {
    fn files(&self, stem: &str) -> Vec<JavaFile> {
        let public = self.tree.members.iter().filter_map(|member| match *member {
            Member::Class(class) if class.modifiers.flags.has(Flags::PUBLIC) => Some(class),
            _ => None,
        });
        let written: Vec<&str> = public.clone().filter(|it| !is_generated(it.span)).map(|it| it.name.text).collect();
        let name = written.first().filter(|_| !written.contains(&stem)).map_or(stem, |first| first);
        let moved: Vec<_> = public.filter(|class| class.name.text != name).map(|it| (it, self.extent(it))).collect();

        let main_text = self.main_text(moved.iter().map(|&(_, extent)| extent));
        let mut files = vec![JavaFile::new(&self.package, name, main_text)];
        let written_imports = self.tree.imports.iter().filter(|import| !is_generated(import.span));
        let imports = written_imports.map(import_line).collect::<String>() + &self.added_imports;
        for (class, extent) in moved {
            let mut printer = Printer::new(self.source);
            printer.push(&package_line(&self.package));
            if !imports.is_empty() {
                printer.push(&imports);
                printer.push("\n");
            }
            printer.copy(extent);
            printer.push("\n");
            files.push(JavaFile::new(&self.package, class.name.text, printer.finish()));
        }
        files
    }

    /// A top-level class's declaration, or the one that it was generated from, with its documentation comment.
    fn extent(&self, class: &Class<'a>) -> Span {
        let is_origin = |it: &&Expansion<'a>| matches!(it.replacement, Replacement::Members(_));
        let earlier = self.source.expansions_before(class.name.span.start + 1);
        let origin = earlier.iter().rfind(is_origin).filter(|_| is_generated(class.span));
        let span = origin.map_or(class.span, |expansion| expansion.span);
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
        let added = self.added_imports.clone();
        let written = self.tree.imports.iter().find(|import| !is_generated(import.span));
        let (mut position, insertion) = match (written, self.tree.package.last()) {
            _ if added.is_empty() => (whole.start, added),
            (Some(first), _) => (first.span.start, added),
            (None, Some(last)) => (self.end_of_statement(last.span.end), format!("\n\n{}", added.trim_end())),
            (None, None) => (whole.start, added + "\n"),
        };
        printer.copy(Span { end: position, ..whole });
        printer.anchor(position);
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
    let keyword = if import.is_static { "static " } else { "" };
    let star = if import.on_demand { ".*" } else { "" };
    format!("import {keyword}{}{star};\n", dotted(import.path))
}
