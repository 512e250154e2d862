//! When classes are initialised.
//!
//! A use of a class tests a stable flag, which compiled code folds away. The test is left out where the class must be
//! initialised already. The library, whose initialisers have no visible order, initialises each field at its first use.

use super::Job;
use crate::ir::typed::{Catch, Condition, Expr, Global, Locals, Type};
use crate::java::Checker;
use crate::java::body::{Mode, has_block};
use crate::java::model::{Class, Field, Nesting};
use crate::source::Span;

/// The states of a user's class that is not ready, other than untouched.
const RUNNING: i32 = 1;
const FAILED: i32 = 2;

fn initializes_fields_singly(class: &Class<'_>) -> bool {
    class.is_library() && !class.is_enum() && !has_block(class, true)
}

impl<'a> Checker<'a, '_> {
    /// The code that initialises `class` before a use, if that may be needed here.
    pub(crate) fn initialization_check(&mut self, class: &'a Class<'a>, span: Span) -> Option<Expr<'a>> {
        if self.is_surely_initialized(class) { None } else { self.ensure_initialized(class, span) }
    }

    pub(crate) fn static_field_check(&mut self, field: &'a Field<'a>, span: Span) -> Option<Expr<'a>> {
        if !initializes_fields_singly(field.owner) {
            return self.initialization_check(field.owner, span);
        }
        field.initializer().and_then(|_| self.run_once(Job::FieldInitializer(field), span))
    }

    fn ensure_initialized(&mut self, class: &'a Class<'a>, span: Span) -> Option<Expr<'a>> {
        let is_needed = self.mode == Mode::Lower && self.needs_initialization(class);
        is_needed.then(|| self.run_once(Job::StaticInitializers(class), span))?
    }

    fn run_once(&mut self, job: Job<'a>, span: Span) -> Option<Expr<'a>> {
        let (b, is_kept) = (self.at(span), self.mode == Mode::Lower);
        is_kept.then(|| b.if_then(b.not(b.get(self.ready_flag(job))), b.call(self.function_for(job), &[])))
    }

    fn ready_flag(&mut self, job: Job<'a>) -> Global {
        *self.link.ready_flags.entry(job).or_insert_with(|| {
            let subject = if let Job::FieldInitializer(field) = job { field.name.text } else { "" };
            let flag = self.program.global(format!("{}{subject}.ready", job.name()), Type::I32);
            self.program.mark_stable(flag);
            flag
        })
    }

    fn is_surely_initialized(&self, class: &'a Class<'a>) -> bool {
        let made_by = |inner: &&'a Class<'a>| {
            inner.outer_instance().or(inner.outer.filter(|_| inner.nesting == Nesting::Anonymous))
        };
        let frame = &self.code.frame;
        if class.is_interface() {
            // Its default methods can run on an object whose creation did not initialise it.
            return frame.class == class && frame.is_static || self.link.main_class == Some(class);
        }
        let mut running = std::iter::successors(Some(frame.class), made_by).chain(self.link.main_class);
        running.any(|known| self.world.is_subclass(known, class))
    }

    fn needs_initialization(&mut self, class: &'a Class<'a>) -> bool {
        if let Some(&known) = self.link.needs_initialization.get(class) {
            return known;
        }
        let is_computed = |checker: &mut Self, field: &'a Field<'a>| {
            field.is_static() && field.has_initial_code() && checker.field_constant(field).is_none()
        };
        let has_own = !initializes_fields_singly(class)
            && (class.is_enum()
                || has_block(class, true)
                || self.world.declared_fields(class).iter().any(|field| is_computed(self, field)));
        let needs =
            has_own || self.initialized_first(class).into_iter().any(|parent| self.needs_initialization(parent));
        self.link.needs_initialization.insert(class, needs);
        needs
    }

    /// The superclasses, and the interfaces with default methods.
    fn initialized_first(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        let has_default = |interface| {
            self.world.declared_methods(interface).iter().any(|method| !method.is_abstract() && !method.is_static())
        };
        let parents =
            self.world.supers(class).iter().filter_map(|parent| parent.class()).filter(|_| !class.is_interface());
        parents.filter(|parent| !parent.is_interface() || !parent.is_library() && has_default(parent)).collect()
    }

    pub(super) fn field_initializer(&mut self, field: &'a Field<'a>) -> (Locals, Expr<'a>) {
        let (b, (locals, code)) = (self.at(Span::NONE), self.lower_field_initializer(field));
        (locals, b.statements(&[code, b.set(self.ready_flag(Job::FieldInitializer(field)), b.bool(true))]))
    }

    pub(super) fn class_initializer(&mut self, class: &'a Class<'a>) -> (Locals, Expr<'a>) {
        let (b, (mut locals, own)) = (self.at(Span::NONE), self.lower_initializers(class, true));
        if self.mode != Mode::Lower {
            return (locals, own);
        }
        let parents = self.initialized_first(class).into_iter();
        let mut code: Vec<_> = parents.filter_map(|parent| self.ensure_initialized(parent, Span::NONE)).collect();
        code.push(own);
        let (code, set_ready) =
            (b.statements(&code), b.set(self.ready_flag(Job::StaticInitializers(class)), b.bool(true)));
        if class.is_library() {
            return (locals, b.statements(&[set_ready, code]));
        }
        let state = self.program.global(format!("{}.<clinit>.state", class.binary_name()), Type::I32);
        let is_in = |wanted| b.compare(Condition::Eq, b.get(state), b.i32(wanted));
        let (error, throwable) =
            (self.erased_class(self.world.library_type("java.lang.Error")), self.erased_class(self.throwable()));
        let exception = locals.local(Type::Ref(throwable));
        let message = self.string(&format!("Could not initialize class {}", class.binary_name()), Span::NONE).expr;
        // The two errors are made with the locals of this function.
        std::mem::swap(&mut self.code.frame.locals, &mut locals);
        let mut raise = |name, parameter, argument| {
            b.throw(self.new_library_object(self.world.library_type(name), &[parameter], &[argument], Span::NONE))
        };
        let refuse = raise("java.lang.NoClassDefFoundError", "String", message);
        let wrap = raise("java.lang.ExceptionInInitializerError", "Throwable", b.get(exception));
        std::mem::swap(&mut self.code.frame.locals, &mut locals);
        let pass_on = b.if_then(b.instance_of(b.get(exception), error), b.throw(b.get(exception)));
        let body = b.statements(&[b.set(state, b.i32(FAILED)), pass_on, wrap]);
        let guarded =
            b.try_catch(Type::Void, code, &[Catch { classes: self.world.list([throwable]), exception, body }]);
        let entry =
            [b.if_then(is_in(RUNNING), b.ret(None)), b.if_then(is_in(FAILED), refuse), b.set(state, b.i32(RUNNING))];
        (locals, b.statements(&[b.statements(&entry), guarded, set_ready]))
    }
}
