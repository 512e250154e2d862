//! Reading the checked tree without a match on every kind of node.

use super::godiva::{self, Regex, Sink};
use super::{Binding, Elements, Expr, ExprKind, Iteration, LocalClass, Member, Stmt, StmtKind, Switch};

#[derive(Clone, Copy)]
pub enum Node<'a> {
    /// Of a local or anonymous class, unless it is the root.
    Member(&'a Member<'a>),
    Stmt(&'a Stmt<'a>),
    Expr(&'a Expr<'a>),
}

impl<'a> Node<'a> {
    /// Visits the nodes directly inside, in the order of their evaluation as far as they have one.
    pub fn for_each_child(self, visit: &mut dyn FnMut(Node<'a>)) {
        match self {
            Self::Member(member) => visit(Self::Stmt(&member.body.code)),
            Self::Stmt(stmt) => _ = Children(visit).of_stmt(stmt),
            Self::Expr(expr) => expr.kind.for_each_child(visit),
        }
    }

    /// Visits this node and those below it, parents first, but not the children of one for which `enter` is false.
    pub fn walk(self, enter: &mut dyn FnMut(Node<'a>) -> bool) {
        if enter(self) {
            self.for_each_child(&mut |child| child.walk(enter));
        }
    }

    /// Whether its code is in a function of its own.
    pub fn is_function(self) -> bool {
        matches!(self, Self::Member(_) | Self::Expr(Expr { kind: ExprKind::Lambda(_), .. }))
    }
}

impl<'a> ExprKind<'a> {
    pub fn for_each_child(&self, visit: &mut dyn FnMut(Node<'a>)) {
        Children(visit).of_expr(self);
    }
}

struct Children<'v, 'a>(&'v mut dyn FnMut(Node<'a>));

impl<'a> Children<'_, 'a> {
    fn expr(&mut self, expr: &'a Expr<'a>) -> &mut Self {
        self.0(Node::Expr(expr));
        self
    }

    fn maybe(&mut self, expr: Option<&'a Expr<'a>>) -> &mut Self {
        match expr {
            Some(expr) => self.expr(expr),
            None => self,
        }
    }

    fn exprs(&mut self, exprs: &[&'a Expr<'a>]) -> &mut Self {
        self.each(exprs, |children, expr| children.expr(expr))
    }

    fn stmt(&mut self, stmt: &'a Stmt<'a>) -> &mut Self {
        self.0(Node::Stmt(stmt));
        self
    }

    fn stmts(&mut self, stmts: &'a [Stmt<'a>]) -> &mut Self {
        self.each(stmts, Self::stmt)
    }

    fn each<T>(&mut self, items: impl IntoIterator<Item = T>, visit: impl Fn(&mut Self, T) -> &mut Self) -> &mut Self {
        items.into_iter().fold(self, visit)
    }

