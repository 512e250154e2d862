//! The code that initialises classes.
//!
//! A use of a class tests its flag. The test is left out where the class must be initialised already.

use super::{Code, Lowerer};
use crate::ir::checked::Routine;
use crate::ir::symbols::{Class, Field, Nesting};
use crate::ir::typed::{Condition, Type};
use crate::java::link::initializes_fields_singly;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

/// The states of a user's class that is not ready, other than untouched.
const RUNNING: i32 = 1;
const FAILED: i32 = 2;

impl<'a> Lowerer<'_, 'a, '_> {
    /// The code that initialises `class` before a use, if that may be needed here.
    pub fn initialization_check(&mut self, class: &'a Class<'a>, span: Span) -> Option<Code<'a>> {
        if self.is_surely_initialized(class) { None } else { self.ensure_initialized(class, span) }
    }

    pub(super) fn static_field_check(&mut self, field: &'a Field<'a>, span: Span) -> Option<Code<'a>> {
        if !initializes_fields_singly(self.link.analysis.names, field.owner) {
            return self.initialization_check(field.owner, span);
        }
        field.has_initializer.then(|| self.run_once(Routine::FieldInitializer(field), span))
    }

    pub(super) fn ensure_initialized(&mut self, class: &'a Class<'a>, span: Span) -> Option<Code<'a>> {
        self.link.needs_initialization(class).then(|| self.run_once(Routine::StaticInitializers(class), span))
    }

    fn run_once(&mut self, routine: Routine<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        b.if_then(b.not(b.get(self.link.ready_flag(routine))), b.call(self.link.function_for(routine), &[]))
    }

    fn is_surely_initialized(&self, class: &'a Class<'a>) -> bool {
        let here = self.function.class;
        if class.is_interface() {
            // Its default methods can run on an object whose creation did not initialise it.
            return here == class && self.function.is_static || self.link.main_class == Some(class);
        }
        let made_by = |inner: &&'a Class<'a>| {
            inner.outer_instance().or(inner.outer.filter(|_| inner.nesting == Nesting::Anonymous))
        };
        let mut running = std::iter::successors(Some(here), made_by).chain(self.link.main_class);
        running.any(|known| self.types.is_subclass(known, class))
    }

    pub(super) fn mark_ready(&mut self, routine: Routine<'a>) -> Code<'a> {
        let b = self.at(Span::NONE);
        b.set(self.link.ready_flag(routine), b.bool(true))
    }

    /// The whole of what initialises `class`, given the code of its `own` initialisers.
    pub(super) fn class_initializer(&mut self, class: &'a Class<'a>, own: Code<'a>) -> Code<'a> {
        let span = Span::NONE;
        let b = self.at(span);
        let parents = self.link.initialized_first(class).into_iter();
        let mut code: Vec<_> = parents.filter_map(|parent| self.ensure_initialized(parent, span)).collect();
        code.push(own);
        let code = b.statements(&code);
        let set_ready = self.mark_ready(Routine::StaticInitializers(class));
        if class.is_library() {
            return b.statements(&[set_ready, code]);
        }
        let state = self.link.program.global(format!("{}.<clinit>.state", class.binary_name()), Type::I32);
        let is_in = |wanted| b.compare(Condition::Eq, b.get(state), b.i32(wanted));
        let error = self.link.erased_class(self.types.library_type(KnownClass::Error));
        let exception = self.exception_local();
        let message = self.string(&format!("Could not initialize class {}", class.binary_name()), span);
        let refuse = b.throw(self.library_new(KnownMethod::NewNoClassDefFound, &[message], span));
        let wrap = b.throw(self.library_new(KnownMethod::NewInitializerError, &[b.get(exception)], span));
        let pass_on = b.if_then(b.instance_of(b.get(exception), error), b.throw(b.get(exception)));
        let guarded = self.catch_all(code, exception, b.statements(&[b.set(state, b.i32(FAILED)), pass_on, wrap]));
        b.statements(&[
            b.if_then(is_in(RUNNING), b.ret(None)),
            b.if_then(is_in(FAILED), refuse),
            b.set(state, b.i32(RUNNING)),
            guarded,
            set_ready,
        ])
    }
}
