//! Random bytecode, aimed at each pass of the JIT, must compute the same in the interpreter and in compiled code.
//!
//! Programs are written and run in this process, a batch to a machine, so that each takes a few milliseconds. A batch
//! runs once in the interpreter, once with a profile, speculation and on-stack replacement, and once compiled eagerly.
//! The graph is verified after every pass, and a compilation that fails counts as a difference.

mod assembler;
mod calls;
mod generator;
mod loops;
mod statements;
mod values;
mod world;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use fastrand::Rng;
use mvm_runtime::Value;
use mvm_vm::bytecode::{Disassembly, FuncId, Module};
use mvm_vm::graph::{Assumption, End, Exit, Graph, Opcode, Reason};
use mvm_vm::testing::{Session, Thresholds};
use mvm_vm::{Compilation, JitMode, Options, Stop, Vm};

use crate::optimiser::load;
use crate::support::{check_all, seeds};
use generator::{Aim, TICKS};

/// Batches start at multiples of this, so a program has the same company in every run that holds its whole batch.
const BATCH: u64 = 100;
/// With this much stack, a call into the machine need not map its own.
const STACK_BYTES: usize = 64 << 20;

/// The number of programs, and for each thing that the generators aim at, the number of graphs that had it.
type Coverage = BTreeMap<&'static str, usize>;

/// With `MVM_AIM=Vectors`, only the programs of that aim run.
fn is_chosen(aim: Aim) -> bool {
    std::env::var("MVM_AIM").map_or(true, |chosen| chosen == format!("{aim:?}"))
}

struct Program {
    seed: u64,
    /// The last is its kernel.
    functions: Range<usize>,
}

struct Batch {
    number: u64,
    module: Module,
    programs: Vec<Program>,
    options: Options,
    thresholds: Thresholds,
}

impl Batch {
    fn new(seeds: Range<u64>) -> Self {
        let number = seeds.start / BATCH;
        let mut module = world::module();
        let add = |seed: u64| {
            let first = module.functions.len();
            Program { seed, functions: first..generator::add_program(&mut module, seed).index() + 1 }
        };
        let programs = seeds.filter(|&seed| is_chosen(Aim::of(seed))).map(add).collect();
        let mut rng = Rng::with_seed(number);
        let thresholds = Thresholds {
            calls: rng.i32(3..10),
            rounds: [5, 50, i32::MAX, i32::MAX][number as usize % 4],
            deoptimisations: rng.u32(1..4),
        };
        let options = Options { open: number % 7 == 6, stress: number % 3 == 1, ..Options::default() };
        Self { number, module, programs, options, thresholds }
    }

    fn session(&self) -> Session {
        let verifies_machine_code = self.number.is_multiple_of(11);
        Session { thresholds: Some(self.thresholds), verifies_machine_code, ..Session::default() }
    }

    fn machine(&self, jit: JitMode) -> Vm {
        let options = Options { jit, stress: self.options.stress && jit != JitMode::Off, ..self.options };
        load(self.module.clone(), options, self.session())
    }

    fn check(&self, coverage: &Mutex<Coverage>) -> Result<(), String> {
        let mut interpreter = self.machine(JitMode::Off);
        let mut machines = [JitMode::Auto, JitMode::Eager].map(|mode| (mode, self.machine(mode)));
        for program in &self.programs {
            let expected = run(&mut interpreter, program);
            for (mode, vm) in &mut machines {
                // Without a profile no check leaves a loop, so there is little to see in these.
                if *mode == JitMode::Eager && matches!(Aim::of(program.seed), Aim::Loops | Aim::Vectors) {
                    continue;
                }
                let found = run(vm, program);
                let session = vm.end_jit_test();
                vm.begin_jit_test(self.session());
                if let Some((_, reason)) = session.failures.first() {
                    return Err(self.report(program, *mode, reason, &session));
                }
                if let Some(tick) = (0..found.len()).find(|&tick| found[tick] != expected[tick]) {
                    let problem = format!("at tick {tick}, {:?} for {:?}", found[tick], expected[tick]);
                    return Err(self.report(program, *mode, &problem, &session));
                }
                let mut coverage = coverage.lock().unwrap();
                *coverage.entry("programs").or_default() += usize::from(*mode == JitMode::Auto);
                session.graphs.iter().for_each(|(compilation, graph)| note_coverage(&mut coverage, compilation, graph));
            }
        }
        for (mode, vm) in machines {
            if self.options.stress && vm.leaked_bytes() != 0 {
                return Err(format!("batch {} leaks under {mode:?}", self.number));
            }
        }
        Ok(())
    }

