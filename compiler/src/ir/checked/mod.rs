//! The checked tree: the Java family's code with every name resolved, every expression typed and every call bound.
//!
//! It keeps the shape of the source, without parentheses. Each expression that is written occurs once, with its span.
//! Constants keep the nodes that they were computed from. What the language implies (a conversion, `this`, the calls
//! of a for-each loop) is there too, and where one value is needed twice a *stand-in* variable names it. Code with an
//! error is an `Error` node around whatever could be checked.
//!
//! Flow analysis, warnings and lowering read this tree, and so can a tool. What an extension of Java adds is behind
//! one variant for each kind of node.

mod body;
mod effects;
mod expr;
pub mod godiva;
mod print;
mod stmt;
mod walk;

pub use body::*;
pub use effects::Effects;
pub use expr::*;
pub use stmt::*;
pub use walk::Node;

pub use super::words::{BinaryOp, StepOp, UnaryOp};
