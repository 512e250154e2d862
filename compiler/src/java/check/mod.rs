//! Checks the code of methods and initialisers, and gives the checked tree. It makes no code for the machine.
//!
//! An expression whose type depends on where it stands is first an [`Operand`], and becomes a node once its target is
//! known. To learn what a lambda returns, its body is checked on trial and the tree thrown away.

mod analysis;
mod annotations;
mod arrays;
mod calls;
mod constants;
mod constructors;
mod context;
mod conversion;
mod creation;
mod entry;
mod exceptions;
mod expressions;
mod extension;
mod invocation;
mod lambdas;
mod locals;
mod loops;
mod nodes;
mod operands;
mod operators;
mod overloads;
mod references;
mod routines;
mod statements;
mod switches;
mod variables;

pub use analysis::Analysis;
pub use calls::Receiver;
pub use context::{Frame, FrameKind, Results, TargetKind, Wanted};
pub use creation::Creation;
pub use entry::Main;
pub use extension::Checking;
pub use invocation::{Action, CallSite};
pub use nodes::{jump, statement};
pub use operands::{Argument, Operand};
pub use overloads::{Candidate, Candidates, Choice, NoChoice};

use super::enter::Resolver;
use super::log::Log;
use super::types::Types;
use crate::ir::checked::Expr;

/// An expression that has its type.
pub type Value<'a> = &'a Expr<'a>;

/// Checks one member, with the lambdas and classes inside it.
pub struct Checker<'a, 'u> {
    pub analysis: &'u Analysis<'a, 'u>,
    pub names: Resolver<'a, 'u>,
    pub types: &'u Types<'a, 'u>,
    pub log: &'u Log,
    pub code: context::Context<'a>,
    /// Whether only types are wanted. Nothing is reported then, and the bodies of classes and lambdas are passed over.
    pub is_trial: bool,
}
