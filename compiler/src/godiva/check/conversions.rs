//! What Godiva converts where Java would not, and the types of results that come from several places.

use super::Checker;
use super::conditions::has_non_boolean;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::ExprKind;
use crate::ir::symbols::{Ty, is_integral};
use crate::java::check::Value;
use crate::java::types::{Phase, Types};
use crate::library::KnownClass;
use crate::source::Span;

/// The type of an expression whose results come from any of `values`: dynamic if they are unlike.
pub(super) fn unify<'a>(types: &Types<'a, '_>, values: &[Value<'a>]) -> Ty<'a> {
    let mut known = values.iter().filter(|value| !matches!(value.ty, Ty::Error | Ty::Null));
    let has_null = values.iter().any(|value| value.ty == Ty::Null);
    let is_text = |value: &Value<'a>| match Sort::of(types, value.ty) {
        Sort::JavaString => value.constant.is_some(),
        sort => sort == Sort::Text,
    };
    let Some(first) = known.clone().next().map(|value| value.ty) else {
        return if has_null { Ty::Null } else { Ty::Error };
    };
    if known.clone().any(|value| value.ty == Ty::Void) {
        Ty::Void
    } else if has_null && (first.is_primitive() || matches!(Sort::of(types, first), Sort::Text | Sort::Bigint)) {
        types.library_type(KnownClass::Dynamic)
    } else if known.clone().all(|value| value.ty == first) {
        first
    } else if !has_null && known.all(is_text) {
        types.library_type(KnownClass::Text)
    } else {
        types.library_type(KnownClass::Dynamic)
    }
}

/// The type of `c ? a : b`, where Java's rule does not apply.
pub(super) fn common_type<'a>(types: &Types<'a, '_>, values: &[Value<'a>]) -> Option<Ty<'a>> {
    let has = |wanted| values.iter().any(|value| Sort::of(types, value.ty) == wanted);
    let is_integer = |value: &Value<'a>| {
        Sort::of(types, value.ty) == Sort::Bigint || types.numeric(value.ty).is_some_and(is_integral)
    };
    if has(Sort::Bigint) && values.iter().all(is_integer) {
        return Some(types.library_type(KnownClass::Bigint));
    }
    let unified = unify(types, values);
    let decides = Sort::of(types, unified) == Sort::Text || unified == Ty::Void || has(Sort::Dynamic);
    if !decides && (has(Sort::Text) || has(Sort::Bigint)) && values.iter().any(|value| value.ty == Ty::Null) {
        return Some(types.library_type(KnownClass::Dynamic));
    }
    (decides || values.iter().any(|value| value.ty.is_error())).then_some(unified)
}

/// Adds to a type mismatch what a Godiva programmer most likely needs.
pub(super) fn explain_mismatch<'a>(
    types: &Types<'a, '_>,
    error: Diagnostic,
    found: Ty<'a>,
    expected: Ty<'a>,
) -> Diagnostic {
    match (Sort::of(types, found), Sort::of(types, expected)) {
        (Sort::Bigint, Sort::Number(_)) | (Sort::Number(_), Sort::Bigint) => {
            error.help(format!("this conversion may lose information, so it needs a cast: `({expected})`"))
        }
        (Sort::Array, Sort::Array) => error,
        (Sort::List | Sort::Set | Sort::Array | Sort::JavaList, Sort::List | Sort::Set | Sort::Array) => {
            error.help(format!("`{{ @x }}` copies the elements of `x` into a new `{expected}`"))
        }
        _ => error,
    }
}

pub(super) fn takes_braces<'a>(types: &Types<'a, '_>, target: Ty<'a>, phase: Phase) -> bool {
    matches!(Sort::of(types, target), Sort::Array | Sort::Set)
        || types.converts(types.library_type(KnownClass::GodivaList), target, phase)
}

impl<'a> Checker<'_, 'a, '_> {
    /// `value`, which must not be `void`.
    pub(super) fn with_value(&self, value: Value<'a>) -> Value<'a> {
        match value.ty {
            Ty::Void => self.java.refuse_with(Diagnostic::error(value.position(), "this gives no value"), &[value]),
            _ => value,
        }
    }

    pub(super) fn as_dynamic(&self, value: Value<'a>) -> Value<'a> {
        self.java.coerce(self.with_value(value), self.dynamic())
    }

    /// What is assigned when `value` is given to a `to`.
    pub(super) fn wanted_as(&mut self, value: Value<'a>, to: Ty<'a>) -> Value<'a> {
        let may_be_null_boolean =
            || matches!(self.sort(value.ty), Sort::Boolean | Sort::Dynamic) || value.ty == Ty::Null;
        match self.sort(to) {
            Sort::Boolean if to.is_primitive() || !may_be_null_boolean() => self.truth_of(value),
            Sort::Bigint if self.types.numeric(value.ty).is_some_and(is_integral) => self.java.coerce(value, to),
            _ if has_non_boolean(value) && !self.accepts_boolean(to) => self.non_boolean(value),
            _ => value,
        }
    }

    pub(super) fn accepts_boolean(&self, ty: Ty<'a>) -> bool {
        self.types.converts(Ty::BOOLEAN, self.types.erasure(ty), Phase::Boxing)
    }

    /// `(to) value`.
    pub(super) fn cast(&mut self, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        let value = if has_non_boolean(value) && !self.accepts_boolean(to) { self.non_boolean(value) } else { value };
        let is_own = match (self.sort(value.ty), self.sort(to)) {
            (Sort::Dynamic, _) | (_, Sort::Dynamic) | (Sort::Number(_), Sort::Bigint) => true,
            (Sort::Bigint, Sort::Number(_)) => to.is_primitive(),
            _ => false,
        };
        if is_own {
            self.java.node(ExprKind::Cast(self.with_value(value)), to, span)
        } else {
            self.java.java_cast(value, to, span)
        }
    }
}
