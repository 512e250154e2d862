//! Values as text.

use std::fmt::{self, Write};

use rustc_hash::FxHashSet;

use super::{Datum, List, Values};
use crate::{Any, Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.display", display);
    natives.add("mozzarella.stringify", stringify);
    natives.add("mozzarella.join", join);
    natives.add("mozzarella.print", print);
}

/// The string literal that stands for `text`.
pub fn quoted(text: &str) -> String {
    let mut literal = Text::default();
    literal.push_quoted(text.encode_utf16());
    String::from_utf16_lossy(&literal.0)
}

fn display(rt: &mut Runtime, value: Any) -> Result<Str, Fault> {
    let mut text = Text::default();
    text.push_value(&Values::of(rt)?, value)?;
    rt.heap.new_utf16(&text.0)
}

fn stringify(rt: &mut Runtime, value: Any) -> Result<Str, Fault> {
    match (value.as_str(), value.as_small()) {
        (Some(text), _) => Ok(text),
        (_, Some(number)) => rt.heap.new_utf16(decimal(number, &mut [0; _])),
        _ => display(rt, value),
    }
}

/// Numbers are the most common thing to stringify, and `fmt` takes several times as long.
fn decimal(number: i64, buffer: &mut [u16; 20]) -> &[u16] {
    let (mut rest, mut start) = (number.unsigned_abs(), buffer.len());
    while rest != 0 || start == buffer.len() {
        start -= 1;
        buffer[start] = u16::from(b'0') + (rest % 10) as u16;
        rest /= 10;
    }
    buffer[start - 1] = b'-'.into();
    &buffer[start - usize::from(number < 0)..]
}

fn join(rt: &mut Runtime, a: Any, b: Any) -> Result<Str, Fault> {
    let (a, b) = (stringify(rt, a)?, stringify(rt, b)?);
    rt.heap.new_string_with(a.units().len() + b.units().len(), |units| {
        let (first, second) = units.split_at_mut(a.units().len());
        first.copy_from_slice(a.units());
        second.copy_from_slice(b.units());
    })
}

fn print(rt: &mut Runtime, arguments: Array<Any>) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let mut line = Text(Vec::with_capacity(80));
    for &argument in values.heap.slice(arguments) {
        match argument.as_str() {
            Some(text) => line.0.extend(text.units()),
            None => line.push_value(&values, argument)?,
        }
    }
    line.push("\n");
    rt.console.output.write_utf16(&line.0)?;
    Ok(Any::NONE)
}

#[derive(Default)]
struct Text(Vec<u16>);

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend(text.encode_utf16());
        Ok(())
    }
}

impl Text {
    fn push(&mut self, text: impl fmt::Display) {
        // Adding to a vector cannot fail.
        let _ = write!(self, "{text}");
    }

    fn push_quoted(&mut self, units: impl Iterator<Item = u16>) {
        self.push('"');
        for unit in units {
            match u8::try_from(unit) {
                Ok(byte @ (b'\n' | b'\r' | b'\t' | b'"' | b'\\')) => self.push(byte.escape_ascii()),
                _ => self.0.push(unit),
            }
        }
        self.push('"');
    }

    /// Does not recurse, since arrays may nest to any depth.
    fn push_value(&mut self, values: &Values, mut value: Any) -> Result<(), Fault> {
        let mut open: Vec<(List, usize)> = Vec::new();
        let mut inside = FxHashSet::default();
        loop {
            match values.datum(value) {
                Datum::None | Datum::Foreign => self.push("none"),
                Datum::Bool(value) => self.push(value),
                Datum::Int(number) => match number.as_small() {
                    Some(small) => self.0.extend(decimal(small, &mut [0; _])),
                    None => self.push(number.to_integer().unwrap_or_default()),
                },
                Datum::Str(text) => self.push_quoted(text.units().iter().copied()),
                Datum::Callable(callable) => self.push(format_args!("<{}>", values.signature(callable))),
                Datum::Node(node) => self.push(format_args!("<syntax {}>", values.kind(node).name())),
                Datum::List(list) if inside.insert(list) => {
                    self.push('[');
                    open.push((list, 0));
                }
                Datum::List(_) => self.push("[...]"),
            }
            // Shared arrays make a small value's text huge.
            if self.0.len() > values.heap.limit() / 8 {
                return Err(Fault::out_of_memory());
            }
            value = loop {
                let Some((list, index)) = open.last_mut() else { return Ok(()) };
                if let Some(&element) = values.elements(*list).get(*index) {
                    self.push(if *index == 0 { "" } else { ", " });
                    *index += 1;
                    break element;
                }
                self.push(']');
                inside.remove(list);
                open.pop();
            };
        }
    }
}
