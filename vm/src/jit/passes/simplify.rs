//! Removes what is known already: repeated computations, checks that cannot fail, loads of what was just read or
//! written, and branches that can go only one way.

use super::facts::{Facts, Scoped};
use super::memory::Memory;
use crate::bytecode::{BinaryOp, Type};
use crate::jit::cfg::Cfg;
use crate::jit::effects::{EffectCache, Effects};
use crate::jit::fold::{self, fold, strip_negations};
use crate::jit::graph::{Args, BlockId, End, Graph, Location, Opcode, Test, Value};
use crate::machine::Vm;

struct Simplifier<'s> {
    graph: &'s mut Graph,
    cfg: &'s Cfg,
    vm: &'s Vm,
    effects: &'s mut EffectCache,
    facts: Facts<'s>,
    computed: Scoped<(Opcode, Type, Args), Value>,
    /// At the end of each block that has been visited and can still be reached.
    memories: Vec<Option<Memory>>,
}

pub fn simplify(graph: &mut Graph, vm: &Vm, effects: &mut EffectCache) {
    let cfg = graph.cfg();
    let memories = vec![None; graph.blocks.len()];
    let facts = Facts::new(&cfg, vm);
    let mut simplifier = Simplifier { graph, cfg: &cfg, vm, effects, facts, computed: Scoped::default(), memories };
    cfg.order.iter().for_each(|&block| simplifier.block(block));
    graph.resolve_all();
}

/// All that the blocks of a loop may write.
pub fn effects_of(blocks: &[BlockId], graph: &Graph, vm: &Vm, cache: &mut EffectCache) -> Effects {
    let mut effects = Effects::default();
    blocks.iter().flat_map(|&block| &graph.blocks[block].body).for_each(|&v| effects.add(cache.of_node(graph, vm, v)));
    effects
}

