//! Finds and parses the files that a program imports, and has those in other languages compiled.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::error::{At, ErrorName};
use super::syntax::{Import, Tree, parse};
use crate::contract::{CompileTogether, Exports, Language};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Func, Program, Type};
use crate::marie_curry;
use crate::source::SourceFile;
use crate::unit::{MAX_NESTING, Unit};

/// An index of [`Modules::all`].
#[derive(Clone, Copy, Debug)]
pub struct ModuleId(pub usize);

#[derive(Default)]
pub struct Modules<'a> {
    /// Each comes after those that it imports.
    pub all: Vec<Module<'a>>,
    /// An import has failed, or parsing has given up, so any name may be missing.
    pub has_gaps: bool,
    pub godiva: Option<Guest>,
}

/// What the imported code of a language with its own library needs of the program.
#[derive(Clone, Copy)]
pub struct Guest {
    /// Turns faults into exceptions while that code runs.
    pub fault_handler: Func,
    /// To be called when the program ends.
    pub finish: Func,
}

pub struct Module<'a> {
    pub file: SourceFile<'a>,
    /// It is the main file, or an input of a REPL.
    pub is_input: bool,
    pub content: Content<'a>,
}

pub enum Content<'a> {
    Mozzarella {
        tree: Tree<'a>,
        imports: Vec<(Import<'a>, ModuleId)>,
    },
    /// Without exports if the file has errors.
    Foreign {
        language: Language,
        exports: Option<Exports<'a>>,
    },
}

/// Reports syntax errors and failed imports, and gives all that could be read.
/// Without `godiva`, a Godiva file is refused.
pub fn load<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
    godiva: Option<CompileTogether>,
) -> Modules<'a> {
    let mut loader = Loader {
        unit,
        modules: Modules::default(),
        known: FxHashMap::default(),
        depth: 0,
        has_godiva: godiva.is_some(),
    };
    for &file in inputs {
        if let Some(identity) = unit.files.identify(Path::new(file.path)) {
            loader.known.insert(identity, Progress::Begun);
        }
        let content = loader.read(file);
        loader.modules.all.push(Module { file, is_input: true, content });
    }
    let mut modules = loader.modules;
    modules.compile_foreign(unit, program, godiva);
    modules
}

impl<'a> Modules<'a> {
    fn compile_foreign(&mut self, unit: &Unit<'a>, program: &mut Program<'a>, godiva: Option<CompileTogether>) {
        let mut godiva_files = Vec::new();
        let mut godiva_exports = Vec::new();
        for module in &mut self.all {
            match &mut module.content {
                Content::Mozzarella { .. } => {}
                Content::Foreign { language: Language::Godiva, exports } => {
                    godiva_files.push(module.file);
                    godiva_exports.push(exports);
                }
                Content::Foreign { exports, .. } => {
                    *exports = marie_curry::compile_exports(unit, module.file, program).ok();
                }
            }
        }
        if let Some(compile) = godiva.filter(|_| !godiva_files.is_empty()) {
            let compiled = compile(unit, &godiva_files, program).unwrap_or_default();
            godiva_exports.into_iter().zip(compiled.files).for_each(|(slot, exports)| *slot = Some(exports));
            let handler = program.module.fault_handler.map(|id| Func { id, result: Type::OBJECT });
            self.godiva = handler.zip(compiled.finish).map(|(fault_handler, finish)| Guest { fault_handler, finish });
        }
        self.has_gaps |= self.all.iter().any(|module| matches!(module.content, Content::Foreign { exports: None, .. }));
    }
}

#[derive(Clone, Copy)]
enum Progress {
    /// Its imports are being loaded.
    Begun,
    Loaded(ModuleId),
}

struct Loader<'u, 'a> {
    unit: &'u Unit<'a>,
    modules: Modules<'a>,
    known: FxHashMap<PathBuf, Progress>,
    depth: usize,
    has_godiva: bool,
}

impl<'a> Loader<'_, 'a> {
    fn read(&mut self, file: SourceFile<'a>) -> Content<'a> {
        let syntax = parse(self.unit.arena, file);
        self.modules.has_gaps |= syntax.has_gaps;
        for error in syntax.errors {
            self.unit.report(error);
        }
        let mut imports = Vec::new();
        for import in syntax.imports {
            match self.import(file, import.path) {
                Ok(module) => imports.push((import, module)),
                Err(error) => {
                    self.unit.report(error);
                    self.modules.has_gaps = true;
                }
            }
        }
        Content::Mozzarella { tree: syntax.tree, imports }
    }

    fn import(&mut self, importer: SourceFile<'a>, written: Tree<'a>) -> Result<ModuleId, Diagnostic> {
        let refusal = |message: String| ErrorName::Import.at(written.span, message);
        let name = written.text();
        let path = Path::new(importer.path).with_file_name(name);
        let Some(identity) = self.unit.files.identify(&path) else { return Err(self.not_found(written, &path)) };
        match self.known.get(&identity) {
            Some(&Progress::Loaded(module)) => return Ok(module),
            Some(Progress::Begun) => {
                let error = refusal(format!("`{name}` imports itself, by way of this import"));
                return Err(error.help("move what the files need of each other to one that they both import"));
            }
            None if self.depth == MAX_NESTING => {
                return Err(refusal(format!("imports nest more than {MAX_NESTING} deep")));
            }
            None => {}
        }
        let language = Language::of_path(&path).unwrap_or(Language::Mozzarella);
        match language {
            Language::Mozzarella | Language::MarieCurry => {}
            Language::Godiva if self.has_godiva => {}
            Language::Godiva => {
                return Err(refusal("a Godiva file cannot be imported in a REPL, or into a Godiva program".to_owned()));
            }
            _ => {
                let error = refusal("only a Mozzarella, Marie Curry or Godiva file can be imported".to_owned());
                return Err(error.help("a Godiva function can call the class for you"));
            }
        }
        let file = self.unit.load(&path).map_err(|cause| refusal(format!("cannot read `{name}`: {cause}")))?;
        self.known.insert(identity.clone(), Progress::Begun);
        self.depth += 1;
        let content = match language {
            Language::Mozzarella => self.read(file),
            _ => Content::Foreign { language, exports: None },
        };
        self.depth -= 1;
        let module = ModuleId(self.modules.all.len());
        self.modules.all.push(Module { file, is_input: false, content });
        self.known.insert(identity, Progress::Loaded(module));
        Ok(module)
    }

    fn not_found(&self, written: Tree<'a>, path: &Path) -> Diagnostic {
        let error = ErrorName::Import.at(written.span, format!("cannot find `{}`", written.text()));
        let error = error.note("a path starts at the folder of the file that imports it");
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let neighbours = self.unit.files.list(path.parent().unwrap_or(path));
        match neighbours.iter().find(|neighbour| neighbour.rsplit_once('.').is_some_and(|(stem, _)| stem == name)) {
            Some(with_extension) => error.help(format!("did you mean `{with_extension}`?")),
            None => error.suggest(&name, neighbours.iter().map(String::as_str)),
        }
    }
}
