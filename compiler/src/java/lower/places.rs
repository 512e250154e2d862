//! The reading and writing of locals, fields and array elements.

use super::function::Home;
use super::{Code, Lowerer};
use crate::ir::checked::{Expr, ExprKind};
use crate::ir::symbols::Field;
use crate::ir::typed::{self, Kind, Local, Type};
use crate::source::Span;

/// A variable whose operands are lowered, but not evaluated yet.
#[derive(Clone, Copy)]
pub enum Place<'a> {
    Local(Local),
    /// The object of a static field, if one is written, is only evaluated.
    Field(Option<Code<'a>>, &'a Field<'a>),
    Element(Code<'a>, Code<'a>, Type),
    /// No variable at all: it can only be read.
    Value(Code<'a>),
}

/// Whether evaluating `code` twice in a row gives the same value at no cost.
fn is_simple(code: Code<'_>) -> bool {
    matches!(code.kind, Kind::Const(_) | Kind::Get(typed::Place::Local(_)))
}

impl<'a> Lowerer<'_, 'a, '_> {
    pub fn place(&mut self, expr: &'a Expr<'a>) -> Place<'a> {
        match expr.kind {
            ExprKind::Local(variable) => match self.home_of(variable, expr.span) {
                Home::Local(local) => Place::Local(local),
                Home::Computed(code) => Place::Value(code),
            },
            ExprKind::Field { object, field, .. } => match self.function.fields_in_locals.get(field) {
                Some(&local) => Place::Local(local),
                None => Place::Field(object.map(|object| self.expr(object)), field),
            },
            ExprKind::Element { array, index } => {
                Place::Element(self.exact(array), self.expr(index), self.link.erase(expr.ty))
            }
            _ => Place::Value(self.expr(expr)),
        }
    }

    pub fn read(&mut self, place: Place<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        match place {
            Place::Value(code) => code,
            Place::Local(local) => b.get(local),
            Place::Element(array, index, element) => b.element(array, index, element),
            Place::Field(object, field) => match (self.link.analysis.constant_of(field), object) {
                (Some(constant), _) => {
                    let object = object.map(|object| if field.is_static() { object } else { b.check_null(object) });
                    let constant = self.constant(constant, span);
                    self.after(object.into_iter().collect(), constant)
                }
                (None, Some(object)) if !field.is_static() => b.field(object, self.link.machine_field(field)),
                (None, _) => {
                    let prelude = object.into_iter().chain(self.static_field_check(field, span)).collect();
                    let global = self.link.global_of(field);
                    self.after(prelude, b.get(global))
                }
            },
        }
    }

    /// Stores `value`, which has the variable's type, and gives it.
    pub fn write(&mut self, place: Place<'a>, value: Code<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        match place {
            Place::Value(_) => unreachable!("the checker lets only a variable be assigned"),
            Place::Local(local) => b.set(local, value),
            Place::Element(array, index, element) => b.set_element(array, index, element, value),
            Place::Field(Some(object), field) if !field.is_static() => {
                b.set_field(object, self.link.machine_field(field), value)
            }
            Place::Field(object, field) => {
                self.link.note_assigned(field);
                let value = match self.static_field_check(field, span) {
                    Some(check) => self.followed_by(value, check),
                    None => value,
                };
                let global = self.link.global_of(field);
                self.after(object.into_iter().collect(), b.set(global, value))
            }
        }
    }

    /// Gives a field its first value, in the code that initialises its class or object.
    pub fn initialize_field(&mut self, field: &'a Field<'a>, value: Code<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        if let Some(&local) = self.function.fields_in_locals.get(field) {
            return b.set(local, value);
        }
        match self.this(span).filter(|_| !field.is_static()) {
            Some(this) => b.set_field(this, self.link.machine_field(field), value),
            None => b.set(self.link.global_of(field), value),
        }
    }

    /// Evaluates the place's object and index into `prelude`, so that it can be read and at once written.
    pub(super) fn pin(&mut self, place: Place<'a>, prelude: &mut Vec<Code<'a>>) -> Place<'a> {
        match place {
            Place::Field(Some(object), _) if is_simple(object) => place,
            Place::Element(array, index, _) if is_simple(array) && is_simple(index) => place,
            Place::Element(array, index, element) if is_simple(index) => {
                Place::Element(self.keep(array, prelude), index, element)
            }
            _ => self.fix(place, prelude),
        }
    }

    /// Evaluates into `prelude` all that the place consists of, so that nothing can make it another.
    pub fn fix(&mut self, place: Place<'a>, prelude: &mut Vec<Code<'a>>) -> Place<'a> {
        match place {
            Place::Local(_) | Place::Field(None, _) => place,
            Place::Field(Some(object), field) => Place::Field(Some(self.keep(object, prelude)), field),
            Place::Element(array, index, element) => {
                Place::Element(self.keep(array, prelude), self.keep(index, prelude), element)
            }
            Place::Value(code) => Place::Value(self.keep(code, prelude)),
        }
    }

    /// The value of `code`, with `effect` run after it is evaluated.
    pub(super) fn followed_by(&mut self, code: Code<'a>, effect: Code<'a>) -> Code<'a> {
        let mut prelude = Vec::new();
        let kept = if is_simple(code) { code } else { self.keep(code, &mut prelude) };
        prelude.push(effect);
        self.after(prelude, kept)
    }
}
