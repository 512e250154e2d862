//! The words a file uses, which decide what generated code may be named and what it must import.

use rustc_hash::FxHashSet;

use crate::ir::tree::mocca::MemberKind;
use crate::ir::tree::{File, Member, Node, Stmt, StmtKind};
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;

#[derive(Default)]
pub(super) struct Words<'a> {
    /// Those that no `.` precedes.
    unqualified: FxHashSet<&'a str>,
    qualified: FxHashSet<&'a str>,
    /// Those that a `<` follows.
    generic: FxHashSet<&'a str>,
    /// The types that the file declares or imports by name.
    types: FxHashSet<&'a str>,
    /// Whether `java` is anything but the start of a package's name.
    pub hides_java: bool,
}

impl<'a> Words<'a> {
    pub fn of(text: &'a str, tree: &File<'a>) -> Self {
        let mut words = Self::default();
        let mut lexer = Lexer::new(text, Dialect::Mocca);
        let mut before = TokenKind::End;
        let mut token = lexer.next_token();
        while token.kind != TokenKind::End {
            let after = lexer.next_token();
            if token.kind == TokenKind::Identifier {
                let word = token.text(text);
                let set = if before == TokenKind::Dot { &mut words.qualified } else { &mut words.unqualified };
                set.insert(word);
                if after.kind == TokenKind::Less {
                    words.generic.insert(word);
                }
                words.hides_java |= word == "java" && after.kind != TokenKind::Dot;
            }
            before = token.kind;
            token = after;
        }
        let imported = tree.imports.iter().filter(|import| !import.on_demand).filter_map(|import| import.path.last());
        words.types.extend(imported.map(|name| name.text));
        for member in tree.members {
            Node::Member(member).walk(&mut |node| {
                words.types.extend(declared_type(node));
                true
            });
        }
        words
    }

    pub fn is_used(&self, word: &str) -> bool {
        self.unqualified.contains(word) || self.qualified.contains(word)
    }

    pub fn is_type(&self, word: &str) -> bool {
        self.types.contains(word)
    }

    /// Whether the file uses the word without saying what it is.
    pub fn is_free(&self, word: &str) -> bool {
        self.unqualified.contains(word) && !self.is_type(word)
    }

    pub fn takes_type_arguments(&self, word: &str) -> bool {
        self.generic.contains(word)
    }

    /// Notes a word that generated code uses.
    pub fn add(&mut self, word: &'a str) {
        self.unqualified.insert(word);
    }
}

fn declared_type<'a>(node: Node<'a>) -> Option<&'a str> {
    match node {
        Node::Member(Member::Class(class)) | Node::Stmt(Stmt { kind: StmtKind::Class(class), .. }) => {
            Some(class.name.text)
        }
        Node::Member(Member::Mocca(member)) => Some(match member.kind {
            MemberKind::Struct(header, _) | MemberKind::Union(header, _) => header.name.text,
            MemberKind::Proc(proc) => proc.method.name.text,
        }),
        _ => None,
    }
}
