//! Loads, stores with their write barrier, and allocation. The layouts are those of `mvm_runtime::heap`.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use mvm_runtime::heap::{self, ELEMENTS_OFFSET, LENGTH_OFFSET, LogEntry, OLD, Run, STATE_OFFSET};
use mvm_runtime::{Heap, Runtime};

use super::Emitter;
use crate::bytecode::{ClassId, SelectorId, Type};
use crate::jit::backend::{TRUSTED, to_bits};
use crate::jit::graph::{Args, Location, Value};
use crate::jit::helpers;
use crate::machine::Vm;

pub(super) const HEAP: usize = offset_of!(Vm, runtime) + offset_of!(Runtime, heap);
/// Vectors are aligned only as their lanes are.
const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();

/// A base and an offset.
type Address = (ir::Value, i32);

impl Emitter<'_, '_> {
    pub(super) fn header_word(&mut self, object: Value, offset: u32) -> ir::Value {
        let object = self.value(object);
        self.builder.ins().load(I32, TRUSTED, object, offset as i32)
    }

    /// `base + index * size`, for an index that is not negative.
    fn indexed(&mut self, base: ir::Value, index: ir::Value, size: u32) -> ir::Value {
        let is_wide = self.builder.func.dfg.value_type(index) == I64;
        let index = if is_wide { index } else { self.builder.ins().uextend(I64, index) };
        let offset = self.builder.ins().ishl_imm_u(index, i64::from(size.trailing_zeros()));
        self.builder.ins().iadd(base, offset)
    }

    fn address(&mut self, location: Location, operands: &[Value]) -> Address {
        match location {
            Location::Field(field) => (self.value(operands[0]), self.vm.classes.offset(field) as i32),
            Location::Element(class) => {
                let array = self.value(operands[0]);
                let index = self.value(operands[1]);
                (self.indexed(array, index, self.vm.element_type(class).size()), ELEMENTS_OFFSET as i32)
            }
            Location::Global(global) => {
                // Globals near each other share a base.
                let address = self.vm.global_address(global) as i64;
                (self.word(address & !0xFFF), (address & 0xFFF) as i32)
            }
            Location::Register(reg) => (self.frame.expect("a loop is given its frame"), reg.0 as i32 * 8),
            Location::Exception => (self.builder.ins().get_pinned_reg(I64), offset_of!(Vm, exception) as i32),
        }
    }

    pub(super) fn load(&mut self, location: Location, value: Value) -> ir::Value {
        let (base, offset) = self.address(location, &self.graph[value].args);
        let ty = self.type_of(value);
        let ins = self.builder.ins();
        match self.vm.stored_type(location) {
            _ if ty.is_vector() => ins.load(ty, UNALIGNED, base, offset),
            Type::Bool => ins.uload8(ty, TRUSTED, base, offset),
            Type::I8 => ins.sload8(ty, TRUSTED, base, offset),
            Type::U16 => ins.uload16(ty, TRUSTED, base, offset),
            Type::I16 => ins.sload16(ty, TRUSTED, base, offset),
            _ => ins.load(ty, TRUSTED, base, offset),
        }
    }

    fn write(&mut self, (base, offset): Address, ty: Type, value: ir::Value) {
        let ins = self.builder.ins();
        match ty.size() {
            1 => ins.istore8(TRUSTED, value, base, offset),
            2 => ins.istore16(TRUSTED, value, base, offset),
            _ => ins.store(UNALIGNED, value, base, offset),
        };
    }

    pub(super) fn store(&mut self, location: Location, operands: &[Value]) {
        let ty = self.vm.stored_type(location);
        let address = self.address(location, operands);
        let mut value = self.value(operands[operands.len() - 1]);
        match location {
            Location::Field(_) | Location::Element(_) if ty.is_pointer() => {
                let holder = self.value(operands[0]);
                self.write_barrier(holder, address, value, ty);
            }
            // The interpreter reads a global as a whole register.
            Location::Global(_) if ty == Type::I32 => value = to_bits(self.builder, value),
            _ => {}
        }
        self.write(address, ty, value);
    }

