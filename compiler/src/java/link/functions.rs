//! The functions of methods, initialisers and lambdas, and their names.

use rustc_hash::FxHashMap;

use super::Job;
use crate::ir::typed::{ClassId, Expr, Func, Locals, Type};
use crate::java::Checker;
use crate::java::body::{Mode, has_initializers};
use crate::java::model::{CONSTRUCTOR, Class, Descriptor, Method, Ty};
use crate::source::Span;

pub(super) struct LambdaClass<'a> {
    pub id: ClassId,
    pub func: Func,
    pub interface: &'a Class<'a>,
    pub method: &'a Method<'a>,
}

impl<'a> Job<'a> {
    fn class(self) -> &'a Class<'a> {
        match self {
            Self::Method(method) => method.owner,
            Self::StaticInitializers(class) | Self::InstanceInitializers(class) => class,
            Self::FieldInitializer(field) => field.owner,
        }
    }

    /// As a stack trace shows it.
    pub(super) fn name(self) -> String {
        let member = match self {
            Self::Method(method) => method.name.text,
            Self::InstanceInitializers(_) => CONSTRUCTOR,
            Self::StaticInitializers(_) | Self::FieldInitializer(_) => "<clinit>",
        };
        let mut name = self.class().binary_name();
        name.extend([".", member]);
        name
    }
}

impl<'a> Checker<'a, '_> {
    /// The function of a method, which this makes reachable.
    pub(crate) fn func_of(&mut self, method: &'a Method<'a>) -> Func {
        self.function_for(Job::Method(method))
    }

    pub(crate) fn function_for(&mut self, job: Job<'a>) -> Func {
        if let Some(&known) = self.link.functions.get(&job) {
            return known;
        }
        let (parameters, result) = match job {
            Job::Method(method) => (self.machine_parameters(method), self.machine_result(method)),
            Job::InstanceInitializers(class) => (vec![self.erase(class.raw())], Type::Void),
            Job::StaticInitializers(_) | Job::FieldInitializer(_) => (Vec::new(), Type::Void),
        };
        if self.mode != Mode::Lower {
            return unreachable_func(result);
        }
        let func = self.program.declare(job.name(), &parameters, result);
        self.program.function_mut(func).hidden = job.class().is_library();
        self.link.functions.insert(job, func);
        self.link.pending.push_back(job);
        func
    }

    /// The function of a job, if that is reachable.
    pub(crate) fn reached(&self, job: Job<'a>) -> Option<Func> {
        self.link.functions.get(&job).copied()
    }

    /// The function that runs the instance initialisers of a class, if it has any.
    pub(crate) fn instance_initializer(&mut self, class: &'a Class<'a>) -> Option<Func> {
        has_initializers(class, false).then(|| self.function_for(Job::InstanceInitializers(class)))
    }

    /// Checks the job's code unless that has been done, and in [`Mode::Lower`] defines its function.
    pub(crate) fn run(&mut self, job: Job<'a>) {
        if !self.link.done.insert(job) {
            return;
        }
        if !job.class().is_within_code() {
            self.world.clear_inference();
        }
        let (locals, code) = match job {
            Job::Method(method) => self.lower_method(method),
            Job::InstanceInitializers(class) => self.lower_initializers(class, false),
            Job::StaticInitializers(class) => self.class_initializer(class),
            Job::FieldInitializer(field) => self.field_initializer(field),
        };
        if self.mode == Mode::Lower {
            let func = self.function_for(job);
            self.program.define(func, locals, code);
        }
    }

    /// `(to, from)`: copies the variables that a local class captures from one instance to another.
    pub(crate) fn capture_copier(&mut self, class: &'a Class<'a>) -> Func {
        if self.mode != Mode::Lower {
            return unreachable_func(Type::Void);
        }
        let ty = self.erase(class.raw());
        let declare = || self.program.declare(format!("{}.<captures>", class.binary_name()), &[ty, ty], Type::Void);
        *self.link.capture_copiers.entry(class).or_insert_with(declare)
    }

    pub(crate) fn wanted_capture_copier(&self, class: &'a Class<'a>) -> Option<Func> {
        self.link.capture_copiers.get(class).copied()
    }

    /// The class of the lambda or method reference at `span`.
    pub(crate) fn function_class(&mut self, target: Ty<'a>, span: Span) -> ClassId {
        if self.mode != Mode::Lower {
            return ClassId::OBJECT;
        }
        let interfaces =
            self.world.member_owners(target).into_iter().filter_map(Ty::class).filter(|class| class.is_interface());
        let supers: Vec<_> = interfaces.map(|interface| self.class_id(interface)).collect();
        let offset = self.world.unit.sources.file(span).map_or(0, |file| span.start - file.base);
        self.program.class(format!("{}$$Lambda${offset}", self.code.frame.class.binary_name()), &supers)
    }

    pub(crate) fn define_function_class(
        &mut self,
        id: ClassId,
        descriptor: Descriptor<'a>,
        (locals, code): (Locals, Expr<'a>),
        is_hidden: bool,
    ) {
        let Some(interface) = descriptor.interface.class() else { return };
        let (method, frame) = (descriptor.method, &self.code.frame);
        let around = frame
            .method
            .filter(|around| !around.is_constructor())
            .map_or(if frame.is_static { "static" } else { "new" }, |around| around.name.text);
        let name = format!("{}.lambda${around}${}", frame.class.binary_name(), self.link.lambdas.len());
        let result = self.machine_result(method);
        let func = self.program.declare(name, &locals.types[..=method.arity()], result);
        self.program.define(func, locals, code);
        self.program.function_mut(func).hidden = is_hidden || self.in_library();
        self.link.lambdas.push(LambdaClass { id, func, interface, method });
        self.note_instantiated(interface);
    }

    pub(crate) fn note_class_in_code(&mut self, class: &'a Class<'a>) {
        self.link.classes_in_code.push(class);
    }

    /// Local and anonymous classes are met as their code is reached, but are numbered in the order of the source.
    pub(super) fn number_classes_in_code(&mut self) {
        let mut counts: FxHashMap<_, u32> = FxHashMap::default();
        self.link.classes_in_code.sort_by_key(|class| class.tree.span.end);
        for class in &self.link.classes_in_code {
            let count = counts.entry((class.outer.map(std::ptr::from_ref), class.name())).or_default();
            *count += 1;
            // Which of the library's are met depends on the program, so a later module would count differently.
            let offset = class.tree.span.start.saturating_sub(class.source().file.base);
            class.number.set(if self.link.is_open && class.is_library() { offset } else { *count });
        }
        for (class, &id) in self.link.classes.iter().filter(|(class, _)| class.is_within_code()) {
            self.program.class_mut(id).name = class.binary_name();
        }
        for (job, &func) in self.link.functions.iter().filter(|(job, _)| job.class().is_within_code()) {
            self.program.function_mut(func).name = job.name();
        }
    }
}

/// Stands for any function in code that is thrown away.
pub(crate) fn unreachable_func(result: Type) -> Func {
    Func { id: mvm_vm::bytecode::FuncId(u32::MAX), result }
}
