//! Why a program was refused or failed.

use std::path::PathBuf;
use std::{fmt, io};

use crate::{Language, Severity};

/// Why a program was refused, or why the machine had to stop it.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The file is missing, unreadable, too large or not Unicode text.
    Read(PathBuf, io::Error),
    /// The file could not be written. Whatever it held before is intact.
    Write(PathBuf, io::Error),
    /// The file's extension names no language, and none was given.
    UnknownLanguage(PathBuf),
    /// The source has errors. Its warnings are here too.
    Compile(Vec<Diagnostic>),
    /// The bytecode is damaged, unsafe or made for a later release.
    Bytecode(String),
    /// The program cannot be started: it needs what this release lacks, or more memory than there is.
    Load(String),
    /// The program was stopped by something that it could not handle itself, such as a full disk.
    Aborted(String),
}

impl Error {
    /// The exit status that the `mvm` command gives for it: 1 if the program had started, else 2.
    pub fn exit_status(&self) -> u8 {
        if matches!(self, Self::Aborted(_)) { 1 } else { 2 }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(path, cause) => write!(f, "cannot read {}: {cause}", path.display()),
            Self::Write(path, cause) => write!(f, "cannot write {}: {cause}", path.display()),
            Self::UnknownLanguage(path) => {
                let known: Vec<&str> =
                    Language::ALL.iter().flat_map(|language| language.extensions()).copied().collect();
                let path = path.display();
                let known = known.join(" .");
                write!(f, "cannot tell the language of {path}: its extension is not one of .{known} .mbc; give --lang")
            }
            Self::Compile(diagnostics) => diagnostics.iter().try_for_each(|diagnostic| writeln!(f, "{diagnostic}")),
            Self::Bytecode(cause) => write!(f, "invalid bytecode: {cause}"),
            Self::Load(cause) | Self::Aborted(cause) => f.write_str(cause),
        }
    }
}

impl std::error::Error for Error {}

/// A compiler's error or warning. It displays as its `rendered` text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stops the program from being compiled.
    pub severity: Severity,
    /// What is wrong, in one line.
    pub message: String,
    /// Where, if it has one place.
    pub location: Option<Location>,
    /// The whole of it, with source lines and notes, in the compiler's [`Format`](crate::Format).
    pub rendered: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

/// A place in a source file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The path by which the file was reached.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
}
