//! `new`, and the classes that are declared in code.
//!
//! An object's enclosing instance and captured variables are stored between its allocation and its constructor, so a
//! constructor has only the parameters that are written.

use super::calls::Dispatch;
use super::invocation::{Action, CallSite};
use super::overloads::Candidates;
use super::{Mode, Operand, Receiver, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ClassKind, Name, TypeKind};
use crate::ir::typed::{Expr, Locals, Type};
use crate::java::Checker;
use crate::java::model::{CONSTRUCTOR, Class, Method, Nesting, ScopeEntry, Ty};
use crate::source::Span;

#[derive(Clone, Copy, Default)]
pub(crate) struct Creation<'a> {
    /// As in `outer.new Inner()`.
    pub outer: Option<Expr<'a>>,
    /// The members of an anonymous class, and an address that identifies it.
    pub body: Option<(&'a [tree::Member<'a>], usize)>,
    /// The name and ordinal of an enum constant.
    pub constant: Option<(&'a str, i32)>,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn new_expression(&mut self, new: &'a tree::New<'a>, span: Span) -> Operand<'a> {
        let outer = new.outer.map(|outer| self.value(outer));
        let segments = if let TypeKind::Named(segments) = new.ty.kind { segments } else { &[] };
        let last = segments.last();
        let ty = match (outer, last) {
            (Some(outer), Some(last)) => match self.world.member_type_of(outer.ty, last.name, self.code.scope) {
                Ty::Class(class, _) if class.outer_instance().is_none() => {
                    self.refuse(span, format!("`{class}` is static, so it has no enclosing instance")).ty
                }
                Ty::Class(class, _) => self.world.apply_arguments(class, Some(outer.ty), last, self.code.scope),
                other => other,
            },
            (None, Some(_)) => self.world.resolve_named(segments, self.code.scope, new.ty.span),
            (_, None) => self.resolve(&new.ty),
        };
        let site = self.call_site(new.type_arguments, new.arguments, span);
        let is_diamond = last.is_some_and(|last| last.arguments.is_some_and(<[_]>::is_empty));
        let ty = if is_diamond { self.diamond(ty, outer.map(|outer| outer.ty)) } else { ty };
        if ty.class().is_some_and(Class::is_enum) {
            return Operand::Value(self.refuse(span, format!("the enum `{ty}` has no instances but its constants")));
        }
        if ty
            .arguments()
            .iter()
            .take(last.and_then(|last| last.arguments).map_or(0, <[_]>::len))
            .any(|ty| ty.is_wildcard())
        {
            return Operand::Value(
                self.refuse(new.ty.span, "an object cannot be created with a wildcard as a type argument"),
            );
        }
        let outer = outer.map(|outer| self.at(span).check_null(outer.expr));
        let body = new.body.map(|members| (members, std::ptr::from_ref(new).addr()));
        self.construct(ty, Creation { outer, body, constant: None }, site)
    }

    /// The class of `raw` with its own type arguments left to inference.
    pub(super) fn diamond(&self, raw: Ty<'a>, outer: Option<Ty<'a>>) -> Ty<'a> {
        let Some(class) = raw.class().filter(|_| raw.is_raw()) else { return raw };
        let (own, inherited) = class.type_parameters.split_at(class.own_parameters().len());
        let mut outer = self.world.outer_arguments(class, outer, self.code.scope);
        if outer.len() != inherited.len() {
            outer = self.world.fresh_variables(inherited, Ty::Void);
        }
        let enclosing = class.outer.filter(|_| !outer.is_empty()).map_or(Ty::Void, |class| Ty::Class(class, outer));
        Ty::Class(class, self.world.list(self.world.fresh_variables(own, enclosing).iter().chain(outer).copied()))
    }

    pub(crate) fn constructors(&self, ty: Ty<'a>, span: Span) -> Candidates<'a> {
        if ty == self.world.string() {
            self.candidates(ty, "create", span)
        } else {
            self.candidates(ty, CONSTRUCTOR, span)
        }
    }

    /// `new ty(…)`.
    pub(crate) fn construct(&mut self, ty: Ty<'a>, creation: Creation<'a>, mut site: CallSite<'a>) -> Operand<'a> {
        if let Some(made) = self.in_godiva().then(|| self.godiva_construct(ty, creation, &mut site)).flatten() {
            return made;
        }
        let span = site.span;
        let class = match ty {
            Ty::Class(class, _) => class,
            Ty::Error => return Operand::Value(self.error_value()),
            _ => {
                return Operand::Value(
                    self.refuse(span, format!("`{ty}` is not a class, so it cannot be instantiated")),
                );
            }
        };
        if creation.body.is_none() && class.is_abstract() {
            let kind = if class.is_interface() { "an interface" } else { "abstract" };
            return Operand::Value(self.refuse(span, format!("`{class}` is {kind}, so it cannot be instantiated")));
        }
        if creation.body.is_some() && class.is_final() {
            return Operand::Value(self.refuse(span, format!("`{class}` is final, so it cannot be extended")));
        }
        let mut candidates = self.constructors(if class.is_interface() { self.world.object() } else { ty }, span);
        if class.is_interface() {
            candidates.iter_mut().for_each(|candidate| candidate.owner = ty);
        }
        // A string's factories are hidden from programs, and an anonymous class may use a protected constructor.
        let is_privileged = ty == self.world.string() || creation.body.is_some();
        let chosen = is_privileged.then(|| {
            let usable: Candidates<'a> =
                candidates.iter().copied().filter(|candidate| !candidate.method.is_private()).collect();
            self.select(&usable, site.type_arguments, site.arguments).ok()
        });
        let Some(choice) = chosen.flatten().or_else(|| self.resolve_overload(&candidates, site)) else {
            return Operand::Value(self.error_value());
        };
        if choice.candidate.method.is_static() {
            let action = self.action_for(Receiver::Type(ty), None, choice.candidate, span);
            return self.apply(choice, action, site);
        }
        self.apply(choice, Action::Create(self.world.arena.alloc(creation)), site)
    }

    /// Adds to `steps` the allocation of an object, and gives that.
    pub(crate) fn allocate(&mut self, class: &'a Class<'a>, steps: &mut Vec<Expr<'a>>, span: Span) -> Expr<'a> {
        steps.extend(self.initialization_check(class, span));
        self.note_instantiated(class);
        let id = self.class_id(class);
        self.keep(self.at(span).new_object(id), steps)
    }

    pub(super) fn finish_creation(
        &mut self,
        creation: &Creation<'a>,
        ty: Ty<'a>,
        constructor: &'a Method<'a>,
        mut arguments: Vec<Expr<'a>>,
        span: Span,
    ) -> Value<'a> {
        let Some(named) = ty.class() else { return self.error_value() };
        let class = creation.body.map_or(named, |(members, address)| self.anonymous_class(members, address, ty, span));
        let (b, mut steps) = (self.at(span), Vec::new());
        let outer = creation.outer.map(|outer| self.keep(outer, &mut steps));
        self.hoist_generators(&mut arguments, &mut steps);
        let object = self.allocate(class, &mut steps, span);
        steps.extend(self.store_outer(object, named, outer, false, span));
        if class != named
            && self.uses_outer(class)
            && let Some(field) = self.outer_field(class)
        {
            steps.extend(self.this(span).map(|this| b.set_field(object, field, this)));
        }
        self.store_captures(object, class, &mut steps, span);
        if let Some((name, ordinal)) = creation.constant {
            let (base, name) = (self.world.library_type("java.lang.Enum"), self.string(name, span).expr);
            steps.push(self.call_library_on_object(
                base,
                CONSTRUCTOR,
                &["String", "int"],
                &[object, name, b.i32(ordinal)],
                span,
            ));
        }
        if !self.does_nothing(constructor) {
            arguments.insert(0, object);
            steps.push(self.emit_call(constructor, arguments, Dispatch::Direct, span));
        }
        if class == named {
            return Value::new(self.after(steps, object), ty);
        }
        steps.extend(self.instance_initializer(class).map(|initializer| b.call(initializer, &[object])));
        Value::new(self.after(steps, object), class.raw())
    }

    /// Gives `object`, as an instance of `class`, its enclosing instance: `given`, or else the nearest that fits.
    pub(crate) fn store_outer(
        &mut self,
        object: Expr<'a>,
        class: &'a Class<'a>,
        given: Option<Expr<'a>>,
        is_this: bool,
        span: Span,
    ) -> Option<Expr<'a>> {
        let (wanted, field) = (class.outer_instance()?, self.outer_field(class)?);
        let outer = given.unwrap_or_else(|| {
            let frame = &self.code.frame;
            let mut around = frame.class.enclosing().skip(usize::from(
                is_this || frame.is_before_super && class.nesting == Nesting::Member && frame.class != wanted,
            ));
            let fits = |outer: &&'a Class<'a>| {
                *outer == wanted || class.nesting == Nesting::Member && self.world.is_subclass(outer, wanted)
            };
            match around.find(fits).and_then(|outer| self.enclosing_this(outer, span)) {
                Some(outer) => outer,
                None => {
                    let message =
                        format!("`{class}` is an inner class, so it needs an enclosing instance of `{wanted}`");
                    let error = Diagnostic::error(span, message);
                    self.refuse_with(error.help(format!("declare `{class}` static if it needs none"))).expr
                }
            }
        });
        Some(self.at(span).set_field(object, field, outer))
    }

    fn store_captures(&mut self, object: Expr<'a>, class: &'a Class<'a>, steps: &mut Vec<Expr<'a>>, span: Span) {
        let b = self.at(span);
        for holder in self.world.ancestor_classes(class).filter(|holder| holder.is_declared_in_code()) {
            if self.code.open_classes.contains(&holder) {
                // Its captures are not all known yet, but the instance that is running has them.
                if let Some(model) = self.enclosing_this(holder, span) {
                    steps.push(b.call(self.capture_copier(holder), &[object, model]));
                }
                continue;
            }
            for (variable, field) in self.code.captures.get(holder).cloned().unwrap_or_default() {
                steps.push(b.set_field(object, field, self.read_local(variable, span).expr));
            }
        }
    }

    fn anonymous_class(
        &mut self,
        members: &'a [tree::Member<'a>],
        address: usize,
        parent: Ty<'a>,
        span: Span,
    ) -> &'a Class<'a> {
        let class = self.class_in_code((address, parent), Nesting::Anonymous, |checker| {
            let empty = tree::Class::empty(ClassKind::Class, tree::Modifiers::default(), Name { text: "", span });
            checker.world.arena.alloc(tree::Class { members, ..empty })
        });
        self.world.set_supertype(class, parent);
        self.check_class_in_code(class);
        class
    }

    pub(super) fn local_class(&mut self, tree: &'a tree::Class<'a>) {
        let class = self.class_in_code((std::ptr::from_ref(tree).addr(), Ty::Void), Nesting::Local, |_| tree);
        self.code.scope = self.world.extend_scope(self.code.scope, ScopeEntry::LocalClass(class));
        self.check_class_in_code(class);
    }

    /// The symbol of a class in code, which is the same in a trial and in the real check.
    fn class_in_code(
        &mut self,
        key: (usize, Ty<'a>),
        nesting: Nesting,
        tree: impl FnOnce(&Self) -> &'a tree::Class<'a>,
    ) -> &'a Class<'a> {
        if let Some(&known) = self.classes_in_code.get(&key) {
            return known;
        }
        let frame = &self.code.frame;
        let class = self.world.declare_class(tree(self), nesting, Some(frame.class), self.code.scope, frame.is_static);
        self.classes_in_code.insert(key, class);
        class
    }

    /// Checks the whole class now, while the variables that it may capture are in scope.
    fn check_class_in_code(&mut self, class: &'a Class<'a>) {
        if self.mode == Mode::Trial {
            return;
        }
        self.note_class_in_code(class);
        self.code.open_classes.push(class);
        self.check_class(class);
        self.code.open_classes.pop();
        if let Some(copier) = self.wanted_capture_copier(class) {
            let (b, ty) = (self.at(Span::NONE), Type::Ref(self.class_id(class)));
            let locals = Locals::new(&[ty, ty]);
            let (to, from) = (b.get(locals.param(0)), b.get(locals.param(1)));
            let fields = self.code.captures.get(class).into_iter().flatten();
            let copies: Vec<_> = fields.map(|&(_, field)| b.set_field(to, field, b.field(from, field))).collect();
            self.program.define(copier, locals, b.statements(&copies));
        }
    }
}
