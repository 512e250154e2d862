//! The tests of the whole product, as one binary with a module a topic.

mod bytecode_files;
mod command;
mod differential;
mod embedding;
mod godiva;
mod java;
mod limits;
mod marie_curry;
mod moc;
mod mocca;
mod mozzarella;
mod mozzarella_exports;
mod passes;
mod programs;
mod random_objects;
mod repl;
mod saved_files;
mod support;
mod syntax;
