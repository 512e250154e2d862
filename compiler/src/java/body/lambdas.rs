//! Lambdas, and what they share with method references. Each becomes a class with a field for what it captures.

use super::references::Reference;
use super::{Frame, FrameKind, Mode, Operand, Results, Value, VariableId, Wanted};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, LambdaBody, StmtKind, TypeKind};
use crate::ir::typed::{ClassId, Expr, Local, Type};
use crate::java::Checker;
use crate::java::model::{Descriptor, Ty, count, joined};
use crate::source::Span;

pub(crate) struct Function<'a> {
    pub(super) form: Form<'a>,
    pub span: Span,
    pub(super) patterns: &'a [VariableId],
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
        LambdaBody::Expr(expr) => has_result || expr.is_statement() || matches!(expr.kind, tree::ExprKind::Godiva(_)),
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
            is_explicit.then(|| self.world.list(lambda.parameters.iter().map(|parameter| self.resolve(&parameter.ty))));
        self.function(Form::Lambda(lambda, declared), span)
    }

    pub(super) fn function(&self, form: Form<'a>, span: Span) -> Operand<'a> {
        Operand::Function(self.world.arena.alloc(Function { form, span, patterns: self.active_patterns() }))
    }

    fn descriptor_for(&self, function: &Function<'a>, target: Ty<'a>) -> Option<Descriptor<'a>> {
        self.world.descriptor(target, function.declared_types().unwrap_or_default())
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
            Some(descriptor) => descriptor.parameters.iter().for_each(|&ty| self.world.open_variables(ty, &mut open)),
            None => self.world.open_variables(target, &mut open),
        }
        open
    }

    /// Bounds the inference variables in `target` by what the function takes and gives.
    pub(super) fn constrain_function(&mut self, function: &'a Function<'a>, target: Ty<'a>, is_a_test: bool) -> bool {
        let target =
            if let Ty::Infer(_) = self.world.shallow(target) { self.world.instantiate(target) } else { target };
        let Some(mut descriptor) = self.descriptor_for(function, target) else { return false };
        match function.form {
            Form::Lambda(lambda, _) if lambda.parameters.len() != descriptor.parameters.len() => return false,
            Form::Lambda(_, None) => {}
            Form::Lambda(_, Some(declared)) => {
                if !self.world.attempt(|| self.takes_declared(descriptor, declared, target)) {
                    return false;
                }
                descriptor.parameters = declared;
            }
            Form::Reference(reference) => self.suggest_parameters(reference, descriptor.parameters),
        }
        descriptor.parameters = self.world.list(descriptor.parameters.iter().map(|&ty| self.world.instantiate(ty)));
        let needs_no_result = descriptor.result == Ty::Void && matches!(function.form, Form::Lambda(..));
        if needs_no_result || !is_a_test && self.world.is_proper(descriptor.result) {
            return true;
        }
        let wanted =
            if descriptor.result == Ty::Void { Wanted::Anything } else { Wanted::Constraint(descriptor.result) };
        self.trial_results(function, descriptor, wanted).fit
    }

    fn takes_declared(&self, descriptor: Descriptor<'a>, declared: &[Ty<'a>], target: Ty<'a>) -> bool {
        declared.iter().zip(descriptor.parameters).all(|(&declared, &wanted)| self.world.is_same(declared, wanted))
            && (target.class().is_none() || self.world.is_subtype(descriptor.interface, target))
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
        self.on_trial(|checker| checker.function_body(function, descriptor, ClassId::OBJECT, wanted, None).1.results)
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
            return theirs.result == Ty::Void || self.world.is_subtype(ours.result, theirs.result);
        }
        let parameters = function.declared_types().unwrap_or(ours.parameters);
        let parameters = self.world.list(parameters.iter().map(|&ty| self.world.instantiate(ty)));
        let results = self.trial_results(function, Descriptor { parameters, ..ours }, Wanted::Anything);
        results.values.iter().all(|value| value.ty.is_primitive() == ours.result.is_primitive())
    }

    /// Checks the function's code as the method of `class`. `bound` holds a method reference's receiver.
    fn function_body(
        &mut self,
        function: &'a Function<'a>,
        descriptor: Descriptor<'a>,
        class: ClassId,
        wanted: Wanted<'a>,
        bound: Option<VariableId>,
    ) -> (Expr<'a>, Frame<'a>) {
        let mut parameters = self.machine_parameters(descriptor.method);
        parameters[0] = Type::Ref(class);
        let outer = &self.code.frame;
        let mut frame = Frame::new(FrameKind::Lambda, outer.class, outer.is_static, &parameters);
        (frame.method, frame.is_before_super) = (outer.method, outer.is_before_super);
        frame.results = Results::new(wanted);
        let throws = if self.in_library() { &[][..] } else { self.world.method_throws(descriptor.method) };
        frame.throws = Some(throws).filter(|throws| throws.iter().all(|ty| ty.class().is_some()));
        let b = self.at(function.span);
        self.with_patterns(function.patterns, |checker| {
            checker.function_of(frame, checker.code.scope, function.span, |checker| {
                let passed: Vec<_> =
                    (1..parameters.len()).map(|index| checker.code.frame.locals.param(index)).collect();
                let passed = passed.into_iter().zip(descriptor.parameters.iter().copied());
                match function.form {
                    Form::Lambda(lambda, _) => checker.lambda_body(lambda, passed.collect(), function.span),
                    Form::Reference(reference) => {
                        let values: Vec<_> = passed.map(|(local, ty)| Value::new(b.get(local), ty)).collect();
                        checker.reference_body(reference, bound, &values, function.span)
                    }
                }
            })
        })
    }

    fn lambda_body(&mut self, lambda: &'a tree::Lambda<'a>, passed: Vec<(Local, Ty<'a>)>, span: Span) -> Expr<'a> {
        let (b, mut code) = (self.at(span), Vec::new());
        for (parameter, (passed, ty)) in lambda.parameters.iter().zip(passed) {
            let machine = self.erase(ty).widened();
            let local = if machine == passed.ty { passed } else { self.temporary(machine) };
            if local != passed {
                code.push(b.set(local, b.get(passed)));
            }
            self.declare_in(local, parameter.name, ty, parameter.modifiers.flags);
        }
        let is_void = matches!(self.code.frame.results.wanted, Wanted::Type(Ty::Void));
        code.push(match lambda.body {
            LambdaBody::Block(block) => self.function_block(block),
            LambdaBody::Expr(expr) if is_void && (expr.is_statement() || self.in_godiva()) => self.effect(expr),
            LambdaBody::Expr(expr) => self.return_statement(Some(expr), expr.span),
        });
        b.statements(&code)
    }

    /// Makes the function an object of type `target`.
    pub(super) fn lower_function(&mut self, function: &'a Function<'a>, target: Ty<'a>) -> Value<'a> {
        let span = function.span;
        if self.mode == Mode::Trial || target.is_error() {
            return self.placeholder(target, span);
        }
        let Some(descriptor) = self.checked_descriptor(function, target) else { return self.error_value() };
        let mut steps = Vec::new();
        let bound = match function.form {
            Form::Reference(reference) => self.bind_receiver(reference, &mut steps),
            Form::Lambda(..) => None,
        };
        let class = self.function_class(target, span);
        let (body, frame) = self.function_body(function, descriptor, class, Wanted::Type(descriptor.result), bound);
        let b = self.at(span);
        let read = |&(variable, _): &(Option<VariableId>, _)| match variable {
            Some(variable) => Some(self.read_local(variable, span).expr),
            None => self.this(span),
        };
        let captured: Vec<_> = frame.captured.iter().filter_map(read).collect();
        if self.mode != Mode::Lower {
            steps.extend(captured);
            return Value::new(self.after(steps, b.zero(Type::OBJECT)), target);
        }
        let fields: Vec<_> = frame
            .captured
            .iter()
            .enumerate()
            .map(|(index, (_, local))| self.program.field(class, format!("captured${index}"), local.ty))
            .collect();
        let this = b.get(frame.locals.param(0));
        let mut code: Vec<_> = frame
            .captured
            .iter()
            .zip(&fields)
            .map(|(&(_, local), &field)| b.set(local, b.field(this, field)))
            .collect();
        code.push(body);
        let is_hidden = matches!(function.form, Form::Reference(_));
        self.define_function_class(class, descriptor, (frame.locals, b.statements(&code)), is_hidden);
        if fields.is_empty() {
            return Value::new(self.only_instance(class, span), target);
        }
        let object = self.keep(b.new_object(class), &mut steps);
        steps.extend(fields.into_iter().zip(captured).map(|(field, value)| b.set_field(object, field, value)));
        Value::new(self.after(steps, object), target)
    }

    fn checked_descriptor(&self, function: &Function<'a>, target: Ty<'a>) -> Option<Descriptor<'a>> {
        let refuse = |message: String| {
            self.world.report(Diagnostic::error(function.span, message));
            None
        };
        let Some(descriptor) = self.descriptor_for(function, target) else {
            return refuse(format!("a {} needs a functional interface, and `{target}` is none", function.noun()));
        };
        let Form::Lambda(lambda, declared) = function.form else { return Some(descriptor) };
        if !self.world.signature(descriptor.method).type_parameters.is_empty() {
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

    /// The one object of a class without fields, made when it is first wanted.
    fn only_instance(&mut self, class: ClassId, span: Span) -> Expr<'a> {
        let (b, ty) = (self.at(span), Type::Ref(class));
        let global = self.program.global(format!("{}.instance", self.program.module.classes[class.index()].name), ty);
        self.program.mark_stable(global);
        b.block(&[b.if_then(b.is_null(b.get(global)), b.set(global, b.new_object(class))), b.get(global)])
    }
}
