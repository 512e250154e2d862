//! The flow graph of one body, with only the events that concern variables declared without a value.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::ir::checked::{
    BinaryOp, Elements, Expr, ExprKind, ForEach, Loop, Node, Operation, Stmt, StmtKind, Switch, Target, Try, UnaryOp,
    Variable,
};
use crate::ir::symbols::Field;
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Blank<'a> {
    Local(&'a Variable<'a>),
    /// Of `this`, or static.
    Field(&'a Field<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Event {
    Declare,
    Assign,
    Read,
}

#[derive(Default)]
pub(super) struct Point {
    /// With the index of the blank that it concerns.
    pub event: Option<(Event, usize)>,
    pub span: Span,
    pub predecessors: SmallVec<[usize; 2]>,
}

pub(super) const ENTRY: usize = 0;
pub(super) const EXIT: usize = 1;
/// The point of code that cannot be reached.
const NOWHERE: usize = 2;

pub(super) struct Graph<'a> {
    pub points: Vec<Point>,
    /// For each blank, whether a `finally` assigns it. The jumps through those are not followed, so it is not judged.
    pub is_assigned_in_cleanup: Vec<bool>,
    blanks: FxHashMap<Blank<'a>, usize>,
    exits: FxHashMap<Target, usize>,
    /// Where `continue` goes.
    next_rounds: FxHashMap<Target, usize>,
    current: usize,
}

/// The points at which a condition has each value.
#[derive(Clone, Copy)]
struct Outcomes {
    when_true: usize,
    when_false: usize,
}

impl<'a> Graph<'a> {
    pub fn of(code: &'a Stmt<'a>, blanks: &[Blank<'a>]) -> Self {
        let mut graph = Self {
            points: (0..=NOWHERE).map(|_| Point::default()).collect(),
            is_assigned_in_cleanup: vec![false; blanks.len()],
            blanks: blanks.iter().copied().zip(0..).collect(),
            exits: FxHashMap::default(),
            next_rounds: FxHashMap::default(),
            current: ENTRY,
        };
        graph.statement(code);
        graph.jump(EXIT);
        graph
    }

    fn point(&mut self, predecessors: &[usize]) -> usize {
        self.points.push(Point { predecessors: predecessors.into(), ..Point::default() });
        self.points.len() - 1
    }

    fn note(&mut self, event: Event, blank: Option<Blank<'a>>, span: Span) {
        if let Some(&blank) = blank.and_then(|blank| self.blanks.get(&blank)) {
            self.current = self.point(&[self.current]);
            self.points[self.current].event = Some((event, blank));
            self.points[self.current].span = span;
        }
    }

    fn link(&mut self, to: usize) {
        self.points[to].predecessors.push(self.current);
    }

    fn jump(&mut self, to: usize) {
        self.link(to);
        self.current = NOWHERE;
    }

    /// Goes on at a point that jumps lead to.
    fn enter(&mut self, point: usize) {
        self.link(point);
        self.current = point;
    }

    fn exit_of(&mut self, target: Target) -> usize {
        let exit = self.point(&[]);
        self.exits.insert(target, exit);
        exit
    }

    fn children(&mut self, node: Node<'a>) {
        node.for_each_child(&mut |child| match child {
            Node::Member(_) => {}
            Node::Stmt(statement) => self.statement(statement),
            Node::Expr(expr) => self.expression(expr),
        });
    }

    fn statements(&mut self, statements: &'a [Stmt<'a>]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &'a Stmt<'a>) {
        match statement.kind {
            StmtKind::Assert { .. } => {}
            StmtKind::Declare(declarations) => {
                for declaration in declarations {
                    declaration.value.iter().for_each(|value| self.expression(value));
                    let event = if declaration.value.is_some() { Event::Assign } else { Event::Declare };
                    self.note(event, Some(Blank::Local(declaration.variable)), declaration.variable.name.span);
                }
            }
            StmtKind::InitializeField(field, value) => {
                self.expression(value);
                self.note(Event::Assign, Some(Blank::Field(field)), statement.span);
            }
            StmtKind::If { condition, then, otherwise } => {
                let outcomes = self.test(condition);
                self.current = outcomes.when_true;
                self.statement(then);
                let after_then = std::mem::replace(&mut self.current, outcomes.when_false);
                otherwise.iter().for_each(|otherwise| self.statement(otherwise));
                self.current = self.point(&[after_then, self.current]);
            }
            StmtKind::Loop(it) => self.plain_loop(it),
            StmtKind::ForEach(it) => self.for_each(it),
            StmtKind::Switch(switch) => self.switch(switch, !switch.has_default()),
            StmtKind::Try(attempt) => self.try_statement(attempt),
            StmtKind::Labeled { target, body, .. } => {
                let exit = self.exit_of(target);
                self.statement(body);
                self.enter(exit);
            }
            StmtKind::Break(target) => self.jump(self.exits[&target]),
            StmtKind::Continue(target) => self.jump(self.next_rounds[&target]),
            StmtKind::Yield(target, value) => {
                self.expression(value);
                self.jump(self.exits[&target]);
            }
            StmtKind::Return(_) => {
                self.children(Node::Stmt(statement));
                self.jump(EXIT);
            }
            StmtKind::Throw(exception) => {
                self.expression(exception);
                self.current = NOWHERE;
            }
            _ => self.children(Node::Stmt(statement)),
        }
    }

