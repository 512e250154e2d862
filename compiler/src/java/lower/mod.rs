//! Lowers the checked tree to the typed IR, one reachable routine at a time. It runs only on a program without errors,
//! and reports none of its own.

mod calls;
mod concatenation;
mod conversion;
mod creation;
mod exceptions;
mod expressions;
mod extension;
mod function;
mod implicit;
mod initialization;
mod lambdas;
mod natives;
mod null_messages;
mod places;
mod routines;
mod statements;
mod switches;

pub use expressions::{machine_condition, machine_operator};
pub use extension::Lowering;
pub use function::Function;
pub use places::Place;
pub use routines::{define_entry, lower_reachable};

use super::link::Linker;
use super::types::Types;
use crate::ir::typed;

/// An expression of the typed IR. For a reference, its own type may be wider than the checked one: the machine casts
/// where it must.
pub type Code<'a> = typed::Expr<'a>;

/// Makes the code of one function.
pub struct Lowerer<'l, 'a, 'u> {
    pub link: &'l mut Linker<'a, 'u>,
    pub types: &'u Types<'a, 'u>,
    pub function: Function<'a>,
    extension: &'l dyn Lowering<'a>,
}

impl<'l, 'a, 'u> Lowerer<'l, 'a, 'u> {
    pub fn new(link: &'l mut Linker<'a, 'u>, extension: &'l dyn Lowering<'a>, function: Function<'a>) -> Self {
        Self { types: link.types, link, function, extension }
    }
}
