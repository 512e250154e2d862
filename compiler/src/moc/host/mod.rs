//! What a running template works on, and the natives through which it does.
//!
//! All text is expanded into one buffer. A native that takes expanded text gets the offset at which that starts, and
//! removes it; what is left at the end of an output line goes to the file.

mod case;
mod escape;
mod files;
mod operands;
mod scope;

use std::io::Write;

use mvm_runtime::{Fault, Natives, Runtime, Str};
use smallvec::SmallVec;

pub use self::case::Case;
pub use self::escape::Escape;
use self::files::Files;
pub use self::files::OutputFile;
use self::scope::{Argument, Loop};
use super::expression::{Shape, Test};
use super::model::{Model, NodeId};
use super::sequences::Sequences;
use super::text::{quote, show, to_utf16};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// A template can double a text again and again.
const MAX_LINE_BYTES: usize = 256 << 20;
const MAX_TOTAL_BYTES: usize = 2 << 30;
const TAB_WIDTH: usize = 8;

#[derive(Default)]
pub struct Host {
    pub model: Model,
    pub sequences: Sequences,
    pub files: Files,
    /// Why the template was stopped.
    pub failure: Option<Diagnostic>,
    /// With its final slash.
    output_folder: Vec<u8>,
    loops: Vec<Loop>,
    /// The items for the loop that is about to start.
    joined: Vec<NodeId>,
    /// The arguments of each named block that is running, and of the one that is about to.
    calls: Vec<Vec<Argument>>,
    next_arguments: Vec<Argument>,
    buffer: Vec<u8>,
    /// Where the buffer has a `"` that is part of a quoted value in a condition or a `set`.
    kept_quotes: Vec<usize>,
    /// Where the outermost formatter began: its offset in the buffer, and its column.
    anchor: (usize, usize),
}

type Bytes = SmallVec<[u8; 64]>;
type Done<T = ()> = Result<T, Diagnostic>;

/// A span as a native's argument.
pub fn pack(span: Span) -> i64 {
    i64::from(span.start) << 32 | i64::from(span.end)
}

fn unpack(place: i64) -> Span {
    Span { start: (place >> 32) as u32, end: place as u32 }
}

/// A string's units are bytes.
fn bytes(text: Str) -> Bytes {
    text.units().iter().map(|&unit| unit as u8).collect()
}

fn host(rt: &mut Runtime) -> &mut Host {
    rt.state()
}

/// Stops the template if `action` fails.
fn attempt<T>(rt: &mut Runtime, action: impl FnOnce(&mut Host) -> Done<T>) -> Result<T, Fault> {
    let host = host(rt);
    action(host).map_err(|failure| {
        host.failure = Some(failure);
        Fault::Exit(1)
    })
}

pub fn natives() -> Natives {
    let mut natives = Natives::default();
    register_text(&mut natives);
    register_control(&mut natives);
    register_operands(&mut natives);
    register_commands(&mut natives);
    natives
}

fn register_text(natives: &mut Natives) {
    natives.add("moc.write", |rt: &mut Runtime, text: Str| {
        host(rt).write(text);
    });
    natives.add("moc.mark", |rt: &mut Runtime| host(rt).buffer.len() as i32);
    natives.add("moc.substitute", |rt: &mut Runtime, before: Str, name: Str, at: i64| {
        attempt(rt, |host| host.write(before).substitute(&bytes(name), unpack(at)))
    });
    natives.add("moc.end_line", |rt: &mut Runtime, last: Str, at: i64| {
        attempt(rt, |host| host.write(last).end_line(unpack(at)))
    });
    natives.add("moc.fix_column", |rt: &mut Runtime| host(rt).fix_column());
    natives.add("moc.fill", |rt: &mut Runtime, column: i32| host(rt).fill(column as usize));
    natives.add("moc.break_line", |rt: &mut Runtime| host(rt).break_line());
    natives.add("moc.change_case", |rt: &mut Runtime, start: i32, case: i32| {
        host(rt).change_case(start, Case::ALL[case as usize])
    });
    natives.add("moc.escape", |rt: &mut Runtime, start: i32, escape: i32, at: i64| {
        attempt(rt, |host| host.escape(start, Escape::ALL[escape as usize], unpack(at)))
    });
    natives.add("moc.replace", |rt: &mut Runtime, old: i32, new: i32, text: i32, at: i64| {
        attempt(rt, |host| host.replace(old, new, text, unpack(at)))
    });
    natives.add("moc.length", |rt: &mut Runtime, list: Str| host(rt).length(&bytes(list)));
    natives.add("moc.nth", |rt: &mut Runtime, index: i64, list: Str, name: Str| {
        host(rt).nth(index, &bytes(list), &bytes(name))
    });
    natives.add("moc.sequence_number", |rt: &mut Runtime, start: i32, at: i64| {
        attempt(rt, |host| host.sequence_number(start, unpack(at)))
    });
}

