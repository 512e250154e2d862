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
mod vectorise;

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
    if escape::replace_with_scalars(graph, vm) {
        tidy::tidy(graph);
        simplify(graph);
    }
    let cfg = graph.cfg();
    // Inner loops first, so that what is put before one can leave the next as well.
    for id in (0..cfg.loops.len()).rev() {
        if let Some(mut scope) = loops::LoopScope::new(graph, &cfg, id) {
            hoist::hoist_invariants(graph, vm, effects, &mut scope);
            bounds::check_ranges_before_loop(graph, vm, &scope);
        }
    }
    if !cfg.loops.is_empty() {
        simplify::simplify(graph, vm, effects);
    }
    dead::remove_scaffolding(graph);
    dead::remove_dead_code(graph);
    tidy::tidy(graph);
    tidy::convert_branches_to_selects(graph);
    vectorise::vectorise_loops(graph, vm);
}
