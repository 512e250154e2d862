//! Joins the selectors that are called with the classes that are instantiated.

use mvm_vm::bytecode::SelectorId;

use crate::ir::typed::Selector;
use crate::java::Checker;
use crate::java::body::Mode;
use crate::java::model::{Class, Method};

impl<'a> Checker<'a, '_> {
    /// The selector of a method, which this makes called.
    pub(crate) fn selector_of(&mut self, method: &'a Method<'a>) -> Selector {
        if let Some(&known) = self.link.selectors.get(method) {
            return known;
        }
        let (parameters, result) = (self.machine_parameters(method), self.machine_result(method));
        if self.mode != Mode::Lower {
            return Selector { id: SelectorId(u32::MAX), result };
        }
        let name = format!("{}.{}", method.owner.binary_name(), self.world.describe(method));
        let selector = self.program.selector(name, &parameters, result);
        self.link.selectors.insert(method, selector);
        self.link.called.entry(method.owner).or_default().push(method);
        for class in self.link.instances.get(method.owner).cloned().unwrap_or_default() {
            self.connect(class, method);
        }
        selector
    }

    pub(crate) fn note_instantiated(&mut self, class: &'a Class<'a>) {
        if self.mode != Mode::Lower || !self.link.instantiated.insert(class) {
            return;
        }
        for ancestor in self.world.ancestor_classes(class) {
            self.link.instances.entry(ancestor).or_default().push(class);
            for method in self.link.called.get(ancestor).cloned().unwrap_or_default() {
                self.connect(class, method);
            }
        }
    }

    /// The instantiated subclasses of `class`, in the order in which they were met.
    pub(crate) fn instances_of(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        self.link.instances.get(class).cloned().unwrap_or_default()
    }

    pub(crate) fn instantiated_classes(&self) -> Vec<&'a Class<'a>> {
        self.world.object().class().map(|root| self.instances_of(root)).unwrap_or_default()
    }

    fn connect(&mut self, class: &'a Class<'a>, method: &'a Method<'a>) {
        let implementation = self.implementation_in(class, method);
        // An interface may declare a method of `Object` again, which its lambdas then have from there.
        let root = self.world.object().class().filter(|_| implementation.is_abstract());
        let of_root = root.map_or(&[][..], |root| self.world.declared_methods_named(root, method.name.text));
        let implementation =
            of_root.iter().copied().find(|own| self.world.same_erasure(own, method)).unwrap_or(implementation);
        // For its own selectors, the machine falls back on the root class by itself.
        if implementation.is_abstract() || implementation == method && method.owner.is_object() && !class.is_object() {
            return;
        }
        let (id, func) = (self.class_id(class), self.func_of(implementation));
        self.program.implement(id, self.link.selectors[method], func);
    }

    pub(crate) fn lower_reachable(&mut self) {
        // Natives make instances of these.
        for class in [self.world.object(), self.world.string()].into_iter().filter_map(|ty| ty.class()) {
            self.note_instantiated(class);
        }
        loop {
            while let Some(job) = self.link.pending.pop_front() {
                self.run(job);
            }
            self.define_class_queries();
            self.extend_godiva_program();
            if self.link.pending.is_empty() {
                return;
            }
        }
    }

    /// Settles what depends on the whole program.
    pub(crate) fn complete_program(&mut self) {
        for lambda in &self.link.lambdas {
            let owners = self.world.ancestor_classes(lambda.interface).filter(|owner| owner.is_interface());
            for method in owners.filter_map(|owner| self.link.called.get(owner)).flatten() {
                let has_its_name = method.name.text == lambda.method.name.text;
                if has_its_name && self.world.implementation(lambda.interface, method) == lambda.method {
                    self.program.implement(lambda.id, self.link.selectors[method], lambda.func);
                }
            }
        }
        if self.link.is_open {
            self.complete_all_fields();
        }
        self.mark_stable_globals();
        self.give_arrays_supers();
        self.number_classes_in_code();
    }
}
