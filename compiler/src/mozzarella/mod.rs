//! Mozzarella: a dynamic language with hygienic macros.
//!
//! ```text
//! text ─> syntax ─> check ─> expand ─> resolved ─> lower ─> typed IR
//!                     ^        │ ^         └─> listing ─> text
//!                     └────────┘ └── a VM, on which lowered macros run
//! ```

mod check;
mod error;
mod expand;
mod listing;
mod lower;
mod operator;
mod resolved;
mod scope;
mod standard;
mod syntax;

pub use syntax::is_unfinished;

use crate::contract::{Exports, Goal};
use crate::ir::typed::Program;
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let (resolved, roots) = expand::expand(unit, &[file])?;
    lower::entry::program(unit, program, &resolved, &roots[0], goal);
    Ok(())
}

pub fn compile_interactive<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let (resolved, roots) = expand::expand(unit, inputs)?;
    lower::entry::interactive(unit, program, &resolved, &roots);
    Ok(())
}

/// The file's outermost functions, for another language. Their errors reach that language's fault handler.
pub fn compile_exports<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    program: &mut Program<'a>,
) -> Result<Exports<'a>, Reported> {
    let (resolved, roots) = expand::expand(unit, &[file])?;
    Ok(lower::entry::exports(unit, program, &resolved, &roots[0]))
}

/// The program's text after expansion.
pub fn expansion<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<String, Reported> {
    let (resolved, roots) = expand::expand(unit, &[file])?;
    Ok(listing::listing(unit.arena, &resolved, &roots[0]))
}
