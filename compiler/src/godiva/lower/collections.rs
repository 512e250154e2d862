//! `{ }`, juxtaposition, and the first values of Godiva's types.

use super::{Lowerer, Value};
use crate::godiva::types::{Sort, is_dynamic};
use crate::ir::checked::Expr;
use crate::ir::checked::godiva::Operator;
use crate::ir::symbols::Ty;
use crate::ir::typed::{BinaryOp, Condition, Const, Type};
use crate::java::lower::Code;
use crate::library::KnownMethod;
use crate::source::Span;

/// How many results of generators there is room for at first.
const FIRST_ROOM: usize = 8;

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn default_value(&mut self, ty: Ty<'a>, span: Span) -> Code<'a> {
        match self.sort(ty) {
            Sort::Text => self.java.string("", span),
            Sort::Bigint => self.java.library(KnownMethod::BigOfLong, &[self.java.at(span).i64(0)], span),
            Sort::Set => self.java.library_new(KnownMethod::NewSet, &[], span),
            Sort::Table => self.java.library_new(KnownMethod::NewTable, &[], span),
            _ => self.java.library_new(KnownMethod::NewList, &[], span),
        }
    }

    /// A new `ty` with each result of each of `elements`.
    pub(super) fn collect(&mut self, elements: &[&'a Expr<'a>], ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let (empty, add) = match ty {
            Ty::Array(&element) => return self.collect_array(elements, element, span),
            _ if self.sort(ty) == Sort::Set => {
                (self.java.library_new(KnownMethod::NewSet, &[], span), KnownMethod::SetAdd)
            }
            _ => {
                let generates = elements.iter().any(|element| element.effects.generates());
                let room = b.i32(elements.len().max(if generates { FIRST_ROOM } else { 0 }) as i32);
                (self.java.library_new(KnownMethod::NewListWithRoom, &[room], span), KnownMethod::ListAdd)
            }
        };
        let mut steps = Vec::new();
        let collection = self.java.keep(empty, &mut steps);
        for element in elements {
            let element = self.java.expr(element);
            steps.push(b.exhaust(self.java.library_direct(add, &[collection, element], span)));
        }
        self.java.after(steps, collection)
    }

    fn collect_array(&mut self, elements: &[&'a Expr<'a>], element: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let machine = self.erase(element);
        let class = self.java.link.program.array_of(machine);
        let [array, count, next] = [Type::Ref(class), Type::I32, machine].map(|ty| self.java.temporary(ty));
        let mut steps = vec![
            b.set(array, b.new_array(class, b.i32(elements.len().max(FIRST_ROOM) as i32))),
            b.set(count, b.i32(0)),
        ];
        let doubled = b.binary(BinaryOp::Add, b.get(count), b.get(count));
        let grow = b.set(array, self.java.library(KnownMethod::Resize, &[b.get(array), doubled], span));
        let store = b.statements(&[
            b.if_then(b.compare(Condition::Eq, b.get(count), b.length(b.get(array))), grow),
            b.set_element(b.get(array), b.get(count), machine, b.get(next)),
            b.increment(count),
        ]);
        steps.extend(
            elements.iter().map(|element| b.exhaust(b.statements(&[b.set(next, self.java.expr(element)), store]))),
        );
        let trimmed = self.java.library(KnownMethod::Resize, &[b.get(array), b.get(count)], span);
        self.java.after(steps, b.cast(trimmed, Type::Ref(class)))
    }

    /// `op { elements }`, which have one primitive type, without a list.
    pub(super) fn reduce_numbers(&mut self, op: Operator, elements: &[&'a Expr<'a>], span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let ty = elements.first().map_or(Ty::INT, |first| first.ty);
        let [total, next, has_any] = [ty, ty, Ty::BOOLEAN].map(|ty| self.java.temporary_for(ty));
        let [so_far, latest] = [total, next].map(|local| Value { code: b.get(local), ty });
        let combined = self.on_primitives(op, so_far, latest, span).unwrap_or(latest);
        let step = b.statements(&[
            b.set(total, b.if_else(total.ty, b.get(has_any), combined.code, latest.code)),
            b.set(has_any, b.bool(true)),
        ]);
        let mut steps = vec![b.set(has_any, b.bool(false))];
        steps.extend(
            elements.iter().map(|element| b.exhaust(b.statements(&[b.set(next, self.java.expr(element)), step]))),
        );
        let result = self.as_dynamic(so_far);
        let result = match op.identity() {
            Some(identity) => b.if_else(Type::Any, b.get(has_any), result, b.constant(Const::Small(identity.into()))),
            None => b.block(&[b.backtrack_unless(b.get(has_any)), result]),
        };
        self.java.after(steps, result)
    }

    /// `a b c`, where none is a string.
    pub(super) fn juxtaposition(&mut self, operands: &[&'a Expr<'a>], ty: Ty<'a>, span: Span) -> Code<'a> {
        let mut parts = Vec::new();
        for operand in operands {
            let value = self.value(operand);
            parts.push(self.as_dynamic(value));
        }
        if is_dynamic(ty) {
            let parts = self.java.array_with(Type::Any, parts, span);
            return self.java.library(KnownMethod::Juxtapose, &[parts], span);
        }
        let mut steps = Vec::new();
        self.java.hoist_generators(&mut parts, &mut steps);
        let list = self.java.library_new(KnownMethod::NewList, &[], span);
        let list = self.java.keep(list, &mut steps);
        for (part, operand) in parts.into_iter().zip(operands) {
            let add = if self.sort(operand.ty) == Sort::List { KnownMethod::ListAddAll } else { KnownMethod::ListAdd };
            steps.push(self.java.library_direct(add, &[list, part], span));
        }
        self.java.after(steps, list)
    }
}
