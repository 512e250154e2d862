//! Loops. All are tested at the bottom.

use super::{TargetKind, Value};
use crate::ir::tree::{self, TypeKind};
use crate::ir::typed::{BinaryOp, Condition, Expr, Label, Type};
use crate::java::Checker;
use crate::java::model::Ty;
use crate::source::Span;

/// The checked body of a loop.
pub(crate) struct LoopBody<'a> {
    /// Ends with the label that `continue` goes to.
    pub code: Expr<'a>,
    /// The label that `break` goes to, which is still to be placed.
    pub exit: Label,
    pub is_exited: bool,
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn loop_body(&mut self, span: Span, check: impl FnOnce(&mut Self) -> Expr<'a>) -> LoopBody<'a> {
        let (b, next) = (self.at(span), self.label());
        let (code, target) =
            self.within_target(TargetKind::Loop { next, is_continued: false }, |checker| checker.scoped(check));
        self.code.frame.is_alive |= matches!(target.kind, TargetKind::Loop { is_continued: true, .. });
        LoopBody { code: b.statements(&[code, b.label(next)]), exit: target.exit, is_exited: target.is_exited }
    }

    /// A `for` or `while` loop.
    pub(crate) fn for_loop(
        &mut self,
        init: &'a [tree::Stmt<'a>],
        condition: Option<&'a tree::Expr<'a>>,
        update: &'a [tree::Expr<'a>],
        body: &'a tree::Stmt<'a>,
        span: Span,
    ) -> Expr<'a> {
        let b = self.at(span);
        let (code, is_exited) = self.scoped(|checker| {
            let init = checker.statements(init, span);
            let test = match condition {
                Some(condition) => checker.condition(condition),
                None => checker.boolean(true, span),
            };
            if let Some(condition) = condition {
                checker.introduce_patterns(condition, true);
            }
            checker.code.frame.is_alive = test.int_constant() != Some(0);
            let body = checker.loop_body(span, |checker| checker.statement(body));
            let mut round = vec![body.code];
            round.extend(update.iter().map(|update| checker.effect(update)));
            checker.code.frame.is_alive = body.is_exited || test.int_constant() != Some(1);
            let repeat = b.while_loop(&mut checker.code.frame.locals, test.expr, b.statements(&round));
            (b.statements(&[init, repeat, b.label(body.exit)]), body.is_exited)
        });
        if let Some(condition) = condition.filter(|_| !is_exited) {
            self.introduce_patterns(condition, false);
        }
        code
    }

    pub(super) fn do_loop(&mut self, body: &'a tree::Stmt<'a>, condition: &'a tree::Expr<'a>, span: Span) -> Expr<'a> {
        let (b, top) = (self.at(span), self.label());
        let body = self.loop_body(span, |checker| checker.statement(body));
        let is_tested = std::mem::replace(&mut self.code.frame.is_alive, true);
        let test = self.condition(condition);
        self.code.frame.is_alive = body.is_exited || is_tested && test.int_constant() != Some(1);
        if !body.is_exited {
            self.introduce_patterns(condition, false);
        }
        b.statements(&[b.label(top), body.code, b.if_then(test.expr, b.goto(top)), b.label(body.exit)])
    }

    pub(super) fn for_each(&mut self, each: &'a tree::ForEach<'a>, span: Span) -> Expr<'a> {
        let iterable = self.value(each.iterable);
        self.for_each_of(iterable, each, span)
    }

    pub(crate) fn for_each_of(&mut self, iterable: Value<'a>, each: &'a tree::ForEach<'a>, span: Span) -> Expr<'a> {
        let (b, at) = (self.at(span), each.iterable.span);
        let mut code = Vec::new();
        let (has_next, element, advance) = match self.world.without_variables(iterable.ty) {
            Ty::Array(&element) => {
                let array = self.exact(iterable);
                let array = self.keep(array, &mut code);
                let (length, index) = (self.keep(self.at(at).length(array), &mut code), self.temporary(Type::I32));
                code.push(b.set(index, b.i32(0)));
                let advance = b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1)));
                let current = Value::new(b.element(array, b.get(index), self.erase(element)), element);
                (b.compare(Condition::Lt, b.get(index), length), current, advance)
            }
            _ => {
                let (has_next, element) = self.iterate(iterable, &mut code, at);
                (has_next, element, b.nothing())
            }
        };
        let declared = &each.variable;
        let ty = if declared.ty.kind == TypeKind::Inferred {
            self.world.without_captures(element.ty)
        } else {
            self.resolve(&declared.ty)
        };
        let element = self.assign_convert(element, ty, at);
        let variable = self.declare_local(declared.name, ty, declared.modifiers.flags);
        let body = self.loop_body(span, |checker| checker.statement(each.body));
        self.code.frame.is_alive = true;
        let round = b.statements(&[b.set(self.local_of(variable), element.expr), body.code, advance]);
        code.extend([b.while_loop(&mut self.code.frame.locals, has_next, round), b.label(body.exit)]);
        b.statements(&code)
    }

    /// Adds to `prelude` the making of an iterator, and gives its `hasNext()` and `next()`.
    pub(crate) fn iterate(
        &mut self,
        iterable: Value<'a>,
        prelude: &mut Vec<Expr<'a>>,
        span: Span,
    ) -> (Expr<'a>, Value<'a>) {
        if let Some(walk) = self.in_godiva().then(|| self.iterate_dynamic(iterable, prelude, span)).flatten() {
            return walk;
        }
        let interface = self.world.library_type("java.lang.Iterable");
        let captured = self.world.capture_at(self.world.without_variables(iterable.ty), span);
        let element = match interface.class().and_then(|class| self.world.as_super(captured, class)) {
            Some(seen) => seen.arguments().first().copied().unwrap_or(self.world.object()),
            None if iterable.ty.is_error() => Ty::Error,
            None => self.refuse(span, format!("expected an array or an `Iterable`, found `{}`", iterable.ty)).ty,
        };
        let iterator = self.call_library(interface, "iterator", &[], &[iterable.expr], span);
        let (iterator, class) = (self.keep(iterator, prelude), self.world.library_type("java.util.Iterator"));
        let has_next = self.call_library(class, "hasNext", &[], &[iterator], span);
        (has_next, Value::new(self.call_library(class, "next", &[], &[iterator], span), element))
    }
}