    fn bindings(&mut self, bindings: &[Binding<'a>]) -> &mut Self {
        self.each(bindings, |children, binding| children.expr(binding.value))
    }

    fn iteration(&mut self, iteration: Iteration<'a>) -> &mut Self {
        self.bindings(iteration.setup).expr(iteration.has_next)
    }

    fn class(&mut self, class: LocalClass<'a>) -> &mut Self {
        class.members.iter().for_each(|member| self.0(Node::Member(member)));
        self
    }

    fn switch(&mut self, switch: &'a Switch<'a>) -> &mut Self {
        self.expr(switch.selector).each(switch.cases, |children, case| children.exprs(case.labels).stmts(case.body))
    }

    fn of_stmt(&mut self, stmt: &'a Stmt<'a>) -> &mut Self {
        match stmt.kind {
            StmtKind::Empty
            | StmtKind::Error
            | StmtKind::Break(_)
            | StmtKind::Continue(_)
            | StmtKind::SharedInitializers(_) => self,
            StmtKind::Return(value) => self.maybe(value),
            StmtKind::Block(statements) | StmtKind::Initializers(statements) => self.stmts(statements),
            StmtKind::Declare(declarations) => self.each(declarations, |children, it| children.maybe(it.value)),
            StmtKind::Class(class) => self.class(class),
            StmtKind::Expr(value)
            | StmtKind::Yield(_, value)
            | StmtKind::Throw(value)
            | StmtKind::InitializeField(_, value) => self.expr(value),
            StmtKind::If { condition, then, otherwise } => self.expr(condition).stmt(then).each(otherwise, Self::stmt),
            StmtKind::Loop(it) if it.tests_first => {
                self.stmts(it.init).maybe(it.condition).stmt(&it.body).stmts(it.update)
            }
            StmtKind::Loop(it) => self.stmt(&it.body).maybe(it.condition),
            StmtKind::ForEach(it) => {
                match it.elements {
                    Elements::Array(array, _) => self.expr(array),
                    Elements::Iterated(iteration) => self.iteration(iteration),
                };
                self.expr(it.current.value).stmt(&it.body)
            }
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Try(it) => {
                for resource in it.resources {
                    self.each(&resource.declaration, Self::stmt).expr(resource.held.value).expr(resource.close);
                }
                self.stmt(&it.body).each(it.catches, |children, catch| children.stmt(&catch.body));
                self.each(&it.finally, Self::stmt)
            }
            StmtKind::Labeled { body, .. } => self.stmt(body),
            StmtKind::Assert { condition, message } => self.expr(condition).maybe(message),
            StmtKind::Synchronized { lock, body } => self.expr(lock).stmt(body),
            StmtKind::ConstructorCalls(calls) => {
                self.each(calls, |children, it| children.maybe(it.outer).expr(it.call))
            }
            StmtKind::Extension(node) => self.godiva_stmt(node),
        }
    }

    fn of_expr(&mut self, kind: &ExprKind<'a>) -> &mut Self {
        match *kind {
            ExprKind::Literal | ExprKind::Local(_) | ExprKind::This(_) | ExprKind::ClassLiteral(_) => self,
            ExprKind::Error(operands) | ExprKind::ArrayOf(operands) | ExprKind::Concatenation(operands) => {
                self.exprs(operands)
            }
            ExprKind::Field { object, .. } => self.maybe(object),
            ExprKind::Length(operand, _)
            | ExprKind::CloneArray(operand)
            | ExprKind::Unary(_, operand)
            | ExprKind::Step { target: operand, .. }
            | ExprKind::Convert(operand)
            | ExprKind::Cast(operand)
            | ExprKind::InstanceOf { operand, .. } => self.expr(operand),
            ExprKind::Element { array: left, index: right }
            | ExprKind::Binary(_, left, right)
            | ExprKind::Assign { target: left, value: right }
            | ExprKind::Compound { target: left, operand: right, .. } => self.expr(left).expr(right),
            ExprKind::Call(call) => self.maybe(call.receiver).exprs(call.invocation.arguments),
            ExprKind::New(new) => self.maybe(new.outer).exprs(new.invocation.arguments).each(new.body, Self::class),
            ExprKind::NewArray { lengths, fill } => self.exprs(lengths).maybe(fill),
            ExprKind::Conditional { condition, then, otherwise } => self.expr(condition).expr(then).expr(otherwise),
            ExprKind::Lambda(lambda) => self.bindings(lambda.receiver.as_slice()).stmt(&lambda.body.code),
            ExprKind::Switch(switch) => self.switch(switch),
            ExprKind::Extension(node) => self.godiva_expr(node),
        }
    }

    fn godiva_expr(&mut self, node: &'a godiva::Expr<'a>) -> &mut Self {
        use godiva::Expr::*;
        match node {
            BigInt(_) | Default => self,
            TableWithDefault(operand)
            | Truth(operand)
            | Require(operand)
            | Count(operand)
            | Elements(operand)
            | AllResults(operand) => self.expr(operand),
            OrElse(operands)
            | Conjunction(operands)
            | Disjunction(operands)
            | Comparison(godiva::Comparison { operands, .. })
            | Dynamic { operands, .. }
            | Extreme(_, operands)
            | Store(operands) => self.exprs(operands),
            Alternation(operands)
            | Collect(operands)
            | ReduceNumbers(_, operands)
            | Juxtaposition(operands)
            | DynamicCall { operands, .. }
            | ForeignCall { arguments: operands, .. } => self.exprs(operands),
            Iterate(iteration, next) => self.iteration(*iteration).expr(next),
            ElementWise(it) => {
                let start = if let Sink::Fold { start, .. } = it.sink { Some(start) } else { None };
                self.each(it.operands, |children, walked| children.expr(walked.value)).maybe(start).expr(it.element)
            }
            Expansion(it) => self.bindings(it.bindings).maybe(it.change).expr(it.result),
            Slot(slot) => self.expr(slot.container).maybe(slot.key),
            Update(it) => self.expr(it.target).bindings(it.held.as_slice()).expr(it.new),
            Swap(it) => self.exprs(&it.targets).bindings(&it.outgoing),
            Declare(binding) => self.expr(binding.value),
            RunTimeOverload(it) => self.bindings(it.arguments).each(it.branches, |children, it| children.expr(it.call)),
        }
    }

    fn godiva_stmt(&mut self, node: &'a godiva::Stmt<'a>) -> &mut Self {
        match node {
            godiva::Stmt::Fail | godiva::Stmt::Reject(_) => self,
            godiva::Stmt::Suspend(results) => self.exprs(results),
            godiva::Stmt::Show(value) => self.expr(value),
            godiva::Stmt::Every { head, body, .. } => self.expr(head).stmt(body),
            godiva::Stmt::Prologue(it) => self.each(it.defaults, |children, (_, value)| children.expr(value)),
            godiva::Stmt::Scan(scan) => {
                let actions = scan.rules.iter().map(|(_, action)| action).chain(&scan.otherwise);
                self.expr(scan.subject).each(actions, |children, action| children.stmt(&action.body))
            }
            godiva::Stmt::Pattern(it) => {
                self.regex(&it.expression.regex).bindings(it.result.as_slice());
                self.each(&it.otherwise, |children, action| children.stmt(&action.body))
            }
        }
    }

    fn regex(&mut self, regex: &'a Regex<'a>) -> &mut Self {
        match *regex {
            Regex::Class(_) | Regex::LineStart | Regex::LineEnd | Regex::Call(..) => self,
            Regex::Sequence(parts) | Regex::Alternatives(parts) => self.each(parts, Self::regex),
            Regex::Repeat(inner, _) | Regex::Group(_, inner) => self.regex(inner),
            Regex::Action(action) => self.stmt(&action.body),
        }
    }
}
