//! Godiva's types, and the conversions that exist between them and Java's.

use crate::ir::symbols::{Primitive, Ty, is_integral};
use crate::java::extension::TypeRules;
use crate::java::types::{Phase, Types};
use crate::library::KnownClass;

/// What decides the meaning of an operator on a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Boolean,
    /// A primitive number or its box.
    Number(Primitive),
    Bigint,
    /// Godiva's `string`.
    Text,
    JavaString,
    List,
    Set,
    Table,
    Array,
    JavaList,
    Dynamic,
    Other,
}

impl Sort {
    pub fn of<'a>(types: &Types<'a, '_>, ty: Ty<'a>) -> Self {
        let ty = types.without_variables(ty);
        match (Self::own(ty), types.unboxed(ty), ty) {
            (Some(sort), ..) => sort,
            (_, Some(Primitive::Boolean), _) => Self::Boolean,
            (_, Some(primitive), _) => Self::Number(primitive),
            (.., Ty::Array(_)) => Self::Array,
            _ if ty.is(KnownClass::String) => Self::JavaString,
            _ if types.inherits(ty, KnownClass::List) => Self::JavaList,
            _ => Self::Other,
        }
    }

    /// The sort of one of Godiva's own types. Asking loads nothing.
    pub fn own(ty: Ty<'_>) -> Option<Self> {
        Some(match ty.class()?.known? {
            KnownClass::Bigint => Self::Bigint,
            KnownClass::Text => Self::Text,
            KnownClass::GodivaList => Self::List,
            KnownClass::Set => Self::Set,
            KnownClass::Table => Self::Table,
            KnownClass::Dynamic => Self::Dynamic,
            _ => return None,
        })
    }

    pub fn is_godiva(self) -> bool {
        matches!(self, Self::Bigint | Self::Text | Self::List | Self::Set | Self::Table | Self::Dynamic)
    }

    pub fn is_string(self) -> bool {
        matches!(self, Self::Text | Self::JavaString)
    }

    pub fn is_aggregate(self) -> bool {
        matches!(self, Self::List | Self::Table | Self::Array | Self::JavaList)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number(_) | Self::Bigint)
    }
}

pub fn is_dynamic(ty: Ty<'_>) -> bool {
    ty.is(KnownClass::Dynamic)
}

/// Whether a result of this type counts as success only if it is not `false`.
pub fn has_truth<'a>(types: &Types<'a, '_>, ty: Ty<'a>) -> bool {
    matches!(Sort::of(types, ty), Sort::Boolean | Sort::Dynamic) || types.erasure(ty).is_object()
}

/// Orders parameter types so that one comes before any that takes all that it does.
pub fn generality<'a>(types: &Types<'a, '_>, ty: Ty<'a>) -> usize {
    const ARRAY: usize = 16;
    const REFERENCE: usize = 1 << 16;
    match ty {
        Ty::Prim(primitive) => primitive as usize,
        _ if Sort::of(types, ty) == Sort::Bigint => Primitive::Double as usize + 1,
        Ty::Array(&element) => ARRAY + generality(types, element) / 2,
        Ty::Class(class, _) if !is_dynamic(ty) => REFERENCE - types.ancestors(class).len(),
        _ => REFERENCE,
    }
}

pub struct Conversions;

impl TypeRules for Conversions {
    fn is_alias(&self, alias: Ty<'_>, ty: Ty<'_>) -> bool {
        match Sort::own(alias) {
            Some(Sort::Text) => ty.is(KnownClass::String),
            Some(Sort::Bigint) => ty.is(KnownClass::BigInteger),
            _ => false,
        }
    }

    fn converts<'a>(&self, types: &Types<'a, '_>, from: Ty<'a>, to: Ty<'a>, phase: Phase) -> Option<bool> {
        let is_loose = phase != Phase::Subtyping;
        let is_object = |ty: Ty<'a>| ty.is_reference() && !is_dynamic(ty);
        match (from, to) {
            (Ty::Error | Ty::Void | Ty::Null, _) | (_, Ty::Error | Ty::Void) => None,
            _ if is_dynamic(from) || is_dynamic(to) => Some(from == to || is_loose),
            (Ty::Prim(primitive), _) if to.is(KnownClass::Bigint) => Some(is_loose && is_integral(primitive)),
            (Ty::Array(&from), Ty::Array(&to)) if is_object(from) && is_object(to) => {
                self.converts(types, from, to, phase)
            }
            _ if Sort::own(to).is_some() && self.is_alias(to, types.without_variables(from)) => Some(is_loose),
            _ => None,
        }
    }
}
