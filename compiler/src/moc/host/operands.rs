//! The operands of compiled conditions and of `set`, which lie in the buffer, and the parsing of those that could not
//! be compiled.

use std::ops::Range;

use super::scope::split_scope;
use super::{Bytes, Done, Host, division_by_zero};
use crate::diagnostic::Diagnostic;
use crate::moc::expression::{Meaning, Shape, Test};
use crate::moc::operators::{Infix, Prefix, wrapping_number};
use crate::moc::text::quote;
use crate::source::Span;

/// A condition or an assignment after expansion.
struct Expanded {
    text: Bytes,
    /// The same, less the quotes that are part of a quoted value.
    shape: Bytes,
}

impl Expanded {
    fn shape(&self) -> Shape<'_> {
        Shape::plain(&self.shape)
    }
}

/// Works out an expression as it is parsed.
struct Evaluation<'e> {
    host: &'e mut Host,
    text: &'e [u8],
}

impl Host {
    pub(super) fn slice(&self, start: i32, end: i32) -> &[u8] {
        &self.buffer[start as usize..end as usize]
    }

    /// Notes that the text from `start` on is a value between quotes, so that those in it end nothing.
    pub(super) fn keep_quotes(&mut self, start: i32) {
        let start = start as usize;
        self.kept_quotes.extend(memchr::memchr_iter(b'"', &self.buffer[start..]).map(|at| start + at));
    }

    pub(super) fn discard(&mut self, start: i32) {
        let start = start as usize;
        self.buffer.truncate(start);
        self.kept_quotes.truncate(self.kept_quotes.partition_point(|&at| at < start));
    }

    pub(super) fn number(&self, start: i32, end: i32) -> Option<i32> {
        match self.slice(start, end).trim_ascii() {
            [b'-', digits @ ..] => wrapping_number(digits, 10).map(i32::wrapping_neg),
            digits => wrapping_number(digits, 10),
        }
    }

    /// `key` may have a scope.
    pub(super) fn assign(&mut self, key: &[u8], value: &[u8], span: Span) -> Done {
        let (scope, key) = split_scope(key);
        if key.is_empty() {
            return Err(Diagnostic::error(span, "`set` needs a key before its `=`"));
        }
        if let Some(argument) = self.argument(scope, key) {
            argument.value = value.to_vec();
            return Ok(());
        }
        let node = self.node_of(scope).ok_or_else(|| self.unknown_scope(scope.unwrap_or_default(), span))?;
        self.model.set(node, key, value);
        Ok(())
    }

    fn expanded(&self, start: i32) -> Expanded {
        let start = start as usize;
        let text = Bytes::from_slice(&self.buffer[start..]);
        let mut shape = text.clone();
        for at in self.kept_quotes.iter().rev().take_while(|&&at| at >= start) {
            shape[at - start] = b'\'';
        }
        Expanded { text, shape }
    }

    pub(super) fn is_condition(&mut self, start: i32) -> bool {
        let expanded = self.expanded(start);
        expanded.shape().condition(&mut Evaluation { host: self, text: &expanded.text }).is_ok()
    }

    pub(super) fn is_assignment(&mut self, start: i32) -> bool {
        let expanded = self.expanded(start);
        let mut evaluation = Evaluation { host: self, text: &expanded.text };
        expanded.shape().assignment().is_some_and(|assignment| {
            assignment.word.is_some() || expanded.shape().arithmetic(assignment.value_start, &mut evaluation).is_ok()
        })
    }

    pub(super) fn holds(&mut self, start: i32, span: Span) -> Done<bool> {
        let expanded = self.expanded(start);
        self.discard(start);
        let outcome = expanded.shape().condition(&mut Evaluation { host: self, text: &expanded.text });
        Ok(value_of(outcome, &expanded.text, span)? != 0)
    }

    pub(super) fn set(&mut self, start: i32, span: Span) -> Done {
        let expanded = self.expanded(start);
        self.discard(start);
        let text = &expanded.text[..];
        let Some(assignment) = expanded.shape().assignment() else {
            return Err(Diagnostic::error(span, format!("expected `KEY = VALUE`, found {}", quote(text))));
        };
        let key = &text[assignment.key.range];
        if let Some(word) = assignment.word {
            return self.assign(key, &text[word.range], span);
        }
        let outcome = expanded.shape().arithmetic(assignment.value_start, &mut Evaluation { host: self, text });
        let number = value_of(outcome, &text[assignment.value_start..], span)?;
        self.assign(key, number.to_string().as_bytes(), span)
    }
}

fn value_of(outcome: Done<Option<i32>>, text: &[u8], span: Span) -> Done<i32> {
    outcome.and_then(|value| value.ok_or_else(|| division_by_zero(span))).map_err(|mut error| {
        error.labels[0].span = span;
        error.note(format!("the expression is {}", quote(text.trim_ascii())))
    })
}

impl Meaning for Evaluation<'_> {
    /// `None` after a division by zero.
    type Value = Option<i32>;

    fn number(&mut self, digits: Range<usize>) -> Option<i32> {
        wrapping_number(&self.text[digits], 10)
    }

    fn test(&mut self, test: Test, word: Range<usize>) -> Option<i32> {
        Some(self.host.passes(test, &self.text[word]).into())
    }

    fn are_equal(&mut self, left: Range<usize>, right: Range<usize>) -> Option<i32> {
        Some((self.text[left] == self.text[right]).into())
    }

    fn prefix(&mut self, operator: Prefix, operand: Option<i32>) -> Option<i32> {
        operand.map(|operand| operator.apply(operand.into()) as i32)
    }

    fn infix(&mut self, operator: Infix, left: Option<i32>, right: Option<i32>) -> Option<i32> {
        operator.apply_narrow(left, right)
    }
}
