//! `--keep-lines`: lays printed Java out again, so that what was copied stands on the line that it came from.

use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::{Token, TokenKind};

/// The line, from 0, that a token of the Java belongs on.
pub(super) struct Anchor {
    pub java_offset: usize,
    pub line: usize,
    /// A generated token has none.
    pub claim: Option<Claim>,
    /// Whether what comes before may have to make way for it. Otherwise it only waits for a line that is yet to come.
    pub is_firm: bool,
}

/// How much a token needs its own line, where Java's order is not the source's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Claim {
    /// No trace can point to it.
    Inert,
    Fallible,
    Statement,
}

impl Claim {
    pub fn of(token: TokenKind) -> Self {
        use TokenKind::{Dot, OpenBracket, OpenParen, Percent, PercentAssign, Semicolon, Slash, SlashAssign};
        match token {
            Semicolon => Self::Statement,
            OpenParen | OpenBracket | Dot | Slash | SlashAssign | Percent | PercentAssign => Self::Fallible,
            _ => Self::Inert,
        }
    }
}

/// The anchors that get their lines: the firm ones, unless that would draw a stronger claim up from a later line.
fn upheld(anchors: &[Anchor]) -> Vec<&Anchor> {
    let claimants: Vec<&Anchor> = anchors.iter().filter(|anchor| anchor.claim.is_some()).collect();
    let mut upheld = Vec::with_capacity(claimants.len());
    let mut last_fallible = 0;
    let mut last_statement = 0;
    for run in claimants.chunk_by(|left, right| left.line == right.line) {
        let line = run[0].line;
        let gives_way = match run.iter().filter_map(|anchor| anchor.claim).max() {
            Some(Claim::Statement) => {
                last_statement = line;
                false
            }
            Some(Claim::Fallible) => {
                last_fallible = line;
                line < last_statement
            }
            _ => line < last_statement.max(last_fallible),
        };
        if !gives_way {
            upheld.extend(run.iter().copied().filter(|anchor| anchor.is_firm));
        }
    }
    upheld
}

/// `anchors` are in order. `indentation` gives that of a line of the source.
pub(super) fn align<'t>(java: &str, anchors: &[Anchor], indentation: impl Fn(usize) -> &'t str) -> String {
    let tokens: Vec<Token> = Lexer::new(java, Dialect::Java).collect();
    let mut earliest = vec![0; tokens.len()];
    let mut latest = vec![usize::MAX; tokens.len() + 1];
    let index_of = |anchor: &Anchor| tokens.partition_point(|token| (token.start as usize) < anchor.java_offset);
    for anchor in anchors {
        let Some(line) = earliest.get_mut(index_of(anchor)) else { break };
        *line = anchor.line.max(*line);
    }
    for anchor in upheld(anchors) {
        latest[index_of(anchor)] = anchor.line;
    }
    for index in (0..tokens.len()).rev() {
        latest[index] = latest[index].min(latest[index + 1]);
    }

    let mut aligned = String::with_capacity(java.len());
    let mut line = 0;
    let mut copied = 0;
    for (index, token) in tokens.iter().enumerate() {
        let wanted = earliest[index].min(latest[index]).max(line);
        push_gap(&mut aligned, &java[copied..token.start as usize], wanted - line, || indentation(wanted));
        line = wanted;
        let text = token.text(java);
        if token.kind == TokenKind::TextBlock && line + line_breaks(text) > latest[index + 1] {
            aligned.push_str(&on_one_line(text));
        } else {
            aligned.push_str(text);
            line += line_breaks(text);
        }
        copied = token.end as usize;
    }
    aligned + &java[copied..]
}

fn line_breaks(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

/// Writes what stands between two tokens with exactly `breaks` line breaks. Comments that need more are lost.
fn push_gap<'t>(java: &mut String, mut gap: &str, breaks: usize, indentation: impl FnOnce() -> &'t str) {
    if line_breaks(gap) > breaks {
        gap = Some(gap.trim_start()).filter(|comments| line_breaks(comments) <= breaks).unwrap_or_default();
        if line_breaks(gap) == breaks && !java.is_empty() && (breaks == 0 || !gap.is_empty()) {
            java.push(' ');
        }
    }
    // A comment at the end of a line stays there.
    let first_line = gap.split_once('\n').map(|(first, _)| first).filter(|first| !first.contains("/*"));
    let (first_line, rest) = gap.split_at(first_line.map_or(0, str::len));
    java.push_str(first_line);
    java.extend(std::iter::repeat_n('\n', breaks - line_breaks(gap)));
    java.push_str(rest);
    let line_start = java.trim_end_matches([' ', '\t']).len();
    if breaks > 0 && java[..line_start].ends_with('\n') {
        java.truncate(line_start);
        java.push_str(indentation());
    }
}

/// The string literal that means the same as a text block.
fn on_one_line(block: &str) -> String {
    let inside = block.strip_suffix("\"\"\"").and_then(|block| block.split_once('\n')).map_or("", |(_, inside)| inside);
    let lines: Vec<&str> = inside.split('\n').collect();
    let blanks = |line: &str| line.chars().take_while(|character| character.is_whitespace()).count();
    let significant = lines.iter().filter(|line| !line.trim().is_empty()).chain(lines.last());
    let margin = significant.map(|line| blanks(line)).min().unwrap_or(0);
    let stripped: Vec<String> = lines.iter().map(|line| line.trim_end().chars().skip(margin).collect()).collect();

    let mut literal = String::from('"');
    let content = stripped.join("\n");
    let mut characters = content.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => {
                literal.extend(characters.next().filter(|&next| next != '\n').into_iter().flat_map(|it| ['\\', it]))
            }
            '\n' => literal.push_str("\\n"),
            '"' => literal.push_str("\\\""),
            _ => literal.push(character),
        }
    }
    literal + "\""
}
