//! The columns of the input, as queues that are filled a row at a time.

use std::collections::{BTreeSet, VecDeque};
use std::path::PathBuf;

use super::number;
use super::rows::Rows;
use crate::{Array, Console, Fault, FaultKind, Natives, Runtime};

const MAX_VALUES_AHEAD: usize = 4096;
const HEADER_OPTION: &str = "--header";

/// The status with which mvm refuses a file that it cannot read.
const REFUSED: i32 = 2;

pub fn register(natives: &mut Natives) {
    natives.add("stream.use_arguments", use_arguments);
    natives.add("stream.open", open);
    natives.add("stream.count", |rt: &mut Runtime| rt.state::<Streams>().count.map_or(-1, |count| count as i64));
    natives.add("stream.keep", |rt: &mut Runtime, index: i64| rt.state::<Streams>().keep(Some(index)));
    natives.add("stream.keep_all", |rt: &mut Runtime| rt.state::<Streams>().keep(None));
    natives.add("stream.has_more", has_more);
    natives.add("stream.next", next);
    natives.add("stream.take", take);
}

/// Makes the first row of each input file a header, which gives no values.
pub fn skip_headers(rt: &mut Runtime) {
    rt.state::<Streams>().rows.has_headers = true;
}

#[derive(Default)]
struct Streams {
    /// `None` until they are opened.
    count: Option<usize>,
    /// As many as the widest row has needed, so that declaring a great many costs nothing.
    columns: Vec<Column>,
    kept: Kept,
    rows: Rows,
    has_warned_of_totals: bool,
    /// Room for the values of the rows that have just been read, one row after another.
    table: Vec<i64>,
}

/// The columns that the program can consume.
#[derive(Default)]
struct Kept {
    named: BTreeSet<i64>,
    /// It computes an index.
    is_any: bool,
}

impl Kept {
    fn holds(&self, index: usize) -> bool {
        self.is_any || self.named.contains(&(index as i64))
    }
}

struct Column {
    is_kept: bool,
    waiting: VecDeque<i64>,
    /// What is wrong with the cell after those that wait. The program may never ask for it, and cannot get past it.
    complaint: Option<String>,
}

/// Takes the program's arguments as the files to read. One that is missing is refused before anything is written.
fn use_arguments(rt: &mut Runtime) -> Result<(), Fault> {
    let has_option = rt.arguments.iter().any(|argument| argument == HEADER_OPTION);
    let paths = rt.arguments.iter().filter(|&argument| argument != HEADER_OPTION).map(PathBuf::from).collect();
    let (streams, _, console) = rt.split::<Streams>();
    streams.rows.has_headers |= has_option;
    if let Err(complaint) = streams.rows.lines.name_files(paths) {
        console.write_error_bytes(format!("error: {complaint}\n").as_bytes())?;
        return Err(Fault::Exit(REFUSED));
    }
    Ok(())
}

/// Forgets the values that have been read and not consumed.
fn open(rt: &mut Runtime, count: i64) {
    let streams = rt.state::<Streams>();
    streams.count = Some(usize::try_from(count).unwrap_or(0));
    streams.columns.clear();
}

/// Reads as `stream.next` does, and faults as it does, but takes nothing.
fn has_more(rt: &mut Runtime, index: i64) -> Result<bool, Fault> {
    let (streams, heap, console) = rt.split::<Streams>();
    streams.wait_for(index, console, heap.limit())
}

/// Ends the program at the end of the input. Before `stream.open` the fault is `Language`; for a stream that was not
/// opened, `IndexOutOfBounds`.
#[inline]
fn next(rt: &mut Runtime, index: i64) -> Result<i64, Fault> {
    let (streams, heap, console) = rt.split::<Streams>();
    loop {
        if let Some(value) = streams.columns.get_mut(index as usize).and_then(|column| column.waiting.pop_front()) {
            return Ok(value);
        }
        if !streams.kept.holds(index as usize) {
            streams.keep(Some(index));
        }
        if !streams.wait_for(index, console, heap.limit())? {
            return Err(Fault::Exit(0));
        }
    }
}

/// Like `stream.next`, but also takes the values after that one which have already arrived, and so reads rows ahead.
/// Stores them in `batch`, last first, and gives how many.
fn take(rt: &mut Runtime, index: i64, batch: Array<i64>) -> Result<i32, Fault> {
    let first = next(rt, index)?;
    let (streams, heap, console) = rt.split::<Streams>();
    let room = batch.len().checked_sub(1).ok_or_else(|| Fault::illegal_argument("the batch has no room"))?;
    streams.read_plain(room.saturating_sub(streams.columns[index as usize].waiting.len()), console, heap.limit())?;
    let waiting = &mut streams.columns[index as usize].waiting;
    let more = room.min(waiting.len());
    let batch = heap.slice_mut(batch);
    batch[more] = first;
    batch[..more].iter_mut().rev().zip(waiting.drain(..more)).for_each(|(slot, value)| *slot = value);
    Ok(more as i32 + 1)
}

