//! Comparisons. One is Java's `boolean` where it can be; otherwise it produces an operand or fails.

use super::Checker;
use super::collections::is_braces;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::Sort;
use crate::ir::checked::godiva::{self, Comparison, Relation, Test};
use crate::ir::checked::{BinaryOp, Effects};
use crate::ir::symbols::{Primitive, Ty};
use crate::ir::tree;
use crate::java::check::Value;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

impl<'a> Checker<'_, 'a, '_> {
    pub(super) fn relate(
        &mut self,
        relation: Relation,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let has_literal = is_braces(left) || is_braces(right);
        let (mut left, mut right) = match relation {
            Relation::In => (self.java.value(left), self.java.value(right)),
            _ => self.operand_pair(left, right),
        };
        if left.ty.is_error() || right.ty.is_error() {
            return self.java.retyped(self.java.invalid(&[left, right], span), Ty::BOOLEAN);
        }
        if let Relation::Plain(op) = relation
            && !(has_literal && op.is_equality())
        {
            if !self.compares_booleans(op, right.ty) {
                left = self.non_boolean(left);
            }
            if !self.compares_booleans(op, left.ty) && self.sort(left.ty) != Sort::Dynamic {
                right = self.non_boolean(right);
            }
            let is_java = |value: Value<'a>| !self.sort(value.ty).is_godiva() && !value.effects.fails_or_generates();
            if is_java(left)
                && is_java(right)
                && let Some(comparison) = self.java.try_binary(op, left, right, span)
            {
                return comparison;
            }
        }
        self.producing_comparison(relation, has_literal, [left, right], span)
    }

    /// Whether `op` takes a `boolean` beside an operand of type `other`.
    fn compares_booleans(&self, op: BinaryOp, other: Ty<'a>) -> bool {
        op.is_equality() && (self.sort(other) == Sort::Boolean || other.is_object())
    }

    /// The comparison that gives its right operand, or for `in` its left. With `has_literal`, an operand is `{ }`.
    pub(super) fn producing_comparison(
        &self,
        relation: Relation,
        has_literal: bool,
        operands: [Value<'a>; 2],
        span: Span,
    ) -> Value<'a> {
        let [left, right] = operands.map(|operand| operand.ty);
        let likeness = |is_deep, is_negated| Some(Test::Likeness { is_deep, has_literal, is_negated });
        let test = match relation {
            _ if left == Ty::Void || right == Ty::Void => None,
            Relation::Plain(op) if has_literal && op.is_equality() => likeness(true, op == BinaryOp::NotEqual),
            Relation::Plain(op) => self.plain_test(op, left, right),
            Relation::In => self.membership(right).map(Test::Membership),
            Relation::OneLevelEqual | Relation::DeepEqual => likeness(relation == Relation::DeepEqual, false),
        };
        let Some(test) = test else {
            return self.java.refuse_with(self.no_relation(relation, left, right, span), &operands);
        };
        // These may run a program's own `equals` or `compareTo`.
        let calls_code = matches!(test, Test::Membership(_) | Test::Likeness { .. } | Test::Subset(_));
        let effects = if calls_code { Effects::FAILS | Effects::WRITES } else { Effects::FAILS };
        let ty = if relation == Relation::In { left } else { right };
        self.node(godiva::Expr::Comparison(Comparison { relation, test, operands }), ty, span, effects)
    }

    fn no_relation(&self, relation: Relation, left: Ty<'a>, right: Ty<'a>, span: Span) -> Diagnostic {
        let error =
            Diagnostic::error(span, format!("`{}` cannot be applied to `{left}` and `{right}`", relation.symbol()));
        let sorts = [self.sort(left), self.sort(right)];
        if !matches!(relation, Relation::Plain(_)) {
            error
        } else if sorts.iter().any(|sort| sort.is_aggregate()) {
            error.note("comparisons are not element-wise").help("`@` generates the elements, as in `@v < 0`")
        } else if sorts.contains(&Sort::Number(Primitive::Char)) && sorts.iter().any(|sort| sort.is_string()) {
            error.help("a subscript of a string is a `char`: compare it with one in single quotes")
        } else {
            error
        }
    }

    /// `None` if the types have no such relation.
    fn plain_test(&self, op: BinaryOp, left: Ty<'a>, right: Ty<'a>) -> Option<Test<'a>> {
        let has_null = left == Ty::Null || right == Ty::Null;
        Some(match (self.sort(left), self.sort(right)) {
            (Sort::Dynamic, _) | (_, Sort::Dynamic) if has_null && op.is_equality() => Test::Null(op),
            (Sort::Dynamic, _) | (_, Sort::Dynamic) => Test::Dynamic(op),
            (first, second) if first.is_string() && second.is_string() && !op.is_equality() => {
                Test::Order(op, KnownMethod::StringCompare, self.types.string())
            }
            (Sort::Bigint, other) | (other, Sort::Bigint) if other.is_number() => {
                match self.bigint_operation_type(other) {
                    real @ Ty::Prim(_) => Test::Direct(op, real),
                    bigint => Test::Order(op, KnownMethod::BigCompare, bigint),
                }
            }
            (Sort::Text | Sort::Bigint, _) | (_, Sort::Text | Sort::Bigint) if !has_null => {
                self.java.operation(op, left, right).filter(|_| !left.is_primitive() && !right.is_primitive())?;
                Test::Equality { is_text: self.sort(left).is_string(), is_negated: op == BinaryOp::NotEqual }
            }
            (Sort::Set, Sort::Set) if !op.is_equality() => Test::Subset(op),
            _ => Test::Direct(op, self.java.operation(op, left, right)?.operands.map_or(self.types.object(), Ty::Prim)),
        })
    }

    /// The method that looks for a member in a container of this type.
    fn membership(&self, container: Ty<'a>) -> Option<KnownMethod> {
        let is_collection =
            || [KnownClass::Iterable, KnownClass::Map].into_iter().any(|it| self.types.inherits(container, it));
        match self.sort(container) {
            Sort::List => Some(KnownMethod::ListContains),
            Sort::Set => Some(KnownMethod::SetContains),
            Sort::Table => Some(KnownMethod::TableContains),
            Sort::Boolean | Sort::Number(_) | Sort::Bigint => None,
            Sort::Other if !is_collection() => None,
            _ => Some(KnownMethod::DynamicContains),
        }
    }
}
