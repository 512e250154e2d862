//! Java and the two languages built on it, put together. A program that starts in any of them may have files in all.

use crate::contract::Goal;
use crate::godiva::{Godiva, Session};
use crate::ir::typed::Program;
use crate::java::check::Analysis;
use crate::java::extension::{Dialect, Extensions, Java};
use crate::java::signatures;
use crate::java::stages::{self, Start};
use crate::mocca::{self, JavaFile, Layout, Mocca, Neighbours, Project};
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

/// Compiles the program that starts in `file`, with the classes that it names.
pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    dialect: &'static dyn Dialect,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    build(unit, goal, program, |analysis, godiva| {
        let source = analysis.names.load_main(file, dialect)?;
        Ok(match dialect.rules().is_extended {
            true => godiva.start(analysis, source),
            false => stages::start_at_main(analysis, source, goal),
        })
    })
}

/// Compiles the inputs of Godiva's REPL.
pub fn compile_interactive<'a>(
    unit: &Unit<'a>,
    inputs: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    build(unit, Goal::Evaluate, program, |analysis, godiva| godiva.start_interactive(analysis, inputs))
}

/// The Java for a Mocca file. The file's errors are reported first, unless it names something that mvm lacks: they may
/// all come of that. Files that share `neighbours` have each folder read once.
pub fn emit_java<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    project: &Project,
    neighbours: &Neighbours,
    layout: Layout,
) -> Result<Vec<JavaFile>, Reported> {
    analyse(unit, &Session::new(Goal::Check, Program::default()), neighbours, |analysis| {
        stages::check_file(analysis, analysis.names.load_main(file, &Mocca)?);
        if analysis.names.log.has_met_unknown() { unit.check() } else { stages::publish(analysis) }
    })?;
    mocca::emit(unit, file, project, layout)
}

/// Checks every class of the embedded library, whether or not a program could reach it.
pub fn check_library(unit: &Unit<'_>) -> Result<(), Reported> {
    inspect(unit, |analysis| {
        stages::check_library(analysis);
        stages::publish(analysis)
    })
}

/// See [`signatures::list_library`].
pub fn library_signatures(unit: &Unit<'_>) -> Result<String, Reported> {
    inspect(unit, |analysis| {
        let listing = signatures::list_library(analysis.names.types);
        stages::publish(analysis).map(|()| listing)
    })
}

/// Gives `work` an analysis that has no file yet, and lowers nothing.
pub fn inspect<'a, T>(
    unit: &Unit<'a>,
    work: impl FnOnce(&Analysis<'a, '_>) -> Result<T, Reported>,
) -> Result<T, Reported> {
    analyse(unit, &Session::new(Goal::Check, Program::default()), &Neighbours::default(), work)
}

/// Takes what `load` finds through all the stages.
fn build<'a>(
    unit: &Unit<'a>,
    goal: Goal,
    program: &mut Program<'a>,
    load: impl FnOnce(&Analysis<'a, '_>, &Session<'a>) -> Result<Option<Start<'a>>, Reported>,
) -> Result<(), Reported> {
    let godiva = Session::new(goal, std::mem::take(program));
    let outcome = analyse(unit, &godiva, &Neighbours::default(), |analysis| {
        let start = load(analysis, &godiva)?;
        godiva.warn(analysis, &stages::check_program(analysis));
        stages::publish(analysis)?;
        godiva.lower(analysis, start);
        stages::publish(analysis)
    });
    *program = godiva.take_program();
    outcome
}

fn analyse<'a, T>(
    unit: &Unit<'a>,
    godiva: &Session<'a>,
    neighbours: &Neighbours,
    work: impl FnOnce(&Analysis<'a, '_>) -> Result<T, Reported>,
) -> Result<T, Reported> {
    let extensions = Extensions {
        dialects: &[&Java, &Godiva, &Mocca],
        neighbours,
        types: godiva.type_rules(),
        checking: godiva.checking(),
    };
    stages::analyse(unit, extensions, work)
}
