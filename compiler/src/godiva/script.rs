//! What stands outside any class. It is gathered into a class named after the file: functions become its static
//! methods, variables its static fields, and statements the body of one more method.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::library::name_at;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    self, Annotation, Declarator, ExprKind, Flags, Member, Modifiers, Node, StmtKind, TypeKind, godiva,
};
use crate::ir::typed::Expr;
use crate::java::Checker;
use crate::java::body::{Receiver, Storage, Variable};
use crate::java::model::{Class, Field, Method, Source, Ty};
use crate::source::{SourceFile, Span};
use crate::unit::Unit;

/// The name of the method of top-level statements, and of the annotation that marks its class.
pub(super) const TOP_LEVEL: &str = "<top level>";

pub(super) fn is_script(class: &Class<'_>) -> bool {
    class.tree.modifiers.annotation(TOP_LEVEL).is_some()
}

pub(crate) fn script_class<'a>(source: &Source<'a>) -> Option<&'a Class<'a>> {
    source.classes.get().last().copied().filter(|class| is_script(class))
}

pub(super) fn is_top_level_code(method: &Method<'_>) -> bool {
    method.name.text == TOP_LEVEL
}

/// What a Godiva file is to its program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Main,
    /// Its statements run when its class is first used.
    Named,
    /// The input of an interactive session with this number. Its classes are nested, so that a later input may reuse
    /// their names.
    Input(usize),
}

fn as_static(modifiers: Modifiers<'_>) -> Modifiers<'_> {
    let flags = modifiers.flags.without(Flags::PRIVATE | Flags::PROTECTED) | Flags::PUBLIC | Flags::STATIC;
    Modifiers { flags, ..modifiers }
}

/// `file` with nothing but classes in it.
pub(crate) fn gather_top_level<'a>(
    unit: &Unit<'a>,
    source: SourceFile<'a>,
    file: &'a tree::File<'a>,
    role: Role,
) -> &'a tree::File<'a> {
    let (arena, span) = (unit.arena, source.span(0, 0));
    let (mut classes, mut members, mut statements) = (Vec::new(), Vec::new(), Vec::new());
    for &member in file.members {
        match member {
            Member::Method(method) => members
                .push(Member::Method(arena.alloc(tree::Method { modifiers: as_static(method.modifiers), ..*method }))),
            Member::Godiva(&godiva::Member::Statement(statement)) => {
                if let StmtKind::Variables(variables) = statement.kind {
                    members.push(Member::Field(
                        arena.alloc(tree::Variables { modifiers: as_static(variables.modifiers), ..*variables }),
                    ));
                }
                statements.push(statement);
            }
            Member::Godiva(godiva::Member::Pattern(pattern)) => {
                let error = Diagnostic::error(pattern.header.name.span, "a `pattern` must be a method of a class");
                unit.report(error.note("its object keeps `pos`, `start` and `substring`"));
            }
            Member::Class(class) if matches!(role, Role::Input(_)) => members
                .push(Member::Class(arena.alloc(tree::Class { modifiers: as_static(class.modifiers), ..*class }))),
            Member::Class(_) => classes.push(member),
            _ => members.push(member),
        }
    }
    if members.is_empty() && statements.is_empty() && (role == Role::Named || !classes.is_empty()) {
        return file;
    }
    let block = |statements: &[tree::Stmt<'a>]| {
        tree::Body::Parsed(tree::Block { statements: arena.alloc_slice_copy(statements), span })
    };
    members.push(Member::Method(arena.alloc(tree::Method {
        kind: tree::MethodKind::Method,
        modifiers: as_static(Modifiers::default()),
        type_parameters: &[],
        result: tree::Type { kind: TypeKind::Void, span },
        name: name_at(TOP_LEVEL, span),
        parameters: &[],
        throws: &[],
        body: Some(block(&statements)),
        span,
    })));
    if role == Role::Named {
        let call = arena.alloc(tree::Call {
            target: None,
            type_arguments: &[],
            name: name_at(TOP_LEVEL, span),
            arguments: &[],
        });
        let run =
            tree::Stmt { kind: StmtKind::Expr(arena.alloc(tree::Expr { kind: ExprKind::Call(call), span })), span };
        members.push(Member::Initializer(arena.alloc(tree::Initializer {
            is_static: true,
            body: block(&[run]),
            span,
        })));
    }
    let mark = Annotation { name: arena.alloc_slice_copy(&[name_at(TOP_LEVEL, span)]), arguments: &[], span };
    let modifiers = Modifiers { flags: Flags::PUBLIC | Flags::FINAL, annotations: arena.alloc_slice_copy(&[mark]) };
    let name = name_at(arena.alloc_str(&class_name(source, file, role)), span);
    let script = tree::Class {
        members: arena.alloc_slice_copy(&members),
        ..tree::Class::empty(tree::ClassKind::Class, modifiers, name)
    };
    classes.push(Member::Class(arena.alloc(script)));
    arena.alloc(tree::File { members: arena.alloc_slice_copy(&classes), ..*file })
}

