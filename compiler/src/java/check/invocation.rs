//! A call from the choice of its method to its node: the inference of its type arguments, and its arguments.

use super::creation::Creation;
use super::operands::Deferred;
use super::overloads::{Candidate, Candidates, Choice, Instance, NoChoice};
use super::{Argument, Checker, Operand, Value};
use crate::ir::checked::{Call, Dispatch, Effects, ExprKind, Invocation};
use crate::ir::symbols::Ty;
use crate::java::types::Phase;
use crate::source::Span;

/// What is written at a call, apart from its target.
#[derive(Clone, Copy)]
pub struct CallSite<'a> {
    pub type_arguments: &'a [Ty<'a>],
    pub arguments: &'a [Argument<'a>],
    /// Where its errors are shown.
    pub span: Span,
    /// Of the whole expression.
    pub extent: Span,
    /// Of the method's name; `None` if the language implies the call.
    pub name: Option<Span>,
}

impl<'a> CallSite<'a> {
    /// The arguments that have their types already.
    pub fn values(&self) -> Vec<Value<'a>> {
        self.arguments.iter().filter_map(Argument::value).collect()
    }
}

#[derive(Clone, Copy)]
pub enum Action<'a> {
    /// The receiver of a static method, if one is written, is only evaluated.
    Call(Option<Value<'a>>, Dispatch),
    Create(&'a Creation<'a>),
}

