//! With several superclasses, a class may reach one base twice. That base is constructed only once.

use indexmap::IndexSet;

use super::Linker;
use crate::ir::checked::Routine;
use crate::ir::symbols::{CONSTRUCTOR, Class};
use crate::ir::typed::{self, Builder, Type};

impl<'a> Linker<'a, '_> {
    pub(super) fn constructed_flag(&mut self, base: &'a Class<'a>) -> typed::Field {
        self.hidden_field(base, "<constructed>", Type::Bool)
    }

    fn shared_bases(&self) -> IndexSet<&'a Class<'a>> {
        let mut shared = IndexSet::new();
        let classes = self.instantiated_classes().into_iter().filter(|class| !class.is_library());
        let heirs = classes.flat_map(|class| self.types.ancestor_classes(class));
        for parents in heirs.map(|heir| self.types.superclasses(heir)).filter(|parents| parents.len() > 1) {
            let mut seen = IndexSet::new();
            let reached = parents.into_iter().flat_map(|parent| self.types.ancestor_classes(parent));
            shared.extend(reached.filter(|base| !seen.insert(*base)));
        }
        shared
    }

    pub(super) fn construct_shared_bases_once(&mut self) {
        let b = Builder::new(self.types.arena);
        for base in self.shared_bases() {
            for &constructor in self.types.declared_methods_named(base, CONSTRUCTOR) {
                let Some(&func) = self.reached.functions.get(&Routine::Method(constructor)) else { continue };
                let flag = self.constructed_flag(base);
                let Some(body) = &mut self.program.function_mut(func).body else { continue };
                let this = b.get(body.locals.param(0));
                let once = b.finally(body.expr, b.set_field(this, flag, b.bool(true)));
                body.expr = b.if_then(b.not(b.field(this, flag)), once);
            }
        }
    }
}
