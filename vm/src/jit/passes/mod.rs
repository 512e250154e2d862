//! The optimisations, which Cranelift leaves to us. Each module starts with the conditions that make its pass valid.
//!
//! All rely on the graph's invariants, and on one thread running the program: memory changes only where code says so.

mod bounds;
mod dead;
mod escape;
mod facts;
mod hoist;
mod loops;
mod memory;
mod select;
mod simplify;
#[cfg(test)]
mod tests;
mod tidy;
mod vectorise;

use super::effects::EffectCache;
use super::graph::Graph;
use crate::bytecode::FuncId;
use crate::machine::Vm;

struct Pipeline<'p> {
    graph: &'p mut Graph,
    vm: &'p Vm,
    func: FuncId,
}

impl Pipeline<'_> {
    fn run<T>(&mut self, name: &str, pass: impl FnOnce(&mut Graph) -> T) -> T {
        let result = pass(self.graph);
        self.verify(name);
        result
    }

    /// Panics at a broken graph, in a debug build and under `--stress`. The function then stays interpreted.
    fn verify(&self, after: &str) {
        if (cfg!(debug_assertions) || self.vm.options.stress)
            && let Err(problem) = self.graph.verify(self.vm, self.func)
        {
            let function = &self.vm.module.functions[self.func.index()].name;
            panic!("the graph of `{function}` is invalid after {after}: {problem}\n{}", self.graph);
        }
    }
}

/// `graph` is that of `func`, or of a loop in it.
pub fn optimise(graph: &mut Graph, vm: &Vm, func: FuncId, effects: &mut EffectCache) {
    let mut pipeline = Pipeline { graph, vm, func };
    pipeline.verify("build");
    pipeline.run("tidy", tidy::tidy);
    pipeline.run("simplify", |graph| simplify::simplify(graph, vm, effects));
    pipeline.run("tidy", tidy::tidy);
    pipeline.run("dead", dead::remove_dead_code);
    if pipeline.run("escape", |graph| escape::replace_with_scalars(graph, vm)) {
        pipeline.run("tidy", tidy::tidy);
        pipeline.run("simplify", |graph| simplify::simplify(graph, vm, effects));
        pipeline.run("tidy", tidy::tidy);
    }
    let cfg = pipeline.graph.cfg();
    // Inner loops first, so that what is put before one can leave the next as well.
    for id in (0..cfg.loops.len()).rev() {
        if let Some(mut scope) = loops::LoopScope::new(pipeline.graph, &cfg, id) {
            pipeline.run("hoist", |graph| hoist::hoist_invariants(graph, vm, effects, &mut scope));
            pipeline.run("bounds", |graph| bounds::check_ranges_before_loop(graph, vm, &scope));
        }
    }
    if !cfg.loops.is_empty() {
        pipeline.run("simplify", |graph| simplify::simplify(graph, vm, effects));
    }
    pipeline.run("scaffolding", dead::remove_scaffolding);
    pipeline.run("dead", dead::remove_dead_code);
    pipeline.run("tidy", tidy::tidy);
    if pipeline.run("select", select::convert_branches_to_selects) {
        pipeline.run("tidy", tidy::tidy);
    }
    pipeline.run("vectorise", |graph| vectorise::vectorise_loops(graph, vm));
}
