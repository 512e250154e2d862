//! An error on its way out of the program, and its report.

use super::SourceTexts;
use crate::{Any, Array, ClassId, Fault, Heap, Natives, Obj, Runtime, Str, Type};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.report", report);
}

/// The content of the object that the fault handler throws.
pub struct Failure {
    /// The error's name and what went wrong.
    pub headline: String,
    /// Each starts with `note: ` or `help: `.
    pub remarks: Vec<String>,
    /// Innermost first.
    pub frames: Vec<Frame>,
    /// The macro call whose result was running.
    pub expansion: Option<Frame>,
}

#[derive(PartialEq, Eq)]
pub struct Frame {
    pub function: String,
    pub path: String,
    pub line: usize,
    pub column: usize,
}

impl Frame {
    /// Reads what `vm.describe_frame` gives.
    fn parse(description: Str) -> Option<Self> {
        let description = description.text();
        let (function, place) = description.split_once('\t')?;
        let (place, column) = place.rsplit_once('\t')?;
        let (path, line) = place.rsplit_once('\t')?;
        Some(Self {
            function: function.into(),
            path: path.into(),
            line: line.parse().ok()?,
            column: column.parse().ok()?,
        })
    }
}

impl Failure {
    pub const CLASS: &str = "mozzarella.Failure";
    pub const FIELDS: [(&str, Type); 3] =
        [("message", Type::STRING), ("frames", Type::Ref(ClassId::STRING_ARRAY)), ("expansion", Type::STRING)];

    /// `None` if something else was thrown.
    pub fn read(heap: &Heap, thrown: Any) -> Option<Self> {
        let object = thrown.as_obj()?;
        let field = |index| heap.field(object, index).ok().map(|value| value.any());
        let frames: Array<Option<Str>> = field(1)?.as_array()?;
        Some(Self {
            frames: heap.slice(frames).iter().filter_map(|&frame| Frame::parse(frame?)).collect(),
            expansion: field(2)?.as_str().and_then(Frame::parse),
            ..Self::without_position(&field(0)?.as_str()?.text())
        })
    }

    pub fn without_position(message: &str) -> Self {
        let mut lines = message.lines().map(str::to_owned);
        Self {
            headline: lines.next().unwrap_or_default(),
            remarks: lines.collect(),
            frames: Vec::new(),
            expansion: None,
        }
    }

    /// A line for each call that led to the error. A recursion takes one line.
    pub fn callers(&self) -> Vec<String> {
        let mut calls: Vec<_> = self.frames.windows(2).map(|pair| (&pair[0].function, &pair[1])).collect();
        calls.dedup();
        let line =
            |(callee, at): (_, &Frame)| format!("in `{callee}`, called at {}:{}:{}", at.path, at.line, at.column);
        calls.into_iter().map(line).collect()
    }
}

fn report(rt: &mut Runtime, failure: Obj) -> Result<(), Fault> {
    let failure =
        Failure::read(&rt.heap, failure.into()).ok_or_else(|| Fault::illegal_argument("this is no failure"))?;
    let sources = rt.state::<SourceTexts>();
    let excerpt = |at: &Frame| sources.excerpt(&at.path, at.line, at.column);
    let mut text = format!("error: {}\n", failure.headline);
    text.extend(failure.frames.first().map(excerpt));
    let gutter = " ".repeat(failure.frames.first().map_or(1, |at| at.line.to_string().len()));
    let callers = failure.callers().into_iter().map(|caller| format!("note: {caller}"));
    text.extend(failure.remarks.iter().cloned().chain(callers).map(|remark| format!("{gutter} = {remark}\n")));
    if let Some(call) = &failure.expansion {
        text += &format!("note: in this expansion of `{}`\n{}", call.function, excerpt(call));
    }
    rt.console.write_error(&text.encode_utf16().collect::<Vec<u16>>())
}
