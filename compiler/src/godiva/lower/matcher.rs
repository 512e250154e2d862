//! Compiles a regular expression to code that matches by backtracking.
//!
//! The code completes when it has matched, and otherwise jumps to `backtrack`. Each point of choice has a number, which
//! it leaves on the stack of the library's `Attempt`; backtracking switches on the number that comes off.

use super::Lowerer;
use crate::ir::checked::Target;
use crate::ir::checked::godiva::{Action, Regex, Repetition};
use crate::ir::symbols::Method;
use crate::ir::typed::{BinaryOp, Builder, Condition, Expr, Label, Local, Type};
use crate::library::{KnownClass, KnownField, KnownMethod};
use crate::source::Span;

/// Ascending ranges of characters.
type Class = [(char, char)];

const FIRST_SURROGATE: i32 = 0xD800;

pub(super) struct Matcher<'c, 'l, 'a, 'u> {
    lowerer: Lowerer<'c, 'l, 'a, 'u>,
    b: Builder<'a>,
    /// What `fail` in an action names. The rules of a `scan` have no actions inside them.
    pattern: Option<Target>,
    subject: Expr<'a>,
    /// No character from here on is matched.
    limit: Expr<'a>,
    group_count: u32,
    slot_count: i32,
    /// Where each choice resumes.
    choices: Vec<(i32, Label)>,
    /// The one that is being tested.
    character: Local,
    pub attempt: Local,
    pub position: Local,
    pub backtrack: Label,
}

fn has_surrogate_pairs(class: &Class) -> bool {
    class.last().is_some_and(|&(_, last)| last as i32 >= FIRST_SURROGATE)
}

/// The characters that a match must start with, where that is plain to see.
fn first_class<'a>(regex: &Regex<'a>) -> Option<&'a Class> {
    match regex {
        Regex::Class(class) => Some(class),
        Regex::Sequence(parts) => first_class(parts.first()?),
        Regex::Group(_, inner) | Regex::Repeat(inner, Repetition { min: 1.., .. }) => first_class(inner),
        _ => None,
    }
}

impl<'c, 'l, 'a, 'u> Matcher<'c, 'l, 'a, 'u> {
    pub fn new(
        lowerer: Lowerer<'c, 'l, 'a, 'u>,
        pattern: Option<Target>,
        subject: Expr<'a>,
        limit: Expr<'a>,
        group_count: u32,
        span: Span,
    ) -> Self {
        let java = &mut *lowerer.java;
        Self {
            b: java.at(span),
            pattern,
            subject,
            limit,
            group_count,
            slot_count: 2 * group_count as i32,
            choices: Vec::new(),
            character: java.temporary(Type::I32),
            attempt: java.temporary_for(lowerer.types.library_type(KnownClass::Attempt)),
            position: java.temporary(Type::I32),
            backtrack: java.label(),
            lowerer,
        }
    }

    /// The code that makes the attempt, and the code that backtracks, which completes when no choice is left.
    pub fn finish(mut self, owner: Expr<'a>) -> (Expr<'a>, Expr<'a>) {
        let b = self.b;
        let exhausted = self.lowerer.java.label();
        let arguments = [owner, self.subject, b.i32(self.group_count as i32), b.i32(self.slot_count)];
        let create = b.set(self.attempt, self.lowerer.java.library_new(KnownMethod::NewAttempt, &arguments, b.span));
        let number = self.lowerer.java.temporary(Type::I32);
        let restore = [
            b.set(number, self.ask(KnownMethod::AttemptBacktrack, &[])),
            b.set(self.position, self.field(KnownField::AttemptPosition)),
        ];
        let resume = b.switch(b.get(number), &self.choices, exhausted);
        (create, b.statements(&[b.label(self.backtrack), b.statements(&restore), resume, b.label(exhausted)]))
    }

    fn ask(&mut self, method: KnownMethod, arguments: &[Expr<'a>]) -> Expr<'a> {
        self.lowerer.java.library_direct(method, &[&[self.b.get(self.attempt)], arguments].concat(), self.b.span)
    }

    fn field(&mut self, field: KnownField) -> Expr<'a> {
        self.lowerer.java.library_field(field, Some(self.b.get(self.attempt)), self.b.span)
    }

    fn here(&self) -> Expr<'a> {
        self.b.get(self.position)
    }

    fn plus(&self, value: Expr<'a>, amount: i32) -> Expr<'a> {
        self.b.binary(BinaryOp::Add, value, self.b.i32(amount))
    }

    fn new_slot(&mut self) -> Expr<'a> {
        self.slot_count += 1;
        self.b.i32(self.slot_count - 1)
    }

