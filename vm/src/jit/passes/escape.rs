//! Partial escape analysis: an object is not made until something needs its address, which is often never.
//!
//! Until then its fields are plain values. One that does escape is made with all its fields at once, so filling it
//! costs no write barriers. A state names such an object with its fields, and the exit makes it for the interpreter.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::memory::survives_storing;
use crate::bytecode::{BinaryOp, ClassId, FieldId, Type, UnaryOp};
use crate::jit::cfg::Cfg;
use crate::jit::fold::fold;
use crate::jit::graph::{Args, BlockId, End, Exit, Graph, Location, Node, Opcode, State, StateId, Test, Value};
use crate::machine::Vm;

const MAX_FIELDS: usize = 24;
/// Each attempt learns of objects that escape in a loop, and so must be made before it.
const MAX_ATTEMPTS: usize = 6;

#[derive(Clone, PartialEq)]
enum Status {
    Fields(Args),
    Made(Value),
}

/// By the `New` that each came from.
type Objects = BTreeMap<Value, Status>;

struct Replacer<'d> {
    graph: Graph,
    cfg: &'d Cfg,
    vm: &'d Vm,
    /// For each candidate, the blocks that it may still be used in or after.
    needed: &'d BTreeMap<Value, Vec<bool>>,
    /// Objects, and the loops that they are made before.
    early: &'d mut FxHashSet<(Value, BlockId)>,
    at_end: Vec<Option<Objects>>,
    at_header: Vec<Option<Objects>>,
    /// The states that the objects of the current block have been written into, and their copies.
    rewritten: Vec<(StateId, StateId)>,
    failed: bool,
}

/// Gives whether anything changed.
pub fn replace_with_scalars(graph: &mut Graph, vm: &Vm) -> bool {
    let cfg = graph.cfg();
    let needed = candidates(graph, &cfg, vm);
    let mut early = FxHashSet::default();
    for _ in 0..if needed.is_empty() { 0 } else { MAX_ATTEMPTS } {
        let mut replacer = Replacer {
            graph: graph.clone(),
            cfg: &cfg,
            vm,
            needed: &needed,
            early: &mut early,
            at_end: vec![None; graph.blocks.len()],
            at_header: vec![None; graph.blocks.len()],
            rewritten: Vec::new(),
            failed: false,
        };
        cfg.order.iter().for_each(|&block| replacer.block(block));
        if !replacer.failed {
            *graph = replacer.graph;
            needed.keys().for_each(|&object| graph[object] = Node::new(Opcode::Virtual, &[], graph[object].ty));
            graph.resolve_all();
            return true;
        }
    }
    false
}

/// Each small enough `New`, with the blocks that it dominates: all that can name it.
fn candidates(graph: &Graph, cfg: &Cfg, vm: &Vm) -> BTreeMap<Value, Vec<bool>> {
    let mut found = BTreeMap::new();
    for &home in &cfg.order {
        for &value in &graph.blocks[home].body {
            if matches!(graph[value].op, Opcode::New(class) if vm.runtime.heap.layout(class).fields.len() <= MAX_FIELDS)
            {
                let below = |block: BlockId| cfg.is_reachable(block) && block != home && cfg.dominates(home, block);
                found.insert(value, (0..graph.blocks.len()).map(below).collect());
            }
        }
    }
    found
}

