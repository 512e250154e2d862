//! Where a program starts, and what happens when it fails.

use super::Checker;
use super::body::{Dispatch, Frame, FrameKind, Receiver};
use super::model::{Class, Method, Source, Ty};
use crate::diagnostic::Diagnostic;
use crate::front_end::Goal;
use crate::ir::typed::{Catch, Expr, Type};
use crate::source::Span;
use crate::syntax::Dialect;

impl<'a> Checker<'a, '_> {
    pub(crate) fn define_main_entry(&mut self, source: &'a Source<'a>) {
        let Some((class, main)) = self.find_main(source) else {
            if self.goal == Goal::Check {
                return;
            }
            let span = source.classes.get().first().map_or(source.file.span(0, 0), |class| class.tree.name.span);
            let error = Diagnostic::error(span, "this file has no `main` method");
            return self.world.report(error.help("a program starts at `public static void main(String[] args)`"));
        };
        self.define_entry(class, |checker| checker.call_main(class, main));
    }

    /// The `main` of the class that is named like the file, or else the first.
    pub(crate) fn find_main(&self, source: &'a Source<'a>) -> Option<(&'a Class<'a>, &'a Method<'a>)> {
        let stem = source.file.file_name().split('.').next();
        let mut classes = source.classes.get().to_vec();
        classes.sort_by_key(|class| Some(class.name()) != stem);
        let mut next = 0;
        while let Some(&class) = classes.get(next) {
            classes.extend(self.world.nested_classes(class));
            next += 1;
        }
        let strings = [self.world.array_of(self.world.string())];
        let find = |is_static: bool, parameters: &[Ty<'a>]| {
            let fits = |main: &&'a Method<'a>| {
                main.is_static() == is_static && self.world.signature(main).parameters == parameters
            };
            classes
                .iter()
                .find_map(|&class| Some((class, self.world.methods_named(class, "main").iter().copied().find(fits)?)))
        };
        let standard = find(true, &strings);
        match source.dialect {
            Dialect::Java => standard,
            Dialect::Godiva => standard.or_else(|| find(true, &[])),
            Dialect::Mocca => standard.or_else(|| find(false, &strings)).or_else(|| find(false, &[])),
        }
    }

    pub(crate) fn call_main(&mut self, class: &'a Class<'a>, main: &'a Method<'a>) -> Expr<'a> {
        let (span, mut arguments) = (Span::NONE, Vec::new());
        if !main.is_static() {
            let operand = self.construct(class.raw(), Default::default(), self.site_of(&[], main.name.span));
            arguments.push(self.settle(operand, span).expr);
        }
        if main.arity() == 1 {
            arguments.push(
                self.call_method(Receiver::Type(self.world.library_type("mvm.Launcher")), "arguments", &[], span).expr,
            );
        }
        self.emit_call(main, arguments, Dispatch::Direct, span)
    }

    /// Makes the program initialise `class` and then run `start`, which is checked as static code of that class.
    pub(crate) fn define_entry(&mut self, class: &'a Class<'a>, start: impl FnOnce(&mut Self) -> Expr<'a>) {
        let b = self.at(Span::NONE);
        let mut code = Vec::from_iter(self.initialization_check(class, Span::NONE));
        self.link.main_class = Some(class);
        let mut frame = Frame::new(FrameKind::Method, class, true, &[]);
        frame.throws = None;
        let (start, mut frame) = self.in_frame(frame, self.world.member_scope(class, true), start);
        code.push(start);

        let throwable = self.erased_class(self.throwable());
        let exception = frame.locals.local(Type::Ref(throwable));
        let launcher = self.world.library_type("mvm.Launcher");
        code.push(self.call_library(launcher, "finish", &[], &[], Span::NONE));
        let report = self.call_library(launcher, "uncaught", &["Throwable"], &[b.get(exception)], Span::NONE);
        let catch = Catch { classes: self.world.list([throwable]), exception, body: report };
        let entry = self.program.declare("mvm.Launcher.start", &[], Type::Void);
        self.program.define(entry, frame.locals, b.try_catch(Type::Void, b.statements(&code), &[catch]));
        self.program.function_mut(entry).hidden = true;
        self.program.module.entry = Some(entry.id);

        let faults = self.world.library_class("mvm.Faults");
        let handler = faults.and_then(|faults| self.world.library_method(faults, "create", &["int", "String"]));
        self.program.module.fault_handler = handler.map(|handler| self.func_of(handler).id);
    }
}
