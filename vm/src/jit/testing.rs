//! What lets a test steer the JIT from within the process, and see its work.

use std::any::Any;

use super::Compilation;
use super::graph::Graph;
use crate::bytecode::FuncId;
use crate::machine::Vm;

/// How soon code is compiled, and compiled again.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub calls: i32,
    pub rounds: i32,
    /// It doubles with each compilation.
    pub deoptimisations: u32,
}

const STRESS: Thresholds = Thresholds { calls: 3, rounds: 3, deoptimisations: 1 };

/// With a session, nothing that the JIT does depends on the clock.
#[derive(Default)]
pub struct Session {
    /// In place of those that the machine's options imply.
    pub thresholds: Option<Thresholds>,
    /// Whether Cranelift verifies its own work too, which takes half as long again.
    pub verifies_machine_code: bool,
    /// Each compilation, with its graph after the last pass.
    pub graphs: Vec<(Compilation, Graph)>,
    /// Each function that could not be compiled, with the reason.
    pub failures: Vec<(FuncId, String)>,
}

impl Vm {
    /// To be called before anything runs.
    pub fn begin_jit_test(&mut self, session: Session) {
        self.jit.test = Some(session);
    }

    /// The session, with all that has been added to it.
    pub fn end_jit_test(&mut self) -> Session {
        self.jit.test.take().unwrap_or_default()
    }

    /// `None` if the usual ones apply.
    pub(super) fn test_thresholds(&self) -> Option<Thresholds> {
        let chosen = self.jit.test.as_ref().and_then(|session| session.thresholds);
        chosen.or(self.options.stress.then_some(STRESS))
    }

    pub(super) fn verifies_machine_code(&self) -> bool {
        self.jit.test.as_ref().map_or(self.options.stress, |session| session.verifies_machine_code)
    }

    pub(super) fn record_graph(&mut self, compilation: &Compilation, graph: &Graph) {
        if let Some(session) = &mut self.jit.test {
            session.graphs.push((compilation.clone(), graph.clone()));
        }
    }

    pub(super) fn record_failure(&mut self, func: FuncId, panic: Option<Box<dyn Any + Send>>) {
        let Some(session) = &mut self.jit.test else { return };
        let reason = match panic {
            Some(panic) => panic.downcast::<String>().map_or_else(|_| "a panic".to_owned(), |message| *message),
            None => "it is past a limit".to_owned(),
        };
        session.failures.push((func, reason));
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use mvm_runtime::{Console, Natives, Runtime};

    use crate::bytecode::{Function, Type};
    use crate::machine::{Options, Vm};

    pub fn machine() -> Vm {
        #[allow(unsafe_code)]
        // SAFETY: the tests take no handles.
        let runtime = unsafe { Runtime::new(Console::standard()) };
        Vm::new(runtime, Natives::standard(), Options::default())
    }

    /// An import, until it is given code.
    pub fn function(name: &str, params: &[Type], result: Type) -> Function {
        Function {
            name: name.into(),
            param_count: params.len() as u32,
            registers: params.to_vec(),
            result,
            code: Vec::new(),
            handlers: Vec::new(),
            lines: Vec::new(),
            null_messages: Vec::new(),
            hidden: false,
        }
    }
}
