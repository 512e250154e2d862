//! The top-level functions of Godiva files, for another language to call.
//!
//! A generated Godiva program has an adapter for each function, so that overloads, conversions and failure work as they
//! do in any Godiva call. That program finds the files by name, as any other would.

use std::fmt::Write;
use std::path::Path;

use mvm_runtime::Any;
use mvm_vm::bytecode::FuncId;

use crate::contract::{Export, Exports, Goal, JointExports};
use crate::diagnostic::Diagnostic;
use crate::family;
use crate::godiva::Godiva;
use crate::ir::tree::{self, ExprKind, Member, Method, Node, StmtKind, TypeKind};
use crate::ir::typed::{Builder, ClassId, Const, Func, Locals, Program, Type};
use crate::source::SourceFile;
use crate::syntax::{self, Dialect};
use crate::unit::{Reported, Unit};

const ADAPTER: &str = "adapter$";

/// One call for an adapter to make.
struct Call<'a> {
    name: &'a str,
    arity: usize,
    statement: String,
}

pub fn compile<'a>(
    unit: &Unit<'a>,
    files: &[SourceFile<'a>],
    program: &mut Program<'a>,
) -> Result<JointExports<'a>, Reported> {
    let Some(first) = files.first() else { return Ok(JointExports::default()) };
    let mut calls = files.iter().map(|&file| calls_into(unit, file, *first)).collect::<Result<Vec<_>, Reported>>()?;
    calls.push(vec![Call { name: "finish", arity: 0, statement: "godiva.Exported.finish();".to_owned() }]);
    let path = Path::new(first.path).with_file_name("$Adapters.god");
    let adapters = unit.add_source(&path.to_string_lossy(), &adapters(calls.iter().flatten()));
    family::compile(unit, adapters, &Godiva, Goal::Run, program)?;
    unit.check()?;
    program.module.entry = None;

    let mut adapters = find_adapters(program).into_iter();
    let mut all_exports = Vec::new();
    for calls in &calls {
        let mut functions: Vec<Export> =
            calls.iter().zip(&mut adapters).map(|(call, adapter)| export(unit, program, call, adapter)).collect();
        let initialise = functions.remove(0).func;
        all_exports.push(Exports { initialise, functions });
    }
    let finish = all_exports.pop().map(|only_call| only_call.initialise);
    Ok(JointExports { files: all_exports, finish })
}

/// One that runs the file's statements, and then one for each name and number of parameters that its functions have.
fn calls_into<'a>(unit: &Unit<'a>, file: SourceFile<'a>, first: SourceFile<'a>) -> Result<Vec<Call<'a>>, Reported> {
    let parse = syntax::parse(unit.arena, file, None, Dialect::Godiva);
    // Warnings come when the file is compiled.
    let tree = if parse.damage.is_some() { parse.unless_errors(unit)? } else { parse.tree };
    let class = Path::new(file.path).file_stem().unwrap_or_default().to_string_lossy();
    if let Some(obstacle) = obstacle(unit, file, tree, &class, first) {
        let error = Diagnostic::error(file.span(0, 0), format!("this file cannot be imported: {obstacle}"));
        return Err(unit.report(error.note("its functions are found as those of a class with the file's name")));
    }
    let as_function =
        |member: &'a Member<'a>| if let Member::Method(method) = *member { Some((member, method)) } else { None };
    let mut functions: Vec<_> = tree.members.iter().filter_map(as_function).collect();
    let signature = |method: &Method<'a>| (method.name.text, method.parameters.len());
    functions.sort_by_key(|(_, method)| signature(method));

    let has_class = tree.members.iter().any(|member| !matches!(member, Member::Class(_)));
    let statement = if has_class { format!("new {class}();") } else { String::new() };
    let mut calls = vec![Call { name: "initialise", arity: 0, statement }];
    for overloads in functions.chunk_by(|(_, a), (_, b)| signature(a) == signature(b)) {
        let (_, method) = overloads[0];
        let argument = |(index, parameter): (usize, &tree::Parameter)| {
            let is_certain = overloads.len() == 1 && !parameter.variadic;
            let getter = if is_certain { getter_for(unit.sources.text(parameter.ty.span)) } else { "argument" };
            format!("call$.{getter}({index})")
        };
        let arguments: Vec<String> = method.parameters.iter().enumerate().map(argument).collect();
        let call = format!("{class}.{}({})", method.name.text, arguments.join(", "));
        let has_result = overloads.iter().all(|&(member, method)| has_result(member, method));
        let statement = if has_result { format!("call$.give({call});") } else { format!("{call};") };
        calls.push(Call { name: method.name.text, arity: arguments.len(), statement });
    }
    Ok(calls)
}

