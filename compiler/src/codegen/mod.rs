//! Turns the typed IR into bytecode.
