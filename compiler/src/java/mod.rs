//! Checks Java and lowers it to the typed IR.
