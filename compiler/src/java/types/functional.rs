//! Functional interfaces: the method that a lambda implements, and its types.

use super::Types;
use crate::ir::symbols::{Class, Flags, Method, Ty, Wildcard};

#[derive(Clone, Copy)]
pub struct Descriptor<'a> {
    /// The interface, with its wildcards replaced.
    pub interface: Ty<'a>,
    pub method: &'a Method<'a>,
    pub parameters: &'a [Ty<'a>],
    pub result: Ty<'a>,
}

impl<'a> Types<'a, '_> {
    /// The one abstract method of an interface, not counting those of `Object`.
    pub fn functional_method(&self, class: &'a Class<'a>) -> Option<&'a Method<'a>> {
        self.once(&class.parts.functional_method, || {
            let object = self.object().class().filter(|_| class.is_interface())?;
            let mut methods = self.abstract_methods(class);
            methods.retain(|method| {
                let namesakes = self.declared_methods_named(object, method.name.text);
                !namesakes.iter().any(|own| own.flags.has(Flags::PUBLIC) && self.same_erasure(own, method))
            });
            if let [only] = methods[..] { Some(only) } else { None }
        })
    }

    /// What a function must be like to have type `target`. The parameter types that a lambda declares, if it does,
    /// decide what the wildcards of `target` stand for.
    pub fn descriptor(&self, target: Ty<'a>, declared: &[Ty<'a>]) -> Option<Descriptor<'a>> {
        let (class, arguments) = match self.shallow(target) {
            Ty::Class(class, arguments) => (class, arguments),
            Ty::Intersection(parts) => {
                let is_marker = |class: &'a Class<'a>| {
                    class.is_object() || class.is_interface() && self.abstract_methods(class).is_empty()
                };
                let mut others = parts.iter().filter(|part| !part.class().is_some_and(is_marker));
                return match (others.next(), others.next()) {
                    (Some(&only), None) => self.descriptor(only, declared),
                    _ => None,
                };
            }
            _ => return None,
        };
        let method = self.functional_method(class)?;
        let parameters = self.signature(method).parameters;
        let generic_owner = self.as_super(self.this_type(class), method.owner)?;
        let ground = arguments.iter().zip(class.type_parameters).map(|(&argument, &variable)| {
            let Ty::Wildcard(wildcard) = argument else { return argument };
            let is_variable = |parameter: Ty<'a>| self.as_member_of(generic_owner, parameter) == Ty::Var(variable);
            let mut pairs = parameters.iter().zip(declared);
            match (pairs.find(|(parameter, declared)| declared.is_reference() && is_variable(**parameter)), wildcard) {
                (Some((_, &declared)), _) => declared,
                (None, Wildcard::Extends(&bound) | Wildcard::Super(&bound)) => bound,
                (None, Wildcard::Unbounded) => self.erasure(Ty::Var(variable)),
            }
        });
        let interface = Ty::Class(class, self.list(ground));
        let owner = self.as_super(interface, method.owner)?;
        let parameters = self.list(parameters.iter().map(|&ty| self.as_member_of(owner, ty)));
        let result = self.as_member_of(owner, self.method_result(method));
        Some(Descriptor { interface, method, parameters, result })
    }
}
