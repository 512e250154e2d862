//! Keeps frames small: virtual registers of one type share a real one unless their extents overlap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use mvm_vm::bytecode::{Op, Part, Reg, Src, Type};
use rustc_hash::FxHashMap;

use super::code::{Code, Step};
use super::liveness::{self, Liveness};

/// Renames the registers, parameters first, and leaves a `Nop` for each instruction that has become idle.
pub(super) fn allocate(code: &mut Code) {
    let mut liveness = liveness::analyse(code);
    drop_unread_writes(code, &mut liveness);
    let (assigned, registers) = scan(code, liveness);
    for inst in &mut code.insts {
        match &mut inst.step {
            Step::Op(op) => op.map_parts(|part| match part {
                Part::Read(reg) => Part::Read(assigned[reg.index()]),
                Part::Write(reg) => Part::Write(assigned[reg.index()]),
                other => other,
            }),
            Step::Caught(reg) => *reg = assigned[reg.index()],
            _ => {}
        }
        if matches!(inst.step, Step::Op(Op::Move { dst, src }) if src == Src::Reg(dst)) {
            inst.step = Step::Nop;
        }
    }
    code.params.iter_mut().for_each(|param| *param = assigned[param.index()]);
    code.registers = registers;
}

/// An unread write that has to stay still needs its register for that moment.
fn drop_unread_writes(code: &mut Code, liveness: &mut Liveness) {
    for (pc, inst) in (0..).zip(&mut code.insts) {
        match &mut inst.step {
            _ if liveness.is_read[pc as usize] => {}
            Step::Op(op) if liveness::is_pure(op) => inst.step = Step::Nop,
            Step::Op(Op::Call { dst, .. }) => *dst = None,
            step => step.parts(|part| {
                if let Part::Write(reg) = part {
                    liveness.include(reg, 2 * pc + 1);
                }
            }),
        }
    }
}

/// A linear scan. Taking the register freed last makes the two sides of a move the same wherever they can be.
/// A register that is read before it is written is live from the start, so it gets a new one, which is zero.
fn scan(code: &Code, mut liveness: Liveness) -> (Vec<Reg>, Vec<Type>) {
    let mut is_param = vec![false; code.registers.len()];
    for &param in &code.params {
        liveness.include(param, 0);
        is_param[param.index()] = true;
    }
    let extent = |reg: Reg| Some((liveness.extents[reg.index()].clone()?.into_inner(), reg));
    let mut order: Vec<_> = code.params.iter().copied().filter_map(extent).collect();
    order.extend((0..is_param.len() as u32).map(Reg).filter(|reg| !is_param[reg.index()]).filter_map(extent));
    order.sort_by_key(|&((start, _), _)| start);

    let mut assigned = vec![Reg(0); code.registers.len()];
    let mut registers: Vec<Type> = Vec::new();
    let mut free: FxHashMap<Type, Vec<Reg>> = FxHashMap::default();
    let mut busy: BinaryHeap<Reverse<(u32, Reg)>> = BinaryHeap::new();
    for ((start, end), reg) in order {
        while let Some(&Reverse((_, done))) = busy.peek().filter(|Reverse((until, _))| *until < start) {
            busy.pop();
            free.entry(registers[done.index()]).or_default().push(done);
        }
        let ty = code.registers[reg.index()];
        let real = free.get_mut(&ty).and_then(Vec::pop).unwrap_or_else(|| {
            registers.push(ty);
            Reg(registers.len() as u32 - 1)
        });
        assigned[reg.index()] = real;
        busy.push(Reverse((end, real)));
    }
    (assigned, registers)
}
