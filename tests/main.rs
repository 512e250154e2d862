//! The tests of the whole product, as one binary with a module a topic.

mod programs;
mod support;
