//! `import "file.mc"` and `import "file.mozz"`: calling the top-level functions of a file in another language.

use std::path::{Path, PathBuf};

use mvm_runtime::Any;
use rustc_hash::FxHashMap;

use super::script::script_class;
use crate::diagnostic::Diagnostic;
use crate::front_end::{Export, Exports, Language};
use crate::ir::tree::{Member, Name, godiva};
use crate::ir::typed::{Catch, ClassId, Const, Expr, Func, Global, Type};
use crate::java::Checker;
use crate::java::body::Value;
use crate::java::model::{Source, count};
use crate::source::Span;

/// A file that has been compiled for import.
#[derive(Clone, Copy)]
struct Imported<'a> {
    /// Set once `initialise` has been called.
    is_ready: Global,
    initialise: Func,
    functions: &'a [Export<'a>],
}

#[derive(Default)]
pub(super) struct Imports<'a> {
    /// `None` for a file with errors.
    by_file: FxHashMap<PathBuf, Option<Imported<'a>>>,
    by_importer: FxHashMap<&'a Source<'a>, &'a [Option<Imported<'a>>]>,
}

impl<'a> Checker<'a, '_> {
    fn imports_of(&mut self, source: &'a Source<'a>) -> &'a [Option<Imported<'a>>] {
        if let Some(&known) = self.godiva.imports.by_importer.get(source) {
            return known;
        }
        let members = script_class(source).map_or(&[][..], |script| script.tree.members);
        let compile = |member: &Member<'a>| match *member {
            Member::Godiva(&godiva::Member::Import { path, span }) => Some(self.import_file(source, path, span)),
            _ => None,
        };
        let imported: Vec<_> = members.iter().filter_map(compile).collect();
        self.godiva.imports.by_importer.entry(source).or_insert(self.world.list(imported))
    }

    fn import_file(&mut self, importer: &Source<'a>, written: &str, span: Span) -> Option<Imported<'a>> {
        let (unit, path) = (self.world.unit, Path::new(importer.file.path).with_file_name(written));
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
        if let Some(&known) = self.godiva.imports.by_file.get(&identity) {
            return known;
        }
        let unreadable =
            |error| unit.report(Diagnostic::error(span, format!("cannot read {}: {error}", path.display())));
        let exports = unit.load(&path).map_err(unreadable).and_then(|file| compile(unit, file, self.program));
        let imported = exports.ok().map(|Exports { initialise, functions }| {
            let is_ready = self.program.global(format!("{}.ready", path.display()), Type::I32);
            Imported { is_ready, initialise, functions: unit.arena.alloc_slice_fill_iter(functions) }
        });
        self.godiva.imports.by_file.insert(identity, imported);
        imported
    }

    /// Runs the top-level statements of the files that the current one imports, unless another importer has.
    pub(super) fn initialize_imports(&mut self) -> Vec<Expr<'a>> {
        let (b, imported) = (self.at(Span::NONE), self.imports_of(self.code.scope.source));
        let initialize = |file: &Imported<'a>| {
            let run = self.with_foreign_errors(b.call(file.initialise, &[]));
            b.if_then(b.not(b.get(file.is_ready)), b.statements(&[b.set(file.is_ready, b.bool(true)), run]))
        };
        imported.iter().flatten().map(initialize).collect()
    }

    /// The imported functions of that name; `None` if an import that might have had one could not be compiled.
    pub(super) fn imported_functions(&mut self, name: &str) -> Option<Vec<&'a Export<'a>>> {
        let source = self.code.scope.source;
        let earlier = self.godiva.inputs.iter().rev().skip_while(|&&input| input != source).skip(1).copied();
        let sources: Vec<_> = [source].into_iter().chain(earlier).collect();
        let files: Vec<_> = sources.into_iter().flat_map(|source| self.imports_of(source)).collect();
        let functions = files.iter().copied().flatten().flat_map(|file| file.functions);
        let found: Vec<_> = functions.filter(|function| function.name == name).collect();
        (!found.is_empty() || files.iter().all(|file| file.is_some())).then_some(found)
    }

    /// `arguments` are dynamic, and so is the result.
    pub(super) fn call_imported(
        &mut self,
        functions: &[&Export<'a>],
        name: Name<'a>,
        arguments: &[Value<'a>],
    ) -> Value<'a> {
        let (b, span, mut steps) = (self.at(name.span), name.span, Vec::new());
        let Some(function) = functions.iter().find(|function| function.arity == arguments.len()) else {
            let wanted = count(functions.first().map_or(0, |function| function.arity), "argument");
            return self.refuse(span, format!("`{}` takes {wanted}, not {}", name.text, arguments.len()));
        };
        let atoms = [Any::NONE, Any::FALSE, Any::TRUE].map(|atom| b.constant(Const::Atom(atom.as_atom().unwrap_or(0))));
        let converter = self.runtime_new("Foreign", &atoms, span);
        let converter = self.hold(converter, &mut steps).expr;
        let mut send = |argument: &Value<'a>| {
            let sent = self.runtime_direct("Foreign.send", &[converter, argument.expr], span);
            self.keep(sent, &mut steps)
        };
        let sent: Vec<_> = arguments.iter().map(&mut send).collect();
        let result = self.with_foreign_errors(b.call(function.func, &sent));
        let received = self.runtime_direct("Foreign.receive", &[converter, result], span);
        self.dynamic(self.after(steps, received))
    }

    /// An error that is thrown as a string becomes an exception.
    fn with_foreign_errors(&mut self, call: Expr<'a>) -> Expr<'a> {
        let (b, exception) = (self.at(call.span), self.temporary(Type::STRING));
        let body = b.throw(self.runtime("Foreign.error", &[b.get(exception)], call.span));
        b.try_catch(call.ty, call, &[Catch { classes: &[ClassId::STRING], exception, body }])
    }
}
