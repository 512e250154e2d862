//! Partial escape analysis and scalar replacement: an object is not allocated until something needs its address.
//!
//! Until then it is *virtual*, and its fields are plain values. One that escapes is *materialised* with all its fields
//! at once, so filling it costs no write barriers. A deoptimisation state lists a virtual object with its fields, and
//! the exit allocates it for the interpreter.
//!
//! Valid because:
//! - Within the pass an object has one name, the `New` that it came from. Fields and folding see only that name, and
//!   the materialised value is put in as a node is emitted. So two names that are both `New` are two objects.
//! - Any use but a field access, a test that folds or a state materialises the object. So a virtual object equals no
//!   other value, and nothing else reads or writes its fields.
//! - Where ways meet, an object is virtual on all of them or on none (`merge.rs`).
//! - Nothing is stored between guards that share a state.
//! - A program may not count on where it runs out of memory: an allocation moves with the exit of its first place.

mod materialise;
mod merge;

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::memory::survives_storing;
use crate::bytecode::{BinaryOp, ClassId, FieldId, Type, UnaryOp};
use crate::jit::cfg::Cfg;
use crate::jit::fold::fold;
use crate::jit::graph::{Args, BlockId, End, Exit, Graph, Location, Node, Opcode, StateId, Test, Value};
use crate::machine::Vm;
use merge::CycleHeader;

const MAX_FIELDS: usize = 24;
/// Each attempt learns of objects that escape in a loop, and so must be materialised before it.
const MAX_ATTEMPTS: usize = 6;

#[derive(Clone, PartialEq)]
enum Status {
    Virtual(Args),
    Materialised(Value),
}

/// The candidates at one point of the code, by name.
#[derive(Clone, Default)]
struct Objects(BTreeMap<Value, Status>);

impl Objects {
    /// `None` unless `value` names a virtual object.
    fn fields(&self, value: Value) -> Option<&Args> {
        if let Some(Status::Virtual(fields)) = self.0.get(&value) { Some(fields) } else { None }
    }

    fn is_virtual(&self, value: Value) -> bool {
        self.fields(value).is_some()
    }

    /// What emitted code calls `value`.
    fn emitted(&self, value: Value) -> Value {
        if let Some(&Status::Materialised(allocation)) = self.0.get(&value) { allocation } else { value }
    }
}

/// One attempt, on a copy of the graph.
struct Replacer<'r> {
    graph: Graph,
    cfg: &'r Cfg,
    vm: &'r Vm,
    /// Each candidate, with the block of its `New`.
    homes: &'r FxHashMap<Value, BlockId>,
    /// Objects, each with the header of a cycle that it escapes in.
    escaping: &'r mut FxHashSet<(Value, BlockId)>,
    at_end: Vec<Objects>,
    headers: FxHashMap<BlockId, CycleHeader>,
    /// The states of the current block, and their copies.
    rewritten: FxHashMap<StateId, StateId>,
    failed: bool,
}

/// Gives whether anything changed.
pub fn replace_with_scalars(graph: &mut Graph, vm: &Vm) -> bool {
    let cfg = graph.cfg();
    let homes = candidates(graph, &cfg, vm);
    if homes.is_empty() {
        return false;
    }
    let mut escaping = FxHashSet::default();
    for _ in 0..MAX_ATTEMPTS {
        let mut replacer = Replacer {
            graph: graph.clone(),
            cfg: &cfg,
            vm,
            homes: &homes,
            escaping: &mut escaping,
            at_end: vec![Objects::default(); graph.blocks.len()],
            headers: FxHashMap::default(),
            rewritten: FxHashMap::default(),
            failed: false,
        };
        cfg.order.iter().for_each(|&block| replacer.block(block));
        if !replacer.failed {
            *graph = replacer.graph;
            homes.keys().for_each(|&object| graph[object] = Node::new(Opcode::Virtual, &[], graph[object].ty));
            graph.resolve_all();
            return true;
        }
    }
    false
}

/// Each small enough `New`, with its block.
fn candidates(graph: &Graph, cfg: &Cfg, vm: &Vm) -> FxHashMap<Value, BlockId> {
    let mut homes = FxHashMap::default();
    for &block in &cfg.order {
        for &value in &graph.blocks[block].body {
            if let Opcode::New(class) = graph[value].op
                && vm.runtime.heap.layout(class).fields.len() <= MAX_FIELDS
            {
                homes.insert(value, block);
            }
        }
    }
    homes
}

