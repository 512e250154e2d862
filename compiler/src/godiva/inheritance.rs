//! Multiple inheritance. The model already looks members up depth first from the left; this adds construction, and
//! the way to hidden members.

use indexmap::IndexSet;

use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Expr, Type};
use crate::java::Checker;
use crate::java::body::{Action, Dispatch, Value};
use crate::java::link::Job;
use crate::java::model::{CONSTRUCTOR, Class, Method, Ty};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    fn superclasses(&self, class: &'a Class<'a>) -> Vec<(Ty<'a>, &'a Class<'a>)> {
        let parents = self.world.supers(class).iter().filter_map(|&parent| Some((parent, parent.class()?)));
        parents.filter(|(_, parent)| !parent.is_interface()).collect()
    }

    /// Runs the constructors of the superclasses after the first, which take no arguments.
    pub(crate) fn construct_other_superclasses(&mut self, this: Expr<'a>, span: Span) -> Vec<Expr<'a>> {
        let mut code = Vec::new();
        for (ty, parent) in self.superclasses(self.code.frame.class).into_iter().skip(1) {
            code.extend(self.store_outer(this, parent, None, true, span));
            let (candidates, site) = (self.candidates(ty, CONSTRUCTOR, span), self.site_of(&[], span));
            match self.choose_overload(&candidates, site) {
                Ok(choice) if self.does_nothing(choice.candidate.method) => {}
                Ok(choice) => {
                    let call = self.apply(choice, Action::Call(Some(Value::new(this, ty)), Dispatch::Direct), site);
                    code.push(self.settle(call, span).expr);
                }
                Err(_) => {
                    let error = Diagnostic::error(span, format!("`{parent}` needs a constructor without parameters"));
                    self.world.report(error.note("`super(…)` gives arguments only to the first superclass"));
                }
            }
        }
        code
    }

    /// The method that a virtual call of `method` runs in `class`. Of two unrelated superclasses, the first answers for
    /// the second only with a method that can stand in for it.
    pub(crate) fn implementation_in(&mut self, class: &'a Class<'a>, method: &'a Method<'a>) -> &'a Method<'a> {
        let found = self.world.implementation(class, method);
        if class.is_library() || self.world.is_subclass(found.owner, method.owner) {
            return found;
        }
        let [given, wanted] = [found, method].map(|method| {
            let result = self.result_of(method);
            self.world.erasure(result)
        });
        let are_references = [given, wanted].iter().all(|&ty| ty.is_reference() && !super::library::is_dynamic(ty));
        if !found.is_static()
            && (given == wanted || wanted == Ty::Void || are_references && self.world.is_castable(given, wanted))
        {
            return found;
        }
        let mut parents = self.superclasses(class).into_iter().map(|(_, parent)| parent);
        parents
            .find(|parent| self.world.is_subclass(parent, method.owner))
            .map_or(method, |parent| self.implementation_in(parent, method))
    }

    /// `this` as a `base`, for `Base.member` inside a subclass.
    pub(crate) fn this_as(&mut self, base: Ty<'a>, span: Span) -> Option<Value<'a>> {
        let (here, base) =
            (self.code.frame.class, base.class().filter(|_| self.in_godiva() && !self.code.frame.is_static)?);
        let ty = self.world.as_super(self.world.this_type(here), base)?;
        Some(Value::new(self.instance_for(here, base.name(), span).expr, ty))
    }

    /// Declares what a class needs if a later input reaches it twice.
    pub(crate) fn reserve_godiva_fields(&mut self, class: &'a Class<'a>) {
        if !class.is_library() && !class.is_interface() {
            self.constructed_flag(class);
        }
    }

    fn constructed_flag(&mut self, base: &'a Class<'a>) -> crate::ir::typed::Field {
        self.hidden_field(base, "<constructed>", Type::Bool)
    }

    /// Makes the constructors of a base that some class reaches twice run only once for an object.
    pub(crate) fn construct_shared_bases_once(&mut self) {
        let mut shared = IndexSet::new();
        for class in self.instantiated_classes().into_iter().filter(|class| !class.is_library()) {
            for heir in self.world.ancestor_classes(class).filter(|heir| heir.tree.extends.len() > 1) {
                let mut seen = IndexSet::new();
                let reached =
                    self.superclasses(heir).into_iter().flat_map(|(_, parent)| self.world.ancestor_classes(parent));
                shared.extend(reached.filter(|base| !seen.insert(*base)));
            }
        }
        let b = self.at(Span::NONE);
        for base in shared {
            let constructors = self.world.declared_methods_named(base, CONSTRUCTOR).iter();
            let funcs: Vec<_> =
                constructors.filter_map(|&constructor| self.reached(Job::Method(constructor))).collect();

            for func in funcs {
                let flag = self.constructed_flag(base);
                let Some(body) = &mut self.program.function_mut(func).body else { continue };
                let this = b.get(body.locals.param(0));
                let once = b.finally(body.expr, b.set_field(this, flag, b.bool(true)));
                body.expr = b.if_then(b.not(b.field(this, flag)), once);
            }
        }
    }
}
