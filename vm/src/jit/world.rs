//! What the JIT asks about the program. In a machine that is not open, it has seen every class and method.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::build::Analysis;
use super::graph::{Assumption, Location};
use crate::bytecode::{Callee, ClassId, FieldId, FuncId, Op, SelectorId, Type};
use crate::interpreter::Profile;
use crate::machine::Vm;

#[derive(Default)]
pub struct World {
    analyses: RefCell<FxHashMap<FuncId, Option<Rc<Analysis>>>>,
    may_fail: RefCell<FxHashMap<Callee, bool>>,
    only_instances: RefCell<FxHashMap<ClassId, Option<ClassId>>>,
    pub disproved: FxHashSet<Assumption>,
}

/// The item, if there is exactly one.
pub fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    let first = items.next()?;
    items.next().is_none().then_some(first)
}

impl Vm {
    /// `None` if the function is too big to analyse.
    pub(super) fn analysis(&self, func: FuncId) -> Option<Rc<Analysis>> {
        let analyse = || Analysis::of(&self.module.functions[func.index()]).map(Rc::new);
        self.jit.world.analyses.borrow_mut().entry(func).or_insert_with(analyse).clone()
    }

    pub(super) fn profile_of(&self, func: FuncId) -> Option<&Profile> {
        self.routines[func.index()].profile()
    }

    pub(super) fn may_assume(&self, assumption: Assumption) -> bool {
        !self.jit.world.disproved.contains(&assumption)
    }

    /// The classes that an instance of `class` can have.
    fn concrete_subclasses(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.subclasses(class).into_iter().filter(|&class| !self.runtime.heap.layout(class).is_abstract)
    }

    /// The class that every instance of `class` has, if there is one.
    pub(super) fn only_instances_of(&self, class: ClassId) -> Option<ClassId> {
        if self.options.open {
            return class.is_immutable().then_some(class);
        }
        *self
            .jit
            .world
            .only_instances
            .borrow_mut()
            .entry(class)
            .or_insert_with(|| only(self.concrete_subclasses(class)))
    }

    /// The method that every instance of `class` has for `selector`, if there is one.
    pub(super) fn only_method(&self, class: ClassId, selector: SelectorId) -> Option<FuncId> {
        let mut methods = self.concrete_subclasses(class).map(|class| self.method(class, selector));
        let first = methods.next()?;
        if self.options.open || methods.any(|method| method != first) { None } else { first }
    }

    fn methods(&self, selector: SelectorId) -> impl Iterator<Item = Option<FuncId>> {
        self.concrete_subclasses(self.receiver_of(selector)).map(move |class| self.method(class, selector))
    }

    /// With repeats.
    pub(super) fn implementations(&self, selector: SelectorId) -> impl Iterator<Item = FuncId> {
        self.methods(selector).flatten()
    }

    pub(super) fn is_implemented_by_all(&self, selector: SelectorId) -> bool {
        !self.options.open && self.methods(selector).all(|method| method.is_some())
    }

    pub(super) fn is_import(&self, callee: Callee) -> bool {
        matches!(callee, Callee::Direct(func) if self.module.functions[func.index()].is_import())
    }

    pub(super) fn params_of(&self, callee: Callee) -> &[Type] {
        match callee {
            Callee::Direct(func) => self.module.functions[func.index()].params(),
            Callee::Virtual(selector) => &self.module.selectors[selector.index()].params,
        }
    }

    pub(super) fn result_of(&self, callee: Callee) -> Type {
        match callee {
            Callee::Direct(func) => self.module.functions[func.index()].result,
            Callee::Virtual(selector) => self.module.selectors[selector.index()].result,
        }
    }

    pub(super) fn may_fail(&self, callee: Callee) -> bool {
        let can_fail = |func: FuncId| {
            self.module.functions[func.index()].code.iter().any(|op| matches!(op, Op::Fail {} | Op::TailCall { .. }))
        };
        *self.jit.world.may_fail.borrow_mut().entry(callee).or_insert_with(|| match callee {
            Callee::Direct(func) => can_fail(func),
            Callee::Virtual(selector) => self.options.open || self.implementations(selector).any(can_fail),
        })
    }

    pub(super) fn stored_type(&self, location: Location) -> Type {
        match location {
            Location::Field(field) => self.module.fields[field.index()].ty,
            Location::Element(class) => self.element_type(class),
            Location::Global(global) => self.module.globals[global.index()].ty,
            Location::Register(_) | Location::Exception => Type::Any,
        }
    }

    /// The field that comes at `index` in the class's layout.
    pub(super) fn field_at(&self, class: ClassId, index: usize) -> Option<FieldId> {
        let heap = &self.runtime.heap;
        let is_there = |&field: &FieldId| {
            self.classes.offset(field) == heap.layout(class).fields[index].offset
                && heap.hierarchy().is_subclass(class, self.module.fields[field.index()].owner)
        };
        (0..self.module.fields.len() as u32).map(FieldId).find(is_there)
    }
}
