//! Checked exceptions are caught or declared.

use rustc_hash::FxHashMap;

use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Body, Catch, Expr, ExprKind, Invocation, Member, Node, Stmt, StmtKind, Try, Variable};
use crate::ir::symbols::Ty;
use crate::java::types::Types;
use crate::source::Span;

pub(super) fn check<'a>(types: &Types<'a, '_>, member: &'a Member<'a>, idle_catches: bool) {
    let mut pass = Pass { types, idle_catches, function: Function::default(), rethrows: FxHashMap::default() };
    pass.visit(Node::Member(member));
}

struct Pass<'t, 'a> {
    types: &'t Types<'a, 't>,
    idle_catches: bool,
    function: Function<'a>,
    /// For each `catch` parameter that has not been assigned, the checked exceptions that it can hold.
    rethrows: FxHashMap<&'a Variable<'a>, Vec<Ty<'a>>>,
}

#[derive(Default)]
struct Function<'a> {
    /// What may leave it; `None` allows all.
    throws: Option<&'a [Ty<'a>]>,
    /// Whether the code at hand could be mended by a `throws`.
    can_declare: bool,
    /// Whether it may throw more than is known.
    is_uncertain: bool,
    handlers: Vec<Handler<'a>>,
}

/// A `try` whose body is being followed.
struct Handler<'a> {
    catches: Vec<Ty<'a>>,
    thrown: Vec<Ty<'a>>,
}

