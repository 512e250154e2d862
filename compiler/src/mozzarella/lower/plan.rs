//! Decides where each variable lives, which reads need a check, and what each function captures.
//!
//! A function's name works throughout its block, yet the function cannot run before the first statement that leads to
//! it: the one at which it is *due*. Its closure is made there. A variable whose initializer comes before that needs no
//! check inside the function, and if nothing assigns it the closure holds its value rather than a cell.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Purpose;
use crate::mozzarella::resolved::{Lifetime, Reference, Resolved, Role, RoutineId, RoutineKind, Site, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// A closure that captures it has a copy.
    Local,
    /// A local that holds a cell, which closures share.
    Cell,
    Global,
}

#[derive(Clone, Copy, Default)]
struct Usage {
    captured: bool,
    /// A reference may be reached before its initializer has run.
    early: bool,
    captured_early: bool,
    as_value: bool,
}

pub struct Plan<'r, 'a> {
    resolved: &'r Resolved<'a>,
    root: RoutineId,
    purpose: Purpose,
    /// The root and the functions in it.
    routines: IndexSet<RoutineId, FxBuildHasher>,
    due: FxHashMap<RoutineId, u32>,
    usage: FxHashMap<VariableId, Usage>,
    captures: FxHashMap<RoutineId, IndexSet<VariableId, FxBuildHasher>>,
}

impl<'r, 'a> Plan<'r, 'a> {
    pub fn new(resolved: &'r Resolved<'a>, root: RoutineId, purpose: Purpose) -> Self {
        let mut routines = IndexSet::from_iter([root]);
        let mut next = 0;
        while let Some(&routine) = routines.get_index(next) {
            let nested = resolved.routine(routine).nested.iter();
            routines.extend(nested.filter(|&&id| resolved.routine(id).kind == RoutineKind::Func));
            next += 1;
        }
        let mut plan = Self {
            resolved,
            root,
            purpose,
            routines,
            due: FxHashMap::default(),
            usage: FxHashMap::default(),
            captures: FxHashMap::default(),
        };
        let references: Vec<(RoutineId, Reference)> = plan.references().collect();
        plan.schedule(&references);
        plan.survey(&references);
        plan.capture(&references);
        plan
    }

    /// Those to variables that are declared inside the root, each with the routine that holds it.
    fn references(&self) -> impl Iterator<Item = (RoutineId, Reference)> {
        let held_by = |&id: &RoutineId| self.resolved.routine(id).references.iter().map(move |&found| (id, found));
        self.routines.iter().flat_map(held_by).filter(|(_, reference)| !self.is_external(reference.variable))
    }

    fn schedule(&mut self, references: &[(RoutineId, Reference)]) {
        let outermost = self.resolved.routine(self.root).nested.iter().filter(|&&id| self.is_offered(id));
        let mut starts: Vec<(u32, RoutineId)> = outermost.map(|&id| (0, id)).collect();
        let mut leads_to: FxHashMap<RoutineId, Vec<RoutineId>> = FxHashMap::default();
        for (_, reference) in references {
            match (self.resolved.variable(reference.variable).role, reference.site) {
                (Role::Routine(target), Site::Statement(index)) => starts.push((index, target)),
                (Role::Routine(target), Site::Routine(holder)) => leads_to.entry(holder).or_default().push(target),
                _ => {}
            }
        }
        starts.sort_by_key(|&(index, _)| index);
        for (index, start) in starts {
            let mut pending = vec![start];
            while let Some(routine) = pending.pop() {
                self.due.entry(routine).or_insert(index);
                pending.extend(leads_to.remove(&routine).unwrap_or_default());
            }
        }
    }

    fn survey(&mut self, references: &[(RoutineId, Reference)]) {
        for &(holder, reference) in references {
            let captured = self.resolved.variable(reference.variable).owner != holder;
            let early = !self.is_initialized(reference);
            let as_value = !reference.is_callee || self.function(reference.variable).is_none();
            let usage = self.usage.entry(reference.variable).or_default();
            usage.captured |= captured;
            usage.early |= early;
            usage.captured_early |= captured && early;
            usage.as_value |= as_value;
        }
    }

