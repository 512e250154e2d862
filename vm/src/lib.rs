//! Bytecode, its verifier, the interpreter and the JIT. Internal to mvm: no stable API.

mod arithmetic;
pub mod bytecode;
mod flow;
mod interpreter;
mod jit;
mod machine;

pub use jit::{Compilation, graph, testing};
pub use machine::{FunctionTime, JitMode, LoadError, Options, Stop, Upcall, Vm};
