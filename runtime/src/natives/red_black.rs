//! Keeps the red-black trees of `HashMap`'s crowded buckets balanced. It is here so that the many programs whose maps
//! never need it do not compile it. The shape of a tree shows in the map's order, and is the textbook's, as in the JDK.
//!
//! A tree is an array with [`FIELDS`] numbers for each node. Node 0 stands for no node, and the root is its left child.

use crate::{Array, Fault, Natives, Runtime};

const LEFT: usize = 0;
const RIGHT: usize = 1;
const PARENT: usize = 2;
const IS_RED: usize = 3;
/// The last is the map's own.
const FIELDS: usize = 5;

type Node = i32;
const NIL: Node = 0;

pub fn register(natives: &mut Natives) {
    natives.add("red_black.insert", |rt: &mut Runtime, links, node, parent, is_right: bool| {
        change(rt, links, |tree| tree.insert(node, parent, is_right.into()))
    });
    natives.add("red_black.remove", |rt: &mut Runtime, links, node| change(rt, links, |tree| tree.remove(node)));
}

fn change(rt: &mut Runtime, links: Array<i32>, action: impl FnOnce(&mut Tree) -> Option<()>) -> Result<(), Fault> {
    let mut tree = Tree { nodes: rt.heap.slice_mut(links).as_chunks_mut().0 };
    action(&mut tree).ok_or_else(|| Fault::illegal_argument("this is no valid tree"))
}

/// Its methods give `None` for a link to a node that is not there.
struct Tree<'a> {
    nodes: &'a mut [[i32; FIELDS]],
}

fn opposite(side: usize) -> usize {
    LEFT + RIGHT - side
}

impl Tree<'_> {
    fn get(&self, node: Node, field: usize) -> Option<Node> {
        Some(self.nodes.get(node as usize)?[field])
    }

    fn set(&mut self, node: Node, field: usize, value: i32) -> Option<()> {
        self.nodes.get_mut(node as usize).map(|fields| fields[field] = value)
    }

    fn is_red(&self, node: Node) -> Option<bool> {
        Some(self.get(node, IS_RED)? != 0)
    }

    fn paint(&mut self, node: Node, is_red: bool) -> Option<()> {
        self.set(node, IS_RED, is_red.into())
    }

    fn side_of(&self, node: Node) -> Option<usize> {
        Some(if self.get(self.get(node, PARENT)?, LEFT)? == node { LEFT } else { RIGHT })
    }

    fn hang(&mut self, parent: Node, side: usize, child: Node) -> Option<()> {
        self.set(parent, side, child)?;
        self.set(child, PARENT, parent)
    }

    fn replace(&mut self, node: Node, heir: Node) -> Option<()> {
        self.hang(self.get(node, PARENT)?, self.side_of(node)?, heir)
    }

    /// Rotates a node above its parent.
    fn lift(&mut self, node: Node) -> Option<()> {
        let parent = self.get(node, PARENT)?;
        let side = self.side_of(node)?;
        self.replace(parent, node)?;
        self.hang(parent, side, self.get(node, opposite(side))?)?;
        self.hang(node, opposite(side), parent)
    }

    fn insert(&mut self, mut node: Node, parent: Node, side: usize) -> Option<()> {
        self.nodes.get_mut(node as usize)?[..=IS_RED].copy_from_slice(&[NIL, NIL, NIL, 1]);
        self.hang(parent, side, node)?;
        while self.is_red(self.get(node, PARENT)?)? {
            let mut parent = self.get(node, PARENT)?;
            let grandparent = self.get(parent, PARENT)?;
            let uncle = self.get(grandparent, opposite(self.side_of(parent)?))?;
            self.paint(grandparent, true)?;
            if self.is_red(uncle)? {
                self.paint(parent, false)?;
                self.paint(uncle, false)?;
                node = grandparent;
                continue;
            }
            if self.side_of(node)? != self.side_of(parent)? {
                self.lift(node)?;
                parent = node;
            }
            self.paint(parent, false)?;
            return self.lift(parent);
        }
        self.paint(self.get(NIL, LEFT)?, false)
    }

    fn remove(&mut self, node: Node) -> Option<()> {
        // What leaves its place has at most one child: it is the node, or the successor that will stand in for it.
        let mut leaving = node;
        if self.get(node, LEFT)? != NIL && self.get(node, RIGHT)? != NIL {
            leaving = self.get(node, RIGHT)?;
            while self.get(leaving, LEFT)? != NIL {
                leaving = self.get(leaving, LEFT)?;
            }
        }
        let child = self.get(leaving, LEFT)?.max(self.get(leaving, RIGHT)?);
        let mut parent = self.get(leaving, PARENT)?;
        let side = self.side_of(leaving)?;
        let was_red = self.is_red(leaving)?;
        self.replace(leaving, child)?;
        if leaving != node {
            self.replace(node, leaving)?;
            self.hang(leaving, LEFT, self.get(node, LEFT)?)?;
            self.hang(leaving, RIGHT, self.get(node, RIGHT)?)?;
            self.paint(leaving, self.is_red(node)?)?;
            parent = if parent == node { leaving } else { parent };
        }
        if was_red { Some(()) } else { self.make_up_for_black(parent, side) }
    }

    /// Mends a tree whose paths through one side of `parent` lack a black node.
    fn make_up_for_black(&mut self, mut parent: Node, mut side: usize) -> Option<()> {
        while parent != NIL && !self.is_red(self.get(parent, side)?)? {
            let mut sibling = self.get(parent, opposite(side))?;
            if self.is_red(sibling)? {
                self.paint(sibling, false)?;
                self.paint(parent, true)?;
                self.lift(sibling)?;
                sibling = self.get(parent, opposite(side))?;
            }
            let near = self.get(sibling, side)?;
            let mut far = self.get(sibling, opposite(side))?;
            if !self.is_red(near)? && !self.is_red(far)? {
                self.paint(sibling, true)?;
                side = self.side_of(parent)?;
                parent = self.get(parent, PARENT)?;
                continue;
            }
            if !self.is_red(far)? {
                self.lift(near)?;
                far = sibling;
                sibling = near;
            }
            self.paint(sibling, self.is_red(parent)?)?;
            self.paint(parent, false)?;
            self.paint(far, false)?;
            return self.lift(sibling);
        }
        self.paint(self.get(parent, side)?, false)
    }
}
