//! Declarations and statements as they were written, with names unresolved.