impl<'a> Pass<'_, 'a> {
    fn visit(&mut self, node: Node<'a>) {
        match node {
            Node::Member(member) => self.body(&member.body, member.routine.method().is_some()),
            Node::Stmt(statement) => self.statement(statement),
            Node::Expr(expr) => self.expression(expr),
        }
    }

    fn children(&mut self, node: Node<'a>) {
        node.for_each_child(&mut |child| self.visit(child));
    }

    fn body(&mut self, body: &'a Body<'a>, can_declare: bool) {
        let function =
            Function { throws: body.throws, can_declare, is_uncertain: body.has_errors, handlers: Vec::new() };
        let outer = std::mem::replace(&mut self.function, function);
        self.statement(&body.code);
        self.function = outer;
    }

    fn statement(&mut self, statement: &'a Stmt<'a>) {
        match statement.kind {
            StmtKind::Try(attempt) => self.try_statement(attempt),
            StmtKind::Throw(exception) => {
                self.expression(exception);
                let exception = exception.unconverted();
                let rethrown =
                    if let ExprKind::Local(variable) = exception.kind { self.rethrows.get(variable) } else { None };
                let thrown = rethrown.cloned().unwrap_or_else(|| vec![exception.ty]);
                thrown.into_iter().for_each(|ty| self.note_thrown(ty, statement.span));
            }
            StmtKind::Initializers(_) => {
                let outside = std::mem::replace(&mut self.function.can_declare, false);
                self.children(Node::Stmt(statement));
                self.function.can_declare = outside;
            }
            StmtKind::ConstructorCalls(calls) => {
                for call in calls {
                    call.outer
                        .into_iter()
                        .chain((!call.is_idle).then_some(call.call))
                        .for_each(|it| self.expression(it));
                }
            }
            _ => self.children(Node::Stmt(statement)),
        }
    }

    fn expression(&mut self, expr: &'a Expr<'a>) {
        if let ExprKind::Lambda(lambda) = expr.kind {
            lambda.receiver.iter().for_each(|receiver| self.expression(receiver.value));
            return self.body(&lambda.body, false);
        }
        self.children(Node::Expr(expr));
        match expr.kind {
            ExprKind::Call(call) => self.invocation(&call.invocation),
            ExprKind::New(new) => self.invocation(&new.invocation),
            _ => {}
        }
        for target in expr.assigned() {
            if let ExprKind::Local(variable) = target.kind {
                self.rethrows.remove(variable);
            }
        }
    }

    fn invocation(&mut self, invocation: &Invocation<'a>) {
        self.function.is_uncertain |= invocation.has_unknown_throws;
        for &ty in invocation.thrown {
            self.note_thrown(ty, invocation.position);
        }
    }

    /// Records that the code at `span` may throw a `ty`.
    fn note_thrown(&mut self, ty: Ty<'a>, span: Span) {
        let types = self.types;
        if !types.is_checked_exception(ty) {
            return;
        }
        let covers = |handled: &[Ty<'a>]| handled.iter().any(|&handled| types.is_subtype(ty, handled));
        for handler in self.function.handlers.iter_mut().rev() {
            if !handler.thrown.contains(&ty) {
                handler.thrown.push(ty);
            }
            if covers(&handler.catches) {
                return;
            }
        }
        if !self.function.throws.is_none_or(covers) {
            let error = Diagnostic::error(span, format!("the checked exception `{ty}` is neither caught nor declared"));
            types.log.report(match self.function.can_declare {
                true => error.help(format!("catch it, or add `throws {ty}` to the method")),
                false => error,
            });
            self.function.is_uncertain = true;
        }
    }

    /// Runs `follow` where exceptions of the types `catches` are handled, and gives the checked ones that it throws.
    fn handling(&mut self, catches: Vec<Ty<'a>>, follow: impl FnOnce(&mut Self)) -> Vec<Ty<'a>> {
        self.function.handlers.push(Handler { catches, thrown: Vec::new() });
        follow(self);
        self.function.handlers.pop().map(|handler| handler.thrown).unwrap_or_default()
    }

    fn try_statement(&mut self, attempt: &'a Try<'a>) {
        attempt.finally.iter().for_each(|cleanup| self.statement(cleanup));
        // A cleanup that never completes swallows every exception.
        let swallowed = attempt.finally.filter(|cleanup| !cleanup.completes).map(|_| self.types.throwable());
        self.handling(swallowed.into_iter().collect(), |pass| pass.try_catch(attempt));
    }

    fn try_catch(&mut self, attempt: &'a Try<'a>) {
        let types = self.types;
        let caught = |catch: &Catch<'a>| catch.types.iter().map(|&(ty, _)| ty).filter(|ty| !ty.is_error());
        let all_thrown = self.handling(attempt.catches.iter().flat_map(caught).collect(), |pass| {
            for resource in attempt.resources {
                resource.declaration.iter().for_each(|declaration| pass.statement(declaration));
                pass.expression(resource.held.value);
                pass.expression(resource.close);
            }
            pass.statement(&attempt.body);
        });
        if self.idle_catches && !self.function.is_uncertain {
            attempt.catches.iter().for_each(|catch| self.check_is_thrown(catch, &all_thrown));
        }
        let mut uncaught = all_thrown;
        for catch in attempt.catches {
            let is_within_thrown = |&ty: &Ty<'a>| uncaught.iter().any(|&wider| types.is_subtype(ty, wider));
            let mut rethrows: Vec<_> = caught(catch).filter(is_within_thrown).collect();
            rethrows.extend(uncaught.extract_if(.., |&mut ty| caught(catch).any(|wider| types.is_subtype(ty, wider))));
            self.rethrows.insert(catch.variable, rethrows);
            self.statement(&catch.body);
        }
    }

    /// This is only for the users' own classes, which the library cannot throw.
    fn check_is_thrown(&self, catch: &Catch<'a>, thrown: &[Ty<'a>]) {
        let types = self.types;
        for &(ty, span) in catch.types {
            let is_related = |&other: &Ty<'a>| types.is_subtype(ty, other) || types.is_subtype(other, ty);
            let is_users = ty.class().is_some_and(|class| !class.is_library());
            if is_users && types.is_checked_exception(ty) && !thrown.iter().any(is_related) {
                types.log.error(span, format!("`{ty}` is never thrown in the body of this `try`"));
            }
        }
    }
}
