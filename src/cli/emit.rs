//! `mvm emit`: Mocca as Java source.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::{fs, io};

use clap::Args;
use mvm_compiler::family;
use mvm_compiler::mocca::{JavaFile, Layout, Neighbours, Project};
use mvm_compiler::unit::Files;

use super::{Outcome, terminal};
use crate::files::{Disk, write_atomically};
use crate::{Compiler, Error, Format};

#[derive(Args)]
pub struct Options {
    /// Mocca source files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write the Java files into
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    output: PathBuf,
    /// Keep each statement on the line that it has in the source, for javac's errors and the JVM's traces
    #[arg(long)]
    keep_lines: bool,
}

/// Writes nothing unless every file can be translated.
pub fn run(options: &Options, format: Format) -> Outcome {
    let project = Project::survey(&Disk, &options.files);
    let neighbours = Neighbours::default();
    let layout = if options.keep_lines { Layout::KeepLines } else { Layout::Readable };
    let (translations, warnings) = Compiler::new().format(format).with_unit(|unit| {
        for warning in project.warnings() {
            unit.report(warning);
        }
        let translate = |path: &PathBuf| {
            let file = unit.load(path).map_err(|cause| Error::Read(path.clone(), cause))?;
            Ok(family::emit_java(unit, file, &project, &neighbours, layout).unwrap_or_default())
        };
        Ok(options.files.iter().map(translate).collect::<Result<Vec<_>, Error>>())
    })?;
    terminal::show_diagnostics(&warnings, format);
    let files = translations?.into_iter().flatten().chain(project.files_for_java());
    for (path, text) in plan(options, files)? {
        // A file that is up to date keeps its time, so that a build tool does not compile it again.
        if Disk.read_bytes(&path).is_ok_and(|existing| existing == text.as_bytes()) {
            continue;
        }
        let folder = path.parent().unwrap_or(&options.output);
        fs::create_dir_all(folder).map_err(|cause| Error::Write(folder.to_owned(), cause))?;
        write_atomically(&path, text.as_bytes())?;
    }
    Ok(0)
}

/// The text of each file to write, given that no text or source would be lost by it.
fn plan(options: &Options, files: impl Iterator<Item = JavaFile>) -> Result<BTreeMap<PathBuf, String>, Error> {
    let sources: HashSet<PathBuf> = options.files.iter().filter_map(|source| Disk.identify(source)).collect();
    let mut texts = BTreeMap::new();
    for JavaFile { path, text } in files {
        let path = options.output.join(path);
        let obstacle = if Disk.identify(&path).is_some_and(|target| sources.contains(&target)) {
            "it is one of the files being translated"
        } else if path.is_dir() {
            "it is a folder"
        } else if texts.get(&path).is_some_and(|earlier| *earlier != text) {
            "two different classes would go into it"
        } else {
            texts.insert(path, text);
            continue;
        };
        return Err(Error::Write(path, io::Error::other(obstacle)));
    }
    Ok(texts)
}
