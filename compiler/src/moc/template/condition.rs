//! Conditions and `set` as code.
//!
//! Both are defined on their expanded text, so a value may supply operators. The code therefore expands the text,
//! guards that each value is the one number or word that its place calls for, and otherwise leaves it to the host.

use std::ops::Range;

use super::Compiler;
use super::expansion::Parts;
use super::source::Text;
use crate::ir::typed::{BinaryOp, Condition, Expr, Label, Type, UnaryOp};
use crate::moc::expression::{Assignment, HOLE, Meaning, Shape, Test, Word};
use crate::moc::operators::{Infix, Prefix, wrapping_number};
use crate::unit::MAX_NESTING;

/// A condition or an assignment with a hole for each substitution.
#[derive(Default)]
struct Pattern<'a> {
    text: Vec<u8>,
    /// The same, but with `HOLE` only at the holes.
    shape: Vec<u8>,
    /// For the start and for each hole's end: its offset here, and its offset in the host's buffer.
    anchors: Vec<(usize, Expr<'a>)>,
    is_in_quotes: bool,
}

/// Whether each `\"` stands for a quote. A word may end in a `\`, so that is so only where the text could not be read
/// otherwise: it would have a `\` outside quotes, or a quote that is never closed.
fn has_escaped_quotes(parts: &Parts<'_>) -> bool {
    let mut is_in_quotes = false;
    for &byte in parts.substitutions.iter().flat_map(|(before, _)| before).chain(&parts.last) {
        if byte == b'\\' && !is_in_quotes {
            return true;
        }
        is_in_quotes ^= byte == b'"';
    }
    is_in_quotes
}

impl Pattern<'_> {
    fn push_plain(&mut self, plain: &[u8]) {
        self.is_in_quotes ^= memchr::memchr_iter(b'"', plain).count() % 2 == 1;
        self.text.extend_from_slice(plain);
        self.shape.extend(plain.iter().map(|&byte| if byte == HOLE { b'?' } else { byte }));
    }

    /// `None` if a chain of operators in it could make too deep a tree.
    fn shape(&self) -> Option<Shape<'_>> {
        (self.shape.len() <= MAX_NESTING).then_some(Shape { bytes: &self.shape, has_holes: true })
    }

    /// The text of `range`, unless it has a hole.
    fn literal(&self, range: &Range<usize>) -> Option<&[u8]> {
        (!self.shape[range.clone()].contains(&HOLE)).then(|| &self.text[range.clone()])
    }
}

/// One way to read a pattern, and what must hold of the values for it to be right.
struct Reading<'r, 'c, 'a> {
    compiler: &'r mut Compiler<'c, 'a>,
    pattern: &'r Pattern<'a>,
    place: Expr<'a>,
    number_guards: Vec<Expr<'a>>,
    word_guards: Vec<Expr<'a>>,
}

impl<'c, 'a> Compiler<'c, 'a> {
    /// Gives the label that is jumped to if the condition is false.
    pub(super) fn branch_unless(&mut self, condition: Text<'_>) -> Label {
        let condition = condition.trim();
        let place = self.place(condition);
        let parts = Parts::of(condition);
        if parts.substitutions.is_empty() && parts.error.is_none() {
            let mut pattern = Pattern::default();
            pattern.push_plain(&parts.last);
            if let Some(holds) = self.reading(&pattern, place).condition() {
                return self.jump_unless(holds);
            }
        }
        let (start, pattern) = self.expand_pattern(parts);
        let holds = self.locals.local(Type::I32);
        let done = self.locals.label();
        let mut reading = self.reading(&pattern, place);
        if let Some(value) = reading.condition() {
            let otherwise = reading.guard(start, "moc.is_condition");
            self.code.push(self.b.set(holds, value));
            self.leave_reading(start, done, otherwise);
        }
        let value = self.call("moc.holds", &[start, place], Type::I32);
        self.code.push(self.b.set(holds, value));
        self.put_label(done);
        self.jump_unless(self.b.get(holds))
    }