fn register_control(natives: &mut Natives) {
    natives.add("moc.add_list", |rt: &mut Runtime, list: Str, at: i64| {
        attempt(rt, |host| host.add_list(&bytes(list), unpack(at)))
    });
    natives.add("moc.enter_loop", |rt: &mut Runtime, name: Str| host(rt).enter_loop(&bytes(name)));
    natives.add("moc.next_item", |rt: &mut Runtime| host(rt).next_item());
    natives
        .add("moc.add_argument", |rt: &mut Runtime, start: i32, name: Str| host(rt).add_argument(start, &bytes(name)));
    natives.add("moc.enter_block", |rt: &mut Runtime, at: i64| attempt(rt, |host| host.enter_block(unpack(at))));
    natives.add("moc.leave_block", |rt: &mut Runtime| drop(host(rt).calls.pop()));
    natives.add("moc.is_writing", |rt: &mut Runtime| !host(rt).files.open.is_empty());
}

/// A `start` and an `end` are offsets in the buffer, whose text stays there until it is discarded.
fn register_operands(natives: &mut Natives) {
    natives.add("moc.keep_quotes", |rt: &mut Runtime, start: i32| host(rt).keep_quotes(start));
    natives.add("moc.discard", |rt: &mut Runtime, start: i32| host(rt).discard(start));
    natives.add("moc.is_word", |rt: &mut Runtime, start: i32, end: i32| {
        Shape::plain(host(rt).slice(start, end)).is_bare_word()
    });
    natives.add("moc.is_number", |rt: &mut Runtime, start: i32, end: i32| host(rt).number(start, end).is_some());
    natives.add("moc.number", |rt: &mut Runtime, start: i32, end: i32| host(rt).number(start, end).unwrap_or(0));
    natives.add("moc.test", |rt: &mut Runtime, test: i32, word: Str| {
        host(rt).passes(Test::ALL[test as usize], &bytes(word))
    });
    natives.add("moc.test_expanded", |rt: &mut Runtime, test: i32, start: i32, end: i32| {
        let word = Bytes::from_slice(host(rt).slice(start, end));
        host(rt).passes(Test::ALL[test as usize], &word)
    });
    natives.add("moc.are_equal", |rt: &mut Runtime, start: i32, end: i32, other_start: i32, other_end: i32| {
        let host = host(rt);
        host.slice(start, end) == host.slice(other_start, other_end)
    });
    natives.add("moc.set_number", |rt: &mut Runtime, key_start: i32, key_end: i32, number: i32, at: i64| {
        let key = Bytes::from_slice(host(rt).slice(key_start, key_end));
        attempt(rt, |host| host.assign(&key, number.to_string().as_bytes(), unpack(at)))
    });
    natives.add("moc.set_text", |rt: &mut Runtime, key_start: i32, key_end: i32, start: i32, end: i32, at: i64| {
        let key = Bytes::from_slice(host(rt).slice(key_start, key_end));
        let value = Bytes::from_slice(host(rt).slice(start, end));
        attempt(rt, |host| host.assign(&key, &value, unpack(at)))
    });
    natives.add("moc.is_condition", |rt: &mut Runtime, start: i32| host(rt).is_condition(start));
    natives.add("moc.is_assignment", |rt: &mut Runtime, start: i32| host(rt).is_assignment(start));
    natives.add("moc.holds", |rt: &mut Runtime, start: i32, at: i64| attempt(rt, |host| host.holds(start, unpack(at))));
    natives.add("moc.set", |rt: &mut Runtime, start: i32, at: i64| attempt(rt, |host| host.set(start, unpack(at))));
    natives.add("moc.divisor", |rt: &mut Runtime, number: i32, at: i64| {
        attempt(rt, |_| if number == 0 { Err(division_by_zero(unpack(at))) } else { Ok(number) })
    });
}

fn register_commands(natives: &mut Natives) {
    natives.add("moc.open", |rt: &mut Runtime, start: i32, at: i64| attempt(rt, |host| host.open(start, unpack(at))));
    natives.add("moc.close", |rt: &mut Runtime| host(rt).files.close());
    natives.add("moc.error", |rt: &mut Runtime, start: i32, at: i64| {
        attempt::<()>(rt, |host| Err(Diagnostic::error(unpack(at), show(&host.take(start)))))
    });
    natives.add("moc.warn", |rt: &mut Runtime, start: i32, heading: Str| {
        let line = [&bytes(heading)[..], &host(rt).take(start), b"\n"].concat();
        rt.console.write_error(&to_utf16(&line))
    });
    natives.add("moc.inform", |rt: &mut Runtime, start: i32, heading: Str| {
        let line = [&bytes(heading)[..], &host(rt).take(start), b"\n"].concat();
        rt.console.output.write(&line)
    });
    natives.add("moc.fail", |rt: &mut Runtime, message: Str, help: Str, at: i64| {
        let help = Some(show(&bytes(help)).into_owned()).filter(|help| !help.is_empty());
        attempt::<()>(rt, |_| Err(Diagnostic { help, ..Diagnostic::error(unpack(at), show(&bytes(message))) }))
    });
}

