//! Calls: which methods a name may mean, and how arguments adapt to the parameters on offer.

use super::Checker;
use super::conditions::has_non_boolean;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::{Sort, generality, is_dynamic};
use crate::ir::checked::{Effects, godiva};
use crate::ir::symbols::{Class, Flags, Method, Name, Ty};
use crate::ir::tree;
use crate::java::check::{
    Action, Argument, CallSite, Candidate, Candidates, Choice, Creation, NoChoice, Operand, Receiver, Value,
};
use crate::java::log::count;
use crate::java::types::{Phase, Types};
use crate::library::KnownClass;
use crate::source::Span;

/// Which results of a call are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Results {
    First,
    /// `@f(x)`.
    All,
}

/// What is called, apart from the choice of an overload.
#[derive(Clone, Copy)]
pub(super) enum Callee<'a> {
    /// With the class that has the method, if the receiver is implicit.
    Method(Receiver<'a>, Option<&'a Class<'a>>, Results),
    Constructor(&'a Creation<'a>),
}

impl<'a> Callee<'a> {
    pub fn receiver(self) -> Option<Value<'a>> {
        if let Self::Method(receiver, ..) = self { receiver.value() } else { None }
    }
}

/// The static methods of `Math`, and those that Godiva adds to them.
pub(super) fn built_in_functions<'a>(types: &Types<'a, '_>, name: Name<'a>) -> Candidates<'a> {
    let math = (name.text != "pow").then_some(KnownClass::Math);
    let classes = math.into_iter().chain([KnownClass::Builtins]).filter_map(|known| types.library_class(known));
    let methods = classes.flat_map(|class| types.declared_methods_named(class, name.text));
    let public = methods.filter(|method| method.is_static() && method.flags.has(Flags::PUBLIC));
    public.map(|&method| Candidate { method, owner: method.owner.raw() }).collect()
}

