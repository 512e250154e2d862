//! What written code does with a name. These go by spelling, so a variable that hides another counts as that one.

use crate::ir::tree::{Expr, ExprKind, Node};

/// Whether `is_sought` holds of the node or of one inside it.
pub(super) fn contains<'a>(root: Node<'a>, is_sought: impl Fn(Node<'a>) -> bool) -> bool {
    let mut found = false;
    root.walk(&mut |node| {
        found = found || is_sought(node);
        !found
    });
    found
}

pub(super) fn mentions(root: Node<'_>, name: &str) -> bool {
    contains(root, |node| matches!(node, Node::Expr(expr) if is_name(expr, name)))
}

pub(super) fn assigns(root: Node<'_>, name: &str) -> bool {
    contains(root, |node| match node {
        Node::Expr(Expr { kind: ExprKind::Assign { target, .. } | ExprKind::Step { target, .. }, .. }) => {
            is_name(target, name)
        }
        _ => false,
    })
}

/// Whether a lambda, or a member of a class, mentions it.
pub(super) fn captures(root: Node<'_>, name: &str) -> bool {
    let mut found = false;
    root.walk(&mut |node| {
        let is_closure = matches!(node, Node::Member(_) | Node::Expr(Expr { kind: ExprKind::Lambda(_), .. }));
        found = found || is_closure && mentions(node, name);
        !found && !is_closure
    });
    found
}

fn is_name(mut expr: &Expr<'_>, name: &str) -> bool {
    while let ExprKind::Parenthesized(inner) = expr.kind {
        expr = inner;
    }
    matches!(expr.kind, ExprKind::Name(used) if used == name)
}
