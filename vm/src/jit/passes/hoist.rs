//! Loop-invariant code motion: moves arithmetic, lengths, loads, and the checks on them to before their loop.
//!
//! Valid because:
//! - A node moves only if its inputs are defined before the loop, and a load only if the loop cannot write its place.
//! - The loop may never have reached a check, so a hoisted one deoptimises to before the loop instead of faulting.
//! - A node may have been safe only because of a branch in the loop, so it brings every check that it needs: for null,
//!   class, range or a zero divisor. The next `simplify` removes the repeats.

use super::loops::{LoopScope, Preheader};
use crate::bytecode::{ClassId, Type};
use crate::jit::effects::{EffectCache, Effects};
use crate::jit::graph::{Assumption, Graph, Location, Opcode, Test, Value};
use crate::machine::Vm;

/// What runs in a smaller share of a loop's rounds stays in it.
const MIN_SHARE: f32 = 0.25;
/// With fewer rounds than this for each entry, holding values in registers costs more than it saves.
const MIN_ROUNDS: f32 = 1.5;

pub fn hoist_invariants(graph: &mut Graph, vm: &Vm, cache: &mut EffectCache, scope: &mut LoopScope<'_>) {
    let LoopScope { cfg, id, before, .. } = *scope;
    let found = &cfg.loops[id];
    if !vm.may_assume(Assumption::Invariants(before.site)) || scope.rounds(graph) < MIN_ROUNDS {
        return;
    }
    let written = cache.of_blocks(graph, vm, &found.blocks);
    for &block in found.blocks.iter().filter(|&&block| cfg.innermost_loop(block) == Some(id)) {
        if graph.blocks[block].frequency < graph.blocks[found.header].frequency * MIN_SHARE {
            continue;
        }
        let mut body = std::mem::take(&mut graph.blocks[block].body);
        body.retain(|&value| {
            let is_invariant = graph[value].inputs().iter().all(|&input| scope.is_invariant(input));
            let moves = is_invariant && hoist(graph, vm, before, value, written);
            if moves {
                scope.note_hoisted(value);
            }
            !moves
        });
        graph.blocks[block].body = body;
    }
}

/// Gives whether the node, whose operands are invariant, can go.
fn hoist(graph: &mut Graph, vm: &Vm, before: Preheader, value: Value, written: Effects) -> bool {
    let node = graph[value].clone();
    match node.op {
        Opcode::Guard(expected) => {
            before.guard(graph, node.args[0], expected);
            return true;
        }
        Opcode::Load(location) if Effects::of(location, vm).overlaps(written) => return false,
        Opcode::Load(Location::Global(_)) => {}
        Opcode::Load(Location::Field(field)) => {
            require_instance(graph, vm, before, node.args[0], vm.module.fields[field.index()].owner);
        }
        Opcode::Load(Location::Element(class)) => {
            require_instance(graph, vm, before, node.args[0], class);
            let operands = [node.args[0], graph.class_number(class)];
            let length = before.emit(graph, vm, Opcode::Length, &operands, Type::I32);
            let is_wide = graph[node.args[1]].ty == Type::I64;
            let length = if is_wide { before.emit(graph, vm, Opcode::Convert, &[length], Type::I64) } else { length };
            before.require(graph, vm, Test::Below, &[node.args[1], length], true);
        }
        Opcode::Class => require_instance(graph, vm, before, node.args[0], ClassId::OBJECT),
        Opcode::Length => {
            let Some(class) = graph.bits(node.args[1]) else { return false };
            require_instance(graph, vm, before, node.args[0], ClassId(class as u32));
        }
        Opcode::Binary(op) if op.is_division() && node.ty.is_integer() => {
            let zero = graph.constant(node.ty, 0);
            before.require(graph, vm, Test::Equal, &[node.args[1], zero], false);
        }
        // Its row has entries only for the classes that a check in the loop lets through.
        Opcode::Test(Test::HasMethod(_)) => return false,
        op if op.is_pure() => {}
        _ => return false,
    }
    graph.blocks[before.block].body.push(value);
    true
}

fn require_instance(graph: &mut Graph, vm: &Vm, before: Preheader, value: Value, class: ClassId) {
    let null = graph.null();
    before.require(graph, vm, Test::IsPointer, &[value], true);
    before.require(graph, vm, Test::Equal, &[value, null], false);
    let actual = before.emit(graph, vm, Opcode::Class, &[value], Type::I32);
    before.require(graph, vm, Test::IsSubclass(class), &[actual], true);
}
