//! The tests of the whole product, as one binary with a module a folder. `docs/testing.md` says what goes where.

mod architecture;
mod command;
mod compatibility;
mod diagnostics;
mod languages;
mod optimiser;
mod programs;
mod properties;
mod scripts;
mod support;
