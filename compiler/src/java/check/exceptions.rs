//! `try` statements. Whether exceptions are caught or declared is for flow analysis.

use super::{Checker, Receiver};
use crate::ir::checked::{Catch, Resource, Stmt, StmtKind, Try};
use crate::ir::symbols::{Flags, Ty};
use crate::ir::tree;
use crate::library::KnownClass;
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub(super) fn try_statement(&mut self, written: &'a tree::Try<'a>, span: Span) -> Stmt<'a> {
        let types = self.types;
        let finally = written.finally.map(|finally| self.block(finally));
        let cleanup_completes = finally.is_none_or(|finally| finally.completes);
        // A cleanup that never completes swallows every jump.
        let targets = self.code.frame.targets.iter().filter(|_| !cleanup_completes);
        let were_exited: Vec<_> = targets.map(|target| target.is_exited).collect();
        let (resources, body) = self.scoped(|checker| {
            let resources = types.list(written.resources.iter().map(|resource| checker.resource(resource)));
            (resources, checker.block(written.body))
        });
        let mut caught = Vec::new();
        let catches =
            written.catches.iter().map(|catch| self.scoped(|checker| checker.catch_clause(catch, &mut caught)));
        let catches = types.list(catches);
        self.code.frame.targets.iter_mut().zip(were_exited).for_each(|(target, before)| target.is_exited = before);
        let completes = cleanup_completes && (body.completes || catches.iter().any(|catch| catch.body.completes));
        Stmt { kind: StmtKind::Try(types.arena.alloc(Try { resources, body, catches, finally })), span, completes }
    }

    /// Adds its types to `earlier`.
    fn catch_clause(&mut self, catch: &tree::Catch<'a>, earlier: &mut Vec<Ty<'a>>) -> Catch<'a> {
        let caught: Vec<_> = catch.types.iter().map(|written| self.caught_type(written, earlier)).collect();
        let flags = if caught.len() > 1 { Flags::FINAL } else { catch.modifiers.flags };
        let variable = self.declare_local(catch.name, self.types.least_upper_bound(&caught), flags);
        let types = self.types.list(caught.into_iter().zip(catch.types.iter().map(|written| written.span)));
        Catch { types, variable, body: self.block(catch.body) }
    }

    fn caught_type(&self, written: &tree::Type<'a>, earlier: &mut Vec<Ty<'a>>) -> Ty<'a> {
        let ty = self.resolve(written);
        if ty.is_error() {
            return ty;
        }
        if ty.class().is_none() || !self.types.is_subtype(ty, self.types.throwable()) {
            return self.refuse(written.span, format!("`{ty}` is not an exception class")).ty;
        }
        if let Some(wider) = earlier.iter().find(|&&wider| self.types.is_subtype(ty, wider)) {
            self.log.error(written.span, format!("`{ty}` has already been caught as `{wider}`"));
        }
        earlier.push(ty);
        ty
    }

    fn resource(&mut self, written: &'a tree::Resource<'a>) -> Resource<'a> {
        let (declaration, value, span) = match *written {
            tree::Resource::Existing(expr) => (None, self.value(expr), expr.span),
            tree::Resource::Declared(variables) => {
                let span = variables.span;
                let declaration = self.local_variables(variables, Flags::FINAL);
                let variable = variables.declarators.first().and_then(|first| self.visible_local(first.name.text));
                let value = variable.map_or_else(|| self.invalid(&[], span), |variable| self.local(variable, span));
                (Some(declaration), value, span)
            }
        };
        let held = self.bind("<resource>", value);
        let closeable = self.types.library_type(KnownClass::AutoCloseable);
        let close = match self.types.is_subtype(value.ty, closeable) {
            true => self.call_method(Receiver::Value(self.bound(held.variable)), "close", &[], span),
            false => self.refuse_with(self.mismatch(value.ty, closeable, span), &[]),
        };
        Resource { declaration, held, close }
    }
}
