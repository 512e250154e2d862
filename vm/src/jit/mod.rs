//! The JIT: when to compile what.
//!
//! A function or a loop is compiled once the interpreter has spent about as long on it as compiling will take. The
//! code covers only what the interpreter has seen, and *deoptimises* for the rest; after enough deoptimisations it is
//! compiled again from the richer profile. With `JitMode::Eager` there is no profile, and everything is compiled.

mod backend;
mod build;
mod cfg;
mod code;
mod compile;
mod deoptimisation;
mod effects;
mod emit;
mod fold;
pub mod graph;
mod helpers;
mod natives;
mod passes;
pub mod testing;
mod worker;
mod world;

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use backend::Backend;
use build::Region;
pub(crate) use code::CompiledFrame;
use compile::Job;
use deoptimisation::Deoptimisation;
pub(crate) use deoptimisation::MAX_DEOPT_VALUES;
use effects::EffectCache;
use graph::Reason;
use rustc_hash::FxHashMap;
use worker::Worker;
use world::World;

use crate::bytecode::{Callee, ClassId, FuncId};
use crate::interpreter::{Hotness, Profile, Stage};
use crate::machine::{Outcome, Routine, Vm};

/// Calls of a function, and rounds of a loop, before it is compiled.
const FUNCTION_FUEL: i32 = 2000;
const LOOP_FUEL: i32 = 6000;
/// What going in and out of compiled code costs, in calls or rounds of the interpreter.
const DEOPT_COST: u32 = 30;
/// How soon something asks again whether its code is ready, or may be made.
const WAITING_FUEL: i32 = 300;
const MAX_BACKLOG: usize = 4;
/// Deoptimisations before code is compiled again. It doubles with each compilation.
const PATIENCE: u32 = 50;
/// After this many compilations nothing more is left out, and after twice as many the code stays as it is.
const PRUNED_ATTEMPTS: u32 = 6;
/// Compiling on a guess may take this much time, and a share of the time so far. Past that, code is compiled only once
/// interpreting it has cost several times as much, so no program runs much slower for having a JIT.
const FREE_TIME: Duration = Duration::from_millis(15);
const SHARE_OF_TIME: f32 = 0.05;
const PROVEN_WORK: u32 = 25_000;

/// One run of the compiler.
#[derive(Clone, Debug)]
pub struct Compilation {
    pub function: String,
    /// The source line of the loop, if that is all that was compiled.
    pub loop_line: Option<u32>,
    /// Since the machine was made.
    pub started: Duration,
    pub took: Duration,
    pub inlined_calls: usize,
    pub code_bytes: usize,
}

/// What one compilation was of, and how its code is faring.
pub struct Unit {
    func: FuncId,
    loop_pc: Option<u32>,
    /// The loops around it, by their first instructions.
    outer_loops: Vec<u32>,
    deoptimisations: Cell<u32>,
    is_replaced: Cell<bool>,
}

impl Unit {
    fn hotness<'p>(&self, profile: &'p Profile) -> &'p Hotness {
        self.loop_pc.and_then(|pc| profile.loop_at(pc)).unwrap_or(&profile.function)
    }
}

#[derive(Clone, Copy)]
pub struct LoopCode {
    trampoline: usize,
    code: usize,
}

pub struct Jit {
    backend: Option<Backend>,
    /// Started at the first need. `Some(None)` where it would have no core of its own.
    worker: Option<Option<Worker<Job>>>,
    world: World,
    effects: EffectCache,
    /// Compiled code holds the addresses of these, and of the tables that say which classes are subclasses of one.
    deoptimisations: Vec<Rc<Deoptimisation>>,
    subclass_tables: FxHashMap<ClassId, Box<[u8]>>,
    /// What compiled code calls, each with the bridge that stands in for its functions until they are compiled.
    bridges: FxHashMap<Callee, usize>,
    log: Vec<Compilation>,
    /// For work on the JIT: `MVM_JIT_DUMP=text` prints the graph and code of each function with that in its name.
    dumped: Option<String>,
    test: Option<testing::Session>,
    born: Instant,
    spent: Duration,
}

impl Default for Jit {
    fn default() -> Self {
        Self {
            backend: None,
            worker: None,
            world: World::default(),
            effects: EffectCache::default(),
            deoptimisations: Vec::new(),
            subclass_tables: FxHashMap::default(),
            bridges: FxHashMap::default(),
            log: Vec::new(),
            dumped: std::env::var("MVM_JIT_DUMP").ok(),
            test: None,
            born: Instant::now(),
            spent: Duration::ZERO,
        }
    }
}

impl Vm {
    /// What has been compiled, in order.
    pub fn compilations(&self) -> &[Compilation] {
        &self.jit.log
    }

    /// For a function, and for a loop.
    pub(crate) fn initial_fuel(&self) -> (i32, i32) {
        self.test_thresholds().map_or((FUNCTION_FUEL, LOOP_FUEL), |chosen| (chosen.calls, chosen.rounds))
    }

    /// Whether what is compiled, and when, must not depend on the clock.
    fn compiles_predictably(&self) -> bool {
        self.options.stress || self.jit.dumped.is_some() || self.jit.test.is_some()
    }

