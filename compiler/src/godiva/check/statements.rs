//! The walk over statements.

use super::Checker;
use super::assignments::LoopHead;
use crate::diagnostic::Diagnostic;
use crate::godiva::dialect::pattern_of;
use crate::godiva::methods::alternatives_of;
use crate::godiva::script::is_top_level_code;
use crate::godiva::types::{Sort, is_dynamic};
use crate::ir::checked::godiva::{self, Operator};
use crate::ir::checked::{Stmt, StmtKind, Target};
use crate::ir::symbols::{Method, Ty};
use crate::ir::tree::godiva::{self as written, InfixOp, PrefixOp};
use crate::ir::tree::{self, BinaryOp, ExprKind, Literal, Node, StmtKind as Written, TypeKind, UnaryOp};
use crate::java::check::{Argument, FrameKind, TargetKind, Value, Wanted, jump, statement};
use crate::library::KnownMethod;
use crate::source::Span;

/// Whether a `while` with this head runs its body once for each result.
fn drives_loop<'a>(head: &'a tree::Expr<'a>) -> bool {
    let mut found = false;
    Node::Expr(head).walk(&mut |node| {
        let Node::Expr(part) = node else { return false };
        match part.kind {
            ExprKind::Godiva(written::Expr::Prefix { op: PrefixOp::Generate, .. })
            | ExprKind::Godiva(written::Expr::Infix { op: InfixOp::Alternate, .. }) => found = true,
            // These bound what is in them.
            ExprKind::Lambda(_)
            | ExprKind::Braces(_)
            | ExprKind::Unary { op: UnaryOp::Not, .. }
            | ExprKind::Binary { op: BinaryOp::Or, .. } => return false,
            _ => {}
        }
        !found
    });
    found
}

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn method_code(&mut self, method: &'a Method<'a>) -> Stmt<'a> {
        if method.owner.is_within_code() && !self.java.is_trial {
            // Later, the variables that it captures would be out of scope.
            self.fallibility(method, false);
        }
        if let Some(pattern) = pattern_of(self.java.names, method) {
            return self.pattern_code(method, pattern);
        }
        if is_top_level_code(method) {
            return self.top_level_code(method);
        }
        let code = self.java.java_method_code(method);
        let needs_value =
            matches!(self.java.code.frame.results.wanted, Wanted::Type(ty) if !matches!(ty, Ty::Void | Ty::Error));
        if !(code.completes && needs_value && self.ends_by_failing()) {
            return code;
        }
        let end = Span { start: code.span.end.saturating_sub(1), ..code.span };
        self.java.sequence(&[code, jump(self.own_statement(godiva::Stmt::Fail), end)], code.span)
    }

    pub(super) fn statement(&mut self, given: &'a tree::Stmt<'a>) -> Stmt<'a> {
        let span = given.span;
        match given.kind {
            Written::Godiva(written::Stmt::Suspend(results)) => self.suspend_statement(results, span),
            Written::Godiva(written::Stmt::Fail) => self.fail_statement(span),
            Written::Godiva(written::Stmt::Scan(scan)) => self.scan_statement(scan, span),
            Written::While { condition, body } => self.while_statement(condition, body, span),
            Written::Return(None) if !self.is_in_void_pattern() && self.ends_by_failing() => {
                jump(self.own_statement(godiva::Stmt::Fail), span)
            }
            Written::Return(Some(value)) if self.is_inferred_void() => {
                jump(StmtKind::Return(Some(self.java.value(value))), span)
            }
            _ => self.java.java_statement(given),
        }
    }

    /// The method whose own code this is, outside any lambda or initialiser.
    fn own_method(&self) -> Option<&'a Method<'a>> {
        let frame = &self.java.code.frame;
        frame.method.filter(|_| frame.kind == FrameKind::Method)
    }

    /// Whether the current function may end without a value, by failing.
    fn ends_by_failing(&self) -> bool {
        let has_result = !self.java.code.frame.results.are_void();
        self.own_method().is_some_and(|it| self.methods().suspends(it) || has_result && self.methods().is_generator(it))
    }

    /// Whether the method is `void` because what it returns is, so that it only passes on success or failure.
    fn is_inferred_void(&self) -> bool {
        let tree = self.own_method().and_then(|method| self.java.names.method_tree(method));
        tree.is_some_and(|tree| tree.result.kind == TypeKind::Inferred) && self.java.code.frame.results.are_void()
    }

    /// The pattern that this is an action of.
    fn enclosing_pattern(&self) -> Option<Target> {
        let mut targets = self.java.code.frame.targets.iter();
        targets.find(|open| matches!(open.kind, TargetKind::Extension)).map(|open| open.target)
    }

    fn is_in_void_pattern(&self) -> bool {
        self.enclosing_pattern().is_some() && self.java.code.frame.results.are_void()
    }

    fn fail_statement(&self, span: Span) -> Stmt<'a> {
        if let Some(pattern) = self.enclosing_pattern() {
            return jump(self.own_statement(godiva::Stmt::Reject(pattern)), span);
        }
        if self.java.code.frame.kind == FrameKind::Initializer || self.own_method().is_some_and(is_top_level_code) {
            let error = Diagnostic::error(span, "`fail` must be inside a method, a constructor or a lambda");
            return self.java.refuse_statement(error);
        }
        jump(self.own_statement(godiva::Stmt::Fail), span)
    }

    fn suspend_statement(&mut self, results: &'a tree::Expr<'a>, span: Span) -> Stmt<'a> {
        if !self.own_method().is_some_and(|method| self.methods().suspends(method)) {
            let error = Diagnostic::error(span, "only a method can `suspend`");
            return self
                .java
                .refuse_statement(error.note("a lambda, a constructor and top-level code are not generators"));
        }
        let mut values = Vec::new();
        for part in alternatives_of(results) {
            let operand = self.java.operand(part);
            values.push(self.suspended_value(Argument { operand, span: part.span }));
        }
        statement(self.own_statement(godiva::Stmt::Suspend(self.java.values(&values))), span)
    }

    pub(super) fn suspended_value(&mut self, result: Argument<'a>) -> Value<'a> {
        match (self.java.code.frame.results.wanted, result.value()) {
            (Wanted::Type(Ty::Void), _) => self.java.settle(result.operand, result.span),
            // All the results of a generator are wanted, so it is no condition.
            (Wanted::Type(Ty::BOOLEAN), Some(value))
                if value.effects.fails_or_generates() && (value.ty == Ty::BOOLEAN || is_dynamic(value.ty)) =>
            {
                self.java.coerce(value, Ty::BOOLEAN)
            }
            _ => self.java.function_result(result),
        }
    }

    fn while_statement(&mut self, head: &'a tree::Expr<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Stmt<'a> {
        let outer = self.state.loop_head.replace(Some(LoopHead::new(head.span, self.java.code.depth)));
        let checked = match drives_loop(head) {
            true => self.scoped(|checker| checker.generator_loop(head, body, span)),
            false => self.java.while_loop(head, body, span),
        };
        self.state.loop_head.replace(outer);
        checked
    }

    fn generator_loop(&mut self, head: &'a tree::Expr<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Stmt<'a> {
        let head = self.java.value(head);
        self.java.introduce_patterns(head, true);
        let (body, open) = self.java.loop_body(body);
        statement(self.own_statement(godiva::Stmt::Every { target: open.target, head, body }), span)
    }

    /// An expression that stands alone. A removal that does has no value.
    pub(super) fn statement_value(&mut self, expr: &'a tree::Expr<'a>, is_dropped: bool) -> Value<'a> {
        let span = expr.span;
        match expr.unparenthesized().kind {
            ExprKind::Step { op, target, .. } if is_dropped => self.step(op, target, false, span),
            ExprKind::Binary { op: op @ (BinaryOp::Subtract | BinaryOp::Divide), left, right } => {
                let op = Operator::Java(op);
                let (left, right) = self.operand_pair(left, right);
                match self.sort(left.ty) {
                    sort if sort == Sort::Set || self.removes_key(op, left, right) => {
                        let changed = self.changed(op, left, right, span);
                        self.java.retyped(changed, Ty::Void)
                    }
                    Sort::Table | Sort::Dynamic => {
                        self.dynamic_operation(KnownMethod::StandAlone, op, left, right, span)
                    }
                    _ => self.operate(op, left, right, span),
                }
            }
            _ => self.java.value(expr),
        }
    }

    /// The selector of a `switch`. A dynamic one takes the type of the cases.
    pub(super) fn selector(&mut self, switch: &'a tree::Switch<'a>) -> Value<'a> {
        let selector = self.java.value(switch.selector);
        let selector = self.non_boolean(selector);
        let first = switch.cases.iter().find_map(|case| case.labels.first());
        let Some(first) = first.filter(|_| self.sort(selector.ty) == Sort::Dynamic) else { return selector };
        let ty = match first.kind {
            ExprKind::Literal(Literal::Char(_)) => Ty::INT,
            ExprKind::Name(name) if let Some(class) = self.methods().enum_with(name) => class.raw(),
            _ => self.java.on_trial(|java| java.value(first)).ty,
        };
        if ty.is_error() {
            let error = Diagnostic::error(switch.selector.span, "the cases do not tell the type of this dynamic value");
            return self.java.refuse_with(error.help("cast it to its enum"), &[selector]);
        }
        self.java.coerce(selector, ty)
    }
}
