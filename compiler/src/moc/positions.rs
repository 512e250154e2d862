//! The file and line that a place in a model claims to be at, which `#line` can make differ from where it is.

use std::collections::BTreeMap;

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// How the lines of a file are numbered from some point on.
#[derive(Clone, Copy, Debug)]
pub struct Numbering<'a> {
    pub file: &'a str,
    /// Added to the true line.
    pub shift: i32,
}

impl Numbering<'_> {
    pub fn line(self, true_line: u32) -> i32 {
        (true_line as i32).wrapping_add(self.shift)
    }
}

pub struct Positions<'u, 'a> {
    pub unit: &'u Unit<'a>,
    /// By the offset at which each takes effect.
    renumberings: BTreeMap<u32, Numbering<'a>>,
}

impl<'u, 'a> Positions<'u, 'a> {
    pub fn new(unit: &'u Unit<'a>) -> Self {
        Self { unit, renumberings: BTreeMap::new() }
    }

    pub fn renumber(&mut self, offset: u32, numbering: Numbering<'a>) {
        self.renumberings.insert(offset, numbering);
    }

    fn renumbering(&self, file_start: u32, span: Span) -> Option<Numbering<'a>> {
        self.renumberings.range(file_start..=span.start).next_back().map(|(_, &numbering)| numbering)
    }

    pub fn of(&self, span: Span) -> (&'a str, i32) {
        let Some(at) = self.unit.sources.locate(span) else { return ("", 0) };
        let numbering = self.renumbering(at.file.base, span).unwrap_or(Numbering { file: at.file.path, shift: 0 });
        (numbering.file, numbering.line(at.line))
    }

    /// A diagnostic shows the true line, so this adds the claimed one.
    pub fn report(&self, mut diagnostic: Diagnostic) -> Reported {
        let span = diagnostic.span();
        if self.unit.sources.file(span).is_some_and(|file| self.renumbering(file.base, span).is_some()) {
            let (file, line) = self.of(span);
            diagnostic = diagnostic.note(format!("by `#line`, this is {file}:{line}"));
        }
        self.unit.report(diagnostic)
    }
}
