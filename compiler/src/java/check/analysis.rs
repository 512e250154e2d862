//! What checking has found, and the questions that later stages ask of it. A member is checked when it is first wanted.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

use super::context::Context;
use super::{Checker, Checking, Frame, FrameKind};
use crate::ir::checked::{Member, Routine, Variable};
use crate::ir::symbols::{CONSTRUCTOR, Class, Constant, Definition, Field, Method, Ty};
use crate::java::enter::Resolver;

pub struct Analysis<'a, 'u> {
    pub names: Resolver<'a, 'u>,
    pub(super) extension: &'u dyn Checking<'a>,
    pub(super) members: RefCell<FxHashMap<Routine<'a>, &'a Member<'a>>>,
    pub(super) in_code: RefCell<ClassesInCode<'a>>,
    /// The constructor that each calls with `this(…)`.
    pub(super) delegations: RefCell<FxHashMap<&'a Method<'a>, &'a Method<'a>>>,
    pub(super) fields: RefCell<super::constants::FieldsOnTrial<'a>>,
    /// How many trials the current one has led to.
    pub(super) trials: Cell<u32>,
}

/// Tells one `class`, `new` or enum constant of a syntax tree from any other. Spans cannot: what a macro makes shares
/// them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SyntaxId(usize);

impl SyntaxId {
    pub fn of<T>(node: &T) -> Self {
        Self(std::ptr::from_ref(node).addr())
    }
}

/// The local and anonymous classes.
#[derive(Default)]
pub(super) struct ClassesInCode<'a> {
    /// By their declaration and, for an anonymous class, its supertype: a trial and the real check get the same symbol.
    pub symbols: FxHashMap<(SyntaxId, Ty<'a>), &'a Class<'a>>,
    /// Those that have been checked, in that order.
    pub checked: Vec<&'a Class<'a>>,
    pub captures: FxHashMap<&'a Class<'a>, Captures<'a>>,
}

/// What a class in code takes from the code around it.
#[derive(Clone, Default)]
pub struct Captures<'a> {
    pub variables: Vec<&'a Variable<'a>>,
    pub uses_outer: bool,
}

impl<'a, 'u> Analysis<'a, 'u> {
    pub fn new(names: Resolver<'a, 'u>, extension: &'u dyn Checking<'a>) -> Self {
        Self {
            names,
            extension,
            members: RefCell::default(),
            in_code: RefCell::default(),
            delegations: RefCell::default(),
            fields: RefCell::default(),
            trials: Cell::new(0),
        }
    }

    /// A checker that stands in static code of `class`, which must come from source.
    pub fn checker(&self, class: &'a Class<'a>) -> Checker<'a, '_> {
        let names = self.names;
        let code = Context::new(Frame::new(FrameKind::Method, class, true), names.member_scope(class, true));
        Checker { analysis: self, names, types: names.types, log: names.types.log, code, is_trial: false }
    }

    /// `None` for a method that has no code in source.
    pub fn member(&self, routine: Routine<'a>) -> Option<&'a Member<'a>> {
        if let Some(&known) = self.members.borrow().get(&routine) {
            return Some(known);
        }
        self.names.settle_inference();
        self.checker(routine.class()).check_routine(routine)
    }

