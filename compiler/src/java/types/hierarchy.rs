//! The supertypes of classes, and the substitution of type arguments along them.

use smallvec::SmallVec;

use super::Types;
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Ty, TypeVariable, Wildcard};

/// Within what the machine allows.
pub const MAX_SUPERTYPES: usize = 1000;

impl<'a> Types<'a, '_> {
    /// The type of `this` in `class`.
    pub fn this_type(&self, class: &'a Class<'a>) -> Ty<'a> {
        Ty::Class(class, self.list(class.type_parameters.iter().map(|&variable| Ty::Var(variable))))
    }

    /// The direct supertypes, superclasses first. An interface has `Object` only if it has no other.
    pub fn supers(&self, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        if class.parts.is_resolving_supers.get() {
            return &[];
        }
        self.once(&class.parts.supers, || {
            class.parts.is_resolving_supers.set(true);
            let supers = self.supplier.supers(self, class);
            class.parts.is_resolving_supers.set(false);
            supers
        })
    }

    /// The subclasses that a sealed class names.
    pub fn permitted(&self, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        self.once(&class.parts.permitted, || self.supplier.permitted(self, class))
    }

    /// Follows only the supers that are resolved, which is enough: the last class of a cycle finds it.
    pub fn already_inherits(&self, class: &'a Class<'a>, ancestor: &'a Class<'a>) -> bool {
        if !ancestor.parts.has_subclass.get() {
            return class == ancestor;
        }
        let mut pending = vec![class];
        #[allow(clippy::mutable_key_type, reason = "a class is hashed by its address")]
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(next) = pending.pop() {
            if next == ancestor {
                return true;
            }
            let parents = next.parts.supers.get().into_iter().copied().flatten().filter_map(|parent| parent.class());
            pending.extend(
                parents
                    .filter(|&parent| !parent.is_library() || ancestor.is_library())
                    .filter(|&parent| seen.insert(parent)),
            );
        }
        false
    }

    /// Gives an anonymous class the type that it was made from.
    pub fn set_supertype(&self, class: &'a Class<'a>, parent: Ty<'a>) {
        let object = parent.class().is_some_and(Class::is_interface).then(|| self.object());
        class.parts.supers.get_or_init(|| self.list(object.into_iter().chain([parent])));
    }

    /// The first superclass.
    pub fn superclass(&self, class: &'a Class<'a>) -> Option<Ty<'a>> {
        self.supers(class).first().copied().filter(|parent| parent.class().is_some_and(|class| !class.is_interface()))
    }

    /// The direct supertypes that are no interfaces. Only an extension of Java gives a class several.
    pub fn superclasses(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        self.parents(class).filter(|parent| !parent.is_interface()).collect()
    }

    /// The classes of the direct supertypes.
    pub fn parents(&self, class: &'a Class<'a>) -> impl Iterator<Item = &'a Class<'a>> + use<'a> {
        self.supers(class).iter().filter_map(|parent| parent.class())
    }

    /// The class's own type and all its supertypes, depth first from the left.
    pub fn ancestors(&self, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        if class.parts.is_resolving_supers.get() {
            return self.list([self.this_type(class)]);
        }
        self.once(&class.parts.ancestors, || {
            let mut ancestors = vec![self.this_type(class)];
            for (position, &parent) in self.supers(class).iter().enumerate() {
                for &ancestor in parent.class().map_or(&[][..], |parent| self.ancestors(parent)) {
                    if position == 0 || !ancestors.iter().any(|known| known.class() == ancestor.class()) {
                        ancestors.push(self.as_member_of(parent, ancestor));
                    }
                }
            }
            let mut parents = self.parents(class);
            if ancestors.len() > MAX_SUPERTYPES + 1 || parents.any(|parent| parent.parts.is_too_deep.get()) {
                self.log.report_last(Diagnostic::error(
                    class.name.span,
                    format!("`{class}` has more than {MAX_SUPERTYPES} supertypes"),
                ));
                class.parts.is_too_deep.set(true);
                ancestors.truncate(1);
            }
            self.list(ancestors)
        })
    }

    pub fn ancestor_classes(&self, class: &'a Class<'a>) -> impl Iterator<Item = &'a Class<'a>> + Clone + use<'a> {
        self.ancestors(class).iter().filter_map(|ancestor| ancestor.class())
    }

    /// Whether a supertype was not found, which has been reported. Any member may then be missing.
    pub fn is_incomplete(&self, class: &'a Class<'a>) -> bool {
        self.ancestor_classes(class).any(|ancestor| ancestor.parts.has_unknown_super.get())
    }

    pub fn is_subclass(&self, class: &'a Class<'a>, of: &'a Class<'a>) -> bool {
        class == of || self.ancestor_classes(class).any(|ancestor| ancestor == of)
    }

    /// The supertype of `ty` whose class is `of`.
    pub fn as_super(&self, ty: Ty<'a>, of: &'a Class<'a>) -> Option<Ty<'a>> {
        match self.shallow(ty) {
            ty @ Ty::Class(class, _) if class == of => Some(ty),
            ty @ Ty::Class(class, _) => {
                let ancestor = self.ancestors(class).iter().find(|ancestor| ancestor.class() == Some(of))?;
                Some(self.as_member_of(ty, *ancestor))
            }
            Ty::Var(variable) => self.as_super(self.upper_bound(variable), of),
            Ty::Intersection(parts) => parts.iter().find_map(|&part| self.as_super(part, of)),
            Ty::Array(_) => of.is_above_arrays().then(|| of.raw()),
            _ => None,
        }
    }

    /// A type from the declaration of `owner`'s class, as it is in `owner`.
    pub fn as_member_of(&self, owner: Ty<'a>, ty: Ty<'a>) -> Ty<'a> {
        match owner {
            _ if owner.is_raw() => self.erasure(ty),
            Ty::Class(class, arguments) => self.substitute(ty, class.type_parameters, arguments),
            _ => ty,
        }
    }

    pub fn substitute(&self, ty: Ty<'a>, variables: &[&'a TypeVariable<'a>], values: &[Ty<'a>]) -> Ty<'a> {
        if variables.is_empty() {
            return ty;
        }
        self.map_type(ty, &|part| match part {
            Ty::Var(variable) => values.get(variables.iter().position(|&known| known == variable)?).copied(),
            _ => None,
        })
    }

    /// Rebuilds `ty` with the parts for which `replace` gives a type replaced. What is unchanged is shared.
    pub fn map_type(&self, ty: Ty<'a>, replace: &dyn Fn(Ty<'a>) -> Option<Ty<'a>>) -> Ty<'a> {
        if let Some(replacement) = replace(ty) {
            return replacement;
        }
        if ty.parts().is_empty() {
            return ty;
        }
        let parts: SmallVec<[_; 4]> = ty.parts().iter().map(|&part| self.map_type(part, replace)).collect();
        if *parts == *ty.parts() {
            return ty;
        }
        let parts = &*self.arena.alloc_slice_copy(&parts);
        match (ty, parts[0]) {
            (Ty::Class(class, _), _) => Ty::Class(class, parts),
            (Ty::Array(_), _) => Ty::Array(&parts[0]),
            (Ty::Wildcard(outer), Ty::Wildcard(inner)) => {
                let same_direction = std::mem::discriminant(&outer) == std::mem::discriminant(&inner);
                Ty::Wildcard(if same_direction { inner } else { Wildcard::Unbounded })
            }
            (Ty::Wildcard(Wildcard::Super(_)), _) => Ty::Wildcard(Wildcard::Super(&parts[0])),
            (Ty::Wildcard(_), _) => Ty::Wildcard(Wildcard::Extends(&parts[0])),
            _ => Ty::Intersection(parts),
        }
    }

    pub fn upper_bound(&self, variable: &'a TypeVariable<'a>) -> Ty<'a> {
        if let Some(upper) = variable.upper.get() {
            return upper;
        }
        // A bound that leads back to the variable finds this one, and so ends.
        variable.upper.set(Some(self.object()));
        let upper = self.log.aloud(|| self.supplier.bounds(self, variable));
        variable.upper.set(Some(upper));
        upper
    }

    pub fn is_bounded_by(&self, ty: Ty<'a>, variable: &'a TypeVariable<'a>) -> bool {
        match ty {
            Ty::Var(other) => other == variable || self.is_bounded_by(self.upper_bound(other), variable),
            Ty::Intersection(parts) => parts.iter().any(|&part| self.is_bounded_by(part, variable)),
            Ty::Array(&element) => self.is_bounded_by(element, variable),
            _ => false,
        }
    }

    pub fn erasure(&self, ty: Ty<'a>) -> Ty<'a> {
        match self.shallow(ty) {
            Ty::Class(class, _) => class.raw(),
            Ty::Array(&element) => match self.erasure(element) {
                erased if erased == element => ty,
                erased => self.array_of(erased),
            },
            Ty::Var(variable) => self.erasure(self.upper_bound(variable)),
            Ty::Wildcard(Wildcard::Extends(&upper)) | Ty::Intersection(&[upper, ..]) => self.erasure(upper),
            Ty::Wildcard(_) | Ty::Intersection(_) | Ty::Infer(_) => self.object(),
            other => other,
        }
    }

    /// `ty` itself, or for a type variable its nearest bound that is none.
    pub fn without_variables(&self, ty: Ty<'a>) -> Ty<'a> {
        match self.shallow(ty) {
            Ty::Var(variable) => self.without_variables(self.upper_bound(variable)),
            other => other,
        }
    }

    /// The class types whose members a value of type `ty` has.
    pub fn member_owners(&self, ty: Ty<'a>) -> SmallVec<[Ty<'a>; 2]> {
        match self.without_variables(ty) {
            ty @ Ty::Class(..) => smallvec::smallvec![ty],
            Ty::Intersection(parts) => parts.iter().flat_map(|&part| self.member_owners(part)).collect(),
            Ty::Array(_) => smallvec::smallvec![self.object()],
            _ => SmallVec::new(),
        }
    }
}
