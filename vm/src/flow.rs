//! A verified function's basic blocks, and which registers are live where.

use smallvec::SmallVec;

use crate::bytecode::{Function, Op, Part, Reg};

/// Liveness takes time and memory for each block that each register is live in. Past this many, it gives up.
const MAX_LIVE_PAIRS: usize = 20_000_000;
/// It also gives up if the average block is under more handlers than this.
const MAX_HANDLER_DEPTH: usize = 32;

pub struct Blocks {
    /// The first instruction of each block, and last the length of the code.
    starts: Vec<u32>,
}

impl Blocks {
    /// A block lies wholly inside or outside each handler's range.
    pub fn of(function: &Function) -> Self {
        let mut starts = vec![0, function.code.len() as u32];
        for (pc, op) in function.code.iter().enumerate() {
            let before = starts.len();
            op.targets(|target| starts.push(target.0));
            if starts.len() > before || !op.falls_through() {
                starts.push(pc as u32 + 1);
            }
        }
        starts.extend(function.handlers.iter().flat_map(|handler| [handler.start, handler.end, handler.target.0]));
        starts.sort_unstable();
        starts.dedup();
        Self { starts }
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn range(&self, block: usize) -> std::ops::Range<u32> {
        self.starts[block]..self.starts[block + 1]
    }

    pub fn containing(&self, pc: u32) -> usize {
        self.starts.partition_point(|&start| start <= pc) - 1
    }
}

/// The targets of backward jumps, in order.
pub fn loop_heads(function: &Function) -> Vec<u32> {
    let mut heads = Vec::new();
    for (op, pc) in function.code.iter().zip(0..) {
        op.targets(|target| heads.extend((target.0 <= pc).then_some(target.0)));
    }
    heads.sort_unstable();
    heads.dedup();
    heads
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: u32,
    pub to: u32,
    /// Written on the way: the result of a call that can fail, or a caught exception.
    writes: Option<Reg>,
    /// Taken from any point of the block, so the block's own writes cannot be relied on.
    exceptional: bool,
}

/// Every edge between blocks, in the order of their sources. `None` if handlers nest too deep.
fn edges(function: &Function, blocks: &Blocks) -> Option<Vec<Edge>> {
    let mut edges = Vec::with_capacity(blocks.count() * 2);
    let edge = |from: usize, pc: u32| Edge {
        from: from as u32,
        to: blocks.containing(pc) as u32,
        writes: None,
        exceptional: false,
    };
    for block in 0..blocks.count() {
        let end = blocks.range(block).end;
        let last = &function.code[end as usize - 1];
        last.targets(|target| edges.push(edge(block, target.0)));
        if last.falls_through() {
            edges.push(Edge { writes: result_on_success(last), ..edge(block, end) });
        }
    }
    let ordinary = edges.len();
    for handler in function.handlers.iter().filter(|handler| handler.start < handler.end) {
        for block in blocks.containing(handler.start)..=blocks.containing(handler.end - 1) {
            edges.push(Edge { writes: Some(handler.exception), exceptional: true, ..edge(block, handler.target.0) });
        }
        if edges.len() > ordinary + blocks.count() * MAX_HANDLER_DEPTH {
            return None;
        }
    }
    edges.sort_by_key(|edge| edge.from);
    Some(edges)
}

fn result_on_success(op: &Op) -> Option<Reg> {
    if let Op::Call { dst, on_fail: Some(_), .. } = op { *dst } else { None }
}

/// The register that `op` is sure to write.
fn written(op: &Op) -> Option<Reg> {
    let mut written = None;
    op.parts(|part| {
        if let Part::Write(reg) = part {
            written = Some(reg);
        }
    });
    written.filter(|_| result_on_success(op).is_none())
}

pub fn reads(op: &Op, mut visit: impl FnMut(Reg)) {
    op.parts(|part| {
        if let Part::Read(reg) = part {
            visit(reg);
        }
    });
}

/// Ascending.
pub type Registers = SmallVec<[Reg; 8]>;

pub struct Liveness {
    pub blocks: Blocks,
    edges: Vec<Edge>,
    live_in: Vec<Registers>,
}

impl Liveness {
    /// Walks back from each read to the writes that reach it, a register at a time. `None` if that is too much work.
    pub fn of(function: &Function) -> Option<Self> {
        let blocks = Blocks::of(function);
        let edges = edges(function, &blocks)?;
        let mut incoming = edges.clone();
        incoming.sort_by_key(|edge| edge.to);
        let first_incoming: Vec<usize> =
            (0..=blocks.count() as u32).map(|block| incoming.partition_point(|edge| edge.to < block)).collect();

        let mut live_in = vec![Registers::new(); blocks.count()];
        let mut written_in: Vec<Option<Reg>> = vec![None; blocks.count()];
        let mut pending = Vec::<u32>::new();
        let mut work = 0;
        for mentions in mentions(function, &blocks).chunk_by(|a, b| a.reg == b.reg) {
            let reg = mentions[0].reg;
            for mention in mentions {
                if mention.is_write {
                    written_in[mention.block as usize] = Some(reg);
                } else {
                    pending.push(mention.block);
                }
            }
            while let Some(block) = pending.pop().map(|block| block as usize) {
                if live_in[block].last() == Some(&reg) {
                    continue;
                }
                live_in[block].push(reg);
                let ways_in = &incoming[first_incoming[block]..first_incoming[block + 1]];
                work += ways_in.len();
                let carries = |edge: &&Edge| {
                    edge.writes != Some(reg) && (edge.exceptional || written_in[edge.from as usize] != Some(reg))
                };
                pending.extend(ways_in.iter().filter(carries).map(|edge| edge.from));
            }
            if work > MAX_LIVE_PAIRS {
                return None;
            }
        }
        Some(Self { blocks, edges, live_in })
    }

