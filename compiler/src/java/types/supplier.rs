//! Where symbols come from.

use super::Types;
use crate::ir::symbols::{Class, Field, Method, Signature, Ty, TypeVariable};

/// Finds classes, and completes the symbols that it has made. Each part of a symbol is asked for once, and not at all
/// if its cell is filled already.
pub trait Supplier<'a> {
    /// A top-level class. The same name always gives the same symbol.
    fn find_class(&self, types: &Types<'a, '_>, package: &'a str, name: &'a str) -> Option<&'a Class<'a>>;

    /// The direct supertypes, superclasses first. An interface has `Object` only if it has no other.
    fn supers(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> &'a [Ty<'a>];

    /// The subclasses that a sealed class names.
    fn permitted(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> &'a [Ty<'a>];

    fn nested_classes(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Class<'a>>;

    fn fields(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Field<'a>>;

    /// With the constructors, and what the class has without declaring it.
    fn methods(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> Vec<&'a Method<'a>>;

    /// The upper bound, which may be an intersection.
    fn bounds(&self, types: &Types<'a, '_>, variable: &'a TypeVariable<'a>) -> Ty<'a>;

    fn field_type(&self, types: &Types<'a, '_>, field: &'a Field<'a>) -> Ty<'a>;

    fn signature(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> Signature<'a>;

    /// `None` if only checking the method's code can tell.
    fn result(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> Option<Ty<'a>>;

    fn throws(&self, types: &Types<'a, '_>, method: &'a Method<'a>) -> &'a [Ty<'a>];

    /// Whether a parameter's erased type is spelt `name`, as in `int` and `String[]`. This loads no class.
    fn parameter_is(&self, method: &'a Method<'a>, index: usize, name: &str) -> bool;
}
