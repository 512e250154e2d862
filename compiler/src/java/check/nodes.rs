//! Makes the nodes of the checked tree.

use super::{Checker, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Effects, Expr, ExprKind, Node, Stmt, StmtKind, sequence_completes};
use crate::ir::symbols::{Constant, Ty};
use crate::library::KnownClass;
use crate::source::Span;

/// A statement that can complete normally.
pub fn statement(kind: StmtKind<'_>, span: Span) -> Stmt<'_> {
    Stmt { kind, span, completes: true }
}

/// One that cannot.
pub fn jump(kind: StmtKind<'_>, span: Span) -> Stmt<'_> {
    Stmt { kind, span, completes: false }
}

fn own_effects(kind: &ExprKind<'_>) -> Effects {
    match *kind {
        ExprKind::Call(call) if call.invocation.method.owner.is(KnownClass::Math) => Effects::NONE,
        ExprKind::Call(call) => call.invocation.failure | Effects::WRITES,
        ExprKind::New(new) => new.invocation.failure | Effects::WRITES,
        ExprKind::Assign { target, .. } | ExprKind::Compound { target, .. } | ExprKind::Step { target, .. } => {
            if matches!(target.kind, ExprKind::Local(_)) { Effects::NONE } else { Effects::WRITES }
        }
        ExprKind::Concatenation(_) | ExprKind::Switch(_) => Effects::WRITES,
        _ => Effects::NONE,
    }
}

impl<'a> Checker<'a, '_> {
    /// An expression with the effects of its kind and of its operands, which is still to be put in the arena.
    pub fn expr(&self, kind: ExprKind<'a>, ty: Ty<'a>, span: Span) -> Expr<'a> {
        let mut effects = own_effects(&kind);
        kind.for_each_child(&mut |child| {
            if let Node::Expr(operand) = child {
                effects |= operand.effects;
            }
        });
        Expr { kind, ty, span, constant: None, effects }
    }

    pub fn node(&self, kind: ExprKind<'a>, ty: Ty<'a>, span: Span) -> Value<'a> {
        self.types.arena.alloc(self.expr(kind, ty, span))
    }

    pub fn folded(&self, kind: ExprKind<'a>, ty: Ty<'a>, span: Span, constant: Option<Constant<'a>>) -> Value<'a> {
        let expr = self.expr(kind, ty, span);
        let effects = if constant.is_some() { Effects::NONE } else { expr.effects };
        self.types.arena.alloc(Expr { constant, effects, ..expr })
    }

    pub fn constant(&self, constant: Constant<'a>, ty: Ty<'a>, span: Span) -> Value<'a> {
        let effects = Effects::NONE;
        self.types.arena.alloc(Expr { kind: ExprKind::Literal, ty, span, constant: Some(constant), effects })
    }

    pub fn int(&self, number: i32, span: Span) -> Value<'a> {
        self.constant(Constant::Int(number), Ty::INT, span)
    }

    pub fn boolean(&self, truth: bool, span: Span) -> Value<'a> {
        self.constant(Constant::boolean(truth), Ty::BOOLEAN, span)
    }

    /// Null or zero. It also stands for any value of the type where only types matter.
    pub fn zero(&self, ty: Ty<'a>, span: Span) -> Value<'a> {
        self.node(ExprKind::Literal, ty, span)
    }

    /// The same expression with a type that its value is known to have.
    pub fn retyped(&self, value: Value<'a>, ty: Ty<'a>) -> Value<'a> {
        if value.ty == ty { value } else { self.types.arena.alloc(Expr { ty, ..*value }) }
    }

    pub fn values(&self, values: &[Value<'a>]) -> &'a [Value<'a>] {
        self.types.arena.alloc_slice_copy(values)
    }

    /// Stands for an expression whose error has been reported, and keeps what has been checked of it.
    pub fn invalid(&self, operands: &[Value<'a>], span: Span) -> Value<'a> {
        self.node(ExprKind::Error(self.values(operands)), Ty::Error, span)
    }

    /// Reports an error, and gives a value to go on with.
    pub fn refuse(&self, span: Span, message: impl Into<String>) -> Value<'a> {
        self.refuse_with(Diagnostic::error(span, message), &[])
    }

    pub fn refuse_with(&self, diagnostic: Diagnostic, operands: &[Value<'a>]) -> Value<'a> {
        let span = diagnostic.span();
        self.log.report(diagnostic);
        self.invalid(operands, span)
    }

    pub fn refuse_statement(&self, diagnostic: Diagnostic) -> Stmt<'a> {
        let span = diagnostic.span();
        self.log.report(diagnostic);
        statement(StmtKind::Error, span)
    }

    pub fn sequence(&self, statements: &[Stmt<'a>], span: Span) -> Stmt<'a> {
        let kind = StmtKind::Block(self.types.arena.alloc_slice_copy(statements));
        Stmt { kind, span, completes: sequence_completes(statements) }
    }
}
