//! From source text to a [`Program`].

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use bumpalo::Bump;
use mvm_compiler::codegen::{self, Keep};
use mvm_compiler::front_end::{self, Goal};
use mvm_compiler::ir::typed;
use mvm_compiler::source::{self, Origin, Span};
use mvm_compiler::unit::{Files, Reported, Unit};
use mvm_compiler::{diagnostic, unit};
use mvm_runtime::heap::Pages;
use mvm_vm::bytecode::file;

use crate::files::Disk;
use crate::{Diagnostic, Error, Format, Language, Location, Program, Severity};

/// The stack for one level of nesting, through every function that a pass needs to get one level down.
/// It is only reserved: pages that are never touched cost nothing.
const STACK_BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) { 96 << 10 } else { 48 << 10 };

/// Past this many of one severity, diagnostics are left out.
const MAX_DIAGNOSTICS: usize = 100;

/// Compiles programs. It holds only settings, so one can compile any number.
#[derive(Clone, Default)]
pub struct Compiler {
    language: Option<Language>,
    source_path: Vec<PathBuf>,
    format: Format,
    home: Option<PathBuf>,
    macro_output: Option<Rc<dyn Fn() -> Box<dyn Write>>>,
}

/// What a file holds.
pub(crate) enum Input {
    Source(Language, String),
    Bytecode(Vec<u8>),
}

impl Compiler {
    /// One with the default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes files to be in `language`, whatever their extension.
    pub fn language(mut self, language: Language) -> Self {
        self.language = Some(language);
        self
    }

    /// Adds a folder in which classes are looked for, after the source root of the main file.
    pub fn source_path(mut self, folder: impl Into<PathBuf>) -> Self {
        self.source_path.push(folder.into());
        self
    }

    /// Sets how diagnostics are rendered.
    pub fn format(mut self, format: Format) -> Self {
        self.format = format;
        self
    }

    /// Makes programs name their source files relative to `folder`, so that their bytes are the same wherever it is.
    pub fn relative_to(mut self, folder: impl Into<PathBuf>) -> Self {
        self.home = Some(folder.into());
        self
    }

    /// Sets where macros print while they are expanded. By default that is the process's standard output.
    pub fn macro_output(mut self, output: impl Write + Clone + 'static) -> Self {
        self.macro_output = Some(Rc::new(move || Box::new(output.clone())));
        self
    }

    /// Compiles a source file and all that it uses, or reads a bytecode file.
    pub fn compile_file(&self, path: impl AsRef<Path>) -> Result<Program, Error> {
        self.load(path.as_ref(), Goal::Run)
    }

    /// Gives a file's warnings, or the error that compiling it would. A class need not have a `main` method.
    pub fn check_file(&self, path: impl AsRef<Path>) -> Result<Vec<Diagnostic>, Error> {
        let program = self.load(path.as_ref(), Goal::Check)?;
        program.verify().map(|()| program.warnings)
    }

    fn load(&self, path: &Path, goal: Goal) -> Result<Program, Error> {
        match self.read(path)? {
            Input::Source(language, text) => self.compile(&path.to_string_lossy(), language, &text, goal),
            Input::Bytecode(bytes) => Program::from_bytes(&bytes).map_err(|error| match error {
                Error::Bytecode(cause) => Error::Bytecode(format!("{}: {cause}", path.display())),
                other => other,
            }),
        }
    }

    /// Compiles `text` as if it were in a file at the path `name`.
    pub fn compile_text(&self, name: &str, language: Language, text: &str) -> Result<Program, Error> {
        self.compile(name, language, &clean(name, text)?, Goal::Run)
    }

    pub(crate) fn read(&self, path: &Path) -> Result<Input, Error> {
        let unreadable = |cause| Error::Read(path.to_owned(), cause);
        let bytes = Disk.read_bytes(path).map_err(unreadable)?;
        let named_as_bytecode = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mbc"));
        if file::is_bytecode(&bytes) || (named_as_bytecode && self.language.is_none()) {
            return Ok(Input::Bytecode(bytes));
        }
        let language =
            self.language.or(Language::of_path(path)).ok_or_else(|| Error::UnknownLanguage(path.to_owned()))?;
        Ok(Input::Source(language, source::decode(&bytes).map_err(unreadable)?))
    }

