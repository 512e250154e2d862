//! Java lets no class have the name of one around it, nor some names that a method may have. A proc's class gets
//! another then.

use super::{Lowering, Replacement};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{self, MemberKind};
use crate::ir::tree::{Member, Name, Type, TypeKind, TypeSegment};

const NO_CLASS_NAMES: [&str; 5] = ["permits", "record", "sealed", "var", "yield"];

/// A class around the code at hand, by its name in Java.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Enclosing<'a> {
    Class(&'a str),
    Proc(&'a str),
    Anonymous,
}

#[derive(Default)]
pub(super) struct ClassNames<'a> {
    enclosing: Vec<Enclosing<'a>>,
    /// The procs in scope whose classes are named otherwise, with those names.
    renamed: Vec<(&'a str, &'a str)>,
}

impl ClassNames<'_> {
    fn is_enclosing(&self, name: &str) -> bool {
        self.enclosing.iter().any(|&class| class == Enclosing::Class(name) || class == Enclosing::Proc(name))
    }
}

impl<'a> Lowering<'a> {
    /// Runs `lower` for the code of a class with these members.
    pub(super) fn inside<T>(
        &mut self,
        class: Enclosing<'a>,
        members: &[Member<'a>],
        lower: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.class_names.enclosing.push(class);
        let outer = self.class_names.renamed.len();
        for member in members {
            let Member::Mocca(mocca::Member { kind: MemberKind::Proc(proc), .. }) = member else { continue };
            let name = proc.method.name.text;
            let is_taken =
                NO_CLASS_NAMES.contains(&name) || self.class_names.enclosing.contains(&Enclosing::Proc(name));
            if is_taken && proc.method.body.is_some() {
                let mut class = self.fresh(name);
                while self.class_names.is_enclosing(class) {
                    class = self.fresh(&format!("{class}_"));
                }
                self.class_names.renamed.push((name, class));
            }
        }
        let lowered = self.in_class(lower);
        self.class_names.enclosing.pop();
        self.class_names.renamed.truncate(outer);
        lowered
    }

    /// The name of a proc's class, if the proc is in scope and the two differ.
    pub(super) fn renamed_class(&self, proc: &str) -> Option<&'a str> {
        self.class_names.renamed.iter().rfind(|&&(name, _)| name == proc).map(|&(_, class)| class)
    }

    /// The class of a proc that is named without a qualifier.
    pub(super) fn class_of_proc(&self, proc: &'a str) -> &'a str {
        self.renamed_class(proc).unwrap_or_else(|| self.class_of_foreign_proc(proc))
    }

    /// The type of a `new`, which may make a proc's object.
    pub(super) fn created_type(&mut self, ty: Type<'a>) -> Type<'a> {
        let TypeKind::Named(&[segment]) = ty.kind else { return ty };
        let Some(text) = self.renamed_class(segment.name.text) else { return ty };
        self.replace(segment.name.span, Replacement::Text(text));
        let name = Name { text, ..segment.name };
        Type { kind: TypeKind::Named(self.slice(&[TypeSegment { name, ..segment }])), ..ty }
    }

    /// The class of a proc of some other class.
    pub(super) fn class_of_foreign_proc(&self, proc: &'a str) -> &'a str {
        if NO_CLASS_NAMES.contains(&proc) { self.fresh(proc) } else { proc }
    }

    /// For a generated class, whose name is the one that it has in Java.
    pub(super) fn warn_of_class_name(&mut self, name: Name<'a>) {
        if self.class_names.is_enclosing(name.text) {
            let warning = Diagnostic::warning(name.span, format!("a class around this is also named `{}`", name.text))
                .note("Java forbids that, so it is emitted under another name, which other files do not know")
                .help("rename one of them");
            self.report(warning);
        }
    }
}
