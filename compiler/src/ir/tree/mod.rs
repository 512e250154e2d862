//! The structured IR: Java's declarations, types, statements and expressions, with names unresolved.
//!
//! Nodes are `Copy` and live in the arena. What Godiva and Mocca add to Java is in [`godiva`] and [`mocca`], behind
//! one variant for each kind of node. A span tells where to report a node but does not identify it: generated nodes
//! share the span of what they were made from.

mod declaration;
mod expr;
pub mod godiva;
pub mod mocca;
mod stmt;
mod types;
mod walk;

pub use declaration::*;
pub use expr::*;
pub use stmt::*;
pub use types::*;
pub use walk::Node;

pub use super::words::*;

/// A dotted name, as `java.util.List`.
pub type Path<'a> = &'a [Name<'a>];

/// The text of a dotted name.
pub fn dotted(path: Path<'_>) -> String {
    path.iter().map(|name| name.text).collect::<Vec<_>>().join(".")
}
