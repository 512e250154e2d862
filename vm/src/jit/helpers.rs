//! The Rust that compiled code calls, and the way into compiled code.

#![allow(unsafe_code)]

use mvm_runtime::{Any, FaultKind, Obj};

use super::code::CompiledFrame;
use super::deoptimisation::Deoptimisation;
use super::graph::Reason;
use crate::arithmetic;
use crate::bytecode::{BinaryOp, ClassId, Type};
use crate::interpreter::Slot;
use crate::machine::{DEOPT_RESERVE_BYTES, FrameHeader, HEADER_WORDS, Outcome, Routine, Status, Unwind, Vm, header};

/// Compiled code passes what the helper's parameters are named for, and anything in those that it ignores.
pub type Helper = unsafe extern "C" fn(&mut Vm, u64, u64, u64) -> Outcome;

/// Takes the machine, a compiled function, and its arguments as registers.
pub type Trampoline = unsafe extern "C" fn(*mut Vm, usize, *const u64) -> Outcome;

pub fn address(helper: Helper) -> i64 {
    helper as usize as i64
}

/// The faults that compiled code raises, by the number that it passes.
pub const FAULTS: [FaultKind; 7] = [
    FaultKind::NullPointer,
    FaultKind::DivideByZero,
    FaultKind::IndexOutOfBounds,
    FaultKind::BadCast,
    FaultKind::StackOverflow,
    FaultKind::UnexpectedFailure,
    FaultKind::MissingMethod,
];

/// A bad index comes with the array and the index, and a bad cast with the value and the class.
pub unsafe extern "C" fn raise(vm: &mut Vm, number: u64, subject: u64, detail: u64) -> Outcome {
    // SAFETY: for these two kinds, the subject is a pointer.
    let Unwind = unsafe {
        match FAULTS[number as usize] {
            FaultKind::IndexOutOfBounds => vm.raise_bad_index(Obj::from_address(subject as usize), detail as i32),
            FaultKind::BadCast => vm.raise_bad_cast(Any::from_bits(subject), ClassId(detail as u32)),
            kind => vm.raise_kind(kind),
        }
    };
    Outcome::THROWN
}

/// Turns a callee's failure into an exception, where it may not fail.
pub unsafe extern "C" fn reject_failure(vm: &mut Vm, status: u64, _: u64, _: u64) -> Outcome {
    if status == Status::Failed as u64 {
        vm.raise_kind(FaultKind::UnexpectedFailure);
    }
    Outcome::THROWN
}

/// Gives null if it throws.
pub unsafe extern "C" fn allocate(vm: &mut Vm, class: u64, length: u64, _: u64) -> Outcome {
    vm.allocate(ClassId(class as u32), length as i32).map(|object| object.address() as u64).into()
}

/// Follows a native that has faulted, or has made a collection due. Gives the status of the call as its value.
pub unsafe extern "C" fn finish_native(vm: &mut Vm, result: u64, faulted: u64, _: u64) -> Outcome {
    let ended = if faulted != 0 { Err(vm.raise_native_fault()) } else { vm.collect_after_import(result) };
    Ok(Outcome::from(ended).status as u64).into()
}

pub unsafe extern "C" fn apply_log(vm: &mut Vm, _: u64, _: u64, _: u64) -> Outcome {
    vm.runtime.heap.apply_log();
    Ok(0).into()
}

pub unsafe extern "C" fn check_element(vm: &mut Vm, array: u64, value: u64, _: u64) -> Outcome {
    // SAFETY: the array has been checked for null, and the value is a pointer.
    unsafe { vm.check_element(Obj::from_address(array as usize), Any::from_bits(value)) }.map(|()| 0).into()
}

/// For an open machine, whose classes do not fit a table made in advance.
pub unsafe extern "C" fn is_subclass(vm: &mut Vm, class: u64, of: u64, _: u64) -> Outcome {
    Ok(vm.runtime.heap.hierarchy().is_subclass(ClassId(class as u32), ClassId(of as u32)).into()).into()
}

pub unsafe extern "C" fn float_remainder(_: &mut Vm, a: u64, b: u64, is_double: u64) -> Outcome {
    let ty = if is_double != 0 { Type::F64 } else { Type::F32 };
    Ok(arithmetic::binary(BinaryOp::Rem, ty, a, b).unwrap_or(0)).into()
}

