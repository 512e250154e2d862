//! `consume`. Where it can, a program takes a column's values in batches, so that most cost no call of a native.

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
    /// Gives the code that tells the runtime which columns to keep, and makes their batches.
    pub(super) fn prepare_streams(&mut self) -> Expr<'a> {
        let (b, uses, setting) = (self.b, &self.checked.streams, self.checked.setting);
        let named: Option<BTreeSet<i64>> = uses.indices.iter().map(|index| self.plan.constant(index)).collect();
        let Some(named) = named.filter(|_| setting != Setting::Interactive) else {
            return self.native("stream.keep_all", &[], Type::Void);
        };
        // Rows that are read ahead would be missed by a second `streams`, or by another language's code.
        let may_read_ahead = uses.openings == 1 && setting != Setting::Imported;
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

    fn checked_consume(&mut self, index: Expr<'a>) -> Expr<'a> {
        self.helper(Helper::Consume, &[(Type::I64, index)], Type::I64, |this, _, params| {
            let (b, index, count) = (this.b, this.b.get(params[0]), this.native("stream.count", &[], Type::I64));
            let is_negative = |number| b.compare(Condition::Lt, number, b.i64(0));
            let is_outside = b.or(is_negative(index), b.compare(Condition::Ge, index, count));
            b.block(&[
                b.if_then(is_negative(count), this.throw(b, Exception::StreamsNotInitialised)),
                b.if_then(is_outside, this.throw(b, Exception::NotExistingStreamConsumption)),
                this.native("stream.next", &[index], Type::I64),
            ])
        })
    }
}

impl<'a> Body<'_, '_, 'a> {
    /// `index` is the code of `operand`.
    pub(super) fn consume(&mut self, operand: &checked::Expr<'a>, index: Expr<'a>) -> Expr<'a> {
        let (b, lowering) = (self.b, &mut *self.lowering);
        match lowering.plan.constant(operand).and_then(|index| lowering.batches.get(&index).copied()) {
            Some(Batch { values, left }) => {
                let count = self.locals.local(Type::I32);
                let refill = b.set(count, lowering.native("stream.take", &[index, b.get(values)], Type::I32));
                b.block(&[
                    b.if_then(b.not(b.set(count, b.get(left))), refill),
                    b.set(left, b.set(count, b.binary(BinaryOp::Sub, b.get(count), b.i32(1)))),
                    b.element(b.get(values), b.get(count), Type::I64),
                ])
            }
            None if lowering.checks_for_itself() => lowering.checked_consume(index),
            None => lowering.native("stream.next", &[index], Type::I64),
        }
    }
}
