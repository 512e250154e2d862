//! `switch` statements and expressions.

use rustc_hash::FxHashMap;

use super::context::OpenTarget;
use super::operands::PendingSwitch;
use super::{Argument, Checker, Operand, Results, TargetKind, Value, Wanted, jump};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Case, Expr, ExprKind, Stmt, StmtKind, Subject, Switch};
use crate::ir::symbols::{Class, Constant, FieldKind, Name, Primitive, Ty, widens};
use crate::ir::tree;
use crate::source::Span;

/// What tells one case from another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Number(i32),
    Text(&'a [u16]),
    Default,
}

fn key_of(label: Value<'_>) -> Option<Key<'_>> {
    match (label.constant, label.kind) {
        (Some(Constant::Int(number)), _) => Some(Key::Number(number)),
        (Some(Constant::String(text)), _) => Some(Key::Text(text)),
        (_, ExprKind::Field { field, .. }) => field.ordinal().map(Key::Number),
        _ => None,
    }
}

impl<'a> Checker<'a, '_> {
    pub(super) fn switch_statement(&mut self, written: &'a tree::Switch<'a>, span: Span) -> Stmt<'a> {
        let (switch, open) = self.switch(written, TargetKind::Switch);
        let completes = open.is_exited || !switch.has_default() || switch.runs_off_its_end();
        Stmt { kind: StmtKind::Switch(switch), span, completes }
    }

    pub(super) fn pending_switch(&self, tree: &'a tree::Switch<'a>) -> Operand<'a> {
        Operand::Switch(self.types.arena.alloc(PendingSwitch { tree, patterns: self.active_patterns(), values: None }))
    }

    pub(super) fn switch_expression(
        &mut self,
        pending: &PendingSwitch<'a>,
        wanted: Wanted<'a>,
        span: Span,
    ) -> (Value<'a>, Results<'a>) {
        let kind = TargetKind::SwitchExpression { results: Results::new(wanted), failure: None };
        let (switch, open) = self.with_patterns(pending.patterns, |checker| checker.switch(pending.tree, kind));
        let TargetKind::SwitchExpression { results, failure } = open.kind else { unreachable!("the kind is kept") };
        if !switch.has_default() {
            self.check_exhaustive(switch, pending.tree.selector.span);
        }
        let ty = match wanted {
            Wanted::Type(ty) => ty,
            Wanted::Constraint(_) => Ty::Error,
            // An extension may let a conditional be `void`, but this may not be.
            Wanted::Anything => match self.common_type(&results.values, span) {
                Ty::Void => self.refuse(span, "every case of this expression must give a value").ty,
                ty => ty,
            },
        };
        let expr = self.expr(ExprKind::Switch(switch), ty, span);
        (self.types.arena.alloc(Expr { effects: expr.effects | failure.unwrap_or_default(), ..expr }), results)
    }

    fn check_exhaustive(&self, switch: &Switch<'a>, span: Span) {
        let error = Diagnostic::error(span, "this `switch` expression does not cover every value");
        match (switch.subject, self.types.erasure(switch.selector.ty).class()) {
            (Subject::Invalid, _) => {}
            (Subject::Enum, Some(class)) => {
                let labels = switch.cases.iter().flat_map(|case| case.labels);
                let named: rustc_hash::FxHashSet<_> = labels.filter_map(|label| key_of(label)).collect();
                let mut missing = self.types.fields_of_kind(class, FieldKind::EnumConstant);
                missing.retain(|constant| !named.contains(&Key::Number(constant.position as i32)));
                let missing: Vec<_> = missing.iter().map(|constant| constant.name.text).collect();
                if !missing.is_empty() {
                    self.log.report(error.help(format!("add `default`, or a case for {}", missing.join(", "))));
                }
            }
            _ => self.log.report(error.help("add a `default` case")),
        }
    }

    pub(super) fn yield_statement(&mut self, value: &'a tree::Expr<'a>, span: Span) -> Stmt<'a> {
        let result = Argument { operand: self.operand(value), span: value.span };
        let targets = &mut self.code.frame.targets;
        let Some(index) = targets.iter().rposition(|open| matches!(open.kind, TargetKind::SwitchExpression { .. }))
        else {
            return self.refuse_statement(Diagnostic::error(span, "`yield` must be inside a `switch` expression"));
        };
        let mut kind = std::mem::replace(&mut targets[index].kind, TargetKind::Switch);
        let TargetKind::SwitchExpression { results, failure } = &mut kind else { unreachable!("it was found as one") };
        let value = self.deliver(result, results);
        *failure.get_or_insert_default() |= value.effects.failure();
        let open = &mut self.code.frame.targets[index];
        open.kind = kind;
        jump(StmtKind::Yield(open.target, value), span)
    }

    fn switch(&mut self, written: &'a tree::Switch<'a>, kind: TargetKind<'a>) -> (&'a Switch<'a>, OpenTarget<'a>) {
        let types = self.types;
        let selector = self.language().selector(self, written);
        let subject = self.subject(selector.ty, written.selector.span);
        let mut seen = FxHashMap::default();
        let labels: Vec<_> =
            written.cases.iter().map(|case| self.labels(case, subject, selector.ty, &mut seen)).collect();
        let (cases, open) = self.within_target(kind, |checker| {
            checker.scoped(|checker| {
                types.list(written.cases.iter().zip(labels).map(|(case, labels)| {
                    let body = match written.arrows {
                        true => checker.scoped(|checker| checker.statements(case.body)),
                        false => checker.statements(case.body),
                    };
                    Case { labels, is_default: case.labels.is_empty(), body, span: case.span }
                }))
            })
        });
        (types.arena.alloc(Switch { target: open.target, selector, subject, cases, arrows: written.arrows }), open)
    }

    fn subject(&self, ty: Ty<'a>, span: Span) -> Subject {
        match (self.types.numeric(ty), self.types.erasure(ty).class()) {
            (Some(primitive), _) if widens(primitive, Primitive::Int) => Subject::Number,
            (_, Some(class)) if class.is_enum() => Subject::Enum,
            _ if ty.is_error() => Subject::Invalid,
            _ if ty != Ty::Null && self.types.is_subtype(ty, self.types.string()) => Subject::Text,
            _ => {
                let error = Diagnostic::error(span, format!("cannot switch on a value of type `{ty}`"));
                self.log
                    .report(error.note("a `switch` takes an `int`, `char`, `short` or `byte`, a string or an enum"));
                Subject::Invalid
            }
        }
    }

    /// The valid labels of a case. `seen` has those of the cases before it.
    fn labels(
        &mut self,
        case: &'a tree::Case<'a>,
        subject: Subject,
        ty: Ty<'a>,
        seen: &mut FxHashMap<Key<'a>, Span>,
    ) -> &'a [Value<'a>] {
        let log = self.log;
        let mut note = |key, span| {
            if let Some(first) = seen.insert(key, span) {
                log.report(Diagnostic::error(span, "this case is repeated").also(first, "it is first here"));
            }
        };
        if case.labels.is_empty() {
            note(Key::Default, case.span);
        }
        let mut labels = Vec::new();
        for written in case.labels {
            let label = match (subject, self.types.numeric(ty), self.types.erasure(ty).class()) {
                (Subject::Number, Some(primitive), _) => self.constant_label(written, Ty::Prim(primitive)),
                (Subject::Text, ..) => self.constant_label(written, self.types.string()),
                (Subject::Enum, _, Some(class)) => self.enum_label(written, class),
                _ => None,
            };
            if let Some((label, key)) = label.zip(label.and_then(key_of)) {
                note(key, written.span);
                labels.push(label);
            }
        }
        self.values(&labels)
    }

    fn constant_label(&mut self, written: &'a tree::Expr<'a>, ty: Ty<'a>) -> Option<Value<'a>> {
        let value = self.value_as(written, ty);
        if value.constant.is_none() && !value.unconverted().ty.is_error() {
            self.log.error(written.span, "a case must be a constant expression");
        }
        value.constant.map(|_| value)
    }

    fn enum_label(&self, written: &'a tree::Expr<'a>, class: &'a Class<'a>) -> Option<Value<'a>> {
        let span = written.span;
        let tree::ExprKind::Name(text) = written.kind else {
            self.log.error(span, format!("a case must be the plain name of a constant of `{class}`"));
            return None;
        };
        if let Some(field) =
            self.types.declared_field(class, text).filter(|field| field.kind == FieldKind::EnumConstant)
        {
            return Some(self.node(ExprKind::Field { object: None, field, name: span }, class.raw(), span));
        }
        let constants = self.types.fields_of_kind(class, FieldKind::EnumConstant);
        let error = self.types.missing_member(class, "constant", Name { text, span });
        self.log.report(error.suggest(text, constants.iter().map(|constant| constant.name.text)));
        None
    }
}
