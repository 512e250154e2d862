//! A local that a lambda or an inner class uses is effectively final.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::diagnostic::Diagnostic;
use crate::ir::checked::{ExprKind, Member, Node, Variable, VariableKind};
use crate::java::log::Log;
use crate::source::Span;

/// Where each variable is first captured.
pub(super) type Captured<'a> = IndexMap<&'a Variable<'a>, Span, FxBuildHasher>;

#[derive(Default)]
struct Uses<'a> {
    captured: Captured<'a>,
    /// Where each is first assigned when it surely has a value. For a blank, that takes following its assignments.
    reassigned: FxHashMap<&'a Variable<'a>, Span>,
}

pub(super) fn check<'a>(log: &Log, member: &'a Member<'a>) -> Captured<'a> {
    let mut uses = Uses::default();
    uses.visit(Node::Member(member), member.body.depth);
    for (variable, &captured) in &uses.captured {
        if let Some(&reassigned) = uses.reassigned.get(variable) {
            report(log, variable, captured, reassigned);
        }
    }
    uses.captured
}

pub(super) fn report(log: &Log, variable: &Variable<'_>, captured: Span, reassigned: Span) {
    let name = variable.name.text;
    let message = format!("`{name}` is used in a lambda or inner class, so it must be effectively final");
    log.report(Diagnostic::error(captured, message).also(reassigned, "it is assigned here"));
}

impl<'a> Uses<'a> {
    /// `depth` is that of the body which `node` is in.
    fn visit(&mut self, node: Node<'a>, depth: u32) {
        let expr = match node {
            Node::Member(member) => return self.visit(Node::Stmt(&member.body.code), member.body.depth),
            Node::Stmt(_) => return node.for_each_child(&mut |child| self.visit(child, depth)),
            Node::Expr(expr) => expr,
        };
        match expr.kind {
            ExprKind::Local(variable) if variable.depth < depth => {
                _ = self.captured.entry(variable).or_insert(expr.span)
            }
            ExprKind::Lambda(lambda) => {
                lambda.receiver.iter().for_each(|receiver| self.visit(Node::Expr(receiver.value), depth));
                self.visit(Node::Stmt(&lambda.body.code), lambda.body.depth);
            }
            _ => node.for_each_child(&mut |child| self.visit(child, depth)),
        }
        for target in expr.assigned() {
            if let ExprKind::Local(variable) = target.kind
                && !variable.is_final
                && (variable.kind != VariableKind::Blank || variable.depth < depth)
            {
                self.reassigned.entry(variable).or_insert(target.span);
            }
        }
    }
}
