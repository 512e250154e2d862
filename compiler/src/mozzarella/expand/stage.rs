//! Runs macros, and the functions that they call, on a VM. Each is loaded when it is first needed.
//!
//! Loading a module takes time for all that the VM holds already, so the macros that are ready come along with it.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::ops::DerefMut;
use std::rc::Rc;

use indexmap::IndexSet;
use mvm_runtime::languages::mozzarella::image::Writer;
use mvm_runtime::languages::mozzarella::{Failure, MacroTime, Values};
use mvm_runtime::{Any, Console, Fault, Natives, Runtime, Value};
use mvm_vm::bytecode::{FuncId, GlobalId};
use mvm_vm::{Options, Stop, Vm};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::macros::refusal;
use super::{Expander, Outcome};
use crate::codegen::{self, Keep};
use crate::ir::typed::Program;
use crate::mozzarella::error::{At, ErrorName};
use crate::mozzarella::expanded::StartingValues;
use crate::mozzarella::lower::macro_time;
use crate::mozzarella::resolved::{RoutineId, VariableId};
use crate::mozzarella::syntax::{NodeKind, Tree};
use crate::source::Span;
use crate::unit::{MAX_NESTING, Unit};

#[derive(Default)]
pub struct Stage<'a> {
    loaded: FxHashMap<RoutineId, FuncId>,
    /// The macros that have been declared or expanded since the last load.
    candidates: IndexSet<RoutineId, FxBuildHasher>,
    /// Those of all macros so far, in any scope.
    macro_names: FxHashSet<&'a str>,
    /// The variables that loaded code may have assigned.
    assignable: BTreeMap<VariableId, GlobalId>,
    /// The number of macro calls so far, which is the mark of the latest.
    calls: u32,
}

impl<'a> Stage<'a> {
    /// Has the next load consider this macro.
    pub fn offer(&mut self, routine: RoutineId, name: &'a str) {
        self.candidates.insert(routine);
        self.note_macro_name(name);
    }

    pub fn note_macro_name(&mut self, name: &'a str) {
        self.macro_names.insert(name);
    }

    /// Whether expanding the code surely runs no macro, so that nothing shows when it is expanded.
    fn is_inert(&self, node: Tree<'a>) -> bool {
        match node.kind {
            NodeKind::MacroDecl => false,
            NodeKind::VarRefExpr => !self.macro_names.contains(node.child(0).text()),
            _ => node.children().iter().all(|child| self.is_inert(child)),
        }
    }
}

pub enum Machine<'x> {
    /// Started by the first macro call.
    OnDemand(&'x mut dyn DerefMut<Target = Vm>),
    Running(&'x mut Vm),
}

impl Machine<'_> {
    pub fn vm(&mut self) -> &mut Vm {
        match self {
            Self::OnDemand(vm) => vm,
            Self::Running(vm) => vm,
        }
    }
}

/// Macros have no input, and what they print is shown while `is_audible` holds.
pub fn start(unit: &Unit, is_audible: &Rc<Cell<bool>>) -> Vm {
    let output = Muted { output: (unit.output)(), is_audible: Rc::clone(is_audible) };
    let errors = Muted { output: Box::new(io::stderr()), is_audible: Rc::clone(is_audible) };
    let console = Console::new(Box::new(io::empty()), Box::new(output), Box::new(errors));
    #[allow(unsafe_code)]
    // SAFETY: the expander pins the nodes that it keeps, and reads any other value before the machine runs again.
    let runtime = unsafe { Runtime::new(console) };
    Vm::new(runtime, Natives::standard(), Options { open: true, ..Options::default() })
}

/// Drops what the macros of a REPL's earlier inputs print, since those run again for each new input.
struct Muted {
    output: Box<dyn Write>,
    is_audible: Rc<Cell<bool>>,
}

impl Write for Muted {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_audible.get() { self.output.write(bytes) } else { Ok(bytes.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}

impl<'a> Expander<'a, '_> {
    pub(super) fn macro_time(&mut self) -> &mut MacroTime {
        self.machine.vm().runtime.state()
    }

    /// Runs a macro on the arguments of `call`. What it gives is valid until the VM runs again.
    pub(super) fn invoke(&mut self, routine: RoutineId, call: Tree<'a>) -> Outcome<Any> {
        let run = self.load(routine, call.span)?;
        let arguments = self.export_arguments(call).map_err(|fault| refusal(fault, call.span))?;
        self.state.stage.calls += 1;
        let mark = self.state.stage.calls;
        let outer_mark = std::mem::replace(&mut self.macro_time().mark, mark);
        let result = self.call_with_upcalls(run, &arguments, call.span);
        self.macro_time().mark = outer_mark;
        let flushed = self.machine.vm().runtime.console.output.flush();
        flushed.map_err(|fault| refusal(fault, call.span)).and(result)
    }

