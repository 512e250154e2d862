//! The procs and annotation types that a name may stand for, in the file at hand or in one that is named after a class.
//!
//! Lowering comes before names are resolved, so this goes by spelling, and nothing that a program does depends on it.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::Lowering;
use crate::ir::tree::mocca::{self, MemberKind, Proc};
use crate::ir::tree::{Class, ClassKind, File, Member, Name, Node};
use crate::mocca::neighbours::source_root;
use crate::unit::Unit;

/// Those of one file, however deep they stand, by name. `None` where several share one.
#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub procs: FxHashMap<&'a str, Option<&'a Proc<'a>>>,
    pub proc_types: FxHashMap<&'a str, Option<&'a Proc<'a>>>,
    pub annotations: FxHashMap<&'a str, Option<&'a Class<'a>>>,
}

/// Whether a declaration's spans are those of the file at hand, and so can be shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Whereabouts {
    Here,
    Elsewhere,
}

impl<'a> Declarations<'a> {
    pub fn of(tree: &File<'a>) -> Self {
        fn add<'a, T>(table: &mut FxHashMap<&'a str, Option<T>>, name: Name<'a>, declaration: T) {
            table.entry(name.text).and_modify(|known| *known = None).or_insert(Some(declaration));
        }
        let mut found = Self::default();
        for member in tree.members {
            Node::Member(member).walk(&mut |node| {
                match node {
                    Node::Member(Member::Mocca(mocca::Member { kind: MemberKind::Proc(proc), .. })) => {
                        let table = if proc.method.body.is_some() { &mut found.procs } else { &mut found.proc_types };
                        add(table, proc.method.name, proc);
                    }
                    Node::Member(&Member::Class(class)) if class.kind == ClassKind::Annotation => {
                        add(&mut found.annotations, class.name, class);
                    }
                    _ => {}
                }
                true
            });
        }
        found
    }
}

pub(super) fn texts<'a>(path: &[Name<'a>]) -> Vec<&'a str> {
    path.iter().map(|name| name.text).collect()
}

impl<'a> Lowering<'a> {
    /// What `pick` finds for the last part of a dotted name, in the file that the name leads to.
    pub(super) fn find_declared<T>(
        &mut self,
        path: &[&'a str],
        pick: impl Fn(&Declarations<'a>, &str) -> Option<T>,
    ) -> Option<(T, Whereabouts)> {
        let first = *path.first()?;
        let name = path.last()?;
        let imports = self.tree.imports;
        let imported = imports.iter().find(|it| !it.on_demand && it.path.last().is_some_and(|last| last.text == first));
        let qualifiers: Vec<&[Name<'a>]> = match imported {
            Some(import) => vec![&import.path[..import.path.len() - 1]],
            None if self.words.is_type(first) => return Some((pick(&self.declarations, name)?, Whereabouts::Here)),
            None => {
                let on_demand = imports.iter().filter(|import| import.on_demand).map(|import| import.path);
                [self.tree.package].into_iter().chain(on_demand).chain([&[][..]]).collect()
            }
        };
        let mut full_names = qualifiers.into_iter().map(|qualifier| [&texts(qualifier), path].concat());
        let found = full_names.find_map(|full_name| pick(self.declarations_of(full_name), name))?;
        Some((found, Whereabouts::Elsewhere))
    }

    /// Those of the file that is named after the first class in a qualified name.
    fn declarations_of(&mut self, full_name: Vec<&'a str>) -> &Declarations<'a> {
        if !self.files_by_name.contains_key(&full_name) {
            let file = self.file_of(&full_name).unwrap_or_default();
            self.files_by_name.insert(full_name.clone(), file);
        }
        self.other_files.entry(self.files_by_name[&full_name].clone()).or_insert_with_key(|path| {
            // What is wrong with that file is reported when it is loaded for its own sake.
            let unit = Unit::new(self.arena, self.files);
            let tree = unit.load(path).ok().and_then(|file| crate::mocca::parse(&unit, file).ok());
            tree.map(Declarations::of).unwrap_or_default()
        })
    }

    fn file_of(&self, full_name: &[&str]) -> Option<PathBuf> {
        let mut path = source_root(self.files, Path::new(self.path), &texts(self.tree.package));
        full_name.iter().find_map(|part| {
            path.push(part);
            let mut sources = ["mocca", "java"].into_iter().map(|extension| path.with_extension(extension));
            sources.find(|source| self.files.identify(source).is_some())
        })
    }
}
