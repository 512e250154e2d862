//! Expansion: visits all code once, in text order and outside in, replacing macro calls and resolving names.
//!
//! [`terms`] is that walk. [`macros`] handles a call, [`stage`] runs bodies on a VM that is started for the first one,
//! and [`exchange`] carries nodes to that VM and back.

mod exchange;
mod macros;
mod stage;
mod terms;

use std::cell::LazyCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::exchange::Exchange;
use self::stage::{Machine, Stage};
use super::check::check;
use super::resolved::{Lifetime, Resolved, Routine, RoutineId, RoutineKind, VariableId};
use super::scope::{Env, Scopes};
use super::syntax::{Tree, parse};
use crate::diagnostic::Diagnostic;
use crate::source::SourceFile;
use crate::unit::{Reported, Unit};

/// One expanded text.
pub struct Expanded {
    pub routine: RoutineId,
    pub starting: Option<StartingValues>,
}

/// What macros have left in variables.
pub struct StartingValues {
    /// That of an array of the values.
    pub image: Vec<u16>,
    /// In ascending order, which is that of the array.
    variables: Vec<VariableId>,
}

impl StartingValues {
    pub fn index(&self, variable: VariableId) -> Option<usize> {
        self.variables.binary_search(&variable).ok()
    }

    pub fn variables(&self) -> impl Iterator<Item = VariableId> {
        self.variables.iter().copied()
    }
}

/// Parses, checks and expands texts that each see the outermost names of those before.
/// What macros print is shown for the last one only.
pub fn expand<'a>(unit: &Unit<'a>, files: &[SourceFile<'a>]) -> Result<(Resolved<'a>, Vec<Expanded>), Reported> {
    let mut state = State { files: files.to_vec(), ..State::default() };
    let is_audible = Rc::default();
    let mut vm = LazyCell::new(|| stage::start(unit, &is_audible));
    let mut expander = Expander { unit, state: &mut state, machine: Machine::OnDemand(&mut vm) };
    let mut env = Env::default();
    let mut expanded = Vec::new();
    for (index, &file) in files.iter().enumerate() {
        is_audible.set(index + 1 == files.len());
        expanded.push(expander.program(parse(unit, file)?, &mut env).map_err(|errors| {
            errors.into_iter().for_each(|error| _ = unit.report(error));
            Reported
        })?);
    }
    Ok((state.resolved, expanded))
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

#[derive(Default)]
struct State<'a> {
    files: Vec<SourceFile<'a>>,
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
    /// Leaves `env` at the program's end.
    fn program(&mut self, tree: Tree<'a>, env: &mut Env) -> Outcome<Expanded> {
        self.check(tree, *env)?;
        let first_variable = VariableId(self.state.resolved.variables.len() as u32);
        let routine = self.add_routine(RoutineKind::Program, "<program>");
        let inside =
            self.open_block(tree, Context { env: *env, routine, lifetime: Lifetime::Outermost, expansions: 0 });
        self.state.resolved.routine_mut(routine).body = Some(self.statements(tree, inside)?);
        *env = inside.env.at(tree.children().len());
        Ok(Expanded { routine, starting: self.starting_values(first_variable)? })
    }

    fn check(&mut self, tree: Tree<'a>, env: Env) -> Outcome<()> {
        let errors = check(&mut self.state.scopes, env, tree);
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    fn add_routine(&mut self, kind: RoutineKind, name: &'a str) -> RoutineId {
        let (parameters, nested, references) = Default::default();
        let routines = &mut self.state.resolved.routines;
        routines.push(Routine { kind, name, variable: None, parameters, body: None, nested, references });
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
