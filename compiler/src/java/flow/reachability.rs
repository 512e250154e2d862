//! Every statement can be reached, and the end of a body only if it needs no value there.

use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Body, Expr, ExprKind, Node, Stmt, StmtKind, Switch};
use crate::ir::symbols::Ty;
use crate::java::log::Log;
use crate::source::Span;

pub(super) fn check<'a>(log: &Log, body: &'a Body<'a>) {
    if body.has_errors && lacks_a_statement(body) {
        return;
    }
    Node::Stmt(&body.code).walk(&mut |node| {
        match node {
            Node::Stmt(statement) => check_statement(log, statement),
            Node::Expr(&Expr { kind: ExprKind::Switch(switch), span, .. }) => {
                check_cases(log, switch);
                if switch.runs_off_its_end() {
                    log.error(span, "every case of a `switch` expression must end with `yield` or `throw`");
                }
                if !has_yield(node, switch) {
                    log.error(span, "this `switch` expression never gives a value");
                }
            }
            _ => {}
        }
        !node.is_function()
    });
    if body.code.completes && !matches!(body.result, Ty::Void | Ty::Error) {
        let end = Span { start: body.code.span.end.saturating_sub(1), ..body.code.span };
        let label = format!("this can be reached without returning a value of type `{}`", body.result);
        log.report(Diagnostic::error(end, "missing `return` statement").label(label));
    }
}

/// Whether a statement has been refused, so that nobody can say where control goes.
fn lacks_a_statement<'a>(body: &'a Body<'a>) -> bool {
    let mut found = false;
    Node::Stmt(&body.code).walk(&mut |node| {
        found |= matches!(node, Node::Stmt(Stmt { kind: StmtKind::Error, .. }));
        !node.is_function()
    });
    found
}

fn check_statement(log: &Log, statement: &Stmt<'_>) {
    match statement.kind {
        StmtKind::Block(statements) => check_sequence(log, statements, true),
        StmtKind::Switch(switch) => check_cases(log, switch),
        StmtKind::Loop(it) if it.tests_first && it.condition.is_some_and(|condition| condition.is_always(false)) => {
            check_sequence(log, &[it.body], false);
        }
        StmtKind::Initializers(initializers) => {
            for initializer in initializers.iter().filter(|initializer| !initializer.completes) {
                log.error(initializer.span, "an initialiser must be able to reach its end");
            }
        }
        _ => {}
    }
}

fn check_cases(log: &Log, switch: &Switch<'_>) {
    switch.cases.iter().for_each(|case| check_sequence(log, case.body, true));
}

fn check_sequence(log: &Log, statements: &[Stmt<'_>], mut is_reached: bool) {
    for statement in statements.iter().filter(|statement| !matches!(statement.kind, StmtKind::Empty)) {
        if !is_reached {
            log.error(statement.span, "this statement can never be reached");
        }
        is_reached = statement.completes;
    }
}

/// Whether anything in `whole` yields a value for `switch`.
fn has_yield<'a>(whole: Node<'a>, switch: &Switch<'a>) -> bool {
    let mut found = false;
    whole.walk(&mut |node| {
        found |= matches!(node, Node::Stmt(Stmt { kind: StmtKind::Yield(target, _), .. }) if *target == switch.target);
        !found
    });
    found
}