    pub fn on_entry(&self, block: usize) -> &[Reg] {
        &self.live_in[block]
    }

    pub fn edges_from(&self, block: usize) -> &[Edge] {
        let rest = &self.edges[self.edges.partition_point(|edge| (edge.from as usize) < block)..];
        &rest[..rest.partition_point(|edge| edge.from as usize == block)]
    }

    /// The registers that may be read by the instruction at `pc` or after it.
    pub fn before(&self, function: &Function, pc: u32) -> Registers {
        self.from(function, self.blocks.containing(pc), pc)
    }

    /// The registers that must survive the call at `pc`, however it ends.
    pub fn across(&self, function: &Function, pc: u32) -> Registers {
        let result = written(&function.code[pc as usize]);
        let block = self.blocks.containing(pc);
        let mut live = self.from(function, block, pc + 1);
        live.retain(|reg| Some(*reg) != result);
        self.add_edges(&mut live, block, true);
        live
    }

    fn from(&self, function: &Function, block: usize, pc: u32) -> Registers {
        let mut live = Registers::new();
        self.add_edges(&mut live, block, false);
        for op in function.code[pc as usize..self.blocks.range(block).end as usize].iter().rev() {
            if let Some(Ok(index)) = written(op).map(|reg| live.binary_search(&reg)) {
                live.remove(index);
            }
            reads(op, |reg| insert(&mut live, reg));
        }
        self.add_edges(&mut live, block, true);
        live
    }

    fn add_edges(&self, live: &mut Registers, block: usize, exceptional: bool) {
        for edge in self.edges_from(block).iter().filter(|edge| edge.exceptional == exceptional) {
            let needed = self.live_in[edge.to as usize].iter().filter(|&&reg| Some(reg) != edge.writes);
            needed.for_each(|&reg| insert(live, reg));
        }
    }
}

fn insert(set: &mut Registers, reg: Reg) {
    if let Err(index) = set.binary_search(&reg) {
        set.insert(index, reg);
    }
}

/// A write, or a read that no write of its own block comes before.
struct Mention {
    reg: Reg,
    block: u32,
    is_write: bool,
}

/// Sorted by register.
fn mentions(function: &Function, blocks: &Blocks) -> Vec<Mention> {
    let mut mentions = Vec::with_capacity(function.code.len());
    let mut last_written = vec![u32::MAX; function.registers.len()];
    for block in 0..blocks.count() as u32 {
        for pc in blocks.range(block as usize) {
            let op = &function.code[pc as usize];
            reads(op, |reg| {
                if last_written[reg.index()] != block {
                    mentions.push(Mention { reg, block, is_write: false });
                }
            });
            if let Some(reg) = written(op)
                && std::mem::replace(&mut last_written[reg.index()], block) != block
            {
                mentions.push(Mention { reg, block, is_write: true });
            }
        }
    }
    mentions.sort_unstable_by_key(|mention| mention.reg);
    mentions
}
