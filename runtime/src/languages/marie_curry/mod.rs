//! Standard input as columns of integers that are read on demand, and the output of a program that filters them.

mod row;

use std::collections::{BTreeSet, VecDeque};

use crate::{Array, Console, Fault, FaultKind, Natives, Runtime, Str};

const MAX_ROW_BYTES: usize = 64 << 20;
const MAX_VALUES_AHEAD: usize = 4096;

pub fn register(natives: &mut Natives) {
    natives.add("stream.open", open);
    natives.add("stream.count", |rt: &mut Runtime| rt.state::<Streams>().count.map_or(-1, |count| count as i64));
    natives.add("stream.keep", |rt: &mut Runtime, index: i64| rt.state::<Streams>().keep(Some(index)));
    natives.add("stream.keep_all", |rt: &mut Runtime| rt.state::<Streams>().keep(None));
    natives.add("stream.next", next);
    natives.add("stream.take", take);
    natives.add("stream.write_int", |rt: &mut Runtime, value: i64| write_int(rt, value, false));
    natives.add("stream.write_int_line", |rt: &mut Runtime, value: i64| write_int(rt, value, true));
    natives.add("stream.write_char", write_char);
    natives.add("trace.write_frame", write_frame);
}

#[derive(Default)]
struct Streams {
    /// `None` until they are opened.
    count: Option<usize>,
    /// As many as the widest row has needed, so that declaring a great many costs nothing.
    columns: Vec<Column>,
    /// The columns that the program can ask for.
    named: BTreeSet<i64>,
    keeps_all: bool,
    lines_read: u64,
    /// The rows that have just been read, one after another.
    table: Vec<i64>,
}

struct Column {
    is_kept: bool,
    waiting: VecDeque<i64>,
}

/// Forgets the values that have been read and not consumed.
fn open(rt: &mut Runtime, count: i64) {
    let streams = rt.state::<Streams>();
    streams.count = Some(usize::try_from(count).unwrap_or(0));
    streams.columns.clear();
}

/// Ends the program at the end of the input. Before `stream.open` the fault is `Language`; for a stream that was not
/// opened, `IndexOutOfBounds`.
#[inline]
fn next(rt: &mut Runtime, index: i64) -> Result<i64, Fault> {
    let (streams, heap, console) = rt.split::<Streams>();
    match streams.columns.get_mut(index as usize).and_then(|column| column.waiting.pop_front()) {
        Some(value) => Ok(value),
        None => streams.read_until(index, console, heap.limit()),
    }
}

/// Like `stream.next`, but also takes the values after that one which have already arrived, and so reads rows ahead.
/// Stores them in `batch`, last first, and gives how many.
fn take(rt: &mut Runtime, index: i64, batch: Array<i64>) -> Result<i32, Fault> {
    let first = next(rt, index)?;
    let (streams, heap, console) = rt.split::<Streams>();
    let room = batch.len().checked_sub(1).ok_or_else(|| Fault::illegal_argument("the batch has no room"))?;
    streams.read_ahead(room.saturating_sub(streams.columns[index as usize].waiting.len()), console, heap.limit())?;
    let waiting = &mut streams.columns[index as usize].waiting;
    let (batch, more) = (heap.slice_mut(batch), room.min(waiting.len()));
    batch[more] = first;
    batch[..more].iter_mut().rev().zip(waiting.drain(..more)).for_each(|(slot, value)| *slot = value);
    Ok(more as i32 + 1)
}

impl Streams {
    fn keep(&mut self, index: Option<i64>) {
        self.named.extend(index);
        self.keeps_all |= index.is_none();
        for (index, column) in (0..).zip(&mut self.columns) {
            column.is_kept = self.keeps_all || self.named.contains(&index);
        }
    }

