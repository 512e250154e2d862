//! String concatenation. Each operand becomes text as soon as it has been evaluated.

use super::{Code, Lowerer};
use crate::ir::checked::Expr;
use crate::ir::symbols::{Constant, Primitive, Ty};
use crate::ir::typed::{Const, Kind, Place, Type};
use crate::library::KnownMethod;
use crate::source::Span;

pub(super) enum Part<'a> {
    Text(Vec<u16>),
    Value(Code<'a>, Ty<'a>),
}

impl Part<'_> {
    pub fn text(text: &str) -> Self {
        Self::Text(text.encode_utf16().collect())
    }
}

/// Joins neighbouring texts, and leaves out empty ones.
fn merge_texts(parts: Vec<Part<'_>>) -> Vec<Part<'_>> {
    let mut merged = Vec::new();
    for part in parts {
        match (part, merged.last_mut()) {
            (Part::Text(text), Some(Part::Text(earlier))) => earlier.extend(text),
            (Part::Text(text), _) if text.is_empty() => {}
            (part, _) => merged.push(part),
        }
    }
    merged
}

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn part(&mut self, operand: &'a Expr<'a>) -> Part<'a> {
        match operand.constant.and_then(|constant| constant.text(operand.ty)) {
            Some(text) => Part::Text(text),
            None => Part::Value(self.expr(operand), operand.ty),
        }
    }

    pub(super) fn concatenate(&mut self, parts: Vec<Part<'a>>, span: Span) -> Code<'a> {
        let as_value = |part| match part {
            Part::Text(text) => (self.constant(Constant::String(&text), span), self.types.string()),
            Part::Value(code, ty) => (code, ty),
        };
        let (mut codes, types): (Vec<_>, Vec<_>) = merge_texts(parts).into_iter().map(as_value).unzip();
        let mut prelude = Vec::new();
        self.hoist_generators(&mut codes, &mut prelude);
        let text = match (&codes[..], &types[..]) {
            ([], _) => self.string("", span),
            (&[only], &[ty]) if ty.is_primitive() => self.text_of(only, ty, span),
            (&[first, second], &[first_type, second_type]) => {
                let texts = [self.text_of(first, first_type, span), self.text_of(second, second_type, span)];
                self.library_direct(KnownMethod::StringConcat, &texts, span)
            }
            _ => self.build_text(&codes, &types, span),
        };
        self.after(prelude, text)
    }

    /// The overloads of `valueOf` and of `append` that take a `ty`. A string needs no `valueOf`.
    fn text_overloads(&self, ty: Ty<'a>) -> (Option<KnownMethod>, KnownMethod) {
        match ty {
            Ty::Prim(Primitive::Boolean) => (Some(KnownMethod::TextOfBoolean), KnownMethod::AppendBoolean),
            Ty::Prim(Primitive::Char) => (Some(KnownMethod::TextOfChar), KnownMethod::AppendChar),
            Ty::Prim(Primitive::Long) => (Some(KnownMethod::TextOfLong), KnownMethod::AppendLong),
            Ty::Prim(Primitive::Float) => (Some(KnownMethod::TextOfFloat), KnownMethod::AppendFloat),
            Ty::Prim(Primitive::Double) => (Some(KnownMethod::TextOfDouble), KnownMethod::AppendDouble),
            Ty::Prim(_) => (Some(KnownMethod::TextOfInt), KnownMethod::AppendInt),
            _ if self.types.is_string(ty) => (None, KnownMethod::AppendString),
            _ => (Some(KnownMethod::TextOfObject), KnownMethod::AppendObject),
        }
    }

    /// The value as a string that is not null.
    fn text_of(&mut self, code: Code<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        if let Kind::Const(Const::String(_)) = code.kind {
            return code;
        }
        let text = match self.text_overloads(ty).0 {
            Some(value_of) => self.library(value_of, &[code], span),
            None => self.narrowed(code, ty),
        };
        if ty.is_primitive() {
            return text;
        }
        let b = self.at(span);
        let mut prelude = Vec::new();
        let text = if let Kind::Get(Place::Local(_)) = text.kind { text } else { self.keep(text, &mut prelude) };
        let null = self.string("null", span);
        self.after(prelude, b.if_else(Type::STRING, b.is_null(text), null, text))
    }

    fn build_text(&mut self, codes: &[Code<'a>], types: &[Ty<'a>], span: Span) -> Code<'a> {
        let mut steps = Vec::with_capacity(codes.len() + 2);
        let empty = self.library_new(KnownMethod::NewBuilder, &[], span);
        let builder = self.keep(empty, &mut steps);
        for (code, &ty) in codes.iter().zip(types) {
            steps.push(self.library_direct(self.text_overloads(ty).1, &[builder, code], span));
        }
        let text = self.library_direct(KnownMethod::BuilderText, &[builder], span);
        self.after(steps, text)
    }
}
