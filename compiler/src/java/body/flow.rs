//! Definite assignment: a variable declared without a value is assigned before it is read, and a final one only once.
//!
//! This works on the lowered code, where all control is jumps. It builds a graph of the events that concern such
//! variables, and searches back from each, so the cost follows the variables' live ranges.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Mode, VariableId};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::Name;
use crate::ir::typed::{self, Const, Expr, Global, Kind, Label, Local, Place};
use crate::java::Checker;
use crate::java::model::{Class, FieldDeclaration};
use crate::source::Span;
use crate::syntax::Dialect;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Slot {
    Local(Local),
    /// Of `this`.
    Field(typed::Field),
    Global(Global),
    /// The address of the node that stands for a local's declaration.
    Declaration(usize),
}

/// A variable that is declared without a value.
#[derive(Clone, Copy)]
pub(crate) struct Blank<'a> {
    name: Name<'a>,
    is_final: bool,
    slot: Slot,
    local: Option<(VariableId, Expr<'a>)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Event {
    Declare,
    Assign,
    Read,
}

#[derive(Default)]
struct Point {
    /// With the index of the blank that it concerns.
    event: Option<(Event, usize)>,
    span: Span,
    predecessors: SmallVec<[usize; 2]>,
}

const ENTRY: usize = 0;
const EXIT: usize = 1;
/// The point of code that cannot be reached.
const NOWHERE: usize = 2;

struct Graph {
    blanks: FxHashMap<Slot, usize>,
    points: Vec<Point>,
    labels: FxHashMap<Label, usize>,
    current: usize,
    /// For each blank, whether a `finally` assigns it. The jumps through those are not followed, so it is not judged.
    is_assigned_in_cleanup: Vec<bool>,
}

impl Graph {
    fn point(&mut self, predecessors: &[usize]) -> usize {
        self.points.push(Point { predecessors: predecessors.into(), ..Point::default() });
        self.points.len() - 1
    }

    fn note(&mut self, event: Event, slot: Option<Slot>, span: Span) {
        if let Some(&blank) = slot.and_then(|slot| self.blanks.get(&slot)) {
            self.current = self.point(&[self.current]);
            self.points[self.current].event = Some((event, blank));
            self.points[self.current].span = span;
        }
    }

    fn label(&mut self, label: Label) -> usize {
        let fresh = self.points.len();
        let point = *self.labels.entry(label).or_insert(fresh);
        if point == fresh { self.point(&[]) } else { point }
    }

    fn link(&mut self, to: usize) {
        self.points[to].predecessors.push(self.current);
    }

    fn jump(&mut self, to: usize) {
        self.link(to);
        self.current = NOWHERE;
    }

    fn place(&mut self, place: Place<'_>) -> Option<Slot> {
        match place {
            Place::Local(local) => Some(Slot::Local(local)),
            Place::Global(global) => Some(Slot::Global(global)),
            Place::Field(object, field) => {
                self.visit(object);
                matches!(object.kind, Kind::Get(Place::Local(Local { index: 0, .. }))).then_some(Slot::Field(field))
            }
            Place::Element(array, index, _) => {
                self.visit_all(&[array, index]);
                None
            }
        }
    }

