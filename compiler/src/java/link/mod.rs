//! Declares to the program what the code being lowered uses, and so finds what is reachable.
//!
//! This is rapid type analysis: a method is lowered when it is called directly, or when its selector is called and a
//! class that has it is instantiated. Outside [`Mode::Lower`](super::body::Mode) nothing becomes reachable.

mod functions;
mod initialization;
mod machine;
mod natives;
mod reachability;

use std::collections::VecDeque;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub(crate) use functions::unreachable_func;
pub(crate) use machine::machine_type;

use super::model::{Class, Field, Method};
use crate::ir::typed::{self, ClassId, Func, Global, Selector, Type};

/// Code that becomes one function.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Job<'a> {
    Method(&'a Method<'a>),
    StaticInitializers(&'a Class<'a>),
    InstanceInitializers(&'a Class<'a>),
    /// A static field of the library that is initialised by itself.
    FieldInitializer(&'a Field<'a>),
}

/// Symbols are hashed by address, so whatever is iterated keeps the order of insertion.
type OrderedMap<K, V> = IndexMap<K, V, FxBuildHasher>;

#[derive(Default)]
pub(crate) struct Link<'a> {
    /// It is initialised before any other code runs.
    pub main_class: Option<&'a Class<'a>>,
    /// Whether a later module may join this one, as in a REPL, and reach more of the same classes.
    pub is_open: bool,
    has_all_fields: FxHashSet<&'a Class<'a>>,
    classes: OrderedMap<&'a Class<'a>, ClassId>,
    fields: FxHashMap<&'a Field<'a>, typed::Field>,
    /// The fields that hold an enclosing instance or a captured variable, by name.
    hidden_fields: FxHashMap<(&'a Class<'a>, &'a str, Type), typed::Field>,
    outer_fields: FxHashMap<&'a Class<'a>, typed::Field>,
    holds_outer: FxHashSet<typed::Field>,
    globals: OrderedMap<&'a Field<'a>, Global>,
    /// The static fields that something other than their initialiser assigns.
    assigned: FxHashSet<&'a Field<'a>>,
    functions: OrderedMap<Job<'a>, Func>,
    pending: VecDeque<Job<'a>>,
    done: FxHashSet<Job<'a>>,
    selectors: FxHashMap<&'a Method<'a>, Selector>,
    /// For each class, its methods that are called virtually.
    called: FxHashMap<&'a Class<'a>, Vec<&'a Method<'a>>>,
    /// For each class, its instantiated subclasses. An interface is instantiated by its lambdas.
    instances: FxHashMap<&'a Class<'a>, Vec<&'a Class<'a>>>,
    instantiated: FxHashSet<&'a Class<'a>>,
    lambdas: Vec<functions::LambdaClass<'a>>,
    classes_in_code: Vec<&'a Class<'a>>,
    capture_copiers: FxHashMap<&'a Class<'a>, Func>,
    needs_initialization: FxHashMap<&'a Class<'a>, bool>,
    /// Set once the job has run.
    ready_flags: FxHashMap<Job<'a>, Global>,
    class_queries: OrderedMap<natives::ClassQuery, Func>,
}
