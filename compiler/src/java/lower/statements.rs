//! The walk over statements. Loops are tested at the bottom.

use super::{Code, Lowerer};
use crate::ir::checked::{Binding, ConstructorCall, Elements, ForEach, Loop, Stmt, StmtKind, Target};
use crate::ir::typed::{Condition, Label, Type};
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    /// Every statement is lowered through here. Its code always completes or jumps: one that fails is skipped.
    pub fn statement(&mut self, statement: &'a Stmt<'a>) -> Code<'a> {
        let span = statement.span;
        let b = self.at(span);
        let code = match statement.kind {
            StmtKind::Empty | StmtKind::Error | StmtKind::Class(_) | StmtKind::Assert { .. } => b.nothing(),
            StmtKind::Block(statements) | StmtKind::Initializers(statements) => self.statements(statements, span),
            StmtKind::Declare(declarations) => {
                let bindings =
                    declarations.iter().filter_map(|it| Some(Binding { variable: it.variable, value: it.value? }));
                b.statements(&bindings.map(|binding| self.initialize(binding)).collect::<Vec<_>>())
            }
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::If { condition, then, otherwise } => {
                let condition = self.expr(condition);
                let then = self.statement(then);
                b.if_else(Type::Void, condition, then, otherwise.map_or_else(|| b.nothing(), |it| self.statement(it)))
            }
            StmtKind::Loop(it) => self.plain_loop(it, span),
            StmtKind::ForEach(it) => self.for_each(it, span),
            StmtKind::Switch(switch) => self.switch_statement(switch, span),
            StmtKind::Try(attempt) => self.try_statement(attempt, span),
            StmtKind::Labeled { target, body, .. } => {
                let exit = self.label();
                b.statements(&[self.within(target, exit, exit, |lowerer| lowerer.statement(body)), b.label(exit)])
            }
            StmtKind::Break(target) => b.goto(self.jumps(target).exit),
            StmtKind::Continue(target) => b.goto(self.jumps(target).other),
            StmtKind::Return(None) => b.ret(None),
            StmtKind::Return(Some(value)) => b.or_fail(self.at(value.span).ret(Some(self.expr(value)))),
            StmtKind::Yield(target, value) => self.yield_statement(target, value, span),
            StmtKind::Throw(exception) => {
                self.explain(span, "throw exception", exception);
                b.throw(self.exact(exception))
            }
            StmtKind::Synchronized { lock, body } => {
                self.explain(span, "enter synchronized block", lock);
                b.statements(&[b.check_null(self.expr(lock)), self.statement(body)])
            }
            StmtKind::ConstructorCalls(calls) => b.or_fail(self.constructor_calls(calls, span)),
            StmtKind::SharedInitializers(class) => {
                let call = self.this(span).and_then(|this| self.run_instance_initializers(class, this, span));
                call.unwrap_or_else(|| b.nothing())
            }
            StmtKind::InitializeField(field, _) if self.link.analysis.constant_of(field).is_some() => b.nothing(),
            StmtKind::InitializeField(field, value) => {
                let value = self.expr(value);
                self.initialize_field(field, value, span)
            }
            StmtKind::Extension(_) => {
                let extension = self.extension;
                extension.statement(self, statement)
            }
        };
        b.attempt(code)
    }

    pub(super) fn statements(&mut self, statements: &'a [Stmt<'a>], span: Span) -> Code<'a> {
        let code: Vec<_> = statements.iter().map(|statement| self.statement(statement)).collect();
        self.at(span).statements(&code)
    }

    fn constructor_calls(&mut self, calls: &'a [ConstructorCall<'a>], span: Span) -> Code<'a> {
        let mut code = Vec::new();
        for call in calls {
            if let Some((outer, this)) = call.outer.zip(self.this(span)) {
                let outer = self.enclosing_instance(outer, &mut code, span);
                code.extend(self.store_outer(this, call.class, outer));
            }
            if !call.is_idle {
                code.push(self.expr(call.call));
            }
        }
        self.at(span).statements(&code)
    }

    /// The body of a loop, ending with the label that `continue` goes to, and the label for `break`, which is still to
    /// be placed.
    pub fn loop_body(&mut self, target: Target, body: &'a Stmt<'a>) -> (Code<'a>, Label) {
        let b = self.at(body.span);
        let exit = self.label();
        let next = self.label();
        let code = self.within(target, exit, next, |lowerer| lowerer.statement(body));
        (b.statements(&[code, b.label(next)]), exit)
    }

    fn plain_loop(&mut self, it: &'a Loop<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let init = self.statements(it.init, span);
        let test = it.condition.map_or_else(|| b.bool(true), |condition| self.expr(condition));
        let (body, exit) = self.loop_body(it.target, &it.body);
        if !it.tests_first {
            let top = self.label();
            return b.statements(&[b.label(top), body, b.if_then(test, b.goto(top)), b.label(exit)]);
        }
        let round = b.statements(&[body, self.statements(it.update, span)]);
        b.statements(&[init, b.while_loop(&mut self.function.locals, test, round), b.label(exit)])
    }

    fn for_each(&mut self, it: &'a ForEach<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let mut code = Vec::new();
        let (has_next, advance) = match it.elements {
            Elements::Array(source, element) => {
                let array = self.hold(source, &mut code);
                self.explain(source.span.at_start(), "read the array length", source);
                let length = self.keep(self.at(source.span.at_start()).length(array), &mut code);
                let index = self.temporary(Type::I32);
                code.push(b.set(index, b.i32(0)));
                let current = b.element(array, b.get(index), self.link.erase(element.ty));
                self.substitute(element, current);
                (b.compare(Condition::Lt, b.get(index), length), b.increment(index))
            }
            Elements::Iterated(iteration) => {
                code.extend(iteration.setup.iter().map(|&binding| self.initialize(binding)));
                (self.expr(iteration.has_next), b.nothing())
            }
        };
        let current = self.initialize(it.current);
        let (body, exit) = self.loop_body(it.target, &it.body);
        code.push(b.while_loop(&mut self.function.locals, has_next, b.statements(&[current, body, advance])));
        code.push(b.label(exit));
        b.statements(&code)
    }
}
