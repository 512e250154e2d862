//! From the optimised graph to Cranelift's IR: blocks and exits.

mod calls;
mod memory;
mod numbers;
mod stack_maps;

use std::mem::offset_of;
use std::rc::Rc;

use cranelift_codegen::Context;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, BlockArg, InstBuilder};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::{FunctionBuilder, Switch};
use rustc_hash::FxHashMap;
pub use stack_maps::RootSlots;
use stack_maps::{Safepoint, StackMaps};

use super::Unit;
use super::backend::{self, Backend, Stubs, TRUSTED, function_signature, machine_type};
use super::cfg::Cfg;
use super::code::CallTable;
use super::deoptimisation::{Deoptimisation, MAX_DEOPT_VALUES};
use super::graph::{Args, BlockId, End, Exit, Graph, Opcode, TraceId, Value};
use super::helpers;
use crate::bytecode::Type;
use crate::machine::{Status, Vm};

/// A block that runs less than this share of the rounds of its loop, or of the calls, is moved out of the way.
const COLD_SHARE: f32 = 0.02;

struct Emitter<'e, 'f> {
    vm: &'e mut Vm,
    graph: &'e Graph,
    unit: &'e Rc<Unit>,
    stubs: Stubs,
    native_convention: CallConv,
    builder: &'e mut FunctionBuilder<'f>,
    blocks: Vec<Option<ir::Block>>,
    values: Vec<Option<ir::Value>>,
    /// The overflow flag of a `Checked`, and the status of a `Call`.
    second_results: FxHashMap<Value, ir::Value>,
    /// The blocks of side exits, which are filled last.
    exits: Vec<(ir::Block, SideExit)>,
    exit_blocks: FxHashMap<SideExit, ir::Block>,
    /// For a loop, the interpreted frame that it was entered from.
    frame: Option<ir::Value>,
    native_args: Option<ir::StackSlot>,
    stack_maps: StackMaps,
    /// That of the node being emitted.
    safepoint: Safepoint,
    calls: &'e mut CallTable,
}

type SideExit = (Exit, Args, Option<TraceId>);

/// `None` if the graph is past a limit.
pub fn emit(
    vm: &mut Vm,
    backend: &mut Backend,
    graph: &Graph,
    params: &[Type],
    unit: &Rc<Unit>,
) -> Option<(Box<Context>, CallTable)> {
    let cfg = graph.cfg();
    for block in cfg.order.iter().map(|&block| &graph.blocks[block]) {
        let calls =
            block.body.iter().filter_map(|&v| if let Opcode::Call(callee) = graph[v].op { Some(callee) } else { None });
        for callee in calls.chain(if let End::TailCall(callee, _) = block.end { Some(callee) } else { None }) {
            if !vm.is_import(callee) {
                vm.open_to_compiled_callers(backend, callee)?;
            }
        }
    }
    if graph.states.iter().any(|state| state.values.len() > MAX_DEOPT_VALUES) {
        return None;
    }
    let Backend { stubs, native_convention, .. } = *backend;
    let stack_maps = StackMaps::new(graph, &cfg, vm);
    let mut calls = CallTable::default();
    calls.traces.clone_from(&graph.traces);
    let context = backend.function(function_signature(params), |builder, params| {
        if stack_maps.slot_count != 0 {
            calls.root_area = Some(backend::stack_slot(builder, stack_maps.slot_count as usize));
        }
        let mut emitter = Emitter {
            vm,
            graph,
            unit,
            stubs,
            native_convention,
            builder,
            blocks: vec![None; graph.blocks.len()],
            values: vec![None; graph.nodes.len()],
            second_results: FxHashMap::default(),
            exits: Vec::new(),
            exit_blocks: FxHashMap::default(),
            frame: params.first().copied(),
            native_args: None,
            stack_maps,
            safepoint: Safepoint::default(),
            calls: &mut calls,
        };
        emitter.function(&cfg, params);
    });
    Some((context, calls))
}