    fn visit_all(&mut self, exprs: &[Expr<'_>]) {
        exprs.iter().for_each(|expr| self.visit(expr));
    }

    fn visit(&mut self, expr: Expr<'_>) {
        match expr.kind {
            Kind::Get(place) => {
                let slot = self.place(place);
                self.note(Event::Read, slot, expr.span);
            }
            Kind::Set(place, value) => {
                let slot = self.place(place);
                self.visit(value);
                self.note(Event::Assign, slot, expr.span);
            }
            Kind::Block([]) => self.note(Event::Declare, Some(Slot::Declaration(address(expr))), expr.span),
            Kind::Block(operands) | Kind::Call { args: operands, .. } => self.visit_all(operands),
            Kind::Unary(_, operand)
            | Kind::Convert(operand)
            | Kind::NewArray(_, operand)
            | Kind::Length(operand)
            | Kind::InstanceOf(operand, _)
            | Kind::Cast(operand)
            | Kind::ClassOf(operand)
            | Kind::CheckNull(operand) => self.visit(operand),
            Kind::Binary(_, a, b) | Kind::Compare(_, a, b) => self.visit_all(&[a, b]),
            Kind::Not(_) | Kind::And(..) | Kind::Or(..) | Kind::If(..) => {
                let outcomes = self.test(expr);
                self.current = self.point(&outcomes);
            }
            Kind::Label(label) => {
                let point = self.label(label);
                self.link(point);
                self.current = point;
            }
            Kind::Goto(label) => {
                let point = self.label(label);
                self.jump(point);
            }
            Kind::Switch { value, cases, default } => {
                self.visit(value);
                for label in cases.iter().map(|case| case.1).chain([default]) {
                    let point = self.label(label);
                    self.link(point);
                }
                self.current = NOWHERE;
            }
            Kind::Try(body, catches) => {
                let interrupted = self.guarded(body);
                let mut ends = vec![self.current];
                for catch in catches {
                    self.current = interrupted;
                    self.visit(catch.body);
                    ends.push(self.current);
                }
                self.current = self.point(&ends);
            }
            Kind::Finally(body, cleanup) => self.finally(body, cleanup),
            Kind::Return(value) => {
                self.visit_all(value.as_slice());
                self.jump(EXIT);
            }
            Kind::Throw(exception) => {
                self.visit(exception);
                self.current = NOWHERE;
            }
            Kind::Fail => self.current = NOWHERE,
            // The rest have no operands, or are never made from Java.
            _ => {}
        }
    }

    fn assignments_since(&self, first: usize) -> impl Iterator<Item = (usize, usize)> {
        let events = (first..).zip(&self.points[first..]).filter_map(|(index, point)| Some((index, point.event?)));
        events.filter(|(_, (event, _))| *event == Event::Assign).map(|(index, (_, blank))| (index, blank))
    }

    /// Visits `body`, and gives the point at which an exception leaves it.
    fn guarded(&mut self, body: Expr<'_>) -> usize {
        let (before, first) = (self.current, self.points.len());
        self.visit(body);
        let sources: Vec<_> = self.assignments_since(first).map(|(index, _)| index).chain([before]).collect();
        self.point(&sources)
    }

    fn finally(&mut self, body: Expr<'_>, cleanup: Expr<'_>) {
        let interrupted = self.guarded(body);
        let (end, first) = (std::mem::replace(&mut self.current, interrupted), self.points.len());
        self.visit(cleanup);
        for (_, blank) in self.assignments_since(first).collect::<Vec<_>>() {
            self.is_assigned_in_cleanup[blank] = true;
        }
        if self.current != NOWHERE {
            self.current = end;
        }
    }

    /// Visits a condition, and gives the points at which it is false and true.
    fn test(&mut self, condition: Expr<'_>) -> [usize; 2] {
        match condition.kind {
            Kind::Const(Const::I32(0)) => [self.current, NOWHERE],
            Kind::Const(Const::I32(_)) => [NOWHERE, self.current],
            Kind::Not(operand) => {
                let [when_false, when_true] = self.test(operand);
                [when_true, when_false]
            }
            Kind::And(a, b) | Kind::Or(a, b) => {
                let decisive = usize::from(matches!(condition.kind, Kind::Or(..)));
                let first = self.test(a);
                let mut second = self.test_from(first[1 - decisive], b);
                second[decisive] = self.point(&[first[decisive], second[decisive]]);
                second
            }
            Kind::If(choice, then, otherwise) => {
                let [when_false, when_true] = self.test(choice);
                let (then, otherwise) = (self.test_from(when_true, then), self.test_from(when_false, otherwise));
                [0, 1].map(|outcome| self.point(&[then[outcome], otherwise[outcome]]))
            }
            _ => {
                self.visit(condition);
                [self.current; 2]
            }
        }
    }

    fn test_from(&mut self, start: usize, condition: Expr<'_>) -> [usize; 2] {
        self.current = start;
        self.test(condition)
    }
}

/// Searches back through a graph for what last happened to one blank.
struct Search<'g> {
    points: &'g [Point],
    /// For each point, the last round that has passed it.
    visited: Vec<usize>,
    round: usize,
}

impl Search<'_> {
    /// The first of `starts` that can be reached with the blank assigned, or with it unassigned.
    fn first_reached(&mut self, starts: &[usize], blank: usize, assigned: bool) -> Option<usize> {
        self.round += 1;
        starts.iter().copied().find(|&start| {
            let mut pending = self.points[start].predecessors.to_vec();
            while let Some(index) = pending.pop() {
                let point = &self.points[index];
                let is_assigned = match point.event {
                    Some((event, concerned)) if concerned == blank && event != Event::Read => event == Event::Assign,
                    _ if index == ENTRY => false,
                    _ => {
                        if std::mem::replace(&mut self.visited[index], self.round) != self.round {
                            pending.extend(&point.predecessors);
                        }
                        continue;
                    }
                };
                if is_assigned == assigned {
                    return true;
                }
            }
            false
        })
    }
}

