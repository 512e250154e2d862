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
mod sequences;
mod syntax;
mod template;
mod text;

use std::io;
use std::path::Path;

use mvm_runtime::{Console, Runtime};
use mvm_vm::bytecode::Module;
use mvm_vm::{JitMode, Options, Stop, Vm};

use self::host::Host;
pub use self::host::OutputFile;
use self::model::{Builder, Model};
use self::positions::Positions;
use self::preprocess::Library;
use self::sequences::Sequences;
use crate::codegen::{self, Keep};
use crate::diagnostic::Diagnostic;
use crate::front_end::Language;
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
    /// It need not exist.
    pub log: &'j str,
}

/// A template and its model, both found sound.
pub struct Generator {
    module: Module,
    host: Host,
    /// The paths of the template, the models and what those include.
    pub inputs: Vec<String>,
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
        let mut program = Program::default();
        match text::read(unit, Path::new(job.template)) {
            Ok(template) => template::compile(unit, job.template, &template, &mut program),
            Err(cause) => drop(unit.report(unreadable(job.template, &cause))),
        }
        let sequences = match text::read(unit, Path::new(job.log)) {
            Ok(log) => Sequences::parse(unit, job.log, &log),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(Sequences::default()),
            Err(cause) => Err(unreadable(job.log, &cause)),
        };
        let sequences = sequences.map_err(|error| unit.report(error));
        let mut inputs = vec![job.template.to_owned()];
        let mut model = load_models(unit, job, &mut inputs)?;
        unit.check()?;
        job.variables.iter().for_each(|variable| model.define_variable(variable));
        let module = codegen::generate(unit, &program, Keep::Reachable)?;
        Ok(Self { module, host: Host::new(model, sequences?, job.output_folder), inputs })
    }

    /// The template's warnings and messages go to `console`.
    pub fn run(self, console: Console) -> Result<Rendered, Diagnostic> {
        let mut runtime = Runtime::new(console);
        *runtime.state() = self.host;
        // Nearly all the time goes to natives, so machine code would not repay its compiling.
        let mut vm = Vm::new(runtime, host::natives(), Options { jit: JitMode::Off, ..Options::default() });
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

/// Stops at a model that cannot be read or parsed, since the next would miss its declarations.
fn load_models(unit: &Unit<'_>, job: &Job<'_>, inputs: &mut Vec<String>) -> Result<Model, Reported> {
    let mut builder = Builder::new(Positions::new(unit));
    let (mut library, mut constants) = (Library::new(job.include_folders), syntax::Constants::default());
    for path in job.models {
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
                let declarations = syntax::parse(&builder.positions, &preprocessed, &mut constants)?;
                declarations.into_iter().for_each(|declaration| builder.add_declaration(declaration));
                continue;
            }
        };
        builder.add_program(module, program);
        inputs.push(path.clone());
    }
    inputs.extend(library.paths().cloned());
    Ok(builder.finish())
}
