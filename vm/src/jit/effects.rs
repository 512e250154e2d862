//! Which memory a function may write, with all that it calls. Loads of anything else survive a call to it.
//!
//! An error here could give a stale value but never an unsafe one, as objects keep their classes and lengths.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Graph, Location, Opcode, Value};
use crate::bytecode::{Callee, ClassId, FuncId, Function, Op, Part, Type};
use crate::machine::Vm;

/// A function that can reach more than this many others is taken to write everything.
const MAX_CALLEES: usize = 400;

/// A set of locations, several of which share each bit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Effects([u128; 2]);

impl Effects {
    pub const EVERYTHING: Self = Self([u128::MAX; 2]);
    const ALL_OBJECTS: Self = Self([u128::MAX, (1 << 64) - 1]);

    fn bit(index: u32) -> Self {
        let mut effects = Self::default();
        effects.0[index as usize / 128] = 1 << (index % 128);
        effects
    }

    pub fn of(location: Location, vm: &Vm) -> Self {
        match location {
            Location::Element(class) => Self::bit(match vm.element_type(class) {
                _ if class.is_immutable() => return Self::default(),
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
            Location::Field(field) => Self::bit(10 + field.0 % 182),
            Location::Global(global) => Self::bit(192 + global.0 % 64),
            Location::Register(_) => Self::default(),
            Location::Exception => Self::EVERYTHING,
        }
    }

    pub fn add(&mut self, other: Self) {
        self.0 = [self.0[0] | other.0[0], self.0[1] | other.0[1]];
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0[0] & other.0[0] | self.0[1] & other.0[1] != 0
    }
}

#[derive(Default)]
pub struct EffectCache {
    /// What a function does itself, and what it calls.
    local: FxHashMap<FuncId, (Effects, Vec<Callee>)>,
    whole: FxHashMap<Callee, Effects>,
}

impl EffectCache {
    pub fn of_node(&mut self, graph: &Graph, vm: &Vm, value: Value) -> Effects {
        match graph[value].op {
            Opcode::Store(Location::Exception) => Effects::default(),
            Opcode::Store(location) => Effects::of(location, vm),
            // The fault handler may have run.
            Opcode::Load(Location::Exception) => Effects::EVERYTHING,
            Opcode::Call(callee) => self.of_call(vm, callee),
            _ => Effects::default(),
        }
    }

    fn of_call(&mut self, vm: &Vm, callee: Callee) -> Effects {
        if let Some(&known) = self.whole.get(&callee) {
            return known;
        }
        let (mut effects, mut pending, mut seen) = (Effects::default(), vec![callee], FxHashSet::from_iter([callee]));
        while let Some(next) = pending.pop() {
            let mut reach = |callee: Callee| pending.extend(seen.insert(callee).then_some(callee));
            match (self.whole.get(&next), next) {
                (Some(&known), _) => effects.add(known),
                (None, Callee::Virtual(_)) if vm.options.open => effects = Effects::EVERYTHING,
                (None, Callee::Virtual(selector)) => vm.implementations(selector).map(Callee::Direct).for_each(reach),
                (None, Callee::Direct(func)) => {
                    let (own, callees) =
                        self.local.entry(func).or_insert_with(|| summarise(vm, &vm.module.functions[func.index()]));
                    effects.add(*own);
                    callees.iter().for_each(|&callee| reach(callee));
                }
            }
            if seen.len() > MAX_CALLEES || effects == Effects::EVERYTHING {
                effects = Effects::EVERYTHING;
                break;
            }
        }
        self.whole.insert(callee, effects);
        effects
    }
}

fn summarise(vm: &Vm, function: &Function) -> (Effects, Vec<Callee>) {
    let (mut effects, mut callees) = (Effects::default(), Vec::new());
    if function.is_import() {
        return (of_import(vm, function), callees);
    }
    if !function.handlers.is_empty() {
        callees.extend(vm.module.fault_handler.map(Callee::Direct));
    }
    for op in &function.code {
        let written = match *op {
            Op::SetGlobal { global, .. } => Some(Location::Global(global)),
            Op::SetField { field, .. } => Some(Location::Field(field)),
            Op::SetElement { array, .. } => function.type_of(array).class().map(Location::Element),
            Op::SetItem { .. } => Some(Location::Element(ClassId::ANY_ARRAY)),
            _ => None,
        };
        effects.add(written.map_or_else(Effects::default, |location| Effects::of(location, vm)));
        op.parts(|part| match part {
            Part::Func(func) => callees.push(Callee::Direct(func)),
            Part::Selector(selector) => callees.push(Callee::Virtual(selector)),
            _ => {}
        });
    }
    (effects, callees)
}

/// A native can write only what its arguments lead to.
fn of_import(vm: &Vm, import: &Function) -> Effects {
    let mut effects = if import.name == "host.upcall" { Effects::EVERYTHING } else { Effects::default() };
    for &param in import.params().iter().filter(|param| param.is_pointer()) {
        let flat =
            param.class().filter(|class| vm.module.classes[class.index()].element.is_some_and(|ty| !ty.is_pointer()));
        effects.add(flat.map_or(Effects::ALL_OBJECTS, |array| Effects::of(Location::Element(array), vm)));
    }
    effects
}
