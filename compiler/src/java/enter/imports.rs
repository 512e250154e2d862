//! Resolves the names that a file imports, or finds in its own package.

use super::{Resolver, Scope, Source};
use crate::ir::symbols::{Class, Flags, Name};
use crate::ir::tree;
use crate::java::types::is_jdk_package;

impl<'a> Resolver<'a, '_> {
    pub(super) fn visible_class(&self, package: &'a str, name: &'a str, from: &Source<'a>) -> Option<&'a Class<'a>> {
        let class = self.find_class(package, name)?;
        let is_internal = class.is_library() && package.split('.').next() == Some("mvm");
        (from.package.shares_access(class.package) || class.flags.has(Flags::PUBLIC) && !is_internal).then_some(class)
    }

    pub(super) fn class_in_file(&self, source: &'a Source<'a>, name: Name<'a>) -> Option<&'a Class<'a>> {
        if let Some(&known) = self.sources.imported.borrow().get(&(source, name.text)) {
            return known;
        }
        let declared = self.sources.top_level.borrow().get(&(source.package.name, name.text)).copied().flatten();
        let own = match declared {
            Some(class) if self.source_of(class) == Some(source) => Some(class),
            Some(_) => source.classes.get().iter().copied().find(|class| class.name.text == name.text),
            None => None,
        };
        let found = own.or_else(|| self.import_class(source, name));
        self.sources.imported.borrow_mut().insert((source, name.text), found);
        found
    }

    fn import_class(&self, source: &'a Source<'a>, name: Name<'a>) -> Option<&'a Class<'a>> {
        let imports = source.tree.imports;
        for import in imports.iter().filter(|import| !import.on_demand) {
            if import.path.last().is_some_and(|last| last.text == name.text) {
                let class = self.imported_class(import.path, source);
                if class.is_some() || !import.is_static {
                    return class;
                }
            }
        }
        // A neighbouring file that happens to have such a name declares no type.
        if let Some(reserved) = source.dialect.reserved_class(name.text) {
            return self.library_class(reserved);
        }
        if let Some(class) = self.find_class(source.package.name, name.text) {
            return Some(class);
        }
        let imported_by = |import: &tree::Import<'a>| match self.imported_class(import.path, source) {
            Some(class) => self.member_class(class, name.text).filter(|member| {
                let is_near = !member.flags.has(Flags::PRIVATE) && source.package.shares_access(member.package);
                (member.flags.has(Flags::PUBLIC) || is_near)
                    && if import.is_static { member.flags.has(Flags::STATIC) } else { member.outer == Some(class) }
            }),
            None => self.visible_class(self.arena.alloc_str(&tree::dotted(import.path)), name.text, source),
        };
        // An import that a dialect implies has an empty span, and gives way to those that are written.
        let whole_packages = |are_implied: bool| {
            imports.iter().filter(move |it| it.on_demand && (it.span.start == it.span.end) == are_implied)
        };
        let mut on_demand = whole_packages(false).filter_map(imported_by);
        let Some(class) = on_demand.next().or_else(|| whole_packages(true).find_map(imported_by)) else {
            let of_dialect = || self.library_class(source.dialect.implicit_class(name.text)?);
            let implicit = self.visible_class("java.lang", name.text, source).or_else(of_dialect);
            return implicit.or_else(|| self.find_supporting_class(source.package.name, name.text));
        };
        if let Some(rival) = on_demand.find(|&rival| rival != class) {
            let [first, second] = [class, rival].map(Class::binary_name);
            self.log
                .error(name.span, format!("`{}` is ambiguous: both `{first}` and `{second}` are imported", name.text));
        }
        Some(class)
    }

    /// The class that a fully qualified name stands for.
    pub fn imported_class(&self, path: tree::Path<'a>, source: &'a Source<'a>) -> Option<&'a Class<'a>> {
        // Classes of the unnamed package cannot be imported, but javac's users expect their members to be.
        let mut class =
            path.first().and_then(|first| self.sources.top_level.borrow().get(&("", first.text)).copied()?);
        for (index, name) in path.iter().enumerate().skip(1) {
            class = match class {
                Some(outer) => Some(self.member_class(outer, name.text)?),
                None => {
                    let package = self.arena.alloc_str(&tree::dotted(&path[..index]));
                    self.visible_class(package, name.text, source)
                        .or_else(|| self.find_supporting_class(package, name.text))
                }
            };
        }
        class
    }

    /// The classes whose static members of that name a file imports: by name first, then on demand.
    pub fn static_imports(&self, source: &'a Source<'a>, name: &str, on_demand: bool) -> Vec<&'a Class<'a>> {
        let imports = source.tree.imports.iter().filter(|import| import.is_static && import.on_demand == on_demand);
        let paths = imports.filter_map(|import| match import.path {
            path if on_demand => Some(path),
            [class @ .., last] if last.text == name => Some(class),
            _ => None,
        });
        let implicit = source.dialect.implicit_import(self, source).filter(|_| !on_demand);
        implicit.into_iter().chain(paths.filter_map(|path| self.imported_class(path, source))).collect()
    }

    pub fn check_imports(&self, source: &'a Source<'a>) {
        for import in source.tree.imports {
            let names_member = import.is_static && !import.on_demand;
            let path = if names_member { &import.path[..import.path.len() - 1] } else { import.path };
            let text = tree::dotted(path);
            // What is missing of the JDK is refused where it is used: an idle import does no harm.
            if is_jdk_package(&text) || self.sources.dialects.iter().any(|dialect| dialect.ignores_import(&text)) {
                continue;
            }
            match (self.imported_class(path, source), import.path.last()) {
                (Some(class), Some(&name)) if names_member => {
                    let has_method = !self.methods_named(class, name.text).is_empty();
                    let has_class = self.member_class(class, name.text).is_some();
                    if !has_method && !has_class && self.find_field(class, name.text).is_none() {
                        self.log.report(self.missing_member(class, "static member", name));
                    }
                }
                (Some(_), _) => {}
                (None, _) if import.on_demand && self.package_exists(&text) => {}
                (None, _) if import.on_demand => {
                    self.log.note_unknown();
                    self.log.error(import.span, format!("cannot find the package `{text}`"));
                }
                (None, _) => self.report_unknown_class(&text, import.span, Scope { source, innermost: None }),
            }
        }
    }
}
