//! Expansion: visits all code once, in text order and outside in, replacing macro calls and resolving names.
//!
//! [`terms`] is that walk. [`macros`] handles a call, [`stage`] runs bodies on a VM that is started for the first one,
//! and [`exchange`] carries nodes to that VM and back. [`imports`] binds what other files offer.
//!
//! Once there is an error, the walk goes on to find others, but runs no macro.

mod exchange;
mod imports;
mod macros;
mod stage;
mod terms;

use std::cell::LazyCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::exchange::Exchange;
use self::stage::{Machine, Stage};
use super::check::check;
use super::expanded::Expanded;
use super::modules::{Content, Module, Modules};
use super::resolved::{Lifetime, Resolved, Routine, RoutineId, RoutineKind, VariableId};
use super::scope::{Env, Scopes};
use super::syntax::Tree;
use crate::contract::Goal;
use crate::diagnostic::Diagnostic;
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

/// Checks and expands the modules. Each input sees the outermost names of the inputs before it, and what macros print
/// is shown only for the last one and the files that it brings in.
pub fn expand<'a>(
    unit: &Unit<'a>,
    modules: &Modules<'a>,
    goal: Goal,
) -> Result<(Resolved<'a>, Vec<Expanded<'a>>), Reported> {
    let files = modules.all.iter().map(|module| module.file).collect();
    let mut state = State { files, has_gaps: modules.has_gaps, ..State::default() };
    let is_audible = Rc::default();
    let mut vm = LazyCell::new(|| stage::start(unit, &is_audible));
    let mut expander = Expander { unit, state: &mut state, machine: Machine::OnDemand(&mut vm) };
    let mut env = Env::default();
    let mut expanded = Vec::new();
    let mut batches = modules.all.split_inclusive(|module| module.is_input).peekable();
    while let Some([libraries @ .., input]) = batches.next() {
        is_audible.set(batches.peek().is_none());
        expanded.push(expander.input(libraries, input, &mut env).map_err(|errors| report(unit, errors))?);
    }
    if goal == Goal::Check && !state.has_gaps {
        warn_of_undeclared(unit, &state.resolved);
    }
    unit.check()?;
    Ok((state.resolved, expanded))
}

fn report(unit: &Unit, errors: Vec<Diagnostic>) -> Reported {
    for error in errors {
        unit.report(error);
    }
    Reported
}

fn warn_of_undeclared(unit: &Unit, resolved: &Resolved) {
    for undeclared in &resolved.undeclared {
        let warning = Diagnostic::warning(undeclared.span, format!("`{}` is not declared", undeclared.name));
        let warning = warning.label("an UndeclaredError, if the program gets here");
        unit.report(Diagnostic { help: undeclared.help.map(str::to_owned), ..warning });
    }
}

type Outcome<T> = Result<T, Vec<Diagnostic>>;

/// For each statement or parameter of a scope, the variable that it declares.
type Declared<'a> = &'a [Option<VariableId>];

/// What surrounds the code being expanded.
#[derive(Clone, Copy)]
struct Context {
    env: Env,
    routine: RoutineId,
    /// That of a variable declared here.
    lifetime: Lifetime,
    /// The macro results that it lies in.
    expansions: u32,
}

impl Context {
    fn outermost(env: Env, program: RoutineId) -> Self {
        Self { env, routine: program, lifetime: Lifetime::Outermost, expansions: 0 }
    }
}

#[derive(Default)]
struct State<'a> {
    files: Vec<SourceFile<'a>>,
    /// By module, as far as they are expanded.
    programs: Vec<RoutineId>,
    /// Any name may be missing because of an error that has been reported.
    has_gaps: bool,
    has_errors: bool,
    scopes: Scopes<'a, Declared<'a>>,
    resolved: Resolved<'a>,
    /// The bodies whose expansion has not begun.
    waiting: FxHashMap<RoutineId, (Tree<'a>, Context)>,
    /// How deep the walk has recursed, through bodies that it expanded early too.
    nesting: usize,
    exchange: Exchange<'a>,
    stage: Stage<'a>,
}

/// The state is apart from the VM because a running macro can call back, and lends the VM for that.
struct Expander<'a, 'x> {
    unit: &'x Unit<'a>,
    state: &'x mut State<'a>,
    machine: Machine<'x>,
}

impl<'a> Expander<'a, '_> {
    /// Leaves `env` at the input's end.
    fn input(&mut self, libraries: &[Module<'a>], input: &Module<'a>, env: &mut Env) -> Outcome<Expanded<'a>> {
        let first_variable = self.next_variable();
        let libraries = libraries.iter().map(|library| Ok(self.module(library, &mut Env::default())?.routine));
        let libraries = libraries.collect::<Outcome<Vec<RoutineId>>>()?;
        let expanded = self.module(input, env)?;
        Ok(Expanded { libraries, starting: self.starting_values(first_variable)?, ..expanded })
    }

    fn module(&mut self, module: &Module<'a>, env: &mut Env) -> Outcome<Expanded<'a>> {
        let first_variable = self.next_variable();
        let mut imported = Vec::new();
        let routine = match &module.content {
            Content::Mozzarella { tree, imports } => {
                imported.extend(imports.iter().map(|&(import, module)| self.resolve_import(import, module)));
                *env = self.open_imports(&imported, *env);
                self.program(tree, env)?
            }
            Content::Foreign { language, exports } => {
                self.foreign_program(self.unit.sources.stored_path(module.file), *language, exports.as_ref())
            }
        };
        self.state.programs.push(routine);
        Ok(Expanded { routine, imports: imported, libraries: Vec::new(), first_variable, starting: None })
    }

    fn program(&mut self, tree: Tree<'a>, env: &mut Env) -> Outcome<RoutineId> {
        if let Err(errors) = self.check(tree, *env) {
            report(self.unit, errors);
        }
        self.state.has_errors = self.unit.check().is_err();
        let routine = self.add_routine(RoutineKind::Program, "<program>");
        let inside = self.open_block(tree, Context::outermost(*env, routine));
        self.state.resolved.routine_mut(routine).body = Some(self.statements(tree, inside)?);
        *env = inside.env.at(tree.children().len());
        Ok(routine)
    }

    fn next_variable(&self) -> VariableId {
        VariableId(self.state.resolved.variables.len() as u32)
    }

    fn check(&mut self, tree: Tree<'a>, env: Env) -> Outcome<()> {
        let errors = check(&mut self.state.scopes, env, tree);
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    fn add_routine(&mut self, kind: RoutineKind, name: &'a str) -> RoutineId {
        let routines = &mut self.state.resolved.routines;
        routines.push(Routine {
            kind,
            name,
            variable: None,
            parameters: Vec::new(),
            body: None,
            nested: Vec::new(),
            references: Vec::new(),
            foreign: None,
        });
        let routine = RoutineId(routines.len() as u32 - 1);
        self.offer_macro(routine);
        routine
    }

    fn offer_macro(&mut self, id: RoutineId) {
        if let Routine { kind: RoutineKind::Macro, name, .. } = *self.state.resolved.routine(id) {
            self.state.stage.offer(id, name);
        }
    }

    /// Does nothing if the body's expansion has begun.
    fn expand_body(&mut self, routine: RoutineId) -> Outcome<()> {
        if let Some((block, context)) = self.state.waiting.remove(&routine) {
            self.state.resolved.routine_mut(routine).body = Some(self.block(block, context)?);
            self.offer_macro(routine);
        }
        Ok(())
    }
}