    /// Reads rows until one reaches the column, and gives its value there.
    fn read_until(&mut self, index: i64, console: &mut Console, max_bytes: usize) -> Result<i64, Fault> {
        let count = self.count.ok_or_else(|| Fault::new(FaultKind::Language, "the streams have not been opened"))?;
        let wanted = usize::try_from(index).ok().filter(|&index| index < count);
        let wanted = wanted.ok_or_else(|| Fault::index(index, count))?;
        loop {
            if self.parse_plain(1, console) == 0 {
                self.parse_line(count, console)?;
            }
            for (index, &value) in self.table.iter().enumerate() {
                if index != wanted && self.columns[index].is_kept {
                    reserve(&mut self.columns, index, 1, max_bytes)?.push_back(value);
                }
            }
            if let Some(&value) = self.table.get(wanted) {
                return Ok(value);
            }
        }
    }

    /// Stops at a row that has not arrived or may be faulty, so that nobody can tell that it has run.
    fn read_ahead(&mut self, rows: usize, console: &mut Console, max_bytes: usize) -> Result<(), Fault> {
        let width = self.columns.len();
        let rows = self.parse_plain(rows.min(MAX_VALUES_AHEAD / width), console);
        if rows == 0 {
            return Ok(());
        }
        for index in 0..width {
            if self.columns[index].is_kept {
                let values = self.table.chunks_exact(width).map(|row| row[index]);
                reserve(&mut self.columns, index, rows, max_bytes)?.extend(values);
            }
        }
        Ok(())
    }

    /// Fills the table with up to `rows` rows that are as wide as the widest so far. Gives how many.
    #[inline]
    fn parse_plain(&mut self, rows: usize, console: &mut Console) -> usize {
        let (Some(count), width @ 1..=MAX_VALUES_AHEAD) = (self.count, self.columns.len()) else { return 0 };
        self.table.resize(rows * width, 0);
        let (rows, bytes) = row::parse_plain(console.buffered_input(), count, width, &mut self.table);
        self.table.truncate(rows * width);
        self.lines_read += rows as u64;
        console.consume_input(bytes);
        rows
    }

    /// Fills the table with the next row, whatever it is like.
    fn parse_line(&mut self, count: usize, console: &mut Console) -> Result<(), Fault> {
        let line = console.read_line(MAX_ROW_BYTES)?.ok_or(Fault::Exit(0))?;
        self.lines_read += 1;
        row::parse(line, count, &mut self.table)
            .map_err(|complaint| Fault::Abort(format!("input line {}: {complaint}", self.lines_read)))?;
        while self.columns.len() < self.table.len() {
            let is_kept = self.keeps_all || self.named.contains(&(self.columns.len() as i64));
            self.columns.push(Column { is_kept, waiting: VecDeque::new() });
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

#[inline]
fn write_int(rt: &mut Runtime, value: i64, ends_line: bool) -> Result<(), Fault> {
    // A sign, nineteen digits and the line end.
    let mut text = [b'\n'; 21];
    let (mut start, mut rest) = (20, value.unsigned_abs());
    while start == 20 || rest > 0 {
        start -= 1;
        text[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    if value < 0 {
        start -= 1;
        text[start] = b'-';
    }
    rt.console.output.write(&text[start..20 + usize::from(ends_line)])
}

fn write_char(rt: &mut Runtime, code_point: i32) -> Result<(), Fault> {
    let character = char::from_u32(code_point as u32).unwrap_or(char::REPLACEMENT_CHARACTER);
    rt.console.output.write(character.encode_utf8(&mut [0; 4]).as_bytes())
}

/// Writes what `vm.describe_frame` gave to standard error, as a line of a stack trace.
fn write_frame(rt: &mut Runtime, frame: Str) -> Result<(), Fault> {
    let frame = frame.text();
    let (function, place) = frame.split_once('\t').unwrap_or((&frame, ""));
    let mut parts: Vec<&str> = place.rsplitn(3, '\t').collect();
    parts.reverse();
    let line = format!("    at {function} ({})\n", parts.join(":"));
    rt.console.write_error(&line.encode_utf16().collect::<Vec<u16>>())
}
