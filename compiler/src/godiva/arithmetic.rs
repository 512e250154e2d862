//! The arithmetic operators on Godiva's types.

use super::library::{Sort, is_dynamic};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{BinaryOp, UnaryOp};
use crate::ir::typed::{self, Condition, Expr, Type};
use crate::java::Checker;
use crate::java::body::Value;
use crate::java::model::{Primitive, Ty, is_integral, promoted};
use crate::source::Span;

/// The most steps that a [`Shortcut`] gathers from those of its operands.
const MAX_SHORTCUT_STEPS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Java(BinaryOp),
    Minimum,
    Maximum,
}

impl Operator {
    pub const ADD: Self = Self::Java(BinaryOp::Add);
    pub const SUBTRACT: Self = Self::Java(BinaryOp::Subtract);
    pub const MULTIPLY: Self = Self::Java(BinaryOp::Multiply);
    pub const DIVIDE: Self = Self::Java(BinaryOp::Divide);

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Java(op) => op.symbol(),
            Self::Minimum => "<?",
            Self::Maximum => ">?",
        }
    }

    /// Its constant in the library's `Arithmetic`, and its method in `BigInteger`.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Minimum => ("MINIMUM", "min"),
            Self::Maximum => ("MAXIMUM", "max"),
            Self::SUBTRACT => ("SUBTRACT", "subtract"),
            Self::MULTIPLY => ("MULTIPLY", "multiply"),
            Self::DIVIDE => ("DIVIDE", "divide"),
            Self::Java(BinaryOp::Remainder) => ("REMAINDER", "remainder"),
            Self::Java(BinaryOp::BitAnd) => ("AND", "and"),
            Self::Java(BinaryOp::BitXor) => ("XOR", "xor"),
            Self::Java(BinaryOp::BitOr) => ("OR", "or"),
            Self::Java(BinaryOp::ShiftLeft) => ("SHIFT_LEFT", "shiftLeft"),
            Self::Java(BinaryOp::ShiftRight) => ("SHIFT_RIGHT", "shiftRight"),
            Self::Java(BinaryOp::UnsignedShiftRight) => ("UNSIGNED_SHIFT_RIGHT", "shiftRight"),
            Self::Java(_) => ("ADD", "add"),
        }
    }

    fn is_bitwise(self) -> bool {
        matches!(self, Self::Java(BinaryOp::BitAnd | BinaryOp::BitXor | BinaryOp::BitOr))
    }

    fn is_shift(self) -> bool {
        matches!(self, Self::Java(BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::UnsignedShiftRight))
    }
}

/// Dynamic arithmetic with its usual case apart, in which the dynamic operands are `int`s. Whatever consumes the result
/// can then go on with a primitive, so that `total += l[i] * 2L` boxes nothing.
#[derive(Clone, Copy)]
pub(super) struct Shortcut<'a> {
    steps: &'a [Expr<'a>],
    split: Split<'a>,
}

/// Two ways to one value.
#[derive(Clone, Copy)]
pub(super) struct Split<'a> {
    /// When `fast` may be used; always, if there is no test.
    pub applies: Option<Expr<'a>>,
    pub fast: Option<Value<'a>>,
    /// As a dynamic value.
    pub slow: Expr<'a>,
}

