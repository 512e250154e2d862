//! Lowers Mocca's tree to plain Java's, for running and for emitting alike.
//!
//! A node that the user wrote keeps its span. A generated node has an empty span, at the start of what it was made
//! for: errors and stack traces point there, and the emitter knows by it what to print rather than copy.

mod build;
mod call;
mod comprehension;
mod data;
mod expr;
mod imports;
mod member;
mod procs;
mod scope;
mod search;
mod stmt;
mod words;

use bumpalo::Bump;
use rustc_hash::FxHashMap;

use self::build::Builder;
pub(super) use self::imports::SEQ_PACKAGE;
use self::scope::Scopes;
use self::words::Words;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::Proc;
use crate::ir::tree::{Expr, File, Member, Stmt, Type};
use crate::source::Span;
use crate::unit::Unit;

/// The most that a Java constructor or instance method can have.
const MAX_PARAMETERS: usize = 254;

pub(super) struct Lowered<'a> {
    pub file: &'a File<'a>,
    /// Every place where the Java differs from what is written. They nest.
    pub expansions: Vec<Expansion<'a>>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
pub(super) struct Expansion<'a> {
    pub span: Span,
    pub replacement: Replacement<'a>,
    /// The parts of `span` that the replacement keeps as they are: a proc's body and its `where` clause.
    pub kept: &'a [Span],
}

#[derive(Clone, Copy)]
pub(super) enum Replacement<'a> {
    Members(&'a [Member<'a>]),
    Statements(&'a [Stmt<'a>]),
    Expr(&'a Expr<'a>),
    Type(Type<'a>),
    Name(&'a str),
}

struct Lowering<'a> {
    arena: &'a Bump,
    words: Words<'a>,
    scopes: Scopes<'a>,
    /// The file's procs by name. `None` where several share one.
    procs: FxHashMap<&'a str, Option<&'a Proc<'a>>>,
    /// How many comprehensions and `call` statements enclose this point. It keeps their temporaries apart.
    depth: usize,
    expansions: Vec<Expansion<'a>>,
    diagnostics: Vec<Diagnostic>,
}

/// Lowers the `tree` of the file at `path`, whose text after macro expansion is `text`.
pub(super) fn lower<'a>(unit: &Unit<'a>, path: &str, text: &'a str, tree: &'a File<'a>) -> Lowered<'a> {
    let mut lowering = Lowering {
        arena: unit.arena,
        words: Words::of(text, tree),
        scopes: Scopes::default(),
        procs: call::procs_by_name(tree),
        depth: 0,
        expansions: Vec::new(),
        diagnostics: Vec::new(),
    };
    let members = lowering.members(tree.members, member::Owner::File);
    let imports = lowering.imports(unit.files, path, tree);
    let file = unit.arena.alloc(File { imports, members, ..*tree });
    Lowered { file, expansions: lowering.expansions, diagnostics: lowering.diagnostics }
}

impl<'a> Lowering<'a> {
    /// Makes nodes that stand for what is written at `span`.
    fn at(&self, span: Span) -> Builder<'a> {
        Builder::new(self.arena, span)
    }

    fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    fn slice<T: Copy>(&self, nodes: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(nodes)
    }

    fn each<T, U>(&mut self, nodes: &'a [T], mut lower: impl FnMut(&mut Self, &'a T) -> U) -> &'a [U] {
        self.arena.alloc_slice_fill_iter(nodes.iter().map(|node| lower(self, node)))
    }

    fn replace(&mut self, span: Span, replacement: Replacement<'a>) {
        self.expansions.push(Expansion { span, replacement, kept: &[] });
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    /// `wanted`, with as many underscores after it as it takes to differ from every word in the file.
    fn fresh(&self, wanted: &str) -> &'a str {
        let mut name = wanted.to_owned();
        while self.words.is_used(&name) {
            name.push('_');
        }
        self.arena.alloc_str(&name)
    }

    /// A name for a temporary of the innermost comprehension or `call` statement.
    fn temporary(&self, stem: &str) -> &'a str {
        self.fresh(&format!("_{stem}_{}", self.depth))
    }
}