impl Simplifier<'_> {
    fn block(&mut self, block: BlockId) {
        let (back, mut entering): (Vec<BlockId>, Vec<BlockId>) =
            self.cfg.predecessors[block].iter().partition(|&&from| self.cfg.is_backward(from, block));
        entering
            .retain(|&from| self.memories[from].is_some() && self.graph.blocks[from].end.successors().contains(&block));
        let is_irreducible = self.cfg.is_irreducible(block);
        if entering.is_empty() && block != 0 && !is_irreducible {
            return;
        }
        let mut memory = if is_irreducible { Memory::default() } else { self.memory_on_entry(block, &entering) };
        if !is_irreducible && block != 0 {
            self.learn_params(block, &entering, &back);
        }
        for value in std::mem::take(&mut self.graph.blocks[block].body) {
            match self.node(block, value, &mut memory) {
                Verdict::Keep => self.graph.blocks[block].body.push(value),
                Verdict::Remove => {}
                Verdict::NeverPassed => break,
            }
        }
        self.memories[block] = Some(memory);
        self.end(block);
    }

    fn memory_on_entry(&mut self, block: BlockId, entering: &[BlockId]) -> Memory {
        let mut memories = entering.iter().filter_map(|&from| self.memories[from].as_ref());
        let mut memory = memories.next().cloned().unwrap_or_default();
        memories.for_each(|other| memory.intersect(other));
        if let Some(found) = self.cfg.loop_at(block) {
            memory.clobber(self.vm, effects_of(&found.blocks, self.graph, self.vm, self.effects));
        }
        memory
    }

    /// A parameter is small, or not null, if all that is passed for it is. The code of a loop has not been visited
    /// yet, so what comes round must show it by itself.
    fn learn_params(&mut self, block: BlockId, entering: &[BlockId], back: &[BlockId]) {
        let null = self.graph.null();
        for index in 0..self.graph.blocks[block].params.len() {
            let param = self.graph.blocks[block].params[index];
            let passed = |graph: &Graph, from: BlockId| graph.resolve(graph.jump_args(from)[index]);
            let first = passed(self.graph, entering[0]);
            if back.is_empty() && entering.iter().all(|&from| passed(self.graph, from) == first) {
                self.graph.replace(param, first);
                continue;
            }
            if !self.graph[param].ty.is_pointer() {
                continue;
            }
            for (test, holds) in [(Test::IsSmall, true), (Test::Equal, false)] {
                let about = |value: Value| (test, value, if test == Test::Equal { null } else { value });
                let comes_round = back.iter().map(|&from| passed(self.graph, from)).all(|value| {
                    value == param || fold::is_small(self.graph, value) || !holds && fold::is_object(self.graph, value)
                });
                let shown = |&from: &BlockId| {
                    let question = about(passed(self.graph, from));
                    self.facts.answer(self.graph, from, question) == Some(holds)
                };
                if comes_round && entering.iter().all(shown) {
                    self.facts.record(self.graph, block, about(param), holds);
                }
            }
        }
    }

    fn node(&mut self, block: BlockId, value: Value, memory: &mut Memory) -> Verdict {
        self.graph.resolve_args(value);
        let mut node = self.graph[value].clone();
        if let Opcode::Checked(op @ (BinaryOp::Add | BinaryOp::Sub)) = node.op
            && let Some(amount) = self.graph.integer(node.args[1]).filter(|&amount| amount != i64::MIN)
            && self.facts.has_room(block, node.args[0], if op == BinaryOp::Add { amount } else { -amount })
        {
            node.op = Opcode::Binary(op);
        }
        let known = match node.op {
            Opcode::Guard(expected) => return self.guard(block, value, expected),
            Opcode::Load(Location::Exception) => {
                *memory = Memory::default();
                None
            }
            Opcode::Load(location) => memory.get(location, &node.args).or_else(|| {
                memory.loaded(location, &node.args, value);
                None
            }),
            Opcode::Store(Location::Exception) => None,
            Opcode::Store(location) => {
                let (&stored, address) = node.args.split_last().expect("a store has a value");
                if memory.get(location, address) == Some(stored) {
                    return Verdict::Remove;
                }
                memory.stored(self.graph, self.vm, location, address, stored);
                None
            }
            op if op.is_pure() => fold(self.graph, self.vm, &mut node)
                .or_else(|| self.facts.decide(self.graph, block, &node).map(|holds| self.graph.int(holds.into())))
                .or_else(|| {
                    let key = (node.op, node.ty, node.args.clone());
                    let earlier = self.computed.get(&key, self.cfg, block);
                    if earlier.is_none() && !node.is_vector {
                        self.computed.insert(key, block, value);
                    }
                    earlier
                        .map(|earlier| if op == Opcode::Class { self.facts.sharpen(block, earlier) } else { earlier })
                }),
            _ => {
                memory.clobber(self.vm, self.effects.of_node(self.graph, self.vm, value));
                None
            }
        };
        self.graph[value] = node;
        known.map_or(Verdict::Keep, |known| {
            self.graph.replace(value, known);
            Verdict::Remove
        })
    }

    /// The plain test behind `condition`, whether it is the same or the opposite, and what it is known to give.
    fn condition(&mut self, block: BlockId, condition: Value) -> (Value, bool, Option<bool>) {
        let (test, sense) = strip_negations(self.graph, condition);
        let node = self.graph[test].clone();
        (
            test,
            sense,
            self.graph.bits(test).map(|bits| bits != 0).or_else(|| self.facts.decide(self.graph, block, &node)),
        )
    }

    fn guard(&mut self, block: BlockId, guard: Value, expected: bool) -> Verdict {
        let (test, sense, known) = self.condition(block, self.graph[guard].args[0]);
        let expected = expected == sense;
        let node = &mut self.graph[guard];
        (node.op, node.args[0]) = (Opcode::Guard(expected), test);
        match (known, node.exit) {
            (Some(actual), _) if actual == expected => Verdict::Remove,
            (Some(_), Some(exit)) => {
                self.graph.blocks[block].end = End::Leave(exit, node.args[1..].into(), node.trace);
                Verdict::NeverPassed
            }
            _ => {
                self.facts.learn(self.graph, block, test, expected);
                Verdict::Keep
            }
        }
    }

    fn end(&mut self, block: BlockId) {
        self.graph.resolve_end(block);
        let end = match self.graph.blocks[block].end.clone() {
            End::Branch(condition, mut targets) => {
                let (test, sense, known) = self.condition(block, condition);
                if !sense {
                    targets.reverse();
                }
                self.facts.learn(self.graph, targets[0], test, true);
                self.facts.learn(self.graph, targets[1], test, false);
                known.map_or(End::Branch(test, targets), |holds| End::Jump(targets[usize::from(!holds)], Args::new()))
            }
            End::Switch(value, keys, targets) => match self.graph.integer(self.facts.sharpen(block, value)) {
                Some(key) => {
                    let case = keys.iter().position(|&case| i64::from(case) == key).unwrap_or(keys.len());
                    End::Jump(targets[case], Args::new())
                }
                None => return,
            },
            _ => return,
        };
        self.graph.blocks[block].end = end;
    }
}

enum Verdict {
    Keep,
    Remove,
    /// A guard that always fails has become the block's end.
    NeverPassed,
}
