//! Symbols that no source stands behind, as a class file would supply them.

use bumpalo::Bump;

use super::{Supplier, TypeRules, Types};
use crate::ir::symbols::{
    Class, ClassKind, Definition, Field, Flags, Handle, Method, MethodParts, Name, Package, Signature, Ty, TypeVariable,
};
use crate::java::log::Log;
use crate::source::Span;

/// `Object`, `class Box<T> { T get() }`, `class Crate extends Box<Crate> { Crate get() }` and
/// `class Chest extends Box<Crate>`.
struct Fixed<'a>([&'a Class<'a>; 4]);

fn name(text: &str) -> Name<'_> {
    Name { text, span: Span::NONE }
}

impl<'a> Fixed<'a> {
    fn new(arena: &'a Bump) -> Self {
        let class = |package, text| {
            let package = Package { name: package, is_library: package == "java.lang" };
            Class::new(package, name(text), ClassKind::Class, Flags::PUBLIC)
        };
        let variable = &*arena.alloc(TypeVariable::new(name("T"), Handle::NONE));
        let generic = Class { type_parameters: arena.alloc([variable]), own_parameter_count: 1, ..class("p", "Box") };
        Self(
            [class("java.lang", "Object"), generic, class("p", "Crate"), class("p", "Chest")]
                .map(|it| &*arena.alloc(it)),
        )
    }
}

impl TypeRules for Fixed<'_> {}

impl<'a> Supplier<'a> for Fixed<'a> {
    fn find_class(&self, _: &Types<'a, '_>, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        self.0.into_iter().find(|class| class.package.name == package && class.name.text == name)
    }

    fn supers(&self, types: &Types<'a, '_>, class: &'a Class<'a>) -> &'a [Ty<'a>] {
        match class.name.text {
            "Object" => &[],
            "Box" => types.list([types.object()]),
            _ => types.list([Ty::Class(self.0[1], types.list([self.0[2].raw()]))]),
        }
    }

    fn permitted(&self, _: &Types<'a, '_>, _: &'a Class<'a>) -> &'a [Ty<'a>] {
        &[]
    }

    fn nested_classes(&self, _: &Types<'a, '_>, _: &'a Class<'a>) -> Vec<&'a Class<'a>> {
        Vec::new()
    }

    fn fields(&self, _: &Types<'a, '_>, _: &'a Class<'a>) -> Vec<&'a Field<'a>> {
        Vec::new()
    }

    fn methods(&self, types: &Types<'a, '_>, owner: &'a Class<'a>) -> Vec<&'a Method<'a>> {
        let get = Method {
            name: name("get"),
            owner,
            flags: Flags::PUBLIC,
            definition: Definition::Declared,
            arity: 0,
            is_variadic: false,
            handle: Handle::NONE,
            parts: MethodParts::default(),
        };
        if matches!(owner.name.text, "Box" | "Crate") { vec![types.arena.alloc(get)] } else { Vec::new() }
    }

    fn bounds(&self, types: &Types<'a, '_>, _: &'a TypeVariable<'a>) -> Ty<'a> {
        types.object()
    }

    fn field_type(&self, _: &Types<'a, '_>, _: &'a Field<'a>) -> Ty<'a> {
        Ty::Error
    }

    fn signature(&self, _: &Types<'a, '_>, _: &'a Method<'a>) -> Signature<'a> {
        Signature { type_parameters: &[], parameters: &[], parameter_names: &[] }
    }

    fn result(&self, _: &Types<'a, '_>, method: &'a Method<'a>) -> Option<Ty<'a>> {
        Some(method.owner.type_parameters.first().map_or(method.owner.raw(), |variable| Ty::Var(variable)))
    }

    fn throws(&self, _: &Types<'a, '_>, _: &'a Method<'a>) -> &'a [Ty<'a>] {
        &[]
    }

    fn parameter_is(&self, _: &'a Method<'a>, _: usize, _: &str) -> bool {
        false
    }
}

#[test]
fn classes_need_no_syntax() {
    let arena = Bump::new();
    let log = Log::default();
    let fixed = Fixed::new(&arena);
    let types = Types::new(&arena, &log, &fixed, &fixed);
    let [object, generic, overriding, inheriting] = fixed.0;
    let box_of = |argument| Ty::Class(generic, types.list([argument]));

    assert!(types.is_subtype(inheriting.raw(), box_of(overriding.raw())));
    assert!(!types.is_subtype(inheriting.raw(), box_of(object.raw())));
    assert_eq!(types.least_upper_bound(&[overriding.raw(), inheriting.raw()]).to_string(), "Box<Crate>");

    let get = types.methods_named(inheriting, "get")[0];
    let owner = types.as_super(inheriting.raw(), get.owner).unwrap();
    assert_eq!(types.as_member_of(owner, types.method_result(get)).to_string(), "Crate");
    assert!(types.implementation(overriding, get).owner == overriding);
    assert_eq!(log.count(), 0);
}