    fn plain_loop(&mut self, it: &'a Loop<'a>) {
        self.statements(it.init);
        let exit = self.exit_of(it.target);
        let top = self.point(&[]);
        self.enter(top);
        if it.tests_first {
            self.leave_unless(it.condition, exit);
        }
        self.round(it.target, &it.body);
        self.statements(it.update);
        if !it.tests_first {
            self.leave_unless(it.condition, exit);
        }
        self.jump(top);
        self.current = exit;
    }

    fn leave_unless(&mut self, condition: Option<&'a Expr<'a>>, exit: usize) {
        let Some(condition) = condition else { return };
        let outcomes = self.test(condition);
        self.points[exit].predecessors.push(outcomes.when_false);
        self.current = outcomes.when_true;
    }

    fn round(&mut self, target: Target, body: &'a Stmt<'a>) {
        let next = self.point(&[]);
        self.next_rounds.insert(target, next);
        self.statement(body);
        self.enter(next);
    }

    fn for_each(&mut self, it: &'a ForEach<'a>) {
        match it.elements {
            Elements::Array(array, _) => self.expression(array),
            Elements::Iterated(iteration) => iteration.setup.iter().for_each(|binding| self.expression(binding.value)),
        }
        let exit = self.exit_of(it.target);
        let top = self.point(&[]);
        self.enter(top);
        self.link(exit);
        self.round(it.target, &it.body);
        self.jump(top);
        self.current = exit;
    }

    fn switch(&mut self, switch: &'a Switch<'a>, may_match_nothing: bool) {
        self.expression(switch.selector);
        let exit = self.exit_of(switch.target);
        if may_match_nothing {
            self.link(exit);
        }
        let dispatch = std::mem::replace(&mut self.current, NOWHERE);
        for case in switch.cases {
            self.current = self.point(&[dispatch, self.current]);
            self.statements(case.body);
            if switch.arrows {
                self.jump(exit);
            }
        }
        self.enter(exit);
    }

    fn assignments_since(&self, first: usize) -> Vec<(usize, usize)> {
        let events = (first..).zip(&self.points[first..]).filter_map(|(index, point)| Some((index, point.event?)));
        events.filter(|(_, (event, _))| *event == Event::Assign).map(|(index, (_, blank))| (index, blank)).collect()
    }

    /// Runs `follow`, and gives the point at which an exception leaves the code that it follows.
    fn guarded(&mut self, follow: impl FnOnce(&mut Self)) -> usize {
        let before = self.current;
        let first = self.points.len();
        follow(self);
        let sources: Vec<_> =
            self.assignments_since(first).into_iter().map(|(index, _)| index).chain([before]).collect();
        self.point(&sources)
    }

    fn try_statement(&mut self, attempt: &'a Try<'a>) {
        let Some(cleanup) = &attempt.finally else { return self.try_catch(attempt) };
        let interrupted = self.guarded(|graph| graph.try_catch(attempt));
        let end = std::mem::replace(&mut self.current, interrupted);
        let first = self.points.len();
        self.statement(cleanup);
        for (_, blank) in self.assignments_since(first) {
            self.is_assigned_in_cleanup[blank] = true;
        }
        self.current = if cleanup.completes { end } else { NOWHERE };
    }

    fn try_catch(&mut self, attempt: &'a Try<'a>) {
        let interrupted = self.guarded(|graph| {
            for resource in attempt.resources {
                resource.declaration.iter().for_each(|declaration| graph.statement(declaration));
                graph.expression(resource.held.value);
            }
            graph.statement(&attempt.body);
        });
        let mut ends = vec![self.current];
        for catch in attempt.catches {
            self.current = interrupted;
            self.statement(&catch.body);
            ends.push(self.current);
        }
        self.current = self.point(&ends);
    }

