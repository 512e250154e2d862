//! Slots, and the assignments that Java lacks.

use super::Lowerer;
use crate::godiva::check::Use;
use crate::ir::checked::Expr;
use crate::ir::checked::godiva::{self, SlotKind, Swap, Update, UpdateKind};
use crate::ir::typed::Type;
use crate::java::lower::{Code, Place};
use crate::library::KnownMethod;
use crate::source::Span;

/// What can be assigned, with its operands lowered but not evaluated yet.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    Java(Place<'a>, Span),
    Slot(Slot<'a>),
}

#[derive(Clone, Copy)]
pub(super) struct Slot<'a> {
    kind: SlotKind<'a>,
    container: Code<'a>,
    key: Option<Code<'a>>,
    /// Where a table has the key, if it has been searched already.
    entry: Option<Code<'a>>,
    /// Whether what is stored is narrowed to fit, as a compound assignment does.
    narrows: bool,
    span: Span,
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn target(&mut self, expr: &'a Expr<'a>) -> Target<'a> {
        let Some(godiva::Expr::Slot(slot)) = expr.godiva() else {
            return Target::Java(self.java.place(expr), expr.position());
        };
        let container = self.java.expr(slot.container);
        let key = slot.key.map(|key| self.java.expr(key));
        Target::Slot(Slot { kind: slot.kind, container, key, entry: None, narrows: false, span: expr.span })
    }

    /// Evaluates into `steps` all that the target consists of, so that nothing can make it another.
    fn fixed_target(&mut self, expr: &'a Expr<'a>, steps: &mut Vec<Code<'a>>) -> Target<'a> {
        match self.target(expr) {
            Target::Java(place, span) => Target::Java(self.java.fix(place, steps), span),
            Target::Slot(slot) => {
                let container = self.java.keep(slot.container, steps);
                Target::Slot(Slot { container, key: slot.key.map(|key| self.java.keep(key, steps)), ..slot })
            }
        }
    }

    pub(super) fn read(&mut self, target: Target<'a>) -> Code<'a> {
        let slot = match target {
            Target::Java(place, span) => return self.java.read(place, span),
            Target::Slot(slot) => slot,
        };
        let getter = match slot.kind {
            SlotKind::ListElement => KnownMethod::ListGet,
            SlotKind::TableEntry if slot.entry.is_some() => KnownMethod::TableLoad,
            SlotKind::TableEntry => KnownMethod::TableGet,
            SlotKind::TableDefault => KnownMethod::TableDefault,
            SlotKind::DynamicElement => KnownMethod::DynamicGet,
            SlotKind::DynamicField(name) => {
                return self.java.at(name.span).call(self.accessor(name, Use::Read), &[slot.container]);
            }
        };
        let operands: Vec<_> = [slot.container].into_iter().chain(slot.entry.or(slot.key)).collect();
        self.java.library_fallible(getter, &operands, slot.span)
    }

    /// Stores `value`, and gives it.
    pub(super) fn write(&mut self, target: Target<'a>, value: Code<'a>) -> Code<'a> {
        let Slot { kind, container, key, entry, narrows, span } = match target {
            Target::Java(place, span) => return self.java.write(place, value, span),
            Target::Slot(slot) => slot,
        };
        let b = self.java.at(span);
        let stored = self.java.temporary(Type::Any);
        let mut operands: Vec<_> =
            [container].into_iter().chain(entry).chain(key).chain([b.set(stored, value)]).collect();
        let store = match kind {
            SlotKind::ListElement => self.java.library_fallible(KnownMethod::ListPut, &operands, span),
            SlotKind::TableEntry if entry.is_some() => {
                self.java.library_direct(KnownMethod::TableStore, &operands, span)
            }
            SlotKind::TableEntry => self.java.library(KnownMethod::TablePut, &operands, span),
            SlotKind::TableDefault => self.java.library(KnownMethod::TableSetDefault, &operands, span),
            SlotKind::DynamicElement => {
                operands.push(b.bool(narrows));
                self.java.library_fallible(KnownMethod::DynamicPut, &operands, span)
            }
            SlotKind::DynamicField(name) => {
                b.at(name.span).call(self.accessor(name, Use::Write { narrows }), &operands)
            }
        };
        b.block(&[store, b.get(stored)])
    }

    pub(super) fn update(&mut self, update: Update<'a>) -> Code<'a> {
        let mut steps = Vec::new();
        let mut target = self.fixed_target(update.target, &mut steps);
        if let Some(held) = update.held {
            let operand = self.java.hold(held.value, &mut steps);
            self.java.substitute(held.variable, operand);
        }
        if let (Target::Slot(slot), UpdateKind::Arithmetic { writes, .. }) = (&mut target, update.kind) {
            slot.narrows = true;
            if let (SlotKind::TableEntry, Some(key), false) = (slot.kind, slot.key, writes) {
                let entry = self.java.library(KnownMethod::TableFind, &[slot.container, key], slot.span);
                slot.entry = Some(self.java.keep(entry, &mut steps));
            }
        }
        let gives_old = matches!(update.kind, UpdateKind::Arithmetic { gives_old: true, .. });
        let old = self.read(target);
        let old = if gives_old { self.java.keep(old, &mut steps) } else { old };
        self.java.substitute(update.old, old);
        let new = self.java.expr(update.new);
        let stored = if update.kind == UpdateKind::InPlace { new } else { self.write(target, new) };
        if gives_old {
            steps.push(stored);
        }
        self.java.after(steps, if gives_old { old } else { stored })
    }

    /// Nothing is stored until both are read and converted.
    pub(super) fn swap(&mut self, swap: Swap<'a>) -> Code<'a> {
        let mut steps = Vec::new();
        let targets @ [first, second] = swap.targets.map(|target| self.fixed_target(target, &mut steps));
        let [for_second, for_first] = [0, 1].map(|side| {
            let old = self.read(targets[side]);
            self.java.substitute(swap.outgoing[side].variable, old);
            self.java.hold(swap.outgoing[side].value, &mut steps)
        });
        steps.extend([self.write(first, for_first), self.write(second, for_second)]);
        self.java.after(steps, for_first)
    }
}
