//! Comparing lists and pairs: a generated function for each type, which gives -1, 0 or 1.

use super::layout::{Couple, Layout};
use super::statement::Body;
use super::{Helper, Lowering};
use crate::ir::typed::{Condition, Expr, Local, Locals, Type};
use crate::marie_curry::checked::{self, ExprKind};
use crate::marie_curry::types::Ty;

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn comparison(
        &mut self,
        condition: Condition,
        left: &checked::Expr<'a>,
        right: &checked::Expr<'a>,
    ) -> Expr<'a> {
        let is_empty = |side: &checked::Expr<'_>| matches!(side.kind, ExprKind::EmptyList | ExprKind::Text(""));
        let tests_emptiness = matches!(condition, Condition::Eq | Condition::Ne) && (is_empty(left) || is_empty(right));
        let b = self.b;
        let ty = self.lowering.settle(left.ty);
        let left = self.expr(left);
        let right = self.expr(right);
        if tests_emptiness || !left.ty.is_pointer() {
            return b.compare(condition, left, right);
        }
        b.compare(condition, self.lowering.order(ty, left, right), b.i32(0))
    }
}

impl<'a> Lowering<'_, 'a> {
    /// `ty` is a list or a pair.
    fn order(&mut self, ty: Ty, left: Expr<'a>, right: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let machine = self.machine(ty);
        self.helper(Helper::Compare(ty), &[(machine, left), (machine, right)], Type::I32, |this, locals, sides| {
            let parts = |field| [0, 1].map(|side| b.field(b.get(sides[side]), field));
            let decide = match this.layout(ty) {
                Layout::List(node, element) => this.order_lists(locals, node, element, [sides[0], sides[1]]),
                Layout::Pair(pair, first, second) => b.statements(&[
                    this.return_if_different(locals, first, parts(pair.first)),
                    this.return_if_different(locals, second, parts(pair.second)),
                ]),
                Layout::Scalar(_) | Layout::Function(..) => b.nothing(),
            };
            b.block(&[decide, b.i32(0)])
        })
    }

    /// Stops where the two lists are one, as at their ends or in a shared tail.
    fn order_lists(&mut self, locals: &mut Locals, node: Couple, element: Ty, [left, right]: [Local; 2]) -> Expr<'a> {
        let b = self.b;
        let advance = |list| b.set(list, b.field(b.get(list), node.second));
        let round = b.statements(&[
            b.if_then(b.is_null(b.get(left)), b.ret(Some(b.i32(-1)))),
            b.if_then(b.is_null(b.get(right)), b.ret(Some(b.i32(1)))),
            self.return_if_different(locals, element, [left, right].map(|list| b.field(b.get(list), node.first))),
            advance(left),
            advance(right),
        ]);
        b.while_loop(locals, b.compare(Condition::Ne, b.get(left), b.get(right)), round)
    }

    fn return_if_different(&mut self, locals: &mut Locals, ty: Ty, [left, right]: [Expr<'a>; 2]) -> Expr<'a> {
        let b = self.b;
        if left.ty.is_pointer() {
            let order = locals.local(Type::I32);
            return b.if_then(b.set(order, self.order(ty, left, right)), b.ret(Some(b.get(order))));
        }
        let sign = b.if_else(Type::I32, b.compare(Condition::Lt, left, right), b.i32(-1), b.i32(1));
        b.if_then(b.compare(Condition::Ne, left, right), b.ret(Some(sign)))
    }
}
