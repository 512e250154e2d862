//! Warnings of what compiles, but does not do what it seems to.

use super::Lowering;
use super::declarations::{Declarations, Whereabouts, texts};
use super::search::mentions;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{self, MemberKind, Proc};
use crate::ir::tree::{Call, ClassKind, Expr, ExprKind, Flags, Member, Method, Node, TypeKind};

/// A method that `mvm run` would start at.
struct Main<'a> {
    method: &'a Method<'a>,
    is_public: bool,
}

impl Main<'_> {
    /// What Java misses in it, and how to supply that.
    fn obstacle(&self) -> Option<(&'static str, &'static str)> {
        if !self.method.modifiers.flags.has(Flags::STATIC) {
            Some(("it is not static", "add `public static void main(String[] args)`, and call this one from there"))
        } else if !self.is_public {
            Some(("it is not public", "declare it `public`"))
        } else if self.method.result.kind != TypeKind::Void {
            Some(("it has a result", "declare it `void`"))
        } else {
            None
        }
    }
}

/// Gathers those of a class's members and of the classes among them.
fn find_mains<'a>(members: &'a [Member<'a>], is_interface: bool, mains: &mut Vec<Main<'a>>) {
    for member in members {
        let (method, is_public_by_default) = match *member {
            Member::Class(class) => {
                find_mains(class.members, class.kind == ClassKind::Interface, mains);
                continue;
            }
            Member::Method(method) => (method, is_interface),
            Member::Mocca(mocca::Member { kind: MemberKind::Proc(proc), .. }) => (proc.method, true),
            _ => continue,
        };
        if method.name.text != "main" || method.body.is_none() {
            continue;
        }
        let flags = method.modifiers.flags;
        let could_start = match method.parameters {
            [] => !flags.has(Flags::STATIC),
            [only] => matches!(only.ty.to_string().as_str(), "String[]" | "java.lang.String[]"),
            _ => false,
        };
        let is_public =
            flags.has(Flags::PUBLIC) || is_public_by_default && !flags.has(Flags::PRIVATE | Flags::PROTECTED);
        if could_start {
            mains.push(Main { method, is_public });
        }
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn warn_of_main(&mut self) {
        let mut mains = Vec::new();
        find_mains(self.tree.members, false, &mut mains);
        if mains.iter().any(|main| main.obstacle().is_none()) {
            return;
        }
        let chosen = mains.iter().find(|main| main.method.modifiers.flags.has(Flags::STATIC)).or(mains.first());
        if let Some(main) = chosen
            && let Some((reason, help)) = main.obstacle()
        {
            let warning = Diagnostic::warning(main.method.name.span, "Java cannot start at this `main`")
                .label(reason)
                .note("`mvm run` starts here, but `java` will refuse the emitted class")
                .help(help);
            self.report(warning);
        }
    }

    /// `this.x = x`, where `this` is a proc's object and `x` its parameter.
    pub(super) fn warn_of_self_assignment(&mut self, assignment: &'a Expr<'a>) {
        let ExprKind::Assign { op, target, value } = assignment.kind else { return };
        let ExprKind::Field { target: Expr { kind: ExprKind::This(None), .. }, name } = target.kind else { return };
        let name = name.text;
        if !self.scopes.is_own_parameter(name) {
            return;
        }
        let is_copy = op.is_none() && value.unparenthesized().kind == ExprKind::Name(name);
        if is_copy || self.scopes.hides_field(name) && mentions(Node::Expr(value), name) {
            let warning =
                Diagnostic::warning(assignment.span, format!("this assigns to the parameter `{name}` itself"))
                    .note("in a proc, `this` is the proc's own object, whose fields are its parameters")
                    .help(format!("for a field of the class around it, write `ClassName.this.{name}`"));
            self.report(warning);
        }
    }

    pub(super) fn warn_of_dropped_results(&mut self, call: &Call<'a>, is_var: &[bool]) {
        let Some((proc, whereabouts)) = self.called_proc(call) else { return };
        let parameters = proc.method.parameters.iter().zip(proc.passing);
        for ((argument, &is_var), (parameter, passing)) in call.arguments.iter().zip(is_var).zip(parameters) {
            if passing.is_var && !is_var {
                let message = format!("what `{}` leaves in this `var` parameter is dropped", proc.method.name.text);
                let mut warning = Diagnostic::warning(argument.span, message)
                    .help("to get it, pass a variable with `var` before it; to drop it, leave `call` out");
                if whereabouts == Whereabouts::Here {
                    warning = warning.also(parameter.name.span, "declared here");
                }
                self.report(warning);
            }
        }
    }

    /// The proc or the proc type that a `call` statement reaches, if that can be told.
    fn called_proc(&mut self, call: &Call<'a>) -> Option<(&'a Proc<'a>, Whereabouts)> {
        let name = call.name.text;
        let type_of = |variable: &str| match self.scopes.type_of(variable)?.kind {
            TypeKind::Named(segments) => Some(segments.iter().map(|segment| segment.name.text).collect::<Vec<_>>()),
            _ => None,
        };
        let is_variable = self.scopes.is_variable(name) && !self.declarations.procs.contains_key(name);
        let target = call.target.and_then(Expr::as_path).map(|path| texts(&path));
        let path = match target.as_deref() {
            _ if is_variable => type_of(name)?,
            Some(&[object]) if name == "call" => type_of(object)?,
            Some(&[object]) if self.scopes.is_variable(object) => [type_of(object)?, vec![name]].concat(),
            Some(class) => [class, &[name]].concat(),
            None => vec![name],
        };
        let pick = |file: &Declarations<'a>, name: &str| *file.procs.get(name).or(file.proc_types.get(name))?;
        self.find_declared(&path, pick)
    }
}
