//! The fields and methods of dynamic values.
//!
//! A program is a closed world, so there is no reflection: each way of using a name gets a function that tests for the
//! instantiated classes which have such a member. It is made anew whenever more of those are found.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::backtracking::FAIL;
use super::calls::{Callee, Results};
use super::library::Sort;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Flags, Name};
use crate::ir::typed::{Expr, Func, Type};
use crate::java::Checker;
use crate::java::body::{Candidates, Frame, FrameKind, Mode, Receiver, Storage, Value, Variable};
use crate::java::link::unreachable_func;
use crate::java::model::{Class, Ty};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Use {
    Read,
    Write { narrows: bool },
    Call { arity: usize, generates: bool },
}

impl Use {
    /// With the object.
    fn parameter_count(self) -> usize {
        match self {
            Self::Read => 1,
            Self::Write { .. } => 2,
            Self::Call { arity, .. } => 1 + arity,
        }
    }
}

#[derive(Clone)]
struct Accessor<'a> {
    func: Func,
    /// The first use, and the class that it is in.
    name: Name<'a>,
    user: &'a Class<'a>,
    /// Those that its code tests for so far.
    classes: Option<Vec<&'a Class<'a>>>,
}

#[derive(Default)]
pub(super) struct Accessors<'a>(IndexMap<(&'a str, Use), Accessor<'a>, FxBuildHasher>);

