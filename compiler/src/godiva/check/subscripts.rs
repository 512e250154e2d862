//! Subscripts and slices, and the variables that Java lacks.

use super::Checker;
use super::conditions::has_non_boolean;
use super::matching::Subscripted;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::Effects;
use crate::ir::checked::godiva::{self, Slot, SlotKind};
use crate::ir::symbols::{Name, Ty};
use crate::ir::tree::{self, ExprKind};
use crate::java::check::Value;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

impl<'a> Checker<'_, 'a, '_> {
    /// The meaning of a subscript, or of `table[]`.
    pub(super) fn subscripted_variable(&mut self, expr: &'a tree::Expr<'a>) -> Option<Value<'a>> {
        match expr.unparenthesized().kind {
            ExprKind::Index { target, index } => Some(match self.subscripted(target) {
                Subscripted::Container(container) => self.subscript(container, index, expr.span),
                Subscripted::Captures(attempt) => {
                    let group = self.java.value_as(index, Ty::INT);
                    self.text_from(KnownMethod::AttemptCapture, &[attempt, group], expr.span)
                }
            }),
            ExprKind::Godiva(&tree::godiva::Expr::TableDefault(table)) => {
                let table = self.java.value_as(table, self.own_type(KnownClass::Table));
                Some(self.slot(SlotKind::TableDefault, table, None, expr.span))
            }
            _ => None,
        }
    }

    /// The `string` that a method of the library gives.
    pub(super) fn text_from(&mut self, method: KnownMethod, operands: &[Value<'a>], span: Span) -> Value<'a> {
        let call = self.java.implied_call(method, operands, span);
        self.java.retyped(call, self.own_type(KnownClass::Text))
    }

    /// `object.name`, where Godiva has such a member and Java has none.
    pub(super) fn own_field(&mut self, object: Value<'a>, name: Name<'a>) -> Option<Value<'a>> {
        Some(match (self.sort(object.ty), name.text) {
            _ if has_non_boolean(object) => {
                let object = self.non_boolean(object);
                self.java.field_of(object, name)
            }
            (Sort::Dynamic, _) => self.slot(SlotKind::DynamicField(name), object, None, object.span.to(name.span)),
            (Sort::List | Sort::Set | Sort::Table, "size") => self.size_of(object, name.span),
            (_, "substring") if self.has_substring(object.ty) => self.matched_text(object, name.span),
            _ => return None,
        })
    }

    fn slot(&self, kind: SlotKind<'a>, container: Value<'a>, key: Option<Value<'a>>, span: Span) -> Value<'a> {
        // A table may run a program's own `hashCode` and `equals`.
        let effects = if kind.reading_can_fail() { Effects::WRITES | Effects::FAILS } else { Effects::WRITES };
        self.node(godiva::Expr::Slot(Slot { kind, container, key }), self.dynamic(), span, effects)
    }

    fn subscript(&mut self, container: Value<'a>, index: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let container = self.non_boolean(container);
        let (kind, key) = match self.sort(container.ty) {
            Sort::List => (SlotKind::ListElement, self.position(index)),
            Sort::Table => (SlotKind::TableEntry, self.java.value_as(index, self.dynamic())),
            Sort::Dynamic => (SlotKind::DynamicElement, self.java.value_as(index, container.ty)),
            Sort::Text | Sort::JavaString => {
                let position = self.position(index);
                return self.java.implied_call(KnownMethod::CharAt, &[container, position], span);
            }
            Sort::Array => {
                let index = self.java.value_as(index, Ty::INT);
                return self.java.element_of(container, index, span);
            }
            _ if container.ty.is_error() => return container,
            sort => {
                let error = Diagnostic::error(span, format!("a value of type `{}` has no subscripts", container.ty));
                let help = match sort {
                    Sort::Set => "`x in s` tests for a member",
                    _ => "arrays, lists, tables and strings have them",
                };
                return self.java.refuse_with(error.help(help), &[container]);
            }
        };
        self.slot(kind, container, Some(key), span)
    }

    /// A position in a list or string, as an `int`.
    fn position(&mut self, expr: &'a tree::Expr<'a>) -> Value<'a> {
        let value = self.java.value(expr);
        match self.sort(value.ty) {
            Sort::Dynamic => self.java.implied_call(KnownMethod::SubscriptOfDynamic, &[value], expr.span),
            _ if value.ty == Ty::LONG => self.java.implied_call(KnownMethod::SubscriptOfLong, &[value], expr.span),
            _ => self.java.assign_convert(value, Ty::INT, expr.span),
        }
    }

    /// `target[from:to]`.
    pub(super) fn slice(
        &mut self,
        target: &'a tree::Expr<'a>,
        bounds: [Option<&'a tree::Expr<'a>>; 2],
        span: Span,
    ) -> Value<'a> {
        let whole = self.java.value(target);
        let zero = self.java.int(0, span);
        let [from, to] = bounds.map(|bound| bound.map_or(zero, |bound| self.position(bound)));
        let operands = [whole, from, to, self.java.boolean(bounds[1].is_none(), span)];
        match self.sort(whole.ty) {
            Sort::Text | Sort::JavaString => self.text_from(KnownMethod::SliceText, &operands, span),
            Sort::List => self.java.implied_call(KnownMethod::SliceList, &operands, span),
            Sort::Dynamic => self.java.implied_call(KnownMethod::DynamicSlice, &operands, span),
            _ if whole.ty.is_error() => self.java.invalid(&operands, span),
            _ => {
                let message = format!("only a list or a string has slices, and this is `{}`", whole.ty);
                self.java.refuse_with(Diagnostic::error(span, message), &operands)
            }
        }
    }
}
