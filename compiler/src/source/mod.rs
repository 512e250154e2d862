//! Source texts and positions in them.

use std::cell::{Cell, OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub use mvm_runtime::decode;

/// A range of bytes. All files of a compilation share one range of offsets, so a span also tells its file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// For generated code that has no source.
    pub const NONE: Self = Self { start: 0, end: 0 };

    /// The smallest span that holds both.
    pub fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// The empty span where this one starts. Code that an expression only implies has it, to be told from the rest.
    pub fn at_start(self) -> Self {
        Self { start: self.start, end: self.start }
    }

    pub fn holds(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    User,
    /// Embedded in mvm.
    Library,
}

/// Decoded text, without a byte-order mark. Its line ends are LF.
#[derive(Clone, Copy, Debug)]
pub struct SourceFile<'a> {
    pub path: &'a str,
    pub text: &'a str,
    pub origin: Origin,
    /// The offset of its first byte.
    pub base: u32,
}

impl SourceFile<'_> {
    /// The span of a range of `text`.
    pub fn span(&self, start: usize, end: usize) -> Span {
        Span { start: self.base + start as u32, end: self.base + end as u32 }
    }

    /// The line on which `span` starts.
    pub fn line_around(&self, span: Span) -> Span {
        let offset = self.text.floor_char_boundary((span.start - self.base) as usize);
        let start = self.text[..offset].rfind('\n').map_or(0, |line_break| line_break + 1);
        let end = self.text[offset..].find('\n').map_or(self.text.len(), |length| offset + length);
        self.span(start, end)
    }

    pub fn file_name(&self) -> &str {
        Path::new(self.path).file_name().and_then(|name| name.to_str()).unwrap_or(self.path)
    }
}

/// Lines and columns count from 1, columns in characters.
#[derive(Clone, Copy, Debug)]
pub struct Location<'a> {
    pub file: SourceFile<'a>,
    pub line: u32,
    pub column: u32,
}

struct Entry<'a> {
    file: SourceFile<'a>,
    line_starts: OnceCell<Vec<u32>>,
    /// The last offset located and its column, so that a very long line is not counted from its start each time.
    last: Cell<(usize, u32)>,
}

/// Every file of one compilation.
#[derive(Default)]
pub struct Sources<'a> {
    entries: RefCell<Vec<Rc<Entry<'a>>>>,
    /// The main file's folder, for a program that is to be stored and so must not depend on where its sources lie.
    pub home: Option<PathBuf>,
}

impl<'a> Sources<'a> {
    pub fn add(&self, path: &'a str, text: &'a str, origin: Origin) -> SourceFile<'a> {
        let mut entries = self.entries.borrow_mut();
        let base = entries.last().map_or(1, |last| last.file.base + last.file.text.len() as u32 + 1);
        let file = SourceFile { path, text, origin, base };
        entries.push(Rc::new(Entry { file, line_starts: OnceCell::new(), last: Cell::new((0, 1)) }));
        file
    }

    /// The name by which compiled code knows a file: its path, or with a `home`, only as much as lies below that.
    pub fn stored_path(&self, file: SourceFile<'a>) -> &'a str {
        let Some(home) = self.home.as_ref().filter(|_| file.origin == Origin::User) else { return file.path };
        let path = Path::new(file.path);
        let below = path.strip_prefix(home).ok().filter(|below| below.is_relative() && !below.starts_with(".."));
        below.map(Path::as_os_str).or(path.file_name()).and_then(|name| name.to_str()).unwrap_or(file.path)
    }

    pub fn files(&self) -> Vec<SourceFile<'a>> {
        self.entries.borrow().iter().map(|entry| entry.file).collect()
    }

    fn entry(&self, span: Span) -> Option<Rc<Entry<'a>>> {
        let entries = self.entries.borrow();
        let after = entries.partition_point(|entry| entry.file.base <= span.start);
        Some(Rc::clone(&entries[after.checked_sub(1)?]))
    }

    pub fn file(&self, span: Span) -> Option<SourceFile<'a>> {
        self.entry(span).map(|entry| entry.file)
    }

    pub fn text(&self, span: Span) -> &'a str {
        let slice = |file: SourceFile<'a>| {
            file.text.get((span.start - file.base) as usize..span.end.checked_sub(file.base)? as usize)
        };
        self.file(span).and_then(slice).unwrap_or_default()
    }

    /// Where `span` starts.
    pub fn locate(&self, span: Span) -> Option<Location<'a>> {
        let entry = self.entry(span)?;
        let text = entry.file.text;
        let offset = text.floor_char_boundary((span.start - entry.file.base) as usize);
        let starts = entry.line_starts.get_or_init(|| {
            let after_breaks = memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at as u32 + 1);
            std::iter::once(0).chain(after_breaks).collect()
        });
        let line = starts.partition_point(|&start| start as usize <= offset);
        let line_start = starts[line - 1] as usize;
        let width = |from: usize, to: usize| text[from..to].chars().count() as u32;
        let column = match entry.last.get() {
            (last, column) if (line_start..=offset).contains(&last) => column + width(last, offset),
            (last, column) if last > offset && starts.get(line).is_none_or(|&next| last < next as usize) => {
                column - width(offset, last)
            }
            _ => 1 + width(line_start, offset),
        };
        entry.last.set((offset, column));
        Some(Location { file: entry.file, line: line as u32, column })
    }
}