pub unsafe extern "C" fn poll(vm: &mut Vm, _: u64, _: u64, _: u64) -> Outcome {
    vm.poll_sampler();
    Ok(0).into()
}

pub unsafe extern "C" fn run_import(vm: &mut Vm, routine: u64, args: u64, _: u64) -> Outcome {
    // SAFETY: the arguments are on the stack, and the verifier checked their types.
    unsafe { vm.run_import(&*(routine as *const Routine), args as *const u64) }.into()
}

/// Runs `Vm::callee`, which has no machine code.
pub unsafe extern "C" fn interpret(vm: &mut Vm, args: u64, count: u64, _: u64) -> Outcome {
    // SAFETY: the bridge has put the callee's arguments on the stack.
    unsafe {
        let routine = vm.callee;
        let args = std::slice::from_raw_parts(args as *const u64, count as usize);
        if !vm.is_called_by_interpreter(vm.here.compiled_frame) {
            return vm.invoke(routine, args);
        }
        // A tail call, from code that the interpreter called. Reusing that frame keeps the stack flat.
        header(vm.here.registers).routine = routine;
        vm.here.registers.copy_from_nonoverlapping(args.as_ptr(), args.len());
        vm.here.pc = (*routine).entry.get();
        Outcome { value: 0, status: Status::Deoptimised }
    }
}

/// Has the interpreter finish the functions that the caller was running, whose values are in `Vm::deopt_values`.
pub unsafe extern "C" fn deoptimise(vm: &mut Vm, deopt: u64, _: u64, _: u64) -> Outcome {
    // SAFETY: deoptimisations live as long as the machine, and this one describes the values that were just stored.
    unsafe {
        let deopt = &*(deopt as *const Deoptimisation);
        let caller = *(vm.here.compiled_frame as *const usize);
        // If the interpreter called this code, its frame is free to be used again.
        let reused = vm.is_called_by_interpreter(caller);
        vm.rebuild_frames(deopt, reused).unwrap_or(Outcome::THROWN)
    }
}

impl Vm {
    /// # Safety
    /// `frame` is the frame pointer of running compiled code.
    unsafe fn is_called_by_interpreter(&self, frame: usize) -> bool {
        // SAFETY: a frame starts with its caller's frame pointer and its return address.
        let return_address = unsafe { *(frame as *const usize).add(1) };
        self.jit
            .backend
            .as_ref()
            .and_then(|backend| backend.code_at(return_address))
            .is_none_or(|(code, _)| code.is_trampoline)
    }

    /// The compiled frames above a stub's, up to the trampoline.
    ///
    /// # Safety
    /// `frame` is the frame pointer of a stub that is running.
    pub(crate) unsafe fn compiled_frames(&self, mut frame: usize) -> impl Iterator<Item = CompiledFrame<'_>> {
        // Deep stacks come of recursion, where the last answer saves a search.
        let mut last: Option<(usize, CompiledFrame<'_>)> = None;
        std::iter::from_fn(move || {
            // SAFETY: every frame up to the trampoline's starts with its caller's frame pointer and its return address.
            let [caller, return_address] = unsafe { *(frame as *const [usize; 2]) };
            let found = match last {
                Some((address, mut same)) if address == return_address => {
                    same.pointer = caller;
                    same
                }
                _ => {
                    let (code, offset) = self.jit.backend.as_ref()?.code_at(return_address)?;
                    (!code.is_trampoline).then(|| code.frame(offset, caller))?
                }
            };
            last = Some((return_address, found));
            frame = caller;
            Some(found)
        })
    }

    /// Runs the current routine's machine code on the arguments in its frame.
    #[inline]
    pub(crate) fn run_compiled(&mut self) -> Outcome {
        let routine = self.current_routine();
        // SAFETY: the trampoline was made for the routine's parameters, which the frame holds.
        unsafe { self.enter(routine.trampoline.get(), routine.machine_entry.get(), self.here.registers) }
    }

    /// Runs a loop of the current routine, which reads its frame.
    pub(super) fn run_loop(&mut self, trampoline: usize, code: usize) -> Outcome {
        let args = [self.here.registers as u64];
        // SAFETY: a loop's one parameter is the frame, and the interpreter is at its head.
        unsafe { self.enter(trampoline, code, args.as_ptr()) }
    }

