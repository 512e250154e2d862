//! Warnings, read off the checked tree.

use crate::diagnostic::Diagnostic;
use crate::ir::checked::godiva::{self, Construct, Operator, Relation, Sink};
use crate::ir::checked::{BinaryOp, Expr, ExprKind, Member, Node, Stmt, StmtKind};
use crate::ir::symbols::{Class, Name};
use crate::java::log::Log;
use crate::java::types::Types;
use crate::library::KnownMethod;

/// Warns of each expression that stands as a statement and only gives a result.
pub fn idle_statements<'a>(log: &Log, member: &'a Member<'a>) {
    Node::Member(member).walk(&mut |node| {
        if let Node::Stmt(&Stmt { kind: StmtKind::Expr(expr), .. }) = node
            && !expr.ty.is_error()
        {
            warn_if_idle(log, expr);
        }
        true
    });
}

fn warn_if_idle<'a>(log: &Log, expr: &'a Expr<'a>) {
    let op = operator_of(expr);
    let is_comparison =
        op.is_some_and(BinaryOp::is_comparison) || matches!(expr.godiva(), Some(godiva::Expr::Comparison(_)));
    if (!is_comparison || expr.effects.generates()) && may_act(expr) {
        return;
    }
    let warning = match is_comparison {
        true => Diagnostic::warning(expr.span, "the result of this comparison is not used")
            .label("nothing happens if it fails"),
        false => Diagnostic::warning(expr.span, "this statement does nothing").label("its result is not used"),
    };
    log.report(match op {
        Some(BinaryOp::Equal) => warning.help("to assign, write `=`"),
        Some(op) if !is_comparison && !matches!(op, BinaryOp::And | BinaryOp::Or) => {
            warning.help(format!("to change the left operand, write `{}=`", op.symbol()))
        }
        _ => warning,
    });
}

/// The binary operator of Java's that an expression is written with.
fn operator_of<'a>(expr: &'a Expr<'a>) -> Option<BinaryOp> {
    let expr = expr.unconverted();
    match expr.kind {
        ExprKind::Binary(operation, ..) => Some(operation.op),
        ExprKind::Concatenation(_) => Some(BinaryOp::Add),
        _ => match *expr.godiva()? {
            godiva::Expr::Comparison(godiva::Comparison { relation: Relation::Plain(op), .. })
            | godiva::Expr::Dynamic { op: Operator::Java(op), .. }
            | godiva::Expr::Expansion(godiva::Expansion { of: Construct::Operation(Operator::Java(op)), .. }) => {
                Some(op)
            }
            godiva::Expr::ElementWise(godiva::ElementWise { element, sink: Sink::Collect { .. }, .. }) => {
                operator_of(element)
            }
            _ => None,
        },
    }
}

/// Whether evaluating the expression can do more than give a result.
fn may_act<'a>(expr: &'a Expr<'a>) -> bool {
    let mut found = false;
    Node::Expr(expr).walk(&mut |node| {
        found |= matches!(node, Node::Expr(part) if acts(part));
        !found && !node.is_function()
    });
    found
}

fn acts<'a>(expr: &'a Expr<'a>) -> bool {
    use godiva::Expr::*;
    match expr.kind {
        ExprKind::Call(call) => call.invocation.name.is_some(),
        ExprKind::New(_) | ExprKind::Switch(_) | ExprKind::CloneArray(_) | ExprKind::Error(_) => true,
        ExprKind::Extension(Count(_) | Elements(_) | Iterate(..) | AllResults(_)) => true,
        ExprKind::Extension(Update(_) | DynamicCall { .. } | ForeignCall { .. }) => true,
        ExprKind::Extension(Expansion(expansion)) => expansion.of == Construct::Change,
        ExprKind::Extension(Dynamic { entry, .. }) => *entry == KnownMethod::StandAlone,
        _ => !expr.assigned().is_empty(),
    }
}

/// A member of a dynamic value that no object of the program has.
pub struct UnknownMember<'a> {
    /// Where it is first used.
    pub name: Name<'a>,
    pub is_method: bool,
}

/// `classes` are those that the program instantiates, which is known only once all of it has been reached.
pub fn unknown_members<'a>(types: &Types<'a, '_>, unknown: &[UnknownMember<'a>], classes: &[&'a Class<'a>]) {
    // The library answers for these.
    let is_built_in = |name| matches!(name, "gen" | "length" | "size" | "substring");
    for &UnknownMember { name, is_method } in unknown.iter().filter(|member| !is_built_in(member.name.text)) {
        let kind = if is_method { "method" } else { "field" };
        let message = format!("no object that this program makes has such a {kind} `{}`", name.text);
        let known = classes.iter().filter(|class| !class.is_library()).flat_map(|class| {
            let fields = types.declared_fields(class).iter().map(|field| field.name.text);
            fields.chain(types.declared_methods(class).iter().map(|method| method.name.text))
        });
        types.log.report(Diagnostic::warning(name.span, message).suggest(name.text, known));
    }
}
