//! Bytecode, its verifier, the interpreter and the JIT. Internal to mvm: no stable API.

pub mod bytecode;
