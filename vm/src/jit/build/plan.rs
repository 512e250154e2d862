//! Which parts of a function are worth compiling, and how often each runs.

use std::rc::Rc;

use smallvec::SmallVec;

use crate::bytecode::{Function, Op, Part, Reg};
use crate::flow::Liveness;
use crate::interpreter::Profile;
use crate::jit::cfg::{Cfg, Neighbours};

/// What a loop that has never been seen to end is taken to run.
const MAX_ROUNDS: f32 = 1000.0;
const MAX_FREQUENCY: f32 = 1e12;
/// The passes take time for each block in each loop around it.
const MAX_LOOP_DEPTH: usize = 40;

/// A function with what never changes about it.
pub struct Analysis {
    pub function: Function,
    pub liveness: Liveness,
    /// With every edge that could be taken.
    whole: Cfg,
}

impl Analysis {
    /// `None` if the function is too much work.
    pub fn of(function: &Function) -> Option<Self> {
        let liveness = Liveness::of(function)?;
        let successors = |block: usize| liveness.edges_from(block).iter().map(|edge| edge.to as usize).collect();
        let whole = Cfg::shallow(liveness.blocks.count(), MAX_LOOP_DEPTH, successors)?;
        Some(Self { function: function.clone(), liveness, whole })
    }

    /// Where the block's last instruction can go, numbered as the profile counts them.
    pub fn ways(&self, block: usize) -> SmallVec<[(usize, usize); 2]> {
        let blocks = &self.liveness.blocks;
        let last = &self.function.code[blocks.range(block).end as usize - 1];
        let mut ways: SmallVec<[(usize, usize); 2]> =
            last.falls_through().then_some((0, block + 1)).into_iter().collect();
        let mut way = 0;
        last.targets(|target| {
            way += 1;
            ways.push((way, blocks.containing(target.0)));
        });
        ways
    }
}

/// Part of a function: a loop that the interpreter enters by on-stack replacement.
pub struct Region {
    pub pc: u32,
    pub entry: usize,
    contains: Vec<bool>,
    /// The first instructions of the loop around it.
    pub outer_loops: Vec<u32>,
}

impl Region {
    /// The innermost loop around `pc`. A loop whose rounds the interpreter counts only in an inner one is taken
    /// together with it, and for an irreducible cycle the whole function is. `None` if nothing leads back to `pc`.
    pub fn around(analysis: &Analysis, profile: &Profile, pc: u32) -> Option<Self> {
        let cfg = &analysis.whole;
        let blocks = &analysis.liveness.blocks;
        let entry = blocks.containing(pc);
        let heads_of = |id: usize| {
            let own = cfg.loops[id].blocks.iter().filter(|&&block| cfg.innermost_loop(block) == Some(id));
            own.map(|&block| blocks.range(block).start)
                .filter(|&pc| profile.loop_at(pc).is_some())
                .collect::<Vec<u32>>()
        };
        let Some(mut id) = cfg.innermost_loop(entry) else {
            let is_in_cycle = cfg.order.iter().any(|&block| cfg.is_irreducible(block));
            return is_in_cycle.then(|| Self {
                pc,
                entry,
                contains: vec![true; blocks.count()],
                outer_loops: Vec::new(),
            });
        };
        let mut outer_loops = Vec::new();
        while let Some(parent) = cfg.loops[id].parent {
            outer_loops = heads_of(parent);
            if !outer_loops.is_empty() {
                break;
            }
            id = parent;
        }
        let mut contains = vec![false; blocks.count()];
        cfg.loops[id].blocks.iter().for_each(|&block| contains[block] = true);
        Some(Self { pc, entry, contains, outer_loops })
    }
}

pub struct Plan<'p> {
    pub analysis: Rc<Analysis>,
    pub profile: Option<&'p Profile>,
    /// Whether ways that were never taken are left to the interpreter.
    prunes: bool,
    pub region: Option<Region>,
    pub cfg: Cfg,
    /// For each block, how often it runs for each entry.
    pub frequencies: Vec<f32>,
    /// The number of instructions that will be compiled.
    pub size: usize,
}

impl<'p> Plan<'p> {
    pub fn new(analysis: Rc<Analysis>, profile: Option<&'p Profile>, prunes: bool, region: Option<Region>) -> Self {
        let count = analysis.liveness.blocks.count();
        let entry = region.as_ref().map_or(0, |region| region.entry);
        let cfg = Cfg::new(1, 0, |_| Neighbours::new());
        let mut plan = Self { analysis, profile, prunes, region, cfg, frequencies: vec![0.0; count], size: 0 };
        plan.cfg = Cfg::new(count, entry, |block| plan.successors(block));
        plan.size = plan.cfg.order.iter().map(|&block| plan.analysis.liveness.blocks.range(block).len()).sum();
        plan.estimate_frequencies();
        plan
    }

    pub fn includes(&self, block: usize) -> bool {
        self.region.as_ref().is_none_or(|region| region.contains[block])
    }

