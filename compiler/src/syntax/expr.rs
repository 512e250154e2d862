//! Operators, by precedence climbing.

use super::parser::{Context, Parsed, Parser, Returns};
use super::token::TokenKind;
use crate::ir::tree::godiva::InfixOp;
use crate::ir::tree::{
    BinaryOp, Expr, ExprKind, Lambda, LambdaBody, Modifiers, Parameter, StepOp, Type, TypeKind, UnaryOp,
};

/// From the loosest to the tightest, with Godiva's levels among Java's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Any,
    Assignment,
    Conditional,
    Alternation,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Relation,
    Extremum,
    Shift,
    Juxtaposition,
    Sum,
    Product,
    Prefix,
}

/// What may follow an operand.
#[derive(Clone, Copy)]
pub(super) enum Infix {
    Binary(BinaryOp),
    Assign(Option<BinaryOp>),
    Conditional,
    InstanceOf,
    Godiva(InfixOp),
    Juxtaposition,
    FieldAssign,
}

impl Infix {
    fn precedence(self) -> Precedence {
        use BinaryOp::*;
        match self {
            Self::Binary(Multiply | Divide | Remainder) => Precedence::Product,
            Self::Binary(Add | Subtract) => Precedence::Sum,
            Self::Binary(ShiftLeft | ShiftRight | UnsignedShiftRight) => Precedence::Shift,
            Self::Binary(Less | LessOrEqual | Greater | GreaterOrEqual) | Self::InstanceOf => Precedence::Relation,
            Self::Binary(Equal | NotEqual) => Precedence::Equality,
            Self::Binary(BitAnd) => Precedence::BitAnd,
            Self::Binary(BitXor) => Precedence::BitXor,
            Self::Binary(BitOr) => Precedence::BitOr,
            Self::Binary(And) => Precedence::And,
            Self::Binary(Or) => Precedence::Or,
            Self::Conditional => Precedence::Conditional,
            Self::Assign(_) | Self::FieldAssign => Precedence::Assignment,
            Self::Godiva(op) => super::godiva::precedence(op),
            Self::Juxtaposition => Precedence::Juxtaposition,
        }
    }
}

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self) -> Parsed<&'a Expr<'a>> {
        self.operand(Precedence::Any)
    }

    /// An expression whose operators all bind tighter than `floor`.
    pub(super) fn operand(&mut self, floor: Precedence) -> Parsed<&'a Expr<'a>> {
        self.nested(|parser| {
            let start = parser.token.start;
            let mut left = parser.prefixed()?;
            while let Some((infix, length)) = parser.infix(left, start)
                && infix.precedence() > floor
            {
                parser.deepen()?;
                parser.warn_of_ambiguous_line();
                parser.skip(length);
                let kind = parser.after_infix(infix, left)?;
                left = parser.node(kind, start);
            }
            Ok(left)
        })
    }

    /// An expression that ends at the last token passed.
    pub(super) fn node(&self, kind: ExprKind<'a>, start: u32) -> &'a Expr<'a> {
        self.alloc(Expr { kind, span: self.span_from(start) })
    }

    /// The operator here, and how many tokens it takes.
    fn infix(&mut self, left: &Expr<'a>, start: u32) -> Option<(Infix, usize)> {
        use BinaryOp::*;
        if self.is_godiva()
            && let Some(infix) = self.godiva_infix(left, start)
        {
            return Some(infix);
        }
        let infix = match self.token.kind {
            TokenKind::Star => Infix::Binary(Multiply),
            TokenKind::Slash => Infix::Binary(Divide),
            TokenKind::Percent => Infix::Binary(Remainder),
            TokenKind::Plus => Infix::Binary(Add),
            TokenKind::Minus => Infix::Binary(Subtract),
            TokenKind::ShiftLeft => Infix::Binary(ShiftLeft),
            TokenKind::Less => Infix::Binary(Less),
            TokenKind::LessEqual => Infix::Binary(LessOrEqual),
            TokenKind::Equal => Infix::Binary(Equal),
            TokenKind::NotEqual => Infix::Binary(NotEqual),
            TokenKind::Ampersand => Infix::Binary(BitAnd),
            TokenKind::Caret => Infix::Binary(BitXor),
            TokenKind::Bar => Infix::Binary(BitOr),
            TokenKind::AndAnd => Infix::Binary(And),
            TokenKind::OrOr => Infix::Binary(Or),
            TokenKind::Assign => Infix::Assign(None),
            TokenKind::StarAssign => Infix::Assign(Some(Multiply)),
            TokenKind::SlashAssign => Infix::Assign(Some(Divide)),
            TokenKind::PercentAssign => Infix::Assign(Some(Remainder)),
            TokenKind::PlusAssign => Infix::Assign(Some(Add)),
            TokenKind::MinusAssign => Infix::Assign(Some(Subtract)),
            TokenKind::ShiftLeftAssign => Infix::Assign(Some(ShiftLeft)),
            TokenKind::AmpersandAssign => Infix::Assign(Some(BitAnd)),
            TokenKind::CaretAssign => Infix::Assign(Some(BitXor)),
            TokenKind::BarAssign => Infix::Assign(Some(BitOr)),
            TokenKind::Question => Infix::Conditional,
            TokenKind::Instanceof => Infix::InstanceOf,
            TokenKind::Greater => return Some(self.infix_of_angles()),
            _ => return None,
        };
        Some((infix, 1))
    }

    fn infix_of_angles(&mut self) -> (Infix, usize) {
        let angles = (1..3).find(|&at| !self.is_joined(at, TokenKind::Greater)).unwrap_or(3);
        let op = [BinaryOp::Greater, BinaryOp::ShiftRight, BinaryOp::UnsignedShiftRight][angles - 1];
        match (self.is_joined(angles, TokenKind::Assign), op) {
            (false, _) => (Infix::Binary(op), angles),
            (true, BinaryOp::Greater) => (Infix::Binary(BinaryOp::GreaterOrEqual), 2),
            (true, _) => (Infix::Assign(Some(op)), angles + 1),
        }
    }

    fn after_infix(&mut self, infix: Infix, left: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        match infix {
            Infix::Binary(op) => Ok(ExprKind::Binary { op, left, right: self.operand(infix.precedence())? }),
            Infix::Assign(op) => Ok(ExprKind::Assign { op, target: left, value: self.expression()? }),
            Infix::Conditional => {
                let then = self.expression()?;
                self.expect(TokenKind::Colon)?;
                Ok(ExprKind::Conditional { condition: left, then, otherwise: self.operand(Precedence::Assignment)? })
            }
            Infix::InstanceOf => self.instance_test(left),
            Infix::Godiva(op) => self.after_godiva_infix(op, left),
            Infix::Juxtaposition => self.juxtaposition(left),
            Infix::FieldAssign => self.field_assignment(left),
        }
    }

    fn instance_test(&mut self, operand: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        let modifiers = self.modifiers()?;
        let ty = self.ty()?;
        let mut binding = None;
        if self.at(TokenKind::Identifier) && !self.starts_clause(0) && !self.name_starts_statement() {
            let name = self.name()?;
            self.declared.add_variable(name, Some(&ty));
            binding = Some(self.alloc(Parameter { modifiers, ty, name, variadic: false }));
        }
        Ok(ExprKind::InstanceOf { operand, ty: self.alloc(ty), binding })
    }

    fn prefixed(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.token.start;
        let kind = match self.kind(0) {
            TokenKind::Plus => self.unary(UnaryOp::Plus),
            TokenKind::Minus => self.unary(UnaryOp::Minus),
            TokenKind::Bang => self.unary(UnaryOp::Not),
            TokenKind::Tilde => self.unary(UnaryOp::Complement),
            TokenKind::PlusPlus => self.prefix_step(StepOp::Increment),
            TokenKind::MinusMinus => self.prefix_step(StepOp::Decrement),
            TokenKind::Identifier | TokenKind::OpenParen if self.starts_lambda() => self.lambda(),
            TokenKind::OpenParen if self.starts_cast() => self.cast(),
            _ => match self.godiva_prefix(0) {
                Some((op, length)) => self.after_godiva_prefix(op, length),
                None => return self.postfixed(),
            },
        }?;
        Ok(self.node(kind, start))
    }

    fn unary(&mut self, op: UnaryOp) -> Parsed<ExprKind<'a>> {
        self.advance();
        self.negated = self.token.start;
        Ok(ExprKind::Unary { op, operand: self.operand(Precedence::Prefix)? })
    }

    fn prefix_step(&mut self, op: StepOp) -> Parsed<ExprKind<'a>> {
        self.advance();
        Ok(ExprKind::Step { op, prefix: true, target: self.operand(Precedence::Prefix)? })
    }

    fn cast(&mut self) -> Parsed<ExprKind<'a>> {
        let types = self.bracketed(TokenKind::OpenParen, TokenKind::CloseParen, |parser| {
            parser.separated(TokenKind::Ampersand, Self::ty)
        })?;
        Ok(ExprKind::Cast { types, operand: self.operand(Precedence::Prefix)? })
    }

    fn lambda(&mut self) -> Parsed<ExprKind<'a>> {
        let scope = self.declared.open_scope();
        let parameters = if self.at(TokenKind::Identifier) {
            std::slice::from_ref(self.arena.alloc(self.lambda_parameter()?))
        } else {
            self.parenthesized_list(Self::lambda_parameter)?
        };
        self.expect(TokenKind::Arrow)?;
        let body = if self.at(TokenKind::OpenBrace) {
            LambdaBody::Block(self.within(Context { returns: Returns::Unknown, ..Context::default() }, Self::block)?)
        } else {
            LambdaBody::Expr(self.expression()?)
        };
        self.declared.close_scope(scope);
        Ok(ExprKind::Lambda(self.alloc(Lambda { parameters, body })))
    }

    fn lambda_parameter(&mut self) -> Parsed<Parameter<'a>> {
        if !matches!(self.kind(1), TokenKind::Comma | TokenKind::CloseParen | TokenKind::Arrow) {
            return self.parameter();
        }
        let name = self.name()?;
        self.declared.add_variable(name, None);
        let ty = Type { kind: TypeKind::Inferred, span: name.span };
        Ok(Parameter { modifiers: Modifiers::default(), ty, name, variadic: false })
    }
}
