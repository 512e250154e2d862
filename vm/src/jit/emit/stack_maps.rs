//! Which pointers are live at each *safepoint*, a node during which the heap may collect, and where the collector finds
//! them.
//!
//! A collection leaves its roots where they are. So compiled code only copies each live pointer into its frame's
//! *root slots*, and never loads one back: Cranelift keeps the pointer itself, and addresses derived from it, wherever
//! it likes. The copy is stored at the definition or at each safepoint, whichever runs less often.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::bytecode::Callee;
use crate::jit::cfg::Cfg;
use crate::jit::graph::{BlockId, Graph, Opcode, StateId, Value};
use crate::machine::Vm;

/// What a store on a slow path costs, against one that always runs. It is nearly all in the size of the code.
const SLOW_PATH_COST: f32 = 0.3;

/// Ascending.
type Pointers = SmallVec<[Value; 8]>;
pub type RootSlots = SmallVec<[u32; 4]>;

#[derive(Default)]
pub struct Safepoint {
    /// The slots that hold its roots.
    pub slots: RootSlots,
    /// The pointers that it must store itself.
    pub stores: SmallVec<[(Value, u32); 2]>,
}

#[derive(Default)]
pub struct StackMaps {
    pub safepoints: FxHashMap<Value, Safepoint>,
    /// The pointers that are stored where they are defined, each in a slot that is its own while it is live.
    pub homes: FxHashMap<Value, u32>,
    pub slot_count: u32,
}

impl StackMaps {
    pub fn new(graph: &Graph, cfg: &Cfg, vm: &Vm) -> Self {
        let mut maps = Self::default();
        let mut nodes = cfg.order.iter().flat_map(|&block| &graph.blocks[block].body);
        if !nodes.any(|&node| store_cost(graph[node].op, vm).is_some()) {
            return maps;
        }
        let liveness = Liveness::new(graph, cfg);
        let mut roots: Vec<(Value, Pointers)> = Vec::new();
        let mut cost_at_safepoints: FxHashMap<Value, f32> = FxHashMap::default();
        for &block in &cfg.order {
            liveness.scan(block, |node, live| {
                let Some(cost) = store_cost(graph[node].op, vm) else { return };
                let mut live = live.clone();
                add_uses(graph, state_values(graph, graph.state_of(node)), &mut live);
                if matches!(graph[node].op, Opcode::New(_)) {
                    // Its fields are written once it has been allocated.
                    add_uses(graph, &graph[node].args, &mut live);
                }
                for &pointer in &live {
                    *cost_at_safepoints.entry(pointer).or_default() += cost * graph.blocks[block].frequency;
                }
                roots.push((node, live));
            });
        }
        // A definition comes after those of all that is live there, so one pass gives each a slot that is free.
        for &block in &cfg.order {
            let mut defined: Vec<(Value, Pointers)> = Vec::new();
            liveness.scan(block, |node, live| {
                if cost_at_safepoints.get(&node).is_some_and(|&cost| cost >= graph.blocks[block].frequency) {
                    defined.push((node, live.clone()));
                }
            });
            for (pointer, live) in defined.into_iter().rev() {
                let slot = maps.take_free_slot(&mut maps.homes_of(&live));
                maps.homes.insert(pointer, slot);
            }
        }
        for (node, live) in roots {
            let mut safepoint = Safepoint { slots: maps.homes_of(&live), stores: SmallVec::new() };
            for pointer in live {
                if !maps.homes.contains_key(&pointer) {
                    safepoint.stores.push((pointer, maps.take_free_slot(&mut safepoint.slots)));
                }
            }
            maps.safepoints.insert(node, safepoint);
        }
        maps
    }

    /// Ascending.
    fn homes_of(&self, pointers: &[Value]) -> RootSlots {
        let mut slots: RootSlots = pointers.iter().filter_map(|pointer| self.homes.get(pointer).copied()).collect();
        slots.sort_unstable();
        slots
    }

    /// Adds the lowest slot that `taken` lacks to it.
    fn take_free_slot(&mut self, taken: &mut RootSlots) -> u32 {
        let slot = taken.iter().zip(0..).take_while(|&(&slot, index)| slot == index).count() as u32;
        taken.insert(slot as usize, slot);
        self.slot_count = self.slot_count.max(slot + 1);
        slot
    }
}

