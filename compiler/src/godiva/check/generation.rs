//! The operator `@`, and the walks that for-each loops share with it.

use super::Checker;
use super::calls::Results;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::godiva::{self, Construct, Operator};
use crate::ir::checked::{BinaryOp, Effects, ExprKind, Iteration, StepOp};
use crate::ir::symbols::{Name, Primitive, Ty, is_integral};
use crate::ir::tree;
use crate::java::check::{Receiver, Value};
use crate::library::{KnownClass, KnownField, KnownMethod};
use crate::source::Span;

/// The method by which any object can offer results.
const GENERATOR: &str = "gen";

/// A walk, and the element of a round.
type Walk<'a> = (Iteration<'a>, Value<'a>);

impl<'a> Checker<'_, 'a, '_> {
    /// `@operand`.
    pub(super) fn generation(&mut self, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        let tree::ExprKind::Call(call) = operand.kind else {
            let value = self.java.value(operand);
            return self.generate(value, span);
        };
        let receiver = self.java.receiver_of(call);
        if let (Receiver::Value(table), "keys", []) = (receiver, call.name.text, call.arguments)
            && self.sort(table.ty) == Sort::Table
        {
            let walk = self.cursor_walk(KnownMethod::TableKeys, table, span);
            return self.results_of(walk, span);
        }
        let site = self.java.written_site(call, span);
        let operand = self.call_for(Results::All, receiver, call.name, site);
        self.java.settle(operand, span)
    }