    /// Logs a store that is about to be made, if it is into an old object.
    fn write_barrier(&mut self, holder: ir::Value, slot: Address, added: ir::Value, ty: Type) {
        let log = self.builder.create_block();
        let done = self.builder.create_block();
        if ty == Type::Any {
            let removed = self.builder.ins().load(I64, TRUSTED, slot.0, slot.1);
            let both = self.builder.ins().band(removed, added);
            let both_small = self.builder.ins().band_imm_u(both, 1);
            let either_not = self.builder.ins().icmp_imm_s(IntCC::Equal, both_small, 0);
            let pointers = self.cold_block();
            self.builder.ins().brif(either_not, pointers, &[], done, &[]);
            self.builder.switch_to_block(pointers);
            self.builder.set_cold_block(log);
        }
        let state = self.builder.ins().load(I32, TRUSTED, holder, STATE_OFFSET as i32);
        let is_old = self.builder.ins().band_imm_u(state, i64::from(OLD));
        self.builder.ins().brif(is_old, log, &[], done, &[]);
        self.builder.switch_to_block(log);
        let removed = self.builder.ins().load(I64, TRUSTED, slot.0, slot.1);
        let entry = self.load_from_vm(HEAP + Heap::LOG_NEXT_OFFSET);
        let address = self.builder.ins().iadd_imm_s(slot.0, i64::from(slot.1));
        self.builder.ins().store(TRUSTED, address, entry, offset_of!(LogEntry, slot) as i32);
        self.builder.ins().store(TRUSTED, removed, entry, offset_of!(LogEntry, removed) as i32);
        self.builder.ins().store(TRUSTED, added, entry, offset_of!(LogEntry, added) as i32);
        let next = self.builder.ins().iadd_imm_s(entry, size_of::<LogEntry>() as i64);
        self.store_in_vm(HEAP + Heap::LOG_NEXT_OFFSET, next);
        let end = self.load_from_vm(HEAP + Heap::LOG_END_OFFSET);
        let is_full = self.builder.ins().icmp(IntCC::Equal, next, end);
        let apply = self.cold_block();
        self.builder.ins().brif(is_full, apply, &[], done, &[]);
        self.builder.switch_to_block(apply);
        self.call_aside(helpers::apply_log, &[], None);
        self.builder.ins().jump(done, &[]);
        self.builder.switch_to_block(done);
    }

    pub(super) fn new_object(&mut self, class: ClassId, value: Value) -> ir::Value {
        let layout = self.vm.runtime.heap.layout(class).clone();
        let object = self.allocate(class, value, None, |this, slow| this.fixed_slot(layout.bytes as usize, slow));
        // It is young and zeroed.
        for (field, &content) in layout.fields.iter().zip(&self.graph[value].args) {
            if self.graph.bits(content) != Some(0) {
                let content = self.value(content);
                self.write((object, field.offset as i32), field.ty, content);
            }
        }
        object
    }

    pub(super) fn new_array(&mut self, class: ClassId, value: Value) -> ir::Value {
        let operand = self.graph[value].args[0];
        let size = self.vm.element_type(class).size();
        let length = self.value(operand);
        self.allocate(class, value, Some(length), |this, slow| match this.graph.integer(operand) {
            Some(known) => this.fixed_slot(ELEMENTS_OFFSET as usize + known as u32 as usize * size as usize, slow),
            None => this.variable_slot(length, size, slow),
        })
    }

    /// `slot` gives the run to take from and its slot size, or `None` if it has jumped to the slow path for good.
    fn allocate(
        &mut self,
        class: ClassId,
        value: Value,
        length: Option<ir::Value>,
        slot: impl FnOnce(&mut Self, ir::Block) -> Option<(Address, ir::Value)>,
    ) -> ir::Value {
        let slow = self.cold_block();
        let done = self.builder.create_block();
        let object = self.builder.append_block_param(done, I64);
        if let Some(((run, offset), size)) = slot(self, slow) {
            let next_offset = offset + offset_of!(Run, next) as i32;
            let free = self.builder.ins().load(I64, TRUSTED, run, next_offset);
            let end = self.builder.ins().load(I64, TRUSTED, run, offset + offset_of!(Run, end) as i32);
            let is_exhausted = self.builder.ins().icmp(IntCC::Equal, free, end);
            self.branch_off(is_exhausted, slow);
            let next = self.builder.ins().iadd(free, size);
            self.builder.ins().store(TRUSTED, next, run, next_offset);
            let number = self.builder.ins().iconst(I32, i64::from(class.0));
            self.builder.ins().store(TRUSTED, number, free, heap::CLASS_OFFSET as i32);
            length.map(|length| self.builder.ins().store(TRUSTED, length, free, LENGTH_OFFSET as i32));
            self.builder.ins().jump(done, &[free.into()]);
        }
        self.builder.switch_to_block(slow);
        let node = &self.graph[value];
        let args = [
            self.word(class.0.into()),
            length.map(|length| to_bits(self.builder, length)).unwrap_or_else(|| self.word(0)),
        ];
        self.store_roots();
        self.call_aside(helpers::allocate, &args, node.trace);
        let made = self.load_from_vm(offset_of!(Vm, helper_result));
        let thrown = self.exit_block((node.exit.unwrap_or(crate::jit::graph::Exit::Unwind), Args::new(), None));
        self.builder.ins().brif(made, done, &[made.into()], thrown, &[]);
        self.builder.switch_to_block(done);
        object
    }

