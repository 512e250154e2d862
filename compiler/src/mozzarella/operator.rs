//! The operators: how they are spelled and how tightly they bind.

use crate::ir::typed::{BinaryOp, Condition};

pub const ASSIGNMENT: u8 = 1;
pub const COMPARISON: u8 = 4;
/// Tighter than any infix operator.
pub const PREFIX: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Plus,
    Minus,
    Stringify,
    Truth,
    Not,
}

const PREFIXES: [(&str, Prefix); 5] =
    [("+", Prefix::Plus), ("-", Prefix::Minus), ("~", Prefix::Stringify), ("?", Prefix::Truth), ("!", Prefix::Not)];

impl Prefix {
    pub fn spelled(text: &str) -> Option<Self> {
        PREFIXES.iter().find(|row| row.0 == text).map(|row| row.1)
    }

    pub fn text(self) -> &'static str {
        PREFIXES.iter().find(|row| row.1 == self).map_or("", |row| row.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infix {
    Assign,
    Or,
    And,
    Compare(Condition),
    Join,
    Arithmetic(BinaryOp),
}

/// A higher number binds more tightly.
const INFIXES: [(&str, Infix, u8); 15] = [
    ("=", Infix::Assign, ASSIGNMENT),
    ("||", Infix::Or, 2),
    ("&&", Infix::And, 3),
    ("==", Infix::Compare(Condition::Eq), COMPARISON),
    ("!=", Infix::Compare(Condition::Ne), COMPARISON),
    ("<", Infix::Compare(Condition::Lt), COMPARISON),
    ("<=", Infix::Compare(Condition::Le), COMPARISON),
    (">", Infix::Compare(Condition::Gt), COMPARISON),
    (">=", Infix::Compare(Condition::Ge), COMPARISON),
    ("~", Infix::Join, 5),
    ("+", Infix::Arithmetic(BinaryOp::Add), 6),
    ("-", Infix::Arithmetic(BinaryOp::Sub), 6),
    ("*", Infix::Arithmetic(BinaryOp::Mul), 7),
    ("//", Infix::Arithmetic(BinaryOp::FloorDiv), 7),
    ("%", Infix::Arithmetic(BinaryOp::FloorMod), 7),
];

impl Infix {
    pub fn spelled(text: &str) -> Option<Self> {
        INFIXES.iter().find(|row| row.0 == text).map(|row| row.1)
    }

    pub fn text(self) -> &'static str {
        INFIXES.iter().find(|row| row.1 == self).map_or("", |row| row.0)
    }
}

/// That of the infix operator spelled `text`.
pub fn precedence(text: &str) -> Option<u8> {
    INFIXES.iter().find(|row| row.0 == text).map(|row| row.2)
}
