//! How to get from a point of compiled code back to the interpreter.

use std::rc::Rc;

use mvm_runtime::Obj;

use super::Unit;
use super::graph::{FrameState, Graph, Reason, State, Value};
use crate::bytecode::{ClassId, Type};

/// How many values a deoptimisation can carry. A function with more live at once stays interpreted.
pub const MAX_DEOPT_VALUES: usize = 1024;

#[derive(Clone, Copy)]
pub enum Source {
    Constant(u64),
    /// An index of `Vm::deopt_values`. Compiled code stores a 32-bit value in the low half only.
    Stored(u32, Type),
    /// An index of the deoptimisation's objects.
    Object(u32),
}

impl Source {
    /// The content for a register.
    pub fn read(self, stored: &[u64], objects: &[Obj]) -> u64 {
        match self {
            Self::Constant(bits) => bits,
            Self::Stored(index, Type::I32 | Type::F32) => stored[index as usize] as i32 as u64,
            Self::Stored(index, _) => stored[index as usize],
            Self::Object(index) => objects[index as usize].address() as u64,
        }
    }
}

/// A [`State`] in terms of where its values are at run time.
pub struct Deoptimisation {
    pub unit: Rc<Unit>,
    pub frames: Vec<FrameState>,
    pub objects: Vec<ClassId>,
    pub sources: Vec<Source>,
    pub throwing: bool,
    pub reason: Reason,
}

impl Deoptimisation {
    /// Also gives the values that compiled code must store, in order.
    pub fn new(graph: &Graph, state: &State, unit: Rc<Unit>) -> (Self, Vec<Value>) {
        let mut stored: Vec<Value> = Vec::new();
        let source = |&value: &Value| {
            if let Some(index) = state.objects.iter().position(|object| object.0 == value) {
                return Source::Object(index as u32);
            }
            graph.bits(value).map(Source::Constant).unwrap_or_else(|| {
                let index = stored.iter().position(|&earlier| earlier == value).unwrap_or_else(|| {
                    stored.push(value);
                    stored.len() - 1
                });
                Source::Stored(index as u32, graph[value].ty)
            })
        };
        let sources = state.values.iter().map(source).collect();
        let objects = state.objects.iter().map(|object| object.1).collect();
        let State { throwing, reason, .. } = *state;
        (Self { unit, frames: state.frames.clone(), objects, sources, throwing, reason }, stored)
    }
}
