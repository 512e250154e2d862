//! Godiva: what it adds to the Java front end.
//!
//! The Java checker calls into these modules at a few doors, and they call back for whatever means the same in both
//! languages. Godiva's types are classes of the library package `godiva`, as is whatever is decided at run time.
//!
//! - [`backtracking`] turns failure and generators into jumps, and [`failure`] says where an expression is bounded.
//! - [`expressions`] and [`statements`] are the walks. The modules that they call are named for what they lower.
//! - [`methods`], [`inference`] and [`fallibility`] work out what a method's header does not say.
//! - [`generators`] makes suspending methods, and [`matching`] `scan` statements and `pattern` methods.
//! - [`script`] gives a class to what stands outside any.

mod aggregates;
mod arithmetic;
mod assignments;
mod backtracking;
mod calls;
mod collections;
mod comparisons;
mod conditions;
mod conversions;
mod declarations;
mod dynamic_members;
mod expressions;
mod failure;
mod fallibility;
mod generation;
mod generators;
mod imports;
mod inference;
mod inheritance;
mod library;
mod matching;
mod methods;
mod overloads;
mod script;
mod session;
mod statements;
mod subscripts;

use rustc_hash::FxHashMap;

pub(crate) use conversions::{conversion_exists, is_alias_of};
pub(crate) use declarations::{declares_table_default, has_initial_code};
pub(crate) use library::{implicit_class, is_type_keyword};
pub(crate) use matching::{add_match, pattern_of};
pub(crate) use script::{Role, gather_top_level, script_class};
pub use session::{compile, compile_interactive};
pub(crate) use subscripts::Slot;

use crate::ir::typed::{Label, Node};
use crate::java::Checker;
use crate::java::body::VariableId;
use crate::java::model::{Field, Source};
use crate::source::Span;
use crate::syntax::Dialect;

/// Something that is known of some expressions, by the address of their code.
type ByNode<'a, T> = FxHashMap<*const Node<'a>, T>;

/// What is kept for a whole compilation.
#[derive(Default)]
pub(crate) struct State<'a> {
    effects: backtracking::EffectTable<'a>,
    readings: conditions::Readings<'a>,
    shortcuts: ByNode<'a, arithmetic::Shortcut<'a>>,
    formulas: ByNode<'a, &'a aggregates::Formula<'a>>,
    methods: methods::Index<'a>,
    inference: inference::Inference<'a>,
    fallibility: fallibility::Analysis<'a>,
    generators: generators::Generators<'a>,
    dynamic_members: dynamic_members::Accessors<'a>,
    /// Whether Godiva code handles an array, which must then print readably.
    has_arrays: bool,

    /// The inputs of an interactive session.
    inputs: Vec<&'a Source<'a>>,
    imports: imports::Imports<'a>,
}

/// What is kept for the function being made.
#[derive(Default)]
pub(crate) struct FrameState<'a> {
    /// Set in a generator.
    suspension: Option<generators::Suspension<'a>>,
    /// Where `fail` leads in an action of a pattern.
    backtrack: Option<Label>,
    /// Whether the code so far can make the function fail.
    fallibility: fallibility::Fallibility,
    /// The head of the `while` being checked, and the variables that it has declared.
    loop_head: Option<(Span, Vec<VariableId>)>,
    /// Where a failed `yield` leads, by the exit of its `switch`.
    failed_yields: FxHashMap<Label, Label>,
    /// The top-level variables that only top-level statements use.
    script_locals: FxHashMap<&'a Field<'a>, VariableId>,
}

impl Checker<'_, '_> {
    pub(crate) fn in_godiva(&self) -> bool {
        self.dialect() == Dialect::Godiva
    }

    /// Adds the code that depends on which classes are instantiated. That may make more reachable.
    pub(crate) fn extend_godiva_program(&mut self) {
        self.define_dynamic_members();
        self.connect_generators();
        self.connect_array_printing();
    }
}
