//! If-conversion: a branch that goes both ways often, and only chooses between cheap values, becomes no branch at all.
//!
//! Valid because both arms hold only arithmetic that cannot trap, read memory or have an effect, so both may run.

use crate::bytecode::BinaryOp;
use crate::jit::graph::{Args, BlockId, End, Graph, Node, Opcode, Value};

/// Below this share for its rarer way, a branch is taken to be predictable.
const UNPREDICTABLE: f32 = 0.12;
/// The most nodes that may stand in for a branch: those of both arms, and the selects.
const MAX_NODES: usize = 4;

/// Gives whether anything changed.
pub fn convert_branches_to_selects(graph: &mut Graph) -> bool {
    let mut converted = false;
    for block in graph.cfg().order {
        let End::Branch(condition, arms) = graph.blocks[block].end else { continue };
        let Some(join) = cheap_join(graph, arms) else { continue };
        let work: Vec<Value> = graph.nodes_in(&arms).collect();
        graph.blocks[block].body.extend(work);
        let mut args = Args::new();
        for index in 0..graph.blocks[join].params.len() {
            let [yes, no] = arms.map(|arm| graph.jump_args(arm)[index]);
            let select = Node::new(Opcode::Select, &[condition, yes, no], graph[graph.blocks[join].params[index]].ty);
            args.push(if yes == no { yes } else { graph.append(block, select) });
        }
        graph.blocks[block].end = End::Jump(join, args);
        converted = true;
    }
    converted
}

/// The block that both arms jump to, if selects would be cheaper than they are.
fn cheap_join(graph: &Graph, arms: [BlockId; 2]) -> Option<BlockId> {
    let [yes, no] = arms.map(|arm| &graph.blocks[arm]);
    let (End::Jump(join, yes_args), End::Jump(other, no_args)) = (&yes.end, &no.end) else { return None };
    let is_predictable = yes.frequency.min(no.frequency) < (yes.frequency + no.frequency) * UNPREDICTABLE;
    if join != other || is_predictable {
        return None;
    }
    let chosen: Args = yes_args.iter().zip(no_args).filter(|(a, b)| a != b).map(|(&a, _)| a).collect();
    let is_worthwhile = yes.body.len() + no.body.len() + chosen.len() <= MAX_NODES
        && graph.nodes_in(&arms).all(|value| is_cheap(&graph[value]))
        && chosen.iter().all(|&value| is_selectable(graph, value));
    is_worthwhile.then_some(*join)
}

fn is_cheap(node: &Node) -> bool {
    use BinaryOp::*;
    node.ty.is_integer() && matches!(node.op, Opcode::Binary(Add | Sub | And | Or | Xor | Shl | Shr | Ushr))
}

/// A pointer is usually followed next, and a branch lets that start before the condition is known.
fn is_selectable(graph: &Graph, value: Value) -> bool {
    let ty = graph[value].ty;
    ty.is_integer() || ty.is_pointer() && graph.bits(value).is_some()
}
