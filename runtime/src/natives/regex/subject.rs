//! The text that is searched, and the tests on it that offer no choice. Each notes whether it met the end of the
//! region, as `Matcher.hitEnd` and `requireEnd` report.

use std::ops::Range;
use std::sync::LazyLock;

use super::program::{Class, Filter};
use super::properties;
use super::syntax::{Assertion, Cluster, Folding, Lines};
use crate::natives::unicode::normalization::{self, Form};
use crate::natives::unicode::{self, CodePoints, case, category};

const CR: u16 = 0x0D;
const LF: u16 = 0x0A;

static UNICODE_WORD: LazyLock<CodePoints> = LazyLock::new(properties::word);

pub struct Subject<'a> {
    pub units: &'a [u16],
    /// The region. Under transparent bounds, a look-around widens it for a while.
    pub from: usize,
    pub to: usize,
    /// Where `\G` matches.
    pub previous_end: usize,
    pub is_transparent: bool,
    pub is_anchoring: bool,
    pub hit_end: bool,
    pub requires_end: bool,
}

impl<'a> Subject<'a> {
    pub fn new(units: &'a [u16], region: Range<usize>) -> Self {
        Self {
            units,
            from: region.start,
            to: region.end,
            previous_end: region.start,
            is_transparent: false,
            is_anchoring: true,
            hit_end: false,
            requires_end: false,
        }
    }

    fn ended<T>(&mut self) -> Option<T> {
        self.hit_end = true;
        None
    }

    #[inline(always)]
    pub fn may_start(&self, filter: &Filter, at: usize) -> bool {
        at >= self.to || filter.admits(self.units[at])
    }

    /// This and the next few give the place after what they matched.
    #[inline(always)]
    pub fn text(&mut self, wanted: &[u16], mut at: usize) -> Option<usize> {
        for &unit in wanted {
            if at >= self.to {
                return self.ended();
            }
            if self.units[at] != unit {
                return None;
            }
            at += 1;
        }
        Some(at)
    }

    #[inline(always)]
    pub fn class(&mut self, class: &Class, at: usize) -> Option<usize> {
        if at >= self.to {
            return self.ended();
        }
        let unit = self.units[at];
        if !class.filter.admits(unit) {
            return None;
        }
        if unit < 0x80 { Some(at + 1) } else { self.class_beyond_ascii(class, at) }
    }

    fn class_beyond_ascii(&mut self, class: &Class, at: usize) -> Option<usize> {
        let (code_point, length) = unicode::code_point_at(self.units, at);
        if at + length > self.to && class.is_wide {
            return self.ended();
        }
        class.members.contains(code_point).then_some(at + length)
    }

    /// Takes up to `max` members of a class, and gives the place after them and their number.
    #[inline(always)]
    pub fn run(&mut self, class: &Class, mut at: usize, max: u32) -> (usize, u32) {
        let mut count = 0;
        loop {
            let rest = self.units.get(at..self.to.min(at + (max - count) as usize)).unwrap_or_default();
            let in_ascii =
                rest.iter().position(|&unit| unit >= 0x80 || !class.filter.admits(unit)).unwrap_or(rest.len());
            at += in_ascii;
            count += in_ascii as u32;
            if count == max {
                return (at, count);
            }
            let Some(next) = self.class(class, at) else { return (at, count) };
            at = next;
            count += 1;
        }
    }

    pub fn copy_of(&mut self, group: Range<usize>, folding: Folding, at: usize) -> Option<usize> {
        let end = at + group.len();
        if end > self.to {
            return self.ended();
        }
        let fold = |c: u32| if folding == Folding::Unicode || c < 0x80 { case::fold(c) } else { c };
        let folded = |range: Range<usize>| unicode::code_points(&self.units[range]).map(fold);
        let is_same = self.units[group.clone()] == self.units[at..end]
            || folding != Folding::None && folded(group).eq(folded(at..end));
        is_same.then_some(end)
    }

