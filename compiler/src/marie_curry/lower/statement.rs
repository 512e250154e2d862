//! One function's statements.

use rustc_hash::FxHashMap;

use super::Lowering;
use super::calls::Recursion;
use super::variables::Binding;
use crate::ir::typed::{Builder, Catch, Expr, Func, Locals, Type};
use crate::marie_curry::ast::Exception;
use crate::marie_curry::checked::{self, Block, Statement, VarId};

/// A function being lowered.
pub struct Body<'f, 'l, 'a> {
    pub(super) lowering: &'f mut Lowering<'l, 'a>,
    pub(super) b: Builder<'a>,
    pub(super) locals: Locals,
    /// Every variable in reach that has storage and is not a global.
    pub(super) bindings: FxHashMap<VarId, Binding<'a>>,
    /// Present in a direct function, which can call itself by jumping.
    pub(super) recursion: Option<Recursion>,
    /// How many `try` blocks are open. No call within one is a tail call.
    pub(super) tries: usize,
}

impl<'f, 'l, 'a> Body<'f, 'l, 'a> {
    pub(super) fn new(lowering: &'f mut Lowering<'l, 'a>, params: &[Type]) -> Self {
        let b = lowering.b;
        Self { lowering, b, locals: Locals::new(params), bindings: FxHashMap::default(), recursion: None, tries: 0 }
    }

    pub(super) fn define(self, func: Func, code: Expr<'a>) {
        self.lowering.program.define(func, self.locals, code);
    }

    pub(super) fn block(&mut self, block: Block<'a>) -> Expr<'a> {
        let code: Vec<_> = block.iter().filter_map(|&statement| self.statement(statement)).collect();
        self.b.statements(&code)
    }

    fn statement(&mut self, statement: Statement<'a>) -> Option<Expr<'a>> {
        Some(match statement {
            Statement::Declare(variable) => self.declare(variable)?,
            Statement::Assign(variable, value) => self.assign(variable, value)?,
            Statement::Discard(value) => self.expr(value),
            Statement::Print(value) => self.print(value),
            Statement::Streams(count) => {
                let count = self.expr(count);
                self.lowering.native("stream.open", &[count], Type::Void)
            }
            Statement::Return(value) => self.return_value(value),
            Statement::Throw(exception, span) => self.lowering.throw(self.b.at(span), exception),
            Statement::Block(block) => self.block(block),
            Statement::If(condition, then, otherwise) => {
                self.b.if_else(Type::Void, self.expr(condition), self.block(then), self.block(otherwise))
            }
            Statement::While(condition, body) => self.while_loop(condition, body),
            Statement::Try(body, handlers) => self.try_catch(body, handlers),
        })
    }

    fn while_loop(&mut self, condition: &checked::Expr<'a>, body: Block<'a>) -> Expr<'a> {
        let b = self.b;
        let body = self.block(body);
        if self.lowering.plan.constant(condition) == Some(1) {
            let top = self.locals.label();
            return b.statements(&[b.label(top), body, b.goto(top)]);
        }
        let condition = self.expr(condition);
        b.while_loop(&mut self.locals, condition, body)
    }

    fn try_catch(&mut self, body: Block<'a>, handlers: &[(Exception, Block<'a>)]) -> Expr<'a> {
        self.tries += 1;
        let body = self.block(body);
        self.tries -= 1;
        let mut catches = Vec::new();
        for &(exception, handler) in handlers {
            let class = self.lowering.exceptions.class(exception);
            let exception = self.locals.local(Type::Ref(class));
            catches.push(Catch { classes: self.b.arena.alloc([class]), exception, body: self.block(handler) });
        }
        self.b.try_catch(Type::Void, body, &catches)
    }
}
