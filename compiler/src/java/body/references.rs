//! Method references. The body of one is the call that passes its parameters on.

use super::creation::Creation;
use super::invocation::CallSite;
use super::lambdas::Form;
use super::overloads::Candidates;
use super::{Argument, Operand, Receiver, Value, VariableId, Wanted};
use crate::ir::tree::{self, Flags, Name, ReferenceTarget};
use crate::ir::typed::Expr;
use crate::java::Checker;
use crate::java::model::{Phase, Ty};
use crate::source::Span;

#[derive(Clone, Copy)]
pub(super) struct Reference<'a> {
    receiver: Receiver<'a>,
    name: Name<'a>,
    type_arguments: &'a [Ty<'a>],
}

impl<'a> Reference<'a> {
    /// The type that stands before `::new`.
    fn created(&self) -> Option<Ty<'a>> {
        match self.receiver {
            Receiver::Type(ty) if self.name.text == "new" => Some(ty),
            _ => None,
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn method_reference(&mut self, written: &'a tree::MethodReference<'a>, span: Span) -> Operand<'a> {
        let receiver = match written.target {
            ReferenceTarget::Expr(target) => self.receiver(target),
            ReferenceTarget::Type(ty) => Receiver::Type(self.resolve(ty)),
        };
        let reference =
            Reference { receiver, name: written.name, type_arguments: self.type_arguments(written.type_arguments) };
        let is_clone = written.name.text == "clone";
        if reference.created().is_none() && !is_clone && self.referred(reference).is_empty() {
            return Operand::Value(self.unknown_method(receiver, written.name));
        }
        self.function(Form::Reference(reference), span)
    }

