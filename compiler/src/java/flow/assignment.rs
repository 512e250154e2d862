//! Definite assignment: a variable declared without a value is assigned before it is read, and a final one only once.
//!
//! This searches back through the flow graph from each event, so the cost follows the variables' live ranges.

use super::Function;
use super::captures::{self, Captured};
use super::graph::{Blank, ENTRY, EXIT, Event, Graph, Point};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Node, Stmt, StmtKind};
use crate::java::log::Log;
use crate::source::Span;

pub(super) fn check<'a>(log: &Log, function: Function<'a>, captured: &Captured<'a>) {
    let blanks = blanks_of(function);
    if blanks.is_empty() {
        return;
    }
    let graph = Graph::of(&function.body.code, &blanks);
    let mut reads = vec![Vec::new(); blanks.len()];
    let mut assignments = vec![Vec::new(); blanks.len()];
    for (index, point) in graph.points.iter().enumerate() {
        match point.event {
            Some((Event::Read, blank)) => reads[blank].push(index),
            Some((Event::Assign, blank)) => assignments[blank].push(index),
            _ => {}
        }
    }
    let mut search = Search { points: &graph.points, visited: vec![0; graph.points.len()], round: 0 };
    for (index, &blank) in blanks.iter().enumerate().filter(|&(index, _)| !graph.is_assigned_in_cleanup[index]) {
        let (name, is_final) = match blank {
            Blank::Local(variable) => (variable.name, variable.is_final),
            Blank::Field(field) => (field.name, true),
        };
        let report = |span, message: &str| {
            let error = Diagnostic::error(span, format!("`{}` {message}", name.text));
            log.report(error.also(name.span, "it is declared here without a value"));
        };
        if let Some(read) = search.first_reached(&reads[index], index, false) {
            report(read, "may be read before it is assigned");
        } else if let (Blank::Field(_), Some(member)) = (blank, function.member)
            && search.first_reached(&[EXIT], index, false).is_some()
        {
            report(member.routine.span(), "is final, and may be left unassigned");
        }
        if is_final {
            if let Some(again) = search.first_reached(&assignments[index], index, true) {
                report(again, "is final, and may be assigned already");
            }
        } else if let Blank::Local(variable) = blank
            && let Some(&captured) = captured.get(variable)
            && let Some(again) = search.first_reached(&assignments[index], index, true)
        {
            captures::report(log, variable, captured, again);
        }
    }
}

fn blanks_of(function: Function<'_>) -> Vec<Blank<'_>> {
    let fields = function.member.map_or(&[][..], |member| member.blank_fields);
    let mut blanks: Vec<_> = fields.iter().map(|field| Blank::Field(field)).collect();
    Node::Stmt(&function.body.code).walk(&mut |node| {
        if let Node::Stmt(Stmt { kind: StmtKind::Declare(declarations), .. }) = node {
            blanks.extend(declarations.iter().filter(|it| it.value.is_none()).map(|it| Blank::Local(it.variable)));
        }
        !node.is_function()
    });
    blanks
}

/// Searches back through a graph for what last happened to one blank.
struct Search<'g> {
    points: &'g [Point],
    /// For each point, the last round that has passed it.
    visited: Vec<usize>,
    round: usize,
}

impl Search<'_> {
    /// The place of the first of `starts` that can be reached with the blank assigned, or with it unassigned.
    fn first_reached(&mut self, starts: &[usize], blank: usize, assigned: bool) -> Option<Span> {
        self.round += 1;
        let first = starts.iter().find(|&&start| self.is_reached(start, blank, assigned))?;
        Some(self.points[*first].span)
    }

    fn is_reached(&mut self, start: usize, blank: usize, assigned: bool) -> bool {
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
    }
}
