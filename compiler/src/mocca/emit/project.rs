//! The packages around the files that are emitted, and which of them gets `Seq`.
//!
//! Packages that refer to one another must share one `Seq`, whether they are emitted together or one file at a time.
//! So the choice is made from all the sources below the root, and not from the files that are given.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{JavaFile, seq_file};
use crate::diagnostic::Diagnostic;
use crate::mocca::lower::SEQ_PACKAGE;
use crate::mocca::neighbours::{QUOTE_MARK, SEQ_HEADER, source_root, top_level_types};
use crate::source::Span;
use crate::syntax::Dialect;
use crate::syntax::lexer::{Lexer, continues_identifier};
use crate::syntax::token::TokenKind;
use crate::unit::Files;

/// A source root may be as much as a home folder, so the search for packages that nothing refers to has an end.
const MAX_FOLDERS: usize = 5000;

/// What a source says of other packages, found without parsing it.
#[derive(Default)]
pub(super) struct Mentions {
    package: String,
    /// The start of each dotted name, less its last part. Some of these are packages.
    qualifiers: BTreeSet<String>,
    imported_whole: Vec<String>,
    has_plain_seq: bool,
    /// Each `P` that is written in `P.Seq`.
    seq_qualifiers: BTreeSet<String>,
}

impl Mentions {
    pub fn of(text: &str) -> Self {
        let mut mentions = Self::default();
        let mut tokens = Lexer::new(text, Dialect::Mocca).peekable();
        let mut before = TokenKind::End;
        while let Some(token) = tokens.next() {
            if token.kind == TokenKind::Identifier && before != TokenKind::Dot {
                let mut parts = vec![token.text(text)];
                while tokens.next_if(|next| next.kind == TokenKind::Dot).is_some() {
                    let part = tokens.next_if(|next| matches!(next.kind, TokenKind::Identifier | TokenKind::Star));
                    parts.push(part.map_or("", |part| part.text(text)));
                }
                mentions.add(before, &parts);
            }
            before = token.kind;
        }
        mentions
    }

    fn add(&mut self, before: TokenKind, parts: &[&str]) {
        match parts {
            _ if before == TokenKind::Package => self.package = parts.join("."),
            ["Seq", ..] => self.has_plain_seq = true,
            [qualifier @ .., last] if !qualifier.is_empty() => {
                let qualifier = qualifier.join(".");
                match *last {
                    "*" => self.imported_whole.push(qualifier.clone()),
                    "Seq" => drop(self.seq_qualifiers.insert(qualifier.clone())),
                    _ => {}
                }
                self.qualifiers.insert(qualifier);
            }
            _ => {}
        }
    }
}

#[derive(Default)]
struct Package {
    mocca: Vec<Mentions>,
    /// The Java files that were not emitted.
    java: Vec<(PathBuf, Mentions)>,
    /// Whether each top-level type is public.
    types: FxHashMap<String, bool>,
}

/// The Mocca and Java sources that belong with some Mocca files.
pub struct Project {
    /// Only those that have sources.
    packages: BTreeMap<String, Package>,
    /// For each package, the one that gets its `Seq`.
    seq_homes: FxHashMap<String, String>,
    /// The packages that the given files are in or are linked with.
    involved: BTreeSet<String>,
}

struct Survey<'f> {
    files: &'f dyn Files,
    roots: BTreeSet<PathBuf>,
    packages: BTreeMap<String, Package>,
    /// For each name that has been tried as a package, the names in its folders that could be packages below it.
    listed: FxHashMap<String, Vec<String>>,
    /// The identities of the files and folders that have been read.
    seen: FxHashSet<PathBuf>,
    /// Pairs of a package and a name in it that may start with another.
    due: Vec<(String, String)>,
    links: FxHashMap<String, Vec<String>>,
}

impl Project {
    pub fn survey(files: &dyn Files, paths: &[PathBuf]) -> Self {
        let mut survey = Survey {
            files,
            roots: BTreeSet::new(),
            packages: BTreeMap::new(),
            listed: FxHashMap::default(),
            seen: FxHashSet::default(),
            due: Vec::new(),
            links: FxHashMap::default(),
        };
        for path in paths {
            let Some(text) = survey.read_once(path) else { continue };
            let mentions = Mentions::of(&text);
            let package: Vec<&str> = mentions.package.split('.').collect();
            survey.roots.insert(source_root(files, path, &package));
            survey.add(&text, mentions, None);
        }
        let given = Vec::from_iter(survey.packages.keys().cloned());
        for package in &given {
            survey.list(package);
        }
        survey.follow_links();
        // Nothing can refer to the unnamed package.
        let has_named = survey.packages.keys().any(|name| !name.is_empty());
        let mut sources = survey.packages.values().flat_map(|package| &package.mocca);
        if has_named && sources.any(|source| source.has_plain_seq || !source.seq_qualifiers.is_empty()) {
            survey.list_all();
            survey.follow_links();
        }
        let involved = linked_with(&given, &survey.links).into_iter().map(str::to_owned).collect();
        let mut project = Self { packages: survey.packages, seq_homes: FxHashMap::default(), involved };
        project.choose_homes(&survey.links);
        project
    }

