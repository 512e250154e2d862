//! Mozzarella's values: the rare paths of its operators, its standard functions and its syntax nodes.
//!
//! An error is a fault of the kind `Language`, whose message starts with the error's name. The compiler uses the public
//! part of this module to exchange values with the macros that it runs.

mod arithmetic;
mod compare;
mod display;
mod error;
mod failure;
pub mod image;
mod kind;
mod quote;
mod source_texts;
mod standard;
mod values;

pub use display::quoted;
pub use error::{ErrorName, arity_message};
pub use failure::{Failure, Frame};
pub use kind::{Category, NodeKind};
pub use quote::MacroTime;
pub use source_texts::SourceTexts;
pub use values::{Callable, Datum, List, Origin, SyntaxNode, Values};

use crate::Natives;

pub fn register(natives: &mut Natives) {
    arithmetic::register(natives);
    compare::register(natives);
    display::register(natives);
    error::register(natives);
    failure::register(natives);
    image::register(natives);
    quote::register(natives);
    standard::register(natives);
    values::register(natives);
}
