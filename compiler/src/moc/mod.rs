//! Moc: a code generator that fills a template from models.
//!
//! A `.moc` model goes through [`preprocess`] and [`syntax`] to declarations of the tree IR, as a program's source does
//! through its own parser, and [`model`] resolves those into nodes. The [`template`] is compiled to bytecode, and runs
//! over the natives of the [`host`]. Nothing here writes a file: the caller gets their contents.

mod expression;
mod host;
mod model;
mod operators;
mod positions;
mod preprocess;
mod search_path;
mod sequences;
mod syntax;
mod template;
mod text;

use std::io;
use std::path::Path;

use indexmap::IndexSet;
use mvm_runtime::{Console, Runtime};
use mvm_vm::bytecode::Module;
use mvm_vm::{Options, Stop, Vm};

use self::host::Host;
pub use self::host::OutputFile;
use self::model::{Builder, Model};
use self::positions::Positions;
use self::preprocess::Library;
use self::search_path::SearchPath;
use self::sequences::Sequences;
use self::template::Template;
use crate::codegen::{self, Keep};
use crate::contract::Language;
use crate::diagnostic::Diagnostic;
use crate::ir::typed::Program;
use crate::source::Span;
use crate::syntax::Dialect;
use crate::unit::{Reported, Unit};

/// The paths are text, because templates see them as they were given.
pub struct Job<'j> {
    pub template: &'j str,
    pub models: &'j [String],
    pub include_folders: &'j [String],
    /// `KEY=VALUE`, or just `KEY`.
    pub variables: &'j [Vec<u8>],
    pub output_folder: &'j [u8],
}

/// A template and its model, both found sound.
pub struct Generator {
    module: Module,
    host: Host,
    /// The paths of the template, the models and what they include, each once.
    pub inputs: Vec<String>,
    pub uses_sequences: bool,
}

pub struct Rendered {
    pub files: Vec<OutputFile>,
    /// Empty if there are no sequences.
    pub log: Vec<u8>,
    /// Freeing it takes a twentieth of a run, which a caller that is about to exit can save.
    _model: Model,
}

fn unreadable(path: &str, cause: &io::Error) -> Diagnostic {
    Diagnostic::error(Span::NONE, format!("cannot read {path}: {cause}"))
}

impl Generator {
    pub fn prepare(unit: &Unit<'_>, job: &Job<'_>) -> Result<Self, Reported> {
        let search_path = SearchPath::new(job.include_folders);
        let template = template::parse(unit, job.template, &search_path)
            .unwrap_or_else(|cause| Template { errors: vec![unreadable(job.template, &cause)], ..Template::default() });
        for error in &template.errors {
            unit.report(error.clone());
        }
        let mut inputs = template.files.iter().map(|file| file.path.clone()).collect();
        let mut model = load_models(unit, job.models, &search_path, &mut inputs)?;
        unit.check()?;
        job.variables.iter().for_each(|variable| model.define_variable(variable));
        let mut program = Program::default();
        let uses_sequences = template::compile(unit, &template, &mut program).uses_sequences;
        let module = codegen::generate(unit, &program, Keep::Reachable)?;
        let host = Host::new(model, job.output_folder);
        Ok(Self { module, host, inputs: inputs.into_iter().collect(), uses_sequences })
    }

    /// The log need not exist. Reading it is a step of its own, so that runs that share it can prepare side by side.
    pub fn read_log(&mut self, unit: &Unit<'_>, path: &str) -> Result<(), Reported> {
        let sequences = match text::read(unit, Path::new(path)) {
            Ok(log) => Sequences::parse(unit, path, &log),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(Sequences::default()),
            Err(cause) => Err(unreadable(path, &cause)),
        };
        self.host.sequences = sequences.map_err(|error| unit.report(error))?;
        Ok(())
    }

    /// The template's warnings and messages go to `console`.
    pub fn run(self, console: Console) -> Result<Rendered, Diagnostic> {
        #[allow(unsafe_code)]
        // SAFETY: Moc's natives keep no handle from one call to the next, and the host takes none.
        let mut runtime = unsafe { Runtime::new(console) };
        *runtime.state() = self.host;
        // Nearly all the time goes to natives, so machine code would not repay its compiling.
        let mut vm = Vm::new(runtime, host::natives(), Options::for_brief_run());
        let ran = vm.load(self.module).map_err(|error| Stop::Abort(error.to_string())).and_then(|_| vm.run());
        let host: Host = std::mem::take(vm.runtime.state());
        match (host.failure, ran) {
            (Some(failure), _) => Err(failure),
            (None, Err(stop)) => Err(Diagnostic::error(Span::NONE, stop.to_string())),
            (None, Ok(())) => {
                Ok(Rendered { files: host.files.finish(), log: host.sequences.to_log(), _model: host.model })
            }
        }
    }
}

/// Stops at a model that cannot be read to its end, since the next would miss its declarations.
fn load_models(
    unit: &Unit<'_>,
    models: &[String],
    search_path: &SearchPath,
    inputs: &mut IndexSet<String>,
) -> Result<Model, Reported> {
    let mut builder = Builder::new(Positions::new(unit));
    let mut library = Library::new(search_path);
    let mut constants = syntax::Constants::default();
    for path in models {
        let module = builder.add_module(path);
        let load = || unit.load(Path::new(path)).map_err(|cause| unit.report(unreadable(path, &cause)));
        let program = match Language::of_path(Path::new(path)) {
            Some(Language::Java) => {
                crate::syntax::parse(unit.arena, load()?, None, Dialect::Java).unless_errors(unit)?
            }
            Some(Language::Godiva) => {
                crate::syntax::parse(unit.arena, load()?, None, Dialect::Godiva).unless_errors(unit)?
            }
            Some(Language::Mocca) => crate::mocca::parse(unit, load()?)?,
            _ => {
                let preprocessed = preprocess::preprocess(&mut builder.positions, &mut library, path)?;
                let tree = syntax::parse(&builder.positions, &preprocessed, &mut constants);
                for error in tree.errors {
                    builder.positions.report(error);
                }
                tree.declarations.into_iter().for_each(|declaration| builder.add_declaration(declaration));
                if tree.is_cut_short {
                    return Err(Reported);
                }
                continue;
            }
        };
        builder.add_program(module, program);
        inputs.insert(path.clone());
    }
    inputs.extend(library.paths().cloned());
    Ok(builder.finish())
}
