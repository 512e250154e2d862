//! Values as text.

use std::fmt::{self, Write};

use rustc_hash::FxHashSet;

use super::text::join_plain;
use super::{Datum, ErrorName, LongText, Text, Values};
use crate::natives::bigint::Work;
use crate::{Any, Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.display", display);
    natives.add("mozzarella.to_text", |rt: &mut Runtime, value: Any| Values::of(rt)?.stringify(value).map(Any::from));
    natives.add("mozzarella.long_literal", |rt: &mut Runtime, literal: Str| Values::of(rt)?.adopt(literal));
    natives.add("mozzarella.concatenate", concatenate);
    natives.add("mozzarella.join_array", join_array);
    natives.add("mozzarella.print", print);
    natives.add("mozzarella.eprint", eprint);
    natives.add("mozzarella.error", error);
    // Only stored programs call these two, which give one of the machine's strings.
    natives.add("mozzarella.stringify", plain_string);
    natives.add("mozzarella.join", |rt: &mut Runtime, a: Any, b: Any| {
        concatenate(rt, a, b).and_then(|joined| plain_string(rt, joined))
    });
}

/// The string literal that stands for `text`.
pub fn quoted(text: &str) -> String {
    let mut literal = Builder::default();
    literal.push_quoted(text.encode_utf16());
    String::from_utf16_lossy(&literal.0)
}

fn display(rt: &mut Runtime, value: Any) -> Result<Str, Fault> {
    let mut text = Builder::default();
    text.push_value(&Values::of(rt)?, value)?;
    rt.heap.new_utf16(&text.0)
}

fn plain_string(rt: &mut Runtime, value: Any) -> Result<Str, Fault> {
    let mut values = Values::of(rt)?;
    let text = values.stringify(value)?;
    values.plain(text)
}

impl Values<'_> {
    #[inline]
    fn stringify(&mut self, value: Any) -> Result<Text, Fault> {
        if let Some(number) = value.as_small() {
            return self.heap.new_utf16(decimal(number, &mut [0; _])).map(Text::Plain);
        }
        if let Datum::Str(text) = self.datum(value) {
            return Ok(text);
        }
        let mut shown = Builder::default();
        shown.push_value(self, value)?;
        let string = self.new_text(&shown.0)?;
        self.text("`~`", string)
    }

    /// Adds to text that is being built outside the heap, for as long as the heap could hold it.
    pub(super) fn append(&self, text: &mut Vec<u16>, more: &[u16]) -> Result<(), Fault> {
        if size_of_val(&text[..]) + size_of_val(more) > self.heap.limit() {
            return Err(Fault::out_of_memory());
        }
        crate::memory::reserve(text, more.len())?;
        text.extend_from_slice(more);
        Ok(())
    }

    /// `items`, stringified, with `separator` between them.
    fn joined(&self, items: &[Any], separator: &[u16]) -> Result<Vec<u16>, Fault> {
        let mut joined = Builder(Vec::with_capacity(80));
        for (index, &item) in items.iter().enumerate() {
            if index > 0 {
                self.append(&mut joined.0, separator)?;
            }
            match self.datum(item) {
                Datum::Str(text) => self.append(&mut joined.0, self.units(&text))?,
                _ => joined.push_value(self, item)?,
            }
        }
        Ok(joined.0)
    }
}

/// Numbers are the most common thing to stringify, and `fmt` takes several times as long.
fn decimal(number: i64, buffer: &mut [u16; 20]) -> &[u16] {
    let mut rest = number.unsigned_abs();
    let mut start = buffer.len();
    while rest != 0 || start == buffer.len() {
        start -= 1;
        buffer[start] = u16::from(b'0') + (rest % 10) as u16;
        rest /= 10;
    }
    buffer[start - 1] = b'-'.into();
    &buffer[start - usize::from(number < 0)..]
}

/// The text of a plain string or a small integer, which takes no allocation. `string` is `value` if that is one.
#[inline]
fn ready_units<'u>(value: Any, string: &'u Option<Str>, digits: &'u mut [u16; 20]) -> Option<&'u [u16]> {
    match string {
        Some(string) => Some(string.units()),
        None => Some(decimal(value.as_small()?, digits)),
    }
}

fn concatenate(rt: &mut Runtime, a: Any, b: Any) -> Result<Any, Fault> {
    if let Some(left) = ready_units(a, &a.as_str(), &mut [0; _])
        && let Some(right) = ready_units(b, &b.as_str(), &mut [0; _])
        && left.len() + right.len() < LongText::MIN_LENGTH
    {
        return join_plain(&mut rt.heap, left, right);
    }
    let mut values = Values::of(rt)?;
    let left = values.stringify(a)?;
    let right = values.stringify(b)?;
    values.concatenate(left, right)
}

