//! Finds the methods that a call may mean, and makes the code of calls.

use super::invocation::{Action, CallSite};
use super::overloads::Candidates;
use super::{Argument, Candidate, Operand, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind, Flags, Name, StmtKind};
use crate::ir::typed::{Const, Expr, Kind, Place, Type};
use crate::java::Checker;
use crate::java::model::{CONSTRUCTOR, Class, Definition, Field, Method, Ty};
use crate::source::Span;
use crate::syntax::Dialect;

/// What stands before the name of a method.
#[derive(Clone, Copy)]
pub(crate) enum Receiver<'a> {
    Implicit,
    Type(Ty<'a>),
    Value(Value<'a>),
    /// `this`, as the supertype whose method is wanted.
    Super(Value<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dispatch {
    /// By the receiver's class, unless only one method is possible.
    Virtual,
    /// The receiver's class is known, but it may be null.
    Final,
    /// This very method, on a receiver that is not null.
    Direct,
}

/// Whether evaluating `expr` has no effect, and can raise nothing but a null pointer fault.
fn is_quiet(expr: Expr<'_>) -> bool {
    match expr.kind {
        Kind::Const(_) | Kind::Get(Place::Local(_) | Place::Global(_)) => true,
        Kind::Get(Place::Field(inner, _)) | Kind::Unary(_, inner) | Kind::Convert(inner) | Kind::Length(inner) => {
            is_quiet(inner)
        }
        Kind::Binary(op, a, b) => !op.is_division() && is_quiet(a) && is_quiet(b),
        _ => false,
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn call(&mut self, call: &'a tree::Call<'a>) -> Operand<'a> {
        let receiver = call.target.map_or(Receiver::Implicit, |target| self.receiver(target));
        let site = self.call_site(call.type_arguments, call.arguments, call.name.span);
        self.invoke(receiver, call.name, site)
    }

    pub(crate) fn type_arguments(&self, written: &[tree::Type<'a>]) -> &'a [Ty<'a>] {
        self.world.list(written.iter().map(|ty| self.world.resolve_reference(ty, self.code.scope)))
    }

    pub(crate) fn call_site(
        &mut self,
        types: &[tree::Type<'a>],
        arguments: &'a [tree::Expr<'a>],
        span: Span,
    ) -> CallSite<'a> {
        CallSite { type_arguments: self.type_arguments(types), arguments: self.arguments(arguments), span }
    }

    pub(crate) fn site_of(&self, values: &[Value<'a>], span: Span) -> CallSite<'a> {
        CallSite { type_arguments: &[], arguments: self.world.list(values.iter().copied().map(Argument::of)), span }
    }

    /// The methods that `receiver.name` may mean, and for an implicit receiver the class that has them.
    pub(crate) fn methods_of(&self, receiver: Receiver<'a>, name: Name<'a>) -> (Candidates<'a>, Option<&'a Class<'a>>) {
        let ty = match receiver {
            Receiver::Type(ty) | Receiver::Value(Value { ty, .. }) | Receiver::Super(Value { ty, .. }) => ty,
            Receiver::Implicit => {
                let has_method = |class: &&'a Class<'a>| !self.world.methods_named(class, name.text).is_empty();
                return match self.code.frame.class.enclosing().find(has_method) {
                    Some(class) => (self.candidates(self.world.this_type(class), name.text, name.span), Some(class)),
                    None => (self.imported_methods(name), None),
                };
            }
        };
        (self.candidates(ty, name.text, name.span), None)
    }

    pub(crate) fn imported_methods(&self, name: Name<'a>) -> Candidates<'a> {
        let source = self.code.scope.source;
        let mut found = Candidates::new();
        for class in [false, true].into_iter().flat_map(|all| self.world.static_imports(source, name.text, all)) {
            for candidate in self.candidates(class.raw(), name.text, name.span) {
                if candidate.method.is_static() && found.iter().all(|known| known.method != candidate.method) {
                    found.push(candidate);
                }
            }
        }
        if found.is_empty() && self.in_godiva() { self.built_in_functions(name) } else { found }
    }

    /// `receiver.name(…)`.
    pub(crate) fn invoke(&mut self, receiver: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        if self.in_godiva() { self.godiva_invoke(receiver, name, site) } else { self.java_invoke(receiver, name, site) }
    }

    pub(crate) fn java_invoke(&mut self, receiver: Receiver<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        if let Receiver::Value(array) = receiver
            && let ("clone", [], ty @ Ty::Array(_)) =
                (name.text, site.arguments, self.world.without_variables(array.ty))
        {
            let (b, clone) = (self.at(site.span), self.program.import("object.clone", &[Type::OBJECT], Type::OBJECT));
            return Operand::Value(Value::new(b.call(clone, &[b.check_null(array.expr)]), ty));
        }
        let (candidates, enclosing) = self.methods_of(receiver, name);
        if candidates.is_empty() {
            return Operand::Value(self.unknown_method(receiver, name));
        }
        let Some(choice) = self.resolve_overload(&candidates, site) else { return Operand::Value(self.error_value()) };
        let action = self.action_for(receiver, enclosing, choice.candidate, name.span);
        self.apply(choice, action, site)
    }

    pub(crate) fn action_for(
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
                let message = format!("`{}` is abstract in `{}`", self.world.describe(method), method.owner);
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
            dispatch == Dispatch::Virtual && self.world.erasure(object.ty).class().is_some_and(Class::is_final);
        Action::Call(Some(object), if is_final && !method.is_abstract() { Dispatch::Final } else { dispatch })
    }

    pub(crate) fn unknown_method(&self, receiver: Receiver<'a>, name: Name<'a>) -> Value<'a> {
        let world = &self.world;
        let (classes, error): (Vec<_>, _) = match receiver {
            _ if world.is_muted() => return self.error_value(),
            Receiver::Implicit => {
                world.has_met_unknown.set(true);
                let mut error = Diagnostic::error(name.span, format!("cannot find the method `{}`", name.text));
                if self.code.scope.source.tree.imports.iter().any(|import| import.is_static) {
                    error = error.note("if it is imported from the JDK, it is not supported by mvm");
                }
                let here = self.code.frame.class;
                (here.enclosing().collect(), world.unless_unsupported(error, here, name))
            }
            Receiver::Type(ty) | Receiver::Value(Value { ty, .. }) | Receiver::Super(Value { ty, .. }) => {
                let classes: Vec<_> = world.member_owners(ty).iter().filter_map(|owner| owner.class()).collect();
                let plain = Diagnostic::error(name.span, format!("`{ty}` has no method `{}`", name.text));
                let error = match (world.without_variables(ty), classes.first()) {
                    (Ty::Error, _) => return self.error_value(),
                    (Ty::Array(_), _) if name.text == "length" => plain.help("an array's `length` is a field"),
                    (Ty::Class(..), Some(class)) => world.missing_member(class, "method", name),
                    _ => plain,
                };
                (classes, error)
            }
        };
        if classes.iter().any(|class| world.is_incomplete(class)) {
            return self.error_value();
        }
        // An ancestor that has the method without passing it on keeps it to itself.
        let methods = classes
            .iter()
            .flat_map(|class| world.ancestor_classes(class))
            .flat_map(|class| world.declared_methods(class));
        if let Some(hidden) = methods
            .clone()
            .find(|method| method.name.text == name.text && !method.owner.is_library() && !method.is_static())
        {
            self.report_inaccessible(name.text, hidden.flags, hidden.owner, name.span);
            return self.error_value();
        }
        let known =
            methods.filter(|method| self.is_accessible(method.flags, method.owner)).map(|method| method.name.text);
        self.refuse_with(error.suggest(name.text, known))
    }

    /// `receiver.name(arguments)`, with the overload chosen as for a call in the program.
    pub(crate) fn call_method(
        &mut self,
        receiver: Receiver<'a>,
        name: &'a str,
        arguments: &[Value<'a>],
        span: Span,
    ) -> Value<'a> {
        let operand = self.invoke(receiver, Name { text: name, span }, self.site_of(arguments, span));
        self.settle(operand, span)
    }

    /// Calls the method that [`World::library_method`](crate::java::model::World::library_method) finds. The receiver,
    /// if there is one, is the first argument.
    pub(crate) fn call_library(
        &mut self,
        class: Ty<'a>,
        name: &str,
        parameters: &[&str],
        arguments: &[Expr<'a>],
        span: Span,
    ) -> Expr<'a> {
        self.call_library_by(Dispatch::Virtual, (class, name, parameters), arguments, span)
    }

    /// Like [`Self::call_library`], on an object of exactly that class.
    pub(crate) fn call_library_on_object(
        &mut self,
        class: Ty<'a>,
        name: &str,
        parameters: &[&str],
        arguments: &[Expr<'a>],
        span: Span,
    ) -> Expr<'a> {
        self.call_library_by(Dispatch::Direct, (class, name, parameters), arguments, span)
    }

    fn call_library_by(
        &mut self,
        dispatch: Dispatch,
        (class, name, parameters): (Ty<'a>, &str, &[&str]),
        arguments: &[Expr<'a>],
        span: Span,
    ) -> Expr<'a> {
        match class.class().and_then(|class| self.world.library_method(class, name, parameters)) {
            Some(method) => self.emit_call(method, arguments.to_vec(), dispatch, span),
            None => self.error_value().expr,
        }
    }

    /// A new instance of a library class, made by the constructor with those parameters.
    pub(crate) fn new_library_object(
        &mut self,
        ty: Ty<'a>,
        parameters: &[&str],
        arguments: &[Expr<'a>],
        span: Span,
    ) -> Expr<'a> {
        let Some(class) = ty.class() else { return self.error_value().expr };
        let mut steps = Vec::new();
        let object = self.allocate(class, &mut steps, span);
        steps.push(self.call_library_on_object(ty, CONSTRUCTOR, parameters, &[&[object], arguments].concat(), span));
        self.after(steps, object)
    }

    pub(super) fn call_on(
        &mut self,
        receiver: Option<Value<'a>>,
        method: &'a Method<'a>,
        mut arguments: Vec<Expr<'a>>,
        dispatch: Dispatch,
        span: Span,
    ) -> Expr<'a> {
        let mut prelude = Vec::new();
        match receiver {
            Some(receiver) if method.is_static() => prelude.push(receiver.expr),
            Some(receiver) => arguments.insert(0, receiver.expr),
            None => {}
        }
        let call = self.emit_call(method, arguments, dispatch, span);
        self.after(prelude, call)
    }

    /// Every call of a method is made here. `arguments` starts with the receiver, if there is one.
    pub(crate) fn emit_call(
        &mut self,
        method: &'a Method<'a>,
        mut arguments: Vec<Expr<'a>>,
        dispatch: Dispatch,
        span: Span,
    ) -> Expr<'a> {
        let b = self.at(span);
        let is_bound = dispatch != Dispatch::Virtual
            || method.flags.has(Flags::STATIC | Flags::PRIVATE | Flags::FINAL)
            || method.owner.is_final();
        if is_bound && method.flags.has(Flags::NATIVE) {
            return self.native_call(method, &arguments, span);
        }
        if method.is_static() {
            if let Some(check) = self.initialization_check(method.owner, span) {
                let Some(last) = arguments.pop() else {
                    return b.block(&[check, self.call_node(method, false, &[], span)]);
                };
                arguments.push(self.followed_by(last, check));
            }
            return self.call_node(method, false, &arguments, span);
        }
        let Some(&receiver) = arguments.first() else { return self.error_value().expr };
        if is_bound && let Some(field) = self.field_returned_by(method) {
            return b.field(receiver, self.machine_field(field));
        }
        if is_bound
            && (dispatch == Dispatch::Direct
                || self.is_this(receiver)
                || matches!(receiver.kind, Kind::Const(Const::String(_))))
        {
            return self.call_node(method, false, &arguments, span);
        }
        // A null receiver faults only after the arguments have had their effects, as it does in a virtual call.
        if is_bound && arguments[1..].iter().all(|argument| is_quiet(argument)) {
            arguments[0] = b.check_null(receiver);
            return self.call_node(method, false, &arguments, span);
        }
        self.call_node(method, true, &arguments, span)
    }

    fn call_node(&mut self, method: &'a Method<'a>, is_virtual: bool, arguments: &[Expr<'a>], span: Span) -> Expr<'a> {
        let callee = if is_virtual { self.selector_of(method).into() } else { self.func_of(method).into() };
        if self.in_godiva() {
            self.godiva_call(method, callee, arguments, is_virtual, span)
        } else {
            self.at(span).call(callee, arguments)
        }
    }

    /// The field that a method only returns, as `intValue` and `ordinal` do. Reading that saves the interpreter a call.
    fn field_returned_by(&mut self, method: &'a Method<'a>) -> Option<&'a Field<'a>> {
        let name = match method.definition {
            Definition::Accessor(field) => return Some(field),
            Definition::Written(tree) if method.arity() == 0 && method.owner.source().dialect != Dialect::Godiva => {
                self.only_returned_name(tree.body?)?
            }
            _ => return None,
        };
        let field = self.world.declared_field(method.owner, name)?;
        let is_stored = !field.is_static() && self.field_constant(field).is_none();
        (is_stored && self.type_of_field(field) == self.result_of(method)).then_some(field)
    }

    fn only_returned_name(&self, body: tree::Body<'a>) -> Option<&'a str> {
        match body {
            tree::Body::Parsed(block) => match block.statements {
                [tree::Stmt { kind: StmtKind::Return(Some(tree::Expr { kind: ExprKind::Name(name), .. })), .. }] => {
                    Some(name)
                }
                _ => None,
            },
            // Whatever else this text may hold is the name of no field.
            tree::Body::Skipped(span) => {
                let statement = self.world.unit.sources.text(span).strip_prefix('{')?.strip_suffix('}')?.trim();
                statement.strip_prefix("return ")?.strip_suffix(';')
            }
        }
    }

    /// The result type of a method.
    pub(crate) fn result_of(&mut self, method: &'a Method<'a>) -> Ty<'a> {
        self.inferred_result(method).unwrap_or_else(|| self.world.method_result(method))
    }
}
