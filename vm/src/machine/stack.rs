//! The two stacks: the interpreter's registers, and the processor's, which compiled code uses. Both are searched for
//! roots, and walked for traces.

use mvm_runtime::Fault;
use mvm_runtime::heap::Pages;

use super::{Routine, Vm};
use crate::bytecode::FuncId;
use crate::interpreter::Slot;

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

/// The registers that a callee must preserve, any of which may hold compiled code's only pointer to an object.
#[inline(always)]
fn preserved_registers() -> [usize; 12] {
    let mut saved = [0; 12];
    #[cfg(target_arch = "x86_64")]
    // SAFETY: this only writes `saved`.
    unsafe {
        std::arch::asm!(
            "mov [rdi], rbx", "mov [rdi + 8], rbp", "mov [rdi + 16], r12",
            "mov [rdi + 24], r13", "mov [rdi + 32], r14", "mov [rdi + 40], r15",
            in("rdi") saved.as_mut_ptr(), options(nostack, preserves_flags),
        );
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: this only writes `saved`.
    unsafe {
        std::arch::asm!(
            "stp x19, x20, [x0]", "stp x21, x22, [x0, 16]", "stp x23, x24, [x0, 32]",
            "stp x25, x26, [x0, 48]", "stp x27, x28, [x0, 64]",
            in("x0") saved.as_mut_ptr(), options(nostack, preserves_flags),
        );
    }
    saved
}

/// # Safety
/// The range is readable.
unsafe fn words<'s>(start: usize, end: usize) -> &'s [usize] {
    // SAFETY: by the caller.
    unsafe { std::slice::from_raw_parts(start as *const usize, end.saturating_sub(start) / size_of::<usize>()) }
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

    /// Collects, and fails if the heap has no room for `wanted` bytes.
    #[inline(never)]
    pub(crate) fn collect(&mut self, wanted: usize) -> Result<(), Fault> {
        // A register that our callers rely on is now in `saved`, or on the stack above it.
        let saved = preserved_registers();
        let result = self.collect_above(std::hint::black_box(&saved).as_ptr() as usize, wanted);
        std::hint::black_box(&saved);
        result
    }

    #[inline(never)]
    fn collect_above(&mut self, stack_top: usize, wanted: usize) -> Result<(), Fault> {
        let globals = self.globals.as_ref().map_or(0, Pages::start);
        let registers = self.register_stack.as_ref().map_or(0, Pages::start);
        // SAFETY: each range is in use by this machine, and between them they hold every pointer of either tier.
        unsafe {
            let roots = [
                words(stack_top, self.stack_base),
                words(registers, self.free_registers() as usize),
                words(globals, globals + self.module.globals.len() * size_of::<u64>()),
                &[self.exception.bits() as usize],
            ];
            self.runtime.heap.collect(&roots, wanted)
        }
    }

    /// Visits the running functions from the innermost out, for as long as `visit` says true.
    pub(crate) fn walk_frames(&self, mut visit: impl FnMut(Site) -> bool) {
        for activation in std::iter::once(&self.here).chain(self.outer.iter().rev()) {
            let (mut pc, mut registers) = (activation.pc, activation.registers);
            if activation.compiled_frame != 0 && !self.walk_compiled_frames(activation.compiled_frame, &mut visit) {
                return;
            }
            // Compiled code stands in for the frame that entered it.
            let mut skip = activation.compiled_frame != 0;
            while !registers.is_null() {
                // SAFETY: an activation's frames are chained through their headers.
                let (frame, routine) = unsafe { (header(registers), &*header(registers).routine) };
                let origin = routine.prepared.get().and_then(|prepared| prepared.origin(pc));
                if let Some(pc) = origin.filter(|_| !skip)
                    && !visit(Site { func: routine.id, pc })
                {
                    return;
                }
                (pc, registers, skip) = (frame.return_to.wrapping_sub(1), frame.caller, false);
            }
        }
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
