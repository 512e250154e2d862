//! The creation of arrays.

use super::{Checker, Value};
use crate::ir::checked::ExprKind;
use crate::ir::symbols::{Ty, Wildcard};
use crate::ir::tree;
use crate::source::Span;

/// Whether erasure loses nothing of the type.
fn is_reifiable(ty: Ty<'_>) -> bool {
    match ty {
        Ty::Array(&element) => is_reifiable(element),
        Ty::Var(_) => false,
        _ => ty.arguments().iter().all(|&argument| argument == Ty::Wildcard(Wildcard::Unbounded)),
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn new_array(&mut self, new: &'a tree::NewArray<'a>, span: Span) -> Value<'a> {
        let ty = self.resolve(&new.ty);
        if !is_reifiable(ty) {
            self.log.error(new.ty.span, format!("an array of a generic type, `{ty}`, cannot be created"));
        }
        if let Some(initializer) = new.initializer {
            return self.value_as(initializer, ty);
        }
        let lengths: Vec<_> = new.lengths.iter().map(|length| self.value_as(length, Ty::INT)).collect();
        self.array_of_lengths(ty, &lengths, span)
    }

    /// An array with a length for each of its first dimensions.
    pub(super) fn array_of_lengths(&mut self, ty: Ty<'a>, lengths: &[Value<'a>], span: Span) -> Value<'a> {
        let element = lengths.iter().try_fold(ty, |ty, _| ty.parts().first().copied());
        let fill = element.and_then(|element| self.language().default_value(self, element, span));
        self.node(ExprKind::NewArray { lengths: self.values(lengths), fill }, ty, span)
    }

    /// `{a, b}` as Java has it.
    pub fn array_initializer(
        &mut self,
        elements: &'a [tree::Expr<'a>],
        target: Option<Ty<'a>>,
        span: Span,
    ) -> Value<'a> {
        let element = match target {
            Some(Ty::Array(&element)) => element,
            Some(Ty::Error) => Ty::Error,
            Some(other) => {
                return self.refuse(span, format!("an array initialiser cannot make a value of type `{other}`"));
            }
            None => return self.refuse(span, "an array initialiser needs an array type as its target"),
        };
        let values: Vec<_> = elements.iter().map(|value| self.value_as(value, element)).collect();
        self.array_with(element, &values, span)
    }

    /// A new array that holds `values`.
    pub fn array_with(&self, element: Ty<'a>, values: &[Value<'a>], span: Span) -> Value<'a> {
        self.node(ExprKind::ArrayOf(self.values(values)), self.types.array_of(element), span)
    }
}
