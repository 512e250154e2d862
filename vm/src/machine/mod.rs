//! The machine: a loaded program, its stacks and globals, and what the interpreter and the JIT have in common.

#![allow(unsafe_code)]

mod classes;
mod dispatch;
mod faults;
mod load;
mod roots;
mod routine;
mod sampler;
mod services;
mod stack;

use std::fmt;
use std::rc::Rc;

use classes::Classes;
use dispatch::Dispatch;
pub(crate) use dispatch::Row;
pub use load::LoadError;
use mvm_runtime::heap::{Pages, default_limit};
use mvm_runtime::{Any, Fault, FaultKind, Natives, Runtime, Str, Value};
pub(crate) use routine::Routine;
pub use sampler::FunctionTime;
use sampler::Sampler;
pub(crate) use stack::{Activation, DEOPT_RESERVE_BYTES, FrameHeader, HEADER_WORDS, Site, header, stack_pointer};

use crate::bytecode::{ClassId, Const, FuncId, GlobalId, Module, Part, StringId, Type};
use crate::interpreter::Slot;
use crate::jit::{Jit, MAX_DEOPT_VALUES};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum JitMode {
    Off,
    /// Interprets, and compiles what gets hot.
    #[default]
    Auto,
    /// Compiles every function before its first run.
    Eager,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub jit: JitMode,
    pub max_heap: usize,
    /// Allows more than one module, and so forbids compiled code to assume that it has seen every class.
    pub open: bool,
    /// Measures time by function: see [`Vm::profile`].
    pub profile: bool,
    /// For tests: collects very often, takes anything for hot, and checks the JIT's work.
    pub stress: bool,
}

impl Options {
    /// For a program that spends its short life in natives, where compiling cannot pay.
    pub fn for_brief_run() -> Self {
        Self { jit: JitMode::Off, ..Self::default() }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self { jit: JitMode::Auto, max_heap: default_limit(), open: false, profile: false, stress: false }
    }
}

/// Why a call from the host gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The program chose to end, with this status.
    Exit(i32),
    /// The program cannot go on, for this reason.
    Abort(String),
    /// An exception that nothing caught. It stays valid until the machine runs again.
    Uncaught(Any),
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exit(status) => write!(f, "the program exited with status {status}"),
            Self::Abort(message) => f.write_str(message),
            Self::Uncaught(_) => f.write_str("the program threw an exception that nothing caught"),
        }
    }
}

/// Says that an exception or a stop is pending in the machine.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unwind;

/// How a call ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub(crate) enum Status {
    Returned = 0,
    Failed = 1,
    Thrown = 2,
    /// Compiled code has put the frame that entered it to new use, and the interpreter goes on from `Vm::here`.
    Deoptimised = 3,
}

/// Comes back in two registers.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Outcome {
    pub value: u64,
    pub status: Status,
}

impl Outcome {
    pub const THROWN: Self = Self { value: 0, status: Status::Thrown };
}

impl From<Result<u64, Unwind>> for Outcome {
    #[inline(always)]
    fn from(result: Result<u64, Unwind>) -> Self {
        result.map_or(Self::THROWN, |value| Self { value, status: Status::Returned })
    }
}

/// Answers the import `host.upcall`. It may load modules and make calls of its own.
pub type Upcall<'h> = dyn FnMut(&mut Vm, Any) -> Result<Any, Stop> + 'h;

