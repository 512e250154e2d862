//! What a front end is asked for.
//!
//! Each has a `compile(unit: &Unit<'a>, file: SourceFile<'a>, goal: Goal, program: &mut Program<'a>)`, which gives a
//! `Result<(), Reported>`, adds to `program`, and sets its entry, fault handler and call depth.

use crate::ir::typed::Func;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Run,
    /// Also prints the value of the last statement, as `mvm eval` and the REPL do.
    Evaluate,
}

/// A file compiled for another language to call.
///
/// Values cross as `any`: a small integer or a bigint, a string, one of `Any::NONE`, `Any::FALSE` and `Any::TRUE`, or
/// an `any` array for a list or pair. An error that leaves one of these functions is thrown as a string.
pub struct Exports<'a> {
    /// `() -> void`: runs the file's top-level statements.
    pub initialise: Func,
    pub functions: Vec<Export<'a>>,
}

/// `(any, …) -> any`.
pub struct Export<'a> {
    pub name: &'a str,
    pub arity: usize,
    pub func: Func,
}