fn address(expr: Expr<'_>) -> usize {
    std::ptr::from_ref(expr).addr()
}

impl<'a> Checker<'a, '_> {
    /// Godiva's variables start with a value, and the library is checked by its own test.
    fn checks_assignment(&self) -> bool {
        self.dialect() != Dialect::Godiva
            && self.mode != Mode::Trial
            && (!self.in_library() || self.mode == Mode::Check)
    }

    /// The code that stands for the declaration of a local without a value.
    pub(crate) fn declare_blank(&mut self, id: VariableId) -> Expr<'a> {
        let marker = self.at(Span::NONE).nothing();
        let variable = &self.code.variables[id.0];
        let (name, is_final, slot) = (variable.name, variable.is_final, Slot::Local(variable.local));
        if self.checks_assignment() {
            self.code.frame.blanks.push(Blank { name, is_final, slot, local: Some((id, marker)) });
        }
        self.reset_local(id).unwrap_or(marker)
    }

    /// Makes the current function answer for the static or the instance fields that are final and have no initialiser.
    pub(super) fn declare_blank_fields(&mut self, class: &'a Class<'a>, is_static: bool) {
        if !self.checks_assignment() {
            return;
        }
        for &field in self.world.declared_fields(class) {
            let is_blank =
                field.initializer().is_none() && !matches!(field.declaration, FieldDeclaration::EnumConstant(_));
            if is_blank && field.is_final() && field.is_static() == is_static {
                let slot = if is_static {
                    Slot::Global(self.global_of(field))
                } else {
                    Slot::Field(self.machine_field(field))
                };
                self.code.frame.blanks.push(Blank { name: field.name, is_final: true, slot, local: None });
            }
        }
    }

    /// Checks the blanks of the current function, whose whole code is `body`. A missing assignment is shown at `end`.
    pub(crate) fn check_flow(&mut self, body: Expr<'a>, end: Span) {
        let blanks = std::mem::take(&mut self.code.frame.blanks);
        // Code with an error has been dropped, and its assignments with it.
        if blanks.is_empty() || self.world.report_count() > self.code.frame.earlier_reports {
            return;
        }
        let declarations = blanks
            .iter()
            .zip(0..)
            .filter_map(|(blank, index)| Some((Slot::Declaration(address(blank.local?.1)), index)));
        let mut graph = Graph {
            blanks: blanks.iter().map(|blank| blank.slot).zip(0..).chain(declarations).collect(),
            points: (0..=NOWHERE).map(|_| Point::default()).collect(),
            labels: FxHashMap::default(),
            current: ENTRY,
            is_assigned_in_cleanup: vec![false; blanks.len()],
        };
        graph.visit(body);
        graph.jump(EXIT);
        let (mut reads, mut assignments) = (vec![Vec::new(); blanks.len()], vec![Vec::new(); blanks.len()]);
        for (index, point) in graph.points.iter().enumerate() {
            match point.event {
                Some((Event::Read, blank)) => reads[blank].push(index),
                Some((Event::Assign, blank)) => assignments[blank].push(index),
                _ => {}
            }
        }
        let mut search = Search { points: &graph.points, visited: vec![0; graph.points.len()], round: 0 };
        for (index, blank) in blanks.iter().enumerate().filter(|&(index, _)| !graph.is_assigned_in_cleanup[index]) {
            let mut first =
                |starts: &[usize], assigned| Some(graph.points[search.first_reached(starts, index, assigned)?].span);
            let report = |span, message: &str| {
                let error = Diagnostic::error(span, format!("`{}` {message}", blank.name.text));
                self.world.report(error.also(blank.name.span, "it is declared here without a value"));
            };
            if let Some(read) = first(&reads[index], false) {
                report(read, "may be read before it is assigned");
            } else if blank.local.is_none() && first(&[EXIT], false).is_some() {
                report(end, "is final, and may be left unassigned");
            }
            let captured = blank.local.map(|(id, _)| id).filter(|id| self.code.variables[id.0].captured_at.is_some());
            match (first(if blank.is_final || captured.is_some() { &assignments[index] } else { &[] }, true), captured)
            {
                (Some(again), _) if blank.is_final => report(again, "is final, and may be assigned already"),
                (Some(again), Some(id)) => self.note_reassignment(id, again),
                _ => {}
            }
        }
    }
}
