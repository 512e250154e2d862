//! A call from the choice of its method to its code: the inference of its type arguments, and its arguments.

use super::calls::Dispatch;
use super::creation::Creation;
use super::operands::Deferred;
use super::overloads::{Candidate, Candidates, Choice, Instance, NoChoice};
use super::{Argument, Operand, Value};
use crate::ir::typed::Expr;
use crate::java::Checker;
use crate::java::model::{Phase, Ty};
use crate::source::Span;

/// What is written at a call, apart from its target.
#[derive(Clone, Copy)]
pub(crate) struct CallSite<'a> {
    pub type_arguments: &'a [Ty<'a>],
    pub arguments: &'a [Argument<'a>],
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) enum Action<'a> {
    /// The receiver of a static method, if one is written, is only evaluated.
    Call(Option<Value<'a>>, Dispatch),
    Create(&'a Creation<'a>),
}

pub(crate) struct Invocation<'a> {
    instance: Instance<'a>,
    action: Action<'a>,
    site: CallSite<'a>,
    formals: &'a [Ty<'a>],
    pub result: Ty<'a>,
    /// Its own deferred arguments, and those of the generic calls among its arguments.
    pub deferred: &'a [Deferred<'a>],
}

impl<'a> Checker<'a, '_> {
    /// Chooses the overload for a call. With only one to choose, its arguments are left to be checked one by one.
    pub(crate) fn choose_overload(
        &mut self,
        all: &[Candidate<'a>],
        site: CallSite<'a>,
    ) -> Result<Choice<'a>, NoChoice<'a>> {
        let is_accessible =
            |candidate: &Candidate<'a>| self.is_accessible(candidate.method.flags, candidate.method.owner);
        let usable: Candidates<'a> =
            all.iter().copied().filter(|candidate| candidate.method.accepts(site.arguments.len())).collect();
        let accessible: Candidates<'a> = usable.iter().copied().filter(is_accessible).collect();
        match accessible[..] {
            [candidate] if !candidate.method.is_variadic() => Ok(Choice { candidate, gathers: false }),
            [] => {
                let choice = self.select(&usable, site.type_arguments, site.arguments)?;
                let method = choice.candidate.method;
                self.report_inaccessible(&self.world.describe(method), method.flags, method.owner, site.span);
                Ok(choice)
            }
            _ => self.select(&accessible, site.type_arguments, site.arguments),
        }
    }

    /// Like [`Self::choose_overload`], but reports what goes wrong.
    pub(crate) fn resolve_overload(&mut self, candidates: &[Candidate<'a>], site: CallSite<'a>) -> Option<Choice<'a>> {
        let problem = match self.choose_overload(candidates, site) {
            Ok(choice) => return Some(choice),
            Err(problem) => problem,
        };
        let is_shown = |candidate: &Candidate<'a>| {
            !candidate.method.owner.is_library() || self.is_accessible(candidate.method.flags, candidate.method.owner)
        };
        let shown: Candidates<'a> = candidates.iter().copied().filter(is_shown).collect();
        self.report_no_choice(problem, if shown.is_empty() { candidates } else { &shown }, site.arguments, site.span);
        None
    }

    /// Matches the arguments with the chosen method. The call waits if its target type can tell more of its result.
    pub(crate) fn apply(&mut self, choice: Choice<'a>, action: Action<'a>, site: CallSite<'a>) -> Operand<'a> {
        let instance = self.instance(choice, site.type_arguments);
        let formals = self.world.list((0..site.arguments.len()).map(|index| self.formal(instance, index)));
        let mut deferred = Vec::new();
        let mut is_unchecked = false;
        for (&argument, &formal) in site.arguments.iter().zip(formals) {
            if !self.world.attempt(|| self.constrain(argument, formal, Phase::Boxing, &mut deferred)) {
                return Operand::Value(self.refuse_argument(argument, formal, choice));
            }
            is_unchecked |= argument.value().is_some_and(|value| self.is_unchecked(value.ty, formal));
        }
        let result = match action {
            Action::Create(_) => choice.candidate.owner,
            Action::Call(receiver, _) => self.result_type(instance, receiver),
        };
        let deferred = self.world.list(deferred);
        let invocation = Invocation { instance, action, site, formals, result, deferred };
        if !is_unchecked && !self.world.is_proper(result) {
            return Operand::Generic(self.world.arena.alloc(invocation));
        }
        self.solve(deferred.to_vec());
        let mut value = self.finish_invocation(&invocation);
        if is_unchecked && (!instance.type_arguments.is_empty() || value.ty != result) {
            value.ty = self.world.erasure(value.ty);
        }
        Operand::Value(value)
    }

    /// Whether a raw argument goes to a parameterised type.
    fn is_unchecked(&self, argument: Ty<'a>, formal: Ty<'a>) -> bool {
        let is_specific = formal.arguments().iter().any(|ty| !ty.is_wildcard() || !ty.parts().is_empty());
        is_specific && formal.class().and_then(|class| self.world.as_super(argument, class)).is_some_and(Ty::is_raw)
    }

    fn refuse_argument(&mut self, argument: Argument<'a>, formal: Ty<'a>, choice: Choice<'a>) -> Value<'a> {
        let found = self.settle(argument.operand, argument.span).ty;
        if found.is_error() {
            return self.error_value();
        }
        let method = choice.candidate.method;
        let mut error = self.mismatch(found, self.world.instantiate(formal), argument.span);
        error = error.note(format!("this is an argument of `{}`", self.world.describe(method)));
        // A missing overload is no likely cause where the parameter's type comes from the program's own type arguments.
        if method.owner.is_library() && self.world.signature(method).parameters.contains(&formal) {
            self.world.has_met_unknown.set(true);
            error = error.note(format!("if the JDK has such a `{}`, it is not supported by mvm", method.shown_name()));
        }
        self.refuse_with(error)
    }

    fn result_type(&mut self, instance: Instance<'a>, receiver: Option<Value<'a>>) -> Ty<'a> {
        let method = instance.choice.candidate.method;
        match (self.result_of(method), receiver) {
            (Ty::Class(class, _), Some(receiver)) if method.name.text == "getClass" && method.owner.is_object() => {
                Ty::Class(class, self.world.list([self.world.extends(self.world.erasure(receiver.ty))]))
            }
            (declared, _) => self.type_in(instance, declared),
        }
    }

    /// Makes the code of a call whose deferred arguments have had their say.
    pub(super) fn finish_invocation(&mut self, invocation: &Invocation<'a>) -> Value<'a> {
        let Invocation { instance, action, site, .. } = *invocation;
        let method = instance.choice.candidate.method;
        let thrown = self.thrown_by(instance);
        let result = self.world.instantiate(invocation.result);
        self.world.check_inferred_sizes(site.span);
        let mut arguments: Vec<Expr<'a>> = Vec::with_capacity(site.arguments.len() + 1);
        for (&argument, &formal) in site.arguments.iter().zip(invocation.formals) {
            arguments.push(self.finish_argument(argument, self.world.instantiate(formal)).expr);
        }
        if instance.choice.gathers {
            let element = self.world.instantiate(self.formal(instance, method.arity() - 1));
            let rest = arguments.split_off(method.arity() - 1);
            arguments.push(self.array_with(element, &rest, site.span));
        }
        for exception in thrown {
            self.note_thrown(self.world.instantiate(exception), site.span);
        }
        match action {
            Action::Create(creation) => self.finish_creation(creation, result, method, arguments, site.span),
            Action::Call(receiver, dispatch) => {
                Value::new(self.call_on(receiver, method, arguments, dispatch, site.span), result)
            }
        }
    }

    /// The exceptions that a call declares. One that nothing determines is taken to be unchecked.
    fn thrown_by(&mut self, instance: Instance<'a>) -> Vec<Ty<'a>> {
        if self.in_library() {
            return Vec::new();
        }
        let declared = self.world.method_throws(instance.choice.candidate.method).iter();
        let is_determined =
            |&ty: &Ty<'a>| !matches!(self.world.shallow(ty), Ty::Infer(open) if !self.world.has_lower_bound(open));
        let known: Vec<_> = declared.clone().map(|&ty| self.type_in(instance, ty)).filter(is_determined).collect();
        self.code.frame.has_unknown_throws |= known.len() < declared.len();
        known
    }
}
