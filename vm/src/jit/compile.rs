//! One compilation from start to end: build, optimise, emit, run Cranelift, install.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::time::{Duration, Instant};

use cranelift_codegen::Context;

use super::backend::Backend;
use super::build::{self, Region, Request};
use super::code::CallTable;
use super::graph::Opcode;
use super::worker::Worker;
use super::{Compilation, LoopCode, Unit, emit, passes};
use crate::bytecode::{Callee, FuncId, Type};
use crate::interpreter::Insn;
use crate::machine::{JitMode, Vm};

/// Cranelift is done with fewer instructions than this in about the time that another thread takes to wake.
const BACKGROUND_INSTRUCTIONS: usize = 250;
/// What compiling takes, about. A clock would count the time that other processes had, and hold the JIT back for it.
const FIXED_COST: Duration = Duration::from_micros(50);
const COST_PER_BYTECODE: Duration = Duration::from_nanos(50);
const COST_PER_INSTRUCTION: Duration = Duration::from_micros(2);

/// What is needed to install code once Cranelift has made it.
pub struct Job {
    unit: Rc<Unit>,
    trampoline: usize,
    calls: CallTable,
    report: Compilation,
}

impl Vm {
    /// Compiles a function, or one loop of it for on-stack replacement, and installs the code now or in a later
    /// `install_finished`. Gives false if it cannot be compiled.
    pub(super) fn compile(&mut self, func: FuncId, region: Option<Region>, prunes: bool) -> bool {
        let Some(mut backend) = self.jit.backend.take().or_else(|| Backend::new(self.verifies_machine_code())) else {
            return false;
        };
        let started = Instant::now();
        // A fault in the JIT need not end the program, and could not unwind through the compiled code above us.
        let attempt = AssertUnwindSafe(|| {
            let (context, job) = self.translate(&mut backend, Request { func, region, prunes }, started)?;
            self.finish(&mut backend, context, job, started).then_some(())
        });
        let outcome = panic::catch_unwind(attempt).inspect_err(|_| backend.abandon_function());
        self.jit.backend = Some(backend);
        self.jit.spent += FIXED_COST + COST_PER_BYTECODE * self.module.functions[func.index()].code.len() as u32;
        let succeeded = matches!(outcome, Ok(Some(())));
        if !succeeded {
            self.record_failure(func, outcome.err());
        }
        succeeded
    }

    /// Runs Cranelift here or on the worker.
    fn finish(&mut self, backend: &mut Backend, mut context: Box<Context>, mut job: Job, started: Instant) -> bool {
        self.jit.spent += COST_PER_INSTRUCTION * context.func.dfg.num_insts() as u32;
        let is_big = context.func.dfg.num_insts() >= BACKGROUND_INSTRUCTIONS;
        if is_big && self.options.jit == JitMode::Auto && !self.compiles_predictably() {
            let has_spare_core = || std::thread::available_parallelism().is_ok_and(|cores| cores.get() > 1);
            let start = || if has_spare_core() { Worker::start(backend.isa()) } else { None };
            if let Some(worker) = self.jit.worker.get_or_insert_with(start) {
                job.report.took = started.elapsed();
                worker.submit(context, job);
                return true;
            }
        }
        backend.compile(&mut context);
        self.install(backend, context, job, started.elapsed())
    }