    pub(crate) fn compile(&self, name: &str, language: Language, text: &str, goal: Goal) -> Result<Program, Error> {
        self.build(Keep::Reachable, |unit, program| {
            front_end::compile(language, unit, unit.add_source(name, text), goal, program)
        })
    }

    /// Generates code for what `front_end` adds to an empty program.
    pub(crate) fn build(
        &self,
        keep: Keep,
        front_end: impl for<'a> FnOnce(&Unit<'a>, &mut typed::Program<'a>) -> Result<(), Reported>,
    ) -> Result<Program, Error> {
        let ((module, sources), warnings) = self.with_unit(|unit| {
            let mut program = typed::Program::default();
            front_end(unit, &mut program)?;
            unit.check()?;
            let own_files = unit.sources.files().into_iter().filter(|file| file.origin == Origin::User);
            let sources = own_files.map(|file| (file.path.to_owned(), file.text.to_owned())).collect();
            Ok((codegen::generate(unit, &program, keep)?, sources))
        })?;
        Ok(Program { module, sources, warnings })
    }

    /// Runs `work` on a stack that is deep enough for any pass. Gives its result and the warnings.
    pub(crate) fn with_unit<T>(
        &self,
        work: impl FnOnce(&Unit<'_>) -> Result<T, Reported>,
    ) -> Result<(T, Vec<Diagnostic>), Error> {
        on_deep_stack(|| {
            let arena = Bump::new();
            let mut unit = Unit::new(&arena, &Disk);
            unit.source_path.clone_from(&self.source_path);
            unit.sources.home.clone_from(&self.home);
            unit.output = self.macro_output.clone().unwrap_or(unit.output);
            let result = work(&unit).and_then(|value| unit.check().map(|()| value));
            let diagnostics = self.diagnostics(&unit);
            match result {
                Ok(value) => Ok((value, diagnostics)),
                Err(Reported) => Err(Error::Compile(diagnostics)),
            }
        })?
    }

    fn diagnostics(&self, unit: &Unit<'_>) -> Vec<Diagnostic> {
        let mut all = unit.take_diagnostics();
        for severity in [Severity::Warning, Severity::Error] {
            let mut count = 0;
            all.retain(|diagnostic| {
                count += usize::from(diagnostic.severity == severity);
                diagnostic.severity != severity || count <= MAX_DIAGNOSTICS
            });
            if count > MAX_DIAGNOSTICS {
                let message = format!("only the first {MAX_DIAGNOSTICS} {}s are shown", severity.name());
                all.push(diagnostic::Diagnostic { severity, ..diagnostic::Diagnostic::error(Span::NONE, message) });
            }
        }
        let detach = |diagnostic: diagnostic::Diagnostic| Diagnostic {
            rendered: diagnostic.render(&unit.sources, self.format),
            location: unit.sources.locate(diagnostic.span()).map(|at| Location {
                file: at.file.path.to_owned(),
                line: at.line,
                column: at.column,
            }),
            severity: diagnostic.severity,
            message: diagnostic.message,
        };
        all.into_iter().map(detach).collect()
    }
}

pub(crate) fn on_deep_stack<T>(work: impl FnOnce() -> T) -> Result<T, Error> {
    let bytes = unit::MAX_NESTING * STACK_BYTES_PER_LEVEL;
    // Growing panics if there is no room, so ask first.
    if Pages::new(bytes + (1 << 20)).is_none() {
        let needed = bytes.div_ceil(1 << 20);
        return Err(Error::Load(format!("compiling needs {needed} MiB of address space, which the system refuses")));
    }
    Ok(stacker::grow(bytes, work))
}

/// Treats text from a host or a command line as a file's would be.
pub(crate) fn clean(name: &str, text: &str) -> Result<String, Error> {
    source::decode(text.as_bytes()).map_err(|cause| Error::Read(name.into(), cause))
}
