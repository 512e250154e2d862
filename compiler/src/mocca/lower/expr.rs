//! Expressions.

use super::search::contains;
use super::{Lowering, Replacement};
use crate::ir::tree::{
    Call, Expr, ExprKind, Lambda, LambdaBody, MethodReference, New, NewArray, Node, ReferenceTarget,
};

impl<'a> Lowering<'a> {
    pub(super) fn exprs(&mut self, exprs: &'a [Expr<'a>]) -> &'a [Expr<'a>] {
        self.each(exprs, |this, expr| *this.expr(expr))
    }

    /// An expression that a `.`, `[` or `::` follows, where Java takes a `switch` only in parentheses.
    pub(super) fn receiver(&mut self, expr: &'a Expr<'a>) -> &'a Expr<'a> {
        let ExprKind::Mocca(comprehension) = expr.kind else { return self.expr(expr) };
        let lowered = self.at(expr.span).parenthesized(self.comprehension_expression(comprehension));
        self.replace(expr.span, Replacement::Expr(lowered));
        lowered
    }

    pub(super) fn expr(&mut self, expr: &'a Expr<'a>) -> &'a Expr<'a> {
        let kind = match expr.kind {
            ExprKind::Literal(_)
            | ExprKind::This(_)
            | ExprKind::Super(_)
            | ExprKind::ClassLiteral(_)
            | ExprKind::Godiva(_)
            | ExprKind::Error => {
                return expr;
            }
            ExprKind::Mocca(comprehension) => {
                let lowered = self.comprehension_expression(comprehension);
                self.replace(expr.span, Replacement::Expr(lowered));
                return lowered;
            }
            ExprKind::Name(name) => ExprKind::Name(self.resolve(name, expr.span)),
            ExprKind::Parenthesized(inner) => ExprKind::Parenthesized(self.expr(inner)),
            ExprKind::Field { target, name } => ExprKind::Field { target: self.receiver(target), name },
            ExprKind::Index { target, index } => {
                ExprKind::Index { target: self.receiver(target), index: self.expr(index) }
            }
            ExprKind::Call(call) => ExprKind::Call(self.arena.alloc(Call {
                target: call.target.map(|target| self.receiver(target)),
                arguments: self.call_arguments(call),
                ..*call
            })),
            ExprKind::New(new) => ExprKind::New(self.arena.alloc(New {
                outer: new.outer.map(|outer| self.receiver(outer)),
                ty: self.created_type(new.ty),
                arguments: self.constructor_arguments(new),
                body: new.body.map(|members| self.anonymous_class(members)),
                ..*new
            })),
            ExprKind::NewArray(new) => ExprKind::NewArray(self.arena.alloc(NewArray {
                lengths: self.exprs(new.lengths),
                initializer: new.initializer.map(|braces| self.expr(braces)),
                ..*new
            })),
            ExprKind::Braces(elements) => ExprKind::Braces(self.exprs(elements)),
            ExprKind::Unary { op, operand } => ExprKind::Unary { op, operand: self.expr(operand) },
            ExprKind::Step { op, prefix, target } => ExprKind::Step { op, prefix, target: self.expr(target) },
            ExprKind::Binary { op, left, right } => {
                ExprKind::Binary { op, left: self.expr(left), right: self.expr(right) }
            }
            ExprKind::Assign { op, target, value } => {
                self.warn_of_self_assignment(expr);
                ExprKind::Assign { op, target: self.expr(target), value: self.expr(value) }
            }
            ExprKind::Conditional { condition, then, otherwise } => ExprKind::Conditional {
                condition: self.expr(condition),
                then: self.expr(then),
                otherwise: self.expr(otherwise),
            },
            ExprKind::Cast { types, operand } => ExprKind::Cast { types, operand: self.expr(operand) },
            ExprKind::InstanceOf { operand, ty, binding } => ExprKind::InstanceOf {
                operand: self.expr(operand),
                ty,
                binding: binding.map(|binding| &*self.arena.alloc(self.parameter(binding))),
            },
            ExprKind::Lambda(lambda) => ExprKind::Lambda(self.lambda(lambda)),
            ExprKind::MethodReference(reference) => match reference.target {
                ReferenceTarget::Type(_) => return expr,
                ReferenceTarget::Expr(target) => {
                    let target = ReferenceTarget::Expr(self.receiver(target));
                    ExprKind::MethodReference(self.alloc(MethodReference { target, ..*reference }))
                }
            },
            ExprKind::Switch(switch) => ExprKind::Switch(self.switch(switch)),
        };
        self.expand_if_boxing(expr.span, kind);
        self.alloc(Expr { kind, span: expr.span })
    }

    fn lambda(&mut self, lambda: &Lambda<'a>) -> &'a Lambda<'a> {
        self.scoped(|this| {
            this.scopes.place.initializes = false;
            let parameters = this.each(lambda.parameters, Self::parameter);
            let body = match lambda.body {
                LambdaBody::Expr(body) => LambdaBody::Expr(this.expr(body)),
                LambdaBody::Block(body) => LambdaBody::Block(this.block(body)),
            };
            this.alloc(Lambda { parameters, body })
        })
    }

    pub(super) fn refuse_comprehension_in_constant(&mut self, constant: &'a Expr<'a>) {
        if contains(Node::Expr(constant), |node| matches!(node, Node::Expr(Expr { kind: ExprKind::Mocca(_), .. }))) {
            self.error(constant.span, "a comprehension is not a constant");
        }
    }
}