    fn generator(&self, node: godiva::Expr<'a>, ty: Ty<'a>, span: Span) -> Value<'a> {
        self.node(node, ty, span, Effects::FAILS | Effects::GENERATES)
    }

    /// Turns `first`, the ordinary call of a generator, into one for all its results.
    pub(super) fn all_results(&self, first: Value<'a>, span: Span) -> Value<'a> {
        if let ExprKind::Call(_) = first.kind {
            self.generator(godiva::Expr::AllResults(first), first.ty, span)
        } else {
            first
        }
    }

    fn results_of(&self, (iteration, element): Walk<'a>, span: Span) -> Value<'a> {
        self.generator(godiva::Expr::Iterate(iteration, element), element.ty, span)
    }

    /// `@` on a value.
    pub(super) fn generate(&mut self, source: Value<'a>, span: Span) -> Value<'a> {
        let source = self.non_boolean(source);
        let walk = match (self.sort(source.ty), self.types.without_variables(source.ty)) {
            (_, Ty::Error) => return source,
            (Sort::Number(primitive), _) if is_integral(primitive) => {
                let ty = if primitive == Primitive::Long { Ty::LONG } else { Ty::INT };
                return self.generator(godiva::Expr::Count(self.java.coerce(source, ty)), ty, span);
            }
            (Sort::Text | Sort::JavaString, _) => {
                return self.generator(godiva::Expr::Elements(source), Ty::CHAR, span);
            }
            (_, Ty::Array(&element)) => return self.generator(godiva::Expr::Elements(source), element, span),
            (Sort::Dynamic, _) => return self.generate_dynamic(source, span),
            (Sort::Bigint, _) => self.count_bigint(source, span),
            (Sort::Table, _) => self.cursor_walk(KnownMethod::TableValues, source, span),
            _ if self.types.inherits(source.ty, KnownClass::Iterable) => self.iteration(source, span),
            _ if !self.java.candidates(source.ty, GENERATOR, span).is_empty() => {
                let site = self.java.site_of(&[], span);
                let call = self.call_for(Results::All, Receiver::Value(source), Name { text: GENERATOR, span }, site);
                return self.java.settle(call, span);
            }
            _ => return self.java.refuse_with(self.no_generation(source.ty, span), &[source]),
        };
        self.results_of(walk, span)
    }

    fn no_generation(&self, ty: Ty<'a>, span: Span) -> Diagnostic {
        let error = Diagnostic::error(span, format!("`@` cannot be applied to `{ty}`"));
        match ty {
            Ty::Void => error.note("the method has no `suspend`, so `@` is applied to what it returns"),
            _ if self.types.inherits(ty, KnownClass::Map) => {
                error.help("apply it to `keySet()`, `values()` or `entrySet()`")
            }
            _ => error.note("it takes an integer, a string, an array, a collection or an object with a method `gen()`"),
        }
    }

    fn count_bigint(&mut self, limit: Value<'a>, span: Span) -> Walk<'a> {
        let limit = self.java.bind("<limit>", limit);
        let counter = self.java.bind("<counter>", self.java.coerce(self.java.int(-1, span), limit.value.ty));
        let current = self.java.bound(counter.variable);
        let next = self.operate(Operator::ADD, current, self.java.int(1, span), span);
        let operands = [self.java.assign(current, next, span), self.java.bound(limit.variable)];
        let order = self.java.implied_call(KnownMethod::BigCompare, &operands, span);
        let has_next = self.java.binary(BinaryOp::Less, order, self.java.int(0, span), span);
        (Iteration { setup: self.types.list([limit, counter]), has_next }, current)
    }

    /// The walk by the library's cursor that `opener` gives for `source`.
    fn cursor_walk(&mut self, opener: KnownMethod, source: Value<'a>, span: Span) -> Walk<'a> {
        let cursor = self.java.implied_call(opener, &[source], span);
        self.walk_by(cursor, span)
    }

    fn walk_by(&mut self, cursor: Value<'a>, span: Span) -> Walk<'a> {
        let held = self.java.bind("<cursor>", cursor);
        let cursor = self.java.bound(held.variable);
        let has_next = self.java.implied_call(KnownMethod::CursorAdvance, &[cursor], span);
        (
            Iteration { setup: self.types.list([held]), has_next },
            self.java.implied_field(KnownField::CursorCurrent, Some(cursor), span),
        )
    }

    /// What the library has no cursor for is left to the value's `gen()`.
    fn generate_dynamic(&mut self, source: Value<'a>, span: Span) -> Value<'a> {
        let held = self.java.bind("<source>", source);
        let source = self.java.bound(held.variable);
        let cursor = self.java.implied_call(KnownMethod::CursorOver, &[source], span);
        let opened = self.java.bind("<cursor>", cursor);
        let cursor = self.java.bound(opened.variable);
        let condition = self.java.binary(BinaryOp::Equal, cursor, self.java.zero(Ty::Null, span), span);
        let then = self.dynamic_call(Results::All, Name { text: GENERATOR, span }, &[source], span);
        let walk = self.walk_by(cursor, span);
        let otherwise = self.results_of(walk, span);
        let either = self.java.node(ExprKind::Conditional { condition, then, otherwise }, self.dynamic(), span);
        self.expansion(Construct::Other, &[held, opened], None, either, span)
    }

    /// How a for-each loop, or `@`, walks what is no array.
    pub(super) fn iteration(&mut self, source: Value<'a>, span: Span) -> Walk<'a> {
        match self.sort(source.ty) {
            Sort::List => self.list_walk(source, span),
            Sort::Set => self.cursor_walk(KnownMethod::SetCursor, source, span),
            Sort::Dynamic => self.cursor_walk(KnownMethod::DynamicElements, source, span),
            _ => self.java.java_iteration(source, span),
        }
    }

    /// By index, so that it sees changes to the list.
    fn list_walk(&mut self, list: Value<'a>, span: Span) -> Walk<'a> {
        let setup = [self.java.bind("<list>", list), self.java.bind("<index>", self.java.int(-1, span))];
        let [list, index] = setup.map(|binding| self.java.bound(binding.variable));
        let count = self.java.implied_field(KnownField::ListCount, Some(list), span);
        let has_next =
            self.java.binary(BinaryOp::Less, self.java.step(StepOp::Increment, index, false, span), count, span);
        (
            Iteration { setup: self.types.list(setup), has_next },
            self.java.implied_direct_call(KnownMethod::ListAt, &[list, index], span),
        )
    }
}
