//! Removes what nothing needs.

use mvm_runtime::FaultKind;
use rustc_hash::FxHashSet;

use super::tidy::retain_params;
use crate::jit::graph::{Exit, Graph, Opcode, StateId, Value};

pub fn remove_dead_code(graph: &mut Graph) {
    let cfg = graph.cfg();
    let mut param_places = vec![(0, 0); graph.nodes.len()];
    let mut pending: Vec<Value> = Vec::new();
    let mut state_is_live = vec![false; graph.states.len()];
    let mut need_state = |state: Option<StateId>, pending: &mut Vec<Value>| {
        if let Some(state) = state.filter(|state| !std::mem::replace(&mut state_is_live[state.0 as usize], true)) {
            pending.extend(&graph.state(state).values);
        }
    };
    for &id in &cfg.order {
        let block = &graph.blocks[id];
        block.params.iter().enumerate().for_each(|(index, param)| param_places[param.index()] = (id, index));
        pending.extend(block.body.iter().filter(|&&value| graph[value].op.has_effect()));
        if graph.jump_args(id).is_empty() {
            pending.extend(block.end.operands());
        }
        need_state(block.end.state(), &mut pending);
    }
    let code: &Graph = graph;
    let inputs = |value: Value| {
        let (block, index) = param_places[value.index()];
        let ways_in = if code[value].op == Opcode::Param { &cfg.predecessors[block][..] } else { &[] };
        code[value].args.iter().copied().chain(ways_in.iter().map(move |&from| code.jump_args(from)[index]))
    };
    // A list that grows in a loop fills the heap even if nothing reads it, and programs count on that error.
    let holds_its_own_kind = |&&object: &&Value| {
        let (mut held, mut seen) = (Vec::from_iter(inputs(object)), FxHashSet::default());
        while let Some(value) = held.pop() {
            if graph[value].ty.is_pointer()
                && matches!(graph[value].op, Opcode::New(_) | Opcode::Param)
                && seen.insert(value)
            {
                held.extend(inputs(value));
            }
        }
        seen.contains(&object)
    };
    let in_loops = cfg.order.iter().filter(|&&block| cfg.innermost_loop(block).is_some());
    let objects =
        in_loops.flat_map(|&block| &graph.blocks[block].body).filter(|&&v| matches!(graph[v].op, Opcode::New(_)));
    pending.extend(objects.filter(holds_its_own_kind));

    let mut is_live = vec![false; graph.nodes.len()];
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut is_live[value.index()], true) {
            pending.extend(inputs(value));
            need_state(graph.state_of(value), &mut pending);
        }
    }
    for &block in &cfg.order {
        graph.blocks[block].body.retain(|value| is_live[value.index()]);
        retain_params(graph, &cfg, block, |_, param| block == 0 || is_live[param.index()]);
    }
}

/// Removes the loops' anchors, and the stack check of code that calls nothing.
pub fn remove_scaffolding(graph: &mut Graph) {
    let order = graph.cfg().order;
    let nodes = &graph.nodes;
    let mut all = order.iter().flat_map(|&block| &graph.blocks[block].body);
    let calls = all.any(|value| matches!(nodes[value.index()].op, Opcode::Call(_)));
    for block in order {
        graph.blocks[block].body.retain(|value| {
            let node = &nodes[value.index()];
            node.op != Opcode::Anchor && (calls || node.exit != Some(Exit::Fault(FaultKind::StackOverflow)))
        });
    }
}
