//! Which classes need initialising, and the flags that say that they have been.
//!
//! The library, whose initialisers have no visible order, initialises each field at its first use.

use rustc_hash::FxHashMap;

use super::Linker;
use crate::ir::checked::Routine;
use crate::ir::symbols::{Class, Field};
use crate::ir::typed::{Global, Type};
use crate::java::enter::Resolver;

#[derive(Default)]
pub(super) struct Flags<'a> {
    is_needed: FxHashMap<&'a Class<'a>, bool>,
    ready: FxHashMap<Routine<'a>, Global>,
}

pub fn initializes_fields_singly<'a>(names: Resolver<'a, '_>, class: &Class<'a>) -> bool {
    class.is_library() && !class.is_enum() && !names.has_block(class, true)
}

impl<'a> Linker<'a, '_> {
    /// A stable flag, which is set once the routine has run. Compiled code folds its test away.
    pub fn ready_flag(&mut self, routine: Routine<'a>) -> Global {
        *self.initialization.ready.entry(routine).or_insert_with(|| {
            let subject = if let Routine::FieldInitializer(field) = routine { field.name.text } else { "" };
            let flag = self.program.global(format!("{}{subject}.ready", routine.name()), Type::I32);
            self.program.mark_stable(flag);
            flag
        })
    }

    pub fn needs_initialization(&mut self, class: &'a Class<'a>) -> bool {
        if let Some(&known) = self.initialization.is_needed.get(class) {
            return known;
        }
        let analysis = self.analysis;
        let names = analysis.names;
        let is_computed = |field: &&'a Field<'a>| {
            field.is_static() && names.has_initial_code(field) && analysis.constant_of(field).is_none()
        };
        let has_own = !initializes_fields_singly(names, class)
            && (class.is_enum()
                || names.has_block(class, true)
                || names.declared_fields(class).iter().any(is_computed));
        let needs =
            has_own || self.initialized_first(class).into_iter().any(|parent| self.needs_initialization(parent));
        self.initialization.is_needed.insert(class, needs);
        needs
    }

    /// The superclasses, and the interfaces with default methods.
    pub fn initialized_first(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        let has_default = |interface| {
            self.types.declared_methods(interface).iter().any(|method| !method.is_abstract() && !method.is_static())
        };
        let parents = self.types.parents(class).filter(|_| !class.is_interface());
        parents.filter(|parent| !parent.is_interface() || !parent.is_library() && has_default(parent)).collect()
    }
}
