//! Conditions as code.

use super::Compiler;
use super::source::Text;
use crate::ir::typed::{BinaryOp, Condition, Expr, Label, Type, UnaryOp};
use crate::moc::expression::{self, Meaning, Test};
use crate::moc::operators::{Infix, Prefix};
use crate::unit::MAX_NESTING;

struct Code<'k, 'c, 'a> {
    compiler: &'k mut Compiler<'c, 'a>,
    place: Expr<'a>,
}

impl Compiler<'_, '_> {
    /// Gives the label that is jumped to if the condition is false.
    pub(super) fn branch_unless(&mut self, condition: Text<'_>) -> Label {
        let condition = condition.trim();
        let place = self.place(condition);
        // The host takes what only substitution completes, what could make too deep a tree, and what is wrong.
        let is_complete = !condition.bytes.contains(&b'@') && condition.len() <= MAX_NESTING;
        let compiled =
            is_complete.then(|| expression::parse(condition.bytes, true, &mut Code { compiler: self, place }));
        let holds = compiled.and_then(Result::ok).unwrap_or_else(|| {
            let start = self.operand(condition);
            self.call("moc.holds", &[start, place], Type::I32)
        });
        self.jump_unless(holds)
    }
}

impl<'a> Meaning for Code<'_, '_, 'a> {
    type Value = Expr<'a>;

    fn number(&mut self, number: i32) -> Expr<'a> {
        self.compiler.b.i32(number)
    }

    fn test(&mut self, test: Test<'_>) -> Expr<'a> {
        let (native, word) = match test {
            Test::Exists(name) => ("moc.exists", Some(name)),
            Test::Empty(list) => ("moc.is_empty", Some(list)),
            Test::IsA(name) => ("moc.is_a", Some(name)),
            Test::First(name) => ("moc.is_first", Some(name)),
            Test::Last(name) => ("moc.is_last", Some(name)),
            Test::IsFromCurrentModule => ("moc.is_from_current_module", None),
        };
        let word = word.map(|word| self.compiler.bytes(word));
        self.compiler.call(native, word.as_slice(), Type::I32)
    }

    fn prefix(&mut self, operator: Prefix, operand: Expr<'a>) -> Expr<'a> {
        let b = self.compiler.b;
        match operator {
            Prefix::Plus => operand,
            Prefix::Minus => b.unary(UnaryOp::Neg, operand),
            Prefix::Not => b.not(operand),
            Prefix::Complement => b.unary(UnaryOp::Not, operand),
        }
    }

    fn infix(&mut self, operator: Infix, left: Expr<'a>, mut right: Expr<'a>) -> Expr<'a> {
        if matches!(operator, Infix::Divide | Infix::Remainder) {
            right = self.compiler.call("moc.divisor", &[right, self.place], Type::I32);
        }
        let b = self.compiler.b;
        let (arithmetic, comparison) = (|op| b.binary(op, left, right), |condition| b.compare(condition, left, right));
        match operator {
            Infix::Multiply => arithmetic(BinaryOp::Mul),
            Infix::Divide => arithmetic(BinaryOp::Div),
            Infix::Remainder => arithmetic(BinaryOp::Rem),
            Infix::Add => arithmetic(BinaryOp::Add),
            Infix::Subtract => arithmetic(BinaryOp::Sub),
            Infix::ShiftLeft => arithmetic(BinaryOp::Shl),
            Infix::ShiftRight => arithmetic(BinaryOp::Shr),
            Infix::BitAnd => arithmetic(BinaryOp::And),
            Infix::BitXor => arithmetic(BinaryOp::Xor),
            Infix::BitOr => arithmetic(BinaryOp::Or),
            Infix::Less => comparison(Condition::Lt),
            Infix::LessOrEqual => comparison(Condition::Le),
            Infix::Greater => comparison(Condition::Gt),
            Infix::GreaterOrEqual => comparison(Condition::Ge),
            Infix::Equal => comparison(Condition::Eq),
            Infix::NotEqual => comparison(Condition::Ne),
            Infix::And => b.and(left, right),
            Infix::Or => b.or(left, right),
        }
    }
}
