//! Checks the code of methods and initialisers, and lowers it to the typed IR in the same pass.
//!
//! An expression whose type depends on where it stands is first an [`Operand`], and becomes code once its target is
//! known. To learn what a lambda returns, its body is checked on trial and the code thrown away.

mod arrays;
mod calls;
mod concatenation;
mod constants;
mod context;
mod conversion;
mod creation;
mod exceptions;
mod expressions;
mod flow;
mod implicit;
mod invocation;
mod lambdas;
mod locals;
mod loops;
mod methods;
mod operands;
mod operators;
mod overloads;
mod references;
mod statements;
mod switches;
mod variables;

pub(crate) use calls::{Dispatch, Receiver};
pub(crate) use context::*;
pub(crate) use creation::Creation;
pub(crate) use invocation::{Action, CallSite};
pub(crate) use methods::{has_block, has_initializers};
pub(crate) use operands::{Argument, Operand, Value};
pub(crate) use overloads::{Candidate, Candidates, Choice, NoChoice};
pub(crate) use variables::{Storage, Variable};
