//! The statements of a script.

use super::Checker;
use crate::contract::Goal;
use crate::godiva::methods::block_of;
use crate::godiva::script::shared_names;
use crate::ir::checked::Stmt;
use crate::ir::checked::godiva::{self, Prologue};
use crate::ir::symbols::{Class, Constant, Method, Ty};
use crate::ir::tree::godiva::{self as written, InfixOp};
use crate::ir::tree::{self, Declarator, ExprKind, StmtKind};
use crate::java::check::{Receiver, Value, statement};
use crate::library::{KnownClass, KnownField};
use crate::source::Span;

/// Whether the expression is there for its effect, so that its value is of no interest.
fn is_assignment(expr: &tree::Expr<'_>) -> bool {
    match expr.kind {
        ExprKind::Assign { .. } | ExprKind::Godiva(written::Expr::FieldAssign { .. }) => true,
        ExprKind::Godiva(written::Expr::Infix { op, .. }) => {
            matches!(op, InfixOp::OneLevelAssign | InfixOp::DeepAssign | InfixOp::Swap | InfixOp::Insert)
        }
        _ => false,
    }
}

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn top_level_code(&mut self, method: &'a Method<'a>) -> Stmt<'a> {
        let script = method.owner;
        let statements =
            self.java.names.method_tree(method).and_then(block_of).map_or(&[][..], |block| block.statements);
        let is_main = self.state.main_script.get() == Some(script);
        let shows_last =
            self.state.goal == Goal::Evaluate && (is_main || self.state.is_input(self.java.code.scope.source));
        self.java.code.frame.throws = None;
        let prologue = self.prologue(script, is_main);
        let mut code = vec![statement(self.own_statement(godiva::Stmt::Prologue(prologue)), Span::NONE)];
        for (index, given) in statements.iter().enumerate() {
            code.push(match given.kind {
                StmtKind::Variables(variables) => {
                    let declarators = variables.declarators.iter();
                    let steps: Vec<_> = declarators.filter_map(|it| self.initialize_top_level(script, it)).collect();
                    self.java.sequence(&steps, given.span)
                }
                StmtKind::Expr(expr) if shows_last && index + 1 == statements.len() => {
                    let shown = self.shown(expr);
                    statement(self.own_statement(godiva::Stmt::Show(shown)), given.span)
                }
                _ => self.java.statement(given),
            });
        }
        self.java.sequence(&code, Span::NONE)
    }

    /// Only the variables of the `main` script cannot be named from another file.
    fn prologue(&mut self, script: &'a Class<'a>, is_main: bool) -> Prologue<'a> {
        let types = self.types;
        let source = self.java.code.scope.source;
        let imports = types.list(self.state.imports.of(self.java.names, source).iter().flatten().copied());
        let fields = types.declared_fields(script).iter().copied();
        let shared = is_main.then(|| shared_names(source));
        let is_private = |name| shared.as_ref().is_some_and(|shared| !shared.contains(name));
        let private = types.list(fields.clone().filter(|field| is_private(field.name.text) && !field.is_final()));
        let mut defaults = Vec::new();
        for field in fields.filter(|field| !field.is_final() || !field.has_initializer) {
            let ty = self.java.type_of_field(field);
            defaults.extend(self.default_value(ty, field.name.span).map(|default| (field, default)));
        }
        Prologue { imports, private, defaults: types.list(defaults) }
    }

    fn initialize_top_level(&mut self, script: &'a Class<'a>, declarator: &'a Declarator<'a>) -> Option<Stmt<'a>> {
        let field = self.types.declared_field(script, declarator.name.text)?;
        let ty = self.java.type_of_field(field);
        let value = self.initial_value(declarator, declarator.initializer?, Some(ty));
        Some(self.java.field_initialization(field, value))
    }

    /// What evaluates an expression and prints its first result, if it has one that is of interest.
    fn shown(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let span = expr.span;
        let value = self.statement_value(expr, false);
        if matches!(value.ty, Ty::Void | Ty::Error)
            || is_assignment(expr)
            || self.types.inherits(value.ty, KnownClass::PrintStream)
        {
            return value;
        }
        let empty = self.java.constant(Constant::String(&[]), self.types.string(), span);
        let text = self.join_text(&[empty, value], span);
        let out = self.java.implied_field(KnownField::StandardOutput, None, span);
        self.java.call_method(Receiver::Value(out), "println", &[text], span)
    }
}
