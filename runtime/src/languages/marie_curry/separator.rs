//! Cuts a row into cells. Each row shows its own separator; where text leaves that in doubt, the file's first row does.

use super::number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Runs of spaces and tabs, which leave no cell empty.
    Blanks,
    Tab,
    Comma,
    Semicolon,
    CommaOrSemicolon,
}

/// How a file's first row is cut.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub separator: Separator,
    pub cells: usize,
    /// The row is a header or has a label, which settles even how rows that start with integers are cut.
    pub is_settled: bool,
}

impl Layout {
    /// `None` if it shows nothing: blanks may also lie inside a column's name, and tabs may only align the names.
    pub fn of_header(header: &[u8]) -> Option<Self> {
        let separator = if has_bare_tab(header) {
            Some(Separator::Tab).filter(|tab| tab.split(header).all(|name| !name.is_empty()))?
        } else {
            [Separator::Semicolon, Separator::Comma].into_iter().find(|separator| separator.count(header) > 1)?
        };
        Some(Self { separator, cells: separator.count(header), is_settled: true })
    }

    fn fits(self, row: &[u8]) -> bool {
        self.separator.count(row) == self.cells
    }
}

/// The separator of a row, for `count` declared columns. `is_read` tells those that must hold integers.
pub fn choose(row: &[u8], count: usize, layout: Option<Layout>, is_read: impl Fn(usize) -> bool) -> Separator {
    use Separator::*;
    let layout = layout.filter(|layout| layout.cells >= count && layout.fits(row));
    if let Some(Layout { separator, is_settled: true, .. }) = layout {
        return separator;
    }
    if Blanks.gives_integers(row, count) {
        return if has_empty_tab_cell(row, count, layout) { Tab } else { Blanks };
    }
    let is_list = || CommaOrSemicolon.gives_integers(row, count) && CommaOrSemicolon.count(row) == count;
    match layout {
        Some(Layout { separator: separator @ (Comma | Semicolon | CommaOrSemicolon), .. }) => return separator,
        _ if is_list() => return CommaOrSemicolon,
        Some(layout) => return layout.separator,
        None if has_bare_tab(row) && Tab.count(row) >= count => return Tab,
        None => {}
    }
    let Some(separator) = [Semicolon, Comma, CommaOrSemicolon].into_iter().find(|it| it.gives_columns(row, count))
    else {
        return Blanks;
    };
    let is_readable = |separator: Separator| {
        let mut cells = separator.split(row).take(count).enumerate();
        cells.all(|(index, cell)| !is_read(index) || number::parse(cell).is_ok())
    };
    // The commas may all lie in extra columns, which are ignored.
    let commas_are_extra = Blanks.split(row).take(count).all(|word| CommaOrSemicolon.count(word) == 1);
    if commas_are_extra && !is_readable(separator) && is_readable(Blanks) { Blanks } else { separator }
}

/// Whether two tabs enclose an empty cell, rather than align the numbers.
fn has_empty_tab_cell(row: &[u8], count: usize, layout: Option<Layout>) -> bool {
    let is_tabbed = match layout {
        Some(layout) if layout.separator == Separator::Tab => true,
        _ => Separator::Blanks.count(row) < count && Separator::Tab.count(row) >= count,
    };
    let cells = || Separator::Tab.split(row).take(count);
    is_tabbed && cells().any(<[u8]>::is_empty) && cells().all(|cell| Separator::Blanks.count(cell) <= 1)
}

/// Whether the row has a tab that is not just padding beside a comma or semicolon.
fn has_bare_tab(row: &[u8]) -> bool {
    let mut cells = Separator::Tab.split(row).peekable();
    while let (Some(before), Some(after)) = (cells.next(), cells.peek()) {
        let mut neighbours = before.last().into_iter().chain(after.first());
        if !neighbours.any(|&byte| Separator::CommaOrSemicolon.matches(byte)) {
            return true;
        }
    }
    false
}

impl Separator {
    #[inline]
    fn matches(self, byte: u8) -> bool {
        match self {
            Self::Blanks => byte == b' ' || byte == b'\t',
            Self::Tab => byte == b'\t',
            Self::Comma => byte == b',',
            Self::Semicolon => byte == b';',
            Self::CommaOrSemicolon => byte == b',' || byte == b';',
        }
    }

