//! The JIT's own IR: SSA with block parameters.
//!
//! Two invariants keep the passes short. Only a `Jump` leads to a block that has parameters or several predecessors,
//! so there is always a place to put code on an edge. And a check is a node with a side exit, not a branch, so a
//! block is long and the graph small. `verify.rs` holds every pass to these and to the rules of SSA.

mod dump;
mod node;
mod state;
mod verify;

use mvm_runtime::Obj;
pub use node::{Exit, Location, Node, Opcode, Test};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
pub use state::{Assumption, FrameState, Reason, State};

use super::cfg::{Cfg, Neighbours};
use crate::bytecode::{Callee, ClassId, Type};
use crate::machine::Site;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub type BlockId = usize;
pub type Args = SmallVec<[Value; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub u32);

/// A chain of inlined calls, for stack traces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TraceId(pub u32);

#[derive(Clone, Debug, Default)]
pub enum End {
    /// Only while the block is being built.
    #[default]
    Open,
    Jump(BlockId, Args),
    /// To the first block if the value is not zero.
    Branch(Value, [BlockId; 2]),
    /// There is one more block than keys: the default.
    Switch(Value, Vec<i32>, Vec<BlockId>),
    Return(Option<Value>),
    Fail,
    TailCall(Callee, Args),
    /// The operands are for a fault's message.
    Leave(Exit, Args, Option<TraceId>),
}

impl End {
    pub fn successors(&self) -> &[BlockId] {
        match self {
            Self::Jump(target, _) => std::slice::from_ref(target),
            Self::Branch(_, targets) => targets,
            Self::Switch(_, _, targets) => targets,
            _ => &[],
        }
    }

    pub fn operands(&self) -> &[Value] {
        match self {
            Self::Jump(_, args) | Self::TailCall(_, args) | Self::Leave(_, args, _) => args,
            Self::Branch(value, _) | Self::Switch(value, ..) => std::slice::from_ref(value),
            Self::Return(value) => value.as_slice(),
            Self::Open | Self::Fail => &[],
        }
    }

    pub fn operands_mut(&mut self) -> &mut [Value] {
        match self {
            Self::Jump(_, args) | Self::TailCall(_, args) | Self::Leave(_, args, _) => args,
            Self::Branch(value, _) | Self::Switch(value, ..) => std::slice::from_mut(value),
            Self::Return(value) => value.as_mut_slice(),
            Self::Open | Self::Fail => &mut [],
        }
    }

    pub fn state(&self) -> Option<StateId> {
        if let Self::Leave(Exit::Deoptimise(state), ..) = self { Some(*state) } else { None }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub params: Vec<Value>,
    pub body: Vec<Value>,
    pub end: End,
    /// How often it runs for each entry to the compiled code.
    pub frequency: f32,
}

#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// The first is the entry. Those that it does not reach are garbage.
    pub blocks: Vec<Block>,
    pub states: Vec<State>,
    /// A site, and the chain of calls that led to it.
    pub traces: Vec<(Site, Option<TraceId>)>,
    constants: FxHashMap<(Opcode, Type), Value>,
}

impl std::ops::Index<Value> for Graph {
    type Output = Node;

    fn index(&self, value: Value) -> &Node {
        &self.nodes[value.index()]
    }
}

impl std::ops::IndexMut<Value> for Graph {
    fn index_mut(&mut self, value: Value) -> &mut Node {
        &mut self.nodes[value.index()]
    }
}

impl Graph {
    /// Makes a node that is in no block yet.
    pub fn add(&mut self, node: Node) -> Value {
        self.nodes.push(node);
        Value(self.nodes.len() as u32 - 1)
    }

    pub fn append(&mut self, block: BlockId, node: Node) -> Value {
        let value = self.add(node);
        self.blocks[block].body.push(value);
        value
    }

    pub fn add_block(&mut self, frequency: f32) -> BlockId {
        self.blocks.push(Block { frequency, ..Block::default() });
        self.blocks.len() - 1
    }

    pub fn add_param(&mut self, block: BlockId, ty: Type) -> Value {
        let value = self.add(Node::new(Opcode::Param, &[], ty));
        self.blocks[block].params.push(value);
        value
    }

    pub fn add_state(&mut self, state: State) -> StateId {
        self.states.push(state);
        StateId(self.states.len() as u32 - 1)
    }

    fn intern(&mut self, op: Opcode, ty: Type) -> Value {
        let next = Value(self.nodes.len() as u32);
        let value = *self.constants.entry((op, ty)).or_insert(next);
        if value == next {
            self.add(Node::new(op, &[], ty));
        }
        value
    }

