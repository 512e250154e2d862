//! Replaces the bounds checks of a counted loop by checks of its first and last index, made once before it.
//!
//! Valid because:
//! - The index is the counter plus an invariant, and the length is invariant and not negative.
//! - Guards before the loop see to it that the step has the sign that was assumed, and that the counter cannot wrap.
//!   So it stays between its start and its limit.
//! - The loop may end early, so a failed check deoptimises to before it instead of faulting.

use super::loops::{Counter, LoopScope, Preheader, addend};
use crate::bytecode::{BinaryOp, Type};
use crate::jit::graph::{Assumption, BlockId, Graph, Opcode, Reason, State, Test, Value};
use crate::machine::Vm;

/// In a shorter loop the checks before it cost more than those in it.
const MIN_ROUNDS: f32 = 6.0;
/// With steps, limits and offsets inside this, no sum that the loop makes can wrap.
const SAFE_MAGNITUDE: i32 = 1 << 29;

pub fn check_ranges_before_loop(graph: &mut Graph, vm: &Vm, scope: &LoopScope<'_>) {
    let LoopScope { cfg, id, mut before, .. } = *scope;
    let found = &cfg.loops[id];
    let assumption = Assumption::Bounds(before.site);
    if !vm.may_assume(assumption) || scope.rounds(graph) < MIN_ROUNDS {
        return;
    }
    let is_invariant = |value: Value| scope.is_invariant(value);
    before.state = graph.add_state(State { reason: Reason::Wrong(assumption), ..graph.state(before.state).clone() });
    for counter in Counter::all(graph, cfg, found, before.block, is_invariant) {
        let mut ends = None;
        // A branch often keeps an index in range where the loop's limits do not.
        let always_runs = |&block: &BlockId| cfg.latches(found.header).all(|latch| cfg.dominates(block, latch));
        for block in found.blocks.iter().copied().filter(always_runs) {
            let mut body = std::mem::take(&mut graph.blocks[block].body);
            body.retain(|&value| {
                let Some((offset, length)) = checked_index(graph, value, &counter, is_invariant) else { return true };
                for end in *ends.get_or_insert_with(|| extremes(graph, vm, before, &counter)) {
                    let index = before.emit(graph, vm, Opcode::Binary(BinaryOp::Add), &[end, offset], Type::I32);
                    before.require(graph, vm, Test::Below, &[index, length], true);
                }
                false
            });
            graph.blocks[block].body = body;
        }
    }
}

/// For a guard that `counter + offset` is below an invariant length: the offset and the length.
fn checked_index(
    graph: &mut Graph,
    guard: Value,
    counter: &Counter,
    is_invariant: impl Fn(Value) -> bool,
) -> Option<(Value, Value)> {
    if graph[guard].op != Opcode::Guard(true) {
        return None;
    }
    let test = &graph[graph[guard].args[0]];
    let [index, length] = test.args[..] else { return None };
    if test.op != Opcode::Test(Test::Below) || !is_invariant(length) {
        return None;
    }
    if index == counter.param {
        return Some((graph.int(0), length));
    }
    addend(graph, index, counter.param).filter(|&offset| is_invariant(offset)).map(|offset| (offset, length))
}

/// Two values that the counter stays between. They are under 2^30 apart, so if both are in an array after adding an
/// offset, wrapping or not, then so is everything between them.
fn extremes(graph: &mut Graph, vm: &Vm, before: Preheader, counter: &Counter) -> [Value; 2] {
    let bias = graph.int(SAFE_MAGNITUDE);
    let span = graph.int(SAFE_MAGNITUDE * 2);
    for value in [counter.start, counter.limit, counter.step] {
        let biased = before.emit(graph, vm, Opcode::Binary(BinaryOp::Add), &[value, bias], Type::I32);
        before.require(graph, vm, Test::Below, &[biased, span], true);
    }
    let zero = graph.int(0);
    before.require(graph, vm, Test::Less, &[counter.step, zero], !counter.is_rising);
    if counter.inclusive {
        return [counter.start, counter.limit];
    }
    let back = graph.int(if counter.is_rising { -1 } else { 1 });
    [counter.start, before.emit(graph, vm, Opcode::Binary(BinaryOp::Add), &[counter.limit, back], Type::I32)]
}
