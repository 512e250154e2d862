//! The names a file declares. Godiva's and Mocca's words are keywords only where no declaration claims them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Dialect;
use super::lexer::Lexer;
use super::token::{Token, TokenKind};
use crate::ir::tree::{Name, Type};

/// Empty for plain Java, whose grammar needs none of it.
#[derive(Default)]
pub(super) struct Declared<'a> {
    is_kept: bool,
    types: FxHashSet<&'a str>,
    methods: FxHashSet<&'a str>,
    /// For each variable, whether its declaration in scope, else any in the file, makes it a `set`.
    variables: FxHashMap<&'a str, bool>,
    /// What `variables` held before each declaration in scope.
    shadowed: Vec<(&'a str, bool)>,
}

impl<'a> Declared<'a> {
    /// Finds declarations by their neighbouring tokens, since a name may be used above the line that declares it.
    pub fn survey(text: &'a str, dialect: Dialect) -> Self {
        use TokenKind::*;
        if dialect == Dialect::Java {
            return Self::default();
        }
        let mut declared = Self { is_kept: true, ..Self::default() };
        let mut lexer = Lexer::new(text, dialect);
        let edge = Token { kind: End, starts_line: true, start: 0, end: 0 };
        let mut window = [edge, edge, lexer.next_token(), lexer.next_token()];
        let mut import = None;
        while let [earlier, before, token, after] = window
            && token.kind != End
        {
            let name = token.text(text);
            match (before.kind, token.kind) {
                (_, Import) => import = Some(after.kind),
                (Class | Interface | Enum, Identifier) if earlier.kind != Dot => declared.add_type(name),
                (Identifier, Identifier) if before.text(text) == "record" && matches!(after.kind, OpenParen | Less) => {
                    declared.add_type(name)
                }
                (Dot, Identifier) if after.kind != Dot => match import.take() {
                    Some(Static) => declared.methods.extend([name]),
                    // `import godiva.pattern` names no class.
                    Some(_) if earlier.text(text) != "godiva" => declared.add_type(name),
                    _ => {}
                },
                (_, Star) => import = None,
                (_, Identifier) if ends_type(earlier, before, token) => {
                    if after.kind == OpenParen {
                        declared.methods.insert(name);
                    } else if after.starts_line || matches!(after.kind, Assign | Semicolon | Comma | CloseParen) {
                        *declared.variables.entry(name).or_default() |= before.text(text) == "set";
                    }
                }
                _ => {}
            }
            window = [before, token, after, lexer.next_token()];
        }
        declared
    }

    pub fn is_type(&self, name: &str) -> bool {
        self.types.contains(name)
    }

    pub fn is_method(&self, name: &str) -> bool {
        self.methods.contains(name)
    }

    /// Whether it names a variable and no type.
    pub fn is_variable(&self, name: &str) -> bool {
        self.variables.contains_key(name) && !self.is_type(name)
    }

    /// Whether it names a type and, as far as the file shows, no variable.
    pub fn is_only_type(&self, name: &str) -> bool {
        self.is_type(name) && !self.variables.contains_key(name)
    }

    pub fn is_anything(&self, name: &str) -> bool {
        self.is_type(name) || self.is_method(name) || self.is_variable(name)
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.variables.get(name) == Some(&true) && !self.is_type("set")
    }

    pub fn add_type(&mut self, name: &'a str) {
        if self.is_kept {
            self.types.insert(name);
        }
    }

    pub fn add_variable(&mut self, name: Name<'a>, ty: Option<&Type<'a>>) {
        if !self.is_kept {
            return;
        }
        let type_name = ty.and_then(Type::simple_name).map(|name| name.text);
        // `Node Node` shows that the name is a type's too, wherever that type is declared.
        if type_name == Some(name.text) && name.text != "set" {
            self.types.insert(name.text);
        }
        let was_set = self.variables.insert(name.text, type_name == Some("set"));
        self.shadowed.push((name.text, was_set.unwrap_or(false)));
    }

    pub fn open_scope(&self) -> usize {
        self.shadowed.len()
    }

    pub fn close_scope(&mut self, scope: usize) {
        self.variables.extend(self.shadowed.drain(scope..).rev());
    }
}

/// Whether `before` looks like the end of the type with which `name` is declared.
fn ends_type(earlier: Token, before: Token, name: Token) -> bool {
    match before.kind {
        TokenKind::Identifier => !name.starts_line,
        TokenKind::Greater => !name.starts_line && earlier.end == before.start && before.end < name.start,
        TokenKind::CloseBracket => earlier.kind == TokenKind::OpenBracket,
        kind => kind.is_primitive() || kind == TokenKind::Void,
    }
}