fn join_array(rt: &mut Runtime, array: Any, separator: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let items = values.elements(values.list("`join`", array)?);
    let joined = match separator {
        Any::NONE => values.joined(items, &[])?,
        _ => values.joined(items, values.units(&values.text("`join`", separator)?))?,
    };
    values.new_text(&joined)
}

fn line(rt: &mut Runtime, arguments: Array<Any>) -> Result<Vec<u16>, Fault> {
    let values = Values::of(rt)?;
    let mut line = values.joined(values.heap.slice(arguments), &[])?;
    line.push(b'\n'.into());
    Ok(line)
}

fn print(rt: &mut Runtime, arguments: Array<Any>) -> Result<Any, Fault> {
    let line = line(rt, arguments)?;
    rt.console.output.write_utf16(&line).map(|()| Any::NONE)
}

fn eprint(rt: &mut Runtime, arguments: Array<Any>) -> Result<Any, Fault> {
    let line = line(rt, arguments)?;
    rt.console.write_error(&line).map(|()| Any::NONE)
}

fn error(rt: &mut Runtime, arguments: Array<Any>) -> Result<Any, Fault> {
    Err(ErrorName::Program.fault(String::from_utf16_lossy(&line(rt, arguments)?).trim_end()))
}

/// An array or dictionary whose text has begun.
struct Open {
    container: Any,
    /// Where its next element or entry is.
    position: usize,
}

#[derive(Default)]
struct Builder(Vec<u16>);

impl Write for Builder {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.extend(text.encode_utf16());
        Ok(())
    }
}

impl Builder {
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

    /// Does not recurse, since values may nest to any depth.
    fn push_value(&mut self, values: &Values, value: Any) -> Result<(), Fault> {
        let start = self.0.len();
        let mut open: Vec<Open> = Vec::new();
        let mut inside = FxHashSet::default();
        let mut next = Some(value);
        loop {
            match next.map(|value| (value, values.datum(value))) {
                Some((container, Datum::List(_) | Datum::Dictionary(_))) if inside.insert(container) => {
                    open.push(Open { container, position: 0 });
                }
                Some((_, datum)) => {
                    self.reserve_for(values, datum)?;
                    self.push_leaf(values, datum);
                }
                None => {}
            }
            // Shared arrays make a small value's text huge.
            if self.0.len() - start > values.heap.limit() / 8 {
                return Err(Fault::out_of_memory());
            }
            let Some(innermost) = open.last_mut() else { return Ok(()) };
            next = self.step(values, innermost);
            if next.is_none() {
                inside.remove(&innermost.container);
                open.pop();
            }
        }
    }

    /// Writes what comes before the container's next value and gives that, or else closes it.
    fn step(&mut self, values: &Values, open: &mut Open) -> Option<Any> {
        let is_first = open.position == 0;
        let (opening, closing, key, value) = match values.datum(open.container) {
            Datum::Dictionary(dictionary) => {
                let entry = values.next_entry(dictionary, &mut open.position);
                ("{", "}", entry.map(|entry| entry.key), entry.map(|entry| entry.value))
            }
            Datum::List(list) => {
                open.position += 1;
                ("[", "]", None, values.elements(list).get(open.position - 1).copied())
            }
            _ => return None,
        };
        if is_first {
            self.push(opening);
        }
        match value {
            None => self.push(closing),
            Some(_) if is_first => {}
            Some(_) => self.push(", "),
        }
        if let Some(key) = key {
            self.push_leaf(values, values.datum(key));
            self.push(": ");
        }
        value
    }

    /// Makes room for a leaf and the punctuation around it, since pushing cannot fail.
    fn reserve_for(&mut self, values: &Values, datum: Datum) -> Result<(), Fault> {
        let units = match datum {
            Datum::Str(text) => 2 * values.units(&text).len(),
            Datum::Int(number) if let Some(big) = number.as_big() => {
                Work::Text.ensure_for(big)?;
                10 * big.digits().len()
            }
            _ => 0,
        };
        crate::memory::reserve(&mut self.0, units + 64)
    }

    /// A container is a leaf where it is met inside itself.
    fn push_leaf(&mut self, values: &Values, datum: Datum) {
        match datum {
            Datum::None | Datum::Foreign => self.push("none"),
            Datum::Bool(value) => self.push(value),
            Datum::Int(number) => match number.as_small() {
                Some(small) => self.0.extend(decimal(small, &mut [0; _])),
                None => self.push(number.to_integer().unwrap_or_default()),
            },
            Datum::Str(text) => self.push_quoted(values.units(&text).iter().copied()),
            Datum::Callable(callable) => self.push(format_args!("<{}>", values.signature(callable))),
            Datum::Node(node) => self.push(format_args!("<syntax {}>", values.kind(node).name())),
            Datum::List(_) => self.push("[...]"),
            Datum::Dictionary(_) => self.push("{...}"),
        }
    }
}
