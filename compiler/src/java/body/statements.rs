//! The walk over statements: blocks, declarations, branches and jumps.

use super::{Argument, FrameKind, Results, Target, TargetKind, Wanted};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, Flags, Name, StmtKind, TypeKind};
use crate::ir::typed::{Expr, Type};
use crate::java::Checker;
use crate::java::model::Ty;
use crate::source::Span;

fn is_loop(statement: &tree::Stmt<'_>) -> bool {
    match statement.kind {
        StmtKind::Labeled { body, .. } => is_loop(body),
        StmtKind::While { .. } | StmtKind::DoWhile { .. } | StmtKind::For(_) | StmtKind::ForEach(_) => true,
        _ => false,
    }
}

impl<'a> Checker<'a, '_> {
    /// Every statement is checked through here.
    pub(crate) fn statement(&mut self, statement: &'a tree::Stmt<'a>) -> Expr<'a> {
        if !self.code.frame.is_alive && statement.kind != StmtKind::Empty {
            self.world.error(statement.span, "this statement can never be reached");
            self.code.frame.is_alive = true;
        }
        if self.in_godiva() { self.godiva_statement(statement) } else { self.java_statement(statement) }
    }

    /// The meaning that a statement has in Java.
    pub(crate) fn java_statement(&mut self, statement: &'a tree::Stmt<'a>) -> Expr<'a> {
        let (b, span) = (self.at(statement.span), statement.span);
        match statement.kind {
            StmtKind::Empty | StmtKind::Error => b.nothing(),
            StmtKind::Block(block) => self.block(block),
            StmtKind::Variables(variables) => self.local_variables(variables),
            StmtKind::Class(class) => {
                self.local_class(class);
                b.nothing()
            }
            StmtKind::Expr(expr) => self.effect(expr),
            StmtKind::If { condition, then, otherwise } => self.if_statement(condition, then, otherwise, span),
            StmtKind::While { condition, body } => self.for_loop(&[], Some(condition), &[], body, span),
            StmtKind::For(head) => self.for_loop(head.init, head.condition, head.update, head.body, span),
            StmtKind::DoWhile { body, condition } => self.do_loop(body, condition, span),
            StmtKind::ForEach(each) => self.scoped(|checker| checker.for_each(each, span)),
            StmtKind::Switch(switch) => self.switch_statement(switch, span),
            StmtKind::Try(attempt) => self.try_statement(attempt, span),
            StmtKind::Labeled { label, body } => self.labeled(label, body),
            StmtKind::Break(label) => self.break_statement(label, span),
            StmtKind::Continue(label) => self.continue_statement(label, span),
            StmtKind::Return(value) => self.return_statement(value, span),
            StmtKind::Yield(value) => self.yield_statement(value, span),
            StmtKind::Throw(exception) => self.throw_statement(exception, span),
            StmtKind::Assert { condition, message } => {
                self.in_mode(self.mode.at_most_checked(), |checker| {
                    checker.condition(condition);
                    message.map(|message| checker.value(message))
                });
                b.nothing()
            }
            StmtKind::Synchronized { lock, body } => {
                let object = self.value(lock);
                if !object.ty.is_reference() {
                    self.world.error(lock.span, format!("only an object can be a lock, and this is `{}`", object.ty));
                }
                b.statements(&[b.check_null(object.expr), self.block(body)])
            }
            StmtKind::ConstructorCall(_) => {
                self.refuse(span, "`this(…)` or `super(…)` must be the first statement of a constructor").expr
            }
            StmtKind::Godiva(_) | StmtKind::Mocca(_) => self.refuse(span, "this statement is not Java").expr,
        }
    }

    pub(crate) fn block(&mut self, block: tree::Block<'a>) -> Expr<'a> {
        self.scoped(|checker| checker.statements(block.statements, block.span))
    }

    /// What they declare stays in scope.
    pub(crate) fn statements(&mut self, statements: &'a [tree::Stmt<'a>], span: Span) -> Expr<'a> {
        let code: Vec<_> = statements.iter().map(|statement| self.statement(statement)).collect();
        self.at(span).statements(&code)
    }

    /// The body of a method or lambda, whose end may be reached only if it has no result.
    pub(crate) fn function_block(&mut self, block: tree::Block<'a>) -> Expr<'a> {
        let code = self.block(block);
        let frame = &self.code.frame;
        if let Wanted::Type(ty) = frame.results.wanted
            && frame.is_alive
            && !matches!(ty, Ty::Void | Ty::Error)
            && !self.ends_by_failing()
        {
            let end = Span { start: block.span.end.saturating_sub(1), ..block.span };
            let error = Diagnostic::error(end, "missing `return` statement");
            self.world.report(error.label(format!("this can be reached without returning a value of type `{ty}`")));
        }
        code
    }

    pub(crate) fn local_variables(&mut self, variables: &'a tree::Variables<'a>) -> Expr<'a> {
        let flags = variables.modifiers.flags;
        if let Some(keyword) = flags.without(Flags::FINAL).keywords().next() {
            self.world.error(variables.span, format!("a local variable cannot be `{keyword}`"));
        }
        let code: Vec<_> =
            variables.declarators.iter().map(|declarator| self.local_variable(declarator, flags)).collect();
        self.at(variables.span).statements(&code)
    }

    fn local_variable(&mut self, declarator: &'a tree::Declarator<'a>, flags: Flags) -> Expr<'a> {
        let (b, name) = (self.at(declarator.name.span), declarator.name);
        let (variable, value) = match (declarator.ty.kind, declarator.initializer) {
            (TypeKind::Inferred, initializer) => {
                let mut value = initializer.map(|initializer| self.value(initializer));
                value = value.filter(|value| !matches!(value.ty, Ty::Null | Ty::Void));
                let value = value.unwrap_or_else(|| {
                    self.refuse(name.span, format!("`var {}` needs a value whose type it can take", name.text))
                });
                (self.declare_local(name, self.world.without_captures(value.ty), flags), self.or_default(value))
            }
            (_, initializer) => {
                let ty = self.world.declared_type(declarator, self.code.scope);
                let variable = self.declare_local(name, ty, flags);
                let Some(initializer) = initializer else {
                    self.code.variables[variable.0].is_blank = true;
                    return self.declare_blank(variable);
                };
                let value = self.initial_value(declarator, initializer, ty);
                if self.code.variables[variable.0].is_read {
                    // Its own initialiser reads it, when it has no value yet.
                    return b.statements(&[self.declare_blank(variable), b.set(self.local_of(variable), value.expr)]);
                }
                (variable, value)
            }
        };
        if flags.has(Flags::FINAL) && value.is_constant {
            self.code.variables[variable.0].constant = Some(value);
        }
        b.set(self.local_of(variable), value.expr)
    }

    fn if_statement(
        &mut self,
        condition: &'a tree::Expr<'a>,
        then: &'a tree::Stmt<'a>,
        otherwise: Option<&'a tree::Stmt<'a>>,
        span: Span,
    ) -> Expr<'a> {
        let (b, test) = (self.at(span), self.condition(condition));
        let mut branch = |statement: Option<&'a tree::Stmt<'a>>, when| {
            self.code.frame.is_alive = true;
            let code = statement.map(|statement| self.knowing(condition, when, |checker| checker.statement(statement)));
            (code.unwrap_or_else(|| b.nothing()), self.code.frame.is_alive)
        };
        let ((then, then_ends), (otherwise, otherwise_ends)) = (branch(Some(then), true), branch(otherwise, false));
        self.code.frame.is_alive = then_ends || otherwise_ends;
        if then_ends != otherwise_ends {
            self.introduce_patterns(condition, then_ends);
        }
        b.if_else(Type::Void, test.expr, then, otherwise)
    }

    /// Runs `check` inside a statement that can be jumped out of. The caller places the target's labels.
    pub(crate) fn within_target<T>(
        &mut self,
        kind: TargetKind<'a>,
        check: impl FnOnce(&mut Self) -> T,
    ) -> (T, Target<'a>) {
        let exit = self.label();
        self.code.frame.targets.push(Target { kind, exit, is_exited: false });
        let result = check(self);
        (result, self.code.frame.targets.pop().expect("a target was pushed above"))
    }

    fn labeled(&mut self, label: Name<'a>, body: &'a tree::Stmt<'a>) -> Expr<'a> {
        if self.find_label(label.text).is_some() {
            self.world.error(label.span, format!("the label `{}` is already in use", label.text));
        }
        let kind = TargetKind::Labeled { name: label.text, is_loop: is_loop(body) };
        let (code, target) = self.within_target(kind, |checker| checker.statement(body));
        self.code.frame.is_alive |= target.is_exited;
        let b = self.at(label.span);
        b.statements(&[code, b.label(target.exit)])
    }

    /// The innermost target that `wanted` accepts. No jump leaves a `switch` expression.
    fn find_target(&self, wanted: impl Fn(&TargetKind<'a>) -> bool) -> Option<usize> {
        let targets = self.code.frame.targets.iter().enumerate().rev();
        let mut inside = targets.take_while(|(_, target)| !matches!(target.kind, TargetKind::SwitchExpression { .. }));
        inside.find(|(_, target)| wanted(&target.kind)).map(|(index, _)| index)
    }

    fn find_label(&self, label: &str) -> Option<usize> {
        self.find_target(|kind| matches!(kind, TargetKind::Labeled { name, .. } if *name == label))
    }

    fn break_statement(&mut self, label: Option<Name<'a>>, span: Span) -> Expr<'a> {
        self.code.frame.is_alive = false;
        let found = match label {
            Some(label) => self.find_label(label.text),
            None => self.find_target(|kind| matches!(kind, TargetKind::Loop { .. } | TargetKind::Switch)),
        };
        let Some(index) = found else {
            return match label {
                Some(label) => {
                    self.refuse(label.span, format!("no statement around this has the label `{}`", label.text)).expr
                }
                None => self.refuse(span, "`break` must be inside a loop or a `switch` statement").expr,
            };
        };
        self.code.frame.targets[index].is_exited = true;
        self.at(span).goto(self.code.frame.targets[index].exit)
    }

    fn continue_statement(&mut self, label: Option<Name<'a>>, span: Span) -> Expr<'a> {
        let b = self.at(span);
        self.code.frame.is_alive = false;
        let start = match label {
            Some(label) => self
                .find_target(|kind| matches!(kind, TargetKind::Labeled { name, is_loop: true } if *name == label.text)),
            None => self.find_target(|kind| matches!(kind, TargetKind::Loop { .. })),
        };
        for target in start.map_or(&mut [][..], |start| &mut self.code.frame.targets[start..]) {
            if let TargetKind::Loop { next, is_continued } = &mut target.kind {
                *is_continued = true;
                return b.goto(*next);
            }
        }
        match label {
            Some(label) => self.refuse(label.span, format!("no loop around this has the label `{}`", label.text)).expr,
            None => self.refuse(span, "`continue` must be inside a loop").expr,
        }
    }

    pub(crate) fn return_statement(&mut self, value: Option<&'a tree::Expr<'a>>, span: Span) -> Expr<'a> {
        let frame = &self.code.frame;
        let is_in_switch =
            frame.targets.iter().any(|target| matches!(target.kind, TargetKind::SwitchExpression { .. }));
        let code = match (value, frame.results.wanted) {
            _ if frame.kind == FrameKind::Initializer => self.refuse(span, "an initialiser cannot `return`").expr,
            _ if is_in_switch => self.refuse(span, "`return` cannot leave a `switch` expression").expr,
            (Some(value), Wanted::Type(Ty::Void)) => {
                self.refuse(value.span, "no value can be returned here: the result type is `void`").expr
            }
            (Some(value), _) => {
                let operand = self.operand(value);
                self.return_operand(Argument { operand, span: value.span })
            }
            (None, Wanted::Type(ty)) if !matches!(ty, Ty::Void | Ty::Error) => {
                self.refuse(span, format!("`return` needs a value of type `{ty}` here")).expr
            }
            (None, _) => self.at(span).ret(None),
        };
        self.code.frame.is_alive = false;
        code
    }

    pub(crate) fn return_operand(&mut self, result: Argument<'a>) -> Expr<'a> {
        let wanted = self.code.frame.results.wanted;
        let mut results = std::mem::replace(&mut self.code.frame.results, Results::new(wanted));
        let value = self.deliver(result, &mut results);
        self.code.frame.results = results;
        self.or_fail(self.at(result.span).ret(Some(value.expr)))
    }
}
