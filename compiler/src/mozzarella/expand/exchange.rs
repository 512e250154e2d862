//! Carries syntax nodes between the compiler's arena and the heap on which macros run.
//!
//! A node crosses at most once each way, and has a handle from then on, so it keeps its identity and passing it on to
//! another macro costs nothing.

use bumpalo::Bump;
use mvm_runtime::languages::mozzarella::image::Writer;
use mvm_runtime::languages::mozzarella::{Datum, Origin, SyntaxNode, Values};
use mvm_runtime::{Any, Fault};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::mozzarella::syntax::{Category, Content, Marks, Node, NodeKind, Tree};
use crate::unit::MAX_NESTING;

#[derive(Default)]
pub struct Exchange<'a> {
    /// What the nodes that quotes make are copies of. It gives them their positions, and names their earlier marks.
    sources: Vec<Tree<'a>>,
    /// By handle, less one.
    known: Vec<Tree<'a>>,
    /// The copies on the heap, by [`Node::copy`] less one.
    copies: Vec<SyntaxNode>,
    marks: FxHashMap<(Marks, u32), Marks>,
}

pub struct Template<'a> {
    pub image: Vec<u16>,
    pub first_source: u32,
    /// Each unquote to be filled, with its number as a source.
    pub holes: Vec<(Tree<'a>, u32)>,
}

pub enum Refusal {
    TooDeep,
    Fault(Fault),
}

impl<'a> Exchange<'a> {
    pub fn add_source(&mut self, node: Tree<'a>) -> u32 {
        self.sources.push(node);
        self.sources.len() as u32 - 1
    }

    pub fn template(&mut self, arena: &'a Bump, quote: Tree<'a>) -> Template<'a> {
        let root = match quote.children() {
            [only] if only.kind == NodeKind::ExprStatement => only.child(0),
            [only] if only.kind.category() == Category::Statement => only,
            statements => Node::branch(arena, NodeKind::Block, quote.span, statements),
        };
        let first_source = self.sources.len() as u32;
        let mut writer = Writer::default();
        let mut holes = Vec::new();
        let mut pending = vec![(root, 1)];
        while let Some((node, level)) = pending.pop() {
            let source = self.add_source(node);
            let inside = node.level_inside(level);
            if inside == 0 {
                writer.hole();
                holes.push((node, source));
                continue;
            }
            writer.node(node.kind, if node.kind.category() == Category::Leaf { 1 } else { node.children().len() });
            match node.content {
                Content::Children(children) => pending.extend(children.iter().rev().map(|&child| (child, inside))),
                Content::Int(digits) => writer.integer(digits),
                Content::Str(text, _) => writer.string(&text.encode_utf16().collect::<Vec<u16>>()),
                Content::Bool(value) => writer.bool(value),
            }
        }
        Template { image: writer.finish(), first_source, holes }
    }

    /// The node on the heap, where it stays until expansion ends.
    pub fn export(&mut self, values: &mut Values, tree: Tree<'a>) -> Result<Any, Fault> {
        if let Some(index) = tree.copy.get().checked_sub(1) {
            return Ok(self.copies[index as usize].0.into());
        }
        let parts: Result<SmallVec<[Any; 4]>, Fault> = match tree.content {
            Content::Children(children) => children.iter().map(|child| self.export(values, child)).collect(),
            Content::Int(digits) => {
                [values.heap.new_integer(&digits.parse().unwrap_or_default())].into_iter().collect()
            }
            Content::Str(text, _) => [values.encode(text)].into_iter().collect(),
            Content::Bool(value) => [Ok(Any::bool(value))].into_iter().collect(),
        };
        let parts = values.heap.new_array(&parts?)?;
        let node = values.new_node(tree.kind, parts, Origin::default())?;
        values.set_handle(node, self.handle(tree))?;
        values.heap.pin(node.0);
        self.copies.push(node);
        tree.copy.set(self.copies.len() as u32);
        Ok(node.0.into())
    }

    /// `nesting` is that of the place where the node lands.
    pub fn import(
        &mut self,
        arena: &'a Bump,
        values: &mut Values,
        node: SyntaxNode,
        nesting: usize,
    ) -> Result<Tree<'a>, Refusal> {
        let fitting = |tree: Tree<'a>| (nesting + usize::from(tree.nesting) <= MAX_NESTING).then_some(tree);
        if let Some(index) = values.handle(node).checked_sub(1) {
            return fitting(self.known[index as usize]).ok_or(Refusal::TooDeep);
        }
        let kind = values.kind(node);
        let origin = values.origin(node);
        let source = self.sources[origin.source as usize];
        let parts: SmallVec<[Any; 4]> = values.parts(node).into();
        let tree = if kind.category() == Category::Leaf {
            let content = match (source.content, values.datum(parts[0])) {
                (Content::Str(text, marks), _) => Content::Str(text, self.marked(marks, origin.mark)),
                (Content::Children(_), Datum::Str(text)) => {
                    Content::Str(arena.alloc_str(&values.decode(text)), Marks::NONE)
                }
                (Content::Children(_), Datum::Bool(value)) => Content::Bool(value),
                (Content::Children(_), _) => {
                    Content::Int(arena.alloc_str(&parts[0].to_integer().unwrap_or_default().to_string()))
                }
                (copied, _) => copied,
            };
            Node::leaf(arena, source.span, content)
        } else {
            let inside = nesting + usize::from(Node::nests(kind));
            if inside > MAX_NESTING {
                return Err(Refusal::TooDeep);
            }
            let child = |part: Any| Some(self.import(arena, values, SyntaxNode(part.as_obj()?), inside));
            let children: SmallVec<[Tree; 4]> = parts.into_iter().filter_map(child).collect::<Result<_, _>>()?;
            Node::branch(arena, kind, source.span, &children)
        };
        values.set_handle(node, self.handle(tree)).map_err(Refusal::Fault)?;
        Ok(tree)
    }

    fn handle(&mut self, tree: Tree<'a>) -> u32 {
        if tree.handle.get() == 0 {
            self.known.push(tree);
            tree.handle.set(self.known.len() as u32);
        }
        tree.handle.get()
    }

    fn marked(&mut self, marks: Marks, mark: u32) -> Marks {
        let fresh = Marks(self.marks.len() as u32 + 1);
        *self.marks.entry((marks, mark)).or_insert(fresh)
    }
}
