//! `mvm disasm` and `mvm expand`: a program as the compiler sees it.

use std::collections::HashMap;
use std::path::Path;
use std::{fmt, io};

use mvm_compiler::front_end;
use mvm_compiler::unit::Files;
use mvm_vm::bytecode::Disassembly;

use super::{Outcome, terminal};
use crate::compiler::Input;
use crate::files::Disk;
use crate::{Compiler, Error, Format, Language, Program};

/// `file` is where the program came from. With a `filter`, only the functions whose names hold it are printed.
pub fn disassemble(program: &Program, file: &Path, filter: Option<&str>) -> Outcome {
    program.verify()?;
    let module = &program.module;
    let mut texts: HashMap<String, String> = program.sources.iter().cloned().collect();
    for name in &module.files {
        texts.entry(name.clone()).or_insert_with(|| source_text(name, file).unwrap_or_default());
    }
    let listing = Disassembly::new(module, |name| texts.get(name).map(String::as_str));
    terminal::print(fmt::from_fn(|f| {
        let Some(filter) = filter else { return write!(f, "{listing}") };
        let mut chosen = module.functions.iter().filter(|function| function.name.contains(filter));
        chosen.try_for_each(|function| writeln!(f, "{}", listing.function(function)))
    }))?;
    Ok(0)
}

/// A bytecode file's sources are looked for beside it. It chose their names, so only what is named as source is read.
fn source_text(name: &str, program: &Path) -> Option<String> {
    if let Some((_, text)) = mvm_stdlib::find(name) {
        return Some(text.to_owned());
    }
    let beside = program.with_file_name(name);
    (Language::of_path(&beside).is_some() && beside.is_file()).then(|| Disk.read_text(&beside).ok())?
}

pub fn expand(compiler: &Compiler, file: &Path, format: Format) -> Outcome {
    let Input::Source(language, text) = compiler.read(file)? else {
        return Err(Error::Read(file.to_owned(), io::Error::other("it is bytecode, and only source can be expanded")));
    };
    let name = file.to_string_lossy();
    // Standard output is for the program's text alone.
    let compiler = compiler.clone().macro_output(StandardError);
    let (expanded, warnings) =
        compiler.with_unit(|unit| front_end::expand(language, unit, unit.add_source(&name, &text)))?;
    terminal::show_diagnostics(&warnings, format);
    terminal::print(expanded).map(|()| 0)
}

#[derive(Clone)]
struct StandardError;

impl io::Write for StandardError {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        io::stderr().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stderr().flush()
    }
}
