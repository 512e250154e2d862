//! The arithmetic operators on Godiva's types.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::godiva::types::{Sort, is_dynamic};
use crate::ir::checked::godiva::{self, Construct, Operator};
use crate::ir::checked::{BinaryOp, Effects, UnaryOp};
use crate::ir::symbols::{Ty, is_integral, promoted};
use crate::java::check::Value;
use crate::library::{KnownClass, KnownMethod};
use crate::source::Span;

fn is_java(op: Operator, test: fn(BinaryOp) -> bool) -> bool {
    matches!(op, Operator::Java(op) if test(op))
}

fn bigint_method(op: Operator) -> KnownMethod {
    match op {
        Operator::Minimum => KnownMethod::BigMinimum,
        Operator::Maximum => KnownMethod::BigMaximum,
        Operator::Java(BinaryOp::Subtract) => KnownMethod::BigSubtract,
        Operator::Java(BinaryOp::Multiply) => KnownMethod::BigMultiply,
        Operator::Java(BinaryOp::Divide) => KnownMethod::BigDivide,
        Operator::Java(BinaryOp::Remainder) => KnownMethod::BigRemainder,
        Operator::Java(BinaryOp::BitAnd) => KnownMethod::BigAnd,
        Operator::Java(BinaryOp::BitXor) => KnownMethod::BigXor,
        Operator::Java(BinaryOp::BitOr) => KnownMethod::BigOr,
        Operator::Java(BinaryOp::ShiftLeft) => KnownMethod::BigShiftLeft,
        Operator::Java(BinaryOp::ShiftRight | BinaryOp::UnsignedShiftRight) => KnownMethod::BigShiftRight,
        Operator::Java(_) => KnownMethod::BigAdd,
    }
}

impl<'a> Checker<'_, 'a, '_> {
    /// `left op right`, for any operator that is neither a comparison nor logical.
    pub(super) fn operate(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        if left.ty.is_error() || right.ty.is_error() {
            return self.java.invalid(&[left, right], span);
        }
        if op == Operator::ADD && (self.sort(left.ty).is_string() || self.sort(right.ty).is_string()) {
            return self.join_text(&[left, right], span);
        }
        let is_bitwise = is_java(op, BinaryOp::is_bitwise);
        let operands = match (self.sort(left.ty), self.sort(right.ty)) {
            // A test beside a `boolean` is one too, as in `found |= x in s`.
            (Sort::Boolean, _) if is_bitwise && right.is_test() => [left, self.truth_of(right)],
            (_, Sort::Boolean) if is_bitwise && left.is_test() => [self.truth_of(left), right],
            _ => [left, right],
        };
        let is_logical = is_bitwise && operands.iter().all(|value| !self.sort(value.ty).is_number());
        let [left, right] = if is_logical { operands } else { operands.map(|operand| self.non_boolean(operand)) };
        self.try_operate(op, left, right, span).unwrap_or_else(|| self.refuse_operands(op, left, right, span))
    }

    pub(super) fn refuse_operands(&self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        let error =
            Diagnostic::error(span, format!("`{}` cannot be applied to `{}` and `{}`", op.symbol(), left.ty, right.ty));
        let adds_to_set = op == Operator::ADD && self.sort(left.ty) == Sort::Set;
        let error = if adds_to_set { error.help("`+` joins two sets; `s <- x` inserts a member") } else { error };
        self.java.refuse_with(error, &[left, right])
    }

    /// Whether this is `table - key`.
    pub(super) fn removes_key(&self, op: Operator, left: Value<'a>, right: Value<'a>) -> bool {
        op == Operator::SUBTRACT
            && self.sort(left.ty) == Sort::Table
            && !matches!(self.sort(right.ty), Sort::Table | Sort::Dynamic)
    }