impl<'a> Checker<'a, '_> {
    /// `left op right`, for any operator that is neither a comparison nor logical.
    pub(super) fn operate(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Value<'a> {
        if left.ty.is_error() || right.ty.is_error() {
            return self.error_value();
        }
        if op == Operator::ADD && (self.sort(left.ty).is_string() || self.sort(right.ty).is_string()) {
            return self.join_text(&[left, right], false, span);
        }
        let (left, right) = match (self.sort(left.ty), self.sort(right.ty)) {
            // A test beside a `boolean` is one too, as in `found |= x in s`.
            (Sort::Boolean, _) if op.is_bitwise() && self.own_test(right).is_some() => (left, self.as_boolean(right)),
            (_, Sort::Boolean) if op.is_bitwise() && self.own_test(left).is_some() => (self.as_boolean(left), right),
            _ => (left, right),
        };
        let is_logical = op.is_bitwise() && [left, right].iter().all(|value| !self.sort(value.ty).is_number());
        let (left, right) = if is_logical { (left, right) } else { (self.non_boolean(left), self.non_boolean(right)) };
        self.try_operate(op, left, right, span).unwrap_or_else(|| self.refuse_operands(op, left.ty, right.ty, span))
    }

    pub(super) fn refuse_operands(&self, op: Operator, left: Ty<'a>, right: Ty<'a>, span: Span) -> Value<'a> {
        let error = Diagnostic::error(span, format!("`{}` cannot be applied to `{left}` and `{right}`", op.symbol()));
        let adds_to_set = op == Operator::ADD && self.sort(left) == Sort::Set;
        self.refuse_with(if adds_to_set { error.help("`+` joins two sets; `s <- x` inserts a member") } else { error })
    }

    fn try_operate(&mut self, op: Operator, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        let sorts = (self.sort(left.ty), self.sort(right.ty));
        let needs_library = |sort: Sort| sort == Sort::Dynamic || sort.is_aggregate() && sort != Sort::Array;
        match sorts {
            _ if left.ty == Ty::Void || right.ty == Ty::Void => None,
            (Sort::Set, _) => self.on_copy("set.copy", op, left, right, span),
            (Sort::Table, second) if op == Operator::SUBTRACT && !matches!(second, Sort::Table | Sort::Dynamic) => {
                self.on_copy("table.copy", op, left, right, span)
            }
            (first, Sort::Set) if first != Sort::Dynamic => None,
            (first, second) if needs_library(first) || needs_library(second) => {
                let result = self.dynamic_operation("Operators.apply", op, left, right, span);
                // `+` gives text if a dynamic operand turns out to be a string.
                let may_be_text = op == Operator::ADD && (first == Sort::Dynamic || second == Sort::Dynamic);
                if may_be_text {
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
                Operator::Java(op) => self.try_binary(op, left, right, span),
                Operator::Minimum | Operator::Maximum => self.extreme(op == Operator::Minimum, left, right, span),
            },
        }
    }

    /// Gives the dynamic result of an element-wise operation the type of the first aggregate among `operands`.
    pub(super) fn as_first_aggregate(
        &mut self,
        result: Value<'a>,
        operands: &[Ty<'a>],
        element: Option<Ty<'a>>,
    ) -> Value<'a> {
        let first = operands.iter().copied().find(|&ty| self.sort(ty).is_aggregate() || is_dynamic(ty));
        let ty = match first.map(|ty| (ty, self.sort(ty))) {
            Some((ty, Sort::List | Sort::Table)) => Some(ty),
            Some((ty, Sort::JavaList)) => {
                let name = ["Vector", "ArrayList"].into_iter().find(|name| self.inherits(ty, "java.util", name));
                let arguments = self.world.list(element.map(|element| self.world.as_reference(element)));
                self.world.find_class("java.util", name.unwrap_or("List")).map(|class| Ty::Class(class, arguments))
            }
            _ => None,
        };
        ty.map_or(result, |ty| self.coerce(result, ty))
    }

    /// The type of the numbers that `op` gives for the elements of vectors, if the operands' types tell it.
    fn element_result(&mut self, op: Operator, operands: [Ty<'a>; 2], span: Span) -> Option<Ty<'a>> {
        let has_java_list = operands.iter().any(|&ty| self.sort(ty) == Sort::JavaList);
        let list = has_java_list.then(|| self.world.find_class("java.util", "List"))??;
        let [left, right] = operands.map(|ty| match self.sort(ty) {
            Sort::Array => ty.parts().first().copied(),
            Sort::JavaList => self.world.as_super(ty, list)?.arguments().first().copied(),
            _ => Some(ty),
        });
        let [left, right] = [left?, right?].map(|ty| self.placeholder(self.world.erasure(ty), span));
        Some(self.on_trial(|checker| checker.operate(op, left, right, span)).ty).filter(|ty| ty.is_primitive())
    }

    /// An operation on a set or table, as the change in place of a copy.
    fn on_copy(
        &mut self,
        copier: &'a str,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Option<Value<'a>> {
        let mut steps = Vec::new();
        let (original, right) = (self.hold(left, &mut steps), self.hold(right, &mut steps));
        let copy = Value::new(self.runtime(copier, &[original.expr], span), left.ty);
        let copy = self.hold(copy, &mut steps);
        steps.push(self.change_in_place(op, copy, right, span)?);
        Some(self.value_after(steps, copy))
    }

    /// `target op= operand` on a set or an aggregate. `None` if there is no such operation.
    pub(super) fn change_in_place(
        &mut self,
        op: Operator,
        target: Value<'a>,
        operand: Value<'a>,
        span: Span,
    ) -> Option<Expr<'a>> {
        let (path, takes_dynamic) = match (self.sort(target.ty), op, self.sort(operand.ty)) {
            (Sort::List, Operator::ADD, Sort::List) => ("list.addAll", false),
            (Sort::List, Operator::ADD, Sort::Dynamic) => ("list.append", true),
            (Sort::List, Operator::ADD, _) => ("list.add", true),
            (Sort::Set, Operator::ADD, Sort::Set) => ("set.addAll", false),
            (Sort::Set, Operator::SUBTRACT, Sort::Set) => ("set.removeAll", false),
            (Sort::Set, Operator::MULTIPLY, Sort::Set) => ("set.retainAll", false),
            (Sort::Set, Operator::SUBTRACT, Sort::Dynamic) => ("set.subtract", true),
            (Sort::Set, Operator::SUBTRACT | Operator::DIVIDE, _) => ("set.remove", true),
            (Sort::Table, Operator::SUBTRACT, other) if !matches!(other, Sort::Table | Sort::Dynamic) => {
                ("table.remove", true)
            }
            (Sort::Set, _, other) if other != Sort::Dynamic => return None,
            (Sort::Array, _, other) if other == Sort::Array || !other.is_aggregate() && other != Sort::Dynamic => {
                return Some(self.update_elements(op, target, operand, span));
            }
            _ => return Some(self.dynamic_operation("Operators.update", op, target, operand, span).expr),
        };
        let operand = if takes_dynamic { self.as_dynamic(operand) } else { operand.expr };
        Some(self.runtime(path, &[target.expr, operand], span))
    }

    /// The type in which a `bigint` is combined with a number of the sort `other`.
    pub(super) fn bigint_operation_type(&self, other: Sort) -> Ty<'a> {
        match other {
            Sort::Number(primitive) if !is_integral(primitive) => Ty::Prim(primitive),
            _ => self.own_type("bigint"),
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
        if ty.is_primitive() {
            let (left, right) = (self.coerce(left, ty), self.coerce(right, ty));
            return self.try_operate(op, left, right, span);
        }
        if !op.is_shift() {
            let arguments = [self.coerce(left, ty).expr, self.coerce(right, ty).expr];
            return Some(Value::new(self.call_library(ty, op.names().1, &["BigInteger"], &arguments, span), ty));
        }
        let count = match right.ty {
            big if big == ty => Value::new(self.call_library(ty, "intValueExact", &[], &[right.expr], span), Ty::INT),
            _ => self.coerce(right, Ty::INT),
        };
        if left.ty != ty {
            return self.try_operate(op, left, count, span);
        }
        Some(Value::new(self.call_library(ty, op.names().1, &["int"], &[left.expr, count.expr], span), ty))
    }

    /// `<?` or `>?` on two numbers or two strings.
    fn extreme(&mut self, is_minimum: bool, left: Value<'a>, right: Value<'a>, span: Span) -> Option<Value<'a>> {
        let (b, mut steps) = (self.at(span), Vec::new());
        if let Some((first, second)) = self.world.numeric(left.ty).zip(self.world.numeric(right.ty)) {
            let ty = Ty::Prim(promoted(first, second));
            let op = if is_minimum { typed::BinaryOp::Min } else { typed::BinaryOp::Max };
            return Some(Value::new(b.binary(op, self.coerce(left, ty).expr, self.coerce(right, ty).expr), ty));
        }
        if !self.sort(left.ty).is_string() || !self.sort(right.ty).is_string() {
            return None;
        }
        let texts = [self.hold(left, &mut steps).expr, self.hold(right, &mut steps).expr];
        let order = self.call_library(self.world.string(), "compareTo", &["String"], &texts, span);
        let takes_left = b.compare(if is_minimum { Condition::Le } else { Condition::Ge }, order, b.i32(0));
        Some(Value::new(
            self.after(steps, b.if_else(Type::STRING, takes_left, texts[0], texts[1])),
            self.own_type("string"),
        ))
    }

    pub(super) fn operator_code(&mut self, op: Operator, span: Span) -> Expr<'a> {
        self.runtime_constant("Arithmetic", op.names().0, span)
    }

    /// Calls the library's `path(op, left, right)`, unless the operands turn out to be primitive numbers.
    pub(super) fn dynamic_operation(
        &mut self,
        path: &'a str,
        op: Operator,
        left: Value<'a>,
        right: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let (b, mut steps, later) = (self.at(span), Vec::new(), self.effects(right.expr));
        let first = self.split(left, !later.writes() && !later.is_open(), &mut steps);
        let second = self.split(right, true, &mut steps);
        let arguments = [self.operator_code(op, span), first.slow, second.slow];
        let slow = self.runtime(path, &arguments, span);
        let fast = first.fast.zip(second.fast).and_then(|(left, right)| self.try_operate(op, left, right, span));
        let applies = first.applies.into_iter().chain(second.applies).reduce(|a, c| b.and(a, c));
        let Some((applies, fast)) = applies.zip(fast) else { return self.dynamic(self.after(steps, slow)) };
        let split = Split { applies: Some(applies), fast: Some(fast), slow };
        let shortcut = Shortcut { steps: self.world.arena.alloc_slice_copy(&steps), split };
        let either = b.if_else(Type::Any, applies, self.as_dynamic(fast), slow);
        let code = self.after(steps, either);
        if shortcut.steps.len() <= MAX_SHORTCUT_STEPS {
            self.godiva.shortcuts.insert(code, shortcut);
        }
        self.dynamic(code)
    }

    /// Evaluates the operands of `value` into `steps`. With `may_wait`, its last operations can be left for later.
    pub(super) fn split(&mut self, value: Value<'a>, may_wait: bool, steps: &mut Vec<Expr<'a>>) -> Split<'a> {
        if let Some(shortcut) = self.godiva.shortcuts.get(&std::ptr::from_ref(value.expr)).filter(|_| may_wait) {
            steps.extend(shortcut.steps);
            return shortcut.split;
        }
        let value = self.hold(value, steps);
        let slow = self.as_dynamic(value);
        match value.ty {
            ty if is_dynamic(ty) => Split { applies: Some(self.is_int(slow)), fast: Some(self.int_of(slow)), slow },
            Ty::Prim(primitive) if primitive != Primitive::Boolean => Split { applies: None, fast: Some(value), slow },
            _ => Split { applies: None, fast: None, slow },
        }
    }

    /// Prefix `+`, `-` or `~`, where it is no reduction.
    pub(super) fn sign(&mut self, op: UnaryOp, operand: Value<'a>, span: Span) -> Value<'a> {
        match (self.sort(operand.ty), op) {
            (Sort::Bigint, UnaryOp::Plus) => operand,
            (Sort::Bigint, _) => {
                let name = if op == UnaryOp::Minus { "negate" } else { "not" };
                Value::new(self.call_library(operand.ty, name, &[], &[operand.expr], span), operand.ty)
            }
            (sort, _) if sort == Sort::Dynamic || sort.is_aggregate() => {
                let ones = self.constant(typed::Const::I32(-1), Ty::INT, span);
                self.operate(Operator::Java(BinaryOp::BitXor), operand, ones, span)
            }
            _ => self.unary(op, operand, span),
        }
    }

    /// Concatenates. The result is a `string` if `is_godiva`, or if an operand is of one of Godiva's types.
    pub(super) fn join_text(&mut self, parts: &[Value<'a>], mut is_godiva: bool, span: Span) -> Value<'a> {
        let mut steps = Vec::new();
        let generates = parts.iter().any(|part| self.effects(part.expr).generates());
        let mut prepare = |&part: &Value<'a>| {
            let sort = self.sort(part.ty);
            is_godiva |= sort.is_godiva();
            let part = if generates { self.hold(part, &mut steps) } else { part };
            match sort {
                Sort::Dynamic => Value::new(self.runtime("Printing.text", &[part.expr], span), self.world.string()),
                Sort::Text => Value { ty: self.world.string(), ..part },
                _ => part,
            }
        };
        let parts: Vec<_> = parts.iter().map(&mut prepare).collect();
        let mut text = self.concatenate(&parts, span);
        if is_godiva && !text.ty.is_error() {
            text.ty = self.own_type("string");
        }
        self.value_after(steps, text)
    }
}