impl<'a> Checker<'a, '_> {
    fn accessor(&mut self, name: Name<'a>, usage: Use) -> Func {
        let result = match usage {
            Use::Call { generates: true, .. } => Type::Ref(self.program.frame(Type::Any).class),
            _ => Type::Any,
        };
        if self.mode != Mode::Lower {
            return unreachable_func(result);
        }
        let user = self.code.frame.class.outermost();
        let declare = || {
            let func = self.program.declare(
                format!("godiva.dynamic.{}", name.text),
                &vec![Type::Any; usage.parameter_count()],
                result,
            );
            self.program.function_mut(func).hidden = true;
            Accessor { func, name, user, classes: None }
        };
        self.godiva.dynamic_members.0.entry((name.text, usage)).or_insert_with(declare).func
    }

    pub(super) fn read_dynamic_field(&mut self, object: Expr<'a>, name: Name<'a>) -> Expr<'a> {
        self.at(name.span).call(self.accessor(name, Use::Read), &[object])
    }

    /// `operands` are the object and the value.
    pub(super) fn write_dynamic_field(&mut self, operands: &[Expr<'a>], name: Name<'a>, narrows: bool) -> Expr<'a> {
        self.at(name.span).call(self.accessor(name, Use::Write { narrows }), operands)
    }

    pub(super) fn call_dynamic_member(
        &mut self,
        results: Results,
        object: Value<'a>,
        name: Name<'a>,
        arguments: &[Value<'a>],
    ) -> Value<'a> {
        let (b, generates) = (self.at(name.span), results != Results::First);
        let func = self.accessor(name, Use::Call { arity: arguments.len(), generates });
        let operands: Vec<_> = [&object].into_iter().chain(arguments).map(|value| value.expr).collect();
        if !generates {
            return self.dynamic(b.call_or(func, &operands, Some(FAIL)));
        }
        let frame = self.program.frame(Type::Any);
        let code = self.resume_repeatedly(b.call(func, &operands), frame, name.span);
        self.dynamic(code)
    }

    pub(super) fn define_dynamic_members(&mut self) {
        for index in 0.. {
            let Some((&(_, usage), accessor)) = self.godiva.dynamic_members.0.get_index(index) else { break };
            let (accessor, classes) = (accessor.clone(), self.classes_with(accessor.name.text, usage));
            if accessor.classes.as_ref() != Some(&classes) {
                self.define_accessor(&accessor, usage, &classes);
                self.godiva.dynamic_members.0[index].classes = Some(classes);
            }
        }
    }

    /// Warns of members that no object of the program has.
    pub(crate) fn check_dynamic_members(&self) {
        for (&(name, usage), accessor) in &self.godiva.dynamic_members.0 {
            if accessor.classes.as_ref().is_some_and(Vec::is_empty)
                && !matches!(name, "gen" | "length" | "size" | "substring")
            {
                let kind = if matches!(usage, Use::Call { .. }) { "method" } else { "field" };
                let message = format!("no object that this program makes has such a {kind} `{name}`");
                let classes = self.instantiated_classes().into_iter().filter(|class| !class.is_library());
                let known: Vec<_> = classes
                    .flat_map(|class| {
                        let fields = self.world.declared_fields(class).iter().map(|field| field.name.text);
                        fields.chain(self.world.declared_methods(class).iter().map(|method| method.name.text))
                    })
                    .collect();
                self.world.report(Diagnostic::warning(accessor.name.span, message).suggest(name, known));
            }
        }
    }

    fn is_exposed(flags: Flags, owner: &Class<'a>) -> bool {
        !owner.is_library() || flags.has(Flags::PUBLIC)
    }

    fn exposed_methods(&self, class: &'a Class<'a>, name: &'a str, arity: usize) -> Candidates<'a> {
        let mut candidates = self.candidates(class.raw(), name, Span::NONE);
        candidates
            .retain(|known| known.method.accepts(arity) && Self::is_exposed(known.method.flags, known.method.owner));
        candidates
    }

    /// The classes to test for, subclasses first.
    fn classes_with(&self, name: &'a str, usage: Use) -> Vec<&'a Class<'a>> {
        let holder = |class: &'a Class<'a>| match usage {
            Use::Call { arity, .. } => {
                // The most general class that offers all the overloads, since the call is virtual.
                let methods = self.exposed_methods(class, name, arity);
                let is_virtual = methods.iter().all(|known| !known.method.is_static() && !known.method.is_private());
                let offers_all = |ancestor: &&'a Class<'a>| {
                    let offered = self.exposed_methods(ancestor, name, arity);
                    offered.len() == methods.len() && offered.iter().all(|known| !known.method.is_private())
                };
                let general = self.world.ancestor_classes(class).filter(offers_all).last().filter(|_| is_virtual);
                (!methods.is_empty()).then(|| general.unwrap_or(class))
            }
            _ => {
                let field =
                    self.world.find_field(class, name).filter(|field| Self::is_exposed(field.flags, field.owner))?;
                let inherits_many = self.world.ancestor_classes(class).any(|ancestor| ancestor.tree.extends.len() > 1);
                (usage == Use::Read || !field.is_final()).then_some(if inherits_many { class } else { field.owner })
            }
        };
        let boxed_int = self.world.boxed(crate::java::model::Primitive::Int).class();
        let found: indexmap::IndexSet<_> =
            self.instantiated_classes().into_iter().chain(boxed_int).filter_map(holder).collect();
        let mut classes = Vec::from_iter(found);
        classes.sort_by_key(|&class| self.generality(class.raw()));
        classes
    }

    fn define_accessor(&mut self, accessor: &Accessor<'a>, usage: Use, classes: &[&'a Class<'a>]) {
        let mut frame = Frame::new(FrameKind::Method, accessor.user, true, &vec![Type::Any; usage.parameter_count()]);
        frame.throws = None;
        let scope = self.world.member_scope(accessor.user, true);
        // Nothing in generated code is the program's fault.
        let was_muted = self.world.mute(true);
        let (body, frame) = self.in_frame(frame, scope, |checker| checker.accessor_body(accessor.name, usage, classes));
        self.world.mute(was_muted);
        if let Use::Call { generates: true, .. } = usage {
            let kind = self.program.frame(Type::Any);
            self.program.define_generator(accessor.func, kind, frame.locals, body);
        } else {
            self.program.define(accessor.func, frame.locals, body);
        }
    }

    fn accessor_body(&mut self, name: Name<'a>, usage: Use, classes: &[&'a Class<'a>]) -> Expr<'a> {
        let (b, span, mut steps) = (self.at(name.span), name.span, Vec::new());
        let passed: Vec<_> =
            self.passed(usage.parameter_count(), span).into_iter().map(|value| self.dynamic(value)).collect();
        let object = self.coerce(passed[0], self.world.object());
        let object = self.hold(object, &mut steps).expr;
        for &class in classes {
            let id = self.class_id(class);
            // A string that comes out of a container is Godiva's.
            let ty = if class.raw() == self.world.string() { self.own_type("string") } else { class.raw() };
            let result = self.use_member(Value::new(b.cast(object, Type::Ref(id)), ty), name, usage, &passed[1..]);
            if !result.ty.is_error() {
                let code = self.first_applicable(&[(None, result)], b.nothing(), passed[0].ty, span);
                steps.push(b.if_then(b.instance_of(object, id), self.deliver_member(code, usage)));
            }
        }
        let text = self.string(name.text, span).expr;
        steps.push(match usage {
            Use::Read => b.ret(Some(self.runtime("Containers.field", &[passed[0].expr, text], span))),
            _ => b.throw(self.runtime(
                "Values.noMember",
                &[passed[0].expr, text, b.bool(matches!(usage, Use::Call { .. }))],
                span,
            )),
        });
        b.statements(&steps)
    }

    fn deliver_member(&mut self, result: Expr<'a>, usage: Use) -> Expr<'a> {
        let b = self.at(result.span);
        match usage {
            Use::Call { generates: true, .. } => b.statements(&[self.exhaust(b.suspend(Some(result))), b.fail()]),
            _ => self.or_fail(b.ret(Some(result))),
        }
    }

    fn use_member(&mut self, object: Value<'a>, name: Name<'a>, usage: Use, arguments: &[Value<'a>]) -> Value<'a> {
        let Some(class) = object.ty.class() else { return self.error_value() };
        if let Use::Call { arity, generates } = usage {
            let results = if generates { Results::All } else { Results::First };
            let (candidates, site) =
                (self.exposed_methods(class, name.text, arity), self.site_of(arguments, name.span));
            let site = self.adapt_arguments(&candidates, site);
            let callee = Callee::Method(Receiver::Value(object), None, results);
            return self.call_any_overload(callee, &candidates, site);
        }
        let Some(field) = self.world.find_field(class, name.text) else { return self.error_value() };
        let declared = self.type_of_field(field);
        let ty = self.world.erasure(declared);
        let variable = Variable { storage: Storage::Field(Some(object.expr), field), ty, span: name.span };
        let new = match (usage, arguments) {
            (Use::Write { narrows: true }, &[value]) if matches!(self.sort(ty), Sort::Number(_)) => {
                self.cast(value, ty, name.span)
            }
            (_, &[value]) => self.coerce(value, ty),
            _ => return self.read(variable),
        };
        Value::new(self.write(variable, new.expr).expr, Ty::Void)
    }
}
