//! Godiva's statements, and what stands outside any class.

use crate::ir::tree::{Expr, ExprKind, Literal, Member, Name, StmtKind, godiva};
use crate::syntax::parser::{Parsed, Parser};
use crate::syntax::token::TokenKind::*;
use crate::unit::Reported;

impl<'a> Parser<'a> {
    pub(in crate::syntax) fn godiva_top_level(&mut self) -> Parsed<Member<'a>> {
        let at = self.past_modifiers(0);
        let is_member = self.starts_class(at) || self.starts_pattern(at) || self.starts_method(at);
        let is_initializer = self.at(Static) && self.kind(1) == OpenBrace;
        if is_initializer || is_member {
            return self.member("");
        }
        let statement = self.statement()?;
        Ok(Member::Godiva(self.alloc(godiva::Member::Statement(statement))))
    }

    /// `import "file"`
    pub(in crate::syntax) fn file_import(&mut self) -> Parsed<Member<'a>> {
        let start = self.advance().start;
        let ExprKind::Literal(Literal::String(units)) = self.literal()? else { return Err(Reported) };
        let path = self.arena.alloc_str(&std::string::String::from_utf16_lossy(units));
        let span = self.span_from(start);
        self.end_statement()?;
        Ok(Member::Godiva(self.alloc(godiva::Member::Import { path, span })))
    }

    /// Whether a method with a body starts at `at`, after any modifiers.
    pub(in crate::syntax) fn starts_method(&mut self, at: usize) -> bool {
        match self.kind(at) {
            Less => return self.kind(at + 1) != Question,
            Void => return self.kind(at + 1) == Identifier,
            _ => {}
        }
        let name = match self.declared_name(at) {
            // In `x` and then `f() {` on the next line, a variable `x` is a statement.
            Some(name) if self.is_value_before_break(at, name) => return false,
            Some(name) => name,
            None if self.kind(at) == Identifier => at,
            None => return false,
        };
        if self.kind(name + 1) != OpenParen {
            return false;
        }
        let has_primitive_result = self.kind(at).is_primitive();
        let Some(end) = self.past_parentheses(name + 1) else { return has_primitive_result };
        let end = self.past_dimensions(end);
        has_primitive_result
            || matches!(self.kind(end), OpenBrace | Throws) && (name > at || self.starts_parameters(name + 2))
    }

    /// Whether what follows a `(` is a parameter list rather than arguments.
    fn starts_parameters(&mut self, at: usize) -> bool {
        let start = self.past_modifiers(at);
        let first = self.word(start);
        let is_value = self.declared.is_variable(first) && first != "list" && first != "string";
        self.kind(at) == CloseParen
            || self.past_type(start).is_some_and(|end| match self.kind(end) {
                Identifier => !is_value && matches!(self.kind(end + 1), Comma | CloseParen | OpenBracket),
                kind => kind == Ellipsis,
            })
    }

    fn is_value_before_break(&mut self, ty: usize, name: usize) -> bool {
        let first = self.word(ty);
        self.peek(name).starts_line && self.declared.is_variable(first)
    }

    /// Whether the `@` at `at` starts an annotation rather than a generator.
    pub(in crate::syntax) fn is_annotation(&mut self, at: usize) -> bool {
        if self.kind(at + 1) != Identifier {
            return false;
        }
        let end = self.past_path(at + 1);
        let name = self.word(end - 1);
        self.declared.is_type(name) || name.starts_with(char::is_uppercase) && !self.declared.is_anything(name)
    }

    pub(in crate::syntax) fn starts_godiva_declaration(&mut self) -> bool {
        // One annotation proves little: `@Rows.ALL` may be a generator.
        let start = self.past_annotations(0);
        let has_several_annotations = self.past_annotation(0).is_some_and(|second| second < start);
        if has_several_annotations || self.modifier_at(start).is_some() || self.starts_class(start) {
            return true;
        }
        let is_keyword_type = self.kind(start).is_primitive() || self.kind(start) == Void;
        let Some(name) = self.declared_name(start) else {
            return is_keyword_type && !matches!(self.kind(start + 1), Dot | OpenBracket);
        };
        let is_declarator = match self.kind(name + 1) {
            Assign | Semicolon | Comma | Colon => true,
            OpenBracket => self.kind(name + 2) == CloseBracket,
            OpenParen if !self.peek(name + 1).starts_line => self.starts_method(start),
            _ => self.statement_may_end(name + 1),
        };
        is_keyword_type || is_declarator && !self.is_value_before_break(start, name)
    }

    pub(in crate::syntax) fn godiva_statement(&mut self) -> Parsed<Option<StmtKind<'a>>> {
        let statement = if self.starts_scan() {
            godiva::Stmt::Scan(self.scan()?)
        } else if self.starts_suspend() {
            let value = self.expression_after_keyword()?;
            self.end_statement()?;
            godiva::Stmt::Suspend(value)
        } else if self.starts_fail() {
            self.advance();
            self.end_statement()?;
            godiva::Stmt::Fail
        } else {
            return Ok(None);
        };
        Ok(Some(StmtKind::Godiva(self.alloc(statement))))
    }

    fn starts_scan(&mut self) -> bool {
        if self.word(0) != "scan" || self.kind(1) != OpenParen {
            return false;
        }
        let Some(brace) = self.past_parentheses(1).map(|end| self.peek(end)) else { return false };
        brace.kind == OpenBrace && !(brace.starts_line && self.declared.is_method("scan"))
    }

    pub(super) fn starts_suspend(&mut self) -> bool {
        if self.word(0) != "suspend" {
            return false;
        }
        match self.kind(1) {
            OpenParen => self.kind(2) != CloseParen && !self.declared.is_method("suspend"),
            PlusPlus | MinusMinus => self.starts_juxtaposed(2),
            _ => {
                self.starts_expression(1) && !self.declared.is_type("suspend") && !self.declared.is_variable("suspend")
            }
        }
    }

    pub(super) fn starts_fail(&mut self) -> bool {
        if self.word(0) != "fail" || self.declared.is_variable("fail") {
            return false;
        }
        match self.kind(1) {
            Semicolon => true,
            Assign | Dot => false,
            OpenParen if self.declared.is_method("fail") => false,
            Identifier if self.declared.is_type("fail") => false,
            _ => self.statement_may_end(1),
        }
    }

    /// The head of a `while`, which may declare a variable.
    pub(in crate::syntax) fn godiva_loop_head(&mut self) -> Parsed<&'a Expr<'a>> {
        let start = self.token.start;
        let ty = self.past_modifiers(0);
        let after_name = self.declared_name(ty).filter(|_| !self.at(At)).map(|name| self.past_dimensions(name + 1));
        if after_name.is_some_and(|at| self.kind(at) == Assign) {
            self.modifiers()?;
            let ty = self.type_or_var()?;
            let declarator = self.declarator(ty)?;
            return Ok(self.node(self.godiva_expr(godiva::Expr::Declare(declarator)), start));
        }
        let head = self.expression()?;
        if let ExprKind::Assign { target: &Expr { kind: ExprKind::Name(text), span }, .. } = head.kind
            && !self.declared.is_anything(text)
        {
            self.declared.add_variable(Name { text, span }, None);
        }
        Ok(head)
    }
}
