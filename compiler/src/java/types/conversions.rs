//! Which conversions exist between two types: in calls, in assignments and in casts.

use super::Types;
use crate::ir::symbols::{Class, Primitive, Ty, widens};
use crate::library::KnownClass;

/// The three rounds in which an overload is sought. Each allows what the one before does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Subtyping,
    Boxing,
    Variadic,
}

impl<'a> Types<'a, '_> {
    /// The primitive type that `ty` is, or unboxes to.
    pub fn unboxed(&self, ty: Ty<'a>) -> Option<Primitive> {
        match self.without_variables(ty) {
            Ty::Prim(primitive) => Some(primitive),
            Ty::Class(class, _) => class.unboxed(),
            Ty::Intersection(parts) => parts.iter().find_map(|&part| self.unboxed(part)),
            _ => None,
        }
    }

    /// [`Self::unboxed`], for numbers only.
    pub fn numeric(&self, ty: Ty<'a>) -> Option<Primitive> {
        self.unboxed(ty).filter(|&primitive| primitive != Primitive::Boolean)
    }

    /// The box of a primitive type; any other as it is.
    pub fn as_reference(&self, ty: Ty<'a>) -> Ty<'a> {
        if let Ty::Prim(primitive) = ty { self.boxed(primitive) } else { ty }
    }

    pub fn is_string(&self, ty: Ty<'a>) -> bool {
        let ty = self.without_variables(ty);
        ty == self.string() || self.is_alias(ty, self.string())
    }

    /// See [`TypeRules::is_alias`](super::TypeRules::is_alias).
    pub fn is_alias(&self, alias: Ty<'a>, ty: Ty<'a>) -> bool {
        self.rules.is_alias(alias, ty)
    }

    /// Whether an argument of type `from` may be passed as a `to`.
    pub fn converts(&self, from: Ty<'a>, to: Ty<'a>, phase: Phase) -> bool {
        if let Some(exists) = self.rules.converts(self, self.shallow(from), self.shallow(to), phase) {
            return exists;
        }
        match (self.shallow(from), self.shallow(to)) {
            (from @ Ty::Error, to) | (from, to @ Ty::Error) => self.is_subtype(from, to),
            (Ty::Void, _) | (_, Ty::Void) => false,
            (from, to) if from.is_primitive() == to.is_primitive() => self.is_subtype(from, to),
            _ if phase == Phase::Subtyping => false,
            (Ty::Infer(variable), Ty::Prim(to)) => match self.boxed_bound(variable) {
                Some(primitive) => widens(primitive, to) && self.bind(variable, self.boxed(primitive)),
                None => self.is_subtype(from, self.boxed(to)),
            },
            (from, Ty::Prim(to)) => self.unboxed(from).is_some_and(|from| widens(from, to)),
            (from, to) => self.is_subtype(self.as_reference(from), to),
        }
    }

    pub fn is_castable(&self, from: Ty<'a>, to: Ty<'a>) -> bool {
        match (from, to) {
            (Ty::Error, _) | (_, Ty::Error) => true,
            (Ty::Void, _) | (_, Ty::Void) => false,
            (Ty::Prim(from), Ty::Prim(to)) => (from == Primitive::Boolean) == (to == Primitive::Boolean),
            (Ty::Prim(_), _) => self.converts(from, to, Phase::Boxing),
            (_, Ty::Prim(to)) => match self.unboxed(from) {
                Some(from) => widens(from, to),
                None => self.may_overlap(from, self.boxed(to)),
            },
            _ => self.may_overlap(from, to),
        }
    }

    /// Whether one object could be of both reference types.
    fn may_overlap(&self, a: Ty<'a>, b: Ty<'a>) -> bool {
        match (self.without_variables(a), self.without_variables(b)) {
            (Ty::Intersection(parts), other) | (other, Ty::Intersection(parts)) => {
                parts.iter().all(|&part| self.may_overlap(part, other))
            }
            (Ty::Array(&a), Ty::Array(&b)) if a.is_primitive() || b.is_primitive() => a == b,
            (Ty::Array(&a), Ty::Array(&b)) => self.may_overlap(a, b),
            (array @ Ty::Array(_), Ty::Class(class, _)) | (Ty::Class(class, _), array @ Ty::Array(_)) => {
                self.as_super(array, class).is_some()
            }
            (a @ Ty::Class(first, _), b @ Ty::Class(second, _)) => {
                let is_open = |class: &Class<'a>, other: &Class<'a>| class.is_interface() && !other.is_final();
                match (self.as_super(a, second), self.as_super(b, first)) {
                    (Some(seen), _) => !provably_distinct(seen, b),
                    (_, Some(seen)) => !provably_distinct(seen, a),
                    _ => is_open(first, second) || is_open(second, first),
                }
            }
            _ => true,
        }
    }

    /// Whether a method must declare or catch an exception of this type.
    pub fn is_checked_exception(&self, ty: Ty<'a>) -> bool {
        let is_unchecked = |class: &Class<'a>| class.is(KnownClass::RuntimeException) || class.is(KnownClass::Error);
        self.erasure(ty).class().is_some_and(|class| !self.ancestor_classes(class).any(is_unchecked))
    }
}

/// Whether two parameterisations of one class differ in an argument that is fully known.
fn provably_distinct<'a>(a: Ty<'a>, b: Ty<'a>) -> bool {
    let is_known =
        |ty: Ty<'a>| !ty.mentions(&|part| part.is_raw() || !matches!(part, Ty::Class(..) | Ty::Array(_) | Ty::Prim(_)));
    a.arguments().iter().zip(b.arguments()).any(|(&a, &b)| a != b && is_known(a) && is_known(b))
}
