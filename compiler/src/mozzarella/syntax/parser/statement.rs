//! Imports, declarations and statements.

use smallvec::smallvec;

use super::{Parsed, Parser, Setting, Trees};
use crate::mozzarella::error::{At, ErrorName};
use crate::mozzarella::syntax::lexer::{TokenKind, unescape};
use crate::mozzarella::syntax::{Content, Import, Marks, Node, NodeKind, Selected, Tree};
use crate::unit::Reported;

impl<'a> Parser<'a> {
    /// `import`, `as` and `from` are plain names elsewhere: no expression has a name or a string right after a name.
    pub(super) fn at_import(&self) -> bool {
        self.token.text == "import" && matches!(self.token_after(self.token).kind, TokenKind::Str | TokenKind::Name)
    }

    pub(super) fn import(&mut self) -> Result<(), Reported> {
        let start = self.token.start;
        if self.depth > 0 {
            let error =
                ErrorName::Syntax.at(self.span_of(self.token), "an import belongs at the top level of its file");
            return Err(self.report(error));
        }
        self.advance();
        let selection = if self.token.kind == TokenKind::Name { Some(self.selection()?) } else { None };
        if self.token.kind != TokenKind::Str {
            return Err(self.unexpected("a path in double quotes"));
        }
        let token = self.advance();
        let text = Content::Str(self.arena.alloc_str(&unescape(token.text)), Marks::NONE);
        self.imports.push(Import { path: Node::leaf(self.arena, self.span_of(token), text), selection });
        self.terminated(NodeKind::EmptyStatement, start, &[], Setting::List).map(drop)
    }

    /// The names, and the `from` after them.
    fn selection(&mut self) -> Result<&'a [Selected<'a>], Reported> {
        let mut selection = Vec::new();
        while selection.is_empty() || self.eat(",") {
            let name = self.name()?;
            let mut alias = name;
            if self.token.text == "as" {
                self.advance();
                alias = self.name()?;
            }
            selection.push(Selected { name, alias });
        }
        if self.token.text != "from" {
            return Err(self.unexpected("`from`"));
        }
        self.advance();
        Ok(self.arena.alloc_slice_copy(&selection))
    }

    pub(super) fn declaration_or_statement(&mut self) -> Parsed<'a> {
        let start = self.token.start;
        if self.eat("my") {
            let mut parts: Trees = smallvec![self.name()?];
            if self.eat("=") {
                parts.push(self.expression()?);
            }
            return self.terminated(NodeKind::VarDecl, start, &parts, Setting::List);
        }
        let kind = match self.token.text {
            "func" => NodeKind::FuncDecl,
            "macro" => NodeKind::MacroDecl,
            _ => return self.statement(Setting::List),
        };
        self.advance();
        let name = self.name()?;
        let opening = self.expect("(")?;
        let parameters = self.list(opening, ")", |parser| parser.wrapped(NodeKind::Parameter, Self::name))?;
        let parameters = self.node(NodeKind::ParameterList, opening.start, &parameters)?;
        let body = self.block()?;
        self.node(kind, start, &[name, parameters, body])
    }

    pub(super) fn statement(&mut self, setting: Setting) -> Parsed<'a> {
        let start = self.token.start;
        let (kind, parts): (_, Trees) = match self.token.text {
            "{" if !self.at_dictionary() => return self.wrapped(NodeKind::BlockStatement, Self::block),
            "if" => return self.if_statement(setting),
            "while" | "for" => return self.loop_statement(),
            ";" => (NodeKind::EmptyStatement, Trees::new()),
            "last" | "next" => {
                let is_last = self.advance().is("last");
                (if is_last { NodeKind::LastStatement } else { NodeKind::NextStatement }, Trees::new())
            }
            "return" => {
                self.advance();
                // In `if c || do return { … }`, the brace is that of the `if`.
                let may_be_block = setting == Setting::Operand && self.token.is("{") && !self.at_dictionary();
                let value = (self.at_expression() && !may_be_block).then(|| self.expression()).transpose()?;
                (NodeKind::ReturnStatement, value.into_iter().collect())
            }
            _ => (NodeKind::ExprStatement, smallvec![self.expression()?]),
        };
        self.terminated(kind, start, &parts, setting)
    }

    /// Where a block could stand, a `{` opens a dictionary only if one token and a `:` follow.
    fn at_dictionary(&self) -> bool {
        self.token_after(self.token_after(self.token)).is(":")
    }

    /// Ends a statement that takes a `;`.
    fn terminated(&mut self, kind: NodeKind, start: usize, parts: &[Tree<'a>], setting: Setting) -> Parsed<'a> {
        if self.eat(";") || setting == Setting::Operand || self.at_end_of_list() {
            return self.node(kind, start, parts);
        }
        let on_later_line = self.gap().contains('\n');
        if !on_later_line || !matches!(self.token.kind, TokenKind::Name | TokenKind::Keyword) {
            return Err(self.unexpected("`;`"));
        }
        let gap = self.file.span(self.previous.end(), self.previous.end());
        let error = ErrorName::Syntax.at(gap, format!("expected `;`, found `{}`", self.token.text));
        self.report(error.label("add `;` here").also(self.span_of(self.token), "before this"));
        self.node(kind, start, parts)
    }

    fn if_statement(&mut self, setting: Setting) -> Parsed<'a> {
        let start = self.token.start;
        let mut clauses = Trees::new();
        let has_else = loop {
            let clause_start = self.advance().start;
            let parts = [self.expression()?, self.block()?];
            clauses.push(self.node(NodeKind::IfClause, clause_start, &parts)?);
            if setting == Setting::List {
                self.skip_comments();
            }
            let has_else = self.eat("else");
            if !has_else || !self.token.is("if") {
                break has_else;
            }
        };
        let mut parts: Trees = smallvec![self.node(NodeKind::IfClauseList, start, &clauses)?];
        if has_else {
            parts.push(self.block()?);
        }
        self.node(NodeKind::IfStatement, start, &parts)
    }

    fn loop_statement(&mut self) -> Parsed<'a> {
        let keyword = self.advance();
        if keyword.is("while") {
            let parts = [self.expression()?, self.block()?];
            return self.node(NodeKind::WhileStatement, keyword.start, &parts);
        }
        let variable = self.name()?;
        self.expect("in")?;
        let parts = [variable, self.expression()?, self.block()?];
        self.node(NodeKind::ForStatement, keyword.start, &parts)
    }

    fn block(&mut self) -> Parsed<'a> {
        let opening = self.expect("{")?;
        let statements = self.statements_until(opening, "}")?;
        self.node(NodeKind::Block, opening.start, &statements)
    }
}
