//! The rows of data in the input: not its headers, nor its blank rows. A quoted cell may make one span lines.

use super::lines::Lines;
use super::number::{self, Flaw};
use super::plain;
use super::separator::{self, Layout, Separator};
use crate::{Console, Fault};

const MAX_QUOTED_CHARS: usize = 100;
const TOTAL_LABELS: [&str; 4] = ["total", "totals", "subtotal", "grand total"];

#[derive(Default)]
pub struct Rows {
    pub lines: Lines,
    pub has_headers: bool,
    /// How many of the current file's rows have not gone the quick way, its header among them.
    read_in_file: u64,
    layout: Option<Layout>,
    /// That of the last row.
    text: Vec<u8>,
    first_line: u64,
}

pub struct Row<'r> {
    rows: &'r Rows,
    separator: Separator,
    /// That of the declared columns.
    count: usize,
    is_utf16: bool,
}

impl Rows {
    /// Fills `table` with the rows that can go the quick way, and gives how many there were.
    #[inline]
    pub fn read_plain(&mut self, console: &mut Console, count: usize, width: usize, table: &mut [i64]) -> usize {
        if !self.is_past_first_row() {
            return 0;
        }
        let reader = self.lines.reader(console);
        let taken = plain::parse(reader.buffered_input(), count, width, table);
        reader.consume_input(taken.bytes);
        self.lines.number += taken.rows as u64;
        taken.rows
    }

    fn is_past_first_row(&self) -> bool {
        self.read_in_file > u64::from(self.has_headers)
    }

    /// The next row, cut for `count` columns, of which `is_read` tells those that must hold integers.
    pub fn read(
        &mut self,
        console: &mut Console,
        count: usize,
        is_read: impl Fn(usize) -> bool,
    ) -> Result<Option<Row<'_>>, Fault> {
        if !self.read_text(console, count)? {
            return Ok(None);
        }
        let separator = separator::choose(&self.text, count, self.layout, is_read);
        if !self.is_past_first_row() && self.layout.is_none() {
            let is_delimited = separator != Separator::Blanks;
            let is_tabbed = Separator::Tab.split(&self.text).eq(separator.split(&self.text));
            let separator = if is_tabbed { Separator::Tab } else { separator };
            let cells = separator.count(&self.text);
            let is_settled = is_delimited && !separator.gives_integers(&self.text, count);
            self.layout = (cells > 1).then_some(Layout { separator, cells, is_settled });
        }
        self.read_in_file += 1;
        let is_utf16 = self.lines.reader(console).input_is_utf16();
        let row = Row { rows: self, separator, count, is_utf16 };
        // Such a row would feed its first columns only, and so hide in one that is not read.
        if separator == Separator::Blanks
            && row.cells().count() < count
            && let Some((index, cell)) = row.cells().enumerate().find(|(_, cell)| has_commas(cell))
        {
            return Err(Fault::Abort(row.complaint(index, cell, Flaw::Text)));
        }
        Ok(Some(row))
    }

    /// Leaves the next row of data in `text`. Gives false at the end of the input.
    fn read_text(&mut self, console: &mut Console, count: usize) -> Result<bool, Fault> {
        loop {
            self.text.clear();
            if !self.lines.read(console, &mut self.text)? {
                if !self.lines.open_next_file()? {
                    return Ok(false);
                }
                self.read_in_file = 0;
                self.layout = None;
                continue;
            }
            self.first_line = self.lines.number;
            // Spreadsheets write a cleared row as its separators, and Excel may announce the separator.
            let is_blank = self.text.iter().all(|byte| b" \t,;".contains(byte));
            if is_blank
                || self.first_line == 1 && matches!(self.text[..], [b's', b'e', b'p', b'=', b',' | b';' | b'\t'])
            {
                continue;
            }
            if separator::leaves_quote_open(&self.text) && !self.ends_in_free_text(count) {
                self.read_rest_of_quote(console)?;
            }
            if self.read_in_file > 0 || !self.has_headers {
                return Ok(true);
            }
            self.read_in_file = 1;
            self.layout = Layout::of_header(&self.text);
        }
    }

    /// Whether the row is one of words. After its declared columns, a quote means nothing.
    fn ends_in_free_text(&self, count: usize) -> bool {
        match self.layout {
            Some(Layout { is_settled: true, .. }) => false,
            Some(Layout { separator: Separator::Blanks, .. }) => true,
            _ => Separator::Blanks.gives_integers(&self.text, count),
        }
    }

    /// Adds lines to `text` until no quote is open.
    fn read_rest_of_quote(&mut self, console: &mut Console) -> Result<(), Fault> {
        loop {
            self.text.push(b'\n');
            let start = self.text.len();
            if !self.lines.read(console, &mut self.text)? {
                break;
            }
            match separator::after_closing_quote(&self.text[start..]).map(<[u8]>::trim_ascii_end) {
                None => {}
                Some(after @ [b',' | b';' | b'\t' | b' ', ..]) if separator::leaves_quote_open(after) => {}
                Some([] | [b',' | b';' | b'\t' | b' ', ..]) => return Ok(()),
                // That quote opens a later row's cell.
                Some(_) => break,
            }
        }
        let line = self.text.split(|&byte| byte == b'\n').next().unwrap_or_default();
        Err(Fault::Abort(format!("{}: a quote is never closed\nthe line is {}", self.place(), quote(line))))
    }

    fn place(&self) -> String {
        format!("{} line {}", self.lines.name(), self.first_line)
    }
}