    /// `Seq`, where Java that was written by hand uses it. The Mocca files need not.
    pub fn files_for_java(&self) -> Vec<JavaFile> {
        let homes: BTreeSet<&str> = self.java_with_seq().map(|(_, source)| self.seq_home(source)).collect();
        homes.into_iter().map(seq_file).collect()
    }

    /// One for each Java file that will not find `Seq` where it goes, though `mvm run` finds it in every package.
    pub fn warnings(&self) -> impl Iterator<Item = Diagnostic> {
        self.java_with_seq().filter_map(|(path, source)| {
            let home = self.seq_home(source);
            let is_visible = source.package == home || source.imported_whole.iter().any(|package| package == home);
            let is_lost =
                self.has_implied_seq(source) && !is_visible || self.named_homes(source).any(|named| named != home);
            let message = format!("javac will not find `Seq` in {}", path.display());
            is_lost.then(|| {
                Diagnostic::warning(Span::NONE, message)
                    .note(format!("the packages that share `Seq` get it from `{home}`"))
                    .help(format!("use `import {home}.Seq;` there"))
            })
        })
    }

    fn java_with_seq(&self) -> impl Iterator<Item = &(PathBuf, Mentions)> {
        let packages = self.involved.iter().filter_map(|name| self.packages.get(name));
        packages.flat_map(|package| &package.java).filter(|(_, source)| {
            // A library may have a `Seq` of its own.
            let is_known = |name: &String| name.starts_with("java.") || self.packages.contains_key(name);
            self.has_implied_seq(source) && source.imported_whole.iter().all(is_known)
                || self.named_homes(source).next().is_some()
        })
    }

    fn choose_homes(&mut self, links: &FxHashMap<String, Vec<String>>) {
        let mut homes = FxHashMap::default();
        for start in self.packages.keys() {
            if homes.contains_key(start) {
                continue;
            }
            let group = linked_with(std::slice::from_ref(start), links);
            let home = self.home_of(&group);
            homes.extend(group.iter().map(|&name| (name.to_owned(), home.to_owned())));
        }
        self.seq_homes = homes;
    }

    /// The only package whose Mocca uses `Seq`; or the only one in which sources expect it; or else the library's.
    fn home_of<'p>(&'p self, group: &BTreeSet<&'p str>) -> &'p str {
        let members = || group.iter().filter_map(|&name| Some((name, self.packages.get(name)?)));
        let has_user = |package: &Package| package.mocca.iter().any(|source| self.has_implied_seq(source));
        let users: BTreeSet<&str> = members().filter(|(_, package)| has_user(package)).map(|(name, _)| name).collect();
        let mut expected = BTreeSet::new();
        for (name, package) in members() {
            let java = package.java.iter().map(|(_, source)| source);
            expected.extend(package.mocca.iter().chain(java.clone()).flat_map(|source| self.named_homes(source)));
            for source in java.filter(|source| self.has_implied_seq(source)) {
                let mut visible = std::iter::once(name).chain(source.imported_whole.iter().map(String::as_str));
                expected.insert(visible.find(|visible| users.contains(visible)).unwrap_or(name));
            }
        }
        match (&Vec::from_iter(users)[..], &Vec::from_iter(expected)[..]) {
            (_, expected) if expected.contains(&SEQ_PACKAGE) => SEQ_PACKAGE,
            ([""], [] | [""]) => "",
            (&[only], _) | (_, &[only]) if !only.is_empty() => only,
            _ => SEQ_PACKAGE,
        }
    }

    /// Whether a plain `Seq` in the source is Mocca's, and no import says where that is.
    fn has_implied_seq(&self, source: &Mentions) -> bool {
        source.has_plain_seq
            && source.seq_qualifiers.is_empty()
            && !self.declares(&source.package, "Seq")
            && !source.imported_whole.iter().any(|package| self.exports(package, "Seq"))
    }