    fn export_arguments(&mut self, call: Tree<'a>) -> Result<Vec<Value>, Fault> {
        let mut values = Values::of(&mut self.machine.vm().runtime)?;
        let export = |argument: &Tree<'a>| self.state.exchange.export(&mut values, argument.child(0)).map(Value::Any);
        call.child(1).children().iter().map(export).collect()
    }

    /// An upcall asks for the closure of a function, by its number.
    fn call_with_upcalls(&mut self, func: FuncId, arguments: &[Value], span: Span) -> Outcome<Any> {
        let mut errors = None;
        let unit = self.unit;
        let vm = self.machine.vm();
        let ended = vm.call_with(func, arguments, &mut |vm, number| {
            let mut expander = Expander { unit, state: self.state, machine: Machine::Running(vm) };
            let routine = RoutineId(number.as_small().unwrap_or_default() as u32);
            let closure = expander.load(routine, span).and_then(|make| expander.call_with_upcalls(make, &[], span));
            closure.map_err(|found| {
                errors = Some(found);
                Stop::Abort(String::new())
            })
        });
        ended.map(Value::any).map_err(|stop| {
            errors.unwrap_or_else(|| match stop {
                Stop::Uncaught(thrown)
                    if let Some(failure) = Failure::read(&self.machine.vm().runtime.heap, thrown) =>
                {
                    vec![self.failed(&failure, span)]
                }
                stop => vec![ErrorName::System.at(span, stop)],
            })
        })
    }

    /// The function that runs a macro, or that makes a function's closure. `span` is the call that needs it.
    fn load(&mut self, routine: RoutineId, span: Span) -> Outcome<FuncId> {
        if let Some(&func) = self.state.stage.loaded.get(&routine) {
            return Ok(func);
        }
        self.expand_body(routine)?;
        let resolved = &self.state.resolved;
        if resolved.routine(routine).body.is_none() {
            let message = format!("expanding `{}` needs to run its own body", resolved.signature(routine));
            let help = "a macro recurses through its result: pass it to itself, and call that inside the quote";
            return Err(vec![ErrorName::MacroAtRuntime.at(span, message).help(help)]);
        }
        let roots = self.with_ready_macros(routine)?;
        let mut program = Program::default();
        let is_first = self.state.stage.loaded.is_empty();
        let staged = macro_time::stage(self.unit, &mut program, &self.state.resolved, &roots, is_first);
        let module = codegen::generate(self.unit, &program, Keep::All).map_err(|_| Vec::new())?;
        let placement = self.machine.vm().load(module).map_err(|error| vec![ErrorName::System.at(span, error)])?;
        for (root, staged) in roots.into_iter().zip(staged) {
            let assignable = staged.assignable.into_iter().map(|(id, global)| (id, placement.global(global.id)));
            self.state.stage.assignable.extend(assignable);
            self.call_with_upcalls(placement.function(staged.prepare.id), &[], span)?;
            self.state.stage.loaded.insert(root, placement.function(staged.main.id));
        }
        Ok(self.state.stage.loaded[&routine])
    }

    /// `routine`, and the candidates that are expanded already or can be now without anything showing.
    fn with_ready_macros(&mut self, routine: RoutineId) -> Outcome<Vec<RoutineId>> {
        let mut roots = vec![routine];
        for candidate in self.state.stage.candidates.clone().into_iter().filter(|&candidate| candidate != routine) {
            if let Some(&(body, _)) = self.state.waiting.get(&candidate)
                && self.state.nesting + usize::from(body.nesting) < MAX_NESTING
                && self.state.stage.is_inert(body)
            {
                self.expand_body(candidate)?;
            }
            roots.extend(self.state.resolved.routine(candidate).body.map(|_| candidate));
        }
        self.state.stage.candidates = IndexSet::default();
        Ok(roots)
    }

    /// What macros have left in the variables from `first` on.
    pub(super) fn starting_values(&mut self, first: VariableId) -> Outcome<Option<StartingValues>> {
        let stage = &self.state.stage;
        if stage.assignable.range(first..).next().is_none() {
            return Ok(None);
        }
        let vm = self.machine.vm();
        let mut held: Vec<(VariableId, Any)> =
            stage.assignable.range(first..).map(|(&id, &global)| (id, vm.global(global).any())).collect();
        let values = Values::of(&mut vm.runtime).map_err(|fault| refusal(fault, Span::NONE))?;
        let mut clear = FxHashSet::default();
        held.retain(|&(_, value)| !value.is_null() && !values.reaches_callable(value, &mut clear));
        let (variables, roots): (_, Vec<Any>) = held.into_iter().unzip();
        let mut writer = Writer::default();
        writer.graph(&values, &roots);
        Ok(Some(StartingValues { image: writer.finish(), variables }))
    }
}
