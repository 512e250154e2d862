//! The JIT's own IR: SSA with block parameters.
//!
//! Two invariants keep the passes short. Only a `Jump` leads to a block that has parameters or several predecessors,
//! so there is always a place to put code on an edge. And a check is a node with a side exit, not a branch, so a
//! block is long and the graph small.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cfg::{Cfg, Neighbours};
use crate::bytecode::{BinaryOp, Callee, ClassId, FieldId, GlobalId, Reg, SelectorId, Type, UnaryOp};
use crate::flow::Registers;
use crate::machine::Site;
use mvm_runtime::{FaultKind, Obj};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub type BlockId = usize;
pub type Args = SmallVec<[Value; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StateId(pub u32);

/// A chain of inlined calls, for stack traces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TraceId(pub u32);

/// Gives 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Test {
    Equal,
    Less,
    /// Only for floats, where it is not the opposite of a `Less`.
    LessOrEqual,
    /// Less, without sign.
    Below,
    IsSmall,
    /// Null or an object.
    IsPointer,
    /// These two are of a class number.
    IsSubclass(ClassId),
    HasMethod(SelectorId),
    /// Of a `Checked` node.
    Overflowed,
    StackIsFull,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Addressed by an object.
    Field(FieldId),
    /// Addressed by an array that is declared to have this class, and an index.
    Element(ClassId),
    Global(GlobalId),
    /// A register of the interpreted frame that a loop is entered from.
    Register(Reg),
    Exception,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Opcode {
    /// Constants are in no block.
    Const(u64),
    /// A pinned object.
    Object(Obj),
    Param,
    /// Stands for its operand: what a pass leaves of a node that it replaces.
    Alias,
    Unary(UnaryOp),
    /// A division's divisor is not zero. With type `Any`, the result is a small integer; so too for the next two.
    Binary(BinaryOp),
    /// `Add`, `Sub` or `Mul` on 64 bits, followed by a test for overflow.
    Checked(BinaryOp),
    Convert,
    Test(Test),
    /// Of a condition and two values.
    Select,
    /// These two read what never changes, of an object that is not null.
    Class,
    Length,
    Load(Location),
    /// Of the address and then the value.
    Store(Location),
    /// The operands, if any, are all its fields.
    New(ClassId),
    /// What is left of a `New` whose object was never made; states still name it.
    Virtual,
    NewArray(ClassId),
    /// Takes its exit unless the callee returns. With no exit, a `Status` follows.
    Call(Callee),
    Status,
    /// Whether a value fits an array's actual class. Takes its exit if not.
    CheckElement,
    /// Takes its exit unless the first operand is this. Further operands are for the fault's message.
    Guard(bool),
    /// Does nothing, but holds the state from before a loop, for the guards that are hoisted out of it.
    Anchor,
    Poll,
    /// A vector with its operand in every lane.
    Splat,
    /// Combines the lanes of a vector.
    FoldLanes(BinaryOp),
}

impl Opcode {
    /// Whether its result depends on nothing but its operands.
    pub fn is_pure(self) -> bool {
        use Opcode::*;
        matches!(self, Unary(_) | Binary(_) | Checked(_) | Convert | Test(_) | Select | Class | Length | Splat)
            && self != Test(self::Test::StackIsFull)
    }

    /// Whether it must run even if nothing uses its result. Running out of memory does not count.
    pub fn has_effect(self) -> bool {
        use Opcode::*;
        matches!(self, Store(_) | NewArray(_) | Call(_) | CheckElement | Guard(_) | Anchor | Poll)
    }
}

/// How compiled code leaves other than by returning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exit {
    /// Passes the pending exception to the caller.
    Unwind,
    /// Raises a fault, and unwinds.
    Fault(FaultKind),
    /// Has the interpreter finish the running functions.
    Deoptimise(StateId),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub op: Opcode,
    pub args: Args,
    /// For a vector, the type of its lanes.
    pub ty: Type,
    pub is_vector: bool,
    pub exit: Option<Exit>,
    pub trace: Option<TraceId>,
}

impl Node {
    pub fn new(op: Opcode, args: &[Value], ty: Type) -> Self {
        Self { op, args: args.into(), ty: ty.widened(), is_vector: false, exit: None, trace: None }
    }
}

/// What compiled code takes for granted without the interpreter's evidence. Each is given up at its first failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Assumption {
    /// A receiver has the class that it had when the code was compiled.
    Receiver(Site),
    /// The checks in a loop can be made before it.
    Invariants(Site),
    /// A loop's indices stay in range up to its limit.
    Bounds(Site),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The profile had not seen this happen. Once it has, compiling again helps.
    Unforeseen,
    /// Compiling again would not help.
    Routine,
    /// As `Unforeseen`, for a call's way of ending, which the interpreter will not see for itself.
    UnforeseenEnding(Site, usize),
    /// A callee failed where it may not, and the fault is still to be raised.
    CalleeFailed,
    LoopEnded,
    Wrong(Assumption),
}

#[derive(Clone, Debug)]
pub struct FrameState {
    pub site: Site,
    pub live: Registers,
}

/// What the interpreter needs to take over. Its innermost frame runs the instruction at its site, and the others
/// are calling at theirs.
#[derive(Clone, Debug)]
pub struct State {
    /// Outermost first.
    pub frames: Vec<FrameState>,
    /// Virtual objects that the values name, to be made on the way out.
    pub objects: Vec<(Value, ClassId)>,
    /// For each frame its live registers, then for each object its fields.
    pub values: Vec<Value>,
    /// The innermost instruction has run, and thrown the pending exception.
    pub throwing: bool,
    pub reason: Reason,
}

impl State {
    /// Whether `value` is one of its virtual objects.
    pub fn lists(&self, value: Value) -> bool {
        self.objects.iter().any(|&(object, _)| object == value)
    }
}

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

    pub fn cfg(&self) -> Cfg {
        Cfg::new(self.blocks.len(), 0, |block| Neighbours::from_slice(self.blocks[block].end.successors()))
    }

    /// Visits each value that the reachable code reads, once for each time, with the block that reads it.
    pub fn for_each_use(&self, cfg: &Cfg, mut visit: impl FnMut(Value, BlockId)) {
        let state_values = |state: Option<StateId>| state.map_or(&[][..], |state| &self.state(state).values);
        for &id in &cfg.order {
            let block = &self.blocks[id];
            let of_nodes = block.body.iter().flat_map(|&v| self[v].args.iter().chain(state_values(self.state_of(v))));
            let all = of_nodes.chain(block.end.operands()).chain(state_values(block.end.state()));
            all.for_each(|&value| visit(value, id));
        }
    }
}
