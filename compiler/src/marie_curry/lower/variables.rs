//! Declaring, reading and assigning variables, wherever they live.

use super::Lowering;
use super::layout::{CellClass, construct};
use super::statement::Body;
use crate::ir::typed::{Builder, Expr, Place, Type};
use crate::marie_curry::ast::Exception;
use crate::marie_curry::checked::{self, Values, VarId};
use crate::marie_curry::storage::Storage;
use crate::marie_curry::types::Shape;

/// Where a value is, and whether it has been assigned. A function needs no flag, being null until then.
#[derive(Clone, Copy)]
pub struct Slot<'a> {
    value: Place<'a>,
    is_assigned: Option<Place<'a>>,
}

/// How one function reaches a variable.
#[derive(Clone, Copy)]
pub enum Binding<'a> {
    Direct(Slot<'a>),
    /// The place holds the cell.
    Cell(Place<'a>, CellClass),
}

impl<'a> Binding<'a> {
    pub fn value(value: impl Into<Place<'a>>) -> Self {
        Self::Direct(Slot { value: value.into(), is_assigned: None })
    }
}

impl<'a> Lowering<'_, 'a> {
    /// The exact class, if the variable only ever holds one lambda.
    pub(super) fn value_type(&mut self, id: VarId) -> Type {
        let variable = self.checked.variables[id.0];
        match variable.known_lambda() {
            Some(lambda) => Type::Ref(self.stage_class(lambda, 0)),
            None => self.machine(variable.ty),
        }
    }

    fn needs_flag(&self, id: VarId) -> bool {
        let variable = &self.checked.variables[id.0];
        variable.may_be_unassigned && !matches!(self.checked.types.shape(variable.ty), Shape::Function(..))
    }

    pub(super) fn cell_of(&mut self, id: VarId) -> CellClass {
        let ty = self.value_type(id);
        self.cell_class(ty, self.needs_flag(id))
    }

    fn global(&mut self, id: VarId) -> Slot<'a> {
        if let Some(&slot) = self.globals.get(&id) {
            return slot;
        }
        let variable = self.checked.variables[id.0];
        let name = self.variable_name(id);
        let is_assigned = self.needs_flag(id).then(|| self.program.global(format!("{name}?"), Type::Bool));
        let ty = self.value_type(id);
        let value = self.program.global(name, ty);
        if let Some(flag) = is_assigned {
            self.program.mark_stable(flag);
        }
        if matches!(variable.values, Values::One(_)) {
            self.program.mark_stable(value);
        }
        let slot = Slot { value: value.into(), is_assigned: is_assigned.map(Place::from) };
        self.globals.insert(id, slot);
        slot
    }

    /// Distinct from every other variable's, and the same in each module of a REPL.
    pub(super) fn variable_name(&self, id: VarId) -> String {
        format!("{}#{}", self.checked.variables[id.0].name.text, id.0)
    }
}

impl<'a> Body<'_, '_, 'a> {
    fn slot(&mut self, id: VarId) -> Slot<'a> {
        match self.bindings.get(&id) {
            None => self.lowering.global(id),
            Some(&Binding::Direct(slot)) => slot,
            Some(&Binding::Cell(holder, class)) => {
                let field = |field| Place::Field(self.b.get(holder), field);
                Slot { value: field(class.value), is_assigned: class.is_assigned.map(field) }
            }
        }
    }

    /// What a closure carries for a variable: its cell, or else its value.
    pub(super) fn carried(&mut self, id: VarId) -> Expr<'a> {
        let (Binding::Cell(place, _) | Binding::Direct(Slot { value: place, .. })) = self.bindings[&id];
        self.b.get(place)
    }

    pub(super) fn declare(&mut self, id: VarId) -> Option<Expr<'a>> {
        match self.lowering.plan.storage(id) {
            Storage::Constant(_) | Storage::Function(_) | Storage::Global => None,
            Storage::Cell => Some(self.bind_new_cell(id, None)),
            Storage::Local => {
                let value = self.locals.local(self.lowering.value_type(id));
                let flag = self.lowering.needs_flag(id).then(|| self.locals.local(Type::Bool));
                let slot = Slot { value: value.into(), is_assigned: flag.map(Place::from) };
                self.bindings.insert(id, Binding::Direct(slot));
                let marker = flag.unwrap_or(value);
                let may_be_unassigned = self.lowering.checked.variables[id.0].may_be_unassigned;
                may_be_unassigned.then(|| self.b.set(marker, self.b.zero(marker.ty)))
            }
        }
    }

    pub(super) fn bind_new_cell(&mut self, id: VarId, value: Option<Expr<'a>>) -> Expr<'a> {
        let class = self.lowering.cell_of(id);
        let holder = self.locals.local(Type::Ref(class.class));
        self.bindings.insert(id, Binding::Cell(holder.into(), class));
        let content = value.map(|value| (class.value, value));
        self.b.set(holder, construct(self.b, &mut self.locals, class.class, content.as_slice()))
    }

    pub(super) fn assign(&mut self, id: VarId, value: &checked::Expr<'a>) -> Option<Expr<'a>> {
        if matches!(self.lowering.plan.storage(id), Storage::Constant(_) | Storage::Function(_)) {
            return None;
        }
        let b = self.b.at(value.span);
        let value = match self.lowering.checked.variables[id.0].known_lambda() {
            Some(lambda) => self.closure(lambda),
            None => self.expr(value),
        };
        let slot = self.slot(id);
        let store = b.set(slot.value, value);
        Some(slot.is_assigned.map_or(store, |flag| b.statements(&[store, b.set(flag, b.bool(true))])))
    }

    /// Throws unless the variable has been assigned.
    pub(super) fn require_assigned(&mut self, b: Builder<'a>, id: VarId) -> Expr<'a> {
        let slot = self.slot(id);
        let is_unassigned = slot.is_assigned.map_or_else(|| b.is_null(b.get(slot.value)), |flag| b.not(b.get(flag)));
        b.if_then(is_unassigned, self.lowering.throw(b, Exception::NullPointer))
    }

    /// The value of a variable that has been assigned.
    pub(super) fn read(&mut self, id: VarId) -> Expr<'a> {
        match self.lowering.plan.storage(id) {
            Storage::Constant(number) => self.scalar(self.lowering.checked.variables[id.0].ty, number),
            // Functions cannot be compared, so a new one is as good as the old.
            Storage::Function(lambda) => self.closure(lambda),
            _ => self.b.get(self.slot(id).value),
        }
    }
}
