//! The case formatters.

use crate::moc::text::is_blank;

#[derive(Clone, Copy)]
pub enum Case {
    Upper,
    Lower,
    UpperFirst,
    UpperPrefix,
    Snake,
    Camel,
    Pascal,
}

impl Case {
    pub const ALL: [Self; 7] =
        [Self::Upper, Self::Lower, Self::UpperFirst, Self::UpperPrefix, Self::Snake, Self::Camel, Self::Pascal];

    pub fn apply(self, text: &[u8], out: &mut Vec<u8>) {
        let start = out.len();
        match self {
            Self::Upper => out.extend(skip(text, is_blank).iter().map(u8::to_ascii_uppercase)),
            Self::Lower => out.extend(skip(text, is_blank).iter().map(u8::to_ascii_lowercase)),
            Self::UpperFirst => {
                out.extend_from_slice(text);
                capitalise(&mut out[start..]);
            }
            Self::UpperPrefix => {
                let (word, rest) = first_word(text);
                out.extend(word.iter().map(u8::to_ascii_uppercase));
                if !rest.is_empty() {
                    out.push(b'_');
                }
                out.extend_from_slice(rest);
            }
            Self::Snake | Self::Camel | Self::Pascal => {
                let mut rest = text;
                while let (word @ [_, ..], after) = first_word(rest) {
                    let is_first = out.len() == start;
                    if matches!(self, Self::Snake) && !is_first {
                        out.push(b'_');
                    }
                    let word_start = out.len();
                    out.extend(word.iter().map(u8::to_ascii_lowercase));
                    if matches!((self, is_first), (Self::Pascal, _) | (Self::Camel, false)) {
                        capitalise(&mut out[word_start..]);
                    }
                    rest = after;
                }
            }
        }
    }
}

fn capitalise(text: &mut [u8]) {
    text.iter_mut().take(1).for_each(u8::make_ascii_uppercase);
}

fn skip(text: &[u8], test: impl Fn(u8) -> bool) -> &[u8] {
    &text[text.iter().take_while(|&&byte| test(byte)).count()..]
}

/// The word is empty only if the text has none.
fn first_word(text: &[u8]) -> (&[u8], &[u8]) {
    let text = skip(text, |byte| is_blank(byte) || byte == b'_');
    let rest = skip(text, |byte| !byte.is_ascii_lowercase() && byte != b'_');
    let rest = skip(rest, |byte| !byte.is_ascii_uppercase() && byte != b'_');
    let word = &text[..text.len() - rest.len()];
    (&word[..word.iter().rposition(|&byte| !is_blank(byte)).map_or(0, |last| last + 1)], rest)
}
