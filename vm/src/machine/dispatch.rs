//! Virtual dispatch: for each selector that gets used, a row of methods indexed by class.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Routine, Vm};
use crate::bytecode::{ClassId, FuncId, SelectorId};

#[derive(Default)]
#[repr(C)]
pub struct Row {
    /// Where the entry of class 0 would be. The verifier proves that a receiver is a subclass of the selector's, so
    /// only the span of those classes is stored. A class without the method has null.
    pub origin: Cell<usize>,
    entries: RefCell<Box<[*const Routine]>>,
}

#[derive(Default)]
pub struct Dispatch {
    own_methods: FxHashMap<(ClassId, SelectorId), FuncId>,
    rows: RefCell<FxHashMap<SelectorId, Rc<Row>>>,
}

impl Vm {
    pub(crate) fn method(&self, class: ClassId, selector: SelectorId) -> Option<FuncId> {
        let mut ancestors = self.runtime.heap.hierarchy().ancestors(class).iter();
        ancestors.find_map(|&ancestor| self.dispatch.own_methods.get(&(ancestor, selector)).copied())
    }

    pub(crate) fn receiver_of(&self, selector: SelectorId) -> ClassId {
        self.module.selectors[selector.index()].params[0].class().unwrap_or(ClassId::OBJECT)
    }

    /// The row stays where it is for as long as the machine lives.
    pub(crate) fn row(&self, selector: SelectorId) -> Rc<Row> {
        let mut rows = self.dispatch.rows.borrow_mut();
        Rc::clone(rows.entry(selector).or_insert_with(|| {
            let row = Rc::default();
            self.fill_row(selector, &row);
            row
        }))
    }

    fn fill_row(&self, selector: SelectorId, row: &Row) {
        let receivers = self.subclasses(self.receiver_of(selector));
        let first = receivers[0].index();
        let last = receivers[receivers.len() - 1].index();
        let mut entries: Box<[*const Routine]> = vec![std::ptr::null(); last - first + 1].into();
        for class in receivers.into_iter().filter(|&class| !self.runtime.heap.layout(class).is_abstract) {
            if let Some(method) = self.method(class, selector) {
                entries[class.index() - first] = Rc::as_ptr(&self.routines[method.index()]);
            }
        }
        row.origin.set(entries.as_ptr().wrapping_sub(first) as usize);
        row.entries.replace(entries);
    }

    /// Brings dispatch up to date with a module that has just been loaded.
    pub(super) fn link_methods(&mut self) {
        let classes = self.module.classes.iter().zip(0..);
        let methods = classes.flat_map(|(class, id)| class.methods.iter().map(move |m| ((ClassId(id), m.0), m.1)));
        self.dispatch.own_methods = methods.collect();
        self.dispatch.rows.borrow().iter().for_each(|(&selector, row)| self.fill_row(selector, row));
    }
}
