//! The errors for names that stand for nothing: a misspelling, a missing import, or a part of the JDK that mvm lacks.

use super::{Resolver, Scope, ScopeEntry};
use crate::diagnostic::Diagnostic;
use crate::ir::tree;
use crate::java::types::is_jdk_package;
use crate::source::Span;

/// A misspelling of one of these reads as the name of a type.
const WORDS_BEFORE_A_NAME: [&str; 13] =
    ["boolean", "byte", "short", "char", "int", "long", "float", "double", "void", "var", "return", "throw", "yield"];

impl<'a> Resolver<'a, '_> {
    /// Reports that the dotted name `path` leads to no class.
    pub fn report_unknown_class(&self, path: &str, span: Span, scope: Scope<'a>) {
        if !self.log.is_muted() {
            self.log.report(self.unknown_name("class", path, span, scope, &WORDS_BEFORE_A_NAME));
        }
    }

    /// The error for a name that stands for nothing. `others` are further names that may have been meant.
    pub fn unknown_name(&self, kind: &str, path: &str, span: Span, scope: Scope<'a>, others: &[&str]) -> Diagnostic {
        self.log.note_unknown();
        let first = path.split('.').next().unwrap_or(path);
        let imports = scope.source.tree.imports;
        let names_it = |import: &&tree::Import<'_>| import.path.last().is_some_and(|last| last.text == first);
        let qualified = imports.iter().find(names_it).map_or(path.to_owned(), |import| tree::dotted(import.path));
        if qualified.contains('.') && is_jdk_package(&qualified) {
            let (package, name) = qualified.rsplit_once('.').unwrap_or_default();
            let error = Diagnostic::error(span, format!("`{qualified}` is not supported"));
            return error.label("mvm's library does not have this").suggest(name, library_classes(package));
        }
        if let Some((package, name)) = self.arena.alloc_str(&qualified).rsplit_once('.')
            && self.find_class(package, name).is_some_and(|class| !class.is_library())
        {
            return Diagnostic::error(span, format!("`{qualified}` is not public, so only its own package can use it"));
        }
        let error = Diagnostic::error(span, format!("cannot find the {kind} `{path}`"));
        let file_name = format!("/{first}.java");
        if let Some((file, _)) = mvm_stdlib::below("java/").iter().find(|(file, _)| file.ends_with(&file_name)) {
            return error.help(format!("add `import {};`", file.trim_end_matches(".java").replace('/', ".")));
        }
        let on_demand = imports.iter().filter(|import| import.on_demand).map(|import| tree::dotted(import.path));
        let packages: Vec<_> = on_demand.chain(["java.lang".to_owned()]).filter(|name| is_jdk_package(name)).collect();
        let mut known: Vec<&str> = others.to_vec();
        known.extend(packages.iter().flat_map(|package| library_classes(package)).map(|name| -> &str { name }));
        known.extend(scope.source.classes.get().iter().map(|class| class.name.text));
        known.extend(imports.iter().filter_map(|import| Some(import.path.last()?.text)));
        for entry in scope.entries() {
            if let ScopeEntry::Body(class) = entry {
                known.extend(self.nested_classes(class).iter().map(|nested| nested.name.text));
            }
        }
        let error = error.suggest(first, known);
        if !first.starts_with(char::is_uppercase) {
            return error;
        }
        error.note(format!("if `{first}` is from `{}`, it is not supported by mvm", packages.join("` or `")))
    }
}

fn library_classes(package: &str) -> impl Iterator<Item = &'static str> + use<> {
    let folder = format!("{}/", package.replace('.', "/"));
    let names =
        mvm_stdlib::below(&folder).iter().filter_map(move |(file, _)| file[folder.len()..].strip_suffix(".java"));
    names.filter(|name| !name.contains('/'))
}
