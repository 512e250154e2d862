//! What evaluating an expression may do besides giving one value.

use std::ops::{BitOr, BitOrAssign};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effects(u8);

impl Effects {
    pub const NONE: Self = Self(0);
    pub const FAILS: Self = Self(1);
    /// It can fail only through code that it does not tell of, such as a lambda's, and is typed as if it could not.
    pub const FAILS_UNFORESEEN: Self = Self(2);
    pub const GENERATES: Self = Self(4);
    /// It may change something other than a local.
    pub const WRITES: Self = Self(8);

    /// Whether it may give any other number of results than one.
    pub fn is_open(self) -> bool {
        self.0 & !Self::WRITES.0 != 0
    }

    pub fn fails_or_generates(self) -> bool {
        self.0 & (Self::FAILS.0 | Self::GENERATES.0) != 0
    }

    pub fn generates(self) -> bool {
        self.0 & Self::GENERATES.0 != 0
    }

    pub fn writes(self) -> bool {
        self.0 & Self::WRITES.0 != 0
    }

    /// What is left where failure stops.
    pub fn bounded(self) -> Self {
        Self(self.0 & Self::WRITES.0)
    }

    /// How taking its first result can fail.
    pub fn failure(self) -> Self {
        if self.fails_or_generates() { Self::FAILS } else { Self(self.0 & Self::FAILS_UNFORESEEN.0) }
    }
}

impl BitOr for Effects {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Effects {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
