//! The first values of variables, fields and array elements.

use super::Checker;
use crate::godiva::dialect::gives_table_default;
use crate::godiva::script::is_script;
use crate::godiva::types::Sort;
use crate::ir::checked::{Effects, godiva};
use crate::ir::symbols::{Field, Ty};
use crate::ir::tree::{self, Declarator};
use crate::java::check::Value;
use crate::library::KnownClass;
use crate::source::Span;

impl<'a> Checker<'_, 'a, '_> {
    /// What a variable of one of Godiva's types starts as.
    pub(super) fn default_value(&self, ty: Ty<'a>, span: Span) -> Option<Value<'a>> {
        Sort::own(ty)
            .filter(|&sort| sort != Sort::Dynamic)
            .map(|_| self.node(godiva::Expr::Default, ty, span, Effects::NONE))
    }

    /// The first result of an initialiser, or else the default of its type.
    pub(super) fn initial_value(
        &mut self,
        declarator: &'a Declarator<'a>,
        initializer: &'a tree::Expr<'a>,
        ty: Option<Ty<'a>>,
    ) -> Value<'a> {
        let span = initializer.span;
        let value = match ty {
            Some(table) if table.is(KnownClass::Table) && gives_table_default(declarator) => {
                let default = self.java.value_as(initializer, self.dynamic());
                self.node(godiva::Expr::TableWithDefault(default), table, span, Effects::NONE)
            }
            _ => self.java.java_initial_value(declarator, initializer, ty),
        };
        if !value.effects.is_open() {
            return value;
        }
        let default = self.default_value(value.ty, span).unwrap_or_else(|| self.java.zero(value.ty, span));
        self.node_with(godiva::Expr::OrElse([value, default]), value.ty, span, Effects::bounded)
    }

    /// The value that a class gives a field when it is initialised. A script's statements do that for its variables.
    pub(super) fn field_value(&mut self, field: &'a Field<'a>) -> Option<Value<'a>> {
        if is_script(self.java.names.declaration(field.owner).tree) {
            return None;
        }
        if field.has_initializer {
            return self.java.java_field_value(field);
        }
        let ty = self.java.type_of_field(field);
        self.default_value(ty, field.name.span).filter(|_| !field.is_final())
    }
}
