//! What the passes over loops have in common.

use rustc_hash::FxHashSet;

use crate::bytecode::{BinaryOp, Type};
use crate::jit::cfg::{Cfg, Loop};
use crate::jit::fold::fold;
use crate::jit::graph::{Assumption, BlockId, End, Exit, Graph, Node, Opcode, Reason, StateId, Test, Value};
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
        let mut entering = cfg.predecessors[found.header].iter().filter(|&&from| !cfg.dominates(found.header, from));
        let &block = entering.next().filter(|_| entering.next().is_none())?;
        // Only objects that the state makes anew for itself can have been written since the anchor.
        let mut body = graph.blocks[block].body.iter().rev();
        let &anchor =
            body.find(|&&value| matches!(graph[value].op, Opcode::Anchor | Opcode::Call(_) | Opcode::Store(_)))?;
        let state = graph.state_of(anchor).filter(|_| graph[anchor].op == Opcode::Anchor)?;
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
        let mut latches = cfg.latches(found.header);
        let Some(latch) = latches.next().filter(|_| latches.next().is_none()) else { return Vec::new() };
        let conditions = conditions_to_go_round(graph, cfg, found, latch);
        let counter = |(index, &param): (usize, &Value)| {
            let next = graph.jump_args(latch)[index];
            let is_sum = graph[next].op == Opcode::Binary(BinaryOp::Add) && graph[next].ty == Type::I32;
            let step = match graph[next].args[..] {
                [counted, step] | [step, counted] if is_sum && counted == param && is_invariant(step) => step,
                _ => return None,
            };
            let is_rising = graph.integer(step).is_none_or(|step| step > 0);
            conditions.iter().find_map(|&([a, b], holds)| {
                let (counted, limit) = if is_rising == holds { (a, b) } else { (b, a) };
                let start = graph.jump_args(entry)[index];
                (counted == next && is_invariant(limit)).then_some(Self {
                    param,
                    start,
                    next,
                    step,
                    is_rising,
                    limit,
                    inclusive: !holds,
                })
            })
        };
        graph.blocks[found.header].params.iter().enumerate().filter_map(counter).collect()
    }
}

/// The `Less` tests that every round passes, with their results.
fn conditions_to_go_round(graph: &Graph, cfg: &Cfg, found: &Loop, latch: BlockId) -> Vec<([Value; 2], bool)> {
    let mut tests = Vec::new();
    for block in found.blocks.iter().filter(|&&block| cfg.dominates(block, latch)).map(|&block| &graph.blocks[block]) {
        for &value in &block.body {
            if let Opcode::Guard(expected) = graph[value].op {
                tests.push((graph[value].args[0], expected));
            }
        }
        if let End::Branch(condition, targets) = block.end {
            let stays = targets.iter().position(|&target| cfg.dominates(target, latch));
            tests.extend(stays.map(|way| (condition, way == 0)));
        }
    }
    tests.retain(|&(test, _)| graph[test].op == Opcode::Test(Test::Less));
    tests.into_iter().map(|(test, holds)| ([graph[test].args[0], graph[test].args[1]], holds)).collect()
}
