//! The type checker. On its one walk it also resolves names and records how each variable is used.

mod expr;
mod scope;

use rustc_hash::FxHashSet;

use self::scope::{Depth, Scope};
use super::ast::{self, Name, StatementKind};
use super::checked::{Block, Checked, Expr, ExprKind, Lambda, LambdaId, Setting, Statement, StreamUses, Values, VarId};
use super::types::{Shape, Ty, Types};
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// Wording an error may search every name, so there is a bound on how many are worded.
const MAX_ERRORS: usize = 100;

struct Checker<'u, 'a> {
    unit: &'u Unit<'a>,
    types: Types,
    scope: Scope<'a>,
    lambdas: Vec<Lambda<'a>>,
    /// The enclosing lambdas, innermost last, with the types of their results.
    enclosing: Vec<(LambdaId, Ty)>,
    streams: StreamUses<'a>,
    is_reachable: bool,
    /// The variables below this number may not be assigned: in a REPL, the prelude's.
    fixed: usize,
    errors: usize,
    /// The names that text which did not parse may have declared.
    doubtful_names: FxHashSet<&'a str>,
    /// So any name may be missing.
    has_failed_import: bool,
}

/// Whether a statement's value is the result of the function around it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Inner,
    Last,
}

/// There are several `inputs` only in a REPL.
pub fn check<'a>(
    unit: &Unit<'a>,
    types: Types,
    prelude: &[ast::Statement<'a>],
    inputs: &[Vec<ast::Statement<'a>>],
    setting: Setting,
) -> Result<Checked<'a>, Reported> {
    let mut checker = Checker {
        unit,
        types,
        scope: Scope::default(),
        lambdas: Vec::new(),
        enclosing: Vec::new(),
        streams: StreamUses::default(),
        is_reachable: true,
        fixed: 0,
        errors: 0,
        doubtful_names: FxHashSet::default(),
        has_failed_import: false,
    };
    let mut main = Vec::new();
    let mut earlier = Vec::new();
    let mut last = Vec::new();
    checker.statements(prelude, Position::Inner, &mut main);
    let start = checker.scope.open_block();
    if setting == Setting::Interactive {
        checker.fixed = checker.scope.variables.len();
    }
    for input in inputs {
        earlier.append(&mut last);
        let block = checker.scope.open_block();
        let branch = checker.scope.start_branch();
        checker.is_reachable = true;
        for statement in input {
            match statement.kind {
                StatementKind::Import(_) => checker.has_failed_import = true,
                _ => checker.statement(statement, Position::Inner, &mut last),
            }
        }
        checker.scope.expose(block, setting);
        // An input may have stopped half way.
        checker.scope.end_branch(branch);
    }
    unit.check()?;
    if setting.goal() == Goal::Evaluate
        && let Some(last) = last.last_mut()
        && let Statement::Discard(value) = *last
        && checker.types.shape(value.ty) != Shape::Void
    {
        *last = Statement::Print(value);
    }
    main.append(&mut last);
    let [main, earlier] = [main, earlier].map(|block| &*unit.arena.alloc_slice_copy(&block));
    let top_level = checker.scope.visible_since(start);
    let Checker { types, scope, lambdas, streams, .. } = checker;
    Ok(Checked { setting, types, variables: scope.variables, lambdas, main, earlier, streams, top_level })
}

