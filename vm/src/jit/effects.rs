//! Which memory a function may write, with all that it calls. Loads of anything else survive a call to it.
//!
//! An error here could give a stale value but never an unsafe one, as objects keep their classes and lengths.

// A new opcode or instruction must say here what it writes.
#![deny(clippy::wildcard_enum_match_arm)]

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{BlockId, Graph, Location, Opcode, Value};
use super::natives::{self, Reach};
use crate::bytecode::{Callee, ClassId, FuncId, Function, Op, Part, Type};
use crate::machine::Vm;

/// A function that can reach more than this many others is taken to write everything.
const MAX_CALLEES: usize = 400;

/// The bits of a set of effects: one for each type of element, then those that fields share, then those of globals.
const FIRST_FIELD_BIT: u32 = 10;
const FIRST_GLOBAL_BIT: u32 = 192;
const BITS: u32 = 256;

/// A set of locations, several of which share each bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effects([u128; 2]);

impl Effects {
    pub const EVERYTHING: Self = Self([u128::MAX; 2]);
    pub const NONE: Self = Self([0; 2]);
    const ALL_OBJECTS: Self = Self([u128::MAX, (1 << (FIRST_GLOBAL_BIT - 128)) - 1]);

    fn bit(index: u32) -> Self {
        let mut effects = Self::NONE;
        effects.0[index as usize / 128] = 1 << (index % 128);
        effects
    }

    pub fn of(location: Location, vm: &Vm) -> Self {
        match location {
            Location::Element(class) if class.is_immutable() => Self::NONE,
            Location::Element(class) => Self::bit(match vm.element_type(class) {
                Type::Bool => 0,
                Type::I8 => 1,
                Type::U16 => 2,
                Type::I16 => 3,
                Type::I32 => 4,
                Type::I64 => 5,
                Type::F32 => 6,
                Type::F64 => 7,
                Type::Any => 8,
                Type::Ref(_) | Type::Void => 9,
            }),
            Location::Field(field) => Self::bit(FIRST_FIELD_BIT + field.0 % (FIRST_GLOBAL_BIT - FIRST_FIELD_BIT)),
            Location::Global(global) => Self::bit(FIRST_GLOBAL_BIT + global.0 % (BITS - FIRST_GLOBAL_BIT)),
            Location::Register(_) => Self::NONE,
            Location::Exception => Self::EVERYTHING,
        }
    }

    pub fn add(&mut self, other: Self) {
        self.0 = [self.0[0] | other.0[0], self.0[1] | other.0[1]];
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0[0] & other.0[0] != 0 || self.0[1] & other.0[1] != 0
    }
}

/// What a function does itself, and what it calls.
struct Summary {
    effects: Effects,
    callees: Vec<Callee>,
}

#[derive(Default)]
pub struct EffectCache {
    summaries: FxHashMap<FuncId, Summary>,
    transitive: FxHashMap<Callee, Effects>,
}

impl EffectCache {
    pub fn of_node(&mut self, graph: &Graph, vm: &Vm, value: Value) -> Effects {
        use Opcode::*;
        match graph[value].op {
            Store(Location::Exception) => Effects::NONE,
            Store(location) => Effects::of(location, vm),
            // The fault handler may have run.
            Load(Location::Exception) => Effects::EVERYTHING,
            Call(callee) => self.of_call(vm, callee),
            // If one of these runs the fault handler, it takes its exit.
            New(_) | NewArray(_) | CheckElement | Guard(_) => Effects::NONE,
            Const(_) | Object(_) | Param | Alias | Virtual | Anchor | Poll | Status => Effects::NONE,
            Unary(_) | Binary(_) | Checked(_) | Convert | Test(_) | Select | Splat | FoldLanes(_) => Effects::NONE,
            Class | Length | Load(_) => Effects::NONE,
        }
    }

    /// All that the code of `blocks` may write.
    pub fn of_blocks(&mut self, graph: &Graph, vm: &Vm, blocks: &[BlockId]) -> Effects {
        let mut effects = Effects::NONE;
        graph.nodes_in(blocks).for_each(|value| effects.add(self.of_node(graph, vm, value)));
        effects
    }

