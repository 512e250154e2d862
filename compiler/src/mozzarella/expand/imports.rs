//! The names that a file imports. They lie in a scope of their own around it, so its declarations shadow them, and they
//! have no marks, so no quote can reach them or be captured by them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Context, Expander};
use crate::contract::{Exports, Language};
use crate::mozzarella::error::{At, ErrorName};
use crate::mozzarella::expanded::{Imported, ImportedName};
use crate::mozzarella::modules::ModuleId;
use crate::mozzarella::resolved::{Foreign, Form, Lifetime, Role, RoutineId, RoutineKind, Term, VariableId};
use crate::mozzarella::scope::Env;
use crate::mozzarella::syntax::{Content, Import, Marks, Name, Node, NodeKind};
use crate::source::Span;

impl<'a> Expander<'a, '_> {
    pub(super) fn resolve_import(&mut self, import: Import<'a>, module: ModuleId) -> Imported<'a> {
        let resolved = &self.state.resolved;
        let path = import.path.text();
        let name_of = |variable: VariableId| resolved.variable(variable).name.text;
        let offered = resolved.outermost_routines(self.state.programs[module.0]).map(|(_, variable)| variable);
        // The first of several overloads stands for them all.
        let mut seen = FxHashSet::default();
        let offered = offered.filter(|&variable| seen.insert(name_of(variable)));
        let Some(selection) = import.selection else {
            let leaf =
                |variable| Node::leaf(self.unit.arena, import.path.span, Content::Str(name_of(variable), Marks::NONE));
            return Imported {
                path,
                names: offered.map(|it| ImportedName { alias: leaf(it), variable: it }).collect(),
            };
        };
        let offered: FxHashMap<&str, VariableId> = offered.map(|variable| (name_of(variable), variable)).collect();
        let mut names = Vec::new();
        for selected in selection {
            let name = selected.name.text();
            if let Some(&variable) = offered.get(name) {
                names.push(ImportedName { alias: selected.alias, variable });
            } else if !self.state.has_gaps {
                let error = ErrorName::Import.at(selected.name.span, format!("`{path}` offers no `{name}`"));
                let error = error.note("a file offers the functions and macros that it declares at its top level");
                self.unit.report(error.suggest(name, offered.keys().copied()));
            }
        }
        self.state.has_gaps |= names.len() < selection.len();
        Imported { path, names }
    }

    /// Opens the scope of `imports` inside `outer`.
    pub(super) fn open_imports(&mut self, imports: &[Imported<'a>], outer: Env) -> Env {
        let mut seen = FxHashSet::default();
        let names = imports.iter().flat_map(|import| &import.names);
        let names: Vec<_> = names.filter(|name| seen.insert((name.alias.text(), name.variable))).collect();
        if names.is_empty() {
            return outer;
        }
        for name in &names {
            if self.state.resolved.names_macro(name.variable) {
                self.state.stage.note_macro_name(name.alias.text());
            }
        }
        let arena = self.unit.arena;
        let binders =
            names.iter().map(|name| Node::branch(arena, NodeKind::ImportedName, name.alias.span, &[name.alias]));
        let declared = arena.alloc_slice_fill_iter(names.iter().map(|name| Some(name.variable)));
        self.state.scopes.open(outer, binders.enumerate(), declared)
    }

    /// A file in another language, as a program whose functions pass their arguments on to those of the file.
    pub(super) fn foreign_program(
        &mut self,
        path: &'a str,
        language: Language,
        exports: Option<&Exports<'a>>,
    ) -> RoutineId {
        let program = self.add_routine(RoutineKind::Program, path);
        let Some(exports) = exports else { return program };
        let foreign = |func| Some(Foreign { func, has_own_faults: language == Language::Godiva });
        let outermost = Context::outermost(Env::default(), program);
        let unmarked = |text| Name { text, marks: Marks::NONE };
        let mut body = Vec::new();
        let mut first_of_name = FxHashMap::default();
        for (index, export) in exports.functions.iter().enumerate() {
            let id = self.add_routine(RoutineKind::Func, export.name);
            let variable = self.add_variable(unmarked(export.name), Role::Routine(id), index, outermost);
            let first = *first_of_name.entry(export.name).or_insert(variable);
            if first != variable {
                self.state.resolved.overloads.insert((first, export.arity), variable);
            }
            let inside = Context { routine: id, lifetime: Lifetime::Repeated, ..outermost };
            let mut parameters = Vec::new();
            for number in 1..=export.arity {
                let name = unmarked(self.unit.arena.alloc_str(&format!("x{number}")));
                parameters.push(self.add_variable(name, Role::Parameter, 0, inside));
            }
            let routine = self.state.resolved.routine_mut(id);
            routine.variable = Some(variable);
            routine.parameters = parameters;
            routine.body = Some(&[]);
            routine.foreign = foreign(export.func);
            self.state.resolved.routine_mut(program).nested.push(id);
            body.push(Term { form: Form::Routine(id), span: Span::NONE });
        }
        let routine = self.state.resolved.routine_mut(program);
        routine.body = Some(self.unit.arena.alloc_slice_copy(&body));
        routine.foreign = foreign(exports.initialise);
        program
    }
}