    /// Those of `class` itself that have code in source.
    pub fn routines(&self, class: &'a Class<'a>) -> Vec<Routine<'a>> {
        let names = self.names;
        let has_code = |method: &&'a Method<'a>| {
            matches!(method.definition, Definition::Declared | Definition::ImplicitConstructor) && !method.is_abstract()
        };
        let methods = names.declared_methods(class).iter().copied();
        let mut routines: Vec<_> = methods.filter(has_code).map(Routine::Method).collect();
        if names.has_block(class, true) || names.declared_fields(class).iter().any(|field| field.is_static()) {
            routines.push(Routine::StaticInitializers(class));
        }
        if names.has_initializers(class, false) && !self.inlines_initializers(class) {
            routines.push(Routine::InstanceInitializers(class));
        }
        routines
    }

    /// Whether the instance initialisers are part of the class's one constructor, rather than a routine.
    pub(super) fn inlines_initializers(&self, class: &'a Class<'a>) -> bool {
        self.names.declared_methods_named(class, CONSTRUCTOR).len() == 1
    }

    /// The declared type of a field, which a dialect may leave to its initialiser.
    pub fn type_of_field(&self, field: &'a Field<'a>) -> Ty<'a> {
        match field.parts.ty.get() {
            Some(&known) => known,
            None if self.names.rules_of(field.owner).infers_field_types => {
                self.checker(field.owner).type_of_field(field)
            }
            None => self.names.field_type(field),
        }
    }

    /// The result type of a method, which an extension may leave to its code.
    pub fn result_of(&self, method: &'a Method<'a>) -> Ty<'a> {
        match method.parts.result.get() {
            Some(&known) => known,
            None if self.names.rules_of(method.owner).is_extended => self.checker(method.owner).result_of(method),
            None => self.names.method_result(method),
        }
    }

    pub fn constant_of(&self, field: &'a Field<'a>) -> Option<Constant<'a>> {
        match field.parts.constant.get() {
            Some(&known) => known,
            None if field.is_final() && field.has_initializer => self.checker(field.owner).constant_of(field),
            None => None,
        }
    }

    /// Complete once the code around the class has been checked.
    pub fn captures(&self, class: &'a Class<'a>) -> Captures<'a> {
        self.in_code.borrow().captures.get(class).cloned().unwrap_or_default()
    }

    /// The local and anonymous classes are counted as they are checked.
    pub fn class_in_code(&self, index: usize) -> Option<&'a Class<'a>> {
        self.in_code.borrow().checked.get(index).copied()
    }

    /// Numbers the local and anonymous classes in the order of the source. Which of the library's are met depends on
    /// the program, so where a later module must name them alike, `by_place` numbers those by their offsets.
    pub fn number_classes_in_code(&self, by_place: bool) {
        let mut classes = self.in_code.borrow().checked.clone();
        classes.sort_by_key(|class| class.span.end);
        #[allow(clippy::mutable_key_type, reason = "a class is hashed by its address")]
        let mut counts: FxHashMap<_, u32> = FxHashMap::default();
        for class in classes {
            let count = counts.entry((class.outer, class.name.text)).or_default();
            *count += 1;
            let base = self.names.source_of(class).map_or(0, |source| source.file.base);
            class.number.set(if by_place && class.is_library() {
                class.span.start.saturating_sub(base)
            } else {
                *count
            });
        }
    }

    /// Whether a call of the constructor can be left out.
    pub fn does_nothing(&self, constructor: &'a Method<'a>) -> bool {
        let names = self.names;
        let class = constructor.owner;
        let parent_does_nothing = |parent: &'a Class<'a>| {
            let plain = names.declared_methods_named(parent, CONSTRUCTOR).iter().find(|other| other.arity == 0);
            parent.outer_instance().is_none() && plain.is_some_and(|plain| self.does_nothing(plain))
        };
        constructor.arity == 0
            && names.has_empty_body(constructor)
            && !names.has_initializers(class, false)
            && (class.is_enum()
                || names.parents(class).all(|parent| parent.is_interface() || parent_does_nothing(parent)))
    }

    /// The field that a method only returns, as `intValue` and `ordinal` do.
    pub fn field_returned_by(&self, method: &'a Method<'a>) -> Option<&'a Field<'a>> {
        let name = match method.definition {
            Definition::Accessor(field) => return Some(field),
            Definition::Declared if method.arity == 0 && !self.names.rules_of(method.owner).is_extended => {
                self.names.only_returned_name(method)?
            }
            _ => return None,
        };
        let field = self.names.declared_field(method.owner, name)?;
        let is_stored = !field.is_static() && self.constant_of(field).is_none();
        (is_stored && self.type_of_field(field) == self.result_of(method)).then_some(field)
    }
}
