//! The last steps of method resolution: choosing an overload at run time, and calling a method element by element.

use super::aggregates::{Leaf, rank};
use super::calls::{Callee, Results};
use super::library::{PACKAGE, Sort, is_dynamic};
use crate::ir::typed::{Expr, Local, Type};
use crate::java::Checker;
use crate::java::body::{Argument, CallSite, Candidate, Choice, Receiver, Value};
use crate::java::model::{Phase, Primitive, Ty};
use crate::source::Span;

/// An overload that may apply, and the types of its parameters.
type Possibility<'a> = (Choice<'a>, Vec<Ty<'a>>);

impl<'a> Checker<'a, '_> {
    /// Orders parameter types so that one comes before any that takes all that it does.
    pub(super) fn generality(&self, ty: Ty<'a>) -> usize {
        const REFERENCE: usize = 1 << 16;
        match ty {
            Ty::Prim(primitive) => primitive as usize,
            _ if self.sort(ty) == Sort::Bigint => Primitive::Double as usize + 1,
            Ty::Array(&element) => 16 + self.generality(element) / 2,
            Ty::Class(class, _) if !is_dynamic(ty) => REFERENCE - self.world.ancestors(class).len(),
            _ => REFERENCE,
        }
    }

    /// The argument values, unless one still waits for a target type that only an overload could give.
    fn argument_values(&mut self, site: CallSite<'a>) -> Option<Vec<Value<'a>>> {
        use crate::java::body::Operand::Function;
        let settle = |argument: &Argument<'a>| self.settle(argument.operand, argument.span);
        (!site.arguments.iter().any(|argument| matches!(argument.operand, Function(_))))
            .then(|| site.arguments.iter().map(settle).collect())
    }

    /// `callee` with its receiver evaluated into `steps`, so that it can be called many times.
    fn hold_callee(&mut self, callee: Callee<'a>, steps: &mut Vec<Expr<'a>>) -> Callee<'a> {
        match callee {
            Callee::Method(Receiver::Value(object), enclosing, results) => {
                Callee::Method(Receiver::Value(self.hold(object, steps)), enclosing, results)
            }
            other => other,
        }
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
        let types: Vec<_> = site.arguments.iter().map(|argument| Some(argument.value()?.ty)).collect::<Option<_>>()?;
        let (values, mut steps) = (self.argument_values(site)?, Vec::new());
        let callee = self.hold_callee(Callee::Method(receiver, enclosing, Results::First), &mut steps);
        let mapped = match self.depths_for(candidates, &values, site) {
            Some((choice, leaves)) => {
                let action = self.action_of(callee, choice, site);
                self.map_call(choice, action, &leaves, site.span)
            }
            None if types
                .iter()
                .any(|&ty| is_dynamic(ty) || self.sort(ty).is_aggregate() && self.sort(ty) != Sort::Array) =>
            {
                self.map_dynamically(callee, candidates, &values, site)?
            }
            None => return None,
        };
        let mapped = self.value_after(steps, mapped);
        Some(if results == Results::First { mapped } else { self.generate(mapped, site.span) })
    }

    /// The overload that takes the elements of arrays at the least depth, and those depths.
    fn depths_for(
        &mut self,
        candidates: &[Candidate<'a>],
        values: &[Value<'a>],
        site: CallSite<'a>,
    ) -> Option<(Choice<'a>, Vec<Leaf<'a>>)> {
        let element = |ty: Ty<'a>, depth| (0..depth).fold(ty, |ty, _| ty.parts().first().copied().unwrap_or(ty));
        let depths_of = |candidate: &Candidate<'a>| -> Option<Vec<usize>> {
            let parameters = self.world.signature(candidate.method).parameters;
            let least = |(value, &parameter): (&Value<'a>, &Ty<'a>)| {
                let fits = |&depth: &usize| {
                    self.world.converts(element(value.ty, depth), self.world.erasure(parameter), Phase::Boxing)
                };
                (0..=rank(value.ty)).find(fits).filter(|_| !is_dynamic(value.ty))
            };
            (parameters.len() == values.len()).then(|| values.iter().zip(parameters).map(least).collect())?
        };
        let depths = candidates.iter().filter_map(depths_of).min_by_key(|depths| depths.iter().sum::<usize>())?;
        let elements: Vec<_> = values
            .iter()
            .zip(&depths)
            .map(|(value, &depth)| Argument::of(self.placeholder(element(value.ty, depth), site.span)))
            .collect();
        let choice = self
            .select(candidates, site.type_arguments, &elements)
            .ok()
            .filter(|_| depths.iter().any(|&depth| depth > 0))?;
        Some((choice, values.iter().zip(depths).map(|(&value, depth)| Leaf { value, depth }).collect()))
    }

    fn map_dynamically(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        values: &[Value<'a>],
        site: CallSite<'a>,
    ) -> Option<Value<'a>> {
        let (mut arguments, mut walked) = (values.to_vec(), Vec::new());
        for (index, argument) in arguments.iter_mut().enumerate() {
            let takes_it_whole = |candidate: &Candidate<'a>| {
                let parameter = self.world.signature(candidate.method).parameters.get(index);
                parameter.is_some_and(|&ty| self.world.converts(argument.ty, self.world.erasure(ty), Phase::Boxing))
            };
            if is_dynamic(argument.ty)
                || self.sort(argument.ty).is_aggregate() && !candidates.iter().any(takes_it_whole)
            {
                walked.push(argument.ty);
                *argument = self.coerce(*argument, self.own_type("dynamic"));
            }
        }
        let mut possibilities = self.possibilities(candidates, &arguments);
        // A list that is passed for an array is a mistake, not a list of arrays to be passed one by one.
        possibilities.retain(|(_, types)| {
            types.iter().zip(&arguments).all(|(&ty, argument)| !is_dynamic(argument.ty) || rank(ty) == 0)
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
        let is_mathematical = first.owner.is("java.lang", "Math")
            || first.owner.is(PACKAGE, "Builtins") && first.name.text != "ToInteger";
        let gives_nothing = !first.owner.is_library()
            && candidates.iter().all(|candidate| self.result_of(candidate.method) == Ty::Void);
        // Otherwise a call keeps the type of its result, and so cannot be element-wise.
        let may_map = matches!(callee, Callee::Method(.., Results::First)) && (is_mathematical || gives_nothing);
        let takes_scalars = |checker: &Self| {
            let is_scalar =
                |&ty: &Ty<'a>| ty.is_primitive() || checker.sort(ty).is_string() || checker.sort(ty).is_number();
            let mut pairs = checker.world.signature(first).parameters.iter().zip(site.arguments);
            pairs.any(|(ty, argument)| is_scalar(ty) && argument.value().is_some_and(|value| is_dynamic(value.ty)))
        };
        if candidates.len() == 1 && !first.is_variadic() && !(may_map && takes_scalars(self)) {
            return None;
        }
        let arguments = self.argument_values(site)?;
        let possibilities = self.possibilities(candidates, &arguments);
        if possibilities.is_empty() {
            let site = CallSite { arguments: self.site_of(&arguments, site.span).arguments, ..site };
            self.resolve_overload(candidates, site);
            return Some(self.error_value());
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
            [] => self.error_value(),
            possibilities => self.dispatch_on_types(callee, possibilities, &arguments, false, site),
        }
    }

    /// The overloads that the arguments of known types allow, the most specific first.
    fn possibilities(&mut self, candidates: &[Candidate<'a>], arguments: &[Value<'a>]) -> Vec<Possibility<'a>> {
        let mut found = Vec::new();
        for (&candidate, gathers) in candidates.iter().flat_map(|candidate| [(candidate, false), (candidate, true)]) {
            let method = candidate.method;
            if if gathers { !method.is_variadic() } else { method.arity() != arguments.len() } {
                continue;
            }
            let mut types: Vec<_> =
                self.world.signature(method).parameters.iter().map(|&ty| self.world.erasure(ty)).collect();
            if let Some(Ty::Array(&element)) = types.pop_if(|_| gathers) {
                types.resize(arguments.len(), element);
            }
            if arguments.iter().zip(&types).all(|(argument, &ty)| self.world.converts(argument.ty, ty, Phase::Boxing)) {
                found.push((Choice { candidate, gathers }, types));
            }
        }
        // These give the same text for a boxed value as for a primitive, so that one overload will do for most.
        let prints = |choice: &Choice<'a>| {
            let method = choice.candidate.method;
            method.owner.is_library() && matches!(method.name.text, "print" | "println" | "append" | "valueOf")
        };
        if found.iter().any(|(choice, types)| prints(choice) && matches!(types[..], [only] if only.is_object())) {
            found.retain(|(_, types)| types.iter().all(|&ty| ty.is_object() || rank(ty) > 0));
        }
        found.sort_by_key(|(choice, types)| {
            (choice.gathers, types.iter().map(|&ty| self.generality(ty)).sum::<usize>())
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
        let (b, span, mut steps) = (self.at(site.span), site.span, Vec::new());
        let callee = match self.hold_callee(callee, &mut steps) {
            Callee::Method(receiver, enclosing, Results::Delegated { .. }) => {
                Callee::Method(receiver, enclosing, Results::All)
            }
            other => other,
        };
        let (mut originals, mut operands) = (Vec::new(), Vec::new());
        let mut arguments: Vec<_> = arguments.iter().map(|&argument| self.hold(argument, &mut steps)).collect();
        for argument in arguments.iter_mut().filter(|argument| is_dynamic(argument.ty)) {
            let operand = self.temporary(Type::Any);
            originals.push(b.set(operand, std::mem::replace(&mut argument.expr, b.get(operand))));
            operands.push(operand);
        }
        steps.extend(originals);
        let branches = self.overload_branches(callee, possibilities, &arguments, site);
        let results: Vec<_> = branches.iter().map(|(_, call)| *call).collect();
        let ty = match self.unify(&results) {
            Ty::Void if results.iter().all(|result| result.ty == Ty::Void) => Ty::Void,
            Ty::Error => return self.error_value(),
            ty if may_map || ty == Ty::Void => self.own_type("dynamic"),
            ty => ty,
        };
        let name = self.string(possibilities[0].0.candidate.method.shown_name(), span).expr;
        let operand_array = self.array_with(
            self.own_type("dynamic"),
            &operands.iter().map(|&operand| b.get(operand)).collect::<Vec<_>>(),
            span,
        );
        let code = if may_map && branches.iter().all(|(test, _)| test.is_some()) {
            self.map_until_applicable(&branches, &operands, [name, operand_array], ty, span)
        } else {
            let refusal = b.throw(self.runtime("Values.noOverload", &[name, operand_array], span));
            self.first_applicable(&branches, refusal, ty, span)
        };
        Value::new(self.after(steps, code), ty)
    }

    /// The test and the call for each overload, up to one that takes anything.
    fn overload_branches(
        &mut self,
        callee: Callee<'a>,
        possibilities: &[Possibility<'a>],
        arguments: &[Value<'a>],
        site: CallSite<'a>,
    ) -> Vec<(Option<Expr<'a>>, Value<'a>)> {
        let (b, mut branches) = (self.at(site.span), Vec::new());
        for (choice, types) in possibilities {
            let dynamic = arguments.iter().zip(types).filter(|(argument, _)| is_dynamic(argument.ty));
            let test =
                dynamic.filter_map(|(argument, &ty)| self.type_test(argument.expr, ty)).reduce(|a, c| b.and(a, c));
            let call = self.finish_call(
                callee,
                *choice,
                CallSite { type_arguments: site.type_arguments, ..self.site_of(arguments, site.span) },
            );
            let is_generic = matches!(call, crate::java::body::Operand::Generic(_));
            let call = self.settle(call, site.span);
            branches.push((test, Value { ty: if is_generic { self.world.erasure(call.ty) } else { call.ty }, ..call }));
            if test.is_none() {
                break;
            }
        }
        branches
    }

    pub(super) fn first_applicable(
        &mut self,
        branches: &[(Option<Expr<'a>>, Value<'a>)],
        otherwise: Expr<'a>,
        ty: Ty<'a>,
        span: Span,
    ) -> Expr<'a> {
        let (b, machine) = (self.at(span), self.erase(ty));
        branches.iter().rev().fold(otherwise, |rest, &(test, call)| {
            let call = match call.ty {
                Ty::Void if ty != Ty::Void => b.block(&[call.expr, b.zero(machine)]),
                _ => self.coerce(call, ty).expr,
            };
            test.map_or(call, |test| b.if_else(machine, test, call, rest))
        })
    }

    /// A loop in which the library's `Walk` puts elements into `operands` until every result is gathered.
    fn map_until_applicable(
        &mut self,
        branches: &[(Option<Expr<'a>>, Value<'a>)],
        operands: &[Local],
        description: [Expr<'a>; 2],
        ty: Ty<'a>,
        span: Span,
    ) -> Expr<'a> {
        let (b, walk_type) = (self.at(span), self.erase(self.own_type("Walk")));
        let (walk, result) = (self.temporary(walk_type), self.temporary(Type::Any));
        let [again, next, done] = [(); 3].map(|()| self.label());
        let deeper = self.runtime("Walk.descend", &[b.get(walk), description[0], description[1]], span);
        let call = self.first_applicable(
            branches,
            b.statements(&[b.set(walk, deeper), b.goto(next)]),
            self.own_type("dynamic"),
            span,
        );
        let mut load = Vec::new();
        for (&operand, index) in operands.iter().zip(0..) {
            load.push(b.set(operand, self.runtime_direct("Walk.get", &[b.get(walk), b.i32(index)], span)));
        }
        load.push(b.goto(again));
        b.block(&[
            b.set(walk, b.zero(walk_type)),
            b.label(again),
            b.set(result, call),
            b.if_then(b.is_null(b.get(walk)), b.goto(done)),
            self.runtime_direct("Walk.put", &[b.get(walk), b.get(result)], span),
            b.label(next),
            b.if_then(self.runtime_direct("Walk.advance", &[b.get(walk)], span), b.statements(&load)),
            b.set(result, self.runtime_field("Walk.result", b.get(walk), span)),
            b.label(done),
            if ty == Ty::Void { b.nothing() } else { b.get(result) },
        ])
    }

    /// Whether a dynamic value may be passed as a `ty`; `None` if any may.
    fn type_test(&mut self, value: Expr<'a>, ty: Ty<'a>) -> Option<Expr<'a>> {
        let (b, span) = (self.at(value.span), value.span);
        let kind = match (ty, self.sort(ty)) {
            (_, Sort::Dynamic) => return None,
            _ if ty.is_object() => return None,
            (Ty::INT, _) => "INT",
            (Ty::LONG, _) => "LONG",
            (Ty::FLOAT, _) => "FLOAT",
            (Ty::DOUBLE, _) => "DOUBLE",
            (_, Sort::Bigint) => "BIG",
            (Ty::Prim(Primitive::Short), _) => return Some(self.runtime("Numbers.widensToShort", &[value], span)),
            (Ty::Prim(_), _) | (_, Sort::Text) => {
                return Some(b.instance_of(value, self.erased_class(self.world.as_reference(ty))));
            }
            _ => {
                let is_instance = b.or(b.instance_of(value, self.erased_class(ty)), b.is_null(value));
                return Some(if self.may_hold_int(ty) { b.or(self.is_int(value), is_instance) } else { is_instance });
            }
        };
        let kind = self.runtime_constant("Numbers", kind, span);
        Some(b.or(self.is_int(value), self.runtime("Numbers.widens", &[value, kind], span)))
    }
}
