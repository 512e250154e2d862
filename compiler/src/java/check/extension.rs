//! Where an extension of Java takes part in checking.

use super::{CallSite, Candidate, Candidates, Checker, Creation, Operand, Receiver, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Effects, Iteration, Stmt};
use crate::ir::symbols::{Field, Method, Name, Ty};
use crate::ir::tree;
use crate::java::types::Phase;
use crate::source::Span;

/// The checker asks these in a file whose dialect is extended, and uses the defaults, which are Java's, in any other.
/// An extension calls back into the checker for whatever means the same in both languages.
pub trait Checking<'a> {
    // The walk.

    fn operand(&self, java: &mut Checker<'a, '_>, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        java.java_operand(expr)
    }

    /// An expression that is evaluated only for its effect.
    fn effect(&self, java: &mut Checker<'a, '_>, expr: &'a tree::Expr<'a>) -> Value<'a> {
        java.java_effect(expr)
    }

    fn statement(&self, java: &mut Checker<'a, '_>, statement: &'a tree::Stmt<'a>) -> Stmt<'a> {
        java.java_statement(statement)
    }

    /// The code of a method, whose frame has been entered.
    fn method_code(&self, java: &mut Checker<'a, '_>, method: &'a Method<'a>) -> Stmt<'a> {
        java.java_method_code(method)
    }

    /// The result type of a method that leaves it out.
    fn inferred_result(&self, _java: &mut Checker<'a, '_>, _method: &'a Method<'a>) -> Ty<'a> {
        Ty::Error
    }

    // Variables.

    /// An expression as something to read or assign, where it is not Java's.
    fn variable(&self, _java: &mut Checker<'a, '_>, _expr: &'a tree::Expr<'a>) -> Option<Value<'a>> {
        None
    }

    /// A simple name that no variable has.
    fn implicit_variable(&self, _java: &mut Checker<'a, '_>, _name: Name<'a>) -> Option<Value<'a>> {
        None
    }

    /// `object.name`, where it is not Java's.
    fn field(&self, _java: &mut Checker<'a, '_>, _object: Value<'a>, _name: Name<'a>) -> Option<Value<'a>> {
        None
    }

    /// The value that an initialiser gives a variable of type `ty`, or of its own type if that is `None`.
    fn initial_value(
        &self,
        java: &mut Checker<'a, '_>,
        declarator: &'a tree::Declarator<'a>,
        initializer: &'a tree::Expr<'a>,
        ty: Option<Ty<'a>>,
    ) -> Value<'a> {
        java.java_initial_value(declarator, initializer, ty)
    }

    /// The value that the initialisers of its class give a field.
    fn field_value(&self, java: &mut Checker<'a, '_>, field: &'a Field<'a>) -> Option<Value<'a>> {
        java.java_field_value(field)
    }

    /// What a variable or element of this type starts as, if that is not zero or null.
    fn default_value(&self, _java: &mut Checker<'a, '_>, _ty: Ty<'a>, _span: Span) -> Option<Value<'a>> {
        None
    }

    // Conversions.

    /// What is assigned when `value` is given to a `to`.
    fn wanted_as(&self, _java: &mut Checker<'a, '_>, value: Value<'a>, _to: Ty<'a>) -> Value<'a> {
        value
    }

    fn cast(&self, java: &mut Checker<'a, '_>, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        java.java_cast(value, to, span)
    }

    /// The type of a conditional or `switch` expression with these results, where Java's rule does not apply.
    fn common_type(&self, _java: &Checker<'a, '_>, _values: &[Value<'a>]) -> Option<Ty<'a>> {
        None
    }

    fn explain_mismatch(&self, _java: &Checker<'a, '_>, error: Diagnostic, _found: Ty<'a>, _to: Ty<'a>) -> Diagnostic {
        error
    }

    /// `{ elements }`, with its target type if it has one.
    fn braces(
        &self,
        java: &mut Checker<'a, '_>,
        elements: &'a [tree::Expr<'a>],
        target: Option<Ty<'a>>,
        span: Span,
    ) -> Value<'a> {
        java.array_initializer(elements, target, span)
    }

    /// Whether `{ }` can be an argument of this type.
    fn takes_braces(&self, _java: &Checker<'a, '_>, _target: Ty<'a>, _phase: Phase) -> bool {
        false
    }

    // Calls.

    fn invoke(&self, java: &mut Checker<'a, '_>, on: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        java.java_invoke(on, name, site)
    }

    fn construct(&self, java: &mut Checker<'a, '_>, ty: Ty<'a>, how: Creation<'a>, site: CallSite<'a>) -> Operand<'a> {
        java.java_construct(ty, how, site)
    }

    /// The arguments of `this(…)` or `super(…)`, made to suit the constructors on offer.
    fn adapt_arguments(&self, _java: &mut Checker<'a, '_>, _to: &[Candidate<'a>], site: CallSite<'a>) -> CallSite<'a> {
        site
    }

    /// What a simple name may call when nothing declared or imported has that name.
    fn built_in_functions(&self, _java: &Checker<'a, '_>, _name: Name<'a>) -> Candidates<'a> {
        Candidates::new()
    }

    /// How a call of `method` can fail.
    fn failure_of(&self, _java: &mut Checker<'a, '_>, _method: &'a Method<'a>, _is_virtual: bool) -> Effects {
        Effects::NONE
    }

    // Statements.

    fn selector(&self, java: &mut Checker<'a, '_>, switch: &'a tree::Switch<'a>) -> Value<'a> {
        java.value(switch.selector)
    }

    /// How a for-each loop walks `source`, which is no array, and the element of a round.
    fn iteration(&self, java: &mut Checker<'a, '_>, source: Value<'a>, span: Span) -> (Iteration<'a>, Value<'a>) {
        java.java_iteration(source, span)
    }
}

/// Java itself.
pub(super) struct Unextended;

impl Checking<'_> for Unextended {}
