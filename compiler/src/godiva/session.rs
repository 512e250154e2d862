//! One compilation as Godiva sees it: where a program, `mvm eval` or an input of the REPL starts, and what is kept from
//! checking for lowering.

use std::path::PathBuf;

use super::check::State;
use super::dialect::Godiva;
use super::lower::Backend;
use super::script::{Role, TOP_LEVEL, gather_top_level, script_class};
use super::types::{Conversions, Sort};
use super::warnings;
use crate::contract::Goal;
use crate::ir::checked::Member;
use crate::ir::symbols::{Class, Method, Ty};
use crate::ir::tree;
use crate::ir::typed::Program;
use crate::java::check::{Analysis, Main};
use crate::java::enter::Source;
use crate::java::extension::{Checking, TypeRules};
use crate::java::link::Linker;
use crate::java::stages::{self, Start};
use crate::source::SourceFile;
use crate::syntax;
use crate::unit::{Reported, Unit};

pub struct Session<'a> {
    state: State<'a>,
}

impl<'a> Session<'a> {
    /// Files in other languages that are imported are added to `program`.
    pub fn new(goal: Goal, program: Program<'a>) -> Self {
        let state = State::new(goal);
        state.imports.program.replace(program);
        Self { state }
    }

    pub fn type_rules(&self) -> &dyn TypeRules {
        &Conversions
    }

    pub fn checking(&self) -> &dyn Checking<'a> {
        &self.state
    }

    /// The start at a file's top-level statements, and then at its `main` if it has one.
    pub fn start(&self, analysis: &Analysis<'a, '_>, source: &'a Source<'a>) -> Option<Start<'a>> {
        let script = script_class(analysis.names, source);
        let find =
            |classes: &[&'a Class<'a>], is_static| classes.iter().find_map(|class| main_of(analysis, class, is_static));
        let main = find(script.as_slice(), true)
            .or_else(|| analysis.find_main(source))
            .or_else(|| find(source.classes.get(), true));
        // With nothing else to run, an instance method will do.
        let main = main.or_else(|| find(source.classes.get(), false).filter(|_| script.is_none()));
        let Some(class) = script.or(main.map(|(class, _)| class)) else {
            return stages::start_at_main(analysis, source, self.state.goal);
        };
        self.state.main_script.set(script);
        let top_level = script.map_or(&[][..], |script| top_level_of(analysis, script));
        Some(Start { class, body: analysis.names.arena.alloc(analysis.entry(class, top_level, main)), kept: &[] })
    }

    /// Each input is a file that imports the names of those before it, the latest first. Only the last is run.
    pub fn start_interactive(
        &self,
        analysis: &Analysis<'a, '_>,
        inputs: &[SourceFile<'a>],
    ) -> Result<Option<Start<'a>>, Reported> {
        let names = analysis.names;
        let unit = names.unit();
        names.set_root(PathBuf::new());
        let mut imports = Vec::new();
        let mut scripts = Vec::new();
        for (number, &input) in (1..).zip(inputs) {
            let parsed = syntax::parse(unit.arena, input, None, syntax::Dialect::Godiva).unless_errors(unit)?;
            let file = gather_top_level(unit, input, parsed, Role::Input(number));
            imports.splice(0..0, file.imports.iter().copied());
            let file =
                unit.arena.alloc(tree::File { package: &[], imports: unit.arena.alloc_slice_copy(&imports), ..*file });
            let source = names.add_source(input, file, &Godiva);
            self.state.inputs.borrow_mut().push(source);
            if let Some(script) = script_class(names, source) {
                imports.splice(0..0, imports_of_members(unit, names.declaration(script).tree));
                scripts.push(script);
            }
        }
        let Some((&last, earlier)) = scripts.split_last() else { return Ok(None) };
        // The objects that earlier inputs made need their methods.
        let kept = names.list(earlier.iter().flat_map(|script| top_level_of(analysis, script)).copied());
        let body = unit.arena.alloc(analysis.entry(last, top_level_of(analysis, last), None));
        Ok(Some(Start { class: last, body, kept }))
    }

    /// Warns of what is valid in these members, but is likely a slip.
    pub fn warn(&self, analysis: &Analysis<'a, '_>, members: &[&'a Member<'a>]) {
        let names = analysis.names;
        let own = members.iter().filter(|member| names.rules_of(member.routine.class()).is_extended);
        own.for_each(|member| warnings::idle_statements(names.log, member));
    }

    /// Adds to the program all that can run from `start`.
    pub fn lower(&self, analysis: &Analysis<'a, '_>, start: Option<Start<'a>>) {
        let is_interactive = !self.state.inputs.borrow().is_empty();
        let mut program = self.take_program();
        let mut link = Linker::new(analysis, &mut program, is_interactive);
        let backend = Backend::new(&self.state, &mut link);
        stages::lower_program(&mut link, &backend, start);
        warnings::unknown_members(link.types, &backend.unknown_members(), &link.instantiated_classes());
        self.state.imports.program.replace(program);
    }

    pub fn take_program(&self) -> Program<'a> {
        self.state.imports.program.take()
    }
}

fn top_level_of<'a>(analysis: &Analysis<'a, '_>, script: &'a Class<'a>) -> &'a [&'a Method<'a>] {
    analysis.names.declared_methods_named(script, TOP_LEVEL)
}

fn main_of<'a>(analysis: &Analysis<'a, '_>, class: &'a Class<'a>, is_static: bool) -> Option<Main<'a>> {
    let types = analysis.names.types;
    let is_main = |main: &&'a Method<'a>| match types.signature(main).parameters {
        [] => main.is_static() == is_static,
        [Ty::Array(element)] => main.is_static() == is_static && Sort::of(types, **element).is_string(),
        _ => false,
    };
    let mains = types.declared_methods_named(class, "main").iter().copied().filter(is_main);
    Some((class, mains.max_by_key(|main| main.arity)?))
}

/// A static import for each name that an input declares.
fn imports_of_members<'a>(unit: &Unit<'a>, script: &tree::Class<'a>) -> Vec<tree::Import<'a>> {
    let names = script.members.iter().flat_map(|member| match member {
        tree::Member::Method(method) => vec![method.name],
        tree::Member::Class(class) => vec![class.name],
        tree::Member::Field(variables) => variables.declarators.iter().map(|declarator| declarator.name).collect(),
        _ => Vec::new(),
    });
    let import = |name: tree::Name<'a>| tree::Import {
        path: unit.arena.alloc_slice_copy(&[script.name, name]),
        is_static: true,
        on_demand: false,
        span: name.span,
    };
    names.filter(|name| name.text != TOP_LEVEL).map(import).collect()
}