fn division_by_zero(span: Span) -> Diagnostic {
    Diagnostic::error(span, "division by zero")
}

impl Host {
    pub fn new(model: Model, output_folder: &[u8]) -> Self {
        let slash: &[u8] = if output_folder.ends_with(b"/") { b"" } else { b"/" };
        Self { model, output_folder: [output_folder, slash].concat(), ..Self::default() }
    }

    fn write(&mut self, text: Str) -> &mut Self {
        self.buffer.extend(text.units().iter().map(|&unit| unit as u8));
        self
    }

    fn take(&mut self, start: i32) -> Bytes {
        let text = Bytes::from_slice(&self.buffer[start as usize..]);
        self.buffer.truncate(start as usize);
        text
    }

    fn check_size(&self, span: Span) -> Done {
        let message = match (self.buffer.len(), self.files.total_bytes) {
            (MAX_LINE_BYTES.., _) => format!("this expands to more than {} MiB", MAX_LINE_BYTES >> 20),
            (_, MAX_TOTAL_BYTES..) => format!("the output is larger than {} GiB", MAX_TOTAL_BYTES >> 30),
            _ => return Ok(()),
        };
        Err(Diagnostic::error(span, message))
    }

    fn substitute(&mut self, name: &[u8], span: Span) -> Done {
        if self.look_up(name) { self.check_size(span) } else { Err(self.no_hit(name, span)) }
    }

    fn end_line(&mut self, span: Span) -> Done {
        self.files.write(&self.buffer);
        self.buffer.clear();
        self.anchor = (0, 0);
        self.check_size(span)
    }

    fn fix_column(&mut self) {
        let (offset, column) = self.anchor;
        let step = |column, &byte| match byte {
            b'\n' => 0,
            b'\t' => column + TAB_WIDTH,
            _ => column + 1,
        };
        self.anchor = (self.buffer.len(), self.buffer[offset..].iter().fold(column, step));
    }

    fn fill(&mut self, column: usize) {
        self.buffer.extend((self.anchor.1..column).map(|_| b' '));
    }

    fn break_line(&mut self) {
        self.buffer.push(b'\n');
        self.buffer.extend((0..self.anchor.1).map(|_| b' '));
    }

    fn change_case(&mut self, start: i32, case: Case) {
        case.apply(&self.take(start), &mut self.buffer);
    }

    fn escape(&mut self, start: i32, escape: Escape, span: Span) -> Done {
        escape.apply(&self.take(start), &mut self.buffer).map_err(|message| Diagnostic::error(span, message))?;
        self.check_size(span)
    }

    /// The three operands follow one another in the buffer.
    fn replace(&mut self, old_start: i32, new_start: i32, text_start: i32, span: Span) -> Done {
        let text = self.take(text_start);
        let new = self.take(new_start);
        let old = self.take(old_start);
        if old.is_empty() {
            return Err(Diagnostic::error(span, "the text that `replace` is to look for is empty"));
        }
        let mut copied = 0;
        for at in memchr::memmem::find_iter(&text, &old) {
            self.buffer.extend_from_slice(&text[copied..at]);
            self.buffer.extend_from_slice(&new);
            copied = at + old.len();
            self.check_size(span)?;
        }
        self.buffer.extend_from_slice(&text[copied..]);
        Ok(())
    }

    fn length(&mut self, list: &[u8]) {
        let length = self.list(list).len();
        // Writing to a vector cannot fail.
        let _ = write!(self.buffer, "{length}");
    }

    fn nth(&mut self, index: i64, list: &[u8], name: &[u8]) -> bool {
        let item = usize::try_from(index).ok().and_then(|index| self.list(list).get(index).copied());
        item.is_some_and(|item| self.model.ask(item, name, &mut self.buffer))
    }

    fn sequence_number(&mut self, start: i32, span: Span) -> Done {
        let text = self.take(start);
        let words: Vec<&[u8]> = text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).collect();
        let number = match words[..] {
            [sequence, item] => self.sequences.number(sequence, None, item),
            [sequence, part, item] => self.sequences.number(sequence, Some(part), item),
            _ => Err(format!("expected `SEQUENCE ITEM` or `SEQUENCE SUBSEQUENCE ITEM`, found {}", quote(&text))),
        };
        self.buffer.extend(number.map_err(|message| Diagnostic::error(span, message))?.to_string().bytes());
        Ok(())
    }

    fn open(&mut self, start: i32, span: Span) -> Done {
        let path = self.take(start);
        let scope = self.model.add_scope(&path);
        self.files.open(path.into_vec(), scope, span).map_err(|message| Diagnostic::error(span, message))
    }
}
