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
use crate::moc::search_path::{Failure, SearchPath};
use crate::moc::text::{self, show};
use crate::source::{SourceFile, Span};
use crate::unit::Unit;

/// How many times over one file may be open before its inclusion is taken to be endless.
const MAX_SELF_INCLUSION: usize = 200;
const FUEL_PER_INCLUDE: usize = 50;

/// Where included files are looked for, and the files that have been read.
pub struct Library<'a> {
    search_path: SearchPath,
    files: IndexMap<String, (Rc<Content<'a>>, Option<SourceFile<'a>>), FxBuildHasher>,
    /// The size of the file last opened, if it had to be given spans.
    bytes_placed: usize,
}

impl<'a> Library<'a> {
    pub fn new(search_path: &SearchPath) -> Self {
        Self { search_path: search_path.clone(), files: IndexMap::default(), bytes_placed: 0 }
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

/// `"name"` or `<name>`.
struct HeaderName {
    name: String,
    is_quoted: bool,
}

impl HeaderName {
    fn of(operands: &[Token<'_>], operator: &str, span: Span) -> Result<Self, Diagnostic> {
        let operand = spell(operands, |text, token| text.extend(token.text));
        let operand = show(&operand);
        let between = |open, close| operand.strip_prefix(open)?.split_once(close).map(|(name, _)| name);
        match between('"', '"').or(between('<', '>')) {
            Some(name) if !name.is_empty() => Ok(Self { name: name.to_owned(), is_quoted: operand.starts_with('"') }),
            _ => Err(Diagnostic::error(span, format!("`{operator}` takes \"a file\" or <a file>, not `{operand}`"))),
        }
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
        let operands = self.operands(&tokens, false)?;
        let Some(header) = self.recover(HeaderName::of(&operands, "#include", span))? else { return Ok(()) };
        let name = &header.name;
        let reader = self.find(&header).map_err(|failure| Diagnostic::error(span, failure.to_string()))?;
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

    fn find(&mut self, header: &HeaderName) -> Result<Reader<'a>, Failure> {
        let includer = header.is_quoted.then_some(self.file.reader.source.path);
        let unit = self.unit();
        self.library.search_path.clone().find(&header.name, includer, |path| self.library.open(unit, path))
    }

    /// Reads the operand of the `__has_include` at `operator`, and gives whether `#include` would find that file.
    pub(super) fn has_include(&mut self, operator: Token<'a>) -> Result<bool, Diagnostic> {
        let Some(mut operands) = self.parenthesised()? else {
            let message = "`__has_include` takes \"a file\" or <a file>, in parentheses";
            return self.report(Diagnostic::error(operator.span, message)).map(|()| false);
        };
        if operands.first().is_some_and(|first| first.kind == Kind::Name) {
            operands = self.expand_alone(&operands, false)?;
        }
        let Some(header) = self.recover(HeaderName::of(&operands, "__has_include", operator.span))? else {
            return Ok(false);
        };
        self.spend(FUEL_PER_INCLUDE)?;
        match self.find(&header) {
            Ok(_) => Ok(true),
            Err(Failure::Missing { .. }) => Ok(false),
            Err(unreadable) => Err(Diagnostic::error(operator.span, unreadable.to_string())),
        }
    }

    /// Goes back to the includer. Gives false if there is none.
    pub(super) fn leave_file(&mut self) -> Result<bool, Diagnostic> {
        while let Some(unclosed) = self.file.conditionals.pop() {
            self.report(Diagnostic::error(unclosed.span, "this `#if` has no `#endif`"))?;
        }
        let Some(includer) = self.includers.pop() else { return Ok(false) };
        let left = std::mem::replace(&mut self.file, includer);
        self.open_counts.entry(Rc::clone(&left.reader.content.identity)).and_modify(|count| *count -= 1);
        self.writer.marker(self.file.reader.here());
        Ok(true)
    }
}
