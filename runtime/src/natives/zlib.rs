//! Deflate compression. A stream belongs to an object, and is freed when that dies.

use zlib_rs::adler32::adler32;
use zlib_rs::{Deflate, DeflateConfig, DeflateFlush, Inflate, InflateError, InflateFlush, Status, Strategy};

use super::bytes::{bytes, bytes_mut};
use crate::{Array, Fault, Natives, Obj, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("zlib.start_deflating", start_deflating);
    natives.add("zlib.start_inflating", |rt: &mut Runtime, owner, is_wrapped| {
        let engine = Engine::Inflating(Inflate::new(is_wrapped, WINDOW_BITS));
        rt.attach(owner, Stream::new(engine, is_wrapped), INFLATER_BYTES);
    });
    natives.add("zlib.set_level", |rt: &mut Runtime, owner, level| {
        stream_of(&mut rt.resources, owner).map(|stream| stream.next_level = Some(level))
    });
    natives.add("zlib.set_dictionary", set_dictionary);
    natives.add("zlib.run", run);
    natives.add("zlib.adler", |rt: &mut Runtime, owner| {
        stream_of(&mut rt.resources, owner).map(|stream| stream.adler as i32)
    });
    natives.add("zlib.error", error);
    natives.add("zlib.end", |rt: &mut Runtime, owner| drop(rt.resources.remove::<Stream>(owner)));
}

const WINDOW_BITS: u8 = 15;
const DEFLATER_BYTES: usize = 400 << 10;
const INFLATER_BYTES: usize = 100 << 10;
/// The heap lends one array at a time, so the output passes through a buffer of at most this size.
const CHUNK_BYTES: usize = 64 << 10;

/// The numbers are those of `java.util.zip.ZlibStream`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Going = 0,
    Finished = 1,
    NeedsDictionary = 2,
    Damaged = 3,
}

impl From<Status> for Outcome {
    fn from(status: Status) -> Self {
        if status == Status::StreamEnd { Self::Finished } else { Self::Going }
    }
}

enum Engine {
    Deflating(Deflate),
    Inflating(Inflate),
}

struct Stream {
    engine: Engine,
    /// Whether it has zlib's header and checksum.
    is_wrapped: bool,
    /// Of the plain data so far, or of the dictionary that was last set or asked for.
    adler: u32,
    has_plain_data: bool,
    /// It takes effect once the earlier input is out.
    next_level: Option<i32>,
    chunk: Vec<u8>,
}

impl Stream {
    fn new(engine: Engine, is_wrapped: bool) -> Self {
        Self { engine, is_wrapped, adler: 1, has_plain_data: false, next_level: None, chunk: Vec::new() }
    }

    fn totals(&self) -> (u64, u64) {
        match &self.engine {
            Engine::Deflating(engine) => (engine.total_in(), engine.total_out()),
            Engine::Inflating(engine) => (engine.total_in(), engine.total_out()),
        }
    }

    /// Fills `chunk`, and gives how many bytes it read and wrote.
    fn step(&mut self, input: &[u8], flush: DeflateFlush) -> (Outcome, usize, usize) {
        let before = self.totals();
        let outcome = match &mut self.engine {
            Engine::Deflating(engine) => {
                let mut start = 0;
                if let Some(level) = self.next_level {
                    let _ = engine.compress(&[], &mut self.chunk, DeflateFlush::Block);
                    start = (engine.total_out() - before.1) as usize;
                    if start < self.chunk.len() {
                        let _ = engine.set_level(level);
                        self.next_level = None;
                    }
                }
                engine.compress(input, &mut self.chunk[start..], flush).map_or(Outcome::Damaged, Outcome::from)
            }
            Engine::Inflating(engine) => match engine.decompress(input, &mut self.chunk, InflateFlush::SyncFlush) {
                Ok(status) => status.into(),
                Err(InflateError::NeedDict { dict_id }) => {
                    self.adler = dict_id;
                    Outcome::NeedsDictionary
                }
                Err(_) => Outcome::Damaged,
            },
        };
        let read = (self.totals().0 - before.0) as usize;
        let written = (self.totals().1 - before.1) as usize;
        let plain = if let Engine::Deflating(_) = self.engine { &input[..read] } else { &self.chunk[..written] };
        if self.is_wrapped && !plain.is_empty() {
            self.adler = adler32(if self.has_plain_data { self.adler } else { 1 }, plain);
            self.has_plain_data = true;
        }
        (outcome, read, written)
    }
}

fn stream_of(resources: &mut crate::Resources, owner: Obj) -> Result<&mut Stream, Fault> {
    resources.get(owner).ok_or_else(Fault::null_pointer)
}

fn start_deflating(rt: &mut Runtime, owner: Obj, is_wrapped: bool, level: i32, strategy: i32) -> Result<(), Fault> {
    let (-1..=9, Ok(strategy)) = (level, Strategy::try_from(strategy)) else {
        return Err(Fault::illegal_argument(""));
    };
    let window_bits = i32::from(WINDOW_BITS) * if is_wrapped { 1 } else { -1 };
    let engine = Deflate::new_with_config(DeflateConfig { level, strategy, window_bits, ..Default::default() });
    rt.attach(owner, Stream::new(Engine::Deflating(engine), is_wrapped), DEFLATER_BYTES);
    Ok(())
}

fn set_dictionary(rt: &mut Runtime, owner: Obj, array: Array<i8>, offset: i32, count: i32) -> Result<(), Fault> {
    let dictionary = bytes(&rt.heap, array, offset, count)?;
    let stream = stream_of(&mut rt.resources, owner)?;
    let adler = match &mut stream.engine {
        Engine::Deflating(engine) => engine.set_dictionary(dictionary).ok(),
        Engine::Inflating(engine) => engine.set_dictionary(dictionary).ok(),
    };
    let adler = adler.ok_or_else(|| Fault::illegal_argument(""))?;
    if stream.is_wrapped {
        stream.adler = adler;
    }
    Ok(())
}

/// `ranges` holds the offset and count of the input and those of the output, and is moved past what was used.
fn run(
    rt: &mut Runtime,
    owner: Obj,
    input: Array<i8>,
    output: Array<i8>,
    ranges: Array<i32>,
    flush: i32,
) -> Result<i32, Fault> {
    let flush = DeflateFlush::try_from(flush).map_err(|()| Fault::illegal_argument("no flush has this number"))?;
    let stream = stream_of(&mut rt.resources, owner)?;
    loop {
        let &[from, count, at, room] = rt.heap.slice(ranges) else { return Err(Fault::index(3, ranges.len())) };
        stream.chunk.resize((room as usize).min(CHUNK_BYTES), 0);
        let (outcome, read, written) = stream.step(bytes(&rt.heap, input, from, count)?, flush);
        bytes_mut(&mut rt.heap, output, at, room)?[..written].copy_from_slice(&stream.chunk[..written]);
        let moved = [from + read as i32, count - read as i32, at + written as i32, room - written as i32];
        rt.heap.slice_mut(ranges).copy_from_slice(&moved);
        if outcome != Outcome::Going || written < CHUNK_BYTES {
            return Ok(outcome as i32);
        }
    }
}

fn error(rt: &mut Runtime, owner: Obj) -> Result<Option<Str>, Fault> {
    let message = match &stream_of(&mut rt.resources, owner)?.engine {
        Engine::Deflating(engine) => engine.error_message(),
        Engine::Inflating(engine) => engine.error_message(),
    };
    message.map(|message| rt.heap.new_string(message)).transpose()
}
