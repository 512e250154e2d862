//! Mocca: Java with data classes, comprehensions, procs and macros.
//!
//! ```text
//! text ─ macros ─> text ─ syntax ─> tree ─ lower ─> plain Java tree ─┬─> java
//!                                                                    └─> emit
//! ```

mod dialect;
mod emit;
mod lower;
mod macros;
mod neighbours;
mod quote;

pub use self::dialect::Mocca;
pub(crate) use self::emit::emit;
pub use self::emit::{JavaFile, Layout, Project};
use self::lower::Lowered;
use self::macros::Definitions;
pub use self::neighbours::Neighbours;
use crate::diagnostic::Severity;
use crate::ir::tree::File;
use crate::source::SourceFile;
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};

/// The plain Java that a Mocca file stands for. Its spans point into the Mocca file.
pub fn lower<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<&'a File<'a>, Reported> {
    let expanded = macros::expand(unit, file, Definitions::Dropped, "")?.text;
    let tree = syntax::parse(unit.arena, file, Some(expanded), Dialect::Mocca).despite_errors(unit);
    let Lowered { file, diagnostics, .. } = lower::lower(unit, file.path, expanded.text, tree);
    let mut result = Ok(file);
    for diagnostic in diagnostics {
        let is_error = diagnostic.severity == Severity::Error;
        let reported = unit.report(diagnostic);
        if is_error {
            result = Err(reported);
        }
    }
    result
}

/// The file's tree after macro expansion, with Mocca's own nodes still in it.
pub fn parse<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<&'a File<'a>, Reported> {
    let expanded = macros::expand(unit, file, Definitions::Dropped, "")?.text;
    syntax::parse(unit.arena, file, Some(expanded), Dialect::Mocca).unless_errors(unit)
}

/// The file's text after macro expansion.
pub fn expand<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<String, Reported> {
    Ok(macros::expand(unit, file, Definitions::Dropped, "")?.text.text.to_owned())
}
