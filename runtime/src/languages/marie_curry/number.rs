//! A cell as an integer.

/// Why a cell is not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Empty,
    Text,
    NotUtf8,
    DamagedUtf16,
    Fraction,
    TooLarge,
    /// As in `1.200`.
    MayBeGrouped,
    /// As in `1.2E+09`, which is how a spreadsheet abridges a long number.
    MayBeRounded,
}

impl Flaw {
    /// What to say after the cell's text.
    pub fn wording(self) -> &'static str {
        match self {
            Self::Empty => "is empty",
            Self::Text | Self::Fraction => "is not an integer",
            Self::NotUtf8 => "is not an integer, nor even UTF-8",
            Self::DamagedUtf16 => "is not an integer: its UTF-16 is damaged or cut short",
            Self::TooLarge => "does not fit in 64 bits",
            Self::MayBeGrouped => "is not a plain integer: its point may mark decimals or thousands",
            Self::MayBeRounded => "is not a plain integer: it lacks its last digits, which may have been rounded off",
        }
    }
}

/// Takes every spelling that can only mean one integer: `+5`, `"5"`, `5.0`, `1.5E+01`, and the minus sign U+2212.
pub fn parse(cell: &[u8]) -> Result<i64, Flaw> {
    let unquoted = match cell {
        [b'"', inside @ .., b'"'] | [b'\'', inside @ .., b'\''] => inside.trim_ascii(),
        _ => cell,
    };
    let text = str::from_utf8(unquoted).map_err(|_| Flaw::NotUtf8)?;
    match text.bytes().next() {
        None => Err(Flaw::Empty),
        Some(first) if first.is_ascii_alphabetic() => Err(Flaw::Text),
        Some(_) => text.parse().or_else(|_| parse_unusual(text)),
    }
}

fn parse_unusual(text: &str) -> Result<i64, Flaw> {
    let is_negative = text.starts_with(['-', '\u{2212}']);
    let unsigned = text.strip_prefix(['-', '\u{2212}', '+']).unwrap_or(text);
    let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent.parse::<usize>().map_err(|_| Flaw::Text)?)),
        None => (unsigned, None),
    };
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !is_whole_number(whole) || mantissa.ends_with('.') || !decimals.bytes().all(|it| it.is_ascii_digit()) {
        return Err(Flaw::Text);
    }
    if exponent.is_none() && decimals.len() == 3 {
        return Err(Flaw::MayBeGrouped);
    }
    let (shifted, fraction) = decimals.split_at_checked(exponent.unwrap_or(0)).ok_or(Flaw::MayBeRounded)?;
    if fraction.bytes().any(|digit| digit != b'0') {
        return Err(Flaw::Fraction);
    }
    let mut number: i64 = 0;
    for digit in whole.chars().chain(shifted.chars()).filter_map(digit) {
        let signed = if is_negative { -digit } else { digit };
        number = number.checked_mul(10).and_then(|tens| tens.checked_add(signed)).ok_or(Flaw::TooLarge)?;
    }
    Ok(number)
}

/// Digits, perhaps with a no-break or thin space before each three.
fn is_whole_number(text: &str) -> bool {
    let mut groups = text.split(['\u{A0}', '\u{2009}', '\u{202F}']);
    let is_digits = |group: &str| !group.is_empty() && group.chars().all(|character| digit(character).is_some());
    groups.next().is_some_and(is_digits) && groups.all(|group| is_digits(group) && group.chars().count() == 3)
}

/// East Asian keyboards type digits at full width.
fn digit(character: char) -> Option<i64> {
    match character {
        '0'..='9' => Some(character as i64 - '0' as i64),
        '０'..='９' => Some(character as i64 - '０' as i64),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_range_is_read_and_no_more() {
        assert_eq!(parse("\u{2212}9223372036854775808".as_bytes()), Ok(i64::MIN));
        assert_eq!(parse(b"+9223372036854775807"), Ok(i64::MAX));
        assert_eq!(parse(b"9223372036854775808"), Err(Flaw::TooLarge));
    }

    #[test]
    fn a_spelling_is_read_only_if_it_has_one_meaning() {
        for text in ["15", "\"15\"", "' 15 '", "15.0", "15.00", "1.5E+01", "1.50e1", "15e0", "１５"] {
            assert_eq!(parse(text.as_bytes()), Ok(15), "{text}");
        }
        assert_eq!(parse("1\u{A0}200\u{202F}000".as_bytes()), Ok(1_200_000));
        for text in
            ["1\u{A0}20", "--1", "\u{2212}-1", "+", "1.", ".0", "1e", "1e-1", "1,000", "1 000", "(1)", "\"1", "0x10"]
        {
            assert_eq!(parse(text.as_bytes()), Err(Flaw::Text), "{text}");
        }
        let others = [
            ("1.5", Flaw::Fraction),
            ("1.000", Flaw::MayBeGrouped),
            ("1e3", Flaw::MayBeRounded),
            ("\"\"", Flaw::Empty),
        ];
        for (text, flaw) in others {
            assert_eq!(parse(text.as_bytes()), Err(flaw), "{text}");
        }
    }
}
