//! A program's output streams: buffered for speed, and yet never far behind the program.

mod flusher;
mod spool;

use std::io::{self, IsTerminal, Write};

use spool::{CAPACITY, Spool};

use crate::{Fault, signals};

/// A program that prints this seldom pays for neither a thread nor signal handlers.
const UNBUFFERED_WRITES: u32 = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Policy {
    /// Written when the buffer is full, when the program asks or waits, and by the flusher if that is watching.
    Buffered,
    Unbuffered,
    /// Unbuffered for so many more writes, and then buffered under the flusher's watch.
    Starting(u32),
}

/// A stream of UTF-8. A closed pipe ends the program quietly, and any other failure ends it with the cause.
pub struct Output {
    sink: Box<dyn Write>,
    spool: Spool,
    policy: Policy,
    /// The first half of a surrogate pair, which ended the last write.
    pending: Option<u16>,
}

impl Output {
    pub fn new(sink: Box<dyn Write>) -> Self {
        Self { sink, spool: Spool::default(), policy: Policy::Buffered, pending: None }
    }

    /// The process's standard output.
    pub fn standard() -> Self {
        let policy = if io::stdout().is_terminal() { Policy::Unbuffered } else { Policy::Starting(UNBUFFERED_WRITES) };
        Self { policy, ..Self::new(Box::new(io::stdout())) }
    }

    #[inline]
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        self.push(bytes, |byte| byte)?;
        self.end_write()
    }

    /// A lone surrogate is written as `?`.
    pub fn write_utf16(&mut self, units: &[u16]) -> Result<(), Fault> {
        self.push_utf16(units)?;
        self.end_write()
    }

    pub fn write_line_utf16(&mut self, units: &[u16]) -> Result<(), Fault> {
        self.push_utf16(units)?;
        self.write_utf16(&[b'\n'.into()])
    }

    #[inline]
    fn push_utf16(&mut self, units: &[u16]) -> Result<(), Fault> {
        if self.pending.is_none() && units.iter().fold(0, |all, unit| all | unit) < 0x80 {
            return self.push(units, |unit| unit as u8);
        }
        self.push_encoded(units)
    }

    fn push_encoded(&mut self, mut units: &[u16]) -> Result<(), Fault> {
        let first = self.pending.take_if(|_| !units.is_empty());
        if let [rest @ .., last @ 0xD800..0xDC00] = units {
            self.pending = Some(*last);
            units = rest;
        }
        let mut encoded = [0; 256];
        let mut length = 0;
        for character in char::decode_utf16(first.into_iter().chain(units.iter().copied())) {
            length += character.unwrap_or('?').encode_utf8(&mut encoded[length..]).len();
            if length + char::MAX.len_utf8() > encoded.len() {
                self.push(&encoded[..length], |byte| byte)?;
                length = 0;
            }
        }
        self.push(&encoded[..length], |byte| byte)
    }

    #[inline(always)]
    fn push<T: Copy>(&mut self, items: &[T], to_byte: impl Fn(T) -> u8 + Copy) -> Result<(), Fault> {
        if self.spool.push(items, to_byte) { Ok(()) } else { self.push_in_parts(items, to_byte) }
    }

    #[cold]
    fn push_in_parts<T: Copy>(&mut self, items: &[T], to_byte: impl Fn(T) -> u8 + Copy) -> Result<(), Fault> {
        for part in items.chunks(CAPACITY) {
            self.flush()?;
            self.spool.push(part, to_byte);
        }
        Ok(())
    }

    #[inline]
    fn end_write(&mut self) -> Result<(), Fault> {
        if self.policy == Policy::Buffered { Ok(()) } else { self.write_through() }
    }

    #[inline(never)]
    fn write_through(&mut self) -> Result<(), Fault> {
        self.policy = match self.policy {
            Policy::Starting(0) if flusher::watch(self.spool.tap()) => Policy::Buffered,
            Policy::Starting(left @ 1..) => Policy::Starting(left - 1),
            _ => Policy::Unbuffered,
        };
        self.flush()
    }

    pub fn flush(&mut self) -> Result<(), Fault> {
        let result = self.spool.empty_into(&mut self.sink);
        // Or a program that is about to end would outrun the flusher, and end as if there had been no signal.
        if let Some(signal) = signals::deferred() {
            flusher::obey(signal);
        }
        result.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Fault::Exit(0),
            _ => Fault::Abort(format!("cannot write the output: {error}")),
        })
    }
}
