//! What the interpreter notes about a function for the JIT.

use std::cell::{Cell, RefCell};

use mvm_runtime::{Any, Obj};
use rustc_hash::FxHashSet;

use crate::bytecode::{Callee, ClassId, Function, Op};
use crate::flow::loop_heads;
use crate::jit::LoopCode;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    #[default]
    Watched,
    Compiling,
    /// It cannot be compiled.
    Refused,
}

/// Counts down to the compilation of a function or a loop.
#[derive(Default)]
pub struct Hotness {
    /// The loop's first instruction.
    pub pc: u32,
    pub entries: Cell<u32>,
    /// Other costs of interpreting it, as so many entries.
    charges: Cell<u32>,
    pub fuel: Cell<i32>,
    /// How often it has been compiled.
    pub attempts: Cell<u32>,
    pub stage: Cell<Stage>,
    pub code: Cell<Option<LoopCode>>,
}

impl Hotness {
    /// Counts one entry, and gives whether the fuel has run out.
    #[inline(always)]
    pub fn tick(&self) -> bool {
        self.entries.update(|entries| entries.saturating_add(1));
        self.fuel.update(|fuel| fuel.saturating_sub(1));
        self.fuel.get() <= 0
    }

    /// Gives the number of earlier attempts.
    pub fn begin_compilation(&self) -> u32 {
        self.stage.set(Stage::Compiling);
        self.attempts.replace(self.attempts.get() + 1)
    }

    pub fn end_compilation(&self, succeeded: bool) {
        self.stage.set(if succeeded { Stage::Watched } else { Stage::Refused });
    }

    pub fn charge(&self, amount: u32) {
        self.charges.update(|charges| charges.saturating_add(amount));
        self.fuel.update(|fuel| fuel.saturating_sub_unsigned(amount));
    }

    /// What interpreting it has cost, in entries.
    pub fn work(&self) -> u32 {
        self.entries.get().saturating_add(self.charges.get())
    }
}

/// The classes that a virtual call, a cast, a test of class or a store into an array has met.
#[derive(Default)]
pub struct Receivers {
    /// In order of first appearance; a count of 0 ends the list.
    pub classes: [(Cell<u32>, Cell<u32>); 6],
    /// Instances of further classes.
    pub others: Cell<u32>,
    pub saw_non_object: Cell<bool>,
}

impl Receivers {
    pub fn observe(&self, value: Any) {
        let Some(class) = value.as_obj().map(Obj::class) else { return self.saw_non_object.set(true) };
        match self.classes.iter().find(|(seen, count)| seen.get() == class.0 || count.get() == 0) {
            Some((seen, count)) => {
                seen.set(class.0);
                count.set(count.get().saturating_add(1));
            }
            None => self.others.set(self.others.get().saturating_add(1)),
        }
    }

    pub fn seen(&self) -> impl Iterator<Item = (ClassId, u32)> {
        self.classes.iter().map(|(class, count)| (ClassId(class.get()), count.get())).take_while(|seen| seen.1 > 0)
    }
}

pub struct Profile {
    pub function: Hotness,
    /// One for each target of a backward jump, in order.
    pub loops: Box<[Hotness]>,
    /// For each instruction, where its counters and its receivers are.
    indices: Box<[(u32, u32)]>,
    counters: Box<[Cell<u32>]>,
    receivers: Box<[Receivers]>,
    /// For each handler, how often it caught something.
    pub catches: Box<[Cell<u32>]>,
    /// The instructions that have faulted or needed their fallback.
    pub slow: RefCell<FxHashSet<u32>>,
}

impl Profile {
    pub fn new(function: &Function, function_fuel: i32, loop_fuel: i32) -> Self {
        let mut counters = 0;
        let mut receivers = 0;
        let mut indices = Vec::with_capacity(function.code.len());
        for op in &function.code {
            indices.push((counters, receivers));
            let mut ways = 0;
            op.targets(|_| ways += 1);
            counters += if ways > 0 { ways + 1 } else { 0 };
            receivers += u32::from(match op {
                Op::Call { callee, .. } | Op::TailCall { callee, .. } => matches!(callee, Callee::Virtual(_)),
                _ => matches!(op, Op::Cast { .. } | Op::InstanceOf { .. } | Op::SetElement { .. }),
            });
        }
        let hotness = |pc: u32, fuel: i32| Hotness { pc, fuel: Cell::new(fuel), ..Hotness::default() };
        Self {
            function: hotness(0, function_fuel),
            loops: loop_heads(function).into_iter().map(|pc| hotness(pc, loop_fuel)).collect(),
            indices: indices.into(),
            counters: (0..counters).map(|_| Cell::new(0)).collect(),
            receivers: (0..receivers).map(|_| Receivers::default()).collect(),
            catches: function.handlers.iter().map(|_| Cell::new(0)).collect(),
            slow: RefCell::default(),
        }
    }

    /// How often the instruction at `pc` went one way: 0 is on to the next, and its targets follow in order.
    pub fn way(&self, pc: u32, way: usize) -> &Cell<u32> {
        &self.counters[self.indices[pc as usize].0 as usize + way]
    }

    pub fn receivers(&self, pc: u32) -> &Receivers {
        &self.receivers[self.indices[pc as usize].1 as usize]
    }

    pub fn loop_at(&self, pc: u32) -> Option<&Hotness> {
        self.loops.binary_search_by_key(&pc, |hotness| hotness.pc).ok().map(|index| &self.loops[index])
    }

    pub fn was_slow(&self, pc: u32) -> bool {
        self.slow.borrow().contains(&pc)
    }
}
