//! Tidies control flow, so that front ends can jump freely at no cost.

use mvm_vm::bytecode::{Op, Src, Target};
use rustc_hash::FxHashMap;

use super::code::{Code, Inst, Step};

/// The most instructions of a loop's test that are copied to its entry.
const MAX_COPIED_TEST: usize = 5;

pub(super) fn simplify(code: &mut Code) {
    thread_jumps(code);
    remove_unreachable(code);
    shorten_branches(code);
}

/// Spends a few more instructions to run fewer. It hides patterns from `simplify`, so it comes last.
pub(super) fn duplicate_tails(code: &mut Code) {
    return_early(code);
    rotate_loops(code);
    remove_unreachable(code);
}

/// Makes whatever leads to a jump lead to where that goes.
fn thread_jumps(code: &mut Code) {
    let mut ends: Vec<Option<Target>> = vec![None; code.insts.len()];
    let mut path = Vec::new();
    for start in 0..code.insts.len() {
        let mut pc = start;
        // Each instruction on the path is first its own end, which is what stops a circle of jumps.
        let end = loop {
            if let Some(end) = ends[pc] {
                break end;
            }
            ends[pc] = Some(Target(pc as u32));
            path.push(pc);
            match code.insts[pc].step {
                Step::Op(Op::Jump { target }) => pc = target.index(),
                Step::Nop => pc += 1,
                _ => {}
            }
        };
        path.drain(..).for_each(|pc| ends[pc] = Some(end));
    }
    code.retarget(|target| ends[target.index()].unwrap_or(target));
}

/// Returns in place of jumping to a return, or of moving a value only to return it.
fn return_early(code: &mut Code) {
    for pc in (0..code.insts.len()).rev() {
        let step = |pc: usize| &code.insts[pc].step;
        let exit = match *step(pc) {
            Step::Op(Op::Jump { target }) => match step(target.index()) {
                Step::Op(exit @ (Op::Return { .. } | Op::Fail {})) => exit.clone(),
                _ => continue,
            },
            Step::Op(Op::Move { dst, src }) => match *step(pc + 1) {
                Step::Op(Op::Return { value }) if value == Some(Src::Reg(dst)) => Op::Return { value: Some(src) },
                _ => continue,
            },
            _ => continue,
        };
        code.insts[pc].step = Step::Op(exit);
    }
}

fn remove_unreachable(code: &mut Code) {
    let mut reached = vec![false; code.insts.len()];
    let mut entered = vec![false; code.guards.len()];
    let mut work = vec![0];
    while let Some(pc) = work.pop() {
        if std::mem::replace(&mut reached[pc], true) {
            continue;
        }
        let inst = &code.insts[pc];
        inst.step.targets(|target| work.push(target.index()));
        if inst.step.falls_through() {
            work.push(pc + 1);
        }
        let mut guard = inst.guard;
        while let Some(id) = guard.filter(|id| !entered[id.index()]) {
            entered[id.index()] = true;
            work.extend(code.guards[id.index()].catches.iter().map(|(_, target)| target.index()));
            guard = code.guards[id.index()].parent;
        }
    }
    code.guards.iter_mut().zip(entered).filter(|(_, entered)| !entered).for_each(|(guard, _)| guard.catches.clear());
    code.insts.iter_mut().zip(reached).filter(|(_, reached)| !reached).for_each(|(inst, _)| inst.step = Step::Nop);
    code.remove_nops();
}

/// Drops jumps to the next instruction, and turns a branch over a jump into one branch.
fn shorten_branches(code: &mut Code) {
    let mut targeted = vec![false; code.insts.len()];
    code.insts.iter().for_each(|inst| inst.step.targets(|target| targeted[target.index()] = true));
    for pc in 0..code.insts.len() - 1 {
        let [inst, next, ..] = &mut code.insts[pc..] else { break };
        match (&mut inst.step, &next.step) {
            (Step::Op(Op::Jump { target } | Op::Branch { target, .. }), _) if target.index() == pc + 1 => {
                inst.step = Step::Nop;
            }
            (
                Step::Op(Op::Branch { when, target, .. } | Op::SmallBranch { when, target, .. }),
                &Step::Op(Op::Jump { target: far }),
            ) if target.index() == pc + 2 && !targeted[pc + 1] => {
                (*when, *target) = (!*when, far);
                next.step = Step::Nop;
            }
            _ => {}
        }
    }
    code.remove_nops();
}

/// Gives a loop with a short test two copies of it: one before its top, and one at its bottom.
fn rotate_loops(code: &mut Code) {
    let jumps: FxHashMap<Target, usize> =
        (0..code.insts.len()).filter_map(|pc| Some((reversed_test(code, pc)?.0, pc))).collect();
    if jumps.is_empty() {
        return;
    }
    // Whatever else comes to a test from the jump's side takes the copy too, or the loop would have two ways in.
    for (source, inst) in code.insts.iter_mut().enumerate() {
        inst.step.retarget(|test| match jumps.get(&test) {
            Some(&jump) if jump < test.index() && !(jump..test.index() + MAX_COPIED_TEST).contains(&source) => {
                Target(jump as u32)
            }
            Some(&jump) if (test.index()..jump).contains(&source) => Target(jump as u32),
            _ => test,
        });
    }
    let mut tests: Vec<_> =
        (0..code.insts.len()).rev().filter_map(|pc| Some((pc, reversed_test(code, pc)?.1))).collect();
    code.rewrite(Vec::new(), |pc, inst, out| match tests.pop_if(|(at, _)| *at == pc) {
        Some((_, test)) => out.extend(test),
        None => out.push(inst),
    });
}

/// If the instruction at `pc` jumps to a test that branches to just after it: where that is, and the test reversed.
fn reversed_test(code: &Code, pc: usize) -> Option<(Target, Vec<Inst>)> {
    let Step::Op(Op::Jump { target: start }) = code.insts[pc].step else { return None };
    let mut test = Vec::new();
    for (after, inst) in (start.0 + 1..).zip(&code.insts[start.index()..]).take(MAX_COPIED_TEST) {
        let mut copy = inst.clone();
        match &mut copy.step {
            _ if inst.guard != code.insts[pc].guard => return None,
            Step::Op(Op::Branch { when, target, .. } | Op::SmallBranch { when, target, .. })
                if target.index() == pc + 1 =>
            {
                (*when, *target) = (!*when, Target(after));
                test.push(copy);
                return Some((start, test));
            }
            Step::Op(Op::Call { .. }) => return None,
            Step::Op(op) if op.falls_through() => test.push(copy),
            _ => return None,
        }
    }
    None
}
