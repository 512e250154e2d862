//! The result type of a method that leaves it out.
//!
//! The body is checked on trial. A recursive call meanwhile has the type found so far, at first none, and the trials
//! are repeated until no type changes. Types only grow, towards `dynamic`, so that takes a few rounds.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::ir::tree::TypeKind;
use crate::java::Checker;
use crate::java::body::{Results, Value, Wanted};
use crate::java::model::{Method, Ty};
use crate::syntax::Dialect;

const MAX_ROUNDS: usize = 6;
/// How many methods may wait for one another's types. The next is taken to be dynamic, which is always right.
const MAX_DEPTH: usize = 500;

#[derive(Default)]
pub(super) struct Inference<'a> {
    provisional: IndexMap<&'a Method<'a>, Ty<'a>, FxBuildHasher>,
    /// The methods that this round has begun to try, and those of them that it has not finished.
    tried: FxHashSet<&'a Method<'a>>,
    open: Vec<&'a Method<'a>>,
    is_recursive: bool,
    has_changed: bool,
}

impl Inference<'_> {
    /// Whether what is worked out now may rest on a type that is still to change.
    pub fn is_unsettled(&self) -> bool {
        self.is_recursive
    }
}

impl<'a> Checker<'a, '_> {
    /// `None` if the type is written, or is known already.
    pub(crate) fn inferred_result(&mut self, method: &'a Method<'a>) -> Option<Ty<'a>> {
        let is_left_out =
            method.tree()?.result.kind == TypeKind::Inferred && method.owner.source().dialect == Dialect::Godiva;
        if !is_left_out || method.result.get().is_some() {
            return None;
        }
        if !self.godiva.inference.open.is_empty() {
            return Some(self.try_method(method));
        }
        let mut rounds = 0;
        let is_stable = loop {
            self.try_method(method);
            rounds += 1;
            let state = &mut self.godiva.inference;
            state.tried.clear();
            let is_stable = !std::mem::take(&mut state.has_changed) || !state.is_recursive;
            if is_stable || rounds == MAX_ROUNDS {
                break is_stable;
            }
        };
        for (method, ty) in std::mem::take(&mut self.godiva.inference).provisional {
            let is_known = ty == Ty::Void || is_stable && !matches!(ty, Ty::Error | Ty::Null);
            method.result.get_or_init(|| if is_known { ty } else { self.own_type("dynamic") });
        }
        method.result.get().copied()
    }

    fn try_method(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        let state = &mut self.godiva.inference;
        if !state.tried.insert(method) {
            state.is_recursive |= state.open.contains(&method);
            return state.provisional.get(method).copied().unwrap_or(Ty::Error);
        }
        state.open.push(method);
        let ty = if state.open.len() > MAX_DEPTH { self.own_type("dynamic") } else { self.result_from_code(method) };
        let state = &mut self.godiva.inference;
        state.open.pop();
        state.has_changed |= state.provisional.insert(method, ty) != Some(ty);
        ty
    }

    /// An overrider has the type of what it overrides, which therefore covers the results of both.
    fn result_from_code(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        if let Some(&overridden) = self.overridden(method).first() {
            let (result, owner) =
                (self.result_of(overridden), self.world.as_super(self.world.this_type(method.owner), overridden.owner));
            return owner.map_or(result, |owner| self.world.as_member_of(owner, result));
        }
        let mut values = self.result_values(method);
        for overrider in self.overriders(method) {
            match overrider.tree().map(|tree| tree.result.kind) {
                Some(TypeKind::Inferred) => values.extend(self.result_values(overrider)),
                _ => values.push(self.placeholder(self.world.method_result(overrider), method.name.span)),
            }
        }
        if values.is_empty() { Ty::Void } else { self.world.without_captures(self.unify(&values)) }
    }

    /// What the method's `return` and `suspend` statements give.
    fn result_values(&mut self, method: &'a Method<'a>) -> Vec<Value<'a>> {
        let outline = self.outline(method);
        if !outline.returns_value && (!outline.suspends || super::pattern_of(method).is_some()) {
            return Vec::new();
        }
        let mut frame = self.frame_with_result(method, Ty::Error);
        frame.results = Results::new(Wanted::Anything);
        self.on_trial(|checker| checker.check_body_in(frame, method).1.results.values)
    }
}
