//! `scan` statements and `pattern` methods, and the `substring` of their actions.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::godiva::dialect::pattern_of;
use crate::godiva::regex::{self, Parsed, automaton};
use crate::godiva::types::is_dynamic;
use crate::ir::checked::godiva::{self, Action, Automaton, Expression, Pattern, Regex, Scan};
use crate::ir::checked::{Binding, Stmt, StmtKind, VariableKind};
use crate::ir::symbols::{Flags, Method, Name, Ty};
use crate::ir::tree::{self, ExprKind};
use crate::java::check::{Argument, Receiver, TargetKind, Value, Wanted, jump, statement};
use crate::java::types::Phase;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

const SUBSTRING: &str = "substring";
/// The hidden locals of an action: the text matched, and the `Attempt` that has the captures.
const TEXT: &str = "<substring>";
const CAPTURES: &str = "<captures>";

pub(super) enum Subscripted<'a> {
    /// The `substring` of a match, as its `Attempt`.
    Captures(Value<'a>),
    Container(Value<'a>),
}

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn has_substring(&self, ty: Ty<'a>) -> bool {
        let is_declared = ty.class().is_some_and(|class| self.types.find_field(class, SUBSTRING).is_some());
        !is_declared && self.types.inherits(ty, KnownClass::Match)
    }

    /// `object.substring`.
    pub(super) fn matched_text(&mut self, object: Value<'a>, span: Span) -> Value<'a> {
        let attempt = self.java.implied_call(KnownMethod::AttemptOf, &[object], span);
        self.text_from(KnownMethod::AttemptText, &[attempt], span)
    }

    /// The object whose match a bare `substring` describes outside an action.
    fn implicit_match(&self, span: Span) -> Option<Value<'a>> {
        let class = self.java.code.frame.class.enclosing().find(|class| self.has_substring(class.raw()))?;
        Some(self.java.instance_for(class, SUBSTRING, span))
    }

    fn hidden_local(&self, name: &str, span: Span) -> Option<Value<'a>> {
        self.java.visible_local(name).map(|variable| self.java.local(variable, span))
    }

    /// `substring`, where no variable has that name.
    pub(super) fn substring_variable(&mut self, name: Name<'a>) -> Option<Value<'a>> {
        let span = name.span;
        if name.text != SUBSTRING {
            return None;
        }
        // As the value of a call is, it is no variable.
        let of_action = self.hidden_local(TEXT, span).map(|text| self.java.java_cast(text, text.ty, span));
        let text = of_action.or_else(|| self.implicit_match(span).map(|this| self.matched_text(this, span)));
        Some(text.unwrap_or_else(|| {
            let error =
                Diagnostic::error(span, "`substring` is only in the actions of a `scan`, and in classes with patterns");
            self.java.refuse_with(error.help("pass it as an argument"), &[])
        }))
    }

    /// What is subscripted in `target[…]`.
    pub(super) fn subscripted(&mut self, target: &'a tree::Expr<'a>) -> Subscripted<'a> {
        let span = target.span;
        let owner = match target.kind {
            ExprKind::Name(text @ SUBSTRING)
                if self.java.on_trial(|java| java.find_variable(Name { text, span })).is_none() =>
            {
                if let Some(attempt) = self.hidden_local(CAPTURES, span) {
                    return Subscripted::Captures(attempt);
                }
                self.implicit_match(span)
            }
            ExprKind::Field { target: object, name: name @ Name { text: SUBSTRING, .. } } => {
                match self.java.receiver(object) {
                    Receiver::Value(object) if self.has_substring(object.ty) || is_dynamic(object.ty) => Some(object),
                    Receiver::Value(object) => return Subscripted::Container(self.java.field_of(object, name)),
                    _ => None,
                }
            }
            _ => None,
        };
        let Some(owner) = owner else { return Subscripted::Container(self.java.value(target)) };
        let owner = self.java.coerce(owner, self.own_type(KnownClass::Match));
        Subscripted::Captures(self.java.implied_call(KnownMethod::AttemptOf, &[owner], span))
    }

    fn action(&mut self, block: tree::Block<'a>) -> Action<'a> {
        self.java.scoped(|java| {
            let [text, captures] = [(TEXT, KnownClass::Text), (CAPTURES, KnownClass::Attempt)].map(|(text, class)| {
                let name = Name { text, span: block.span };
                let variable =
                    java.new_variable(name, java.types.library_type(class), Flags::FINAL, VariableKind::Initialized);
                // It hides that of an action around this one.
                java.shadow(variable);
                variable
            });
            Action { text, captures, body: java.block(block) }
        })
    }

    /// Checks the calls and actions in a regular expression. One that could not be parsed is taken to be empty.
    fn expression(&mut self, parsed: Option<&Parsed<'a>>) -> Expression<'a> {
        match parsed {
            Some(parsed) => Expression { regex: self.regex(&parsed.regex), group_count: parsed.group_count },
            None => Expression { regex: Regex::Sequence(&[]), group_count: 0 },
        }
    }

    fn regex(&mut self, parsed: &regex::Regex<'a>) -> Regex<'a> {
        let types = self.types;
        match parsed {
            regex::Regex::Class(class) => {
                Regex::Class(types.list(class.iter().map(|range| (range.start(), range.end()))))
            }
            regex::Regex::LineStart => Regex::LineStart,
            regex::Regex::LineEnd => Regex::LineEnd,
            regex::Regex::Sequence(parts) => Regex::Sequence(types.list(parts.iter().map(|part| self.regex(part)))),
            regex::Regex::Alternatives(parts) => {
                Regex::Alternatives(types.list(parts.iter().map(|part| self.regex(part))))
            }
            regex::Regex::Repeat(inner, repetition) => Regex::Repeat(types.arena.alloc(self.regex(inner)), *repetition),
            regex::Regex::Group(number, inner) => Regex::Group(*number, types.arena.alloc(self.regex(inner))),
            regex::Regex::Call(name) => {
                self.called_pattern(*name).map_or(Regex::Sequence(&[]), |it| Regex::Call(it, name.span))
            }
            regex::Regex::Action(block) => Regex::Action(types.arena.alloc(self.action(*block))),
        }
    }

    fn called_pattern(&self, name: Name<'a>) -> Option<&'a Method<'a>> {
        let types = self.types;
        let class = self.java.code.frame.class;
        let is_pattern = |method: &&'a Method<'a>| pattern_of(self.java.names, method).is_some();
        let found = types.methods_named(class, name.text).iter().copied().filter(is_pattern).find(|it| it.arity == 1);
        if found.is_none() {
            let known = types
                .ancestor_classes(class)
                .flat_map(|class| types.declared_methods(class))
                .copied()
                .filter(is_pattern);
            let error = Diagnostic::error(
                name.span,
                format!("`{class}` has no pattern `{}` that takes only a subject", name.text),
            )
            .note("a name directly before `()` calls a pattern; a space ends the letters that are to be matched");
            types.log.report(error.suggest(name.text, known.map(|method| method.name.text)));
        }
        found
    }

    pub(super) fn scan_statement(&mut self, scan: &'a tree::godiva::Scan<'a>, span: Span) -> Stmt<'a> {
        let types = self.types;
        let subject = self.java.value_as(scan.subject, types.string());
        let parsed: Vec<_> = scan.rules.iter().map(|rule| regex::parse_rule(types.log, rule.regex)).collect();
        let automaton = self.automaton(&parsed, span).unwrap_or_default();
        let ((rules, otherwise), open) = self.java.within_target(TargetKind::Loop, |java| {
            let mut checker = self.state.over(java);
            let rules = scan.rules.iter().zip(&parsed);
            let rules = types
                .list(rules.map(|(rule, parsed)| (checker.expression(parsed.as_ref()), checker.action(rule.action))));
            (rules, scan.otherwise.map(|block| checker.action(block)))
        });
        statement(
            self.own_statement(godiva::Stmt::Scan(Scan { target: open.target, subject, automaton, rules, otherwise })),
            span,
        )
    }

    /// Whether it is too large is the program's affair, so it is built here.
    fn automaton(&self, rules: &[Option<Parsed<'a>>], span: Span) -> Option<Automaton<'a>> {
        let regexes: Option<Vec<_>> = rules.iter().map(|rule| Some(&rule.as_ref()?.regex)).collect();
        let Some(tables) = automaton::build(&regexes.filter(|_| !self.java.is_trial)?) else {
            let keyword = Span { end: span.start + "scan".len() as u32, ..span };
            let error = Diagnostic::error(keyword, "the automaton for these rules is too large");
            self.types.log.report(error.help("make the counts in `{min,max}` smaller, or use a `pattern` method"));
            return None;
        };
        let [columns, rows] = [tables.columns, tables.rows].map(|table| &*self.types.arena.alloc_slice_copy(&table));
        Some(Automaton { columns, rows, row_shift: tables.row_shift, line_start_state: tables.line_start_state })
    }

    /// The code of a `pattern` method.
    pub(super) fn pattern_code(&mut self, method: &'a Method<'a>, pattern: &'a tree::godiva::Pattern<'a>) -> Stmt<'a> {
        let span = method.name.span;
        self.java.declare_parameters_of(method);
        let first = self.java.code.frame.parameters.first().copied();
        let Some(subject) = first.filter(|first| self.sort(first.ty).is_string() && !method.is_static()) else {
            let error =
                Diagnostic::error(span, "a `pattern` must be an instance method whose first parameter is a string");
            return self
                .java
                .refuse_statement(error.help(format!("declare it as `pattern void {}(String s)`", method.name.text)));
        };
        let Some(parsed) = regex::parse_pattern(self.types.log, pattern.pieces) else {
            return jump(StmtKind::Error, span);
        };
        let (expression, open) =
            self.java.within_target(TargetKind::Extension, |java| self.state.over(java).expression(Some(&parsed)));
        let result = self.pattern_result(method);
        let otherwise = pattern.otherwise.map(|block| self.action(block));
        jump(
            self.own_statement(godiva::Stmt::Pattern(Pattern {
                target: open.target,
                subject,
                expression,
                result,
                otherwise,
            })),
            span,
        )
    }

    fn pattern_result(&mut self, method: &'a Method<'a>) -> Option<Binding<'a>> {
        let Wanted::Type(ty) = self.java.code.frame.results.wanted else { return None };
        let variable = (ty != Ty::Void)
            .then(|| self.java.stand_in("<match>", self.own_type(KnownClass::Text), method.name.span))?;
        let text = self.java.bound(variable);
        // Its actions may be meant to return before the end of the pattern is reached.
        let value =
            match !self.types.converts(text.ty, ty, Phase::Boxing) && self.methods().outline(method).returns_value {
                true => self.java.coerce(self.as_dynamic(text), ty),
                false => self.suspended_value(Argument::of(text)),
            };
        Some(Binding { variable, value })
    }
}
