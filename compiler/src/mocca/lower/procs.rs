//! Procs and proc types.
//!
//! A proc is a class whose fields are its parameters and `where` variables and whose `call` method is its body,
//! together with methods of its own name that make such an object and call it.

use super::annotations::Component;
use super::build::{Builder, modifiers};
use super::class_names::Enclosing;
use super::member::Owner;
use super::scope::Storage;
use super::search::mentions;
use super::{Lowering, MAX_PARAMETERS};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::Proc;
use crate::ir::tree::{
    Block, Body, Class, ClassKind, Expr, ExprKind, Flags, Member, Method, Modifiers, Name, NewArray, Node, Parameter,
    Primitive, Stmt, Type, TypeKind,
};

/// How many arguments a call may have.
pub(super) fn arities(proc: &Proc<'_>) -> std::ops::RangeInclusive<usize> {
    proc.passing.iter().take_while(|passing| passing.default.is_none()).count()..=proc.passing.len()
}

/// Public, unless something else is asked for.
fn access(flags: Flags) -> Flags {
    [Flags::PRIVATE, Flags::PROTECTED].into_iter().find(|&access| flags.has(access)).unwrap_or(Flags::PUBLIC)
}

/// Returns what `call` gives, if it gives anything.
fn forward<'a>(build: Builder<'a>, result: Type<'a>, call: &'a Expr<'a>) -> Stmt<'a> {
    if result.kind == TypeKind::Void { build.evaluate(call) } else { build.returns(call) }
}

