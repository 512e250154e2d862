//! A function at run time.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use mvm_runtime::Native;

use super::HEADER_WORDS;
use super::services::Service;
use crate::bytecode::{FuncId, Function};
use crate::interpreter::{Insn, Prepared, Profile, SCRATCH_REGISTERS, Slot};

pub enum Import {
    Native(Native),
    Service(Service),
}

/// Never moves, as code of both tiers holds its address.
#[repr(C)]
pub struct Routine {
    /// What compiled callers call: its own machine code, or a bridge to the interpreter. 0 until either is needed.
    pub machine_entry: Cell<usize>,
    /// Where interpreted callers go: its prepared code, or `stub`.
    pub entry: Cell<*const Slot>,
    /// The number of registers in an interpreted frame.
    pub frame_size: u32,
    pub id: FuncId,
    /// Set when it has machine code: the stub through which the interpreter calls that.
    pub trampoline: Cell<usize>,
    pub import: Option<Import>,
    pub prepared: OnceCell<Prepared>,
    stub: Cell<Slot>,
}

impl Routine {
    pub fn new(id: FuncId, function: &Function, import: Option<Import>) -> Rc<Self> {
        let first = if import.is_some() { Insn::RunImport } else { Insn::Prepare };
        let routine = Rc::new(Self {
            machine_entry: Cell::new(0),
            entry: Cell::new(std::ptr::null()),
            frame_size: function.registers.len() as u32 + SCRATCH_REGISTERS,
            id,
            trampoline: Cell::new(0),
            import,
            prepared: OnceCell::new(),
            stub: Cell::new(first.into()),
        });
        routine.enter_by(first);
        routine
    }

    /// The distance in registers from its frame to a callee's.
    pub fn stride(&self) -> usize {
        self.frame_size as usize + HEADER_WORDS
    }

    pub fn native(&self) -> Option<&Native> {
        if let Some(Import::Native(native)) = &self.import { Some(native) } else { None }
    }

    pub fn profile(&self) -> Option<&Profile> {
        self.prepared.get()?.profile.as_deref()
    }

    /// Sends interpreted callers to one instruction that stands for the whole function.
    pub fn enter_by(&self, insn: Insn) {
        self.stub.set(insn.into());
        self.entry.set(self.stub.as_ptr());
    }
}
