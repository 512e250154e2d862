//! Lists the library's classes as their class files would be, for comparison with the JDK's.

use super::model::{Class, Method, Primitive, Ty, World};
use crate::ir::tree::{ClassKind, Flags};
use crate::unit::{Reported, Unit};

/// Every class of the Java library with its public and protected members, in the form of `stdlib/jdk-signatures.txt`
/// but with full names, and without generic signatures and constants.
pub fn library_signatures(unit: &Unit<'_>) -> Result<String, Reported> {
    let world = World::new(unit);
    let mut lines = Vec::new();
    let paths = ["java", "mvm/"].into_iter().flat_map(mvm_stdlib::below);
    for name in paths.filter_map(|(path, _)| path.strip_suffix(".java")) {
        if let Some(class) = world.library_class(unit.arena.alloc_str(&name.replace('/', "."))) {
            list_class(&world, class, &mut lines);
        }
    }
    world.publish_diagnostics()?;
    Ok(lines.join("\n"))
}

fn list_class<'a>(world: &World<'a, '_>, class: &'a Class<'a>, lines: &mut Vec<String>) {
    let kind = match class.tree.kind {
        ClassKind::Class | ClassKind::Record => "",
        ClassKind::Interface => "i",
        ClassKind::Annotation => "in",
        ClassKind::Enum => "e",
    };
    let flags = if class.outer.is_some() { class.flags } else { class.flags.without(Flags::STATIC) };
    let supers = match class.tree.kind {
        ClassKind::Annotation => "java/lang/Object,java/lang/annotation/Annotation".to_owned(),
        _ => class_names(world, world.supers(class)),
    };
    lines.push(format!("{} {} {supers}", internal_name(class), letters(flags, kind)));
    let is_visible = |flags: Flags| flags.has(Flags::PUBLIC | Flags::PROTECTED);
    for field in world.declared_fields(class).iter().filter(|field| is_visible(field.flags)) {
        let descriptor = descriptor(world, world.field_type(field));
        lines.push(format!(" {} {} {descriptor}", field.name.text, letters(field.flags, "")));
    }
    for method in world.declared_methods(class) {
        if is_visible(method.flags) && !(class.is_enum() && method.is_constructor()) {
            lines.push(method_line(world, method));
        }
    }
    for nested in world.nested_classes(class) {
        list_class(world, nested, lines);
    }
}

fn method_line<'a>(world: &World<'a, '_>, method: &'a Method<'a>) -> String {
    let outer = method.owner.outer_instance().filter(|_| method.is_constructor()).map(Class::raw);
    let parameters = outer.iter().chain(world.signature(method).parameters);
    let parameters: String = parameters.map(|&ty| descriptor(world, ty)).collect();
    let result = descriptor(world, if method.is_constructor() { Ty::Void } else { world.method_result(method) });
    let flags = letters(method.flags, if method.is_variadic() { "v" } else { "" });
    let thrown = class_names(world, world.method_throws(method));
    format!(" {} {flags} ({parameters}){result} ^{thrown}", method.name.text)
}

fn letters(flags: Flags, more: &str) -> String {
    let all = [Flags::PUBLIC, Flags::PROTECTED, Flags::STATIC, Flags::FINAL, Flags::ABSTRACT].into_iter();
    let set = all.zip("prsfa".chars()).filter(|&(flag, _)| flags.has(flag)).map(|(_, letter)| letter);
    let letters: String = set.chain(more.chars()).collect();
    if letters.is_empty() { "-".to_owned() } else { letters }
}

fn internal_name(class: &Class<'_>) -> String {
    class.binary_name().replace('.', "/")
}

fn class_names<'a>(world: &World<'a, '_>, types: &[Ty<'a>]) -> String {
    let names: Vec<_> = types.iter().filter_map(|&ty| world.erasure(ty).class()).map(internal_name).collect();
    if names.is_empty() { "-".to_owned() } else { names.join(",") }
}

fn descriptor<'a>(world: &World<'a, '_>, ty: Ty<'a>) -> String {
    match world.erasure(ty) {
        Ty::Class(class, _) => format!("L{};", internal_name(class)),
        Ty::Array(&element) => format!("[{}", descriptor(world, element)),
        Ty::Prim(Primitive::Boolean) => "Z".to_owned(),
        Ty::Prim(Primitive::Long) => "J".to_owned(),
        Ty::Prim(primitive) => primitive.keyword()[..1].to_uppercase(),
        _ => "V".to_owned(),
    }
}