    fn last_pc(&self, block: usize) -> u32 {
        self.analysis.liveness.blocks.range(block).end - 1
    }

    /// Whether a way of the instruction at `pc`, which has several, is compiled.
    pub fn keeps_way(&self, pc: u32, way: usize) -> bool {
        !self.prunes || self.profile.is_none_or(|profile| profile.way(pc, way).get() > 0)
    }

    pub fn keeps_handler(&self, index: usize) -> bool {
        let target = self.analysis.liveness.blocks.containing(self.analysis.function.handlers[index].target.0);
        self.includes(target) && self.profile.is_none_or(|profile| profile.catches[index].get() > 0)
    }

    fn kept_ways(&self, block: usize) -> SmallVec<[(usize, usize); 2]> {
        let mut ways = self.analysis.ways(block);
        let is_counted = ways.len() > 1;
        ways.retain(|&mut (way, to)| self.includes(to) && (!is_counted || self.keeps_way(self.last_pc(block), way)));
        ways
    }

    fn successors(&self, block: usize) -> Neighbours {
        let function = &self.analysis.function;
        let blocks = &self.analysis.liveness.blocks;
        let mut successors: Neighbours = self.kept_ways(block).iter().map(|way| way.1).collect();
        for (index, handler) in function.handlers.iter().enumerate() {
            if handler.covers(blocks.range(block).start) && self.keeps_handler(index) {
                successors.push(blocks.containing(handler.target.0));
            }
        }
        successors
    }

    /// The share of the runs of the instruction at `pc` that go each of its ways.
    pub fn probabilities(&self, pc: u32) -> SmallVec<[f32; 2]> {
        let ways = self.analysis.ways(self.analysis.liveness.blocks.containing(pc));
        let count = |way: usize| {
            self.profile.filter(|_| ways.len() > 1).map_or(1.0, |profile| profile.way(pc, way).get() as f32)
        };
        let total: f32 = ways.iter().map(|way| count(way.0)).sum();
        ways.iter().map(|way| count(way.0) / total.max(1.0)).collect()
    }

    /// Works from each branch's probabilities alone. The counts of different branches cannot be compared, as the
    /// interpreter stops counting in a loop once that is compiled.
    fn estimate_frequencies(&mut self) {
        let blocks = &self.analysis.liveness.blocks;
        let mut shares: Vec<SmallVec<[(usize, f32); 2]>> = vec![SmallVec::new(); blocks.count()];
        for &block in &self.cfg.order {
            let ways = self.analysis.ways(block).into_iter().zip(self.probabilities(self.last_pc(block)));
            shares[block] = ways.map(|((_, to), share)| (to, share)).collect();
        }
        // Inner loops first: how many rounds each makes follows from how much of one round comes back.
        let mut rounds = vec![1.0; blocks.count()];
        let mut spread = |members: &[usize], rounds: &[f32]| {
            members.iter().for_each(|&block| self.frequencies[block] = 0.0);
            self.frequencies[members[0]] = 1.0;
            let mut back = 0.0;
            for &block in members {
                let frequency = (self.frequencies[block] * rounds[block]).min(MAX_FREQUENCY);
                self.frequencies[block] = frequency;
                for &(to, share) in shares[block].iter().filter(|way| self.cfg.is_reachable(way.0)) {
                    if to == members[0] {
                        back += frequency * share;
                    } else if !self.cfg.is_backward(block, to) {
                        self.frequencies[to] += frequency * share;
                    }
                }
            }
            back
        };
        for found in self.cfg.loops.iter().rev() {
            let back = spread(&found.blocks, &rounds);
            rounds[found.header] = 1.0 / (1.0 - back).max(1.0 / MAX_ROUNDS);
        }
        spread(&self.cfg.order, &rounds);
    }

    /// The registers that the natural loop at `header` writes.
    pub fn written_in_loop(&self, header: usize) -> Vec<Reg> {
        let function = &self.analysis.function;
        let blocks = &self.analysis.liveness.blocks;
        let mut written: Vec<Reg> = function.handlers.iter().map(|handler| handler.exception).collect();
        let members = self.cfg.loop_at(header).into_iter().flat_map(|found| &found.blocks);
        for op in members.flat_map(|&block| blocks.range(block)).map(|pc| &function.code[pc as usize]) {
            op.parts(|part| {
                if let Part::Write(reg) = part {
                    written.push(reg);
                }
            });
        }
        written.sort_unstable();
        written
    }

    /// The most that any block runs for each entry.
    pub fn peak_frequency(&self) -> f32 {
        self.frequencies.iter().copied().fold(0.0, f32::max)
    }

    pub fn calls_indirectly(&self) -> bool {
        let function = &self.analysis.function;
        let blocks = &self.analysis.liveness.blocks;
        let mut ops =
            self.cfg.order.iter().flat_map(|&block| blocks.range(block)).map(|pc| &function.code[pc as usize]);
        ops.any(|op| matches!(op, Op::Call { callee: crate::bytecode::Callee::Virtual(_), .. }))
    }
}
