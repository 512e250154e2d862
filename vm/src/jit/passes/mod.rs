//! The optimisations, which Cranelift leaves to us.

mod bounds;
mod dead;
mod escape;
mod facts;
mod hoist;
mod loops;
mod memory;
mod simplify;
mod tidy;

use super::effects::EffectCache;
use super::graph::Graph;
use crate::machine::Vm;

pub fn optimise(graph: &mut Graph, vm: &Vm, effects: &mut EffectCache) {
    let mut simplify = |graph: &mut Graph| {
        simplify::simplify(graph, vm, effects);
        tidy::tidy(graph);
    };
    tidy::tidy(graph);
    simplify(graph);
    dead::remove_dead_code(graph);
    if escape::dissolve_objects(graph, vm) {
        tidy::tidy(graph);
        simplify(graph);
    }
    let hoisted = hoist::hoist_invariants(graph, vm, effects);
    if bounds::check_ranges_before_loops(graph, vm) | hoisted {
        simplify::simplify(graph, vm, effects);
    }
    dead::remove_scaffolding(graph);
    dead::remove_dead_code(graph);
    tidy::tidy(graph);
    tidy::convert_branches_to_selects(graph);
}