impl<'a> Lowering<'a> {
    pub(super) fn getter_name(&self, position: usize) -> &'a str {
        self.arena.alloc_str(&format!("getArg{position}"))
    }

    /// The parameters of `call`, which are named apart from the fields that they set.
    fn call_parameters(&self, proc: &Proc<'a>) -> &'a [Parameter<'a>] {
        self.arena.alloc_slice_fill_iter(proc.method.parameters.iter().enumerate().map(|(position, parameter)| {
            self.at(parameter.name.span).parameter(parameter.ty, self.fresh(&format!("_arg_{position}")))
        }))
    }

    fn getters(&self, proc: &Proc<'a>) -> impl Iterator<Item = Method<'a>> {
        let parameters = proc.method.parameters.iter().zip(proc.passing).enumerate();
        parameters.filter(|(_, (_, passing))| passing.is_var).map(|(position, (parameter, _))| {
            let build = self.at(parameter.name.span);
            build.method(
                parameter.ty,
                self.getter_name(position),
                &[],
                [build.returns(build.path(parameter.name.text))],
            )
        })
    }

    pub(super) fn proc_type(&mut self, proc: &Proc<'a>, owner: Owner) -> Member<'a> {
        let method = proc.method;
        self.refuse_variable_arity(method);
        for default in proc.passing.iter().filter_map(|passing| passing.default) {
            self.error(default.span, "a proc type cannot give a parameter a default");
        }
        let build = self.at(method.name.span);
        let call =
            Method { throws: method.throws, ..build.method(method.result, "call", self.call_parameters(proc), []) };
        let declare = |it| Member::Method(self.alloc(Method { modifiers: Modifiers::default(), body: None, ..it }));
        let members: Vec<_> = std::iter::once(call).chain(self.getters(proc)).map(declare).collect();
        let modifiers = Modifiers { flags: owner.allowed(access(method.modifiers.flags)), ..method.modifiers };
        let interface = build.class(ClassKind::Interface, modifiers, method.name, &members);
        Member::Class(self.alloc(Class {
            type_parameters: method.type_parameters,
            extends: proc.implements,
            ..interface
        }))
    }

    pub(super) fn proc(&mut self, proc: &Proc<'a>, body: Block<'a>, owner: Owner) -> Vec<Member<'a>> {
        if let Some(excess) = proc.method.parameters.get(MAX_PARAMETERS) {
            self.error(excess.name.span, format!("a proc has at most {MAX_PARAMETERS} parameters"));
            return Vec::new();
        }
        self.check_proc(proc, owner);
        let components = self.each(proc.method.parameters, Self::proc_parameter);
        let parameters = self.at(body.span).list(components.iter().map(|component| component.parameter));
        let mut members: Vec<_> =
            arities(proc).rev().map(|arity| self.direct_call(proc, &parameters[..arity], owner)).collect();
        let name = Name { text: self.class_of_proc(proc.method.name.text), ..proc.method.name };
        let locals = proc.locals.map_or(&[][..], |(locals, _)| locals);
        let class =
            self.inside(Enclosing::Proc(name.text), locals, |this| this.proc_class(proc, name, components, body));
        members.push(Member::Class(class));
        members
    }

    fn check_proc(&mut self, proc: &Proc<'a>, owner: Owner) {
        let method = proc.method;
        if owner == Owner::File {
            let error = Diagnostic::error(method.name.span, "a proc with a body must stand inside a class");
            self.report(error.note("only a proc type, which has no body, may stand outside"));
        }
        self.refuse_variable_arity(method);
        self.refuse_duplicates(
            "parameter",
            method.parameters.iter().map(|it| it.name).filter(|it| !it.text.is_empty()),
        );
        let required = *arities(proc).start();
        for (position, (parameter, passing)) in method.parameters.iter().zip(proc.passing).enumerate() {
            if parameter.name.text.is_empty() {
                self.error(parameter.ty.span, "this parameter needs both a type and a name");
            } else if position > required && passing.default.is_none() {
                let error = Diagnostic::error(parameter.name.span, "this parameter needs a default");
                self.report(error.also(method.parameters[required].name.span, "since it follows one that has"));
            }
        }
    }

    fn refuse_variable_arity(&mut self, method: &Method<'a>) {
        if let Some(parameter) = method.parameters.iter().find(|parameter| parameter.variadic) {
            let error = Diagnostic::error(parameter.ty.span, "a proc cannot take a variable number of arguments");
            self.report(error.help("take an array or a `Seq`"));
        }
    }

    /// The method that a direct call with arguments for `parameters` reaches.
    fn direct_call(&self, proc: &Proc<'a>, parameters: &'a [Parameter<'a>], owner: Owner) -> Member<'a> {
        let method = proc.method;
        let build = self.at(method.name.span);
        let type_arguments = method.type_parameters.iter().map(|it| build.named(it.name.text, []));
        let class = build.named(self.class_of_proc(method.name.text), type_arguments);
        let call =
            build.call(Some(build.create(None, class)), "call", parameters.iter().map(|it| build.path(it.name.text)));
        let mut flags = method.modifiers.flags | access(method.modifiers.flags);
        if owner == Owner::Interface && !flags.has(Flags::STATIC | Flags::PRIVATE) {
            flags = flags | Flags::DEFAULT;
        }
        // An `@Override` holds only for the signature that it is written on.
        let annotations = if parameters.len() == method.parameters.len() { method.modifiers.annotations } else { &[] };
        Member::Method(self.alloc(Method {
            modifiers: Modifiers { flags, annotations },
            parameters,
            body: Some(Body::Parsed(build.block([forward(build, method.result, call)]))),
            span: build.span,
            ..*method
        }))
    }

    /// Its span is that of the `where` clause, if it has one, whose members are its last.
    fn proc_class(
        &mut self,
        proc: &Proc<'a>,
        name: Name<'a>,
        components: &[Component<'a>],
        body: Block<'a>,
    ) -> &'a Class<'a> {
        let method = proc.method;
        let build = self.at(method.name.span);
        let (locals, span) = proc.locals.unwrap_or((&[], build.span));
        let mut members = Vec::new();
        for Parameter { ty, name, modifiers, .. } in components.iter().map(|component| component.field) {
            self.scopes.add(name.text, name.text, Storage::ProcParameter);
            self.scopes.set_type(name.text, ty);
            let annotated = Modifiers { annotations: modifiers.annotations, ..Modifiers::default() };
            members.push(self.at(name.span).member_variable(annotated, ty, name));
        }
        self.declare_fields(locals);

        let parameters = self.call_parameters(proc);
        let statements = self.set_parameters(proc, parameters).chain(self.block(body).statements.iter().copied());
        let body = Body::Parsed(Block { statements: build.list(statements), span: body.span });
        let mut calls = vec![Method { body: Some(body), ..build.method(method.result, "call", parameters, []) }];
        calls.extend(arities(proc).rev().filter_map(|arity| self.call_with_default(proc, &parameters[..arity])));
        let calls = calls.into_iter().map(|call| Method { throws: method.throws, ..call });
        members.extend(calls.chain(self.getters(proc)).map(|method| Member::Method(self.alloc(method))));
        members.extend(self.members(locals, Owner::Class));

        let written = method.modifiers.flags;
        let flags = if written.has(Flags::STATIC) { access(written) | Flags::STATIC } else { access(written) };
        let class = build.class(ClassKind::Class, modifiers(flags), name, &members);
        self.alloc(Class { type_parameters: method.type_parameters, implements: proc.implements, span, ..class })
    }

    fn set_parameters(&self, proc: &Proc<'a>, given: &'a [Parameter<'a>]) -> impl Iterator<Item = Stmt<'a>> + use<'a> {
        let build = self.at(proc.method.name.span);
        let pairs = proc.method.parameters.iter().zip(given);
        pairs.map(move |(field, argument)| build.assign(build.path(field.name.text), build.path(argument.name.text)))
    }

    /// The `call` that takes `given` and supplies the next parameter's default, if there is a next.
    fn call_with_default(&mut self, proc: &Proc<'a>, given: &'a [Parameter<'a>]) -> Option<Method<'a>> {
        let written = proc.passing.get(given.len())?.default?;
        let (earlier, later) = proc.method.parameters.split_at(given.len());
        let reads_earlier = earlier.iter().any(|parameter| mentions(Node::Expr(written), parameter.name.text));
        let build = self.at(written.span);
        let mut body: Vec<_> = if reads_earlier { self.set_parameters(proc, given).collect() } else { Vec::new() };

        // A default is written as a variable's initialiser is, but passed as an argument.
        let ty = later[0].ty;
        let value = self.expr(written);
        let value = match (ty.kind, value.kind) {
            (_, ExprKind::Braces(_)) => {
                build.expr(ExprKind::NewArray(self.alloc(NewArray { ty, lengths: &[], initializer: Some(value) })))
            }
            (TypeKind::Primitive(Primitive::Byte | Primitive::Short | Primitive::Char), _) => {
                let name = self.fresh("_default");
                body.push(build.local(ty, name, value));
                build.path(name)
            }
            _ => value,
        };
        let arguments = given.iter().map(|parameter| build.path(parameter.name.text)).chain([value]);
        body.push(forward(build, proc.method.result, build.call(None, "call", arguments)));
        Some(build.method(proc.method.result, "call", given, body))
    }
}
