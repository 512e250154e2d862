//! Comparisons. One is Java's `boolean` where it can be; otherwise it produces an operand or fails.

use super::backtracking::fail_unless;
use super::conditions::NonBoolean;
use super::library::Sort;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, BinaryOp, ExprKind};
use crate::ir::typed::{Condition, Expr};
use crate::java::Checker;
use crate::java::body::Value;
use crate::java::model::{Primitive, Ty};
use crate::source::Span;

#[derive(Clone, Copy)]
pub(super) enum Relation {
    /// One of Java's six operators.
    Plain(BinaryOp, Condition),
    In,
    /// `===`, `====`, or `==` and `!=` beside braces.
    Alike {
        is_deep: bool,
        has_literal: bool,
        is_negated: bool,
    },
}

impl Relation {
    pub fn of(op: BinaryOp) -> Option<Self> {
        let condition = match op {
            BinaryOp::Less => Condition::Lt,
            BinaryOp::LessOrEqual => Condition::Le,
            BinaryOp::Greater => Condition::Gt,
            BinaryOp::GreaterOrEqual => Condition::Ge,
            BinaryOp::Equal => Condition::Eq,
            BinaryOp::NotEqual => Condition::Ne,
            _ => return None,
        };
        Some(Self::Plain(op, condition))
    }
}

pub(super) fn is_braces(expr: &tree::Expr<'_>) -> bool {
    matches!(expr.unparenthesized().kind, ExprKind::Braces(_))
}

fn is_equality(condition: Condition) -> bool {
    matches!(condition, Condition::Eq | Condition::Ne)
}

