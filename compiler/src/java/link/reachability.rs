//! The functions and selectors of methods. Joins the selectors that are called with the classes that are instantiated.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Linker, OrderedMap};
use crate::ir::checked::Routine;
use crate::ir::symbols::{Class, Method, Ty};
use crate::ir::typed::{ClassId, Func, Selector, Type};

#[derive(Default)]
pub(super) struct Reached<'a> {
    pub functions: OrderedMap<Routine<'a>, Func>,
    /// Those that are still to be defined.
    pending: VecDeque<(Routine<'a>, Func)>,
    selectors: FxHashMap<&'a Method<'a>, Selector>,
    /// For each class, its methods that are called virtually.
    called: FxHashMap<&'a Class<'a>, Vec<&'a Method<'a>>>,
    /// For each class, its instantiated subclasses. An interface is instantiated by its lambdas.
    instances: FxHashMap<&'a Class<'a>, Vec<&'a Class<'a>>>,
    instantiated: FxHashSet<&'a Class<'a>>,
    lambdas: Vec<LambdaClass<'a>>,
    class_queries: OrderedMap<ClassQuery, Func>,
}

/// What the library can ask about a class's number that the machine does not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ClassQuery {
    EnumConstants,
    IsInterface,
}

struct LambdaClass<'a> {
    id: ClassId,
    func: Func,
    interface: &'a Class<'a>,
    method: &'a Method<'a>,
}

impl<'a> Linker<'a, '_> {
    /// The function of a method, which this makes reachable.
    pub fn func_of(&mut self, method: &'a Method<'a>) -> Func {
        self.function_for(Routine::Method(method))
    }

    pub fn function_for(&mut self, routine: Routine<'a>) -> Func {
        if let Some(&known) = self.reached.functions.get(&routine) {
            return known;
        }
        let (parameters, result) = match routine {
            Routine::Method(method) => (self.machine_parameters(method), self.machine_result(method)),
            Routine::InstanceInitializers(class) => (vec![self.erase(class.raw())], Type::Void),
            Routine::StaticInitializers(_) | Routine::FieldInitializer(_) => (Vec::new(), Type::Void),
        };
        let func = self.program.declare(routine.name(), &parameters, result);
        self.program.function_mut(func).hidden = routine.class().is_library();
        self.reached.functions.insert(routine, func);
        self.reached.pending.push_back((routine, func));
        func
    }

    /// A routine that has been reached and is not defined yet.
    pub fn take_pending(&mut self) -> Option<(Routine<'a>, Func)> {
        self.reached.pending.pop_front()
    }

    pub fn has_pending(&self) -> bool {
        !self.reached.pending.is_empty()
    }

    /// The selector of a method, which this makes called.
    pub fn selector_of(&mut self, method: &'a Method<'a>) -> Selector {
        if let Some(&known) = self.reached.selectors.get(method) {
            return known;
        }
        let parameters = self.machine_parameters(method);
        let result = self.machine_result(method);
        let name = format!("{}.{}", method.owner.binary_name(), self.types.describe(method));
        let selector = self.program.selector(name, &parameters, result);
        self.reached.selectors.insert(method, selector);
        self.reached.called.entry(method.owner).or_default().push(method);
        for class in self.instances_of(method.owner) {
            self.connect(class, method);
        }
        selector
    }

    pub fn note_instantiated(&mut self, class: &'a Class<'a>) {
        if !self.reached.instantiated.insert(class) {
            return;
        }
        for ancestor in self.types.ancestor_classes(class) {
            self.reached.instances.entry(ancestor).or_default().push(class);
            for method in self.reached.called.get(ancestor).cloned().unwrap_or_default() {
                self.connect(class, method);
            }
        }
    }

    /// The instantiated subclasses of `class`, in the order in which they were met.
    pub fn instances_of(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        self.reached.instances.get(class).cloned().unwrap_or_default()
    }

    pub fn instantiated_classes(&self) -> Vec<&'a Class<'a>> {
        self.types.object().class().map(|root| self.instances_of(root)).unwrap_or_default()
    }

    fn connect(&mut self, class: &'a Class<'a>, method: &'a Method<'a>) {
        let implementation = self.implementation_in(class, method);
        // An interface may declare a method of `Object` again, which its lambdas then have from there.
        let root = self.types.object().class().filter(|_| implementation.is_abstract());
        let of_root = root.map_or(&[][..], |root| self.types.declared_methods_named(root, method.name.text));
        let implementation =
            of_root.iter().copied().find(|own| self.types.same_erasure(own, method)).unwrap_or(implementation);
        // For its own selectors, the machine falls back on the root class by itself.
        if implementation.is_abstract() || implementation == method && method.owner.is_object() && !class.is_object() {
            return;
        }
        let id = self.class_id(class);
        let func = self.func_of(implementation);
        self.program.implement(id, self.reached.selectors[method], func);
    }

    /// The method that a virtual call of `method` runs in `class`. Of two unrelated superclasses, the first answers for
    /// the second only with a method that can stand in for it.
    pub fn implementation_in(&mut self, class: &'a Class<'a>, method: &'a Method<'a>) -> &'a Method<'a> {
        let types = self.types;
        let found = types.implementation(class, method);
        if class.is_library() || types.is_subclass(found.owner, method.owner) {
            return found;
        }
        let [given, wanted] = [found, method].map(|method| types.erasure(self.analysis.result_of(method)));
        let mut is_object = |ty: Ty<'a>| self.erase(ty).class().is_some();
        let fits = given == wanted
            || wanted == Ty::Void
            || is_object(given) && is_object(wanted) && types.is_castable(given, wanted);
        if fits && !found.is_static() {
            return found;
        }
        let parent = types.superclasses(class).into_iter().find(|parent| types.is_subclass(parent, method.owner));
        parent.map_or(method, |parent| self.implementation_in(parent, method))
    }

    /// The function that answers a query, which this makes reachable.
    pub fn class_query(&mut self, query: ClassQuery, result: Type) -> Func {
        *self.reached.class_queries.entry(query).or_insert_with(|| {
            let func = self.program.declare(format!("java.lang.Class.<{query:?}>"), &[Type::I32], result);
            self.program.function_mut(func).hidden = true;
            func
        })
    }

    pub fn class_queries(&self) -> Vec<(ClassQuery, Func)> {
        self.reached.class_queries.iter().map(|(&query, &func)| (query, func)).collect()
    }

    pub fn lambda_count(&self) -> usize {
        self.reached.lambdas.len()
    }

    /// Records that the class `id` implements the functional `interface`, whose `method` is `func` there.
    pub fn note_lambda(&mut self, id: ClassId, interface: &'a Class<'a>, method: &'a Method<'a>, func: Func) {
        self.reached.lambdas.push(LambdaClass { id, func, interface, method });
        self.note_instantiated(interface);
    }

    pub(super) fn connect_lambdas(&mut self) {
        let Reached { lambdas, called, selectors, .. } = &self.reached;
        for lambda in lambdas {
            let owners = self.types.ancestor_classes(lambda.interface).filter(|owner| owner.is_interface());
            for method in owners.filter_map(|owner| called.get(owner)).flatten() {
                let has_its_name = method.name.text == lambda.method.name.text;
                if has_its_name && self.types.implementation(lambda.interface, method) == lambda.method {
                    self.program.implement(lambda.id, selectors[method], lambda.func);
                }
            }
        }
    }
}
