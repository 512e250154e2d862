//! Mocca: Java with data classes, comprehensions, procs and macros.

use crate::ir::tree::File;
use crate::source::SourceFile;
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};

/// The plain Java that a Mocca file stands for. Its spans point into the Mocca file.
pub fn lower<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<&'a File<'a>, Reported> {
    syntax::parse(unit, file, Dialect::Java)
}
