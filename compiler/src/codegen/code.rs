//! A function between lowering and its final form: instructions over any number of virtual registers.

use std::ops::Range;

use mvm_vm::bytecode::{ClassId, Op, Part, Reg, Src, Target, Type};

use crate::source::Span;

#[derive(Clone, Debug)]
pub(super) enum Step {
    Op(Op),
    Nop,
    /// The start of a handler, where the register receives the exception.
    Caught(Reg),
    /// Hands out a generator's result. A `Resume` follows.
    Suspend(Option<Src>),
    /// Where a generator starts or goes on.
    Resume,
    /// Ill-typed IR, which is an error only if it can be reached.
    Invalid(String),
}

impl Step {
    pub fn falls_through(&self) -> bool {
        match self {
            Self::Op(op) => op.falls_through(),
            Self::Invalid(_) => false,
            Self::Nop | Self::Caught(_) | Self::Suspend(_) | Self::Resume => true,
        }
    }

    pub fn parts(&self, mut visit: impl FnMut(Part)) {
        match *self {
            Self::Op(ref op) => op.parts(visit),
            Self::Caught(reg) => visit(Part::Write(reg)),
            Self::Suspend(Some(Src::Reg(reg))) => visit(Part::Read(reg)),
            Self::Nop | Self::Suspend(_) | Self::Resume | Self::Invalid(_) => {}
        }
    }

    pub fn targets(&self, visit: impl FnMut(Target)) {
        if let Self::Op(op) = self {
            op.targets(visit);
        }
    }

    pub fn retarget(&mut self, mut map: impl FnMut(Target) -> Target) {
        if let Self::Op(op) = self {
            op.map_parts(|part| match part {
                Part::Target(target) => Part::Target(map(target)),
                other => other,
            });
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Inst {
    pub step: Step,
    pub span: Span,
    /// The innermost guard around it.
    pub guard: Option<GuardId>,
}

impl Inst {
    /// Another instruction for the same place.
    pub fn with(&self, op: Op) -> Self {
        Self { step: Step::Op(op), span: self.span, guard: self.guard }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct GuardId(pub u32);

impl GuardId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The body of a `Try` or `Finally`. Its instructions lie together, and its parent has a lower number.
#[derive(Clone, Debug)]
pub(super) struct Guard {
    pub parent: Option<GuardId>,
    /// Each target is a `Caught`.
    pub catches: Vec<(ClassId, Target)>,
}

#[derive(Debug, Default)]
pub(super) struct Code {
    pub insts: Vec<Inst>,
    pub guards: Vec<Guard>,
    pub registers: Vec<Type>,
    pub params: Vec<Reg>,
}

impl Code {
    pub fn register(&mut self, ty: Type) -> Reg {
        self.registers.push(ty.widened());
        Reg(self.registers.len() as u32 - 1)
    }

    pub fn retarget(&mut self, mut map: impl FnMut(Target) -> Target) {
        self.insts.iter_mut().for_each(|inst| inst.step.retarget(&mut map));
        for (_, target) in self.guards.iter_mut().flat_map(|guard| &mut guard.catches) {
            *target = map(*target);
        }
    }

    /// Puts `prologue` first, then whatever `expand` pushes for each instruction. All of that names targets by their
    /// old indices.
    pub fn rewrite(&mut self, prologue: Vec<Inst>, mut expand: impl FnMut(usize, Inst, &mut Vec<Inst>)) {
        let old = std::mem::replace(&mut self.insts, prologue);
        self.insts.reserve(old.len());
        let mut moved_to = Vec::with_capacity(old.len());
        for (pc, inst) in old.into_iter().enumerate() {
            moved_to.push(Target(self.insts.len() as u32));
            expand(pc, inst, &mut self.insts);
        }
        self.retarget(|target| moved_to[target.index()]);
    }

    pub fn remove_nops(&mut self) {
        if self.insts.iter().any(|inst| matches!(inst.step, Step::Nop)) {
            self.rewrite(Vec::new(), |_, inst, out| {
                if !matches!(inst.step, Step::Nop) {
                    out.push(inst);
                }
            });
        }
    }

    /// The instructions that each guard covers, its inner guards' included.
    pub fn guarded_ranges(&self) -> Vec<Range<u32>> {
        let mut ranges = vec![0..0; self.guards.len()];
        let widen = |range: &mut Range<u32>, more: Range<u32>| {
            if Range::is_empty(range) {
                *range = more;
            } else if !more.is_empty() {
                *range = range.start.min(more.start)..range.end.max(more.end);
            }
        };
        for (pc, inst) in (0..).zip(&self.insts) {
            if let Some(guard) = inst.guard {
                widen(&mut ranges[guard.index()], pc..pc + 1);
            }
        }
        for (index, guard) in self.guards.iter().enumerate().rev() {
            if let Some(parent) = guard.parent {
                let inner = ranges[index].clone();
                widen(&mut ranges[parent.index()], inner);
            }
        }
        ranges
    }
}
