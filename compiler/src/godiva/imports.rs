//! `import "file.mc"` and `import "file.mozz"`: the files in other languages whose top-level functions are called.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::script::script_class;
use crate::contract::{Export, Exports, Language};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Member, godiva};
use crate::ir::typed::{Func, Global, Program, Type};
use crate::java::enter::{Resolver, Source};
use crate::source::Span;
use crate::unit::Unit;

/// A file that has been compiled for import.
#[derive(Clone, Copy)]
pub struct Imported<'a> {
    /// Set once `initialise` has been called.
    pub is_ready: Global,
    pub initialise: Func,
    pub functions: &'a [Export<'a>],
}

/// The number of a file that is imported; `None` for one with errors.
type Import = Option<usize>;

#[derive(Default)]
pub struct Imports<'a> {
    /// Their front ends give their functions and their code in one step, so the program is here until lowering begins.
    pub program: RefCell<Program<'a>>,
    files: RefCell<Vec<Imported<'a>>>,
    by_path: RefCell<FxHashMap<PathBuf, Import>>,
    by_importer: RefCell<FxHashMap<&'a Source<'a>, &'a [Import]>>,
}

impl<'a> Imports<'a> {
    pub fn file(&self, number: usize) -> Imported<'a> {
        self.files.borrow()[number]
    }

    /// What a Godiva file imports, which is compiled when it is first asked for.
    pub fn of(&self, names: Resolver<'a, '_>, source: &'a Source<'a>) -> &'a [Import] {
        if let Some(&known) = self.by_importer.borrow().get(source) {
            return known;
        }
        let members = script_class(names, source).map_or(&[][..], |script| names.declaration(script).tree.members);
        let imports = names.list(members.iter().filter_map(|member| match *member {
            Member::Godiva(&godiva::Member::Import { path, span }) => {
                Some(self.import(names.unit(), source, path, span))
            }
            _ => None,
        }));
        self.by_importer.borrow_mut().insert(source, imports);
        imports
    }

    fn import(&self, unit: &Unit<'a>, importer: &Source<'a>, written: &str, span: Span) -> Import {
        let path = Path::new(importer.file.path).with_file_name(written);
        let compile = match Language::of_path(&path) {
            Some(Language::MarieCurry) => crate::marie_curry::compile_exports,
            Some(Language::Mozzarella) => crate::mozzarella::compile_exports,
            _ => {
                let error = Diagnostic::error(span, "only a Marie Curry or Mozzarella file is imported by its path");
                unit.report(error.note("a class of Java, Godiva or Mocca is found by its name"));
                return None;
            }
        };
        let identity = unit.files.identify(&path).unwrap_or_else(|| path.clone());
        if let Some(&known) = self.by_path.borrow().get(&identity) {
            return known;
        }
        let mut program = self.program.borrow_mut();
        let unreadable =
            |error| unit.report(Diagnostic::error(span, format!("cannot read {}: {error}", path.display())));
        let exports = unit.load(&path).map_err(unreadable).and_then(|file| compile(unit, file, &mut program));
        let import = exports.ok().map(|Exports { initialise, functions }| {
            let is_ready = program.global(format!("{}.ready", path.display()), Type::I32);
            let mut files = self.files.borrow_mut();
            files.push(Imported { is_ready, initialise, functions: unit.arena.alloc_slice_fill_iter(functions) });
            files.len() - 1
        });
        self.by_path.borrow_mut().insert(identity, import);
        import
    }
}
