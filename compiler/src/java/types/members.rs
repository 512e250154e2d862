//! The members of classes: their types, inheritance and overriding.

use super::Types;
use crate::ir::symbols::{CONSTRUCTOR, Class, Field, FieldKind, Flags, Method, Signature, Ty, joined};

impl<'a> Types<'a, '_> {
    /// The member classes that `class` declares, sorted by name.
    pub fn nested_classes(&self, class: &'a Class<'a>) -> &'a [&'a Class<'a>] {
        self.once(&class.parts.nested, || {
            let mut nested = self.supplier.nested_classes(self, class);
            nested.sort_by_key(|nested| nested.name.text);
            self.arena.alloc_slice_copy(&nested)
        })
    }

    /// A class that `class` declares or inherits.
    pub fn member_class(&self, class: &'a Class<'a>, name: &str) -> Option<&'a Class<'a>> {
        let mut pending = smallvec::SmallVec::<[_; 8]>::from_slice(&[class]);
        #[allow(clippy::mutable_key_type, reason = "a class is hashed by its address")]
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(owner) = pending.pop() {
            let nested = self.nested_classes(owner);
            match nested.binary_search_by_key(&name, |nested| nested.name.text) {
                Ok(at) if owner == class || self.is_inherited(nested[at].flags, owner, class) => {
                    return Some(nested[at]);
                }
                Ok(_) => continue,
                Err(_) => {}
            }
            if owner.parts.is_too_deep.get() {
                continue;
            }
            for parent in self.supers(owner).iter().rev().filter_map(|parent| parent.class()) {
                if !parent.is_object() && seen.len() < super::MAX_SUPERTYPES && seen.insert(parent) {
                    pending.push(parent);
                }
            }
        }
        None
    }

    /// The fields that `class` declares, sorted by name.
    pub fn declared_fields(&self, class: &'a Class<'a>) -> &'a [&'a Field<'a>] {
        self.once(&class.parts.fields, || {
            let mut fields = self.supplier.fields(self, class);
            fields.sort_by_key(|field| field.name.text);
            self.arena.alloc_slice_copy(&fields)
        })
    }

    /// An enum's constants or a record's components, in the order of their declaration.
    pub fn fields_of_kind(&self, class: &'a Class<'a>, kind: FieldKind) -> Vec<&'a Field<'a>> {
        let mut fields: Vec<_> =
            self.declared_fields(class).iter().copied().filter(|field| field.kind == kind).collect();
        fields.sort_by_key(|field| field.position);
        fields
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
            || !flags.has(Flags::PRIVATE) && owner.package.shares_access(heir.package)
    }

    pub fn field_type(&self, field: &'a Field<'a>) -> Ty<'a> {
        self.once(&field.parts.ty, || self.supplier.field_type(self, field))
    }

    /// The methods and constructors that `class` declares or is given, sorted by name.
    pub fn declared_methods(&self, class: &'a Class<'a>) -> &'a [&'a Method<'a>] {
        self.once(&class.parts.methods, || {
            let mut methods = self.supplier.methods(self, class);
            methods.sort_by_key(|method| method.name.text);
            self.arena.alloc_slice_copy(&methods)
        })
    }

    pub fn declared_methods_named(&self, class: &'a Class<'a>, name: &str) -> &'a [&'a Method<'a>] {
        let methods = self.declared_methods(class);
        let rest = &methods[methods.partition_point(|method| method.name.text < name)..];
        &rest[..rest.iter().take_while(|method| method.name.text == name).count()]
    }

    pub fn signature(&self, method: &'a Method<'a>) -> &'a Signature<'a> {
        self.once(&method.parts.signature, || self.arena.alloc(self.supplier.signature(self, method)))
    }

    /// See [`Supplier::parameter_is`](super::Supplier::parameter_is).
    pub fn parameter_is(&self, method: &'a Method<'a>, index: usize, name: &str) -> bool {
        self.supplier.parameter_is(method, index, name)
    }

    /// One that is left to inference is the error type until the checker has worked it out.
    pub fn method_result(&self, method: &'a Method<'a>) -> Ty<'a> {
        if let Some(&known) = method.parts.result.get() {
            return known;
        }
        match self.log.aloud(|| self.supplier.result(self, method)) {
            Some(result) => *method.parts.result.get_or_init(|| result),
            None => Ty::Error,
        }
    }

    pub fn method_throws(&self, method: &'a Method<'a>) -> &'a [Ty<'a>] {
        self.once(&method.parts.throws, || self.supplier.throws(self, method))
    }

    /// As in `put(K, V)`.
    pub fn describe(&self, method: &'a Method<'a>) -> String {
        let mut parameters = joined(self.signature(method).parameters.iter().copied(), ", ");
        if let Some(element) = parameters.strip_suffix("[]").filter(|_| method.is_variadic) {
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
        for parent in self.parents(class) {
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
        a.arity == b.arity && erased(a).eq(erased(b))
    }

    /// Whether `method` stands for its namesake `other` in `class`, which inherits from the owners of both.
    pub fn overrides(&self, method: &'a Method<'a>, other: &'a Method<'a>, class: &'a Class<'a>) -> bool {
        if method == other {
            return true;
        }
        if method.arity != other.arity || !self.is_inherited(other.flags, other.owner, method.owner) {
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
            let ours = self.parameters_in(method, site);
            let theirs = self.parameters_in(other, site);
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
            let mut parents = self.parents(class);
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
}
