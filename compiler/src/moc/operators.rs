//! C's integer expressions, which `#if`, models and templates all have, each with its own operands and operators.

use crate::unit::MAX_NESTING;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Plus,
    Minus,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infix {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    BitAnd,
    BitXor,
    BitOr,
    And,
    Or,
}

impl Prefix {
    pub fn spelt(text: &[u8]) -> Option<Self> {
        Some(match text {
            b"+" => Self::Plus,
            b"-" => Self::Minus,
            b"!" => Self::Not,
            b"~" => Self::Complement,
            _ => return None,
        })
    }

    pub fn apply(self, operand: i64) -> i64 {
        match self {
            Self::Plus => operand,
            Self::Minus => operand.wrapping_neg(),
            Self::Not => (operand == 0).into(),
            Self::Complement => !operand,
        }
    }
}

impl Infix {
    /// The longest operator that `text` starts with, and its length.
    pub fn starting(text: &[u8]) -> Option<(Self, usize)> {
        Some(match text {
            [b'<', b'<', ..] => (Self::ShiftLeft, 2),
            [b'>', b'>', ..] => (Self::ShiftRight, 2),
            [b'<', b'=', ..] => (Self::LessOrEqual, 2),
            [b'>', b'=', ..] => (Self::GreaterOrEqual, 2),
            [b'=', b'=', ..] => (Self::Equal, 2),
            [b'!', b'=', ..] => (Self::NotEqual, 2),
            [b'&', b'&', ..] => (Self::And, 2),
            [b'|', b'|', ..] => (Self::Or, 2),
            [b'*', ..] => (Self::Multiply, 1),
            [b'/', ..] => (Self::Divide, 1),
            [b'%', ..] => (Self::Remainder, 1),
            [b'+', ..] => (Self::Add, 1),
            [b'-', ..] => (Self::Subtract, 1),
            [b'<', ..] => (Self::Less, 1),
            [b'>', ..] => (Self::Greater, 1),
            [b'&', ..] => (Self::BitAnd, 1),
            [b'^', ..] => (Self::BitXor, 1),
            [b'|', ..] => (Self::BitOr, 1),
            _ => return None,
        })
    }

    /// Higher binds tighter.
    fn precedence(self) -> u8 {
        match self {
            Self::Multiply | Self::Divide | Self::Remainder => 9,
            Self::Add | Self::Subtract => 8,
            Self::ShiftLeft | Self::ShiftRight => 7,
            Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual => 6,
            Self::Equal | Self::NotEqual => 5,
            Self::BitAnd => 4,
            Self::BitXor => 3,
            Self::BitOr => 2,
            Self::And => 1,
            Self::Or => 0,
        }
    }

    /// `None` is the value of a division by zero, which matters only if `&&` and `||` do not pass over it.
    pub fn apply(self, left: Option<i64>, right: Option<i64>) -> Option<i64> {
        let left = left?;
        Some(match self {
            Self::And => (left != 0 && right? != 0).into(),
            Self::Or => (left != 0 || right? != 0).into(),
            Self::Multiply => left.wrapping_mul(right?),
            Self::Divide => left.wrapping_div(right.filter(|&right| right != 0)?),
            Self::Remainder => left.wrapping_rem(right.filter(|&right| right != 0)?),
            Self::Add => left.wrapping_add(right?),
            Self::Subtract => left.wrapping_sub(right?),
            Self::ShiftLeft => left.wrapping_shl(right? as u32),
            Self::ShiftRight => left.wrapping_shr(right? as u32),
            Self::Less => (left < right?).into(),
            Self::LessOrEqual => (left <= right?).into(),
            Self::Greater => (left > right?).into(),
            Self::GreaterOrEqual => (left >= right?).into(),
            Self::Equal => (left == right?).into(),
            Self::NotEqual => (left != right?).into(),
            Self::BitAnd => left & right?,
            Self::BitXor => left ^ right?,
            Self::BitOr => left | right?,
        })
    }

    /// [`apply`](Self::apply) in 32 bits.
    pub fn apply_narrow(self, left: Option<i32>, right: Option<i32>) -> Option<i32> {
        let is_shift = matches!(self, Self::ShiftLeft | Self::ShiftRight);
        let right = right.map(|right| if is_shift { right & 31 } else { right });
        self.apply(left.map(i64::from), right.map(i64::from)).map(|value| value as i32)
    }
}

/// One of the three languages. It reads operands and operators, and this trait groups them.
pub trait Grammar {
    type Value;
    type Error;

    /// All that binds tighter than the infix operators. `depth` goes to [`expression`](Self::expression), plus one.
    fn operand(&mut self, depth: usize) -> Result<Self::Value, Self::Error>;
    fn peek_infix(&mut self) -> Option<Infix>;
    fn skip_infix(&mut self);
    fn combine(&mut self, operator: Infix, left: Self::Value, right: Self::Value) -> Self::Value;
    fn error(&mut self, message: String) -> Self::Error;

    fn expression(&mut self, depth: usize) -> Result<Self::Value, Self::Error> {
        self.above(0, depth)
    }

    /// An operand, unless it lies too deep.
    fn nested_operand(&mut self, depth: usize) -> Result<Self::Value, Self::Error> {
        if depth > MAX_NESTING {
            return Err(self.error(format!("this expression is nested more than {MAX_NESTING} deep")));
        }
        self.operand(depth)
    }

    /// An expression whose operators have at least the precedence `weakest`.
    fn above(&mut self, weakest: u8, depth: usize) -> Result<Self::Value, Self::Error> {
        let mut left = self.nested_operand(depth)?;
        while let Some(operator) = self.peek_infix().filter(|operator| operator.precedence() >= weakest) {
            self.skip_infix();
            let right = self.above(operator.precedence() + 1, depth + 1)?;
            left = self.combine(operator, left, right);
        }
        Ok(left)
    }
}

/// The low 32 bits of a number, or `None` unless it is one or more digits.
pub fn wrapping_number(digits: &[u8], radix: u32) -> Option<i32> {
    let add = |sum: u32, &digit| Some(sum.wrapping_mul(radix).wrapping_add(char::from(digit).to_digit(radix)?));
    digits.iter().try_fold(0, add).filter(|_| !digits.is_empty()).map(|bits| bits as i32)
}