/// Why a program beside `first` could not reach the file's functions through the name `class`.
fn obstacle(unit: &Unit, file: SourceFile, tree: &tree::File, class: &str, first: SourceFile) -> Option<String> {
    let folder = |file: SourceFile| unit.files.identify(&Path::new(file.path).with_file_name("."));
    let is_name = !class.starts_with(char::is_numeric) && class.chars().all(|it| it.is_alphanumeric() || it == '_');
    let is_taken = tree.members.iter().any(|member| matches!(member, Member::Class(it) if it.name.text == class))
        || tree.imports.iter().any(|import| import.path.last().is_some_and(|last| last.text == class))
        || crate::godiva::is_name_in_library(class);
    if !is_name {
        Some(format!("`{class}` is no name for a class"))
    } else if is_taken {
        Some(format!("another class has the name `{class}`"))
    } else if !tree.package.is_empty() {
        Some("it is in a package".to_owned())
    } else if folder(file) != folder(first) {
        Some(format!("it is not in the same folder as {}, which is imported too", first.path))
    } else {
        None
    }
}

/// The method of `godiva.Exported` that gives an argument for a parameter of the type `written`.
fn getter_for(written: &str) -> &'static str {
    match written {
        "long" => "longArgument",
        "char" => "charArgument",
        "int[]" => "intsArgument",
        "long[]" => "longsArgument",
        "String[]" | "string[]" => "stringsArgument",
        _ => "argument",
    }
}

fn has_result<'a>(member: &'a Member<'a>, method: &Method<'a>) -> bool {
    if method.result.kind != TypeKind::Inferred {
        return method.result.kind != TypeKind::Void;
    }
    let mut gives_value = false;
    let mut enter = |node: Node<'a>| match node {
        Node::Stmt(statement) => {
            gives_value |=
                matches!(statement.kind, StmtKind::Return(Some(_)) | StmtKind::Godiva(tree::godiva::Stmt::Suspend(_)));
            true
        }
        Node::Expr(expr) => !matches!(expr.kind, ExprKind::Lambda(_)),
        Node::Member(_) => false,
    };
    Node::Member(member).for_each_child(&mut |child| child.walk(&mut enter));
    gives_value
}

/// An adapter takes a frame, and gives null or the description of an exception. The program's statements never run:
/// they only make the adapters reachable.
fn adapters<'c>(calls: impl Iterator<Item = &'c Call<'c>>) -> String {
    let mut text = String::new();
    for (number, Call { statement, .. }) in calls.enumerate() {
        // Adding to a string cannot fail.
        let _ = writeln!(
            text,
            "String {ADAPTER}{number}(Object frame$) {{
                try {{ var call$ = new godiva.Exported(frame$); {statement} }}
                catch (Throwable thrown$) {{ return godiva.Exported.describe(thrown$); }}
                return null;
            }}
            {ADAPTER}{number}(null);"
        );
    }
    text
}

/// In the order of their numbers.
fn find_adapters(program: &Program) -> Vec<Func> {
    let mut numbered = Vec::new();
    for (id, function) in (0..).map(FuncId).zip(&program.functions) {
        let number = function.name.rsplit_once(ADAPTER).and_then(|(_, number)| number.parse::<usize>().ok());
        numbered.extend(number.map(|number| (number, Func { id, result: function.result })));
    }
    numbered.sort_by_key(|&(number, _)| number);
    numbered.into_iter().map(|(_, func)| func).collect()
}

/// The function that makes a frame of its arguments, calls the adapter, and throws what that describes.
fn export<'a>(unit: &Unit<'a>, program: &mut Program<'a>, call: &Call<'a>, adapter: Func) -> Export<'a> {
    let b = Builder::new(unit.arena);
    let parameters = vec![Type::Any; call.arity];
    let mut locals = Locals::new(&parameters);
    let frame = locals.local(Type::Ref(ClassId::ANY_ARRAY));
    let error = locals.local(Type::STRING);
    let atoms = [Any::NONE, Any::FALSE, Any::TRUE].map(|atom| b.constant(Const::Atom(atom.as_atom().unwrap_or(0))));
    let slots: Vec<_> = atoms.into_iter().chain((0..call.arity).map(|index| b.get(locals.param(index)))).collect();
    let mut steps = vec![b.set(frame, b.new_array(ClassId::ANY_ARRAY, b.i32(slots.len() as i32)))];
    steps.extend((0..).zip(slots).map(|(index, value)| b.set_element(b.get(frame), b.i32(index), Type::Any, value)));
    steps.extend([
        b.set(error, b.call(adapter, &[b.get(frame)])),
        b.if_then(b.not(b.is_null(b.get(error))), b.throw(b.get(error))),
        b.element(b.get(frame), b.i32(0), Type::Any),
    ]);
    let func = program.declare(call.name, &parameters, Type::Any);
    program.define(func, locals, b.block(&steps));
    program.function_mut(func).hidden = true;
    Export { name: call.name, arity: call.arity, func }
}
