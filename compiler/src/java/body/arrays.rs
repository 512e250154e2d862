//! The creation of arrays.

use super::Value;
use crate::ir::tree;
use crate::ir::typed::{BinaryOp, Condition, Expr, Type};
use crate::java::Checker;
use crate::java::model::{Ty, Wildcard};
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
            self.world.error(new.ty.span, format!("an array of a generic type, `{ty}`, cannot be created"));
        }
        if let Some(initializer) = new.initializer {
            return self.value_as(initializer, ty);
        }
        let lengths: Vec<_> = new.lengths.iter().map(|length| self.value_as(length, Ty::INT).expr).collect();
        Value::new(self.allocate_array(ty, &lengths, span), ty)
    }

    /// An array with a length for each of its first dimensions.
    pub(crate) fn allocate_array(&mut self, ty: Ty<'a>, lengths: &[Expr<'a>], span: Span) -> Expr<'a> {
        if let [length] = lengths {
            let array = self.at(span).new_array(self.erased_class(ty), length);
            return self.with_default_elements(array, ty, span);
        }
        let (b, mut prelude) = (self.at(span), Vec::new());
        let lengths: Vec<_> = lengths.iter().map(|length| self.keep(length, &mut prelude)).collect();
        // An inner length is refused when negative, even if no inner array is made.
        for length in lengths.iter().skip(1) {
            let fault = b.new_array(self.erased_class(ty), length);
            prelude.push(b.if_then(b.compare(Condition::Lt, length, b.i32(0)), fault));
        }
        let array = self.fill_dimensions(ty, &lengths, span);
        self.after(prelude, array)
    }

    fn fill_dimensions(&mut self, ty: Ty<'a>, lengths: &[Expr<'a>], span: Span) -> Expr<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let (Ty::Array(&element), [length, inner @ ..]) = (ty, lengths) else { return self.error_value().expr };
        let array = b.new_array(self.erased_class(ty), length);
        if inner.is_empty() {
            return self.with_default_elements(array, ty, span);
        }
        let (array, index) = (self.keep(array, &mut steps), self.temporary(Type::I32));
        let row = self.fill_dimensions(element, inner, span);
        let advance = b.set(index, b.binary(BinaryOp::Add, b.get(index), b.i32(1)));
        let body = b.statements(&[b.set_element(array, b.get(index), self.erase(element), row), advance]);
        steps.push(b.set(index, b.i32(0)));
        steps.push(b.while_loop(&mut self.code.frame.locals, b.compare(Condition::Lt, b.get(index), length), body));
        self.after(steps, array)
    }

    /// `{a, b}` as a value of type `target`.
    pub(crate) fn array_initializer(
        &mut self,
        elements: &'a [tree::Expr<'a>],
        target: Ty<'a>,
        span: Span,
    ) -> Value<'a> {
        let element = match target {
            Ty::Array(&element) => element,
            Ty::Error => target,
            _ => return self.refuse(span, format!("an array initialiser cannot make a value of type `{target}`")),
        };
        let values: Vec<_> = elements.iter().map(|value| self.value_as(value, element).expr).collect();
        Value::new(self.array_with(element, &values, span), target)
    }

    /// A new array that holds `values`.
    pub(crate) fn array_with(&mut self, element: Ty<'a>, values: &[Expr<'a>], span: Span) -> Expr<'a> {
        let (b, machine) = (self.at(span), self.erase(element));
        let array = b.new_array(self.program.array_of(machine), b.i32(values.len() as i32));
        if values.is_empty() {
            return array;
        }
        let (mut steps, mut values) = (Vec::with_capacity(values.len() + 2), values.to_vec());
        self.hoist_generators(&mut values, &mut steps);
        let array = self.keep(array, &mut steps);
        steps.extend(values.iter().zip(0..).map(|(value, index)| b.set_element(array, b.i32(index), machine, value)));
        self.after(steps, array)
    }
}
