//! The walk over statements.

use super::arithmetic::Operator;
use super::comparisons::Relation;
use super::fallibility::Fallibility;
use super::library::Sort;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::godiva::{self, InfixOp, PrefixOp};
use crate::ir::tree::{self, BinaryOp, ExprKind, Literal, Node, StmtKind, UnaryOp};
use crate::ir::typed::Expr;
use crate::java::Checker;
use crate::java::body::{FrameKind, Value, Wanted};
use crate::java::model::Ty;
use crate::source::Span;

/// Whether `test` holds for a part of `expr`, looking only into the parts that `enter` allows.
fn has_part<'a>(
    expr: &'a tree::Expr<'a>,
    enter: impl Fn(ExprKind<'a>) -> bool,
    test: impl Fn(ExprKind<'a>) -> bool,
) -> bool {
    let mut found = false;
    Node::Expr(expr).walk(&mut |node| {
        let Node::Expr(part) = node else { return false };
        found |= test(part.kind);
        !found && !matches!(part.kind, ExprKind::Lambda(_)) && enter(part.kind)
    });
    found
}

/// Whether a `while` with this head runs its body once for each result.
fn drives_loop<'a>(head: &'a tree::Expr<'a>) -> bool {
    let is_bound = |kind| {
        matches!(
            kind,
            ExprKind::Braces(_) | ExprKind::Unary { op: UnaryOp::Not, .. } | ExprKind::Binary { op: BinaryOp::Or, .. }
        )
    };
    has_part(
        head,
        |kind| !is_bound(kind),
        |kind| {
            use godiva::Expr::{Infix, Prefix};
            matches!(
                kind,
                ExprKind::Godiva(Prefix { op: PrefixOp::Generate, .. } | Infix { op: InfixOp::Alternate, .. })
            )
        },
    )
}