    /// `work` says how much the interpreter has run of what is to be compiled.
    fn can_afford_compiling(&self, work: u32) -> bool {
        let has_time = || self.jit.spent <= FREE_TIME + self.jit.born.elapsed().mul_f32(SHARE_OF_TIME);
        self.compiles_predictably() || self.backlog() < MAX_BACKLOG && (work >= PROVEN_WORK || has_time())
    }

    /// Compiles without a profile. Gives whether that worked.
    pub(crate) fn compile_eagerly(&mut self, routine: &Routine) -> bool {
        self.compile(routine.id, None, false)
    }

    fn compile_hot(&mut self, func: FuncId, hotness: &Hotness, region: Option<Region>) {
        let attempts = hotness.begin_compilation();
        if !self.compile(func, region, attempts < PRUNED_ATTEMPTS) {
            hotness.end_compilation(false);
        }
    }

    /// Whether something whose fuel has run out should be compiled now. If not, it will ask again later.
    fn is_time_to_compile(&self, hotness: &Hotness) -> bool {
        hotness.fuel.set(if hotness.stage.get() == Stage::Refused { i32::MAX } else { WAITING_FUEL });
        hotness.stage.get() == Stage::Watched && self.can_afford_compiling(hotness.work())
    }

    /// Gives whether the current routine has machine code now.
    #[cold]
    pub(crate) fn function_is_hot(&mut self) -> bool {
        self.install_finished();
        let routine = self.current_routine();
        if let Some(profile) = routine
            .profile()
            .filter(|profile| routine.trampoline.get() == 0 && self.is_time_to_compile(&profile.function))
        {
            self.compile_hot(routine.id, &profile.function, None);
        }
        routine.trampoline.get() != 0
    }

    /// On-stack replacement: runs the loop that the interpreter is at the head of as machine code, if it has any.
    #[inline(never)]
    pub(crate) fn loop_is_hot(&mut self, hotness: &Hotness) -> Option<Outcome> {
        if hotness.code.get().is_none() {
            self.install_finished();
            if hotness.code.get().is_none() && self.is_time_to_compile(hotness) {
                self.compile_loop(hotness);
            }
        }
        let LoopCode { trampoline, code } = hotness.code.get()?;
        hotness.fuel.set(0);
        Some(self.run_loop(trampoline, code))
    }

    fn compile_loop(&mut self, hotness: &Hotness) {
        let routine = self.current_routine();
        let Some(profile) = routine.profile() else { return };
        let Some(region) =
            self.analysis(routine.id).and_then(|analysis| Region::around(&analysis, profile, hotness.pc))
        else {
            return hotness.end_compilation(false);
        };
        // If what is around the loop comes round soon, compiling that covers the loop too.
        let outer = enclosing(profile, &region.outer_loops).max_by_key(|outer| outer.entries.get());
        if let Some(outer) = outer.filter(|outer| outer.entries.get() > 3 && !self.options.stress) {
            let is_coming = outer.stage.get() == Stage::Compiling && hotness.entries.get() / outer.entries.get() < 1000;
            if is_coming || outer.attempts.get() == 0 && outer.fuel.replace(0) > 0 {
                return hotness.fuel.set(LOOP_FUEL);
            }
        }
        self.compile_hot(routine.id, hotness, Some(region));
    }

    /// Notes why compiled code deoptimised, and replaces the code if that has happened often enough.
    fn learn_from(&mut self, deopt: &Deoptimisation) {
        self.install_finished();
        let unit = &deopt.unit;
        let routine = Rc::clone(&self.routines[unit.func.index()]);
        let Some(profile) = routine.profile() else { return };
        let weight = match deopt.reason {
            Reason::Routine | Reason::CalleeFailed => return,
            Reason::LoopEnded => {
                return enclosing(profile, &unit.outer_loops).for_each(|outer| outer.charge(DEOPT_COST));
            }
            Reason::Unforeseen => 1,
            Reason::UnforeseenEnding(site, way) => {
                let counter = self.profile_of(site.func).map(|profile| profile.way(site.pc, way));
                counter.inspect(|counter| counter.update(|count| count.saturating_add(1)));
                1
            }
            Reason::Wrong(assumption) => {
                self.jit.world.disproved.insert(assumption);
                u32::MAX
            }
        };
        unit.deoptimisations.update(|count| count.saturating_add(weight));
        let hotness = unit.hotness(profile);
        let patience = self.test_thresholds().map_or(PATIENCE, |chosen| chosen.deoptimisations);
        let patience = patience << hotness.attempts.get().min(16);
        let has_tries_left = weight == u32::MAX || hotness.attempts.get() < 2 * PRUNED_ATTEMPTS;
        if unit.is_replaced.get() || unit.deoptimisations.get() < patience || !has_tries_left {
            return;
        }
        if unit.loop_pc.is_some() {
            hotness.code.set(None);
            hotness.fuel.set(self.initial_fuel().1 / 8);
        } else if self.can_afford_compiling(unit.deoptimisations.get().saturating_mul(DEOPT_COST)) {
            self.compile_hot(unit.func, hotness, None);
        } else {
            return;
        }
        unit.is_replaced.set(true);
    }
}

/// The loops at `outer_loops`, or if there are none, the function.
fn enclosing<'p>(profile: &'p Profile, outer_loops: &[u32]) -> impl Iterator<Item = &'p Hotness> {
    let loops = outer_loops.iter().filter_map(|&pc| profile.loop_at(pc));
    loops.chain(outer_loops.is_empty().then_some(&profile.function))
}
