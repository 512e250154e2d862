//! Making generated nodes.

use bumpalo::Bump;

use crate::ir::tree::{
    BinaryOp, Block, Body, Call, Case, Class, ClassKind, Declarator, Expr, ExprKind, Flags, Import, Literal, Member,
    Method, MethodKind, Modifiers, Name, New, Parameter, Primitive, Stmt, StmtKind, Switch, Type, TypeKind,
    TypeSegment, UnaryOp, Variables,
};
use crate::source::Span;

#[derive(Clone, Copy)]
pub(super) struct Builder<'a> {
    arena: &'a Bump,
    pub span: Span,
}

pub(super) fn modifiers(flags: Flags) -> Modifiers<'static> {
    Modifiers { flags, annotations: &[] }
}

impl<'a> Builder<'a> {
    pub fn new(arena: &'a Bump, at: Span) -> Self {
        Self { arena, span: Span { start: at.start, end: at.start } }
    }

    pub fn list<T: Copy>(self, items: impl IntoIterator<Item = T>) -> &'a [T] {
        self.arena.alloc_slice_copy(&Vec::from_iter(items))
    }

    pub fn name(self, text: &'a str) -> Name<'a> {
        Name { text, span: self.span }
    }

    /// Of one class, or without one of the whole package.
    pub fn import(self, package: &'a str, class: Option<&'a str>) -> Import<'a> {
        let path = self.list(package.split('.').chain(class).map(|part| self.name(part)));
        Import { path, is_static: false, on_demand: class.is_none(), span: self.span }
    }

    pub fn ty(self, kind: TypeKind<'a>) -> Type<'a> {
        Type { kind, span: self.span }
    }

    pub fn primitive(self, primitive: Primitive) -> Type<'a> {
        self.ty(TypeKind::Primitive(primitive))
    }

    /// The class with a dotted name, and any type arguments.
    pub fn named(self, path: &'a str, arguments: impl IntoIterator<Item = Type<'a>>) -> Type<'a> {
        let mut segments: Vec<_> =
            path.split('.').map(|part| TypeSegment { name: self.name(part), arguments: None }).collect();
        if let Some(last) = segments.last_mut() {
            last.arguments = Some(self.list(arguments)).filter(|arguments| !arguments.is_empty());
        }
        self.ty(TypeKind::Named(self.list(segments)))
    }

    pub fn expr(self, kind: ExprKind<'a>) -> &'a Expr<'a> {
        self.arena.alloc(Expr { kind, span: self.span })
    }

    pub fn literal(self, literal: Literal<'a>) -> &'a Expr<'a> {
        self.expr(ExprKind::Literal(literal))
    }

    pub fn int(self, value: i32) -> &'a Expr<'a> {
        self.literal(Literal::Int(value))
    }

    pub fn boolean(self, value: bool) -> &'a Expr<'a> {
        self.literal(Literal::Boolean(value))
    }

    pub fn string(self, text: &str) -> &'a Expr<'a> {
        self.literal(Literal::String(self.list(text.encode_utf16())))
    }

    /// A variable or class, or a dotted name that starts with one.
    pub fn path(self, dotted: &'a str) -> &'a Expr<'a> {
        match dotted.rsplit_once('.') {
            Some((target, name)) => self.field(self.path(target), name),
            None => self.expr(ExprKind::Name(dotted)),
        }
    }

    pub fn field(self, target: &'a Expr<'a>, name: &'a str) -> &'a Expr<'a> {
        self.expr(ExprKind::Field { target, name: self.name(name) })
    }

    pub fn call(
        self,
        target: Option<&'a Expr<'a>>,
        name: &'a str,
        arguments: impl IntoIterator<Item = &'a Expr<'a>>,
    ) -> &'a Expr<'a> {
        let arguments = self.list(arguments.into_iter().copied());
        self.expr(ExprKind::Call(self.arena.alloc(Call {
            target,
            type_arguments: &[],
            name: self.name(name),
            arguments,
        })))
    }

    /// `new T()` or `outer.new T()`.
    pub fn create(self, outer: Option<&'a Expr<'a>>, ty: Type<'a>) -> &'a Expr<'a> {
        self.expr(ExprKind::New(self.arena.alloc(New { outer, type_arguments: &[], ty, arguments: &[], body: None })))
    }

    pub fn binary(self, left: &'a Expr<'a>, op: BinaryOp, right: &'a Expr<'a>) -> &'a Expr<'a> {
        self.expr(ExprKind::Binary { op, left, right })
    }

    pub fn parenthesized(self, inner: &'a Expr<'a>) -> &'a Expr<'a> {
        self.expr(ExprKind::Parenthesized(inner))
    }

    pub fn not(self, operand: &'a Expr<'a>) -> &'a Expr<'a> {
        let is_primary = matches!(operand.kind, ExprKind::Name(_) | ExprKind::Call(_) | ExprKind::Parenthesized(_));
        let operand = if is_primary { operand } else { self.parenthesized(operand) };
        self.expr(ExprKind::Unary { op: UnaryOp::Not, operand })
    }

    pub fn cast(self, ty: Type<'a>, operand: &'a Expr<'a>) -> &'a Expr<'a> {
        self.expr(ExprKind::Cast { types: self.list([ty]), operand })
    }

    pub fn stmt(self, kind: StmtKind<'a>) -> Stmt<'a> {
        Stmt { kind, span: self.span }
    }

    pub fn evaluate(self, expr: &'a Expr<'a>) -> Stmt<'a> {
        self.stmt(StmtKind::Expr(expr))
    }

    pub fn assign(self, target: &'a Expr<'a>, value: &'a Expr<'a>) -> Stmt<'a> {
        self.update(target, None, value)
    }

    pub fn update(self, target: &'a Expr<'a>, op: Option<BinaryOp>, value: &'a Expr<'a>) -> Stmt<'a> {
        self.evaluate(self.expr(ExprKind::Assign { op, target, value }))
    }

    pub fn returns(self, value: &'a Expr<'a>) -> Stmt<'a> {
        self.stmt(StmtKind::Return(Some(value)))
    }

    pub fn variables(self, modifiers: Modifiers<'a>, declarator: Declarator<'a>) -> &'a Variables<'a> {
        self.arena.alloc(Variables { modifiers, declarators: self.list([declarator]), span: self.span })
    }

    pub fn local(self, ty: Type<'a>, name: &'a str, value: &'a Expr<'a>) -> Stmt<'a> {
        let declarator = Declarator { ty, name: self.name(name), initializer: Some(value) };
        self.stmt(StmtKind::Variables(self.variables(Modifiers::default(), declarator)))
    }

    pub fn block(self, statements: impl IntoIterator<Item = Stmt<'a>>) -> Block<'a> {
        Block { statements: self.list(statements), span: self.span }
    }

    pub fn braces(self, statements: impl IntoIterator<Item = Stmt<'a>>) -> Stmt<'a> {
        self.stmt(StmtKind::Block(self.block(statements)))
    }

    /// The statements as one, in braces if they need them.
    pub fn body(self, statements: Vec<Stmt<'a>>) -> &'a Stmt<'a> {
        self.arena.alloc(match statements[..] {
            [only] if !matches!(only.kind, StmtKind::Variables(_) | StmtKind::Class(_)) => only,
            _ => self.braces(statements),
        })
    }

    pub fn when(self, condition: &'a Expr<'a>, then: Vec<Stmt<'a>>) -> Stmt<'a> {
        self.stmt(StmtKind::If { condition, then: self.body(then), otherwise: None })
    }

    /// With arrows. A case without a label is the default.
    pub fn switch(
        self,
        selector: &'a Expr<'a>,
        cases: impl IntoIterator<Item = (Option<&'a Expr<'a>>, Stmt<'a>)>,
    ) -> &'a Switch<'a> {
        let case = |(label, body): (Option<&'a Expr<'a>>, _)| Case {
            labels: self.list(label.copied()),
            body: self.list([body]),
            span: self.span,
        };
        self.arena.alloc(Switch { selector, cases: self.list(cases.into_iter().map(case)), arrows: true })
    }

    pub fn parameter(self, ty: Type<'a>, name: &'a str) -> Parameter<'a> {
        Parameter { modifiers: Modifiers::default(), ty, name: self.name(name), variadic: false }
    }

    /// A field without an initialiser.
    pub fn member_variable(self, modifiers: Modifiers<'a>, ty: Type<'a>, name: Name<'a>) -> Member<'a> {
        Member::Field(self.variables(modifiers, Declarator { ty, name, initializer: None }))
    }

    /// A public method.
    pub fn method(
        self,
        result: Type<'a>,
        name: &'a str,
        parameters: &'a [Parameter<'a>],
        body: impl IntoIterator<Item = Stmt<'a>>,
    ) -> Method<'a> {
        Method {
            kind: MethodKind::Method,
            modifiers: modifiers(Flags::PUBLIC),
            type_parameters: &[],
            result,
            name: self.name(name),
            parameters,
            throws: &[],
            body: Some(Body::Parsed(self.block(body))),
            span: self.span,
        }
    }

    pub fn class(self, kind: ClassKind, modifiers: Modifiers<'a>, name: Name<'a>, members: &[Member<'a>]) -> Class<'a> {
        Class { members: self.arena.alloc_slice_copy(members), span: self.span, ..Class::empty(kind, modifiers, name) }
    }
}
