//! The tests of the whole product, as one binary with a module a topic.

mod command;
mod embedding;
mod limits;
mod programs;
mod repl;
mod saved_files;
mod support;
