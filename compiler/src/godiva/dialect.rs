//! How Godiva's files and declarations differ from Java's.

use super::script::{Role, gather_top_level, is_script, script_class};
use crate::ir::symbols::{Class, ClassKind, Method, Ty};
use crate::ir::tree::{self, Declarator, ExprKind, Member, TypeKind, godiva};
use crate::java::enter::{Resolver, Source};
use crate::java::extension::{Dialect, MainForms, Rules};
use crate::library::KnownClass;
use crate::source::SourceFile;
use crate::syntax;
use crate::unit::{Reported, Unit};

pub struct Godiva;

impl Dialect for Godiva {
    fn suffix(&self) -> &'static str {
        "god"
    }

    fn rules(&self) -> &'static Rules {
        &Rules {
            is_extended: true,
            is_pedantic: false,
            needs_definite_assignment: false,
            infers_field_types: true,
            qualifies_inherited_members: true,
            main: MainForms { static_without_parameters: true, instance: false },
            ..Rules::JAVA
        }
    }

    fn parse<'a>(&self, unit: &Unit<'a>, file: SourceFile<'a>, is_main: bool) -> Result<&'a tree::File<'a>, Reported> {
        let tree = syntax::parse(unit.arena, file, None, syntax::Dialect::Godiva).despite_errors(unit);
        Ok(gather_top_level(unit, file, tree, if is_main { Role::Main } else { Role::Named }))
    }

    fn reserved_class(&self, name: &str) -> Option<KnownClass> {
        let keywords =
            [KnownClass::GodivaList, KnownClass::Set, KnownClass::Table, KnownClass::Text, KnownClass::Bigint];
        keywords.into_iter().find(|class| class.name() == name)
    }

    fn implicit_class(&self, name: &str) -> Option<KnownClass> {
        (name == KnownClass::Match.name()).then_some(KnownClass::Match)
    }

    fn implicit_import<'a>(&self, names: &Resolver<'a, '_>, source: &'a Source<'a>) -> Option<&'a Class<'a>> {
        script_class(*names, source)
    }

    fn ignores_import(&self, path: &str) -> bool {
        path.starts_with("godiva.")
    }

    /// A class with patterns is a `Match`, whatever else it extends.
    fn adjust_supers<'a>(&self, names: &Resolver<'a, '_>, class: &'a Class<'a>, supers: &mut Vec<Ty<'a>>) {
        let has_patterns = names.declaration(class).tree.members.iter().any(|member| as_pattern(member).is_some());
        let Some(base) = has_patterns.then(|| names.library_class(KnownClass::Match)).flatten() else { return };
        if class.kind != ClassKind::Class {
            return names.log.error(class.name.span, "only a plain class can have `pattern` methods");
        }
        if !supers.iter().filter_map(|parent| parent.class()).any(|parent| names.is_subclass(parent, base)) {
            supers.retain(|parent| !parent.is_object());
            let is_class = |parent: &&Ty<'a>| parent.class().is_some_and(|parent| !parent.is_interface());
            supers.insert(supers.iter().take_while(is_class).count(), base.raw());
        }
    }

    fn method_header<'a>(&self, member: &'a Member<'a>) -> Option<&'a tree::Method<'a>> {
        as_pattern(member).map(|pattern| pattern.header)
    }

    fn declared_type<'a>(&self, declarator: &Declarator<'a>, written: Ty<'a>) -> Ty<'a> {
        match written {
            Ty::Array(&table) if table.is(KnownClass::Table) && gives_table_default(declarator) => table,
            _ => written,
        }
    }

    /// A field of one of Godiva's types needs no written initialiser. A script's variables are set by its statements.
    fn has_initial_code(&self, class: &tree::Class<'_>, field: &Declarator<'_>) -> bool {
        let has_default = field.ty.simple_name().is_some_and(|name| self.reserved_class(name.text).is_some());
        (has_default || field.initializer.is_some()) && !is_script(class)
    }
}

fn as_pattern<'a>(member: &'a Member<'a>) -> Option<&'a godiva::Pattern<'a>> {
    if let Member::Godiva(godiva::Member::Pattern(pattern)) = member { Some(pattern) } else { None }
}

pub fn pattern_of<'a>(names: Resolver<'a, '_>, method: &Method<'a>) -> Option<&'a godiva::Pattern<'a>> {
    as_pattern(names.method_member(method)?)
}

/// Whether this is `table t[] = d`, given that `table` is Godiva's.
pub fn gives_table_default(declarator: &Declarator<'_>) -> bool {
    let TypeKind::Array(element) = declarator.ty.kind else { return false };
    let is_table = |ty: &tree::Type<'_>| ty.simple_name().is_some_and(|name| name.text == KnownClass::Table.name());
    let makes_tables = |new: &tree::NewArray<'_>| matches!(new.ty.kind, TypeKind::Array(of) if is_table(of));
    is_table(element)
        && declarator.ty.span.end > declarator.name.span.end
        && declarator
            .initializer
            .is_some_and(|value| !matches!(value.kind, ExprKind::NewArray(new) if makes_tables(new)))
}
