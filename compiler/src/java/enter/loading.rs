//! Finds the files of classes, in the library and in the users' folders.

use std::cell::{Cell, RefCell};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::{Dialect, Java, Resolver, Scope, Source, classes_among};
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Nesting, Package};
use crate::ir::tree;
use crate::java::types::is_jdk_package;
use crate::source::{Origin, SourceFile, Span};
use crate::unit::Reported;

/// Where the users' files are.
#[derive(Default)]
pub(super) struct Folders {
    /// Those that packages start from.
    roots: RefCell<Vec<PathBuf>>,
    /// The folder that the main file's package calls for, and the one that it is in, if those differ.
    misplaced: RefCell<Option<(String, PathBuf)>>,
    listings: RefCell<FxHashMap<PathBuf, Vec<String>>>,
}

impl<'a> Resolver<'a, '_> {
    /// Loads the file that the program starts in. Its package tells where the source root is.
    pub fn load_main(&self, file: SourceFile<'a>, dialect: &'static dyn Dialect) -> Result<&'a Source<'a>, Reported> {
        // The first class of a name keeps it, and the root of all classes must be the library's.
        self.object();
        let source = self.load(file, dialect)?;
        let mut root = Path::new(file.path).parent().map(Path::to_path_buf).unwrap_or_default();
        for name in source.tree.package.iter().rev() {
            if root.file_name().is_some_and(|folder| folder == name.text) {
                root.pop();
            } else if self.unit().files.identify(&root.join(".")).is_some_and(|folder| folder.ends_with(name.text)) {
                root.push("..");
            } else {
                let home = Path::new(file.path).with_file_name("");
                self.sources.folders.misplaced.replace(Some((source.package.name.replace('.', "/"), home)));
                break;
            }
        }
        self.set_root(root);
        Ok(source)
    }

    pub fn set_root(&self, root: PathBuf) {
        let roots = std::iter::once(root).chain(self.unit().source_path.iter().cloned());
        self.sources.folders.roots.replace(roots.collect());
    }

    fn load(&self, file: SourceFile<'a>, dialect: &'static dyn Dialect) -> Result<&'a Source<'a>, Reported> {
        let is_main = self.user_source(0).is_none();
        Ok(self.add_source(file, dialect.parse(self.unit(), file, is_main)?, dialect))
    }

    pub fn add_source(
        &self,
        file: SourceFile<'a>,
        tree: &'a tree::File<'a>,
        dialect: &'static dyn Dialect,
    ) -> &'a Source<'a> {
        let name = self.arena.alloc_str(&tree::dotted(tree.package));
        let package = Package { name, is_library: file.origin == Origin::Library };
        let source = &*self.arena.alloc(Source { file, tree, dialect, package, classes: Cell::new(&[]) });
        let scope = Scope { source, innermost: None };
        source.classes.set(self.list(classes_among(tree.members).map(|tree| {
            let class = self.declare_class(tree, Nesting::TopLevel, None, scope, true);
            self.sources
                .top_level
                .borrow_mut()
                .entry((package.name, class.name.text))
                .or_default()
                .get_or_insert(class);
            class
        })));
        if !source.is_library() {
            self.sources.of_users.borrow_mut().push(source);
        }
        source
    }

    /// The top-level class of that package and name, from the library or else from a user's file.
    pub(super) fn load_class(&self, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        if let Some(&known) = self.sources.top_level.borrow().get(&(package, name)) {
            return known;
        }
        let folder = package.replace('.', "/");
        let file = match self.unit().load_library(&format!("{folder}/{name}.java")) {
            Some(file) => Some((file, &Java as &dyn Dialect)),
            None if is_jdk_package(package) => None,
            None => self.find_user_file(&folder, name).or_else(|| self.find_declaring_file(&folder, name)),
        };
        if let Some((file, dialect)) = file {
            // A file that cannot be parsed has been reported, and its class is then simply not found.
            self.load(file, dialect).ok();
        }
        *self.sources.top_level.borrow_mut().entry((package, name)).or_default()
    }

    /// The last resort: a class that every package has, if the dialect of the main file says so.
    pub(super) fn find_supporting_class(&self, package: &str, name: &str) -> Option<&'a Class<'a>> {
        self.library_class(self.main_dialect().supporting_class(name).filter(|_| !is_jdk_package(package))?)
    }

    /// In a program whose dialect is emitted, the file from which the class's own would be written.
    fn find_declaring_file(&self, folder: &str, name: &str) -> Option<(SourceFile<'a>, &'static dyn Dialect)> {
        let dialect = Some(self.main_dialect()).filter(|main| main.rules().is_emitted && !is_jdk_package(name))?;
        let search =
            |root: &PathBuf| self.sources.neighbours.file_declaring(self.unit().files, &root.join(folder), name);
        let path = self.sources.folders.roots.borrow().iter().find_map(search)?;
        Some((self.read_once(&path)?, dialect))
    }

    fn main_dialect(&self) -> &'static dyn Dialect {
        self.user_source(0).map_or(&Java, |main| main.dialect)
    }

    fn find_user_file(&self, folder: &str, name: &str) -> Option<(SourceFile<'a>, &'static dyn Dialect)> {
        let main = self.main_dialect();
        let preferred = main.rules().is_emitted.then_some(main);
        let dialects = || preferred.into_iter().chain(self.sources.dialects.iter().copied());
        let Folders { roots, misplaced, .. } = &self.sources.folders;
        let mut folders: Vec<_> = roots.borrow().iter().map(|root| root.join(folder)).collect();
        folders
            .extend(misplaced.borrow().iter().filter(|(package, _)| package == folder).map(|(_, home)| home.clone()));
        let mut places = folders.iter().flat_map(|folder| dialects().map(move |dialect| (folder, dialect)));
        let (path, dialect) = places.find_map(|(folder, dialect)| {
            let file_name = format!("{name}.{}", dialect.suffix());
            let exists = self.with_listing(folder, |names| names.binary_search(&file_name).is_ok());
            exists.then(|| (folder.join(file_name), dialect))
        })?;
        let file = self.read_once(&path)?;
        let is_stale = dialect.suffix() == Java.suffix()
            && preferred.is_some()
            && self.sources.neighbours.is_emitted(self.unit().files, file, name);
        (!is_stale).then_some((file, dialect))
    }

    /// `None` if the file has been loaded already.
    fn read_once(&self, path: &Path) -> Option<SourceFile<'a>> {
        let identity = self.unit().files.identify(path);
        let is_this_file = |source: &&Source<'a>| {
            let loaded = Path::new(source.file.path);
            loaded.file_name() == path.file_name() && self.unit().files.identify(loaded) == identity
        };
        if self.sources.of_users.borrow().iter().any(is_this_file) {
            return None;
        }
        let unreadable = |error| {
            let message = format!("cannot read {}: {error}", path.display());
            self.unit().report(Diagnostic::error(Span::NONE, message))
        };
        self.unit().load(path).map_err(unreadable).ok()
    }

    fn with_listing<T>(&self, folder: &Path, read: impl FnOnce(&[String]) -> T) -> T {
        let mut folders = self.sources.folders.listings.borrow_mut();
        let list = || self.unit().files.list(&PathBuf::from(".").join(folder));
        read(folders.entry(folder.to_path_buf()).or_insert_with(list))
    }

    /// Whether any class is known to be in the package or below it.
    pub fn package_exists(&self, package: &str) -> bool {
        let folder = package.replace('.', "/");
        !mvm_stdlib::below(&format!("{folder}/")).is_empty()
            || self.sources.of_users.borrow().iter().any(|source| source.package.name.starts_with(package))
            || self
                .sources
                .folders
                .roots
                .borrow()
                .iter()
                .any(|root| self.with_listing(&root.join(&folder), |names| !names.is_empty()))
    }
}
