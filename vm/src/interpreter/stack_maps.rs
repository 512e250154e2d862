//! Which registers of an interpreted frame are roots. A map is worked out when a collection first finds a frame there.

use std::cell::{OnceCell, RefCell};

use rustc_hash::FxHashMap;

use super::{Prepared, Slot};
use crate::bytecode::{Function, Op, Reg};
use crate::flow::{Liveness, Registers};

#[derive(Default)]
pub struct StackMaps {
    /// `None` for a function that is too big to analyse.
    liveness: OnceCell<Option<Liveness>>,
    by_slot: RefCell<FxHashMap<*const Slot, Registers>>,
}

impl Prepared {
    /// Visits the pointer registers that a frame may still read, when it has stopped at `slot`.
    pub fn live_pointers(&self, function: &Function, slot: *const Slot, mut visit: impl FnMut(Reg)) {
        let Some(liveness) = self.stack_maps.liveness.get_or_init(|| Liveness::of(function)) else {
            return (0..function.registers.len() as u32)
                .map(Reg)
                .filter(|&reg| is_pointer(function, reg))
                .for_each(visit);
        };
        let work_out = || self.origin(slot).map_or_else(Registers::new, |pc| stack_map(function, liveness, pc));
        self.stack_maps.by_slot.borrow_mut().entry(slot).or_insert_with(work_out).iter().for_each(|&reg| visit(reg));
    }
}

fn stack_map(function: &Function, liveness: &Liveness, pc: u32) -> Registers {
    let mut live = match function.code[pc as usize] {
        // The arguments are the callee's to keep, for as long as it needs them.
        Op::Call { .. } => liveness.across(function, pc),
        _ => liveness.before(function, pc),
    };
    live.retain(|&mut reg| is_pointer(function, reg));
    live
}

fn is_pointer(function: &Function, reg: Reg) -> bool {
    function.registers[reg.index()].is_pointer()
}
