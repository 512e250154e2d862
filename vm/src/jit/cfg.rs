//! Order, dominators and loops of any graph whose blocks are numbered.

use smallvec::SmallVec;

const UNREACHED: u32 = u32::MAX;

pub type Neighbours = SmallVec<[usize; 2]>;

/// A natural loop: one that is entered only at its header.
pub struct Loop {
    pub header: usize,
    pub parent: Option<usize>,
    /// With those of the loops inside it, in the graph's order.
    pub blocks: Vec<usize>,
}

pub struct Cfg {
    /// The reachable blocks, each after all its predecessors but those that close a cycle.
    pub order: Vec<usize>,
    pub predecessors: Vec<Neighbours>,
    /// Outer loops come before the loops in them.
    pub loops: Vec<Loop>,
    position: Vec<u32>,
    /// When a walk of the dominator tree enters and leaves each block.
    spans: Vec<(u32, u32)>,
    innermost: Vec<Option<usize>>,
}

impl Cfg {
    pub fn new(count: usize, entry: usize, successors: impl Fn(usize) -> Neighbours) -> Self {
        let mut cfg = Self::without_loops(count, entry, successors);
        cfg.find_loops(usize::MAX);
        cfg
    }

    /// `None` if loops nest deeper than `max_depth`.
    pub fn shallow(count: usize, max_depth: usize, successors: impl Fn(usize) -> Neighbours) -> Option<Self> {
        let mut cfg = Self::without_loops(count, 0, successors);
        cfg.find_loops(max_depth).then_some(cfg)
    }

    fn without_loops(count: usize, entry: usize, successors: impl Fn(usize) -> Neighbours) -> Self {
        let mut predecessors = vec![Neighbours::new(); count];
        let mut position = vec![UNREACHED; count];
        let mut order = Vec::with_capacity(count);
        let mut stack = vec![(entry, successors(entry))];
        position[entry] = 0;
        while let Some((block, waiting)) = stack.last_mut() {
            let Some(next) = waiting.pop() else {
                order.push(*block);
                stack.pop();
                continue;
            };
            predecessors[next].push(*block);
            if std::mem::replace(&mut position[next], 0) == UNREACHED {
                stack.push((next, successors(next)));
            }
        }
        order.reverse();
        order.iter().zip(0..).for_each(|(&block, index)| position[block] = index);
        let mut cfg =
            Self { order, predecessors, loops: vec![], position, spans: vec![], innermost: vec![None; count] };
        cfg.find_dominators();
        cfg
    }

    /// Cooper, Harvey and Kennedy's iteration, on positions in the order.
    fn find_dominators(&mut self) {
        let mut parents = vec![UNREACHED; self.order.len()];
        parents[0] = 0;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (index, &block) in self.order.iter().enumerate().skip(1) {
                let positions = self.predecessors[block].iter().map(|&from| self.position[from]);
                let common = positions.filter(|&from| parents[from as usize] != UNREACHED).reduce(|mut a, mut b| {
                    while a != b {
                        let later = if a > b { &mut a } else { &mut b };
                        *later = parents[*later as usize];
                    }
                    a
                });
                let common = common.unwrap_or(0);
                changed |= std::mem::replace(&mut parents[index], common) != common;
            }
        }
        let mut sizes = vec![1; parents.len()];
        (1..parents.len()).rev().for_each(|index| sizes[parents[index] as usize] += sizes[index]);
        let mut next_free = vec![1; parents.len()];
        self.spans = vec![(0, 0); self.position.len()];
        self.spans[self.order[0]] = (0, sizes[0]);
        for index in 1..parents.len() {
            let start = next_free[parents[index] as usize];
            next_free[parents[index] as usize] += sizes[index];
            next_free[index] = start + 1;
            self.spans[self.order[index]] = (start, start + sizes[index]);
        }
    }

    /// Gives false, and stops, at a loop that is too deep.
    fn find_loops(&mut self, max_depth: usize) -> bool {
        for index in 0..self.order.len() {
            let header = self.order[index];
            let mut pending: Vec<usize> = self.latches(header).collect();
            if pending.is_empty() {
                continue;
            }
            let id = Some(self.loops.len());
            let parent = std::mem::replace(&mut self.innermost[header], id);
            if std::iter::successors(parent, |&outer| self.loops[outer].parent).count() >= max_depth {
                return false;
            }
            let mut blocks = vec![header];
            while let Some(block) = pending.pop() {
                if std::mem::replace(&mut self.innermost[block], id) != id {
                    blocks.push(block);
                    pending.extend(&self.predecessors[block]);
                }
            }
            blocks.sort_unstable_by_key(|&block| self.position[block]);
            self.loops.push(Loop { header, parent, blocks });
        }
        true
    }

    pub fn is_reachable(&self, block: usize) -> bool {
        self.position[block] != UNREACHED
    }

    /// Whether every way to `block` passes `by`, which it does if they are one.
    pub fn dominates(&self, by: usize, block: usize) -> bool {
        (self.spans[by].0..self.spans[by].1).contains(&self.spans[block].0)
    }

    /// Whether the edge from `from` to `to` closes a cycle.
    pub fn is_backward(&self, from: usize, to: usize) -> bool {
        self.position[from] >= self.position[to]
    }

    /// The blocks that go round the natural loop at `header`, if there is one.
    pub fn latches(&self, header: usize) -> impl Iterator<Item = usize> {
        self.predecessors[header].iter().copied().filter(move |&from| self.dominates(header, from))
    }

    /// Whether `block` closes a cycle that can be entered elsewhere too, as a resumed generator's loops can.
    pub fn is_irreducible(&self, block: usize) -> bool {
        self.predecessors[block].iter().any(|&from| self.is_backward(from, block) && !self.dominates(block, from))
    }

    pub fn innermost_loop(&self, block: usize) -> Option<usize> {
        self.innermost[block]
    }

    pub fn loop_at(&self, header: usize) -> Option<&Loop> {
        self.innermost[header].map(|id| &self.loops[id]).filter(|found| found.header == header)
    }

    pub fn is_in_loop(&self, block: usize, id: usize) -> bool {
        std::iter::successors(self.innermost[block], |&inner| self.loops[inner].parent).any(|outer| outer == id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cfg(successors: &[&[usize]]) -> Cfg {
        Cfg::new(successors.len(), 0, |block| successors[block].into())
    }

    #[test]
    fn nested_loops_know_their_parents() {
        let cfg = cfg(&[&[1], &[2], &[2, 3], &[1, 4], &[], &[4]]);
        assert_eq!((&cfg.loops[0].blocks[..], &cfg.loops[1].blocks[..]), (&[1, 2, 3][..], &[2][..]));
        assert_eq!(cfg.loops[1].parent, Some(0));
        assert!(cfg.dominates(2, 4) && !cfg.dominates(3, 2) && !cfg.is_reachable(5));
    }

    #[test]
    fn depth_is_limited_where_asked() {
        let successors: [&[usize]; 4] = [&[1], &[2], &[2, 3], &[1]];
        let shallow = |max_depth| Cfg::shallow(4, max_depth, |block| successors[block].into()).is_some();
        assert!(shallow(2) && !shallow(1));
    }

    #[test]
    fn a_cycle_with_two_entries_is_irreducible_and_no_loop() {
        let cfg = cfg(&[&[1, 2], &[2], &[1]]);
        assert!(cfg.loops.is_empty());
        assert!(cfg.is_irreducible(1) != cfg.is_irreducible(2));
    }
}