impl Emitter<'_, '_> {
    fn function(&mut self, cfg: &Cfg, params: &[ir::Value]) {
        let graph = self.graph;
        graph.blocks[0].params.iter().zip(params).for_each(|(param, &value)| self.values[param.index()] = Some(value));
        for &id in &cfg.order[1..] {
            let block = self.builder.create_block();
            self.blocks[id] = Some(block);
            for &param in &graph.blocks[id].params {
                let ty = self.type_of(param);
                self.values[param.index()] = Some(self.builder.append_block_param(block, ty));
            }
            let usual =
                cfg.innermost_loop(id).map_or(1.0, |found| graph.blocks[cfg.loops[found].header].frequency.max(1.0));
            if graph.blocks[id].frequency < usual * COLD_SHARE {
                self.builder.set_cold_block(block);
            }
        }
        for &id in &cfg.order {
            if let Some(block) = self.blocks[id] {
                self.builder.switch_to_block(block);
            }
            graph.blocks[id].params.iter().for_each(|&param| self.store_at_home(param));
            for &value in &graph.blocks[id].body {
                self.safepoint = self.stack_maps.safepoints.remove(&value).unwrap_or_default();
                self.values[value.index()] = self.node(value);
                self.store_at_home(value);
            }
            self.safepoint = Safepoint::default();
            self.end(cfg, id);
        }
        while let Some((block, (exit, details, trace))) = self.exits.pop() {
            self.builder.switch_to_block(block);
            self.leave(exit, &details, trace);
        }
    }

    fn type_of(&self, value: Value) -> ir::Type {
        let node = &self.graph[value];
        let lane = machine_type(node.ty);
        if node.is_vector { lane.by(16 / lane.bytes()).unwrap_or(lane) } else { lane }
    }

    fn word(&mut self, value: i64) -> ir::Value {
        self.builder.ins().iconst(I64, value)
    }

    /// Constants and tests are made anew at each use, where they fold into the instruction that uses them.
    fn value(&mut self, value: Value) -> ir::Value {
        if let Some(bits) = self.graph.bits(value) {
            return match self.graph[value].ty {
                Type::I32 => self.builder.ins().iconst(I32, i64::from(bits as u32)),
                Type::F32 => self.builder.ins().f32const(f32::from_bits(bits as u32)),
                Type::F64 => self.builder.ins().f64const(f64::from_bits(bits)),
                _ => self.word(bits as i64),
            };
        }
        if let Opcode::Test(_) = self.graph[value].op {
            let flag = self.condition(value, true);
            return self.builder.ins().uextend(I32, flag);
        }
        self.values[value.index()].expect("a definition dominates its uses")
    }

    fn values(&mut self, values: &[Value]) -> Vec<ir::Value> {
        values.iter().map(|&value| self.value(value)).collect()
    }

    fn bits(&mut self, value: Value) -> ir::Value {
        let value = self.value(value);
        backend::to_bits(self.builder, value)
    }