    /// Follows the operands of a variable, and gives what it is.
    fn place(&mut self, expr: &'a Expr<'a>) -> Option<Blank<'a>> {
        self.children(Node::Expr(expr));
        match expr.kind {
            ExprKind::Local(variable) => Some(Blank::Local(variable)),
            ExprKind::Field { object, field, .. } => {
                let is_own = object.is_some_and(|it| matches!(it.kind, ExprKind::This(class) if class == field.owner));
                (field.is_static() || is_own).then_some(Blank::Field(field))
            }
            _ => None,
        }
    }

    fn expression(&mut self, expr: &'a Expr<'a>) {
        match expr.kind {
            _ if expr.constant.is_some() => {}
            ExprKind::Local(_) | ExprKind::Field { .. } => {
                let blank = self.place(expr);
                self.note(Event::Read, blank, expr.position());
            }
            ExprKind::Assign { target, value } => {
                let blank = self.place(target);
                self.expression(value);
                self.note(Event::Assign, blank, target.position());
            }
            ExprKind::Compound { target, .. } | ExprKind::Step { target, .. } => {
                let blank = self.place(target);
                self.note(Event::Read, blank, target.position());
                if let ExprKind::Compound { operand, .. } = expr.kind {
                    self.expression(operand);
                }
                self.note(Event::Assign, blank, target.position());
            }
            ExprKind::Binary(Operation { op: BinaryOp::And | BinaryOp::Or, .. }, ..) | ExprKind::Conditional { .. } => {
                let outcomes = self.test(expr);
                self.current = self.point(&[outcomes.when_true, outcomes.when_false]);
            }
            ExprKind::Switch(switch) => self.switch(switch, false),
            ExprKind::New(new) => {
                self.read_all(new.captures, expr.span);
                self.children(Node::Expr(expr));
            }
            ExprKind::Lambda(lambda) => {
                lambda.receiver.iter().for_each(|receiver| self.expression(receiver.value));
                self.read_all(&variables_used_by(&lambda.body.code), expr.span);
            }
            _ => self.children(Node::Expr(expr)),
        }
    }

    fn read_all(&mut self, variables: &[&'a Variable<'a>], span: Span) {
        variables.iter().for_each(|variable| self.note(Event::Read, Some(Blank::Local(variable)), span));
    }

    fn test(&mut self, condition: &'a Expr<'a>) -> Outcomes {
        match condition.kind {
            _ if condition.is_always(true) => Outcomes { when_true: self.current, when_false: NOWHERE },
            _ if condition.is_always(false) => Outcomes { when_true: NOWHERE, when_false: self.current },
            ExprKind::Unary(UnaryOp::Not, operand) => {
                let Outcomes { when_true, when_false } = self.test(operand);
                Outcomes { when_true: when_false, when_false: when_true }
            }
            ExprKind::Binary(Operation { op: BinaryOp::And, .. }, left, right) => {
                let first = self.test(left);
                let second = self.test_from(first.when_true, right);
                Outcomes { when_false: self.point(&[first.when_false, second.when_false]), ..second }
            }
            ExprKind::Binary(Operation { op: BinaryOp::Or, .. }, left, right) => {
                let first = self.test(left);
                let second = self.test_from(first.when_false, right);
                Outcomes { when_true: self.point(&[first.when_true, second.when_true]), ..second }
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                let choice = self.test(condition);
                let then = self.test_from(choice.when_true, then);
                let otherwise = self.test_from(choice.when_false, otherwise);
                let when_true = self.point(&[then.when_true, otherwise.when_true]);
                Outcomes { when_true, when_false: self.point(&[then.when_false, otherwise.when_false]) }
            }
            _ => {
                self.expression(condition);
                Outcomes { when_true: self.current, when_false: self.current }
            }
        }
    }

    fn test_from(&mut self, start: usize, condition: &'a Expr<'a>) -> Outcomes {
        self.current = start;
        self.test(condition)
    }
}

/// The variables that a lambda with this code reads where it is made. A class's are read where an instance is.
fn variables_used_by<'a>(code: &'a Stmt<'a>) -> Vec<&'a Variable<'a>> {
    let mut used = Vec::new();
    Node::Stmt(code).walk(&mut |node| {
        match node {
            Node::Expr(&Expr { kind: ExprKind::Local(variable), .. }) => used.push(variable),
            Node::Expr(&Expr { kind: ExprKind::New(new), .. }) => used.extend(new.captures),
            _ => {}
        }
        !matches!(node, Node::Member(_) | Node::Stmt(Stmt { kind: StmtKind::Assert { .. }, .. }))
    });
    used
}
