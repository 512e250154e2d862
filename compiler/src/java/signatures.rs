//! Lists the library's classes as their class files would be, for comparison with the JDK's.

use super::stages::library_classes;
use super::types::Types;
use crate::ir::symbols::{Class, ClassKind, Flags, Method, Primitive, Ty};

/// Every class of the Java library with its public and protected members, in the form of `stdlib/jdk-signatures.txt`
/// but with full names, and without generic signatures and constants.
pub fn list_library(types: &Types<'_, '_>) -> String {
    let mut lines = Vec::new();
    for class in ["java", "mvm/"].into_iter().flat_map(|prefix| library_classes(types, prefix)) {
        list_class(types, class, &mut lines);
    }
    lines.join("\n")
}

fn list_class<'a>(types: &Types<'a, '_>, class: &'a Class<'a>, lines: &mut Vec<String>) {
    let kind = match class.kind {
        ClassKind::Class | ClassKind::Record => "",
        ClassKind::Interface => "i",
        ClassKind::Annotation => "in",
        ClassKind::Enum => "e",
    };
    let flags = if class.outer.is_some() { class.flags } else { class.flags.without(Flags::STATIC) };
    let supers = match class.kind {
        ClassKind::Annotation => "java/lang/Object,java/lang/annotation/Annotation".to_owned(),
        _ => class_names(types, types.supers(class)),
    };
    lines.push(format!("{} {} {supers}", internal_name(class), letters(flags, kind)));
    let is_visible = |flags: Flags| flags.has(Flags::PUBLIC | Flags::PROTECTED);
    for field in types.declared_fields(class).iter().filter(|field| is_visible(field.flags)) {
        let descriptor = descriptor(types, types.field_type(field));
        lines.push(format!(" {} {} {descriptor}", field.name.text, letters(field.flags, "")));
    }
    for method in types.declared_methods(class) {
        if is_visible(method.flags) && !(class.is_enum() && method.is_constructor()) {
            lines.push(method_line(types, method));
        }
    }
    for nested in types.nested_classes(class) {
        list_class(types, nested, lines);
    }
}

fn method_line<'a>(types: &Types<'a, '_>, method: &'a Method<'a>) -> String {
    let outer = method.owner.outer_instance().filter(|_| method.is_constructor()).map(Class::raw);
    let parameters = outer.iter().chain(types.signature(method).parameters);
    let parameters: String = parameters.map(|&ty| descriptor(types, ty)).collect();
    let result = descriptor(types, if method.is_constructor() { Ty::Void } else { types.method_result(method) });
    let flags = letters(method.flags, if method.is_variadic { "v" } else { "" });
    let thrown = class_names(types, types.method_throws(method));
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

fn class_names<'a>(types: &Types<'a, '_>, classes: &[Ty<'a>]) -> String {
    let names: Vec<_> = classes.iter().filter_map(|&ty| types.erasure(ty).class()).map(internal_name).collect();
    if names.is_empty() { "-".to_owned() } else { names.join(",") }
}

fn descriptor<'a>(types: &Types<'a, '_>, ty: Ty<'a>) -> String {
    match types.erasure(ty) {
        Ty::Class(class, _) => format!("L{};", internal_name(class)),
        Ty::Array(&element) => format!("[{}", descriptor(types, element)),
        Ty::Prim(Primitive::Boolean) => "Z".to_owned(),
        Ty::Prim(Primitive::Long) => "J".to_owned(),
        Ty::Prim(primitive) => primitive.keyword()[..1].to_uppercase(),
        _ => "V".to_owned(),
    }
}
