//! Mozzarella: a dynamic language with hygienic macros.
//!
//! ```text
//! text ─> syntax ─> modules ─> check ─> expand ─> resolved ─> lower ─> typed IR
//!                                ^        │ ^         └─> listing ─> text
//!                                └────────┘ └── a VM, on which lowered macros run
//! ```

mod check;
mod error;
mod expand;
mod expanded;
mod listing;
mod lower;
mod modules;
mod operator;
mod resolved;
mod scope;
mod standard;
mod syntax;

pub use syntax::is_unfinished;

use crate::contract::{CompileTogether, Exports, Goal};
use crate::ir::typed::Program;
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

/// `godiva` is passed in because Godiva imports Mozzarella too.
pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
    godiva: CompileTogether,
) -> Result<(), Reported> {
    let modules = modules::load(unit, &[file], program, Some(godiva));
    let (resolved, roots) = expand::expand(unit, &modules, goal)?;
    lower::entry::program(unit, program, &resolved, &roots[0], goal, modules.godiva);
    Ok(())
}

pub fn compile_interactive<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let (resolved, roots) = expand::expand(unit, &modules::load(unit, inputs, program, None), Goal::Evaluate)?;
    lower::entry::interactive(unit, program, &resolved, &roots);
    Ok(())
}

/// The file's outermost functions, for another language. Their errors reach that language's fault handler.
pub fn compile_exports<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    program: &mut Program<'a>,
) -> Result<Exports<'a>, Reported> {
    let (resolved, roots) = expand::expand(unit, &modules::load(unit, &[file], program, None), Goal::Run)?;
    Ok(lower::entry::exports(unit, program, &resolved, &roots[0]))
}

/// The program's text after expansion.
pub fn expansion<'a>(unit: &Unit<'a>, file: SourceFile<'a>, godiva: CompileTogether) -> Result<String, Reported> {
    let modules = modules::load(unit, &[file], &mut Program::default(), Some(godiva));
    let (resolved, roots) = expand::expand(unit, &modules, Goal::Run)?;
    Ok(listing::listing(unit.arena, &resolved, &roots[0]))
}