/// A call whose method is chosen, but whose type arguments may still be open.
pub struct PendingCall<'a> {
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
    pub fn choose_overload(&mut self, all: &[Candidate<'a>], site: CallSite<'a>) -> Result<Choice<'a>, NoChoice<'a>> {
        let is_accessible =
            |candidate: &Candidate<'a>| self.is_accessible(candidate.method.flags, candidate.method.owner);
        let usable: Candidates<'a> =
            all.iter().copied().filter(|candidate| candidate.method.accepts(site.arguments.len())).collect();
        let accessible: Candidates<'a> = usable.iter().copied().filter(is_accessible).collect();
        match accessible[..] {
            [candidate] if !candidate.method.is_variadic => Ok(Choice { candidate, gathers: false }),
            [] => {
                let choice = self.select(&usable, site.type_arguments, site.arguments)?;
                let method = choice.candidate.method;
                self.report_inaccessible(&self.types.describe(method), method.flags, method.owner, site.span);
                Ok(choice)
            }
            _ => self.select(&accessible, site.type_arguments, site.arguments),
        }
    }

    /// Like [`Self::choose_overload`], but reports what goes wrong.
    pub fn resolve_overload(&mut self, candidates: &[Candidate<'a>], site: CallSite<'a>) -> Option<Choice<'a>> {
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
    pub fn apply(&mut self, choice: Choice<'a>, action: Action<'a>, site: CallSite<'a>) -> Operand<'a> {
        let instance = self.instance(choice, site.type_arguments);
        let formals = self.types.list((0..site.arguments.len()).map(|index| self.formal(instance, index)));
        let mut deferred = Vec::new();
        let mut is_unchecked = false;
        for (&argument, &formal) in site.arguments.iter().zip(formals) {
            if !self.types.attempt(|| self.constrain(argument, formal, Phase::Boxing, &mut deferred)) {
                self.refuse_argument(argument, formal, choice);
                let receiver = if let Action::Call(receiver, _) = action { receiver } else { None };
                return Operand::Value(self.invalid_call(receiver, site));
            }
            is_unchecked |= argument.value().is_some_and(|value| self.is_unchecked(value.ty, formal));
        }
        let result = match action {
            Action::Create(_) => choice.candidate.owner,
            Action::Call(receiver, _) => self.result_type(instance, receiver),
        };
        let deferred = self.types.list(deferred);
        let invocation = PendingCall { instance, action, site, formals, result, deferred };
        if !is_unchecked && !self.types.is_proper(result) {
            return Operand::Generic(self.types.arena.alloc(invocation));
        }
        self.solve(deferred.to_vec());
        let value = self.finish_invocation(&invocation);
        let is_erased = is_unchecked && (!instance.type_arguments.is_empty() || value.ty != result);
        Operand::Value(if is_erased { self.retyped(value, self.types.erasure(value.ty)) } else { value })
    }

    /// Whether a raw argument goes to a parameterised type.
    fn is_unchecked(&self, argument: Ty<'a>, formal: Ty<'a>) -> bool {
        let is_specific = formal.arguments().iter().any(|ty| !ty.is_wildcard() || !ty.parts().is_empty());
        is_specific && formal.class().and_then(|class| self.types.as_super(argument, class)).is_some_and(Ty::is_raw)
    }

    fn refuse_argument(&mut self, argument: Argument<'a>, formal: Ty<'a>, choice: Choice<'a>) {
        let found = self.settle(argument.operand, argument.span).ty;
        if found.is_error() {
            return;
        }
        let method = choice.candidate.method;
        let mut error = self.mismatch(found, self.types.instantiate(formal), argument.span);
        error = error.note(format!("this is an argument of `{}`", self.types.describe(method)));
        // A missing overload is no likely cause where the parameter's type comes from the program's own type arguments.
        if method.owner.is_library() && self.types.signature(method).parameters.contains(&formal) {
            self.log.note_unknown();
            error = error.note(format!("if the JDK has such a `{}`, it is not supported by mvm", method.shown_name()));
        }
        self.log.report(error);
    }

    /// Stands for a call whose error has been reported.
    pub fn invalid_call(&self, receiver: Option<Value<'a>>, site: CallSite<'a>) -> Value<'a> {
        self.invalid(&receiver.into_iter().chain(site.values()).collect::<Vec<_>>(), site.extent)
    }

    fn result_type(&mut self, instance: Instance<'a>, receiver: Option<Value<'a>>) -> Ty<'a> {
        let method = instance.choice.candidate.method;
        match (self.result_of(method), receiver) {
            (Ty::Class(class, _), Some(receiver)) if method.name.text == "getClass" && method.owner.is_object() => {
                Ty::Class(class, self.types.list([self.types.extends(self.types.erasure(receiver.ty))]))
            }
            (declared, _) => self.type_in(instance, declared),
        }
    }

    /// Makes the node of a call whose deferred arguments have had their say.
    pub(super) fn finish_invocation(&mut self, pending: &PendingCall<'a>) -> Value<'a> {
        let PendingCall { instance, action, site, .. } = *pending;
        let types = self.types;
        let method = instance.choice.candidate.method;
        let (thrown, has_unknown_throws) = self.thrown_by(instance);
        let result = types.instantiate(pending.result);
        types.check_inferred_sizes(site.span);
        let mut arguments = Vec::with_capacity(site.arguments.len() + 1);
        for (&argument, &formal) in site.arguments.iter().zip(pending.formals) {
            arguments.push(self.finish_argument(argument, types.instantiate(formal)));
        }
        if instance.choice.gathers {
            let element = types.instantiate(self.formal(instance, method.arity - 1));
            let rest = arguments.split_off(method.arity - 1);
            arguments.push(self.array_with(element, &rest, site.span));
        }
        let instantiated = |open: &[Ty<'a>]| match open {
            [] => &[][..],
            _ => types.list(open.iter().map(|&ty| types.instantiate(ty))),
        };
        let invocation = Invocation {
            method,
            thrown: instantiated(&thrown),
            type_arguments: instantiated(instance.type_arguments),
            arguments: self.values(&arguments),
            has_unknown_throws,
            failure: Effects::NONE,
            position: site.span,
            name: site.name,
        };
        match action {
            Action::Create(creation) => self.finish_creation(creation, result, invocation, site.extent),
            Action::Call(receiver, dispatch) => {
                self.call_node(Call { receiver, dispatch, invocation }, result, site.extent)
            }
        }
    }

    /// Every call is made here.
    pub(super) fn call_node(&mut self, mut call: Call<'a>, result: Ty<'a>, span: Span) -> Value<'a> {
        call.invocation.failure = self.language().failure_of(self, call.invocation.method, call.is_virtual());
        self.node(ExprKind::Call(self.types.arena.alloc(call)), result, span)
    }

    /// The exceptions that a call declares, and whether it has one more that nothing determines. That one is taken to
    /// be unchecked.
    fn thrown_by(&self, instance: Instance<'a>) -> (Vec<Ty<'a>>, bool) {
        if self.in_library() {
            return (Vec::new(), false);
        }
        let declared = self.types.method_throws(instance.choice.candidate.method);
        let is_determined =
            |&ty: &Ty<'a>| !matches!(self.types.shallow(ty), Ty::Infer(open) if !self.types.has_lower_bound(open));
        let known: Vec<_> = declared.iter().map(|&ty| self.type_in(instance, ty)).filter(is_determined).collect();
        let has_unknown = known.len() < declared.len();
        (known, has_unknown)
    }
}
