//! Exceptions: making them, turning the machine's faults into them, and reporting one that nothing caught.

use mvm_runtime::FaultKind;

use super::layout::construct;
use super::{Helper, Lowering};
use crate::ir::typed::{
    BinaryOp, Builder, Catch, ClassId, Condition, Const, Expr, Field, Func, Local, Locals, Program, Type,
};
use crate::marie_curry::ast::Exception;

/// How many calls an error remembers.
const TRACE_LENGTH: i32 = 10;

/// The language's exceptions are subclasses of `base`. An instance of `base` itself is an error that cannot be caught.
#[derive(Clone, Copy)]
pub struct Exceptions {
    base: ClassId,
    message: Field,
    trace: Field,
    classes: [ClassId; Exception::ALL.len()],
}

impl Exceptions {
    pub fn declare(program: &mut Program<'_>) -> Self {
        let base = program.class("marie_curry.Error", &[]);
        Self {
            base,
            message: program.field(base, "message", Type::STRING),
            trace: program.field(base, "trace", Type::Ref(ClassId::I32_ARRAY)),
            classes: Exception::ALL
                .map(|exception| program.class(format!("marie_curry.{}", exception.name()), &[base])),
        }
    }

    pub fn class(&self, exception: Exception) -> ClassId {
        self.classes[exception as usize]
    }
}

impl<'a> Lowering<'_, 'a> {
    pub(super) fn throw(&mut self, b: Builder<'a>, exception: Exception) -> Expr<'a> {
        b.throw(self.create(exception))
    }

    fn create(&mut self, exception: Exception) -> Expr<'a> {
        let class = self.exceptions.class(exception);
        self.helper(Helper::Create(exception), &[], Type::Ref(class), |this, locals, _| {
            let name = this.string(exception.name());
            this.error(locals, class, name)
        })
    }

    fn error(&mut self, locals: &mut Locals, class: ClassId, text: Expr<'a>) -> Expr<'a> {
        let Exceptions { message, trace, .. } = self.exceptions;
        let calls = self.native("vm.backtrace", &[self.b.i32(TRACE_LENGTH)], trace.ty);
        construct(self.b, locals, class, &[(message, text), (trace, calls)])
    }

    pub(super) fn fault_handler(&mut self) -> Func {
        self.generate("fault", &[Type::I32, Type::STRING], Type::OBJECT, |this, locals| {
            let b = this.b;
            let kind = locals.param(0);
            let message = locals.param(1);
            let is = |fault: FaultKind| b.compare(Condition::Eq, b.get(kind), b.i32(fault as i32));
            let exceptions = [
                (FaultKind::NullPointer, Exception::ListEmpty),
                (FaultKind::DivideByZero, Exception::DivideByZero),
                (FaultKind::IndexOutOfBounds, Exception::NotExistingStreamConsumption),
                (FaultKind::Language, Exception::StreamsNotInitialised),
            ];
            let mut code = Vec::from(
                exceptions.map(|(fault, exception)| b.if_then(is(fault), b.ret(Some(this.create(exception))))),
            );
            for (fault, text) in [
                (FaultKind::StackOverflow, "stack overflow: the recursion is too deep"),
                (FaultKind::OutOfMemory, "out of memory"),
            ] {
                code.push(b.if_then(is(fault), b.set(message, this.string(text))));
            }
            code.push(this.error(locals, this.exceptions.base, b.get(message)));
            b.block(&code)
        })
    }

    fn catching(&mut self, ty: Type, body: Expr<'a>, exception: Local, handler: Expr<'a>) -> Expr<'a> {
        let classes = self.b.arena.alloc([self.exceptions.base]);
        self.b.try_catch(ty, body, &[Catch { classes, exception, body: handler }])
    }

    /// Lets an exception out of `body` as its name, which is how another language gets it.
    pub(super) fn throwing_strings(&mut self, locals: &mut Locals, ty: Type, body: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let error = locals.local(Type::Ref(self.exceptions.base));
        self.catching(ty, body, error, b.throw(b.field(b.get(error), self.exceptions.message)))
    }

    pub(super) fn entry(&mut self, start: Expr<'a>) -> Func {
        self.generate("start", &[], Type::Void, |this, locals| {
            let error = locals.local(Type::Ref(this.exceptions.base));
            let report = this.report(locals, error);
            this.catching(Type::Void, start, error, report)
        })
    }

    fn report(&mut self, locals: &mut Locals, error: Local) -> Expr<'a> {
        let b = self.b;
        let Exceptions { base, message, trace, .. } = self.exceptions;
        let is_fatal = b.compare(Condition::Eq, b.class_of(b.get(error)), b.constant(Const::Class(base)));
        let heading = b.if_else(Type::STRING, is_fatal, self.string("error: "), self.string("Unhandled exception : "));
        let line = [heading, b.field(b.get(error), message), self.string("\n")];
        let mut code = Vec::from(line.map(|text| self.native("console.write_error", &[text], Type::Void)));

        let trace = b.field(b.get(error), trace);
        let index = locals.local(Type::I32);
        let plus = |offset| b.binary(BinaryOp::Add, b.get(index), b.i32(offset));
        let frame = [b.get(index), plus(1)].map(|index| b.element(trace, index, Type::I32));
        let frame = self.native("vm.describe_frame", &frame, Type::STRING);
        let round = b.statements(&[self.native("trace.write_frame", &[frame], Type::Void), b.set(index, plus(2))]);
        code.push(b.while_loop(locals, b.compare(Condition::Lt, b.get(index), b.length(trace)), round));
        code.push(self.native("process.exit", &[b.i32(1)], Type::Void));
        b.statements(&code)
    }
}