    /// `text` is `KEY = VALUE`.
    pub(super) fn set(&mut self, text: Text<'_>, place: Expr<'a>) {
        let (start, pattern) = self.expand_pattern(Parts::of(text));
        let done = self.locals.label();
        if let Some(shape) = pattern.shape()
            && let Some(Assignment { key, value_start, word }) = shape.assignment()
        {
            // `@(a)/@(b)` is a quotient or a path, as the values decide.
            let mut reading = self.reading(&pattern, place);
            if let Ok(number) = shape.arithmetic(value_start, &mut reading) {
                let [key_start, key_end] = reading.word_bounds(&key);
                let otherwise = reading.guard(start, "moc.is_assignment");
                self.emit("moc.set_number", &[key_start, key_end, number, place]);
                self.leave_reading(start, done, otherwise);
            }
            if let Some(word) = word {
                let mut reading = self.reading(&pattern, place);
                let [key_start, key_end] = reading.word_bounds(&key);
                let [word_start, word_end] = reading.word_bounds(&word);
                let otherwise = reading.guard(start, "moc.is_assignment");
                self.emit("moc.set_text", &[key_start, key_end, word_start, word_end, place]);
                self.leave_reading(start, done, otherwise);
            }
        }
        self.emit("moc.set", &[start, place]);
        self.put_label(done);
    }

    /// Expands the parts into the host's buffer. Gives where they start there, and their pattern.
    fn expand_pattern(&mut self, parts: Parts<'_>) -> (Expr<'a>, Pattern<'a>) {
        let start = self.mark();
        let mut pattern = Pattern { anchors: vec![(0, start)], ..Pattern::default() };
        let has_escapes = has_escaped_quotes(&parts);
        for (before, inside) in parts.substitutions {
            let before = if has_escapes { self.write_escaped_quotes(&before, &mut pattern) } else { &before };
            pattern.push_plain(before);
            if pattern.is_in_quotes {
                self.write(before);
                let value_start = self.mark();
                self.substitution(b"", inside, false);
                self.emit("moc.keep_quotes", &[value_start]);
            } else {
                self.substitution(before, inside, false);
            }
            pattern.text.push(HOLE);
            pattern.shape.push(HOLE);
            pattern.anchors.push((pattern.shape.len(), self.mark()));
        }
        if let Some(error) = parts.error {
            self.fail(&error);
        }
        let last = if has_escapes { self.write_escaped_quotes(&parts.last, &mut pattern) } else { &parts.last };
        pattern.push_plain(last);
        self.write(last);
        (start, pattern)
    }

    /// Writes `plain` up to its last `\"`, and gives the rest.
    fn write_escaped_quotes<'p>(&mut self, mut plain: &'p [u8], pattern: &mut Pattern<'a>) -> &'p [u8] {
        while let Some(at) = memchr::memmem::find(plain, b"\\\"") {
            pattern.push_plain(&plain[..at]);
            self.write(&plain[..at]);
            let quote = self.mark();
            self.write(b"\"");
            self.emit("moc.keep_quotes", &[quote]);
            pattern.text.push(b'"');
            pattern.shape.push(b'\'');
            plain = &plain[at + 2..];
        }
        plain
    }

    fn reading<'r>(&'r mut self, pattern: &'r Pattern<'a>, place: Expr<'a>) -> Reading<'r, 'c, 'a> {
        Reading { compiler: self, pattern, place, number_guards: Vec::new(), word_guards: Vec::new() }
    }

    fn leave_reading(&mut self, start: Expr<'a>, done: Label, otherwise: Label) {
        self.emit("moc.discard", &[start]);
        self.jump(done);
        self.put_label(otherwise);
    }
}

impl<'a> Reading<'_, '_, 'a> {
    fn condition(&mut self) -> Option<Expr<'a>> {
        let pattern = self.pattern;
        pattern.shape()?.condition(self).ok()
    }

    /// Gives the label that is jumped to if this is the wrong reading. A value that is no word stays one all the same,
    /// unless the native `parses` finds another meaning in the whole text.
    fn guard(self, start: Expr<'a>, parses: &str) -> Label {
        let b = self.compiler.b;
        let mut guards = self.number_guards;
        if let Some(are_words) = self.word_guards.into_iter().reduce(|all, next| b.and(all, next)) {
            guards.push(b.or(are_words, b.not(self.compiler.call(parses, &[start], Type::I32))));
        }
        let otherwise = self.compiler.locals.label();
        self.compiler.code.extend(guards.into_iter().map(|guard| b.if_then(b.not(guard), b.goto(otherwise))));
        otherwise
    }

    /// Where the expansion of `range` starts and ends in the host's buffer.
    fn bounds(&self, range: &Range<usize>) -> [Expr<'a>; 2] {
        let b = self.compiler.b;
        let anchors = &self.pattern.anchors;
        [range.start, range.end].map(|offset| {
            let (anchor, in_buffer) = anchors[anchors.partition_point(|&(anchor, _)| anchor <= offset) - 1];
            if offset == anchor {
                in_buffer
            } else {
                b.binary(BinaryOp::Add, in_buffer, b.i32((offset - anchor) as i32))
            }
        })
    }

    fn word_bounds(&mut self, word: &Word) -> [Expr<'a>; 2] {
        self.word(word);
        self.bounds(&word.range)
    }
}

