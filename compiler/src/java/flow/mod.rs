//! Flow analysis: the rules that depend on the ways through a checked body. These passes only read the tree.

mod assignment;
mod captures;
mod exceptions;
mod graph;
mod reachability;

use super::types::Types;
use crate::ir::checked::{Body, Expr, ExprKind, Member, Node};

/// Which of the rules hold.
#[derive(Clone, Copy)]
pub struct Options {
    pub definite_assignment: bool,
    pub checked_exceptions: bool,
    /// Whether a `catch` of what is never thrown is an error.
    pub idle_catches: bool,
}

/// A member or a lambda.
#[derive(Clone, Copy)]
struct Function<'a> {
    body: &'a Body<'a>,
    member: Option<&'a Member<'a>>,
}

impl<'a> Function<'a> {
    fn of(node: Node<'a>) -> Option<Self> {
        match node {
            Node::Member(member) => Some(Self { body: &member.body, member: Some(member) }),
            Node::Expr(Expr { kind: ExprKind::Lambda(lambda), .. }) => Some(Self { body: &lambda.body, member: None }),
            _ => None,
        }
    }
}

/// Checks a member, with the lambdas and classes inside it.
pub fn check<'a>(types: &Types<'a, '_>, member: &'a Member<'a>, options: Options) {
    let log = types.log;
    let earlier_reports = log.count();
    let mut functions = Vec::new();
    Node::Member(member).walk(&mut |node| {
        functions.extend(Function::of(node));
        true
    });
    functions.iter().for_each(|function| reachability::check(log, function.body));
    if options.checked_exceptions {
        exceptions::check(types, member, options.idle_catches && log.count() == earlier_reports);
    }
    let captured = if functions.len() > 1 { captures::check(log, member) } else { captures::Captured::default() };
    // Code with an error may have been dropped, and its assignments with it.
    if options.definite_assignment && log.count() == earlier_reports {
        for function in functions.into_iter().filter(|function| !function.body.has_errors) {
            assignment::check(log, function, &captured);
        }
    }
}
