//! What a front end is asked for.
//!
//! Each has a `compile(unit: &Unit<'a>, file: SourceFile<'a>, goal: Goal, program: &mut Program<'a>)`, which gives a
//! `Result<(), Reported>`, adds to `program`, and sets its entry, fault handler and call depth.
//!
//! One that has a REPL also has `compile_interactive(unit, inputs: &[SourceFile<'a>], program)`. The inputs are those
//! accepted so far and, last, the new one. It compiles them all afresh, but the entry runs only the last and prints its
//! value. So the compiler keeps nothing between inputs, and a refused one leaves no trace. The state lives in the VM,
//! which unifies each module's classes, fields, selectors and globals with the earlier ones by name. Therefore:
//!
//! - A top-level variable is a global, and each definition has a name of its own that later inputs do not change.
//!   So does each generated class.
//! - The statements of earlier inputs are still lowered, into functions that nothing calls, so that the classes of
//!   the objects that they made have their methods.
//! - Nothing is marked stable that a later input could assign, and start-up code does not reset what is set.

pub use crate::contract::{Export, Exports, Goal, Language};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::Program;
use crate::source::{SourceFile, Span};
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};
use crate::{family, godiva, godiva_exports, java, marie_curry, mocca, mozzarella};

pub fn compile<'a>(
    language: Language,
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    match language {
        Language::Godiva => family::compile(unit, file, &godiva::Godiva, goal, program),
        Language::Java => family::compile(unit, file, &java::extension::Java, goal, program),
        Language::Mocca => family::compile(unit, file, &mocca::Mocca, goal, program),
        Language::MarieCurry => marie_curry::compile(unit, file, goal, program),
        Language::Mozzarella => mozzarella::compile(unit, file, goal, program, godiva_exports::compile),
    }
}

pub fn compile_interactive<'a>(
    language: Language,
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    match language {
        Language::Godiva => family::compile_interactive(unit, inputs, program),
        Language::MarieCurry => marie_curry::compile_interactive(unit, inputs, program),
        Language::Mozzarella => mozzarella::compile_interactive(unit, inputs, program),
        Language::Java | Language::Mocca => Err(lacks(unit, language, "REPL")),
    }
}

/// Whether an interactive input fails to parse only because it ends too soon.
pub fn is_unfinished(language: Language, text: &str) -> bool {
    match language {
        Language::Godiva => syntax::is_incomplete(text, Dialect::Godiva),
        Language::MarieCurry => marie_curry::is_unfinished(text),
        Language::Mozzarella => mozzarella::is_unfinished(text),
        Language::Java | Language::Mocca => false,
    }
}

/// The program's text after macro expansion.
pub fn expand<'a>(language: Language, unit: &Unit<'a>, file: SourceFile<'a>) -> Result<String, Reported> {
    match language {
        Language::Mocca => mocca::expand(unit, file),
        Language::Mozzarella => mozzarella::expansion(unit, file, godiva_exports::compile),
        Language::Godiva | Language::Java | Language::MarieCurry => Err(lacks(unit, language, "macros")),
    }
}

fn lacks(unit: &Unit<'_>, language: Language, feature: &str) -> Reported {
    unit.report(Diagnostic::error(Span::NONE, format!("{} has no {feature}", language.name())))
}