    fn of_call(&mut self, vm: &Vm, callee: Callee) -> Effects {
        if let Some(&known) = self.transitive.get(&callee) {
            return known;
        }
        let mut effects = Effects::NONE;
        let mut pending = vec![callee];
        let mut seen = FxHashSet::from_iter([callee]);
        while let Some(next) = pending.pop() {
            let mut reach = |callee: Callee| {
                if seen.insert(callee) {
                    pending.push(callee);
                }
            };
            match (self.transitive.get(&next), next) {
                (Some(&known), _) => effects.add(known),
                (None, Callee::Virtual(_)) if vm.options.open => effects = Effects::EVERYTHING,
                (None, Callee::Virtual(selector)) => vm.implementations(selector).map(Callee::Direct).for_each(reach),
                (None, Callee::Direct(func)) => {
                    let summary = self.summaries.entry(func).or_insert_with(|| summarise(vm, func));
                    effects.add(summary.effects);
                    summary.callees.iter().for_each(|&callee| reach(callee));
                }
            }
            if seen.len() > MAX_CALLEES || effects == Effects::EVERYTHING {
                effects = Effects::EVERYTHING;
                break;
            }
        }
        self.transitive.insert(callee, effects);
        effects
    }
}

fn summarise(vm: &Vm, func: FuncId) -> Summary {
    let function = &vm.module.functions[func.index()];
    if function.is_import() {
        return Summary { effects: of_import(vm, func), callees: Vec::new() };
    }
    let mut summary = Summary { effects: Effects::NONE, callees: Vec::new() };
    // Only a function that catches can return after the fault handler has run.
    if !function.handlers.is_empty() {
        summary.callees.extend(vm.module.fault_handler.map(Callee::Direct));
    }
    for op in &function.code {
        if let Some(location) = written_by(function, op) {
            summary.effects.add(Effects::of(location, vm));
        }
        op.parts(|part| {
            if let Part::Func(func) = part {
                summary.callees.push(Callee::Direct(func));
            } else if let Part::Selector(selector) = part {
                summary.callees.push(Callee::Virtual(selector));
            }
        });
    }
    summary
}

/// What an instruction writes by itself, without what it calls.
fn written_by(function: &Function, op: &Op) -> Option<Location> {
    use Op::*;
    match *op {
        SetGlobal { global, .. } => Some(Location::Global(global)),
        SetField { field, .. } => Some(Location::Field(field)),
        SetElement { array, .. } => function.type_of(array).class().map(Location::Element),
        SetItem { .. } => Some(Location::Element(ClassId::ANY_ARRAY)),
        Move { .. } | Unary { .. } | Binary { .. } | Convert { .. } | Compare { .. } | SmallBinary { .. } => None,
        Branch { .. } | Jump { .. } | Switch { .. } | SmallBranch { .. } => None,
        GetGlobal { .. } | GetField { .. } | GetElement { .. } | GetItem { .. } | Length { .. } => None,
        New { .. } | NewArray { .. } | InstanceOf { .. } | Cast { .. } | ClassOf { .. } | CheckNull { .. } => None,
        Call { .. } | TailCall { .. } | Return { .. } | Fail {} | Throw { .. } => None,
    }
}

fn of_import(vm: &Vm, func: FuncId) -> Effects {
    match natives::reach(vm, func) {
        Reach::Nothing => Effects::NONE,
        Reach::Everything => Effects::EVERYTHING,
        Reach::Arguments => {
            let mut effects = Effects::NONE;
            let params = vm.module.functions[func.index()].params();
            params.iter().for_each(|&param| effects.add(reachable_from(vm, param)));
            effects
        }
    }
}

/// The locations that a value of this type may lead to.
fn reachable_from(vm: &Vm, ty: Type) -> Effects {
    let holds_numbers = |class: &ClassId| vm.module.classes[class.index()].element.is_some_and(|ty| !ty.is_pointer());
    match ty.class().filter(holds_numbers) {
        Some(array) => Effects::of(Location::Element(array), vm),
        None if ty.is_pointer() => Effects::ALL_OBJECTS,
        None => Effects::NONE,
    }
}
