//! The walk over expressions.

use super::arithmetic::Operator;
use super::comparisons::{Relation, is_braces};
use crate::ir::tree::godiva::{self, InfixOp, PrefixOp};
use crate::ir::tree::{self, BinaryOp, ExprKind, TypeKind, UnaryOp};
use crate::ir::typed::Const;
use crate::java::Checker;
use crate::java::body::{Operand, Value};
use crate::java::model::Ty;
use crate::source::Span;

/// The operands of a chain of `\`, from left to right.
pub(super) fn alternatives_of<'a>(expr: &'a tree::Expr<'a>) -> Vec<&'a tree::Expr<'a>> {
    let (mut pending, mut operands) = (vec![expr], Vec::new());
    while let Some(next) = pending.pop() {
        match next.unparenthesized().kind {
            ExprKind::Godiva(&godiva::Expr::Infix { op: InfixOp::Alternate, left, right }) => {
                pending.extend([right, left])
            }
            _ => operands.push(next),
        }
    }
    operands
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn godiva_operand(&mut self, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        let span = expr.span;
        let operand = match expr.kind {
            ExprKind::Godiva(node) => Operand::Value(self.own_expression(node, expr)),
            ExprKind::Unary { op, operand } => Operand::Value(self.prefixed(op, operand, span)),
            ExprKind::Step { op, prefix, target } => Operand::Value(self.godiva_step(op, target, !prefix, span)),
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                self.logical(op, left, right, span)
            }
            ExprKind::Binary { op: BinaryOp::Add, .. } => Operand::Value(self.godiva_sum(expr)),
            ExprKind::Binary { op, left, right } => Operand::Value(match Relation::of(op) {
                Some(relation) => self.relate(relation, left, right, span),
                None => self.infix_operation(Operator::Java(op), left, right, span),
            }),
            ExprKind::Assign { op: Some(op), target, value } => Operand::Value(self.update(op, target, value, span)),
            ExprKind::Assign { op: None, target, value } => match self.implicit_declaration(target, value) {
                Some(declaration) => Operand::Value(declaration),
                None => self.java_operand(expr),
            },
            ExprKind::InstanceOf { operand, ty, binding } => {
                let mut value = self.value(operand);
                if super::library::is_dynamic(value.ty) {
                    value = self.coerce(value, self.world.object());
                }
                Operand::Value(self.instance_test(value, ty, binding, span))
            }
            ExprKind::Cast { types: [ty], operand } if is_braces(operand) => {
                Operand::Value(self.value_as(operand, self.resolve(ty)))
            }
            _ => self.java_operand(expr),
        };
        self.godiva.has_arrays |= matches!(operand, Operand::Value(Value { ty: Ty::Array(_), .. }));
        operand
    }

    fn own_expression(&mut self, node: &'a godiva::Expr<'a>, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let span = expr.span;
        match *node {
            godiva::Expr::BigInt(digits) => self.bigint_literal(digits, span),
            godiva::Expr::Prefix { op, operand } => match op {
                PrefixOp::Generate => self.generation(operand, span),
                PrefixOp::Size => {
                    let value = self.value(operand);
                    self.size_of(value, span)
                }
                PrefixOp::Product => self.reduction(Operator::MULTIPLY, operand, span),
                PrefixOp::Quotient => self.reduction(Operator::DIVIDE, operand, span),
                PrefixOp::Minimum => self.reduction(Operator::Minimum, operand, span),
                PrefixOp::Maximum => self.reduction(Operator::Maximum, operand, span),
            },
            godiva::Expr::Infix { op, left, right } => match op {
                InfixOp::Alternate => {
                    let values: Vec<_> = alternatives_of(expr).into_iter().map(|operand| self.value(operand)).collect();
                    self.alternate(&values, span)
                }
                InfixOp::Minimum => self.infix_operation(Operator::Minimum, left, right, span),
                InfixOp::Maximum => self.infix_operation(Operator::Maximum, left, right, span),
                InfixOp::In => self.relate(Relation::In, left, right, span),
                InfixOp::OneLevelEqual | InfixOp::DeepEqual => {
                    let is_deep = op == InfixOp::DeepEqual;
                    self.relate(Relation::Alike { is_deep, has_literal: false, is_negated: false }, left, right, span)
                }
                InfixOp::OneLevelAssign | InfixOp::DeepAssign => {
                    self.assign_copy(op == InfixOp::DeepAssign, left, right, span)
                }
                InfixOp::Swap => self.swap(left, right, span),
                InfixOp::Insert => self.insert(left, right, span),
            },
            godiva::Expr::Juxtaposition(operands) => self.juxtapose(operands, span),
            godiva::Expr::Slice { target, from, to } => self.slice(target, [from, to], span),
            godiva::Expr::TableDefault(_) => {
                let variable = self.variable(expr);
                self.read(variable)
            }
            godiva::Expr::FieldAssign { target, name, arguments } => self.assign_member(target, name, arguments, span),
            godiva::Expr::Declare(declarator) => {
                let ty = (declarator.ty.kind != TypeKind::Inferred).then(|| self.resolve(&declarator.ty));
                match declarator.initializer {
                    Some(value) => self.declare_in_head(declarator.name, ty, value),
                    None => self.error_value(),
                }
            }
        }
    }

    fn prefixed(&mut self, op: UnaryOp, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        match op {
            UnaryOp::Plus => self.reduction(Operator::ADD, operand, span),
            UnaryOp::Minus => self.reduction(Operator::SUBTRACT, operand, span),
            UnaryOp::Not => {
                let value = self.value(operand);
                self.negation(value, span)
            }
            UnaryOp::Complement => {
                let value = self.value(operand);
                let value = self.non_boolean(value);
                self.sign(op, value, span)
            }
        }
    }

    fn reduction(&mut self, op: Operator, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        if let ExprKind::Braces(elements) = operand.unparenthesized().kind {
            return self.reduce_braces(op, elements, span);
        }
        let value = self.value(operand);
        self.reduce(op, value, span)
    }

    fn infix_operation(
        &mut self,
        op: Operator,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let (left, right) = self.operand_pair(left, right);
        self.operate(op, left, right, span)
    }

    /// A chain of `+`, which from its first string on is one concatenation.
    fn godiva_sum(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let (mut first, mut rest) = (expr, Vec::new());
        while let ExprKind::Binary { op: BinaryOp::Add, left, right } = first.kind {
            rest.push((right, first.span));
            first = left;
        }
        let mut total: Option<Value<'a>> = None;
        while let Some((operand, span)) = rest.pop() {
            let (left, right) = match total {
                Some(total) => (total, self.operand_beside(operand, total.ty)),
                None => self.operand_pair(first, operand),
            };
            if self.sort(left.ty).is_string() || self.sort(right.ty).is_string() {
                let mut parts = vec![left, right];
                parts.extend(rest.iter().rev().map(|(operand, _)| self.value(operand)));
                return self.join_text(&parts, false, expr.span);
            }
            total = Some(self.operate(Operator::ADD, left, right, span));
        }
        total.unwrap_or_else(|| self.error_value())
    }

    fn bigint_literal(&mut self, digits: &str, span: Span) -> Value<'a> {
        let ty = self.own_type("bigint");
        if let Ok(small) = digits.parse() {
            return self.coerce(self.constant(Const::I64(small), Ty::LONG, span), ty);
        }
        // It is parsed once, when it is first wanted.
        let (b, text, machine) = (self.at(span), self.string(digits, span).expr, self.erase(ty));
        let parsed =
            self.new_library_object(self.world.library_type("java.math.BigInteger"), &["String"], &[text], span);
        let global = self.program.global(format!("{digits}b"), machine);
        self.program.mark_stable(global);
        Value::new(b.block(&[b.if_then(b.is_null(b.get(global)), b.set(global, parsed)), b.get(global)]), ty)
    }
}
