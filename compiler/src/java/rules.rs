//! The rules for declarations: modifiers, repeated names, inheritance and overriding.

use super::Checker;
use super::body::{Mode, has_block, has_initializers};
use super::link::Job;
use super::model::{Class, Definition, FieldDeclaration, Method, Nesting, Source, Ty};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Flags, Name, TypeKind};
use crate::syntax::Dialect;

/// From private, 0, to public, 3.
fn access_level(flags: Flags) -> usize {
    [Flags::PRIVATE, Flags::NONE, Flags::PROTECTED, Flags::PUBLIC]
        .iter()
        .position(|&level| flags.has(level))
        .unwrap_or(1)
}

impl<'a> Checker<'a, '_> {
    pub(super) fn check_source(&mut self, source: &'a Source<'a>) {
        self.world.check_imports(source);
        let mut names: Vec<_> = source.classes.get().iter().map(|class| class.tree.name).collect();
        names.sort_by_key(|name| name.text);
        self.check_distinct("class", &names);
        source.classes.get().iter().for_each(|class| self.check_class(class));
    }

    /// Checks a class, its members and those of its code that have not been checked yet.
    pub(crate) fn check_class(&mut self, class: &'a Class<'a>) {
        if self.mode == Mode::Check || !class.is_library() {
            self.check_declaration(class);
        }
        for &method in self.world.declared_methods(class).iter().filter(|method| !method.is_abstract()) {
            // What is generated has no errors and needs no surroundings, so it can wait until it is reached.
            if matches!(method.definition, Definition::Written(_) | Definition::ImplicitConstructor) {
                self.run(Job::Method(method));
            }
        }
        if has_block(class, true) || self.world.declared_fields(class).iter().any(|field| field.is_static()) {
            self.run(Job::StaticInitializers(class));
        }
        if has_initializers(class, false) && !self.inlines_initializers(class) {
            self.run(Job::InstanceInitializers(class));
        }
        self.world.nested_classes(class).iter().for_each(|nested| self.check_class(nested));
    }

    fn check_declaration(&mut self, class: &'a Class<'a>) {
        self.check_header(class);
        let (fields, methods) = (self.world.declared_fields(class), self.world.declared_methods(class));
        self.check_distinct("field", &fields.iter().map(|field| field.name).collect::<Vec<_>>());
        self.check_distinct(
            "class",
            &self.world.nested_classes(class).iter().map(|nested| nested.tree.name).collect::<Vec<_>>(),
        );
        for &field in fields {
            self.type_of_field(field);
            self.check_modifiers(
                field.flags,
                Flags::ABSTRACT | Flags::DEFAULT | Flags::NATIVE | Flags::SYNCHRONIZED,
                field.name,
            );
            if class.is_record() && !field.is_static() && matches!(field.declaration, FieldDeclaration::Variable(_)) {
                self.world.error(field.name.span, "a record has no instance fields but its components");
            }
        }
        for namesakes in methods.chunk_by(|a, b| a.name.text == b.name.text) {
            for (index, &method) in namesakes.iter().enumerate() {
                self.check_method(method);
                if self.world.signature(method).parameters.contains(&Ty::Error) {
                    continue;
                }
                if let Some(first) = namesakes[..index].iter().find(|earlier| self.world.same_erasure(earlier, method))
                {
                    let message = format!("`{}` is already declared", self.world.describe(first));
                    self.world.report(
                        Diagnostic::error(method.name.span, message).also(first.name.span, "first declared here"),
                    );
                }
            }
        }
        self.check_implemented(class);
        self.check_defaults(class);
    }

    /// `names` is sorted.
    fn check_distinct(&self, kind: &str, names: &[Name<'a>]) {
        for pair in names.windows(2).filter(|pair| pair[0].text == pair[1].text) {
            let error = Diagnostic::error(pair[1].span, format!("the {kind} `{}` is already declared", pair[1].text));
            self.world.report(error.also(pair[0].span, "first declared here"));
        }
    }

    fn check_modifiers(&self, flags: Flags, forbidden: Flags, name: Name<'a>) {
        if let Some(keyword) = flags.without(flags.without(forbidden)).keywords().next() {
            self.world.error(name.span, format!("`{}` cannot be `{keyword}`", name.text));
        }
        if flags.keywords().filter(|keyword| matches!(*keyword, "public" | "protected" | "private")).count() > 1 {
            self.world.error(name.span, format!("`{}` has more than one access modifier", name.text));
        }
    }

    fn check_header(&self, class: &'a Class<'a>) {
        let (world, tree) = (&self.world, class.tree);
        let is_java = class.source().dialect == Dialect::Java;
        let mut forbidden = Flags::DEFAULT | Flags::TRANSIENT | Flags::VOLATILE | Flags::SYNCHRONIZED | Flags::NATIVE;
        if class.nesting != Nesting::Member && is_java {
            forbidden = forbidden | Flags::PRIVATE | Flags::PROTECTED | Flags::STATIC;
        }
        if class.is_abstract() {
            forbidden = forbidden | Flags::FINAL;
        }
        self.check_modifiers(tree.modifiers.flags, forbidden, tree.name);
        class.own_parameters().iter().for_each(|variable| _ = world.upper_bound(variable));
        world.ancestors(class);
        self.check_supertypes(class);
    }

    fn check_supertypes(&self, class: &'a Class<'a>) {
        let (world, tree) = (&self.world, class.tree);
        let extended = tree.extends.iter().map(|written| (written, class.is_interface()));
        for (written, must_be_interface) in extended.chain(tree.implements.iter().map(|written| (written, true))) {
            // A supertype that could not be resolved has been reported and left out.
            let TypeKind::Named([.., last]) = written.kind else { continue };
            let mut parents = world.supers(class).iter().filter_map(|parent| parent.class());
            let Some(parent) = parents.rfind(|parent| parent.name() == last.name.text) else { continue };
            let problem = match parent.is_interface() {
                false if must_be_interface => "is not an interface",
                true if !must_be_interface => "is an interface, so a class `implements` it",
                _ if (parent.is_final() || parent.is_enum()) && !class.is_library() => {
                    "is final, so it cannot be extended"
                }
                _ if parent.flags.has(Flags::SEALED) && !self.permits(parent, class) => {
                    "is sealed, and does not permit this class"
                }
                _ => continue,
            };
            world.error(written.span, format!("`{parent}` {problem}"));
        }
    }

    fn permits(&self, sealed: &'a Class<'a>, class: &'a Class<'a>) -> bool {
        let permitted = sealed.tree.permits;
        permitted.is_empty() && sealed.source() == class.source()
            || permitted
                .iter()
                .any(|ty| self.world.resolve(ty, self.world.body_scope(sealed)).class().is_none_or(|it| it == class))
    }

    fn check_method(&mut self, method: &'a Method<'a>) {
        let Some(tree) = method.tree() else { return };
        let (class, span) = (method.owner, method.name.span);
        let mut forbidden = Flags::TRANSIENT | Flags::VOLATILE | Flags::SEALED | Flags::NON_SEALED;
        if method.is_constructor() {
            forbidden = forbidden | Flags::STATIC | Flags::FINAL | Flags::ABSTRACT | Flags::SYNCHRONIZED;
        }
        if method.is_abstract() {
            forbidden = forbidden | Flags::STATIC | Flags::FINAL | Flags::PRIVATE;
        }
        forbidden = forbidden | if class.is_interface() { Flags::PROTECTED | Flags::FINAL } else { Flags::DEFAULT };
        self.check_modifiers(tree.modifiers.flags, forbidden, tree.name);
        match (tree.body, method.flags.has(Flags::ABSTRACT | Flags::NATIVE)) {
            (Some(_), true) if class.is_interface() => {
                self.world.error(span, "a method of an interface needs `default`, `static` or `private` to have a body")
            }
            (Some(_), true) => self.world.error(span, "an abstract or native method cannot have a body"),
            (None, false) if crate::godiva::pattern_of(method).is_none() => {
                self.world.error(span, format!("`{}` needs a body, or must be `abstract`", tree.name.text))
            }
            _ => {}
        }
        self.result_of(method);
        self.world.signature(method).type_parameters.iter().for_each(|variable| _ = self.world.upper_bound(variable));
        for (&thrown, written) in self.world.method_throws(method).iter().zip(tree.throws) {
            if !self.world.is_subtype(thrown, self.throwable()) {
                self.world.error(written.span, format!("`{thrown}` is not an exception class"));
            }
        }
        if method.is_constructor() {
            return;
        }
        for parent in self.world.supers(class).iter().filter_map(|parent| parent.class()) {
            for &other in self.world.methods_named(parent, method.name.text) {
                let is_passed_on = !(other.is_static() && other.owner.is_interface()
                    || class.is_interface() && !other.flags.has(Flags::PUBLIC));
                if is_passed_on && self.world.overrides(method, other, class) {
                    self.check_override(method, other);
                }
            }
        }
    }

    fn check_override(&mut self, method: &'a Method<'a>, other: &'a Method<'a>) {
        let (result, declared) = (self.result_of(method), self.result_of(other));
        let world = &self.world;
        let owner = world.as_super(world.this_type(method.owner), other.owner).unwrap_or(other.owner.raw());
        let is_generic = !world.signature(other).type_parameters.is_empty();
        let inherited =
            |ty| if is_generic { world.erasure(world.as_member_of(owner, ty)) } else { world.as_member_of(owner, ty) };
        let wanted = inherited(declared);
        let result_fits = match (result, wanted) {
            (Ty::Prim(_), Ty::Prim(_)) => result == wanted,
            _ => {
                world.is_subtype(result, wanted) || result == world.erasure(wanted) || result == world.erasure(declared)
            }
        };
        let is_allowed = |thrown: Ty<'a>| {
            world.method_throws(other).iter().any(|&allowed| world.is_subtype(thrown, inherited(allowed)))
        };
        let extra = world
            .method_throws(method)
            .iter()
            .find(|&&thrown| world.is_checked_exception(thrown) && !is_allowed(thrown));
        let reason = match extra {
            _ if method.is_static() != other.is_static() => "only one of them is static".to_owned(),
            _ if other.flags.has(Flags::FINAL) => "that is final".to_owned(),
            _ if access_level(method.flags) < access_level(other.flags) => {
                format!(
                    "it must be {} too",
                    other
                        .flags
                        .keywords()
                        .next()
                        .filter(|word| word.starts_with('p'))
                        .unwrap_or("visible in its package")
                )
            }
            _ if !result_fits => format!("its result must be `{wanted}`, not `{result}`"),
            Some(thrown) => format!("that does not throw `{thrown}`"),
            None => return,
        };
        world.error(
            method.name.span,
            format!("`{}` cannot override the method of `{}`: {reason}", world.describe(method), other.owner),
        );
    }

    /// A default method cannot be inherited together with an unrelated interface's method of the same signature.
    fn check_defaults(&self, class: &'a Class<'a>) {
        let world = &self.world;
        let interfaces = world.ancestor_classes(class).filter(|owner| owner.is_interface() && !owner.is_library());
        for &method in interfaces.flat_map(|owner| world.declared_methods(owner)).filter(|method| !method.is_static()) {
            let chosen = world.implementation(class, method);
            let is_unrelated = chosen.owner.is_interface() && !world.is_subclass(chosen.owner, method.owner);
            if is_unrelated
                && !(chosen.is_abstract() && method.is_abstract())
                && !world.is_subclass(method.owner, chosen.owner)
            {
                let message = format!(
                    "`{class}` inherits `{}` from both `{}` and `{}`",
                    world.describe(method),
                    chosen.owner,
                    method.owner
                );
                world.report(Diagnostic::error(class.tree.name.span, message).help("override it"));
            }
        }
    }

    fn check_implemented(&self, class: &'a Class<'a>) {
        let constants = class.tree.constants;
        if class.is_abstract() || !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some()) {
            return;
        }
        let missing = self.world.abstract_methods(class);
        let Some(first) = missing.first() else { return };
        let names: Vec<_> = missing.iter().map(|method| format!("`{}`", self.world.describe(method))).collect();
        let error =
            Diagnostic::error(class.tree.name.span, format!("`{class}` does not implement {}", names.join(", ")));
        self.world.report(
            error.label(format!("this class is not abstract, and {} is abstract in `{}`", names[0], first.owner)),
        );
    }
}
