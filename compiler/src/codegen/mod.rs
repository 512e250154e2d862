//! Code generation: from the typed IR to a module. Every pass is linear in the size of its function.
//!
//! A function goes through [`backtracking`] (choice and failure to jumps), [`lower`] (trees to instructions over
//! virtual registers), [`flow`] (jumps and dead code), [`generator`] if it suspends, and [`assemble`] (real registers
//! and tables). [`link`] decides which functions do.

mod assemble;
mod backtracking;
mod code;
mod flow;
mod generator;
mod link;
mod liveness;
mod lower;
mod registers;
#[cfg(test)]
mod tests;

use mvm_vm::bytecode::{Hierarchy, Module};

use crate::diagnostic::Diagnostic;
use crate::ir::typed::Program;
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// Which functions a module gets. Classes, fields, selectors and globals always keep their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    /// Those that the entry and the fault handler can reach, numbered afresh.
    Reachable,
    /// All, each with the `FuncId` that it has in the program, for a host that calls them or loads further modules.
    All,
}

/// The module is not verified yet: that finds whatever else is ill-typed, and names its function and position.
pub fn generate(unit: &Unit<'_>, program: &Program<'_>, keep: Keep) -> Result<Module, Reported> {
    let hierarchy = Hierarchy::new(&program.module.classes).map_err(|error| {
        let class = program.module.classes.get(error.class.index()).map_or("?", |class| &class.name);
        unit.report(Diagnostic::error(Span::NONE, format!("the class `{class}` {}", error.problem)))
    })?;
    link::link(unit, program, &hierarchy, keep)
}
