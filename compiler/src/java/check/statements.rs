//! The walk over statements: blocks, declarations, branches and jumps.

use super::{Argument, Checker, FrameKind, Results, TargetKind, Value, Wanted, jump, statement};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Declaration, Stmt, StmtKind, VariableKind, sequence_completes};
use crate::ir::symbols::{Flags, Name, Ty};
use crate::ir::tree::{self, StmtKind as Written, TypeKind};
use crate::source::Span;

fn is_loop(statement: &tree::Stmt<'_>) -> bool {
    match statement.kind {
        Written::Labeled { body, .. } => is_loop(body),
        Written::While { .. } | Written::DoWhile { .. } | Written::For(_) | Written::ForEach(_) => true,
        _ => false,
    }
}

impl<'a> Checker<'a, '_> {
    /// Every statement is checked through here.
    pub fn statement(&mut self, written: &'a tree::Stmt<'a>) -> Stmt<'a> {
        self.language().statement(self, written)
    }

    /// The meaning that a statement has in Java.
    pub fn java_statement(&mut self, written: &'a tree::Stmt<'a>) -> Stmt<'a> {
        let span = written.span;
        match written.kind {
            Written::Empty => statement(StmtKind::Empty, span),
            Written::Block(block) => self.block(block),
            Written::Variables(variables) => Stmt { span, ..self.local_variables(variables, Flags::NONE) },
            Written::Class(class) => statement(StmtKind::Class(self.local_class(class)), span),
            Written::Expr(expr) => statement(StmtKind::Expr(self.effect(expr)), span),
            Written::If { condition, then, otherwise } => self.if_statement(condition, then, otherwise, span),
            Written::While { condition, body } => self.while_loop(condition, body, span),
            Written::For(head) => self.for_loop(head, span),
            Written::DoWhile { body, condition } => self.do_loop(body, condition, span),
            Written::ForEach(each) => self.scoped(|checker| checker.for_each(each, span)),
            Written::Switch(switch) => self.switch_statement(switch, span),
            Written::Try(attempt) => self.try_statement(attempt, span),
            Written::Labeled { label, body } => self.labeled(label, body, span),
            Written::Break(label) => self.break_statement(label, span),
            Written::Continue(label) => self.continue_statement(label, span),
            Written::Return(value) => self.return_statement(value, span),
            Written::Yield(value) => self.yield_statement(value, span),
            Written::Throw(exception) => {
                let value = self.value(exception);
                // An exception keeps its own type, to which an erased result is then cast.
                let throwable = self.types.throwable();
                let is_exception = value.ty != Ty::Null && self.types.is_subtype(value.ty, throwable);
                let ty = if is_exception { value.ty } else { throwable };
                jump(StmtKind::Throw(self.assign_convert(value, ty, exception.span)), span)
            }
            Written::Assert { condition, message } => {
                let condition = self.condition(condition);
                statement(StmtKind::Assert { condition, message: message.map(|message| self.value(message)) }, span)
            }
            Written::Synchronized { lock, body } => self.synchronized(lock, body, span),
            Written::ConstructorCall(_) => {
                let message = "`this(…)` or `super(…)` must be the first statement of a constructor";
                statement(StmtKind::Expr(self.refuse(span, message)), span)
            }
            Written::Error => {
                self.code.syntax_errors += 1;
                statement(StmtKind::Error, span)
            }
            _ => self.refuse_statement(Diagnostic::error(span, "this statement is not Java")),
        }
    }

    pub fn block(&mut self, block: tree::Block<'a>) -> Stmt<'a> {
        let statements = self.scoped(|checker| checker.statements(block.statements));
        let completes = sequence_completes(statements);
        Stmt { kind: StmtKind::Block(statements), span: block.span, completes }
    }

    /// What they declare stays in scope.
    pub(super) fn statements(&mut self, statements: &'a [tree::Stmt<'a>]) -> &'a [Stmt<'a>] {
        let arena = self.types.arena;
        arena.alloc_slice_fill_with(statements.len(), |index| self.statement(&statements[index]))
    }

    /// `implied` are the modifiers that the variables have without their being written.
    pub(super) fn local_variables(&mut self, variables: &'a tree::Variables<'a>, implied: Flags) -> Stmt<'a> {
        let flags = variables.modifiers.flags;
        if let Some(keyword) = flags.without(Flags::FINAL).keywords().next() {
            self.log.error(variables.span, format!("a local variable cannot be `{keyword}`"));
        }
        let mut declarations = Vec::new();
        for declarator in variables.declarators {
            self.local_variable(declarator, flags | implied, &mut declarations);
        }
        statement(StmtKind::Declare(self.types.arena.alloc_slice_copy(&declarations)), variables.span)
    }

    fn local_variable(&mut self, declarator: &'a tree::Declarator<'a>, flags: Flags, into: &mut Vec<Declaration<'a>>) {
        let name = declarator.name;
        let (variable, value) = match (declarator.ty.kind, declarator.initializer) {
            (TypeKind::Inferred, initializer) => {
                let value = match initializer {
                    Some(initializer) => self.language().initial_value(self, declarator, initializer, None),
                    None => self.refuse_untyped(name),
                };
                (self.declare_local(name, self.types.without_captures(value.ty), flags), value)
            }
            (_, None) => {
                let ty = self.names.declared_type(declarator, self.code.scope);
                let variable = self.new_variable(name, ty, flags, VariableKind::Blank);
                self.bring_into_scope(variable);
                return into.push(Declaration { variable, value: self.blank_value(ty, name.span) });
            }
            (_, Some(initializer)) => {
                let ty = self.names.declared_type(declarator, self.code.scope);
                let variable = self.declare_local(name, ty, flags);
                (variable, self.language().initial_value(self, declarator, initializer, Some(ty)))
            }
        };
        if variable.is_used.get() {
            into.push(Declaration { variable, value: self.blank_value(variable.ty, name.span) });
        } else if variable.is_final {
            variable.constant.set(value.constant);
        }
        into.push(Declaration { variable, value: Some(value) });
    }

    /// What a local holds before it is assigned, in a dialect that lets it be read then.
    fn blank_value(&mut self, ty: Ty<'a>, span: Span) -> Option<Value<'a>> {
        if self.code.rules.needs_definite_assignment {
            return None;
        }
        Some(self.language().default_value(self, ty, span).unwrap_or_else(|| self.zero(ty, span)))
    }

    pub fn java_initial_value(
        &mut self,
        declarator: &'a tree::Declarator<'a>,
        initializer: &'a tree::Expr<'a>,
        ty: Option<Ty<'a>>,
    ) -> Value<'a> {
        match ty {
            Some(ty) => self.value_as(initializer, ty),
            None => match self.value(initializer) {
                value if matches!(value.ty, Ty::Null | Ty::Void) => self.refuse_untyped(declarator.name),
                value => value,
            },
        }
    }

    fn refuse_untyped(&self, name: Name<'a>) -> Value<'a> {
        self.refuse(name.span, format!("`var {}` needs a value whose type it can take", name.text))
    }

    fn if_statement(
        &mut self,
        condition: &'a tree::Expr<'a>,
        then: &'a tree::Stmt<'a>,
        otherwise: Option<&'a tree::Stmt<'a>>,
        span: Span,
    ) -> Stmt<'a> {
        let arena = self.types.arena;
        let condition = self.condition(condition);
        let mut branch =
            |written, when| &*arena.alloc(self.knowing(condition, when, |checker| checker.statement(written)));
        let then = branch(then, true);
        let otherwise = otherwise.map(|otherwise| branch(otherwise, false));
        let otherwise_completes = otherwise.is_none_or(|otherwise| otherwise.completes);
        if then.completes != otherwise_completes {
            self.introduce_patterns(condition, then.completes);
        }
        Stmt {
            kind: StmtKind::If { condition, then, otherwise },
            span,
            completes: then.completes || otherwise_completes,
        }
    }

    fn synchronized(&mut self, written: &'a tree::Expr<'a>, body: tree::Block<'a>, span: Span) -> Stmt<'a> {
        let lock = self.value(written);
        if !lock.ty.is_reference() {
            self.log.error(written.span, format!("only an object can be a lock, and this is `{}`", lock.ty));
        }
        let body = &*self.types.arena.alloc(self.block(body));
        Stmt { kind: StmtKind::Synchronized { lock, body }, span, completes: body.completes }
    }

    fn labeled(&mut self, label: Name<'a>, body: &'a tree::Stmt<'a>, span: Span) -> Stmt<'a> {
        if self.find_label(label.text).is_some() {
            self.log.error(label.span, format!("the label `{}` is already in use", label.text));
        }
        let kind = TargetKind::Labeled { name: label.text, is_loop: is_loop(body) };
        let (body, open) = self.within_target(kind, |checker| checker.statement(body));
        let kind = StmtKind::Labeled { label, target: open.target, body: self.types.arena.alloc(body) };
        Stmt { kind, span, completes: body.completes || open.is_exited }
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

    fn break_statement(&mut self, label: Option<Name<'a>>, span: Span) -> Stmt<'a> {
        let found = match label {
            Some(label) => self.find_label(label.text),
            None => self.find_target(|kind| matches!(kind, TargetKind::Loop | TargetKind::Switch)),
        };
        if let Some(open) = found.map(|index| &mut self.code.frame.targets[index]) {
            open.is_exited = true;
            return jump(StmtKind::Break(open.target), span);
        }
        self.refuse_statement(match label {
            Some(label) => {
                Diagnostic::error(label.span, format!("no statement around this has the label `{}`", label.text))
            }
            None => Diagnostic::error(span, "`break` must be inside a loop or a `switch` statement"),
        })
    }

    fn continue_statement(&mut self, label: Option<Name<'a>>, span: Span) -> Stmt<'a> {
        let start = self.find_target(|kind| match label {
            Some(label) => matches!(kind, TargetKind::Labeled { name, is_loop: true } if *name == label.text),
            None => matches!(kind, TargetKind::Loop),
        });
        let inside = start.map_or(&mut [][..], |start| &mut self.code.frame.targets[start..]);
        if let Some(open) = inside.iter_mut().find(|open| matches!(open.kind, TargetKind::Loop)) {
            open.is_continued = true;
            return jump(StmtKind::Continue(open.target), span);
        }
        self.refuse_statement(match label {
            Some(label) => Diagnostic::error(label.span, format!("no loop around this has the label `{}`", label.text)),
            None => Diagnostic::error(span, "`continue` must be inside a loop"),
        })
    }

    pub(super) fn return_statement(&mut self, value: Option<&'a tree::Expr<'a>>, span: Span) -> Stmt<'a> {
        let frame = &self.code.frame;
        let is_in_switch =
            frame.targets.iter().any(|target| matches!(target.kind, TargetKind::SwitchExpression { .. }));
        let result = match (value, frame.results.wanted) {
            _ if frame.kind == FrameKind::Initializer => Some(self.refuse(span, "an initialiser cannot `return`")),
            _ if is_in_switch => Some(self.refuse(span, "`return` cannot leave a `switch` expression")),
            (Some(value), Wanted::Type(Ty::Void)) => {
                Some(self.refuse(value.span, "no value can be returned here: the result type is `void`"))
            }
            (Some(value), _) => {
                let operand = self.operand(value);
                Some(self.function_result(Argument { operand, span: value.span }))
            }
            (None, Wanted::Type(ty)) if !matches!(ty, Ty::Void | Ty::Error) => {
                Some(self.refuse(span, format!("`return` needs a value of type `{ty}` here")))
            }
            (None, _) => None,
        };
        jump(StmtKind::Return(result), span)
    }

    /// Takes an operand as a result of the current function.
    pub fn function_result(&mut self, result: Argument<'a>) -> Value<'a> {
        let wanted = self.code.frame.results.wanted;
        let mut results = std::mem::replace(&mut self.code.frame.results, Results::new(wanted));
        let value = self.deliver(result, &mut results);
        self.code.frame.results = results;
        value
    }
}