impl Row<'_> {
    /// Those in the declared columns.
    pub fn cells(&self) -> impl Iterator<Item = &[u8]> {
        self.separator.split(&self.rows.text).take(self.count)
    }

    /// A label in a column that is not read does not stop the program, but this one says that the row is no data.
    pub fn totals_warning(&self, first_cell: &[u8]) -> Option<String> {
        let label = first_cell.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\"")).unwrap_or(first_cell);
        let label = label.strip_suffix(b":").unwrap_or(label);
        let is_total = TOTAL_LABELS.iter().any(|total| label.eq_ignore_ascii_case(total.as_bytes()));
        is_total.then(|| format!("warning: {}: the row {} is read as data\n", self.rows.place(), quote(label)))
    }

    /// The message for a cell that is not read.
    pub fn complaint(&self, column: usize, cell: &[u8], flaw: Flaw) -> String {
        let Self { rows, count, .. } = *self;
        let flaw = if flaw == Flaw::NotUtf8 && self.is_utf16 { Flaw::DamagedUtf16 } else { flaw };
        let subject = if flaw == Flaw::Empty { format!("column {column}") } else { quote(cell) };
        let mut complaint =
            format!("{}: {subject} {}\nthe line is {}", rows.place(), flaw.wording(), quote(&rows.text));
        if cell.contains(&0) {
            return complaint + "\nis this UTF-16 without a byte-order mark?";
        }
        if self.separator == Separator::Blanks && has_commas(cell) {
            let cells = Separator::CommaOrSemicolon.count(&rows.text);
            complaint += &format!("\ncommas and semicolons split it into {cells} columns, not {count}");
            complaint += &format!("\nhelp: if those are its columns, declare `streams {cells};`");
        }
        let is_at_top = rows.read_in_file == 1 + u64::from(rows.has_headers);
        let has_words = String::from_utf8_lossy(&rows.text).contains(char::is_alphabetic);
        if is_at_top && (flaw == Flaw::Empty || has_words && matches!(flaw, Flaw::Text | Flaw::NotUtf8)) {
            if !rows.has_headers {
                complaint += "\nhelp: if the first row is a header, skip it with `--header`";
            } else if self.cells().all(|cell| number::parse(cell).is_err()) {
                complaint +=
                    "\nhelp: `--header` skips one row; cut off any others above the data, as with `tail -n +2`";
            }
        }
        complaint
    }
}

fn has_commas(cell: &[u8]) -> bool {
    Separator::CommaOrSemicolon.count(cell) > 1
}

/// Invisible characters are spelt out.
fn quote(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let shown: String = text.chars().take(MAX_QUOTED_CHARS).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}
