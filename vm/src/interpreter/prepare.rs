//! Translates a function's bytecode for the interpreter, at its first call: the frame, and the control flow.

use std::rc::Rc;

use mvm_runtime::Fault;

use super::insn::{Hop, Insn, Link, R, Slot};
use super::profile::Profile;
use super::stack_maps::StackMaps;
use crate::JitMode;
use crate::bytecode::{Callee, Case, Function, Op, Reg, Src, Target};
use crate::flow::{Liveness, loop_heads};
use crate::machine::{HEADER_WORDS, Vm};

pub const MAX_FRAME_REGISTERS: usize = 1 << 20;
/// After a function's own registers: for constants that an instruction has no room for, and for unwanted results.
pub const SCRATCH_REGISTERS: u32 = 3;

pub struct Prepared {
    code: Box<[Slot]>,
    /// For each bytecode instruction its first slot, and last the end.
    starts: Box<[u32]>,
    /// `None` when the JIT is not watching.
    pub profile: Option<Box<Profile>>,
    pub(super) stack_maps: StackMaps,
}

impl Prepared {
    pub fn entry(&self) -> *const Slot {
        self.code.as_ptr()
    }

    pub fn start_of(&self, pc: u32) -> *const Slot {
        self.entry().wrapping_add(self.starts[pc as usize] as usize)
    }

    /// Where compiled code deoptimises at `pc`: past a loop's way back into that code.
    pub fn resume_at(&self, pc: u32) -> *const Slot {
        let is_loop = self.profile.as_ref().is_some_and(|profile| profile.loop_at(pc).is_some());
        self.start_of(pc).wrapping_add(is_loop.into())
    }

    /// Where the call at `pc` returns to.
    pub fn after_call(&self, pc: u32, op: &Op) -> *const Slot {
        let trailing = match op {
            Op::Call { on_fail: Some(_), .. } => 1 + usize::from(self.profile.is_some()),
            _ => 0,
        };
        self.start_of(pc + 1).wrapping_sub(trailing)
    }

    /// The bytecode instruction that `slot` came from, if it is in this code.
    pub fn origin(&self, slot: *const Slot) -> Option<u32> {
        let index = self.code.as_ptr_range().contains(&slot).then(|| (slot.addr() - self.entry().addr()) / 16)?;
        Some(self.starts.partition_point(|&start| start as usize <= index).saturating_sub(1) as u32)
    }
}

/// A jump whose distance is not known yet.
struct Fixup {
    slot: usize,
    target: Target,
    /// The instruction that jumps, and which of its ways this is.
    counted: Option<(u32, usize)>,
}

enum Word {
    Insn(Insn),
    Link(Link),
}

pub(super) struct Translator<'t> {
    pub vm: &'t Vm,
    pub function: &'t Function,
    profile: Option<&'t Profile>,
    code: Vec<Word>,
    fixups: Vec<Fixup>,
    pc: u32,
    scratch_used: u32,
}

pub fn register(reg: Reg) -> R {
    R(reg.0 * 8)
}

/// The function's strings must have been made.
pub fn prepare(vm: &Vm, function: &Function) -> Result<Prepared, Fault> {
    let profile = (vm.options.jit == JitMode::Auto).then(|| {
        let (function_fuel, loop_fuel) = vm.initial_fuel();
        Box::new(Profile::new(function, function_fuel, loop_fuel))
    });
    let code = Vec::with_capacity(function.code.len() * 2);
    let mut translator =
        Translator { vm, function, profile: profile.as_deref(), code, fixups: Vec::new(), pc: 0, scratch_used: 0 };
    translator.prologue();
    let mut starts = Vec::with_capacity(function.code.len() + 1);
    let mut heads = if profile.is_some() || vm.sampler.is_some() { loop_heads(function) } else { Vec::new() };
    heads.reverse();
    for (op, pc) in function.code.iter().zip(0..) {
        starts.push(translator.code.len() as u32);
        translator.pc = pc;
        translator.scratch_used = 0;
        if heads.pop_if(|head| *head == pc).is_some() {
            translator.loop_head();
        }
        translator.op(op);
    }
    starts.push(translator.code.len() as u32);
    let code = translator.finish(&starts)?;
    Ok(Prepared { code, starts: starts.into(), profile, stack_maps: StackMaps::default() })
}

