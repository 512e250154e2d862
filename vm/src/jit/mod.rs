//! The JIT.
#![allow(dead_code)]

use std::time::Duration;

use crate::interpreter::Hotness;
use crate::machine::{Outcome, Routine, Site, Vm};

pub struct LoopCode;

/// One run of the compiler.
#[derive(Clone, Debug)]
pub struct Compilation {
    pub function: String,
    /// The source line of the loop, if that is all that was compiled.
    pub loop_line: Option<u32>,
    /// Since the machine was made.
    pub started: Duration,
    pub took: Duration,
    pub inlined_calls: usize,
    pub code_bytes: usize,
}

#[derive(Default)]
pub struct Jit {
    log: Vec<Compilation>,
}

impl Vm {
    pub fn compilations(&self) -> &[Compilation] {
        &self.jit.log
    }

    pub(crate) fn initial_fuel(&self) -> (i32, i32) {
        (i32::MAX, i32::MAX)
    }

    pub(crate) fn compile_function(&mut self, _: &Routine) -> bool {
        false
    }

    pub(crate) fn function_is_hot(&mut self) -> bool {
        false
    }

    pub(crate) fn loop_is_hot(&mut self, _: &Hotness) -> Option<Outcome> {
        None
    }

    pub(crate) fn run_compiled(&mut self) -> Outcome {
        Outcome::THROWN
    }

    pub(crate) fn walk_compiled_frames(&self, _: usize, _: &mut impl FnMut(Site) -> bool) -> bool {
        true
    }
}
