//! Replaces each import by the statements of the file that it names.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::ast::{Name, Statement, StatementKind};
use super::parser;
use super::types::Types;
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::source::SourceFile;
use crate::unit::Unit;

const PRELUDE: &str = "prelude.mc";

/// The files whose statements are in the program already.
pub type Linked = FxHashSet<PathBuf>;

pub fn prelude<'a>(unit: &Unit<'a>, types: &mut Types) -> Vec<Statement<'a>> {
    unit.load_library(PRELUDE).map(|file| parse(unit, types, file, Goal::Run)).unwrap_or_default()
}

/// Reports the file's syntax errors, and gives its statements all the same.
fn parse<'a>(unit: &Unit<'a>, types: &mut Types, file: SourceFile<'a>, goal: Goal) -> Vec<Statement<'a>> {
    let syntax = parser::parse(unit, types, file, goal);
    for error in syntax.errors {
        unit.report(error);
    }
    syntax.statements
}

/// An import that fails stays in the program, to tell the checker that any name may be missing.
pub fn link<'a>(
    unit: &Unit<'a>,
    types: &mut Types,
    main: SourceFile<'a>,
    goal: Goal,
    linked: &mut Linked,
) -> Vec<Statement<'a>> {
    linked.extend(unit.files.identify(Path::new(main.path)));
    let mut program = Vec::new();
    let mut open = vec![(main, parse(unit, types, main, goal).into_iter())];
    while let Some((importer, statements)) = open.last_mut() {
        match statements.next() {
            None => drop(open.pop()),
            Some(import @ Statement { kind: StatementKind::Import(path), .. }) => {
                match load(unit, *importer, path, linked) {
                    Ok(Some(file)) => open.push((file, parse(unit, types, file, Goal::Run).into_iter())),
                    Ok(None) => {}
                    Err(error) => {
                        unit.report(error);
                        program.push(import);
                    }
                }
            }
            Some(statement) => program.push(statement),
        }
    }
    program
}

/// `None` if the file is linked already, as the prelude always is.
fn load<'a>(
    unit: &Unit<'a>,
    importer: SourceFile<'a>,
    path: Name<'a>,
    linked: &mut Linked,
) -> Result<Option<SourceFile<'a>>, Diagnostic> {
    let beside = Path::new(importer.path).with_file_name(path.text);
    for candidate in [beside.as_path(), Path::new(path.text)] {
        if let Some(identity) = unit.files.identify(candidate) {
            let unreadable = |error| Diagnostic::error(path.span, format!("cannot read `{}`: {error}", path.text));
            return linked.insert(identity).then(|| unit.load(candidate).map_err(unreadable)).transpose();
        }
    }
    let relative = path.text.trim_start_matches("./");
    if relative.strip_prefix("lib/").unwrap_or(relative) == PRELUDE {
        return Ok(None);
    }
    let folder = beside.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let neighbours = unit.files.list(folder);
    let name = beside.file_name().unwrap_or_default().to_string_lossy();
    Err(Diagnostic::error(path.span, format!("cannot find `{}`", path.text))
        .note("a path is tried beside the importing file, then from the working directory, then in mvm's library")
        .suggest(&name, neighbours.iter().map(String::as_str).chain([PRELUDE])))
}
