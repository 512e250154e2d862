//! Calls, those of the library that the language implies among them.

use super::{Code, Lowerer};
use crate::ir::checked::{Call, Dispatch, ExprKind};
use crate::ir::symbols::{Flags, Method};
use crate::ir::typed::{Callee, Const, Kind, Place, Type};
use crate::library::{KnownField, KnownMethod};
use crate::source::Span;

/// Whether evaluating `code` has no effect, and can raise nothing but a null pointer fault.
fn is_quiet(code: Code<'_>) -> bool {
    match code.kind {
        Kind::Const(_) | Kind::Get(Place::Local(_) | Place::Global(_)) => true,
        Kind::Get(Place::Field(inner, _)) | Kind::Unary(_, inner) | Kind::Convert(inner) | Kind::Length(inner) => {
            is_quiet(inner)
        }
        Kind::Binary(op, a, b) => !op.is_division() && is_quiet(a) && is_quiet(b),
        _ => false,
    }
}

/// How a method is called.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    pub dispatch: Dispatch,
    /// Whether its failure backtracks.
    pub may_fail: bool,
}

impl Manner {
    pub const VIRTUAL: Self = Self { dispatch: Dispatch::Virtual, may_fail: false };
    pub const DIRECT: Self = Self { dispatch: Dispatch::Direct, may_fail: false };
}

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn call(&mut self, call: &'a Call<'a>) -> Code<'a> {
        let invocation = &call.invocation;
        let mut prelude = Vec::new();
        let operands = self.call_operands(call, &mut prelude);
        let is_on_this = call.receiver.is_some_and(|receiver| matches!(receiver.kind, ExprKind::This(_)));
        let dispatch = if is_on_this && !call.is_virtual() { Dispatch::Direct } else { call.dispatch };
        let manner = Manner { dispatch, may_fail: invocation.failure.is_open() };
        let code = self.emit_call(invocation.method, operands, manner, invocation.position);
        self.after(prelude, code)
    }

    /// What a call passes, the receiver first. That of a static method goes to `prelude`.
    pub fn call_operands(&mut self, call: &'a Call<'a>, prelude: &mut Vec<Code<'a>>) -> Vec<Code<'a>> {
        let mut operands = Vec::with_capacity(call.invocation.arguments.len() + 1);
        if let Some(receiver) = call.receiver {
            let receiver = self.expr(receiver);
            if call.invocation.method.is_static() { prelude.push(receiver) } else { operands.push(receiver) }
        }
        operands.extend(call.invocation.arguments.iter().map(|argument| self.expr(argument)));
        operands
    }

    /// Every call of a method is made here. `operands` starts with the receiver, if there is one.
    pub(super) fn emit_call(
        &mut self,
        method: &'a Method<'a>,
        mut operands: Vec<Code<'a>>,
        manner: Manner,
        span: Span,
    ) -> Code<'a> {
        let b = self.at(span);
        let call = |callee: (Callee, Type), operands: &[Code<'a>]| match manner.may_fail {
            true => b.fallible_call(callee, operands),
            false => b.call(callee, operands),
        };
        let is_bound = manner.dispatch != Dispatch::Virtual || !method.is_overridable();
        if is_bound && method.flags.has(Flags::NATIVE) {
            return self.native_call(method, &operands, span);
        }
        if method.is_static() {
            if let Some(check) = self.initialization_check(method.owner, span) {
                let Some(last) = operands.pop() else {
                    return b.block(&[check, call(self.link.func_of(method).into(), &[])]);
                };
                operands.push(self.followed_by(last, check));
            }
            return call(self.link.func_of(method).into(), &operands);
        }
        let receiver = operands[0];
        if !is_bound {
            return call(self.link.selector_of(method).into(), &operands);
        }
        // Reading the field saves the interpreter a call.
        if let Some(field) = self.link.analysis.field_returned_by(method) {
            return b.field(receiver, self.link.machine_field(field));
        }
        if manner.dispatch != Dispatch::Direct && !matches!(receiver.kind, Kind::Const(Const::String(_))) {
            // A null receiver faults only after the arguments have had their effects, as it does in a virtual call.
            if !operands[1..].iter().all(|argument| is_quiet(argument)) {
                return call(self.link.selector_of(method).into(), &operands);
            }
            operands[0] = b.check_null(receiver);
        }
        call(self.link.func_of(method).into(), &operands)
    }

    /// Calls a method of the library. The receiver, if there is one, is the first operand.
    pub fn library(&mut self, known: KnownMethod, operands: &[Code<'a>], span: Span) -> Code<'a> {
        self.library_call(known, operands, Manner::VIRTUAL, span)
    }

    /// Like [`Self::library`], on an object that is of exactly the method's class and is not null.
    pub fn library_direct(&mut self, known: KnownMethod, operands: &[Code<'a>], span: Span) -> Code<'a> {
        self.library_call(known, operands, Manner::DIRECT, span)
    }

    /// Like [`Self::library`], for a method whose failure backtracks.
    pub fn library_fallible(&mut self, known: KnownMethod, operands: &[Code<'a>], span: Span) -> Code<'a> {
        self.library_call(known, operands, Manner { may_fail: true, ..Manner::VIRTUAL }, span)
    }

    fn library_call(&mut self, known: KnownMethod, operands: &[Code<'a>], manner: Manner, span: Span) -> Code<'a> {
        match self.types.library_method(known) {
            Some(method) => self.emit_call(method, operands.to_vec(), manner, span),
            None => self.at(span).zero(Type::OBJECT),
        }
    }

    /// A new instance of a library class, made by that constructor.
    pub fn library_new(&mut self, known: KnownMethod, arguments: &[Code<'a>], span: Span) -> Code<'a> {
        let Some(constructor) = self.types.library_method(known) else { return self.at(span).zero(Type::OBJECT) };
        let mut steps = Vec::new();
        let object = self.allocate(constructor.owner, &mut steps, span);
        steps.push(self.emit_call(constructor, [&[object], arguments].concat(), Manner::DIRECT, span));
        self.after(steps, object)
    }

    /// Reads a field of the library: one of `object`, or else a static one.
    pub fn library_field(&mut self, known: KnownField, object: Option<Code<'a>>, span: Span) -> Code<'a> {
        match self.types.library_field(known) {
            Some(field) => self.read(super::Place::Field(object, field), span),
            None => self.at(span).zero(Type::OBJECT),
        }
    }
}