/// Compiled code addresses the first fields and the heap, so they come first, where their offsets are short.
#[repr(C)]
pub struct Vm {
    /// The processor's stack has overflowed below this address, and the interpreter's above the next.
    pub(crate) stack_limit: usize,
    pub(crate) register_limit: usize,
    pub(crate) exception: Any,
    /// The routine that compiled code is calling, which a bridge has no other way to know.
    pub(crate) callee: *const Routine,
    /// The result of a helper that preserves every register.
    pub(crate) helper_result: u64,
    pub(crate) here: Activation,
    /// What may be done with it, and with the handles that the machine gives, is the contract of [`Runtime::new`].
    pub runtime: Runtime,
    /// Where compiled code leaves the values of a deoptimisation.
    pub(crate) deopt_values: [u64; MAX_DEOPT_VALUES],
    /// The instruction that threw, when compiled code deoptimises with an exception.
    pub(crate) unwind_from: *const Slot,
    pub(crate) outer: Vec<Activation>,
    pub(crate) module: Module,
    pub(crate) routines: Vec<Rc<Routine>>,
    pub(crate) classes: Classes,
    pub(crate) options: Options,
    pub(crate) jit: Jit,
    pub(crate) sampler: Option<Sampler>,
    dispatch: Dispatch,
    natives: Natives,
    globals: Option<Pages>,
    register_stack: Option<Pages>,
    /// Where the processor's stack was when the outermost call began; 0 outside any.
    stack_base: usize,
    strings: Vec<Option<Str>>,
    stop: Option<Stop>,
    handling_fault: bool,
    upcall: Option<*mut Upcall<'static>>,
}

impl Vm {
    pub fn new(mut runtime: Runtime, natives: Natives, options: Options) -> Self {
        runtime.heap.set_limit(options.max_heap);
        if options.stress {
            runtime.heap.stress();
        }
        Self {
            stack_limit: 0,
            register_limit: 0,
            exception: Any::NULL,
            callee: std::ptr::null(),
            helper_result: 0,
            here: Activation::NONE,
            runtime,
            deopt_values: [0; MAX_DEOPT_VALUES],
            unwind_from: std::ptr::null(),
            outer: Vec::new(),
            module: Module::default(),
            routines: Vec::new(),
            classes: Classes::default(),
            options,
            jit: Jit::default(),
            sampler: options.profile.then(Sampler::start).flatten(),
            dispatch: Dispatch::default(),
            natives,
            globals: None,
            register_stack: None,
            stack_base: 0,
            strings: Vec::new(),
            stop: None,
            handling_fault: false,
            upcall: None,
        }
    }

    /// Everything loaded so far.
    pub fn module(&self) -> &Module {
        &self.module
    }

    /// Runs the entry of the latest module, and flushes the output.
    pub fn run(&mut self) -> Result<(), Stop> {
        let entry = self.module.entry.ok_or_else(|| Stop::Abort("the program has no entry point".to_owned()))?;
        let ran = self.call(entry, &[]).map(drop);
        match self.runtime.console.output.flush() {
            Err(Fault::Abort(message)) => Err(Stop::Abort(message)),
            _ => ran,
        }
    }

    /// A pointer that the host keeps from one call to the next must be pinned.
    pub fn call(&mut self, func: FuncId, args: &[Value]) -> Result<Value, Stop> {
        let fitting = self.module.functions.get(func.index()).filter(|function| {
            function.params().len() == args.len()
                && args.iter().zip(function.params()).all(|(&arg, &ty)| self.runtime.heap.fits(arg, ty))
        });
        let result_type =
            fitting.ok_or_else(|| Stop::Abort("the arguments do not fit the function".to_owned()))?.result;
        let args: Vec<u64> = args.iter().map(|arg| arg.bits()).collect();
        // SAFETY: the arguments were checked above.
        let ended = self.on_stacks(|vm| unsafe { vm.invoke_for_value(func, &args) });
        match ended.ok_or_else(|| Stop::Abort("there is not enough memory for the stack".to_owned()))? {
            // SAFETY: the verifier checked what the function returns.
            Ok(bits) => Ok(unsafe { Value::from_bits(bits, result_type) }),
            Err(Unwind) => Err(self.stop.take().unwrap_or(Stop::Uncaught(self.exception))),
        }
    }

    /// Like [`call`](Self::call), with `upcall` answering the import `host.upcall`.
    pub fn call_with(&mut self, func: FuncId, args: &[Value], upcall: &mut Upcall<'_>) -> Result<Value, Stop> {
        // SAFETY: only the lifetime changes, and the pointer is taken out again before that ends.
        let upcall = unsafe { std::mem::transmute::<*mut Upcall<'_>, *mut Upcall<'static>>(upcall) };
        let outer = self.upcall.replace(upcall);
        let result = self.call(func, args);
        self.upcall = outer;
        result
    }

