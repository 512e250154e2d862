//! What an extension of Java may add to the relations between types.

use super::{Phase, Types};
use crate::ir::symbols::Ty;

/// These hold in every file, since a type of the extension can be passed to Java's code. The defaults are Java's.
pub trait TypeRules {
    /// Whether `alias` is a subclass that only lends another name, and other operators, to the objects of `ty`.
    fn is_alias(&self, _alias: Ty<'_>, _ty: Ty<'_>) -> bool {
        false
    }

    /// Whether an argument of type `from` may be passed as a `to`, where the extension has its own answer.
    fn converts<'a>(&self, _types: &Types<'a, '_>, _from: Ty<'a>, _to: Ty<'a>, _phase: Phase) -> Option<bool> {
        None
    }
}
