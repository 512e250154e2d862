//! Declares to the program what the code being lowered uses, and so finds what is reachable.
//!
//! This is rapid type analysis: a method is reached when it is called directly, or when its selector is called and a
//! class that has it is instantiated. Nothing here reads a body: lowering takes the routines that wait.

mod initialization;
mod layout;
mod reachability;
mod shared_bases;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

pub use initialization::initializes_fields_singly;
pub use layout::machine_type;
pub use reachability::ClassQuery;

use super::check::Analysis;
use super::types::Types;
use crate::ir::symbols::Class;
use crate::ir::typed::Program;

/// Symbols are hashed by address, so whatever is iterated keeps the order of insertion.
type OrderedMap<K, V> = IndexMap<K, V, FxBuildHasher>;

pub struct Linker<'a, 'u> {
    pub analysis: &'u Analysis<'a, 'u>,
    pub types: &'u Types<'a, 'u>,
    pub program: &'u mut Program<'a>,
    /// It is initialised before any other code runs.
    pub main_class: Option<&'a Class<'a>>,
    /// Whether a later module may join this one, as in a REPL, and reach more of the same classes.
    pub is_open: bool,
    layout: layout::Layout<'a>,
    reached: reachability::Reached<'a>,
    initialization: initialization::Flags<'a>,
}

impl<'a, 'u> Linker<'a, 'u> {
    pub fn new(analysis: &'u Analysis<'a, 'u>, program: &'u mut Program<'a>, is_open: bool) -> Self {
        analysis.number_classes_in_code(is_open);
        Self {
            analysis,
            types: analysis.names.types,
            program,
            main_class: None,
            is_open,
            layout: layout::Layout::default(),
            reached: reachability::Reached::default(),
            initialization: initialization::Flags::default(),
        }
    }

    /// Settles what depends on the whole program.
    pub fn finish(&mut self) {
        self.construct_shared_bases_once();
        self.connect_lambdas();
        if self.is_open {
            self.complete_all_fields();
        }
        self.mark_stable_globals();
        self.give_arrays_supers();
        // The library's classes in code have been met meanwhile.
        self.analysis.number_classes_in_code(self.is_open);
        for (class, &id) in self.layout.classes.iter().filter(|(class, _)| class.is_within_code()) {
            self.program.class_mut(id).name = class.binary_name();
        }
        for (routine, &func) in self.reached.functions.iter().filter(|(routine, _)| routine.class().is_within_code()) {
            self.program.function_mut(func).name = routine.name();
        }
    }
}
