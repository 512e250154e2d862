//! A program's standard streams.

use std::io::{self, Read, Write};

use encoding_rs::{Decoder, DecoderResult, Encoding};

use crate::{Fault, FaultKind, Output, memory};

const BUFFER_BYTES: usize = 64 << 10;

/// Stands for a damaged part of UTF-16 input. No UTF-8 holds it, so each reader treats it as it does other bad bytes.
const DAMAGE: u8 = 0xFF;

pub struct Console {
    input: Input,
    pub output: Output,
    errors: Output,
}

impl Console {
    pub fn new(input: Box<dyn Read>, output: Box<dyn Write>, errors: Box<dyn Write>) -> Self {
        Self::with_output(input, Output::new(output), errors)
    }

    pub fn with_output(input: Box<dyn Read>, output: Output, errors: Box<dyn Write>) -> Self {
        Self { input: Input::new(input), output, errors: Output::new(errors) }
    }

    /// The process's own streams.
    pub fn standard() -> Self {
        Self::with_output(Box::new(io::stdin()), Output::standard(), Box::new(io::stderr()))
    }

    /// Writes to standard error at once, after what standard output holds.
    pub fn write_error(&mut self, units: &[u16]) -> Result<(), Fault> {
        let flushed = self.output.flush();
        // There is nowhere to report that reporting failed.
        let _ = self.errors.write_utf16(units).and_then(|()| self.errors.flush());
        flushed
    }

    /// Like [`write_error`](Self::write_error), for bytes.
    pub fn write_error_bytes(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let flushed = self.output.flush();
        let _ = self.errors.write(bytes).and_then(|()| self.errors.flush());
        flushed
    }

    /// Has the input come as it is, byte-order mark and all, unless some has been read already.
    pub fn keep_input_raw(&mut self) {
        if let Form::Undecided(start) = &mut self.input.form {
            self.input.buffer.append(start);
            self.input.form = Form::Plain;
        }
    }

    /// Whether the input came as UTF-16. If so, a byte of it that is not UTF-8 stands for damage to that.
    pub fn input_is_utf16(&self) -> bool {
        matches!(self.input.form, Form::Utf16(_))
    }

    /// The input that has been read but not consumed: UTF-8, without a byte-order mark.
    #[inline]
    pub fn buffered_input(&self) -> &[u8] {
        &self.input.buffer[self.input.consumed..]
    }

    /// Adds to the buffered input, flushing the output first because that may block. Gives false at the end.
    pub fn read_more(&mut self) -> Result<bool, Fault> {
        self.output.flush()?;
        self.input.buffer.drain(..std::mem::take(&mut self.input.consumed));
        // Decoding makes a chunk at most half as long again.
        memory::reserve(&mut self.input.buffer, 2 * BUFFER_BYTES)?;
        self.input.read_more().map_err(|error| Fault::new(FaultKind::Io, format!("cannot read the input: {error}")))
    }

    /// The buffered input, after reading if there is none. Empty at the end.
    pub fn fill_input(&mut self) -> Result<&[u8], Fault> {
        if self.buffered_input().is_empty() {
            self.read_more()?;
        }
        Ok(self.buffered_input())
    }

    #[inline]
    pub fn consume_input(&mut self, bytes: usize) {
        self.input.consumed = (self.input.consumed + bytes).min(self.input.buffer.len());
    }

    /// The next line without its LF or CRLF, or `None` at the end. One longer than `max_bytes` is a fault.
    #[inline]
    pub fn read_line(&mut self, max_bytes: usize) -> Result<Option<&[u8]>, Fault> {
        let mut searched = 0;
        let (length, ending) = loop {
            let buffered = self.buffered_input();
            if let Some(found) = memchr::memchr(b'\n', &buffered[searched..]) {
                break (searched + found, 1);
            }
            searched = buffered.len();
            if searched > max_bytes {
                return Err(Fault::new(FaultKind::Io, format!("a line of input is longer than {max_bytes} bytes")));
            }
            if !self.read_more()? {
                break (searched, 0);
            }
        };
        let start = self.input.consumed;
        self.input.consumed += length + ending;
        let line = &self.input.buffer[start..start + length];
        Ok((length + ending > 0).then(|| line.strip_suffix(b"\r").unwrap_or(line)))
    }
}

enum Form {
    /// Too little has been read to rule out a byte-order mark.
    Undecided(Vec<u8>),
    Plain,
    Utf16(Decoder),
}

fn transcode(decoder: &mut Decoder, mut bytes: &[u8], is_last: bool, utf8: &mut Vec<u8>) {
    let mut piece = [0; 4096];
    loop {
        let (result, read, written) = decoder.decode_to_utf8_without_replacement(bytes, &mut piece, is_last);
        utf8.extend_from_slice(&piece[..written]);
        bytes = &bytes[read..];
        match result {
            DecoderResult::InputEmpty => return,
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => utf8.push(DAMAGE),
        }
    }
}

struct Input {
    source: Box<dyn Read>,
    form: Form,
    chunk: Vec<u8>,
    buffer: Vec<u8>,
    consumed: usize,
    ended: bool,
}

impl Input {
    fn new(source: Box<dyn Read>) -> Self {
        Self {
            source,
            form: Form::Undecided(Vec::new()),
            chunk: Vec::new(),
            buffer: Vec::new(),
            consumed: 0,
            ended: false,
        }
    }

    fn read_more(&mut self) -> io::Result<bool> {
        let before = self.buffer.len();
        let mut chunk = std::mem::take(&mut self.chunk);
        chunk.resize(BUFFER_BYTES, 0);
        while self.buffer.len() == before && !self.ended {
            let count = match self.source.read(&mut chunk) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                result => result?,
            };
            self.ended = count == 0;
            self.decode(&chunk[..count]);
        }
        self.chunk = chunk;
        Ok(self.buffer.len() > before)
    }

    fn decode(&mut self, bytes: &[u8]) {
        match &mut self.form {
            Form::Plain => self.buffer.extend_from_slice(bytes),
            Form::Utf16(decoder) => transcode(decoder, bytes, self.ended, &mut self.buffer),
            Form::Undecided(start) => {
                start.extend_from_slice(bytes);
                if matches!(start[..], [0xEF] | [0xEF, 0xBB] | [0xFE] | [0xFF]) && !self.ended {
                    return;
                }
                let start = std::mem::take(start);
                let (encoding, mark) = Encoding::for_bom(&start).unwrap_or((encoding_rs::UTF_8, 0));
                let is_utf8 = encoding == encoding_rs::UTF_8;
                self.form =
                    if is_utf8 { Form::Plain } else { Form::Utf16(encoding.new_decoder_without_bom_handling()) };
                self.decode(&start[mark..]);
            }
        }
    }
}