    /// With the program's bytecode, and each graph that was made while it ran.
    fn report(&self, program: &Program, mode: JitMode, problem: &str, session: &Session) -> String {
        let mut text = format!("seed {} ({:?}), {mode:?}: {problem}\n", program.seed, Aim::of(program.seed));
        let listing = Disassembly::new(&self.module, |_| None);
        for function in &self.module.functions[program.functions.clone()] {
            writeln!(text, "{}", listing.function(function)).unwrap();
        }
        for (compilation, graph) in &session.graphs {
            writeln!(text, "{}:\n{graph}", compilation.function).unwrap();
        }
        text
    }
}

/// What one call of a kernel did.
#[derive(Debug, PartialEq)]
struct Tick {
    /// `None` if it threw.
    result: Option<u64>,
    objects: u64,
    /// These take long to hash, so most ticks leave them out.
    arrays: Option<u64>,
}

fn run(vm: &mut Vm, program: &Program) -> Vec<Tick> {
    let mut call = |func: FuncId, args: &[Value]| match vm.call(func, args) {
        Ok(value) => Some(value.bits()),
        Err(Stop::Uncaught(_)) => None,
        Err(stop) => panic!("seed {}: {stop}", program.seed),
    };
    call(world::RESET, &[]).unwrap();
    let kernel = FuncId(program.functions.end as u32 - 1);
    let tick = |clock: i32| Tick {
        result: call(kernel, &[Value::I32(clock)]),
        objects: call(world::HASH_OBJECTS, &[]).unwrap(),
        arrays: if clock % 8 == 7 { call(world::HASH_ARRAYS, &[]) } else { None },
    };
    (0..TICKS).map(tick).collect()
}

fn note_coverage(coverage: &mut Coverage, compilation: &Compilation, graph: &Graph) {
    if !compilation.function.starts_with("kernel") {
        return;
    }
    let cfg = graph.cfg();
    let nodes = || graph.nodes_in(&cfg.order).map(|value| &graph[value]);
    let states = || {
        nodes().filter_map(|node| if let Some(Exit::Deoptimise(id)) = node.exit { Some(graph.state(id)) } else { None })
    };
    let has_reason = |is_wanted: fn(Reason) -> bool| states().any(|state| is_wanted(state.reason));
    for (aim, is_met) in [
        ("graphs of kernels", true),
        ("on-stack replacement", compilation.loop_line.is_some()),
        ("irreducible cycles", cfg.order.iter().any(|&block| cfg.is_irreducible(block))),
        ("virtual objects in states", states().any(|state| !state.objects.is_empty())),
        ("inlined frames in states", states().any(|state| state.frames.len() > 1)),
        ("hoisted checks", has_reason(|reason| matches!(reason, Reason::Wrong(Assumption::Invariants(_))))),
        ("hoisted ranges", has_reason(|reason| matches!(reason, Reason::Wrong(Assumption::Bounds(_))))),
        ("vectors", nodes().any(|node| node.is_vector)),
        ("reductions", nodes().any(|node| matches!(node.op, Opcode::FoldLanes(_)))),
        ("selects", nodes().any(|node| node.op == Opcode::Select)),
        ("overflow checks", nodes().any(|node| matches!(node.op, Opcode::Checked(_)))),
        ("tail calls", cfg.order.iter().any(|&block| matches!(graph.blocks[block].end, End::TailCall(..)))),
    ] {
        *coverage.entry(aim).or_default() += usize::from(is_met);
    }
}

#[test]
fn the_jit_agrees_with_the_interpreter() {
    let seeds = seeds(5 * BATCH);
    let starts = (seeds.start - seeds.start % BATCH..seeds.end).step_by(BATCH as usize);
    let batches: Vec<Range<u64>> = starts.map(|start| start.max(seeds.start)..seeds.end.min(start + BATCH)).collect();
    let coverage = Mutex::default();
    let has_failed = AtomicBool::new(false);
    check_all(&batches, |seeds| {
        // One report is long enough.
        if has_failed.load(Ordering::Relaxed) {
            return Ok(());
        }
        let checked = stacker::grow(STACK_BYTES, || Batch::new(seeds.clone()).check(&coverage));
        checked.inspect_err(|_| has_failed.store(true, Ordering::Relaxed))
    });
    let coverage = coverage.into_inner().unwrap();
    println!("{coverage:?}");
    // A generator that has stopped reaching a pass would go on passing.
    let is_usual_run = std::env::var_os("MVM_SEEDS").is_none() && std::env::var_os("MVM_AIM").is_none();
    assert!(!is_usual_run || coverage.values().all(|&count| count > 0), "{coverage:?}");
}
