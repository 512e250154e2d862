//! The whole of what a language that builds on Java can change: one trait for each stage that it takes part in.

pub use super::check::Checking;
pub use super::enter::{Dialect, Java, MainForms, Neighbourhood, Rules};
pub use super::lower::Lowering;
pub use super::types::TypeRules;

/// What the stages up to checking are given. Lowering is given a [`Lowering`].
#[derive(Clone, Copy)]
pub struct Extensions<'a, 'u> {
    /// In the order in which their files are looked for.
    pub dialects: &'static [&'static dyn Dialect],
    pub neighbours: &'u dyn Neighbourhood,
    pub types: &'u dyn TypeRules,
    /// For the files of the dialect that [is extended](Rules::is_extended).
    pub checking: &'u dyn Checking<'a>,
}