impl Replacer<'_> {
    fn class_of(&self, object: Value) -> ClassId {
        self.graph[object].ty.class().unwrap_or(ClassId::OBJECT)
    }

    /// `None` in code that a failed check makes unreachable.
    fn field_index(&self, object: Value, field: FieldId) -> Option<usize> {
        let owner = self.vm.module.fields[field.index()].owner;
        let (class, offset, heap) = (self.class_of(object), self.vm.classes.offset(field), &self.vm.runtime.heap);
        heap.hierarchy()
            .is_subclass(class, owner)
            .then(|| heap.layout(class).fields.iter().position(|f| f.offset == offset))?
    }

    fn block(&mut self, block: BlockId) {
        let mut objects = self.merge(block);
        self.rewritten.clear();
        for value in std::mem::take(&mut self.graph.blocks[block].body) {
            self.node(block, value, &mut objects);
        }
        let mut end = std::mem::take(&mut self.graph.blocks[block].end);
        end.operands_mut().iter_mut().for_each(|operand| *operand = self.escape(block, *operand, &mut objects));
        if let End::Leave(Exit::Deoptimise(state), ..) = &mut end {
            *state = self.rewrite(*state, &objects);
        }
        let target = if let End::Jump(target, _) = end { Some(target) } else { None };
        self.graph.blocks[block].end = end;
        if let Some(header) = target.filter(|&target| self.cfg.is_backward(block, target)) {
            self.close_loop(block, header, &mut objects);
        }
        self.at_end[block] = Some(objects);
    }

    fn node(&mut self, block: BlockId, value: Value, objects: &mut Objects) {
        self.graph.resolve_args(value);
        let mut node = self.graph[value].clone();
        let subject = node.args.first().copied().filter(|first| matches!(objects.get(first), Some(Status::Fields(_))));
        let slot = match node.op {
            Opcode::Load(Location::Field(field)) | Opcode::Store(Location::Field(field)) => {
                subject.and_then(|object| Some((object, self.field_index(object, field)?, field)))
            }
            _ => None,
        };
        if let Some((object, index, field)) = slot {
            let stored =
                node.args.get(1).map(|&new| self.narrowed(block, new, self.vm.module.fields[field.index()].ty));
            if let Some(Status::Fields(fields)) = objects.get_mut(&object) {
                match stored {
                    Some(new) => fields[index] = new,
                    None => self.graph.replace(value, fields[index]),
                }
            }
            return;
        }
        let is_unmade = |arg: &Value| matches!(objects.get(arg), Some(Status::Fields(_)));
        let compares_unmade = node.op == Opcode::Test(Test::Equal) && node.args.iter().any(is_unmade);
        let known = fold(&mut self.graph, self.vm, &mut node).or_else(|| compares_unmade.then(|| self.graph.int(0)));
        if let Some(known) = known {
            return self.graph.replace(value, known);
        }
        // A guard that cannot fail must not make an object for the sake of its message.
        if matches!(node.op, Opcode::Guard(expected) if self.graph.bits(node.args[0]) == Some(expected.into())) {
            return;
        }
        node.args.iter_mut().for_each(|arg| *arg = self.escape(block, *arg, objects));
        if let Some(Exit::Deoptimise(state)) = &mut node.exit {
            *state = self.rewrite(*state, objects);
        }
        self.graph[value] = node;
        if self.needed.contains_key(&value) {
            let fields = self.vm.runtime.heap.layout(self.class_of(value)).fields.iter();
            objects.insert(value, Status::Fields(fields.map(|field| self.graph.constant(field.ty, 0)).collect()));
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

    /// The real value for `value`, making its object at the end of `block` if there is none yet.
    fn escape(&mut self, block: BlockId, value: Value, objects: &mut Objects) -> Value {
        let value = self.graph.resolve(value);
        let mut fields = match objects.get(&value) {
            None => return value,
            Some(Status::Made(made)) => return *made,
            Some(Status::Fields(fields)) => fields.clone(),
        };
        let made = self.graph.add(self.graph[value].clone());
        objects.insert(value, Status::Made(made));
        // A field that leads back to an object still in the making is stored once that exists.
        let mut late = Vec::new();
        for (index, field) in fields.iter_mut().enumerate() {
            if self.reaches_unfinished(*field, objects, &mut Vec::new()) {
                late.push((index, std::mem::replace(field, self.graph.null())));
            } else {
                *field = self.escape(block, *field, objects);
            }
        }
        self.graph[made].args = fields;
        self.graph.blocks[block].body.push(made);
        for (index, field) in late {
            let args = [made, self.escape(block, field, objects)];
            let field = self.vm.field_at(self.class_of(made), index).expect("a layout lists only declared fields");
            self.graph.append(block, Node::new(Opcode::Store(Location::Field(field)), &args, Type::Void));
        }
        made
    }

    /// Whether making `value` would need an object that has been named but not yet given its fields.
    fn reaches_unfinished(&self, value: Value, objects: &Objects, seen: &mut Vec<Value>) -> bool {
        match objects.get(&value) {
            Some(&Status::Made(made)) => matches!(self.graph[made].op, Opcode::New(class)
                if self.graph[made].args.len() < self.vm.runtime.heap.layout(class).fields.len()),
            Some(Status::Fields(fields)) if !seen.contains(&value) => {
                seen.push(value);
                fields.iter().any(|&field| self.reaches_unfinished(field, objects, seen))
            }
            _ => false,
        }
    }

    /// A copy of a state in terms of what exists now. Nothing has an effect between the guards that share a state, so
    /// the first one's copy serves them all.
    fn rewrite(&mut self, id: StateId, objects: &Objects) -> StateId {
        if let Some(&(_, copy)) = self.rewritten.iter().find(|pair| pair.0 == id) {
            return copy;
        }
        let mut state: State = self.graph.state(id).clone();
        let mut index = 0;
        while let Some(&value) = state.values.get(index) {
            let value = self.graph.resolve(value);
            state.values[index] = value;
            match objects.get(&value) {
                Some(&Status::Made(made)) => state.values[index] = made,
                Some(Status::Fields(fields)) if state.objects.iter().all(|object| object.0 != value) => {
                    state.objects.push((value, self.class_of(value)));
                    state.values.extend(fields);
                }
                _ => {}
            }
            index += 1;
        }
        let copy = self.graph.add_state(state);
        self.rewritten.push((id, copy));
        copy
    }

    /// The objects at the start of `block`.
    fn merge(&mut self, block: BlockId) -> Objects {
        let entering: Vec<BlockId> =
            self.cfg.predecessors[block].iter().copied().filter(|&from| !self.cfg.is_backward(from, block)).collect();
        let is_cycle = entering.len() < self.cfg.predecessors[block].len();
        let mut ways: Vec<Objects> =
            entering.iter().map(|&from| self.at_end[from].clone().unwrap_or_default()).collect();
        let Some(first) = ways.first() else { return Objects::new() };
        let shared: Vec<Value> = first.keys().copied().filter(|object| self.needed[object][block]).collect();
        if ways.len() == 1 && !is_cycle {
            return ways.swap_remove(0);
        }
        self.settle(block, &shared, &entering, &mut ways);

        let mut merged = Objects::new();
        for &object in &shared {
            let status = match ways[0][&object].clone() {
                Status::Made(_) => {
                    let passed: Args = ways.iter().map(|way| real(way, object)).collect();
                    Status::Made(self.join(
                        block,
                        &entering,
                        &passed,
                        self.graph[object].ty,
                        self.cfg.is_irreducible(block),
                    ))
                }
                Status::Fields(fields) => {
                    let layout = self.vm.runtime.heap.layout(self.class_of(object));
                    let field = |(index, first): (usize, Value)| {
                        if is_unmade(&ways[0], first) {
                            return first;
                        }
                        let passed: Args = ways.iter().map(|way| real(way, fields_of(way, object)[index])).collect();
                        self.join(block, &entering, &passed, layout.fields[index].ty, is_cycle)
                    };
                    Status::Fields(fields.into_iter().enumerate().map(field).collect())
                }
            };
            merged.insert(object, status);
        }
        if is_cycle {
            self.at_header[block] = Some(merged.clone());
        }
        merged
    }

    /// Makes objects on the ways into `block` until each is made on all of them or on none, and no field holds an
    /// unmade object on only some.
    fn settle(&mut self, block: BlockId, shared: &[Value], entering: &[BlockId], ways: &mut [Objects]) {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &object in shared {
                let unmade = ways.iter().filter(|way| is_unmade(way, object)).count();
                let mut to_make: Vec<(usize, Value)> = Vec::new();
                if unmade < ways.len() || self.early.contains(&(object, block)) {
                    to_make.extend((0..ways.len()).map(|way| (way, object)));
                } else {
                    for (index, &first) in fields_of(&ways[0], object).iter().enumerate() {
                        let held = || ways.iter().map(|way| fields_of(way, object)[index]);
                        if held().any(|value| value != first) || !shared.contains(&first) {
                            to_make.extend(held().enumerate());
                        }
                    }
                }
                for (way, value) in to_make {
                    changed |= is_unmade(&ways[way], value);
                    self.escape(entering[way], value, &mut ways[way]);
                }
            }
        }
    }

    /// One value for what each way passes: a new parameter, unless all agree and no later way can differ.
    fn join(&mut self, block: BlockId, entering: &[BlockId], passed: &[Value], ty: Type, may_vary: bool) -> Value {
        if !may_vary && passed.iter().all(|&value| value == passed[0]) {
            return passed[0];
        }
        entering.iter().zip(passed).for_each(|(&from, &value)| self.graph.push_jump_arg(from, value));
        self.graph.add_param(block, ty)
    }

    /// Passes the fields round a loop, or learns that an object cannot stay unmade in it.
    fn close_loop(&mut self, latch: BlockId, header: BlockId, objects: &mut Objects) {
        let expected = self.at_header[header].clone().unwrap_or_default();
        for (&object, status) in &expected {
            let holds = match status {
                Status::Made(_) if self.cfg.is_irreducible(header) => {
                    let made = self.escape(latch, object, objects);
                    self.graph.push_jump_arg(latch, made);
                    true
                }
                Status::Made(_) => true,
                Status::Fields(before) => before.iter().enumerate().all(|(index, &before)| {
                    let Some(Status::Fields(now)) = objects.get(&object) else { return false };
                    if is_unmade(&expected, before) {
                        return now[index] == before;
                    }
                    let value = self.escape(latch, now[index], objects);
                    self.graph.push_jump_arg(latch, value);
                    true
                }),
            };
            if !holds {
                self.early.insert((object, header));
                self.failed = true;
            }
        }
        for &object in expected.keys().filter(|&&object| is_unmade(&expected, object) && !is_unmade(objects, object)) {
            self.early.insert((object, header));
            self.failed = true;
        }
    }
}

fn is_unmade(objects: &Objects, value: Value) -> bool {
    matches!(objects.get(&value), Some(Status::Fields(_)))
}

fn fields_of(objects: &Objects, object: Value) -> &[Value] {
    if let Some(Status::Fields(fields)) = objects.get(&object) { fields } else { &[] }
}

/// What stands for `value`, which is no unmade object.
fn real(objects: &Objects, value: Value) -> Value {
    if let Some(&Status::Made(made)) = objects.get(&value) { made } else { value }
}
