//! What the checks and branches above a block have established.
//!
//! A fact is about SSA values, which never change, so it holds wherever its block dominates. A comparison of floats
//! implies nothing but itself: with NaN about they have no order, and 0.0 equals -0.0 without being it.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::bytecode::{ClassId, Type};
use crate::jit::cfg::Cfg;
use crate::jit::fold;
use crate::jit::graph::{BlockId, Graph, Node, Opcode, Test, Value};
use crate::machine::Vm;

/// Entries that hold in the block where they were made, from then on, and in the blocks that it dominates.
pub struct Scoped<K, V> {
    entries: FxHashMap<K, SmallVec<[(BlockId, V); 1]>>,
}

impl<K, V> Default for Scoped<K, V> {
    fn default() -> Self {
        Self { entries: FxHashMap::default() }
    }
}

impl<K: std::hash::Hash + Eq, V: Copy> Scoped<K, V> {
    pub fn insert(&mut self, key: K, block: BlockId, value: V) {
        self.entries.entry(key).or_default().push((block, value));
    }

    /// The latest first.
    pub fn all(&self, key: &K, cfg: &Cfg, block: BlockId) -> impl Iterator<Item = V> {
        let entries = self.entries.get(key).into_iter().flatten().rev();
        entries.filter(move |entry| cfg.dominates(entry.0, block)).map(|entry| entry.1)
    }

    pub fn get(&self, key: &K, cfg: &Cfg, block: BlockId) -> Option<V> {
        self.all(key, cfg, block).next()
    }
}

/// Far from both ends of 64 bits.
const FAR: u64 = 1 << 40;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Direction {
    Up,
    Down,
}

/// A test and its operands. One with a single operand has it twice.
pub type Question = (Test, Value, Value);

fn question(node: &Node) -> Option<Question> {
    let Opcode::Test(test) = node.op else { return None };
    Some((test, *node.args.first()?, *node.args.last()?))
}

pub struct Facts<'f> {
    cfg: &'f Cfg,
    vm: &'f Vm,
    answers: Scoped<Question, bool>,
    /// The constant that a value equals.
    constants: Scoped<Value, Value>,
    /// Classes that a class number is a subclass of.
    bounds: Scoped<Value, ClassId>,
    /// How far a 64-bit value can go without overflowing.
    room: Scoped<(Value, Direction), u64>,
}

impl<'f> Facts<'f> {
    pub fn new(cfg: &'f Cfg, vm: &'f Vm) -> Self {
        Self {
            cfg,
            vm,
            answers: Scoped::default(),
            constants: Scoped::default(),
            bounds: Scoped::default(),
            room: Scoped::default(),
        }
    }

    /// Notes that `condition` is, or is not, other than zero from here on.
    pub fn learn(&mut self, graph: &mut Graph, block: BlockId, condition: Value, holds: bool) {
        if let Some(question) = question(&graph[condition]) {
            self.record(graph, block, question, holds);
        }
    }

    pub fn record(&mut self, graph: &mut Graph, block: BlockId, question: Question, holds: bool) {
        self.answers.insert(question, block, holds);
        let (test, a, b) = question;
        let ty = graph[a].ty;
        let zero = graph.constant(ty, 0);
        self.learn_room(graph, block, question, holds);
        let implied: &[(Question, bool)] = match test {
            _ if !holds || ty.is_float() => &[],
            Test::Equal => {
                if graph.bits(b).is_some() {
                    self.constants.insert(a, block, b);
                }
                &[]
            }
            Test::Less => &[((Test::Less, b, a), false), ((Test::Equal, a, b), false), ((Test::Equal, b, a), false)],
            Test::Below if fold::is_natural(graph, b, 2) => {
                &[((Test::Less, a, b), true), ((Test::Less, a, zero), false)]
            }
            Test::IsSmall => &[((Test::IsPointer, a, a), false), ((Test::Equal, a, zero), false)],
            Test::IsPointer => &[((Test::IsSmall, a, a), false)],
            Test::IsSubclass(class) => {
                self.bounds.insert(a, block, class);
                &[]
            }
            _ => &[],
        };
        implied.iter().for_each(|&(question, holds)| self.answers.insert(question, block, holds));
    }

    fn learn_room(&mut self, graph: &Graph, block: BlockId, (test, a, b): Question, holds: bool) {
        let room_to =
            |bound: Value| if graph.integer(bound).is_some_and(|bits| bits.unsigned_abs() < FAR) { FAR } else { 0 };
        match test {
            // Two small integers differ by at least 2.
            Test::Less if graph[a].ty == Type::Any => {
                let [low, high] = if holds { [a, b] } else { [b, a] };
                let gap = if holds { 2 } else { 0 };
                self.room.insert((low, Direction::Up), block, room_to(high).max(gap));
                self.room.insert((high, Direction::Down), block, room_to(low).max(gap));
            }
            // A small integer that is an index of an array.
            Test::Below
                if holds
                    && graph[a].op == Opcode::Convert
                    && graph[b].op == Opcode::Convert
                    && fold::is_natural(graph, b, 1) =>
            {
                let index = graph[a].args[0];
                self.room.insert((index, Direction::Up), block, FAR);
                self.room.insert((index, Direction::Down), block, FAR);
            }
            _ => {}
        }
    }

    /// Whether adding `amount` to the small integer `value` is certain not to overflow.
    pub fn has_room(&self, block: BlockId, value: Value, amount: i64) -> bool {
        let direction = if amount > 0 { Direction::Up } else { Direction::Down };
        self.room.all(&(value, direction), self.cfg, block).any(|room| amount.unsigned_abs() <= room)
    }

    /// The constant that `value` is known to equal in `block`, or else itself.
    pub fn sharpen(&self, block: BlockId, value: Value) -> Value {
        self.constants.get(&value, self.cfg, block).unwrap_or(value)
    }

    /// The result of a test node in `block`, if it is known.
    pub fn decide(&self, graph: &mut Graph, block: BlockId, node: &Node) -> Option<bool> {
        self.answer(graph, block, question(node)?)
    }

    pub fn answer(&self, graph: &mut Graph, block: BlockId, question: Question) -> Option<bool> {
        if let Some(known) = self.answers.get(&question, self.cfg, block) {
            return Some(known);
        }
        let (test, a, b) = question;
        let arity = if matches!(test, Test::Equal | Test::Less | Test::LessOrEqual | Test::Below) { 2 } else { 1 };
        let sharpened = [a, b].map(|value| self.sharpen(block, value));
        let mut node = Node::new(Opcode::Test(test), &sharpened[..arity], Type::I32);
        if let Some(folded) = fold::fold(graph, self.vm, &mut node) {
            return Some(graph.bits(folded)? != 0);
        }
        let known = |question: Question| self.answers.get(&question, self.cfg, block);
        let hierarchy = self.vm.runtime.heap.hierarchy();
        let holds = match test {
            Test::IsSubclass(class) => {
                self.bounds.all(&a, self.cfg, block).any(|bound| hierarchy.is_subclass(bound, class))
            }
            Test::Below => {
                let zero = graph.constant(graph[a].ty, 0);
                let is_natural = fold::is_natural(graph, a, 3) || known((Test::Less, a, zero)) == Some(false);
                is_natural && known((Test::Less, a, b)) == Some(true)
            }
            _ => false,
        };
        if holds { Some(true) } else { None }
    }
}
