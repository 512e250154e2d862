//! Chooses among overloads.

use smallvec::SmallVec;

use super::operands::Deferred;
use super::{Argument, Checker, Operand};
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Method, Ty};
use crate::java::log::count;
use crate::java::types::Phase;
use crate::source::Span;

/// A method as a member of some type.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub method: &'a Method<'a>,
    /// The parameterisation of the class that declares it.
    pub owner: Ty<'a>,
}

pub type Candidates<'a> = SmallVec<[Candidate<'a>; 4]>;

#[derive(Clone, Copy)]
pub struct Choice<'a> {
    pub candidate: Candidate<'a>,
    /// Whether the last arguments are gathered into an array.
    pub gathers: bool,
}

#[derive(Clone, Copy)]
pub enum NoChoice<'a> {
    Inapplicable,
    Ambiguous(&'a Method<'a>, &'a Method<'a>),
}

/// A candidate with values, given or to be inferred, for its own type parameters.
#[derive(Clone, Copy)]
pub(super) struct Instance<'a> {
    pub choice: Choice<'a>,
    pub type_arguments: &'a [Ty<'a>],
}

impl<'a> Checker<'a, '_> {
    /// The methods of that name that a value of type `ty` has.
    pub fn candidates(&self, ty: Ty<'a>, name: &'a str, span: Span) -> Candidates<'a> {
        let types = self.types;
        let mut candidates = Candidates::new();
        for site in types.member_owners(ty) {
            let site = types.capture_at(site, span);
            let earlier = candidates.len();
            for &method in site.class().map_or(&[][..], |class| types.methods_named(class, name)) {
                if candidates[..earlier].iter().any(|known| known.method == method) {
                    continue;
                }
                let is_plain = method.owner.type_parameters.is_empty() && !site.is_raw();
                let owner = if is_plain { None } else { types.as_super(site, method.owner) };
                candidates.push(Candidate { method, owner: owner.unwrap_or(method.owner.raw()) });
            }
        }
        candidates
    }

    pub(super) fn instance(&self, choice: Choice<'a>, given: &'a [Ty<'a>]) -> Instance<'a> {
        let Candidate { method, owner } = choice.candidate;
        let parameters = self.types.signature(method).type_parameters;
        let type_arguments = match parameters.len() {
            _ if owner.is_raw() && !method.is_static() => &[],
            wanted if wanted == given.len() => given,
            _ => self.types.fresh_variables(parameters, if method.is_static() { Ty::Void } else { owner }),
        };
        Instance { choice, type_arguments }
    }

    /// A type from the method's declaration, as it is in this instance.
    pub(super) fn type_in(&self, instance: Instance<'a>, ty: Ty<'a>) -> Ty<'a> {
        let Candidate { method, owner } = instance.choice.candidate;
        let own = self.types.signature(method).type_parameters;
        let of_class = if method.is_static() { &[][..] } else { method.owner.type_parameters };
        if of_class.is_empty() {
            return self.types.substitute(ty, own, instance.type_arguments);
        }
        if owner.is_raw() {
            return self.types.erasure(ty);
        }
        // Both at once: in a recursive call the arguments of one may name the parameters of the other.
        self.types.map_type(ty, &|part| {
            let Ty::Var(variable) = part else { return None };
            let mut values = own.iter().zip(instance.type_arguments).chain(of_class.iter().zip(owner.arguments()));
            values.find(|(parameter, _)| **parameter == variable).map(|(_, &value)| value)
        })
    }

    /// The type that the argument at `index` goes to.
    pub(super) fn formal(&self, instance: Instance<'a>, index: usize) -> Ty<'a> {
        let parameters = self.types.signature(instance.choice.candidate.method).parameters;
        let declared = match parameters {
            [.., last] if instance.choice.gathers && index + 1 >= parameters.len() => last.parts().first(),
            _ => parameters.get(index),
        };
        declared.map_or(Ty::Error, |&ty| self.type_in(instance, ty))
    }

    /// The most specific of the candidates that apply in the first phase in which any does.
    pub fn select(
        &mut self,
        candidates: &[Candidate<'a>],
        type_arguments: &'a [Ty<'a>],
        arguments: &[Argument<'a>],
    ) -> Result<Choice<'a>, NoChoice<'a>> {
        // If no candidate suits the bodies of the lambdas, those are wrong, and are reported against one of these.
        let mut unsuited = Vec::new();
        for phase in [Phase::Subtyping, Phase::Boxing, Phase::Variadic] {
            let gathers = phase == Phase::Variadic;
            let has_arity = |candidate: &&Candidate<'a>| match candidate.method {
                method if gathers => method.is_variadic && method.accepts(arguments.len()),
                method => method.arity == arguments.len(),
            };
            let mut choices: Vec<_> =
                candidates.iter().filter(has_arity).map(|&candidate| Choice { candidate, gathers }).collect();
            choices.retain(|&choice| self.applies(choice, type_arguments, arguments, phase, false));
            let has_rival =
                choices.len() > 1 || !gathers && choices.iter().any(|only| only.candidate.method.is_variadic);
            if has_rival && arguments.iter().any(|argument| argument.value().is_none()) {
                if unsuited.is_empty() {
                    unsuited.clone_from(&choices);
                }
                choices.retain(|&choice| self.applies(choice, type_arguments, arguments, phase, true));
            }
            if !choices.is_empty() {
                return self.most_specific(&choices, arguments);
            }
        }
        if unsuited.is_empty() { Err(NoChoice::Inapplicable) } else { self.most_specific(&unsuited, arguments) }
    }

    /// With `tries_bodies`, a function whose parameter types are known must also give the right result.
    fn applies(
        &mut self,
        choice: Choice<'a>,
        given: &'a [Ty<'a>],
        arguments: &[Argument<'a>],
        phase: Phase,
        tries_bodies: bool,
    ) -> bool {
        let mark = self.types.mark();
        let instance = self.instance(choice, given);
        let mut own = Vec::new();
        let mut nested = Vec::new();
        let applies = arguments.iter().enumerate().all(|(index, &argument)| {
            let deferred = if let Operand::Generic(_) = argument.operand { &mut nested } else { &mut own };
            let formal = self.formal(instance, index);
            self.has_shape_of(argument, formal) && self.constrain(argument, formal, phase, deferred)
        });
        let applies = applies && (!tries_bodies || self.bodies_fit(own, nested));
        self.types.undo(mark);
        applies
    }

    /// Tries the deferred arguments of a call, and those of the generic calls among its arguments. A lambda of the
    /// call itself that leaves out its parameters' types has no say in the choice.
    fn bodies_fit(&mut self, own: Vec<Deferred<'a>>, nested: Vec<Deferred<'a>>) -> bool {
        let own_fit = own.into_iter().all(|(argument, formal)| match argument.operand {
            Operand::Function(function) if function.is_implicit_lambda() => true,
            _ => self.constrain_deferred(argument, formal, true),
        });
        own_fit && self.solve_all(nested, true)
    }

    fn has_shape_of(&self, argument: Argument<'a>, formal: Ty<'a>) -> bool {
        match argument.operand {
            Operand::Function(function) => self.could_implement(function, formal),
            Operand::Conditional(_, branches) => branches.iter().all(|&branch| self.has_shape_of(branch, formal)),
            _ => true,
        }
    }

    fn most_specific(
        &mut self,
        choices: &[Choice<'a>],
        arguments: &[Argument<'a>],
    ) -> Result<Choice<'a>, NoChoice<'a>> {
        let mut best = choices.to_vec();
        best.retain(|&choice| {
            let is_same = |other: Choice<'a>| other.candidate.method == choice.candidate.method;
            choices.iter().all(|&other| is_same(other) || self.is_as_specific(choice, other, arguments))
        });
        let method = |choice: &Choice<'a>| choice.candidate.method;
        let concrete: Vec<_> = best.iter().filter(|choice| !method(choice).is_abstract()).collect();
        match (&best[..], &concrete[..]) {
            ([], _) => Err(NoChoice::Ambiguous(method(&choices[0]), method(&choices[1]))),
            (_, [first, second, ..]) if method(first).owner == method(second).owner => {
                Err(NoChoice::Ambiguous(method(first), method(second)))
            }
            (_, &[&choice, ..]) | (&[choice, ..], _) => Ok(choice),
        }
    }

    /// Whether `other` accepts all that `choice` does.
    fn is_as_specific(&mut self, mut choice: Choice<'a>, other: Choice<'a>, arguments: &[Argument<'a>]) -> bool {
        let mark = self.types.mark();
        let method = choice.candidate.method;
        // After `<>` the class's variables count as the constructor's own.
        if method.is_constructor() && !self.types.is_proper(choice.candidate.owner) {
            choice.candidate.owner = self.types.this_type(method.owner);
        }
        let own_variables = self.types.signature(method).type_parameters.iter().map(|&variable| Ty::Var(variable));
        let ours = self.instance(choice, self.types.list(own_variables));
        let theirs = self.instance(other, &[]);
        let compared = arguments.len().max(method.arity).max(other.candidate.method.arity);
        let holds = (0..compared).all(|index| {
            let narrow = self.formal(ours, index);
            let wide = self.formal(theirs, index);
            self.types.attempt(|| self.types.is_subtype(narrow, wide))
                || matches!(arguments.get(index), Some(&Argument { operand: Operand::Function(function), .. })
                    if self.suits_better(function, narrow, wide))
        });
        self.types.undo(mark);
        holds
    }

    pub fn report_no_choice(
        &self,
        problem: NoChoice<'a>,
        candidates: &[Candidate<'a>],
        arguments: &[Argument<'a>],
        span: Span,
    ) {
        let Some(first) = candidates.first().map(|candidate| candidate.method) else { return };
        if self.log.is_muted()
            || arguments.iter().any(|argument| argument.value().is_some_and(|value| value.ty.is_error()))
        {
            return;
        }
        if candidates.iter().any(|candidate| candidate.method.owner.is_library()) {
            self.log.note_unknown();
        }
        let name = first.shown_name();
        let describe = |argument: &Argument<'a>| match argument.operand {
            Operand::Value(value) => value.ty.to_string(),
            Operand::Generic(invocation) => self.types.as_inferred(invocation.result).to_string(),
            Operand::Function(function) => function.noun().to_owned(),
            _ => "…".to_owned(),
        };
        let given = arguments.iter().map(describe).collect::<Vec<_>>().join(", ");
        let mut error = match (problem, candidates) {
            (NoChoice::Ambiguous(a, b), _) => {
                let [a, b] = [a, b].map(|method| self.types.describe(method));
                return self.log.error(span, format!("the call of `{name}` is ambiguous: both `{a}` and `{b}` match"));
            }
            (_, [_]) if !first.accepts(arguments.len()) => {
                let wanted = count(first.arity - usize::from(first.is_variadic), "argument");
                let more = if first.is_variadic { " or more" } else { "" };
                Diagnostic::error(span, format!("`{name}` takes {wanted}{more}, not {}", arguments.len()))
            }
            _ => Diagnostic::error(span, format!("no `{name}` of `{}` takes `({given})`", first.owner)),
        };
        let known: Vec<_> =
            candidates.iter().map(|candidate| format!("`{}`", self.types.describe(candidate.method))).collect();
        error = error.note(format!("there is {}", known.join(", ")));
        if first.owner.is_library() {
            error = error.note(format!("if the JDK has `{name}({given})`, it is not supported by mvm"));
        }
        self.log.report(error);
    }
}
