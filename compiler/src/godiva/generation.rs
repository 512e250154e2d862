//! The operator `@`, and the walks that for-each loops share with it.

use super::arithmetic::Operator;
use super::backtracking::{choice, fail_unless};
use super::calls::Results;
use super::library::{Sort, name_at};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind};
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Local, Type};
use crate::java::Checker;
use crate::java::body::{Receiver, Value};
use crate::java::model::{Primitive, Ty, is_integral};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// `@operand`.
    pub(super) fn generation(&mut self, operand: &'a tree::Expr<'a>, span: Span) -> Value<'a> {
        self.generation_for(operand, Results::All, span)
    }

    pub(super) fn generation_for(&mut self, operand: &'a tree::Expr<'a>, results: Results, span: Span) -> Value<'a> {
        let ExprKind::Call(call) = operand.kind else {
            let value = self.value(operand);
            return self.generate_for(value, results, span);
        };
        let receiver = call.target.map_or(Receiver::Implicit, |target| self.receiver(target));
        if let (Receiver::Value(table), "keys", []) = (receiver, call.name.text, call.arguments)
            && self.sort(table.ty) == Sort::Table
        {
            let cursor = self.runtime("table.keyCursor", &[table.expr], span);
            return self.cursor_results(cursor, span);
        }
        let site = self.call_site(call.type_arguments, call.arguments, call.name.span);
        let operand = self.call_for(results, receiver, call.name, site);
        self.settle(operand, span)
    }

    /// `@` on a value.
    pub(super) fn generate(&mut self, source: Value<'a>, span: Span) -> Value<'a> {
        self.generate_for(source, Results::All, span)
    }

    fn generate_for(&mut self, source: Value<'a>, mut results: Results, span: Span) -> Value<'a> {
        if let Results::Delegated { is_tail } = &mut results {
            *is_tail &= !self.effects(source.expr).generates();
        }
        let (b, source, mut steps) = (self.at(span), self.non_boolean(source), Vec::new());
        let source = self.hold(source, &mut steps);
        let value = match (self.sort(source.ty), self.world.without_variables(source.ty)) {
            (_, Ty::Error) => return source,
            (Sort::Number(primitive), _) if is_integral(primitive) => {
                let limit = self.coerce(source, if primitive == Primitive::Long { Ty::LONG } else { Ty::INT });
                let limit = if limit.ty == source.ty { limit } else { self.hold(limit, &mut steps) };
                Value::new(b.get(self.count_up(limit.expr, &mut steps, span)), limit.ty)
            }
            (Sort::Bigint, _) => self.count_bigint(source, span),
            (Sort::Text | Sort::JavaString, _) => {
                let index = self.count_up(b.length(source.expr), &mut steps, span);
                Value::new(b.element(source.expr, b.get(index), Type::U16), Ty::CHAR)
            }
            (_, Ty::Array(&ty)) => {
                let index = self.count_up(b.length(source.expr), &mut steps, span);
                Value::new(b.element(source.expr, b.get(index), self.erase(ty)), ty)
            }
            (Sort::Table, _) => {
                let cursor = self.runtime("table.valueCursor", &[source.expr], span);
                self.cursor_results(cursor, span)
            }
            (Sort::Dynamic, _) => self.generate_dynamic(source, span),
            _ if self.inherits(source.ty, "java.lang", "Iterable") => {
                let (has_next, element) = self.iterate(source, &mut steps, span);
                self.repeat_while(has_next, element)
            }
            _ if !self.candidates(source.ty, "gen", span).is_empty() => {
                let call =
                    self.call_for(results, Receiver::Value(source), name_at("gen", span), self.site_of(&[], span));
                self.settle(call, span)
            }
            _ => return self.refuse_generation(source.ty, span),
        };
        self.value_after(steps, value)
    }

    fn refuse_generation(&self, ty: Ty<'a>, span: Span) -> Value<'a> {
        let error = Diagnostic::error(span, format!("`@` cannot be applied to `{ty}`"));
        self.refuse_with(match ty {
            Ty::Void => error.note("the method has no `suspend`, so `@` is applied to what it returns"),
            _ if self.inherits(ty, "java.util", "Map") => {
                error.help("apply it to `keySet()`, `values()` or `entrySet()`")
            }
            _ => error.note("it takes an integer, a string, an array, a collection or an object with a method `gen()`"),
        })
    }

    /// Adds to `steps` a generator of the numbers below `limit`, which is evaluated for each.
    fn count_up(&mut self, limit: Expr<'a>, steps: &mut Vec<Expr<'a>>, span: Span) -> Local {
        let (b, counter, top) = (self.at(span), self.temporary(limit.ty), self.label());
        let is_below = b.compare(Condition::Lt, b.get(counter), limit);
        let advance = b.set(
            counter,
            b.binary(BinaryOp::Add, b.get(counter), if limit.ty == Type::I64 { b.i64(1) } else { b.i32(1) }),
        );
        let resume = b.statements(&[advance, b.if_then(is_below, b.goto(top))]);
        steps.extend([b.set(counter, b.zero(limit.ty)), fail_unless(b, is_below), choice(b, resume), b.label(top)]);
        counter
    }

    fn count_bigint(&mut self, limit: Value<'a>, span: Span) -> Value<'a> {
        let (b, counter) = (self.at(span), self.temporary(limit.expr.ty));
        let current = Value::new(b.get(counter), limit.ty);
        let [before_first, one] = [-1, 1].map(|number| self.constant(Const::I32(number), Ty::INT, span));
        let start = b.set(counter, self.coerce(before_first, limit.ty).expr);
        let next = b.set(counter, self.operate(Operator::ADD, current, one, span).expr);
        let order = self.call_library(limit.ty, "compareTo", &["BigInteger"], &[next, limit.expr], span);
        let results = self.repeat_while(b.compare(Condition::Lt, order, b.i32(0)), current);
        self.value_after(vec![start], results)
    }

    /// Generates `element` for as long as `has_next` holds.
    fn repeat_while(&mut self, has_next: Expr<'a>, element: Value<'a>) -> Value<'a> {
        let (b, top) = (self.at(has_next.span), self.label());
        self.value_after(vec![b.label(top), fail_unless(b, has_next), choice(b, b.goto(top))], element)
    }

    fn cursor_results(&mut self, cursor: Expr<'a>, span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let (has_next, element) = self.walk_cursor(cursor, &mut steps, span);
        let results = self.repeat_while(has_next, element);
        self.value_after(steps, results)
    }

    fn walk_cursor(&mut self, cursor: Expr<'a>, prelude: &mut Vec<Expr<'a>>, span: Span) -> (Expr<'a>, Value<'a>) {
        let cursor = self.keep(cursor, prelude);
        let current = self.runtime_field("Cursor.current", cursor, span);
        (self.runtime("Cursor.advance", &[cursor], span), self.dynamic(current))
    }

    /// What the library cannot walk is left to the value's `gen()`.
    fn generate_dynamic(&mut self, source: Value<'a>, span: Span) -> Value<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let cursor = self.runtime("Cursor.over", &[source.expr], span);
        let cursor = self.keep(cursor, &mut steps);
        let own = self.call_dynamic_member(Results::All, source, name_at("gen", span), &[]);
        let built_in = self.cursor_results(cursor, span);
        self.dynamic(self.after(steps, b.if_else(Type::Any, b.is_null(cursor), own.expr, built_in.expr)))
    }

    /// Like [`Self::iterate`], for what has dynamic elements.
    pub(crate) fn iterate_dynamic(
        &mut self,
        source: Value<'a>,
        prelude: &mut Vec<Expr<'a>>,
        span: Span,
    ) -> Option<(Expr<'a>, Value<'a>)> {
        let cursor = match self.sort(source.ty) {
            Sort::List => {
                let (b, list, index) = (self.at(span), self.hold(source, prelude).expr, self.temporary(Type::I32));
                prelude.push(b.set(index, b.i32(-1)));
                let next = b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1)));
                let has_next = b.compare(Condition::Lt, next, self.runtime_field("list.count", list, span));
                let element = self.runtime_direct("list.at", &[list, b.get(index)], span);
                return Some((has_next, self.dynamic(element)));
            }
            Sort::Set => self.runtime("set.cursor", &[source.expr], span),
            Sort::Dynamic => self.runtime("Containers.elements", &[source.expr], span),
            _ => return None,
        };
        Some(self.walk_cursor(cursor, prelude, span))
    }
}
