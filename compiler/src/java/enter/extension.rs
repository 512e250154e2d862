//! What a dialect of Java may change about its files and their declarations.

use std::path::{Path, PathBuf};

use super::{Resolver, Source};
use crate::ir::symbols::{Class, Ty};
use crate::ir::tree;
use crate::library::KnownClass;
use crate::source::SourceFile;
use crate::syntax;
use crate::unit::{Files, Reported, Unit};

/// Where a dialect is stricter or laxer than another.
#[derive(Clone, Copy)]
pub struct Rules {
    /// Whether the extension checks its code.
    pub is_extended: bool,
    /// Whether it has the rules that only keep a programmer from slips: against a forward reference, a `catch` of what
    /// is never thrown, a modifier without meaning, a class with the name of one around it.
    pub is_pedantic: bool,
    /// Whether a variable must be assigned before it is read.
    pub needs_definite_assignment: bool,
    /// Whether a field may be declared with `var`.
    pub infers_field_types: bool,
    pub allows_diamond_anywhere: bool,
    /// Whether `Base.member` in a subclass means that member of `this`.
    pub qualifies_inherited_members: bool,
    /// Whether it is also turned into Java, so that a Java file beside one of its own may be out of date.
    pub is_emitted: bool,
    pub main: MainForms,
}

/// What a program may start at besides `static void main(String[])`.
#[derive(Clone, Copy)]
pub struct MainForms {
    pub static_without_parameters: bool,
    pub instance: bool,
}

impl Rules {
    pub const JAVA: Self = Self {
        is_extended: false,
        is_pedantic: true,
        needs_definite_assignment: true,
        infers_field_types: false,
        allows_diamond_anywhere: false,
        qualifies_inherited_members: false,
        is_emitted: false,
        main: MainForms { static_without_parameters: false, instance: false },
    };
}

/// A language whose files declare classes. The defaults are Java's.
pub trait Dialect {
    /// What its files' names end in.
    fn suffix(&self) -> &'static str;

    fn rules(&self) -> &'static Rules;

    /// The file's tree, with nothing but classes at its top level.
    fn parse<'a>(&self, unit: &Unit<'a>, file: SourceFile<'a>, is_main: bool) -> Result<&'a tree::File<'a>, Reported>;

    /// The class that a simple name means unless the file declares it or imports it by name.
    fn reserved_class(&self, _name: &str) -> Option<KnownClass> {
        None
    }

    /// The class that a simple name means when nothing else has that name.
    fn implicit_class(&self, _name: &str) -> Option<KnownClass> {
        None
    }

    /// A class whose static members the file has as if it imported each by name.
    fn implicit_import<'a>(&self, _names: &Resolver<'a, '_>, _source: &'a Source<'a>) -> Option<&'a Class<'a>> {
        None
    }

    /// Whether an import of this dotted name is accepted and does nothing.
    fn ignores_import(&self, _path: &str) -> bool {
        false
    }

    /// Adds to the supertypes that a class has by Java's rules.
    fn adjust_supers<'a>(&self, _names: &Resolver<'a, '_>, _class: &'a Class<'a>, _supers: &mut Vec<Ty<'a>>) {}

    /// The header of a member of the dialect's own that is a method, whose code the extension checks.
    fn method_header<'a>(&self, _member: &'a tree::Member<'a>) -> Option<&'a tree::Method<'a>> {
        None
    }

    /// The type of a variable whose declarator Java reads as `written`.
    fn declared_type<'a>(&self, _declarator: &tree::Declarator<'a>, written: Ty<'a>) -> Ty<'a> {
        written
    }

    /// Whether the initialisers of a class have code for this field.
    fn has_initial_code(&self, _class: &tree::Class<'_>, field: &tree::Declarator<'_>) -> bool {
        field.initializer.is_some()
    }

    /// In a program that starts in this dialect: a class of the library that every package has as its own.
    fn supporting_class(&self, _name: &str) -> Option<KnownClass> {
        None
    }
}

/// Finds classes for a program that starts in a dialect which [is emitted](Rules::is_emitted).
pub trait Neighbourhood {
    /// The file of that dialect in `folder` that declares a public class without being named after it.
    fn file_declaring(&self, files: &dyn Files, folder: &Path, name: &str) -> Option<PathBuf>;

    /// Whether a Java file is what was once emitted for such a class.
    fn is_emitted(&self, files: &dyn Files, java: SourceFile<'_>, name: &str) -> bool;
}

pub struct Java;

impl Dialect for Java {
    fn suffix(&self) -> &'static str {
        "java"
    }

    fn rules(&self) -> &'static Rules {
        &Rules::JAVA
    }

    fn parse<'a>(&self, unit: &Unit<'a>, file: SourceFile<'a>, _: bool) -> Result<&'a tree::File<'a>, Reported> {
        Ok(syntax::parse(unit.arena, file, None, syntax::Dialect::Java).despite_errors(unit))
    }
}
