//! Subscripts and slices, and the variables that Java lacks.

use super::library::Sort;
use super::matching::Subscripted;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind, Name, godiva};
use crate::ir::typed::Expr;
use crate::java::Checker;
use crate::java::body::{Storage, Value, Variable};
use crate::java::model::Ty;
use crate::source::Span;

/// A place that holds a dynamic value: its kind, its container, and its key if it has one.
#[derive(Clone, Copy)]
pub(crate) struct Slot<'a> {
    pub(super) kind: SlotKind<'a>,
    pub(super) container: Expr<'a>,
    pub(super) key: Option<Expr<'a>>,
}

#[derive(Clone, Copy)]
pub(super) enum SlotKind<'a> {
    ListElement,
    TableEntry,
    /// A table's entry that has been searched for already.
    FoundEntry(Expr<'a>),
    TableDefault,
    /// An element of a dynamic value. A compound assignment narrows what it stores there.
    DynamicElement {
        narrows: bool,
    },
    DynamicField {
        name: Name<'a>,
        narrows: bool,
    },
}

impl<'a> Checker<'a, '_> {
    /// The meaning of a subscript, or of `table[]`.
    pub(crate) fn godiva_variable(&mut self, expr: &'a tree::Expr<'a>) -> Option<Variable<'a>> {
        match expr.unparenthesized().kind {
            ExprKind::Index { target, index } => Some(match self.subscripted(target) {
                Subscripted::Container(container) => self.subscript(container, index, expr.span),
                Subscripted::Captures(attempt) => {
                    let group = self.value_as(index, Ty::INT).expr;
                    let text = self.runtime("Attempt.capture", &[attempt, group], expr.span);
                    Variable::of(Value::new(text, self.own_type("string")), expr.span)
                }
            }),
            ExprKind::Godiva(&godiva::Expr::TableDefault(table)) => {
                let table = self.value_as(table, self.own_type("table"));
                Some(self.slot(SlotKind::TableDefault, table.expr, None, expr.span))
            }
            _ => None,
        }
    }

    /// `object.name`, where Godiva has such a member and Java has none.
    pub(crate) fn godiva_field(&mut self, object: Value<'a>, name: Name<'a>) -> Option<Variable<'a>> {
        let value = match (self.sort(object.ty), name.text) {
            _ if self.has_non_boolean(object) => {
                let object = self.non_boolean(object);
                return Some(self.field_of(object, name));
            }
            (Sort::Dynamic, _) => {
                return Some(self.slot(SlotKind::DynamicField { name, narrows: false }, object.expr, None, name.span));
            }
            (Sort::List | Sort::Set | Sort::Table, "size") => self.size_of(object, name.span),
            (_, "substring") if self.has_substring(object.ty) => self.matched_text(object, name.span),
            _ => return None,
        };
        Some(Variable::of(value, name.span))
    }

    pub(super) fn slot(
        &self,
        kind: SlotKind<'a>,
        container: Expr<'a>,
        key: Option<Expr<'a>>,
        span: Span,
    ) -> Variable<'a> {
        let storage = Storage::Godiva(self.world.arena.alloc(Slot { kind, container, key }));
        Variable { storage, ty: self.own_type("dynamic"), span }
    }

    fn subscript(&mut self, container: Value<'a>, index: &'a tree::Expr<'a>, span: Span) -> Variable<'a> {
        let container = self.non_boolean(container);
        let (kind, key) = match self.sort(container.ty) {
            Sort::List => (SlotKind::ListElement, self.position(index)),
            Sort::Table => (SlotKind::TableEntry, self.value_as(index, self.own_type("dynamic")).expr),
            Sort::Dynamic => (SlotKind::DynamicElement { narrows: false }, self.value_as(index, container.ty).expr),
            Sort::Text | Sort::JavaString => {
                let position = self.position(index);
                return Variable::of(
                    Value::new(self.runtime("Sequences.charAt", &[container.expr, position], span), Ty::CHAR),
                    span,
                );
            }
            Sort::Array => {
                let index = self.value_as(index, Ty::INT);
                return self.element_of(container, index.expr, span);
            }
            _ if container.ty.is_error() => return Variable::of(container, span),
            sort => {
                let error = Diagnostic::error(span, format!("a value of type `{}` has no subscripts", container.ty));
                let help = if sort == Sort::Set {
                    "`x in s` tests for a member"
                } else {
                    "arrays, lists, tables and strings have them"
                };
                return Variable::of(self.refuse_with(error.help(help)), span);
            }
        };
        self.slot(kind, container.expr, Some(key), span)
    }

    /// A position in a list or string, as an `int`.
    fn position(&mut self, expr: &'a tree::Expr<'a>) -> Expr<'a> {
        let value = self.value(expr);
        match self.sort(value.ty) {
            Sort::Dynamic => self.runtime("Sequences.subscript", &[value.expr], expr.span),
            _ if value.ty == Ty::LONG => self.runtime("Sequences.clamp", &[value.expr], expr.span),
            _ => self.assign_convert(value, Ty::INT, expr.span).expr,
        }
    }

    /// `target[from:to]`.
    pub(super) fn slice(
        &mut self,
        target: &'a tree::Expr<'a>,
        bounds: [Option<&'a tree::Expr<'a>>; 2],
        span: Span,
    ) -> Value<'a> {
        let (b, whole) = (self.at(span), self.value(target));
        let [from, to] = bounds.map(|bound| bound.map_or(b.i32(0), |bound| self.position(bound)));
        let (path, ty) = match self.sort(whole.ty) {
            Sort::Text | Sort::JavaString => ("Sequences.sliceText", self.own_type("string")),
            Sort::List => ("Sequences.sliceList", whole.ty),
            Sort::Dynamic => ("Containers.slice", whole.ty),
            _ if whole.ty.is_error() => return whole,
            _ => return self.refuse(span, format!("only a list or a string has slices, and this is `{}`", whole.ty)),
        };
        Value::new(self.runtime(path, &[whole.expr, from, to, b.bool(bounds[1].is_none())], span), ty)
    }

    pub(crate) fn read_slot(&mut self, slot: &Slot<'a>, span: Span) -> Expr<'a> {
        let operands: Vec<_> = [slot.container].into_iter().chain(slot.key).collect();
        let path = match slot.kind {
            SlotKind::ListElement => "list.get",
            SlotKind::TableEntry => "table.get",
            SlotKind::FoundEntry(entry) => return self.runtime_direct("table.load", &[slot.container, entry], span),
            SlotKind::TableDefault => "table.getDefault",
            SlotKind::DynamicElement { .. } => "Containers.get",
            SlotKind::DynamicField { name, .. } => return self.read_dynamic_field(slot.container, name),
        };
        self.runtime(path, &operands, span)
    }

    /// Stores `value`, and gives it.
    pub(crate) fn write_slot(&mut self, slot: &Slot<'a>, value: Expr<'a>, span: Span) -> Expr<'a> {
        let (b, stored) = (self.at(span), self.temporary(value.ty));
        let mut operands: Vec<_> = [slot.container].into_iter().chain(slot.key).chain([b.set(stored, value)]).collect();
        let store = match slot.kind {
            SlotKind::ListElement => self.runtime("list.put", &operands, span),
            SlotKind::TableEntry => self.runtime("table.put", &operands, span),
            SlotKind::FoundEntry(entry) => {
                operands.insert(1, entry);
                self.runtime_direct("table.store", &operands, span)
            }
            SlotKind::TableDefault => self.runtime("table.setDefault", &operands, span),
            SlotKind::DynamicElement { narrows } => {
                operands.push(b.bool(narrows));
                self.runtime("Containers.put", &operands, span)
            }
            SlotKind::DynamicField { name, narrows } => self.write_dynamic_field(&operands, name, narrows),
        };
        b.block(&[store, b.get(stored)])
    }

    /// Evaluates into `prelude` what the variable consists of, so that nothing can make it another.
    pub(super) fn fix(&mut self, variable: Variable<'a>, prelude: &mut Vec<Expr<'a>>) -> Variable<'a> {
        let storage = match variable.storage {
            Storage::Field(Some(object), field) if !self.is_this(object) => {
                Storage::Field(Some(self.keep(object, prelude)), field)
            }
            Storage::Element(array, index) => Storage::Element(self.keep(array, prelude), self.keep(index, prelude)),
            Storage::Godiva(slot) => {
                let (container, key) =
                    (self.keep(slot.container, prelude), slot.key.map(|key| self.keep(key, prelude)));
                return self.slot(slot.kind, container, key, variable.span);
            }
            Storage::Value(value) => Storage::Value(self.hold(value, prelude)),
            other => other,
        };
        Variable { storage, ..variable }
    }
}