/// The file's name, unless that would hide a class that the file may want.
fn class_name(source: SourceFile<'_>, file: &tree::File<'_>, role: Role) -> String {
    if let Role::Input(number) = role {
        return format!("$Input{number}");
    }
    let stem = Path::new(source.path).file_stem().unwrap_or_default().to_string_lossy();
    let is_declared =
        file.members.iter().any(|member| matches!(member, Member::Class(class) if class.name.text == stem));
    let is_imported = file.imports.iter().any(|import| import.path.last().is_some_and(|last| last.text == stem));
    let file_name = format!("/{stem}.java");
    let is_in_library = mvm_stdlib::below("").iter().any(|(path, _)| path.ends_with(&file_name));
    if is_declared || is_imported || is_in_library { format!("{stem}$") } else { stem.into_owned() }
}

/// The names that code other than the top-level statements themselves may mean a top-level variable by.
fn shared_names<'a>(source: &Source<'a>) -> FxHashSet<&'a str> {
    fn gather<'a>(node: Node<'a>, is_apart: bool, names: &mut FxHashSet<&'a str>) {
        let is_apart = match node {
            Node::Member(Member::Method(method)) => is_apart || method.name.text != TOP_LEVEL,
            Node::Member(Member::Class(class)) => is_apart || class.modifiers.annotation(TOP_LEVEL).is_none(),
            // A top-level variable's initialiser is also among the statements.
            Node::Member(Member::Field(_)) if !is_apart => return,
            Node::Stmt(tree::Stmt { kind: StmtKind::Class(_), .. }) => true,
            Node::Expr(expr) => {
                match expr.kind {
                    ExprKind::Name(name) if is_apart => _ = names.insert(name),
                    ExprKind::Field { name, .. } => _ = names.insert(name.text),
                    _ => {}
                }
                is_apart || matches!(expr.kind, ExprKind::Lambda(_) | ExprKind::New(tree::New { body: Some(_), .. }))
            }
            _ => is_apart,
        };
        node.for_each_child(&mut |child| gather(child, is_apart, names));
    }
    let mut names = FxHashSet::default();
    source.tree.members.iter().for_each(|member| gather(Node::Member(member), false, &mut names));
    names
}

