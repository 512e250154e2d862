//! Mozzarella's values: the rare paths of its operators, its standard functions and its syntax nodes.
//!
//! An error is a fault of the kind `Language`, whose message starts with the error's name. The compiler uses the public
//! part of this module to exchange values with the macros that it runs.

mod arithmetic;
mod compare;
mod crossing;
mod dictionary;
mod display;
mod error;
mod failure;
pub mod image;
mod kind;
mod quote;
mod sort;
mod source_texts;
mod standard;
mod strings;
mod system;
mod text;
mod values;

pub use dictionary::Dictionary;
pub use display::quoted;
pub use error::{ErrorName, arity_message};
pub use failure::{Failure, Frame};
pub use kind::{Category, NodeKind};
pub use quote::MacroTime;
pub use source_texts::SourceTexts;
pub use text::{LongText, Text};
pub use values::{Callable, Datum, List, Origin, SyntaxNode, Values};

use crate::Natives;

pub fn register(natives: &mut Natives) {
    arithmetic::register(natives);
    compare::register(natives);
    crossing::register(natives);
    dictionary::register(natives);
    display::register(natives);
    error::register(natives);
    failure::register(natives);
    image::register(natives);
    quote::register(natives);
    sort::register(natives);
    standard::register(natives);
    strings::register(natives);
    system::register(natives);
    values::register(natives);
}
