//! `new`, and the classes that are declared in code.

use super::analysis::SyntaxId;
use super::{Action, CallSite, Candidates, Checker, Operand, Receiver, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{ExprKind, Invocation, LocalClass, Member, New, Variable};
use crate::ir::symbols::{CONSTRUCTOR, Class, ClassKind, Field, Name, Nesting, Ty};
use crate::ir::tree::{self, TypeKind};
use crate::java::enter::ScopeEntry;
use crate::library::STRING_FACTORY;
use crate::source::Span;

#[derive(Clone, Copy, Default)]
pub struct Creation<'a> {
    /// As in `outer.new Inner()`.
    pub outer: Option<Value<'a>>,
    /// The members of an anonymous class.
    pub body: Option<(&'a [tree::Member<'a>], SyntaxId)>,
    pub constant: Option<&'a Field<'a>>,
}

impl<'a> Checker<'a, '_> {
    pub(super) fn new_expression(&mut self, new: &'a tree::New<'a>, span: Span) -> Operand<'a> {
        let outer = new.outer.map(|outer| self.value(outer));
        let segments = if let TypeKind::Named(segments) = new.ty.kind { segments } else { &[] };
        let last = segments.last();
        let ty = match (outer, last) {
            (Some(outer), Some(last)) => match self.names.member_type_of(outer.ty, last.name, self.code.scope) {
                Ty::Class(class, _) if class.outer_instance().is_none() => {
                    self.refuse(span, format!("`{class}` is static, so it has no enclosing instance")).ty
                }
                Ty::Class(class, _) => self.names.apply_arguments(class, Some(outer.ty), last, self.code.scope),
                other => other,
            },
            (None, Some(_)) => self.names.resolve_named(segments, self.code.scope, new.ty.span),
            (_, None) => self.resolve(&new.ty),
        };
        let site = self.call_site(new.type_arguments, new.arguments, span);
        let is_diamond = last.is_some_and(|last| last.arguments.is_some_and(<[_]>::is_empty));
        let ty = if is_diamond { self.diamond(ty, outer.map(|outer| outer.ty)) } else { ty };
        if ty.class().is_some_and(Class::is_enum) {
            return Operand::Value(self.refuse(span, format!("the enum `{ty}` has no instances but its constants")));
        }
        let written_count = last.and_then(|last| last.arguments).map_or(0, <[_]>::len);
        if ty.arguments().iter().take(written_count).any(|ty| ty.is_wildcard()) {
            let message = "an object cannot be created with a wildcard as a type argument";
            return Operand::Value(self.refuse(new.ty.span, message));
        }
        let body = new.body.map(|members| (members, SyntaxId::of(new)));
        self.construct(ty, Creation { outer, body, constant: None }, site)
    }

    /// The class of `raw` with its own type arguments left to inference.
    pub(super) fn diamond(&self, raw: Ty<'a>, outer: Option<Ty<'a>>) -> Ty<'a> {
        let Some(class) = raw.class().filter(|_| raw.is_raw()) else { return raw };
        let (own, inherited) = class.type_parameters.split_at(class.own_parameters().len());
        let mut outer = self.names.outer_arguments(class, outer, self.code.scope);
        if outer.len() != inherited.len() {
            outer = self.types.fresh_variables(inherited, Ty::Void);
        }
        let enclosing = class.outer.filter(|_| !outer.is_empty()).map_or(Ty::Void, |class| Ty::Class(class, outer));
        Ty::Class(class, self.types.list(self.types.fresh_variables(own, enclosing).iter().chain(outer).copied()))
    }

    pub fn constructors(&self, ty: Ty<'a>, span: Span) -> Candidates<'a> {
        if ty == self.types.string() {
            self.candidates(ty, STRING_FACTORY, span)
        } else {
            self.candidates(ty, CONSTRUCTOR, span)
        }
    }

    /// `new ty(…)`.
    pub fn construct(&mut self, ty: Ty<'a>, creation: Creation<'a>, site: CallSite<'a>) -> Operand<'a> {
        self.language().construct(self, ty, creation, site)
    }

    pub fn java_construct(&mut self, ty: Ty<'a>, creation: Creation<'a>, site: CallSite<'a>) -> Operand<'a> {
        let span = site.span;
        let class = match ty {
            Ty::Class(class, _) => class,
            Ty::Error => return Operand::Value(self.invalid_call(creation.outer, site)),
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
        let mut candidates = self.constructors(if class.is_interface() { self.types.object() } else { ty }, span);
        if class.is_interface() {
            candidates.iter_mut().for_each(|candidate| candidate.owner = ty);
        }
        // A string's factories are hidden from programs, and an anonymous class may use a protected constructor.
        let is_privileged = ty == self.types.string() || creation.body.is_some();
        let chosen = is_privileged.then(|| {
            let usable: Candidates<'a> =
                candidates.iter().copied().filter(|candidate| !candidate.method.is_private()).collect();
            self.select(&usable, site.type_arguments, site.arguments).ok()
        });
        let Some(choice) = chosen.flatten().or_else(|| self.resolve_overload(&candidates, site)) else {
            return Operand::Value(self.invalid_call(creation.outer, site));
        };
        if choice.candidate.method.is_static() {
            let action = self.action_for(Receiver::Type(ty), None, choice.candidate, span);
            return self.apply(choice, action, site);
        }
        self.apply(choice, Action::Create(self.types.arena.alloc(creation)), site)
    }

    pub(super) fn finish_creation(
        &mut self,
        creation: &Creation<'a>,
        ty: Ty<'a>,
        mut invocation: Invocation<'a>,
        span: Span,
    ) -> Value<'a> {
        let Some(named) = ty.class() else { return self.invalid(invocation.arguments, span) };
        let body = creation.body.map(|(members, id)| self.anonymous_class(members, id, ty, span));
        let class = body.map_or(named, |body| body.class);
        let outer = self.enclosing_instance(named, creation.outer, false, span);
        let captures = self.captured_by(class, span);
        if !self.analysis.does_nothing(invocation.method) {
            invocation.failure = self.language().failure_of(self, invocation.method, false);
        }
        let new = self.types.arena.alloc(New { named, body, outer, captures, constant: creation.constant, invocation });
        self.node(ExprKind::New(new), if body.is_some() { class.raw() } else { ty }, span)
    }

    /// The enclosing instance that a `class` needs: `given`, or else the nearest that fits. With `is_for_this`, the
    /// object is the one under construction, which cannot enclose itself.
    pub(super) fn enclosing_instance(
        &self,
        class: &'a Class<'a>,
        given: Option<Value<'a>>,
        is_for_this: bool,
        span: Span,
    ) -> Option<Value<'a>> {
        let wanted = class.outer_instance()?;
        if given.is_some() {
            return given;
        }
        let frame = &self.code.frame;
        let is_member = class.nesting == Nesting::Member;
        let skips_own = is_for_this || frame.is_before_super && is_member && frame.class != wanted;
        let fits = |outer: &&'a Class<'a>| *outer == wanted || is_member && self.types.is_subclass(outer, wanted);
        let nearest = frame.class.enclosing().skip(skips_own.into()).find(fits);
        Some(nearest.and_then(|outer| self.enclosing_this(outer, span)).unwrap_or_else(|| {
            let message = format!("`{class}` is an inner class, so it needs an enclosing instance of `{wanted}`");
            let error = Diagnostic::error(span, message).help(format!("declare `{class}` static if it needs none"));
            self.refuse_with(error, &[])
        }))
    }

    /// The locals that a new instance of `class` copies, which the code here thereby uses.
    fn captured_by(&self, class: &'a Class<'a>, span: Span) -> &'a [&'a Variable<'a>] {
        let mut variables = Vec::new();
        for holder in self.types.ancestor_classes(class).filter(|holder| holder.is_declared_in_code()) {
            if self.code.open_classes.contains(&holder) {
                // Its captures are not all known yet, but the instance that is running has them.
                self.enclosing_this(holder, span);
            } else {
                variables.extend(self.analysis.captures(holder).variables);
            }
        }
        variables.iter().for_each(|variable| _ = self.local(variable, span));
        self.types.list(variables)
    }

    fn anonymous_class(
        &mut self,
        members: &'a [tree::Member<'a>],
        id: SyntaxId,
        parent: Ty<'a>,
        span: Span,
    ) -> LocalClass<'a> {
        let empty = tree::Class::empty(ClassKind::Class, tree::Modifiers::default(), Name { text: "", span });
        let tree = self.types.arena.alloc(tree::Class { members, ..empty });
        let class = self.class_in_code((id, parent), Nesting::Anonymous, tree);
        self.types.set_supertype(class, parent);
        self.check_class_in_code(class)
    }

    pub(super) fn local_class(&mut self, tree: &'a tree::Class<'a>) -> LocalClass<'a> {
        let class = self.class_in_code((SyntaxId::of(tree), Ty::Void), Nesting::Local, tree);
        self.code.scope = self.names.extend_scope(self.code.scope, ScopeEntry::LocalClass(class));
        self.check_class_in_code(class)
    }

    fn class_in_code(&self, key: (SyntaxId, Ty<'a>), nesting: Nesting, tree: &'a tree::Class<'a>) -> &'a Class<'a> {
        let frame = &self.code.frame;
        let declare = || self.names.declare_class(tree, nesting, Some(frame.class), self.code.scope, frame.is_static);
        self.analysis.in_code.borrow_mut().symbols.entry(key).or_insert_with(declare)
    }

    /// Checks the whole class now, while the variables that it may capture are in scope.
    fn check_class_in_code(&mut self, class: &'a Class<'a>) -> LocalClass<'a> {
        let mut members = Vec::new();
        if !self.is_trial {
            let mut in_code = self.analysis.in_code.borrow_mut();
            if in_code.captures.insert(class, Default::default()).is_none() {
                in_code.checked.push(class);
            }
            drop(in_code);
            self.code.open_classes.push(class);
            self.check_members(class, &mut members);
            self.code.open_classes.pop();
        }
        LocalClass { class, members: self.types.list(members) }
    }

    fn check_members(&mut self, class: &'a Class<'a>, members: &mut Vec<&'a Member<'a>>) {
        if self.log.is_muted() {
            return;
        }
        members.extend(self.analysis.routines(class).into_iter().filter_map(|routine| self.check_routine(routine)));
        self.types.nested_classes(class).iter().for_each(|nested| self.check_members(nested, members));
    }
}