    pub fn cluster(&mut self, cluster: &Cluster, at: usize) -> Option<usize> {
        if at >= self.to {
            return self.ended();
        }
        let rest = &self.units[at..self.to];
        let whole = normalization::grapheme_length(rest);
        let longest_prefix = |limit: usize, form: Form, is_wanted: &dyn Fn(&[u16]) -> bool| {
            let fits =
                |&length: &usize| normalization::normalized(&rest[..length], form).is_ok_and(|it| is_wanted(&it));
            (1..=whole.min(limit)).rev().find(fits)
        };
        let length = match cluster {
            Cluster::Grapheme => Some(whole),
            Cluster::Equivalent(wanted) => longest_prefix(2 * wanted.len(), Form::Decomposed, &|form| form == wanted),
            Cluster::Composed(set) if whole == 1 => set.contains(rest[0].into()).then_some(1),
            Cluster::Composed(set) => {
                const LONGEST_DECOMPOSITION: usize = 6;
                let is_member = |form: &[u16]| {
                    let (code_point, length) = unicode::code_point_at(form, 0);
                    length == form.len() && set.contains(code_point)
                };
                let first_length = unicode::code_point_at(rest, 0).1;
                longest_prefix(LONGEST_DECOMPOSITION, Form::Composed, &is_member)
                    .filter(|&length| length > first_length || length == whole)
            }
        };
        self.hit_end |= length.is_none() && whole == rest.len();
        length.map(|length| at + length)
    }

    fn region_if(&self, is_bounded: bool) -> Range<usize> {
        if is_bounded { self.from..self.to } else { 0..self.units.len() }
    }

    /// True, since the end has been seen, and more text could undo the match.
    fn needs_end(&mut self) -> bool {
        self.hit_end = true;
        self.requires_end = true;
        true
    }

    pub fn holds(&mut self, assertion: Assertion, at: usize) -> bool {
        let Range { start, end } = self.region_if(self.is_anchoring);
        match assertion {
            Assertion::TextStart => at == start,
            Assertion::PreviousMatchEnd => at == self.previous_end,
            Assertion::TextEnd => {
                self.hit_end |= at == end;
                at == end
            }
            Assertion::LineStart(_) if at >= end => {
                self.hit_end = true;
                false
            }
            Assertion::LineStart(lines) => at <= start || lines.end_at(self.units[at - 1]) && !self.splits(lines, at),
            Assertion::LineEnd(_) | Assertion::LastLineEnd(_) if at >= end => self.needs_end(),
            Assertion::LineEnd(lines) => lines.end_at(self.units[at]) && !self.splits(lines, at),
            Assertion::LastLineEnd(lines) => {
                let is_last = match self.units[at..end] {
                    [unit] => lines.end_at(unit) && !self.splits(lines, at),
                    [CR, LF] => lines == Lines::Any,
                    _ => false,
                };
                is_last && self.needs_end()
            }
            Assertion::WordBoundary { wanted, unicode } => self.is_word_boundary(at, unicode) == wanted,
            Assertion::GraphemeBoundary => self.is_grapheme_boundary(at),
        }
    }

    /// Whether a place is inside a line terminator.
    fn splits(&self, lines: Lines, at: usize) -> bool {
        lines == Lines::Any && at > 0 && self.units[at - 1..=at] == [CR, LF]
    }

    fn is_word_boundary(&mut self, at: usize, unicode: bool) -> bool {
        let Range { start, end } = self.region_if(!self.is_transparent);
        let is_word = |code_point: u32, index: usize| {
            let is_itself = match unicode && code_point >= 0x80 {
                true => UNICODE_WORD.contains(code_point),
                false => code_point == u32::from('_') || category::is_letter_or_digit(code_point),
            };
            is_itself || category::is_non_spacing_mark(code_point) && self.has_base(start..index)
        };
        let follows_word = at > start && is_word(unicode::code_point_before(self.units, at).0, at - 1);
        let precedes_word = at < end && is_word(unicode::code_point_at(self.units, at).0, at);
        if at >= end {
            self.needs_end();
        }
        follows_word != precedes_word
    }

    /// Whether a text ends with a letter or digit and any number of marks.
    fn has_base(&self, text: Range<usize>) -> bool {
        let mut backwards = text.rev().map(|index| unicode::code_point_at(self.units, index).0);
        backwards.find(|&c| !category::is_non_spacing_mark(c)).is_some_and(category::is_letter_or_digit)
    }

    fn is_grapheme_boundary(&mut self, at: usize) -> bool {
        let Range { start, end } = self.region_if(!self.is_transparent);
        if at <= start {
            return true;
        }
        if at >= end {
            return self.needs_end();
        }
        // The last match, or a place between two visible ASCII characters, saves reading from the start.
        let is_known = |&index: &usize| {
            index == self.previous_end && index < at
                || self.units[index - 1..=index].iter().all(|c| (0x20..0x7F).contains(c))
        };
        let mut boundary = (start + 1..=at).rev().find(is_known).unwrap_or(start);
        while boundary < at {
            boundary += normalization::grapheme_length(&self.units[boundary..end]);
        }
        boundary == at
    }
}