    /// The cells, without the blanks around them. A separator between double quotes is text.
    pub fn split(self, row: &[u8]) -> impl Iterator<Item = &[u8]> {
        let is_padding = move |byte: u8| byte == b' ' || byte == b'\t' && self != Self::Tab;
        let mut remainder = Some(row);
        std::iter::from_fn(move || {
            let rest = remainder?;
            let rest = &rest[rest.iter().take_while(|&&byte| is_padding(byte)).count()..];
            if rest.is_empty() && self == Self::Blanks {
                return None;
            }
            let after_quotes = rest.strip_prefix(b"\"").and_then(after_closing_quote).unwrap_or(rest);
            let unquoted_length = after_quotes.iter().take_while(|&&byte| !self.matches(byte)).count();
            let length = rest.len() - after_quotes.len() + unquoted_length;
            remainder = rest.get(length + 1..);
            Some(rest[..length].trim_ascii_end())
        })
    }

    pub fn count(self, row: &[u8]) -> usize {
        self.split(row).count()
    }

    /// Whether its first `count` cells are integers, or all of them if there are fewer.
    pub fn gives_integers(self, row: &[u8], count: usize) -> bool {
        self.split(row).take(count).all(|cell| number::parse(cell).is_ok())
    }

    /// Whether it gives the declared columns. A further number may be the rest of the last, as in `1,000` or `2,5`.
    fn gives_columns(self, row: &[u8], count: usize) -> bool {
        let mut from_last = self.split(row).skip(count - 1);
        match (from_last.next(), from_last.next()) {
            (None, _) => false,
            (Some(_), None) => count > 1,
            (Some(_), Some(extra)) => !matches!(extra, [b'0'..=b'9', ..] | [b'-' | b'+', b'0'..=b'9', ..]),
        }
    }
}

/// What follows the quote that closes a cell, if `inside` holds that. Two quotes in a row stand for one.
pub fn after_closing_quote(mut inside: &[u8]) -> Option<&[u8]> {
    loop {
        let after = &inside[memchr::memchr(b'"', inside)? + 1..];
        match after.strip_prefix(b"\"") {
            Some(still_inside) => inside = still_inside,
            None => return Some(after),
        }
    }
}

/// Whether a cell starts with a quote that the line does not close.
pub fn leaves_quote_open(mut line: &[u8]) -> bool {
    let mut is_at_start = true;
    while let Some(quote) = memchr::memchr(b'"', line) {
        let previous = line[..quote].iter().rfind(|&&byte| byte != b' ');
        let starts_cell = previous.map_or(is_at_start, |byte| b",;\t".contains(byte));
        line = &line[quote + 1..];
        is_at_start = false;
        if starts_cell {
            let Some(after) = after_closing_quote(line) else { return true };
            line = after;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The cells of `row`, with `|` between them, for a program that reads only the last of `count` columns.
    fn cut(row: &str, count: usize, layout: Option<Layout>) -> String {
        let separator = choose(row.as_bytes(), count, layout, |index| index + 1 == count);
        let cells: Vec<_> = separator.split(row.as_bytes()).take(count).map(String::from_utf8_lossy).collect();
        cells.join("|")
    }

    #[test]
    fn a_row_shows_its_separator() {
        let rows = [
            ("1 , 2;3", 3, "1|2|3"),
            ("1 2 a,b", 2, "1|2"),
            ("1,2,", 2, "1|2"),
            ("1,2,remark", 2, "1|2"),
            ("1,,3", 3, "1||3"),
            ("1,000", 1, "1,000"),
            ("1,2,3", 2, "1,2,3"),
            ("1\t\t2", 2, "1|2"),
            ("1\t\t3", 3, "1||3"),
            ("\t20", 2, "|20"),
            ("Room 12\t30", 2, "Room 12|30"),
            ("Ann\t1,200", 2, "Ann|1,200"),
            ("Lee,\t30", 2, "Lee|30"),
            ("Lee, Ann;30", 2, "Lee, Ann|30"),
            ("\"Lee, \"\"A\"\"\",30", 2, "\"Lee, \"\"A\"\"\"|30"),
            ("Ann 30 likes cats, dogs", 2, "Ann|30"),
        ];
        for (row, count, cells) in rows {
            assert_eq!(cut(row, count, None), cells, "{row}");
        }
    }

    #[test]
    fn a_header_settles_what_a_row_leaves_open() {
        assert_eq!(cut("1,2,3", 2, Layout::of_header(b"a,b,c")), "1|2");
        assert_eq!(cut("1\t\t3", 2, Layout::of_header(b"a\tb\tc")), "1|");
        assert_eq!(cut("1 200\t3", 2, Layout::of_header(b"a\tb")), "1 200|3");
        assert_eq!(cut("1\t\t3", 2, Layout::of_header(b"a\t\tb")), "1|3");
    }
}
