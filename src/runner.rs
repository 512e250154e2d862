//! Runs a [`Program`] on a new machine.

use std::ffi::OsString;
use std::io::{self, Read, Write};

use mvm_runtime::languages::marie_curry;
use mvm_runtime::languages::mozzarella::SourceTexts;
use mvm_runtime::{Console, Natives, Output, Runtime};
use mvm_vm::{JitMode, LoadError, Options, Stop, Vm};

use crate::{Error, Program};

/// When functions are compiled to machine code. A program does the same in every mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Jit {
    /// Interpret, and compile what gets hot.
    #[default]
    Auto,
    /// Only interpret.
    Off,
    /// Compile every function before its first run.
    Eager,
}

/// The settings of one run. By default a program has the process's own streams and no arguments.
#[derive(Default)]
pub struct Runner {
    pub(crate) options: Options,
    /// Marie Curry skips the first row of each input file.
    pub(crate) skips_headers: bool,
    arguments: Vec<OsString>,
    input: Option<Box<dyn Read>>,
    output: Option<Box<dyn Write>>,
    errors: Option<Box<dyn Write>>,
}

impl Runner {
    /// One with the default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets when functions are compiled.
    pub fn jit(mut self, jit: Jit) -> Self {
        self.options.jit = match jit {
            Jit::Auto => JitMode::Auto,
            Jit::Off => JitMode::Off,
            Jit::Eager => JitMode::Eager,
        };
        self
    }

    /// Limits the memory of the program's objects. Past it, the program gets its language's out-of-memory error.
    pub fn max_heap(mut self, bytes: usize) -> Self {
        self.options.max_heap = bytes;
        self
    }

    /// Adds to the program's command-line arguments.
    pub fn arguments(self, arguments: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.raw_arguments(arguments.into_iter().map(Into::<String>::into))
    }

    /// Each language has its own way with those that are not UTF-8.
    pub(crate) fn raw_arguments(mut self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Self {
        self.arguments.extend(arguments.into_iter().map(Into::into));
        self
    }

    /// Sets the program's standard input.
    pub fn input(mut self, input: impl Read + 'static) -> Self {
        self.input = Some(Box::new(input));
        self
    }

    /// Sets the program's standard output.
    pub fn output(mut self, output: impl Write + 'static) -> Self {
        self.output = Some(Box::new(output));
        self
    }

    /// Sets the program's standard error, where it reports an uncaught exception.
    pub fn errors(mut self, errors: impl Write + 'static) -> Self {
        self.errors = Some(Box::new(errors));
        self
    }

    /// Runs the program to its end, and gives its exit status: 0, 1 after an uncaught error, or one that it chose.
    /// The host's process goes on either way.
    pub fn run(self, program: &Program) -> Result<i32, Error> {
        self.start().run(program.clone()).map(|exit| exit.unwrap_or(0))
    }

    pub(crate) fn start(self) -> Machine {
        let console = Console::with_output(
            self.input.unwrap_or_else(|| Box::new(io::stdin())),
            self.output.map_or_else(Output::standard, Output::new),
            self.errors.unwrap_or_else(|| Box::new(io::stderr())),
        );
        #[allow(unsafe_code)]
        // SAFETY: the natives are the standard ones, and this crate never looks into a handle.
        let mut runtime = unsafe { Runtime::new(console) };
        runtime.arguments = self.arguments;
        if self.skips_headers {
            marie_curry::skip_headers(&mut runtime);
        }
        Machine { vm: Vm::new(runtime, Natives::standard(), self.options) }
    }
}

/// A machine that outlasts its program, to be asked what happened or to run another.
pub(crate) struct Machine {
    pub vm: Vm,
}

impl Machine {
    /// Gives the status that the program exited with, or `None` if it ran to its end.
    pub fn run(&mut self, program: Program) -> Result<Option<i32>, Error> {
        if program.module.entry.is_none() {
            return Err(Error::Load("the program has no entry point".to_owned()));
        }
        self.vm.runtime.state::<SourceTexts>().0 = program.sources;
        self.vm.load(program.module).map_err(|error| match error {
            LoadError::Invalid(cause) => Error::Bytecode(cause.to_string()),
            other => Error::Load(other.to_string()),
        })?;
        match self.vm.run() {
            Ok(()) => Ok(None),
            Err(Stop::Exit(status)) => Ok(Some(status)),
            Err(stop @ (Stop::Abort(_) | Stop::Uncaught(_))) => Err(Error::Aborted(stop.to_string())),
        }
    }
}
