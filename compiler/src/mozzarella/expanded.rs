//! What expansion gives for one program, besides the resolved routines.

use super::resolved::{RoutineId, VariableId};
use super::syntax::Tree;

/// An import, and what it has bound.
pub struct Imported<'a> {
    pub path: &'a str,
    pub names: Vec<ImportedName<'a>>,
}

#[derive(Clone, Copy)]
pub struct ImportedName<'a> {
    /// A leaf: how the importer spells it, and where it asks for it.
    pub alias: Tree<'a>,
    pub variable: VariableId,
}

/// The main file, or an input of a REPL.
pub struct Expanded<'a> {
    pub routine: RoutineId,
    pub imports: Vec<Imported<'a>>,
    /// The files that it is the first to reach, in the order in which they run.
    pub libraries: Vec<RoutineId>,
    /// The variables before this one belong to other files.
    pub first_variable: VariableId,
    pub starting: Option<StartingValues>,
}

/// What macros have left in variables.
pub struct StartingValues {
    /// That of an array of the values.
    pub image: Vec<u16>,
    /// In ascending order, which is that of the array.
    pub variables: Vec<VariableId>,
}

impl StartingValues {
    pub fn index(&self, variable: VariableId) -> Option<usize> {
        self.variables.binary_search(&variable).ok()
    }

    pub fn variables(&self) -> impl Iterator<Item = VariableId> {
        self.variables.iter().copied()
    }
}
