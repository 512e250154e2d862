//! The rules for declarations: modifiers, repeated names and supertypes.

mod overriding;

use super::Checker;
use super::body::{Mode, has_block, has_initializers};
use super::link::Job;
use super::model::{Class, Definition, FieldDeclaration, Method, Nesting, Source, Ty, TypeVariable};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Flags, Name, TypeParameter};
use crate::syntax::Dialect;

impl<'a> Checker<'a, '_> {
    pub(super) fn check_source(&mut self, source: &'a Source<'a>) {
        self.world.check_imports(source);
        self.check_distinct("class", source.classes.get().iter().map(|class| class.tree.name));
        source.classes.get().iter().for_each(|class| self.check_class(class));
    }

    /// Checks a class, its members and those of its code that have not been checked yet.
    pub(crate) fn check_class(&mut self, class: &'a Class<'a>) {
        if self.world.is_muted() {
            return;
        }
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
        self.check_distinct("field", fields.iter().map(|field| field.name));
        self.check_distinct("class", self.world.nested_classes(class).iter().map(|nested| nested.tree.name));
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
        self.check_inherited(class);
    }

    fn check_distinct(&self, kind: &str, names: impl Iterator<Item = Name<'a>>) {
        let mut names: Vec<_> = names.collect();
        names.sort_by_key(|name| name.text);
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
        self.check_type_parameters(tree.type_parameters, class.own_parameters());
        if is_java && !class.name().is_empty() && class.enclosing().skip(1).any(|outer| outer.name() == class.name()) {
            world.error(tree.name.span, format!("`{class}` has the name of a class around it"));
        }
        if has_block(class, false) && (class.is_interface() || class.is_record())
            || has_block(class, true) && class.is_interface()
        {
            world.error(tree.name.span, format!("`{class}` cannot have such an initialiser block"));
        }
        world.ancestors(class);
        self.check_supertypes(class);
    }

    fn check_type_parameters(&self, written: &[TypeParameter<'a>], variables: &[&'a TypeVariable<'a>]) {
        for variable in variables {
            self.world.upper_bound(variable);
        }
        self.check_distinct("type parameter", written.iter().map(|parameter| parameter.name));
    }

    fn check_supertypes(&self, class: &'a Class<'a>) {
        let (world, tree) = (&self.world, class.tree);
        let extended = tree.extends.iter().map(|written| (written, class.is_interface()));
        let written = extended.chain(tree.implements.iter().map(|written| (written, true)));
        let parents: Vec<_> = world.written_supers(class).iter().map(|parent| parent.and_then(Ty::class)).collect();
        for (index, (written, must_be_interface)) in written.enumerate() {
            let Some(&Some(parent)) = parents.get(index) else { continue };
            let is_repeated = parents[..index].contains(&Some(parent));
            let problem = match parent.is_interface() {
                _ if is_repeated => "is inherited twice",
                _ if parent.enclosing().any(|outer| outer == class) => "is declared inside this class",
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
        self.check_type_parameters(tree.type_parameters, self.world.signature(method).type_parameters);
        for (&thrown, written) in self.world.method_throws(method).iter().zip(tree.throws) {
            if !self.world.is_subtype(thrown, self.throwable()) {
                self.world.error(written.span, format!("`{thrown}` is not an exception class"));
            }
        }
        if method.is_abstract() {
            self.check_distinct("parameter", tree.parameters.iter().map(|parameter| parameter.name));
        }
        if class.is_record() && method.arity() == 0 {
            self.check_accessor(method);
        }
        if !method.is_constructor() {
            self.check_overrides(method);
        }
    }

    fn check_accessor(&mut self, method: &'a Method<'a>) {
        let field = self.world.declared_field(method.owner, method.name.text).filter(|field| !field.is_static());
        let Some(ty) = field.map(|field| self.world.field_type(field)) else { return };
        let result = self.result_of(method);
        if !self.world.is_same(result, ty) || method.is_static() || !method.flags.has(Flags::PUBLIC) {
            self.world.error(method.name.span, format!("this accessor must be `public {ty} {}()`", method.name.text));
        }
    }
}
