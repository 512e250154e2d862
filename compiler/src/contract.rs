//! What a front end is asked for, and what it offers to another. It lies below them all, so that none has to import
//! the module that chooses between them.

use crate::ir::typed::Func;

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
