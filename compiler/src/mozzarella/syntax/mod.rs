//! Syntax trees. Programs can take them apart, so all nodes have one shape: a kind, and children or a leaf's value.

mod lexer;
mod parser;
mod printer;

use std::cell::Cell;

use bumpalo::Bump;
pub use lexer::token_length;
pub use mvm_runtime::languages::mozzarella::{Category, NodeKind};
pub use parser::{is_unfinished, parse};
pub use printer::print;

use crate::source::Span;

pub type Tree<'a> = &'a Node<'a>;

/// `import "path";` or `import a, b as c from "path";`. It is no node, since no quote can hold one.
#[derive(Clone, Copy)]
pub struct Import<'a> {
    /// A leaf.
    pub path: Tree<'a>,
    /// `None` if it takes all that the file offers.
    pub selection: Option<&'a [Selected<'a>]>,
}

/// Two leaves, which are one if there is no `as`.
#[derive(Clone, Copy)]
pub struct Selected<'a> {
    pub name: Tree<'a>,
    pub alias: Tree<'a>,
}

/// The marks of the macro calls whose quotes a name was written in. Equal sets have equal numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Marks(pub u32);

impl Marks {
    pub const NONE: Self = Self(0);
}

/// Two names mean the same only if their marks agree too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name<'a> {
    pub text: &'a str,
    pub marks: Marks,
}

#[derive(Clone, Copy, Debug)]
pub enum Content<'a> {
    Children(&'a [Tree<'a>]),
    /// Decimal digits, after a `-` if a macro made a negative one.
    Int(&'a str),
    /// A string, a name or an operator.
    Str(&'a str, Marks),
    Bool(bool),
}

#[derive(Debug)]
pub struct Node<'a> {
    pub kind: NodeKind,
    pub span: Span,
    pub content: Content<'a>,
    /// How deep expressions and blocks nest in it.
    pub nesting: u16,
    /// The nodes in it, counting a shared one each time it occurs.
    pub size: u32,
    /// The number by which macros know it, or 0 if none has seen it.
    pub handle: Cell<u32>,
    /// The number of the copy that macros get as an argument, or 0 if none has been made.
    pub copy: Cell<u32>,
}

impl<'a> Node<'a> {
    fn new(kind: NodeKind, span: Span, content: Content<'a>, nesting: u16, size: u32) -> Self {
        Self { kind, span, content, nesting, size, handle: Cell::new(0), copy: Cell::new(0) }
    }

    pub fn branch(arena: &'a Bump, kind: NodeKind, span: Span, children: &[Tree<'a>]) -> Tree<'a> {
        let nesting =
            children.iter().map(|child| child.nesting).max().unwrap_or(0).saturating_add(Self::nests(kind).into());
        let size = children.iter().fold(1, |size: u32, child| size.saturating_add(child.size));
        let content = Content::Children(arena.alloc_slice_copy(children));
        arena.alloc(Self::new(kind, span, content, nesting, size))
    }

    /// Whether a node of this kind counts as a level of nesting.
    pub fn nests(kind: NodeKind) -> bool {
        matches!(kind.category(), Category::Expression | Category::Block) && !kind.wraps_leaf()
    }

    pub fn leaf(arena: &'a Bump, span: Span, content: Content<'a>) -> Tree<'a> {
        let kind = match content {
            Content::Int(_) => NodeKind::IntNode,
            Content::Bool(_) => NodeKind::BoolNode,
            Content::Str(..) | Content::Children(_) => NodeKind::StrNode,
        };
        arena.alloc(Self::new(kind, span, content, 0, 1))
    }

    pub fn children(&self) -> &'a [Tree<'a>] {
        match self.content {
            Content::Children(children) => children,
            _ => &[],
        }
    }

    /// A child that every node of this kind has.
    pub fn child(&self, index: usize) -> Tree<'a> {
        self.children()[index]
    }

    /// What a leaf spells.
    pub fn name(&self) -> Name<'a> {
        let (text, marks) = match self.content {
            Content::Str(text, marks) => (text, marks),
            Content::Int(digits) => (digits, Marks::NONE),
            Content::Bool(value) => (if value { "true" } else { "false" }, Marks::NONE),
            Content::Children(_) => ("", Marks::NONE),
        };
        Name { text, marks }
    }

    pub fn text(&self) -> &'a str {
        self.name().text
    }

    /// The quote level of its children, when it stands at `level` itself.
    pub fn level_inside(&self, level: usize) -> usize {
        match self.kind {
            NodeKind::QuoteExpr => level + 1,
            NodeKind::UnquoteExpr => level.saturating_sub(1),
            _ => level,
        }
    }

    /// The unquotes that evaluating this quote fills, from left to right.
    pub fn holes(&'a self) -> Vec<Tree<'a>> {
        let mut holes = Vec::new();
        let mut pending = vec![(self, 0)];
        while let Some((node, level)) = pending.pop() {
            match node.level_inside(level) {
                0 => holes.push(node),
                inside => pending.extend(node.children().iter().rev().map(|&child| (child, inside))),
            }
        }
        holes
    }
}
