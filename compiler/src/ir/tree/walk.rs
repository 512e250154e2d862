//! Reading a tree without a match on every kind of node.

use super::{
    Block, Body, Class, Expr, ExprKind, LambdaBody, Member, Method, ReferenceTarget, Resource, Stmt, StmtKind, Switch,
    Variables, godiva, mocca,
};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub enum Node<'a> {
    Member(&'a Member<'a>),
    Stmt(&'a Stmt<'a>),
    Expr(&'a Expr<'a>),
}

impl<'a> Node<'a> {
    pub fn span(self) -> Span {
        match self {
            Self::Member(member) => member.span(),
            Self::Stmt(stmt) => stmt.span,
            Self::Expr(expr) => expr.span,
        }
    }

    /// Visits the members, statements and expressions directly inside, in source order. Annotations and skipped bodies
    /// are left out.
    pub fn for_each_child(self, visit: &mut dyn FnMut(Node<'a>)) {
        let mut children = Children(visit);
        match self {
            Self::Member(member) => children.of_member(member),
            Self::Stmt(stmt) => children.of_stmt(stmt),
            Self::Expr(expr) => children.of_expr(expr),
        }
    }

    /// Visits this node and those below it, parents first, but not the children of one for which `enter` is false.
    pub fn walk(self, enter: &mut dyn FnMut(Node<'a>) -> bool) {
        if enter(self) {
            self.for_each_child(&mut |child| child.walk(enter));
        }
    }
}

struct Children<'v, 'a>(&'v mut dyn FnMut(Node<'a>));

impl<'a> Children<'_, 'a> {
    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a Expr<'a>>) -> &mut Self {
        exprs.into_iter().for_each(|expr| self.0(Node::Expr(expr)));
        self
    }

    fn stmts(&mut self, stmts: impl IntoIterator<Item = &'a Stmt<'a>>) -> &mut Self {
        stmts.into_iter().for_each(|stmt| self.0(Node::Stmt(stmt)));
        self
    }

    fn members(&mut self, members: Option<&'a [Member<'a>]>) -> &mut Self {
        members.into_iter().flatten().for_each(|member| self.0(Node::Member(member)));
        self
    }

    fn blocks(&mut self, blocks: impl IntoIterator<Item = Block<'a>>) -> &mut Self {
        self.stmts(blocks.into_iter().flat_map(|block| block.statements))
    }

    fn body(&mut self, body: Option<Body<'a>>) -> &mut Self {
        if let Some(Body::Parsed(block)) = body { self.stmts(block.statements) } else { self }
    }

    fn variables(&mut self, variables: &Variables<'a>) -> &mut Self {
        self.exprs(variables.declarators.iter().filter_map(|declarator| declarator.initializer))
    }

    fn class(&mut self, class: &Class<'a>) -> &mut Self {
        for constant in class.constants {
            self.exprs(constant.arguments).members(constant.body);
        }
        self.members(Some(class.members))
    }

    fn switch(&mut self, switch: &Switch<'a>) -> &mut Self {
        self.exprs([switch.selector]);
        switch.cases.iter().fold(self, |children, case| children.exprs(case.labels).stmts(case.body))
    }

    fn of_member(&mut self, member: &'a Member<'a>) {
        match *member {
            Member::Field(variables) => self.variables(variables),
            Member::Method(&Method { body, .. }) => self.body(body),
            Member::Initializer(initializer) => self.body(Some(initializer.body)),
            Member::Class(class) => self.class(class),
            Member::Godiva(godiva::Member::Statement(stmt)) => self.stmts([stmt]),
            Member::Godiva(godiva::Member::Pattern(pattern)) => {
                let actions = pattern.pieces.iter().filter_map(|piece| match *piece {
                    godiva::PatternPiece::Action(action) => Some(action),
                    godiva::PatternPiece::Text(_) => None,
                });
                self.blocks(actions).blocks(pattern.otherwise)
            }
            Member::Godiva(godiva::Member::Import { .. }) | Member::Error(_) => self,
            Member::Mocca(member) => self.mocca_member(member),
        };
    }

    fn of_stmt(&mut self, stmt: &'a Stmt<'a>) {
        match stmt.kind {
            StmtKind::Empty | StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Error => self,
            StmtKind::Block(block) => self.blocks([block]),
            StmtKind::Variables(variables) => self.variables(variables),
            StmtKind::Class(class) => self.class(class),
            StmtKind::Expr(expr) | StmtKind::Yield(expr) | StmtKind::Throw(expr) => self.exprs([expr]),
            StmtKind::ConstructorCall(call) => self.exprs(call.outer).exprs(call.arguments),
            StmtKind::If { condition, then, otherwise } => self.exprs([condition]).stmts([then]).stmts(otherwise),
            StmtKind::While { condition, body } => self.exprs([condition]).stmts([body]),
            StmtKind::DoWhile { body, condition } => self.stmts([body]).exprs([condition]),
            StmtKind::For(it) => self.stmts(it.init).exprs(it.condition).exprs(it.update).stmts([it.body]),
            StmtKind::ForEach(it) => self.exprs([it.iterable]).stmts([it.body]),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(it) => {
                for resource in it.resources {
                    match *resource {
                        Resource::Declared(variables) => self.variables(variables),
                        Resource::Existing(expr) => self.exprs([expr]),
                    };
                }
                self.blocks([it.body]).blocks(it.catches.iter().map(|catch| catch.body)).blocks(it.finally)
            }
            StmtKind::Labeled { body, .. } => self.stmts([body]),
            StmtKind::Return(value) => self.exprs(value),
            StmtKind::Assert { condition, message } => self.exprs([condition]).exprs(message),
            StmtKind::Synchronized { lock, body } => self.exprs([lock]).blocks([body]),
            StmtKind::Godiva(godiva::Stmt::Fail) => self,
            StmtKind::Godiva(&godiva::Stmt::Suspend(value)) => self.exprs([value]),
            StmtKind::Godiva(godiva::Stmt::Scan(scan)) => {
                self.exprs([scan.subject]).blocks(scan.rules.iter().map(|rule| rule.action)).blocks(scan.otherwise)
            }
            StmtKind::Mocca(mocca::Stmt::Call { call, .. }) => self.exprs(call.target).exprs(call.arguments),
        };
    }

    fn of_expr(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            ExprKind::Literal(_)
            | ExprKind::Name(_)
            | ExprKind::This(_)
            | ExprKind::Super(_)
            | ExprKind::ClassLiteral(_)
            | ExprKind::Error => self,
            ExprKind::Parenthesized(operand)
            | ExprKind::Field { target: operand, .. }
            | ExprKind::Unary { operand, .. }
            | ExprKind::Step { target: operand, .. }
            | ExprKind::Cast { operand, .. }
            | ExprKind::InstanceOf { operand, .. } => self.exprs([operand]),
            ExprKind::Index { target: left, index: right }
            | ExprKind::Binary { left, right, .. }
            | ExprKind::Assign { target: left, value: right, .. } => self.exprs([left, right]),
            ExprKind::Call(call) => self.exprs(call.target).exprs(call.arguments),
            ExprKind::New(new) => self.exprs(new.outer).exprs(new.arguments).members(new.body),
            ExprKind::NewArray(new) => self.exprs(new.lengths).exprs(new.initializer),
            ExprKind::Braces(elements) => self.exprs(elements),
            ExprKind::Conditional { condition, then, otherwise } => self.exprs([condition, then, otherwise]),
            ExprKind::Lambda(lambda) => match lambda.body {
                LambdaBody::Expr(body) => self.exprs([body]),
                LambdaBody::Block(body) => self.blocks([body]),
            },
            ExprKind::MethodReference(reference) => match reference.target {
                ReferenceTarget::Expr(target) => self.exprs([target]),
                ReferenceTarget::Type(_) => self,
            },
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Godiva(expr) => self.godiva_expr(expr),
            ExprKind::Mocca(comprehension) => self.comprehension(comprehension),
        };
    }

    fn godiva_expr(&mut self, expr: &godiva::Expr<'a>) -> &mut Self {
        match *expr {
            godiva::Expr::BigInt(_) => self,
            godiva::Expr::Prefix { operand, .. } | godiva::Expr::TableDefault(operand) => self.exprs([operand]),
            godiva::Expr::Infix { left, right, .. } => self.exprs([left, right]),
            godiva::Expr::Juxtaposition(operands) => self.exprs(operands),
            godiva::Expr::Slice { target, from, to } => self.exprs([target]).exprs(from).exprs(to),
            godiva::Expr::FieldAssign { target, arguments, .. } => {
                self.exprs([target]).exprs(arguments.unwrap_or_default())
            }
            godiva::Expr::Declare(declarator) => self.exprs(declarator.initializer),
        }
    }

    fn mocca_member(&mut self, member: &mocca::Member<'a>) -> &mut Self {
        let mocca::MemberKind::Proc(proc) = member.kind else { return self };
        let defaults = proc.passing.iter().filter_map(|passing| passing.default);
        self.exprs(defaults).body(proc.method.body).members(proc.locals.map(|(members, _)| members))
    }

    fn comprehension(&mut self, comprehension: &mocca::Comprehension<'a>) -> &mut Self {
        self.exprs(comprehension.elements);
        comprehension.clauses.iter().fold(self, |children, clause| match clause {
            mocca::Clause::Control(stmt) => children.stmts([stmt]),
            mocca::Clause::Let(stmts) => children.stmts(*stmts),
            mocca::Clause::Until(condition) => children.exprs([*condition]),
        })
    }
}
