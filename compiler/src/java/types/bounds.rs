//! Types made from other types: captures, least upper bounds and greatest lower bounds.

use super::Types;
use crate::ir::symbols::{Class, Ty, TypeVariable, Wildcard};
use crate::source::Span;

/// The least upper bound of recursive types is infinite. It is cut off by `?` at this depth.
const MAX_BOUND_DEPTH: u32 = 2;

impl<'a> Types<'a, '_> {
    /// Replaces each wildcard argument by a fresh type variable.
    pub fn capture(&self, ty: Ty<'a>) -> Ty<'a> {
        let Ty::Class(class, arguments) = ty else { return ty };
        if !arguments.iter().any(|argument| argument.is_wildcard()) {
            return ty;
        }
        let captured = self.list(arguments.iter().map(|&argument| match argument {
            Ty::Wildcard(wildcard) => Ty::Var(self.arena.alloc(TypeVariable::capturing(wildcard))),
            other => other,
        }));
        for ((&fresh, &argument), parameter) in captured.iter().zip(arguments).zip(class.type_parameters) {
            let (Ty::Var(variable), Ty::Wildcard(wildcard)) = (fresh, argument) else { continue };
            let declared = self.substitute(self.upper_bound(parameter), class.type_parameters, captured);
            variable.upper.set(Some(match wildcard {
                Wildcard::Extends(&upper) if declared.is_object() || !self.is_proper(upper) => upper,
                Wildcard::Extends(&upper) => self.greatest_lower_bound(&[upper, declared]),
                _ => declared,
            }));
        }
        Ty::Class(class, captured)
    }

    /// Captures the type of the expression at `span`. A lambda's body may be checked twice, and must get the same
    /// variables both times.
    pub fn capture_at(&self, ty: Ty<'a>, span: Span) -> Ty<'a> {
        if !ty.arguments().iter().any(|argument| argument.is_wildcard()) {
            return ty;
        }
        if let Some(&known) = self.captures.borrow().get(&(span, ty)) {
            return known;
        }
        let captured = self.capture(ty);
        self.captures.borrow_mut().insert((span, ty), captured);
        captured
    }

    /// A supertype of `ty` without captured variables: the type that `var` gives.
    pub fn without_captures(&self, ty: Ty<'a>) -> Ty<'a> {
        self.project(ty, 0)
    }

    fn project(&self, ty: Ty<'a>, depth: u32) -> Ty<'a> {
        let project_argument = |argument: Ty<'a>| match argument {
            _ if !argument.has_captures() => argument,
            _ if depth > MAX_BOUND_DEPTH => Ty::Wildcard(Wildcard::Unbounded),
            Ty::Var(TypeVariable { captured: Some(Wildcard::Super(lower)), .. }) if !lower.has_captures() => {
                Ty::Wildcard(Wildcard::Super(lower))
            }
            Ty::Wildcard(Wildcard::Super(_)) => Ty::Wildcard(Wildcard::Unbounded),
            Ty::Wildcard(Wildcard::Extends(&upper)) | upper => self.extends(self.project(upper, depth + 1)),
        };
        match ty {
            _ if !ty.has_captures() => ty,
            Ty::Var(variable) => self.project(self.upper_bound(variable), depth),
            Ty::Class(class, arguments) => Ty::Class(class, self.list(arguments.iter().copied().map(project_argument))),
            Ty::Array(&element) => self.array_of(self.project(element, depth)),
            _ => Ty::Intersection(self.list(ty.parts().iter().map(|&part| self.project(part, depth)))),
        }
    }

    /// `? extends upper`.
    pub fn extends(&self, upper: Ty<'a>) -> Ty<'a> {
        Ty::Wildcard(if upper.is_object() { Wildcard::Unbounded } else { Wildcard::Extends(self.arena.alloc(upper)) })
    }

    /// The type that is all of `types`.
    pub fn greatest_lower_bound(&self, types: &[Ty<'a>]) -> Ty<'a> {
        let mut kept: Vec<Ty<'a>> = Vec::new();
        let implies = |a: Ty<'a>, b: Ty<'a>| match b {
            Ty::Class(class, _) if a.class() == Some(class) => !a.is_raw() && self.is_subtype(a, b) || b.is_raw(),
            Ty::Class(class, _) => self.as_super(a, class).is_some(),
            _ => self.is_subtype(a, b),
        };
        for ty in types {
            for &part in if let Ty::Intersection(parts) = *ty { parts } else { std::slice::from_ref(ty) } {
                if !kept.iter().any(|&known| implies(known, part)) {
                    kept.retain(|&known| !implies(part, known));
                    kept.push(part);
                }
            }
        }
        self.intersection(kept)
    }

    fn intersection(&self, mut parts: Vec<Ty<'a>>) -> Ty<'a> {
        parts.sort_by_key(|part| part.class().is_some_and(Class::is_interface));
        match parts[..] {
            [] => self.object(),
            [only] => only,
            _ => Ty::Intersection(self.list(parts)),
        }
    }

    /// The most specific type that all of `types`, which are reference types, have.
    pub fn least_upper_bound(&self, types: &[Ty<'a>]) -> Ty<'a> {
        self.common_supertype(types, 0)
    }

    fn common_supertype(&self, types: &[Ty<'a>], depth: u32) -> Ty<'a> {
        let types: Vec<_> = types.iter().copied().filter(|&ty| ty != Ty::Null).collect();
        let Some(&first) = types.first() else { return Ty::Null };
        if types.iter().any(|ty| ty.is_error()) {
            return Ty::Error;
        }
        let is_above = |upper: Ty<'a>, ty: Ty<'a>| {
            let outside = self.unchecked.replace(false);
            let is_subtype = self.is_subtype(ty, upper);
            let is_unchecked = self.unchecked.replace(outside);
            is_subtype && !is_unchecked
        };
        if let Some(&top) = types.iter().find(|&&upper| types.iter().all(|&ty| is_above(upper, ty))) {
            return top;
        }
        let element = |&ty: &Ty<'a>| match self.without_variables(ty) {
            Ty::Array(&element) if element.is_reference() => Some(element),
            _ => None,
        };
        if let Some(elements) = types.iter().map(element).collect::<Option<Vec<_>>>() {
            return self.array_of(self.common_supertype(&elements, depth));
        }
        let owners = self.member_owners(first);
        let mut shared: Vec<&'a Class<'a>> = Vec::new();
        for class in owners.iter().filter_map(|owner| owner.class()).flat_map(|class| self.ancestor_classes(class)) {
            let is_implied = shared.iter().any(|known| self.is_subclass(known, class));
            if !is_implied && types.iter().all(|&ty| self.as_super(ty, class).is_some()) {
                shared.retain(|known| !self.is_subclass(class, known));
                shared.push(class);
            }
        }
        self.intersection(shared.into_iter().map(|class| self.common_parameterisation(class, &types, depth)).collect())
    }

    fn common_parameterisation(&self, class: &'a Class<'a>, types: &[Ty<'a>], depth: u32) -> Ty<'a> {
        let views: Vec<_> = types.iter().filter_map(|&ty| self.as_super(ty, class)).map(Ty::arguments).collect();
        if views.iter().any(|arguments| arguments.is_empty()) {
            return class.raw();
        }
        let common_argument = |index: usize| {
            let upper = |arguments: &&[Ty<'a>]| match arguments[index] {
                Ty::Wildcard(Wildcard::Extends(&upper)) => upper,
                Ty::Wildcard(_) => self.object(),
                exact => exact,
            };
            if views.iter().all(|arguments| arguments[index] == views[0][index]) {
                views[0][index]
            } else if depth >= MAX_BOUND_DEPTH {
                Ty::Wildcard(Wildcard::Unbounded)
            } else {
                self.extends(self.common_supertype(&views.iter().map(upper).collect::<Vec<_>>(), depth + 1))
            }
        };
        Ty::Class(class, self.list((0..class.type_parameters.len()).map(common_argument)))
    }
}
