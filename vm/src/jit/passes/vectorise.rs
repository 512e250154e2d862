//! Gives a loop that works element by element a version that works on whole vectors, and runs first.
//!
//! It takes loops of one block that have lost all their checks, and read and write arrays only at the counter, so no
//! round depends on another except through sums and the like. Those are split by lane only for integers: the order of
//! a floating-point sum is part of its result. The scalar loop stays, and does at least the last round.

use rustc_hash::FxHashMap;

use super::loops::Counter;
use crate::bytecode::{BinaryOp, Type, UnaryOp};
use crate::jit::cfg::Cfg;
use crate::jit::graph::{Args, BlockId, End, Graph, Location, Node, Opcode, Test, Value};
use crate::machine::Vm;

const VECTOR_BYTES: u32 = 16;
/// Vectors in one round of the new loop.
const UNROLL: u32 = 4;
const MIN_ROUNDS: f32 = 32.0;

/// A parameter of the loop, and its value for the next round.
type Carried = (Value, Value);

struct Candidate {
    entry: BlockId,
    header: BlockId,
    counter: Counter,
    lane_bytes: u32,
    /// The body without the counter's step and test.
    work: Vec<Value>,
    reductions: Vec<Carried>,
}

pub fn vectorise_loops(graph: &mut Graph, vm: &Vm) {
    let cfg = graph.cfg();
    for id in 0..cfg.loops.len() {
        if let Some(candidate) = examine(graph, &cfg, vm, id) {
            add_vector_loop(graph, &candidate);
        }
    }
}

fn examine(graph: &Graph, cfg: &Cfg, vm: &Vm, id: usize) -> Option<Candidate> {
    let found = &cfg.loops[id];
    let [header, latch] = found.blocks[..] else { return None };
    let &entry = cfg.predecessors[header].iter().find(|&&from| from != latch)?;
    let block = &graph.blocks[header];
    let End::Branch(test, _) = block.end else { return None };
    let is_long = block.frequency >= graph.blocks[entry].frequency * MIN_ROUNDS;
    if !is_long || cfg.predecessors[header].len() != 2 || !graph.blocks[latch].body.is_empty() || block.body.len() > 40
    {
        return None;
    }
    let is_invariant = |value: Value| !block.params.contains(&value) && !block.body.contains(&value);
    let counter = Counter::all(graph, cfg, found, entry, is_invariant).pop()?;
    let carried = block.params.iter().copied().zip(graph.jump_args(latch).iter().copied());
    let (steps, reductions): (Vec<Carried>, Vec<Carried>) = carried.partition(|pair| pair.0 == counter.param);
    let work: Vec<Value> = block.body.iter().copied().filter(|&value| value != test && value != steps[0].1).collect();

    let reduces = |&(param, next): &Carried| {
        use BinaryOp::*;
        let readers =
            |value: Value| work.iter().flat_map(|&node| &graph[node].args).filter(|&&arg| arg == value).count();
        matches!(graph[next].op, Opcode::Binary(Add | Min | Max | And | Or | Xor))
            && graph[next].ty.is_integer()
            && work.contains(&next)
            && graph[next].args.contains(&param)
            && (readers(param), readers(next)) == (1, 0)
    };
    let is_data =
        |&value: &Value| is_invariant(value) || work.contains(&value) || reductions.iter().any(|pair| pair.0 == value);
    let lane_of = |&value: &Value| {
        let node = &graph[value];
        let (lane, data) = match node.op {
            Opcode::Load(Location::Element(class)) | Opcode::Store(Location::Element(class)) => {
                (is_invariant(node.args[0]) && node.args[1] == counter.param)
                    .then(|| (vm.element_type(class), &node.args[2..]))?
            }
            Opcode::Binary(op) if op.is_shift() => is_invariant(node.args[1]).then(|| (node.ty, &node.args[..1]))?,
            op => has_vector_form(op, node.ty).then_some((node.ty, &node.args[..]))?,
        };
        (lane == lane.widened() && !lane.is_pointer() && data.iter().all(is_data)).then_some(lane.size())
    };
    let lane_bytes = lane_of(work.first()?)?;
    let fits = graph.integer(counter.step) == Some(1)
        && !counter.inclusive
        && work.iter().all(|value| lane_of(value) == Some(lane_bytes))
        && reductions.iter().all(reduces);
    fits.then_some(Candidate { entry, header, counter, lane_bytes, work, reductions })
}