impl<'a> Checker<'_, 'a, '_> {
    /// `receiver.name(…)`.
    pub(super) fn call_for(
        &mut self,
        results: Results,
        mut receiver: Receiver<'a>,
        name: Name<'a>,
        site: CallSite<'a>,
    ) -> Operand<'a> {
        if let Receiver::Value(object) = &mut receiver {
            *object = self.non_boolean(object);
            if is_dynamic(object.ty) {
                let is_of_object =
                    matches!((name.text, site.arguments), ("toString" | "hashCode" | "getClass", []) | ("equals", [_]));
                if !is_of_object {
                    let operands = [vec![*object], self.dynamic_arguments(site)].concat();
                    return Operand::Value(self.dynamic_call(results, name, &operands, site.extent));
                }
                *object = self.java.coerce(object, self.types.object());
            }
        }
        let (mut candidates, enclosing) = self.methods_in_reach(receiver, name, site);
        // An imported function hides a built-in one, but nothing that the program declares.
        if matches!(receiver, Receiver::Implicit)
            && enclosing.is_none()
            && candidates.iter().all(|known| known.method.owner.is_library())
            && let Some(call) = self.foreign_call(name, site, candidates.is_empty())
        {
            return self.with_results(Operand::Value(call), results, site);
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
            return Operand::Value(self.java.refuse_with(error, &[object]));
        }
        // Java knows what an array's `clone` is, and what to say of a call that fits nothing.
        let operand = self.java.java_invoke(receiver, name, site);
        self.with_results(operand, results, site)
    }

    /// The error for a method that a list, set or table does not offer, with the operator that may be meant.
    fn unknown_container_method(&self, ty: Ty<'a>, name: Name<'a>) -> Option<Diagnostic> {
        let sort = Sort::own(ty).filter(|sort| matches!(sort, Sort::List | Sort::Set | Sort::Table))?;
        let methods = self.types.ancestor_classes(ty.class()?).flat_map(|class| self.types.declared_methods(class));
        let offered = methods.filter(|method| method.flags.has(Flags::PUBLIC)).map(|method| method.name.text);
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
        !matches!(self.java.select(candidates, site.type_arguments, site.arguments), Err(NoChoice::Inapplicable))
    }

    fn is_callable(&self, candidate: &Candidate<'a>, site: CallSite<'a>) -> bool {
        let method = candidate.method;
        method.accepts(site.arguments.len()) && self.java.is_accessible(method.flags, method.owner)
    }

    fn dynamic_arguments(&mut self, site: CallSite<'a>) -> Vec<Value<'a>> {
        let dynamic = self.dynamic();
        let convert = |argument: &Argument<'a>| match argument.operand {
            Operand::Function(function) => {
                let message = format!("a {} cannot be passed to a function that takes dynamic values", function.noun());
                let error = Diagnostic::error(argument.span, message).help("cast it to a functional interface");
                self.java.refuse_with(error, &[])
            }
            operand => self.java.complete(operand, dynamic, argument.span),
        };
        site.arguments.iter().map(convert).collect()
    }

    /// A method of the dynamic value that is the first of `operands`.
    pub(super) fn dynamic_call(
        &self,
        results: Results,
        name: Name<'a>,
        operands: &[Value<'a>],
        span: Span,
    ) -> Value<'a> {
        let generates = results == Results::All;
        let effects = Effects::WRITES | Effects::FAILS | if generates { Effects::GENERATES } else { Effects::NONE };
        self.node(
            godiva::Expr::DynamicCall { name, operands: self.java.values(operands), generates },
            self.dynamic(),
            span,
            effects,
        )
    }

    /// The call of a function from a file in another language, if one of that name takes so many arguments or the name
    /// `is_otherwise_unknown`.
    fn foreign_call(&mut self, name: Name<'a>, site: CallSite<'a>, is_otherwise_unknown: bool) -> Option<Value<'a>> {
        let imports = &self.state.imports;
        let source = self.java.code.scope.source;
        let earlier: Vec<_> =
            self.state.inputs.borrow().iter().take_while(|&&input| input != source).copied().collect();
        let earlier = earlier.into_iter().rev().filter(|_| self.state.is_input(source));
        let files: Vec<_> =
            [source].into_iter().chain(earlier).flat_map(|it| imports.of(self.java.names, it)).collect();
        let mut namesakes = Vec::new();
        for &file in files.iter().copied().flatten() {
            let functions = imports.file(file).functions.iter().enumerate();
            namesakes
                .extend(functions.filter(|(_, it)| it.name == name.text).map(|(number, it)| (file, number, it.arity)));
        }
        let given = site.arguments.len();
        match (namesakes.iter().find(|&&(.., arity)| arity == given), namesakes.first()) {
            (Some(&(file, function, _)), _) => {
                let arguments = self.dynamic_arguments(site);
                let call = godiva::Expr::ForeignCall { name, file, function, arguments: self.java.values(&arguments) };
                Some(self.node(call, self.dynamic(), site.extent, Effects::WRITES))
            }
            (None, Some(&(.., arity))) if is_otherwise_unknown => Some(
                self.java.refuse(name.span, format!("`{}` takes {}, not {given}", name.text, count(arity, "argument"))),
            ),
            // A file that could not be compiled might have had it.
            (None, None) if files.contains(&&None) => Some(self.java.invalid_call(None, site)),
            _ => None,
        }
    }

    /// A method that does not take the arguments does not hide a top-level or built-in function that does.
    fn methods_in_reach(
        &mut self,
        receiver: Receiver<'a>,
        name: Name<'a>,
        site: CallSite<'a>,
    ) -> (Candidates<'a>, Option<&'a Class<'a>>) {
        let (nearest, enclosing) = self.java.methods_of(receiver, name);
        let Receiver::Implicit = receiver else { return (nearest, enclosing) };
        let top_level = enclosing.map(|_| self.java.imported_methods(name));
        let mut others = top_level
            .into_iter()
            .chain([built_in_functions(self.types, name)])
            .filter(|tier| !tier.is_empty())
            .peekable();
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

    /// `new ty(…)`.
    pub(super) fn construct(&mut self, ty: Ty<'a>, creation: Creation<'a>, site: CallSite<'a>) -> Operand<'a> {
        let Some(class) = ty.class() else { return self.java.java_construct(ty, creation, site) };
        match (Sort::own(ty), site.arguments, self.types.superclass(class)) {
            (Some(Sort::Set), [universe], _) => {
                let universe = self.java.settle(universe.operand, universe.span);
                return Operand::Value(self.finite_set(universe, site.span));
            }
            (Some(Sort::Text | Sort::Bigint), _, Some(aliased)) => {
                let made = self.construct(aliased, creation, site);
                return Operand::Value(self.java.complete(made, ty, site.span));
            }
            _ => {}
        }
        let mut candidates = self.java.constructors(ty, site.span);
        candidates.retain(|candidate| match class.is(KnownClass::String) {
            true => !candidate.method.is_private() && candidate.method.accepts(site.arguments.len()),
            false => self.is_callable(candidate, site),
        });
        let site = self.adapt_arguments(&candidates, site);
        let is_plain = creation.body.is_none() && creation.outer.is_none() && !class.is_abstract();
        let callee = Callee::Constructor(self.types.arena.alloc(creation));
        match is_plain.then(|| self.choose_at_run_time(callee, &candidates, site)).flatten() {
            Some(chosen) => Operand::Value(chosen),
            None => self.java.java_construct(ty, creation, site),
        }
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
        match self.java.resolve_overload(candidates, site) {
            Some(choice) => self.finish_call(callee, choice, site),
            None => Operand::Value(self.java.invalid_call(callee.receiver(), site)),
        }
    }

    pub(super) fn action_of(&mut self, callee: Callee<'a>, choice: Choice<'a>, site: CallSite<'a>) -> Action<'a> {
        match callee {
            Callee::Method(receiver, enclosing, _) => {
                self.java.action_for(receiver, enclosing, choice.candidate, site.span)
            }
            // A string is made by a static method.
            Callee::Constructor(_) if choice.candidate.method.is_static() => {
                self.java.action_for(Receiver::Implicit, None, choice.candidate, site.span)
            }
            Callee::Constructor(creation) => Action::Create(creation),
        }
    }

    pub(super) fn finish_call(&mut self, callee: Callee<'a>, choice: Choice<'a>, site: CallSite<'a>) -> Operand<'a> {
        let action = self.action_of(callee, choice, site);
        let operand = self.java.apply(choice, action, site);
        let Callee::Method(receiver, _, results) = callee else { return operand };
        let operand = match (receiver, operand) {
            (Receiver::Value(object), Operand::Value(value)) => {
                Operand::Value(self.java.retyped(value, self.in_terms_of(object.ty, value.ty)))
            }
            _ => operand,
        };
        if results == Results::First || !self.methods().is_generator(choice.candidate.method) {
            return self.with_results(operand, results, site);
        }
        let first = self.java.settle(operand, site.span);
        Operand::Value(self.all_results(first, site.extent))
    }

    /// `@` on a method that is no generator applies to what it returns.
    fn with_results(&mut self, operand: Operand<'a>, results: Results, site: CallSite<'a>) -> Operand<'a> {
        if results == Results::First {
            return operand;
        }
        let value = self.java.settle(operand, site.span);
        Operand::Value(self.generate(value, site.span))
    }

    /// A method of a `string` gives a `string` for a `String`, and likewise one of a `bigint`.
    fn in_terms_of(&self, receiver: Ty<'a>, result: Ty<'a>) -> Ty<'a> {
        match result {
            Ty::Array(&element) if self.types.is_alias(receiver, element) => self.types.array_of(receiver),
            _ if self.types.is_alias(receiver, result) => receiver,
            _ => result,
        }
    }

    /// The types, erased, that a method's argument at `index` may be meant for.
    fn parameter_types(&self, method: &'a Method<'a>, index: usize, count: usize) -> Vec<Ty<'a>> {
        let parameters = self.types.signature(method).parameters;
        let gathered = parameters.last().filter(|_| method.is_variadic && index + 1 >= parameters.len());
        let whole = parameters.get(index).filter(|_| gathered.is_none() || count == parameters.len());
        whole
            .into_iter()
            .chain(gathered.and_then(|array| array.parts().first()))
            .map(|&ty| self.types.erasure(ty))
            .collect()
    }

    /// Gives braces their type, makes a condition of what can only be a `boolean`, and the reverse.
    pub(super) fn adapt_arguments(&mut self, candidates: &[Candidate<'a>], site: CallSite<'a>) -> CallSite<'a> {
        let count = site.arguments.len();
        let usable: Vec<_> = candidates.iter().map(|it| it.method).filter(|method| method.accepts(count)).collect();
        let types = self.types;
        let adapt = |(index, &argument): (usize, &Argument<'a>)| match self.adapted(argument, &usable, index, count) {
            Some(value) => Argument { operand: Operand::Value(value), ..argument },
            None => argument,
        };
        CallSite { arguments: types.list(site.arguments.iter().enumerate().map(adapt)), ..site }
    }

    /// The argument at `index` of `count` for one of `methods`, unless it stays as it is.
    fn adapted(
        &mut self,
        argument: Argument<'a>,
        methods: &[&'a Method<'a>],
        index: usize,
        count: usize,
    ) -> Option<Value<'a>> {
        let wanted = |checker: &Self| -> Vec<_> {
            methods.iter().flat_map(|method| checker.parameter_types(method, index, count)).collect()
        };
        let takes_boolean = |method: &&'a Method<'a>| self.types.parameter_is(method, index, "boolean");
        match argument.operand {
            Operand::Value(value)
                if self.sort(value.ty) == Sort::Array && value.ty.mentions(&|it| it == Ty::BOOLEAN) =>
            {
                None
            }
            operand if !methods.is_empty() && methods.iter().all(takes_boolean) => {
                Some(self.java.complete(operand, Ty::BOOLEAN, argument.span))
            }
            Operand::Value(value)
                if has_non_boolean(value) && !wanted(self).iter().any(|&ty| self.accepts_boolean(ty)) =>
            {
                Some(self.non_boolean(value))
            }
            Operand::Braces(elements) => {
                let ty = self.braces_type(elements, wanted(self));
                Some(self.collect_as(elements, ty, argument.span))
            }
            _ => None,
        }
    }

    /// An array or a set where only that fits, else a list.
    fn braces_type(&mut self, elements: &'a [tree::Expr<'a>], mut wanted: Vec<Ty<'a>>) -> Ty<'a> {
        let list = self.own_type(KnownClass::GodivaList);
        if wanted.iter().any(|&ty| self.types.converts(list, ty, Phase::Boxing)) {
            return list;
        }
        wanted.retain(|&ty| matches!(self.sort(ty), Sort::Array | Sort::Set));
        wanted.sort_by_key(|&ty| generality(self.types, ty));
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