impl Streams {
    fn keep(&mut self, index: Option<i64>) {
        self.kept.named.extend(index);
        self.kept.is_any |= index.is_none();
        for (index, column) in self.columns.iter_mut().enumerate() {
            column.is_kept = column.complaint.is_none() && self.kept.holds(index);
        }
    }

    /// Reads rows until the column has a value. Gives false if the input ends first.
    fn wait_for(&mut self, index: i64, console: &mut Console, max_bytes: usize) -> Result<bool, Fault> {
        let count = self.count.ok_or_else(|| Fault::new(FaultKind::Language, "the streams have not been opened"))?;
        let wanted = usize::try_from(index).ok().filter(|&index| index < count);
        let wanted = wanted.ok_or_else(|| Fault::index(index, count))?;
        loop {
            match self.columns.get(wanted) {
                Some(column) if !column.waiting.is_empty() => return Ok(true),
                Some(Column { complaint: Some(complaint), .. }) => return Err(Fault::Abort(complaint.clone())),
                // A row has reached it, and nothing will ever take that value.
                Some(column) if !column.is_kept => return Ok(true),
                _ => {}
            }
            if self.read_plain(1, console, max_bytes)? == 0 && !self.read_row(count, console, max_bytes)? {
                return Ok(false);
            }
        }
    }

    /// Queues up to `rows` rows that are as wide as the widest so far, and gives how many. It stops at one that has not
    /// arrived or may be faulty, so that nobody can tell that it has run.
    #[inline]
    fn read_plain(&mut self, rows: usize, console: &mut Console, max_bytes: usize) -> Result<usize, Fault> {
        let (Some(count), width @ 1..=MAX_VALUES_AHEAD) = (self.count, self.columns.len()) else { return Ok(0) };
        let values = (rows * width).min(MAX_VALUES_AHEAD);
        if self.table.len() < values {
            self.table.resize(values, 0);
        }
        let rows = self.rows.read_plain(console, count, width, &mut self.table[..values]);
        if rows > 0 {
            self.queue(rows, width, max_bytes)?;
        }
        Ok(rows)
    }

    /// Queues the next row, whatever it is like. Gives false at the end of the input.
    fn read_row(&mut self, count: usize, console: &mut Console, max_bytes: usize) -> Result<bool, Fault> {
        let Some(row) = self.rows.read(console, count, |index| self.kept.named.contains(&(index as i64)))? else {
            return Ok(false);
        };
        let mut width = 0;
        for (index, cell) in row.cells().enumerate() {
            width += 1;
            if self.columns.len() < width {
                self.columns.push(Column {
                    is_kept: self.kept.holds(index),
                    waiting: VecDeque::new(),
                    complaint: None,
                });
            }
            if self.table.len() < width {
                self.table.push(0);
            }
            let column = &mut self.columns[index];
            if index == 0
                && !self.has_warned_of_totals
                && let Some(warning) = row.totals_warning(cell).filter(|_| !self.kept.named.contains(&0))
            {
                self.has_warned_of_totals = true;
                console.write_error_bytes(warning.as_bytes())?;
            }
            if !column.is_kept {
                continue;
            }
            match number::parse(cell) {
                Ok(value) => self.table[index] = value,
                Err(flaw) if self.kept.is_any => {
                    column.complaint = Some(row.complaint(index, cell, flaw));
                    column.is_kept = false;
                }
                Err(flaw) => return Err(Fault::Abort(row.complaint(index, cell, flaw))),
            }
        }
        self.queue(1, width, max_bytes).map(|()| true)
    }

    /// Adds the table's first rows to the columns that are kept.
    #[inline]
    fn queue(&mut self, rows: usize, width: usize, max_bytes: usize) -> Result<(), Fault> {
        for index in 0..width {
            if self.columns[index].is_kept {
                let waiting = reserve(&mut self.columns, index, rows, max_bytes)?;
                match rows {
                    1 => waiting.push_back(self.table[index]),
                    _ => waiting.extend(self.table[..rows * width].chunks_exact(width).map(|row| row[index])),
                }
            }
        }
        Ok(())
    }
}

/// A column's queue, with room for `more` values.
#[inline]
fn reserve(columns: &mut [Column], index: usize, more: usize, max_bytes: usize) -> Result<&mut VecDeque<i64>, Fault> {
    if columns[index].waiting.len() + more > columns[index].waiting.capacity() {
        grow(columns, index, more, max_bytes)?;
    }
    Ok(&mut columns[index].waiting)
}

/// The values that wait may take as much memory as the heap may.
#[cold]
fn grow(columns: &mut [Column], index: usize, more: usize, max_bytes: usize) -> Result<(), Fault> {
    const SMALL: usize = 1 << 10;
    let length = columns[index].waiting.len();
    let total = || columns.iter().map(|column| column.waiting.capacity()).sum::<usize>();
    let is_too_much = length >= SMALL && (total() + length) * size_of::<i64>() > max_bytes;
    if is_too_much || columns[index].waiting.try_reserve(more).is_err() {
        return Err(Fault::Abort(format!("out of memory: {length} values of stream {index} wait to be consumed")));
    }
    Ok(())
}
