//! Calls: direct for a known function, inline for the cheapest standard ones, and through a selector for the rest.

use mvm_runtime::languages::mozzarella::arity_message;

use super::support::{ANY_ARRAY, MAX_SPREAD, NONE};
use super::{Lowerer, Purpose};
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Type};
use crate::mozzarella::resolved::{Form, Reference, RoutineId, Term, VariableId};
use crate::mozzarella::standard::Standard;
use crate::source::Span;

impl<'a> Lowerer<'a, '_, '_, '_> {
    pub(super) fn call(&mut self, callee: &'a Term<'a>, arguments: &'a [Term<'a>], span: Span) -> Expr<'a> {
        match callee.form {
            Form::Standard(function) => self.call_standard(function, arguments, span),
            Form::Variable(reference) if let Some(routine) = self.plan.function(reference.variable) => {
                self.call_known(reference.variable, routine, arguments, span)
            }
            Form::Variable(reference)
                if self.purpose != Purpose::MacroTime
                    && let Some(&variable) = self.resolved.overloads.get(&(reference.variable, arguments.len())) =>
            {
                let overload = Term { form: Form::Variable(Reference { variable, ..reference }), ..*callee };
                self.call_value(self.support.build.arena.alloc(overload), arguments, span)
            }
            _ => self.call_value(callee, arguments, span),
        }
    }

    fn call_known(&mut self, name: VariableId, id: RoutineId, arguments: &'a [Term<'a>], span: Span) -> Expr<'a> {
        if arguments.len() != self.resolved.routine(id).parameters.len() {
            return self.miscount(&self.resolved.signature(id), arguments, span);
        }
        let values = self.values(arguments);
        self.call_directly(name, id, values, span)
    }

    pub(super) fn call_directly(
        &mut self,
        name: VariableId,
        id: RoutineId,
        mut values: Vec<Expr<'a>>,
        span: Span,
    ) -> Expr<'a> {
        let b = self.at(span);
        let lowered = self.function(id);
        let func = lowered.func;
        if lowered.has_closure {
            values
                .insert(0, if self.plan.reads_closure(id) { b.get(self.local(name)) } else { b.constant(Const::Null) });
        }
        b.call(func, &values)
    }

    fn call_value(&mut self, callee: &'a Term<'a>, arguments: &'a [Term<'a>], span: Span) -> Expr<'a> {
        let b = self.at(span);
        let held = self.hold([callee].into_iter().chain(arguments));
        let mut values: Vec<Expr> = held.iter().map(|held| held.value).collect();
        let refusal = self.support.refuse_call(values[0], b.i32(arguments.len() as i32));
        let check = b.if_then(b.not(b.instance_of(values[0], self.support.callable)), refusal);
        if arguments.len() > MAX_SPREAD {
            values = vec![values[0], self.support.pack(&mut self.frame.locals, &values[1..])];
        }
        self.after(&held, b.block(&[check, b.call(self.support.selector(arguments.len()), &values)]))
    }

    fn call_standard(&mut self, function: Standard, arguments: &'a [Term<'a>], span: Span) -> Expr<'a> {
        let b = self.at(span);
        let Some(arity) = function.arity() else {
            let packed = self.packed(arguments);
            return self.support.native(b, function.name(), &[packed], Type::Any);
        };
        if !arity.contains(&arguments.len()) {
            return self.miscount(&function.signature(), arguments, span);
        }
        let held = self.hold(arguments);
        let values: Vec<Expr> = held.iter().map(|held| held.value).collect();
        let general = self.support.call_standard(b, function, &values);
        let result = match function {
            Standard::Len => {
                let length = b.convert(b.convert(b.field(values[0], self.support.length), Type::I64), Type::Any);
                b.if_else(Type::Any, b.instance_of(values[0], self.support.array), length, general)
            }
            Standard::Push => self.push(values[0], values[1], general),
            Standard::Pop => self.pop(values[0], general),
            _ => general,
        };
        self.after(&held, result)
    }

    /// Leaves growing, and errors, to `general`.
    fn push(&mut self, subject: Expr<'a>, value: Expr<'a>, general: Expr<'a>) -> Expr<'a> {
        let b = self.support.build;
        let support = &*self.support;
        let locals = &mut self.frame.locals;
        let [array, items, length] = [Type::Ref(support.array), ANY_ARRAY, Type::I32].map(|ty| locals.local(ty));
        let has_room = b.block(&[
            b.set(array, subject),
            b.set(items, b.field(b.get(array), support.items)),
            b.set(length, b.field(b.get(array), support.length)),
            b.compare(Condition::Lt, b.get(length), b.length(b.get(items))),
        ]);
        let append = b.statements(&[
            b.set_element(b.get(items), b.get(length), Type::Any, value),
            b.set_field(b.get(array), support.length, b.binary(BinaryOp::Add, b.get(length), b.i32(1))),
        ]);
        let is_plain = b.and(b.instance_of(subject, support.array), has_room);
        b.block(&[b.if_else(Type::Void, b.not(is_plain), general, append), b.constant(NONE)])
    }

    /// Leaves errors to `general`.
    fn pop(&mut self, subject: Expr<'a>, general: Expr<'a>) -> Expr<'a> {
        let b = self.support.build;
        let support = &*self.support;
        let locals = &mut self.frame.locals;
        let types = [Type::Ref(support.array), ANY_ARRAY, Type::I32, Type::Any];
        let [array, items, last, value] = types.map(|ty| locals.local(ty));
        let has_element = b.block(&[
            b.set(array, subject),
            b.set(last, b.binary(BinaryOp::Sub, b.field(b.get(array), support.length), b.i32(1))),
            b.compare(Condition::Ge, b.get(last), b.i32(0)),
        ]);
        let remove = b.block(&[
            b.set(items, b.field(b.get(array), support.items)),
            b.set(value, b.element(b.get(items), b.get(last), Type::Any)),
            b.set_element(b.get(items), b.get(last), Type::Any, b.constant(Const::Null)),
            b.set_field(b.get(array), support.length, b.get(last)),
            b.get(value),
        ]);
        b.if_else(Type::Any, b.not(b.and(b.instance_of(subject, support.array), has_element)), general, remove)
    }

    fn miscount(&mut self, signature: &str, arguments: &'a [Term<'a>], span: Span) -> Expr<'a> {
        let mut steps = self.values(arguments);
        steps.push(self.raise_message(span, &arity_message(signature, arguments.len())));
        self.support.build.block(&steps)
    }
}
