//! The `call` statement, which copies `var` arguments back out of the proc's object.

use super::Lowering;
use super::build::Builder;
use super::procs::arities;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::Proc;
use crate::ir::tree::{Call, Expr, ExprKind, Name, Stmt, Type, TypeKind, dotted};

impl<'a> Lowering<'a> {
    pub(super) fn call_statement(&mut self, call: &Call<'a>, is_var: &[bool]) -> Stmt<'a> {
        self.warn_of_dropped_results(call, is_var);
        self.depth += 1;
        let build = self.at(call.name.span);
        let object = self.temporary("proc");
        let (ty, value) = self.proc_object(call, is_var, build);
        let arguments = self.exprs(call.arguments);
        let mut statements = vec![
            build.local(ty, object, value),
            build.evaluate(build.call(Some(build.path(object)), "call", arguments)),
        ];
        for (position, argument) in arguments.iter().enumerate().filter(|&(position, _)| is_var[position]) {
            if !matches!(argument.kind, ExprKind::Name(_) | ExprKind::Field { .. } | ExprKind::Index { .. }) {
                self.error(
                    call.arguments[position].span,
                    "a `var` argument must be a variable, a field or an array element",
                );
            }
            let build = self.at(argument.span);
            statements
                .push(build.assign(argument, build.call(Some(build.path(object)), self.getter_name(position), [])));
        }
        self.depth -= 1;
        build.braces(statements)
    }

    /// The object to call, and its type: a new one, or one of a proc type that a variable holds.
    fn proc_object(&mut self, call: &Call<'a>, is_var: &[bool], build: Builder<'a>) -> (Type<'a>, &'a Expr<'a>) {
        let Name { text: name, span } = call.name;
        let inferred = build.ty(TypeKind::Inferred);
        let declared = self.declarations.procs.get(name).copied();
        let arguments = call.type_arguments.iter().copied();
        let Some(target) = call.target else {
            if declared.is_none() && self.scopes.is_variable(name) {
                return (inferred, build.path(self.resolve(name, span)));
            }
            if let Some(Some(proc)) = declared {
                self.check_arguments(proc, call, is_var);
            }
            let class = build.named(self.class_of_proc(name), arguments);
            return (class, build.create(None, class));
        };
        let is_own = target.kind == ExprKind::This(None);
        let class_name = if is_own { self.class_of_proc(name) } else { self.class_of_foreign_proc(name) };
        if let Some(path) = target.as_path().filter(|path| self.names_class(path)) {
            let class = build.named(self.arena.alloc_str(&format!("{}.{class_name}", dotted(&path))), arguments);
            return (class, build.create(None, class));
        }
        let target = self.receiver(target);
        match declared {
            None if name == "call" => (inferred, target),
            None if self.scopes.is_variable(name) => (inferred, build.field(target, name)),
            _ => (inferred, build.create(Some(target), build.named(class_name, arguments))),
        }
    }

    /// A class that is declared elsewhere is known only by its capital.
    fn names_class(&self, path: &[Name<'a>]) -> bool {
        let first = path[0].text;
        let last = path[path.len() - 1].text;
        let is_capitalised = last.starts_with(char::is_uppercase) && last.contains(char::is_lowercase);
        !self.scopes.is_variable(first) && (self.words.is_type(last) || is_capitalised)
    }

    fn check_arguments(&mut self, proc: &Proc<'a>, call: &Call<'a>, is_var: &[bool]) {
        let name = call.name.text;
        let declaration = proc.method.name.span;
        let arities = arities(proc);
        if !arities.contains(&call.arguments.len()) {
            let (least, most) = arities.into_inner();
            let count = if least == most { most.to_string() } else { format!("{least} to {most}") };
            let noun = if most == 1 { "argument" } else { "arguments" };
            let message = format!("the proc `{name}` takes {count} {noun}, but is given {}", call.arguments.len());
            return self.report(Diagnostic::error(call.name.span, message).also(declaration, "declared here"));
        }
        for (position, argument) in call.arguments.iter().enumerate() {
            if is_var[position] && !proc.passing[position].is_var {
                let parameter = proc.method.parameters[position].name;
                let message = format!("`{}` is not a `var` parameter of `{name}`", parameter.text);
                self.report(Diagnostic::error(argument.span, message).also(parameter.span, "declared here"));
            }
        }
    }
}
