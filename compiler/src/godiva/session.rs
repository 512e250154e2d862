//! Entry points: a program, `mvm eval`, and the REPL.

use std::path::PathBuf;

use super::script::{Role, TOP_LEVEL, gather_top_level, script_class};
use crate::front_end::Goal;
use crate::ir::tree::godiva::{self, InfixOp};
use crate::ir::tree::{self, ExprKind, Member};
use crate::ir::typed::{Expr, Program};
use crate::java::Checker;
use crate::java::body::Receiver;
use crate::java::model::Ty;
use crate::source::SourceFile;
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};

pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let mut checker = Checker::new(unit, program)?;
    checker.goal = goal;
    let source = checker.world.load_main(file, Dialect::Godiva)?;
    checker.define_godiva_entry(source);
    checker.finish()
}

/// Each input is a file that imports the names of those before it, the latest first. Only the last is run.
pub fn compile_interactive<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let mut checker = Checker::new(unit, program)?;
    (checker.goal, checker.link.is_open) = (Goal::Evaluate, true);
    checker.world.set_root(PathBuf::new());
    checker.reserve_chains();
    let mut imports = Vec::new();
    for (number, &input) in (1..).zip(inputs) {
        let file = gather_top_level(
            unit,
            input,
            syntax::parse(unit.arena, input, None, Dialect::Godiva).unless_errors(unit)?,
            Role::Input(number),
        );
        imports.splice(0..0, file.imports.iter().copied());
        let file =
            unit.arena.alloc(tree::File { package: &[], imports: unit.arena.alloc_slice_copy(&imports), ..*file });
        let source = checker.world.add_source(input, file, Dialect::Godiva);
        checker.godiva.inputs.push(source);
        imports.splice(0..0, script_class(source).into_iter().flat_map(|script| imports_of_members(unit, script.tree)));
    }
    let scripts: Vec<_> = checker.godiva.inputs.iter().filter_map(|source| script_class(source)).collect();
    let Some((&last, earlier)) = scripts.split_last() else { return checker.finish() };
    checker.define_entry(last, |checker| {
        // The objects that earlier inputs made need their methods.
        for &script in earlier {
            checker.run_top_level(script);
        }
        checker.run_top_level(last)
    });
    checker.finish()
}

/// A static import for each name that an input declares.
fn imports_of_members<'a>(unit: &Unit<'a>, script: &tree::Class<'a>) -> Vec<tree::Import<'a>> {
    let names = script.members.iter().flat_map(|member| match member {
        Member::Method(method) => vec![method.name],
        Member::Class(class) => vec![class.name],
        Member::Field(variables) => variables.declarators.iter().map(|declarator| declarator.name).collect(),
        _ => Vec::new(),
    });
    let import = |name: tree::Name<'a>| tree::Import {
        path: unit.arena.alloc_slice_copy(&[script.name, name]),
        is_static: true,
        on_demand: false,
        span: name.span,
    };
    names.filter(|name| name.text != TOP_LEVEL).map(import).collect()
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
    pub(super) fn prints_value(&self) -> bool {
        let script = self.code.frame.class;
        self.goal == Goal::Evaluate
            && (self.link.main_class == Some(script) || self.godiva.inputs.contains(&script.source()))
    }

    /// Prints the first result of an expression, if it has one.
    pub(super) fn print_value(&mut self, expr: &'a tree::Expr<'a>) -> Expr<'a> {
        let (span, value) = (expr.span, self.statement_value(expr, false));
        if matches!(value.ty, Ty::Void | Ty::Error)
            || is_assignment(expr)
            || self.inherits(value.ty, "java.io", "PrintStream")
        {
            return self.or_skip(value.expr);
        }
        let empty = self.string("", span);
        let text = self.join_text(&[empty, value], false, span);
        let system = self.world.library_class("java.lang.System");
        let Some(out) = system.and_then(|system| self.world.declared_field(system, "out")) else { return value.expr };
        let out = self.field_variable(None, out, span);
        let out = self.read(out);
        let print = self.call_method(Receiver::Value(out), "println", &[text], span);
        self.or_skip(print.expr)
    }
}
