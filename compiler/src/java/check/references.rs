//! Method references. The body of one is the call that passes its parameters on.

use super::lambdas::Form;
use super::{Argument, CallSite, Candidates, Checker, Creation, Operand, Receiver, jump};
use crate::ir::checked::{Stmt, StmtKind, Variable};
use crate::ir::symbols::{Name, Ty};
use crate::ir::tree::{self, ReferenceTarget};
use crate::java::types::Phase;
use crate::source::Span;

#[derive(Clone, Copy)]
pub(super) struct Reference<'a> {
    pub receiver: Receiver<'a>,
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
            self.report_unknown_method(receiver, written.name);
            return Operand::Value(self.invalid(receiver.value().as_slice(), span));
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
        let types = self.types;
        if parameters.iter().all(|&ty| types.is_proper(ty)) {
            return;
        }
        let mut wanted = Vec::new();
        match (reference.created(), &self.referred(reference)[..]) {
            (Some(Ty::Array(_)), _) => wanted.push(Ty::INT),
            (_, [only]) if !only.method.is_variadic => {
                if let (Receiver::Type(ty), None, false) =
                    (reference.receiver, reference.created(), only.method.is_static())
                {
                    wanted.push(ty);
                }
                let signature = types.signature(only.method);
                let is_generic = |ty: Ty<'a>| {
                    ty.mentions_any(signature.type_parameters)
                        || only.owner.is_raw() && ty.mentions_any(only.method.owner.type_parameters)
                };
                let as_member = |ty| if only.owner.is_raw() { ty } else { types.as_member_of(only.owner, ty) };
                wanted.extend(
                    signature.parameters.iter().map(|&ty| if is_generic(ty) { types.object() } else { as_member(ty) }),
                );
            }
            _ => {}
        }
        if wanted.len() == parameters.len() {
            for (&parameter, wanted) in parameters.iter().zip(wanted) {
                types.attempt(|| types.converts(parameter, wanted, Phase::Boxing));
            }
        }
    }

    /// The call that passes on parameters of these types. `bound` holds the object before `::`.
    pub(super) fn reference_code(
        &mut self,
        reference: Reference<'a>,
        bound: Option<&'a Variable<'a>>,
        parameters: &[Ty<'a>],
        span: Span,
    ) -> Stmt<'a> {
        self.code.frame.parameters = parameters.iter().map(|&ty| self.stand_in("<parameter>", ty, span)).collect();
        let values: Vec<_> = self.code.frame.parameters.iter().map(|parameter| self.local(parameter, span)).collect();
        let name = reference.name;
        let site =
            CallSite { type_arguments: reference.type_arguments, name: Some(name.span), ..self.site_of(&values, span) };
        let object = bound.map(|variable| self.local(variable, span));
        let operand = match (reference.created(), reference.receiver) {
            (Some(ty @ Ty::Array(_)), _) => Operand::Value(match values[..] {
                [length] => {
                    let length = self.assign_convert(length, Ty::INT, span);
                    self.array_of_lengths(ty, &[length], span)
                }
                _ => self.refuse(span, "an array's constructor takes only its length"),
            }),
            (Some(ty), _) => self.construct(self.diamond(ty, None), Creation::default(), site),
            (None, Receiver::Type(ty)) => self.unbound_call(ty, name, site),
            (None, Receiver::Value(written)) => self.invoke(Receiver::Value(object.unwrap_or(written)), name, site),
            (None, Receiver::Super(written)) => self.invoke(Receiver::Super(object.unwrap_or(written)), name, site),
            (None, Receiver::Implicit) => self.invoke(Receiver::Implicit, name, site),
        };
        if matches!(operand, Operand::Value(value) if value.ty.is_error()) {
            self.code.frame.results.fit = false;
        }
        let result = match self.code.frame.results.are_void() {
            true => self.settle(operand, span),
            false => self.function_result(Argument { operand, span }),
        };
        jump(StmtKind::Return(Some(result)), span)
    }

    /// `Type::name` calls a static method with all its arguments, or else a method of the first with the rest.
    fn unbound_call(&mut self, ty: Ty<'a>, name: Name<'a>, site: CallSite<'a>) -> Operand<'a> {
        let first = site.arguments.first().and_then(Argument::value);
        let Some(object) = first.filter(|first| first.ty.is_reference() && self.types.is_subtype(first.ty, ty)) else {
            return self.invoke(Receiver::Type(ty), name, site);
        };
        // A raw type takes its arguments from the object.
        let seen = ty
            .class()
            .filter(|_| ty.is_raw())
            .and_then(|class| self.types.as_super(self.types.capture_at(object.ty, site.span), class));
        let receiver = Receiver::Value(self.retyped(object, seen.unwrap_or(ty)));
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
                let [a, b] = [a, b].map(|method| self.types.describe(method));
                Operand::Value(
                    self.refuse(site.span, format!("this reference is ambiguous: both `{a}` and `{b}` match")),
                )
            }
        }
    }
}