/// Whether evaluating the expression can do more than give a result.
fn may_act<'a>(expr: &'a tree::Expr<'a>) -> bool {
    has_part(
        expr,
        |_| true,
        |kind| match kind {
            ExprKind::Assign { .. }
            | ExprKind::Step { .. }
            | ExprKind::Call(_)
            | ExprKind::New(_)
            | ExprKind::Switch(_) => true,
            ExprKind::Godiva(godiva::Expr::Prefix { op, .. }) => *op == PrefixOp::Generate,
            ExprKind::Godiva(godiva::Expr::FieldAssign { .. }) => true,
            ExprKind::Godiva(godiva::Expr::Infix { op, .. }) => {
                matches!(op, InfixOp::OneLevelAssign | InfixOp::DeepAssign | InfixOp::Swap | InfixOp::Insert)
            }
            _ => false,
        },
    )
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn godiva_statement(&mut self, statement: &'a tree::Stmt<'a>) -> Expr<'a> {
        let span = statement.span;
        let code = match statement.kind {
            StmtKind::Godiva(godiva::Stmt::Suspend(results)) => self.suspend_statement(statement, results),
            StmtKind::Godiva(godiva::Stmt::Fail) => self.fail_statement(span),
            StmtKind::Godiva(godiva::Stmt::Scan(scan)) => self.scan_statement(scan, span),
            StmtKind::While { condition, body } => self.while_statement(condition, body, span),
            StmtKind::Return(None) if !self.is_in_pattern() && self.ends_by_failing() => {
                self.code.frame.is_alive = false;
                self.at(span).fail()
            }
            StmtKind::Return(Some(value)) if self.is_inferred_void() => {
                let (b, value) = (self.at(span), self.value(value));
                self.code.frame.is_alive = false;
                self.or_fail(b.statements(&[value.expr, b.ret(None)]))
            }
            StmtKind::Yield(_) => {
                let code = self.java_statement(statement);
                self.or_fail_switch(code)
            }
            StmtKind::Block(_) | StmtKind::If { .. } | StmtKind::Labeled { .. } => {
                return self.java_statement(statement);
            }
            _ => self.java_statement(statement),
        };
        self.or_skip(code)
    }

    /// Whether the method is `void` because what it returns is, so that it only passes on success or failure.
    fn is_inferred_void(&self) -> bool {
        let frame = &self.code.frame;
        let is_left_out = frame
            .method
            .and_then(|method| method.tree())
            .is_some_and(|tree| tree.result.kind == tree::TypeKind::Inferred);
        is_left_out && frame.kind == FrameKind::Method && matches!(frame.results.wanted, Wanted::Type(Ty::Void))
    }

    fn is_in_pattern(&self) -> bool {
        self.code.frame.godiva.backtrack.is_some() && matches!(self.code.frame.results.wanted, Wanted::Type(Ty::Void))
    }

    fn fail_statement(&mut self, span: Span) -> Expr<'a> {
        let (b, frame) = (self.at(span), &mut self.code.frame);
        frame.is_alive = false;
        if let Some(backtrack) = frame.godiva.backtrack {
            return b.goto(backtrack);
        }
        let is_top_level =
            frame.kind == FrameKind::Method && frame.method.is_some_and(super::script::is_top_level_code);
        if frame.kind == FrameKind::Initializer || is_top_level {
            return self.refuse(span, "`fail` must be inside a method, a constructor or a lambda").expr;
        }
        self.note_failure(Fallibility::Known);
        b.fail()
    }

    fn while_statement(&mut self, head: &'a tree::Expr<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Expr<'a> {
        let outer = self.code.frame.godiva.loop_head.replace((head.span, Vec::new()));
        let code = if drives_loop(head) {
            self.scoped(|checker| checker.generator_loop(head, body, span))
        } else {
            self.for_loop(&[], Some(head), &[], body, span)
        };
        self.code.frame.godiva.loop_head = outer;
        code
    }

    fn generator_loop(&mut self, head: &'a tree::Expr<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Expr<'a> {
        let (b, results) = (self.at(span), self.value(head));
        let test = self.as_test(results);
        let closed = self.close(test);
        self.introduce_patterns(head, true);
        let body = self.loop_body(span, |checker| checker.statement(body));
        self.code.frame.is_alive = true;
        b.statements(&[closed.start, body.code, closed.resume, b.label(body.exit)])
    }

    /// An expression as a statement.
    pub(crate) fn godiva_effect(&mut self, expr: &'a tree::Expr<'a>) -> Expr<'a> {
        let value = self.statement_value(expr, true);
        self.or_skip(value.expr)
    }

    /// An expression that stands alone. A removal that does has no value.
    pub(super) fn statement_value(&mut self, expr: &'a tree::Expr<'a>, is_dropped: bool) -> Value<'a> {
        let span = expr.span;
        let value = match expr.unparenthesized().kind {
            ExprKind::Step { op, target, .. } if is_dropped => self.godiva_step(op, target, false, span),
            ExprKind::Binary { op: op @ (BinaryOp::Subtract | BinaryOp::Divide), left, right } => {
                let (op, (left, right)) = (Operator::Java(op), self.operand_pair(left, right));
                match (self.sort(left.ty), self.sort(right.ty)) {
                    (Sort::Set, _) => return Value { ty: Ty::Void, ..self.changed(op, left, right, span) },
                    (Sort::Table, key) if op == Operator::SUBTRACT && !matches!(key, Sort::Table | Sort::Dynamic) => {
                        return Value { ty: Ty::Void, ..self.changed(op, left, right, span) };
                    }
                    (Sort::Table | Sort::Dynamic, _) => {
                        return self.dynamic_operation("Operators.standAlone", op, left, right, span);
                    }
                    _ => self.operate(op, left, right, span),
                }
            }
            _ => self.value(expr),
        };
        if is_dropped && !value.ty.is_error() {
            self.warn_if_idle(expr);
        }
        value
    }

    fn warn_if_idle(&self, expr: &'a tree::Expr<'a>) {
        let (kind, span) = (expr.unparenthesized().kind, expr.span);
        let is_comparison = match kind {
            ExprKind::Binary { op, .. } => Relation::of(op).is_some(),
            ExprKind::Godiva(godiva::Expr::Infix { op, .. }) => {
                matches!(op, InfixOp::In | InfixOp::OneLevelEqual | InfixOp::DeepEqual)
            }
            _ => false,
        };
        if self.world.is_muted() || may_act(expr) && (!is_comparison || drives_loop(expr)) {
            return;
        }
        let warning = match is_comparison {
            true => Diagnostic::warning(span, "the result of this comparison is not used")
                .label("nothing happens if it fails"),
            false => Diagnostic::warning(span, "this statement does nothing").label("its result is not used"),
        };
        self.world.report(match kind {
            ExprKind::Binary { op: BinaryOp::Equal, .. } => warning.help("to assign, write `=`"),
            ExprKind::Binary { op, .. } if !is_comparison && !matches!(op, BinaryOp::And | BinaryOp::Or) => {
                warning.help(format!("to change the left operand, write `{}=`", op.symbol()))
            }
            _ => warning,
        });
    }

    /// The selector of a `switch`. A dynamic one takes the type of the cases.
    pub(crate) fn switch_selector(&mut self, switch: &'a tree::Switch<'a>) -> Value<'a> {
        let selector = self.value(switch.selector);
        if !self.in_godiva() {
            return selector;
        }
        let selector = self.non_boolean(selector);
        let first = switch.cases.iter().find_map(|case| case.labels.first());
        let Some(first) = first.filter(|_| self.sort(selector.ty) == Sort::Dynamic) else { return selector };
        let ty = match first.kind {
            ExprKind::Literal(Literal::Char(_)) => Ty::INT,
            ExprKind::Name(name) if let Some(class) = self.enum_with(name) => class.raw(),
            _ => self.on_trial(|checker| checker.value(first)).ty,
        };
        if ty.is_error() {
            let error = Diagnostic::error(switch.selector.span, "the cases do not tell the type of this dynamic value");
            return self.refuse_with(error.help("cast it to its enum"));
        }
        self.coerce(selector, ty)
    }
}
