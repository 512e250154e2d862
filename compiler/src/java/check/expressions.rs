//! The walk over expressions.

use super::{Checker, FrameKind, Operand, Value};
use crate::ir::checked::{self, VariableKind};
use crate::ir::symbols::{Class, Constant, Ty};
use crate::ir::tree::{self, BinaryOp, ExprKind, Literal};
use crate::library::KnownClass;
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// Every expression is checked through here.
    pub fn operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        self.language().operand(self, expr)
    }

    /// The meaning that an expression has in Java.
    pub fn java_operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        let span = expr.span;
        Operand::Value(match expr.kind {
            ExprKind::Parenthesized(inner) => return self.operand(inner),
            ExprKind::Call(call) => return self.call(call, span),
            ExprKind::New(new) => return self.new_expression(new, span),
            ExprKind::Lambda(lambda) => return self.lambda(lambda, span),
            ExprKind::MethodReference(reference) => return self.method_reference(reference, span),
            ExprKind::Switch(switch) => return self.pending_switch(switch),
            ExprKind::Braces(elements) => return Operand::Braces(elements),
            ExprKind::Conditional { condition, then, otherwise } => {
                let test = self.condition(condition);
                let then = self.knowing(test, true, |checker| checker.argument(then));
                let otherwise = self.knowing(test, false, |checker| checker.argument(otherwise));
                return self.conditional(test, [then, otherwise], span);
            }
            ExprKind::Literal(literal) => self.literal(literal, span),
            ExprKind::Name(_) | ExprKind::Field { .. } | ExprKind::Index { .. } => {
                let variable = self.variable(expr);
                self.check_forward_reference(expr, variable);
                variable
            }
            ExprKind::This(None) => self.instance_for(self.code.frame.class, "this", span),
            ExprKind::This(Some(qualifier)) => match self.enclosing_class(qualifier) {
                Some(class) => self.instance_for(class, "this", span),
                None => self.invalid(&[], span),
            },
            ExprKind::NewArray(new) => self.new_array(new, span),
            ExprKind::Unary { op, operand } => {
                let operand = self.value(operand);
                self.unary(op, operand, span)
            }
            ExprKind::Step { op, prefix, target } => {
                let target = self.variable(target);
                self.step(op, target, !prefix, span)
            }
            ExprKind::Binary { op: BinaryOp::Add, .. } => self.sum(expr),
            ExprKind::Binary { op, left, right } => {
                let left = self.value(left);
                let right = match op {
                    BinaryOp::And | BinaryOp::Or => {
                        self.knowing(left, op == BinaryOp::And, |checker| checker.value(right))
                    }
                    _ => self.value(right),
                };
                self.binary(op, left, right, span)
            }
            ExprKind::Assign { op: None, target, value } => {
                let target = self.variable(target);
                let value = self.value_as(value, target.ty);
                self.assign(target, value, span)
            }
            ExprKind::Assign { op: Some(op), target, value } => {
                let target = self.variable(target);
                let operand = self.value(value);
                self.compound_assignment(op, target, operand, span)
            }
            ExprKind::Cast { types, operand } => self.cast_expression(types, operand, span),
            ExprKind::InstanceOf { operand, ty, binding } => {
                let value = self.value(operand);
                self.instance_test(value, ty, binding, span)
            }
            ExprKind::ClassLiteral(ty) => self.class_literal(ty, span),
            ExprKind::Super(_) => self.refuse(span, "`super` must be followed by a member's name"),
            ExprKind::Error => {
                self.code.syntax_errors += 1;
                self.invalid(&[], span)
            }
            _ => self.refuse(span, "this expression is not Java"),
        })
    }

    /// The test of an `if`, a loop or an `assert`.
    pub(super) fn condition(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        self.value_as(expr, Ty::BOOLEAN)
    }

    /// An expression that is evaluated only for its effect.
    pub(super) fn effect(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        self.language().effect(self, expr)
    }

    pub(super) fn java_effect(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let ExprKind::Step { op, target, .. } = expr.kind else { return self.value(expr) };
        let target = self.variable(target);
        self.step(op, target, false, expr.span)
    }

    fn literal(&self, literal: Literal<'a>, span: Span) -> Value<'a> {
        let (constant, ty) = match literal {
            Literal::Null => return self.zero(Ty::Null, span),
            Literal::Boolean(truth) => return self.boolean(truth, span),
            Literal::Char(unit) => (Constant::Int(unit.into()), Ty::CHAR),
            Literal::Int(number) => (Constant::Int(number), Ty::INT),
            Literal::Long(number) => (Constant::Long(number), Ty::LONG),
            Literal::Float(number) => (Constant::Float(number), Ty::FLOAT),
            Literal::Double(number) => (Constant::Double(number), Ty::DOUBLE),
            Literal::String(text) => (Constant::String(text), self.types.string()),
        };
        self.constant(constant, ty, span)
    }

    fn check_forward_reference(&self, expr: &tree::Expr<'a>, variable: Value<'a>) {
        let frame = &self.code.frame;
        if let (ExprKind::Name(name), checked::ExprKind::Field { field, .. }) = (expr.kind, variable.kind)
            && frame.kind == FrameKind::Initializer
            && self.code.rules.is_pedantic
            && field.owner == frame.class
            && field.is_static() == frame.is_static
            && field.name.span > expr.span
        {
            self.log.error(expr.span, format!("`{name}` is read before its declaration"));
        }
    }

    /// A chain of `+`, which from its first string on is one concatenation.
    fn sum(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let (first, mut rest) = expr.addends();
        let mut total = self.value(first);
        while let Some((operand, span)) = rest.pop() {
            let next = self.value(operand);
            if self.types.is_string(total.ty) || self.types.is_string(next.ty) {
                let mut parts = vec![total, next];
                parts.extend(rest.iter().rev().map(|(operand, _)| self.value(operand)));
                return self.concatenate(&parts, expr.span);
            }
            total = self.binary(BinaryOp::Add, total, next, span);
        }
        total
    }

    pub fn resolve(&self, written: &tree::Type<'a>) -> Ty<'a> {
        self.names.resolve_variable_type(written, self.code.scope)
    }

    fn cast_expression(&mut self, types: &'a [tree::Type<'a>], operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let ty = match types {
            [only] => self.resolve(only),
            _ => Ty::Intersection(self.type_arguments(types)),
        };
        match self.operand(operand) {
            function @ Operand::Function(_) => self.complete(function, ty, operand.span),
            other => {
                let value = self.settle(other, operand.span);
                self.cast(value, ty, span)
            }
        }
    }

    /// `operand instanceof written binding`.
    pub fn instance_test(
        &mut self,
        operand: Value<'a>,
        written: &tree::Type<'a>,
        binding: Option<&'a tree::Parameter<'a>>,
        span: Span,
    ) -> Value<'a> {
        let ty = self.names.resolve_reference(written, self.code.scope);
        if !operand.ty.is_reference() || !self.types.is_castable(operand.ty, ty) {
            self.log.error(span, format!("a value of type `{}` can never be an instance of `{ty}`", operand.ty));
        }
        self.code.has_patterns |= binding.is_some();
        let binding = binding.map(|it| self.new_variable(it.name, ty, it.modifiers.flags, VariableKind::Initialized));
        let tested = self.types.arena.alloc(ty);
        self.node(checked::ExprKind::InstanceOf { operand, tested, binding }, Ty::BOOLEAN, span)
    }

    fn class_literal(&self, written: &tree::Type<'a>, span: Span) -> Value<'a> {
        let types = self.types;
        let ty = self.names.resolve(written, self.code.scope);
        let Some(class) = types.library_class(KnownClass::Class) else { return self.invalid(&[], span) };
        let argument = match ty {
            Ty::Error => return self.invalid(&[], span),
            Ty::Var(variable) => {
                return self.refuse(span, format!("the type variable `{}` has no class", variable.name.text));
            }
            Ty::Void => types.library_type(KnownClass::Void),
            _ => types.erasure(types.as_reference(ty)),
        };
        self.node(
            checked::ExprKind::ClassLiteral(types.arena.alloc(ty)),
            Ty::Class(class, types.list([argument])),
            span,
        )
    }

    fn enclosing_class(&self, qualifier: &tree::Type<'a>) -> Option<&'a Class<'a>> {
        let class = self.resolve(qualifier).class()?;
        let found = self.code.frame.class.enclosing().find(|&enclosing| enclosing == class);
        if found.is_none() {
            self.log.error(qualifier.span, format!("this code is not inside `{class}`"));
        }
        found
    }

    /// `this` as the supertype that `super`, `Interface.super` or `Outer.super` selects.
    pub(super) fn super_value(&self, qualifier: Option<&tree::Type<'a>>, span: Span) -> Value<'a> {
        let here = self.code.frame.class;
        let named = qualifier.and_then(|qualifier| self.resolve(qualifier).class());
        let direct = self.types.supers(here).iter().copied().find(|parent| named.is_some() && parent.class() == named);
        let (class, parent) = match (qualifier, direct) {
            (_, Some(parent)) => (here, Some(parent)),
            (None, _) => (here, self.types.superclass(here)),
            (Some(qualifier), _) => match self.enclosing_class(qualifier) {
                Some(class) => (class, self.types.superclass(class)),
                None => return self.invalid(&[], span),
            },
        };
        match (self.instance_for(class, "super", span), parent) {
            (this, _) if this.ty.is_error() => this,
            (this, Some(parent)) => self.retyped(this, parent),
            (_, None) => self.refuse(span, format!("`{class}` has no superclass")),
        }
    }
}
