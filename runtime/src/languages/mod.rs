//! The natives that serve one source language each. They reach the core through [`Natives::add`], as any others do,
//! and nothing in the core names them.

pub mod marie_curry;
pub mod mozzarella;

use crate::Natives;

impl Natives {
    /// The core's natives and every language's: all that a stored program may name.
    pub fn standard() -> Self {
        let mut natives = Self::core();
        marie_curry::register(&mut natives);
        mozzarella::register(&mut natives);
        natives
    }
}
