//! Gives a loop that works element by element a version that works on whole vectors, and runs first.
//!
//! Valid for a loop of one block in which:
//! - The counter rises by one, and its test is the only way out. So no check is left, and every access is in range.
//! - Arrays are read and written only at the counter, so rounds touch different elements even if arrays are aliases.
//! - Every other value that goes round is a reduction: it meets one associative and commutative operator, and nothing
//!   else in the loop sees it, before or after. Only integers qualify, as the order of a floating-point sum is part
//!   of its result.
//! - The scalar loop stays, and does at least the last round. So what follows the loop sees the values that it did.

use rustc_hash::FxHashMap;

use super::loops::Counter;
use crate::bytecode::{BinaryOp, Type, UnaryOp};
use crate::jit::cfg::{Cfg, Loop};
use crate::jit::graph::{Args, BlockId, End, Graph, Location, Node, Opcode, Test, Value};
use crate::machine::Vm;

const VECTOR_BYTES: u32 = 16;
/// Vectors in one round of the new loop.
const UNROLL: u32 = 4;
const MIN_ROUNDS: f32 = 32.0;
const MAX_NODES: usize = 40;

/// A parameter of the loop whose value for the next round is `param op something`.
#[derive(Clone, Copy)]
struct Reduction {
    param: Value,
    start: Value,
    next: Value,
    op: BinaryOp,
}

struct Candidate {
    entry: BlockId,
    header: BlockId,
    counter: Counter,
    lanes: u32,
    /// The body without the counter's step and test.
    work: Vec<Value>,
    reductions: Vec<Reduction>,
}

pub fn vectorise_loops(graph: &mut Graph, vm: &Vm) {
    let cfg = graph.cfg();
    for found in &cfg.loops {
        if let Some(candidate) = examine(graph, &cfg, vm, found) {
            add_vector_loop(graph, &candidate);
        }
    }
}

fn examine(graph: &Graph, cfg: &Cfg, vm: &Vm, found: &Loop) -> Option<Candidate> {
    let [header, latch] = found.blocks[..] else { return None };
    let &entry = cfg.predecessors[header].iter().find(|&&from| from != latch)?;
    let block = &graph.blocks[header];
    let End::Branch(test, _) = block.end else { return None };
    let is_plain = cfg.predecessors[header].len() == 2 && graph.blocks[latch].body.is_empty();
    let is_long = block.frequency >= graph.blocks[entry].frequency * MIN_ROUNDS;
    if !is_plain || !is_long || block.body.len() > MAX_NODES {
        return None;
    }
    let is_invariant = |value: Value| !block.params.contains(&value) && !block.body.contains(&value);
    let counter = Counter::all(graph, cfg, found, entry, is_invariant).pop()?;
    if graph.integer(counter.step) != Some(1) || counter.inclusive {
        return None;
    }
    let work: Vec<Value> = block.body.iter().copied().filter(|&value| value != test && value != counter.next).collect();

    let carried = graph.jump_args(latch);
    // Being passed to the next round is a use like any other.
    let uses = |value: Value| {
        let operands = block.body.iter().flat_map(|&node| &graph[node].args);
        operands.chain(carried).filter(|&&used| used == value).count()
    };
    let mut reductions = Vec::new();
    for (index, &param) in block.params.iter().enumerate().filter(|(_, param)| **param != counter.param) {
        let next = carried[index];
        let op = reducing_operator(&graph[next])?;
        let is_private = uses(param) == 1 && uses(next) == 1;
        if !is_private || !work.contains(&next) || !graph[next].args.contains(&param) {
            return None;
        }
        reductions.push(Reduction { param, start: graph.jump_args(entry)[index], next, op });
    }

    let can_be_vector = |&value: &Value| {
        is_invariant(value) || work.contains(&value) || reductions.iter().any(|reduction| reduction.param == value)
    };
    let lane_bytes = |&value: &Value| {
        let node = &graph[value];
        let lane = match node.op {
            Opcode::Load(Location::Element(class)) | Opcode::Store(Location::Element(class))
                if is_invariant(node.args[0]) && node.args[1] == counter.param =>
            {
                vm.element_type(class)
            }
            Opcode::Binary(op) if op.is_shift() && is_invariant(node.args[1]) => node.ty,
            op if has_vector_form(op, node.ty) => node.ty,
            _ => return None,
        };
        let fills_lane = lane == lane.widened() && !lane.is_pointer();
        (fills_lane && node.args[node.lane_operands()].iter().all(can_be_vector)).then_some(lane.size())
    };
    let bytes = lane_bytes(work.first()?)?;
    if work.iter().any(|value| lane_bytes(value) != Some(bytes)) {
        return None;
    }
    Some(Candidate { entry, header, counter, lanes: VECTOR_BYTES / bytes, work, reductions })
}

