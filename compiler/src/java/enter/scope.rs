//! Files, and the scopes of the names of types.

use std::cell::Cell;

use super::{Dialect, Resolver, Rules};
use crate::ir::symbols::{Class, Package, TypeVariable, compare_by_identity};
use crate::ir::tree;
use crate::source::SourceFile;

pub struct Source<'a> {
    pub file: SourceFile<'a>,
    pub tree: &'a tree::File<'a>,
    pub dialect: &'static dyn Dialect,
    pub package: Package<'a>,
    /// In source order.
    pub classes: Cell<&'a [&'a Class<'a>]>,
}

compare_by_identity!(Source);

impl Source<'_> {
    pub fn is_library(&self) -> bool {
        self.package.is_library
    }

    pub fn rules(&self) -> &'static Rules {
        self.dialect.rules()
    }
}

/// The type names that are visible at some place: a chain of declarations, and then the file's.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub source: &'a Source<'a>,
    pub innermost: Option<&'a (ScopeEntry<'a>, Scope<'a>)>,
}

#[derive(Clone, Copy)]
pub enum ScopeEntry<'a> {
    /// A class's member types and type parameters.
    Body(&'a Class<'a>),
    TypeParameters(&'a [&'a TypeVariable<'a>]),
    LocalClass(&'a Class<'a>),
    /// Type variables from further out cannot be used.
    Static,
}

impl<'a> Scope<'a> {
    /// From the inside out.
    pub fn entries(self) -> impl Iterator<Item = ScopeEntry<'a>> {
        std::iter::successors(self.innermost, |link| link.1.innermost).map(|link| link.0)
    }
}

impl<'a> Resolver<'a, '_> {
    pub fn extend_scope(&self, scope: Scope<'a>, entry: ScopeEntry<'a>) -> Scope<'a> {
        Scope { source: scope.source, innermost: Some(self.arena.alloc((entry, scope))) }
    }

    /// The scope of a member of `class`, which must come from source.
    pub fn member_scope(&self, class: &'a Class<'a>, is_static: bool) -> Scope<'a> {
        let scope = self.declaration(class).inside;
        if is_static { self.extend_scope(scope, ScopeEntry::Static) } else { scope }
    }
}
