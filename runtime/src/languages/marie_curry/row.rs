//! One line of input as integers.

use std::num::IntErrorKind;

/// No number of this many digits overflows.
const SAFE_DIGITS: usize = 18;
const MAX_QUOTED_CHARS: usize = 100;

/// The quick way: fills `table` from the lines at the start of `input`, for as long as they have `width` columns and
/// nothing but short ASCII integers and their separators. Gives how many lines and bytes it has taken.
pub fn parse_plain(input: &[u8], count: usize, width: usize, table: &mut [i64]) -> (usize, usize) {
    let (mut lines, mut at) = (0, 0);
    for row in table.chunks_exact_mut(width) {
        match plain_line(input, at, row) {
            // Columns are extra only beyond those that are declared.
            Some(Line { end, columns, commas: 0 }) if columns.min(count) == width => at = end,
            Some(Line { end, columns, commas }) if [columns, commas + 1, count] == [width; 3] => at = end,
            _ => break,
        }
        lines += 1;
    }
    (lines, at)
}

struct Line {
    end: usize,
    columns: usize,
    /// Semicolons too.
    commas: usize,
}

#[inline(always)]
fn plain_line(input: &[u8], mut at: usize, row: &mut [i64]) -> Option<Line> {
    let (mut columns, mut commas) = (0, 0);
    loop {
        while let b' ' | b'\t' = input.get(at)? {
            at += 1;
        }
        let is_negative = input[at] == b'-';
        let (magnitude, end) = if is_negative { digits(input, at + 1)? } else { digits(input, at)? };
        if let Some(slot) = row.get_mut(columns) {
            *slot = if is_negative { -magnitude } else { magnitude };
        }
        columns += 1;
        at = end;
        loop {
            match *input.get(at)? {
                b'\n' => return Some(Line { end: at + 1, columns, commas }),
                b' ' | b'\t' => at += 1,
                b'\r' if input.get(at + 1) == Some(&b'\n') => at += 1,
                b',' | b';' => break (at, commas) = (at + 1, commas + 1),
                _ if at == end => return None,
                _ => break,
            }
        }
    }
}

/// The number at `start` and its end. The first eight bytes are taken as one word, since a loop over a number's digits
/// mispredicts its length.
#[inline(always)]
fn digits(input: &[u8], start: usize) -> Option<(i64, usize)> {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    let values = u64::from_le_bytes(*input.get(start..)?.first_chunk()?) ^ (EACH_BYTE * u64::from(b'0'));
    // A byte above 9 has, or gets, its top bit. A carry only spoils the bytes after such a one.
    let above_nine = (values.wrapping_add(EACH_BYTE * (0x80 - 10)) | values) & (EACH_BYTE * 0x80);
    let length = above_nine.trailing_zeros() / 8;
    let ones = values.checked_shl(64 - 8 * length)?;
    let hundreds = (ones * 10 + (ones >> 8)) & 0x00FF_00FF_00FF_00FF;
    let myriads = (hundreds * 100 + (hundreds >> 16)) & 0x0000_FFFF_0000_FFFF;
    let (mut number, mut end) = (((myriads & 0xFFFF) * 10_000 + (myriads >> 32)) as i64, start + length as usize);
    while length == 8
        && let digit @ 0..10 = input.get(end)?.wrapping_sub(b'0')
    {
        number = number.wrapping_mul(10).wrapping_add(digit.into());
        end += 1;
    }
    (end - start <= SAFE_DIGITS).then_some((number, end))
}

/// Reads up to `count` columns of any line, or says what is wrong with it.
pub fn parse(line: &[u8], count: usize, row: &mut Vec<i64>) -> Result<(), String> {
    const BLANKS: [char; 2] = [' ', '\t'];
    let line = String::from_utf8_lossy(line);
    if line.contains('\r') {
        return Err(format!("{} has a carriage return in it; lines must end in LF or CRLF", quote(&line)));
    }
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
        let mut complaint = format!("{} {problem}\nthe line is {}", quote(text), quote(&line));
        if text.contains([',', ';']) {
            complaint += &format!("\ncommas and semicolons split it into {field_count} columns, not {count}");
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
        for line in ["9223372036854775808", "1.5", "--1", "\u{2212}-1", "+", "1e3", "1 \r2"] {
            assert_eq!(read(line, 1), None, "{line}");
        }
    }

    #[test]
    fn the_quick_way_agrees_with_the_thorough_one() {
        const PIECES: [&str; 8] = ["9", "012", "98765432", "-", " ", ",", "\r", "é"];
        let mut accepted = 0;
        for mut number in 0..PIECES.len().pow(6) {
            let mut line = String::new();
            while number > 0 {
                line += PIECES[number % PIECES.len()];
                number /= PIECES.len();
            }
            for (count, width) in [(1, 1), (2, 1), (2, 2), (3, 2)] {
                let mut row = vec![0; width];
                if let (1, length) = parse_plain(format!("{line}\n12345678").as_bytes(), count, width, &mut row) {
                    assert_eq!((length, Some(row)), (line.len() + 1, read(line.trim_end_matches('\r'), count)));
                    accepted += 1;
                }
            }
        }
        assert!(accepted > 10_000, "{accepted}");
    }
}
