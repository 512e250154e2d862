//! The quick way through rows that have nothing but short ASCII integers and their separators.

/// No number of this many digits overflows.
const SAFE_DIGITS: usize = 18;

/// How much of the input has been taken.
pub struct Taken {
    pub rows: usize,
    pub bytes: usize,
}

/// Fills `table` from the lines at the start of `input`, for as long as they are plain and feed `width` of the `count`
/// declared columns.
pub fn parse(input: &[u8], count: usize, width: usize, table: &mut [i64]) -> Taken {
    let mut taken = Taken { rows: 0, bytes: 0 };
    for row in table.chunks_exact_mut(width) {
        let Some(line) = line(input, taken.bytes, row) else { break };
        let is_as_wide = match line.commas {
            // Columns are extra only beyond those that are declared.
            0 => line.columns.min(count) == width,
            commas => line.columns == commas + 1 && line.columns == count && count == width,
        };
        if !is_as_wide {
            break;
        }
        taken = Taken { rows: taken.rows + 1, bytes: line.end };
    }
    taken
}

struct Line {
    end: usize,
    columns: usize,
    /// Semicolons too.
    commas: usize,
}

/// Any other use of tabs than one between each two numbers may mean an empty cell, or a space inside one.
#[inline(always)]
fn line(input: &[u8], mut at: usize, row: &mut [i64]) -> Option<Line> {
    let mut columns = 0;
    let mut commas = 0;
    let mut tabs = 0;
    let end = loop {
        at = skip_spaces(input, at)?;
        let is_negative = input[at] == b'-';
        let (magnitude, number_end) = if is_negative { digits(input, at + 1)? } else { digits(input, at)? };
        if let Some(slot) = row.get_mut(columns) {
            *slot = if is_negative { -magnitude } else { magnitude };
        }
        columns += 1;
        let next = skip_spaces(input, number_end)?;
        at = next + 1;
        match input[next] {
            b'\n' => break at,
            b'\r' => break at + usize::from(*input.get(at)? == b'\n'),
            b',' | b';' => commas += 1,
            b'\t' => tabs += 1,
            _ if next == number_end => return None,
            _ => at = next,
        }
    };
    (tabs == 0 || tabs + 1 == columns).then_some(Line { end, columns, commas })
}

/// `None` at the end of the input.
#[inline(always)]
fn skip_spaces(input: &[u8], mut at: usize) -> Option<usize> {
    while *input.get(at)? == b' ' {
        at += 1;
    }
    Some(at)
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
    let mut number = ((myriads & 0xFFFF) * 10_000 + (myriads >> 32)) as i64;
    let mut end = start + length as usize;
    while length == 8
        && let digit @ 0..10 = input.get(end)?.wrapping_sub(b'0')
    {
        number = number.wrapping_mul(10).wrapping_add(digit.into());
        end += 1;
    }
    (end - start <= SAFE_DIGITS).then_some((number, end))
}

#[cfg(test)]
mod tests {
    use super::super::{number, separator};
    use super::*;

    #[test]
    fn the_quick_way_agrees_with_the_thorough_one() {
        const PIECES: [&str; 8] = ["9", "012", "98765432", "-", " ", ",", "\t", "é"];
        let mut accepted = 0;
        for mut choices in 0..PIECES.len().pow(6) {
            let mut line = String::new();
            while choices > 0 {
                line += PIECES[choices % PIECES.len()];
                choices /= PIECES.len();
            }
            for (count, width) in [(1, 1), (2, 1), (2, 2), (3, 2)] {
                let mut row = vec![0; width];
                let taken = parse(format!("{line}\r\n12345678").as_bytes(), count, width, &mut row);
                if taken.rows == 1 {
                    let separator = separator::choose(line.as_bytes(), count, None, |_| true);
                    let thorough = separator.split(line.as_bytes()).take(count).map(number::parse).collect();
                    assert_eq!((taken.bytes, Ok(row)), (line.len() + 2, thorough), "{line:?}");
                    accepted += 1;
                }
            }
        }
        assert!(accepted > 10_000, "{accepted}");
    }
}
