//! The rules for declarations: modifiers, repeated names and supertypes.

mod overriding;

use super::check::Analysis;
use super::enter::{Resolver, Source};
use super::log::Log;
use super::types::Types;
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, FieldKind, Flags, Method, Name, Nesting, Ty, TypeVariable, find_annotation};
use crate::ir::tree::Member;

pub struct Declarations<'a, 'u> {
    analysis: &'u Analysis<'a, 'u>,
    names: Resolver<'a, 'u>,
    types: &'u Types<'a, 'u>,
    log: &'u Log,
}

impl<'a, 'u> Declarations<'a, 'u> {
    pub fn new(analysis: &'u Analysis<'a, 'u>) -> Self {
        let names = analysis.names;
        Self { analysis, names, types: names.types, log: names.types.log }
    }

    pub fn check_file(&self, source: &'a Source<'a>) {
        self.names.check_imports(source);
        self.check_distinct("class", source.classes.get().iter().map(|class| class.name));
    }

    /// Checks a class from source and the headers of its members, but not the classes nested in it.
    pub fn check_class(&self, class: &'a Class<'a>) {
        self.check_header(class);
        let fields = self.types.declared_fields(class);
        self.check_distinct("field", fields.iter().map(|field| field.name));
        self.check_distinct("class", self.types.nested_classes(class).iter().map(|nested| nested.name));
        for &field in fields {
            self.analysis.type_of_field(field);
            self.check_modifiers(
                field.flags,
                Flags::ABSTRACT | Flags::DEFAULT | Flags::NATIVE | Flags::SYNCHRONIZED,
                field.name,
            );
            if class.is_record() && !field.is_static() && field.kind == FieldKind::Variable {
                self.log.error(field.name.span, "a record has no instance fields but its components");
            }
        }
        for namesakes in self.types.declared_methods(class).chunk_by(|a, b| a.name.text == b.name.text) {
            for (index, &method) in namesakes.iter().enumerate() {
                self.check_method(method);
                if self.types.signature(method).parameters.contains(&Ty::Error) {
                    continue;
                }
                if let Some(first) = namesakes[..index].iter().find(|earlier| self.types.same_erasure(earlier, method))
                {
                    let message = format!("`{}` is already declared", self.types.describe(first));
                    self.log.report(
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
            self.log.report(error.also(pair[0].span, "first declared here"));
        }
    }

    fn check_modifiers(&self, flags: Flags, forbidden: Flags, name: Name<'a>) {
        if let Some(keyword) = flags.without(flags.without(forbidden)).keywords().next() {
            self.log.error(name.span, format!("`{}` cannot be `{keyword}`", name.text));
        }
        if flags.keywords().filter(|keyword| matches!(*keyword, "public" | "protected" | "private")).count() > 1 {
            self.log.error(name.span, format!("`{}` has more than one access modifier", name.text));
        }
    }

    fn check_header(&self, class: &'a Class<'a>) {
        let tree = self.names.declaration(class).tree;
        let is_pedantic = self.names.rules_of(class).is_pedantic;
        let mut forbidden = Flags::DEFAULT | Flags::TRANSIENT | Flags::VOLATILE | Flags::SYNCHRONIZED | Flags::NATIVE;
        if class.nesting != Nesting::Member && is_pedantic {
            forbidden = forbidden | Flags::PRIVATE | Flags::PROTECTED | Flags::STATIC;
        }
        if class.is_abstract() {
            forbidden = forbidden | Flags::FINAL;
        }
        self.check_modifiers(tree.modifiers.flags, forbidden, tree.name);
        self.check_type_parameters(class.own_parameters());
        if is_pedantic
            && !class.name.text.is_empty()
            && class.enclosing().skip(1).any(|outer| outer.name.text == class.name.text)
        {
            self.log.error(tree.name.span, format!("`{class}` has the name of a class around it"));
        }
        if self.names.has_block(class, false) && (class.is_interface() || class.is_record())
            || self.names.has_block(class, true) && class.is_interface()
        {
            self.log.error(tree.name.span, format!("`{class}` cannot have such an initialiser block"));
        }
        self.types.ancestors(class);
        self.check_supertypes(class);
    }

    fn check_type_parameters(&self, variables: &[&'a TypeVariable<'a>]) {
        for variable in variables {
            self.types.upper_bound(variable);
        }
        self.check_distinct("type parameter", variables.iter().map(|variable| variable.name));
    }

    fn check_supertypes(&self, class: &'a Class<'a>) {
        let declaration = self.names.declaration(class);
        let tree = declaration.tree;
        let extended = tree.extends.iter().map(|written| (written, class.is_interface()));
        let written = extended.chain(tree.implements.iter().map(|written| (written, true)));
        let parents: Vec<_> = declaration.written_supers.iter().map(|parent| parent.and_then(Ty::class)).collect();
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
            self.log.error(written.span, format!("`{parent}` {problem}"));
        }
    }

    fn permits(&self, sealed: &'a Class<'a>, class: &'a Class<'a>) -> bool {
        match self.types.permitted(sealed) {
            [] => self.names.source_of(sealed) == self.names.source_of(class),
            permitted => permitted.iter().any(|ty| ty.class().is_none_or(|it| it == class)),
        }
    }

    fn check_method(&self, method: &'a Method<'a>) {
        let Some(tree) = self.names.method_tree(method) else { return };
        let class = method.owner;
        let span = method.name.span;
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
                self.log.error(span, "a method of an interface needs `default`, `static` or `private` to have a body")
            }
            (Some(_), true) => self.log.error(span, "an abstract or native method cannot have a body"),
            (None, false) if matches!(self.names.method_member(method), Some(Member::Method(_))) => {
                self.log.error(span, format!("`{}` needs a body, or must be `abstract`", tree.name.text))
            }
            (None, true) if !method.is_abstract() && !self.is_provided(method) => {
                self.log.error(span, format!("the `native` method `{}` is not supported", method.name.text))
            }
            _ => {}
        }
        self.analysis.result_of(method);
        self.check_type_parameters(self.types.signature(method).type_parameters);
        for (&thrown, written) in self.types.method_throws(method).iter().zip(tree.throws) {
            if !self.types.is_subtype(thrown, self.types.throwable()) {
                self.log.error(written.span, format!("`{thrown}` is not an exception class"));
            }
        }
        if method.is_abstract() {
            self.check_distinct("parameter", tree.parameters.iter().map(|parameter| parameter.name));
        }
        if class.is_record() && method.arity == 0 {
            self.check_accessor(method);
        }
        if !method.is_constructor() {
            self.check_overrides(method);
        }
    }

    /// Whether a `native` method says where its code is. Only the library's can.
    fn is_provided(&self, method: &'a Method<'a>) -> bool {
        let says = |name| find_annotation(self.analysis.method_annotations(method), name).is_some();
        method.owner.is_library() && (says("Native") || says("Intrinsic"))
    }

    fn check_accessor(&self, method: &'a Method<'a>) {
        let field = self.types.declared_field(method.owner, method.name.text).filter(|field| !field.is_static());
        let Some(ty) = field.map(|field| self.types.field_type(field)) else { return };
        let result = self.analysis.result_of(method);
        if !self.types.is_same(result, ty) || method.is_static() || !method.flags.has(Flags::PUBLIC) {
            self.log.error(method.name.span, format!("this accessor must be `public {ty} {}()`", method.name.text));
        }
    }
}
