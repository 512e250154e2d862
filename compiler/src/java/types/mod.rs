//! What holds between classes and types: inheritance, membership, subtyping, conversions and inference.
//!
//! This works on symbols alone. It asks a [`Supplier`] for what a symbol has not been told yet.

mod bounds;
mod conversions;
mod extension;
mod functional;
mod hierarchy;
mod inference;
mod library;
mod members;
mod missing;
mod subtyping;
mod supplier;
#[cfg(test)]
mod tests;

use std::cell::{Cell, OnceCell, RefCell};

use bumpalo::Bump;
use rustc_hash::FxHashMap;

pub use conversions::Phase;
pub use extension::TypeRules;
pub use functional::Descriptor;
pub use hierarchy::MAX_SUPERTYPES;
pub use missing::is_jdk_package;
pub use supplier::Supplier;

use super::log::Log;
use crate::ir::symbols::{Class, Method, Ty};
use crate::source::Span;

pub struct Types<'a, 'u> {
    pub arena: &'a Bump,
    pub log: &'u Log,
    supplier: &'u dyn Supplier<'a>,
    rules: &'u dyn TypeRules,
    library: library::Found<'a>,
    /// What a class declares or inherits, by name.
    methods: RefCell<FxHashMap<(&'a Class<'a>, &'a str), &'a [&'a Method<'a>]>>,
    captures: RefCell<FxHashMap<(Span, Ty<'a>), Ty<'a>>>,
    inference: RefCell<inference::Table<'a>>,
    /// How deep the comparison of two types has recursed.
    depth: Cell<u32>,
    /// Set whenever a raw type is taken for a parameterised one.
    unchecked: Cell<bool>,
}

impl<'a, 'u> Types<'a, 'u> {
    pub fn new(arena: &'a Bump, log: &'u Log, supplier: &'u dyn Supplier<'a>, rules: &'u dyn TypeRules) -> Self {
        Self {
            arena,
            log,
            supplier,
            rules,
            library: library::Found::new(),
            methods: RefCell::default(),
            captures: RefCell::default(),
            inference: RefCell::default(),
            depth: Cell::new(0),
            unchecked: Cell::new(false),
        }
    }

    /// The top-level class of that package and name.
    pub fn find_class(&self, package: &'a str, name: &'a str) -> Option<&'a Class<'a>> {
        self.supplier.find_class(self, package, name)
    }

    pub fn array_of(&self, element: Ty<'a>) -> Ty<'a> {
        if element.is_error() { element } else { Ty::Array(self.arena.alloc(element)) }
    }

    /// Copies to the arena. Making an item may itself allocate there.
    pub fn list<T: Copy>(&self, items: impl IntoIterator<Item = T>) -> &'a [T] {
        self.arena.alloc_slice_copy(&items.into_iter().collect::<smallvec::SmallVec<[T; 4]>>())
    }

    /// Fills a part of a symbol once.
    fn once<T: Copy>(&self, cell: &OnceCell<T>, compute: impl FnOnce() -> T) -> T {
        if let Some(&known) = cell.get() {
            return known;
        }
        let value = self.log.aloud(compute);
        *cell.get_or_init(|| value)
    }
}
