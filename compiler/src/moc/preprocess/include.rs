//! Finding, entering and leaving files.

use std::io;
use std::path::Path;
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::expand::spell;
use super::reader::{Content, Reader};
use super::token::{Kind, Token};
use super::{OpenFile, Preprocessor};
use crate::diagnostic::Diagnostic;
use crate::moc::text::{self, show};
use crate::source::SourceFile;
use crate::unit::Unit;

/// How many times over one file may be open before its inclusion is taken to be endless.
const MAX_SELF_INCLUSION: usize = 200;
const FUEL_PER_INCLUDE: usize = 50;

/// Where included files are looked for, and the files that have been read.
pub struct Library<'a> {
    folders: Vec<String>,
    files: IndexMap<String, (Rc<Content<'a>>, Option<SourceFile<'a>>), FxBuildHasher>,
    /// The size of the file last opened, if it had to be given spans.
    bytes_placed: usize,
}

impl<'a> Library<'a> {
    pub fn new(folders: &[String]) -> Self {
        let with_slash = |folder: &String| if folder.ends_with('/') { folder.clone() } else { format!("{folder}/") };
        Self { folders: folders.iter().map(with_slash).collect(), files: IndexMap::default(), bytes_placed: 0 }
    }

    /// In the order in which they were first read.
    pub fn paths(&self) -> impl Iterator<Item = &String> {
        self.files.keys()
    }

    pub(super) fn open(&mut self, unit: &Unit<'a>, path: &str) -> io::Result<Reader<'a>> {
        if !self.files.contains_key(path) {
            let bytes = text::read(unit, Path::new(path))?;
            let identity = unit.files.identify(Path::new(path)).unwrap_or_else(|| path.into());
            let content = Content::new(unit.arena, identity.into(), bytes);
            self.files.insert(path.to_owned(), (Rc::new(content), None));
        }
        let (content, source) = &mut self.files[path];
        self.bytes_placed = if source.is_none() { content.original.len() } else { 0 };
        Ok(Reader::new(Rc::clone(content), *source.get_or_insert_with(|| text::register(unit, path, content.original))))
    }

    /// Gives the file new spans when it is next opened, because a `#line` has changed what these mean.
    pub(super) fn retire(&mut self, path: &str) {
        self.files[path].1 = None;
    }
}

impl<'a> Preprocessor<'_, '_, 'a> {
    pub(super) fn include(&mut self, directive: Token<'a>) -> Result<(), Diagnostic> {
        let reader = &mut self.file.reader;
        reader.skip_blanks()?;
        // What stands between angle brackets is not made of tokens.
        let bracketed = reader.rest().strip_prefix(b"<").and_then(|rest| memchr::memchr2(b'>', b'\n', rest));
        let first =
            bracketed.filter(|&at| reader.rest()[at + 1] == b'>').map(|at| reader.take(Kind::Other, at + 2, false));
        let tokens: Vec<Token<'a>> = first.into_iter().chain(reader.rest_of_line()?).collect();
        let span = tokens.first().map_or(directive.span, |token| token.span);
        let operand = spell(&self.operands(&tokens, false)?, |text, token| text.extend(token.text));
        let operand = show(&operand);
        let between = |open, close| operand.strip_prefix(open)?.split_once(close).map(|(name, _)| name);
        let Some(name) = between('"', '"').or(between('<', '>')).filter(|name| !name.is_empty()) else {
            return Err(Diagnostic::error(span, format!("`#include` takes \"a file\" or <a file>, not `{operand}`")));
        };
        let reader = self.find(name, operand.starts_with('"')).map_err(|message| Diagnostic::error(span, message))?;
        let identity = Rc::clone(&reader.content.identity);
        let is_new = !self.open_counts.contains_key(&identity);
        self.outermost = reader.source.path.as_bytes();
        self.spend(FUEL_PER_INCLUDE + if is_new { 0 } else { self.library.bytes_placed / 16 })?;
        if self.once.contains(&identity) {
            return Ok(());
        }
        let count = self.open_counts.entry(identity).or_default();
        *count += 1;
        if *count > MAX_SELF_INCLUSION {
            return Err(Diagnostic::error(span, format!("`{name}` includes itself without end"))
                .help("give it an include guard, or `#pragma once`"));
        }
        self.writer.move_to(self.site);
        let file = OpenFile { reader, conditionals: Vec::new(), is_new };
        self.includers.push(std::mem::replace(&mut self.file, file));
        self.writer.marker(self.file.reader.here());
        Ok(())
    }

    fn find(&mut self, name: &str, looks_beside: bool) -> Result<Reader<'a>, String> {
        let includer = self.file.reader.source.path;
        let beside = looks_beside.then(|| &includer[..includer.rfind('/').map_or(0, |slash| slash + 1)]);
        let folders = beside.into_iter().chain(self.library.folders.iter().map(String::as_str));
        let candidates: Vec<String> = match name.starts_with('/') {
            true => vec![name.to_owned()],
            false => folders.map(|folder| format!("{folder}{name}")).collect(),
        };
        for path in &candidates {
            use io::ErrorKind::{IsADirectory, NotADirectory, NotFound};
            match self.library.open(self.positions.unit, path) {
                Ok(reader) => return Ok(reader),
                Err(cause) if matches!(cause.kind(), NotFound | IsADirectory | NotADirectory) => {}
                Err(cause) => return Err(format!("cannot read `{path}`: {cause}")),
            }
        }
        Err(match candidates.is_empty() {
            true => format!("cannot find `{name}`: a name in angle brackets is looked for only in the `-I` folders"),
            false => format!("cannot find `{name}`; tried {}", candidates.join(", ")),
        })
    }

    /// Goes back to the includer. Gives false if there is none.
    pub(super) fn leave_file(&mut self) -> Result<bool, Diagnostic> {
        if let Some(unclosed) = self.file.conditionals.last() {
            return Err(Diagnostic::error(unclosed.span, "this `#if` has no `#endif`"));
        }
        let Some(includer) = self.includers.pop() else { return Ok(false) };
        let left = std::mem::replace(&mut self.file, includer);
        self.open_counts.entry(Rc::clone(&left.reader.content.identity)).and_modify(|count| *count -= 1);
        self.writer.marker(self.file.reader.here());
        Ok(true)
    }
}
