//! What `print` writes, the same text for `show`, and the trace of an uncaught exception.

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("stream.write_int", |rt: &mut Runtime, value: i64| write_int(rt, value, false));
    natives.add("stream.write_int_line", |rt: &mut Runtime, value: i64| write_int(rt, value, true));
    natives.add("stream.write_char", write_char);
    natives.add("show.add_int", add_int);
    natives.add("show.add_char", |rt: &mut Runtime, code_point: i32| add(rt, [code_point].into_iter()));
    natives.add("show.add_word", |rt: &mut Runtime, word: Str| add(rt, word.units().iter().map(|&unit| unit.into())));
    natives.add("show.finish", finish);
    natives.add("trace.write_frame", write_frame);
}

/// Room for a sign, nineteen digits and a line end.
type Digits = [u8; 21];

/// `value` in decimal, and a line end.
#[inline]
fn decimal_line(value: i64, text: &mut Digits) -> &[u8] {
    let line_end = text.len() - 1;
    text[line_end] = b'\n';
    let mut start = line_end;
    let mut rest = value.unsigned_abs();
    while start == line_end || rest > 0 {
        start -= 1;
        text[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
    }
    if value < 0 {
        start -= 1;
        text[start] = b'-';
    }
    &text[start..]
}

#[inline]
fn write_int(rt: &mut Runtime, value: i64, ends_line: bool) -> Result<(), Fault> {
    let mut text = Digits::default();
    let line = decimal_line(value, &mut text);
    rt.console.output.write(if ends_line { line } else { line.trim_ascii_end() })
}

fn write_char(rt: &mut Runtime, code_point: i32) -> Result<(), Fault> {
    let character = char::from_u32(code_point as u32).unwrap_or(char::REPLACEMENT_CHARACTER);
    rt.console.output.write(character.encode_utf8(&mut [0; 4]).as_bytes())
}

/// The code points of the value that `show` is at.
#[derive(Default)]
struct Shown(Vec<i32>);

fn add_int(rt: &mut Runtime, value: i64) -> Result<(), Fault> {
    add(rt, decimal_line(value, &mut Digits::default()).trim_ascii_end().iter().map(|&byte| byte.into()))
}

fn add(rt: &mut Runtime, code_points: impl ExactSizeIterator<Item = i32>) -> Result<(), Fault> {
    let (Shown(text), heap, _) = rt.split();
    // Lists that share their parts make a small value's text huge.
    if size_of_val(&text[..]) > heap.limit() || text.try_reserve(code_points.len()).is_err() {
        *text = Vec::new();
        return Err(Fault::out_of_memory());
    }
    text.extend(code_points);
    Ok(())
}

fn finish(rt: &mut Runtime) -> Result<Array<i32>, Fault> {
    let (Shown(text), heap, _) = rt.split();
    let code_points = heap.new_array(text);
    text.clear();
    code_points
}

/// Writes what `vm.describe_frame` gave to standard error, as a line of a stack trace.
fn write_frame(rt: &mut Runtime, frame: Str) -> Result<(), Fault> {
    let frame = frame.text();
    let (function, place) = frame.split_once('\t').unwrap_or((&frame, ""));
    let mut parts: Vec<&str> = place.rsplitn(3, '\t').collect();
    parts.reverse();
    let line = format!("    at {function} ({})\n", parts.join(":"));
    rt.console.write_error_bytes(line.as_bytes())
}