fn has_vector_form(op: Opcode, ty: Type) -> bool {
    use {BinaryOp::*, UnaryOp::*};
    match op {
        Opcode::Binary(Add | Sub | Mul | And | Or | Xor) | Opcode::Unary(Neg | Not | Sqrt) => true,
        Opcode::Binary(Div) => ty.is_float(),
        Opcode::Binary(Min | Max) | Opcode::Unary(Abs) => ty != Type::I64,
        _ => false,
    }
}

fn vector(op: Opcode, args: &[Value], lane: Type) -> Node {
    Node { is_vector: true, ..Node::new(op, args, lane) }
}

/// `entry` now leads to a loop that goes round while over a round's worth of elements is left, and then to the old one.
fn add_vector_loop(graph: &mut Graph, candidate: &Candidate) {
    let Candidate { entry, header, counter, reductions, .. } = candidate;
    let lanes = VECTOR_BYTES / candidate.lane_bytes;
    let (rounds, entries) = (graph.blocks[*header].frequency / (lanes * UNROLL) as f32, graph.blocks[*entry].frequency);
    let [head, body, done] = [rounds, rounds, entries].map(|frequency| graph.add_block(frequency));
    let starts: FxHashMap<Value, Value> =
        graph.blocks[*header].params.iter().copied().zip(graph.jump_args(*entry).iter().copied()).collect();

    // The index is 64 bits wide, so that adding to it cannot wrap.
    let [start, limit] = [counter.start, counter.limit]
        .map(|value| graph.append(*entry, Node::new(Opcode::Convert, &[value], Type::I64)));
    let index = graph.add_param(head, Type::I64);
    let offset_index = |graph: &mut Graph, block: BlockId, base: Value, offset: i64| {
        let offset = graph.constant(Type::I64, offset as u64);
        graph.append(block, Node::new(Opcode::Binary(BinaryOp::Add), &[base, offset], Type::I64))
    };
    let stride = i64::from(lanes * UNROLL);
    let last = offset_index(graph, *entry, limit, -stride);
    let has_more = graph.append(head, Node::new(Opcode::Test(Test::Less), &[index, last], Type::I32));
    graph.blocks[head].end = End::Branch(has_more, [body, done]);

    let mut vectors = FxHashMap::<Value, Value>::default();
    let mut first_args: Args = [start][..].into();
    let mut results =
        FxHashMap::from_iter([(counter.param, graph.append(done, Node::new(Opcode::Convert, &[index], Type::I32)))]);
    for &(param, next) in reductions {
        let (Opcode::Binary(op), ty) = (graph[next].op, graph[next].ty) else { continue };
        // Repeating the start in every lane changes nothing, except in a sum.
        let neutral = if matches!(op, BinaryOp::Add | BinaryOp::Xor) { graph.constant(ty, 0) } else { starts[&param] };
        first_args.push(graph.append(*entry, vector(Opcode::Splat, &[neutral], ty)));
        let partial = graph.add_param(head, ty);
        graph[partial].is_vector = true;
        vectors.insert(param, partial);
        let folded = graph.append(done, Node::new(Opcode::FoldLanes(op), &[partial], ty));
        results.insert(param, graph.append(done, Node::new(Opcode::Binary(op), &[starts[&param], folded], ty)));
    }
    graph.blocks[*entry].end = End::Jump(head, first_args);
    graph.blocks[done].end =
        End::Jump(*header, graph.blocks[*header].params.iter().map(|param| results[param]).collect());

    for copy in 0..UNROLL {
        let at = offset_index(graph, body, index, i64::from(copy * lanes));
        for &value in &candidate.work {
            let mut node = Node { is_vector: true, ..graph[value].clone() };
            let data = match node.op {
                Opcode::Load(_) | Opcode::Store(_) => {
                    node.args[1] = at;
                    2..node.args.len()
                }
                Opcode::Binary(op) if op.is_shift() => 0..1,
                _ => 0..node.args.len(),
            };
            for arg in &mut node.args[data] {
                let scalar = *arg;
                *arg = *vectors
                    .entry(scalar)
                    .or_insert_with(|| graph.append(*entry, vector(Opcode::Splat, &[scalar], graph[scalar].ty)));
            }
            vectors.insert(value, graph.append(body, node));
        }
        reductions.iter().for_each(|(param, next)| _ = vectors.insert(*param, vectors[next]));
    }
    let next = offset_index(graph, body, index, stride);
    graph.blocks[body].end =
        End::Jump(head, [next].into_iter().chain(reductions.iter().map(|pair| vectors[&pair.0])).collect());
}