    /// # Safety
    /// `trampoline` was made for the parameters of `code`, and `args` fit them.
    #[inline]
    unsafe fn enter(&mut self, trampoline: usize, code: usize, args: *const u64) -> Outcome {
        // SAFETY: by the caller.
        let outcome = unsafe { std::mem::transmute::<usize, Trampoline>(trampoline)(self, code, args) };
        self.here.compiled_frame = 0;
        outcome
    }

    /// The object in a live register of the current frame, if that is what it holds.
    pub(super) fn peek_register(&self, reg: crate::bytecode::Reg, ty: Type) -> Option<Obj> {
        // SAFETY: a live register holds a value of its type.
        ty.is_pointer().then(|| unsafe { Any::from_bits(*self.here.registers.add(reg.index())) }.as_obj())?
    }

    /// Builds the interpreter's frames for a deoptimisation, and runs them unless the current frame is `reused`.
    ///
    /// # Safety
    /// `deopt_values` holds the values that `deopt` describes.
    unsafe fn rebuild_frames(&mut self, deopt: &Deoptimisation, reused: bool) -> Result<Outcome, Unwind> {
        // SAFETY: by the caller.
        let values = unsafe { self.rebuild_values(deopt) };
        let mut values = self.or_raise(values)?.into_iter();
        let routines: Vec<_> =
            deopt.frames.iter().map(|frame| self.routines[frame.site.func.index()].clone()).collect();
        let mut registers = if reused { self.here.registers } else { self.free_registers().wrapping_add(HEADER_WORDS) };
        let bytes: usize = routines[..routines.len() - 1].iter().map(|routine| routine.stride() * 8).sum();
        if registers as usize + bytes > self.register_limit + DEOPT_RESERVE_BYTES {
            return Err(self.raise_kind(FaultKind::StackOverflow));
        }
        if !reused {
            // SAFETY: the place is on the stack, and free.
            unsafe { *header(registers) = FrameHeader::first(&*routines[0]) };
        }
        let mut pc = std::ptr::null();
        for (index, (frame, routine)) in deopt.frames.iter().zip(&routines).enumerate() {
            let prepared = self.prepared(routine);
            let prepared = self.or_raise(prepared)?;
            // SAFETY: the frames fit, and a state has a value of the right type for each live register.
            unsafe {
                header(registers).routine = &**routine;
                frame.live.iter().zip(&mut values).for_each(|(reg, bits)| *registers.add(reg.index()) = bits);
                pc = prepared.resume_at(frame.site.pc);
                if let Some(callee) = routines.get(index + 1) {
                    let op = &self.module.functions[routine.id.index()].code[frame.site.pc as usize];
                    let caller = registers;
                    let return_to = prepared.after_call(frame.site.pc, op);
                    registers = registers.add(routine.stride());
                    *header(registers) = FrameHeader { routine: &**callee, return_to, caller };
                }
            }
        }
        self.learn_from(deopt);
        if deopt.throwing {
            // The frames must be the innermost while the fault handler runs, so the interpreter takes it from here.
            self.unwind_from = pc;
            pc = if deopt.reason == Reason::CalleeFailed { Slot::REJECT_FAILURE } else { Slot::RETHROW };
        }
        if reused {
            self.here.pc = pc;
            self.here.registers = registers;
            return Ok(Outcome { value: 0, status: Status::Deoptimised });
        }
        // SAFETY: the frames are complete.
        Ok(unsafe { self.activate(pc, registers) })
    }

    /// Every value of the deoptimisation, after making its objects. Nothing here collects.
    ///
    /// # Safety
    /// As for `rebuild_frames`.
    unsafe fn rebuild_values(&mut self, deopt: &Deoptimisation) -> Result<Vec<u64>, mvm_runtime::Fault> {
        let heap = &mut self.runtime.heap;
        let objects: Vec<Obj> =
            deopt.objects.iter().map(|&class| heap.new_instance(class, 0)).collect::<Result<_, _>>()?;
        let values: Vec<u64> = deopt.sources.iter().map(|source| source.read(&self.deopt_values, &objects)).collect();
        let mut rest = values[deopt.frames.iter().map(|frame| frame.live.len()).sum()..].iter();
        for object in objects {
            for (field, &bits) in heap.layout(object.class()).fields.clone().iter().zip(&mut rest) {
                // SAFETY: the value is what compiled code would have stored in the field.
                unsafe { heap.write(object, field.offset as usize, field.ty, bits) };
            }
        }
        Ok(values)
    }
}
