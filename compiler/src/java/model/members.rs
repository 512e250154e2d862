//! Fields and methods: their symbols, their types, inheritance and overriding.

use std::cell::OnceCell;

use super::{
    CONSTRUCTOR, Class, Definition, Field, FieldDeclaration, Method, Nesting, ScopeEntry, Signature, Ty, World, joined,
};
use crate::ir::tree::{self, Flags, MethodKind, Name};

impl<'a> World<'a, '_> {
    /// The fields that `class` declares, sorted by name.
    pub fn declared_fields(&self, class: &'a Class<'a>) -> &'a [&'a Field<'a>] {
        self.once(&class.lazy.fields, || {
            let constant_flags = Flags::PUBLIC | Flags::STATIC | Flags::FINAL;
            let mut fields = Vec::new();
            let mut add = |name, flags, declaration| {
                fields.push(&*self.arena.alloc(Field { name, owner: class, flags, declaration, ty: OnceCell::new() }));
            };
            for (constant, ordinal) in class.tree.constants.iter().zip(0..) {
                add(constant.name, constant_flags, FieldDeclaration::EnumConstant(ordinal));
            }
            for component in class.tree.components {
                add(component.name, Flags::PRIVATE | Flags::FINAL, FieldDeclaration::Component(component));
            }
            for member in class.tree.members {
                let tree::Member::Field(variables) = member else { continue };
                let flags = variables.modifiers.flags | if class.is_interface() { constant_flags } else { Flags::NONE };
                for declarator in variables.declarators {
                    add(declarator.name, flags, FieldDeclaration::Variable(declarator));
                }
            }
            fields.sort_by_key(|field| field.name.text);
            self.arena.alloc_slice_copy(&fields)
        })
    }

    pub fn declared_field(&self, class: &'a Class<'a>, name: &str) -> Option<&'a Field<'a>> {
        let fields = self.declared_fields(class);
        let first = fields.get(fields.partition_point(|field| field.name.text < name));
        first.copied().filter(|field| field.name.text == name)
    }

    /// The field that `class` declares or inherits, or else one that it would inherit if access allowed.
    pub fn find_field(&self, class: &'a Class<'a>, name: &str) -> Option<&'a Field<'a>> {
        let mut fields = self.ancestor_classes(class).filter_map(|owner| self.declared_field(owner, name));
        let is_member = |field: &&Field<'a>| field.owner == class || self.is_inherited(field.flags, field.owner, class);
        let first = fields.next()?;
        Some(first).filter(is_member).or_else(|| fields.find(is_member)).or(Some(first))
    }

    /// Whether a member of `owner` with these flags passes to its subclass `heir`.
    pub fn is_inherited(&self, flags: Flags, owner: &Class<'a>, heir: &Class<'a>) -> bool {
        flags.has(Flags::PUBLIC | Flags::PROTECTED)
            || !flags.has(Flags::PRIVATE) && owner.source().shares_package(heir.source())
    }

    pub fn declared_type(&self, declarator: &tree::Declarator<'a>, scope: super::Scope<'a>) -> Ty<'a> {
        let written = self.resolve_variable_type(&declarator.ty, scope);
        crate::godiva::declares_table_default(declarator, written).unwrap_or(written)
    }

    pub fn field_type(&self, field: &'a Field<'a>) -> Ty<'a> {
        self.once(&field.ty, || {
            let scope = self.member_scope(field.owner, field.is_static());
            match field.declaration {
                FieldDeclaration::Variable(declarator) => self.declared_type(declarator, scope),
                FieldDeclaration::Component(component) => self.resolve_variable_type(&component.ty, scope),
                FieldDeclaration::EnumConstant(_) => field.owner.raw(),
            }
        })
    }

    /// The methods and constructors that `class` declares or is given, sorted by name.
    pub fn declared_methods(&self, class: &'a Class<'a>) -> &'a [&'a Method<'a>] {
        self.once(&class.lazy.methods, || {
            let written = class.tree.members.iter().filter_map(|member| match *member {
                tree::Member::Method(method) => Some(self.written_method(class, method)),
                tree::Member::Godiva(tree::godiva::Member::Pattern(pattern)) => {
                    Some(self.written_method(class, pattern.header))
                }
                _ => None,
            });
            let mut methods: Vec<_> = written.collect();
            self.add_implicit_methods(class, &mut methods);
            methods.sort_by_key(|method| method.name.text);
            self.arena.alloc_slice_copy(&methods)
        })
    }

    pub fn declared_methods_named(&self, class: &'a Class<'a>, name: &str) -> &'a [&'a Method<'a>] {
        let methods = self.declared_methods(class);
        let rest = &methods[methods.partition_point(|method| method.name.text < name)..];
        &rest[..rest.iter().take_while(|method| method.name.text == name).count()]
    }

    fn written_method(&self, class: &'a Class<'a>, tree: &'a tree::Method<'a>) -> &'a Method<'a> {
        let mut flags = tree.modifiers.flags;
        if class.is_interface() && !flags.has(Flags::PRIVATE) {
            flags = flags | Flags::PUBLIC;
            if !flags.has(Flags::STATIC | Flags::DEFAULT) {
                flags = flags | Flags::ABSTRACT;
            }
        }
        let text = if tree.kind == MethodKind::Method { tree.name.text } else { CONSTRUCTOR };
        self.new_method(class, Name { text, span: tree.name.span }, flags, Definition::Written(tree))
    }

    fn new_method(&self, owner: &'a Class<'a>, name: Name<'a>, flags: Flags, code: Definition<'a>) -> &'a Method<'a> {
        let (signature, result) = (OnceCell::new(), OnceCell::new());
        self.arena.alloc(Method { name, owner, flags, definition: code, signature, result })
    }

    fn add_implicit_methods(&self, class: &'a Class<'a>, methods: &mut Vec<&'a Method<'a>>) {
        let implicit = |text, flags, definition| {
            self.new_method(class, Name { text, span: class.tree.name.span }, Flags::PUBLIC | flags, definition)
        };
        // A class that only lends a type to another's objects has none of its own.
        let is_a_view = class.is_library() && class.tree.modifiers.annotation("Representation").is_some();
        let has_constructor = is_a_view || methods.iter().any(|method| method.is_constructor());
        if class.is_enum() {
            methods.push(implicit("values", Flags::STATIC, Definition::EnumValues));
            methods.push(implicit("valueOf", Flags::STATIC, Definition::EnumValueOf));
        }
        if class.is_record() {
            let fields = class.tree.components.iter().filter_map(|part| self.declared_field(class, part.name.text));
            let accessors = fields.map(|field| (field.name.text, Definition::Accessor(field)));
            let others = [
                (CONSTRUCTOR, Definition::ImplicitConstructor),
                ("equals", Definition::RecordEquals),
                ("hashCode", Definition::RecordHashCode),
                ("toString", Definition::RecordToString),
            ];
            let written = methods.len();
            for (name, definition) in accessors.chain(others) {
                let method = implicit(name, Flags::NONE, definition);
                if !methods[..written].iter().any(|&own| own.name.text == name && self.same_erasure(own, method)) {
                    methods.push(method);
                }
            }
        } else if !has_constructor && !class.is_interface() && class.nesting != Nesting::Anonymous {
            methods.push(implicit(CONSTRUCTOR, Flags::NONE, Definition::ImplicitConstructor));
        }
    }

    pub fn signature(&self, method: &'a Method<'a>) -> &'a Signature<'a> {
        self.once(&method.signature, || {
            let mut scope = self.member_scope(method.owner, method.is_static());
            let type_parameters = self.declare_type_variables(method.tree().map_or(&[], |tree| tree.type_parameters));
            if !type_parameters.is_empty() {
                scope = self.extend_scope(scope, ScopeEntry::TypeParameters(type_parameters));
                type_parameters.iter().for_each(|variable| variable.scope.set(Some(scope)));
            }
            let resolve = |parameter: &tree::Parameter<'a>| self.resolve_variable_type(&parameter.ty, scope);
            let parameters = match method.definition {
                Definition::RecordEquals => self.list([self.object()]),
                Definition::EnumValueOf => self.list([self.string()]),
                _ => self.list(method.written_parameters().iter().map(resolve)),
            };
            &*self.arena.alloc(Signature { type_parameters, parameters, scope, throws: OnceCell::new() })
        })
    }

    pub fn method_result(&self, method: &'a Method<'a>) -> Ty<'a> {
        // Only the checker can work out a result type that is left out.
        if method.result.get().is_none()
            && method.tree().is_some_and(|tree| tree.result.kind == tree::TypeKind::Inferred)
        {
            return Ty::Error;
        }

        self.once(&method.result, || match method.definition {
            Definition::Written(tree) => self.resolve(&tree.result, self.signature(method).scope),
            Definition::ImplicitConstructor => Ty::Void,
            Definition::Accessor(field) => self.field_type(field),
            Definition::RecordEquals => Ty::BOOLEAN,
            Definition::RecordHashCode => Ty::INT,
            Definition::RecordToString => self.string(),
            Definition::EnumValues => self.array_of(method.owner.raw()),
            Definition::EnumValueOf => method.owner.raw(),
        })
    }

    pub fn method_throws(&self, method: &'a Method<'a>) -> &'a [Ty<'a>] {
        let signature = self.signature(method);
        let written = method.tree().map_or(&[][..], |tree| tree.throws);
        self.once(&signature.throws, || self.list(written.iter().map(|ty| self.resolve_reference(ty, signature.scope))))
    }

    /// As in `put(K, V)`.
    pub fn describe(&self, method: &'a Method<'a>) -> String {
        let mut parameters = joined(self.signature(method).parameters.iter().copied(), ", ");
        if let Some(element) = parameters.strip_suffix("[]").filter(|_| method.is_variadic()) {
            parameters = format!("{element}...");
        }
        format!("{}({parameters})", method.shown_name())
    }

    /// The methods of that name that `class` declares or inherits. Constructors are not inherited.
    pub fn methods_named(&self, class: &'a Class<'a>, name: &'a str) -> &'a [&'a Method<'a>] {
        if name == CONSTRUCTOR {
            return self.declared_methods_named(class, name);
        }
        if let Some(&known) = self.methods.borrow().get(&(class, name)) {
            return known;
        }
        let mut methods = self.declared_methods_named(class, name).to_vec();
        for parent in self.supers(class).iter().filter_map(|parent| parent.class()) {
            let earlier = methods.len();
            for &method in self.methods_named(parent, name) {
                let is_for_classes = class.is_interface() && !method.flags.has(Flags::PUBLIC);
                let is_interface_static = method.is_static() && method.owner.is_interface();
                if is_for_classes || is_interface_static || !self.is_inherited(method.flags, method.owner, class) {
                    continue;
                }
                match methods[..earlier].iter_mut().find(|known| self.overrides(known, method, class)) {
                    Some(known) if self.prevails(method, known, class) => *known = method,
                    Some(_) => {}
                    None => methods.push(method),
                }
            }
        }
        let methods = self.list(methods);
        self.methods.borrow_mut().insert((class, name), methods);
        methods
    }

    /// Whether `class` inherits `method` rather than `rival`, which has the same signature and was found first.
    fn prevails(&self, method: &'a Method<'a>, rival: &'a Method<'a>, class: &'a Class<'a>) -> bool {
        if rival.owner == class || rival == method || method.owner.is_object() {
            return false;
        }
        if rival.is_abstract() && method.is_abstract() && !self.is_subclass(rival.owner, method.owner) {
            let result = |method| self.erasure(self.method_result(method));
            if result(method) != result(rival) {
                return self.is_subtype(result(method), result(rival));
            }
        }
        (rival.owner.is_interface() || class.is_interface()) && self.is_subclass(method.owner, rival.owner)
    }

    pub fn same_erasure(&self, a: &'a Method<'a>, b: &'a Method<'a>) -> bool {
        let erased = |method| self.signature(method).parameters.iter().map(|&ty| self.erasure(ty));
        a.arity() == b.arity() && erased(a).eq(erased(b))
    }

    /// Whether `method` stands for its namesake `other` in `class`, which inherits from the owners of both.
    pub fn overrides(&self, method: &'a Method<'a>, other: &'a Method<'a>, class: &'a Class<'a>) -> bool {
        if method == other {
            return true;
        }
        if method.arity() != other.arity() || !self.is_inherited(other.flags, other.owner, method.owner) {
            return false;
        }
        let erased = |method| self.signature(method).parameters.iter().map(|&ty| self.erasure(ty));
        if erased(method).zip(erased(other)).all(|(ours, theirs)| self.is_same(ours, theirs)) {
            return true;
        }
        if method.owner.type_parameters.is_empty() && other.owner.type_parameters.is_empty() {
            return false;
        }
        let match_in = |site| {
            let (ours, theirs) = (self.parameters_in(method, site), self.parameters_in(other, site));
            ours.iter().zip(theirs).all(|(&ours, &theirs)| self.erasure(ours) == self.erasure(theirs))
        };
        if !self.is_subclass(method.owner, other.owner) {
            return match_in(class);
        }
        // The type arguments of `class` can also make an inherited method implement an abstract one.
        match_in(method.owner) || other.is_abstract() && !method.is_abstract() && match_in(class)
    }

    /// The parameter types of a method as a member of `class`.
    fn parameters_in(&self, method: &'a Method<'a>, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        let owner = self.as_super(self.this_type(class), method.owner).unwrap_or(method.owner.raw());
        let signature = self.signature(method);
        // A method's own variables count as their bounds, which may name the class's variables.
        let bounds = self.list(signature.type_parameters.iter().map(|variable| self.upper_bound(variable)));
        let bounded = signature.parameters.iter().map(|&ty| self.substitute(ty, signature.type_parameters, bounds));
        self.list(bounded.map(|ty| self.as_member_of(owner, ty)))
    }

    /// The method that a virtual call of `method` runs on an instance of `class`. It may be abstract.
    pub fn implementation(&self, class: &'a Class<'a>, method: &'a Method<'a>) -> &'a Method<'a> {
        if method.is_private() || class == method.owner {
            return method;
        }
        let members = self.methods_named(class, method.name.text);
        let overrider = |of| {
            let overriders = members.iter().copied().filter(|member| self.overrides(member, of, class));
            overriders.min_by_key(|member| member.is_abstract())
        };
        overrider(method).unwrap_or_else(|| {
            let mut parents = self.supers(class).iter().filter_map(|parent| parent.class());
            let parent = parents.find(|parent| self.is_subclass(parent, method.owner));
            let inherited = parent.map_or(method, |parent| self.implementation(parent, method));
            overrider(inherited).unwrap_or(inherited)
        })
    }

    /// The methods that `class` has, but has no code for.
    pub fn abstract_methods(&self, class: &'a Class<'a>) -> Vec<&'a Method<'a>> {
        let mut found = Vec::new();
        for owner in self.ancestor_classes(class).filter(|owner| owner.is_abstract() || owner.is_enum()) {
            for &method in self.declared_methods(owner).iter().filter(|method| method.is_abstract()) {
                let implementation = self.implementation(class, method);
                if implementation.is_abstract() && !found.contains(&implementation) {
                    found.push(implementation);
                }
            }
        }
        found
    }

    /// A method that the compiler itself calls, by the simple names of its parameters' types as they are written.
    /// This loads no class for the other overloads.
    pub fn library_method(&self, class: &'a Class<'a>, name: &str, parameters: &[&str]) -> Option<&'a Method<'a>> {
        let is_named = |ty: &tree::Type<'a>, name: &str| match ty.kind {
            tree::TypeKind::Primitive(primitive) => primitive.keyword() == name,
            tree::TypeKind::Named([.., last]) => last.name.text == name,
            _ => name == "[]",
        };
        let matches = |method: &&Method<'a>| {
            let mut pairs = method.written_parameters().iter().zip(parameters);
            method.arity() == parameters.len() && pairs.all(|(written, name)| is_named(&written.ty, name))
        };
        let among = |owner| self.declared_methods_named(owner, name).iter().copied().find(matches);
        let found = among(class).or_else(|| self.ancestor_classes(class).find_map(among));
        if found.is_none() {
            self.error(class.tree.name.span, format!("the library lacks `{class}.{name}({})`", parameters.join(", ")));
        }
        found
    }
}
