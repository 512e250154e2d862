//! Loops.

use super::context::OpenTarget;
use super::{Checker, TargetKind, Value, statement};
use crate::ir::checked::{Binding, Elements, ForEach, Iteration, Loop, Stmt, StmtKind};
use crate::ir::symbols::Ty;
use crate::ir::tree::{self, TypeKind};
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub fn loop_body(&mut self, body: &'a tree::Stmt<'a>) -> (Stmt<'a>, OpenTarget<'a>) {
        self.within_target(TargetKind::Loop, |checker| checker.scoped(|checker| checker.statement(body)))
    }

    pub fn while_loop(&mut self, condition: &'a tree::Expr<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Stmt<'a> {
        self.for_loop(&tree::For { init: &[], condition: Some(condition), update: &[], body }, span)
    }

    pub(super) fn for_loop(&mut self, head: &tree::For<'a>, span: Span) -> Stmt<'a> {
        let types = self.types;
        let (checked, is_exited) = self.scoped(|checker| {
            let init = checker.statements(head.init);
            let condition = head.condition.map(|condition| checker.condition(condition));
            if let Some(condition) = condition {
                checker.introduce_patterns(condition, true);
            }
            let (body, open) = checker.loop_body(head.body);
            let update =
                head.update.iter().map(|update| statement(StmtKind::Expr(checker.effect(update)), update.span));
            let update = types.list(update);
            (Loop { target: open.target, init, condition, body, update, tests_first: true }, open.is_exited)
        });
        self.finish_loop(checked, true, is_exited, span)
    }

    pub(super) fn do_loop(&mut self, body: &'a tree::Stmt<'a>, condition: &'a tree::Expr<'a>, span: Span) -> Stmt<'a> {
        let (body, open) = self.loop_body(body);
        let condition = Some(self.condition(condition));
        let checked = Loop { target: open.target, init: &[], condition, body, update: &[], tests_first: false };
        self.finish_loop(checked, body.completes || open.is_continued, open.is_exited, span)
    }

    fn finish_loop(&mut self, checked: Loop<'a>, is_tested: bool, is_exited: bool, span: Span) -> Stmt<'a> {
        if let Some(condition) = checked.condition.filter(|_| !is_exited) {
            self.introduce_patterns(condition, false);
        }
        let can_end = is_tested && checked.condition.is_some_and(|condition| !condition.is_always(true));
        Stmt { kind: StmtKind::Loop(self.types.arena.alloc(checked)), span, completes: is_exited || can_end }
    }

    pub(super) fn for_each(&mut self, each: &'a tree::ForEach<'a>, span: Span) -> Stmt<'a> {
        let at = each.iterable.span;
        let source = self.value(each.iterable);
        let (elements, element) = match self.types.without_variables(source.ty) {
            Ty::Array(&element) => {
                let element = self.stand_in("<element>", element, span);
                (Elements::Array(source, element), self.bound(element))
            }
            _ => {
                let (iteration, element) = self.iteration(source, at);
                (Elements::Iterated(iteration), element)
            }
        };
        let declared = &each.variable;
        let ty = match declared.ty.kind {
            TypeKind::Inferred => self.types.without_captures(element.ty),
            _ => self.resolve(&declared.ty),
        };
        let value = self.assign_convert(element, ty, at);
        let variable = self.declare_local(declared.name, ty, declared.modifiers.flags);
        let (body, open) = self.loop_body(each.body);
        let checked = ForEach { target: open.target, elements, current: Binding { variable, value }, body };
        statement(StmtKind::ForEach(self.types.arena.alloc(checked)), span)
    }

    /// How `source`, which is no array, is walked, and the element of a round.
    pub fn iteration(&mut self, source: Value<'a>, span: Span) -> (Iteration<'a>, Value<'a>) {
        self.language().iteration(self, source, span)
    }

    pub fn java_iteration(&mut self, source: Value<'a>, span: Span) -> (Iteration<'a>, Value<'a>) {
        let types = self.types;
        let captured = types.capture_at(types.without_variables(source.ty), span);
        let element = match types.library_class(KnownClass::Iterable).and_then(|class| types.as_super(captured, class))
        {
            Some(seen) => seen.arguments().first().copied().unwrap_or(types.object()),
            None if source.ty.is_error() => Ty::Error,
            None => self.refuse(span, format!("expected an array or an `Iterable`, found `{}`", source.ty)).ty,
        };
        let iterator = self.implied_call(KnownMethod::IterableIterator, &[source], span);
        let iterator = self.bind("<iterator>", iterator);
        let has_next = self.implied_call(KnownMethod::IteratorHasNext, &[self.bound(iterator.variable)], span);
        let next = self.implied_call(KnownMethod::IteratorNext, &[self.bound(iterator.variable)], span);
        (Iteration { setup: types.list([iterator]), has_next }, self.retyped(next, element))
    }
}
