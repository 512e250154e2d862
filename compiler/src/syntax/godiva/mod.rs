//! Godiva's grammar. Wherever a text is also valid Java, it is read as Java.

mod expr;
mod lines;
mod pattern;
mod stmt;

pub(super) use expr::precedence;
