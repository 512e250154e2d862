//! `switch` statements and expressions.

use indexmap::IndexMap;

use super::function::Jumps;
use super::{Code, Lowerer};
use crate::ir::checked::{Expr, ExprKind, Subject, Switch, Target};
use crate::ir::symbols::{Constant, Ty};
use crate::ir::typed::{Label, Type};
use crate::library::KnownMethod;
use crate::source::Span;

fn string_hash(text: &[u16]) -> i32 {
    text.iter().fold(0, |hash: i32, &unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}

/// The number of a case: a constant, or the ordinal of an enum's.
fn number_of(label: &Expr<'_>) -> Option<i32> {
    match label.kind {
        ExprKind::Field { field, .. } if label.constant.is_none() => field.ordinal(),
        _ => label.int_constant(),
    }
}

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn switch_statement(&mut self, switch: &'a Switch<'a>, span: Span) -> Code<'a> {
        let exit = self.label();
        let mut code = self.within(switch.target, exit, exit, |lowerer| lowerer.cases(switch, exit, span));
        code.push(self.at(span).label(exit));
        self.at(span).statements(&code)
    }

    pub(super) fn switch_expression(&mut self, switch: &'a Switch<'a>, expr: &'a Expr<'a>) -> Code<'a> {
        let b = self.at(expr.span);
        let [exit, failed, unmatched] = [(); 3].map(|()| self.label());
        let result = self.temporary_for(expr.ty);
        let jumps =
            Jumps { target: switch.target, exit, other: failed, result: Some((result, expr.ty)), may_fail: false };
        self.function.targets.push(jumps);
        let mut code = self.cases(switch, unmatched, expr.span);
        // No value gets here, since all the constants of an enum are known.
        code.extend([b.label(unmatched), b.fail()]);
        if self.function.targets.pop().is_some_and(|jumps| jumps.may_fail) {
            code.extend([b.label(failed), b.backtrack()]);
        }
        code.extend([b.label(exit), b.get(result)]);
        b.block(&code)
    }

    pub(super) fn yield_statement(&mut self, target: Target, value: &'a Expr<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let Jumps { exit, other: failed, result: Some((result, ty)), .. } = self.jumps(target) else {
            unreachable!("the checker lets `yield` name only a `switch` expression")
        };
        let code = b.statements(&[b.set(result, self.converted(value, ty)), b.goto(exit)]);
        if let Some(jumps) = self.function.targets.iter_mut().rfind(|jumps| jumps.target == target) {
            jumps.may_fail |= code.backtracking.is_open;
        }
        b.first_or(Type::Void, code, b.goto(failed))
    }

    /// The dispatch and the cases. Without a `default`, a value that no case names goes to `unmatched`.
    fn cases(&mut self, switch: &'a Switch<'a>, unmatched: Label, span: Span) -> Vec<Code<'a>> {
        let starts: Vec<_> = switch.cases.iter().map(|_| self.label()).collect();
        let default = switch.cases.iter().position(|case| case.is_default).map_or(unmatched, |index| starts[index]);
        let labeled = switch.cases.iter().zip(&starts);
        let keys: Vec<_> =
            labeled.flat_map(|(case, &start)| case.labels.iter().map(move |&key| (key, start))).collect();
        let mut code = vec![self.dispatch(switch, &keys, default, span)];
        for (case, start) in switch.cases.iter().zip(starts) {
            let b = self.at(case.span);
            code.extend([b.label(start), self.statements(case.body, case.span)]);
            if switch.arrows {
                code.push(b.goto(self.exit_of(switch.target)));
            }
        }
        code
    }

    fn dispatch(
        &mut self,
        switch: &'a Switch<'a>,
        keys: &[(&'a Expr<'a>, Label)],
        default: Label,
        span: Span,
    ) -> Code<'a> {
        if matches!(switch.subject, Subject::Text | Subject::Enum) {
            self.explain(span, "switch", switch.selector);
        }
        let number = match switch.subject {
            Subject::Text => return self.text_dispatch(switch.selector, keys, default, span),
            Subject::Number | Subject::Invalid => self.converted(switch.selector, Ty::INT),
            Subject::Enum => {
                let constant = self.expr(switch.selector);
                self.library(KnownMethod::EnumOrdinal, &[constant], span)
            }
        };
        let numbered: Vec<_> = keys.iter().filter_map(|&(key, start)| Some((number_of(key)?, start))).collect();
        self.at(span).switch(number, &numbered, default)
    }

    /// Switches on the hash code, and then compares with each text that has it.
    fn text_dispatch(
        &mut self,
        selector: &'a Expr<'a>,
        keys: &[(&'a Expr<'a>, Label)],
        default: Label,
        span: Span,
    ) -> Code<'a> {
        let b = self.at(span);
        let mut code = Vec::new();
        let text = self.hold(selector, &mut code);
        let mut buckets: IndexMap<i32, Vec<(&'a Expr<'a>, Label)>> = IndexMap::new();
        for &(key, start) in keys {
            if let Some(Constant::String(units)) = key.constant {
                buckets.entry(string_hash(units)).or_default().push((key, start));
            }
        }
        let hashes: Vec<_> = buckets.keys().map(|&hash| (hash, self.label())).collect();
        code.push(b.switch(self.library(KnownMethod::StringHash, &[text], span), &hashes, default));
        for (bucket, (_, label)) in buckets.into_values().zip(hashes) {
            code.push(b.label(label));
            for (key, start) in bucket {
                let operands = [text, self.expr(key)];
                code.push(b.if_then(self.library_direct(KnownMethod::StringEquals, &operands, span), b.goto(start)));
            }
            code.push(b.goto(default));
        }
        b.statements(&code)
    }
}