    fn translate(&mut self, backend: &mut Backend, request: Request, started: Instant) -> Option<(Box<Context>, Job)> {
        let func = request.func;
        let region = request.region.as_ref();
        let unit = Rc::new(Unit {
            func,
            loop_pc: region.map(|region| region.pc),
            outer_loops: region.map_or_else(Vec::new, |region| region.outer_loops.clone()),
            deoptimisations: Cell::new(0),
            is_replaced: Cell::new(false),
        });
        self.make_strings(func).ok()?;
        let build::Built { mut graph, inlined_calls } = build::build(self, request)?;
        let mut effects = std::mem::take(&mut self.jit.effects);
        passes::optimise(&mut graph, self, func, &mut effects);
        self.jit.effects = effects;
        for node in &graph.nodes {
            if let Opcode::Object(object) = node.op {
                self.runtime.heap.pin(object);
            }
        }

        let function = &self.module.functions[func.index()];
        let report = Compilation {
            function: function.name.clone(),
            loop_line: unit.loop_pc.map(|pc| function.position(pc).map_or(0, |position| position.line)),
            started: started - self.jit.born,
            took: Duration::ZERO,
            inlined_calls,
            code_bytes: 0,
        };
        let params = if unit.loop_pc.is_some() { &[Type::I64] } else { self.params_of(Callee::Direct(func)) }.to_vec();
        let trampoline = backend.trampoline(&params)?;
        let (mut context, calls) = emit::emit(self, backend, &graph, &params, &unit)?;
        if self.jit.dumped.as_ref().is_some_and(|text| report.function.contains(text)) {
            eprintln!("{}:\n{graph}", report.function);
            context.set_disasm(true);
        }
        self.record_graph(&report, &graph);
        Some((context, Job { unit, trampoline, calls, report }))
    }

    /// The number of compilations under way.
    pub(super) fn backlog(&self) -> usize {
        self.jit.worker.iter().flatten().map(Worker::backlog).sum()
    }

    /// Installs what the worker has compiled.
    pub(super) fn install_finished(&mut self) {
        while let Some((job, result)) = self.jit.worker.iter_mut().flatten().find_map(Worker::take_finished) {
            let routine = Rc::clone(&self.routines[job.unit.func.index()]);
            let hotness = routine.profile().map(|profile| job.unit.hotness(profile));
            let installed = result.zip(self.jit.backend.take()).is_some_and(|((context, took), mut backend)| {
                let installed = self.install(&mut backend, context, job, took);
                self.jit.backend = Some(backend);
                installed
            });
            if let Some(hotness) = hotness {
                hotness.end_compilation(installed);
            }
        }
    }

    fn install(&mut self, backend: &mut Backend, context: Box<Context>, job: Job, took: Duration) -> bool {
        let Job { unit, trampoline, calls, report } = job;
        let Some(code) = backend.install(&report.function, context, calls) else { return false };
        let code_bytes = backend.code_at(code).map_or(0, |(code, _)| code.bytes);
        self.jit.log.push(Compilation { took: report.took + took, code_bytes, ..report });
        let routine = &self.routines[unit.func.index()];
        let hotness = routine.profile().map(|profile| unit.hotness(profile));
        if let Some(hotness) = hotness {
            hotness.end_compilation(true);
        }
        match hotness.filter(|_| unit.loop_pc.is_some()) {
            Some(hotness) => hotness.code.set(Some(LoopCode { trampoline, code })),
            None => {
                routine.trampoline.set(trampoline);
                routine.machine_entry.set(code);
                routine.enter_by(Insn::RunCompiled);
            }
        }
        true
    }

    /// Makes sure that compiled code can call `callee`.
    pub(super) fn open_to_compiled_callers(&mut self, backend: &mut Backend, callee: Callee) -> Option<()> {
        if !self.jit.bridges.contains_key(&callee) {
            let bridge = backend.bridge(self.params_of(callee))?;
            self.jit.bridges.insert(callee, bridge);
            self.fill_machine_entries(callee, bridge);
        }
        Some(())
    }

    fn fill_machine_entries(&self, callee: Callee, bridge: usize) {
        let fill = |func: FuncId| {
            self.routines[func.index()].machine_entry.update(|entry| if entry == 0 { bridge } else { entry })
        };
        match callee {
            Callee::Direct(func) => fill(func),
            Callee::Virtual(selector) => self.implementations(selector).for_each(fill),
        }
    }

    /// Lets the code compiled so far call the methods of a module that has just been loaded.
    pub(crate) fn link_compiled_callers(&self) {
        self.jit.bridges.iter().for_each(|(&callee, &bridge)| self.fill_machine_entries(callee, bridge));
    }
}
