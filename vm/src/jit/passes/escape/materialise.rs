//! Turning a virtual object into a real one: in the code, or in a deoptimisation state.

use super::{Objects, Replacer, Status};
use crate::bytecode::Type;
use crate::jit::graph::{BlockId, Location, Node, Opcode, StateId, Value};

impl Replacer<'_> {
    /// What emitted code calls `value`. If that is a virtual object, it is allocated at the end of `block`.
    pub(super) fn materialise(&mut self, block: BlockId, value: Value, objects: &mut Objects) -> Value {
        let value = self.graph.resolve(value);
        let Some(mut fields) = objects.fields(value).cloned() else { return objects.emitted(value) };
        let allocation = self.graph.add(self.graph[value].clone());
        objects.0.insert(value, Status::Materialised(allocation));
        // A field that leads back to an unfinished allocation is stored once that exists.
        let mut deferred = Vec::new();
        for (index, field) in fields.iter_mut().enumerate() {
            if self.reaches_unfinished(*field, objects, &mut Vec::new()) {
                deferred.push((index, *field));
                *field = self.graph.null();
            } else {
                *field = self.materialise(block, *field, objects);
            }
        }
        self.graph[allocation].args = fields;
        self.graph.blocks[block].body.push(allocation);
        for (index, content) in deferred {
            let args = [allocation, self.materialise(block, content, objects)];
            let field = self.vm.field_at(self.class_of(value), index).expect("a layout lists only declared fields");
            self.graph.append(block, Node::new(Opcode::Store(Location::Field(field)), &args, Type::Void));
        }
        allocation
    }

    /// Whether materialising `value` would need an allocation that has not been given its fields yet.
    fn reaches_unfinished(&self, value: Value, objects: &Objects, seen: &mut Vec<Value>) -> bool {
        match objects.0.get(&value) {
            Some(&Status::Materialised(allocation)) => {
                let Node { op: Opcode::New(class), args, .. } = &self.graph[allocation] else { return false };
                args.len() < self.vm.runtime.heap.layout(*class).fields.len()
            }
            Some(Status::Virtual(fields)) if !seen.contains(&value) => {
                seen.push(value);
                fields.iter().any(|&field| self.reaches_unfinished(field, objects, seen))
            }
            _ => false,
        }
    }

    /// A copy of a state that lists the virtual objects that it leads to. Guards that share a state share the copy.
    pub(super) fn rewrite_state(&mut self, id: StateId, objects: &Objects) -> StateId {
        if let Some(&copy) = self.rewritten.get(&id) {
            return copy;
        }
        let mut state = self.graph.state(id).clone();
        // The values grow as objects are found.
        let mut index = 0;
        while index < state.values.len() {
            let value = self.graph.resolve(state.values[index]);
            state.values[index] = objects.emitted(value);
            if let Some(fields) = objects.fields(value)
                && !state.lists(value)
            {
                state.objects.push((value, self.class_of(value)));
                state.values.extend(fields);
            }
            index += 1;
        }
        let copy = self.graph.add_state(state);
        self.rewritten.insert(id, copy);
        copy
    }
}
