//! What the stages of the compiler hand to one another.
//!
//! [`tree`] keeps the structure of the source: the Java emitter and Moc's models read it. [`symbols`] and [`checked`]
//! are what the Java family's checker makes of that. [`typed`] is what every language finally lowers to: nothing after
//! it knows which language a program came from.

pub mod checked;
pub mod symbols;
pub mod tree;
pub mod typed;
mod words;
