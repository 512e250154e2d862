//! Compiles and runs Godiva, Java, Mocca, Marie Curry and Mozzarella programs on one bytecode machine.
//!
#![doc = include_str!("../docs/embedding.md")]
#![warn(missing_docs)]

mod buffer;
#[doc(hidden)]
pub mod cli;
mod compiler;
mod error;
mod files;
mod program;
mod runner;

pub use buffer::Buffer;
pub use compiler::Compiler;
pub use error::{Diagnostic, Error, Location};
pub use mvm_compiler::diagnostic::{Format, Severity};
pub use mvm_compiler::front_end::Language;
pub use program::Program;
pub use runner::{Jit, Runner};