fn reducing_operator(node: &Node) -> Option<BinaryOp> {
    use BinaryOp::*;
    match node.op {
        Opcode::Binary(op @ (Add | Min | Max | And | Or | Xor)) if node.ty.is_integer() => Some(op),
        _ => None,
    }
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

fn splat(graph: &mut Graph, block: BlockId, scalar: Value) -> Value {
    graph.append(block, Node { is_vector: true, ..Node::new(Opcode::Splat, &[scalar], graph[scalar].ty) })
}

fn add_offset(graph: &mut Graph, block: BlockId, index: Value, offset: i64) -> Value {
    let offset = graph.constant(Type::I64, offset as u64);
    graph.append(block, Node::new(Opcode::Binary(BinaryOp::Add), &[index, offset], Type::I64))
}

/// `entry` now leads to a loop that goes round while over a round's worth of elements is left, and then to the old one.
fn add_vector_loop(graph: &mut Graph, candidate: &Candidate) {
    let &Candidate { entry, header, ref counter, lanes, ref reductions, .. } = candidate;
    let stride = lanes * UNROLL;
    let rounds = graph.blocks[header].frequency / stride as f32;
    let head = graph.add_block(rounds);
    let body = graph.add_block(rounds);
    let done = graph.add_block(graph.blocks[entry].frequency);

    // The index is 64 bits wide, so that adding to it cannot wrap.
    let start = graph.append(entry, Node::new(Opcode::Convert, &[counter.start], Type::I64));
    let limit = graph.append(entry, Node::new(Opcode::Convert, &[counter.limit], Type::I64));
    let last = add_offset(graph, entry, limit, -i64::from(stride));
    let index = graph.add_param(head, Type::I64);
    let has_more = graph.append(head, Node::new(Opcode::Test(Test::Less), &[index, last], Type::I32));
    graph.blocks[entry].end = End::Jump(head, Args::from_slice(&[start]));
    graph.blocks[head].end = End::Branch(has_more, [body, done]);

    // For each scalar its vector, and for each parameter of the scalar loop the value that it now starts with.
    let mut vectors = FxHashMap::<Value, Value>::default();
    let mut resumed = FxHashMap::<Value, Value>::default();
    resumed.insert(counter.param, graph.append(done, Node::new(Opcode::Convert, &[index], Type::I32)));
    for &Reduction { param, start, next, op } in reductions {
        let ty = graph[next].ty;
        // Repeating the start in every lane changes nothing, except in a sum.
        let neutral = if matches!(op, BinaryOp::Add | BinaryOp::Xor) { graph.constant(ty, 0) } else { start };
        let first = splat(graph, entry, neutral);
        graph.push_jump_arg(entry, first);
        let partial = graph.add_param(head, ty);
        graph[partial].is_vector = true;
        vectors.insert(param, partial);
        let folded = graph.append(done, Node::new(Opcode::FoldLanes(op), &[partial], ty));
        resumed.insert(param, graph.append(done, Node::new(Opcode::Binary(op), &[start, folded], ty)));
    }
    let resumed = graph.blocks[header].params.iter().map(|param| resumed[param]).collect();
    graph.blocks[done].end = End::Jump(header, resumed);

    for copy in 0..UNROLL {
        let at = add_offset(graph, body, index, i64::from(copy * lanes));
        copy_work(graph, candidate, body, at, &mut vectors);
    }
    let mut carried = Args::from_slice(&[add_offset(graph, body, index, stride.into())]);
    carried.extend(reductions.iter().map(|reduction| vectors[&reduction.param]));
    graph.blocks[body].end = End::Jump(head, carried);
}

/// Appends to `body` the work of one vector's worth of rounds, from the index `at` on.
fn copy_work(
    graph: &mut Graph,
    candidate: &Candidate,
    body: BlockId,
    at: Value,
    vectors: &mut FxHashMap<Value, Value>,
) {
    for &value in &candidate.work {
        let mut node = Node { is_vector: true, ..graph[value].clone() };
        if matches!(node.op, Opcode::Load(_) | Opcode::Store(_)) {
            node.args[1] = at;
        }
        for index in node.lane_operands() {
            let scalar = node.args[index];
            node.args[index] = *vectors.entry(scalar).or_insert_with(|| splat(graph, candidate.entry, scalar));
        }
        vectors.insert(value, graph.append(body, node));
    }
    for reduction in &candidate.reductions {
        vectors.insert(reduction.param, vectors[&reduction.next]);
    }
}
