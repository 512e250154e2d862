//! Wording syntax errors, and getting past them.

use super::Parser;
use crate::diagnostic::Diagnostic;
use crate::mozzarella::error::{At, ErrorName, MAX_ERRORS, named};
use crate::mozzarella::syntax::lexer::{Flaw, Token, TokenKind, token_at};
use crate::mozzarella::syntax::{Content, Marks, Node, NodeKind, Tree};
use crate::unit::{MAX_NESTING, Reported};

impl<'a> Parser<'a> {
    /// Skips the rest of the statement that starts at `first`, and gives its error node. A declaration keeps its name,
    /// so that the uses of that are not blamed. `outer_braces` were open before it.
    pub(super) fn recover(&mut self, first: Token<'a>, outer_braces: usize) -> Tree<'a> {
        let open_braces = std::mem::replace(&mut self.open_braces, outer_braces) - outer_braces;
        self.has_malformed_import |= first.text == "import";
        match self.unclosed_string() {
            _ if self.gave_up => {}
            Some(start) => {
                self.previous = Token { text: "\"", start, ..token_at("", 0) };
                self.go_to_line_after(start);
            }
            None => self.skip_statement(first, open_braces),
        }
        let span = self.file.span(first.start, self.previous.end().max(first.end()));
        let node = |kind, children: &[Tree<'a>]| Node::branch(self.arena, kind, span, children);
        let malformed = node(NodeKind::MalformedExpr, &[]);
        let statement = node(NodeKind::ExprStatement, &[malformed]);
        let name = self.token_after(first);
        if name.kind != TokenKind::Name {
            return statement;
        }
        let name = Node::leaf(self.arena, self.span_of(name), Content::Str(name.text, Marks::NONE));
        let routine =
            |kind| node(kind, &[name, node(NodeKind::ParameterList, &[]), node(NodeKind::Block, &[statement])]);
        match first.text {
            "my" => node(NodeKind::VarDecl, &[name, malformed]),
            "func" => routine(NodeKind::FuncDecl),
            "macro" => routine(NodeKind::MacroDecl),
            _ => statement,
        }
    }

    /// Where a string starts that seems to lack its closing quote: it runs to the end of the text, or into a later line
    /// where it has taken another string's opening quote.
    fn unclosed_string(&self) -> Option<usize> {
        if self.token.kind == TokenKind::Bad(Flaw::OpenString) {
            return Some(self.token.start);
        }
        let spans_lines = self.previous.kind == TokenKind::Str && self.previous.text.contains('\n');
        (spans_lines && self.gap().is_empty() && self.token.kind != TokenKind::End).then_some(self.previous.start)
    }

    /// Goes to the end of the statement, or, if that was left unfinished, to the next line that is indented no deeper.
    fn skip_statement(&mut self, first: Token<'a>, mut open_braces: usize) {
        let line = self.file.text[..first.start].rsplit('\n').next().unwrap_or_default();
        let indentation = line.len() - line.trim_start().len();
        // The blocks and quotes that open in the skipped text.
        let mut open = 0;
        while self.token.kind != TokenKind::End {
            if self.gap().contains('\n') || self.previous.is("{") || self.previous.is(";") {
                self.skip_comments();
            }
            if open == 0 && self.token.start > first.start && self.starts_statement_line(indentation) {
                return;
            }
            match self.token.text {
                "{" | "${" => open += 1,
                _ if self.token.kind == TokenKind::QuoteOpening => open += 1,
                "}" | "`" if open > 0 => open -= 1,
                "}" if open_braces > 0 => open_braces -= 1,
                _ if self.at_end_of_list() => return,
                _ => {}
            }
            let passed = self.advance();
            let keyword_follows = self.token.kind == TokenKind::Keyword && !self.token.is("else");
            if open + open_braces == 0 && (passed.is(";") || passed.is("}") && keyword_follows) {
                return;
            }
        }
    }

    fn starts_statement_line(&self, indentation: usize) -> bool {
        let is_first_on_line = self.gap().rsplit_once('\n').is_some_and(|(_, blanks)| blanks.len() <= indentation);
        is_first_on_line && matches!(self.token.kind, TokenKind::Name | TokenKind::Keyword) && !self.token.is("else")
    }

    pub(super) fn too_deep(&mut self) -> Reported {
        let error = ErrorName::Syntax.at(self.span_of(self.token), format!("code nests more than {MAX_NESTING} deep"));
        self.report(error.note("each operator of a run such as `a + b + c` counts as a level"));
        self.gave_up = true;
        Reported
    }

    pub(super) fn unexpected(&mut self, wanted: &str) -> Reported {
        self.report(self.complaint(wanted))
    }

    pub(super) fn report(&mut self, error: Diagnostic) -> Reported {
        if self.errors.is_empty() {
            self.stopped_short = matches!(self.token.kind, TokenKind::End | TokenKind::Bad(Flaw::OpenString));
        }
        if !self.gave_up && self.last_error_at.replace(self.token.start) != Some(self.token.start) {
            self.errors.push(error);
            self.gave_up = self.errors.len() == MAX_ERRORS;
        }
        Reported
    }

    /// Says what is wrong with the token, where `wanted` should stand.
    pub(super) fn complaint(&self, wanted: &str) -> Diagnostic {
        let token = self.token;
        let mut span = self.span_of(self.token);
        let found = match token.kind {
            TokenKind::Bad(flaw) => return self.lexer_error(flaw),
            TokenKind::End => {
                span = self.file.span(self.previous.end(), self.previous.end());
                "the end of the text".to_owned()
            }
            TokenKind::Str => "a string".to_owned(),
            TokenKind::QuoteOpening => "a quote".to_owned(),
            TokenKind::Keyword => format!("the reserved word `{}`", token.text),
            TokenKind::Symbol if token.is("`") => "a backquote".to_owned(),
            TokenKind::Name | TokenKind::Int | TokenKind::Symbol => format!("`{}`", token.text),
        };
        let error = ErrorName::Syntax.at(span, format!("expected {wanted}, found {found}"));
        if let Some(start) = self.unclosed_string() {
            return error
                .also(self.file.span(start, start + 1), "this string spans lines: is its closing quote missing?");
        }
        match (wanted, token.text) {
            ("`:`", _) => error.help("here a `{` opens a dictionary; put `do` before a block to get its value"),
            (_, "//") => error.help("`//` starts a comment only where a statement could start; `#` does anywhere"),
            ("a name", "${" | "$(") => error.note("an unquote is an expression, so it cannot be a declared name"),
            ("an expression", "if" | "for" | "while") => error.help("put `do` before a statement to get its value"),
            ("an expression", "my" | "func" | "macro") => error.help("a declaration needs a block: `do { … }`"),
            ("`;`", _) if self.previous.is(";") => {
                error.note("the `;` before it belongs to the statement after `do`, and the expression goes on")
            }
            _ => error,
        }
    }

    fn lexer_error(&self, flaw: Flaw) -> Diagnostic {
        let Token { text, start, .. } = self.token;
        let span = self.span_of(self.token);
        match flaw {
            Flaw::StrayCharacter => {
                let error = Diagnostic::stray_character(span, text.chars().next().unwrap_or_default());
                let error = named(ErrorName::Lexer, error);
                match text {
                    "/" | "&" | "|" => error.help(format!("the operator is `{text}{text}`")),
                    "'" => error.help("strings stand between double quotes"),
                    "." => error.note("the only numbers are integers, and values have no members"),
                    _ => error,
                }
            }
            Flaw::MisplacedUnderscore => {
                ErrorName::Lexer.at(span, "misplaced `_` in a number").note("a single `_` may stand between two digits")
            }
            Flaw::OpenString => ErrorName::Lexer.at(self.file.span(start, start + 1), "this string is never closed"),
            Flaw::BadEscape(offset) => {
                let end = text.ceil_char_boundary(offset + 2);
                let error = ErrorName::Lexer.at(self.file.span(start + offset, start + end), "unknown escape");
                error.note(r#"the escapes are `\n`, `\r`, `\t`, `\"` and `\\`"#)
            }
        }
    }
}
