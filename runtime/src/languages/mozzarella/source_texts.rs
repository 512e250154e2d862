//! The sources of a running program, for errors that show their line. A stored program has none.

/// Each file's path, as the program's positions name it, and its text.
/// It is a [`Runtime::state`](crate::Runtime::state).
#[derive(Clone, Debug, Default)]
pub struct SourceTexts(pub Vec<(String, String)>);

/// How many characters of a long line are shown on each side of the marker.
const CONTEXT: usize = 60;

impl SourceTexts {
    /// A position in the compiler's style, and under it the line and a marker if the text is known.
    pub fn excerpt(&self, path: &str, line: usize, column: usize) -> String {
        let gutter = " ".repeat(line.to_string().len());
        let position = format!("{gutter}--> {path}:{line}:{column}\n");
        let text = self.0.iter().rfind(|(known, _)| known == path).map(|(_, text)| text);
        let Some(text) = text.and_then(|text| text.lines().nth(line.checked_sub(1)?)) else { return position };
        let skipped = column.saturating_sub(1 + CONTEXT);
        let characters = || text.chars().skip(skipped);
        let printable = |character: char| if character.is_control() && character != '\t' { ' ' } else { character };
        let shown: String = characters().take(2 * CONTEXT).map(printable).collect();
        let blank = |character| if character == '\t' { '\t' } else { ' ' };
        let indent: String = characters().take(column.saturating_sub(1 + skipped)).map(blank).collect();
        let (cut, room) = if skipped > 0 { ("...", "   ") } else { ("", "") };
        format!("{position}{gutter} |\n{line} | {cut}{shown}\n{gutter} | {room}{indent}^\n")
    }
}
