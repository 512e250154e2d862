//! Mocca's grammar: structs, unions, procs, `call` and comprehensions. Macros have been expanded before.

use super::parser::{Context, Parsed, Parser};
use super::token::TokenKind::*;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{self, Clause, Comprehension, DataHeader, MemberKind, Passing, Proc, UnionCase};
use crate::ir::tree::{Expr, ExprKind, Method, MethodKind, Modifiers, Name, Parameter, Stmt, StmtKind, Type};
use crate::source::Span;

impl<'a> Parser<'a> {
    /// Whether the keyword of a struct, union or proc is at `at`.
    pub(super) fn starts_mocca_member(&mut self, at: usize) -> bool {
        let word = self.word(at);
        let is_keyword = match word {
            "struct" => self.kind(at + 1) == Identifier && matches!(self.kind(at + 2), OpenParen | Less | OpenBrace),
            "union" => self.kind(at + 1) == Identifier && matches!(self.kind(at + 2), OpenBrace | Less),
            "proc" => {
                let header = self.past_modifiers(at + 1);
                let result = if self.kind(header) == Less { self.past_type_arguments(header) } else { Some(header) };
                let name = result.and_then(|result| self.declared_name(result));
                name.is_some_and(|name| self.kind(name + 1) == OpenParen)
            }
            _ => false,
        };
        is_keyword && !self.declared.is_type(word)
    }

    pub(super) fn mocca_member(&mut self, start: u32, modifiers: Modifiers<'a>) -> Parsed<&'a mocca::Member<'a>> {
        let kind = match self.token_as_name().text {
            "proc" => MemberKind::Proc(self.proc(start, modifiers)?),
            keyword => {
                let header = DataHeader { modifiers, name: self.name()?, type_parameters: self.type_parameters()? };
                if keyword == "struct" {
                    MemberKind::Struct(header, self.data_fields()?)
                } else {
                    MemberKind::Union(header, self.bracketed(OpenBrace, CloseBrace, Self::union_cases)?)
                }
            }
        };
        Ok(self.alloc(mocca::Member { kind, span: self.span_from(start) }))
    }

