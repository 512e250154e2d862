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