    fn referred(&self, reference: Reference<'a>) -> Candidates<'a> {
        match reference.created() {
            Some(ty) => self.constructors(ty, reference.name.span),
            None => {
                let mut methods = self.methods_of(reference.receiver, reference.name).0;
                if methods.len() > 1 {
                    methods.retain(|candidate| self.is_accessible(candidate.method.flags, candidate.method.owner));
                }
                methods
            }
        }
    }

    /// Whether some method that it may mean can be called with that many values.
    pub(super) fn could_take(&self, reference: Reference<'a>, arity: usize) -> bool {
        if let Some(Ty::Array(_) | Ty::Error) = reference.created() {
            return arity == 1;
        }
        self.referred(reference).iter().map(|candidate| candidate.method).any(|method| match reference.receiver {
            Receiver::Type(_) if reference.created().is_none() && !method.is_static() => {
                arity > 0 && method.accepts(arity - 1)
            }
            _ => method.accepts(arity),
        })
    }

    /// A reference that can mean only one method tells what its parameters are, where nothing else has.
    pub(super) fn suggest_parameters(&self, reference: Reference<'a>, parameters: &[Ty<'a>]) {
        let world = &self.world;
        if parameters.iter().all(|&ty| world.is_proper(ty)) {
            return;
        }
        let mut wanted = Vec::new();
        match (reference.created(), &self.referred(reference)[..]) {
            (Some(Ty::Array(_)), _) => wanted.push(Ty::INT),
            (_, [only]) if !only.method.is_variadic() => {
                if let (Receiver::Type(ty), None, false) =
                    (reference.receiver, reference.created(), only.method.is_static())
                {
                    wanted.push(ty);
                }
                let signature = world.signature(only.method);
                let is_generic = |ty: Ty<'a>| {
                    ty.mentions_any(signature.type_parameters)
                        || only.owner.is_raw() && ty.mentions_any(only.method.owner.type_parameters)
                };
                let as_member = |ty| if only.owner.is_raw() { ty } else { world.as_member_of(only.owner, ty) };
                wanted.extend(
                    signature.parameters.iter().map(|&ty| if is_generic(ty) { world.object() } else { as_member(ty) }),
                );
            }
            _ => {}
        }
        if wanted.len() == parameters.len() {
            for (&parameter, wanted) in parameters.iter().zip(wanted) {
                world.attempt(|| world.converts(parameter, wanted, Phase::Boxing));
            }
        }
    }

    /// Evaluates the object before `::` into a variable for the function to capture.
    pub(super) fn bind_receiver(&mut self, reference: Reference<'a>, steps: &mut Vec<Expr<'a>>) -> Option<VariableId> {
        let (Receiver::Value(object) | Receiver::Super(object)) = reference.receiver else { return None };
        let (b, machine) = (self.at(reference.name.span), self.erase(object.ty));
        let local = self.temporary(machine);
        steps.push(b.set(local, b.check_null(object.expr)));
        Some(self.new_variable(local, reference.name, object.ty, Flags::FINAL))
    }

    pub(super) fn reference_body(
        &mut self,
        reference: Reference<'a>,
        bound: Option<VariableId>,
        values: &[Value<'a>],
        span: Span,
    ) -> Expr<'a> {
        let site = CallSite { type_arguments: reference.type_arguments, ..self.site_of(values, span) };
        let object = bound.map(|variable| self.read_local(variable, span));
        let operand = match (reference.created(), reference.receiver) {
            (Some(ty @ Ty::Array(_)), _) => Operand::Value(match values {
                &[length] => {
                    let length = self.assign_convert(length, Ty::INT, span).expr;
                    Value::new(self.allocate_array(ty, &[length], span), ty)
                }
                _ => self.refuse(span, "an array's constructor takes only its length"),
            }),
            (Some(ty), _) => self.construct(self.diamond(ty, None), Creation::default(), site),
            (None, Receiver::Type(ty)) => self.unbound_call(ty, reference.name, site),
            (None, Receiver::Value(written)) => {
                self.invoke(Receiver::Value(object.unwrap_or(written)), reference.name, site)
            }
            (None, Receiver::Super(written)) => {
                self.invoke(Receiver::Super(object.unwrap_or(written)), reference.name, site)
            }
            (None, Receiver::Implicit) => self.invoke(Receiver::Implicit, reference.name, site),
        };
        if let Operand::Value(Value { ty: Ty::Error, .. }) = operand {
            self.code.frame.results.fit = false;
        }
        match self.code.frame.results.wanted {
            Wanted::Type(Ty::Void) => {
                let call = self.settle(operand, span).expr;
                self.or_fail(call)
            }
            _ => self.return_operand(Argument { operand, span }),
        }
    }

    /// `Type::name` calls a static method with all its arguments, or else a method of the first with the rest.
    fn unbound_call(&mut self, ty: Ty<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        let first = site.arguments.first().and_then(Argument::value);
        let Some(object) = first.filter(|first| first.ty.is_reference() && self.world.is_subtype(first.ty, ty)) else {
            return self.invoke(Receiver::Type(ty), name, site);
        };
        // A raw type takes its arguments from the object.
        let seen = ty
            .class()
            .filter(|_| ty.is_raw())
            .and_then(|class| self.world.as_super(self.world.capture_at(object.ty, site.span), class));
        let receiver = Receiver::Value(Value::new(object.expr, seen.unwrap_or(ty)));
        let rest = CallSite { arguments: &site.arguments[1..], ..site };
        let mut select = |receiver, site: CallSite<'a>| {
            let candidates = self.referred(Reference { receiver, name, type_arguments: &[] });
            self.select(&candidates, site.type_arguments, site.arguments).ok().map(|choice| choice.candidate.method)
        };
        let as_static = select(Receiver::Type(ty), site).filter(|method| method.is_static());
        match as_static.map(|method| (method, select(receiver, rest).filter(|method| !method.is_static()))) {
            None => self.invoke(receiver, name, rest),
            Some((_, None)) => self.invoke(Receiver::Type(ty), name, site),
            Some((a, Some(b))) => {
                let (a, b) = (self.world.describe(a), self.world.describe(b));
                Operand::Value(
                    self.refuse(site.span, format!("this reference is ambiguous: both `{a}` and `{b}` match")),
                )
            }
        }
    }
}
