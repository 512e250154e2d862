//! The methods that records and enums have without declaring them.

use super::Value;
use crate::ir::tree::Parameter;
use crate::ir::typed::{BinaryOp, Condition, Expr};
use crate::java::Checker;
use crate::java::model::{Class, Definition, Method, Primitive, Ty};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// The result of a method that is not written.
    pub(super) fn implicit_method(&mut self, method: &'a Method<'a>) -> Expr<'a> {
        let (class, span) = (method.owner, method.name.span);
        let passed = self.passed(method.arity() + usize::from(!method.is_static()), span);
        match method.definition {
            Definition::Accessor(field) => self.at(span).field(passed[0], self.machine_field(field)),
            Definition::RecordEquals => self.record_equals(class, passed[0], passed[1], span),
            Definition::RecordHashCode => self.record_hash(class, passed[0], span),
            Definition::RecordToString => self.record_text(class, passed[0], span),
            Definition::EnumValues => self.enum_values(class, span),
            Definition::EnumValueOf => {
                let name = self.string(&class.binary_name().replace('$', "."), span).expr;
                let arguments = [self.enum_values(class, span), passed[0], name];
                self.call_library(
                    self.world.library_type("mvm.Enums"),
                    "valueOf",
                    &["[]", "String", "String"],
                    &arguments,
                    span,
                )
            }
            Definition::Written(_) | Definition::ImplicitConstructor => self.error_value().expr,
        }
    }

    fn enum_values(&mut self, class: &'a Class<'a>, span: Span) -> Expr<'a> {
        let fields =
            class.tree.constants.iter().filter_map(|constant| self.world.declared_field(class, constant.name.text));
        let values: Vec<_> =
            fields.collect::<Vec<_>>().into_iter().map(|field| self.at(span).get(self.global_of(field))).collect();
        self.array_with(class.raw(), &values, span)
    }

    fn components(&mut self, class: &'a Class<'a>, record: Expr<'a>, span: Span) -> Vec<Value<'a>> {
        let component = |written: &Parameter<'a>| {
            let field = self.world.declared_field(class, written.name.text)?;
            Some(Value::new(self.at(span).field(record, self.machine_field(field)), self.world.field_type(field)))
        };
        class.tree.components.iter().filter_map(component).collect()
    }

    fn record_equals(&mut self, class: &'a Class<'a>, this: Expr<'a>, other: Expr<'a>, span: Span) -> Expr<'a> {
        let (b, that) = (self.at(span), self.temporary(this.ty));
        let mut all = b.bool(true);
        for (ours, theirs) in
            self.components(class, this, span).into_iter().zip(self.components(class, b.get(that), span)).rev()
        {
            let pair = [ours.expr, theirs.expr];
            let same = match ours.ty {
                Ty::Prim(real @ (Primitive::Float | Primitive::Double)) => {
                    let order = self.call_library(self.world.boxed(real), "compare", &[real.keyword(); 2], &pair, span);
                    b.compare(Condition::Eq, order, b.i32(0))
                }
                Ty::Prim(_) => b.compare(Condition::Eq, ours.expr, theirs.expr),
                _ => self.call_library(
                    self.world.library_type("java.util.Objects"),
                    "equals",
                    &["Object"; 2],
                    &pair,
                    span,
                ),
            };
            all = b.and(same, all);
        }
        b.and(b.instance_of(other, self.class_id(class)), b.block(&[b.set(that, other), all]))
    }

    fn record_hash(&mut self, class: &'a Class<'a>, this: Expr<'a>, span: Span) -> Expr<'a> {
        let b = self.at(span);
        let hash_of = |checker: &mut Self, component: Value<'a>| match component.ty {
            Ty::Prim(Primitive::Byte | Primitive::Short | Primitive::Char | Primitive::Int) => component.expr,
            Ty::Prim(other) => checker.call_library(
                checker.world.boxed(other),
                "hashCode",
                &[other.keyword()],
                &[component.expr],
                span,
            ),
            _ => checker.call_library(
                checker.world.library_type("java.util.Objects"),
                "hashCode",
                &["Object"],
                &[component.expr],
                span,
            ),
        };
        let hashes = self.components(class, this, span).into_iter().map(|component| hash_of(self, component));
        hashes
            .reduce(|hash, next| b.binary(BinaryOp::Add, b.binary(BinaryOp::Mul, hash, b.i32(31)), next))
            .unwrap_or(b.i32(0))
    }

    fn record_text(&mut self, class: &'a Class<'a>, this: Expr<'a>, span: Span) -> Expr<'a> {
        let mut parts = vec![self.string(&format!("{class}["), span)];
        for (index, (value, written)) in
            self.components(class, this, span).into_iter().zip(class.tree.components).enumerate()
        {
            let separator = if index == 0 { "" } else { ", " };
            parts.extend([self.string(&format!("{separator}{}=", written.name.text), span), value]);
        }
        parts.push(self.string("]", span));
        self.concatenate(&parts, span).expr
    }
}
