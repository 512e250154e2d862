//! What the use of a dynamic value's member means for an object of a given class.
//!
//! Lowering asks this for each class that the program turns out to instantiate.

use indexmap::IndexSet;

use super::calls::{Callee, Results};
use super::{Checker, State};
use crate::godiva::types::{Sort, generality};
use crate::ir::checked::{ExprKind, Variable};
use crate::ir::symbols::{Class, Flags, Name, Primitive, Ty};
use crate::java::check::{Analysis, Candidates, Receiver, Value};
use crate::library::KnownClass;
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Use {
    Read,
    /// A compound assignment narrows what it stores.
    Write {
        narrows: bool,
    },
    Call {
        arity: usize,
        generates: bool,
    },
}

impl Use {
    /// How many values it takes besides the object.
    pub fn argument_count(self) -> usize {
        match self {
            Self::Read => 0,
            Self::Write { .. } => 1,
            Self::Call { arity, .. } => arity,
        }
    }
}

pub struct MemberUse<'a> {
    /// The stand-ins for the object, as an instance of its class, and for the dynamic arguments.
    pub object: &'a Variable<'a>,
    pub arguments: Vec<&'a Variable<'a>>,
    pub result: Value<'a>,
}

fn is_exposed(flags: Flags, owner: &Class<'_>) -> bool {
    !owner.is_library() || flags.has(Flags::PUBLIC)
}

/// `user` is a class of Godiva's whose code has the use.
impl<'a> State<'a> {
    /// The classes to test for, given those that are `instantiated`. Subclasses come first.
    pub fn classes_with(
        &self,
        analysis: &Analysis<'a, '_>,
        user: &'a Class<'a>,
        instantiated: &[&'a Class<'a>],
        name: &'a str,
        usage: Use,
    ) -> Vec<&'a Class<'a>> {
        let mut java = analysis.checker(user);
        let checker = self.over(&mut java);
        let boxed_int = checker.types.boxed(Primitive::Int).class();
        let classes = instantiated.iter().copied().chain(boxed_int);
        let holders: IndexSet<_> = classes.filter_map(|class| checker.holder(class, name, usage)).collect();
        let mut holders = Vec::from_iter(holders);
        holders.sort_by_key(|&class| generality(checker.types, class.raw()));
        holders
    }

    /// `None` if the member of `class` cannot be used so. Nothing is reported: none of this is the program's fault.
    pub fn member_use(
        &self,
        analysis: &Analysis<'a, '_>,
        user: &'a Class<'a>,
        class: &'a Class<'a>,
        name: Name<'a>,
        usage: Use,
    ) -> Option<MemberUse<'a>> {
        self.over(&mut analysis.checker(user)).on_trial(|checker| {
            // A string that comes out of a container is Godiva's.
            let ty = if class.is(KnownClass::String) { checker.own_type(KnownClass::Text) } else { class.raw() };
            let object = checker.java.stand_in("<object>", ty, name.span);
            let argument = |_| checker.java.stand_in("<argument>", checker.dynamic(), name.span);
            let arguments: Vec<_> = (0..usage.argument_count()).map(argument).collect();
            let values: Vec<_> = arguments.iter().map(|argument| checker.java.bound(argument)).collect();
            let result = checker.use_member(checker.java.bound(object), name, usage, &values)?;
            (!result.ty.is_error()).then_some(MemberUse { object, arguments, result })
        })
    }
}

impl<'a> Checker<'_, 'a, '_> {
    fn exposed_methods(&self, class: &'a Class<'a>, name: &'a str, arity: usize) -> Candidates<'a> {
        let mut candidates = self.java.candidates(class.raw(), name, Span::NONE);
        candidates.retain(|known| known.method.accepts(arity) && is_exposed(known.method.flags, known.method.owner));
        candidates
    }

    /// The most general class through which an instance of `class` has such a member.
    fn holder(&self, class: &'a Class<'a>, name: &'a str, usage: Use) -> Option<&'a Class<'a>> {
        let mut ancestors = self.types.ancestor_classes(class);
        let Use::Call { arity, .. } = usage else {
            let field = self.types.find_field(class, name).filter(|field| is_exposed(field.flags, field.owner))?;
            let inherits_many = ancestors.any(|ancestor| self.types.superclasses(ancestor).len() > 1);
            return (usage == Use::Read || !field.is_final()).then_some(if inherits_many {
                class
            } else {
                field.owner
            });
        };
        // It must offer all the overloads, since the call is virtual.
        let methods = Some(self.exposed_methods(class, name, arity)).filter(|methods| !methods.is_empty())?;
        let is_virtual = methods.iter().all(|known| !known.method.is_static() && !known.method.is_private());
        let offers_all = |ancestor: &&'a Class<'a>| {
            let offered = self.exposed_methods(ancestor, name, arity);
            offered.len() == methods.len() && offered.iter().all(|known| !known.method.is_private())
        };
        Some(ancestors.filter(offers_all).last().filter(|_| is_virtual).unwrap_or(class))
    }

    fn use_member(
        &mut self,
        object: Value<'a>,
        name: Name<'a>,
        usage: Use,
        arguments: &[Value<'a>],
    ) -> Option<Value<'a>> {
        let span = name.span;
        let class = object.ty.class()?;
        if let Use::Call { arity, generates } = usage {
            let candidates = self.exposed_methods(class, name.text, arity);
            let site = self.adapt_arguments(&candidates, self.java.site_of(arguments, span));
            let callee =
                Callee::Method(Receiver::Value(object), None, if generates { Results::All } else { Results::First });
            return Some(self.call_any_overload(callee, &candidates, site));
        }
        let field = self.types.find_field(class, name.text)?;
        let ty = self.types.erasure(self.java.type_of_field(field));
        let target = self.java.node(ExprKind::Field { object: Some(object), field, name: span }, ty, span);
        let value = match (usage, arguments) {
            (Use::Write { narrows: true }, &[value]) if matches!(self.sort(ty), Sort::Number(_)) => {
                self.cast(value, ty, span)
            }
            (_, &[value]) => self.java.coerce(value, ty),
            _ => return Some(target),
        };
        Some(self.java.retyped(self.java.assign(target, value, span), Ty::Void))
    }
}
