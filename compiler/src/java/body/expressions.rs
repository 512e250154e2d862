//! The walk over expressions.

use super::{FrameKind, Operand, Storage, Value, Variable};
use crate::ir::tree::{self, BinaryOp, ExprKind, Literal, StepOp};
use crate::ir::typed::{Const, Expr};
use crate::java::Checker;
use crate::java::model::{Class, Ty};
use crate::source::Span;
use crate::syntax::Dialect;

impl<'a> Checker<'a, '_> {
    /// Every expression is checked through here.
    pub(crate) fn operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        if self.in_godiva() { self.godiva_operand(expr) } else { self.java_operand(expr) }
    }

    /// The meaning that an expression has in Java.
    pub(crate) fn java_operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        let span = expr.span;
        Operand::Value(match expr.kind {
            ExprKind::Parenthesized(inner) => return self.operand(inner),
            ExprKind::Call(call) => return self.call(call),
            ExprKind::New(new) => return self.new_expression(new, span),
            ExprKind::Lambda(lambda) => return self.lambda(lambda, span),
            ExprKind::MethodReference(reference) => return self.method_reference(reference, span),
            ExprKind::Switch(switch) => return self.pending_switch(switch),
            ExprKind::Braces(elements) => return Operand::Braces(elements),
            ExprKind::Conditional { condition, then, otherwise } => {
                let test = self.value_as(condition, Ty::BOOLEAN);
                let then = self.knowing(condition, true, |checker| checker.argument(then));
                let otherwise = self.knowing(condition, false, |checker| checker.argument(otherwise));
                return self.conditional(test, [then, otherwise], span);
            }
            ExprKind::Literal(literal) => self.literal(literal, span),
            ExprKind::Name(_) | ExprKind::Field { .. } | ExprKind::Index { .. } => {
                let variable = self.variable(expr);
                self.check_forward_reference(expr, variable);
                self.read(variable)
            }
            ExprKind::This(None) => self.instance_for(self.code.frame.class, "this", span),
            ExprKind::This(Some(qualifier)) => match self.enclosing_class(qualifier) {
                Some(class) => self.instance_for(class, "this", span),
                None => self.error_value(),
            },
            ExprKind::NewArray(new) => self.new_array(new, span),
            ExprKind::Unary { op, operand } => {
                let operand = self.value(operand);
                self.unary(op, operand, span)
            }
            ExprKind::Step { op, prefix, target } => {
                let variable = self.variable(target);
                self.step(op, variable, !prefix, span)
            }
            ExprKind::Binary { op: BinaryOp::Add, .. } => self.sum(expr),
            ExprKind::Binary { op, left, right } => {
                let first = self.value(left);
                let second = match op {
                    BinaryOp::And | BinaryOp::Or => {
                        self.knowing(left, op == BinaryOp::And, |checker| checker.value(right))
                    }
                    _ => self.value(right),
                };
                self.binary(op, first, second, span)
            }
            ExprKind::Assign { op, target, value } => self.assignment(op, target, value, span),
            ExprKind::Cast { types, operand } => self.cast_expression(types, operand, span),
            ExprKind::InstanceOf { operand, ty, binding } => {
                let value = self.value(operand);
                self.instance_test(value, ty, binding, span)
            }
            ExprKind::ClassLiteral(ty) => self.class_literal(ty, span),
            ExprKind::Error => self.error_value(),
            ExprKind::Super(_) => self.refuse(span, "`super` must be followed by a member's name"),
            ExprKind::Godiva(_) | ExprKind::Mocca(_) => self.refuse(span, "this expression is not Java"),
        })
    }

    /// The test of an `if`, a loop or an `assert`.
    pub(crate) fn condition(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        self.value_as(expr, Ty::BOOLEAN)
    }

    /// An expression that is evaluated only for its effect.
    pub(crate) fn effect(&mut self, expr: &'a tree::Expr<'a>) -> Expr<'a> {
        match expr.kind {
            _ if self.in_godiva() => self.godiva_effect(expr),
            ExprKind::Step { op, target, .. } => {
                let variable = self.variable(target);
                self.step(op, variable, false, expr.span).expr
            }
            _ => self.value(expr).expr,
        }
    }

    fn literal(&mut self, literal: Literal<'a>, span: Span) -> Value<'a> {
        let (constant, ty) = match literal {
            Literal::Null => return Value::new(self.at(span).constant(Const::Null), Ty::Null),
            Literal::Boolean(truth) => return self.boolean(truth, span),
            Literal::Char(unit) => (Const::I32(unit.into()), Ty::CHAR),
            Literal::Int(number) => (Const::I32(number), Ty::INT),
            Literal::Long(number) => (Const::I64(number), Ty::LONG),
            Literal::Float(number) => (Const::F32(number.to_bits()), Ty::FLOAT),
            Literal::Double(number) => (Const::F64(number.to_bits()), Ty::DOUBLE),
            Literal::String(text) => (self.program.utf16(text), self.world.string()),
        };
        self.constant(constant, ty, span)
    }

    fn check_forward_reference(&self, expr: &tree::Expr<'a>, variable: Variable<'a>) {
        let frame = &self.code.frame;
        if let (ExprKind::Name(name), Storage::Field(_, field)) = (expr.kind, variable.storage)
            && frame.kind == FrameKind::Initializer
            && self.dialect() == Dialect::Java
            && (field.owner, field.is_static()) == (frame.class, frame.is_static)
            && field.name.span > expr.span
        {
            self.world.error(expr.span, format!("`{name}` is read before its declaration"));
        }
    }

    /// A chain of `+`, which from its first string on is one concatenation.
    fn sum(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let (mut first, mut rest) = (expr, Vec::new());
        while let ExprKind::Binary { op: BinaryOp::Add, left, right } = first.kind {
            rest.push((right, first.span));
            first = left;
        }
        let mut total = self.value(first);
        while let Some((operand, span)) = rest.pop() {
            let next = self.value(operand);
            if self.world.is_string(total.ty) || self.world.is_string(next.ty) {
                let mut parts = vec![total, next];
                parts.extend(rest.iter().rev().map(|(operand, _)| self.value(operand)));
                return self.concatenate(&parts, expr.span);
            }
            total = self.binary(BinaryOp::Add, total, next, span);
        }
        total
    }

    fn assignment(
        &mut self,
        op: Option<BinaryOp>,
        target: &'a tree::Expr<'a>,
        value: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let variable = self.variable(target);
        let Some(op) = op else {
            let value = self.value_as(value, variable.ty);
            return self.write(variable, value.expr);
        };
        let operand = self.value(value);
        self.compound_assignment(op, variable, operand, span)
    }

    /// `variable op= operand`.
    pub(crate) fn compound_assignment(
        &mut self,
        op: BinaryOp,
        variable: Variable<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let mut prelude = Vec::new();
        let variable = self.pin(variable, &mut prelude);
        let old = self.read(variable);
        let result = self.binary(op, old, operand, span);
        let new = self.cast(result, variable.ty, span);
        let stored = self.write(variable, new.expr);
        Value::new(self.after(prelude, stored.expr), stored.ty)
    }

    /// `++` or `--`.
    pub(crate) fn step(&mut self, op: StepOp, variable: Variable<'a>, gives_old: bool, span: Span) -> Value<'a> {
        if self.world.numeric(variable.ty).is_none() && !variable.ty.is_error() {
            return self.refuse(span, format!("`{}` cannot be applied to `{}`", op.symbol(), variable.ty));
        }
        let mut steps = Vec::new();
        let variable = self.pin(variable, &mut steps);
        let mut old = self.read(variable);
        if gives_old {
            old.expr = self.keep(old.expr, &mut steps);
        }
        let op = if op == StepOp::Increment { BinaryOp::Add } else { BinaryOp::Subtract };
        let result = self.binary(op, old, self.constant(Const::I32(1), Ty::INT, span), span);
        let new = self.coerce(result, variable.ty);
        let mut last = self.write(variable, new.expr).expr;
        if gives_old {
            steps.push(std::mem::replace(&mut last, old.expr));
        }
        Value::new(self.after(steps, last), variable.ty)
    }

    pub(crate) fn resolve(&self, written: &tree::Type<'a>) -> Ty<'a> {
        self.world.resolve_variable_type(written, self.code.scope)
    }

    fn cast_expression(&mut self, types: &'a [tree::Type<'a>], operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let ty = match types {
            [only] => self.resolve(only),
            _ => Ty::Intersection(
                self.world.list(types.iter().map(|ty| self.world.resolve_reference(ty, self.code.scope))),
            ),
        };
        match self.operand(operand) {
            function @ Operand::Function(_) => self.complete(function, ty, operand.span),
            other => {
                let value = self.settle(other, operand.span);
                self.cast(value, ty, span)
            }
        }
    }

    /// `value instanceof written binding`.
    pub(crate) fn instance_test(
        &mut self,
        value: Value<'a>,
        written: &tree::Type<'a>,
        binding: Option<&'a tree::Parameter<'a>>,
        span: Span,
    ) -> Value<'a> {
        let ty = self.world.resolve_reference(written, self.code.scope);
        if !value.ty.is_reference() || !self.world.is_castable(value.ty, ty) {
            self.world.error(span, format!("a value of type `{}` can never be an instance of `{ty}`", value.ty));
        }
        let (b, class) = (self.at(span), self.erased_class(ty));
        let Some(binding) = binding else { return Value::new(b.instance_of(value.expr, class), Ty::BOOLEAN) };
        let machine = self.erase(ty);
        let local = self.temporary(machine);
        let variable = self.new_variable(local, binding.name, ty, binding.modifiers.flags);
        self.code.patterns.insert(std::ptr::from_ref(binding).addr(), variable);
        let kept = self.temporary(value.expr.ty);
        let bind = b.block(&[b.set(local, b.cast(b.get(kept), machine)), b.bool(true)]);
        Value::new(b.and(b.instance_of(b.set(kept, value.expr), class), bind), Ty::BOOLEAN)
    }

    fn class_literal(&mut self, written: &tree::Type<'a>, span: Span) -> Value<'a> {
        let ty = self.world.resolve(written, self.code.scope);
        let Some(class) = self.world.library_class("java.lang.Class") else { return self.error_value() };
        let (expr, argument) = match ty {
            Ty::Error => return self.error_value(),
            Ty::Var(variable) => {
                return self.refuse(span, format!("the type variable `{}` has no class", variable.name));
            }
            Ty::Void | Ty::Prim(_) => {
                let name = self.string(&ty.to_string(), span).expr;
                let boxed = if ty == Ty::Void {
                    self.world.library_type("java.lang.Void")
                } else {
                    self.world.as_reference(ty)
                };
                (self.call_library(class.raw(), "primitive", &["String"], &[name], span), boxed)
            }
            _ => {
                let number = self.at(span).constant(Const::Class(self.erased_class(ty)));
                (self.call_library(class.raw(), "of", &["int"], &[number], span), self.world.erasure(ty))
            }
        };
        Value::new(expr, Ty::Class(class, self.world.list([argument])))
    }

    fn enclosing_class(&self, qualifier: &tree::Type<'a>) -> Option<&'a Class<'a>> {
        let class = self.resolve(qualifier).class()?;
        let found = self.code.frame.class.enclosing().find(|&enclosing| enclosing == class);
        if found.is_none() {
            self.world.error(qualifier.span, format!("this code is not inside `{class}`"));
        }
        found
    }

    /// `this` as the supertype that `super`, `Interface.super` or `Outer.super` selects.
    pub(super) fn super_value(&mut self, qualifier: Option<&tree::Type<'a>>, span: Span) -> Value<'a> {
        let here = self.code.frame.class;
        let named = qualifier.and_then(|qualifier| self.resolve(qualifier).class());
        let direct = self.world.supers(here).iter().copied().find(|parent| named.is_some() && parent.class() == named);
        let (class, parent) = match (qualifier, direct) {
            (_, Some(parent)) => (here, Some(parent)),
            (None, _) => (here, self.world.superclass(here)),
            (Some(qualifier), _) => match self.enclosing_class(qualifier) {
                Some(class) => (class, self.world.superclass(class)),
                None => return self.error_value(),
            },
        };
        match (self.instance_for(class, "super", span), parent) {
            (this, _) if this.ty.is_error() => this,
            (this, Some(parent)) => Value::new(this.expr, parent),
            (_, None) => self.refuse(span, format!("`{class}` has no superclass")),
        }
    }
}