impl Replacer<'_> {
    fn class_of(&self, object: Value) -> ClassId {
        self.graph[object].ty.class().unwrap_or(ClassId::OBJECT)
    }

    /// `None` in code that a failed check makes unreachable.
    fn field_index(&self, object: Value, field: FieldId) -> Option<usize> {
        let heap = &self.vm.runtime.heap;
        let class = self.class_of(object);
        if !heap.hierarchy().is_subclass(class, self.vm.module.fields[field.index()].owner) {
            return None;
        }
        let offset = self.vm.classes.offset(field);
        heap.layout(class).fields.iter().position(|field| field.offset == offset)
    }

    fn block(&mut self, block: BlockId) {
        let mut objects = self.merge(block);
        self.rewritten.clear();
        for value in std::mem::take(&mut self.graph.blocks[block].body) {
            self.graph.resolve_args(value);
            if !self.access_virtual_field(block, value, &mut objects) {
                self.node(block, value, &mut objects);
            }
        }
        let mut end = std::mem::take(&mut self.graph.blocks[block].end);
        end.operands_mut().iter_mut().for_each(|operand| *operand = self.materialise(block, *operand, &mut objects));
        if let End::Leave(Exit::Deoptimise(state), ..) = &mut end {
            *state = self.rewrite_state(*state, &objects);
        }
        self.graph.blocks[block].end = end;
        if let End::Jump(target, _) = self.graph.blocks[block].end
            && self.cfg.is_backward(block, target)
        {
            self.close_cycle(block, target, &mut objects);
        }
        self.at_end[block] = objects;
    }

    /// Gives whether the node loads or stores a field of a virtual object, which takes no code.
    fn access_virtual_field(&mut self, block: BlockId, value: Value, objects: &mut Objects) -> bool {
        let node = &self.graph[value];
        let (Opcode::Load(Location::Field(field)) | Opcode::Store(Location::Field(field))) = node.op else {
            return false;
        };
        let object = node.args[0];
        let Some(Status::Virtual(fields)) = objects.0.get_mut(&object) else { return false };
        let Some(index) = self.field_index(object, field) else { return false };
        match node.args.get(1) {
            Some(&stored) => fields[index] = self.narrowed(block, stored, self.vm.module.fields[field.index()].ty),
            None => self.graph.replace(value, fields[index]),
        }
        true
    }

    fn node(&mut self, block: BlockId, value: Value, objects: &mut Objects) {
        let mut node = self.graph[value].clone();
        if let Some(known) = fold(&mut self.graph, self.vm, &mut node) {
            return self.graph.replace(value, known);
        }
        // Had it been compared with itself, that would have folded.
        if node.op == Opcode::Test(Test::Equal) && node.args.iter().any(|&arg| objects.is_virtual(arg)) {
            let unequal = self.graph.int(0);
            return self.graph.replace(value, unequal);
        }
        // A guard that cannot fail must not materialise an object for the sake of its message.
        if matches!(node.op, Opcode::Guard(expected) if self.graph.bits(node.args[0]) == Some(expected.into())) {
            return;
        }
        node.args.iter_mut().for_each(|arg| *arg = self.materialise(block, *arg, objects));
        if let Some(Exit::Deoptimise(state)) = &mut node.exit {
            *state = self.rewrite_state(*state, objects);
        }
        self.graph[value] = node;
        if self.homes.contains_key(&value) {
            let layout = self.vm.runtime.heap.layout(self.class_of(value));
            let zeros = layout.fields.iter().map(|field| self.graph.constant(field.ty, 0)).collect();
            objects.0.insert(value, Status::Virtual(zeros));
        } else {
            self.graph.blocks[block].body.push(value);
        }
    }

    /// What a load would give after `value` was stored in a field of type `ty`.
    fn narrowed(&mut self, block: BlockId, value: Value, ty: Type) -> Value {
        let node = match ty {
            _ if survives_storing(&self.graph, value, ty) => return value,
            Type::I8 => Node::new(Opcode::Unary(UnaryOp::ToI8), &[value], ty),
            Type::U16 => Node::new(Opcode::Unary(UnaryOp::ToU16), &[value], ty),
            Type::I16 => Node::new(Opcode::Unary(UnaryOp::ToI16), &[value], ty),
            _ => Node::new(Opcode::Binary(BinaryOp::And), &[value, self.graph.int(0xFF)], ty),
        };
        self.graph.append(block, node)
    }
}