    /// A number, an immediate or null, from a register's content.
    pub fn constant(&mut self, ty: Type, bits: u64) -> Value {
        match ty.widened() {
            Type::I32 => self.intern(Opcode::Const(bits as i32 as u64), Type::I32),
            Type::F32 => self.intern(Opcode::Const((bits as u32).into()), Type::F32),
            Type::Ref(_) => self.intern(Opcode::Const(bits), Type::Any),
            ty => self.intern(Opcode::Const(bits), ty),
        }
    }

    pub fn int(&mut self, value: i32) -> Value {
        self.constant(Type::I32, value as u64)
    }

    /// What `Class` gives for an instance of exactly this class.
    pub fn class_number(&mut self, class: ClassId) -> Value {
        self.int(class.0 as i32)
    }

    pub fn null(&mut self) -> Value {
        self.constant(Type::Any, 0)
    }

    /// The object must be pinned.
    pub fn object(&mut self, object: Obj) -> Value {
        self.intern(Opcode::Object(object), Type::Ref(object.class()))
    }

    /// The register content of a constant.
    pub fn bits(&self, value: Value) -> Option<u64> {
        match self[value].op {
            Opcode::Const(bits) => Some(bits),
            Opcode::Object(object) => Some(object.address() as u64),
            _ => None,
        }
    }

    pub fn integer(&self, value: Value) -> Option<i64> {
        self.bits(value).map(|bits| bits as i64)
    }

    pub fn replace(&mut self, value: Value, by: Value) {
        self[value] = Node::new(Opcode::Alias, &[by], self[value].ty);
    }

    pub fn resolve(&self, mut value: Value) -> Value {
        while self[value].op == Opcode::Alias {
            value = self[value].args[0];
        }
        value
    }

    pub fn resolve_args(&mut self, value: Value) {
        for index in 0..self[value].args.len() {
            self[value].args[index] = self.resolve(self[value].args[index]);
        }
    }

    pub fn resolve_end(&mut self, block: BlockId) {
        let mut end = std::mem::take(&mut self.blocks[block].end);
        end.operands_mut().iter_mut().for_each(|value| *value = self.resolve(*value));
        self.blocks[block].end = end;
    }

    /// Makes every use name what its alias stands for.
    pub fn resolve_all(&mut self) {
        (0..self.nodes.len() as u32).for_each(|value| self.resolve_args(Value(value)));
        (0..self.blocks.len()).for_each(|block| self.resolve_end(block));
        let mut states = std::mem::take(&mut self.states);
        states.iter_mut().flat_map(|state| &mut state.values).for_each(|value| *value = self.resolve(*value));
        self.states = states;
    }

    pub fn state(&self, state: StateId) -> &State {
        &self.states[state.0 as usize]
    }

    pub fn state_of(&self, value: Value) -> Option<StateId> {
        if let Some(Exit::Deoptimise(state)) = self[value].exit { Some(state) } else { None }
    }

    /// What a jump to `block` passes.
    pub fn jump_args(&self, from: BlockId) -> &[Value] {
        if let End::Jump(_, args) = &self.blocks[from].end { args } else { &[] }
    }

    pub fn push_jump_arg(&mut self, from: BlockId, value: Value) {
        if let End::Jump(_, args) = &mut self.blocks[from].end {
            args.push(value);
        }
    }

    /// The nodes of `blocks`, in order.
    pub fn nodes_in(&self, blocks: &[BlockId]) -> impl Iterator<Item = Value> {
        blocks.iter().flat_map(|&block| self.blocks[block].body.iter().copied())
    }

    pub fn cfg(&self) -> Cfg {
        Cfg::new(self.blocks.len(), 0, |block| Neighbours::from_slice(self.blocks[block].end.successors()))
    }

    /// Visits each value that the reachable code reads, once for each time, with the block that reads it.
    pub fn for_each_use(&self, cfg: &Cfg, mut visit: impl FnMut(Value, BlockId)) {
        let state_values = |state: Option<StateId>| state.map_or(&[][..], |state| &self.state(state).values);
        for &id in &cfg.order {
            let block = &self.blocks[id];
            for &node in &block.body {
                self[node].args.iter().chain(state_values(self.state_of(node))).for_each(|&value| visit(value, id));
            }
            block.end.operands().iter().chain(state_values(block.end.state())).for_each(|&value| visit(value, id));
        }
    }
}
