//! The Java front end, which Godiva and Mocca build on: it checks trees and lowers them to the typed IR.
//!
//! - [`model`] knows classes and types, and loads them on demand.
//! - [`body`] checks the code of one member and lowers it.
//! - [`link`] decides which members are reachable, and declares them to the program.
//! - [`rules`] checks declarations.
//!
//! All of a user's code is checked, but only what can run is kept. The library's is not even parsed until it can run.

pub(crate) mod body;
mod entry;
pub(crate) mod link;
pub(crate) mod model;
mod rules;
pub mod signatures;

use rustc_hash::FxHashMap;

use crate::front_end::Goal;
use crate::ir::typed::Program;
use crate::source::SourceFile;
use crate::syntax::Dialect;
use crate::unit::{Reported, Unit};
use body::{Context, Frame, FrameKind, Mode, Value};
use link::Link;
use model::{Class, Field, Method, Ty, World};

pub(crate) struct Checker<'a, 'u> {
    pub world: World<'a, 'u>,
    pub program: &'u mut Program<'a>,
    pub code: Context<'a>,
    pub mode: Mode,
    pub goal: Goal,
    pub link: Link<'a>,
    pub godiva: crate::godiva::State<'a>,
    /// How many trials the current one has led to.
    trials: u32,
    /// The final fields that have been tested for being constants.
    constants: FxHashMap<&'a Field<'a>, Option<Value<'a>>>,
    /// The total depth of the initialisers that are being evaluated for each other.
    constant_nesting: usize,
    /// The fields whose initialisers are on trial for the sake of their types.
    inferring_fields: Vec<&'a Field<'a>>,
    /// The constructor that each calls with `this(…)`.
    delegations: FxHashMap<&'a Method<'a>, &'a Method<'a>>,
    /// By the address of their declaration, and for an anonymous class its supertype.
    classes_in_code: FxHashMap<(usize, Ty<'a>), &'a Class<'a>>,
}

/// Compiles the program that starts in `file`, with the classes that it names.
pub fn compile<'a>(
    unit: &Unit<'a>,
    file: SourceFile<'a>,
    dialect: Dialect,
    goal: Goal,
    program: &mut Program<'a>,
) -> Result<(), Reported> {
    let mut checker = Checker::new(unit, program)?;
    checker.goal = goal;
    let source = checker.world.load_main(file, dialect)?;
    checker.define_main_entry(source);
    checker.finish()
}

/// Reports the errors in a Mocca file, unless it names something that mvm lacks: they may all come of that.
pub(crate) fn check_unless_foreign<'a>(unit: &Unit<'a>, file: SourceFile<'a>) -> Result<(), Reported> {
    let mut program = Program::default();
    let mut checker = Checker::new(unit, &mut program)?;
    checker.mode = Mode::Check;
    let source = checker.world.load_main(file, Dialect::Mocca)?;
    checker.check_source(source);
    checker.world.check_bounds();
    if checker.world.has_met_unknown.get() { unit.check() } else { checker.world.publish_diagnostics() }
}

/// Checks every class of the embedded library, whether or not a program could reach it.
pub fn check_library<'a>(unit: &Unit<'a>) -> Result<(), Reported> {
    let mut program = Program::default();
    let mut checker = Checker::new(unit, &mut program)?;
    checker.mode = Mode::Check;
    for name in mvm_stdlib::below("").iter().filter_map(|(path, _)| path.strip_suffix(".java")) {
        if let Some(class) = checker.world.library_class(unit.arena.alloc_str(&name.replace('/', "."))) {
            checker.check_class(class);
        }
    }
    checker.world.publish_diagnostics()
}

impl<'a, 'u> Checker<'a, 'u> {
    pub(crate) fn new(unit: &'u Unit<'a>, program: &'u mut Program<'a>) -> Result<Self, Reported> {
        let world = World::new(unit);
        let Some(object) = world.object().class() else {
            return Err(world.publish_diagnostics().err().unwrap_or(Reported));
        };
        let code = Context::new(Frame::new(FrameKind::Initializer, object, true, &[]), object.scope);
        Ok(Self {
            world,
            program,
            code,
            mode: Mode::Lower,
            goal: Goal::Run,
            link: Link::default(),
            godiva: Default::default(),
            trials: 0,
            constants: FxHashMap::default(),
            constant_nesting: 0,
            inferring_fields: Vec::new(),
            delegations: FxHashMap::default(),
            classes_in_code: FxHashMap::default(),
        })
    }

    /// Lowers what is reachable, and then checks the rest of the users' code.
    pub(crate) fn finish(mut self) -> Result<(), Reported> {
        self.lower_reachable();
        self.construct_shared_bases_once();
        self.check_dynamic_members();
        self.mode = Mode::Check;
        // Checking one file may load others.
        for index in 0.. {
            let Some(source) = self.world.user_sources.borrow().get(index).copied() else { break };
            self.check_source(source);
        }
        self.world.check_bounds();
        self.complete_program();
        self.world.publish_diagnostics()
    }
}
