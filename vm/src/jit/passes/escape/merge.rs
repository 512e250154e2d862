//! Objects where ways meet. What differs between the ways becomes a parameter of the block.
//!
//! The header of a cycle is reached before the ways back to it, so it assumes that what is virtual stays so. A way back
//! that breaks the assumption fails the attempt, and the next one materialises the object before the cycle.

use super::{Objects, Replacer, Status};
use crate::jit::graph::{Args, BlockId, Value};

/// What a parameter that the pass has added stands for.
#[derive(Clone, Copy)]
enum Part {
    /// The address of a materialised object.
    Address(Value),
    /// The field of a virtual object at this index.
    Field(Value, usize),
}

/// What the ways back to a header must live up to.
#[derive(Clone)]
pub(super) struct CycleHeader {
    objects: Objects,
    /// In the order of their parameters.
    parts: Vec<Part>,
}

/// A forward edge into a block, and the objects on it.
struct Way {
    from: BlockId,
    objects: Objects,
}

impl Way {
    /// `part` as the pass names it.
    fn holds(&self, part: Part) -> Value {
        match part {
            Part::Address(object) => self.objects.emitted(object),
            Part::Field(object, index) => self.objects.fields(object).expect("it is virtual on every way")[index],
        }
    }
}

/// What all ways hold for `part`, if they agree.
fn agreed(ways: &[Way], part: Part) -> Option<Value> {
    let first = ways[0].holds(part);
    ways.iter().all(|way| way.holds(part) == first).then_some(first)
}

impl Replacer<'_> {
    /// The objects at the start of `block`.
    pub(super) fn merge(&mut self, block: BlockId) -> Objects {
        let predecessors = &self.cfg.predecessors[block];
        let entering = predecessors.iter().copied().filter(|&from| !self.cfg.is_backward(from, block));
        let mut ways: Vec<Way> = entering.map(|from| Way { from, objects: self.at_end[from].clone() }).collect();
        if predecessors.len() <= 1 {
            return ways.pop().map_or_else(Objects::default, |only| only.objects);
        }
        let is_cycle = ways.len() < predecessors.len();
        // Any other object can be reached from here only through a field.
        let is_in_scope = |object: &Value| self.cfg.dominates(self.homes[object], block);
        let in_scope: Vec<Value> = ways[0].objects.0.keys().copied().filter(is_in_scope).collect();
        self.reconcile(block, &in_scope, &mut ways);

        let mut merged = Objects::default();
        let mut parts = Vec::new();
        for &object in &in_scope {
            let status = match ways[0].objects.fields(object) {
                None => {
                    // An irreducible cycle's other entries may materialise it elsewhere.
                    let may_vary = self.cfg.is_irreducible(block);
                    Status::Materialised(self.join(block, &ways, Part::Address(object), may_vary, &mut parts))
                }
                Some(fields) => {
                    let mut joined = Args::new();
                    for (index, &content) in fields.iter().enumerate() {
                        let may_vary = is_cycle && !ways[0].objects.is_virtual(content);
                        joined.push(self.join(block, &ways, Part::Field(object, index), may_vary, &mut parts));
                    }
                    Status::Virtual(joined)
                }
            };
            merged.0.insert(object, status);
        }
        if is_cycle {
            self.headers.insert(block, CycleHeader { objects: merged.clone(), parts });
        }
        merged
    }

    /// Materialises objects on the ways into `block` until each is virtual on all of them or on none, and a field
    /// holds a virtual object only if all ways agree on it.
    fn reconcile(&mut self, block: BlockId, in_scope: &[Value], ways: &mut [Way]) {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &object in in_scope {
                let stays_virtual =
                    ways.iter().all(|way| way.objects.is_virtual(object)) && !self.escaping.contains(&(object, block));
                if !stays_virtual {
                    for way in ways.iter_mut() {
                        changed |= self.materialise_on(way, object);
                    }
                    continue;
                }
                // One field at a time, as materialising its content may materialise the object too.
                let field_count = ways[0].objects.fields(object).map_or(0, Args::len);
                let disputed = (0..field_count).map(|index| Part::Field(object, index)).find(|&part| {
                    let holds_virtual = ways.iter().any(|way| way.objects.is_virtual(way.holds(part)));
                    holds_virtual && !agreed(ways, part).is_some_and(|content| in_scope.contains(&content))
                });
                if let Some(part) = disputed {
                    for way in ways.iter_mut() {
                        let content = way.holds(part);
                        changed |= self.materialise_on(way, content);
                    }
                }
            }
        }
    }

    /// Gives whether `value` was a virtual object.
    fn materialise_on(&mut self, way: &mut Way, value: Value) -> bool {
        let was_virtual = way.objects.is_virtual(value);
        self.materialise(way.from, value, &mut way.objects);
        was_virtual
    }

    /// One value for `part`: a new parameter, noted in `parts`, unless the ways agree and no way back can differ.
    fn join(&mut self, block: BlockId, ways: &[Way], part: Part, may_vary: bool, parts: &mut Vec<Part>) -> Value {
        if !may_vary && let Some(value) = agreed(ways, part) {
            return value;
        }
        for way in ways {
            self.graph.push_jump_arg(way.from, way.objects.emitted(way.holds(part)));
        }
        parts.push(part);
        let ty = match part {
            Part::Address(object) => self.graph[object].ty,
            Part::Field(object, index) => self.vm.runtime.heap.layout(self.class_of(object)).fields[index].ty,
        };
        self.graph.add_param(block, ty)
    }

    /// Passes the header's new parameters round a cycle, or learns that an object cannot stay virtual in it.
    pub(super) fn close_cycle(&mut self, latch: BlockId, header: BlockId, objects: &mut Objects) {
        let CycleHeader { objects: expected, parts } = self.headers[&header].clone();
        for part in parts {
            let value = match part {
                Part::Address(object) => Some(object),
                Part::Field(object, index) => objects.fields(object).map(|fields| fields[index]),
            };
            // Without one the object has escaped, which is found below.
            if let Some(value) = value {
                let passed = self.materialise(latch, value, objects);
                self.graph.push_jump_arg(latch, passed);
            }
        }
        for (&object, status) in &expected.0 {
            let Status::Virtual(before) = status else { continue };
            // A field that holds a virtual object has no parameter, so it must not change.
            let is_kept = |(&before, &now): (&Value, &Value)| now == before || !expected.is_virtual(before);
            if !objects.fields(object).is_some_and(|now| before.iter().zip(now).all(is_kept)) {
                self.escaping.insert((object, header));
                self.failed = true;
            }
        }
    }
}
