//! Simplifies the shape of the graph.

use crate::bytecode::BinaryOp;
use crate::jit::cfg::Cfg;
use crate::jit::graph::{Args, BlockId, End, Graph, Node, Opcode, Test, Value};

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
    let mut flags = kept.iter().cycle();
    graph.blocks[block].params.retain(|_| flags.next() == Some(&true));
    for &from in &cfg.predecessors[block] {
        if let End::Jump(_, args) = &mut graph.blocks[from].end {
            args.retain(|_| flags.next() == Some(&true));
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
                if graph[param].op == Opcode::Param
                    && let Some(only) = others.next().filter(|&first| others.all(|value| value == first))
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
        let (block, ways_in) = (&graph.blocks[id], &cfg.predecessors[id]);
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
    let is_relay = block.body.is_empty() && args[..] == block.params[..] && !cfg.is_backward(id, target);
    for &from in cfg.predecessors[id].iter().filter(|_| is_relay) {
        graph.blocks[from].end = End::Jump(target, graph.jump_args(from).into());
    }
    is_relay
}

fn skip_test(graph: &mut Graph, cfg: &Cfg, id: BlockId) -> bool {
    let (block, param) = (&graph.blocks[id], graph.blocks[id].params[0]);
    let End::Branch(test, targets) = block.end else { return false };
    let outcome = |&from: &BlockId| {
        let operand = |index: usize| {
            let operand = *graph[test].args.get(index)?;
            graph.integer(if operand == param { graph.jump_args(from)[0] } else { operand })
        };
        match graph[test].op {
            Opcode::Test(Test::Equal) => Some((from, operand(0)? == operand(1)?)),
            Opcode::Test(Test::Less) => Some((from, operand(0)? < operand(1)?)),
            _ => None,
        }
    };
    let is_test = block.body == [test] && graph[test].args.contains(&param) && !graph[param].ty.is_float();
    let decided: Vec<(BlockId, bool)> = cfg.predecessors[id].iter().filter(|_| is_test).filter_map(outcome).collect();
    if decided.is_empty() {
        return false;
    }
    let landings = targets.map(|target| {
        let landing = graph.add_block(graph.blocks[target].frequency);
        graph.blocks[landing].end = End::Jump(target, Args::new());
        landing
    });
    graph.blocks[id].end = End::Branch(test, landings);
    for (from, holds) in decided {
        graph.blocks[from].end = End::Jump(targets[usize::from(!holds)], Args::new());
    }
    true
}

/// Below this share for its rarer way, a branch is taken to be predictable.
const UNPREDICTABLE: f32 = 0.12;

/// A branch that goes both ways often, and only chooses between cheap values, is cheaper as no branch at all.
pub fn convert_branches_to_selects(graph: &mut Graph) {
    let mut converted = false;
    for block in graph.cfg().order {
        let End::Branch(condition, arms) = graph.blocks[block].end else { continue };
        let [yes, no] = arms.map(|arm| &graph.blocks[arm]);
        let (End::Jump(join, yes_args), End::Jump(other, no_args)) = (&yes.end, &no.end) else { continue };
        let work: Vec<Value> = yes.body.iter().chain(&no.body).copied().collect();
        let chosen = || yes_args.iter().zip(no_args).filter(|(a, b)| a != b);
        let is_cheap = |&value: &Value| {
            use BinaryOp::*;
            graph[value].ty.is_integer()
                && matches!(graph[value].op, Opcode::Binary(Add | Sub | And | Or | Xor | Shl | Shr | Ushr))
        };
        if join != other
            || yes.frequency.min(no.frequency) < (yes.frequency + no.frequency) * UNPREDICTABLE
            || work.len() + chosen().count() > 4
            || !work.iter().all(is_cheap)
            || !chosen().all(|(&a, _)| graph[a].ty.is_integer() || graph.bits(a).is_some() && !graph[a].ty.is_float())
        {
            continue;
        }
        let (join, pairs): (BlockId, Vec<(Value, Value)>) =
            (*join, yes_args.iter().copied().zip(no_args.iter().copied()).collect());
        graph.blocks[block].body.extend(work);
        let select = |(a, b): (Value, Value)| match a == b {
            true => a,
            false => graph.append(block, Node::new(Opcode::Select, &[condition, a, b], graph[a].ty)),
        };
        let args = pairs.into_iter().map(select).collect();
        graph.blocks[block].end = End::Jump(join, args);
        converted = true;
    }
    if converted {
        tidy(graph);
    }
}
