//! The `// mocca:` comments, which show the source lines above what they became.

use std::ops::Range;

use crate::mocca::neighbours::QUOTE_MARK;
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::rewritten::{unicode_escape, unicode_escape_starts};

/// A part of the Mocca text that is to be shown above a place in the Java text.
pub(super) struct Quote {
    pub java_offset: usize,
    pub mocca: Range<usize>,
}

/// `text` as comment lines, each after `indentation`.
pub(super) fn quoted(text: &str, indentation: &str) -> String {
    // Java would take an escaped line break for the end of the comment.
    let text = defuse_escapes(text, |unit| matches!(unit, Some(0x0A | 0x0D)));
    text.split('\n').map(|line| format!("{indentation}{QUOTE_MARK} {line}").trim_end().to_owned() + "\n").collect()
}

/// Doubles the backslash of each `\u` for whose value, or lack of one, `is_harmful` holds.
pub(super) fn defuse_escapes(text: &str, is_harmful: impl Fn(Option<u16>) -> bool) -> String {
    let mut defused = String::with_capacity(text.len());
    let mut copied = 0;
    for at in unicode_escape_starts(text).filter(|&at| is_harmful(unicode_escape(&text[at..]).map(|(unit, _)| unit))) {
        defused.push_str(&text[copied..=at]);
        copied = at;
    }
    defused + &text[copied..]
}

/// Puts each quote's lines above the Java line it belongs to. No line is shown twice. `quotes` are in order.
pub(super) fn insert(java: &str, mocca: &str, mocca_lines: &[usize], quotes: &[Quote]) -> String {
    let openings = line_openings(java);
    let mut shown = rustc_hash::FxHashSet::default();
    let mut result = String::with_capacity(java.len());
    let mut copied = 0;
    let line_of = |offset| mocca_lines.partition_point(|&start| start <= offset) - 1;
    let line_text =
        |line: usize| &mocca[mocca_lines[line]..mocca_lines.get(line + 1).map_or(mocca.len(), |next| next - 1)];
    for quote in quotes {
        let mut lines: Vec<_> = (line_of(quote.mocca.start)..=line_of(quote.mocca.end - 1)).collect();
        lines.retain(|&line| shown.insert(line));
        let after = openings.partition_point(|opening| opening.start <= quote.java_offset);
        let indentation = after.checked_sub(1).map_or(0..0, |index| openings[index].clone());
        result.push_str(&java[copied..indentation.start]);
        copied = indentation.start;
        let texts: Vec<_> = lines.into_iter().map(line_text).collect();
        let blanks = |text: &str| text.len() - text.trim_start_matches([' ', '\t']).len();
        let margin = texts.iter().filter(|text| !text.trim().is_empty()).map(|text| blanks(text)).min().unwrap_or(0);
        for text in texts {
            result.push_str(&quoted(&text[margin.min(blanks(text))..], &java[indentation.clone()]));
        }
    }
    result + &java[copied..]
}

/// The indentation of each line that starts with a token, and so is not inside a comment or a text block.
fn line_openings(java: &str) -> Vec<Range<usize>> {
    let first_on_lines = Lexer::new(java, Dialect::Java).filter(|token| token.starts_line);
    let indentation = |end: usize| java[..end].trim_end_matches([' ', '\t']).len()..end;
    first_on_lines
        .map(|token| indentation(token.start as usize))
        .filter(|it| java[..it.start].ends_with('\n'))
        .collect()
}
