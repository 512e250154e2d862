//! Finds the methods that a call may mean.

use super::overloads::Candidates;
use super::{Action, Argument, CallSite, Candidate, Checker, Operand, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Call, Dispatch, Effects, Expr, ExprKind, Invocation};
use crate::ir::symbols::{Class, Method, Name, Ty};
use crate::ir::tree;
use crate::library::KnownMethod;
use crate::source::Span;

/// What stands before the name of a method.
#[derive(Clone, Copy)]
pub enum Receiver<'a> {
    Implicit,
    Type(Ty<'a>),
    Value(Value<'a>),
    /// `this`, as the supertype whose method is wanted.
    Super(Value<'a>),
}

impl<'a> Receiver<'a> {
    pub fn value(self) -> Option<Value<'a>> {
        match self {
            Self::Value(value) | Self::Super(value) => Some(value),
            Self::Implicit | Self::Type(_) => None,
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn call(&mut self, call: &'a tree::Call<'a>, span: Span) -> Operand<'a> {
        let receiver = self.receiver_of(call);
        let site = self.written_site(call, span);
        self.invoke(receiver, call.name, site)
    }

    pub fn receiver_of(&mut self, call: &'a tree::Call<'a>) -> Receiver<'a> {
        call.target.map_or(Receiver::Implicit, |target| self.receiver(target))
    }

    /// Checks the arguments of the call at `extent`.
    pub fn written_site(&mut self, call: &'a tree::Call<'a>, extent: Span) -> CallSite<'a> {
        CallSite { extent, ..self.call_site(call.type_arguments, call.arguments, call.name.span) }
    }

    pub fn type_arguments(&self, written: &[tree::Type<'a>]) -> &'a [Ty<'a>] {
        self.types.list(written.iter().map(|ty| self.names.resolve_reference(ty, self.code.scope)))
    }

    pub fn call_site(&mut self, types: &[tree::Type<'a>], arguments: &'a [tree::Expr<'a>], span: Span) -> CallSite<'a> {
        let type_arguments = self.type_arguments(types);
        CallSite { type_arguments, arguments: self.arguments(arguments), span, extent: span, name: Some(span) }
    }

    /// The site of a call that the language implies.
    pub fn site_of(&self, values: &[Value<'a>], span: Span) -> CallSite<'a> {
        let arguments = self.types.list(values.iter().copied().map(Argument::of));
        CallSite { type_arguments: &[], arguments, span, extent: span, name: None }
    }

    /// The methods that `receiver.name` may mean, and for an implicit receiver the class that has them.
    pub fn methods_of(&self, receiver: Receiver<'a>, name: Name<'a>) -> (Candidates<'a>, Option<&'a Class<'a>>) {
        let ty = match receiver {
            Receiver::Type(ty) | Receiver::Value(&Expr { ty, .. }) | Receiver::Super(&Expr { ty, .. }) => ty,
            Receiver::Implicit => {
                let has_method = |class: &&'a Class<'a>| !self.types.methods_named(class, name.text).is_empty();
                return match self.code.frame.class.enclosing().find(has_method) {
                    Some(class) => (self.candidates(self.types.this_type(class), name.text, name.span), Some(class)),
                    None => (self.imported_methods(name), None),
                };
            }
        };
        (self.candidates(ty, name.text, name.span), None)
    }

    pub fn imported_methods(&self, name: Name<'a>) -> Candidates<'a> {
        let source = self.code.scope.source;
        let mut found = Candidates::new();
        for class in [false, true].into_iter().flat_map(|all| self.names.static_imports(source, name.text, all)) {
            for candidate in self.candidates(class.raw(), name.text, name.span) {
                if candidate.method.is_static() && found.iter().all(|known| known.method != candidate.method) {
                    found.push(candidate);
                }
            }
        }
        if found.is_empty() { self.language().built_in_functions(self, name) } else { found }
    }

    /// `receiver.name(…)`.
    pub fn invoke(&mut self, receiver: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        self.language().invoke(self, receiver, name, site)
    }

    pub fn java_invoke(&mut self, receiver: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        if let Receiver::Value(array) = receiver
            && let ("clone", [], ty @ Ty::Array(_)) =
                (name.text, site.arguments, self.types.without_variables(array.ty))
        {
            return Operand::Value(self.node(ExprKind::CloneArray(array), ty, site.span));
        }
        let (candidates, enclosing) = self.methods_of(receiver, name);
        if candidates.is_empty() {
            self.report_unknown_method(receiver, name);
            return Operand::Value(self.invalid_call(receiver.value(), site));
        }
        let Some(choice) = self.resolve_overload(&candidates, site) else {
            return Operand::Value(self.invalid_call(receiver.value(), site));
        };
        let action = self.action_for(receiver, enclosing, choice.candidate, name.span);
        self.apply(choice, action, site)
    }

    pub fn action_for(
        &mut self,
        receiver: Receiver<'a>,
        enclosing: Option<&'a Class<'a>>,
        candidate: Candidate<'a>,
        span: Span,
    ) -> Action<'a> {
        let method = candidate.method;
        let receiver = match receiver {
            Receiver::Type(base) if !method.is_static() => self.this_as(base, span).map_or(receiver, Receiver::Super),
            _ => receiver,
        };
        let (object, dispatch) = match (receiver, enclosing) {
            (Receiver::Value(object), _) => (object, Dispatch::Virtual),
            _ if method.is_static() => return Action::Call(None, Dispatch::Direct),
            (Receiver::Super(_), _) if method.is_abstract() => {
                let message = format!("`{}` is abstract in `{}`", self.types.describe(method), method.owner);
                (self.refuse(span, message), Dispatch::Direct)
            }
            (Receiver::Super(this), _) => (this, Dispatch::Direct),
            (_, Some(class)) => (self.instance_for(class, method.name.text, span), Dispatch::Virtual),
            _ => {
                let message =
                    format!("`{}` is not static, so it needs an instance of `{}`", method.name.text, method.owner);
                (self.refuse(span, message), Dispatch::Direct)
            }
        };
        let is_final =
            dispatch == Dispatch::Virtual && self.types.erasure(object.ty).class().is_some_and(Class::is_final);
        Action::Call(Some(object), if is_final && !method.is_abstract() { Dispatch::Final } else { dispatch })
    }

    pub(super) fn report_unknown_method(&self, receiver: Receiver<'a>, name: Name<'a>) {
        let types = self.types;
        let (classes, error): (Vec<_>, _) = match receiver {
            _ if self.log.is_muted() => return,
            Receiver::Implicit => {
                self.log.note_unknown();
                let mut error = Diagnostic::error(name.span, format!("cannot find the method `{}`", name.text));
                if self.code.scope.source.tree.imports.iter().any(|import| import.is_static) {
                    error = error.note("if it is imported from the JDK, it is not supported by mvm");
                }
                let here = self.code.frame.class;
                (here.enclosing().collect(), types.unless_unsupported(error, here, name))
            }
            Receiver::Type(ty) | Receiver::Value(&Expr { ty, .. }) | Receiver::Super(&Expr { ty, .. }) => {
                let classes: Vec<_> = types.member_owners(ty).iter().filter_map(|owner| owner.class()).collect();
                let plain = Diagnostic::error(name.span, format!("`{ty}` has no method `{}`", name.text));
                let error = match (types.without_variables(ty), classes.first()) {
                    (Ty::Error, _) => return,
                    (Ty::Array(_), _) if name.text == "length" => plain.help("an array's `length` is a field"),
                    (Ty::Class(..), Some(class)) => types.missing_member(class, "method", name),
                    _ => plain,
                };
                (classes, error)
            }
        };
        if classes.iter().any(|class| types.is_incomplete(class)) {
            return;
        }
        // An ancestor that has the method without passing it on keeps it to itself.
        let methods = classes
            .iter()
            .flat_map(|class| types.ancestor_classes(class))
            .flat_map(|class| types.declared_methods(class));
        if let Some(hidden) = methods
            .clone()
            .find(|method| method.name.text == name.text && !method.owner.is_library() && !method.is_static())
        {
            return self.report_inaccessible(name.text, hidden.flags, hidden.owner, name.span);
        }
        let known =
            methods.filter(|method| self.is_accessible(method.flags, method.owner)).map(|method| method.name.text);
        self.log.report(error.suggest(name.text, known));
    }

    /// `receiver.name(arguments)`, with the overload chosen as for a call in the program.
    pub fn call_method(
        &mut self,
        receiver: Receiver<'a>,
        name: &'a str,
        arguments: &[Value<'a>],
        span: Span,
    ) -> Value<'a> {
        let operand = self.invoke(receiver, Name { text: name, span }, self.site_of(arguments, span));
        self.settle(operand, span)
    }

    /// A call of the library that the language implies. The receiver, if there is one, is the first operand.
    pub fn implied_call(&mut self, known: KnownMethod, operands: &[Value<'a>], span: Span) -> Value<'a> {
        match self.types.library_method(known) {
            Some(method) => self.bound_call(method, Dispatch::Virtual, operands, span),
            None => self.invalid(operands, span),
        }
    }

    /// Like [`Self::implied_call`], on an object that is of exactly the method's class and is not null.
    pub fn implied_direct_call(&mut self, known: KnownMethod, operands: &[Value<'a>], span: Span) -> Value<'a> {
        match self.types.library_method(known) {
            Some(method) => self.bound_call(method, Dispatch::Direct, operands, span),
            None => self.invalid(operands, span),
        }
    }

    /// A call of `method` with operands that are known to suit it. Its type is erased.
    pub fn bound_call(
        &mut self,
        method: &'a Method<'a>,
        dispatch: Dispatch,
        operands: &[Value<'a>],
        span: Span,
    ) -> Value<'a> {
        let (receiver, arguments) = operands.split_at(usize::from(!method.is_static()));
        let invocation = Invocation {
            method,
            type_arguments: &[],
            arguments: self.values(arguments),
            thrown: &[],
            has_unknown_throws: false,
            failure: Effects::NONE,
            position: span,
            name: None,
        };
        let result = self.types.erasure(self.result_of(method));
        self.call_node(Call { receiver: receiver.first().copied(), dispatch, invocation }, result, span)
    }

    /// The result type of a method, which an extension may leave to its code.
    pub fn result_of(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        if let Some(&known) = method.parts.result.get() {
            return known;
        }
        let is_left_out = self.names.method_tree(method).is_some_and(|it| it.result.kind == tree::TypeKind::Inferred);
        if is_left_out && self.names.rules_of(method.owner).is_extended {
            return self.analysis.extension.inferred_result(self, method);
        }
        self.types.method_result(method)
    }
}
