//! `scan` statements and `pattern` methods, and the `substring` of their actions.

mod automaton;
mod matcher;
mod regex;

use matcher::Matcher;
use regex::Parsed;

use super::library::name_at;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind, Flags, Member, Name, Node, godiva};
use crate::ir::typed::{Condition, Expr, Type};
use crate::java::Checker;
use crate::java::body::{Argument, Mode, Receiver, Value, Variable, Wanted};
use crate::java::model::{Class, Method, Phase, Ty, World};
use crate::source::Span;

const SUBSTRING: &str = "substring";
/// The hidden locals of an action: the text matched, and the `Attempt` that has the captures.
const TEXT: &str = "<substring>";
const CAPTURES: &str = "<captures>";
/// What `Scan.next` gives when no rule matches.
const NO_RULE: i32 = -1;

pub(super) enum Subscripted<'a> {
    /// The `substring` of a match, as its `Attempt`.
    Captures(Expr<'a>),
    Container(Value<'a>),
}

/// A class with patterns is a `Match`, whatever else it extends.
pub(crate) fn add_match<'a>(world: &World<'a, '_>, class: &Class<'a>, supers: &mut Vec<Ty<'a>>) {
    let has_patterns = !class.is_library()
        && class.tree.members.iter().any(|member| matches!(member, Member::Godiva(godiva::Member::Pattern(_))));
    let Some(base) = has_patterns.then(|| super::implicit_class(world, "Match")).flatten() else { return };
    if class.tree.kind != tree::ClassKind::Class {
        return world.error(class.tree.name.span, "only a plain class can have `pattern` methods");
    }
    if !supers.iter().filter_map(|parent| parent.class()).any(|parent| world.is_subclass(parent, base)) {
        supers.retain(|parent| !parent.is_object());
        let classes =
            supers.iter().take_while(|parent| parent.class().is_some_and(|parent| !parent.is_interface())).count();
        supers.insert(classes, base.raw());
    }
}

pub(crate) fn pattern_of<'a>(method: &Method<'a>) -> Option<&'a godiva::Pattern<'a>> {
    let header = method.tree().filter(|tree| tree.body.is_none() && !method.owner.is_library())?;
    let members = method.owner.tree.members;
    match members.get(members.partition_point(|member| member.span().start < header.span.start)) {
        Some(Member::Godiva(godiva::Member::Pattern(pattern))) if std::ptr::eq(pattern.header, header) => Some(pattern),
        _ => None,
    }
}

/// Whether an action has `substring` alone, and whether it has `substring[i]`.
fn uses_of_substring(action: tree::Block<'_>) -> (bool, bool) {
    let (mut names, mut subscripts) = (0, 0);
    let mut visit = |node| {
        match node {
            Node::Expr(tree::Expr { kind: ExprKind::Name(SUBSTRING), .. }) => names += 1,
            Node::Expr(tree::Expr { kind: ExprKind::Index { target, .. }, .. })
                if target.kind == ExprKind::Name(SUBSTRING) =>
            {
                subscripts += 1
            }
            _ => {}
        }
        true
    };
    action.statements.iter().for_each(|statement| Node::Stmt(statement).walk(&mut visit));
    (names > subscripts, subscripts > 0)
}