impl<'a> Meaning for Reading<'_, '_, 'a> {
    type Value = Expr<'a>;

    fn word(&mut self, word: &Word) {
        if !word.is_quoted && self.pattern.literal(&word.range).is_none() {
            let bounds = self.bounds(&word.range);
            self.word_guards.push(self.compiler.call("moc.is_word", &bounds, Type::I32));
        }
    }

    fn number(&mut self, digits: Range<usize>) -> Expr<'a> {
        if let Some(number) = self.pattern.literal(&digits).and_then(|digits| wrapping_number(digits, 10)) {
            return self.compiler.b.i32(number);
        }
        let bounds = self.bounds(&digits);
        self.number_guards.push(self.compiler.call("moc.is_number", &bounds, Type::I32));
        self.compiler.call("moc.number", &bounds, Type::I32)
    }

    fn test(&mut self, test: Test, word: Range<usize>) -> Expr<'a> {
        if let Some(word) = self.pattern.literal(&word) {
            return self.compiler.test(test, word);
        }
        let [start, end] = self.bounds(&word);
        let test = self.compiler.b.i32(test as i32);
        self.compiler.call("moc.test_expanded", &[test, start, end], Type::I32)
    }

    fn are_equal(&mut self, left: Range<usize>, right: Range<usize>) -> Expr<'a> {
        if let Some(left) = self.pattern.literal(&left)
            && let Some(right) = self.pattern.literal(&right)
        {
            return self.compiler.b.bool(left == right);
        }
        let bounds = [self.bounds(&left), self.bounds(&right)];
        self.compiler.call("moc.are_equal", bounds.as_flattened(), Type::I32)
    }

    fn prefix(&mut self, operator: Prefix, operand: Expr<'a>) -> Expr<'a> {
        let b = self.compiler.b;
        match operator {
            Prefix::Plus => operand,
            Prefix::Minus => b.unary(UnaryOp::Neg, operand),
            Prefix::Not => b.not(operand),
            Prefix::Complement => b.unary(UnaryOp::Not, operand),
        }
    }

    fn infix(&mut self, operator: Infix, left: Expr<'a>, mut right: Expr<'a>) -> Expr<'a> {
        if matches!(operator, Infix::Divide | Infix::Remainder) {
            right = self.compiler.call("moc.divisor", &[right, self.place], Type::I32);
        }
        let b = self.compiler.b;
        let arithmetic = |op| b.binary(op, left, right);
        let comparison = |condition| b.compare(condition, left, right);
        match operator {
            Infix::Multiply => arithmetic(BinaryOp::Mul),
            Infix::Divide => arithmetic(BinaryOp::Div),
            Infix::Remainder => arithmetic(BinaryOp::Rem),
            Infix::Add => arithmetic(BinaryOp::Add),
            Infix::Subtract => arithmetic(BinaryOp::Sub),
            Infix::ShiftLeft => arithmetic(BinaryOp::Shl),
            Infix::ShiftRight => arithmetic(BinaryOp::Shr),
            Infix::BitAnd => arithmetic(BinaryOp::And),
            Infix::BitXor => arithmetic(BinaryOp::Xor),
            Infix::BitOr => arithmetic(BinaryOp::Or),
            Infix::Less => comparison(Condition::Lt),
            Infix::LessOrEqual => comparison(Condition::Le),
            Infix::Greater => comparison(Condition::Gt),
            Infix::GreaterOrEqual => comparison(Condition::Ge),
            Infix::Equal => comparison(Condition::Eq),
            Infix::NotEqual => comparison(Condition::Ne),
            Infix::And => b.and(left, right),
            Infix::Or => b.or(left, right),
        }
    }
}
