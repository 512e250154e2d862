//! The last steps of method resolution: choosing an overload at run time, and calling a method element by element.

use super::Checker;
use super::calls::{Callee, Results};
use crate::godiva::types::{Sort, generality, is_dynamic};
use crate::ir::checked::godiva::{self, Construct, Overload, RunTimeOverload};
use crate::ir::checked::{Binding, Effects};
use crate::ir::symbols::Ty;
use crate::java::check::{Argument, CallSite, Candidate, Choice, Operand, Receiver, Value};
use crate::java::types::Phase;
use crate::library::KnownClass;

/// An overload that may apply, and the types of its parameters.
type Possibility<'a> = (Choice<'a>, Vec<Ty<'a>>);

impl<'a> Checker<'_, 'a, '_> {
    /// The argument values, unless one still waits for a target type that only an overload could give.
    fn argument_values(&mut self, site: CallSite<'a>) -> Option<Vec<Value<'a>>> {
        if site.arguments.iter().any(|argument| matches!(argument.operand, Operand::Function(_))) {
            return None;
        }
        Some(site.arguments.iter().map(|argument| self.java.settle(argument.operand, argument.span)).collect())
    }

    /// `site` with other arguments.
    pub(super) fn site_with(&self, site: CallSite<'a>, values: &[Value<'a>]) -> CallSite<'a> {
        CallSite { arguments: self.java.site_of(values, site.span).arguments, ..site }
    }

    /// `callee` with a stand-in for its receiver, so that it can be called many times.
    fn hold_callee(&self, callee: Callee<'a>) -> (Callee<'a>, Option<Binding<'a>>) {
        let Callee::Method(Receiver::Value(object), enclosing, results) = callee else { return (callee, None) };
        let held = self.java.bind("<receiver>", object);
        (Callee::Method(Receiver::Value(self.java.bound(held.variable)), enclosing, results), Some(held))
    }

    fn with_receiver(&self, held: Option<Binding<'a>>, call: Value<'a>) -> Value<'a> {
        held.map_or(call, |held| self.expansion(Construct::Other, &[held], None, call, call.span))
    }

    /// A call with aggregates that no overload takes whole.
    pub(super) fn call_element_wise(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        site: CallSite<'a>,
    ) -> Option<Value<'a>> {
        let Callee::Method(receiver, enclosing, results) = callee else { return None };
        let is_aggregate =
            |argument: &Argument<'a>| argument.value().is_some_and(|value| self.sort(value.ty).is_aggregate());
        if !site.arguments.iter().any(is_aggregate) || self.has_applicable(candidates, site) {
            return None;
        }
        let values = Some(site.values()).filter(|values| values.len() == site.arguments.len())?;
        let (callee, held) = self.hold_callee(Callee::Method(receiver, enclosing, Results::First));
        let is_walked_at_run_time = |value: &Value<'a>| {
            is_dynamic(value.ty) || self.sort(value.ty).is_aggregate() && self.sort(value.ty) != Sort::Array
        };
        let needs_library = values.iter().any(is_walked_at_run_time);
        let mapped = match self.depths_for(candidates, &values, site) {
            Some((choice, depths)) => {
                let action = self.action_of(callee, choice, site);
                self.map_call(choice, action, values.into_iter().zip(depths), site)
            }
            None if needs_library => self.map_dynamically(callee, candidates, &values, site)?,
            None => return None,
        };
        let mapped = self.with_receiver(held, mapped);
        Some(if results == Results::First { mapped } else { self.generate(mapped, site.span) })
    }

    /// The overload that takes the elements of arrays at the least depth, and those depths.
    fn depths_for(
        &mut self,
        candidates: &[Candidate<'a>],
        values: &[Value<'a>],
        site: CallSite<'a>,
    ) -> Option<(Choice<'a>, Vec<usize>)> {
        let element = |ty: Ty<'a>, depth| (0..depth).fold(ty, |ty, _| ty.parts().first().copied().unwrap_or(ty));
        let depths_of = |candidate: &Candidate<'a>| -> Option<Vec<usize>> {
            let parameters = self.types.signature(candidate.method).parameters;
            let least = |(value, &parameter): (&Value<'a>, &Ty<'a>)| {
                let fits = |&depth: &usize| {
                    self.types.converts(element(value.ty, depth), self.types.erasure(parameter), Phase::Boxing)
                };
                (0..=value.ty.rank()).find(fits).filter(|_| !is_dynamic(value.ty))
            };
            (parameters.len() == values.len()).then(|| values.iter().zip(parameters).map(least).collect())?
        };
        let depths = candidates.iter().filter_map(depths_of).min_by_key(|depths| depths.iter().sum::<usize>())?;
        let elements: Vec<_> = values
            .iter()
            .zip(&depths)
            .map(|(value, &depth)| Argument::of(self.java.zero(element(value.ty, depth), site.span)))
            .collect();
        let choice = self
            .java
            .select(candidates, site.type_arguments, &elements)
            .ok()
            .filter(|_| depths.iter().any(|&depth| depth > 0))?;
        Some((choice, depths))
    }

    fn map_dynamically(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        values: &[Value<'a>],
        site: CallSite<'a>,
    ) -> Option<Value<'a>> {
        let mut arguments = values.to_vec();
        let mut walked = Vec::new();
        for (index, argument) in arguments.iter_mut().enumerate() {
            let takes_it_whole = |candidate: &Candidate<'a>| {
                let parameter = self.types.signature(candidate.method).parameters.get(index);
                parameter.is_some_and(|&ty| self.types.converts(argument.ty, self.types.erasure(ty), Phase::Boxing))
            };
            if is_dynamic(argument.ty)
                || self.sort(argument.ty).is_aggregate() && !candidates.iter().any(takes_it_whole)
            {
                walked.push(argument.ty);
                *argument = self.java.coerce(argument, self.dynamic());
            }
        }
        let mut possibilities = self.possibilities(candidates, &arguments);
        // A list that is passed for an array is a mistake, not a list of arrays to be passed one by one.
        possibilities.retain(|(_, types)| {
            types.iter().zip(&arguments).all(|(&ty, argument)| !is_dynamic(argument.ty) || ty.rank() == 0)
        });
        if possibilities.is_empty() || walked.is_empty() {
            return None;
        }
        let result = self.dispatch_on_types(callee, &possibilities, &arguments, true, site);
        Some(if result.ty == Ty::Void { result } else { self.as_first_aggregate(result, &walked, None) })
    }

    /// A call with dynamic arguments, unless it is clear which overload it means.
    pub(super) fn choose_at_run_time(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        site: CallSite<'a>,
    ) -> Option<Value<'a>> {
        let first = candidates.first()?.method;
        if !site.arguments.iter().any(|argument| argument.value().is_some_and(|value| is_dynamic(value.ty))) {
            return None;
        }
        let is_mathematical =
            first.owner.is(KnownClass::Math) || first.owner.is(KnownClass::Builtins) && first.name.text != "ToInteger";
        let gives_nothing = !first.owner.is_library()
            && candidates.iter().all(|candidate| self.java.result_of(candidate.method) == Ty::Void);
        // Otherwise a call keeps the type of its result, and so cannot be element-wise.
        let may_map = matches!(callee, Callee::Method(.., Results::First)) && (is_mathematical || gives_nothing);
        let takes_scalars = |checker: &Self| {
            let is_scalar =
                |&ty: &Ty<'a>| ty.is_primitive() || checker.sort(ty).is_string() || checker.sort(ty).is_number();
            let mut pairs = checker.types.signature(first).parameters.iter().zip(site.arguments);
            pairs.any(|(ty, argument)| is_scalar(ty) && argument.value().is_some_and(|value| is_dynamic(value.ty)))
        };
        if candidates.len() == 1 && !first.is_variadic && !(may_map && takes_scalars(self)) {
            return None;
        }
        let arguments = self.argument_values(site)?;
        let possibilities = self.possibilities(candidates, &arguments);
        if possibilities.is_empty() {
            let site = self.site_with(site, &arguments);
            self.java.resolve_overload(candidates, site);
            return Some(self.java.invalid_call(callee.receiver(), site));
        }
        Some(self.dispatch_on_types(callee, &possibilities, &arguments, may_map, site))
    }

    /// A call whose candidates need not be accessible, and whose arguments are all values.
    pub(super) fn call_any_overload(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        site: CallSite<'a>,
    ) -> Value<'a> {
        let arguments = self.argument_values(site).unwrap_or_default();
        match &self.possibilities(candidates, &arguments)[..] {
            [] => self.java.invalid_call(callee.receiver(), site),
            possibilities => self.dispatch_on_types(callee, possibilities, &arguments, false, site),
        }
    }

    /// The overloads that the arguments of known types allow, the most specific first.
    fn possibilities(&mut self, candidates: &[Candidate<'a>], arguments: &[Value<'a>]) -> Vec<Possibility<'a>> {
        let mut found = Vec::new();
        for (&candidate, gathers) in candidates.iter().flat_map(|candidate| [(candidate, false), (candidate, true)]) {
            let method = candidate.method;
            let has_form = if gathers { method.is_variadic } else { method.arity == arguments.len() };
            if !has_form {
                continue;
            }
            let mut types: Vec<_> =
                self.types.signature(method).parameters.iter().map(|&ty| self.types.erasure(ty)).collect();
            if let Some(Ty::Array(&element)) = types.pop_if(|_| gathers) {
                types.resize(arguments.len(), element);
            }
            if arguments.iter().zip(&types).all(|(argument, &ty)| self.types.converts(argument.ty, ty, Phase::Boxing)) {
                found.push((Choice { candidate, gathers }, types));
            }
        }
        // These give the same text for a boxed value as for a primitive, so that one overload will do for most.
        let prints = |choice: &Choice<'a>| {
            let method = choice.candidate.method;
            method.owner.is_library() && matches!(method.name.text, "print" | "println" | "append" | "valueOf")
        };
        if found.iter().any(|(choice, types)| prints(choice) && matches!(types[..], [only] if only.is_object())) {
            found.retain(|(_, types)| types.iter().all(|&ty| ty.is_object() || ty.rank() > 0));
        }
        found.sort_by_key(|(choice, types)| {
            (choice.gathers, types.iter().map(|&ty| generality(self.types, ty)).sum::<usize>())
        });
        found
    }

    /// Calls the first of `possibilities` that takes the arguments. With `may_map`, aggregates that none takes are
    /// walked.
    fn dispatch_on_types(
        &mut self,
        callee: Callee<'a>,
        possibilities: &[Possibility<'a>],
        arguments: &[Value<'a>],
        may_map: bool,
        site: CallSite<'a>,
    ) -> Value<'a> {
        let (callee, held) = self.hold_callee(callee);
        let arguments = self.types.list(arguments.iter().map(|argument| self.java.bind("<argument>", argument)));
        let branches = self.overload_branches(callee, possibilities, arguments, site);
        let results: Vec<_> = branches.iter().map(|branch| branch.call).collect();
        let ty = match self.unify(&results) {
            Ty::Void if results.iter().all(|result| result.ty == Ty::Void) => Ty::Void,
            Ty::Error => return self.java.invalid(&results, site.extent),
            ty if may_map || ty == Ty::Void => self.dynamic(),
            ty => ty,
        };
        let name = possibilities[0].0.candidate.method.shown_name();
        let maps = may_map && branches.iter().all(|branch| !branch.tests.is_empty());
        let choice = RunTimeOverload { name, arguments, branches: self.types.list(branches), maps };
        self.with_receiver(held, self.node(godiva::Expr::RunTimeOverload(choice), ty, site.extent, Effects::WRITES))
    }

    /// The tests and the call for each overload, up to one that takes anything.
    fn overload_branches(
        &mut self,
        callee: Callee<'a>,
        possibilities: &[Possibility<'a>],
        arguments: &[Binding<'a>],
        site: CallSite<'a>,
    ) -> Vec<Overload<'a>> {
        let values: Vec<_> = arguments.iter().map(|argument| self.java.bound(argument.variable)).collect();
        let mut branches = Vec::new();
        for (choice, types) in possibilities {
            let pairs = arguments.iter().map(|argument| argument.variable).zip(types.iter().copied());
            let tests = self
                .types
                .list(pairs.filter(|&(given, ty)| is_dynamic(given.ty) && !is_dynamic(ty) && !ty.is_object()));
            let operand = self.finish_call(callee, *choice, self.site_with(site, &values));
            let call = self.java.settle(operand, site.span);
            let is_generic = matches!(operand, Operand::Generic(_));
            let call = if is_generic { self.java.retyped(call, self.types.erasure(call.ty)) } else { call };
            branches.push(Overload { tests, call });
            if tests.is_empty() {
                break;
            }
        }
        branches
    }
}
