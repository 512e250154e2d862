//! `switch` statements and expressions.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::operands::PendingSwitch;
use super::{Argument, Operand, Results, TargetKind, Value, Wanted};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, ExprKind};
use crate::ir::typed::{Const, Expr, Label};
use crate::java::Checker;
use crate::java::model::{Class, FieldDeclaration, Primitive, Ty, widens};
use crate::source::Span;

#[derive(Clone, Copy)]
enum Subject<'a> {
    Number(Primitive),
    Text,
    Enum(&'a Class<'a>),
    Invalid,
}

struct Dispatch<'a> {
    code: Expr<'a>,
    /// One for each case.
    labels: Vec<Label>,
    /// Where control goes when no case matches, unless there is a `default`.
    unmatched: Option<Label>,
    /// The enum constants that no case names; `None` for other types.
    missing: Option<Vec<&'a str>>,
}

fn string_hash(text: &[u16]) -> i32 {
    text.iter().fold(0, |hash: i32, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}

impl<'a> Checker<'a, '_> {
    pub(super) fn switch_statement(&mut self, switch: &'a tree::Switch<'a>, span: Span) -> Expr<'a> {
        let (b, dispatch) = (self.at(span), self.dispatch(switch, span));
        let (mut code, target) = self.within_target(TargetKind::Switch, |checker| checker.cases(switch, &dispatch));
        self.code.frame.is_alive |= target.is_exited || dispatch.unmatched.is_some();
        code.extend(dispatch.unmatched.into_iter().chain([target.exit]).map(|label| b.label(label)));
        b.statements(&code)
    }

    pub(super) fn pending_switch(&self, tree: &'a tree::Switch<'a>) -> Operand<'a> {
        Operand::Switch(self.world.arena.alloc(PendingSwitch { tree, patterns: self.active_patterns(), values: None }))
    }

    pub(super) fn switch_expression(
        &mut self,
        switch: &PendingSwitch<'a>,
        wanted: Wanted<'a>,
        span: Span,
    ) -> (Value<'a>, Results<'a>) {
        self.with_patterns(switch.patterns, |checker| checker.switch_value(switch.tree, wanted, span))
    }

    fn switch_value(
        &mut self,
        switch: &'a tree::Switch<'a>,
        wanted: Wanted<'a>,
        span: Span,
    ) -> (Value<'a>, Results<'a>) {
        let was_alive = self.code.frame.is_alive;
        let (b, dispatch) = (self.at(span), self.dispatch(switch, span));
        let kind = TargetKind::SwitchExpression { results: Results::new(wanted), exits: Vec::new() };
        let (mut code, target) = self.within_target(kind, |checker| checker.cases(switch, &dispatch));
        if std::mem::replace(&mut self.code.frame.is_alive, was_alive) || target.is_exited {
            self.world.error(span, "every case of a `switch` expression must end with `yield` or `throw`");
        }
        if let Some(unmatched) = dispatch.unmatched {
            self.check_exhaustive(dispatch.missing, switch.selector.span);
            // No value gets here, since all the constants of an enum are known.
            code.extend([b.label(unmatched), b.fail()]);
        }
        let TargetKind::SwitchExpression { results, exits } = target.kind else { unreachable!("the kind is kept") };
        let ty = match wanted {
            Wanted::Type(ty) => ty,
            Wanted::Constraint(_) => Ty::Error,
            // In Godiva a conditional may be `void`, but this may not.
            Wanted::Anything => match self.common_type(&results.values, span) {
                Ty::Void => self.refuse(span, "every case of this expression must give a value").ty,
                ty => ty,
            },
        };
        if exits.is_empty() {
            self.world.error(span, "this `switch` expression never gives a value");
        }
        let machine = self.erase(ty);
        let result = self.temporary(machine);
        for (from, local, label) in exits {
            let value = self.coerce(Value::new(b.get(local), from), ty);
            code.extend([b.label(label), b.set(result, value.expr), b.goto(target.exit)]);
        }
        code.extend(self.failed_yield(target.exit, span));
        code.extend([b.label(target.exit), b.get(result)]);
        (Value::new(b.block(&code), ty), results)
    }

    fn check_exhaustive(&self, missing: Option<Vec<&str>>, span: Span) {
        let error = Diagnostic::error(span, "this `switch` expression does not cover every value");
        match missing {
            Some(missing) if missing.is_empty() => {}
            Some(missing) => {
                self.world.report(error.help(format!("add `default`, or a case for {}", missing.join(", "))))
            }
            None => self.world.report(error.help("add a `default` case")),
        }
    }

    pub(crate) fn yield_statement(&mut self, value: &'a tree::Expr<'a>, span: Span) -> Expr<'a> {
        let result = Argument { operand: self.operand(value), span: value.span };
        let targets = &mut self.code.frame.targets;
        let Some(index) = targets.iter().rposition(|target| matches!(target.kind, TargetKind::SwitchExpression { .. }))
        else {
            return self.refuse(span, "`yield` must be inside a `switch` expression").expr;
        };
        let mut kind = std::mem::replace(&mut targets[index].kind, TargetKind::Switch);
        let TargetKind::SwitchExpression { results, exits } = &mut kind else { unreachable!("it was found as one") };
        let value = self.deliver(result, results);
        let (_, local, label) = exits.iter().copied().find(|exit| exit.0 == value.ty).unwrap_or_else(|| {
            let machine = self.erase(value.ty);
            let exit = (value.ty, self.temporary(machine), self.label());
            exits.push(exit);
            exit
        });
        self.code.frame.targets[index].kind = kind;
        self.code.frame.is_alive = false;
        let b = self.at(span);
        b.statements(&[b.set(local, value.expr), b.goto(label)])
    }

    /// The dispatch and the cases, inside the switch's target.
    fn cases(&mut self, switch: &'a tree::Switch<'a>, dispatch: &Dispatch<'a>) -> Vec<Expr<'a>> {
        self.scoped(|checker| {
            let mut code = vec![dispatch.code];
            checker.code.frame.is_alive = false;
            for (case, &label) in switch.cases.iter().zip(&dispatch.labels) {
                let b = checker.at(case.span);
                checker.code.frame.is_alive = true;
                code.push(b.label(label));
                if !switch.arrows {
                    code.push(checker.statements(case.body, case.span));
                    continue;
                }
                code.push(checker.scoped(|checker| checker.statements(case.body, case.span)));
                let frame = &mut checker.code.frame;
                if let Some(target) = frame.targets.last_mut().filter(|_| std::mem::take(&mut frame.is_alive)) {
                    target.is_exited = true;
                    code.push(b.goto(target.exit));
                }
            }
            code
        })
    }

    fn subject(&self, ty: Ty<'a>, span: Span) -> Subject<'a> {
        match (self.world.numeric(ty), self.world.erasure(ty).class()) {
            (Some(primitive), _) if widens(primitive, Primitive::Int) => Subject::Number(primitive),
            (_, Some(class)) if class.is_enum() => Subject::Enum(class),
            _ if ty.is_error() => Subject::Invalid,
            _ if ty != Ty::Null && self.world.is_subtype(ty, self.world.string()) => Subject::Text,
            _ => {
                let error = Diagnostic::error(span, format!("cannot switch on a value of type `{ty}`"));
                self.world
                    .report(error.note("a `switch` takes an `int`, `char`, `short` or `byte`, a string or an enum"));
                Subject::Invalid
            }
        }
    }

    fn dispatch(&mut self, switch: &'a tree::Switch<'a>, span: Span) -> Dispatch<'a> {
        let (b, selector) = (self.at(span), self.switch_selector(switch));
        let subject = self.subject(selector.ty, switch.selector.span);
        let labels: Vec<_> = switch.cases.iter().map(|_| self.label()).collect();
        let mut keys = Vec::new();
        // The `default` case is entered as `Const::Null`, which is no key.
        let mut seen: FxHashMap<Const, Span> = FxHashMap::default();
        let mut default = None;
        for (case, &label) in switch.cases.iter().zip(&labels) {
            let written =
                case.labels.iter().filter_map(|written| Some((self.case_key(written, subject)?, written.span)));
            for (key, span) in
                written.chain(case.labels.is_empty().then_some((Const::Null, case.span))).collect::<Vec<_>>()
            {
                match seen.insert(key, span) {
                    Some(first) => self
                        .world
                        .report(Diagnostic::error(span, "this case is repeated").also(first, "it is first here")),
                    None if key == Const::Null => default = Some(label),
                    None => keys.push((key, label)),
                }
            }
        }
        let otherwise = default.unwrap_or_else(|| self.label());
        let numbered =
            keys.iter().filter_map(|&(key, label)| if let Const::I32(key) = key { Some((key, label)) } else { None });
        let numbered: Vec<_> = numbered.collect();
        let mut missing = None;
        let code = match subject {
            Subject::Text => self.text_dispatch(selector, &keys, otherwise, span),
            Subject::Number(_) => b.switch(self.coerce(selector, Ty::INT).expr, &numbered, otherwise),
            Subject::Enum(class) => {
                let unnamed = class
                    .tree
                    .constants
                    .iter()
                    .zip(0..)
                    .filter(|&(_, ordinal)| !seen.contains_key(&Const::I32(ordinal)));
                missing = Some(unnamed.map(|(constant, _)| constant.name.text).collect());
                let base = self.world.library_type("java.lang.Enum");
                b.switch(self.call_library(base, "ordinal", &[], &[selector.expr], span), &numbered, otherwise)
            }
            Subject::Invalid => {
                missing = Some(Vec::new());
                b.nothing()
            }
        };
        Dispatch { code, labels, unmatched: default.is_none().then_some(otherwise), missing }
    }

    fn case_key(&mut self, written: &'a tree::Expr<'a>, subject: Subject<'a>) -> Option<Const> {
        let ty = match (subject, written.kind) {
            (Subject::Invalid, _) => return None,
            (Subject::Number(primitive), _) => Ty::Prim(primitive),
            (Subject::Text, _) => self.world.string(),
            (Subject::Enum(class), ExprKind::Name(name)) => {
                if let Some(FieldDeclaration::EnumConstant(ordinal)) =
                    self.world.declared_field(class, name).map(|field| field.declaration)
                {
                    return Some(Const::I32(ordinal));
                }
                let error = self.world.missing_member(class, "constant", tree::Name { text: name, span: written.span });
                self.world.report(error.suggest(name, class.tree.constants.iter().map(|constant| constant.name.text)));
                return None;
            }
            (Subject::Enum(class), _) => {
                self.world.error(written.span, format!("a case must be the plain name of a constant of `{class}`"));
                return None;
            }
        };
        let value = self.value_as(written, ty);
        if !value.is_constant && !value.ty.is_error() {
            self.world.error(written.span, "a case must be a constant expression");
        }
        value.constant()
    }

    /// Switches on the hash code, and then compares with each text that has it.
    fn text_dispatch(
        &mut self,
        selector: Value<'a>,
        keys: &[(Const, Label)],
        otherwise: Label,
        span: Span,
    ) -> Expr<'a> {
        let (b, string, mut code) = (self.at(span), self.world.string(), Vec::new());
        let text = self.exact(selector);
        let text = self.keep(text, &mut code);
        let mut buckets: IndexMap<i32, Vec<(Const, Label)>> = IndexMap::new();
        for &(key, label) in keys {
            let Const::String(id) = key else { continue };
            buckets.entry(string_hash(&self.program.module.strings[id.index()])).or_default().push((key, label));
        }
        let cases: Vec<_> = buckets.keys().map(|&hash| (hash, self.label())).collect();
        code.push(b.switch(self.call_library(string, "hashCode", &[], &[text], span), &cases, otherwise));
        for (bucket, (_, start)) in buckets.into_values().zip(cases) {
            code.push(b.label(start));
            for (key, label) in bucket {
                let is_equal =
                    self.call_library_on_object(string, "equals", &["Object"], &[text, b.constant(key)], span);
                code.push(b.if_then(is_equal, b.goto(label)));
            }
            code.push(b.goto(otherwise));
        }
        b.statements(&code)
    }
}
