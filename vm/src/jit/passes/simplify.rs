//! Removes what is known already: repeated computations (by value numbering), checks that cannot fail, loads of what
//! was just read or written, and branches that can go only one way.
//!
//! Valid because blocks are visited after all their forward predecessors, and:
//! - A value or a fact is reused only in blocks that its own dominates. A branch's targets have no other way in, so
//!   its condition holds in them.
//! - What memory holds is known at a join only if every way that can still be taken agrees. A loop's header forgets
//!   all that the loop may write, and an irreducible cycle's forgets everything.
//! - Nothing is assumed about what comes round a loop but what its opcode shows.

use super::facts::{Facts, Question, Scoped};
use super::memory::Memory;
use super::tidy::retain_params;
use crate::bytecode::{BinaryOp, Type};
use crate::jit::cfg::Cfg;
use crate::jit::effects::EffectCache;
use crate::jit::fold::{self, Truth, fold, strip_negations};
use crate::jit::graph::{Args, BlockId, End, Graph, Location, Node, Opcode, Test, Value};
use crate::machine::Vm;

struct Simplifier<'s> {
    graph: &'s mut Graph,
    cfg: &'s Cfg,
    vm: &'s Vm,
    effects: &'s mut EffectCache,
    facts: Facts<'s>,
    /// The value numbers: the first node to compute each expression.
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
            memory.clobber(self.vm, self.effects.of_blocks(self.graph, self.vm, &found.blocks));
        }
        memory
    }

    /// A parameter is one value, is small, or is not null, if all that is passed for it is.
    fn learn_params(&mut self, block: BlockId, entering: &[BlockId], back: &[BlockId]) {
        let null = self.graph.null();
        for index in 0..self.graph.blocks[block].params.len() {
            let param = self.graph.blocks[block].params[index];
            let passed = |&from: &BlockId| self.graph.resolve(self.graph.jump_args(from)[index]);
            let initial: Args = entering.iter().map(passed).collect();
            let carried: Args = back.iter().map(passed).filter(|&value| value != param).collect();
            if back.is_empty() && initial.iter().all(|&value| value == initial[0]) {
                self.graph.replace(param, initial[0]);
                continue;
            }
            if !self.graph[param].ty.is_pointer() {
                continue;
            }
            // The code of a loop has not been visited yet, so what comes round must show it by itself.
            let stays_small = carried.iter().all(|&value| fold::is_small(self.graph, value));
            let stays_set =
                carried.iter().all(|&value| fold::is_small(self.graph, value) || fold::is_object(self.graph, value));
            let mut inherit = |about: &dyn Fn(Value) -> Question, holds: bool| {
                let mut ways = entering.iter().zip(&initial);
                if ways.all(|(&from, &value)| self.facts.answer(self.graph, from, about(value)) == Some(holds)) {
                    self.facts.record(self.graph, block, about(param), holds);
                }
            };
            if stays_small {
                inherit(&|value| (Test::IsSmall, value, value), true);
            }
            if stays_set {
                inherit(&|value| (Test::Equal, value, null), false);
            }
        }
        retain_params(self.graph, self.cfg, block, |graph, param| graph[param].op == Opcode::Param);
    }

    fn node(&mut self, block: BlockId, value: Value, memory: &mut Memory) -> Verdict {
        self.graph.resolve_args(value);
        let mut node = self.graph[value].clone();
        self.drop_overflow_check(block, &mut node);
        let known = match node.op {
            Opcode::Guard(expected) => return self.guard(block, value, expected),
            Opcode::Load(location) if location != Location::Exception => {
                let known = memory.get(location, &node.args);
                if known.is_none() {
                    memory.loaded(location, &node.args, value);
                }
                known
            }
            Opcode::Store(location) if location != Location::Exception => {
                let (&stored, address) = node.args.split_last().expect("a store has a value");
                if memory.get(location, address) == Some(stored) {
                    return Verdict::Remove;
                }
                memory.stored(self.graph, self.vm, location, address, stored);
                None
            }
            op if op.is_pure() => self.equivalent(block, value, &mut node),
            _ => {
                memory.clobber(self.vm, self.effects.of_node(self.graph, self.vm, value));
                None
            }
        };
        self.graph[value] = node;
        let Some(known) = known else { return Verdict::Keep };
        self.graph.replace(value, known);
        Verdict::Remove
    }

    /// Makes a checked step by a constant a plain one, if its operand is known to have room for it.
    fn drop_overflow_check(&self, block: BlockId, node: &mut Node) {
        let Opcode::Checked(op) = node.op else { return };
        let step = match (op, self.graph.integer(node.args[1])) {
            (BinaryOp::Add, amount) => amount,
            (BinaryOp::Sub, Some(amount)) => amount.checked_neg(),
            _ => None,
        };
        if step.is_some_and(|step| self.facts.has_room(block, node.args[0], step)) {
            node.op = Opcode::Binary(op);
        }
    }

    /// An existing value that equals the pure `node`. If there is none, `value` stands for its like from here on.
    fn equivalent(&mut self, block: BlockId, value: Value, node: &mut Node) -> Option<Value> {
        if let Some(folded) = fold(self.graph, self.vm, node) {
            return Some(folded);
        }
        if let Some(holds) = self.facts.decide(self.graph, block, node) {
            return Some(self.graph.int(holds.into()));
        }
        let expression = (node.op, node.ty, Args::from_slice(node.inputs()));
        let Some(earlier) = self.computed.get(&expression, self.cfg, block) else {
            self.computed.insert(expression, block, value);
            return None;
        };
        Some(if node.op == Opcode::Class { self.facts.sharpen(block, earlier) } else { earlier })
    }

    /// Whether `value` is other than zero in `block`, if that is known.
    fn is_set(&mut self, block: BlockId, value: Value) -> Option<bool> {
        if let Some(bits) = self.graph.bits(value) {
            return Some(bits != 0);
        }
        let node = self.graph[value].clone();
        self.facts.decide(self.graph, block, &node)
    }

    fn guard(&mut self, block: BlockId, guard: Value, expected: bool) -> Verdict {
        let Truth { value: test, sense } = strip_negations(self.graph, self.graph[guard].args[0]);
        let expected = if sense { expected } else { !expected };
        let known = self.is_set(block, test);
        let node = &mut self.graph[guard];
        node.op = Opcode::Guard(expected);
        node.args[0] = test;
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
                let Truth { value: test, sense } = strip_negations(self.graph, condition);
                if !sense {
                    targets.reverse();
                }
                let [if_true, if_false] = targets;
                self.facts.learn(self.graph, if_true, test, true);
                self.facts.learn(self.graph, if_false, test, false);
                match self.is_set(block, test) {
                    Some(holds) => End::Jump(if holds { if_true } else { if_false }, Args::new()),
                    None => End::Branch(test, targets),
                }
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