    /// A function that captures nothing and is only ever called needs no closure, so its callers need not capture it.
    fn capture(&mut self, references: &[(RoutineId, Reference)]) {
        let mut needs: Vec<(RoutineId, VariableId)> = Vec::new();
        let mut callers: FxHashMap<RoutineId, Vec<(RoutineId, VariableId)>> = FxHashMap::default();
        for &(holder, Reference { variable, is_callee, .. }) in references.iter().rev() {
            match self.function(variable) {
                _ if self.home(variable) == Home::Global => {}
                _ if self.resolved.variable(variable).role == Role::LoopSubject => {}
                Some(callee) if is_callee => callers.entry(callee).or_default().push((holder, variable)),
                _ => needs.push((holder, variable)),
            }
        }
        while let Some((holder, variable)) = needs.pop() {
            let Some(own_name) = self.resolved.routine(holder).variable else { continue };
            if self.resolved.variable(variable).owner == holder {
                continue;
            }
            needs.extend(callers.remove(&holder).unwrap_or_default());
            let captures = self.captures.entry(holder).or_default();
            if variable != own_name && captures.insert(variable) {
                needs.push((self.resolved.variable(own_name).owner, variable));
            }
        }
    }

    /// Whether code outside the root can reach this routine.
    fn is_offered(&self, routine: RoutineId) -> bool {
        let variable = self.resolved.routine(routine).variable;
        matches!(self.purpose, Purpose::Exports | Purpose::Library | Purpose::Interactive)
            && variable.is_some_and(|id| self.resolved.variable(id).lifetime == Lifetime::Outermost)
    }

    /// Whether it is declared outside the root.
    pub fn is_external(&self, variable: VariableId) -> bool {
        !self.routines.contains(&self.resolved.variable(variable).owner)
    }

    /// Whether code that this plan does not cover can read and assign it.
    pub fn is_shared(&self, id: VariableId) -> bool {
        let variable = self.resolved.variable(id);
        let is_visible = match self.purpose {
            Purpose::Interactive => true,
            Purpose::Library => matches!(variable.role, Role::Routine(_)),
            Purpose::Program | Purpose::Exports | Purpose::MacroTime => false,
        };
        self.is_external(id) || is_visible && variable.lifetime == Lifetime::Outermost
    }

    /// The function that the variable names, if that is lowered under this plan.
    pub fn function(&self, variable: VariableId) -> Option<RoutineId> {
        let Role::Routine(routine) = self.resolved.variable(variable).role else { return None };
        (self.resolved.routine(routine).kind == RoutineKind::Func && self.routines.contains(&routine))
            .then_some(routine)
    }

    /// The index of the first statement of its block that can lead to the routine.
    pub fn due(&self, routine: RoutineId) -> Option<u32> {
        self.due.get(&routine).copied()
    }

    /// Whether the variable surely has a value whenever the reference is reached.
    pub fn is_initialized(&self, reference: Reference) -> bool {
        let variable = self.resolved.variable(reference.variable);
        match (variable.role, reference.site) {
            (Role::Routine(_), _) => true,
            _ if self.is_external(reference.variable) => false,
            (Role::Parameter | Role::LoopVariable, _) => true,
            (Role::LoopSubject | Role::My { has_initializer: false }, _) => false,
            (Role::My { .. }, Site::Statement(index)) => index > variable.statement,
            (Role::My { .. }, Site::Routine(holder)) => self.due(holder).is_none_or(|due| due > variable.statement),
        }
    }

    pub fn is_reached_early(&self, variable: VariableId) -> bool {
        self.usage(variable).early
    }

    pub fn home(&self, id: VariableId) -> Home {
        let variable = self.resolved.variable(id);
        let usage = self.usage(id);
        if self.is_shared(id) || usage.captured && variable.lifetime != Lifetime::Repeated {
            Home::Global
        } else if usage.captured && variable.assigned || usage.captured_early {
            Home::Cell
        } else {
            Home::Local
        }
    }

    /// Whether there is an object for the routine.
    pub fn has_closure(&self, routine: RoutineId) -> bool {
        let is_value = |id| self.usage(id).as_value || self.is_shared(id);
        self.reads_closure(routine) || self.resolved.routine(routine).variable.is_some_and(is_value)
    }

    /// Whether the function needs its closure, for its captures or as the value of its own name.
    pub fn reads_closure(&self, routine: RoutineId) -> bool {
        self.captures.contains_key(&routine)
    }

    pub fn captures(&self, routine: RoutineId) -> impl Iterator<Item = VariableId> {
        self.captures.get(&routine).into_iter().flatten().copied()
    }

    /// The variables around the root that its code mentions, in a fixed order.
    pub fn externals(&self) -> Vec<VariableId> {
        let references = self.routines.iter().flat_map(|&id| &self.resolved.routine(id).references);
        let mut seen = FxHashSet::default();
        references.map(|reference| reference.variable).filter(|&id| self.is_external(id) && seen.insert(id)).collect()
    }

    fn usage(&self, variable: VariableId) -> Usage {
        self.usage.get(&variable).copied().unwrap_or_default()
    }
}
