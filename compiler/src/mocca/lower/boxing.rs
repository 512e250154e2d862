//! Lets an `int` into a `Seq<long>`. Java widens and Java boxes, but it never does both at once.

use super::{Lowering, Replacement};
use crate::ir::tree::{BinaryOp, Call, Expr, ExprKind, Literal, New, Primitive, Type, TypeKind, TypeSegment, UnaryOp};
use crate::source::Span;

/// The numeric types, from the narrowest on, and their boxes.
const NUMBERS: [(Primitive, &str); 7] = [
    (Primitive::Byte, "Byte"),
    (Primitive::Short, "Short"),
    (Primitive::Char, "Character"),
    (Primitive::Int, "Integer"),
    (Primitive::Long, "Long"),
    (Primitive::Float, "Float"),
    (Primitive::Double, "Double"),
];

fn promoted(left: Primitive, right: Primitive) -> Primitive {
    let mut widest_first = NUMBERS[3..].iter().rev().map(|&(number, _)| number);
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
            ExprKind::Literal(Literal::Double(_)) => Some(Primitive::Double),
            ExprKind::Literal(Literal::Char(_)) => Some(Primitive::Char),
            ExprKind::Name(name) => self.number(&self.scopes.type_of(name)?),
            ExprKind::Index { target, .. } => self.number(array_element(target)?),
            ExprKind::Field { target, name } if name.text == "length" => array_element(target).map(|_| Primitive::Int),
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
            } => Some(promoted(self.numeric_type(left)?, self.numeric_type(right)?)),
            ExprKind::Conditional { then, otherwise, .. } => {
                let left = self.numeric_type(then)?;
                let right = self.numeric_type(otherwise)?;
                Some(if left == right { left } else { promoted(left, right) })
            }
            _ => None,
        }
    }

    /// `lowered`, passed through the method of `Seq` that widens and boxes, if it could need that. So its type need
    /// not be known here.
    fn boxed(&self, wanted: Primitive, written: &Expr<'a>, lowered: &'a Expr<'a>) -> &'a Expr<'a> {
        let method = match wanted {
            Primitive::Long => "boxLong",
            Primitive::Float => "boxFloat",
            Primitive::Double => "boxDouble",
            _ => return lowered,
        };
        let is_settled = match self.numeric_type(written) {
            Some(found) => found == wanted,
            None => matches!(written.kind, ExprKind::Literal(_)),
        };
        if is_settled || self.scopes.is_variable("Seq") {
            return lowered;
        }
        let build = self.at(written.span);
        build.call(Some(build.path("Seq")), method, [lowered])
    }

    /// A comprehension's element, ready to be added to the `collection`.
    pub(super) fn element(&self, collection: &Type<'a>, written: &Expr<'a>, lowered: &'a Expr<'a>) -> &'a Expr<'a> {
        self.element_number(collection).map_or(lowered, |wanted| self.boxed(wanted, written, lowered))
    }

    fn element_argument(&mut self, wanted: Primitive, argument: &'a Expr<'a>, may_box: bool) -> Expr<'a> {
        if let Some(value) = int_literal(argument).filter(|&value| wanted != Primitive::Int && fits(value, wanted)) {
            let build = self.at(argument.span);
            let text = self.arena.alloc_str(&format!("({}) {value}", wanted.keyword()));
            self.replace(argument.span, Replacement::Text(text));
            return Expr { span: argument.span, ..*build.cast(build.primitive(wanted), argument) };
        }
        let lowered = self.expr(argument);
        if may_box { *self.boxed(wanted, argument, lowered) } else { *lowered }
    }

    pub(super) fn constructor_arguments(&mut self, new: &New<'a>) -> &'a [Expr<'a>] {
        let Some(wanted) = self.element_number(&new.ty) else { return self.exprs(new.arguments) };
        let may_be_array = matches!(new.arguments, [only]
            if self.numeric_type(only).is_none() && !matches!(only.kind, ExprKind::Binary { .. }));
        let may_box = !may_be_array && new.body.is_none();
        self.each(new.arguments, |this, argument| this.element_argument(wanted, argument, may_box))
    }

    /// The last of `add` or `set` is an element, if they are called on a variable that is declared as a `Seq`.
    pub(super) fn call_arguments(&mut self, call: &Call<'a>) -> &'a [Expr<'a>] {
        if let Some(&Expr { kind: ExprKind::Name(variable), .. }) = call.target
            && matches!(call.name.text, "add" | "set")
            && let Some(wanted) = self.scopes.type_of(variable).and_then(|ty| self.element_number(&ty))
            && let [position @ .., element] = call.arguments
        {
            let mut arguments = self.exprs(position).to_vec();
            arguments.push(self.element_argument(wanted, element, true));
            return self.slice(&arguments);
        }
        self.exprs(call.arguments)
    }

    /// Has the call or `new` at `span` printed, not copied, if one of its arguments was boxed.
    pub(super) fn expand_if_boxing(&mut self, span: Span, lowered: ExprKind<'a>) {
        let arguments = match lowered {
            ExprKind::Call(call) => call.arguments,
            ExprKind::New(new) => new.arguments,
            _ => return,
        };
        if arguments.iter().any(|it| matches!(it.kind, ExprKind::Call(_)) && it.span.start == it.span.end) {
            self.replace(span, Replacement::Expr(self.at(span).expr(lowered)));
        }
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
        Primitive::Char => u16::try_from(value).is_ok(),
        _ => true,
    }
}
