//! Which calls can fail.
//!
//! The answer decides what a comparison of a call's result means, and a valid Java program must find that none can. So
//! it is exact: the callee is checked on trial, taking recursive calls to succeed until the trial shows otherwise.

use rustc_hash::FxHashMap;

use super::backtracking::{Effects, FAIL, FAIL_UNFORESEEN};
use crate::ir::typed::Label;
use crate::java::Checker;
use crate::java::model::{Method, Ty};
use crate::syntax::Dialect;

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
    pub fn of(effects: Effects) -> Self {
        match (effects.fails_or_generates(), effects.is_open()) {
            (true, _) => Self::Known,
            (_, true) => Self::Unforeseen,
            _ => Self::Never,
        }
    }
}

/// A method, and whether its overriders count.
type Target<'a> = (&'a Method<'a>, bool);

#[derive(Default)]
pub(super) struct Analysis<'a> {
    known: FxHashMap<Target<'a>, Fallibility>,
    /// The keys of `known` in the order of their insertion.
    log: Vec<Target<'a>>,
    /// What is being worked out, each with whether it has been taken to succeed meanwhile.
    open: Vec<(Target<'a>, bool)>,
}

impl<'a> Checker<'a, '_> {
    /// Where a call of `method` from Godiva code goes if it fails.
    pub(crate) fn on_failure(&mut self, method: &'a Method<'a>, is_virtual: bool) -> Option<Label> {
        match self.fallibility((method, is_virtual)) {
            Fallibility::Never => None,
            Fallibility::Unforeseen => Some(FAIL_UNFORESEEN),
            Fallibility::Known => Some(FAIL),
        }
    }

    pub(super) fn fallibility(&mut self, target: Target<'a>) -> Fallibility {
        let analysis = &mut self.godiva.fallibility;
        if let Some(&known) = analysis.known.get(&target) {
            return known;
        }
        if let Some((_, is_assumed)) = analysis.open.iter_mut().find(|(open, _)| *open == target) {
            *is_assumed = true;
            return Fallibility::Never;
        }
        if analysis.open.len() > MAX_DEPTH {
            return Fallibility::Unforeseen;
        }
        analysis.open.push((target, false));
        let logged = analysis.log.len();
        let found = if target.1 { self.fallibility_of_family(target.0) } else { self.fallibility_of_body(target.0) };
        let (analysis, is_unsettled) = (&mut self.godiva.fallibility, self.godiva.inference.is_unsettled());
        let was_assumed = analysis.open.pop().is_some_and(|(_, is_assumed)| is_assumed);
        if was_assumed && found != Fallibility::Never {
            analysis.log.drain(logged..).for_each(|doubtful| _ = analysis.known.remove(&doubtful));
        }
        if found == Fallibility::Known {
            analysis.known.insert(target, found);
        } else {
            analysis.known.insert(target, if is_unsettled { found.max(Fallibility::Unforeseen) } else { found });
            analysis.log.push(target);
        }
        found
    }

    fn fallibility_of_family(&mut self, method: &'a Method<'a>) -> Fallibility {
        let family = [method].into_iter().chain(self.overriders(method));
        let named = family.map(|member| self.fallibility((member, false))).max().unwrap_or_default();
        let in_code = self.overriders_in_code(method).into_iter().map(|outline| match outline {
            _ if outline.fails || outline.suspends => Fallibility::Known,
            _ => Fallibility::Unforeseen,
        });
        let lambda = self.may_be_lambda(method).then_some(Fallibility::Unforeseen);
        in_code.chain(lambda).fold(named, Fallibility::max)
    }

    fn fallibility_of_body(&mut self, method: &'a Method<'a>) -> Fallibility {
        let outline = self.outline(method);
        let is_marked = method.owner.is_library()
            && method.tree().is_some_and(|tree| tree.modifiers.annotation("Fallible").is_some());
        if is_marked || outline.fails || outline.suspends {
            return Fallibility::Known;
        }
        let is_godiva = method.owner.source().dialect == Dialect::Godiva;
        if !is_godiva
            || method.is_abstract()
            || !method.is_constructor() && !outline.returns_value && self.result_of(method) == Ty::Void
        {
            return Fallibility::Never;
        }
        let frame = self.method_frame(method);
        self.on_trial(|checker| checker.check_body_in(frame, method).1.godiva.fallibility)
    }
}
