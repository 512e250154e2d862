//! Simplifies the shape of the graph: drops needless parameters, merges chains of blocks, and threads jumps.
//!
//! Valid because no node moves past another, and:
//! - A parameter that is passed only one other value is dominated by it.
//! - A jump skips a block only if nothing else uses what the block defines, and the block has no effect.
//! - A block that gains a second way in is reached by jumps alone.
//!
//! Threading may give a loop several ways in, so no later pass may assume that a header has only one.

use crate::jit::cfg::Cfg;
use crate::jit::graph::{Args, BlockId, End, Graph, Opcode, Test, Value};

pub fn tidy(graph: &mut Graph) {
    loop {
        let cfg = graph.cfg();
        remove_needless_params(graph, &cfg);
        merge_chains(graph, &cfg);
        if !thread_jumps(graph) {
            return;
        }
    }
}

/// Keeps the parameters of `block` that `keep` wants, and their arguments.
pub fn retain_params(graph: &mut Graph, cfg: &Cfg, block: BlockId, keep: impl Fn(&Graph, Value) -> bool) {
    let kept: Vec<bool> = graph.blocks[block].params.iter().map(|&param| keep(graph, param)).collect();
    if !kept.contains(&false) {
        return;
    }
    let mut is_kept = kept.iter().copied();
    graph.blocks[block].params.retain(|_| is_kept.next() == Some(true));
    for &from in &cfg.predecessors[block] {
        if let End::Jump(_, args) = &mut graph.blocks[from].end {
            let mut is_kept = kept.iter().copied();
            args.retain(|_| is_kept.next() == Some(true));
        }
    }
}

/// A parameter that is only ever passed one value, or itself, is that value.
fn remove_needless_params(graph: &mut Graph, cfg: &Cfg) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for &block in &cfg.order[1..] {
            for index in 0..graph.blocks[block].params.len() {
                let param = graph.blocks[block].params[index];
                let passed = cfg.predecessors[block].iter().map(|&from| graph.resolve(graph.jump_args(from)[index]));
                let mut others = passed.filter(|&value| value != param);
                if let Some(only) = others.next()
                    && others.all(|value| value == only)
                {
                    graph.replace(param, only);
                    changed = true;
                }
            }
            retain_params(graph, cfg, block, |graph, param| graph[param].op == Opcode::Param);
        }
    }
    graph.resolve_all();
}

fn merge_chains(graph: &mut Graph, cfg: &Cfg) {
    for &block in &cfg.order {
        while let End::Jump(next, _) = graph.blocks[block].end
            && cfg.predecessors[next].len() == 1
        {
            let merged = std::mem::take(&mut graph.blocks[next]);
            graph.blocks[block].body.extend(merged.body);
            graph.blocks[block].end = merged.end;
        }
    }
}

/// Lets jumps skip the blocks that an inlined predicate or comparison leaves behind: one that only passes its parameter
/// on, and, if they pass a constant, one that only tests it.
fn thread_jumps(graph: &mut Graph) -> bool {
    let cfg = graph.cfg();
    let is_join = |&id: &BlockId| {
        let block = &graph.blocks[id];
        let ways_in = &cfg.predecessors[id];
        let is_backward = |&from: &BlockId| cfg.is_backward(from, id);
        block.params.len() == 1 && block.body.len() <= 1 && ways_in.len() > 1 && !ways_in.iter().any(is_backward)
    };
    let joins: Vec<BlockId> = cfg.order.iter().copied().filter(is_join).collect();
    if joins.is_empty() {
        return false;
    }
    let mut uses = vec![0_u32; graph.nodes.len()];
    graph.for_each_use(&cfg, |value, _| uses[value.index()] += 1);
    let mut threaded = false;
    // From the last, so that no block gains a way in before its own turn.
    for id in joins.into_iter().rev() {
        let block = &graph.blocks[id];
        if block.params.iter().chain(&block.body).all(|value| uses[value.index()] == 1) {
            threaded |= skip_relay(graph, &cfg, id) || skip_test(graph, &cfg, id);
        }
    }
    threaded
}

fn skip_relay(graph: &mut Graph, cfg: &Cfg, id: BlockId) -> bool {
    let block = &graph.blocks[id];
    let End::Jump(target, ref args) = block.end else { return false };
    if !block.body.is_empty() || args[..] != block.params[..] || cfg.is_backward(id, target) {
        return false;
    }
    for &from in &cfg.predecessors[id] {
        graph.blocks[from].end = End::Jump(target, graph.jump_args(from).into());
    }
    true
}

fn skip_test(graph: &mut Graph, cfg: &Cfg, id: BlockId) -> bool {
    let block = &graph.blocks[id];
    let param = block.params[0];
    let End::Branch(test, targets) = block.end else { return false };
    if block.body != [test] || !graph[test].args.contains(&param) || graph[param].ty.is_float() {
        return false;
    }
    let outcome = |&from: &BlockId| {
        let operand = |index: usize| {
            let operand = graph[test].args[index];
            graph.integer(if operand == param { graph.jump_args(from)[0] } else { operand })
        };
        match graph[test].op {
            Opcode::Test(Test::Equal) => Some((from, operand(0)? == operand(1)?)),
            Opcode::Test(Test::Less) => Some((from, operand(0)? < operand(1)?)),
            _ => None,
        }
    };
    let decided: Vec<(BlockId, bool)> = cfg.predecessors[id].iter().filter_map(outcome).collect();
    if decided.is_empty() {
        return false;
    }
    let landings = targets.map(|target| {
        let landing = graph.add_block(graph.blocks[target].frequency);
        graph.blocks[landing].end = End::Jump(target, Args::new());
        landing
    });
    graph.blocks[id].end = End::Branch(test, landings);
    let [if_true, if_false] = targets;
    for (from, holds) in decided {
        graph.blocks[from].end = End::Jump(if holds { if_true } else { if_false }, Args::new());
    }
    true
}
