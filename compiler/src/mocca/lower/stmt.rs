//! Statements.

use super::{Lowering, Replacement};
use crate::ir::tree::{
    Block, Case, Catch, ConstructorCall, Declarator, For, ForEach, Parameter, Resource, Stmt, StmtKind, Switch, Try,
    Variables, mocca,
};

impl<'a> Lowering<'a> {
    pub(super) fn block(&mut self, block: Block<'a>) -> Block<'a> {
        Block { statements: self.scoped(|this| this.statements(block.statements)), ..block }
    }

    pub(super) fn statements(&mut self, statements: &'a [Stmt<'a>]) -> &'a [Stmt<'a>] {
        let mut lowered = Vec::with_capacity(statements.len());
        for statement in statements {
            match self.declaration_with_comprehension(statement) {
                Some(expansion) => {
                    self.replace(statement.span, Replacement::Statements(self.slice(&expansion)));
                    lowered.extend(expansion);
                }
                None => lowered.push(self.statement(statement)),
            }
        }
        self.slice(&lowered)
    }

    fn substatement(&mut self, statement: &'a Stmt<'a>) -> &'a Stmt<'a> {
        self.arena.alloc(self.statement(statement))
    }

    fn statement(&mut self, statement: &'a Stmt<'a>) -> Stmt<'a> {
        let expansion = match statement.kind {
            StmtKind::Mocca(&mocca::Stmt::Call { call, is_var }) => Some(self.call_statement(call, is_var)),
            _ => self.statement_with_comprehension(statement),
        };
        match expansion {
            Some(expansion) => {
                self.replace(statement.span, Replacement::Statements(self.slice(&[expansion])));
                expansion
            }
            None => self.java_statement(statement),
        }
    }

    fn java_statement(&mut self, statement: &'a Stmt<'a>) -> Stmt<'a> {
        let kind = match statement.kind {
            StmtKind::Block(block) => StmtKind::Block(self.block(block)),
            StmtKind::Variables(variables) => StmtKind::Variables(self.local_variables(variables)),
            StmtKind::Class(class) => StmtKind::Class(self.class(class)),
            StmtKind::Expr(expr) => StmtKind::Expr(self.expr(expr)),
            StmtKind::ConstructorCall(call) => {
                let outer = call.outer.map(|it| self.receiver(it));
                let arguments = self.exprs(call.arguments);
                StmtKind::ConstructorCall(self.alloc(ConstructorCall { outer, arguments, ..*call }))
            }
            StmtKind::If { condition, then, otherwise } => StmtKind::If {
                condition: self.expr(condition),
                then: self.substatement(then),
                otherwise: otherwise.map(|it| self.substatement(it)),
            },
            StmtKind::While { body, .. }
            | StmtKind::For(&For { body, .. })
            | StmtKind::ForEach(&ForEach { body, .. }) => {
                self.scoped(|this| this.control(statement, |this| this.substatement(body)))
            }
            StmtKind::DoWhile { body, condition } => {
                StmtKind::DoWhile { body: self.substatement(body), condition: self.expr(condition) }
            }
            StmtKind::Switch(switch) => StmtKind::Switch(self.switch(switch)),
            StmtKind::Try(it) => StmtKind::Try(self.try_statement(it)),
            StmtKind::Labeled { label, body } => StmtKind::Labeled { label, body: self.substatement(body) },
            StmtKind::Return(value) => StmtKind::Return(value.map(|it| self.expr(it))),
            StmtKind::Yield(value) => StmtKind::Yield(self.expr(value)),
            StmtKind::Throw(value) => StmtKind::Throw(self.expr(value)),
            StmtKind::Assert { condition, message } => {
                StmtKind::Assert { condition: self.expr(condition), message: message.map(|it| self.expr(it)) }
            }
            StmtKind::Synchronized { lock, body } => {
                StmtKind::Synchronized { lock: self.expr(lock), body: self.block(body) }
            }
            StmtKind::Empty
            | StmtKind::Error
            | StmtKind::Break(_)
            | StmtKind::Continue(_)
            | StmtKind::Godiva(_)
            | StmtKind::Mocca(_) => statement.kind,
        };
        Stmt { kind, span: statement.span }
    }

    /// Lowers the head of a loop, or of a comprehension's `if`, and gives it the body that `body` makes.
    pub(super) fn control(&mut self, head: &Stmt<'a>, body: impl FnOnce(&mut Self) -> &'a Stmt<'a>) -> StmtKind<'a> {
        match head.kind {
            StmtKind::For(it) => StmtKind::For(self.arena.alloc(For {
                init: self.each(it.init, Self::java_statement),
                condition: it.condition.map(|condition| self.expr(condition)),
                update: self.exprs(it.update),
                body: body(self),
            })),
            StmtKind::ForEach(it) => StmtKind::ForEach(self.arena.alloc(ForEach {
                iterable: self.expr(it.iterable),
                variable: self.parameter(&it.variable),
                body: body(self),
            })),
            StmtKind::While { condition, .. } => StmtKind::While { condition: self.expr(condition), body: body(self) },
            StmtKind::If { condition, .. } => {
                StmtKind::If { condition: self.expr(condition), then: body(self), otherwise: None }
            }
            _ => unreachable!("only loops and `if` have a head"),
        }
    }

    pub(super) fn parameter(&mut self, parameter: &Parameter<'a>) -> Parameter<'a> {
        let name = self.declare(parameter.name);
        self.scopes.set_type(parameter.name.text, parameter.ty);
        Parameter { name, ..*parameter }
    }

    fn local_variables(&mut self, variables: &Variables<'a>) -> &'a Variables<'a> {
        let declarators = self.each(variables.declarators, |this, written| {
            let Declarator { ty, name, initializer } = *written;
            // A variable that hides another may start from that one's value.
            let lowered = if this.needs_renaming(name) {
                Declarator { ty, initializer: initializer.map(|it| this.expr(it)), name: this.declare(name) }
            } else {
                Declarator { ty, name: this.declare(name), initializer: initializer.map(|it| this.expr(it)) }
            };
            this.scopes.set_declared_type(written);
            lowered
        });
        self.alloc(Variables { declarators, ..*variables })
    }

    pub(super) fn switch(&mut self, switch: &Switch<'a>) -> &'a Switch<'a> {
        let selector = self.expr(switch.selector);
        let cases = self.scoped(|this| {
            this.each(switch.cases, |this, case| {
                for label in case.labels {
                    this.refuse_comprehension_in_constant(label);
                }
                Case { body: this.statements(case.body), ..*case }
            })
        });
        self.alloc(Switch { selector, cases, ..*switch })
    }

    fn try_statement(&mut self, statement: &Try<'a>) -> &'a Try<'a> {
        let (resources, body) = self.scoped(|this| {
            let resources = this.each(statement.resources, |this, resource| match *resource {
                Resource::Declared(variables) => Resource::Declared(this.local_variables(variables)),
                Resource::Existing(expr) => Resource::Existing(this.expr(expr)),
            });
            (resources, this.block(statement.body))
        });
        let catches = self.each(statement.catches, |this, catch| {
            this.scoped(|this| Catch { name: this.declare(catch.name), body: this.block(catch.body), ..*catch })
        });
        let finally = statement.finally.map(|block| self.block(block));
        self.alloc(Try { resources, body, catches, finally })
    }
}
