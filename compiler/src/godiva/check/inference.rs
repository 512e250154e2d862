//! The result type of a method that leaves it out.
//!
//! The body is checked on trial. A recursive call meanwhile has the type found so far, at first none, and the trials
//! are repeated until no type changes. Types only grow, towards `dynamic`, so that takes a few rounds.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Checker;
use crate::godiva::dialect::pattern_of;
use crate::ir::symbols::{Method, Ty};
use crate::ir::tree::TypeKind;
use crate::java::check::{Value, Wanted};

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

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn inferred_result(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        if !self.state.inference.borrow().open.is_empty() {
            return self.try_method(method);
        }
        let mut rounds = 0;
        let is_stable = loop {
            self.try_method(method);
            rounds += 1;
            let mut state = self.state.inference.borrow_mut();
            state.tried.clear();
            let is_stable = !std::mem::take(&mut state.has_changed) || !state.is_recursive;
            if is_stable || rounds == MAX_ROUNDS {
                break is_stable;
            }
        };
        for (method, ty) in self.state.inference.take().provisional {
            let is_known = ty == Ty::Void || is_stable && !matches!(ty, Ty::Error | Ty::Null);
            method.parts.result.get_or_init(|| if is_known { ty } else { self.dynamic() });
        }
        self.types.method_result(method)
    }

    fn try_method(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        let mut state = self.state.inference.borrow_mut();
        if !state.tried.insert(method) {
            state.is_recursive |= state.open.contains(&method);
            return state.provisional.get(method).copied().unwrap_or(Ty::Error);
        }
        state.open.push(method);
        let depth = state.open.len();
        drop(state);
        let ty = if depth > MAX_DEPTH { self.dynamic() } else { self.result_from_code(method) };
        let mut state = self.state.inference.borrow_mut();
        state.open.pop();
        state.has_changed |= state.provisional.insert(method, ty) != Some(ty);
        ty
    }

    /// An overrider has the type of what it overrides, which therefore covers the results of both.
    fn result_from_code(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        if let Some(&overridden) = self.methods().overridden(method).first() {
            let result = self.java.result_of(overridden);
            let owner = self.types.as_super(self.types.this_type(method.owner), overridden.owner);
            return owner.map_or(result, |owner| self.types.as_member_of(owner, result));
        }
        let mut values = self.result_values(method);
        for overrider in self.methods().overriders(method) {
            match self.java.names.method_tree(overrider).map(|tree| tree.result.kind) {
                Some(TypeKind::Inferred) => values.extend(self.result_values(overrider)),
                _ => values.push(self.java.zero(self.types.method_result(overrider), method.name.span)),
            }
        }
        if values.is_empty() { Ty::Void } else { self.types.without_captures(self.unify(&values)) }
    }

    /// What the method's `return` and `suspend` statements give.
    fn result_values(&mut self, method: &'a Method<'a>) -> Vec<Value<'a>> {
        let outline = self.methods().outline(method);
        if !outline.returns_value && (!outline.suspends || pattern_of(self.java.names, method).is_some()) {
            return Vec::new();
        }
        self.java.on_trial(|java| java.method_body(method, Wanted::Anything).1.results.values)
    }
}
