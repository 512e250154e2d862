//! Runs the stages over a whole program.

use super::check::Analysis;
use super::enter::{Source, SourceSet};
use super::extension::Extensions;
use super::flow;
use super::link::Linker;
use super::log::Log;
use super::lower::{self, Lowering};
use super::rules::Declarations;
use super::types::Types;
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Body, Member};
use crate::ir::symbols::{Class, Method};
use crate::library::{KnownClass, KnownField, KnownMethod};
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// Gives `work` an analysis that has no file yet.
pub fn analyse<'a, T>(
    unit: &Unit<'a>,
    extensions: Extensions<'a, '_>,
    work: impl FnOnce(&Analysis<'a, '_>) -> Result<T, Reported>,
) -> Result<T, Reported> {
    let log = Log::default();
    let sources = SourceSet::new(unit, extensions.dialects, extensions.neighbours);
    let types = Types::new(unit.arena, &log, &sources, extensions.types);
    work(&Analysis::new(sources.resolver(&types), extensions.checking))
}

/// Hands the diagnostics so far to the unit, and fails if there is any error.
pub fn publish(analysis: &Analysis<'_, '_>) -> Result<(), Reported> {
    analysis.names.log.publish(analysis.names.unit())
}

/// Where a program starts.
#[derive(Clone, Copy)]
pub struct Start<'a> {
    /// It is initialised before any other code runs.
    pub class: &'a Class<'a>,
    pub body: &'a Body<'a>,
    /// Methods that count as reached although nothing calls them.
    pub kept: &'a [&'a Method<'a>],
}

/// The start at the file's `main`. It is an error if there is none, unless only diagnostics are wanted.
pub fn start_at_main<'a>(analysis: &Analysis<'a, '_>, source: &'a Source<'a>, goal: Goal) -> Option<Start<'a>> {
    let main = analysis.find_main(source);
    if main.is_none() && goal != Goal::Check {
        let span = source.classes.get().first().map_or(source.file.span(0, 0), |class| class.name.span);
        let error = Diagnostic::error(span, "this file has no `main` method");
        analysis.names.log.report(error.help("a program starts at `public static void main(String[] args)`"));
    }
    let (class, _) = main?;
    Some(Start { class, body: analysis.names.arena.alloc(analysis.entry(class, &[], main)), kept: &[] })
}

/// Checks every user's file that has been loaded, and those that checking loads. Gives the members of all classes that
/// are not declared in code.
pub fn check_program<'a>(analysis: &Analysis<'a, '_>) -> Vec<&'a Member<'a>> {
    let mut run = Run::new(analysis);
    let mut next = 0;
    while let Some(source) = analysis.names.user_source(next) {
        run.source(source);
        next += 1;
    }
    analysis.names.check_bounds();
    run.members
}

/// Checks one file, whatever else that loads.
pub fn check_file<'a>(analysis: &Analysis<'a, '_>, source: &'a Source<'a>) {
    Run::new(analysis).source(source);
    analysis.names.check_bounds();
}

/// Checks every class of the embedded library, whether or not a program could reach it, and that it has all that the
/// compiler names.
pub fn check_library(analysis: &Analysis<'_, '_>) {
    let types = analysis.names.types;
    let mut run = Run::new(analysis);
    library_classes(types, "").for_each(|class| run.class(class));
    KnownClass::ALL.iter().for_each(|&known| _ = types.library_class(known));
    KnownMethod::ALL.iter().for_each(|&known| _ = types.library_method(known));
    KnownField::ALL.iter().for_each(|&known| _ = types.library_field(known));
}

/// The top-level classes of the library whose paths start with `prefix`.
pub fn library_classes<'a>(types: &Types<'a, '_>, prefix: &str) -> impl Iterator<Item = &'a Class<'a>> {
    let paths = mvm_stdlib::below(prefix).iter().filter_map(|(path, _)| path.strip_suffix(".java")?.rsplit_once('/'));
    paths.filter_map(|(folder, name)| {
        let class = types.find_class(types.arena.alloc_str(&folder.replace('/', ".")), name);
        if class.is_none() {
            types.log.error(Span::NONE, format!("{folder}/{name}.java does not declare `{name}`"));
        }
        class
    })
}

/// Lowers all that can run from `start`.
pub fn lower_program<'a>(link: &mut Linker<'a, '_>, extension: &dyn Lowering<'a>, start: Option<Start<'a>>) {
    if let Some(start) = start {
        start.kept.iter().for_each(|method| _ = link.func_of(method));
        lower::define_entry(link, extension, start.class, start.body);
    }
    lower::lower_reachable(link, extension);
    link.finish();
}

/// One pass over classes: the rules for their declarations, the checking of their code, and flow analysis.
struct Run<'r, 'a> {
    analysis: &'r Analysis<'a, 'r>,
    declarations: Declarations<'a, 'r>,
    /// How many classes in code have had their declarations checked.
    in_code: usize,
    members: Vec<&'a Member<'a>>,
}

impl<'r, 'a> Run<'r, 'a> {
    fn new(analysis: &'r Analysis<'a, 'r>) -> Self {
        Self { analysis, declarations: Declarations::new(analysis), in_code: 0, members: Vec::new() }
    }

    fn source(&mut self, source: &'a Source<'a>) {
        self.declarations.check_file(source);
        source.classes.get().iter().for_each(|class| self.class(class));
    }

    fn class(&mut self, class: &'a Class<'a>) {
        let names = self.analysis.names;
        if names.log.is_muted() {
            return;
        }
        self.declarations.check_class(class);
        let rules = names.rules_of(class);
        let options = flow::Options {
            definite_assignment: rules.needs_definite_assignment,
            checked_exceptions: !class.is_library(),
            idle_catches: rules.is_pedantic,
        };
        for member in self.analysis.routines(class).into_iter().filter_map(|routine| self.analysis.member(routine)) {
            flow::check(names.types, member, options);
            self.members.push(member);
        }
        while let Some(local) = self.analysis.class_in_code(self.in_code) {
            self.in_code += 1;
            self.declarations_in(local);
        }
        names.nested_classes(class).iter().for_each(|nested| self.class(nested));
    }

    /// The code of a class in code has been checked where it stands.
    fn declarations_in(&self, class: &'a Class<'a>) {
        self.declarations.check_class(class);
        self.analysis.names.nested_classes(class).iter().for_each(|nested| self.declarations_in(nested));
    }
}
