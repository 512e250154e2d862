//! String concatenation. Each operand becomes text as soon as it has been evaluated.

use super::Value;
use crate::ir::typed::{Expr, Kind, Place, Type};
use crate::java::Checker;
use crate::java::model::{Primitive, Ty};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub(crate) fn concatenate(&mut self, operands: &[Value<'a>], span: Span) -> Value<'a> {
        if let Some(void) = operands.iter().find(|operand| operand.ty == Ty::Void) {
            return self.refuse(void.expr.span, "this gives no value to add to a string");
        }
        let string = self.world.string();
        let expr = match self.merge_constants(operands, span)[..] {
            [] => return self.string("", span),
            [only] if only.is_constant && only.ty == string => return only,
            [only] if only.ty.is_primitive() => self.text_of(only, span),
            [first, second] => {
                let texts = [self.text_of(first, span), self.text_of(second, span)];
                self.call_library_on_object(string, "concat", &["String"], &texts, span)
            }
            ref parts => self.build_text(parts, span),
        };
        Value::new(expr, string)
    }

    /// Joins neighbouring constants, and leaves out empty ones.
    fn merge_constants(&mut self, operands: &[Value<'a>], span: Span) -> Vec<Value<'a>> {
        let mut parts = Vec::new();
        let mut pending = Vec::new();
        for operand in operands.iter().copied().map(Some).chain([None]) {
            if let Some(text) = operand.and_then(|operand| self.constant_text(operand)) {
                pending.extend(text);
                continue;
            }
            if !pending.is_empty() {
                let constant = self.program.utf16(&std::mem::take(&mut pending));
                parts.push(self.constant(constant, self.world.string(), span));
            }
            parts.extend(operand);
        }
        parts
    }

    /// The parameter type of the overload of `append` or `valueOf` that takes a `ty`.
    fn text_overload(&self, ty: Ty<'a>) -> &'static str {
        match ty {
            Ty::Prim(Primitive::Byte | Primitive::Short) => "int",
            Ty::Prim(primitive) => primitive.keyword(),
            _ if self.world.is_string(ty) => "String",
            _ => "Object",
        }
    }

    /// The value as a string that is not null.
    pub(crate) fn text_of(&mut self, value: Value<'a>, span: Span) -> Expr<'a> {
        if value.is_constant && !value.ty.is_primitive() {
            return value.expr;
        }
        let text = match self.text_overload(value.ty) {
            "String" => self.exact(value),
            overload => self.call_library(self.world.string(), "valueOf", &[overload], &[value.expr], span),
        };
        if value.ty.is_primitive() {
            return text;
        }
        let (b, mut prelude) = (self.at(span), Vec::new());
        let text = if let Kind::Get(Place::Local(_)) = text.kind { text } else { self.keep(text, &mut prelude) };
        let null = self.string("null", span).expr;
        self.after(prelude, b.if_else(Type::STRING, b.is_null(text), null, text))
    }

    fn build_text(&mut self, parts: &[Value<'a>], span: Span) -> Expr<'a> {
        let class = self.world.library_type("java.lang.StringBuilder");
        let mut steps = Vec::with_capacity(parts.len() + 2);
        let empty = self.new_library_object(class, &[], &[], span);
        let builder = self.keep(empty, &mut steps);
        for part in parts {
            let overload = self.text_overload(part.ty);
            steps.push(self.call_library_on_object(class, "append", &[overload], &[builder, part.expr], span));
        }
        let text = self.call_library_on_object(class, "toString", &[], &[builder], span);
        self.after(steps, text)
    }
}