    fn choice_number(&mut self, resume: Label) -> Expr<'a> {
        self.choices.push((self.choices.len() as i32, resume));
        self.b.i32(self.choices.len() as i32 - 1)
    }

    /// Leaves open the choice of going to `resume` at the current position.
    fn choose(&mut self, resume: Label) -> Expr<'a> {
        let number = self.choice_number(resume);
        self.ask(KnownMethod::AttemptChoose, &[number, self.here(), self.b.i32(0)])
    }

    pub fn code(&mut self, regex: &Regex<'a>) -> Expr<'a> {
        let b = self.b;
        match regex {
            Regex::Class(class) => self.character(class, self.backtrack),
            Regex::LineStart | Regex::LineEnd => {
                let test =
                    if matches!(regex, Regex::LineStart) { KnownMethod::IsLineStart } else { KnownMethod::IsLineEnd };
                let holds = self.lowerer.java.library(test, &[self.subject, self.here()], b.span);
                b.if_then(b.not(holds), b.goto(self.backtrack))
            }
            Regex::Sequence(parts) => b.statements(&parts.iter().map(|part| self.code(part)).collect::<Vec<_>>()),
            Regex::Alternatives(branches) => self.alternatives(branches),
            Regex::Repeat(inner, repetition) => match **inner {
                Regex::Class(class) if !repetition.lazy => self.greedy_run(class, *repetition),
                _ => self.repeat(inner, *repetition),
            },
            Regex::Group(number, inner) => {
                let opening = self.new_slot();
                let open = self.ask(KnownMethod::AttemptSetSlot, &[opening, self.here()]);
                b.statements(&[
                    open,
                    self.code(inner),
                    self.ask(KnownMethod::AttemptClose, &[b.i32(*number as i32), opening, self.here()]),
                ])
            }
            Regex::Call(method, span) => self.call(method, *span),
            Regex::Action(action) => self.action(action),
        }
    }

    /// Goes to `otherwise` unless the next character is in `class`. Also gives the position after that character.
    fn peek(&mut self, class: &Class, otherwise: Label) -> (Expr<'a>, Expr<'a>) {
        let Self { b, character, .. } = *self;
        let mut steps = vec![
            b.if_then(b.compare(Condition::Ge, self.here(), self.limit), b.goto(otherwise)),
            b.set(character, b.element(self.subject, self.here(), Type::U16)),
        ];
        let mut after = self.plus(self.here(), 1);
        if has_surrogate_pairs(class) {
            let whole = self.lowerer.java.library(KnownMethod::CodePointAt, &[self.subject, self.here()], b.span);
            steps.push(
                b.if_then(b.compare(Condition::Ge, b.get(character), b.i32(FIRST_SURROGATE)), b.set(character, whole)),
            );
            let is_pair = b.compare(Condition::Gt, b.get(character), b.i32(u16::MAX.into()));
            after = b.binary(BinaryOp::Add, after, is_pair);
        }
        steps.push(b.if_then(b.not(self.is_among(b.get(character), class)), b.goto(otherwise)));
        (b.statements(&steps), after)
    }

    fn character(&mut self, class: &Class, otherwise: Label) -> Expr<'a> {
        let (test, after) = self.peek(class, otherwise);
        self.b.statements(&[test, self.b.set(self.position, after)])
    }

    /// A binary search.
    fn is_among(&self, character: Expr<'a>, ranges: &Class) -> Expr<'a> {
        let b = self.b;
        let is = |condition, bound: char| b.compare(condition, character, b.i32(bound as i32));
        match ranges {
            [] => b.bool(false),
            [only] => match *only {
                ('\0', char::MAX) => b.bool(true),
                (low, high) if low == high => is(Condition::Eq, low),
                (low, high) => b.and(is(Condition::Ge, low), is(Condition::Le, high)),
            },
            _ => {
                let (lower, upper) = ranges.split_at(ranges.len() / 2);
                b.if_else(
                    Type::I32,
                    is(Condition::Lt, upper[0].0),
                    self.is_among(character, lower),
                    self.is_among(character, upper),
                )
            }
        }
    }

    fn alternatives(&mut self, branches: &[Regex<'a>]) -> Expr<'a> {
        let b = self.b;
        let end = self.lowerer.java.label();
        let mut steps = Vec::new();
        let Some((last, others)) = branches.split_last() else { return b.nothing() };
        for branch in others {
            let next = self.lowerer.java.label();
            steps.extend(first_class(branch).map(|class| self.peek(class, next).0));
            steps.extend([self.choose(next), self.code(branch), b.goto(end), b.label(next)]);
        }
        steps.extend([self.code(last), b.label(end)]);
        b.statements(&steps)
    }

    /// Takes as many characters as it can in a plain loop, and leaves one choice that gives them back one by one.
    fn greedy_run(&mut self, class: &Class, Repetition { min, max, .. }: Repetition) -> Expr<'a> {
        let b = self.b;
        let [count, floor] = [(); 2].map(|()| self.lowerer.java.temporary(Type::I32));
        let [least, more, offer, resume, end] = [(); 5].map(|()| self.lowerer.java.label());
        let counted = b.set(count, self.plus(b.get(count), 1));
        let is_below = |bound: u32| b.compare(Condition::Lt, b.get(count), b.i32(bound as i32));
        let mut steps = vec![b.set(count, b.i32(0))];
        if min > 0 {
            steps.extend([
                b.label(least),
                self.character(class, self.backtrack),
                counted,
                b.if_then(is_below(min), b.goto(least)),
            ]);
        }
        steps.extend([b.set(floor, self.here()), b.label(more)]);
        steps.extend(max.map(|max| b.statements(&[b.if_then(b.not(is_below(max)), b.goto(offer)), counted])));
        steps.extend([
            self.character(class, offer),
            b.goto(more),
            b.label(resume),
            b.set(floor, self.field(KnownField::AttemptSaved)),
        ]);
        let previous = match has_surrogate_pairs(class) {
            true => self.lowerer.java.library(KnownMethod::CodePointBefore, &[self.subject, self.here()], b.span),
            false => self.plus(self.here(), -1),
        };
        let number = self.choice_number(resume);
        steps.extend([b.label(offer), b.if_then(b.compare(Condition::Le, self.here(), b.get(floor)), b.goto(end))]);
        steps.extend([self.ask(KnownMethod::AttemptChoose, &[number, previous, b.get(floor)]), b.label(end)]);
        b.statements(&steps)
    }

    fn repeat(&mut self, inner: &Regex<'a>, Repetition { min, max, lazy }: Repetition) -> Expr<'a> {
        let b = self.b;
        if max == Some(0) {
            return b.nothing();
        }
        let [head, body, end] = [(); 3].map(|()| self.lowerer.java.label());
        let mut steps = Vec::new();
        let counter = (min > 1 || max.is_some_and(|max| max > 1)).then(|| self.new_slot());
        steps.extend(counter.map(|counter| self.ask(KnownMethod::AttemptSetSlot, &[counter, b.i32(0)])));
        steps.extend((min > 0).then(|| b.goto(body)));
        steps.push(b.label(head));
        let count = counter.map(|counter| self.ask(KnownMethod::AttemptSlot, &[counter]));
        if let Some(count) = count {
            steps.push(b.if_then(b.compare(Condition::Lt, count, b.i32(min as i32)), b.goto(body)));
            steps.extend(max.map(|max| b.if_then(b.compare(Condition::Ge, count, b.i32(max as i32)), b.goto(end))));
        }
        steps.push(if lazy { b.statements(&[self.choose(body), b.goto(end)]) } else { self.choose(end) });
        steps.push(b.label(body));
        if let Some((counter, count)) = counter.zip(count) {
            steps.push(self.ask(KnownMethod::AttemptSetSlot, &[counter, self.plus(count, 1)]));
        }
        let start = (max != Some(1) && inner.may_be_empty()).then(|| self.new_slot());
        steps.extend(start.map(|start| self.ask(KnownMethod::AttemptSetSlot, &[start, self.here()])));
        steps.push(self.code(inner));
        if let Some(start) = start {
            // A round that matched nothing is the last, once there have been enough.
            let was_empty = b.compare(Condition::Eq, self.ask(KnownMethod::AttemptSlot, &[start]), self.here());
            let has_enough = count.map_or(b.bool(true), |count| b.compare(Condition::Ge, count, b.i32(min as i32)));
            steps.push(b.if_then(b.and(was_empty, has_enough), b.goto(end)));
        }
        steps.extend((max != Some(1)).then(|| b.goto(head)));
        steps.push(b.label(end));
        b.statements(&steps)
    }

    fn action(&mut self, action: &'a Action<'a>) -> Expr<'a> {
        let b = self.b;
        let Some(pattern) = self.pattern else { return b.nothing() };
        let attempt = b.get(self.attempt);
        let before = self.ask(KnownMethod::AttemptBeforeAction, &[self.here()]);
        let text = self.ask(KnownMethod::AttemptText, &[]);
        let Lowerer { java, backend, .. } = &mut self.lowerer;
        let code = java.within(pattern, self.backtrack, self.backtrack, |java| {
            backend.over(java).action(action, text, |_| attempt)
        });
        b.statements(&[before, b.finally(code, self.ask(KnownMethod::AttemptAfterAction, &[]))])
    }

    /// The callee's frame stays on the stack, to be resumed for another way of matching.
    fn call(&mut self, method: &'a Method<'a>, span: Span) -> Expr<'a> {
        let b = self.b.at(span);
        let Lowerer { java, backend, .. } = &mut self.lowerer;
        let Some(this) = java.this(span) else { return b.nothing() };
        // A method with the name of a pattern takes no chain.
        let create = b.call(backend.frames.callee(java.link, method, method.is_overridable()), &[this, self.subject]);
        let frame = backend.frames.protocol(java.link, method).frame;
        let callee = self.lowerer.java.temporary(Type::Ref(frame.class));
        let [resume, run] = [(); 2].map(|()| self.lowerer.java.label());
        let number = self.choice_number(resume);
        b.statements(&[
            self.ask(KnownMethod::AttemptBeforeCall, &[self.here()]),
            b.set(callee, create),
            b.goto(run),
            b.label(resume),
            b.set(callee, self.ask(KnownMethod::AttemptTakeCallee, &[])),
            b.label(run),
            b.call_or(frame.resume, &[b.get(callee)], Some(self.backtrack)),
            b.set(self.position, self.ask(KnownMethod::AttemptAfterCall, &[number, b.get(callee)])),
        ])
    }
}
