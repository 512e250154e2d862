//! What a front end is asked for, and what it offers to another. It lies below them all, so that none has to import
//! the module that chooses between them.

use std::path::Path;

use crate::ir::typed::{Func, Program};
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

/// A language that programs are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    Godiva,
    Java,
    Mocca,
    MarieCurry,
    Mozzarella,
}

impl Language {
    pub const ALL: &[Self] = &[Self::Godiva, Self::Java, Self::Mocca, Self::MarieCurry, Self::Mozzarella];

    /// As `--lang` spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Godiva => "godiva",
            Self::Java => "java",
            Self::Mocca => "mocca",
            Self::MarieCurry => "marie-curry",
            Self::Mozzarella => "mozzarella",
        }
    }

    /// The usual one comes first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Godiva => &["god"],
            Self::Java => &["java"],
            Self::Mocca => &["mocca"],
            Self::MarieCurry => &["mc", "spl"],
            Self::Mozzarella => &["mozz"],
        }
    }

    /// The language that a file's extension names, in either case.
    pub fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        let is_named =
            |language: &Self| language.extensions().iter().any(|known| extension.eq_ignore_ascii_case(known));
        Self::ALL.iter().copied().find(is_named)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Run,
    /// Also prints the value of the last statement, as `mvm eval` and the REPL do.
    Evaluate,
    /// Only the diagnostics are wanted, so the file need not be able to start.
    Check,
}

/// A file compiled for another language to call.
///
/// Values cross as `any`: a small integer or a bigint, a string, one of `Any::NONE`, `Any::FALSE` and `Any::TRUE`, or
/// an `any` array for a list or pair. A Marie Curry exception leaves these functions as a thrown string. A
/// Mozzarella error is a fault, which the caller's fault handler turns into an exception.
pub struct Exports<'a> {
    /// Takes nothing, and runs the file's top-level statements.
    pub initialise: Func,
    pub functions: Vec<Export<'a>>,
}

/// `(any, …) -> any`.
pub struct Export<'a> {
    pub name: &'a str,
    pub arity: usize,
    pub func: Func,
}

/// Files that share their classes, compiled for another language to call.
#[derive(Default)]
pub struct JointExports<'a> {
    pub files: Vec<Exports<'a>>,
    /// Takes nothing, and does what their code has put off until the program ends.
    pub finish: Option<Func>,
}

/// It sets the fault handler that the files' code needs.
pub type CompileTogether =
    for<'a> fn(&Unit<'a>, &[SourceFile<'a>], &mut Program<'a>) -> Result<JointExports<'a>, Reported>;
