//! The C preprocessor that every model goes through.

mod condition;
mod directives;
mod expand;
mod include;
mod macros;
mod reader;
mod token;
mod writer;

use std::path::Path;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::directives::Conditional;
use self::expand::Pending;
pub use self::include::Library;
use self::macros::{Definition, Macro};
use self::reader::{Reader, Site};
use self::token::{Kind, Token};
pub use self::writer::Preprocessed;
use self::writer::Writer;
use super::positions::Positions;
use super::text::quote;
use crate::diagnostic::Diagnostic;
use crate::unit::{Reported, Unit};

/// Macros and includes can multiply text without bound, so the work that they cause is paid for from a tank that only
/// new source text fills. The unit is about one token.
const FULL_TANK: usize = 1 << 23;
const FUEL_PER_TOKEN: usize = 1000;
const MAX_ERRORS: usize = 20;

struct Preprocessor<'p, 'u, 'a> {
    positions: &'p mut Positions<'u, 'a>,
    library: &'p mut Library<'a>,
    file: OpenFile<'a>,
    /// The files that `file` was included from, outermost first.
    includers: Vec<OpenFile<'a>>,
    /// How many times over each file is open. It has an entry once the module has read it.
    open_counts: FxHashMap<Rc<Path>, usize>,
    /// The files that have said `#pragma once`.
    once: FxHashSet<Rc<Path>>,
    macros: FxHashMap<&'a [u8], Rc<Macro<'a>>>,
    pending: Vec<Pending<'a>>,
    /// Of the last token from the file, or of the outermost macro that is being expanded.
    site: Site<'a>,
    outermost: &'a [u8],
    /// How many arguments are being expanded, one within another.
    depth: usize,
    fuel: usize,
    errors: usize,
    writer: Writer<'a>,
}

struct OpenFile<'a> {
    reader: Reader<'a>,
    conditionals: Vec<Conditional>,
    is_new: bool,
}

/// What a token from the file is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    Text,
    /// To see whether a `(` follows a macro's name.
    Ahead,
    Arguments,
}

/// A place in the file to go back to.
#[derive(Clone, Copy)]
struct Mark {
    offset: usize,
    is_at_line_start: bool,
}

/// Reports a faulty directive or macro call and goes on. It fails only if the rest of the model is out of reach.
pub fn preprocess<'a>(
    positions: &mut Positions<'_, 'a>,
    library: &mut Library<'a>,
    path: &str,
) -> Result<Preprocessed, Reported> {
    let unit = positions.unit;
    let reader = library.open(unit, path).map_err(|cause| unit.report(super::unreadable(path, &cause)))?;
    let one = Definition::constant(Token { kind: Kind::Number, text: b"1", ..Token::END });
    let predefined = [
        ("__FILE__", Macro::File),
        ("__LINE__", Macro::Line),
        ("__has_include", Macro::HasInclude),
        ("_OC_", Macro::Defined(one)),
    ];
    let mut preprocessor = Preprocessor {
        positions,
        library,
        open_counts: FxHashMap::from_iter([(Rc::clone(&reader.content.identity), 1)]),
        file: OpenFile { reader, conditionals: Vec::new(), is_new: true },
        includers: Vec::new(),
        once: FxHashSet::default(),
        macros: predefined.into_iter().map(|(name, meaning)| (name.as_bytes(), Rc::new(meaning))).collect(),
        pending: Vec::new(),
        site: Site::default(),
        outermost: b"",
        depth: 0,
        fuel: FULL_TANK,
        errors: 0,
        writer: Writer::default(),
    };
    match preprocessor.run() {
        Ok(()) => Ok(preprocessor.writer.output),
        Err(error) => Err(preprocessor.positions.report(error)),
    }
}

impl<'u, 'a> Preprocessor<'_, 'u, 'a> {
    fn unit(&self) -> &'u Unit<'a> {
        self.positions.unit
    }

    fn run(&mut self) -> Result<(), Diagnostic> {
        self.writer.marker(self.file.reader.here());
        loop {
            let token = self.next_expanded()?;
            if token.kind != Kind::End {
                self.writer.write(token, self.site);
            } else if !self.leave_file()? {
                return Ok(());
            }
            if self.writer.output.text.len() > i32::MAX as usize {
                return Err(self.endless());
            }
        }
    }

    /// Reports an error that leaves the rest of the model readable, unless it is one too many.
    fn report(&mut self, error: Diagnostic) -> Result<(), Diagnostic> {
        self.errors += 1;
        if self.errors == MAX_ERRORS {
            return Err(error);
        }
        self.positions.report(error);
        Ok(())
    }

    /// Like [`report`](Self::report), for what may have gone well.
    fn recover<T>(&mut self, outcome: Result<T, Diagnostic>) -> Result<Option<T>, Diagnostic> {
        match outcome {
            Ok(value) => Ok(Some(value)),
            Err(error) => self.report(error).map(|()| None),
        }
    }

    fn spend(&mut self, fuel: usize) -> Result<(), Diagnostic> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or_else(|| self.endless())?;
        Ok(())
    }

    fn endless(&self) -> Diagnostic {
        Diagnostic::error(self.site.span, format!("the expansion of {} does not seem to end", quote(self.outermost)))
            .note(format!(
                "macros and includes may add {FULL_TANK} tokens, and {FUEL_PER_TOKEN} more for each one written"
            ))
    }

    fn mark(&self) -> Mark {
        Mark { offset: self.file.reader.offset, is_at_line_start: self.file.reader.is_at_line_start }
    }

    fn reset(&mut self, mark: Mark) {
        self.file.reader.offset = mark.offset;
        self.file.reader.is_at_line_start = mark.is_at_line_start;
    }

    /// Obeys the directives on its way, except when reading ahead.
    fn next_from_file(&mut self, reading: Reading) -> Result<Token<'a>, Diagnostic> {
        loop {
            let reader = &mut self.file.reader;
            let is_first = reader.is_at_line_start;
            let mut token = reader.next_in_line()?;
            if token.kind == Kind::End {
                if reader.start_line() {
                    continue;
                }
                return Ok(token);
            }
            if reading == Reading::Ahead {
                return Ok(token);
            }
            self.site = reader.site(token.span);
            match self.file.is_new {
                true => self.fuel = (self.fuel + FUEL_PER_TOKEN).min(FULL_TANK),
                false => self.spend(1 + token.text.len() / 16)?,
            }
            match reading {
                _ if is_first && token.is("#") => {
                    self.directive(reading)?;
                    continue;
                }
                Reading::Text if is_first => self.writer.begin_line(self.site),
                _ => token.is_spaced |= is_first,
            }
            return Ok(token);
        }
    }
}
