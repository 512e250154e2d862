//! Lowers Mocca's tree to plain Java's, for running and for emitting alike.
//!
//! A node that the user wrote keeps its span. A generated node has an empty span, at the start of what it was made
//! for: errors and stack traces point there, and the emitter knows by it what to print rather than copy.

mod annotations;
mod boxing;
mod build;
mod call;
mod class_names;
mod comprehension;
mod data;
mod declarations;
mod expr;
mod imports;
mod member;
mod procs;
mod scope;
mod search;
mod stmt;
mod warnings;
mod words;

use std::path::PathBuf;

use bumpalo::Bump;
use rustc_hash::FxHashMap;

use self::build::Builder;
use self::class_names::ClassNames;
use self::declarations::Declarations;
pub(super) use self::imports::SEQ_PACKAGE;
use self::scope::Scopes;
use self::words::Words;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Expr, File, Member, Stmt, Type};
use crate::source::Span;
use crate::unit::{Files, Unit};

/// The most that a Java constructor or instance method can have.
const MAX_PARAMETERS: usize = 254;

pub(super) struct Lowered<'a> {
    pub file: &'a File<'a>,
    /// Every place where the Java differs from what is written. They nest.
    pub expansions: Vec<Expansion<'a>>,
    /// The classes of `java.lang` and of the implied `java.util` that the file may mean. A package that it imports
    /// whole wins over them, whereas javac would find the name ambiguous.
    pub implied_names: Vec<&'static str>,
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
    Text(&'a str),
}

struct Lowering<'a> {
    arena: &'a Bump,
    files: &'a dyn Files,
    path: &'a str,
    tree: &'a File<'a>,
    words: Words<'a>,
    scopes: Scopes<'a>,
    class_names: ClassNames<'a>,
    declarations: Declarations<'a>,
    /// The other files that qualified names have led to. A name that leads to none has an empty path.
    files_by_name: FxHashMap<Vec<&'a str>, PathBuf>,
    other_files: FxHashMap<PathBuf, Declarations<'a>>,
    /// Whether the file uses `Seq`, and that is not a class of the user's.
    has_library_seq: bool,
    /// How many comprehensions and `call` statements enclose this point. It keeps their temporaries apart.
    depth: usize,
    expansions: Vec<Expansion<'a>>,
    diagnostics: Vec<Diagnostic>,
}

/// Lowers the `tree` of the file at `path`, whose text after macro expansion is `text`.
pub(super) fn lower<'a>(unit: &Unit<'a>, path: &'a str, text: &'a str, tree: &'a File<'a>) -> Lowered<'a> {
    let mut lowering = Lowering {
        arena: unit.arena,
        files: unit.files,
        path,
        tree,
        words: Words::of(text, tree),
        scopes: Scopes::default(),
        class_names: ClassNames::default(),
        declarations: Declarations::of(tree),
        files_by_name: FxHashMap::default(),
        other_files: FxHashMap::default(),
        has_library_seq: false,
        depth: 0,
        expansions: Vec::new(),
        diagnostics: Vec::new(),
    };
    lowering.has_library_seq = lowering.words.is_free("Seq") && !lowering.has_own_seq();
    lowering.warn_of_main();
    let members = lowering.members(tree.members, member::Owner::File);
    let from_java_util = lowering.names_from_java_util();
    let file = unit.arena.alloc(File { imports: lowering.imports(&from_java_util), members, ..*tree });
    let implied_names = lowering.names_from_java_lang().chain(from_java_util).collect();
    Lowered { file, expansions: lowering.expansions, implied_names, diagnostics: lowering.diagnostics }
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
