//! The JIT: when to compile what.
//!
//! A function or a loop is compiled once the interpreter has spent about as long on it as compiling will take. The
//! code covers only what the interpreter has seen, and *hands over* to it for the rest; after enough handovers it is
//! compiled again from the richer profile. With `JitMode::Eager` there is no profile, and everything is compiled.

mod backend;
mod build;
mod cfg;
mod effects;
mod emit;
mod fold;
mod graph;
mod handover;
mod helpers;
mod passes;
mod world;

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use backend::Backend;
use build::{Region, Request};
use effects::EffectCache;
use graph::{Opcode, Reason};
use handover::Handover;
pub(crate) use handover::MAX_HANDOVER_VALUES;
use rustc_hash::FxHashMap;
use world::World;

use crate::bytecode::{Callee, ClassId, FuncId, Type};
use crate::interpreter::{Hotness, Insn, Profile};
use crate::machine::{Outcome, Routine, Vm};

/// Calls of a function, and rounds of a loop, before it is compiled.
const FUNCTION_FUEL: i32 = 2000;
const LOOP_FUEL: i32 = 6000;
/// What leaving a compiled loop costs the code around it, which pays for going in and out.
const LOOP_EXIT_FUEL: i32 = 100;
/// Handovers before code is compiled again.
const PATIENCE: u32 = 150;
/// After this many compilations nothing more is left out, and after twice as many the code stays as it is.
const PRUNED_ATTEMPTS: u32 = 6;
/// Compiling may take this much, and a share of the time so far. So no program runs much slower for having a JIT.
const FREE_TIME: Duration = Duration::from_millis(8);
const SHARE_OF_TIME: f32 = 0.4;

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
    handovers: Cell<u32>,
    is_replaced: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct LoopCode {
    gate: usize,
    code: usize,
}

pub struct Jit {
    backend: Option<Backend>,
    world: World,
    effects: EffectCache,
    /// Compiled code holds the addresses of these, and of the tables that say which classes are subclasses of one.
    handovers: Vec<Rc<Handover>>,
    subclass_tables: FxHashMap<ClassId, Box<[u8]>>,
    /// What compiled code calls, each with the bridge that stands in for its functions until they are compiled.
    bridges: FxHashMap<Callee, usize>,
    log: Vec<Compilation>,
    born: Instant,
    spent: Duration,
}

