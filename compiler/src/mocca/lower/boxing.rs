//! Lets an `int` into a `Seq<long>`. Java widens and Java boxes, but it never does both at once.

use super::{Lowering, Replacement};
use crate::ir::tree::{BinaryOp, Expr, ExprKind, Literal, New, Primitive, Type, TypeKind, TypeSegment, UnaryOp};

/// The numeric types, from the narrowest on, and their boxes.
const NUMBERS: [(Primitive, &str); 6] = [
    (Primitive::Byte, "Byte"),
    (Primitive::Short, "Short"),
    (Primitive::Int, "Integer"),
    (Primitive::Long, "Long"),
    (Primitive::Float, "Float"),
    (Primitive::Double, "Double"),
];

fn promoted(left: Primitive, right: Primitive) -> Primitive {
    let mut widest_first = NUMBERS[2..].iter().rev().map(|&(number, _)| number);
    widest_first.find(|&number| number == left || number == right).unwrap_or(Primitive::Int)
}

impl<'a> Lowering<'a> {
    fn number(&self, ty: &Type<'a>) -> Option<Primitive> {
        let name = ty.simple_name().map(|name| name.text).filter(|name| !self.words.is_type(name));
        let found =
            NUMBERS.iter().find(|&&(number, boxed)| ty.kind == TypeKind::Primitive(number) || name == Some(boxed));
        found.map(|&(number, _)| number)
    }

    /// The numbers that a type holds, if it is a `Seq` of them.
    fn element_number(&self, collection: &Type<'a>) -> Option<Primitive> {
        match collection.kind {
            TypeKind::Named([TypeSegment { name, arguments: Some([element]) }]) if name.text == "Seq" => {
                self.number(element).filter(|_| self.has_library_seq)
            }
            _ => None,
        }
    }

    /// The type that an element must be given before it is added, if it plainly has another.
    pub(super) fn conversion(&self, collection: &Type<'a>, element: &Expr<'a>) -> Option<Primitive> {
        let wanted = self.element_number(collection)?;
        (self.numeric_type(element)? != wanted).then_some(wanted)
    }

    /// As far as literals and declarations in sight show it.
    fn numeric_type(&self, expr: &Expr<'a>) -> Option<Primitive> {
        use BinaryOp::*;
        let array_element = |array: &Expr<'a>| match array.kind {
            ExprKind::Name(name) if let TypeKind::Array(element) = self.scopes.type_of(name)?.kind => Some(element),
            _ => None,
        };
        match expr.kind {
            ExprKind::Literal(Literal::Int(_)) => Some(Primitive::Int),
            ExprKind::Literal(Literal::Long(_)) => Some(Primitive::Long),
            ExprKind::Literal(Literal::Float(_)) => Some(Primitive::Float),
            ExprKind::Name(name) => self.number(&self.scopes.type_of(name)?),
            ExprKind::Index { target, .. } => self.number(array_element(target)?),
            ExprKind::Field { target, name } if name.text == "length" => array_element(target).map(|_| Primitive::Int),
            ExprKind::Call(call) if matches!(call.name.text, "size" | "length") => Some(Primitive::Int),
            ExprKind::Cast { types: [ty], .. } => self.number(ty),
            ExprKind::Mocca(comprehension) => self.number(&super::comprehension::result_type(comprehension)),
            ExprKind::Parenthesized(inner) | ExprKind::Step { target: inner, .. } => self.numeric_type(inner),
            ExprKind::Unary { operand, .. }
            | ExprKind::Binary { op: ShiftLeft | ShiftRight | UnsignedShiftRight, left: operand, .. } => {
                Some(promoted(self.numeric_type(operand)?, Primitive::Int))
            }
            ExprKind::Binary {
                op: Add | Subtract | Multiply | Divide | Remainder | BitAnd | BitXor | BitOr,
                left,
                right,
            }
            | ExprKind::Conditional { then: left, otherwise: right, .. } => {
                Some(promoted(self.numeric_type(left)?, self.numeric_type(right)?))
            }
            _ => None,
        }
    }

    /// Those of `new Seq<Long>(1, 2)` get a cast.
    pub(super) fn constructor_arguments(&mut self, new: &New<'a>) -> &'a [Expr<'a>] {
        let wanted = self.element_number(&new.ty).filter(|&wanted| wanted != Primitive::Int);
        self.each(new.arguments, |this, argument| match (wanted, int_literal(argument)) {
            (Some(wanted), Some(value)) if fits(value, wanted) => {
                let build = this.at(argument.span);
                let text = this.arena.alloc_str(&format!("({}) {value}", wanted.keyword()));
                this.replace(argument.span, Replacement::Text(text));
                Expr { span: argument.span, ..*build.cast(build.primitive(wanted), argument) }
            }
            _ => *this.expr(argument),
        })
    }
}

fn int_literal(expr: &Expr<'_>) -> Option<i32> {
    match expr.kind {
        ExprKind::Literal(Literal::Int(value)) => Some(value),
        ExprKind::Unary { op: UnaryOp::Minus, operand } => int_literal(operand).map(i32::wrapping_neg),
        _ => None,
    }
}

fn fits(value: i32, number: Primitive) -> bool {
    match number {
        Primitive::Byte => i8::try_from(value).is_ok(),
        Primitive::Short => i16::try_from(value).is_ok(),
        _ => true,
    }
}
