//! Diagnostics as text for people, and as JSON for tools.

use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use serde_json::{Value, json};

use super::{Diagnostic, Label, Severity};
use crate::source::{SourceFile, Sources, Span};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Plain,
    /// With a terminal's escape sequences.
    Colour,
    /// One object on one line.
    Json,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

impl Diagnostic {
    /// Has no final newline.
    pub fn render(&self, sources: &Sources<'_>, format: Format) -> String {
        match format {
            Format::Plain => Renderer::plain().render(&[self.group(sources)]),
            Format::Colour => Renderer::styled().render(&[self.group(sources)]),
            Format::Json => self.json(sources).to_string(),
        }
    }

    fn group<'d, 'a: 'd>(&'d self, sources: &Sources<'a>) -> Group<'d> {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut files: Vec<SourceFile<'_>> = Vec::new();
        for file in self.labels.iter().filter_map(|label| sources.file(label.span)) {
            if files.iter().all(|known| known.base != file.base) {
                files.push(file);
            }
        }
        Group::with_title(level.primary_title(&self.message))
            .elements(files.into_iter().map(|file| self.snippet(sources, file)))
            .elements(self.notes.iter().map(|note| Level::NOTE.message(note)))
            .elements(self.help.iter().map(|help| Level::HELP.message(help)))
    }

    /// Holds only the lines from the first label in `file` to the last, so its cost does not grow with the file.
    fn snippet<'d>(&'d self, sources: &Sources<'_>, file: SourceFile<'d>) -> Snippet<'d, Annotation<'d>> {
        let is_here = |label: &Label| sources.file(label.span).is_some_and(|other| other.base == file.base);
        let labels = self.labels.iter().enumerate().filter(|(_, label)| is_here(label));
        let marks: Vec<_> = labels.map(|(index, label)| (index, label, marked_range(file, label.span))).collect();
        let first = marks.iter().map(|(_, _, range)| range.start).min().unwrap_or(0);
        let last = marks.iter().map(|(_, _, range)| range.end).max().unwrap_or(0);
        let start = file.text[..first].rfind('\n').map_or(0, |at| at + 1);
        let line = sources.locate(file.span(start, start)).map_or(1, |location| location.line);
        let annotations = marks.into_iter().map(|(index, label, range)| {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            let text = Some(label.text.as_str()).filter(|text| !text.is_empty());
            kind.span(range.start - start..range.end - start).label(text)
        });
        // The newline makes even an empty last line a line.
        let text = format!("{}\n", &file.text[start..line_end(file.text, last)]);
        Snippet::source(text).path(file.path).line_start(line as usize).annotations(annotations)
    }

    fn json(&self, sources: &Sources<'_>) -> Value {
        let labels = self.labels.iter().filter_map(|label| {
            let start = sources.locate(label.span)?;
            let end = sources.locate(Span { start: label.span.end, ..label.span }).unwrap_or(start);
            Some(json!({
                "file": start.file.path, "line": start.line, "column": start.column,
                "end_line": end.line, "end_column": end.column, "text": label.text,
            }))
        });
        let place = sources.locate(self.span());
        json!({
            "severity": self.severity.name(),
            "message": self.message,
            "file": place.map(|place| place.file.path),
            "line": place.map(|place| place.line),
            "column": place.map(|place| place.column),
            "labels": labels.collect::<Vec<_>>(),
            "notes": self.notes,
            "help": self.help,
            "rendered": self.render(sources, Format::Plain),
        })
    }
}

/// The part of a span that is on its first line.
fn marked_range(file: SourceFile<'_>, span: Span) -> Range<usize> {
    let offset = |position: u32| file.text.floor_char_boundary(position.saturating_sub(file.base) as usize);
    let start = offset(span.start);
    start..offset(span.end).clamp(start, line_end(file.text, start))
}

fn line_end(text: &str, from: usize) -> usize {
    text[from..].find('\n').map_or(text.len(), |length| from + length)
}
