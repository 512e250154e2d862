//! Entry points: a program, `mvm eval`, and the REPL.

use super::library::Sort;
use crate::front_end::Goal;
use crate::ir::tree::godiva::{self, InfixOp};
use crate::ir::tree::{self, ExprKind};
use crate::ir::typed::{Expr, Program};
use crate::java::Checker;
use crate::java::body::Receiver;
use crate::java::model::Ty;
use crate::source::{SourceFile, Span};
use crate::syntax::Dialect;
use crate::unit::{Reported, Unit};

pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let mut checker = Checker::new(unit, program)?;
    checker.godiva.prints_last_value = goal == Goal::Evaluate;
    let source = checker.world.load_main(file, Dialect::Godiva)?;
    checker.define_godiva_entry(source);
    checker.finish()
}

/// Whether the expression is there for its effect, so that its value is of no interest.
fn is_assignment(expr: &tree::Expr<'_>) -> bool {
    match expr.kind {
        ExprKind::Assign { .. } | ExprKind::Godiva(godiva::Expr::FieldAssign { .. }) => true,
        ExprKind::Godiva(godiva::Expr::Infix { op, .. }) => {
            matches!(op, InfixOp::OneLevelAssign | InfixOp::DeepAssign | InfixOp::Swap | InfixOp::Insert)
        }
        _ => false,
    }
}

impl<'a> Checker<'a, '_> {
    /// Whether the value of a last top-level statement is printed.
    pub(super) fn prints_value_at(&self, _: Span) -> bool {
        self.godiva.prints_last_value && self.link.main_class == Some(self.code.frame.class)
    }

    /// Prints the first result of an expression, if it has one.
    pub(super) fn print_value(&mut self, expr: &'a tree::Expr<'a>) -> Expr<'a> {
        let (span, value) = (expr.span, self.statement_value(expr, false));
        if matches!(value.ty, Ty::Void | Ty::Error) || is_assignment(expr) {
            return self.or_skip(value.expr);
        }
        let is_null = self.sort(value.ty) == Sort::Other && value.ty == Ty::Null;
        let text = if is_null { self.string("null", span) } else { self.join_text(&[value], false, span) };
        let system = self.world.library_class("java.lang.System");
        let Some(out) = system.and_then(|system| self.world.declared_field(system, "out")) else { return value.expr };
        let out = self.field_variable(None, out, span);
        let out = self.read(out);
        let print = self.call_method(Receiver::Value(out), "println", &[text], span);
        self.or_skip(print.expr)
    }
}
