//! The declarations of all the models, with their names resolved, as the nodes that a template walks.

mod build;
mod constants;
mod lists;
mod lookup;
mod notes;
mod program;
mod values;

use std::ops::{Index, IndexMut};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

pub use self::build::Builder;
use super::text::{quote, show};
use crate::ir::tree::Flags;

/// A list that is longer than this is indexed by name.
const FEW: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u32);

/// An interned name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Symbol(u32);

impl Symbol {
    const EMPTY: Self = Self(0);
}

#[derive(Clone, Copy)]
struct Position {
    file: Symbol,
    line: i32,
}

impl Position {
    const NOWHERE: Self = Self { file: Symbol::EMPTY, line: 0 };
}

pub struct Node {
    name: Symbol,
    position: Position,
    kind: Kind,
    annotations: SmallVec<[NodeId; 4]>,
    type_code: Option<u32>,
    /// Only what comes from a program has modifiers.
    modifiers: Option<Flags>,
}

enum Kind {
    /// The global node, a file's, or a holder of pairs.
    Scope,
    Class(Box<Class>),
    Type(Box<Type>),
    Property {
        ty: Option<NodeId>,
        length: i32,
    },
    Method {
        arguments: Box<[NodeId]>,
        exceptions: Box<[NodeId]>,
    },
    Argument {
        ty: Option<NodeId>,
    },
    Pair(Box<[u8]>),
}

#[derive(Default)]
struct Class {
    is_interface: bool,
    parents: Vec<NodeId>,
    properties: Vec<NodeId>,
    methods: Vec<NodeId>,
    /// Each [`lists::Heritage`], once it has been asked for.
    inherited: [Option<Box<[NodeId]>>; 3],
}

#[derive(Default)]
struct Type {
    built_in: Option<BuiltIn>,
    header: Option<Vec<u8>>,
    target: Option<Symbol>,
    properties: Vec<NodeId>,
    entries: Option<Vec<NodeId>>,
}

#[derive(Clone, Copy)]
enum BuiltIn {
    String,
    Integer,
    Boolean,
    Real,
}

impl BuiltIn {
    const ALL: [Self; 4] = [Self::String, Self::Integer, Self::Boolean, Self::Real];

    fn name(self) -> &'static str {
        ["STRING", "INTEGER", "BOOLEAN", "REAL"][self as usize]
    }

    fn type_string(self) -> &'static str {
        ["String", "int", "boolean", "double"][self as usize]
    }

    fn type_code(self) -> &'static str {
        ["kStringTypeCode", "kIntegerTypeCode", "kBooleanTypeCode", "kRealTypeCode"][self as usize]
    }
}

#[derive(Default)]
pub struct Model {
    nodes: Vec<Node>,
    symbols: IndexSet<Box<[u8]>, FxBuildHasher>,
    classes: Vec<NodeId>,
    types: Vec<NodeId>,
    constants: Vec<NodeId>,
    modules: Vec<NodeId>,
    /// The first of each name.
    class_names: FxHashMap<Symbol, NodeId>,
    type_names: FxHashMap<Symbol, NodeId>,
    /// The position of each key's first annotation, for the nodes that have too many to search.
    annotation_index: FxHashMap<(NodeId, Symbol), usize>,
    /// By node and list: the position of each name's first member, for the long lists that have been searched.
    member_index: FxHashMap<(NodeId, Symbol), FxHashMap<Symbol, usize>>,
    /// The item of the innermost loop over modules.
    pub looped_module: Option<NodeId>,
}

impl Index<NodeId> for Model {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }
}

impl IndexMut<NodeId> for Model {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0 as usize]
    }
}

impl Model {
    pub const GLOBAL: NodeId = NodeId(0);
    /// These two hold pairs that no list shows.
    const CODE_BLOCKS: NodeId = NodeId(1);
    const VARIABLES: NodeId = NodeId(2);

    fn new() -> Self {
        let mut model = Self::default();
        model.intern(b"");
        for name in ["GLOBAL", "", ""] {
            model.add_scope(name.as_bytes());
        }
        let position = Position { file: model.intern(b"-builtin-"), line: 0 };
        for built_in in BuiltIn::ALL {
            let kind = Kind::Type(Box::new(Type { built_in: Some(built_in), ..Type::default() }));
            let node = model.add(built_in.name().as_bytes(), position, kind);
            model.list_by_kind(node);
        }
        model
    }

    fn intern(&mut self, text: &[u8]) -> Symbol {
        self.symbol(text).unwrap_or_else(|| Symbol(self.symbols.insert_full(text.into()).0 as u32))
    }

    fn symbol(&self, text: &[u8]) -> Option<Symbol> {
        self.symbols.get_index_of(text).map(|index| Symbol(index as u32))
    }

    fn text(&self, symbol: Symbol) -> &[u8] {
        &self.symbols[symbol.0 as usize]
    }

    pub fn name(&self, node: NodeId) -> &[u8] {
        self.text(self[node].name)
    }

    fn add(&mut self, name: &[u8], position: Position, kind: Kind) -> NodeId {
        let name = self.intern(name);
        self.nodes.push(Node { name, position, kind, annotations: SmallVec::new(), type_code: None, modifiers: None });
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub fn add_scope(&mut self, name: &[u8]) -> NodeId {
        self.add(name, Position::NOWHERE, Kind::Scope)
    }

    /// Puts a class in `ALL_CLASSES`, or a type in `ALL_TYPES`.
    fn list_by_kind(&mut self, node: NodeId) {
        let name = self[node].name;
        let (list, names) = match self.class(node) {
            Some(_) => (&mut self.classes, &mut self.class_names),
            None => (&mut self.types, &mut self.type_names),
        };
        list.push(node);
        names.entry(name).or_insert(node);
    }

    fn class(&self, node: NodeId) -> Option<&Class> {
        if let Kind::Class(class) = &self[node].kind { Some(class) } else { None }
    }

    fn parents(&self, node: NodeId) -> &[NodeId] {
        self.class(node).map_or(&[], |class| &class.parents)
    }

    fn class_named(&self, name: &[u8]) -> Option<NodeId> {
        self.class_names.get(&self.symbol(name)?).copied()
    }

    fn type_named(&self, name: &[u8]) -> Option<NodeId> {
        self.type_names.get(&self.symbol(name)?).copied()
    }

    fn type_or_class_named(&self, name: &[u8]) -> Option<NodeId> {
        self.type_named(name).or_else(|| self.class_named(name))
    }

    /// The `MODULE`.
    fn module(&self) -> Option<NodeId> {
        self.looped_module.or(self.modules.last().copied())
    }

    pub fn is_module(&self, node: NodeId) -> bool {
        self.modules.binary_search_by_key(&node.0, |module| module.0).is_ok()
    }

    pub fn is_from_current_module(&self, node: NodeId) -> bool {
        self.module().is_some_and(|module| self[module].position.file == self[node].position.file)
    }

    /// For a message.
    pub fn describe(&self, node: NodeId) -> String {
        let Node { kind, position, .. } = &self[node];
        let what = match kind {
            Kind::Scope if node == Self::GLOBAL => return "the global node".to_owned(),
            Kind::Scope => "file",
            Kind::Class(_) => "class",
            Kind::Type(_) => "type",
            Kind::Property { .. } => "property",
            Kind::Method { .. } => "method",
            Kind::Argument { .. } => "argument",
            Kind::Pair(_) => "pair",
        };
        let described = format!("the {what} {}", quote(self.name(node)));
        match position.line {
            0 => described,
            line => format!("{described} ({}:{line})", show(self.text(position.file))),
        }
    }
}
