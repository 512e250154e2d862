//! Finds classes in the library and in the users' folders, and makes their symbols.

use std::cell::Cell;
use std::path::{Path, PathBuf};

use super::{BOXES, Class, LazyParts, Nesting, Primitive, Scope, ScopeEntry, Source, Ty, TypeVariable, World};
use crate::diagnostic::Diagnostic;
use crate::godiva::Role;
use crate::ir::tree::{self, ClassKind, Flags};
use crate::source::{SourceFile, Span};
use crate::syntax::{self, Dialect};
use crate::unit::Reported;

const EXTENSIONS: [(&str, Dialect); 3] = [("java", Dialect::Java), ("god", Dialect::Godiva), ("mocca", Dialect::Mocca)];

impl<'a> World<'a, '_> {
    /// Loads the file that the program starts in. Its package tells where the source root is.
    pub fn load_main(&mut self, file: SourceFile<'a>, dialect: Dialect) -> Result<&'a Source<'a>, Reported> {
        let source = self.load(file, dialect)?;
        let mut root = Path::new(file.path).parent().map(Path::to_path_buf).unwrap_or_default();
        for name in source.tree.package.iter().rev() {
            if root.file_name().is_some_and(|folder| folder == name.text) {
                root.pop();
            } else if self.unit.files.identify(&root.join(".")).is_some_and(|folder| folder.ends_with(name.text)) {
                root.push("..");
            } else {
                self.misplaced = Some((source.package.replace('.', "/"), Path::new(file.path).with_file_name("")));
                break;
            }
        }
        self.set_root(root);
        Ok(source)
    }

    pub fn set_root(&mut self, root: PathBuf) {
        self.roots = std::iter::once(root).chain(self.unit.source_path.iter().cloned()).collect();
    }

    fn load(&self, file: SourceFile<'a>, dialect: Dialect) -> Result<&'a Source<'a>, Reported> {
        let tree = match dialect {
            Dialect::Mocca => crate::mocca::lower(self.unit, file)?,
            Dialect::Java => syntax::parse(self.arena, file, None, dialect).despite_errors(self.unit),
            Dialect::Godiva => {
                let role = if self.user_sources.borrow().is_empty() { Role::Main } else { Role::Named };
                crate::godiva::gather_top_level(
                    self.unit,
                    file,
                    syntax::parse(self.arena, file, None, dialect).despite_errors(self.unit),
                    role,
                )
            }
        };
        Ok(self.add_source(file, tree, dialect))
    }

    pub fn add_source(&self, file: SourceFile<'a>, tree: &'a tree::File<'a>, dialect: Dialect) -> &'a Source<'a> {
        let package = self.arena.alloc_str(&tree::dotted(tree.package));
        let source = &*self.arena.alloc(Source { file, tree, dialect, package, classes: Cell::new(&[]) });
        let scope = Scope { source, innermost: None };
        source.classes.set(self.list(classes_among(tree.members).map(|tree| {
            let class = self.declare_class(tree, Nesting::TopLevel, None, scope, true);
            self.top_level.borrow_mut().entry((source.package, class.name())).or_default().get_or_insert(class);
            class
        })));
        if !source.is_library() {
            self.user_sources.borrow_mut().push(source);
        }
        source
    }

    /// The top-level class of that package and name, from the library or else from a user's file.
    pub fn find_class(&self, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        if let Some(&known) = self.top_level.borrow().get(&(package, name)) {
            return known;
        }
        let folder = package.replace('.', "/");
        let file = match self.unit.load_library(&format!("{folder}/{name}.java")) {
            Some(file) => Some((file, Dialect::Java)),
            None if is_jdk_package(package) => None,
            None => self.find_user_file(&folder, name).or_else(|| self.find_mocca_file(&folder, name)),
        };
        if let Some((file, dialect)) = file {
            // A file that does not parse has been reported, and its class is then simply not found.
            self.load(file, dialect).ok();
        }
        *self.top_level.borrow_mut().entry((package, name)).or_default()
    }

    /// The last resort in a Mocca program: every package has `Seq`.
    pub(super) fn find_mocca_class(&self, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        let is_seq = name == "Seq" && self.starts_in_mocca() && !is_jdk_package(package);
        if is_seq { self.find_class("mocca", name) } else { None }
    }

    /// In a Mocca program, the file from which `mvm emit` would write the class's own.
    fn find_mocca_file(&self, folder: &str, name: &str) -> Option<(SourceFile<'a>, Dialect)> {
        if !self.starts_in_mocca() || is_jdk_package(name) {
            return None;
        }
        let search = |root: &PathBuf| self.neighbours.file_declaring(self.unit.files, &root.join(folder), name);
        Some((self.read_once(&self.roots.iter().find_map(search)?)?, Dialect::Mocca))
    }

    fn starts_in_mocca(&self) -> bool {
        self.user_sources.borrow().first().is_some_and(|main| main.dialect == Dialect::Mocca)
    }

    fn find_user_file(&self, folder: &str, name: &str) -> Option<(SourceFile<'a>, Dialect)> {
        // Beside a Mocca file, a Java file of the same name is only what was once emitted from it.
        let mut extensions = EXTENSIONS;
        extensions.rotate_right(self.starts_in_mocca().into());
        let misplaced = self.misplaced.iter().filter(|(package, _)| package == folder).map(|(_, home)| home.clone());
        let folders = self.roots.iter().map(|root| root.join(folder)).chain(misplaced);
        let mut places = folders.flat_map(|folder| extensions.map(|kind| (folder.clone(), kind)));
        let (path, dialect) = places.find_map(|(folder, (extension, dialect))| {
            let file_name = format!("{name}.{extension}");
            let exists = self.with_listing(&folder, |names| names.binary_search(&file_name).is_ok());
            exists.then(|| (folder.join(file_name), dialect))
        })?;
        let file = self.read_once(&path)?;
        let is_emitted = dialect == Dialect::Java
            && self.starts_in_mocca()
            && self.neighbours.is_emitted(self.unit.files, file, name);
        (!is_emitted).then_some((file, dialect))
    }

    /// `None` if the file has been loaded already.
    fn read_once(&self, path: &Path) -> Option<SourceFile<'a>> {
        let identity = self.unit.files.identify(path);
        let is_this_file = |source: &&Source<'a>| {
            let loaded = Path::new(source.file.path);
            loaded.file_name() == path.file_name() && self.unit.files.identify(loaded) == identity
        };
        if self.user_sources.borrow().iter().any(is_this_file) {
            return None;
        }
        let unreadable = |error| {
            let message = format!("cannot read {}: {error}", path.display());
            self.unit.report(Diagnostic::error(Span::NONE, message))
        };
        self.unit.load(path).map_err(unreadable).ok()
    }

    fn with_listing<T>(&self, folder: &Path, read: impl FnOnce(&[String]) -> T) -> T {
        let mut folders = self.folders.borrow_mut();
        let list = || self.unit.files.list(&PathBuf::from(".").join(folder));
        read(folders.entry(folder.to_path_buf()).or_insert_with(list))
    }

    /// Whether any class is known to be in the package or below it.
    pub fn package_exists(&self, package: &str) -> bool {
        let folder = package.replace('.', "/");
        !mvm_stdlib::below(&format!("{folder}/")).is_empty()
            || self.user_sources.borrow().iter().any(|source| source.package.starts_with(package))
            || self.roots.iter().any(|root| self.with_listing(&root.join(&folder), |names| !names.is_empty()))
    }

    /// A class that the compiler itself needs, by its qualified name.
    pub fn library_class(&self, name: &'a str) -> Option<&'a Class<'a>> {
        let (package, simple_name) = name.rsplit_once('.')?;
        let class = self.find_class(package, simple_name);
        if class.is_none() {
            self.error(Span::NONE, format!("the library has no class `{name}`"));
        }
        class
    }

    /// The raw type of [`Self::library_class`].
    pub fn library_type(&self, name: &'a str) -> Ty<'a> {
        self.library_class(name).map_or(Ty::Error, Class::raw)
    }

    pub fn boxed(&self, primitive: Primitive) -> Ty<'a> {
        self.find_class("java.lang", BOXES[primitive as usize].1).map_or(Ty::Error, Class::raw)
    }

    /// Makes the symbol of a class. `in_static_context` says that there is no instance of `outer` to enclose it.
    pub fn declare_class(
        &self,
        tree: &'a tree::Class<'a>,
        nesting: Nesting,
        outer: Option<&'a Class<'a>>,
        scope: Scope<'a>,
        in_static_context: bool,
    ) -> &'a Class<'a> {
        let mut flags = tree.modifiers.flags | implied_flags(tree);
        if nesting == Nesting::Member && outer.is_some_and(Class::is_interface) {
            flags = flags | Flags::PUBLIC | Flags::STATIC;
        }
        let scope = if flags.has(Flags::STATIC) { self.extend_scope(scope, ScopeEntry::Static) } else { scope };
        if in_static_context {
            flags = flags | Flags::STATIC;
        }
        let inherited = match outer {
            Some(outer) if nesting == Nesting::Member && !flags.has(Flags::STATIC) => outer.type_parameters,
            _ => &[],
        };
        let own = self.declare_type_variables(tree.type_parameters);
        let is_in_java_lang = outer.is_none() && scope.source.is_library() && scope.source.package == "java.lang";
        let class = &*self.arena.alloc(Class {
            tree,
            flags,
            nesting,
            outer,
            scope,
            type_parameters: self.list(own.iter().chain(inherited).copied()),
            unboxed: BOXES.iter().find(|(_, name)| is_in_java_lang && *name == tree.name.text).map(|entry| entry.0),
            number: Cell::new(1),
            lazy: LazyParts::default(),
        });
        own.iter().for_each(|variable| variable.scope.set(Some(self.body_scope(class))));
        class
    }

    /// Their scopes are still to be set.
    pub(super) fn declare_type_variables(&self, written: &'a [tree::TypeParameter<'a>]) -> &'a [&'a TypeVariable<'a>] {
        self.list(written.iter().map(|parameter| {
            &*self.arena.alloc(TypeVariable {
                name: parameter.name.text,
                written_bounds: parameter.bounds,
                scope: Cell::new(None),
                upper: Cell::new(None),
                captured: None,
            })
        }))
    }

    pub fn extend_scope(&self, scope: Scope<'a>, entry: ScopeEntry<'a>) -> Scope<'a> {
        Scope { source: scope.source, innermost: Some(self.arena.alloc((entry, scope))) }
    }

    pub fn body_scope(&self, class: &'a Class<'a>) -> Scope<'a> {
        *class.lazy.body_scope.get_or_init(|| self.extend_scope(class.scope, ScopeEntry::Body(class)))
    }

    /// The scope of a member of `class`.
    pub fn member_scope(&self, class: &'a Class<'a>, is_static: bool) -> Scope<'a> {
        let scope = self.body_scope(class);
        if is_static { self.extend_scope(scope, ScopeEntry::Static) } else { scope }
    }

    /// The member classes that `class` declares, sorted by name.
    pub fn nested_classes(&self, class: &'a Class<'a>) -> &'a [&'a Class<'a>] {
        self.once(&class.lazy.nested, || {
            let declare = |tree| self.declare_class(tree, Nesting::Member, Some(class), self.body_scope(class), false);
            let mut nested: Vec<_> = classes_among(class.tree.members).map(declare).collect();
            nested.sort_by_key(|nested| nested.name());
            self.list(nested)
        })
    }
}

pub(crate) fn is_jdk_package(package: &str) -> bool {
    matches!(package.split('.').next(), Some("java" | "javax" | "javafx" | "jdk" | "sun"))
}

fn classes_among<'a>(members: &'a [tree::Member<'a>]) -> impl Iterator<Item = &'a tree::Class<'a>> {
    members.iter().filter_map(|member| match *member {
        tree::Member::Class(class) => Some(class),
        _ => None,
    })
}

fn implied_flags(class: &tree::Class<'_>) -> Flags {
    match class.kind {
        ClassKind::Class => Flags::NONE,
        ClassKind::Interface | ClassKind::Annotation => Flags::ABSTRACT | Flags::STATIC,
        ClassKind::Enum if class.constants.iter().any(|constant| constant.body.is_some()) => Flags::STATIC,
        ClassKind::Enum | ClassKind::Record => Flags::FINAL | Flags::STATIC,
    }
}