/// What storing a root costs each time that the node runs, or `None` if it is no safepoint. A fault that leaves the
/// function may collect too, but then nothing is live.
fn store_cost(op: Opcode, vm: &Vm) -> Option<f32> {
    match op {
        Opcode::New(_) | Opcode::NewArray(_) => Some(SLOW_PATH_COST),
        Opcode::Call(Callee::Direct(func)) if vm.routines[func.index()].native().is_some() => Some(SLOW_PATH_COST),
        Opcode::Call(_) | Opcode::CheckElement => Some(1.0),
        _ => None,
    }
}

/// Constants are pinned, and arithmetic gives small integers.
fn may_be_root(graph: &Graph, value: Value) -> bool {
    use Opcode::*;
    let node = &graph[value];
    node.ty.is_pointer()
        && !node.is_vector
        && !matches!(node.op, Const(_) | Object(_) | Virtual | Binary(_) | Checked(_) | Convert)
}

/// Visits the pointers that a use of `value` reads. A test is emitted anew at each use.
fn pointers_read(graph: &Graph, value: Value, visit: &mut impl FnMut(Value)) {
    if let Opcode::Test(_) = graph[value].op {
        graph[value].args.iter().for_each(|&operand| pointers_read(graph, operand, visit));
    } else if may_be_root(graph, value) {
        visit(value);
    }
}

fn add_uses(graph: &Graph, values: &[Value], live: &mut Pointers) {
    let mut insert = |pointer: Value| {
        if let Err(index) = live.binary_search(&pointer) {
            live.insert(index, pointer);
        }
    };
    values.iter().for_each(|&value| pointers_read(graph, value, &mut insert));
}

fn state_values(graph: &Graph, state: Option<StateId>) -> &[Value] {
    state.map_or(&[], |state| &graph.state(state).values)
}

struct Liveness<'g> {
    graph: &'g Graph,
    /// For each block, the pointers that a later block reads.
    live_out: Vec<Pointers>,
}

impl<'g> Liveness<'g> {
    /// Walks back from each use to its definition, a pointer at a time.
    fn new(graph: &'g Graph, cfg: &Cfg) -> Self {
        let mut defined_in = vec![0; graph.nodes.len()];
        for &id in &cfg.order {
            let block = &graph.blocks[id];
            block.params.iter().chain(&block.body).for_each(|value| defined_in[value.index()] = id);
        }
        let mut uses: Vec<(Value, BlockId)> = Vec::new();
        let mut last_used_in: Vec<BlockId> = defined_in.clone();
        graph.for_each_use(cfg, |value, block| {
            pointers_read(graph, value, &mut |pointer| {
                if std::mem::replace(&mut last_used_in[pointer.index()], block) != block {
                    uses.push((pointer, block));
                }
            });
        });
        uses.sort_unstable();
        let mut live_out = vec![Pointers::new(); graph.blocks.len()];
        let mut pending = Vec::new();
        for (pointer, user) in uses {
            pending.push(user);
            while let Some(block) = pending.pop() {
                if block == defined_in[pointer.index()] {
                    continue;
                }
                for &predecessor in &cfg.predecessors[block] {
                    if live_out[predecessor].last() != Some(&pointer) {
                        live_out[predecessor].push(pointer);
                        pending.push(predecessor);
                    }
                }
            }
        }
        Self { graph, live_out }
    }

    /// Visits a block's nodes and then its parameters from the last to the first, each with the other pointers that are
    /// live just after it.
    fn scan(&self, id: BlockId, mut visit: impl FnMut(Value, &Pointers)) {
        let graph = self.graph;
        let block = &graph.blocks[id];
        let mut live = self.live_out[id].clone();
        add_uses(graph, block.end.operands(), &mut live);
        add_uses(graph, state_values(graph, block.end.state()), &mut live);
        let mut last_state = None;
        for &node in block.params.iter().chain(&block.body).rev() {
            if let Ok(index) = live.binary_search(&node) {
                live.remove(index);
            }
            visit(node, &live);
            add_uses(graph, &graph[node].args, &mut live);
            // Neighbouring guards often share a state, whose values are all defined before the first of them.
            let state = graph.state_of(node);
            if state.is_some() && state != last_state {
                add_uses(graph, state_values(graph, state), &mut live);
                last_state = state;
            }
        }
    }
}
