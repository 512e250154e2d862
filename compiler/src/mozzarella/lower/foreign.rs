//! Calls of code in another language: converting the values, and its errors.

use super::support::{NONE, Support, TRUE};
use super::{Lowerer, Purpose};
use crate::ir::typed::{Catch, ClassId, Const, Expr, Func, Global, Type};
use crate::mozzarella::error::ErrorName;
use crate::mozzarella::resolved::{Foreign, Routine, RoutineKind};
use crate::source::Span;

impl<'a> Lowerer<'a, '_, '_, '_> {
    /// What a routine does that stands for another language's function, or for its file's top-level statements.
    pub(super) fn call_foreign(&mut self, routine: &Routine<'a>, foreign: Foreign) -> Expr<'a> {
        if self.purpose == Purpose::MacroTime {
            let problem = format!("a macro cannot call `{}`, which is written in another language", routine.name);
            return self.raise(Span::NONE, ErrorName::MacroEffect, problem);
        }
        let b = self.support.build;
        let mut steps = Vec::new();
        let mut arguments = Vec::new();
        for &parameter in &routine.parameters {
            let parameter = self.local(parameter);
            steps.push(b.set(parameter, b.call(self.support.operation("hand_out", 1, Type::Any), &[b.get(parameter)])));
            arguments.push(b.get(parameter));
        }
        let result = self.frame.locals.local(Type::Any);
        let call = match routine.kind {
            RoutineKind::Program => b.statements(&[b.call(foreign.func, &[]), b.set(result, b.constant(NONE))]),
            _ => b.statements(&[b.set(result, b.call(foreign.func, &arguments))]),
        };
        let mut leave = b.nothing();
        if foreign.has_own_faults {
            let is_abroad = self.support.is_abroad();
            steps.push(b.set(is_abroad, b.constant(TRUE)));
            leave = b.set(is_abroad, b.constant(Const::Null));
        }
        let message = self.frame.locals.local(Type::STRING);
        let culprit = self.support.string(routine.name);
        let raise = self.support.native(b, "raise_foreign", &[culprit, b.get(message)], Type::Any);
        let catch = Catch { classes: &[ClassId::STRING], exception: message, body: b.statements(&[leave, raise]) };
        steps.extend([b.try_catch(Type::Void, call, &[catch]), leave]);
        steps.push(b.call(self.support.operation("take_in", 1, Type::Any), &[b.get(result)]));
        b.block(&steps)
    }
}

impl<'a> Support<'a, '_> {
    /// It is not null while code runs whose language has a fault handler of its own. Such code never calls back.
    fn is_abroad(&mut self) -> Global {
        self.global("mozzarella.is_abroad".to_owned())
    }

    /// Lets imported code do what it has put off until the end, such as writing out its logs.
    pub(super) fn finish_guest(&mut self) -> Expr<'a> {
        let b = self.build;
        let Some(guest) = self.guest else { return b.nothing() };
        b.statements(&[b.set(self.is_abroad(), b.constant(TRUE)), b.call(guest.finish, &[])])
    }

    /// A module has one fault handler, so this one hands each fault to the language whose code is running.
    pub(super) fn share_faults(&mut self, own: Func, foreign: Func) -> Func {
        self.helper("mozzarella.route_fault", &[Type::I32, Type::STRING], Type::OBJECT, |support, _, arguments| {
            let b = support.build;
            let is_at_home = b.is_null(b.get(support.is_abroad()));
            b.if_else(Type::OBJECT, is_at_home, b.call(own, arguments), b.call(foreign, arguments))
        })
    }
}
