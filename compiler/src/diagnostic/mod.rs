//! Errors and warnings as values. The pass that finds a fault words it; rendering happens in one place.

mod damage;
mod render;

pub use damage::Damage;
pub use render::Format;

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    /// The first is where the fault is.
    pub labels: Vec<Label>,
    pub notes: Vec<String>,
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Self {
        let labels = vec![Label { span, text: String::new() }];
        Self { severity: Severity::Error, message: message.into(), labels, notes: Vec::new(), help: None }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    /// Where the fault is.
    pub fn span(&self) -> Span {
        self.labels.first().map_or(Span::NONE, |label| label.span)
    }

    /// Sets the text under the main marker.
    pub fn label(mut self, text: impl Into<String>) -> Self {
        self.labels[0].text = text.into();
        self
    }

    /// Marks another place that explains the fault.
    pub fn also(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push(Label { span, text: text.into() });
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.help = Some(text.into());
        self
    }

    /// Offers the candidate that `misspelt` most likely meant, if one is close.
    pub fn suggest<'n>(self, misspelt: &str, candidates: impl IntoIterator<Item = &'n str>) -> Self {
        let tolerance = misspelt.chars().count().div_ceil(3).min(3);
        let lowered = misspelt.to_lowercase();
        let closest = candidates
            .into_iter()
            .filter(|name| *name != misspelt && name.len().abs_diff(misspelt.len()) <= tolerance && name.len() < 200)
            .map(|name| (strsim::osa_distance(&lowered, &name.to_lowercase()), name))
            .filter(|&(distance, _)| distance <= tolerance && distance < misspelt.len())
            .min();
        match closest {
            Some((_, name)) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// The error for a character that no token starts with. It names those that come from pasted text.
    pub fn stray_character(span: Span, character: char) -> Self {
        let (name, replacement) = match character {
            '\u{201C}'..='\u{201F}' => ("a curly double quote", "a straight `\"`"),
            '\u{2018}'..='\u{201B}' => ("a curly single quote", "a straight `'`"),
            '\u{A0}' | '\u{2007}' | '\u{202F}' => ("a no-break space", "an ordinary space"),
            '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => ("a zero-width space", "nothing"),
            '\u{2010}'..='\u{2015}' | '\u{2212}' => ("a typographic dash", "a plain `-`"),
            _ => return Self::error(span, format!("unexpected character `{}`", character.escape_debug())),
        };
        Self::error(span, format!("{name} (U+{:04X}) cannot stand in code", u32::from(character)))
            .help(format!("replace it with {replacement}"))
    }
}