impl<'a> Checker<'a, '_> {
    /// Makes the program run the file's top-level statements, and then its `main` if it has one.
    pub(crate) fn define_godiva_entry(&mut self, source: &'a Source<'a>) {
        let script = script_class(source);
        let find = |classes: &[&'a Class<'a>], is_static| {
            classes.iter().find_map(|&class| Some((class, self.main_of(class, is_static)?)))
        };
        let main = find(script.as_slice(), true)
            .or_else(|| self.find_main(source))
            .or_else(|| find(source.classes.get(), true));
        // With nothing else to run, an instance method will do.
        let main = main.or_else(|| find(source.classes.get(), false).filter(|_| script.is_none()));
        let Some(class) = script.or(main.map(|(class, _)| class)) else { return self.define_main_entry(source) };
        self.define_entry(class, |checker| {
            let mut code = Vec::from_iter(script.map(|script| checker.run_top_level(script)));
            if let Some((class, main)) = main {
                code.extend(checker.initialization_check(class, Span::NONE));
                let call = checker.call_main(class, main);
                code.push(checker.or_skip(call));
            }
            checker.at(Span::NONE).statements(&code)
        });
    }

    pub(super) fn run_top_level(&mut self, script: &'a Class<'a>) -> Expr<'a> {
        self.call_method(Receiver::Type(script.raw()), TOP_LEVEL, &[], Span::NONE).expr
    }

    fn main_of(&self, class: &'a Class<'a>, is_static: bool) -> Option<&'a Method<'a>> {
        let is_main = |main: &&'a Method<'a>| match self.world.signature(main).parameters {
            [] => main.is_static() == is_static,
            [Ty::Array(element)] => main.is_static() == is_static && self.sort(**element).is_string(),
            _ => false,
        };
        self.world.declared_methods_named(class, "main").iter().copied().filter(is_main).max_by_key(|main| main.arity())
    }

    /// The local that stands for a top-level variable, if one does.
    pub(crate) fn script_local(&self, field: &'a Field<'a>, span: Span) -> Option<Variable<'a>> {
        let &variable = self.code.frame.godiva.script_locals.get(field)?;
        Some(Variable { storage: Storage::Local(variable), ty: self.code.variables[variable.0].ty, span })
    }

    pub(super) fn script_body(&mut self, method: &'a Method<'a>) -> Expr<'a> {
        let (b, script) = (self.at(Span::NONE), method.owner);
        let statements = method.tree().and_then(super::methods::block_of).map_or(&[][..], |block| block.statements);
        self.code.frame.throws = None;
        let is_alone = self.link.main_class == Some(script) && !self.link.is_open;
        let shared = is_alone.then(|| shared_names(script.source()));
        let mut code = self.initialize_imports();
        for &field in self.world.declared_fields(script) {
            let ty = self.type_of_field(field);
            if shared.as_ref().is_some_and(|shared| !shared.contains(field.name.text)) && !field.is_final() {
                let machine = self.erase(ty);
                let local = self.temporary(machine);
                let variable = self.new_variable(local, field.name, ty, Flags::NONE);
                self.code.frame.godiva.script_locals.insert(field, variable);
            }
            // It is visible before its declaration has run, so it must not be null until then.
            if let Some(default) =
                self.own_default(ty, field.name.span).filter(|_| !field.is_final() || field.initializer().is_none())
            {
                code.push(self.set_top_level(field, default));
                if field.initializer().is_some() {
                    self.note_assigned(field);
                }
            }
        }
        for (index, statement) in statements.iter().enumerate() {
            code.push(match statement.kind {
                StmtKind::Variables(variables) => {
                    let steps: Vec<_> = variables
                        .declarators
                        .iter()
                        .filter_map(|declarator| self.initialize_top_level(script, declarator))
                        .collect();
                    b.statements(&steps)
                }
                StmtKind::Expr(expr) if index + 1 == statements.len() && self.prints_value() => self.print_value(expr),
                _ => self.statement(statement),
            });
        }
        b.statements(&code)
    }

    fn initialize_top_level(&mut self, script: &'a Class<'a>, declarator: &'a Declarator<'a>) -> Option<Expr<'a>> {
        let field = self.world.declared_field(script, declarator.name.text)?;
        let ty = self.type_of_field(field);
        let value = self.initial_value(declarator, declarator.initializer?, ty);
        self.field_constant(field).is_none().then(|| self.set_top_level(field, value.expr))
    }

    fn set_top_level(&mut self, field: &'a Field<'a>, value: Expr<'a>) -> Expr<'a> {
        let b = self.at(field.name.span);
        match self.code.frame.godiva.script_locals.get(field) {
            Some(&variable) => b.set(self.local_of(variable), value),
            None => b.set(self.global_of(field), value),
        }
    }
}
