//! `consume` and `hasMore`. Where it can, a program takes a column's values in batches, so that most cost no call
//! of a native.

use std::collections::BTreeSet;

use super::statement::Body;
use super::{Helper, Lowering};
use crate::ir::typed::{BinaryOp, ClassId, Condition, Expr, Global, Type};
use crate::marie_curry::ast::Exception;
use crate::marie_curry::checked::{self, Setting};

const BATCH_LENGTH: i32 = 256;

/// Values that have been taken from one column. The next is the last of those that are left.
#[derive(Clone, Copy)]
pub struct Batch {
    values: Global,
    left: Global,
}

impl<'a> Lowering<'_, 'a> {
    /// Gives the code that runs before the program reads anything.
    pub(super) fn prepare_streams(&mut self) -> Expr<'a> {
        let uses = &self.checked.streams;
        let reads_input = !uses.indices.is_empty() || !uses.watched.is_empty();
        let mut code = vec![self.keep_columns()];
        // The arguments of another language's program are its own.
        if reads_input && matches!(self.checked.setting, Setting::Alone(_)) {
            code.push(self.native("stream.use_arguments", &[], Type::Void));
        }
        self.b.statements(&code)
    }

    /// Tells the runtime which columns to keep, and makes their batches.
    fn keep_columns(&mut self) -> Expr<'a> {
        let b = self.b;
        let uses = &self.checked.streams;
        let setting = self.checked.setting;
        let named: Option<BTreeSet<i64>> = uses.indices.iter().map(|index| self.plan.constant(index)).collect();
        let Some(named) = named.filter(|_| setting != Setting::Interactive) else {
            return self.native("stream.keep_all", &[], Type::Void);
        };
        // Rows that are read ahead would be missed by a second `streams`, or by another language's code.
        let may_read_ahead = uses.openings == 1 && setting != Setting::Imported;
        // A `hasMore` with a computed index would overlook what lies in a batch.
        let may_read_ahead = may_read_ahead && uses.watched.iter().all(|index| self.plan.constant(index).is_some());
        let mut code = Vec::new();
        for index in named {
            code.push(self.native("stream.keep", &[b.i64(index)], Type::Void));
            if may_read_ahead {
                let values = self.program.global(format!("stream {index}"), Type::Ref(ClassId::I64_ARRAY));
                let left = self.program.global(format!("stream {index} left"), Type::I32);
                self.program.mark_stable(values);
                self.batches.insert(index, Batch { values, left });
                code.push(b.set(values, b.new_array(ClassId::I64_ARRAY, b.i32(BATCH_LENGTH))));
            }
        }
        b.statements(&code)
    }

    /// Gives `index`. The fault for a bad one would go to another language's handler, so imported code checks first.
    fn stream_index(&mut self, index: Expr<'a>) -> Expr<'a> {
        if !self.checks_for_itself() {
            return index;
        }
        self.helper(Helper::StreamIndex, &[(Type::I64, index)], Type::I64, |this, _, params| {
            let b = this.b;
            let index = b.get(params[0]);
            let count = this.native("stream.count", &[], Type::I64);
            let is_negative = |number| b.compare(Condition::Lt, number, b.i64(0));
            let is_outside = b.or(is_negative(index), b.compare(Condition::Ge, index, count));
            b.block(&[
                b.if_then(is_negative(count), this.throw(b, Exception::StreamsNotInitialised)),
                b.if_then(is_outside, this.throw(b, Exception::NotExistingStreamConsumption)),
                index,
            ])
        })
    }

    fn batch_of(&self, operand: &checked::Expr<'a>) -> Option<Batch> {
        self.batches.get(&self.plan.constant(operand)?).copied()
    }
}

impl<'a> Body<'_, '_, 'a> {
    /// `index` is the code of `operand`.
    pub(super) fn consume(&mut self, operand: &checked::Expr<'a>, index: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let index = self.lowering.stream_index(index);
        let Some(Batch { values, left }) = self.lowering.batch_of(operand) else {
            return self.lowering.native("stream.next", &[index], Type::I64);
        };
        let count = self.locals.local(Type::I32);
        let refill = b.set(count, self.lowering.native("stream.take", &[index, b.get(values)], Type::I32));
        b.block(&[
            b.if_then(b.not(b.set(count, b.get(left))), refill),
            b.set(left, b.set(count, b.binary(BinaryOp::Sub, b.get(count), b.i32(1)))),
            b.element(b.get(values), b.get(count), Type::I64),
        ])
    }

    /// `index` is the code of `operand`.
    pub(super) fn has_more(&mut self, operand: &checked::Expr<'a>, index: Expr<'a>) -> Expr<'a> {
        let index = self.lowering.stream_index(index);
        let is_waiting = self.lowering.native("stream.has_more", &[index], Type::I32);
        match self.lowering.batch_of(operand) {
            Some(batch) => self.b.or(self.b.get(batch.left), is_waiting),
            None => is_waiting,
        }
    }
}
