//! Lexical scopes, as checking and expansion both see them.

use rustc_hash::FxHashMap;

use super::standard::Standard;
use super::syntax::{Category, Name, NodeKind, Tree};

/// A place in the program, from which names are looked up. It stays valid after its scope has been left.
#[derive(Clone, Copy, Debug, Default)]
pub struct Env {
    /// `None` for the standard scope.
    scope: Option<u32>,
    /// The index of the statement of that scope's block that holds the place.
    statement: u32,
}

impl Env {
    pub fn at(self, statement: usize) -> Self {
        Self { statement: statement as u32, ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Binding<'a> {
    /// A declaration, a `Parameter`, a `ForStatement` or an `ImportedName`. Its first child is the name.
    pub binder: Tree<'a>,
    /// Its index among the statements or parameters.
    pub statement: u32,
    /// A later binder of the same name in the same scope.
    pub rival: Option<Tree<'a>>,
}

/// What a name refers to.
#[derive(Clone, Copy, Debug)]
pub struct Found<'a, T> {
    pub binding: Binding<'a>,
    /// The index of the statement, in the binder's block, that holds the reference.
    pub from: u32,
    /// What the binder's scope was opened with.
    pub tag: T,
}

struct Scope<'a, T> {
    parent: Env,
    names: FxHashMap<Name<'a>, Binding<'a>>,
    tag: T,
}

pub struct Scopes<'a, T> {
    scopes: Vec<Scope<'a, T>>,
}

impl<T> Default for Scopes<'_, T> {
    fn default() -> Self {
        Self { scopes: Vec::new() }
    }
}

/// The statements of a block, or the parameters of a list, that declare a name, each with its index.
pub fn binders<'a>(items: &'a [Tree<'a>]) -> impl Iterator<Item = (usize, Tree<'a>)> {
    let declares = |item: Tree| item.kind.category() == Category::Declaration || item.kind == NodeKind::Parameter;
    items.iter().copied().enumerate().filter(move |&(_, item)| declares(item))
}

impl<'a, T: Copy> Scopes<'a, T> {
    /// Opens a scope inside `parent`. Of two binders of one name, the first counts.
    pub fn open(&mut self, parent: Env, binders: impl IntoIterator<Item = (usize, Tree<'a>)>, tag: T) -> Env {
        let mut names = FxHashMap::default();
        for (statement, binder) in binders {
            let binding = Binding { binder, statement: statement as u32, rival: None };
            let entry = names.entry(binder.child(0).name());
            entry.and_modify(|first: &mut Binding| first.rival = Some(binder)).or_insert(binding);
        }
        self.scopes.push(Scope { parent, names, tag });
        Env { scope: Some(self.scopes.len() as u32 - 1), statement: 0 }
    }

    /// Frees the scope opened last, in which nothing will be looked up again.
    pub fn discard_last(&mut self) {
        self.scopes.pop();
    }

    fn outwards(&self, env: Env) -> impl Iterator<Item = (&Scope<'a, T>, u32)> {
        let open = |env: Env| Some((&self.scopes[env.scope? as usize], env.statement));
        std::iter::successors(open(env), move |(scope, _)| open(scope.parent))
    }

    pub fn find(&self, env: Env, name: Name<'a>) -> Option<Found<'a, T>> {
        let mut scopes = self.outwards(env);
        scopes.find_map(|(scope, from)| Some(Found { binding: *scope.names.get(&name)?, from, tag: scope.tag }))
    }

    /// Every name that is declared around `env`, whatever its marks.
    pub fn declared(&self, env: Env) -> impl Iterator<Item = (Name<'a>, Binding<'a>)> {
        self.outwards(env).flat_map(|(scope, _)| scope.names.iter().map(|(&name, &binding)| (name, binding)))
    }

    /// The spellings that could stand in place of `name`.
    pub fn alternatives(&self, env: Env, name: Name<'a>) -> impl Iterator<Item = &'a str> {
        let declared = self.declared(env).filter(move |(other, _)| other.marks == name.marks);
        declared.map(|(other, _)| other.text).chain(Standard::ALL.iter().map(|function| function.name()))
    }
}
