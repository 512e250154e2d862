//! The two stacks: the interpreter's registers, and the processor's, which compiled code uses. Their frames are
//! walked for roots and for traces.

use mvm_runtime::heap::Pages;

use super::{Routine, Vm};
use crate::bytecode::FuncId;
use crate::interpreter::Slot;
use crate::jit::CompiledFrame;

/// What an ordinary frame of either tier takes at most.
const FRAME_BYTES: usize = 256;
const CALL_DEPTHS: std::ops::RangeInclusive<usize> = 10_000..=2_000_000;
/// Past the limit of each stack: room for the fault handler to report the overflow.
pub const FAULT_RESERVE_BYTES: usize = 256 << 10;
/// Past that on the processor's stack: room for natives, the JIT and the host's upcalls.
const HOST_RESERVE_BYTES: usize = 16 << 20;
/// Past that on the interpreter's: room for the frames that deoptimisation rebuilds, to run their handlers.
pub const DEOPT_RESERVE_BYTES: usize = 64 << 10;
/// And past that: room for the frame that crosses the limit, as only a frame's start is checked.
const LAST_FRAME_BYTES: usize = (crate::interpreter::MAX_FRAME_REGISTERS * 2 + 64) * size_of::<u64>();

/// Lies just below a frame's first register.
#[repr(C)]
pub struct FrameHeader {
    pub routine: *const Routine,
    pub return_to: *const Slot,
    /// Null in the frame that an activation of the interpreter started with.
    pub caller: *mut u64,
}

impl FrameHeader {
    /// That of the frame that an activation starts with.
    pub fn first(routine: *const Routine) -> Self {
        Self { routine, return_to: std::ptr::null(), caller: std::ptr::null_mut() }
    }
}

pub const HEADER_WORDS: usize = size_of::<FrameHeader>() / size_of::<u64>();

/// # Safety
/// `registers` are those of a frame.
#[inline(always)]
pub unsafe fn header<'s>(registers: *mut u64) -> &'s mut FrameHeader {
    // SAFETY: by the caller.
    unsafe { &mut *registers.sub(HEADER_WORDS).cast() }
}

/// Where one activation of the interpreter, and the compiled code that it called, have got to. Valid whenever control
/// is in neither.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Activation {
    /// The frame pointer of the stub through which compiled code left, or 0 if none is running.
    pub compiled_frame: usize,
    pub pc: *const Slot,
    /// Null outside any call.
    pub registers: *mut u64,
}

impl Activation {
    pub const NONE: Self = Self { compiled_frame: 0, pc: std::ptr::null(), registers: std::ptr::null_mut() };
}

/// An instruction of a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    pub func: FuncId,
    pub pc: u32,
}

#[inline(always)]
pub fn stack_pointer() -> usize {
    let marker = 0_usize;
    std::hint::black_box(&raw const marker) as usize
}

pub enum Frame<'v> {
    Compiled(CompiledFrame<'v>),
    Interpreted { routine: &'v Routine, pc: *const Slot, registers: *const u64 },
}

impl Vm {
    /// Runs `work` with both stacks ready, unless a call is under way and so they are.
    pub(super) fn on_stacks<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.stack_base != 0 {
            return Some(work(self));
        }
        let bytes = (self.module.call_depth as usize).clamp(*CALL_DEPTHS.start(), *CALL_DEPTHS.end()) * FRAME_BYTES;
        if self.register_stack.is_none() {
            let stack = Pages::new(bytes + FAULT_RESERVE_BYTES + DEOPT_RESERVE_BYTES + LAST_FRAME_BYTES)?;
            self.register_limit = stack.start() + bytes;
            self.register_stack = Some(stack);
        }
        let needed = bytes + FAULT_RESERVE_BYTES + HOST_RESERVE_BYTES;
        if stacker::remaining_stack().is_none_or(|left| left < needed) {
            // Growing panics if there is no room, so ask first.
            Pages::new(needed + (1 << 20))?;
        }
        Some(stacker::maybe_grow(needed, needed, || {
            self.stack_base = stack_pointer();
            self.stack_limit = self.stack_base - bytes;
            let result = std::hint::black_box(work)(self);
            self.stack_base = 0;
            result
        }))
    }

    /// Where the next interpreted frame's header can go.
    pub(crate) fn free_registers(&self) -> *mut u64 {
        if self.here.registers.is_null() {
            return self.register_stack.as_ref().map_or(0, Pages::start) as *mut u64;
        }
        // SAFETY: `here` is the innermost frame, whose header names a live routine.
        unsafe { self.here.registers.add((*header(self.here.registers).routine).frame_size as usize) }
    }

    /// How much of the two stacks is in use.
    pub(super) fn stack_bytes(&self) -> usize {
        let registers = self.free_registers() as usize - self.register_stack.as_ref().map_or(0, Pages::start);
        registers + self.stack_base.saturating_sub(stack_pointer())
    }

    /// Visits the frames from the innermost out, for as long as `visit` says true.
    pub(super) fn for_each_frame(&self, mut visit: impl FnMut(Frame<'_>) -> bool) {
        for activation in std::iter::once(&self.here).chain(self.outer.iter().rev()) {
            let Activation { compiled_frame, mut pc, mut registers } = *activation;
            if compiled_frame != 0 {
                // SAFETY: compiled code that has been left keeps the frame of the stub that it left by.
                let mut frames = unsafe { self.compiled_frames(compiled_frame) };
                if !frames.all(|frame| visit(Frame::Compiled(frame))) {
                    return;
                }
            }
            // Compiled code stands in for the frame that entered it, whose registers are all dead.
            let mut is_replaced = compiled_frame != 0;
            while !registers.is_null() {
                // SAFETY: an activation's frames are chained through their headers.
                let frame = unsafe { header(registers) };
                // SAFETY: routines live as long as the machine.
                let routine = unsafe { &*frame.routine };
                if !std::mem::take(&mut is_replaced) && !visit(Frame::Interpreted { routine, pc, registers }) {
                    return;
                }
                pc = frame.return_to.wrapping_sub(1);
                registers = frame.caller;
            }
        }
    }

    /// Visits the running functions from the innermost out, for as long as `visit` says true.
    pub(crate) fn walk_frames(&self, mut visit: impl FnMut(Site) -> bool) {
        self.for_each_frame(|frame| match frame {
            Frame::Compiled(frame) => frame.sites().all(&mut visit),
            Frame::Interpreted { routine, pc, .. } => {
                let origin = routine.prepared.get().and_then(|prepared| prepared.origin(pc));
                origin.is_none_or(|pc| visit(Site { func: routine.id, pc }))
            }
        });
    }

    /// The innermost `limit` frames that are not hidden.
    pub(crate) fn visible_frames(&self, limit: usize) -> Vec<Site> {
        let mut frames = Vec::new();
        self.walk_frames(|site| {
            if frames.len() < limit && !self.module.functions[site.func.index()].hidden {
                frames.push(site);
            }
            frames.len() < limit
        });
        frames
    }
}
