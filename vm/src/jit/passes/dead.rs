//! Dead code elimination: removes what nothing needs.
//!
//! Valid because all that can be observed is kept: nodes with an effect, the ends of blocks, the states of their exits,
//! and whatever these read. No branch goes, so a loop that does nothing still runs for as long as it did.

use mvm_runtime::FaultKind;
use rustc_hash::FxHashSet;

use super::tidy::retain_params;
use crate::jit::cfg::Cfg;
use crate::jit::graph::{BlockId, End, Exit, Graph, Opcode, StateId, Value};

/// Which values each value is made from.
struct Dependencies<'d> {
    graph: &'d Graph,
    cfg: &'d Cfg,
    /// For each parameter, its block and its index there.
    places: Vec<Option<(BlockId, usize)>>,
}

impl<'d> Dependencies<'d> {
    fn new(graph: &'d Graph, cfg: &'d Cfg) -> Self {
        let mut places = vec![None; graph.nodes.len()];
        for &block in &cfg.order {
            for (index, param) in graph.blocks[block].params.iter().enumerate() {
                places[param.index()] = Some((block, index));
            }
        }
        Self { graph, cfg, places }
    }

    /// Adds to `values` the operands of a node, or what is passed for a parameter.
    fn add_inputs(&self, value: Value, values: &mut Vec<Value>) {
        match self.places[value.index()] {
            Some((block, index)) => {
                values.extend(self.cfg.predecessors[block].iter().map(|&from| self.graph.jump_args(from)[index]));
            }
            None => values.extend(&self.graph[value].args),
        }
    }

    /// Whether `value` is an allocation that holds its own earlier results. Such a list fills the heap even if nothing
    /// reads it, and programs count on that error.
    fn grows_a_list(&self, value: Value) -> bool {
        if !matches!(self.graph[value].op, Opcode::New(_)) {
            return false;
        }
        let mut pending = Vec::new();
        let mut held = FxHashSet::default();
        self.add_inputs(value, &mut pending);
        while let Some(next) = pending.pop() {
            let node = &self.graph[next];
            if node.ty.is_pointer() && matches!(node.op, Opcode::New(_) | Opcode::Param) && held.insert(next) {
                self.add_inputs(next, &mut pending);
            }
        }
        held.contains(&value)
    }
}

pub fn remove_dead_code(graph: &mut Graph) {
    let cfg = graph.cfg();
    let is_live = find_live_values(graph, &cfg);
    for &block in &cfg.order {
        graph.blocks[block].body.retain(|value| is_live[value.index()]);
        // The entry's parameters are the function's.
        retain_params(graph, &cfg, block, |_, param| block == 0 || is_live[param.index()]);
    }
}

fn find_live_values(graph: &Graph, cfg: &Cfg) -> Vec<bool> {
    let dependencies = Dependencies::new(graph, cfg);
    let mut live_states = FxHashSet::default();
    let mut need_state = |state: Option<StateId>, pending: &mut Vec<Value>| {
        if let Some(state) = state.filter(|&state| live_states.insert(state)) {
            pending.extend(&graph.state(state).values);
        }
    };
    let mut pending: Vec<Value> = Vec::new();
    for &id in &cfg.order {
        let block = &graph.blocks[id];
        let is_in_loop = cfg.innermost_loop(id).is_some();
        let must_run = |&value: &Value| graph[value].op.has_effect() || is_in_loop && dependencies.grows_a_list(value);
        pending.extend(block.body.iter().copied().filter(must_run));
        // A jump's arguments are needed only if their parameters are.
        if !matches!(block.end, End::Jump(..)) {
            pending.extend(block.end.operands());
        }
        need_state(block.end.state(), &mut pending);
    }
    let mut is_live = vec![false; graph.nodes.len()];
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut is_live[value.index()], true) {
            dependencies.add_inputs(value, &mut pending);
            need_state(graph.state_of(value), &mut pending);
        }
    }
    is_live
}

/// Removes the loops' anchors, and the stack check of code that calls nothing.
pub fn remove_scaffolding(graph: &mut Graph) {
    let order = graph.cfg().order;
    let calls = graph.nodes_in(&order).any(|value| matches!(graph[value].op, Opcode::Call(_)));
    for block in order {
        graph.blocks[block].body.retain(|value| {
            let node = &graph.nodes[value.index()];
            let checks_stack = node.exit == Some(Exit::Fault(FaultKind::StackOverflow));
            node.op != Opcode::Anchor && (calls || !checks_stack)
        });
    }
}
