//! Calls: which methods a name may mean, and how arguments adapt to the parameters on offer.

use super::library::{PACKAGE, Sort, is_dynamic, own_sort};

use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, Name};
use crate::java::Checker;
use crate::java::body::{
    Action, Argument, CallSite, Candidate, Candidates, Choice, Creation, NoChoice, Operand, Receiver, Value,
};
use crate::java::model::{Class, Method, Phase, Ty};

/// Which results of a call are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Results {
    First,
    /// `@f(x)`.
    All,
    /// `suspend @f(x)`, where the callee may take the caller's place. In a tail the caller has nothing left to do.
    Delegated {
        is_tail: bool,
    },
}

/// What is called, apart from the choice of an overload.
#[derive(Clone, Copy)]
pub(super) enum Callee<'a> {
    /// With the class that has the method, if the receiver is implicit.
    Method(Receiver<'a>, Option<&'a Class<'a>>, Results),
    Constructor(&'a Creation<'a>),
}

impl<'a> Checker<'a, '_> {
    /// `receiver.name(…)`.
    pub(crate) fn godiva_invoke(&mut self, receiver: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        self.call_for(Results::First, receiver, name, site)
    }

    pub(super) fn call_for(
        &mut self,
        results: Results,
        mut receiver: Receiver<'a>,
        name: Name<'a>,
        site: CallSite<'a>,
    ) -> Operand<'a> {
        if let Receiver::Value(object) = &mut receiver {
            *object = self.non_boolean(*object);
            if is_dynamic(object.ty) {
                let is_of_object =
                    matches!((name.text, site.arguments), ("toString" | "hashCode" | "getClass", []) | ("equals", [_]));
                if !is_of_object {
                    let arguments: Vec<_> =
                        site.arguments.iter().map(|argument| self.dynamic_argument(*argument)).collect();
                    return Operand::Value(self.call_dynamic_member(results, *object, name, &arguments));
                }
                *object = self.coerce(*object, self.world.object());
            }
        }
        let (mut candidates, enclosing) = self.methods_in_reach(receiver, name, site);
        // An imported function hides a built-in one, but nothing that the program declares.
        if matches!(receiver, Receiver::Implicit)
            && enclosing.is_none()
            && candidates.iter().all(|known| known.method.owner.is_library())
        {
            let Some(functions) = self.imported_functions(name.text) else { return Operand::Value(self.error_value()) };
            if functions.iter().any(|function| candidates.is_empty() || function.arity == site.arguments.len()) {
                let arguments: Vec<_> =
                    site.arguments.iter().map(|argument| self.dynamic_argument(*argument)).collect();
                let call = self.call_imported(&functions, name, &arguments);
                return self.with_results(Operand::Value(call), results, site);
            }
        }
        let is_array_clone =
            name.text == "clone" && matches!(receiver, Receiver::Value(array) if self.sort(array.ty) == Sort::Array);
        if !is_array_clone && candidates.iter().any(|candidate| self.is_callable(candidate, site)) {
            candidates.retain(|candidate| self.is_callable(candidate, site));
            return self.resolve_call(Callee::Method(receiver, enclosing, results), &candidates, site);
        }
        if let Receiver::Value(object) = receiver
            && let Some(error) = self.unknown_container_method(object.ty, name)
        {
            return Operand::Value(self.refuse_with(error));
        }
        // Java knows what an array's `clone` is, and what to say of a call that fits nothing.
        let operand = self.java_invoke(receiver, name, site);
        self.with_results(operand, results, site)
    }

    /// The error for a method that a list, set or table does not offer, with the operator that may be meant.
    fn unknown_container_method(&self, ty: Ty<'a>, name: Name<'a>) -> Option<Diagnostic> {
        let sort = own_sort(ty).filter(|sort| matches!(sort, Sort::List | Sort::Set | Sort::Table))?;
        let methods = self.world.ancestor_classes(ty.class()?).flat_map(|class| self.world.declared_methods(class));
        let offered = methods.filter(|method| method.flags.has(tree::Flags::PUBLIC)).map(|method| method.name.text);
        if offered.clone().any(|known| known == name.text) {
            return None;
        }
        let error = Diagnostic::error(name.span, format!("`{ty}` has no method `{}`", name.text));
        let operator = match (sort, name.text) {
            (Sort::List, "add" | "addAll" | "append") => "a += x",
            (Sort::Set, "add" | "insert") => "a <- x",
            (Sort::List | Sort::Table, "get") => "a[x]",
            (Sort::List | Sort::Table, "put" | "set") => "a[x] = y",
            (Sort::Set | Sort::Table, "remove" | "delete") => "a -= x",
            (_, "contains" | "containsKey") => "x in a",
            (_, "length" | "isEmpty") => "#a",
            _ => return Some(error.suggest(name.text, offered)),
        };
        Some(error.help(format!("an operator does that: `{operator}`")))
    }

    /// Whether some overload takes the arguments. With dynamic ones, several may.
    pub(super) fn has_applicable(&mut self, candidates: &[Candidate<'a>], site: CallSite<'a>) -> bool {
        !matches!(self.select(candidates, site.type_arguments, site.arguments), Err(NoChoice::Inapplicable))
    }

    fn is_callable(&self, candidate: &Candidate<'a>, site: CallSite<'a>) -> bool {
        let method = candidate.method;
        method.accepts(site.arguments.len()) && self.is_accessible(method.flags, method.owner)
    }

    fn dynamic_argument(&mut self, argument: Argument<'a>) -> Value<'a> {
        if let Operand::Function(function) = argument.operand {
            let message = format!("a {} cannot be passed to a function that takes dynamic values", function.noun());
            return self
                .refuse_with(Diagnostic::error(argument.span, message).help("cast it to a functional interface"));
        }
        self.complete(argument.operand, self.own_type("dynamic"), argument.span)
    }

    /// A method that does not take the arguments does not hide a top-level or built-in function that does.
    fn methods_in_reach(
        &mut self,
        receiver: Receiver<'a>,
        name: Name<'a>,
        site: CallSite<'a>,
    ) -> (Candidates<'a>, Option<&'a Class<'a>>) {
        let (nearest, enclosing) = self.methods_of(receiver, name);
        let Receiver::Implicit = receiver else { return (nearest, enclosing) };
        let top_level = enclosing.map(|_| self.imported_methods(name));
        let mut others =
            top_level.into_iter().chain([self.built_in_functions(name)]).filter(|tier| !tier.is_empty()).peekable();
        let is_braces = |argument: &Argument<'a>| matches!(argument.operand, Operand::Braces(_));
        let may_apply = |checker: &mut Self, tier: &Candidates<'a>| match site.arguments.iter().any(is_braces) {
            true => tier.iter().any(|candidate| checker.is_callable(candidate, site)),
            false => checker.has_applicable(tier, site),
        };
        if others.peek().is_none() || may_apply(self, &nearest) {
            return (nearest, enclosing);
        }
        others.find(|tier| may_apply(self, tier)).map_or((nearest, enclosing), |tier| (tier, None))
    }

    /// The static methods of `Math`, and those that Godiva adds to them.
    pub(crate) fn built_in_functions(&self, name: Name<'a>) -> Candidates<'a> {
        let math = (name.text != "pow").then(|| self.world.find_class("java.lang", "Math")).flatten();
        let classes = math.into_iter().chain(self.world.find_class(PACKAGE, "Builtins"));
        let methods = classes.flat_map(|class| self.world.declared_methods_named(class, name.text));
        let public = methods.filter(|method| method.is_static() && method.flags.has(tree::Flags::PUBLIC));
        public.map(|&method| Candidate { method, owner: method.owner.raw() }).collect()
    }

    /// `new ty(…)`, where Godiva may read it differently from Java.
    pub(crate) fn godiva_construct(
        &mut self,
        ty: Ty<'a>,
        creation: Creation<'a>,
        site: &mut CallSite<'a>,
    ) -> Option<Operand<'a>> {
        match (own_sort(ty), site.arguments) {
            (Some(Sort::Set), [universe]) => {
                let universe = self.settle(universe.operand, universe.span);
                return Some(Operand::Value(self.finite_set(universe, site.span)));
            }
            (Some(Sort::Text | Sort::Bigint), _) => {
                let made = self.construct(self.world.superclass(ty.class()?)?, creation, *site);
                return Some(Operand::Value(self.complete(made, ty, site.span)));
            }
            _ => {}
        }
        let mut candidates = self.constructors(ty, site.span);
        if ty == self.world.string() {
            candidates
                .retain(|candidate| !candidate.method.is_private() && candidate.method.accepts(site.arguments.len()));
        } else {
            candidates.retain(|candidate| self.is_callable(candidate, *site));
        }
        *site = self.adapt_arguments(&candidates, *site);
        let is_plain = creation.body.is_none() && creation.outer.is_none() && !ty.class()?.is_abstract();
        let callee = Callee::Constructor(self.world.arena.alloc(creation));
        is_plain.then(|| self.choose_at_run_time(callee, &candidates, *site))?.map(Operand::Value)
    }

    /// Each of `candidates` is accessible, and takes so many arguments.
    pub(super) fn resolve_call(
        &mut self,
        callee: Callee<'a>,
        candidates: &[Candidate<'a>],
        site: CallSite<'a>,
    ) -> Operand<'a> {
        let site = self.adapt_arguments(candidates, site);
        if let Some(value) = self
            .call_element_wise(callee, candidates, site)
            .or_else(|| self.choose_at_run_time(callee, candidates, site))
        {
            return Operand::Value(value);
        }
        match self.resolve_overload(candidates, site) {
            Some(choice) => self.finish_call(callee, choice, site),
            None => Operand::Value(self.error_value()),
        }
    }

    pub(super) fn action_of(&mut self, callee: Callee<'a>, choice: Choice<'a>, site: CallSite<'a>) -> Action<'a> {
        match callee {
            Callee::Method(receiver, enclosing, _) => self.action_for(receiver, enclosing, choice.candidate, site.span),
            // A string is made by a static method.
            Callee::Constructor(_) if choice.candidate.method.is_static() => {
                self.action_for(Receiver::Implicit, None, choice.candidate, site.span)
            }
            Callee::Constructor(creation) => Action::Create(creation),
        }
    }

    pub(super) fn finish_call(&mut self, callee: Callee<'a>, choice: Choice<'a>, site: CallSite<'a>) -> Operand<'a> {
        let (method, action) = (choice.candidate.method, self.action_of(callee, choice, site));
        let operand = self.apply(choice, action, site);
        let Callee::Method(receiver, _, results) = callee else { return operand };
        let operand = match (receiver, operand) {
            (Receiver::Value(object), Operand::Value(value)) => {
                Operand::Value(Value { ty: self.in_terms_of(object.ty, value.ty), ..value })
            }
            _ => operand,
        };
        if results == Results::First || !self.is_generator(method) {
            return self.with_results(operand, results, site);
        }
        let first = self.settle(operand, site.span);
        Operand::Value(self.all_results(first, results, site.span))
    }

    /// `@` on a method that is no generator applies to what it returns.
    fn with_results(&mut self, operand: Operand<'a>, results: Results, site: CallSite<'a>) -> Operand<'a> {
        if results == Results::First {
            return operand;
        }
        let value = self.settle(operand, site.span);
        Operand::Value(self.generate(value, site.span))
    }

    /// A method of a `string` gives a `string` for a `String`, and likewise one of a `bigint`.
    fn in_terms_of(&self, receiver: Ty<'a>, result: Ty<'a>) -> Ty<'a> {
        match result {
            Ty::Array(&element) if super::is_alias_of(receiver, element) => self.world.array_of(receiver),
            _ if super::is_alias_of(receiver, result) => receiver,
            _ => result,
        }
    }

    /// The types, erased, that a method's argument at `index` may be meant for.
    fn parameter_types(&self, method: &'a Method<'a>, index: usize, count: usize) -> Vec<Ty<'a>> {
        let parameters = self.world.signature(method).parameters;
        let gathered = parameters.last().filter(|_| method.is_variadic() && index + 1 >= parameters.len());
        let whole = parameters.get(index).filter(|_| gathered.is_none() || count == parameters.len());
        whole
            .into_iter()
            .chain(gathered.and_then(|array| array.parts().first()))
            .map(|&ty| self.world.erasure(ty))
            .collect()
    }

    /// Gives braces their type, makes a condition of what can only be a `boolean`, and the reverse.
    pub(crate) fn adapt_arguments(&mut self, candidates: &[Candidate<'a>], site: CallSite<'a>) -> CallSite<'a> {
        let count = site.arguments.len();
        let mut arguments = site.arguments.to_vec();
        for (index, argument) in arguments.iter_mut().enumerate() {
            let usable = candidates.iter().filter(|candidate| candidate.method.accepts(count));
            let wanted = |checker: &Self| -> Vec<_> {
                usable.clone().flat_map(|candidate| checker.parameter_types(candidate.method, index, count)).collect()
            };
            let takes_boolean = |candidate: &Candidate<'a>| {
                let written = candidate.method.written_parameters().get(index).filter(|parameter| !parameter.variadic);
                written
                    .is_some_and(|parameter| parameter.ty.kind == tree::TypeKind::Primitive(tree::Primitive::Boolean))
            };
            argument.operand = Operand::Value(match argument.operand {
                Operand::Value(value) if self.sort(value.ty) == Sort::Array && self.holds_booleans(value.ty) => {
                    continue;
                }
                operand if usable.clone().next().is_some() && usable.clone().all(takes_boolean) => {
                    self.complete(operand, Ty::BOOLEAN, argument.span)
                }
                Operand::Value(value)
                    if self.has_non_boolean(value) && !wanted(self).iter().any(|&ty| self.accepts_boolean(ty)) =>
                {
                    self.non_boolean(value)
                }
                Operand::Braces(elements) => {
                    let ty = self.braces_type(elements, wanted(self));
                    self.collect_as(elements, ty, argument.span)
                }
                _ => continue,
            });
        }
        CallSite { arguments: self.world.list(arguments), ..site }
    }

    fn holds_booleans(&self, ty: Ty<'a>) -> bool {
        ty.mentions(&|part| part == Ty::BOOLEAN)
    }

    /// An array or a set where only that fits, else a list.
    fn braces_type(&mut self, elements: &'a [tree::Expr<'a>], mut wanted: Vec<Ty<'a>>) -> Ty<'a> {
        let list = self.own_type("list");
        if wanted.iter().any(|&ty| self.world.converts(list, ty, Phase::Boxing)) {
            return list;
        }
        wanted.retain(|&ty| matches!(self.sort(ty), Sort::Array | Sort::Set));
        wanted.sort_by_key(|&ty| self.generality(ty));
        wanted.dedup();
        match wanted[..] {
            [] => list,
            [only] => only,
            [first, ..] => wanted
                .iter()
                .copied()
                .find(|&ty| self.sort(ty) == Sort::Set || self.braces_fit(elements, ty))
                .unwrap_or(first),
        }
    }
}
