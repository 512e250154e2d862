//! What is known about a piece of machine code, for walking its frames: where each call came from, and its stack map.

use std::ops::Range;

use cranelift_codegen::{CompiledCode, ir};

use super::emit::RootSlots;
use super::graph::TraceId;
use crate::machine::Site;

pub struct Call {
    pub trace: Option<TraceId>,
    /// The root slots that hold live pointers while it runs.
    pub roots: RootSlots,
}

/// The calls of a function that have a trace or roots.
#[derive(Default)]
pub struct CallTable {
    /// Sites, each with the chain of calls that led to it.
    pub traces: Vec<(Site, Option<TraceId>)>,
    pub root_area: Option<ir::StackSlot>,
    calls: Vec<Call>,
}

impl CallTable {
    /// Gives the source location by which the call will be found in the machine code.
    pub fn add(&mut self, call: Call) -> ir::SourceLoc {
        if call.trace.is_none() && call.roots.is_empty() {
            return ir::SourceLoc::default();
        }
        self.calls.push(call);
        // Even, because Cranelift keeps a location as its distance from the first, and takes a distance of -1 for none.
        ir::SourceLoc::new((self.calls.len() as u32 - 1) * 2)
    }
}

pub struct Code {
    pub bytes: usize,
    /// The interpreter called it, so a walk of compiled frames ends here.
    pub is_trampoline: bool,
    table: CallTable,
    /// Where the table's calls lie, in order, each with its index.
    places: Vec<(Range<u32>, u32)>,
    /// How far below the frame pointer the root slots start.
    root_area_depth: usize,
}

impl Code {
    pub fn new(compiled: &CompiledCode, table: CallTable) -> Option<Self> {
        let located = compiled.buffer.get_srclocs_sorted().iter().filter(|range| !range.loc.is_default());
        let frame = compiled.buffer.frame_layout()?;
        let depth = |area: ir::StackSlot| (frame.frame_to_fp_offset - frame.stackslots[area].offset) as usize;
        Some(Self {
            bytes: compiled.code_buffer().len(),
            is_trampoline: false,
            places: located.map(|range| (range.start..range.end, range.loc.bits() / 2)).collect(),
            root_area_depth: table.root_area.map_or(0, depth),
            table,
        })
    }

    /// A frame of this code that waits for a call to return to `offset`.
    pub fn frame(&self, offset: u32, pointer: usize) -> CompiledFrame<'_> {
        let place = self.places.get(self.places.partition_point(|(range, _)| range.end < offset));
        let call = place.filter(|(range, _)| range.start < offset).map(|&(_, index)| &self.table.calls[index as usize]);
        CompiledFrame { code: self, call, pointer }
    }
}

#[derive(Clone, Copy)]
pub struct CompiledFrame<'c> {
    code: &'c Code,
    call: Option<&'c Call>,
    /// Its frame pointer.
    pub(super) pointer: usize,
}

impl CompiledFrame<'_> {
    /// The functions that it stands for, inlined ones included, innermost first.
    pub fn sites(self) -> impl Iterator<Item = Site> {
        let traces = &self.code.table.traces;
        let entry = move |trace: Option<TraceId>| Some(traces[trace?.0 as usize]);
        let innermost = entry(self.call.and_then(|call| call.trace));
        std::iter::successors(innermost, move |&(_, outer)| entry(outer)).map(|(site, _)| site)
    }

    pub fn root_addresses(self) -> impl Iterator<Item = *const usize> {
        let area = (self.pointer - self.code.root_area_depth) as *const usize;
        self.call.into_iter().flat_map(|call| &call.roots).map(move |&slot| area.wrapping_add(slot as usize))
    }
}
