//! Whole functions: those of the routines that are reached, and the program's entry.

use super::natives::define_class_queries;
use super::{Code, Function, Lowerer, Lowering};
use crate::ir::checked::{Body, Routine};
use crate::ir::symbols::{Class, Flags, Method};
use crate::ir::typed::{Func, Type};
use crate::java::link::Linker;
use crate::library::KnownMethod;
use crate::source::Span;

/// Lowers the routines that have been reached, and all that those reach.
pub fn lower_reachable<'a>(link: &mut Linker<'a, '_>, extension: &dyn Lowering<'a>) {
    // Natives make instances of these.
    for class in [link.types.object(), link.types.string()].into_iter().filter_map(|ty| ty.class()) {
        link.note_instantiated(class);
    }
    loop {
        while let Some((routine, func)) = link.take_pending() {
            define_routine(link, extension, routine, func);
        }
        define_class_queries(link, extension);
        extension.extend_program(link);
        if !link.has_pending() {
            return;
        }
    }
}

fn define_routine<'a>(link: &mut Linker<'a, '_>, extension: &dyn Lowering<'a>, routine: Routine<'a>, func: Func) {
    let member = link.analysis.member(routine);
    let is_extended = link.analysis.names.rules_of(routine.class()).is_extended;
    if is_extended && member.is_some_and(|member| extension.define(link, member, func)) {
        return;
    }
    let function = Function::of(routine, &link.program.function_mut(func).params);
    let mut lowerer = Lowerer::new(link, extension, function);
    let b = lowerer.at(Span::NONE);
    let own = member.map(|member| lowerer.body(&member.body));
    let code = match (routine, own) {
        (Routine::Method(method), None) => lowerer.method_without_body(method),
        (Routine::StaticInitializers(class), Some(own)) => lowerer.class_initializer(class, own),
        (Routine::FieldInitializer(_), Some(own)) => b.statements(&[own, lowerer.mark_ready(routine)]),
        _ => own.unwrap_or_else(|| b.nothing()),
    };
    lowerer.define(func, code);
}

/// Makes the program initialise `class` and then run `start`, and sets what happens when it fails.
pub fn define_entry<'a>(
    link: &mut Linker<'a, '_>,
    extension: &dyn Lowering<'a>,
    class: &'a Class<'a>,
    start: &'a Body<'a>,
) {
    let span = Span::NONE;
    let mut lowerer = Lowerer::new(link, extension, Function::new(class, true, &[]));
    let b = lowerer.at(span);
    let mut code = Vec::from_iter(lowerer.ensure_initialized(class, span));
    lowerer.link.main_class = Some(class);
    code.push(lowerer.body(start));
    code.push(lowerer.library(KnownMethod::LauncherFinish, &[], span));
    let exception = lowerer.exception_local();
    let report = lowerer.library(KnownMethod::LauncherUncaught, &[b.get(exception)], span);
    let guarded = lowerer.catch_all(b.statements(&code), exception, report);
    let entry = lowerer.link.program.declare("mvm.Launcher.start", &[], Type::Void);
    lowerer.define(entry, guarded);
    link.program.function_mut(entry).hidden = true;
    link.program.module.entry = Some(entry.id);
    let handler = link.types.library_method(KnownMethod::FaultException);
    link.program.module.fault_handler = handler.map(|handler| link.func_of(handler).id);
}

impl<'a> Lowerer<'_, 'a, '_> {
    /// The code of a routine's body, whose parameters are this function's.
    pub fn body(&mut self, body: &'a Body<'a>) -> Code<'a> {
        self.function.depth = body.depth;
        let first = usize::from(!self.function.is_static);
        for (index, parameter) in body.parameters.iter().enumerate() {
            self.declare_in(parameter, self.function.locals.param(first + index));
        }
        self.statement(&body.code)
    }

    /// Makes `code` the body of `func`.
    pub fn define(self, func: Func, code: Code<'a>) {
        self.link.program.define(func, self.function.locals, code);
    }

    fn method_without_body(&mut self, method: &'a Method<'a>) -> Code<'a> {
        let span = method.name.span;
        let b = self.at(span);
        if method.flags.has(Flags::NATIVE) {
            return self.native_call(method, &self.passed(method.operand_count(), span), span);
        }
        self.implicit_method(method).map_or_else(|| b.fail(), |result| b.ret(Some(result)))
    }
}
