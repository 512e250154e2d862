//! The first values of variables, fields and array elements.

use super::library::{Sort, own_sort};
use crate::ir::tree::{self, Declarator, ExprKind, TypeKind};
use crate::ir::typed::{Const, Expr};
use crate::java::Checker;
use crate::java::body::{Value, VariableId};
use crate::java::model::{Class, Field, FieldDeclaration, Ty};
use crate::source::Span;
use crate::syntax::Dialect;

/// Whether this is `table t[] = d`, given that `table` is Godiva's.
fn has_default_form(declarator: &Declarator<'_>) -> bool {
    let TypeKind::Array(element) = declarator.ty.kind else { return false };
    let is_table = |ty: &tree::Type<'_>| ty.simple_name().is_some_and(|name| name.text == "table");
    let makes_tables = |new: &tree::NewArray<'_>| matches!(new.ty.kind, TypeKind::Array(of) if is_table(of));
    is_table(element)
        && declarator.ty.span.end > declarator.name.span.end
        && declarator
            .initializer
            .is_some_and(|value| !matches!(value.kind, ExprKind::NewArray(new) if makes_tables(new)))
}

/// The type `table`, if `declarator` reads as an array of type `written` but gives a table its default.
pub(crate) fn declares_table_default<'a>(declarator: &Declarator<'a>, written: Ty<'a>) -> Option<Ty<'a>> {
    let Ty::Array(&element) = written else { return None };
    (own_sort(element) == Some(Sort::Table) && has_default_form(declarator)).then_some(element)
}

/// Whether the initialisers of `class` may have code for a field. In Godiva that needs no written initialiser.
pub(crate) fn has_initial_code(class: &Class<'_>, declarator: &Declarator<'_>) -> bool {
    let name = declarator.ty.simple_name().map(|name| name.text);
    let has_default = class.source().dialect == Dialect::Godiva && name.is_some_and(super::library::is_type_keyword);
    (has_default || declarator.initializer.is_some()) && !super::script::is_script(class)
}

impl<'a> Checker<'a, '_> {
    /// What a variable of one of Godiva's types starts as.
    pub(super) fn own_default(&mut self, ty: Ty<'a>, span: Span) -> Option<Expr<'a>> {
        Some(match own_sort(ty)? {
            Sort::Text => self.string("", span).expr,
            Sort::Bigint => self.coerce(self.constant(Const::I32(0), Ty::INT, span), ty).expr,
            Sort::Dynamic => return None,
            _ => self.runtime_new(ty.class()?.name(), &[], span).expr,
        })
    }

    fn default_value(&mut self, ty: Ty<'a>, span: Span) -> Expr<'a> {
        self.own_default(ty, span).unwrap_or_else(|| self.at(span).zero(self.erase(ty)))
    }

    /// The first result of an initialiser, or else the default of its type.
    pub(crate) fn or_default(&mut self, value: Value<'a>) -> Value<'a> {
        if !self.in_godiva() || !self.effects(value.expr).is_open() {
            return value;
        }
        let (machine, default) = (self.erase(value.ty), self.default_value(value.ty, value.expr.span));
        Value::new(self.first_or(machine, value.expr, default), value.ty)
    }

    /// The value that a declarator with an initialiser gives a variable of type `ty`.
    pub(crate) fn initial_value(
        &mut self,
        declarator: &'a Declarator<'a>,
        initializer: &'a tree::Expr<'a>,
        ty: Ty<'a>,
    ) -> Value<'a> {
        let value = if own_sort(ty) == Some(Sort::Table) && has_default_form(declarator) {
            let (mut steps, default) = (Vec::new(), self.value_as(initializer, self.own_type("dynamic")));
            let default = self.keep(default.expr, &mut steps);
            let table = self.runtime_new("table", &[default], initializer.span);
            self.value_after(steps, table)
        } else {
            self.value_as(initializer, ty)
        };
        self.or_default(value)
    }

    /// Sets a local that is declared without a value.
    pub(crate) fn reset_local(&mut self, variable: VariableId) -> Option<Expr<'a>> {
        let crate::java::body::LocalVariable { name, ty, local, .. } = self.code.variables[variable.0];
        self.in_godiva().then(|| self.at(name.span).set(local, self.default_value(ty, name.span)))
    }

    /// The value that a class of a Godiva file gives a field when it is initialised.
    pub(crate) fn godiva_field_value(&mut self, field: &'a Field<'a>, ty: Ty<'a>) -> Option<Value<'a>> {
        let FieldDeclaration::Variable(declarator) = field.declaration else { return None };
        match declarator.initializer {
            _ if super::script::is_script(field.owner) => None,
            Some(initializer) => Some(self.initial_value(declarator, initializer, ty)),
            None if field.is_final() => None,
            None => Some(Value::new(self.own_default(ty, field.name.span)?, ty)),
        }
    }

    /// `array`, new and of type `ty`, with its elements given their defaults.
    pub(crate) fn with_default_elements(&mut self, array: Expr<'a>, ty: Ty<'a>, span: Span) -> Expr<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let Ty::Array(&element) = ty else { return array };
        let Some(default) = self.in_godiva().then(|| self.own_default(element, span)).flatten() else { return array };
        let (array, index) = (self.keep(array, &mut steps), self.temporary(crate::ir::typed::Type::I32));
        let store = b.set_element(array, b.get(index), self.erase(element), default);
        steps.push(self.counted_loop(index, 0, b.length(array), store));
        self.after(steps, array)
    }
}