impl Translator<'_> {
    pub fn emit(&mut self, insn: Insn) {
        self.code.push(Word::Insn(insn));
    }

    fn prologue(&mut self) {
        if let Some(profile) = self.profile {
            self.emit(Insn::EnterFunction { hotness: &profile.function });
        }
        // Only a register that may be read before it is written needs its zero.
        let params = self.function.param_count;
        let range = match Liveness::of(self.function) {
            Some(liveness) => {
                let mut unset = liveness.on_entry(0).iter().map(|reg| reg.0).filter(|&reg| reg >= params);
                unset.next().map_or(0..0, |first| first..unset.next_back().unwrap_or(first) + 1)
            }
            None => params..self.function.registers.len() as u32,
        };
        match range.len() as u32 {
            0 => {}
            1 => self.emit(Insn::Const { dst: register(Reg(range.start)), bits: 0 }),
            count => self.emit(Insn::Zero { first: register(Reg(range.start)), count }),
        }
        self.poll();
    }

    fn loop_head(&mut self) {
        if let Some(hotness) = self.profile.and_then(|profile| profile.loop_at(self.pc)) {
            self.emit(Insn::EnterLoop { hotness });
        }
        self.poll();
    }

    fn poll(&mut self) {
        if self.vm.sampler.is_some() {
            self.emit(Insn::Poll);
        }
    }

    pub fn scratch(&mut self) -> R {
        self.scratch_used += 1;
        register(Reg(self.function.registers.len() as u32 + (self.scratch_used - 1) % SCRATCH_REGISTERS))
    }

    pub fn copy(&mut self, dst: R, src: Src) {
        let insn = match src {
            Src::Reg(reg) => Insn::Move { dst, src: register(reg) },
            Src::Const(constant) => Insn::Const { dst, bits: self.vm.constant_bits(constant) },
        };
        self.emit(insn);
    }

    /// The register that holds `src`, after loading it if it is a constant.
    pub fn read(&mut self, src: Src) -> R {
        match src {
            Src::Reg(reg) => register(reg),
            Src::Const(_) => {
                let scratch = self.scratch();
                self.copy(scratch, src);
                scratch
            }
        }
    }

    /// Notes the class of what is in `register` for the JIT.
    pub fn observed(&mut self, register: R) -> R {
        if let Some(profile) = self.profile {
            self.emit(Insn::Observe { receiver: register, receivers: profile.receivers(self.pc) });
        }
        register
    }

    /// Emits a jump to the current instruction's target number `way`, counting from 1.
    pub fn jump(&mut self, insn: Insn, target: Target, way: Option<usize>) {
        self.fixups.push(Fixup { slot: self.code.len(), target, counted: way.map(|way| (self.pc, way)) });
        self.emit(insn);
    }

    /// Emits a jump that may also fall through.
    pub fn branch(&mut self, insn: Insn, target: Target) {
        self.jump(insn, target, Some(1));
        if let Some(profile) = self.profile {
            self.emit(Insn::Count { counter: profile.way(self.pc, 0) });
        }
    }

    pub fn switch(&mut self, value: R, cases: &[Case], default: Target) {
        let span =
            cases.first().zip(cases.last()).map(|(low, high)| (low.key, i64::from(high.key) - i64::from(low.key)));
        let otherwise = |this: &mut Self| this.jump(Insn::Jump { to: Hop(0) }, default, Some(cases.len() + 1));
        if let Some((low, span)) = span.filter(|&(_, span)| span < cases.len() as i64 * 4 + 8) {
            self.emit(Insn::Table { value, low, count: span as u32 + 1 });
            let mut next_key = i64::from(low);
            for (case, way) in cases.iter().zip(1..) {
                (next_key..case.key.into()).for_each(|_| otherwise(self));
                self.jump(Insn::Jump { to: Hop(0) }, case.target, Some(way));
                next_key = i64::from(case.key) + 1;
            }
        } else {
            self.emit(Insn::Search { value, count: cases.len() as u32 });
            for (case, way) in cases.iter().zip(1..) {
                self.jump(Insn::Case { key: case.key, to: Hop(0) }, case.target, Some(way));
            }
        }
        otherwise(self);
    }

    /// `result` is `None` for a tail call.
    pub fn call(&mut self, callee: Callee, args: &[Src], result: Option<R>) {
        let base = self.function.registers.len() as u32 + SCRATCH_REGISTERS + HEADER_WORDS as u32;
        let mut inline = [R(0); 3];
        for (index, &arg) in args.iter().enumerate() {
            let outgoing = register(Reg(base + index as u32));
            let source = match arg {
                Src::Reg(reg) if index < inline.len() => register(reg),
                _ => {
                    self.copy(outgoing, arg);
                    outgoing
                }
            };
            if let Some(slot) = inline.get_mut(index) {
                *slot = source;
            }
        }
        let [first, second, third] = inline;
        let insn = match callee {
            Callee::Direct(func) => {
                let routine = Rc::as_ptr(&self.vm.routines[func.index()]);
                match args.len() {
                    _ if result.is_none() => Insn::TailCall { first, routine },
                    0 | 1 => Insn::Call1 { first, routine },
                    2 => Insn::Call2 { first, routine },
                    _ => Insn::Call3 { first, routine },
                }
            }
            Callee::Virtual(selector) => {
                let receiver = self.observed(first);
                let row = Rc::as_ptr(&self.vm.row(selector));
                if result.is_none() {
                    Insn::TailCallVirtual { receiver, row }
                } else {
                    Insn::CallVirtual { receiver, row }
                }
            }
        };
        self.emit(insn);
        let result = result.map_or(args.len() as u32, |result| result.0);
        self.code.push(Word::Link(Link { result, callee: register(Reg(base)), second, third }));
    }

    /// Resolves the jumps. A counted one goes by way of an instruction at the end, which counts it.
    fn finish(mut self, starts: &[u32]) -> Result<Box<[Slot]>, Fault> {
        if self.code.len() + self.fixups.len() > i32::MAX as usize / size_of::<Slot>() {
            return Err(Fault::Abort(format!("`{}` is too long", self.function.name)));
        }
        let hop = |from: usize, to: usize| Hop((to as i32 - from as i32) * size_of::<Slot>() as i32);
        for fixup in std::mem::take(&mut self.fixups) {
            let mut destination = starts[fixup.target.index()] as usize;
            if let Some((profile, (pc, way))) = self.profile.zip(fixup.counted) {
                let detour = self.code.len();
                self.emit(Insn::CountAndJump { to: hop(detour, destination), counter: profile.way(pc, way) });
                destination = detour;
            }
            if let Word::Insn(insn) = &mut self.code[fixup.slot]
                && let Some(to) = insn.hop_mut()
            {
                *to = hop(fixup.slot, destination);
            }
        }
        for index in 1..self.code.len() {
            if let [Word::Insn(first), Word::Insn(second)] = &mut self.code[index - 1..=index] {
                *first = fused(*first, *second);
            }
        }
        let slot = |word: Word| match word {
            Word::Insn(insn) => Slot { insn },
            Word::Link(link) => Slot { link },
        };
        Ok(self.code.into_iter().map(slot).collect())
    }
}

/// What `first` becomes when `second` follows it.
fn fused(first: Insn, second: Insn) -> Insn {
    use Insn::*;
    match (first, second) {
        (Add32K { dst, a, k }, IfLt { .. }) => Add32KThenIfLt { dst, a, k },
        (Add32K { dst, a, k }, IfLtK { .. }) => Add32KThenIfLtK { dst, a, k },
        (InstanceOf { dst, value, class }, IfEqK { a, k: 0, .. } | IfNeK { a, k: 0, .. }) if a == dst => {
            InstanceOfThenIf { when: matches!(second, IfNeK { .. }), dst, value, class }
        }
        _ => first,
    }
}