impl<'a> Checker<'a, '_> {
    pub(super) fn relate(
        &mut self,
        relation: Relation,
        left: &'a tree::Expr<'a>,
        right: &'a tree::Expr<'a>,
        span: Span,
    ) -> Value<'a> {
        let has_literal = is_braces(left) || is_braces(right);
        let relation = match relation {
            Relation::Plain(_, condition) if has_literal && is_equality(condition) => {
                Relation::Alike { is_deep: true, has_literal, is_negated: condition == Condition::Ne }
            }
            Relation::Alike { is_deep, is_negated, .. } => Relation::Alike { is_deep, has_literal, is_negated },
            other => other,
        };
        let (mut left, mut right) = match relation {
            Relation::In => (self.value(left), self.value(right)),
            _ => self.operand_pair(left, right),
        };
        if left.ty.is_error() || right.ty.is_error() {
            return Value::new(self.at(span).bool(false), Ty::BOOLEAN);
        }
        if let Relation::Plain(op, condition) = relation {
            let compares_booleans = |checker: &Self, other: Value<'a>| {
                is_equality(condition) && (checker.sort(other.ty) == Sort::Boolean || other.ty.is_object())
            };
            if !compares_booleans(self, right) {
                left = self.non_boolean(left);
            }
            if !compares_booleans(self, left) && self.sort(left.ty) != Sort::Dynamic {
                right = self.non_boolean(right);
            }
            if let Some(value) = self.java_comparison(op, left, right, span) {
                self.godiva.readings.non_booleans.insert(value.expr, NonBoolean::Comparison(relation, left, right));
                return value;
            }
        }
        self.producing_comparison(relation, left, right, span)
    }

    fn java_comparison(&mut self, op: BinaryOp, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        let mut is_java =
            |value: Value<'a>| !self.sort(value.ty).is_godiva() && !self.effects(value.expr).fails_or_generates();
        (is_java(left) && is_java(right)).then(|| self.try_binary(op, left, right, span))?
    }

    /// The comparison that gives its right operand, or for `in` its left.
    pub(super) fn producing_comparison(
        &mut self,
        relation: Relation,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let (b, mut steps) = (self.at(span), Vec::new());
        let (first, second) = (self.hold(left, &mut steps), self.hold(right, &mut steps));
        let Some(holds) = self.relation_holds(relation, first, second, span) else {
            return self.refuse_relation(relation, left.ty, right.ty, span);
        };
        steps.push(fail_unless(b, holds));
        let result = if matches!(relation, Relation::In) { first } else { second };
        // As a condition it need not keep its operands.
        let is_in_order = matches!(relation, Relation::Plain(..))
            && ![left, right].iter().any(|value| self.sort(value.ty) == Sort::Set);
        let direct = is_in_order.then(|| self.relation_holds(relation, left, right, span)).flatten();
        let test = direct.map_or_else(|| b.statements(&steps), |holds| fail_unless(b, holds));
        let value = self.value_after(steps, result);
        self.godiva.readings.tests.insert(value.expr, test);
        value
    }

    fn refuse_relation(&self, relation: Relation, left: Ty<'a>, right: Ty<'a>, span: Span) -> Value<'a> {
        let (symbol, sorts) = match relation {
            Relation::Plain(op, _) => (op.symbol(), [self.sort(left), self.sort(right)]),
            Relation::In => ("in", [Sort::Other; 2]),
            Relation::Alike { is_deep, .. } => (if is_deep { "====" } else { "===" }, [Sort::Other; 2]),
        };
        let error = Diagnostic::error(span, format!("`{symbol}` cannot be applied to `{left}` and `{right}`"));
        self.refuse_with(if sorts.iter().any(|sort| sort.is_aggregate()) {
            error.note("comparisons are not element-wise").help("`@` generates the elements, as in `@v < 0`")
        } else if sorts.contains(&Sort::Number(Primitive::Char)) && sorts.iter().any(|sort| sort.is_string()) {
            error.help("a subscript of a string is a `char`: compare it with one in single quotes")
        } else {
            error
        })
    }

    /// `None` if the types have no such relation.
    fn relation_holds(
        &mut self,
        relation: Relation,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Expr<'a>> {
        let b = self.at(span);
        match relation {
            _ if left.ty == Ty::Void || right.ty == Ty::Void => None,
            Relation::Plain(op, condition) => self.plain_relation(op, condition, left, right, span),
            Relation::In => self.membership(left, right, span),
            Relation::Alike { is_deep, has_literal, is_negated } => {
                let arguments = [self.as_dynamic(left), self.as_dynamic(right), b.bool(has_literal)];
                let alike = self.runtime(if is_deep { "Likeness.deep" } else { "Likeness.oneLevel" }, &arguments, span);
                Some(if is_negated { b.not(alike) } else { alike })
            }
        }
    }

    fn plain_relation(
        &mut self,
        op: BinaryOp,
        condition: Condition,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Expr<'a>> {
        let b = self.at(span);
        let by_sign = |order| b.compare(condition, order, b.i32(0));
        let has_null = left.ty == Ty::Null || right.ty == Ty::Null;
        Some(match (self.sort(left.ty), self.sort(right.ty)) {
            (Sort::Dynamic, _) | (_, Sort::Dynamic) if has_null && is_equality(condition) => {
                b.compare(condition, left.expr, right.expr)
            }
            (Sort::Dynamic, _) | (_, Sort::Dynamic) => self.dynamic_relation(condition, left, right, span)?,
            (first, second) if first.is_string() && second.is_string() && !is_equality(condition) => {
                let string = self.world.string();
                by_sign(self.call_library(string, "compareTo", &["String"], &[left.expr, right.expr], span))
            }
            (Sort::Bigint, other) | (other, Sort::Bigint) if other.is_number() => {
                let ty = self.bigint_operation_type(other);
                let (left, right) = (self.coerce(left, ty), self.coerce(right, ty));
                if ty.is_primitive() {
                    return Some(b.compare(condition, left.expr, right.expr));
                }
                by_sign(self.call_library(ty, "compareTo", &["BigInteger"], &[left.expr, right.expr], span))
            }
            (Sort::Text | Sort::Bigint, _) | (_, Sort::Text | Sort::Bigint) if !has_null => {
                self.try_binary(op, left, right, span)
                    .filter(|_| !left.ty.is_primitive() && !right.ty.is_primitive())?;
                let path = if self.sort(left.ty).is_string() { "Texts.areEqual" } else { "Comparisons.equal" };
                let arguments = match path {
                    "Texts.areEqual" => [left.expr, right.expr],
                    _ => [self.as_dynamic(left), self.as_dynamic(right)],
                };
                let equal = self.runtime(path, &arguments, span);
                if condition == Condition::Eq { equal } else { b.not(equal) }
            }
            (Sort::Set, Sort::Set) if !is_equality(condition) => {
                let is_strict = matches!(condition, Condition::Lt | Condition::Gt);
                let path = if is_strict { "set.isStrictSubsetOf" } else { "set.isSubsetOf" };
                let [smaller, larger] =
                    if matches!(condition, Condition::Lt | Condition::Le) { [left, right] } else { [right, left] };
                self.runtime(path, &[smaller.expr, larger.expr], span)
            }
            _ => self.try_binary(op, left, right, span)?.expr,
        })
    }

    fn dynamic_relation(
        &mut self,
        condition: Condition,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Expr<'a>> {
        let path = match condition {
            Condition::Eq => "Comparisons.equal",
            Condition::Ne => "Comparisons.unequal",
            Condition::Lt => "Comparisons.less",
            Condition::Le => "Comparisons.lessOrEqual",
            Condition::Gt => "Comparisons.greater",
            Condition::Ge => "Comparisons.greaterOrEqual",
        };
        let fallback = self.func_of(self.runtime_method(path, 2)?);
        let (left, right) = (self.as_dynamic(left), self.as_dynamic(right));
        Some(self.at(span).small_compare(condition, left, right, fallback))
    }

    /// `member in container`, on operands that are already evaluated.
    fn membership(&mut self, member: Value<'a>, container: Value<'a>, span: Span) -> Option<Expr<'a>> {
        let (path, container) = match self.sort(container.ty) {
            Sort::List => ("list.contains", container.expr),
            Sort::Set => ("set.contains", container.expr),
            Sort::Table => ("table.contains", container.expr),
            Sort::Boolean | Sort::Number(_) | Sort::Bigint => return None,
            Sort::Other
                if !self.inherits(container.ty, "java.lang", "Iterable")
                    && !self.inherits(container.ty, "java.util", "Map") =>
            {
                return None;
            }
            _ => ("Containers.contains", self.as_dynamic(container)),
        };
        let member = self.as_dynamic(member);
        Some(self.runtime(path, &[container, member], span))
    }
}
