//! The methods that records and enums have without declaring them.

use super::concatenation::Part;
use super::{Code, Lowerer};
use crate::ir::symbols::{Class, Definition, Field, FieldKind, Method, Primitive, Ty};
use crate::ir::typed::{BinaryOp, Condition};
use crate::library::KnownMethod;
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    /// The result of a method that is not written; `None` for any other.
    pub(super) fn implicit_method(&mut self, method: &'a Method<'a>) -> Option<Code<'a>> {
        let class = method.owner;
        let span = method.name.span;
        let passed = self.passed(method.operand_count(), span);
        Some(match method.definition {
            Definition::Accessor(field) => self.component(passed[0], field),
            Definition::RecordEquals => self.record_equals(class, passed[0], passed[1], span),
            Definition::RecordHashCode => self.record_hash(class, passed[0], span),
            Definition::RecordToString => self.record_text(class, passed[0], span),
            Definition::EnumValues => self.enum_values(class, span),
            Definition::EnumValueOf => {
                let name = self.string(&class.binary_name().replace('$', "."), span);
                let operands = [self.enum_values(class, span), passed[0], name];
                self.library(KnownMethod::EnumNamed, &operands, span)
            }
            Definition::Declared | Definition::ImplicitConstructor => return None,
        })
    }

    fn enum_values(&mut self, class: &'a Class<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let constants = self.types.fields_of_kind(class, FieldKind::EnumConstant);
        let values = constants.into_iter().map(|field| b.get(self.link.global_of(field))).collect();
        let element = self.link.erase(class.raw());
        self.array_with(element, values, span)
    }

    fn component(&mut self, record: Code<'a>, field: &'a Field<'a>) -> Code<'a> {
        self.at(record.span).field(record, self.link.machine_field(field))
    }

    fn record_equals(&mut self, class: &'a Class<'a>, this: Code<'a>, other: Code<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let that = self.temporary(this.ty);
        let mut all = b.bool(true);
        for field in self.types.fields_of_kind(class, FieldKind::Component).into_iter().rev() {
            let pair = [self.component(this, field), self.component(b.get(that), field)];
            let is_zero = |order| b.compare(Condition::Eq, order, b.i32(0));
            let same = match self.types.field_type(field) {
                Ty::FLOAT => is_zero(self.library(KnownMethod::CompareFloats, &pair, span)),
                Ty::DOUBLE => is_zero(self.library(KnownMethod::CompareDoubles, &pair, span)),
                Ty::Prim(_) => b.compare(Condition::Eq, pair[0], pair[1]),
                _ => self.library(KnownMethod::ObjectsEquals, &pair, span),
            };
            all = b.and(same, all);
        }
        b.and(b.instance_of(other, self.link.class_id(class)), b.block(&[b.set(that, other), all]))
    }

    fn record_hash(&mut self, class: &'a Class<'a>, this: Code<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let components = self.types.fields_of_kind(class, FieldKind::Component);
        let hash_of = |field| {
            let value = self.component(this, field);
            let hasher = match self.types.field_type(field) {
                Ty::Prim(Primitive::Byte | Primitive::Short | Primitive::Char | Primitive::Int) => return value,
                Ty::BOOLEAN => KnownMethod::HashBoolean,
                Ty::LONG => KnownMethod::HashLong,
                Ty::FLOAT => KnownMethod::HashFloat,
                Ty::DOUBLE => KnownMethod::HashDouble,
                _ => KnownMethod::ObjectsHash,
            };
            self.library(hasher, &[value], span)
        };
        let combine = |hash, next| b.binary(BinaryOp::Add, b.binary(BinaryOp::Mul, hash, b.i32(31)), next);
        components.into_iter().map(hash_of).reduce(combine).unwrap_or(b.i32(0))
    }

    fn record_text(&mut self, class: &'a Class<'a>, this: Code<'a>, span: Span) -> Code<'a> {
        let components = self.types.fields_of_kind(class, FieldKind::Component);
        if components.is_empty() {
            return self.string(&format!("{class}[]"), span);
        }
        let mut parts = vec![Part::text(&format!("{class}["))];
        for (index, field) in components.into_iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            parts.push(Part::text(&format!("{separator}{}=", field.name.text)));
            parts.push(Part::Value(self.component(this, field), self.types.field_type(field)));
        }
        parts.push(Part::text("]"));
        self.concatenate(parts, span)
    }
}