    fn node(&mut self, value: Value) -> Option<ir::Value> {
        let node = &self.graph[value];
        let args = &node.args[..];
        Some(match node.op {
            Opcode::Unary(op) => self.unary(op, args[0], node.ty),
            Opcode::Binary(op) => self.binary(op, value),
            Opcode::Checked(op) => self.checked(op, value),
            Opcode::Convert => self.convert(args[0], node.ty),
            Opcode::Select => {
                let condition = self.condition(args[0], true);
                let choices = self.values(&args[1..]);
                self.builder.ins().select(condition, choices[0], choices[1])
            }
            Opcode::Splat => {
                let lane = self.value(args[0]);
                let ty = self.type_of(value);
                self.builder.ins().splat(ty, lane)
            }
            Opcode::FoldLanes(op) => self.fold_lanes(op, args[0]),
            Opcode::Class => self.header_word(args[0], mvm_runtime::heap::CLASS_OFFSET),
            Opcode::Length => self.header_word(args[0], mvm_runtime::heap::LENGTH_OFFSET),
            Opcode::Load(location) => self.load(location, value),
            Opcode::New(class) => self.new_object(class, value),
            Opcode::NewArray(class) => self.new_array(class, value),
            Opcode::Call(callee) => self.call(callee, value),
            Opcode::Status => self.builder.ins().ireduce(I32, self.second_results[&args[0]]),
            Opcode::Store(location) => {
                self.store(location, args);
                return None;
            }
            Opcode::CheckElement => {
                let operands = self.values(args);
                self.store_roots();
                let results = self.call_out(helpers::check_element, &operands, node.trace);
                self.leave_if(results[1], (node.exit?, Args::new(), None));
                return None;
            }
            Opcode::Guard(expected) => {
                let fails = self.condition(args[0], !expected);
                self.leave_if(fails, (node.exit?, args[1..].into(), node.trace));
                return None;
            }
            Opcode::Poll => {
                let flag = self.vm.sampler.as_ref()?.due.as_ptr() as i64;
                let flag = self.word(flag);
                let is_due = self.builder.ins().uload8(I32, TRUSTED, flag, 0);
                self.rarely(is_due, |this| this.call_aside(helpers::poll, &[], node.trace));
                return None;
            }
            Opcode::Test(_) | Opcode::Anchor => return None,
            Opcode::Const(_) | Opcode::Object(_) | Opcode::Param | Opcode::Alias | Opcode::Virtual => return None,
        })
    }

    fn cold_block(&mut self) -> ir::Block {
        let block = self.builder.create_block();
        self.builder.set_cold_block(block);
        block
    }

    /// Jumps to `target` if `condition` is not zero. Cranelift lays out a branch's second block next.
    fn branch_off(&mut self, condition: ir::Value, target: ir::Block) {
        let next = self.builder.create_block();
        self.builder.ins().brif(condition, target, &[], next, &[]);
        self.builder.switch_to_block(next);
    }

    /// Emits code that runs only if `condition` is not zero, as it seldom is.
    fn rarely(&mut self, condition: ir::Value, code: impl FnOnce(&mut Self)) {
        let rare = self.cold_block();
        let after = self.builder.create_block();
        self.builder.ins().brif(condition, rare, &[], after, &[]);
        self.builder.switch_to_block(rare);
        code(self);
        self.builder.ins().jump(after, &[]);
        self.builder.switch_to_block(after);
    }

    fn exit_block(&mut self, (exit, details, trace): SideExit) -> ir::Block {
        let key = (exit, details, trace.filter(|_| matches!(exit, Exit::Fault(_))));
        if let Some(&block) = self.exit_blocks.get(&key) {
            return block;
        }
        let block = self.cold_block();
        self.exits.push((block, key.clone()));
        self.exit_blocks.insert(key, block);
        block
    }

    fn leave_if(&mut self, condition: ir::Value, exit: SideExit) {
        let block = self.exit_block(exit);
        self.branch_off(condition, block);
    }

    fn leave(&mut self, exit: Exit, details: &[Value], trace: Option<TraceId>) {
        let results = match exit {
            Exit::Unwind => vec![self.word(0), self.word(Status::Thrown as i64)],
            Exit::Fault(kind) => {
                let number = self.word(helpers::FAULTS.iter().position(|&fault| fault == kind).unwrap_or(0) as i64);
                let args: Vec<ir::Value> =
                    [number].into_iter().chain(details.iter().map(|&detail| self.bits(detail))).collect();
                self.call_out(helpers::raise, &args, trace)
            }
            Exit::Deoptimise(state) => {
                let (deopt, stored) = Deoptimisation::new(self.graph, self.graph.state(state), Rc::clone(self.unit));
                for (index, value) in stored.into_iter().enumerate() {
                    let value = self.value(value);
                    self.store_in_vm(offset_of!(Vm, deopt_values) + index * 8, value);
                }
                let deopt = Rc::new(deopt);
                let address = self.word(Rc::as_ptr(&deopt) as i64);
                self.vm.jit.deoptimisations.push(deopt);
                self.call_out(helpers::deoptimise, &[address], None)
            }
        };
        self.builder.ins().return_(&results);
    }