    /// `(int x, int y);`
    fn data_fields(&mut self) -> Parsed<&'a [Parameter<'a>]> {
        let fields = self.parameters()?;
        self.end_statement()?;
        Ok(fields)
    }

    fn union_cases(&mut self) -> Parsed<&'a [UnionCase<'a>]> {
        let case = |parser: &mut Self| Ok(Some(UnionCase { name: parser.name()?, fields: parser.data_fields()? }));
        Ok(self.sequence(|kind| kind == CloseBrace, case))
    }

    fn proc(&mut self, start: u32, modifiers: Modifiers<'a>) -> Parsed<Proc<'a>> {
        let modifiers = Modifiers { flags: modifiers.flags | self.modifiers()?.flags, ..modifiers };
        let type_parameters = self.type_parameters()?;
        let result = self.type_or_void()?;
        let mut passing = Vec::new();
        let mut header = self.method_header(MethodKind::Method, modifiers, type_parameters, result, |parser| {
            parser.parenthesized_list(|parser| parser.proc_parameter(&mut passing))
        })?;
        let implements = self.types_after(Implements)?;
        if header.throws.is_empty() {
            header.throws = self.types_after(Throws)?;
        }
        let body = self.method_body(&header)?;
        let method = self.alloc(Method { body, span: self.span_from(start), ..header });
        let mut locals = None;
        if body.is_some() && self.word(0) == "where" && self.kind(1) == OpenBrace {
            self.advance();
            let brace = self.token.start;
            locals = Some((self.class_body("")?, self.span_from(brace)));
        }
        Ok(Proc { method, passing: self.slice(&passing), implements, locals })
    }

    fn proc_parameter(&mut self, passing: &mut Vec<Passing<'a>>) -> Parsed<Parameter<'a>> {
        let is_var = self.eat_word("var");
        let is_unnamed = self.past_type(0).is_some_and(|end| matches!(self.kind(end), Comma | CloseParen));
        let parameter = if is_unnamed {
            let ty = self.ty()?;
            Parameter { modifiers: Modifiers::default(), ty, name: Name { text: "", span: ty.span }, variadic: false }
        } else {
            self.parameter()?
        };
        passing.push(Passing { is_var, default: if self.eat(Assign) { Some(self.initializer()?) } else { None } });
        Ok(parameter)
    }

    pub(super) fn mocca_statement(&mut self) -> Parsed<Option<StmtKind<'a>>> {
        let keyword = self.past_modifiers(0);
        if self.starts_mocca_member(keyword) {
            let keyword = self.peek(keyword);
            let message = format!("a {} cannot be declared inside a block", keyword.text(self.text));
            let error = Diagnostic::error(self.span_of(keyword), message);
            return Err(self.report(error.help("declare it in the class, or in a proc's `where` clause")));
        }
        if !self.starts_call_statement() {
            return Ok(None);
        }
        Ok(Some(StmtKind::Mocca(self.arena.alloc(self.call_statement()?))))
    }

    pub(super) fn starts_call_statement(&mut self) -> bool {
        self.word(0) == "call"
            && matches!(self.kind(1), Identifier | This | Super | New)
            && !matches!(self.kind(2), Assign | Comma | Semicolon if self.declared.is_type("call"))
    }

    fn call_statement(&mut self) -> Parsed<mocca::Stmt<'a>> {
        let earlier = self.var_arguments.len();
        let expr = self.expression_after_keyword()?;
        let ExprKind::Call(call) = expr.kind else {
            return Err(self.error(expr.span, "`call` is followed by a proc's name and its arguments"));
        };
        let mut marked = self.var_arguments.split_off(earlier);
        let is_var = self.arena.alloc_slice_fill_iter(call.arguments.iter().map(|it| marked.contains(&it.span)));
        marked.retain(|&span| call.arguments.iter().all(|argument| argument.span != span));
        self.var_arguments.append(&mut marked);
        self.end_statement()?;
        Ok(mocca::Stmt::Call { call, is_var })
    }

    pub(super) fn mocca_argument(&mut self) -> Parsed<&'a Expr<'a>> {
        let is_marked =
            self.word(0) == "var" && (matches!(self.kind(1), Identifier | This | Super) || self.kind(1).is_literal());
        self.skip(is_marked.into());
        let argument = self.expression()?;
        self.var_arguments.extend(is_marked.then_some(argument.span));
        Ok(argument)
    }

    pub(super) fn refuse_unclaimed_var_arguments(&mut self) {
        for span in std::mem::take(&mut self.var_arguments) {
            let error = Diagnostic::error(span, "only a `call` statement can pass a `var` argument");
            self.report(error.help("write `call` before the proc's name"));
        }
    }

    /// Whether the type from here to `end` has type arguments and is the head of a comprehension.
    pub(super) fn starts_generic_comprehension(&mut self, end: usize) -> bool {
        // With nothing between its brackets, the comprehension has been taken for an array type.
        let bracket = if self.kind(end - 1) == CloseBracket { end - 2 } else { end };
        self.kind(bracket) == OpenBracket && self.kind(bracket - 1) == Greater
    }

    pub(super) fn generic_comprehension(&mut self) -> Parsed<ExprKind<'a>> {
        let head = self.element_type()?;
        self.bracketed(OpenBracket, CloseBracket, |parser| {
            let elements = if parser.at(CloseBracket) { &[] } else { parser.elements()? };
            parser.comprehension(head, elements)
        })
    }

    /// Without type arguments, a head looks like an array until a comma or a clause follows the first element.
    pub(super) fn subscript_or_comprehension(&mut self, target: &'a Expr<'a>) -> Parsed<ExprKind<'a>> {
        let elements = self.elements()?;
        let names_class = matches!(target.kind, ExprKind::Name(name) if self.declared.is_only_type(name));
        match (elements, self.at(CloseBracket)) {
            ([index], true) if !names_class => Ok(ExprKind::Index { target, index }),
            _ => match self.as_type(target) {
                Some(head) => self.comprehension(head, elements),
                None => Err(self.error(target.span, "a comprehension starts with the name of a type")),
            },
        }
    }

    fn elements(&mut self) -> Parsed<&'a [Expr<'a>]> {
        self.within(Context { in_comprehension: true, ..self.context }, |parser| {
            parser.separated(Comma, |parser| parser.expression().copied())
        })
    }

    /// Whether `let(` or `until(` is at `at`, directly inside a comprehension's brackets.
    pub(super) fn starts_clause(&mut self, at: usize) -> bool {
        self.context.in_comprehension && matches!(self.word(at), "let" | "until") && self.kind(at + 1) == OpenParen
    }

    fn comprehension(&mut self, head: Type<'a>, elements: &'a [Expr<'a>]) -> Parsed<ExprKind<'a>> {
        let mut clauses = Vec::new();
        while matches!(self.token.kind, For | While | If | Identifier) {
            // Each clause holds those after it.
            self.deepen()?;
            clauses.push(self.clause()?);
        }
        Ok(ExprKind::Mocca(self.alloc(Comprehension { head, elements, clauses: self.slice(&clauses) })))
    }

    fn clause(&mut self) -> Parsed<Clause<'a>> {
        let start = self.token.start;
        let kind = match self.kind(0) {
            For => self.for_statement(Self::no_body)?,
            _ if self.eat(While) => StmtKind::While { condition: self.condition()?, body: self.no_body()? },
            _ if self.eat(If) => StmtKind::If { condition: self.condition()?, then: self.no_body()?, otherwise: None },
            _ if self.eat_word("until") => return self.condition().map(Clause::Until),
            _ if self.eat_word("let") => return self.bracketed(OpenParen, CloseParen, Self::let_statements),
            _ => {
                let word = self.word(0);
                let span = self.span_of(self.token);
                let mut error = Diagnostic::error(span, format!("`{word}` is not a clause of a comprehension"))
                    .note("the clauses are `range(name, low, high)`, `for`, `while`, `if`, `let` and `until`");
                error = error.suggest(word, ["range", "for", "while", "if", "let", "until"]);
                return Err(self.report(error));
            }
        };
        Ok(Clause::Control(Stmt { kind, span: self.span_from(start) }))
    }

    fn no_body(&mut self) -> Parsed<&'a Stmt<'a>> {
        Ok(self.alloc(Stmt { kind: StmtKind::Empty, span: Span::NONE }))
    }

    fn let_statements(&mut self) -> Parsed<Clause<'a>> {
        self.within(Context { in_let: true, ..self.context }, |parser| {
            let mut statements = Vec::new();
            loop {
                let start = parser.token.start;
                statements.push(parser.statement()?);
                if parser.at(CloseParen) || !parser.has_moved_from(start) {
                    return Ok(Clause::Let(parser.slice(&statements)));
                }
            }
        })
    }
}
