//! `scan` statements and `pattern` methods.

use super::Lowerer;
use super::matcher::Matcher;
use crate::ir::checked::godiva::{Action, Expression, Pattern, Scan};
use crate::ir::typed::{Condition, Type};
use crate::java::lower::Code;
use crate::library::{KnownField, KnownMethod};
use crate::source::Span;

/// What `Scan.next` gives when no rule matches.
const NO_RULE: i32 = -1;

impl<'a> Lowerer<'_, '_, 'a, '_> {
    /// The text and the captures are made only if the action names them.
    pub(super) fn action(
        &mut self,
        action: &'a Action<'a>,
        text: Code<'a>,
        captures: impl FnOnce(&mut Self) -> Code<'a>,
    ) -> Code<'a> {
        let b = self.java.at(action.body.span);
        let mut code = Vec::new();
        if action.text.is_used.get() {
            code.push(b.set(self.java.local_of(action.text), text));
        }
        if action.captures.is_used.get() {
            code.push(b.set(self.java.local_of(action.captures), captures(self)));
        }
        code.push(self.java.statement(&action.body));
        b.statements(&code)
    }

    pub(super) fn scan(&mut self, scan: &'a Scan<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut code = Vec::new();
        let subject = self.java.hold(scan.subject, &mut code);
        let tables = scan.automaton;
        let [columns, rows] =
            [tables.columns, tables.rows].map(|table| b.constant(self.java.link.program.utf16(table)));
        let arguments = [subject, columns, rows, b.i32(tables.row_shift as i32), b.i32(tables.line_start_state.into())];
        let scanner = self.java.library_new(KnownMethod::NewScan, &arguments, span);
        let scanner = self.java.keep(scanner, &mut code);
        let [top, end] = [(); 2].map(|()| self.java.label());
        let ruled = (0..).zip(scan.rules).map(|(number, (rule, action))| (number, Some(rule), action));
        let mut cases = Vec::new();
        let mut actions = Vec::new();
        let backend = self.backend;
        for (outcome, rule, action) in ruled.chain(scan.otherwise.iter().map(|action| (NO_RULE, None, action))) {
            let span = action.body.span;
            let label = self.java.label();
            let text = self.java.library_direct(KnownMethod::ScanText, &[scanner], span);
            let action = self.java.within(scan.target, end, top, |java| {
                backend.over(java).action(action, text, |lowerer| lowerer.rule_captures(rule, subject, scanner, span))
            });
            cases.push((outcome, label));
            actions.extend([b.label(label), action, b.goto(top)]);
        }
        let next = self.java.library_direct(KnownMethod::ScanNext, &[scanner, b.bool(scan.otherwise.is_some())], span);
        code.extend([b.label(top), b.switch(next, &cases, end), b.statements(&actions), b.label(end)]);
        b.statements(&code)
    }

    /// An `Attempt` that has matched a rule again, by backtracking, against exactly the text that the automaton chose.
    fn rule_captures(
        &mut self,
        rule: Option<&'a Expression<'a>>,
        subject: Code<'a>,
        scanner: Code<'a>,
        span: Span,
    ) -> Code<'a> {
        let b = self.java.at(span);
        let mut steps = Vec::new();
        let end = self.java.library_field(KnownField::ScanEnd, Some(scanner), span);
        let end = self.java.keep(end, &mut steps);
        let mut matcher = Matcher::new(
            self.backend.over(self.java),
            None,
            subject,
            end,
            rule.map_or(0, |rule| rule.group_count),
            span,
        );
        let code = rule.map_or(b.nothing(), |rule| matcher.code(&rule.regex));
        let attempt = b.get(matcher.attempt);
        let position = matcher.position;
        let whole =
            b.statements(&[code, b.if_then(b.compare(Condition::Ne, b.get(position), end), b.goto(matcher.backtrack))]);
        let (create, backtracking) = matcher.finish(b.zero(Type::OBJECT));
        let done = self.java.label();
        steps.extend([create, b.set(position, self.java.library_field(KnownField::ScanStart, Some(scanner), span))]);
        steps.extend([whole, b.goto(done), backtracking, b.label(done)]);
        self.java.after(steps, attempt)
    }

    /// The generator that a `pattern` method is.
    pub(super) fn pattern(&mut self, pattern: &'a Pattern<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let Some(this) = self.java.this(span) else { return b.nothing() };
        let mut steps = Vec::new();
        let subject = self.java.read_variable(pattern.subject, span);
        let subject = self.java.keep(subject, &mut steps);
        let length = self.java.keep(b.length(subject), &mut steps);
        let Expression { ref regex, group_count } = pattern.expression;
        let mut matcher =
            Matcher::new(self.backend.over(self.java), Some(pattern.target), subject, length, group_count, span);
        let code = matcher.code(regex);
        let attempt = b.get(matcher.attempt);
        let position = matcher.position;
        let (create, backtracking) = matcher.finish(this);
        let search = self.java.label();
        let has_matched = self.java.temporary(Type::I32);
        let result = pattern.result.map(|result| {
            let text = self.java.library_direct(KnownMethod::AttemptResult, &[attempt], span);
            self.java.substitute(result.variable, text);
            self.java.expr(result.value)
        });
        steps.extend([
            create,
            b.label(search),
            b.set(position, self.java.library_field(KnownField::AttemptBegin, Some(attempt), span)),
            code,
            self.java.library_direct(KnownMethod::AttemptPublish, &[attempt, b.get(position)], span),
            b.set(has_matched, b.bool(true)),
            b.suspend(result),
            backtracking,
            b.if_then(b.get(has_matched), b.fail()),
            b.if_then(self.java.library_direct(KnownMethod::AttemptSearch, &[attempt], span), b.goto(search)),
        ]);
        if let Some(action) = &pattern.otherwise {
            let nothing = self.java.string("", span);
            steps.push(self.action(action, nothing, |_| attempt));
        }
        b.statements(&steps)
    }
}
