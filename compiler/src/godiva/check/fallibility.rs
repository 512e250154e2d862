//! Which calls can fail.
//!
//! The answer decides what a comparison of a call's result means, and a valid Java program must find that none can. So
//! it is exact: the callee is checked on trial, taking recursive calls to succeed until the trial shows otherwise.

use rustc_hash::FxHashMap;

use super::Checker;
use crate::ir::checked::{Effects, Node, Stmt, StmtKind, godiva};
use crate::ir::symbols::{Method, Ty, find_annotation};
use crate::java::check::Wanted;

/// How many trials may wait for one another.
const MAX_DEPTH: usize = 200;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fallibility {
    #[default]
    Never,
    /// Only through code that the call does not tell of, such as a lambda's.
    Unforeseen,
    Known,
}

impl Fallibility {
    pub fn effects(self) -> Effects {
        match self {
            Self::Never => Effects::NONE,
            Self::Unforeseen => Effects::FAILS_UNFORESEEN,
            Self::Known => Effects::FAILS,
        }
    }

    /// That of a function with this code.
    fn of<'a>(code: &'a Stmt<'a>) -> Self {
        let mut effects = Effects::NONE;
        Node::Stmt(code).walk(&mut |node| {
            let Node::Stmt(statement) = node else { return !node.is_function() };
            match statement.kind {
                StmtKind::Return(Some(value)) => effects |= value.effects,
                StmtKind::ConstructorCalls(calls) => calls.iter().for_each(|call| effects |= call.call.effects),
                StmtKind::Extension(godiva::Stmt::Fail) => effects |= Effects::FAILS,
                _ => {}
            }
            true
        });
        match effects.failure() {
            Effects::NONE => Self::Never,
            Effects::FAILS_UNFORESEEN => Self::Unforeseen,
            _ => Self::Known,
        }
    }
}

/// A method, and whether its overriders count.
type Callee<'a> = (&'a Method<'a>, bool);

#[derive(Default)]
pub(super) struct Findings<'a> {
    known: FxHashMap<Callee<'a>, Fallibility>,
    /// The keys of `known` whose values may rest on an assumption, in the order of their insertion.
    log: Vec<Callee<'a>>,
    /// What is being worked out, each with whether it has been taken to succeed meanwhile.
    open: Vec<(Callee<'a>, bool)>,
}

impl<'a> Findings<'a> {
    /// What can be said without a trial.
    fn look_up(&mut self, callee: Callee<'a>) -> Option<Fallibility> {
        if let Some(&known) = self.known.get(&callee) {
            return Some(known);
        }
        if let Some((_, is_assumed)) = self.open.iter_mut().find(|(open, _)| *open == callee) {
            *is_assumed = true;
            return Some(Fallibility::Never);
        }
        (self.open.len() > MAX_DEPTH).then_some(Fallibility::Unforeseen)
    }

    /// Gives the length of the log.
    fn begin(&mut self, callee: Callee<'a>) -> usize {
        self.open.push((callee, false));
        self.log.len()
    }

    fn end(&mut self, logged: usize, found: Fallibility, is_unsettled: bool) {
        let Some((callee, was_assumed)) = self.open.pop() else { return };
        if was_assumed && found != Fallibility::Never {
            self.log.drain(logged..).for_each(|doubtful| _ = self.known.remove(&doubtful));
        }
        self.known.insert(callee, if is_unsettled { found.max(Fallibility::Unforeseen) } else { found });
        if found != Fallibility::Known {
            self.log.push(callee);
        }
    }
}

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn fallibility(&mut self, method: &'a Method<'a>, is_virtual: bool) -> Fallibility {
        let findings = &self.state.fallibility;
        if let Some(known) = findings.borrow_mut().look_up((method, is_virtual)) {
            return known;
        }
        let logged = findings.borrow_mut().begin((method, is_virtual));
        let found = if is_virtual { self.fallibility_of_family(method) } else { self.fallibility_of_body(method) };
        findings.borrow_mut().end(logged, found, self.state.inference.borrow().is_unsettled());
        found
    }

    fn fallibility_of_family(&mut self, method: &'a Method<'a>) -> Fallibility {
        let family = [method].into_iter().chain(self.methods().overriders(method));
        let named = family.map(|member| self.fallibility(member, false)).max().unwrap_or_default();
        let in_code = self.methods().overriders_in_code(method).into_iter().map(|outline| match outline {
            _ if outline.fails || outline.suspends => Fallibility::Known,
            _ => Fallibility::Unforeseen,
        });
        let lambda = self.methods().may_be_lambda(method).then_some(Fallibility::Unforeseen);
        in_code.chain(lambda).fold(named, Fallibility::max)
    }

    fn fallibility_of_body(&mut self, method: &'a Method<'a>) -> Fallibility {
        let outline = self.methods().outline(method);
        let is_marked = method.owner.is_library()
            && find_annotation(self.java.analysis.method_annotations(method), "Fallible").is_some();
        if is_marked || outline.fails || outline.suspends {
            return Fallibility::Known;
        }
        if !self.methods().is_godivas(method) || method.is_abstract() {
            return Fallibility::Never;
        }
        let result = self.java.result_of(method);
        if !method.is_constructor() && !outline.returns_value && result == Ty::Void {
            return Fallibility::Never;
        }
        let body = self.java.on_trial(|java| java.method_body(method, Wanted::Type(result)).0);
        Fallibility::of(self.types.arena.alloc(body.code))
    }
}
