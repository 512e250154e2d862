//! A recursive-descent parser. It gives a tree and a list of errors: a statement that does not parse becomes an error
//! node, and parsing goes on after it.

mod errors;
mod expression;
mod statement;

use bumpalo::Bump;
use smallvec::SmallVec;

use super::lexer::{Token, TokenKind, token_at};
use super::{Content, Import, Marks, Node, NodeKind, Tree};
use crate::diagnostic::Diagnostic;
use crate::source::{Origin, SourceFile, Span};
use crate::unit::{MAX_NESTING, Reported};

pub struct Syntax<'a> {
    /// A `Block`.
    pub tree: Tree<'a>,
    pub imports: Vec<Import<'a>>,
    pub errors: Vec<Diagnostic>,
    /// An import is malformed, or the text has too many errors to be read to its end.
    pub has_gaps: bool,
}

pub fn parse<'a>(arena: &'a Bump, file: SourceFile<'a>) -> Syntax<'a> {
    let mut parser = Parser::new(arena, file);
    let tree = parser.program();
    let has_gaps = parser.gave_up || parser.has_malformed_import;
    Syntax { tree, imports: parser.imports, errors: parser.errors, has_gaps }
}

/// Whether the first fault of `text` is that it stops too soon.
pub fn is_unfinished(text: &str) -> bool {
    let arena = Bump::new();
    let mut parser = Parser::new(&arena, SourceFile { path: "", text, origin: Origin::User, base: 1 });
    parser.program();
    parser.stopped_short
}

type Parsed<'a> = Result<Tree<'a>, Reported>;
type Trees<'a> = SmallVec<[Tree<'a>; 4]>;

/// Where a statement stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    List,
    /// After `do`, where it needs no `;` and an operator may follow.
    Operand,
}

struct Parser<'a> {
    arena: &'a Bump,
    file: SourceFile<'a>,
    token: Token<'a>,
    previous: Token<'a>,
    depth: usize,
    open_quotes: usize,
    /// Those of dictionaries and unquotes. An error leaves them counted, for recovery to pass their ends.
    open_braces: usize,
    imports: Vec<Import<'a>>,
    has_malformed_import: bool,
    errors: Vec<Diagnostic>,
    /// The start of the token at which the last error was found. A second one there would follow from it.
    last_error_at: Option<usize>,
    /// The first error is that the text ended.
    stopped_short: bool,
    gave_up: bool,
}

impl<'a> Parser<'a> {
    fn new(arena: &'a Bump, file: SourceFile<'a>) -> Self {
        Self {
            arena,
            file,
            token: token_at(file.text, 0),
            previous: token_at("", 0),
            depth: 0,
            open_quotes: 0,
            open_braces: 0,
            imports: Vec::new(),
            has_malformed_import: false,
            errors: Vec::new(),
            last_error_at: None,
            stopped_short: false,
            gave_up: false,
        }
    }

    fn program(&mut self) -> Tree<'a> {
        let mut statements = self.statements();
        while self.token.kind != TokenKind::End && !self.gave_up {
            self.unexpected("a statement");
            self.advance();
            statements.extend(self.statements());
        }
        let program = self.node(NodeKind::Block, 0, &statements);
        program.unwrap_or_else(|Reported| Node::branch(self.arena, NodeKind::Block, Span::NONE, &[]))
    }

    fn statements(&mut self) -> Trees<'a> {
        let mut statements = Trees::new();
        loop {
            self.skip_comments();
            if self.at_end_of_list() || self.gave_up {
                return statements;
            }
            let first = self.token;
            let outer_braces = self.open_braces;
            let parsed =
                if self.at_import() { self.import().map(|()| None) } else { self.declaration_or_statement().map(Some) };
            statements.extend(parsed.unwrap_or_else(|Reported| Some(self.recover(first, outer_braces))));
        }
    }

    /// Those of a block or quote. They stand even if it is never closed.
    fn statements_until(&mut self, opening: Token<'a>, closer: &str) -> Result<Trees<'a>, Reported> {
        let statements = self.nested(|parser| Ok(parser.statements()))?;
        match self.close(opening, closer) {
            Err(Reported) if self.gave_up => Err(Reported),
            _ => Ok(statements),
        }
    }

    fn at_end_of_list(&self) -> bool {
        self.token.kind == TokenKind::End || self.token.is("}") || self.token.is("`") && self.open_quotes > 0
    }

    /// Items with commas between them, and perhaps one after them.
    fn list(
        &mut self,
        opening: Token<'a>,
        closer: &str,
        item: impl Fn(&mut Self) -> Parsed<'a>,
    ) -> Result<Trees<'a>, Reported> {
        let mut items = Trees::new();
        while !self.token.is(closer) {
            items.push(self.nested(&item)?);
            if !self.eat(",") {
                break;
            }
        }
        self.close(opening, closer)?;
        Ok(items)
    }

    fn name(&mut self) -> Parsed<'a> {
        if self.token.kind == TokenKind::Name { Ok(self.leaf()) } else { Err(self.unexpected("a name")) }
    }

    /// Takes the token as a name or operator.
    fn leaf(&mut self) -> Tree<'a> {
        let token = self.advance();
        Node::leaf(self.arena, self.span_of(token), Content::Str(token.text, Marks::NONE))
    }

    fn wrapped(&mut self, kind: NodeKind, child: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let start = self.token.start;
        let child = child(self)?;
        self.node(kind, start, &[child])
    }

    fn node(&mut self, kind: NodeKind, start: usize, children: &[Tree<'a>]) -> Parsed<'a> {
        let node = Node::branch(self.arena, kind, self.file.span(start, self.previous.end()), children);
        if usize::from(node.nesting) > MAX_NESTING { Err(self.too_deep()) } else { Ok(node) }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Reported>) -> Result<T, Reported> {
        if self.depth == MAX_NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn skip_comments(&mut self) {
        while self.token.is("//") {
            self.go_to_line_after(self.token.start);
        }
    }

    fn go_to_line_after(&mut self, offset: usize) {
        let text = self.file.text;
        self.token = token_at(text, text[offset..].find('\n').map_or(text.len(), |length| offset + length));
    }

    fn advance(&mut self) -> Token<'a> {
        self.previous = self.token;
        self.token = self.token_after(self.previous);
        self.previous
    }

    fn token_after(&self, token: Token<'a>) -> Token<'a> {
        token_at(self.file.text, token.end())
    }

    /// The blanks and comments before the token.
    fn gap(&self) -> &'a str {
        &self.file.text[self.previous.end()..self.token.start]
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.token.is(text);
        if is_there {
            self.advance();
        }
        is_there
    }

    fn expect(&mut self, text: &str) -> Result<Token<'a>, Reported> {
        if self.token.is(text) { Ok(self.advance()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn close(&mut self, opening: Token<'a>, closer: &str) -> Result<(), Reported> {
        if self.eat(closer) {
            return Ok(());
        }
        let wanted = if closer == "`" { "a closing backquote".to_owned() } else { format!("`{closer}`") };
        Err(self.report(self.complaint(&wanted).also(self.span_of(opening), "to close this")))
    }

    fn span_of(&self, token: Token<'a>) -> Span {
        self.file.span(token.start, token.end())
    }
}
