//! Declares classes and their type variables, and resolves their headers.

use super::{Resolver, Rules, Scope, ScopeEntry, Source, classes_among};
use crate::ir::symbols::{Class, ClassKind, Flags, Handle, Nesting, Ty, TypeVariable};
use crate::ir::tree::{self, Member};
use crate::library::KnownClass;

#[derive(Clone, Copy)]
pub struct ClassDeclaration<'a> {
    pub tree: &'a tree::Class<'a>,
    pub around: Scope<'a>,
    pub inside: Scope<'a>,
    /// What each type after `extends` and `implements` stands for, once they are resolved; `None` has been reported.
    pub written_supers: &'a [Option<Ty<'a>>],
}

#[derive(Clone, Copy)]
pub(super) struct VariableDeclaration<'a> {
    bounds: &'a [tree::Type<'a>],
    scope: Scope<'a>,
}

fn implied_flags(class: &tree::Class<'_>) -> Flags {
    match class.kind {
        ClassKind::Class => Flags::NONE,
        ClassKind::Interface | ClassKind::Annotation => Flags::ABSTRACT | Flags::STATIC,
        ClassKind::Enum if class.constants.iter().any(|constant| constant.body.is_some()) => Flags::STATIC,
        ClassKind::Enum | ClassKind::Record => Flags::FINAL | Flags::STATIC,
    }
}

