//! The checks that a program passes before any macro runs, and a macro's result before it is expanded.

use super::error::{At, ErrorName, MAX_ERRORS};
use super::scope::{Binding, Env, Found, Scopes, binders};
use super::standard::Standard;
use super::syntax::{Marks, NodeKind, Tree};
use crate::diagnostic::Diagnostic;

/// The errors in `tree`, were it to stand at `env`.
pub fn check<'a, T: Copy + Default>(scopes: &mut Scopes<'a, T>, env: Env, tree: Tree<'a>) -> Vec<Diagnostic> {
    let mut checker = Checker { scopes, errors: Vec::new() };
    checker.visit(tree, env);
    checker.errors.sort_by_key(|error| error.labels[0].span);
    checker.errors
}

struct Checker<'a, 's, T> {
    scopes: &'s mut Scopes<'a, T>,
    errors: Vec<Diagnostic>,
}

impl<'a, T: Copy + Default> Checker<'a, '_, T> {
    fn visit(&mut self, node: Tree<'a>, env: Env) {
        if self.errors.len() >= MAX_ERRORS {
            return;
        }
        match node.kind {
            NodeKind::VarRefExpr => self.reference(node.child(0), env),
            NodeKind::QuoteExpr => node.holes().into_iter().for_each(|hole| self.visit(hole.child(0), env)),
            NodeKind::UnquoteExpr => {
                let error = ErrorName::UnquoteOutsideQuote.at(node.span, "this unquote is not inside a quote");
                self.errors.push(error.note("each unquote needs an enclosing quote of its own"));
            }
            NodeKind::Block if binders(node.children()).next().is_some() => {
                let inside = self.open(env, node.children(), "block");
                for (index, statement) in node.children().iter().enumerate() {
                    self.visit(statement, inside.at(index));
                }
                self.scopes.discard_last();
            }
            NodeKind::FuncDecl | NodeKind::MacroDecl => {
                let inside = self.open(env, node.child(1).children(), "parameter list");
                self.visit(node.child(2), inside);
                self.scopes.discard_last();
            }
            NodeKind::ForStatement => {
                let inside = self.scopes.open(env, [(0, node)], T::default());
                node.children().iter().for_each(|child| self.visit(child, inside));
                self.scopes.discard_last();
            }
            _ => node.children().iter().for_each(|child| self.visit(child, env)),
        }
    }

    fn open(&mut self, env: Env, items: &'a [Tree<'a>], holder: &str) -> Env {
        let inside = self.scopes.open(env, binders(items), T::default());
        for (index, binder) in binders(items) {
            let name = binder.child(0);
            if let Some(first) = self.scopes.find(inside, name.name())
                && first.binding.statement as usize != index
                && self.errors.len() < MAX_ERRORS
            {
                let message = format!("`{}` is declared twice in one {holder}", name.text());
                let error = ErrorName::Redeclaration.at(name.span, message).label("declared again here");
                self.errors.push(error.also(first.binding.binder.child(0).span, "first declared here"));
            }
        }
        inside
    }

    fn reference(&mut self, leaf: Tree<'a>, env: Env) {
        let name = leaf.name();
        match self.scopes.find(env, name) {
            Some(found) if found.binding.binder.kind == NodeKind::VarDecl && found.from < found.binding.statement => {
                let message = format!("`{}` is used before its declaration", name.text);
                let error = ErrorName::UseBeforeDeclaration.at(leaf.span, message).label("used here");
                self.errors.push(error.also(found.binding.binder.child(0).span, "declared here"));
            }
            Some(Found { binding: Binding { binder, rival: Some(rival), .. }, .. })
                if binder.kind == NodeKind::ImportedName =>
            {
                let error = ErrorName::Import.at(leaf.span, format!("two imports offer `{}`", name.text));
                let error = error.also(binder.span, "this one").also(rival.span, "and this one");
                self.errors
                    .push(error.help(format!("choose the names to import: `import {} as other from …`", name.text)));
            }
            None if name.marks != Marks::NONE && Standard::named(name.text).is_none() => {
                let message = format!("`{}` is not declared in the code that the macro made", name.text);
                let error = ErrorName::Undeclared.at(leaf.span, message);
                let error = error.note("a quote sees the names that it declares and the standard scope, nothing else");
                let namesake = self.scopes.declared(env).find(|(other, _)| other.text == name.text);
                self.errors.push(match namesake {
                    Some((_, binding)) => error
                        .also(binding.binder.child(0).span, "this one is hidden from the quote")
                        .help("pass it to the macro as an argument, and unquote that"),
                    None => error.suggest(name.text, self.scopes.alternatives(env, name)),
                });
            }
            _ => {}
        }
    }
}