impl<'a> Checker<'_, 'a> {
    fn error(&mut self, word: impl FnOnce(&Self) -> Diagnostic) {
        self.errors += 1;
        if self.errors <= MAX_ERRORS {
            self.unit.report(word(self));
        }
    }

    fn node(&self, kind: ExprKind<'a>, ty: Ty, span: Span) -> &'a Expr<'a> {
        self.unit.arena.alloc(Expr { kind, ty, span })
    }

    fn statements(&mut self, statements: &[ast::Statement<'a>], position: Position, out: &mut Vec<Statement<'a>>) {
        for (index, statement) in statements.iter().enumerate() {
            self.statement(statement, if index + 1 == statements.len() { position } else { Position::Inner }, out);
        }
    }

    fn block(&mut self, block: ast::Block<'a>, position: Position) -> Block<'a> {
        let start = self.scope.open_block();
        let mut out = Vec::with_capacity(block.statements.len() + 1);
        self.statements(block.statements, position, &mut out);
        if block.statements.is_empty() {
            self.give_void(position, block.end, "this block is empty", &mut out);
        }
        self.scope.close_block(start);
        self.unit.arena.alloc_slice_copy(&out)
    }

    /// Checks blocks of which exactly one runs to its end, and keeps what all that can end have in common.
    fn alternatives(&mut self, blocks: &[ast::Block<'a>], position: Position) -> Vec<Block<'a>> {
        let was_reachable = self.is_reachable;
        let mut common: Option<FxHashSet<VarId>> = None;
        let mut checked = Vec::with_capacity(blocks.len());
        for &block in blocks {
            self.is_reachable = was_reachable;
            let start = self.scope.start_branch();
            checked.push(self.block(block, position));
            let assigned = self.scope.end_branch(start);
            if self.is_reachable {
                common = Some(common.map_or_else(|| assigned.clone(), |common| &common & &assigned));
            }
        }
        self.is_reachable = common.is_some();
        common.into_iter().flatten().for_each(|variable| self.scope.mark_assigned(variable));
        checked
    }

    /// Checks a block that may not run at all.
    fn optional(&mut self, block: ast::Block<'a>) -> Block<'a> {
        let was_reachable = self.is_reachable;
        let start = self.scope.start_branch();
        let checked = self.block(block, Position::Inner);
        self.scope.end_branch(start);
        self.is_reachable = was_reachable;
        checked
    }

    fn statement(&mut self, statement: &ast::Statement<'a>, position: Position, out: &mut Vec<Statement<'a>>) {
        let mut without_value = (statement.span, "this gives `void`");
        match statement.kind {
            StatementKind::Declare(ty, name, value) => {
                let variable = self.scope.declare(name, ty, Values::None);
                out.push(Statement::Declare(variable));
                out.extend(value.map(|value| self.assign(variable, value)));
            }
            StatementKind::Assign(name, value) => match self.resolve(name) {
                Some(variable) if variable.0 < self.fixed => self.error(|_| {
                    Diagnostic::error(name.span, format!("the prelude's `{}` cannot be assigned here", name.text))
                        .help("declare a variable of your own with that name")
                }),
                Some(variable) => out.push(self.assign(variable, value)),
                None => drop(self.expr(value)),
            },
            StatementKind::Expr(value) if position == Position::Last && self.is_reachable => {
                out.push(self.return_value(value, "the last statement's value is the function's result"));
            }
            StatementKind::Expr(value) => out.push(Statement::Discard(self.expr(value))),
            StatementKind::Print(value) => out.push(Statement::Print(self.expr(value))),
            StatementKind::Streams(count) => {
                self.streams.openings += if self.scope.depth == Depth::default() { 1 } else { 2 };
                out.push(Statement::Streams(self.expect(count, Ty::INT, || "the number of streams".to_owned())));
            }
            StatementKind::Return(_) if self.enclosing.is_empty() => {
                self.error(|_| Diagnostic::error(statement.span, "`return` outside a function"));
            }
            StatementKind::Return(value) => out.push(self.return_value(value, "")),
            StatementKind::Throw(exception) => {
                self.is_reachable = false;
                out.push(Statement::Throw(exception, statement.span));
            }
            StatementKind::Block(block) => out.push(Statement::Block(self.block(block, position))),
            StatementKind::If(condition, then, Some(otherwise)) => {
                let condition = self.condition(condition, "if");
                let blocks = self.alternatives(&[then, otherwise], position);
                out.push(Statement::If(condition, blocks[0], blocks[1]));
            }
            StatementKind::If(condition, then, None) => {
                out.push(Statement::If(self.condition(condition, "if"), self.optional(then), &[]));
                without_value = (condition.span, "an `if` without an `else` gives `void`");
            }
            StatementKind::While(condition, body) => {
                self.scope.depth.loops += 1;
                out.push(Statement::While(self.condition(condition, "while"), self.optional(body)));
                self.scope.depth.loops -= 1;
                self.is_reachable &= !matches!(condition.kind, ast::ExprKind::Scalar(Ty::BOOL, 1));
                without_value = (condition.span, "once this is false, the loop gives `void`");
            }
            StatementKind::Try(body, handlers) => {
                let blocks: Vec<_> = std::iter::once(body).chain(handlers.iter().map(|handler| handler.1)).collect();
                let blocks = self.alternatives(&blocks, position);
                let handlers = handlers.iter().zip(&blocks[1..]).map(|(handler, &block)| (handler.0, block));
                out.push(Statement::Try(blocks[0], self.unit.arena.alloc_slice_fill_iter(handlers)));
            }
            StatementKind::Import(_) => {
                self.has_failed_import = true;
                let error = Diagnostic::error(statement.span, "an import belongs at top level");
                self.error(|_| error.help("move it out of the braces"));
            }
            StatementKind::Malformed(names) => {
                self.doubtful_names.extend(names);
                // It may have been a `return`.
                self.is_reachable = false;
            }
        }
        self.give_void(position, without_value.0, without_value.1, out);
    }

    /// Ends the function with `void`, if its end is here and can be reached.
    fn give_void(&mut self, position: Position, span: Span, reason: &str, out: &mut Vec<Statement<'a>>) {
        let Some(&(_, result)) = self.enclosing.last() else { return };
        if position != Position::Last || !self.is_reachable {
            return;
        }
        if !self.types.unify(result, Ty::VOID) {
            self.error(|checker| {
                let wanted = checker.types.text(result);
                let help = if wanted == "()" { "end it with `return ();`" } else { "end it with a `return`" };
                let message = format!("this function can end without a value of type `{wanted}`");
                Diagnostic::error(span, message).label(reason).help(help)
            });
        }
        self.is_reachable = false;
        out.push(Statement::Return(self.node(ExprKind::Scalar(0), Ty::VOID, span)));
    }

    fn return_value(&mut self, value: &ast::Expr<'a>, note: &str) -> Statement<'a> {
        let result = self.enclosing.last().map_or(Ty::ERROR, |&(_, result)| result);
        let value = self.expr_for(value, result);
        if !self.types.unify(result, value.ty) {
            self.error(|checker| {
                let error = checker.mismatch(value, result, "the function's result");
                if note.is_empty() { error } else { error.note(note) }
            });
        }
        self.is_reachable = false;
        Statement::Return(value)
    }

    fn condition(&mut self, condition: &ast::Expr<'a>, keyword: &str) -> &'a Expr<'a> {
        self.expect(condition, Ty::BOOL, || format!("the condition of `{keyword}`"))
    }

    /// Finds a variable, and notes that the functions between here and its declaration capture it.
    fn resolve(&mut self, name: Name<'a>) -> Option<VarId> {
        let Some(id) = self.scope.find(name.text) else {
            if !self.has_failed_import && !self.doubtful_names.contains(name.text) {
                self.error(|checker| checker.scope.undeclared(name));
            }
            return None;
        };
        let capturing = &self.enclosing[self.scope.declared_at(id).functions..];
        let variable = &mut self.scope.variables[id.0];
        variable.is_captured |= !capturing.is_empty();
        for (lambda, _) in capturing.iter().rev() {
            if variable.is_unique || !self.lambdas[lambda.0].free.insert(id) {
                break;
            }
        }
        Some(id)
    }

    fn assign(&mut self, id: VarId, value: &ast::Expr<'a>) -> Statement<'a> {
        let before = self.scope.variables[id.0];
        let is_lambda = matches!(value.kind, ast::ExprKind::Lambda(..));
        if is_lambda {
            // Nothing can call it before it is stored.
            self.scope.mark_assigned(id);
        }
        let value = self.expr_for(value, before.ty);
        if !self.types.unify(before.ty, value.ty) {
            self.error(|checker| {
                let error = checker.mismatch(value, before.ty, &format!("the value for `{}`", before.name.text));
                error.also(before.name.span, "declared here")
            });
        }
        if let ExprKind::Lambda(lambda) = value.kind {
            self.lambdas[lambda.0].name = before.name.text;
        }
        self.scope.mark_assigned(id);

        let may_repeat = self.scope.declared_at(id) != self.scope.depth;
        let variable = &mut self.scope.variables[id.0];
        let is_only = matches!(variable.values, Values::None) && !may_repeat;
        // A function that is its variable's only value reaches itself without the variable.
        let was_captured = if is_only && is_lambda { before.is_captured } else { variable.is_captured };
        variable.changes_after_capture |= was_captured || may_repeat;
        variable.values = if is_only { Values::One(value) } else { Values::Many };
        Statement::Assign(id, value)
    }
}
