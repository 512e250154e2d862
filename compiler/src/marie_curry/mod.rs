//! Marie Curry: a statically typed language of curried functions, lists and input streams.
//!
//! [`parser`] and [`link`] give the [`ast`]; [`check`] turns that into the [`checked`] tree; [`storage`] decides where
//! its variables live; and [`lower`] writes the typed IR.

mod ast;
mod check;
mod checked;
mod lexer;
mod link;
mod lower;
mod parser;
mod storage;
mod types;

use bumpalo::Bump;

use self::checked::{Checked, Setting};
use self::types::Types;
use crate::contract::{Exports, Goal};
use crate::ir::typed::Program;
use crate::source::SourceFile;
use crate::unit::{NoFiles, Reported, Unit};

pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    lower::lower_program(unit, analyse(unit, &[file], Setting::Alone(goal))?, program);
    Ok(())
}

pub fn compile_interactive<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    lower::lower_program(unit, analyse(unit, inputs, Setting::Interactive)?, program);
    Ok(())
}

/// Exports each top-level function that neither takes nor holds a function. It takes all its arguments at once, less
/// those of type `()`. The program's entry and fault handler are left alone.
pub fn compile_exports<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    program: &mut Program<'a>,
) -> Result<Exports<'a>, Reported> {
    Ok(lower::lower_exports(unit, analyse(unit, &[file], Setting::Imported)?, program))
}

/// Whether the first thing wrong with `text` is that it ends too soon, so that a REPL should read another line.
pub fn is_unfinished(text: &str) -> bool {
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    parser::ends_too_soon(&unit, unit.add_source("", text))
}

fn analyse<'a>(unit: &Unit<'a>, inputs: &[SourceFile<'a>], setting: Setting) -> Result<Checked<'a>, Reported> {
    let mut types = Types::default();
    let mut linked = link::Linked::default();
    let prelude = link::prelude(unit, &mut types);
    let inputs: Vec<_> =
        inputs.iter().map(|&file| link::link(unit, &mut types, file, setting.goal(), &mut linked)).collect();
    check::check(unit, types, &prelude, &inputs, setting)
}
