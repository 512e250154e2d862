//! Calls of functions, natives and helpers.

use std::mem::offset_of;
use std::rc::Rc;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, SourceLoc};
use mvm_runtime::Heap;

use super::Emitter;
use super::memory::HEAP;
use crate::bytecode::{Callee, FuncId};
use crate::jit::backend::{self, TRUSTED, function_signature, helper_stub_signature, machine_type};
use crate::jit::code::Call;
use crate::jit::graph::{Args, TraceId, Value};
use crate::jit::helpers::{self, Helper};
use crate::machine::{Routine, Vm};

impl Emitter<'_, '_> {
    fn store_root(&mut self, pointer: Value, slot: u32) {
        let pointer = self.value(pointer);
        let area = self.builder.ins().stack_addr(I64, self.calls.root_area.expect("there are root slots"), 0);
        self.builder.ins().store(TRUSTED, pointer, area, slot as i32 * 8);
    }

    /// Follows every definition.
    pub(super) fn store_at_home(&mut self, value: Value) {
        if let Some(&slot) = self.stack_maps.homes.get(&value) {
            self.store_root(value, slot);
        }
    }

    /// Comes before the first call of a safepoint that may collect.
    pub(super) fn store_roots(&mut self) {
        self.safepoint.stores.clone().into_iter().for_each(|(pointer, slot)| self.store_root(pointer, slot));
    }

    fn traced_call(
        &mut self,
        signature: ir::Signature,
        code: ir::Value,
        args: &[ir::Value],
        trace: Option<TraceId>,
    ) -> Vec<ir::Value> {
        self.builder.set_srcloc(self.calls.add(Call { trace, roots: self.safepoint.slots.clone() }));
        let results = backend::call(self.builder, signature, code, args);
        self.builder.set_srcloc(SourceLoc::default());
        results
    }

    fn call_helper(
        &mut self,
        preserves: bool,
        helper: Helper,
        args: &[ir::Value],
        trace: Option<TraceId>,
    ) -> Vec<ir::Value> {
        let stub = self.word(if preserves { self.stubs.call_aside } else { self.stubs.call_out } as i64);
        let helper = self.word(helpers::address(helper));
        let args: Vec<ir::Value> = [helper].iter().chain(args).copied().collect();
        self.traced_call(helper_stub_signature(preserves, args.len() - 1), stub, &args, trace)
    }

    /// Gives the helper's value and status.
    pub(super) fn call_out(&mut self, helper: Helper, args: &[ir::Value], trace: Option<TraceId>) -> Vec<ir::Value> {
        self.call_helper(false, helper, args, trace)
    }

    pub(super) fn call_aside(&mut self, helper: Helper, args: &[ir::Value], trace: Option<TraceId>) {
        self.call_helper(true, helper, args, trace);
    }

    /// The machine code to call. A bridge learns from `Vm::callee` what it stands in for.
    pub(super) fn entry_of(&mut self, callee: Callee, args: &[Value]) -> ir::Value {
        let (routine, may_be_bridge) = match callee {
            Callee::Direct(func) => {
                let routine = &self.vm.routines[func.index()];
                let is_compiled =
                    routine.trampoline.get() != 0 || func == self.unit.func && self.unit.loop_pc.is_none();
                (self.word(Rc::as_ptr(routine) as i64), !is_compiled)
            }
            Callee::Virtual(selector) => {
                let class = self.header_word(args[0], mvm_runtime::heap::CLASS_OFFSET);
                (self.method(selector, class), true)
            }
        };
        if may_be_bridge {
            self.store_in_vm(offset_of!(Vm, callee), routine);
        }
        self.builder.ins().load(I64, TRUSTED, routine, offset_of!(Routine, machine_entry) as i32)
    }

    pub(super) fn call(&mut self, callee: Callee, value: Value) -> ir::Value {
        let node = &self.graph[value];
        let args = self.values(&node.args);
        let results = match callee {
            Callee::Direct(func) if self.vm.is_import(callee) => self.call_import(func, &args, node.trace),
            _ => {
                self.store_roots();
                let code = self.entry_of(callee, &node.args);
                self.traced_call(function_signature(self.vm.params_of(callee)), code, &args, node.trace)
            }
        };
        let status = results[1];
        self.second_results.insert(value, status);
        match node.exit {
            Some(exit) if self.vm.may_fail(callee) => {
                let unusual = self.cold_block();
                let after = self.builder.create_block();
                self.builder.ins().brif(status, unusual, &[], after, &[]);
                self.builder.switch_to_block(unusual);
                self.call_aside(helpers::reject_failure, &[status], node.trace);
                let exit = self.exit_block((exit, Args::new(), None));
                self.builder.ins().jump(exit, &[]);
                self.builder.switch_to_block(after);
            }
            Some(exit) => self.leave_if(status, (exit, Args::new(), None)),
            None => {}
        }
        backend::from_bits(self.builder, results[0], machine_type(node.ty))
    }

    /// Gives the value and the status.
    fn call_import(&mut self, func: FuncId, args: &[ir::Value], trace: Option<TraceId>) -> Vec<ir::Value> {
        let slot = *self.native_args.get_or_insert_with(|| backend::stack_slot(self.builder, 0));
        let size = &mut self.builder.func.sized_stack_slots[slot].size;
        *size = (*size).max(args.len() as u32 * 8);
        let args = backend::spill(self.builder, slot, args);
        let routine = Rc::clone(&self.vm.routines[func.index()]);
        let Some(native) = routine.native() else {
            let routine = self.word(Rc::as_ptr(&routine) as i64);
            self.store_roots();
            return self.call_out(helpers::run_import, &[routine, args], trace);
        };

        // A native neither collects nor looks at the stack, so it needs no stub. Both are left to us.
        let vm = self.builder.ins().get_pinned_reg(I64);
        let runtime = self.builder.ins().iadd_imm_u(vm, offset_of!(Vm, runtime) as i64);
        let thunk = self.word(native.thunk as usize as i64);
        let closure = self.word(native.closure() as i64);
        let signature = backend::signature(self.native_convention, [I64; 3], &[I64, I64]);
        let reply = backend::call(self.builder, signature, thunk, &[runtime, args, closure]);
        let slow = self.cold_block();
        let done = self.builder.create_block();
        let status = self.builder.append_block_param(done, I64);
        self.branch_off(reply[1], slow);
        let [young, nursery] =
            [Heap::YOUNG_BYTES_OFFSET, Heap::NURSERY_BYTES_OFFSET].map(|offset| self.load_from_vm(HEAP + offset));
        let is_due = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, young, nursery);
        self.builder.ins().brif(is_due, slow, &[], done, &[reply[1].into()]);

        self.builder.switch_to_block(slow);
        self.store_roots();
        self.call_aside(helpers::finish_native, &reply, trace);
        let ended = self.load_from_vm(offset_of!(Vm, helper_result));
        self.builder.ins().jump(done, &[ended.into()]);
        self.builder.switch_to_block(done);
        vec![reply[0], status]
    }
}
