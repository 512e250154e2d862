//! Calls whose overload is chosen at run time.

use super::Lowerer;
use crate::godiva::types::{Sort, is_dynamic};
use crate::ir::checked::Expr;
use crate::ir::checked::godiva::{Overload, RunTimeOverload};
use crate::ir::symbols::{Primitive, Ty};
use crate::ir::typed::{Local, Type, UnaryOp};
use crate::java::lower::Code;
use crate::library::{KnownClass, KnownField, KnownMethod};
use crate::source::Span;

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn run_time_overload(&mut self, overload: RunTimeOverload<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut steps = Vec::new();
        let held: Vec<_> =
            overload.arguments.iter().map(|argument| self.java.hold(argument.value, &mut steps)).collect();
        // A walk puts elements in the place of the dynamic arguments.
        let mut operands = Vec::new();
        for (argument, code) in overload.arguments.iter().zip(held) {
            if is_dynamic(argument.variable.ty) {
                let operand = self.java.local_of(argument.variable);
                steps.push(b.set(operand, code));
                operands.push(operand);
            } else {
                self.java.substitute(argument.variable, code);
            }
        }
        let name = self.java.string(overload.name, span);
        let all = self.java.array_with(Type::Any, operands.iter().map(|&operand| b.get(operand)).collect(), span);
        let code = if overload.maps {
            let result = self.map_until_applicable(overload.branches, &operands, [name, all], span);
            if ty == Ty::Void { b.statements(&[result]) } else { result }
        } else {
            let refusal = b.throw(self.java.library(KnownMethod::NoOverload, &[name, all], span));
            self.first_applicable(overload.branches, refusal, ty, span)
        };
        self.java.after(steps, code)
    }

    fn first_applicable(&mut self, branches: &[Overload<'a>], otherwise: Code<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut lowered = Vec::new();
        for branch in branches {
            let tests = branch.tests.iter().map(|&(argument, ty)| {
                let value = self.java.read_variable(argument, span);
                self.is_passable(value, ty)
            });
            lowered.push((tests.reduce(|one, other| b.and(one, other)), self.result_as(branch.call, ty)));
        }
        let machine = self.erase(ty);
        lowered
            .into_iter()
            .rfold(otherwise, |rest, (test, call)| test.map_or(call, |test| b.if_else(machine, test, call, rest)))
    }

    /// What gives nothing gives null.
    pub(super) fn result_as(&mut self, call: &'a Expr<'a>, ty: Ty<'a>) -> Code<'a> {
        let b = self.java.at(call.span);
        match call.ty {
            Ty::Void if ty != Ty::Void => b.block(&[self.java.expr(call), b.zero(self.erase(ty))]),
            _ => self.java.converted(call, ty),
        }
    }

    /// A loop in which the library's `Walk` puts elements into `operands` until every result is gathered.
    fn map_until_applicable(
        &mut self,
        branches: &[Overload<'a>],
        operands: &[Local],
        [name, all]: [Code<'a>; 2],
        span: Span,
    ) -> Code<'a> {
        let b = self.java.at(span);
        let walk = self.java.temporary_for(self.types.library_type(KnownClass::Walk));
        let result = self.java.temporary(Type::Any);
        let [again, next, done] = [(); 3].map(|()| self.java.label());
        let deeper = self.java.library(KnownMethod::WalkDescend, &[b.get(walk), name, all], span);
        let descend = b.statements(&[b.set(walk, deeper), b.goto(next)]);
        let call = self.first_applicable(branches, descend, self.types.library_type(KnownClass::Dynamic), span);
        let mut load = Vec::new();
        for (&operand, index) in operands.iter().zip(0..) {
            load.push(
                b.set(operand, self.java.library_direct(KnownMethod::WalkGet, &[b.get(walk), b.i32(index)], span)),
            );
        }
        load.push(b.goto(again));
        b.block(&[
            b.set(walk, b.zero(walk.ty)),
            b.label(again),
            b.set(result, call),
            b.if_then(b.is_null(b.get(walk)), b.goto(done)),
            self.java.library_direct(KnownMethod::WalkPut, &[b.get(walk), b.get(result)], span),
            b.label(next),
            b.if_then(self.java.library_direct(KnownMethod::WalkAdvance, &[b.get(walk)], span), b.statements(&load)),
            b.set(result, self.java.library_field(KnownField::WalkResult, Some(b.get(walk)), span)),
            b.label(done),
            b.get(result),
        ])
    }

    /// Whether a dynamic value may be passed as a `ty`.
    fn is_passable(&mut self, value: Code<'a>, ty: Ty<'a>) -> Code<'a> {
        let span = value.span;
        let b = self.java.at(span);
        let is_int = b.unary(UnaryOp::IsSmall, value);
        let kind = match (ty, self.sort(ty)) {
            (Ty::INT, _) => KnownField::KindInt,
            (Ty::LONG, _) => KnownField::KindLong,
            (Ty::FLOAT, _) => KnownField::KindFloat,
            (Ty::DOUBLE, _) => KnownField::KindDouble,
            (_, Sort::Bigint) => KnownField::KindBig,
            (Ty::Prim(Primitive::Short), _) => return self.java.library(KnownMethod::WidensToShort, &[value], span),
            (Ty::Prim(_), _) | (_, Sort::Text) => {
                return b.instance_of(value, self.java.link.erased_class(self.types.as_reference(ty)));
            }
            _ => {
                let is_instance = b.or(b.instance_of(value, self.java.link.erased_class(ty)), b.is_null(value));
                return if self.may_hold_int(ty) { b.or(is_int, is_instance) } else { is_instance };
            }
        };
        let kind = self.java.library_field(kind, None, span);
        b.or(is_int, self.java.library(KnownMethod::Widens, &[value, kind], span))
    }
}
