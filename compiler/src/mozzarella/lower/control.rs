//! Branches, loops and jumps.

use super::support::NONE;
use super::{Lowerer, Want};
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Local, Type, UnaryOp};
use crate::mozzarella::error::ErrorName;
use crate::mozzarella::resolved::{Block, Clause, Form, If, Term, VariableId};
use crate::source::Span;

/// The parts of a loop around its body.
struct Rounds<'a> {
    setup: Expr<'a>,
    condition: Expr<'a>,
    before_body: Expr<'a>,
    after_body: Expr<'a>,
}

impl<'a> Lowerer<'a, '_, '_, '_> {
    pub(super) fn if_statement(&mut self, statement: &'a If<'a>, want: Want) -> Expr<'a> {
        if want == Want::Effect {
            return self.branch(statement, |this, taken| this.block(taken.unwrap_or_default(), want));
        }
        let b = self.support.build;
        let result = self.frame.locals.local(Type::Any);
        let branch = self.branch(statement, |this, taken| b.set(result, this.block(taken.unwrap_or_default(), want)));
        b.block(&[branch, b.get(result)])
    }

    /// Does what `arm` makes of the block that is taken, if any. The clauses lie side by side, however many they are.
    pub(super) fn branch(
        &mut self,
        statement: &'a If<'a>,
        mut arm: impl FnMut(&mut Self, Option<Block<'a>>) -> Expr<'a>,
    ) -> Expr<'a> {
        let b = self.support.build;
        let end = self.frame.locals.label();
        let mut steps = Vec::new();
        for clause in statement.clauses {
            let condition = self.condition(&clause.head);
            steps.push(b.if_then(condition, b.statements(&[arm(self, Some(clause.body)), b.goto(end)])));
        }
        steps.extend([arm(self, statement.otherwise), b.label(end)]);
        b.statements(&steps)
    }

    pub(super) fn while_loop(&mut self, clause: &'a Clause<'a>) -> Expr<'a> {
        let nothing = self.support.build.nothing();
        let condition = self.condition(&clause.head);
        self.repeat(Rounds { setup: nothing, condition, before_body: nothing, after_body: nothing }, clause.body)
    }

    pub(super) fn for_loop(&mut self, variable: VariableId, clause: &'a Clause<'a>) -> Expr<'a> {
        let variable = self.local(variable);
        let rounds = match clause.head.as_range() {
            Some(bounds) => self.count(variable, bounds, clause.head.bare().span),
            None => self.walk(variable, &clause.head),
        };
        self.repeat(rounds, clause.body)
    }

    /// Nothing could reach the array of `for x in range(a, b)`, so none is made.
    fn count(&mut self, variable: Local, [start, end]: &'a [Term<'a>; 2], span: Span) -> Rounds<'a> {
        let b = self.at(span);
        let counter = b.get(variable);
        let limit = self.frame.locals.local(Type::Any);
        let mut setup = vec![b.set(variable, self.value(start)), b.set(limit, self.value(end))];
        let check = b.call(self.support.operation("check_range", 2, Type::Void), &[counter, b.get(limit)]);
        let doubtful = [(start, counter), (end, b.get(limit))].into_iter().filter(|(bound, _)| !self.gives_int(bound));
        setup.extend(doubtful.map(|(_, value)| b.if_then(b.not(b.unary(UnaryOp::IsSmall, value)), check)));
        let add = self.support.operation("add", 2, Type::Any);
        Rounds {
            setup: b.statements(&setup),
            condition: self.compare(Condition::Lt, counter, b.get(limit), span),
            before_body: b.nothing(),
            after_body: b.set(variable, b.small_binary(BinaryOp::Add, counter, b.constant(Const::Small(1)), add)),
        }
    }

    fn walk(&mut self, variable: Local, subject: &'a Term<'a>) -> Rounds<'a> {
        let b = self.at(subject.span);
        let held = self.hold([subject])[0];
        let array = self.frame.locals.local(Type::Ref(self.support.array));
        let index = self.frame.locals.local(Type::I32);
        let keys = b.call(self.support.operation("loop_items", 1, Type::Any), &[held.value]);
        let is_array = b.instance_of(held.value, self.support.array);
        let choose = b.if_else(Type::Void, is_array, b.set(array, held.value), b.set(array, keys));
        let element = b.element(b.field(b.get(array), self.support.items), b.get(index), Type::Any);
        Rounds {
            setup: b.statements(&[held.setup, choose, b.set(index, b.i32(0))]),
            condition: b.compare(Condition::Lt, b.get(index), b.field(b.get(array), self.support.length)),
            before_body: b.set(variable, element),
            after_body: b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1))),
        }
    }

    fn repeat(&mut self, rounds: Rounds<'a>, body: Block<'a>) -> Expr<'a> {
        let b = self.support.build;
        let next = self.frame.locals.label();
        let last = self.frame.locals.label();
        self.frame.loops.push((next, last));
        let body =
            b.statements(&[rounds.before_body, self.block(body, Want::Effect), b.label(next), rounds.after_body]);
        self.frame.loops.pop();
        let repetition = b.while_loop(&mut self.frame.locals, rounds.condition, body);
        b.block(&[rounds.setup, repetition, b.label(last), b.constant(NONE)])
    }

    /// `last` or `next`.
    pub(super) fn jump(&mut self, term: &'a Term<'a>) -> Expr<'a> {
        let b = self.at(term.span);
        let span = term.span;
        let jump = match (self.frame.loops.last(), term.form) {
            (Some(&(_, last)), Form::Last) => b.goto(last),
            (Some(&(next, _)), _) => b.goto(next),
            (None, Form::Last) => self.raise(span, ErrorName::LastOutsideLoop, "`last` has no loop to leave"),
            (None, _) => self.raise(span, ErrorName::NextOutsideLoop, "`next` has no loop to continue"),
        };
        b.block(&[jump, b.constant(NONE)])
    }

    pub(super) fn return_statement(&mut self, value: Option<&'a Term<'a>>, span: Span) -> Expr<'a> {
        let b = self.at(span);
        let value = value.map_or(b.constant(NONE), |value| self.value(value));
        if self.frame.is_routine {
            return b.block(&[b.ret(Some(value)), b.constant(NONE)]);
        }
        b.block(&[
            value,
            self.raise(span, ErrorName::ReturnOutsideRoutine, "`return` has no function or macro to leave"),
        ])
    }
}