    fn load_from_vm(&mut self, offset: usize) -> ir::Value {
        let vm = self.builder.ins().get_pinned_reg(I64);
        self.builder.ins().load(I64, TRUSTED, vm, offset as i32)
    }

    fn store_in_vm(&mut self, offset: usize, value: ir::Value) {
        let vm = self.builder.ins().get_pinned_reg(I64);
        self.builder.ins().store(TRUSTED, value, vm, offset as i32);
    }

    fn block(&self, id: BlockId) -> ir::Block {
        self.blocks[id].expect("nothing jumps to the entry")
    }

    fn end(&mut self, cfg: &Cfg, id: BlockId) {
        let graph = self.graph;
        match &graph.blocks[id].end {
            End::Jump(target, args) => {
                let args: Vec<BlockArg> = self.values(args).into_iter().map(BlockArg::Value).collect();
                let target = self.block(*target);
                self.builder.ins().jump(target, &args);
            }
            End::Branch(condition, targets) => {
                // The likelier way comes next, and staying in a loop counts as likelier than leaving it.
                let rank = |target: BlockId| {
                    (
                        cfg.innermost_loop(id).is_none_or(|found| cfg.is_in_loop(target, found)),
                        graph.blocks[target].frequency,
                    )
                };
                let next = usize::from(rank(targets[1]) >= rank(targets[0]));
                let departs = self.condition(*condition, next == 1);
                let away = self.block(targets[1 - next]);
                let next = self.block(targets[next]);
                self.builder.ins().brif(departs, away, &[], next, &[]);
            }
            End::Switch(value, keys, targets) => self.switch(*value, keys, targets, graph.blocks[id].frequency),
            End::Return(value) => {
                let bits = value.map(|value| self.bits(value)).unwrap_or_else(|| self.word(0));
                let status = self.word(Status::Returned as i64);
                self.builder.ins().return_(&[bits, status]);
            }
            End::Fail | End::Open => {
                let status = self.word(Status::Failed as i64);
                self.builder.ins().return_(&[status, status]);
            }
            End::TailCall(callee, args) => {
                let code = self.entry_of(*callee, args);
                let args = self.values(args);
                let signature = self.builder.import_signature(function_signature(self.vm.params_of(*callee)));
                self.builder.ins().return_call_indirect(signature, code, &args);
            }
            End::Leave(exit, details, trace) => {
                let block = self.exit_block((*exit, details.clone(), *trace));
                self.builder.ins().jump(block, &[]);
            }
        }
    }

    /// Tests for the commonest keys one by one, as long as each takes a good share of what is left.
    fn switch(&mut self, value: Value, keys: &[i32], targets: &[BlockId], mut left: f32) {
        let value = self.value(value);
        let mut cases: Vec<(i32, BlockId)> = keys.iter().copied().zip(targets.iter().copied()).collect();
        cases.sort_by(|a, b| self.graph.blocks[a.1].frequency.total_cmp(&self.graph.blocks[b.1].frequency));
        for _ in 0..4 {
            let is_few = cases.len() <= 3;
            let Some((key, target)) = cases.pop_if(|case| is_few || self.graph.blocks[case.1].frequency > left * 0.35)
            else {
                break;
            };
            let matches = self.builder.ins().icmp_imm_s(IntCC::Equal, value, i64::from(key));
            self.branch_off(matches, self.block(target));
            left -= self.graph.blocks[target].frequency;
        }
        let mut switch = Switch::new();
        cases.into_iter().for_each(|(key, target)| switch.set_entry((key as u32).into(), self.block(target)));
        let otherwise = self.block(targets[keys.len()]);
        switch.emit(self.builder, value, otherwise);
    }
}
