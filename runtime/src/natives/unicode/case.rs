//! The simple case mappings, which take one code point to one.

use std::sync::LazyLock;

use super::CodePoints;

/// The code points that have another case.
static CASED: LazyLock<CodePoints> = LazyLock::new(|| CodePoints::from_tables(r"\p{Changes_When_Casemapped}"));

/// A character whose upper case is longer, such as `ß`, stays as it is.
pub fn to_upper(code_point: u32) -> u32 {
    match code_point {
        ..0x80 => (code_point as u8).to_ascii_uppercase().into(),
        // Greek vowels with a subscript iota have a title case in place of an upper one.
        0x1F80..=0x1FAF => code_point | 8,
        0x1FB3 | 0x1FC3 | 0x1FF3 => code_point + 9,
        _ => mapped(code_point, |c| Some(c.to_uppercase()).filter(|upper| upper.len() == 1)?.next()),
    }
}

pub fn to_lower(code_point: u32) -> u32 {
    match code_point {
        ..0x80 => (code_point as u8).to_ascii_lowercase().into(),
        _ => mapped(code_point, |c| c.to_lowercase().next()),
    }
}

fn mapped(code_point: u32, map: impl Fn(char) -> Option<char>) -> u32 {
    let other = char::from_u32(code_point).and_then(map).map(u32::from);
    other
        .filter(|&other| other != code_point && CASED.contains(code_point) && CASED.contains(other))
        .unwrap_or(code_point)
}

/// What Java compares when it ignores case.
pub fn fold(code_point: u32) -> u32 {
    to_lower(to_upper(code_point))
}

/// A code point that has another case.
pub struct Cased {
    pub code_point: u32,
    pub upper: u32,
    pub folded: u32,
}

pub static ALL_CASED: LazyLock<Vec<Cased>> = LazyLock::new(|| {
    let describe = |code_point| Cased { code_point, upper: to_upper(code_point), folded: fold(code_point) };
    CASED.ranges().flat_map(|(first, last)| first..=last).map(describe).collect()
});
