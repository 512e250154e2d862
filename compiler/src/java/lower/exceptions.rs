//! `try` statements.

use super::{Code, Lowerer};
use crate::ir::checked::{Resource, Stmt, Try};
use crate::ir::typed::{Catch, Local, Type};
use crate::library::KnownMethod;
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn try_statement(&mut self, attempt: &'a Try<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let mut code = self.with_resources(attempt.resources, &attempt.body);
        let mut catches = Vec::new();
        for catch in attempt.catches {
            let classes = self.types.list(catch.types.iter().map(|&(ty, _)| self.link.erased_class(ty)));
            catches.push(Catch {
                classes,
                exception: self.local_of(catch.variable),
                body: self.statement(&catch.body),
            });
        }
        if !catches.is_empty() {
            code = b.try_catch(Type::Void, code, &catches);
        }
        attempt.finally.as_ref().map_or(code, |cleanup| b.finally(code, self.statement(cleanup)))
    }

    /// A local for any exception.
    pub(super) fn exception_local(&mut self) -> Local {
        self.temporary_for(self.types.throwable())
    }

    /// `body`, with any exception that leaves it put in `exception` for `handler`.
    pub(super) fn catch_all(&self, body: Code<'a>, exception: Local, handler: Code<'a>) -> Code<'a> {
        let classes = self.types.list(exception.ty.class());
        self.at(handler.span).try_catch(Type::Void, body, &[Catch { classes, exception, body: handler }])
    }

    fn with_resources(&mut self, resources: &'a [Resource<'a>], body: &'a Stmt<'a>) -> Code<'a> {
        let Some((first, rest)) = resources.split_first() else { return self.statement(body) };
        let span = first.held.value.span;
        let b = self.at(span);
        let mut code = Vec::from_iter(first.declaration.as_ref().map(|declaration| self.statement(declaration)));
        code.push(self.initialize(first.held));
        let is_present = b.not(b.is_null(self.read_variable(first.held.variable, span)));
        let close = self.expr(first.close);
        let inner = self.with_resources(rest, body);

        let primary = self.exception_local();
        let secondary = self.exception_local();
        let guarded = self.catch_all(inner, primary, b.throw(b.get(primary)));
        let suppress = self.library(KnownMethod::AddSuppressed, &[b.get(primary), b.get(secondary)], span);
        let on_failure = b.if_else(Type::Void, b.is_null(b.get(primary)), b.throw(b.get(secondary)), suppress);
        let close = self.catch_all(close, secondary, on_failure);
        code.extend([b.set(primary, b.zero(primary.ty)), b.finally(guarded, b.if_then(is_present, close))]);
        b.statements(&code)
    }
}
