//! Every way from the Java checker into Godiva's.

use super::State;
use super::calls::{Results, built_in_functions};
use super::conversions::{common_type, explain_mismatch, takes_braces};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Effects, Iteration, Stmt};
use crate::ir::symbols::{Field, Method, Name, Ty};
use crate::ir::tree;
use crate::java::check::{CallSite, Candidate, Candidates, Checker, Creation, Operand, Receiver, Value};
use crate::java::extension::Checking;
use crate::java::types::Phase;
use crate::library::KnownClass;
use crate::source::Span;

impl<'a> Checking<'a> for State<'a> {
    fn operand(&self, java: &mut Checker<'a, '_>, expr: &'a tree::Expr<'a>) -> Operand<'a> {
        self.over(java).operand(expr)
    }

    fn effect(&self, java: &mut Checker<'a, '_>, expr: &'a tree::Expr<'a>) -> Value<'a> {
        self.over(java).statement_value(expr, true)
    }

    fn statement(&self, java: &mut Checker<'a, '_>, statement: &'a tree::Stmt<'a>) -> Stmt<'a> {
        self.over(java).statement(statement)
    }

    fn method_code(&self, java: &mut Checker<'a, '_>, method: &'a Method<'a>) -> Stmt<'a> {
        self.over(java).method_code(method)
    }

    fn inferred_result(&self, java: &mut Checker<'a, '_>, method: &'a Method<'a>) -> Ty<'a> {
        self.over(java).inferred_result(method)
    }

    fn variable(&self, java: &mut Checker<'a, '_>, expr: &'a tree::Expr<'a>) -> Option<Value<'a>> {
        self.over(java).subscripted_variable(expr)
    }

    fn implicit_variable(&self, java: &mut Checker<'a, '_>, name: Name<'a>) -> Option<Value<'a>> {
        self.over(java).substring_variable(name)
    }

    fn field(&self, java: &mut Checker<'a, '_>, object: Value<'a>, name: Name<'a>) -> Option<Value<'a>> {
        self.over(java).own_field(object, name)
    }

    fn initial_value(
        &self,
        java: &mut Checker<'a, '_>,
        declarator: &'a tree::Declarator<'a>,
        initializer: &'a tree::Expr<'a>,
        ty: Option<Ty<'a>>,
    ) -> Value<'a> {
        self.over(java).initial_value(declarator, initializer, ty)
    }

    fn field_value(&self, java: &mut Checker<'a, '_>, field: &'a Field<'a>) -> Option<Value<'a>> {
        self.over(java).field_value(field)
    }

    fn default_value(&self, java: &mut Checker<'a, '_>, ty: Ty<'a>, span: Span) -> Option<Value<'a>> {
        self.over(java).default_value(ty, span)
    }

    fn wanted_as(&self, java: &mut Checker<'a, '_>, value: Value<'a>, to: Ty<'a>) -> Value<'a> {
        self.over(java).wanted_as(value, to)
    }

    fn cast(&self, java: &mut Checker<'a, '_>, value: Value<'a>, to: Ty<'a>, span: Span) -> Value<'a> {
        self.over(java).cast(value, to, span)
    }

    fn common_type(&self, java: &Checker<'a, '_>, values: &[Value<'a>]) -> Option<Ty<'a>> {
        common_type(java.types, values)
    }

    fn explain_mismatch(&self, java: &Checker<'a, '_>, error: Diagnostic, found: Ty<'a>, to: Ty<'a>) -> Diagnostic {
        explain_mismatch(java.types, error, found, to)
    }

    fn braces(
        &self,
        java: &mut Checker<'a, '_>,
        elements: &'a [tree::Expr<'a>],
        target: Option<Ty<'a>>,
        span: Span,
    ) -> Value<'a> {
        let target = target.unwrap_or_else(|| java.types.library_type(KnownClass::GodivaList));
        self.over(java).collect_as(elements, target, span)
    }

    fn takes_braces(&self, java: &Checker<'a, '_>, target: Ty<'a>, phase: Phase) -> bool {
        takes_braces(java.types, target, phase)
    }

    fn invoke(&self, java: &mut Checker<'a, '_>, on: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        self.over(java).call_for(Results::First, on, name, site)
    }

    fn construct(&self, java: &mut Checker<'a, '_>, ty: Ty<'a>, how: Creation<'a>, site: CallSite<'a>) -> Operand<'a> {
        self.over(java).construct(ty, how, site)
    }

    fn adapt_arguments(&self, java: &mut Checker<'a, '_>, to: &[Candidate<'a>], site: CallSite<'a>) -> CallSite<'a> {
        self.over(java).adapt_arguments(to, site)
    }

    fn built_in_functions(&self, java: &Checker<'a, '_>, name: Name<'a>) -> Candidates<'a> {
        built_in_functions(java.types, name)
    }

    fn failure_of(&self, java: &mut Checker<'a, '_>, method: &'a Method<'a>, is_virtual: bool) -> Effects {
        self.over(java).fallibility(method, is_virtual).effects()
    }

    fn selector(&self, java: &mut Checker<'a, '_>, switch: &'a tree::Switch<'a>) -> Value<'a> {
        self.over(java).selector(switch)
    }

    fn iteration(&self, java: &mut Checker<'a, '_>, source: Value<'a>, span: Span) -> (Iteration<'a>, Value<'a>) {
        self.over(java).iteration(source, span)
    }
}
