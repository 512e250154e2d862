//! Names in scope, and what is known of each variable at the point being checked.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostic::Diagnostic;
use crate::marie_curry::ast::{Name, Prefix};
use crate::marie_curry::checked::{Setting, Values, VarId, Variable};
use crate::marie_curry::types::Ty;

/// How many functions and loops enclose a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Depth {
    pub functions: usize,
    pub loops: usize,
}

#[derive(Default)]
pub struct Scope<'a> {
    pub variables: Vec<Variable<'a>>,
    pub depth: Depth,
    declared_at: Vec<Depth>,
    visible: FxHashMap<&'a str, VarId>,
    /// The declarations of the open blocks, each with the one that it shadows.
    open: Vec<(VarId, Option<VarId>)>,
    is_assigned: Vec<bool>,
    /// The variables that are certainly assigned here, in the order in which that became so.
    assigned: Vec<VarId>,
}

impl<'a> Scope<'a> {
    pub fn declare(&mut self, name: Name<'a>, ty: Ty, values: Values<'a>) -> VarId {
        let id = VarId(self.variables.len());
        self.variables.push(Variable {
            name,
            ty,
            is_unique: self.depth == Depth::default(),
            values,
            is_captured: false,
            changes_after_capture: false,
            may_be_unassigned: false,
        });
        self.declared_at.push(self.depth);
        self.is_assigned.push(matches!(values, Values::Argument));
        self.open.push((id, self.visible.insert(name.text, id)));
        id
    }

    pub fn declared_at(&self, variable: VarId) -> Depth {
        self.declared_at[variable.0]
    }

    pub fn find(&self, name: &str) -> Option<VarId> {
        self.visible.get(name).copied()
    }

    pub fn undeclared(&self, name: Name<'a>) -> Diagnostic {
        let error = Diagnostic::error(name.span, format!("`{}` is not declared", name.text));
        match self.variables.iter().rev().find(|variable| variable.name.text == name.text) {
            Some(ended) => error.also(ended.name.span, "this one is gone at the end of its block"),
            None => {
                let words = Prefix::NAMED.map(|(word, _)| word).into_iter().chain(["true", "false", "print", "return"]);
                error.suggest(name.text, self.visible.keys().copied().chain(words))
            }
        }
    }

    /// Gives what `close_block` needs.
    pub fn open_block(&self) -> usize {
        self.open.len()
    }

    pub fn close_block(&mut self, start: usize) {
        for (variable, shadowed) in self.open.drain(start..).rev() {
            let name = self.variables[variable.0].name.text;
            match shadowed {
                Some(shadowed) => self.visible.insert(name, shadowed),
                None => self.visible.remove(name),
            };
        }
    }

    /// The variables declared since `start` that have not been shadowed.
    pub fn visible_since(&self, start: usize) -> Vec<VarId> {
        let declared = self.open[start..].iter().map(|&(variable, _)| variable);
        declared.filter(|&variable| self.find(self.variables[variable.0].name.text) == Some(variable)).collect()
    }

    /// Allows for what code outside the program may do with the variables declared since `start`.
    pub fn expose(&mut self, start: usize, setting: Setting) {
        for id in self.visible_since(start) {
            let variable = &mut self.variables[id.0];
            match setting {
                Setting::Alone(_) => continue,
                Setting::Imported => variable.may_be_unassigned |= !self.is_assigned[id.0],
                Setting::Interactive => {
                    variable.may_be_unassigned = true;
                    variable.values = Values::Many;
                }
            }
            variable.is_captured = true;
        }
    }

    pub fn is_assigned(&self, variable: VarId) -> bool {
        self.is_assigned[variable.0]
    }

    pub fn mark_assigned(&mut self, variable: VarId) {
        if !std::mem::replace(&mut self.is_assigned[variable.0], true) {
            self.assigned.push(variable);
        }
    }

    /// Starts code that may not run. Gives what `end_branch` needs.
    pub fn start_branch(&self) -> usize {
        self.assigned.len()
    }

    /// Forgets the branch's assignments, and gives them.
    pub fn end_branch(&mut self, start: usize) -> FxHashSet<VarId> {
        self.assigned.drain(start..).inspect(|variable| self.is_assigned[variable.0] = false).collect()
    }
}
