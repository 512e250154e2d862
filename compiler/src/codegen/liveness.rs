//! Finds where each register holds a value that may yet be read, by walking backwards from its reads.
//!
//! That costs the sum of the live ranges, which is quadratic when very many registers live very long. So the walks
//! share a budget in proportion to the code, and a register that overruns it counts as live everywhere.

use std::ops::{Range, RangeInclusive};

use mvm_vm::bytecode::{Op, Part, Reg};
use rustc_hash::FxHashMap;

use super::code::{Code, Step};

/// Steps that each read may take even when the shared budget is spent, so that temporaries are always exact.
const STEPS_PER_READ: usize = 64;
const SHARED_STEPS_PER_INSTRUCTION: usize = 32;
const SHARED_STEPS: usize = 1 << 18;

/// A moment in a function: instruction `pc` reads at `2 * pc`, and writes at `2 * pc + 1`.
pub(super) type Moment = u32;

pub(super) struct Liveness {
    /// For each register, the first and last moment at which it is live; `None` if it never is.
    pub extents: Vec<Option<RangeInclusive<Moment>>>,
    /// For each instruction, whether what it writes may be read.
    pub is_read: Vec<bool>,
    /// Each `Resume` with each register that is live there, in order, leaving out those in `everywhere`.
    pub at_resumes: Vec<(u32, Reg)>,
    pub everywhere: Vec<Reg>,
}

/// Lists of numbers under dense keys, chained through one vector.
struct Lists {
    heads: Vec<Option<u32>>,
    links: Vec<(u32, Option<u32>)>,
}

impl Lists {
    fn new(keys: usize) -> Self {
        Self { heads: vec![None; keys], links: Vec::new() }
    }

    fn push(&mut self, key: usize, value: u32) {
        let next = self.heads[key].replace(self.links.len() as u32);
        self.links.push((value, next));
    }

    fn get(&self, key: usize) -> impl Iterator<Item = u32> {
        let link = |index: Option<u32>| index.map(|index| self.links[index as usize]);
        std::iter::successors(link(self.heads[key]), move |&(_, next)| link(next)).map(|(value, _)| value)
    }
}

struct Walker<'c> {
    code: &'c Code,
    /// By instruction: the instructions that jump to it, and the register that it writes.
    jumps_to: Lists,
    written: Vec<Option<Reg>>,
    /// By handler: the instructions that it covers.
    covered: FxHashMap<u32, Range<u32>>,
    /// By instruction: the last register that was found live before it.
    visited: Vec<Option<Reg>>,
    work: Vec<u32>,
    found: Liveness,
}

pub(super) fn analyse(code: &Code) -> Liveness {
    let length = code.insts.len();
    let mut reads = Lists::new(code.registers.len());
    let mut jumps_to = Lists::new(length);
    let mut written = vec![None; length];
    for (pc, inst) in (0..).zip(&code.insts) {
        inst.step.parts(|part| match part {
            Part::Read(reg) => reads.push(reg.index(), pc),
            Part::Write(reg) => written[pc as usize] = Some(reg),
            Part::Target(target) => jumps_to.push(target.index(), pc),
            _ => {}
        });
    }
    let guards = code.guards.iter().zip(code.guarded_ranges());
    let covered = guards
        .flat_map(|(guard, range)| guard.catches.iter().map(move |(_, target)| (target.0, range.clone())))
        .collect();
    let extents = vec![None; code.registers.len()];
    let is_read = vec![false; length];
    let found = Liveness { extents, is_read, at_resumes: Vec::new(), everywhere: Vec::new() };
    let mut walker = Walker { code, jumps_to, written, covered, visited: vec![None; length], work: Vec::new(), found };

    let mut shared = SHARED_STEPS + SHARED_STEPS_PER_INSTRUCTION * length;
    let mut overran = vec![false; code.registers.len()];
    for reg in (0..code.registers.len() as u32).map(Reg) {
        walker.work.clear();
        walker.work.extend(reads.get(reg.index()));
        let left = walker.walk(reg, shared + STEPS_PER_READ * walker.work.len());
        shared = shared.min(left.unwrap_or(0));
        if left.is_none() {
            overran[reg.index()] = true;
            walker.found.everywhere.push(reg);
            walker.found.extents[reg.index()] = Some(0..=Moment::MAX);
        }
    }

    let Walker { mut found, written, .. } = walker;
    for (is_read, written) in found.is_read.iter_mut().zip(written) {
        *is_read |= written.is_some_and(|reg| overran[reg.index()]);
    }
    found.at_resumes.retain(|(_, reg)| !overran[reg.index()]);
    found.at_resumes.sort_unstable();
    found
}

impl Liveness {
    pub fn include(&mut self, reg: Reg, moment: Moment) {
        let extent = self.extents[reg.index()].get_or_insert(moment..=moment);
        *extent = moment.min(*extent.start())..=moment.max(*extent.end());
    }
}

impl Walker<'_> {
    /// Spreads `reg` backwards from the instructions in `work`. Gives what is left of `budget`, if that sufficed.
    fn walk(&mut self, reg: Reg, mut budget: usize) -> Option<usize> {
        let insts = &self.code.insts;
        while let Some(pc) = self.work.pop() {
            if self.visited[pc as usize].replace(reg) == Some(reg) {
                continue;
            }
            self.found.include(reg, 2 * pc);
            match insts[pc as usize].step {
                Step::Resume => self.found.at_resumes.push((pc, reg)),
                Step::Caught(_) => {
                    let covered = self.covered.get(&pc).cloned().unwrap_or_default();
                    budget = budget.checked_sub(covered.len())?;
                    self.work.extend(covered);
                }
                _ => {}
            }
            // Only a call both writes and jumps, and it jumps when it has not written.
            for source in self.jumps_to.get(pc as usize) {
                budget = budget.checked_sub(1)?;
                self.found.include(reg, 2 * source + 1);
                self.work.push(source);
            }
            if let Some(previous) = pc.checked_sub(1).filter(|&pc| insts[pc as usize].step.falls_through()) {
                budget = budget.checked_sub(1)?;
                self.found.include(reg, 2 * previous + 1);
                if self.written[previous as usize] == Some(reg) {
                    self.found.is_read[previous as usize] = true;
                } else {
                    self.work.push(previous);
                }
            }
        }
        Some(budget)
    }
}

/// Whether an instruction does nothing but write its register.
pub(super) fn is_pure(op: &Op) -> bool {
    match op {
        Op::Binary { op, .. } => !op.is_division(),
        Op::Move { .. }
        | Op::Unary { .. }
        | Op::Convert { .. }
        | Op::Compare { .. }
        | Op::GetGlobal { .. }
        | Op::New { .. }
        | Op::InstanceOf { .. } => true,
        _ => false,
    }
}
