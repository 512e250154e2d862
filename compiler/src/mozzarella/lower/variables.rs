//! Blocks, and the variables and closures that they make.

use super::plan::Home;
use super::support::NONE;
use super::{Lowerer, Purpose, Want};
use crate::ir::typed::{Const, Expr, Global, Local, Place, Type};
use crate::mozzarella::error::ErrorName;
use crate::mozzarella::resolved::{Block, Form, Reference, Role, RoutineId, RoutineKind, Term, Undeclared, VariableId};
use crate::source::Span;

impl<'a> Lowerer<'a, '_, '_, '_> {
    pub(super) fn block(&mut self, block: Block<'a>, want: Want) -> Expr<'a> {
        let none = self.support.build.constant(NONE);
        self.block_ending(block, |this, last| last.map_or(none, |last| this.term(last, want)))
    }

    /// Leaves the last statement, which an empty block lacks, to `ending`.
    pub(super) fn block_ending(
        &mut self,
        block: Block<'a>,
        ending: impl FnOnce(&mut Self, Option<&'a Term<'a>>) -> Expr<'a>,
    ) -> Expr<'a> {
        let mut steps = Vec::new();
        let mut closures = Vec::new();
        for statement in block {
            match statement.form {
                Form::My(variable, _) => steps.extend(self.renew(variable)),
                Form::Routine(id) if self.plan.has_closure(id) => {
                    closures.extend(self.plan.due(id).map(|due| (due, id)))
                }
                _ => {}
            }
        }
        closures.sort_by_key(|&(due, _)| due);
        let mut batches = closures.chunk_by(|a, b| a.0 == b.0).peekable();
        for (index, statement) in block.iter().enumerate() {
            if let Some(batch) = batches.next_if(|batch| batch[0].0 as usize == index) {
                self.make_closures(batch.iter().map(|&(_, id)| id), &mut steps);
            }
            if index + 1 < block.len() {
                steps.push(self.term(statement, Want::Effect));
            }
        }
        steps.push(ending(self, block.last()));
        self.support.build.block(&steps)
    }

    /// What entering its block does to a `my` variable.
    fn renew(&mut self, variable: VariableId) -> Vec<Expr<'a>> {
        let b = self.support.build;
        let home = self.plan.home(variable);
        let mut steps = Vec::new();
        if home == Home::Cell {
            steps.push(b.set(self.local(variable), b.new_object(self.support.cell)));
        }
        let is_stale = home == Home::Local && self.plan.is_reached_early(variable);
        if let Some(value) = self.starting_value(variable).or(is_stale.then(|| b.constant(Const::Null))) {
            steps.push(self.store(variable, value));
        }
        steps
    }

    fn has_starting_value(&self, id: VariableId) -> bool {
        match self.starting {
            Some((values, _)) => values.index(id).is_some(),
            None => self.purpose == Purpose::MacroTime && self.resolved.variable(id).assigned_inside,
        }
    }

    /// What macros have left in the variable.
    fn starting_value(&mut self, variable: VariableId) -> Option<Expr<'a>> {
        let b = self.support.build;
        if let Some((values, array)) = self.starting {
            return values.index(variable).map(|index| b.element(b.get(array), b.i32(index as i32), Type::Any));
        }
        self.has_starting_value(variable).then(|| {
            let so_far = b.get(self.global(variable));
            self.support.native(b, "starting_value", &[so_far], Type::Any)
        })
    }

    /// They may capture each other, so all exist before any is filled.
    fn make_closures(&mut self, routines: impl Iterator<Item = RoutineId>, steps: &mut Vec<Expr<'a>>) {
        let b = self.support.build;
        let mut fillings = Vec::new();
        for id in routines {
            let routine = self.resolved.routine(id);
            let Some(variable) = routine.variable else { continue };
            let (class, captures) = match routine.kind {
                RoutineKind::Func => (self.closure_class(id), self.function(id).captures.clone()),
                RoutineKind::Macro | RoutineKind::Program => (self.support.callable, Vec::new()),
            };
            let closure = self.frame.locals.local(Type::Ref(class));
            let made = self.support.new_callable(closure, class, &self.resolved.signature(id));
            steps.push(self.store(variable, made));
            for (captured, field) in captures {
                fillings.push(b.set_field(b.get(closure), field, b.get(self.local(captured))));
            }
        }
        steps.extend(fillings);
    }

    pub(super) fn read(&mut self, reference: Reference, span: Span) -> Expr<'a> {
        let b = self.at(span);
        let variable = self.resolved.variable(reference.variable);
        if self.plan.is_initialized(reference) {
            return b.get(self.place(reference.variable));
        }
        let note = match variable.role {
            Role::LoopSubject => "\nnote: in `for x in e`, the `e` already sees the loop's own `x`",
            _ if self.purpose == Purpose::MacroTime && self.plan.is_external(reference.variable) => {
                "\nnote: while macros run, only what a macro has assigned has a value"
            }
            _ => "",
        };
        let error =
            self.raise(span, ErrorName::Uninitialized, format!("`{}` has no value yet{note}", variable.name.text));
        if variable.role == Role::LoopSubject {
            return error;
        }
        let place = self.place(reference.variable);
        let held = self.settle(b.get(place));
        b.block(&[held.setup, b.if_then(b.is_null(held.value), error), held.value])
    }

    pub(super) fn undeclared(&mut self, name: &Undeclared, span: Span) -> Expr<'a> {
        let help = name.help.map(|help| format!("\nhelp: {help}")).unwrap_or_default();
        self.raise(span, ErrorName::Undeclared, format!("`{}` is not declared{help}", name.name))
    }

    pub(super) fn store(&mut self, variable: VariableId, value: Expr<'a>) -> Expr<'a> {
        self.frame.stores += 1;
        self.support.build.set(self.place(variable), value)
    }

    pub(super) fn gives_int(&self, term: &'a Term<'a>) -> bool {
        term.gives_int(|id| {
            self.resolved.variable(id).only_ints && !self.plan.is_shared(id) && !self.has_starting_value(id)
        })
    }

    fn place(&mut self, variable: VariableId) -> Place<'a> {
        match self.plan.home(variable) {
            Home::Local => self.local(variable).into(),
            Home::Cell => Place::Field(self.support.build.get(self.local(variable)), self.support.content),
            Home::Global => self.global(variable).into(),
        }
    }

    /// The local that holds the variable's value, or its cell.
    pub(super) fn local(&mut self, variable: VariableId) -> Local {
        let ty = self.local_type(variable);
        *self.frame.variables.entry(variable).or_insert_with(|| self.frame.locals.local(ty))
    }

    pub(super) fn local_type(&mut self, variable: VariableId) -> Type {
        match self.plan.function(variable) {
            Some(routine) => Type::Ref(self.closure_class(routine)),
            None if self.plan.home(variable) == Home::Cell => Type::Ref(self.support.cell),
            None => Type::Any,
        }
    }

    pub(super) fn global(&mut self, id: VariableId) -> Global {
        let name = self.unique_name(id);
        let variable = self.resolved.variable(id);
        let is_stable = matches!(variable.role, Role::Routine(_))
            || !variable.assigned && !self.plan.is_shared(id) && !self.has_starting_value(id);
        let global = self.support.global(name);
        if is_stable {
            self.support.program.mark_stable(global);
        }
        global
    }

    pub(super) fn unique_name(&self, id: VariableId) -> String {
        format!("{}{}#{}", self.support.prefix, self.resolved.variable(id).name.text, id.0)
    }
}