impl<'a> Checker<'a, '_> {
    pub(super) fn has_substring(&self, ty: Ty<'a>) -> bool {
        let is_declared = ty.class().is_some_and(|class| self.world.find_field(class, SUBSTRING).is_some());
        !is_declared && self.inherits(ty, super::library::PACKAGE, "Match")
    }

    /// `object.substring`.
    pub(super) fn matched_text(&mut self, object: Value<'a>, span: Span) -> Value<'a> {
        let attempt = self.runtime("Attempt.describedBy", &[object.expr], span);
        Value::new(self.runtime("Attempt.text", &[attempt], span), self.own_type("string"))
    }

    /// The object whose match a bare `substring` describes outside an action.
    fn implicit_match(&mut self, span: Span) -> Option<Value<'a>> {
        let class = self.code.frame.class.enclosing().find(|class| self.has_substring(class.raw()))?;
        Some(self.instance_for(class, SUBSTRING, span))
    }

    fn hidden_local(&mut self, name: &str, span: Span) -> Option<Value<'a>> {
        self.code.visible.get(name).copied().map(|variable| self.read_local(variable, span))
    }

    /// `substring`, where no variable has that name.
    pub(crate) fn substring_variable(&mut self, name: Name<'a>) -> Option<Variable<'a>> {
        if name.text != SUBSTRING || !self.in_godiva() {
            return None;
        }
        let text = self
            .hidden_local(TEXT, name.span)
            .or_else(|| self.implicit_match(name.span).map(|this| self.matched_text(this, name.span)));
        let refuse = || {
            let error = Diagnostic::error(
                name.span,
                "`substring` is only in the actions of a `scan`, and in classes with patterns",
            );
            self.refuse_with(error.help("pass it as an argument"))
        };
        Some(Variable::of(text.unwrap_or_else(refuse), name.span))
    }

    /// What is subscripted in `target[…]`.
    pub(super) fn subscripted(&mut self, target: &'a tree::Expr<'a>) -> Subscripted<'a> {
        let span = target.span;
        let owner = match target.kind {
            ExprKind::Name(SUBSTRING)
                if self.on_trial(|checker| checker.find_variable(name_at(SUBSTRING, span))).is_none() =>
            {
                if let Some(attempt) = self.hidden_local(CAPTURES, span) {
                    return Subscripted::Captures(attempt.expr);
                }
                self.implicit_match(span)
            }
            ExprKind::Field { target: object, name: name @ Name { text: SUBSTRING, .. } } => {
                match self.receiver(object) {
                    Receiver::Value(object)
                        if self.has_substring(object.ty) || super::library::is_dynamic(object.ty) =>
                    {
                        Some(object)
                    }
                    Receiver::Value(object) => {
                        let field = self.field_of(object, name);
                        return Subscripted::Container(self.read(field));
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        let Some(owner) = owner else { return Subscripted::Container(self.value(target)) };
        let owner = self.coerce(owner, self.own_type("Match"));
        Subscripted::Captures(self.runtime("Attempt.describedBy", &[owner.expr], span))
    }

    /// Checks an action. Its text and captures are made only if it names them.
    fn action(
        &mut self,
        block: tree::Block<'a>,
        text: Expr<'a>,
        captures: impl FnOnce(&mut Self) -> Expr<'a>,
    ) -> Expr<'a> {
        let (b, (has_text, has_captures)) = (self.at(block.span), uses_of_substring(block));
        let hidden =
            [(TEXT, "string", has_text.then_some(text)), (CAPTURES, "Attempt", has_captures.then(|| captures(self)))];
        self.code.frame.is_alive = true;
        self.scoped(|checker| {
            let mut code = Vec::new();
            for (name, class, value) in hidden {
                let Some(value) = value else { continue };
                // It hides that of an action around this one.
                let outer = checker.code.visible.remove(name);
                checker.code.declared.push((name, outer));
                let variable = checker.declare_local(name_at(name, block.span), checker.own_type(class), Flags::FINAL);
                code.push(b.set(checker.local_of(variable), value));
            }
            code.push(checker.block(block));
            b.statements(&code)
        })
    }

    pub(super) fn scan_statement(&mut self, scan: &'a godiva::Scan<'a>, span: Span) -> Expr<'a> {
        let (b, mut code) = (self.at(span), Vec::new());
        let subject = self.value_as(scan.subject, self.world.string());
        let subject = self.hold(subject, &mut code).expr;
        let rules: Vec<_> = scan.rules.iter().map(|rule| regex::parse_rule(&self.world, rule.regex)).collect();
        let scanner = self.scanner(subject, &rules, span);
        let scanner = self.keep(scanner, &mut code);
        let [top, end] = [(); 2].map(|()| self.label());
        let body = self.loop_body(span, |checker| {
            let ruled = (0..)
                .zip(scan.rules)
                .zip(&rules)
                .map(|((number, rule), parsed)| (number, rule.action, parsed.as_ref()));
            let (mut cases, mut actions) = (Vec::new(), Vec::new());
            for (outcome, block, parsed) in ruled.chain(scan.otherwise.map(|block| (NO_RULE, block, None))) {
                let (label, text) = (checker.label(), checker.runtime_direct("Scan.text", &[scanner], block.span));
                let action =
                    checker.action(block, text, |checker| checker.rule_captures(parsed, subject, scanner, block.span));
                cases.push((outcome, label));
                actions.extend([b.label(label), action, b.goto(top)]);
            }
            let next = checker.runtime_direct("Scan.next", &[scanner, b.bool(scan.otherwise.is_some())], span);
            b.statements(&[b.switch(next, &cases, end), b.statements(&actions)])
        });
        self.code.frame.is_alive = true;
        code.extend([b.label(top), body.code, b.goto(top), b.label(end), b.label(body.exit)]);
        b.statements(&code)
    }

    fn scanner(&mut self, subject: Expr<'a>, rules: &[Option<Parsed<'a>>], span: Span) -> Expr<'a> {
        let (b, machine) = (self.at(span), self.erase(self.own_type("Scan")));
        let regexes: Option<Vec<_>> = rules.iter().map(|rule| Some(&rule.as_ref()?.regex)).collect();
        let Some(regexes) = regexes.filter(|_| self.mode != Mode::Trial) else { return b.zero(machine) };
        let Some(tables) = automaton::build(&regexes) else {
            let error = Diagnostic::error(
                Span { end: span.start + "scan".len() as u32, ..span },
                "the automaton for these rules is too large",
            );
            return self
                .refuse_with(error.help("make the counts in `{min,max}` smaller, or use a `pattern` method"))
                .expr;
        };
        let [columns, rows] = [tables.columns, tables.rows].map(|table| b.constant(self.program.utf16(&table)));
        let arguments = [subject, columns, rows, b.i32(tables.row_shift as i32), b.i32(tables.line_start_state.into())];
        self.runtime_new("Scan", &arguments, span).expr
    }

    /// An `Attempt` that has matched a rule again, by backtracking, against exactly the text that the automaton chose.
    fn rule_captures(
        &mut self,
        rule: Option<&Parsed<'a>>,
        subject: Expr<'a>,
        scanner: Expr<'a>,
        span: Span,
    ) -> Expr<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let end = self.runtime_field("Scan.end", scanner, span);
        let end = self.keep(end, &mut steps);
        let mut matcher = Matcher::new(self, subject, end, rule.map_or(0, |rule| rule.group_count), span);
        let code = rule.map_or(b.nothing(), |rule| matcher.code(&rule.regex));
        let (attempt, position) = (b.get(matcher.attempt), matcher.position);
        let is_short = b.compare(Condition::Ne, b.get(position), end);
        let whole = b.statements(&[code, b.if_then(is_short, b.goto(matcher.backtrack))]);
        let (create, backtracking) = matcher.finish(b.zero(Type::OBJECT));
        let done = self.label();
        steps.extend([create, b.set(position, self.runtime_field("Scan.start", scanner, span))]);
        steps.extend([whole, b.goto(done), backtracking, b.label(done)]);
        self.after(steps, attempt)
    }

    /// The generator that a `pattern` method is.
    pub(super) fn pattern_body(&mut self, method: &'a Method<'a>, pattern: &'a godiva::Pattern<'a>) -> Expr<'a> {
        let (b, span, mut steps) = (self.at(method.name.span), method.name.span, Vec::new());
        self.declare_parameters(method);
        let takes_subject =
            self.world.signature(method).parameters.first().is_some_and(|&ty| self.sort(ty).is_string());
        let Some(this) = self.this(span).filter(|_| takes_subject) else {
            let error =
                Diagnostic::error(span, "a `pattern` must be an instance method whose first parameter is a string");
            return self
                .refuse_with(error.help(format!("declare it as `pattern void {}(String s)`", method.name.text)))
                .expr;
        };
        let Some(parsed) = regex::parse_pattern(&self.world, pattern.pieces) else { return b.nothing() };
        let subject = self.keep(b.get(self.code.frame.locals.param(1)), &mut steps);
        let length = self.keep(b.length(subject), &mut steps);
        let mut matcher = Matcher::new(self, subject, length, parsed.group_count, span);
        let code = matcher.code(&parsed.regex);
        let (attempt, position) = (b.get(matcher.attempt), matcher.position);
        let (create, backtracking) = matcher.finish(this);
        let (search, has_matched) = (self.label(), self.temporary(Type::I32));
        steps.extend([
            create,
            b.label(search),
            b.set(position, self.runtime_field("Attempt.begin", attempt, span)),
            code,
        ]);
        steps.extend([
            self.runtime_direct("Attempt.publish", &[attempt, b.get(position)], span),
            b.set(has_matched, b.bool(true)),
        ]);
        steps.extend([
            b.suspend(self.pattern_result(method, attempt)),
            backtracking,
            b.if_then(b.get(has_matched), b.fail()),
        ]);
        steps.push(b.if_then(self.runtime_direct("Attempt.search", &[attempt], span), b.goto(search)));
        if let Some(block) = pattern.otherwise {
            let nothing = self.string("", span).expr;
            steps.push(self.action(block, nothing, |_| attempt));
        }
        b.statements(&steps)
    }

    fn pattern_result(&mut self, method: &'a Method<'a>, attempt: Expr<'a>) -> Option<Expr<'a>> {
        let (span, string) = (method.name.span, self.own_type("string"));
        let Wanted::Type(ty) = self.code.frame.results.wanted else { return None };
        let text =
            (ty != Ty::Void).then(|| Value::new(self.runtime_direct("Attempt.result", &[attempt], span), string))?;
        if !self.world.converts(string, ty, Phase::Boxing) && self.outline(method).returns_value {
            // Its actions are meant to return before the end of the pattern is reached.
            let dynamic = self.coerce(text, self.own_type("dynamic"));
            return Some(self.coerce(dynamic, ty).expr);
        }
        Some(self.suspended_value(Argument::of(text)).expr)
    }
}