    fn fixed_slot(&mut self, bytes: usize, slow: ir::Block) -> Option<(Address, ir::Value)> {
        let Some(size_class) = heap::size_class(bytes) else {
            self.builder.ins().jump(slow, &[]);
            return None;
        };
        let run =
            (self.builder.ins().get_pinned_reg(I64), (HEAP + Heap::RUNS_OFFSET + size_class * size_of::<Run>()) as i32);
        Some((run, self.word(heap::SLOT_SIZES[size_class].into())))
    }

    fn variable_slot(&mut self, length: ir::Value, size: u32, slow: ir::Block) -> Option<(Address, ir::Value)> {
        let longest = (heap::MAX_SMALL_BYTES as u32 - ELEMENTS_OFFSET) / size;
        let is_large = self.builder.ins().icmp_imm_u(IntCC::UnsignedGreaterThan, length, i64::from(longest));
        self.branch_off(is_large, slow);
        let header = self.word(i64::from(ELEMENTS_OFFSET) + 7);
        let bytes = self.indexed(header, length, size);
        let words = self.builder.ins().ushr_imm_u(bytes, 3);
        let table = self.word(heap::SIZE_CLASS_BY_WORDS.as_ptr() as i64);
        let entry = self.indexed(table, words, 1);
        let size_class = self.builder.ins().uload8(I64, TRUSTED, entry, 0);
        let sizes = self.word(heap::SLOT_SIZES.as_ptr() as i64);
        let entry = self.indexed(sizes, size_class, 4);
        let vm = self.builder.ins().get_pinned_reg(I64);
        let run = self.indexed(vm, size_class, size_of::<Run>() as u32);
        Some(((run, (HEAP + Heap::RUNS_OFFSET) as i32), self.builder.ins().uload32(TRUSTED, entry, 0)))
    }

    /// Not zero if the class numbered `class` is a subclass of `of`.
    pub(super) fn is_subclass(&mut self, class: ir::Value, of: ClassId) -> ir::Value {
        if self.vm.options.open {
            let args = [to_bits(self.builder, class), self.word(of.0.into())];
            return self.call_out(helpers::is_subclass, &args, None)[0];
        }
        if !self.vm.jit.subclass_tables.contains_key(&of) {
            let mut table: Box<[u8]> = vec![0; self.vm.module.classes.len()].into();
            self.vm.subclasses(of).into_iter().for_each(|class| table[class.index()] = 1);
            self.vm.jit.subclass_tables.insert(of, table);
        }
        let table = self.word(self.vm.jit.subclass_tables[&of].as_ptr() as i64);
        let entry = self.indexed(table, class, 1);
        self.builder.ins().uload8(I32, TRUSTED, entry, 0)
    }

    /// The routine that the class numbered `class` has for `selector`, or null.
    pub(super) fn method(&mut self, selector: SelectorId, class: ir::Value) -> ir::Value {
        let row = self.vm.row(selector);
        let origin = if self.vm.options.open {
            let cell = self.word(row.origin.as_ptr() as i64);
            self.builder.ins().load(I64, TRUSTED, cell, 0)
        } else {
            self.word(row.origin.get() as i64)
        };
        let entry = self.indexed(origin, class, 8);
        self.builder.ins().load(I64, TRUSTED, entry, 0)
    }
}
