//! Unicode properties of code points. The general categories come from the tables that regular expressions use.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use regex_syntax::hir::{Class, HirKind};

use crate::{Natives, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("character.category", |_: &mut Runtime, code_point| category(code_point));
    natives.add("character.digit_value", |_: &mut Runtime, code_point| digit_value(code_point));
    natives.add("character.to_upper", |_: &mut Runtime, code_point| to_upper(code_point));
    natives.add("character.to_lower", |_: &mut Runtime, code_point| to_lower(code_point));
    natives.add("character.is_alphabetic", |_: &mut Runtime, code_point| has(code_point, char::is_alphabetic));
    natives.add("character.is_upper", |_: &mut Runtime, code_point| has(code_point, char::is_uppercase));
    natives.add("character.is_lower", |_: &mut Runtime, code_point| has(code_point, char::is_lowercase));
}

/// Each category at the index that is its number in `java.lang.Character`.
const CATEGORIES: [&str; 31] = [
    "", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Me", "Mc", "Nd", "Nl", "No", "Zs", "Zl", "Zp", "Cc", "Cf", "", "Co", "",
    "Pd", "Ps", "Pe", "Pc", "Po", "Sm", "Sc", "Sk", "So", "Pi", "Pf",
];
const UNASSIGNED: i32 = 0;
const DECIMAL_DIGIT: i32 = 9;
const SURROGATE: i32 = 19;

struct Run {
    code_points: RangeInclusive<i32>,
    category: i32,
}

/// The code points of a class such as `\p{Lu}`.
fn ranges_of(class: &str) -> Vec<RangeInclusive<i32>> {
    match regex_syntax::parse(class).map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| range.start() as i32..=range.end() as i32).collect()
        }
        Ok(HirKind::Literal(only)) => String::from_utf8_lossy(&only.0).chars().map(|c| c as i32..=c as i32).collect(),
        _ => Vec::new(),
    }
}

/// What Unicode 13, the version of Java 17, assigns; in order.
static RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let mut runs = vec![Run { code_points: 0xD800..=0xDFFF, category: SURROGATE }];
    for (category, name) in (0..).zip(CATEGORIES).filter(|(_, name)| !name.is_empty()) {
        let ranges = ranges_of(&format!(r"[\p{{{name}}}&&\p{{Age=13.0}}]"));
        runs.extend(ranges.into_iter().map(|code_points| Run { code_points, category }));
    }
    runs.sort_by_key(|run| *run.code_points.start());
    runs
});

fn run_of(code_point: i32) -> Option<&'static Run> {
    let index = RUNS.partition_point(|run| *run.code_points.end() < code_point);
    RUNS.get(index).filter(|run| run.code_points.contains(&code_point))
}

fn category(code_point: i32) -> i32 {
    run_of(code_point).map_or(UNASSIGNED, |run| run.category)
}

fn has(code_point: i32, property: fn(char) -> bool) -> bool {
    char::from_u32(code_point as u32).is_some_and(property) && category(code_point) != UNASSIGNED
}

/// The value of a decimal digit of any script, or of a Latin letter as a digit from 10 to 35. Else -1.
fn digit_value(code_point: i32) -> i32 {
    const FULL_WIDTH_SHIFT: i32 = 0xFEE0;
    match code_point {
        ..0x80 => (code_point.max(0) as u8 as char).to_digit(36).map_or(-1, |digit| digit as i32),
        0xFF21..=0xFF5A => digit_value(code_point - FULL_WIDTH_SHIFT),
        _ => match run_of(code_point) {
            Some(run) if run.category == DECIMAL_DIGIT => (code_point - run.code_points.start()) % 10,
            _ => -1,
        },
    }
}

/// A character whose upper case is longer, such as `ß`, stays as it is.
pub(super) fn to_upper(code_point: i32) -> i32 {
    let mapped = char::from_u32(code_point as u32).map(char::to_uppercase).filter(|mapped| mapped.len() == 1);
    mapped.and_then(|mut mapped| mapped.next()).map_or(code_point, |upper| upper as i32)
}

pub(super) fn to_lower(code_point: i32) -> i32 {
    char::from_u32(code_point as u32).and_then(|c| c.to_lowercase().next()).map_or(code_point, |lower| lower as i32)
}
