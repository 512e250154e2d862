//! What the passes over loops have in common.

use rustc_hash::FxHashSet;

use crate::bytecode::{BinaryOp, Type};
use crate::jit::cfg::{Cfg, Loop};
use crate::jit::fold::fold;
use crate::jit::graph::{Assumption, BlockId, End, Exit, Graph, Node, Opcode, Reason, StateId, Test, Value};
use crate::jit::world::only;
use crate::machine::{Site, Vm};

/// A loop that a pass is working on.
pub struct LoopScope<'l> {
    pub cfg: &'l Cfg,
    pub id: usize,
    pub before: Preheader,
    /// The values that are defined in it.
    varying: FxHashSet<Value>,
}

impl<'l> LoopScope<'l> {
    pub fn new(graph: &Graph, cfg: &'l Cfg, id: usize) -> Option<Self> {
        let before = Preheader::of(graph, cfg, &cfg.loops[id])?;
        let blocks = cfg.loops[id].blocks.iter().map(|&block| &graph.blocks[block]);
        Some(Self {
            cfg,
            id,
            before,
            varying: blocks.flat_map(|block| block.params.iter().chain(&block.body)).copied().collect(),
        })
    }

    pub fn is_invariant(&self, value: Value) -> bool {
        !self.varying.contains(&value)
    }

    pub fn note_hoisted(&mut self, value: Value) {
        self.varying.remove(&value);
    }

    /// For each entry.
    pub fn rounds(&self, graph: &Graph) -> f32 {
        graph.blocks[self.cfg.loops[self.id].header].frequency
            / graph.blocks[self.before.block].frequency.max(f32::MIN_POSITIVE)
    }
}

/// The end of the one block that enters a loop, where guards can be added: if one fails, the interpreter runs the loop.
#[derive(Clone, Copy)]
pub struct Preheader {
    pub block: BlockId,
    pub state: StateId,
    pub site: Site,
}

impl Preheader {
    fn of(graph: &Graph, cfg: &Cfg, found: &Loop) -> Option<Self> {
        let &block = only(cfg.predecessors[found.header].iter().filter(|&&from| !cfg.dominates(found.header, from)))?;
        // The interpreter redoes all that follows the anchor, with virtual objects of its own.
        let latest_first = graph.blocks[block].body.iter().copied().rev();
        let mut repeatable = latest_first.take_while(|&value| !graph[value].op.is_irrevocable());
        let anchor = repeatable.find(|&value| graph[value].op == Opcode::Anchor)?;
        let state = graph.state_of(anchor)?;
        let Reason::Wrong(Assumption::Invariants(site)) = graph.state(state).reason else { return None };
        Some(Self { block, state, site })
    }

    pub fn emit(self, graph: &mut Graph, vm: &Vm, op: Opcode, args: &[Value], ty: Type) -> Value {
        let mut node = Node::new(op, args, ty);
        fold(graph, vm, &mut node).unwrap_or_else(|| graph.append(self.block, node))
    }

    pub fn guard(self, graph: &mut Graph, condition: Value, expected: bool) {
        if graph.bits(condition) != Some(expected.into()) {
            let exit = Some(Exit::Deoptimise(self.state));
            graph.append(self.block, Node { exit, ..Node::new(Opcode::Guard(expected), &[condition], Type::Void) });
        }
    }

    pub fn require(self, graph: &mut Graph, vm: &Vm, test: Test, args: &[Value], expected: bool) {
        let condition = self.emit(graph, vm, Opcode::Test(test), args, Type::I32);
        self.guard(graph, condition, expected);
    }
}

/// An `i32` that a loop steps once a round, and goes round only while it has not passed a limit.
pub struct Counter {
    pub param: Value,
    pub start: Value,
    /// `param + step`, which the next round starts with.
    pub next: Value,
    pub step: Value,
    pub is_rising: bool,
    /// Every value but the first is short of this, or may equal it if `inclusive`.
    pub limit: Value,
    pub inclusive: bool,
}

impl Counter {
    /// `is_invariant` tells the values that are defined before the loop.
    pub fn all(
        graph: &Graph,
        cfg: &Cfg,
        found: &Loop,
        entry: BlockId,
        is_invariant: impl Fn(Value) -> bool,
    ) -> Vec<Self> {
        let Some(latch) = only(cfg.latches(found.header)) else { return Vec::new() };
        let comparisons = comparisons_to_go_round(graph, cfg, found, latch);
        let counter = |(index, &param): (usize, &Value)| {
            let start = graph.jump_args(entry)[index];
            let next = graph.jump_args(latch)[index];
            let step = addend(graph, next, param).filter(|&step| is_invariant(step))?;
            // If the step is not a constant, this is a guess that users must check.
            let is_rising = graph.integer(step).is_none_or(|step| step > 0);
            comparisons.iter().find_map(|&Comparison { low, high, inclusive }| {
                let [counted, limit] = if is_rising { [low, high] } else { [high, low] };
                let counter = Self { param, start, next, step, is_rising, limit, inclusive };
                (counted == next && is_invariant(limit)).then_some(counter)
            })
        };
        graph.blocks[found.header].params.iter().enumerate().filter_map(counter).collect()
    }
}

/// If `sum` is the `i32` sum of `term` and another value, that value.
pub fn addend(graph: &Graph, sum: Value, term: Value) -> Option<Value> {
    let node = &graph[sum];
    if node.op != Opcode::Binary(BinaryOp::Add) || node.ty != Type::I32 {
        return None;
    }
    match node.args[..] {
        [first, other] | [other, first] if first == term => Some(other),
        _ => None,
    }
}

/// Of integers: `low < high`, or if `inclusive`, `low <= high`.
struct Comparison {
    low: Value,
    high: Value,
    inclusive: bool,
}

/// What holds whenever the loop goes round.
fn comparisons_to_go_round(graph: &Graph, cfg: &Cfg, found: &Loop, latch: BlockId) -> Vec<Comparison> {
    let mut comparisons = Vec::new();
    let mut note = |condition: Value, holds: bool| {
        let node = &graph[condition];
        if node.op == Opcode::Test(Test::Less) {
            let [low, high] = if holds { [node.args[0], node.args[1]] } else { [node.args[1], node.args[0]] };
            comparisons.push(Comparison { low, high, inclusive: !holds });
        }
    };
    for block in found.blocks.iter().filter(|&&block| cfg.dominates(block, latch)).map(|&block| &graph.blocks[block]) {
        for &value in &block.body {
            if let Opcode::Guard(expected) = graph[value].op {
                note(graph[value].args[0], expected);
            }
        }
        if let End::Branch(condition, [if_true, if_false]) = block.end {
            if cfg.dominates(if_true, latch) {
                note(condition, true);
            } else if cfg.dominates(if_false, latch) {
                note(condition, false);
            }
        }
    }
    comparisons
}
