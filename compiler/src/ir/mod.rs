//! The common IR, in two levels.
//!
//! [`tree`] keeps the structure of the source: the Java emitter and Moc's models read it. [`typed`] is what every
//! language finally lowers to: nothing after it knows which language a program came from.

pub mod tree;
pub mod typed;
