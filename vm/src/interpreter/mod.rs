//! The interpreter. Calls between interpreted functions stay inside one activation of its loop, on a stack of its own.

#![allow(unsafe_code)]

mod insn;
mod prepare;
mod profile;
mod run;
mod select;
mod stack_maps;

pub use insn::{Insn, Slot};
use mvm_runtime::{Any, FaultKind};
pub use prepare::{MAX_FRAME_REGISTERS, Prepared, SCRATCH_REGISTERS};
pub use profile::{Hotness, Profile, Receivers, Stage};

use crate::JitMode;
use crate::bytecode::{FuncId, Op, Src};
use crate::machine::{Activation, FrameHeader, HEADER_WORDS, Outcome, Routine, Unwind, Vm, header, stack_pointer};

impl Vm {
    /// Calls a routine, in whichever tier it is.
    ///
    /// # Safety
    /// The arguments fit its parameters, and the stacks are ready.
    pub(crate) unsafe fn invoke(&mut self, routine: *const Routine, args: &[u64]) -> Outcome {
        let registers = self.free_registers().wrapping_add(HEADER_WORDS);
        if registers as usize > self.register_limit || stack_pointer() < self.stack_limit {
            return Err(self.raise_kind(FaultKind::StackOverflow)).into();
        }
        // SAFETY: there is room for one frame past the limit.
        unsafe {
            *header(registers) = FrameHeader::first(routine);
            registers.copy_from_nonoverlapping(args.as_ptr(), args.len());
            self.activate((*routine).entry.get(), registers)
        }
    }

    /// # Safety
    /// `registers` is the innermost of a chain of frames that starts with a `FrameHeader::first`, and `pc` is in its code.
    pub(crate) unsafe fn activate(&mut self, pc: *const Slot, registers: *mut u64) -> Outcome {
        self.outer.push(std::mem::replace(&mut self.here, Activation { compiled_frame: 0, pc, registers }));
        // SAFETY: by the caller.
        let outcome = unsafe { run::run(self, pc, registers) };
        self.here = self.outer.pop().unwrap_or(Activation::NONE);
        outcome
    }

    /// The routine of the innermost interpreted frame.
    pub(crate) fn current_routine<'s>(&self) -> &'s Routine {
        assert!(!self.here.registers.is_null(), "nothing is running");
        // SAFETY: `here` is a frame, and routines live as long as the machine.
        unsafe { &*header(self.here.registers).routine }
    }

    /// The routine's code for the interpreter, translated now if this is the first need.
    pub(crate) fn prepared<'r>(&mut self, routine: &'r Routine) -> Result<&'r Prepared, mvm_runtime::Fault> {
        if let Some(prepared) = routine.prepared.get() {
            return Ok(prepared);
        }
        self.make_strings(routine.id)?;
        let prepared = prepare::prepare(self, &self.module.functions[routine.id.index()])?;
        Ok(routine.prepared.get_or_init(|| prepared))
    }

    /// Readies the current routine at its first call, and gives its first instruction.
    #[cold]
    fn start_routine(&mut self) -> Result<*const Slot, Unwind> {
        let routine = self.current_routine();
        if self.options.jit != JitMode::Eager || !self.compile_eagerly(routine) {
            let prepared = self.prepared(routine);
            routine.entry.set(self.or_raise(prepared)?.entry());
        }
        Ok(routine.entry.get())
    }

    /// Calls the fallback of the current instruction. For a branch, gives whether to jump.
    #[inline(never)]
    fn run_fallback(&mut self) -> Result<u64, Unwind> {
        let routine = self.current_routine();
        let pc = note_slow(routine, self.here.pc).unwrap_or_default();
        let (fallback, operands, when): (FuncId, &[Src], _) =
            match self.module.functions[routine.id.index()].code[pc as usize] {
                Op::SmallBinary { a, b, fallback, .. } => (fallback, &[a, b], None),
                Op::SmallBranch { a, b, fallback, when, .. } => (fallback, &[a, b], Some(when)),
                Op::GetItem { list, index, fallback, .. } => (fallback, &[list, index], None),
                Op::SetItem { list, index, value, fallback, .. } => (fallback, &[list, index, value], None),
                _ => unreachable!("only these instructions have fallbacks"),
            };
        let mut args = [0; 3];
        for (arg, &operand) in args.iter_mut().zip(operands) {
            *arg = match operand {
                // SAFETY: the register is in the current frame.
                Src::Reg(reg) => unsafe { *self.here.registers.add(reg.index()) },
                Src::Const(constant) => self.constant_bits(constant),
            };
        }
        // SAFETY: the verifier checked that a fallback takes these pointers.
        let result = unsafe { self.invoke_for_value(fallback, &args[..operands.len()]) }?;
        Ok(when.map_or(result, |when| ((result != 0) == when).into()))
    }

    /// Pops frames until one catches the pending exception, and gives where that goes on.
    ///
    /// # Safety
    /// `registers` is the innermost frame.
    #[cold]
    #[inline(never)]
    unsafe fn find_handler(&mut self, mut pc: *const Slot, mut registers: *mut u64) -> Option<(*const Slot, *mut u64)> {
        let exception = self.exception.as_obj()?;
        while !registers.is_null() {
            // SAFETY: frames are chained through their headers.
            let frame = unsafe { header(registers) };
            // SAFETY: routines live as long as the machine.
            let routine = unsafe { &*frame.routine };
            if let Some((prepared, origin)) = routine.prepared.get().zip(note_slow(routine, pc)) {
                let mut handlers = self.module.functions[routine.id.index()].handlers.iter().enumerate();
                let found =
                    handlers.find(|(_, h)| h.covers(origin) && self.runtime.heap.is_instance(exception, h.class));
                if let Some((index, handler)) = found {
                    if let Some(profile) = &prepared.profile {
                        profile.catches[index].update(|count| count.saturating_add(1));
                    }
                    // SAFETY: the verifier checked that the register takes the handler's class.
                    unsafe { *registers.add(handler.exception.index()) = exception.address() as u64 };
                    self.exception = Any::NULL;
                    return Some((prepared.start_of(handler.target.0), registers));
                }
            }
            pc = frame.return_to.wrapping_sub(1);
            registers = frame.caller;
        }
        None
    }
}

/// Gives the bytecode instruction that `slot` came from, having told the JIT that it left its fast path.
fn note_slow(routine: &Routine, slot: *const Slot) -> Option<u32> {
    let prepared = routine.prepared.get()?;
    let pc = prepared.origin(slot)?;
    if let Some(profile) = &prepared.profile {
        profile.slow.borrow_mut().insert(pc);
    }
    Some(pc)
}
