//! Sets of code points. Unlike sets of Rust's `char`, they can hold surrogates.

use regex_syntax::hir::{Class, HirKind};

const MAX_CODE_POINT: u32 = char::MAX as u32;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodePoints {
    /// The first and last of each range. They are in order, and do not touch.
    ranges: Vec<(u32, u32)>,
}

impl CodePoints {
    /// The ranges may overlap, and come in any order.
    pub fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges: Vec<(u32, u32)> = ranges.into_iter().collect();
        ranges.sort();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self { ranges }
    }

    pub fn single(code_point: u32) -> Self {
        Self { ranges: vec![(code_point, code_point)] }
    }

    /// From characters and ranges such as `a-z_`.
    pub fn listed(text: &str) -> Self {
        let characters: Vec<char> = text.chars().collect();
        let mut rest = &characters[..];
        Self::new(std::iter::from_fn(|| {
            let (range, length) = match *rest {
                [first, '-', last, ..] => ((first.into(), last.into()), 3),
                [only, ..] => ((only.into(), only.into()), 1),
                [] => return None,
            };
            rest = &rest[length..];
            Some(range)
        }))
    }

    /// What Unicode 13 assigns of a class, which is given as the inside of brackets for `regex-syntax`.
    pub fn from_tables(class: &str) -> Self {
        match regex_syntax::parse(&format!(r"[[{class}]&&\p{{Age=13.0}}]")).map(|hir| hir.into_kind()) {
            Ok(HirKind::Class(Class::Unicode(class))) => {
                Self::new(class.iter().map(|range| (range.start().into(), range.end().into())))
            }
            Ok(HirKind::Literal(only)) => Self::listed(&String::from_utf8_lossy(&only.0)),
            _ => unreachable!("{class} is a class"),
        }
    }

    pub fn ranges(&self) -> impl Iterator<Item = (u32, u32)> {
        self.ranges.iter().copied()
    }

    pub fn contains(&self, code_point: u32) -> bool {
        self.meets(code_point, code_point)
    }

    /// Whether it has any of the code points from `first` to `last`.
    pub fn meets(&self, first: u32, last: u32) -> bool {
        let index = self.ranges.partition_point(|range| range.1 < first);
        self.ranges.get(index).is_some_and(|range| range.0 <= last)
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.ranges().chain(other.ranges()))
    }

    pub fn complement(&self) -> Self {
        let starts = [0].into_iter().chain(self.ranges().map(|range| range.1 + 1));
        let ends = self.ranges().map(|range| range.0).chain([MAX_CODE_POINT + 1]);
        let gaps = starts.zip(ends).filter(|(start, end)| start < end);
        Self { ranges: gaps.map(|(start, end)| (start, end - 1)).collect() }
    }

    pub fn without(&self, other: &Self) -> Self {
        self.complement().union(other).complement()
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.without(&other.complement())
    }
}