    /// The packages in which the source itself says that Mocca's `Seq` is.
    pub(super) fn named_homes<'m>(&self, source: &'m Mentions) -> impl Iterator<Item = &'m str> {
        let imported = source.imported_whole.iter().filter(|package| *package == SEQ_PACKAGE);
        let named = source.seq_qualifiers.iter().chain(imported).map(String::as_str);
        named.filter(|&name| (name == SEQ_PACKAGE || self.packages.contains_key(name)) && !self.declares(name, "Seq"))
    }

    pub(super) fn seq_home<'p>(&'p self, source: &'p Mentions) -> &'p str {
        self.seq_homes.get(&source.package).unwrap_or(&source.package)
    }

    pub(super) fn declares(&self, package: &str, name: &str) -> bool {
        self.packages.get(package).is_some_and(|package| package.types.contains_key(name))
    }

    pub(super) fn exports(&self, package: &str, name: &str) -> bool {
        self.packages.get(package).is_some_and(|package| package.types.get(name) == Some(&true))
    }
}

impl Survey<'_> {
    fn read_once(&mut self, path: &Path) -> Option<String> {
        let is_new = self.seen.insert(self.files.identify(path)?);
        if is_new { self.files.read_text(path).ok() } else { None }
    }

    /// A Mocca source has no `java_path`.
    fn add(&mut self, text: &str, mut mentions: Mentions, java_path: Option<PathBuf>) {
        let qualifiers = std::mem::take(&mut mentions.qualifiers);
        self.due.extend(qualifiers.into_iter().map(|qualifier| (mentions.package.clone(), qualifier)));
        let package = self.packages.entry(mentions.package.clone()).or_default();
        package.types.extend(top_level_types(text).iter().map(|found| (found.name.to_owned(), found.is_public)));
        match java_path {
            Some(path) => package.java.push((path, mentions)),
            None => package.mocca.push(mentions),
        }
    }

    /// Reads the sources of a package that need not exist, and gives what could be packages below it.
    fn list(&mut self, package: &str) -> &[String] {
        if !self.listed.contains_key(package) {
            let mut below = Vec::new();
            for root in self.roots.clone() {
                below.extend(self.read_folder(&root.join(package.replace('.', "/")), package));
            }
            below.sort_unstable();
            self.listed.insert(package.to_owned(), below);
        }
        &self.listed[package]
    }

    fn read_folder(&mut self, folder: &Path, package: &str) -> Vec<String> {
        let mut names = self.files.list(folder);
        if names.is_empty() || !self.files.identify(folder).is_some_and(|identity| self.seen.insert(identity)) {
            return Vec::new();
        }
        for name in &names {
            let is_mocca = match name.rsplit_once('.') {
                Some((_, "mocca")) => true,
                Some((stem, "java")) if names.binary_search(&format!("{stem}.mocca")).is_err() => false,
                _ => continue,
            };
            let path = folder.join(name);
            let Ok(text) = self.files.read_text(&path) else { continue };
            let mentions = Mentions::of(&text);
            let is_emitted = !is_mocca && (text.starts_with(SEQ_HEADER) || text.contains(QUOTE_MARK));
            let is_given = self.files.identify(&path).is_some_and(|identity| self.seen.contains(&identity));
            if mentions.package == package && !is_emitted && !is_given {
                self.add(&text, mentions, (!is_mocca).then_some(path));
            }
        }
        names.retain(|name| name.chars().all(continues_identifier));
        names
    }

    fn list_all(&mut self) {
        let mut due = VecDeque::from([String::new()]);
        for _ in 0..MAX_FOLDERS {
            let Some(package) = due.pop_front() else { break };
            due.extend(self.list(&package).iter().map(|name| subpackage(&package, name)));
        }
    }

    fn follow_links(&mut self) {
        while let Some((from, qualifier)) = self.due.pop() {
            let mut package = String::new();
            for part in qualifier.split('.') {
                // A file that was given need not lie in its package's folder.
                let has_folder = self.list(&package).binary_search_by(|name| name.as_str().cmp(part)).is_ok();
                package = subpackage(&package, part);
                if !has_folder && !self.has_package_below(&package) {
                    break;
                }
                self.list(&package);
                if self.packages.contains_key(&package) {
                    self.links.entry(from.clone()).or_default().push(package.clone());
                    self.links.entry(package.clone()).or_default().push(from.clone());
                }
            }
        }
    }

    fn has_package_below(&self, prefix: &str) -> bool {
        self.packages.range(prefix.to_owned()..).next().is_some_and(|(name, _)| name.starts_with(prefix))
    }
}

/// The packages themselves, and all that a chain of links leads to.
fn linked_with<'p>(packages: &'p [String], links: &'p FxHashMap<String, Vec<String>>) -> BTreeSet<&'p str> {
    let mut group: BTreeSet<&str> = packages.iter().map(String::as_str).collect();
    let mut due = Vec::from_iter(packages);
    while let Some(name) = due.pop() {
        due.extend(links.get(name).into_iter().flatten().filter(|linked| group.insert(linked.as_str())));
    }
    group
}

fn subpackage(package: &str, name: &str) -> String {
    if package.is_empty() { name.to_owned() } else { format!("{package}.{name}") }
}
