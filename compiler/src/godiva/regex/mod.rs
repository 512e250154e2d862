//! The regular expressions of `scan` rules and `pattern` methods: their parser, and the automaton of a `scan`.

pub mod automaton;
mod parser;

pub use parser::{Parsed, Regex, parse_pattern, parse_rule};
