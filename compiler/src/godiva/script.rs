//! What stands outside any class. It is gathered into a class named after the file: functions become its static
//! methods, variables its static fields, and statements the body of one more method.

use std::path::Path;

use rustc_hash::FxHashSet;

use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Method};
use crate::ir::tree::{self, Annotation, ExprKind, Flags, Member, Modifiers, Name, Node, StmtKind, TypeKind, godiva};
use crate::java::enter::{Resolver, Source};
use crate::source::SourceFile;
use crate::unit::Unit;

/// The name of the method of top-level statements, and of the annotation that marks its class.
pub const TOP_LEVEL: &str = "<top level>";

pub fn is_script(class: &tree::Class<'_>) -> bool {
    class.modifiers.annotation(TOP_LEVEL).is_some()
}

pub fn script_class<'a>(names: Resolver<'a, '_>, source: &Source<'a>) -> Option<&'a Class<'a>> {
    source.classes.get().last().copied().filter(|class| is_script(names.declaration(class).tree))
}

pub fn is_top_level_code(method: &Method<'_>) -> bool {
    method.name.text == TOP_LEVEL
}

/// What a Godiva file is to its program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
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
pub fn gather_top_level<'a>(
    unit: &Unit<'a>,
    source: SourceFile<'a>,
    file: &'a tree::File<'a>,
    role: Role,
) -> &'a tree::File<'a> {
    let arena = unit.arena;
    let span = source.span(0, 0);
    let top_level = Name { text: TOP_LEVEL, span };
    let mut classes = Vec::new();
    let mut members = Vec::new();
    let mut statements = Vec::new();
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
        name: top_level,
        parameters: &[],
        throws: &[],
        body: Some(block(&statements)),
        span,
    })));
    if role == Role::Named {
        let call = arena.alloc(tree::Call { target: None, type_arguments: &[], name: top_level, arguments: &[] });
        let run =
            tree::Stmt { kind: StmtKind::Expr(arena.alloc(tree::Expr { kind: ExprKind::Call(call), span })), span };
        members.push(Member::Initializer(arena.alloc(tree::Initializer {
            is_static: true,
            body: block(&[run]),
            span,
        })));
    }
    let mark = Annotation { name: arena.alloc_slice_copy(&[top_level]), arguments: &[], span };
    let modifiers = Modifiers { flags: Flags::PUBLIC | Flags::FINAL, annotations: arena.alloc_slice_copy(&[mark]) };
    let name = Name { text: arena.alloc_str(&class_name(source, file, role)), span };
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
    if is_declared || is_imported || is_name_in_library(&stem) { format!("{stem}$") } else { stem.into_owned() }
}

/// Whether a program could mean a class of the library by `name`. It cannot name those below `mvm`.
pub fn is_name_in_library(name: &str) -> bool {
    let file_name = format!("/{name}.java");
    mvm_stdlib::below("").iter().any(|(path, _)| path.ends_with(&file_name) && !path.starts_with("mvm/"))
}

/// The names that code other than the top-level statements themselves may mean a top-level variable by.
pub fn shared_names<'a>(source: &Source<'a>) -> FxHashSet<&'a str> {
    fn gather<'a>(node: Node<'a>, is_apart: bool, names: &mut FxHashSet<&'a str>) {
        let is_apart = match node {
            Node::Member(Member::Method(method)) => is_apart || method.name.text != TOP_LEVEL,
            Node::Member(Member::Class(class)) => is_apart || !is_script(class),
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
