//! Compiles and runs Godiva, Java, Mocca, Marie Curry and Mozzarella programs on one bytecode machine.
//!
//! A [`Compiler`] makes a [`Program`], which can be stored as bytecode. A [`Runner`] runs it, with the host's own
//! streams and limits.
//!
//! ```
//! use mvm::{Buffer, Compiler, Language, Runner};
//!
//! let program = Compiler::new().compile_text("answer.mozz", Language::Mozzarella, "print(6 * 7);")?;
//! let output = Buffer::new();
//! let status = Runner::new().output(output.clone()).max_heap(16 << 20).run(&program)?;
//! assert_eq!((status, output.text().as_str()), (0, "42\n"));
//! # Ok::<(), mvm::Error>(())
//! ```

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