    /// Like `invoke`, where failure is a fault.
    ///
    /// # Safety
    /// The arguments fit the function's parameters, and the stacks are ready.
    pub(crate) unsafe fn invoke_for_value(&mut self, func: FuncId, args: &[u64]) -> Result<u64, Unwind> {
        // SAFETY: by the caller.
        let outcome = unsafe { self.invoke(Rc::as_ptr(&self.routines[func.index()]), args) };
        match outcome.status {
            Status::Returned => Ok(outcome.value),
            Status::Failed => Err(self.raise_kind(FaultKind::UnexpectedFailure)),
            Status::Thrown | Status::Deoptimised => Err(Unwind),
        }
    }

    pub fn global(&self, global: GlobalId) -> Value {
        let ty = self.module.globals[global.index()].ty;
        // SAFETY: the global exists, and holds a value of its type.
        unsafe { Value::from_bits(*self.global_address(global), ty) }
    }

    /// Frees the whole heap, and gives the number of bytes that leaked. It takes time, so only tests need it.
    pub fn leaked_bytes(mut self) -> usize {
        // SAFETY: the machine is dropped next.
        unsafe { self.runtime.heap.release_everything(&mut self.runtime.resources) }
    }

    pub(crate) fn global_address(&self, global: GlobalId) -> *mut u64 {
        (self.globals.as_ref().map_or(0, Pages::start) as *mut u64).wrapping_add(global.index())
    }

    pub(crate) fn subclasses(&self, class: ClassId) -> Vec<ClassId> {
        self.classes.subclasses(class, &self.module, self.runtime.heap.hierarchy())
    }

    /// Whether an instance of `class` is certain to be of exactly that class.
    pub(crate) fn is_final(&self, class: ClassId) -> bool {
        class.is_immutable() || !self.options.open && self.classes.is_leaf(class, &self.module)
    }

    pub(crate) fn element_type(&self, array: ClassId) -> Type {
        self.module.classes[array.index()].element.unwrap_or(Type::I32)
    }

    /// Whether an array that is declared to have this class could refuse a value that fits the declaration.
    pub(crate) fn needs_element_check(&self, array: ClassId) -> bool {
        self.element_type(array).class().is_some_and(|element| !self.is_final(element))
    }

    /// Makes the string constants that a function's code names.
    pub(crate) fn make_strings(&mut self, func: FuncId) -> Result<(), Fault> {
        for id in self.missing_strings(func) {
            let text = self.runtime.heap.new_utf16(&self.module.strings[id.index()])?;
            let text = self.runtime.heap.intern(text)?;
            self.runtime.heap.pin(text);
            self.strings[id.index()] = Some(text);
        }
        Ok(())
    }

    pub(crate) fn missing_strings(&self, func: FuncId) -> Vec<StringId> {
        let mut missing = Vec::new();
        for op in &self.module.functions[func.index()].code {
            op.parts(|part| match part {
                Part::String(id) if self.string(id).is_none() => missing.push(id),
                _ => {}
            });
        }
        missing
    }

    pub(crate) fn string(&self, id: StringId) -> Option<Str> {
        self.strings[id.index()]
    }

    /// A constant as a register holds it. A string is null until it has been made.
    pub(crate) fn constant_bits(&self, constant: Const) -> u64 {
        match constant {
            Const::I32(value) => Value::I32(value).bits(),
            Const::I64(value) => value as u64,
            Const::F32(bits) => bits.into(),
            Const::F64(bits) => bits,
            Const::Null => 0,
            Const::Small(value) => Any::wrapping(value).bits(),
            Const::Atom(number) => Any::atom(number).bits(),
            Const::Class(class) => class.0.into(),
            Const::String(id) => Any::from(self.string(id)).bits(),
        }
    }
}
