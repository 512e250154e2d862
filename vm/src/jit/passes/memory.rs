//! What memory is known to hold at a point of the code.
//!
//! A store forgets every entry that it may alias. Two fields never overlap, nor do arrays of different kinds of
//! element, but one array may be seen under several classes. Two addresses differ for certain only where both are
//! constants or allocations.

use crate::bytecode::Type;
use crate::jit::effects::Effects;
use crate::jit::graph::{Graph, Location, Opcode, Value};
use crate::machine::Vm;

/// Keeps the work for each node constant.
const MAX_ENTRIES: usize = 64;

#[derive(Clone, Copy, PartialEq)]
struct Entry {
    location: Location,
    address: [Option<Value>; 2],
    value: Value,
}

#[derive(Clone, Default)]
pub struct Memory {
    entries: Vec<Entry>,
}

fn address(operands: &[Value]) -> [Option<Value>; 2] {
    [operands.first().copied(), operands.get(1).copied()]
}

/// Whether two operands of addresses are certain to differ.
fn differ(graph: &Graph, a: Option<Value>, b: Option<Value>) -> bool {
    let is_unique = |value: Value| {
        matches!(graph[value].op, Opcode::Const(_) | Opcode::Object(_) | Opcode::New(_) | Opcode::NewArray(_))
    };
    let Some((a, b)) = a.zip(b) else { return false };
    // An index may be the same constant in two widths.
    let is_same = a == b || graph.bits(a).is_some() && graph.bits(a) == graph.bits(b);
    is_unique(a) && is_unique(b) && !is_same
}

impl Memory {
    pub fn get(&self, location: Location, operands: &[Value]) -> Option<Value> {
        let address = address(operands);
        self.entries
            .iter()
            .find(|entry| entry.location == location && entry.address == address)
            .map(|entry| entry.value)
    }

    pub fn loaded(&mut self, location: Location, operands: &[Value], value: Value) {
        if self.entries.len() == MAX_ENTRIES {
            self.entries.remove(0);
        }
        self.entries.push(Entry { location, address: address(operands), value });
    }

    pub fn stored(&mut self, graph: &Graph, vm: &Vm, location: Location, operands: &[Value], value: Value) {
        let address = address(operands);
        let written = Effects::of(location, vm);
        self.entries.retain(|entry| {
            let same_kind = match (entry.location, location) {
                (Location::Element(_), Location::Element(_)) => Effects::of(entry.location, vm).overlaps(written),
                (known, _) => known == location,
            };
            !same_kind || (0..2).any(|part| differ(graph, entry.address[part], address[part]))
        });
        if survives_storing(graph, value, vm.stored_type(location)) {
            self.loaded(location, operands, value);
        }
    }

    pub fn clobber(&mut self, vm: &Vm, effects: Effects) {
        if effects != Effects::NONE {
            self.entries.retain(|entry| !Effects::of(entry.location, vm).overlaps(effects));
        }
    }

    pub fn intersect(&mut self, other: &Self) {
        self.entries.retain(|entry| other.entries.contains(entry));
    }
}

/// Whether a load gives back what was stored, which a narrow type may truncate.
pub fn survives_storing(graph: &Graph, value: Value, ty: Type) -> bool {
    let fits_7_bits = matches!(graph[value].op, Opcode::Test(_)) || graph.bits(value).is_some_and(|bits| bits < 128);
    ty == ty.widened() || fits_7_bits
}
