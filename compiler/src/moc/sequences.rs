//! Numbers that stay with their items from run to run, and the log that keeps them.

use std::collections::BTreeMap;
use std::io::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::text::{self, quote, show};
use crate::diagnostic::Diagnostic;
use crate::unit::Unit;

#[derive(Clone, Copy)]
struct Range {
    start: i32,
    end: i32,
    /// Every number from `start` up to this one is in use.
    searched: i32,
}

impl Range {
    fn new(start: i32, end: i32) -> Self {
        Self { start, end, searched: start }
    }
}

struct Sequence {
    whole: Range,
    parts: BTreeMap<Vec<u8>, Range>,
    items: FxHashMap<Vec<u8>, i32>,
    used: FxHashSet<i32>,
}

impl Sequence {
    fn new(whole: Range) -> Self {
        Self { whole, parts: BTreeMap::new(), items: FxHashMap::default(), used: FxHashSet::default() }
    }
}

#[derive(Default)]
pub struct Sequences(BTreeMap<Vec<u8>, Sequence>);

/// A line of the log: what comes before the quoted name, the name, and the numbers after it.
fn fields(line: &[u8]) -> Option<(&[u8], &[u8], Vec<i32>)> {
    let open = memchr::memchr(b'"', line)?;
    let close = memchr::memrchr(b'"', line)?;
    let numbers = show(&line[close + 1..]).split_ascii_whitespace().map(|it| it.parse().ok()).collect::<Option<_>>()?;
    Some((line[..open].trim_ascii(), line.get(open + 1..close)?, numbers))
}

impl Sequences {
    pub fn parse(unit: &Unit<'_>, path: &str, log: &[u8]) -> Result<Self, Diagnostic> {
        let error = |line: std::ops::Range<usize>, message: String| {
            let file = text::register(unit, path, unit.arena.alloc_slice_copy(log));
            Diagnostic::error(file.span(line.start, line.end), message)
        };
        let mut sequences = Self::default();
        // The name and the first line of the sequence that has had no `end` yet.
        let mut open = None;
        let mut start = 0;
        for whole_line in log.split_inclusive(|&byte| byte == b'\n') {
            let line = whole_line.trim_ascii();
            let place = start..start + whole_line.trim_ascii_end().len();
            start += whole_line.len();
            if !line.is_empty() && !line.starts_with(b"#") {
                let name = open.as_ref().map(|&(name, _)| name);
                let now_open = sequences.read_line(name, line).map_err(|message| error(place.clone(), message))?;
                open = now_open.map(|name| open.unwrap_or((name, place)));
            }
        }
        open.map_or(Ok(sequences), |(name, place)| {
            Err(error(place, format!("the sequence {} has no `end`", quote(name))))
        })
    }

    /// Takes and gives the name of the sequence that is open.
    fn read_line<'l>(&mut self, open: Option<&'l [u8]>, line: &'l [u8]) -> Result<Option<&'l [u8]>, String> {
        let (keyword, name, numbers) = fields(line).unwrap_or((line, b"", Vec::new()));
        let is_repeated = match (open.and_then(|open| self.0.get_mut(open)), keyword, &numbers[..]) {
            (Some(_), ..) if line == b"end" => return Ok(None),
            (None, b"begin", &[start, end]) => {
                self.0.insert(name.to_vec(), Sequence::new(Range::new(start, end))).is_some()
            }
            (Some(sequence), b"subsequence", &[start, end]) => {
                sequence.parts.insert(name.to_vec(), Range::new(start, end)).is_some()
            }
            (Some(sequence), b"", &[number]) => {
                sequence.used.insert(number);
                sequence.items.insert(name.to_vec(), number).is_some()
            }
            (None, ..) => return Err(format!("expected `begin \"SEQUENCE\" START END`, found {}", quote(line))),
            (Some(_), ..) => {
                return Err(format!(
                    "expected `\"ITEM\" NUMBER`, `subsequence \"NAME\" START END` or `end`, found {}",
                    quote(line)
                ));
            }
        };
        if is_repeated { Err(format!("{} is in the log twice", quote(name))) } else { Ok(open.or(Some(name))) }
    }

    pub fn number(&mut self, name: &[u8], part: Option<&[u8]>, item: &[u8]) -> Result<i32, String> {
        let sequence = self.0.entry(name.to_vec()).or_insert_with(|| Sequence::new(Range::new(10, 64_000)));
        let range = match part {
            None | Some(b"default") => &mut sequence.whole,
            Some(part) => sequence.parts.get_mut(part).ok_or_else(|| {
                format!("the log declares no subsequence {} of the sequence {}", quote(part), quote(name))
            })?,
        };
        if let Some(&number) = sequence.items.get(item) {
            return Ok(number);
        }
        range.searched =
            (range.searched..range.end).find(|number| !sequence.used.contains(number)).ok_or_else(|| {
                format!(
                    "the sequence {} has no number from {} up to {} left for {}",
                    quote(name),
                    range.start,
                    range.end,
                    quote(item)
                )
            })?;
        sequence.used.insert(range.searched);
        sequence.items.insert(item.to_vec(), range.searched);
        Ok(range.searched)
    }

    pub fn to_log(&self) -> Vec<u8> {
        fn line(log: &mut Vec<u8>, keyword: &str, name: &[u8], numbers: std::fmt::Arguments<'_>) {
            log.extend([keyword.as_bytes(), b"\"", name].concat());
            // Writing to a vector cannot fail.
            let _ = writeln!(log, "\" {numbers}");
        }
        let mut log = Vec::new();
        for (name, Sequence { whole, parts, items, .. }) in &self.0 {
            if !log.is_empty() {
                log.push(b'\n');
            }
            line(&mut log, "begin ", name, format_args!("{} {}", whole.start, whole.end));
            for (name, part) in parts {
                line(&mut log, "\tsubsequence ", name, format_args!("{} {}", part.start, part.end));
            }
            let mut items: Vec<_> = items.iter().map(|(name, &number)| (number, name)).collect();
            items.sort_unstable();
            items.into_iter().for_each(|(number, name)| line(&mut log, "\t", name, format_args!("{number}")));
            log.extend(b"end\n");
        }
        log
    }
}
