//! The creation of objects and arrays.
//!
//! An object's enclosing instance and captured variables are stored between its allocation and its constructor, so a
//! constructor has only the parameters that are written.

use super::calls::Manner;
use super::{Code, Lowerer};
use crate::ir::checked::{Expr, ExprKind, New, Routine};
use crate::ir::symbols::{Class, Ty};
use crate::ir::typed::{Condition, Type};
use crate::library::KnownMethod;
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    /// Adds to `steps` the allocation of an object, and gives that.
    pub(super) fn allocate(&mut self, class: &'a Class<'a>, steps: &mut Vec<Code<'a>>, span: Span) -> Code<'a> {
        steps.extend(self.initialization_check(class, span));
        self.link.note_instantiated(class);
        let id = self.link.class_id(class);
        self.keep(self.at(span).new_object(id), steps)
    }

    pub(super) fn new_object(&mut self, new: &'a New<'a>) -> Code<'a> {
        let span = new.invocation.position;
        let class = new.class();
        let b = self.at(span);
        let mut steps = Vec::new();
        let outer = new.outer.map(|outer| self.enclosing_instance(outer, &mut steps, span));
        let mut arguments = self.exprs(new.invocation.arguments);
        self.hoist_generators(&mut arguments, &mut steps);
        let object = self.allocate(class, &mut steps, span);
        steps.extend(outer.and_then(|outer| self.store_outer(object, new.named, outer)));
        if new.body.is_some()
            && self.link.analysis.captures(class).uses_outer
            && let Some(this) = self.this(span)
        {
            steps.extend(self.store_outer(object, class, this));
        }
        self.store_captures(object, class, &mut steps, span);
        if let Some(constant) = new.constant {
            let name = self.string(constant.name.text, span);
            steps.push(self.library_direct(
                KnownMethod::NewEnum,
                &[object, name, b.i32(constant.position as i32)],
                span,
            ));
        }
        let constructor = new.invocation.method;
        if !self.link.analysis.does_nothing(constructor) {
            arguments.insert(0, object);
            let manner = Manner { may_fail: new.invocation.failure.is_open(), ..Manner::DIRECT };
            steps.push(self.emit_call(constructor, arguments, manner, span));
        }
        if new.body.is_some() {
            steps.extend(self.run_instance_initializers(class, object, span));
        }
        self.after(steps, object)
    }

    /// An object that is to enclose another. One that is written is evaluated into `steps`.
    pub(super) fn enclosing_instance(
        &mut self,
        outer: &'a Expr<'a>,
        steps: &mut Vec<Code<'a>>,
        span: Span,
    ) -> Code<'a> {
        let code = self.expr(outer);
        if let ExprKind::This(_) = outer.kind { code } else { self.keep(self.at(span).check_null(code), steps) }
    }

    /// Gives `object`, as an instance of `class`, its enclosing instance.
    pub(super) fn store_outer(&mut self, object: Code<'a>, class: &'a Class<'a>, outer: Code<'a>) -> Option<Code<'a>> {
        Some(self.at(object.span).set_field(object, self.link.outer_field(class)?, outer))
    }

    fn store_captures(&mut self, object: Code<'a>, class: &'a Class<'a>, steps: &mut Vec<Code<'a>>, span: Span) {
        let b = self.at(span);
        for holder in self.types.ancestor_classes(class).filter(|holder| holder.is_declared_in_code()) {
            for variable in self.link.analysis.captures(holder).variables {
                let field = self.link.capture_field(holder, variable);
                steps.push(b.set_field(object, field, self.read_variable(variable, span)));
            }
        }
    }

    /// The call of the routine that has the instance initialisers of a class, if it has any.
    pub(super) fn run_instance_initializers(
        &mut self,
        class: &'a Class<'a>,
        object: Code<'a>,
        span: Span,
    ) -> Option<Code<'a>> {
        let has_any = self.link.analysis.names.has_initializers(class, false);
        has_any.then(|| self.at(span).call(self.link.function_for(Routine::InstanceInitializers(class)), &[object]))
    }

    /// An array with a length for each of its first dimensions.
    pub(super) fn new_array(
        &mut self,
        ty: Ty<'a>,
        lengths: &[&'a Expr<'a>],
        fill: Option<&'a Expr<'a>>,
        span: Span,
    ) -> Code<'a> {
        let b = self.at(span);
        let mut prelude = Vec::new();
        let mut lengths = self.exprs(lengths);
        if lengths.len() > 1 {
            lengths.iter_mut().for_each(|length| *length = self.keep(length, &mut prelude));
            // An inner length is refused when negative, even if no inner array is made.
            for length in &lengths[1..] {
                let fault = b.new_array(self.link.erased_class(ty), length);
                prelude.push(b.if_then(b.compare(Condition::Lt, length, b.i32(0)), fault));
            }
        }
        let array = self.fill_dimensions(ty, &lengths, fill, span);
        self.after(prelude, array)
    }

    fn fill_dimensions(
        &mut self,
        ty: Ty<'a>,
        lengths: &[Code<'a>],
        fill: Option<&'a Expr<'a>>,
        span: Span,
    ) -> Code<'a> {
        let b = self.at(span);
        let (Ty::Array(&element), [length, inner @ ..]) = (ty, lengths) else { return b.zero(Type::OBJECT) };
        let array = b.new_array(self.link.erased_class(ty), length);
        let value = match (inner, fill) {
            ([], None) => return array,
            ([], Some(fill)) => self.expr(fill),
            _ => self.fill_dimensions(element, inner, fill, span),
        };
        let mut steps = Vec::new();
        let array = self.keep(array, &mut steps);
        let index = self.temporary(Type::I32);
        let store = b.set_element(array, b.get(index), self.link.erase(element), value);
        steps.push(b.counted_loop(&mut self.function.locals, index, 0, b.length(array), store));
        self.after(steps, array)
    }

    /// A new array that holds `values`.
    pub fn array_with(&mut self, element: Type, mut values: Vec<Code<'a>>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let array = b.new_array(self.link.program.array_of(element), b.i32(values.len() as i32));
        if values.is_empty() {
            return array;
        }
        let mut steps = Vec::with_capacity(values.len() + 2);
        self.hoist_generators(&mut values, &mut steps);
        let array = self.keep(array, &mut steps);
        steps.extend(values.iter().zip(0..).map(|(value, index)| b.set_element(array, b.i32(index), element, value)));
        self.after(steps, array)
    }
}
