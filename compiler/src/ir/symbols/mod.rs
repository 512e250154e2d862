//! The Java family's classes, members and types, whether they come from source or from anywhere else.
//!
//! A symbol owns its data and holds no syntax. It lives in the arena and is compared by identity. What costs something
//! to find out (supertypes, members, signatures) is in cells, which `java::types` has the symbol's supplier fill when
//! they are first read: so a library class costs only what a program uses of it.

/// Makes symbols equal only to themselves.
macro_rules! compare_by_identity {
    ($($symbol:ident)*) => {$(
        impl PartialEq for $symbol<'_> {
            fn eq(&self, other: &Self) -> bool {
                std::ptr::eq(self, other)
            }
        }

        impl Eq for $symbol<'_> {}

        impl std::hash::Hash for $symbol<'_> {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                std::ptr::hash(self, state);
            }
        }
    )*};
}
pub(crate) use compare_by_identity;

mod annotation;
mod class;
mod constant;
mod member;
mod types;

pub use annotation::*;
pub use class::*;
pub use constant::*;
pub use member::*;
pub use types::*;

pub use super::words::{ClassKind, Flags, Name, Primitive};

/// What a symbol's supplier knows it by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub u32);

impl Handle {
    /// For a symbol that is complete when it is made.
    pub const NONE: Self = Self(u32::MAX);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}