    fn try_operate(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        let needs_library = |sort: Sort| sort == Sort::Dynamic || sort.is_aggregate() && sort != Sort::Array;
        match (self.sort(left.ty), self.sort(right.ty)) {
            _ if left.ty == Ty::Void || right.ty == Ty::Void => None,
            (Sort::Set, _) => self.on_copy(KnownMethod::SetCopy, op, left, right, span),
            _ if self.removes_key(op, left, right) => self.on_copy(KnownMethod::TableCopy, op, left, right, span),
            (first, Sort::Set) if first != Sort::Dynamic => None,
            (first, second) if needs_library(first) || needs_library(second) => {
                let result = self.dynamic_operation(KnownMethod::Apply, op, left, right, span);
                // `+` gives text if a dynamic operand turns out to be a string.
                if op == Operator::ADD && (first == Sort::Dynamic || second == Sort::Dynamic) {
                    return Some(result);
                }
                let element = self.element_result(op, [left.ty, right.ty], span);
                Some(self.as_first_aggregate(result, &[left.ty, right.ty], element))
            }
            (Sort::Array, _) | (_, Sort::Array) => Some(self.map_binary(op, left, right, span)),
            (Sort::Bigint, other) | (other, Sort::Bigint) if other.is_number() => {
                self.bigint_operation(op, left, right, other, span)
            }
            _ => match op {
                Operator::Java(op) => self.java.try_binary(op, left, right, span),
                Operator::Minimum | Operator::Maximum => self.extreme(op, left, right, span),
            },
        }
    }

    /// Gives the dynamic result of an element-wise operation the type of the first aggregate among `operands`.
    pub(super) fn as_first_aggregate(
        &self,
        result: Value<'a>,
        operands: &[Ty<'a>],
        element: Option<Ty<'a>>,
    ) -> Value<'a> {
        let types = self.types;
        let first = operands.iter().copied().find(|&ty| self.sort(ty).is_aggregate() || is_dynamic(ty));
        let ty = match first.map(|ty| (ty, self.sort(ty))) {
            Some((ty, Sort::List | Sort::Table)) => Some(ty),
            Some((ty, Sort::JavaList)) => {
                let kind =
                    [KnownClass::Vector, KnownClass::ArrayList].into_iter().find(|&kind| types.inherits(ty, kind));
                let arguments = types.list(element.map(|element| types.as_reference(element)));
                types.library_class(kind.unwrap_or(KnownClass::List)).map(|class| Ty::Class(class, arguments))
            }
            _ => None,
        };
        ty.map_or(result, |ty| self.java.coerce(result, ty))
    }

    /// The type of the numbers that `op` gives for the elements of vectors, if the operands' types tell it.
    fn element_result(&mut self, op: Operator, operands: [Ty<'a>; 2], span: Span) -> Option<Ty<'a>> {
        if operands.iter().all(|&ty| self.sort(ty) != Sort::JavaList) {
            return None;
        }
        let list = self.types.library_class(KnownClass::List)?;
        let [left, right] = operands.map(|ty| match self.sort(ty) {
            Sort::Array => ty.parts().first().copied(),
            Sort::JavaList => self.types.as_super(ty, list)?.arguments().first().copied(),
            _ => Some(ty),
        });
        let [left, right] = [left?, right?].map(|ty| self.java.zero(self.types.erasure(ty), span));
        Some(self.on_trial(|checker| checker.operate(op, left, right, span)).ty).filter(|ty| ty.is_primitive())
    }

    /// An operation on a set or table, as the change in place of a copy.
    fn on_copy(
        &mut self,
        copier: KnownMethod,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Value<'a>> {
        let original = self.java.bind("<original>", left);
        let operand = self.java.bind("<operand>", right);
        let copy = self.java.implied_call(copier, &[self.java.bound(original.variable)], span);
        let copy = self.java.bind("<copy>", self.java.retyped(copy, left.ty));
        let result = self.java.bound(copy.variable);
        let change = self.change_in_place(op, result, self.java.bound(operand.variable), span)?;
        Some(self.expansion(Construct::Operation(op), &[original, operand, copy], Some(change), result, span))
    }

    /// What `target op= operand` does to a set or an aggregate. `None` if there is no such operation.
    pub(super) fn change_in_place(
        &mut self,
        op: Operator,
        target: Value<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Option<Value<'a>> {
        let (changer, takes_dynamic) = match (self.sort(target.ty), op, self.sort(operand.ty)) {
            (Sort::List, Operator::ADD, Sort::List) => (KnownMethod::ListAddAll, false),
            (Sort::List, Operator::ADD, Sort::Dynamic) => (KnownMethod::ListAppend, true),
            (Sort::List, Operator::ADD, _) => (KnownMethod::ListAdd, true),
            (Sort::Set, Operator::ADD, Sort::Set) => (KnownMethod::SetAddAll, false),
            (Sort::Set, Operator::SUBTRACT, Sort::Set) => (KnownMethod::SetRemoveAll, false),
            (Sort::Set, Operator::MULTIPLY, Sort::Set) => (KnownMethod::SetRetainAll, false),
            (Sort::Set, Operator::SUBTRACT, Sort::Dynamic) => (KnownMethod::SetSubtract, true),
            (Sort::Set, Operator::SUBTRACT | Operator::DIVIDE, _) => (KnownMethod::SetRemove, true),
            _ if self.removes_key(op, target, operand) => (KnownMethod::TableRemove, true),
            (Sort::Set, _, other) if other != Sort::Dynamic => return None,
            (Sort::Array, _, other) if other == Sort::Array || !other.is_aggregate() && other != Sort::Dynamic => {
                return Some(self.update_elements(op, target, operand, span));
            }
            _ => return Some(self.dynamic_operation(KnownMethod::Update, op, target, operand, span)),
        };
        let operand = if takes_dynamic { self.as_dynamic(operand) } else { operand };
        Some(self.java.implied_call(changer, &[target, operand], span))
    }

    /// The type in which a `bigint` is combined with a number of the sort `other`.
    pub(super) fn bigint_operation_type(&self, other: Sort) -> Ty<'a> {
        match other {
            Sort::Number(primitive) if !is_integral(primitive) => Ty::Prim(primitive),
            _ => self.own_type(KnownClass::Bigint),
        }
    }

    fn bigint_operation(
        &mut self,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        other: Sort,
        span: Span,
    ) -> Option<Value<'a>> {
        let ty = self.bigint_operation_type(other);
        let is_shift = is_java(op, BinaryOp::is_shift) && !ty.is_primitive();
        let left = if is_shift { left } else { self.java.coerce(left, ty) };
        let right = match (is_shift, right.ty == ty) {
            (true, true) => self.java.implied_call(KnownMethod::BigToExactInt, &[right], span),
            (true, false) => self.java.coerce(right, Ty::INT),
            (false, _) => self.java.coerce(right, ty),
        };
        if self.sort(left.ty) != Sort::Bigint {
            return self.try_operate(op, left, right, span);
        }
        let call = self.java.implied_call(bigint_method(op), &[left, right], span);
        Some(self.expansion(Construct::Operation(op), &[], None, self.java.retyped(call, ty), span))
    }

