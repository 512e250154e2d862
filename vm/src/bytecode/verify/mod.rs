//! The safety boundary: a module that passes cannot corrupt memory, so the interpreter and the JIT skip these checks.
//!
//! Registers have declared types and start as zero, so each instruction is checked alone, in one pass.

mod code;
mod tables;
#[cfg(test)]
mod tests;

use std::fmt;

use super::{Function, Hierarchy, Module, Type};

/// Checks all tables, and the code of the functions from `first_function` on.
pub fn verify(module: &Module, first_function: usize) -> Result<Hierarchy, VerifyError> {
    let hierarchy = tables::check(module)?;
    for function in module.functions.iter().skip(first_function) {
        code::check(module, &hierarchy, function)?;
    }
    Ok(hierarchy)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyError {
    /// The declaration or instruction at fault, in words.
    pub place: String,
    pub problem: String,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.problem)
    }
}

impl std::error::Error for VerifyError {}

/// A broken rule in words, which the caller that knows the place turns into a [`VerifyError`].
type Check<T = ()> = Result<T, String>;

fn require(holds: bool, problem: &str) -> Check {
    if holds { Ok(()) } else { Err(problem.to_owned()) }
}

fn in_range(what: &str, index: u32, count: usize) -> Check {
    if (index as usize) < count { Ok(()) } else { Err(format!("there is no {what} {index}")) }
}

fn within(kind: &str, name: &str, check: Check) -> Result<(), VerifyError> {
    check.map_err(|problem| VerifyError { place: format!("{kind} `{name}`"), problem })
}

fn has_signature(function: &Function, params: &[Type], result: Type) -> bool {
    function.params() == params && function.result == result
}
