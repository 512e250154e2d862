//! Runs a [`Program`] on a new machine.

use std::io::{self, Read, Write};

use mvm_runtime::{Console, Runtime};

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
    jit: Jit,
    max_heap: Option<usize>,
    stress: bool,
    arguments: Vec<String>,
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
        self.jit = jit;
        self
    }

    /// Limits the memory of the program's objects. Past it, the program gets its language's out-of-memory error.
    pub fn max_heap(mut self, bytes: usize) -> Self {
        self.max_heap = Some(bytes);
        self
    }

    /// Adds to the program's command-line arguments.
    pub fn arguments(mut self, arguments: impl IntoIterator<Item = impl Into<String>>) -> Self {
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

    /// Makes rare events constant: compiles at the lowest thresholds, and collects at every chance.
    pub(crate) fn stress(mut self, stress: bool) -> Self {
        self.stress = stress;
        self
    }

    /// Runs the program to its end, and gives its exit status: 0, 1 after an uncaught error, or one that it chose.
    /// The host's process goes on either way.
    pub fn run(self, program: &Program) -> Result<i32, Error> {
        self.run_once(program.clone())
    }

    pub(crate) fn run_once(self, program: Program) -> Result<i32, Error> {
        program.verify()?;
        let _ = (self.jit, self.runtime());
        Err(Error::Aborted("no interpreter yet".to_owned()))
    }

    fn runtime(self) -> Runtime {
        let mut runtime = Runtime::new(match (self.input, self.output, self.errors) {
            (None, None, None) => Console::standard(),
            (input, output, errors) => Console::new(
                input.unwrap_or_else(|| Box::new(io::stdin())),
                output.unwrap_or_else(|| Box::new(io::stdout())),
                errors.unwrap_or_else(|| Box::new(io::stderr())),
            ),
        });
        runtime.arguments = self.arguments;
        if let Some(bytes) = self.max_heap {
            runtime.heap.set_limit(bytes);
        }
        if self.stress {
            runtime.heap.stress();
        }
        runtime
    }
}