impl Default for Jit {
    fn default() -> Self {
        Self {
            backend: None,
            world: World::default(),
            effects: EffectCache::default(),
            handovers: Vec::new(),
            subclass_tables: FxHashMap::default(),
            bridges: FxHashMap::default(),
            log: Vec::new(),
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
        if self.options.stress { (3, 3) } else { (FUNCTION_FUEL, LOOP_FUEL) }
    }

    fn can_afford_compiling(&self) -> bool {
        self.options.stress || self.jit.spent <= FREE_TIME + self.jit.born.elapsed().mul_f32(SHARE_OF_TIME)
    }

    /// Gives whether the current routine has machine code now.
    #[cold]
    pub(crate) fn function_is_hot(&mut self) -> bool {
        let routine = self.current_routine();
        let Some(profile) = routine.profile() else { return false };
        if !self.can_afford_compiling() {
            profile.function.fuel.set(FUNCTION_FUEL);
            return false;
        }
        profile.function.fuel.set(i32::MAX);
        self.compile_function(routine)
    }

    /// Gives whether that worked.
    pub(crate) fn compile_function(&mut self, routine: &Routine) -> bool {
        let hotness = routine.profile().map(|profile| &profile.function);
        let Some((gate, code)) = self.compile(routine.id, hotness, None, Vec::new()) else { return false };
        routine.gate.set(gate);
        routine.machine_entry.set(code);
        routine.enter_by(Insn::RunCompiled);
        true
    }

    /// Runs the loop that the interpreter is at the head of as machine code, if it should.
    #[inline(never)]
    pub(crate) fn loop_is_hot(&mut self, hotness: &Hotness) -> Option<Outcome> {
        if hotness.code.get().is_none() {
            hotness.fuel.set(self.initial_fuel().1);
            hotness.code.set(Some(self.compile_loop(hotness)?));
            hotness.fuel.set(0);
        }
        hotness.code.get().map(|LoopCode { gate, code }| self.run_loop(gate, code))
    }

    fn compile_loop(&mut self, hotness: &Hotness) -> Option<LoopCode> {
        let routine = self.current_routine();
        let profile = routine.profile().filter(|_| self.can_afford_compiling())?;
        let found = self.analysis(routine.id).and_then(|analysis| Region::around(&analysis, profile, hotness.pc));
        let Some((region, outer_loops)) = found else {
            hotness.fuel.set(i32::MAX);
            return None;
        };
        // If what is around the loop comes round soon, compiling that covers the loop too.
        let outer = enclosing(profile, &outer_loops).max_by_key(|outer| outer.entries.get())?;
        if outer.entries.get() > 3 && outer.attempts.get() == 0 && outer.fuel.replace(0) > 0 && !self.options.stress {
            return None;
        }
        let compiled = self.compile(routine.id, Some(hotness), Some(region), outer_loops);
        if compiled.is_none() {
            hotness.fuel.set(i32::MAX);
        }
        compiled.map(|(gate, code)| LoopCode { gate, code })
    }

    /// Gives the code's gate and its address.
    fn compile(
        &mut self,
        func: FuncId,
        hotness: Option<&Hotness>,
        region: Option<Region>,
        outer_loops: Vec<u32>,
    ) -> Option<(usize, usize)> {
        let started = Instant::now();
        let attempts = hotness.map_or(0, |hotness| hotness.attempts.replace(hotness.attempts.get() + 1));
        let loop_pc = hotness.map(|hotness| hotness.pc).filter(|_| region.is_some());
        let unit = Rc::new(Unit { func, loop_pc, outer_loops, handovers: Cell::new(0), is_replaced: Cell::new(false) });
        self.make_strings(func).ok()?;
        let built = build::build(self, Request { func, region, prunes: attempts < PRUNED_ATTEMPTS })?;
        let (mut graph, mut effects) = (built.graph, std::mem::take(&mut self.jit.effects));
        passes::optimise(&mut graph, self, &mut effects);
        let name = &self.module.functions[func.index()].name;
        if is_dumped(name) {
            eprintln!("{name}, after {:?}:\n{graph}", started.elapsed());
        }
        self.jit.effects = effects;
        for node in &graph.nodes {
            if let Opcode::Object(object) = node.op {
                self.runtime.heap.pin(object);
            }
        }

        let mut backend = self.jit.backend.take().or_else(|| Backend::new(self.options.stress))?;
        let params = if loop_pc.is_some() { &[Type::I64] } else { self.params_of(Callee::Direct(func)) }.to_vec();
        let compiled = backend.gate(&params).zip(emit::emit(self, &mut backend, graph, &params, &unit));
        let code_bytes = compiled.and_then(|(_, code)| backend.code_at(code)).map_or(0, |(code, _)| code.bytes);
        self.jit.backend = Some(backend);
        self.jit.spent += started.elapsed();

        let function = &self.module.functions[func.index()];
        self.jit.log.extend(compiled.map(|_| Compilation {
            function: function.name.clone(),
            loop_line: loop_pc.map(|pc| function.position(pc).map_or(0, |position| position.line)),
            started: started - self.jit.born,
            took: started.elapsed(),
            inlined_calls: built.inlined_calls,
            code_bytes,
        }));
        compiled
    }

    /// Makes sure that compiled code can call `callee`.
    fn open_to_compiled_callers(&mut self, backend: &mut Backend, callee: Callee) -> Option<()> {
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

    /// Notes why compiled code handed over, and replaces the code if that has happened often enough.
    fn learn_from(&mut self, handover: &Handover) {
        let unit = &handover.unit;
        let routine = Rc::clone(&self.routines[unit.func.index()]);
        let Some(profile) = routine.profile().filter(|_| !unit.is_replaced.get()) else { return };
        let weight = match handover.reason {
            Reason::Routine | Reason::CalleeFailed => return,
            Reason::LoopEnded => {
                return enclosing(profile, &unit.outer_loops).for_each(|outer| outer.burn(LOOP_EXIT_FUEL));
            }
            Reason::Unforeseen => 1,
            Reason::UnforeseenEnding(site, way) => {
                self.profile_of(site.func)
                    .inspect(|profile| profile.way(site.pc, way).update(|count| count.saturating_add(1)));
                1
            }
            Reason::Wrong(assumption) => {
                self.jit.world.disproved.insert(assumption);
                u32::MAX
            }
        };
        unit.handovers.update(|count| count.saturating_add(weight));
        let hotness = unit.loop_pc.and_then(|pc| profile.loop_at(pc)).unwrap_or(&profile.function);
        let patience = if self.options.stress { 2 } else { PATIENCE } << hotness.attempts.get().min(16) >> 1;
        let is_wrong = weight == u32::MAX;
        if unit.handovers.get() < patience || !is_wrong && hotness.attempts.get() >= 2 * PRUNED_ATTEMPTS {
            return;
        }
        if unit.loop_pc.is_some() {
            hotness.code.set(None);
            hotness.fuel.set(self.initial_fuel().1 / 8);
        } else if self.can_afford_compiling() {
            self.compile_function(&routine);
        } else {
            return;
        }
        unit.is_replaced.set(true);
    }
}

/// For work on the JIT: `MVM_JIT_DUMP=text` prints the graph and the code of each function with that in its name.
fn is_dumped(name: &str) -> bool {
    std::env::var("MVM_JIT_DUMP").is_ok_and(|text| name.contains(&text))
}

/// The loops at `outer_loops`, or if there are none, the function.
fn enclosing<'p>(profile: &'p Profile, outer_loops: &[u32]) -> impl Iterator<Item = &'p Hotness> {
    let loops = outer_loops.iter().filter_map(|&pc| profile.loop_at(pc));
    loops.chain(outer_loops.is_empty().then_some(&profile.function))
}
