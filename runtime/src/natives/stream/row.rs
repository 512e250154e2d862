//! One line of input as integers.

use std::num::IntErrorKind;

/// No number of this many digits overflows.
const SAFE_DIGITS: usize = 18;
const MAX_QUOTED_CHARS: usize = 100;

/// The quick way, for a whole line at the start of `input` that has only short ASCII integers, with blanks or exactly
/// `count - 1` bare commas between them. Gives the line's length, or `None` to leave the line to [`parse`].
#[inline]
pub fn parse_plain(input: &[u8], count: usize, row: &mut Vec<i64>) -> Option<usize> {
    row.clear();
    let (mut at, mut commas) = (0, 0);
    loop {
        let is_negative = *input.get(at)? == b'-';
        let start = at + usize::from(is_negative);
        let mut magnitude = 0_i64;
        at = start;
        while let digit @ 0..10 = input.get(at)?.wrapping_sub(b'0') {
            magnitude = magnitude.wrapping_mul(10).wrapping_add(digit.into());
            at += 1;
        }
        if !(1..=SAFE_DIGITS).contains(&(at - start)) {
            return None;
        }
        row.push(if is_negative { -magnitude } else { magnitude });
        match input[at] {
            b' ' | b'\t' => {}
            b',' => commas += 1,
            b'\n' => break,
            b'\r' if input.get(at + 1) == Some(&b'\n') => break at += 1,
            _ => return None,
        }
        at += 1;
    }
    let is_whole = commas == 0 || (commas + 1 == count && row.len() == count);
    row.truncate(count);
    is_whole.then_some(at + 1)
}

/// Reads up to `count` columns of any line, or says what is wrong with it.
pub fn parse(line: &[u8], count: usize, row: &mut Vec<i64>) -> Result<(), String> {
    const BLANKS: [char; 2] = [' ', '\t'];
    let line = String::from_utf8_lossy(line);
    let words = line.split(BLANKS).filter(|word| !word.is_empty()).take(count);
    let fields = line.split([',', ';']).map(|field| field.trim_matches(BLANKS));
    let field_count = fields.clone().count();
    let outcome = if field_count == count && count > 1 {
        // The separators may all be in extra columns, which are ignored.
        fill(row, fields).or_else(|complaint| fill(row, words).map_err(|_| complaint))
    } else {
        fill(row, words)
    };
    outcome.map_err(|(text, problem)| {
        let mut complaint = format!("{} {problem}\n  the line is {}", quote(text), quote(&line));
        if text.contains([',', ';']) {
            complaint += &format!("\n  commas and semicolons split it into {field_count} columns, not {count}");
        }
        complaint
    })
}

/// Fails with the text that is no integer, and why.
fn fill<'t>(row: &mut Vec<i64>, columns: impl Iterator<Item = &'t str>) -> Result<(), (&'t str, &'static str)> {
    row.clear();
    for text in columns {
        let parsed = match text.strip_prefix('\u{2212}') {
            Some(digits) => format!("-{digits}").parse::<i64>(),
            None => text.parse(),
        };
        row.push(parsed.map_err(|error| match error.kind() {
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => (text, "does not fit in 64 bits"),
            _ if text.contains('\0') => (text, "is not an integer; is this UTF-16 without a byte-order mark?"),
            _ if text.contains('\u{FFFD}') => (text, "is not an integer, nor even UTF-8"),
            _ => (text, "is not an integer"),
        })?);
    }
    Ok(())
}

/// Invisible characters are spelt out.
fn quote(text: &str) -> String {
    let shown: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str, count: usize) -> Option<Vec<i64>> {
        let mut row = Vec::new();
        parse(line.as_bytes(), count, &mut row).ok().map(|()| row)
    }

    #[test]
    fn separators_count_only_when_they_give_the_declared_columns() {
        assert_eq!(read("1 , 2;3", 3), Some(vec![1, 2, 3]));
        assert_eq!(read("1 2 a,b", 2), Some(vec![1, 2]));
        for (line, count) in [("1,000", 1), ("1,2", 3), ("1,2,3", 2), ("1,,3", 3), ("1,2 3", 3), ("1,2,", 2)] {
            assert_eq!(read(line, count), None, "{line}");
        }
    }

    #[test]
    fn the_whole_range_is_read_and_no_more() {
        assert_eq!(read("\u{2212}9223372036854775808 +9223372036854775807", 2), Some(vec![i64::MIN, i64::MAX]));
        for line in ["9223372036854775808", "1.5", "--1", "\u{2212}-1", "+", "1e3"] {
            assert_eq!(read(line, 1), None, "{line}");
        }
    }

    #[test]
    fn the_quick_way_agrees_with_the_thorough_one() {
        const PIECES: [&str; 7] = ["7", "123456789", "-", " ", ",", "\r", "x"];
        for mut number in 0..PIECES.len().pow(6) {
            let mut line = String::new();
            while number > 0 {
                line += PIECES[number % PIECES.len()];
                number /= PIECES.len();
            }
            for count in 1..=3 {
                let mut row = Vec::new();
                if let Some(length) = parse_plain(format!("{line}\n1").as_bytes(), count, &mut row) {
                    assert_eq!((length, Some(row)), (line.len() + 1, read(line.trim_end_matches('\r'), count)));
                }
            }
        }
    }
}
