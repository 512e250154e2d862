//! General categories, by their numbers in `java.lang.Character`.

use std::sync::LazyLock;

use super::CodePoints;

/// Each category at the index that is its number.
const NAMES: [&str; 31] = [
    "Cn", "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Me", "Mc", "Nd", "Nl", "No", "Zs", "Zl", "Zp", "Cc", "Cf", "", "Co",
    "Cs", "Pd", "Ps", "Pe", "Pc", "Po", "Sm", "Sc", "Sk", "So", "Pi", "Pf",
];
const UNASSIGNED: u8 = 0;
const NON_SPACING_MARK: u8 = 6;
const COMBINING_SPACING_MARK: u8 = 8;
const DECIMAL_DIGIT: u8 = 9;
const SURROGATE: u8 = 19;

struct Run {
    first: u32,
    last: u32,
    category: u8,
}

/// What is assigned, in order.
static RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let mut runs = vec![Run { first: 0xD800, last: 0xDFFF, category: SURROGATE }];
    for (category, name) in (0..).zip(NAMES) {
        // Later versions made spacing marks of two characters.
        let class = match name {
            "" | "Cn" | "Cs" => continue,
            "Mn" => r"\p{Mn}\x{1734}\x{1171E}".to_owned(),
            "Mc" => r"\p{Mc}--[\x{1734}\x{1171E}]".to_owned(),
            _ => format!(r"\p{{{name}}}"),
        };
        runs.extend(CodePoints::from_tables(&class).ranges().map(|(first, last)| Run { first, last, category }));
    }
    runs.sort_by_key(|run| run.first);
    runs
});

fn run_of(code_point: u32) -> Option<&'static Run> {
    RUNS.get(RUNS.partition_point(|run| run.last < code_point)).filter(|run| run.first <= code_point)
}

pub fn of(code_point: u32) -> u8 {
    run_of(code_point).map_or(UNASSIGNED, |run| run.category)
}

pub fn is_assigned(code_point: u32) -> bool {
    of(code_point) != UNASSIGNED
}

pub fn is_letter_or_digit(code_point: u32) -> bool {
    match code_point {
        ..0x80 => (code_point as u8).is_ascii_alphanumeric(),
        _ => matches!(of(code_point), 1..NON_SPACING_MARK | DECIMAL_DIGIT),
    }
}

pub fn is_non_spacing_mark(code_point: u32) -> bool {
    code_point >= 0x300 && of(code_point) == NON_SPACING_MARK
}

pub fn is_mark(code_point: u32) -> bool {
    code_point >= 0x300 && (NON_SPACING_MARK..=COMBINING_SPACING_MARK).contains(&of(code_point))
}

/// Whether this is the name of a category, or the letter that several start with.
pub fn exists(name: &str) -> bool {
    !name.is_empty() && NAMES.iter().any(|known| known.starts_with(name))
}

/// The members of the categories in a list such as `L Nd`.
pub fn members(names: &str) -> CodePoints {
    let is_wanted = NAMES.map(|known| names.split(' ').any(|name| known.starts_with(name)));
    let runs_where = |wanted: bool| {
        let runs = RUNS.iter().filter(|run| is_wanted[usize::from(run.category)] == wanted);
        CodePoints::new(runs.map(|run| (run.first, run.last)))
    };
    if is_wanted[usize::from(UNASSIGNED)] { runs_where(false).complement() } else { runs_where(true) }
}

/// The value of a decimal digit of any script, or of a Latin letter as a digit from 10 to 35. Else -1.
pub fn digit_value(code_point: u32) -> i32 {
    const FULL_WIDTH_SHIFT: u32 = 0xFEE0;
    match code_point {
        ..0x80 => (code_point as u8 as char).to_digit(36).map_or(-1, |digit| digit as i32),
        0xFF21..=0xFF5A => digit_value(code_point - FULL_WIDTH_SHIFT),
        _ => match run_of(code_point) {
            Some(run) if run.category == DECIMAL_DIGIT => ((code_point - run.first) % 10) as i32,
            _ => -1,
        },
    }
}
