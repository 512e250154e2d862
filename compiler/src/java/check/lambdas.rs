//! Lambdas, and what they share with method references.

use super::references::Reference;
use super::{Checker, Frame, FrameKind, Operand, Results, Value, Wanted, statement};
use crate::ir::checked::{self, Body, ExprKind, Lambda, Stmt, Variable};
use crate::ir::symbols::{Ty, joined};
use crate::ir::tree::{self, LambdaBody, StmtKind, TypeKind};
use crate::java::log::count;
use crate::java::types::Descriptor;
use crate::source::Span;

pub struct Function<'a> {
    pub(super) form: Form<'a>,
    pub span: Span,
    pub(super) patterns: &'a [&'a Variable<'a>],
}

#[derive(Clone, Copy)]
pub(super) enum Form<'a> {
    /// With the types of its parameters, if they are written.
    Lambda(&'a tree::Lambda<'a>, Option<&'a [Ty<'a>]>),
    Reference(Reference<'a>),
}

impl<'a> Function<'a> {
    pub fn noun(&self) -> &'static str {
        if let Form::Lambda(..) = self.form { "lambda" } else { "method reference" }
    }

    pub fn is_implicit_lambda(&self) -> bool {
        matches!(self.form, Form::Lambda(_, None))
    }

    fn declared_types(&self) -> Option<&'a [Ty<'a>]> {
        if let Form::Lambda(_, declared) = self.form { declared } else { None }
    }
}

