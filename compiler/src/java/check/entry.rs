//! Where a program starts.

use super::{Analysis, Checker, Creation, Frame, FrameKind, Value, statement};
use crate::ir::checked::{Body, Dispatch, StmtKind};
use crate::ir::symbols::{Class, Method, Ty};
use crate::java::enter::Source;
use crate::library::KnownMethod;
use crate::source::Span;

/// A `main`, and the class that it is found in.
pub type Main<'a> = (&'a Class<'a>, &'a Method<'a>);

impl<'a> Analysis<'a, '_> {
    /// The `main` of the class that is named like the file, or else the first.
    pub fn find_main(&self, source: &'a Source<'a>) -> Option<Main<'a>> {
        let types = self.names.types;
        let stem = source.file.file_name().split('.').next();
        let mut classes = source.classes.get().to_vec();
        classes.sort_by_key(|class| Some(class.name.text) != stem);
        let mut next = 0;
        while let Some(&class) = classes.get(next) {
            classes.extend(types.nested_classes(class));
            next += 1;
        }
        let find = |is_static: bool, parameters: &[Ty<'a>]| {
            let fits =
                |main: &&'a Method<'a>| main.is_static() == is_static && types.signature(main).parameters == parameters;
            classes
                .iter()
                .find_map(|&class| Some((class, types.methods_named(class, "main").iter().copied().find(fits)?)))
        };
        let strings = [types.array_of(types.string())];
        let forms = source.rules().main;
        find(true, &strings)
            .or_else(|| forms.static_without_parameters.then(|| find(true, &[]))?)
            .or_else(|| forms.instance.then(|| find(false, &strings).or_else(|| find(false, &[])))?)
    }

    /// A body that makes these calls, as static code of `class`: those of `first`, which take nothing, then of `main`.
    pub fn entry(&self, class: &'a Class<'a>, first: &[&'a Method<'a>], main: Option<Main<'a>>) -> Body<'a> {
        let frame = Frame::new(FrameKind::Method, class, true);
        let check = |checker: &mut Checker<'a, '_>| {
            let call = |method: &&'a Method<'a>| checker.bound_call(method, Dispatch::Direct, &[], Span::NONE);
            let mut calls: Vec<_> = first.iter().map(call).collect();
            calls.extend(main.map(|main| checker.call_main(main)));
            let statements: Vec<_> =
                calls.into_iter().map(|call| statement(StmtKind::Expr(call), Span::NONE)).collect();
            checker.sequence(&statements, Span::NONE)
        };
        self.checker(class).body(frame, self.names.member_scope(class, true), check).0
    }
}

impl<'a> Checker<'a, '_> {
    fn call_main(&mut self, (class, main): Main<'a>) -> Value<'a> {
        let mut operands = Vec::new();
        if !main.is_static() {
            let operand = self.construct(class.raw(), Creation::default(), self.site_of(&[], main.name.span));
            operands.push(self.settle(operand, Span::NONE));
        }
        if main.arity == 1 {
            operands.push(self.implied_call(KnownMethod::LauncherArguments, &[], Span::NONE));
        }
        self.bound_call(main, Dispatch::Direct, &operands, Span::NONE)
    }
}
