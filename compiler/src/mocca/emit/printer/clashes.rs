//! Renames each class that has the name of one around it, which mvm allows and javac does not.
//!
//! This is done to the printed Java, so a struct's `toString` keeps the name that was written.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::{Token, TokenKind};

/// A class that must be renamed. Positions are indices of tokens.
struct Clash {
    name: usize,
    /// The name of the class that it is a member of. A local class has none.
    owner: Option<usize>,
    /// The opening brace of its body.
    body: usize,
    /// How many blocks are around it.
    depth: usize,
}

struct Outline {
    tokens: Vec<Token>,
    /// The text of each token, as renamed so far.
    words: Vec<String>,
    /// For each token, the opening brace of the innermost block around it.
    blocks: Vec<Option<usize>>,
}

pub(super) fn rename(java: String) -> String {
    let tokens: Vec<Token> = Lexer::new(&java, Dialect::Java).collect();
    let (clashes, blocks) = find_clashes(&java, &tokens);
    if clashes.is_empty() {
        return java;
    }
    let words: Vec<String> = tokens.iter().map(|token| token.text(&java).to_owned()).collect();
    let mut taken: FxHashSet<String> = words.iter().cloned().collect();
    let mut outline = Outline { tokens, words, blocks };
    for clash in &clashes {
        let mut name = outline.words[clash.name].clone();
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        for index in outline.uses(clash) {
            outline.words[index].clone_from(&name);
        }
    }

    let mut renamed = String::with_capacity(java.len());
    let mut copied = 0;
    for (token, word) in outline.tokens.iter().zip(&outline.words) {
        renamed.extend([&java[copied..token.start as usize], word]);
        copied = token.end as usize;
    }
    renamed + &java[copied..]
}

/// Gives the clashes and [`Outline::blocks`].
fn find_clashes(java: &str, tokens: &[Token]) -> (Vec<Clash>, Vec<Option<usize>>) {
    let mut clashes = Vec::new();
    let mut blocks = Vec::with_capacity(tokens.len());
    // The opening brace of each open block, and the name of its class if it is the body of one.
    let mut open: Vec<(usize, Option<usize>)> = Vec::new();
    let mut declared: Option<usize> = None;
    for (index, token) in tokens.iter().enumerate() {
        blocks.push(open.last().map(|&(brace, _)| brace));
        match token.kind {
            TokenKind::OpenBrace => {
                let mut around = open.iter().filter_map(|&(_, class)| class);
                if let Some(name) = declared
                    && around.any(|outer| tokens[outer].text(java) == tokens[name].text(java))
                {
                    let owner = open.last().and_then(|&(_, class)| class);
                    clashes.push(Clash { name, owner, body: index, depth: open.len() });
                }
                open.push((index, declared.take()));
            }
            TokenKind::CloseBrace => drop(open.pop()),
            TokenKind::Identifier if index > 0 => {
                if matches!(tokens[index - 1].text(java), "class" | "interface" | "enum" | "record") {
                    declared = Some(index);
                }
            }
            _ => {}
        }
    }
    // An inner class hides an outer namesake, so it takes its uses first.
    clashes.sort_by_key(|clash| Reverse(clash.depth));
    (clashes, blocks)
}

impl Outline {
    fn kind(&self, index: usize) -> TokenKind {
        self.tokens.get(index).map_or(TokenKind::End, |token| token.kind)
    }

    fn kind_before(&self, index: usize) -> TokenKind {
        index.checked_sub(1).map_or(TokenKind::End, |before| self.kind(before))
    }

    fn block_at(&self, brace: usize) -> Range<usize> {
        let closes = |&index: &usize| self.kind(index) == TokenKind::CloseBrace && self.blocks[index] == Some(brace);
        brace..(brace..self.tokens.len()).find(closes).unwrap_or(self.tokens.len())
    }

    /// The tokens that name the class.
    fn uses(&self, clash: &Clash) -> Vec<usize> {
        let body = self.block_at(clash.body);
        let mut scope = self.blocks[clash.name].map_or(0..0, |brace| self.block_at(brace));
        if clash.owner.is_none() {
            scope.start = clash.name;
        }
        let is_in_reach = |index: usize| match self.kind_before(index) {
            TokenKind::Dot => {
                clash.owner.is_some_and(|owner| self.words[..index - 1].last() == Some(&self.words[owner]))
            }
            TokenKind::ColonColon => false,
            _ => scope.contains(&index),
        };
        let is_the_class = |index: usize| match (self.kind(index + 1), self.kind(index + 2)) {
            (TokenKind::OpenParen, _) => {
                index == clash.name || self.follows_new(index) || self.starts_constructor(index, clash.body)
            }
            (TokenKind::Dot, TokenKind::This | TokenKind::Super) => body.contains(&index),
            _ => true,
        };
        let namesakes = (0..self.tokens.len()).filter(|&index| self.words[index] == self.words[clash.name]);
        namesakes.filter(|&index| is_in_reach(index) && is_the_class(index)).collect()
    }

    /// Whether it ends a dotted name that follows `new`.
    fn follows_new(&self, mut index: usize) -> bool {
        while self.kind_before(index) == TokenKind::Dot {
            index = index.saturating_sub(2);
        }
        self.kind_before(index) == TokenKind::New
    }

    fn starts_constructor(&self, index: usize, body: usize) -> bool {
        use TokenKind::{CloseBrace, OpenBrace, Private, Protected, Public, Semicolon};
        self.blocks[index] == Some(body)
            && matches!(self.kind_before(index), Public | Protected | Private | OpenBrace | CloseBrace | Semicolon)
    }
}