/// Whether the first `return` among the statements, if there is one, has a value.
fn first_return(statements: &[tree::Stmt<'_>]) -> Option<bool> {
    let within = |statement| first_return(std::slice::from_ref(statement));
    statements.iter().find_map(|statement| match statement.kind {
        StmtKind::Return(value) => Some(value.is_some()),
        StmtKind::Block(body) | StmtKind::Synchronized { body, .. } => first_return(body.statements),
        StmtKind::If { then, otherwise, .. } => within(then).or_else(|| within(otherwise?)),
        StmtKind::While { body, .. }
        | StmtKind::DoWhile { body, .. }
        | StmtKind::Labeled { body, .. }
        | StmtKind::For(&tree::For { body, .. })
        | StmtKind::ForEach(&tree::ForEach { body, .. }) => within(body),
        StmtKind::Switch(switch) => switch.cases.iter().find_map(|case| first_return(case.body)),
        StmtKind::Try(attempt) => {
            let mut blocks =
                [attempt.body].into_iter().chain(attempt.catches.iter().map(|catch| catch.body)).chain(attempt.finally);
            blocks.find_map(|block| first_return(block.statements))
        }
        _ => None,
    })
}

/// Whether a body of this form could be that of a function with a result, or of one without.
fn has_form_for(body: LambdaBody<'_>, has_result: bool) -> bool {
    match body {
        LambdaBody::Expr(expr) => has_result || expr.is_statement() || expr.is_extension(),
        LambdaBody::Block(block) => {
            match (first_return(block.statements), block.statements.last().map(|last| last.kind)) {
                (Some(has_value), _) => has_value == has_result,
                (None, Some(StmtKind::Throw(_))) => true,
                (None, Some(StmtKind::While { condition, .. })) => {
                    !has_result || condition.kind == tree::ExprKind::Literal(tree::Literal::Boolean(true))
                }
                (None, Some(StmtKind::For(endless))) => !has_result || endless.condition.is_none(),
                (None, _) => !has_result,
            }
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn lambda(&mut self, lambda: &'a tree::Lambda<'a>, span: Span) -> Operand<'a> {
        let is_explicit = lambda.parameters.iter().all(|parameter| parameter.ty.kind != TypeKind::Inferred);
        let declared =
            is_explicit.then(|| self.types.list(lambda.parameters.iter().map(|parameter| self.resolve(&parameter.ty))));
        self.function(Form::Lambda(lambda, declared), span)
    }

    pub(super) fn function(&self, form: Form<'a>, span: Span) -> Operand<'a> {
        Operand::Function(self.types.arena.alloc(Function { form, span, patterns: self.active_patterns() }))
    }

    fn descriptor_for(&self, function: &Function<'a>, target: Ty<'a>) -> Option<Descriptor<'a>> {
        self.types.descriptor(target, function.declared_types().unwrap_or_default())
    }

    /// Whether the function has the form that `target` asks for, whatever the types.
    pub(super) fn could_implement(&self, function: &Function<'a>, target: Ty<'a>) -> bool {
        let Some(descriptor) = self.descriptor_for(function, target) else {
            return matches!(target, Ty::Infer(_) | Ty::Error);
        };
        let arity = descriptor.parameters.len();
        match function.form {
            Form::Lambda(lambda, _) => {
                lambda.parameters.len() == arity && has_form_for(lambda.body, descriptor.result != Ty::Void)
            }
            Form::Reference(reference) => self.could_take(reference, arity),
        }
    }

    /// The inference variables that must have values before the function's body can be checked.
    pub(super) fn open_parameters(&self, function: &Function<'a>, target: Ty<'a>) -> Vec<u32> {
        let mut open = Vec::new();
        match self.descriptor_for(function, target) {
            Some(_) if function.declared_types().is_some() => {}
            Some(descriptor) => descriptor.parameters.iter().for_each(|&ty| self.types.open_variables(ty, &mut open)),
            None => self.types.open_variables(target, &mut open),
        }
        open
    }

    /// Bounds the inference variables in `target` by what the function takes and gives.
    pub(super) fn constrain_function(&mut self, function: &'a Function<'a>, target: Ty<'a>, is_a_test: bool) -> bool {
        let target =
            if let Ty::Infer(_) = self.types.shallow(target) { self.types.instantiate(target) } else { target };
        let Some(mut descriptor) = self.descriptor_for(function, target) else { return false };
        match function.form {
            Form::Lambda(lambda, _) if lambda.parameters.len() != descriptor.parameters.len() => return false,
            Form::Lambda(_, None) => {}
            Form::Lambda(_, Some(declared)) => {
                if !self.types.attempt(|| self.takes_declared(descriptor, declared, target)) {
                    return false;
                }
                descriptor.parameters = declared;
            }
            Form::Reference(reference) => self.suggest_parameters(reference, descriptor.parameters),
        }
        descriptor.parameters = self.types.list(descriptor.parameters.iter().map(|&ty| self.types.instantiate(ty)));
        let needs_no_result = descriptor.result == Ty::Void && matches!(function.form, Form::Lambda(..));
        if needs_no_result || !is_a_test && self.types.is_proper(descriptor.result) {
            return true;
        }
        let wanted =
            if descriptor.result == Ty::Void { Wanted::Anything } else { Wanted::Constraint(descriptor.result) };
        self.trial_results(function, descriptor, wanted).fit
    }

    fn takes_declared(&self, descriptor: Descriptor<'a>, declared: &[Ty<'a>], target: Ty<'a>) -> bool {
        declared.iter().zip(descriptor.parameters).all(|(&declared, &wanted)| self.types.is_same(declared, wanted))
            && (target.class().is_none() || self.types.is_subtype(descriptor.interface, target))
    }

    fn trial_results(
        &mut self,
        function: &'a Function<'a>,
        descriptor: Descriptor<'a>,
        wanted: Wanted<'a>,
    ) -> Results<'a> {
        if !self.admit_trial(function.span) {
            return Results::new(wanted);
        }
        self.on_trial(|checker| checker.function_body(function, descriptor, wanted, None).1.results)
    }

    /// Whether the function's result makes the interface `narrow` a better match than the unrelated `wide`.
    pub(super) fn suits_better(&mut self, function: &'a Function<'a>, narrow: Ty<'a>, wide: Ty<'a>) -> bool {
        let (Some(ours), Some(theirs)) = (self.descriptor_for(function, narrow), self.descriptor_for(function, wide))
        else {
            return false;
        };
        if function.is_implicit_lambda() || ours.result == Ty::Void {
            return false;
        }
        if theirs.result == Ty::Void || ours.result.is_primitive() == theirs.result.is_primitive() {
            return theirs.result == Ty::Void || self.types.is_subtype(ours.result, theirs.result);
        }
        let parameters = function.declared_types().unwrap_or(ours.parameters);
        let parameters = self.types.list(parameters.iter().map(|&ty| self.types.instantiate(ty)));
        let results = self.trial_results(function, Descriptor { parameters, ..ours }, Wanted::Anything);
        results.values.iter().all(|value| value.ty.is_primitive() == ours.result.is_primitive())
    }

    /// Checks the function's code. `bound` holds a method reference's receiver.
    fn function_body(
        &mut self,
        function: &'a Function<'a>,
        descriptor: Descriptor<'a>,
        wanted: Wanted<'a>,
        bound: Option<&'a Variable<'a>>,
    ) -> (Body<'a>, Frame<'a>) {
        let outer = &self.code.frame;
        let mut frame = Frame::new(FrameKind::Lambda, outer.class, outer.is_static);
        frame.method = outer.method;
        frame.is_before_super = outer.is_before_super;
        frame.results = Results::new(wanted);
        let throws = if self.in_library() { &[][..] } else { self.types.method_throws(descriptor.method) };
        frame.throws = Some(throws).filter(|throws| throws.iter().all(|ty| ty.class().is_some()));
        self.with_patterns(function.patterns, |checker| {
            checker.body(frame, checker.code.scope, |checker| match function.form {
                Form::Lambda(lambda, _) => checker.lambda_code(lambda, descriptor.parameters),
                Form::Reference(reference) => {
                    checker.reference_code(reference, bound, descriptor.parameters, function.span)
                }
            })
        })
    }

    fn lambda_code(&mut self, lambda: &'a tree::Lambda<'a>, parameters: &[Ty<'a>]) -> Stmt<'a> {
        self.declare_parameters(lambda.parameters, parameters);
        let is_void = self.code.frame.results.are_void();
        match lambda.body {
            LambdaBody::Block(block) => self.block(block),
            LambdaBody::Expr(expr) if is_void && (expr.is_statement() || self.code.rules.is_extended) => {
                statement(checked::StmtKind::Expr(self.effect(expr)), expr.span)
            }
            LambdaBody::Expr(expr) => self.return_statement(Some(expr), expr.span),
        }
    }

    /// Makes the function an object of type `target`.
    pub(super) fn function_value(&mut self, function: &'a Function<'a>, target: Ty<'a>) -> Value<'a> {
        let span = function.span;
        if self.is_trial || target.is_error() {
            return self.zero(target, span);
        }
        let Some(descriptor) = self.checked_descriptor(function, target) else { return self.invalid(&[], span) };
        let Some(interface) = descriptor.interface.class() else { return self.invalid(&[], span) };
        let receiver = match function.form {
            Form::Reference(reference) => reference.receiver.value().map(|object| self.bind("<receiver>", object)),
            Form::Lambda(..) => None,
        };
        let bound = receiver.map(|receiver| receiver.variable);
        let (body, _) = self.function_body(function, descriptor, Wanted::Type(descriptor.result), bound);
        let is_reference = matches!(function.form, Form::Reference(_));
        let lambda = Lambda { interface, method: descriptor.method, receiver, body, is_reference };
        self.node(ExprKind::Lambda(self.types.arena.alloc(lambda)), target, span)
    }

    fn checked_descriptor(&self, function: &Function<'a>, target: Ty<'a>) -> Option<Descriptor<'a>> {
        let refuse = |message: String| {
            self.log.error(function.span, message);
            None
        };
        let Some(descriptor) = self.descriptor_for(function, target) else {
            return refuse(format!("a {} needs a functional interface, and `{target}` is none", function.noun()));
        };
        let Form::Lambda(lambda, declared) = function.form else { return Some(descriptor) };
        if !self.types.signature(descriptor.method).type_parameters.is_empty() {
            return refuse(format!("a lambda cannot implement the generic method of `{target}`"));
        }
        let wanted = descriptor.parameters;
        match declared {
            _ if lambda.parameters.len() != wanted.len() => refuse(format!(
                "a lambda for `{target}` takes {}, not {}",
                count(wanted.len(), "parameter"),
                lambda.parameters.len()
            )),
            Some(declared) if !self.takes_declared(descriptor, declared, target) => {
                refuse(format!("a lambda for `{target}` takes `({})`", joined(wanted.iter().copied(), ", ")))
            }
            _ => Some(descriptor),
        }
    }
}
