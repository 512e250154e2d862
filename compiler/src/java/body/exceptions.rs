//! `throw` and `try`, and the rule that checked exceptions are caught or declared.

use super::{FrameKind, Handler, Mode, Receiver, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind, Flags, Resource};
use crate::ir::typed::{Catch, Expr, Type};
use crate::java::Checker;
use crate::java::model::Ty;
use crate::source::Span;
use crate::syntax::Dialect;

impl<'a> Checker<'a, '_> {
    pub(crate) fn throwable(&self) -> Ty<'a> {
        self.world.library_type("java.lang.Throwable")
    }

    /// Records that the code at `span` may throw a `ty`.
    pub(crate) fn note_thrown(&mut self, ty: Ty<'a>, span: Span) {
        let (world, frame) = (&self.world, &mut self.code.frame);
        if self.mode == Mode::Trial || frame.class.is_library() || !world.is_checked_exception(ty) {
            return;
        }
        let covers = |types: &[Ty<'a>]| types.iter().any(|&handled| world.is_subtype(ty, handled));
        for handler in frame.handlers.iter_mut().rev() {
            if !handler.thrown.contains(&ty) {
                handler.thrown.push(ty);
            }
            if covers(&handler.catches) {
                return;
            }
        }
        if !frame.throws.is_none_or(covers) {
            let error = Diagnostic::error(span, format!("the checked exception `{ty}` is neither caught nor declared"));
            let can_declare = matches!(frame.kind, FrameKind::Method | FrameKind::Constructor);
            world.report(if can_declare {
                error.help(format!("catch it, or add `throws {ty}` to the method"))
            } else {
                error
            });
        }
    }

    pub(super) fn throw_statement(&mut self, exception: &'a tree::Expr<'a>, span: Span) -> Expr<'a> {
        let (b, value) = (self.at(span), self.value(exception));
        let thrown = self.assign_convert(value, self.throwable(), exception.span);
        let variable = match exception.unparenthesized().kind {
            ExprKind::Name(name) => self.code.visible.get(name).map(|id| &self.code.variables[id.0]),
            _ => None,
        };
        let rethrown =
            variable.filter(|variable| variable.reassigned_at.is_none()).and_then(|variable| variable.rethrows);
        if !thrown.ty.is_error() {
            rethrown.unwrap_or(&[value.ty]).iter().for_each(|&ty| self.note_thrown(ty, span));
        }
        self.code.frame.is_alive = false;
        b.throw(thrown.expr)
    }

    /// Runs `check` where exceptions of the types `catches` are handled, and gives the checked ones that it throws.
    fn handling<T>(&mut self, catches: Vec<Ty<'a>>, check: impl FnOnce(&mut Self) -> T) -> (T, Vec<Ty<'a>>) {
        self.code.frame.handlers.push(Handler { catches, thrown: Vec::new() });
        let result = check(self);
        (result, self.code.frame.handlers.pop().map(|handler| handler.thrown).unwrap_or_default())
    }

    pub(super) fn try_statement(&mut self, attempt: &'a tree::Try<'a>, span: Span) -> Expr<'a> {
        let Some(finally) = attempt.finally else { return self.try_catch(attempt, span) };
        let cleanup = self.block(finally);
        let cleanup_ends = std::mem::replace(&mut self.code.frame.is_alive, true);
        // A cleanup that never ends swallows every exception and every jump.
        let swallowed = if cleanup_ends { Vec::new() } else { vec![self.throwable()] };
        let exited: Vec<_> =
            self.code.frame.targets.iter().filter(|_| !cleanup_ends).map(|target| target.is_exited).collect();
        let (body, _) = self.handling(swallowed, |checker| checker.try_catch(attempt, span));
        self.code.frame.targets.iter_mut().zip(exited).for_each(|(target, before)| target.is_exited = before);
        self.code.frame.is_alive &= cleanup_ends;
        self.at(span).finally(body, cleanup)
    }

    fn try_catch(&mut self, attempt: &'a tree::Try<'a>, span: Span) -> Expr<'a> {
        let mut caught = Vec::new();
        let types: Vec<_> = attempt.catches.iter().map(|catch| self.caught_types(catch, &mut caught)).collect();
        let (body, mut thrown) = self.handling(caught, |checker| {
            checker.scoped(|checker| checker.with_resources(attempt.resources, attempt.body))
        });
        // What a lambda throws does not bound a generic `throws`, so with those about the list may be too short.
        let is_complete = self.dialect() == Dialect::Java
            && !self.code.frame.has_unknown_throws
            && self.world.report_count() == self.code.frame.earlier_reports;
        let (mut ends, all_thrown) = (self.code.frame.is_alive, thrown.clone());
        let mut catches = Vec::new();
        for (catch, types) in attempt.catches.iter().zip(types) {
            self.code.frame.is_alive = true;
            let world = &self.world;
            let mut rethrows: Vec<_> =
                types.iter().copied().filter(|&ty| thrown.iter().any(|&wider| world.is_subtype(ty, wider))).collect();
            for (&ty, written) in types.iter().zip(catch.types).filter(|_| is_complete) {
                // Only for the users' own classes, which the library cannot throw.
                let is_related = |&other: &Ty<'a>| world.is_subtype(ty, other) || world.is_subtype(other, ty);
                if ty.class().is_some_and(|class| !class.is_library())
                    && world.is_checked_exception(ty)
                    && !all_thrown.iter().any(is_related)
                {
                    world.error(written.span, format!("`{ty}` is never thrown in the body of this `try`"));
                }
            }
            rethrows.extend(thrown.extract_if(.., |&mut ty| types.iter().any(|&wider| world.is_subtype(ty, wider))));
            catches.push(self.scoped(|checker| checker.catch_clause(catch, types, &rethrows)));
            ends |= self.code.frame.is_alive;
        }
        self.code.frame.is_alive = ends;
        if catches.is_empty() { body } else { self.at(span).try_catch(Type::Void, body, &catches) }
    }

    /// Resolves the types of a clause, and adds them to `earlier`.
    fn caught_types(&self, catch: &tree::Catch<'a>, earlier: &mut Vec<Ty<'a>>) -> &'a [Ty<'a>] {
        self.world.list(catch.types.iter().map(|written| {
            let ty = self.resolve(written);
            if ty.is_error() {
                return ty;
            }
            if ty.class().is_none() || !self.world.is_subtype(ty, self.throwable()) {
                return self.refuse(written.span, format!("`{ty}` is not an exception class")).ty;
            }
            if let Some(wider) = earlier.iter().find(|&&wider| self.world.is_subtype(ty, wider)) {
                self.world.error(written.span, format!("`{ty}` has already been caught as `{wider}`"));
            }
            earlier.push(ty);
            ty
        }))
    }

    fn catch_clause(&mut self, catch: &tree::Catch<'a>, types: &[Ty<'a>], rethrows: &[Ty<'a>]) -> Catch<'a> {
        let flags = if types.len() > 1 { Flags::FINAL } else { catch.modifiers.flags };
        let variable = self.declare_local(catch.name, self.world.least_upper_bound(types), flags);
        self.code.variables[variable.0].rethrows = Some(self.world.list(rethrows.iter().copied()));
        let classes: Vec<_> = types.iter().map(|&ty| self.erased_class(ty)).collect();
        Catch { classes: self.world.list(classes), exception: self.local_of(variable), body: self.block(catch.body) }
    }

    fn with_resources(&mut self, resources: &'a [Resource<'a>], body: tree::Block<'a>) -> Expr<'a> {
        let Some((first, rest)) = resources.split_first() else { return self.block(body) };
        let mut code = Vec::new();
        let (resource, span) = match *first {
            Resource::Existing(expr) => (self.value(expr), expr.span),
            Resource::Declared(variables) => {
                code.push(self.local_variables(variables));
                let declared =
                    variables.declarators.first().and_then(|first| self.code.visible.get(first.name.text).copied());
                if let Some(variable) = declared {
                    self.code.variables[variable.0].is_final = true;
                }
                let value = declared.map(|variable| self.read_local(variable, variables.span));
                (value.unwrap_or_else(|| self.error_value()), variables.span)
            }
        };
        let (b, closeable) = (self.at(span), self.world.library_type("java.lang.AutoCloseable"));
        let mut resource = Value::new(self.keep(resource.expr, &mut code), resource.ty);
        if !self.world.is_subtype(resource.ty, closeable) {
            resource = self.refuse_with(self.mismatch(resource.ty, closeable, span));
        }
        let close = self.call_method(Receiver::Value(resource), "close", &[], span).expr;
        let inner = self.with_resources(rest, body);

        let throwable = self.throwable();
        let (class, ty) = (self.erased_class(throwable), self.erase(throwable));
        let (primary, secondary) = (self.temporary(ty), self.temporary(ty));
        let classes = self.world.list([class]);
        let guarded =
            b.try_catch(Type::Void, inner, &[Catch { classes, exception: primary, body: b.throw(b.get(primary)) }]);
        let suppress =
            self.call_library(throwable, "addSuppressed", &["Throwable"], &[b.get(primary), b.get(secondary)], span);
        let on_failure = b.if_else(Type::Void, b.is_null(b.get(primary)), b.throw(b.get(secondary)), suppress);
        let close = b.try_catch(Type::Void, close, &[Catch { classes, exception: secondary, body: on_failure }]);
        code.extend([
            b.set(primary, b.zero(ty)),
            b.finally(guarded, b.if_then(b.not(b.is_null(resource.expr)), close)),
        ]);
        b.statements(&code)
    }
}
