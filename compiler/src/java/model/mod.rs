//! What the checker knows of classes and types. Nothing here looks into a method's body or makes code.
//!
//! Everything is worked out when it is first asked for, so a library class costs only what a program uses of it.

mod bounds;
mod conversions;
mod functional;
mod hierarchy;
mod inference;
mod loading;
mod members;
mod missing;
mod names;
mod subtyping;
mod symbols;
mod types;

use std::cell::{Cell, OnceCell, RefCell};
use std::path::PathBuf;

use bumpalo::Bump;
use rustc_hash::FxHashMap;

pub(crate) use bounds::has_captures;
pub(crate) use conversions::Phase;
pub(crate) use functional::Descriptor;
pub(crate) use missing::count;
pub(crate) use names::PathMeaning;
pub(crate) use symbols::*;
pub(crate) use types::*;

use crate::diagnostic::Diagnostic;
use crate::ir::tree;
use crate::source::Span;
use crate::unit::{Reported, Unit};

/// More than are ever shown. Seeking suggestions for further errors would take time for nothing.
const MAX_REPORTS: usize = 200;

/// A user's type arguments for a class with bounded parameters, resolved and as written.
type Parameterisation<'a> = (&'a Class<'a>, &'a [Ty<'a>], &'a [tree::Type<'a>]);

pub(crate) struct World<'a, 'u> {
    pub unit: &'u Unit<'a>,
    pub arena: &'a Bump,
    /// The folders that users' packages start from.
    roots: Vec<PathBuf>,
    /// The folder that the main file's package calls for, and the one that it is in, if those differ.
    misplaced: Option<(String, PathBuf)>,
    folders: RefCell<FxHashMap<PathBuf, Vec<String>>>,
    neighbours: crate::mocca::Neighbours,
    /// By package and name; `None` records a search that found nothing.
    top_level: RefCell<FxHashMap<(&'a str, &'a str), Option<&'a Class<'a>>>>,
    /// The users' files in the order in which they were loaded.
    pub user_sources: RefCell<Vec<&'a Source<'a>>>,
    imported: RefCell<FxHashMap<(&'a Source<'a>, &'a str), Option<&'a Class<'a>>>>,
    methods: RefCell<FxHashMap<(&'a Class<'a>, &'a str), &'a [&'a Method<'a>]>>,
    captures: RefCell<FxHashMap<(Span, Ty<'a>), Ty<'a>>>,
    parameterisations: RefCell<Vec<Parameterisation<'a>>>,
    object: OnceCell<Ty<'a>>,
    string: OnceCell<Ty<'a>>,
    inference: RefCell<inference::Table<'a>>,
    /// How deep the comparison of two types has recursed.
    depth: Cell<u32>,
    /// Set whenever a raw type is taken for a parameterised one.
    pub unchecked: Cell<bool>,
    /// Set by an error that more classes, or the whole JDK, might mend.
    pub has_met_unknown: Cell<bool>,
    muted: Cell<bool>,
    has_given_up: Cell<bool>,
    diagnostics: RefCell<Vec<Diagnostic>>,
}

impl<'a, 'u> World<'a, 'u> {
    pub fn new(unit: &'u Unit<'a>) -> Self {
        Self {
            unit,
            arena: unit.arena,
            roots: Vec::new(),
            misplaced: None,
            folders: RefCell::default(),
            neighbours: Default::default(),
            top_level: RefCell::default(),
            user_sources: RefCell::default(),
            imported: RefCell::default(),
            methods: RefCell::default(),
            captures: RefCell::default(),
            parameterisations: RefCell::default(),
            object: OnceCell::new(),
            string: OnceCell::new(),
            inference: RefCell::default(),
            depth: Cell::new(0),
            unchecked: Cell::new(false),
            has_met_unknown: Cell::new(false),
            muted: Cell::new(false),
            has_given_up: Cell::new(false),
            diagnostics: RefCell::default(),
        }
    }

    pub fn object(&self) -> Ty<'a> {
        *self.object.get_or_init(|| self.library_type("java.lang.Object"))
    }

    pub fn string(&self) -> Ty<'a> {
        *self.string.get_or_init(|| self.library_type("java.lang.String"))
    }

    pub fn array_of(&self, element: Ty<'a>) -> Ty<'a> {
        if element.is_error() { element } else { Ty::Array(self.arena.alloc(element)) }
    }

    /// Copies to the arena. Making an item may itself allocate there.
    pub fn list<T: Copy>(&self, items: impl IntoIterator<Item = T>) -> &'a [T] {
        self.arena.alloc_slice_copy(&items.into_iter().collect::<smallvec::SmallVec<[T; 4]>>())
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        if !self.is_muted() {
            self.diagnostics.borrow_mut().push(diagnostic);
        }
    }

    pub fn error(&self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn report_count(&self) -> usize {
        self.diagnostics.borrow().len()
    }

    /// Turns reporting off or on, and tells whether it was off.
    pub fn mute(&self, muted: bool) -> bool {
        self.muted.replace(muted)
    }

    /// Whether a report would be dropped, so that none need be worded.
    pub fn is_muted(&self) -> bool {
        self.muted.get() || self.has_given_up.get() || self.report_count() >= MAX_REPORTS
    }

    /// Reports, even during a trial, that a limit has been passed. Later errors would only follow from that.
    pub fn report_last(&self, diagnostic: Diagnostic) {
        if !self.has_given_up.replace(true) {
            self.diagnostics.borrow_mut().push(diagnostic);
        }
    }

    /// Fills `cell` once. What is worked out only once must report its errors even during a trial.
    fn once<T: Copy>(&self, cell: &OnceCell<T>, compute: impl FnOnce() -> T) -> T {
        if let Some(&known) = cell.get() {
            return known;
        }
        let was_muted = self.mute(false);
        let value = compute();
        self.mute(was_muted);
        *cell.get_or_init(|| value)
    }

    /// Hands the diagnostics to the unit in source order, whatever the order in which code was reached.
    pub fn publish_diagnostics(&self) -> Result<(), Reported> {
        let mut diagnostics = self.diagnostics.take();
        diagnostics.sort_by_key(|diagnostic| diagnostic.labels[0].span);
        diagnostics.dedup();
        for diagnostic in diagnostics {
            self.unit.report(diagnostic);
        }
        self.unit.check()
    }
}
