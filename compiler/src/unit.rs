//! What every pass of one compilation shares.

use std::cell::RefCell;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use bumpalo::Bump;

use crate::diagnostic::{Damage, Diagnostic, Severity};
use crate::source::{Origin, SourceFile, Sources};

/// How deep any language's constructs may nest, counting a chain such as `a + b + c` by its length wherever it makes
/// the tree deeper. Passes may recurse this deep: the driver gives them the stack for it.
pub const MAX_NESTING: usize = 10_000;

/// The compiler's only way to the file system.
pub trait Files {
    /// The decoded text of a file, with LF line ends.
    fn read_text(&self, path: &Path) -> io::Result<String>;
    fn read_bytes(&self, path: &Path) -> io::Result<Vec<u8>>;
    /// The names in a folder, sorted; none if it cannot be read.
    fn list(&self, folder: &Path) -> Vec<String>;
    /// One name for all the paths that lead to a file, or `None` if there is no such file.
    fn identify(&self, path: &Path) -> Option<PathBuf>;
}

/// An empty file system, for compiling text that stands alone.
pub struct NoFiles;

impl Files for NoFiles {
    fn read_text(&self, _: &Path) -> io::Result<String> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn read_bytes(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }

    fn list(&self, _: &Path) -> Vec<String> {
        Vec::new()
    }

    fn identify(&self, _: &Path) -> Option<PathBuf> {
        None
    }
}

/// Says that an error has been reported, so that the caller need only give up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reported;

pub struct Unit<'a> {
    pub arena: &'a Bump,
    pub files: &'a dyn Files,
    pub sources: Sources<'a>,
    /// Where classes are looked for, after the source root of the main file.
    pub source_path: Vec<PathBuf>,
    /// Opens the stream to which macros print while they are expanded.
    pub output: Rc<dyn Fn() -> Box<dyn Write>>,
    diagnostics: RefCell<Vec<Diagnostic>>,
    damage: RefCell<Vec<Damage<'a>>>,
}

impl<'a> Unit<'a> {
    pub fn new(arena: &'a Bump, files: &'a dyn Files) -> Self {
        Self {
            arena,
            files,
            sources: Sources::default(),
            source_path: Vec::new(),
            output: Rc::new(|| Box::new(io::stdout())),
            diagnostics: RefCell::default(),
            damage: RefCell::default(),
        }
    }

    /// A `#!` line at the start becomes blanks.
    pub fn add_source(&self, path: &str, text: &str) -> SourceFile<'a> {
        let text = if text.starts_with("#!") {
            let length = text.find('\n').unwrap_or(text.len());
            self.arena.alloc_str(&(" ".repeat(length) + &text[length..]))
        } else {
            self.arena.alloc_str(text)
        };
        self.sources.add(self.arena.alloc_str(path), text, Origin::User)
    }

    pub fn load(&self, path: &Path) -> io::Result<SourceFile<'a>> {
        Ok(self.add_source(&path.to_string_lossy(), &self.files.read_text(path)?))
    }

    /// An embedded source, such as `prelude.mc` or `java/util/List.java`.
    pub fn load_library(&self, path: &str) -> Option<SourceFile<'a>> {
        let (path, text) = mvm_stdlib::find(path)?;
        Some(self.sources.add(path, text, Origin::Library))
    }

    /// Drops a diagnostic that may only follow from a syntax error.
    pub fn report(&self, diagnostic: Diagnostic) -> Reported {
        if !self.damage.borrow().iter().any(|damage| damage.may_explain(diagnostic.span(), &self.sources)) {
            self.diagnostics.borrow_mut().push(diagnostic);
        }
        Reported
    }

    /// Reports what a parser found. There is `damage` only if there are errors.
    pub fn report_syntax(&self, diagnostics: Vec<Diagnostic>, damage: Option<Damage<'a>>) {
        self.diagnostics.borrow_mut().extend(diagnostics);
        self.damage.borrow_mut().extend(damage);
    }

    /// Fails if any error has been reported.
    pub fn check(&self) -> Result<(), Reported> {
        let failed = self.diagnostics.borrow().iter().any(|diagnostic| diagnostic.severity == Severity::Error);
        if failed { Err(Reported) } else { Ok(()) }
    }

    /// In the order of their places, without repeats.
    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.diagnostics.take();
        diagnostics.sort_by_key(|diagnostic| diagnostic.span().start);
        diagnostics.dedup();
        diagnostics
    }
}