    /// `<?` or `>?` on two numbers or two strings.
    fn extreme(&self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        let ty = match self.types.numeric(left.ty).zip(self.types.numeric(right.ty)) {
            Some((first, second)) => Ty::Prim(promoted(first, second)),
            None if self.sort(left.ty).is_string() && self.sort(right.ty).is_string() => {
                self.own_type(KnownClass::Text)
            }
            None => return None,
        };
        Some(self.node(godiva::Expr::Extreme(op, [left, right]), ty, span, Effects::NONE))
    }

    /// An operation that is left to the library's `entry(op, left, right)`.
    pub(super) fn dynamic_operation(
        &self,
        entry: KnownMethod,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let operands = [left, right].map(|operand| self.with_value(operand));
        self.node(godiva::Expr::Dynamic { op, entry, operands }, self.dynamic(), span, Effects::WRITES)
    }

    /// Prefix `+`, `-` or `~`, where it is no reduction.
    pub(super) fn sign(&mut self, op: UnaryOp, operand: Value<'a>, span: Span) -> Value<'a> {
        match (self.sort(operand.ty), op) {
            (Sort::Bigint, UnaryOp::Plus) => operand,
            (Sort::Bigint, _) => {
                let method = if op == UnaryOp::Minus { KnownMethod::BigNegate } else { KnownMethod::BigNot };
                let call = self.java.implied_call(method, &[operand], span);
                self.java.retyped(call, operand.ty)
            }
            (sort, _) if sort == Sort::Dynamic || sort.is_aggregate() => {
                self.operate(Operator::Java(BinaryOp::BitXor), operand, self.java.int(-1, span), span)
            }
            _ => self.java.unary(op, operand, span),
        }
    }

    /// Concatenates. The result is a `string` if an operand is of one of Godiva's types.
    pub(super) fn join_text(&mut self, parts: &[Value<'a>], span: Span) -> Value<'a> {
        let is_godivas = parts.iter().any(|part| self.sort(part.ty).is_godiva());
        let printable = |&part: &Value<'a>| match self.sort(part.ty) {
            Sort::Dynamic => self.java.implied_call(KnownMethod::DynamicText, &[part], span),
            _ => part,
        };
        let parts: Vec<_> = parts.iter().map(printable).collect();
        let text = self.java.concatenate(&parts, span);
        if is_godivas && !text.ty.is_error() { self.java.retyped(text, self.own_type(KnownClass::Text)) } else { text }
    }
}