impl<'a> Resolver<'a, '_> {
    /// Of a class that comes from source.
    pub fn declaration(&self, class: &Class<'a>) -> ClassDeclaration<'a> {
        self.sources.declarations.classes.borrow()[class.handle.index()]
    }

    /// `None` for a class that does not come from source.
    pub fn source_of(&self, class: &Class<'a>) -> Option<&'a Source<'a>> {
        self.sources.declarations.classes.borrow().get(class.handle.index()).map(|declared| declared.around.source)
    }

    pub fn rules_of(&self, class: &Class<'a>) -> &'static Rules {
        self.source_of(class).map_or(&Rules::JAVA, Source::rules)
    }

    /// Makes the symbol of a class. `in_static_context` says that there is no instance of `outer` to enclose it.
    pub fn declare_class(
        &self,
        tree: &'a tree::Class<'a>,
        nesting: Nesting,
        outer: Option<&'a Class<'a>>,
        scope: Scope<'a>,
        in_static_context: bool,
    ) -> &'a Class<'a> {
        let mut flags = tree.modifiers.flags | implied_flags(tree);
        if nesting == Nesting::Member && outer.is_some_and(Class::is_interface) {
            flags = flags | Flags::PUBLIC | Flags::STATIC;
        }
        let around = if flags.has(Flags::STATIC) { self.extend_scope(scope, ScopeEntry::Static) } else { scope };
        if in_static_context {
            flags = flags | Flags::STATIC;
        }
        let inherited = match outer {
            Some(outer) if nesting == Nesting::Member && !flags.has(Flags::STATIC) => outer.type_parameters,
            _ => &[],
        };
        let own = self.declare_type_variables(tree.type_parameters, around);
        let mut declared = self.sources.declarations.classes.borrow_mut();
        let plain = Class::new(scope.source.package, tree.name, tree.kind, flags);
        let class = &*self.arena.alloc(Class {
            nesting,
            outer,
            type_parameters: self.list(own.iter().chain(inherited).copied()),
            own_parameter_count: own.len(),
            known: plain.known.filter(|_| nesting == Nesting::TopLevel),
            span: tree.span,
            handle: Handle(declared.len() as u32),
            ..plain
        });
        let inside = self.extend_scope(around, ScopeEntry::Body(class));
        declared.push(ClassDeclaration { tree, around, inside, written_supers: &[] });
        self.set_scope_of_bounds(own, inside);
        class
    }

    pub(super) fn declare_nested_classes(&self, class: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        let ClassDeclaration { tree, inside, .. } = self.declaration(class);
        let declare = |nested| self.declare_class(nested, Nesting::Member, Some(class), inside, false);
        classes_among(tree.members).map(declare).collect()
    }

    /// The scope of their bounds holds the variables themselves, so it is set afterwards.
    pub(super) fn declare_type_variables(
        &self,
        written: &'a [tree::TypeParameter<'a>],
        scope: Scope<'a>,
    ) -> &'a [&'a TypeVariable<'a>] {
        let mut declared = self.sources.declarations.variables.borrow_mut();
        self.list(written.iter().map(|parameter| {
            declared.push(VariableDeclaration { bounds: parameter.bounds, scope });
            &*self.arena.alloc(TypeVariable::new(parameter.name, Handle(declared.len() as u32 - 1)))
        }))
    }

    pub(super) fn set_scope_of_bounds(&self, variables: &[&'a TypeVariable<'a>], scope: Scope<'a>) {
        let mut declared = self.sources.declarations.variables.borrow_mut();
        variables.iter().for_each(|variable| declared[variable.handle.index()].scope = scope);
    }

    /// This resolves nothing.
    pub(super) fn may_have_bound(&self, variable: &TypeVariable<'a>) -> bool {
        let declared = self.sources.declarations.variables.borrow();
        declared.get(variable.handle.index()).is_none_or(|declared| !declared.bounds.is_empty())
    }

    pub(super) fn resolve_bounds(&self, variable: &'a TypeVariable<'a>) -> Ty<'a> {
        let declared = self.sources.declarations.variables.borrow().get(variable.handle.index()).copied();
        let Some(VariableDeclaration { bounds: written @ [first, ..], scope }) = declared else { return self.object() };
        let bounds = self.list(written.iter().map(|bound| self.resolve_reference(bound, scope)));
        if bounds.iter().any(|&bound| self.is_bounded_by(bound, variable)) {
            self.log.error(first.span, format!("`{}` is its own bound", variable.name.text));
            return Ty::Error;
        }
        if let [only] = bounds { *only } else { Ty::Intersection(bounds) }
    }

    pub(super) fn resolve_supers(&self, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        let ClassDeclaration { tree, around, .. } = self.declaration(class);
        let mut scope = self.extend_scope(around, ScopeEntry::TypeParameters(class.own_parameters()));
        if class.is_declared_in_code() {
            scope = self.extend_scope(scope, ScopeEntry::LocalClass(class));
        }
        let written = tree.extends.iter().chain(tree.implements);
        let written = self.list(written.map(|parent| self.resolve_super(class, parent, scope)));
        self.sources.declarations.classes.borrow_mut()[class.handle.index()].written_supers = written;
        let mut supers: Vec<_> = written.iter().flatten().copied().collect();
        let starts_with_class =
            supers.first().and_then(|first| first.class()).is_some_and(|first| !first.is_interface());
        let implicit = match class.kind {
            ClassKind::Enum => {
                self.library_class(KnownClass::Enum).map(|base| Ty::Class(base, self.list([class.raw()])))
            }
            ClassKind::Record => self.library_class(KnownClass::Record).map(Class::raw),
            ClassKind::Class if starts_with_class || class.is_object() => None,
            ClassKind::Interface if !supers.is_empty() => None,
            _ => Some(self.object()),
        };
        // A user's file may declare `java.lang.Enum` or `Record` itself.
        let implicit = implicit.filter(|parent| parent.class().is_none_or(|parent| self.admit_subclass(parent, class)));
        supers.splice(0..0, implicit);
        around.source.dialect.adjust_supers(self, class, &mut supers);
        self.list(supers)
    }

    fn resolve_super(&self, class: &'a Class<'a>, written: &tree::Type<'a>, scope: Scope<'a>) -> Option<Ty<'a>> {
        match self.resolve(written, scope) {
            Ty::Error => class.parts.has_unknown_super.set(true),
            ty @ Ty::Class(parent, _) if self.admit_subclass(parent, class) => return Some(ty),
            Ty::Class(..) => self.log.error(written.span, format!("`{class}` inherits from itself")),
            other => self.log.error(written.span, format!("a class cannot inherit from `{other}`")),
        }
        None
    }

    /// Notes that `class` inherits from `parent`, unless that would close a cycle.
    fn admit_subclass(&self, parent: &'a Class<'a>, class: &'a Class<'a>) -> bool {
        let is_acyclic = !self.already_inherits(parent, class);
        if is_acyclic {
            parent.parts.has_subclass.set(true);
        }
        is_acyclic
    }

    pub(super) fn resolve_permitted(&self, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        let ClassDeclaration { tree, inside, .. } = self.declaration(class);
        self.list(tree.permits.iter().map(|permitted| self.resolve(permitted, inside)))
    }

    /// Whether the class has a static, or an instance, initialiser block.
    pub fn has_block(&self, class: &Class<'a>, is_static: bool) -> bool {
        let is_such = |member: &Member<'a>| matches!(member, Member::Initializer(it) if it.is_static == is_static);
        self.declaration(class).tree.members.iter().any(is_such)
    }

    /// Whether the class has a block, or a field with initial code, of that kind.
    pub fn has_initializers(&self, class: &Class<'a>, is_static: bool) -> bool {
        let ClassDeclaration { tree, around, .. } = self.declaration(class);
        tree.members.iter().any(|member| match member {
            Member::Initializer(initializer) => initializer.is_static == is_static,
            Member::Field(variables) => {
                (variables.modifiers.flags.has(Flags::STATIC) || class.is_interface()) == is_static
                    && variables.declarators.iter().any(|field| around.source.dialect.has_initial_code(tree, field))
            }
            _ => false,
        })
    }
}
