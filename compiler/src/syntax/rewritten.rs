//! A text made from another, by macro expansion or by translating `\u` escapes, that knows where each part came from.

use std::ops::Range;

use bumpalo::Bump;

#[derive(Clone, Copy)]
pub struct Rewritten<'a> {
    pub text: &'a str,
    /// In order, the first at offset 0.
    parts: &'a [Part],
}

#[derive(Clone, Copy)]
struct Part {
    start: u32,
    original_start: u32,
    original_end: u32,
    /// Whether it is its original byte for byte. Otherwise each of its bytes stands for the whole original.
    is_copy: bool,
}

impl Rewritten<'_> {
    /// The range of the original text that `range` came from.
    pub fn original(&self, range: Range<u32>) -> Range<u32> {
        let first = self.original_of_byte(range.start);
        if range.is_empty() {
            return first.start..first.start;
        }
        let last = self.original_of_byte(range.end - 1);
        first.start.min(last.start)..first.end.max(last.end)
    }

    fn original_of_byte(&self, offset: u32) -> Range<u32> {
        let part = self.parts[self.parts.partition_point(|part| part.start <= offset) - 1];
        if part.is_copy {
            let original = part.original_start + (offset - part.start);
            original..original + 1
        } else {
            part.original_start..part.original_end
        }
    }
}

/// Builds a [`Rewritten`] from left to right.
pub struct Rewriter<'t> {
    original: &'t str,
    text: String,
    parts: Vec<Part>,
}

impl<'t> Rewriter<'t> {
    pub fn new(original: &'t str) -> Self {
        Self { original, text: String::with_capacity(original.len()), parts: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn copy(&mut self, range: Range<u32>) {
        self.push(&self.original[range.start as usize..range.end as usize], range, true);
    }

    pub fn replace(&mut self, range: Range<u32>, text: &str) {
        self.push(text, range, false);
    }

    fn push(&mut self, text: &str, original: Range<u32>, is_copy: bool) {
        let start = self.text.len() as u32;
        match self.parts.last_mut() {
            Some(last) if is_copy && last.is_copy && last.original_end == original.start => {
                last.original_end = original.end
            }
            _ => self.parts.push(Part { start, original_start: original.start, original_end: original.end, is_copy }),
        }
        self.text.push_str(text);
    }

    /// Copies the original from `rest` on, and ends.
    pub fn finish(mut self, rest: u32, arena: &Bump) -> Rewritten<'_> {
        self.copy(rest..self.original.len() as u32);
        Rewritten { text: arena.alloc_str(&self.text), parts: arena.alloc_slice_copy(&self.parts) }
    }
}

/// Where a `\u` stands whose backslash is not itself escaped.
pub fn unicode_escape_starts(text: &str) -> impl Iterator<Item = usize> {
    let is_unescaped = |&at: &usize| text[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 0;
    memchr::memmem::find_iter(text.as_bytes(), b"\\u").filter(is_unescaped)
}

/// The code unit of the `\uXXXX` that starts `text`, and the length of the escape.
pub fn unicode_escape(text: &str) -> Option<(u16, usize)> {
    let after_marks = text.strip_prefix("\\u")?.trim_start_matches('u');
    let digits = after_marks.get(..4).filter(|digits| digits.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    Some((u16::from_str_radix(digits, 16).ok()?, text.len() - after_marks.len() + 4))
}

/// Java reads `\u` escapes before anything else, so one may be a quote or part of a name. A lone surrogate, which no
/// `str` can hold, is left for the literal it stands in. Gives `None` if there is nothing to translate.
pub(super) fn translate_unicode_escapes<'a>(arena: &'a Bump, text: &str) -> Option<Rewritten<'a>> {
    let mut rewriter = None;
    let mut copied = 0;
    for at in unicode_escape_starts(text) {
        if at >= copied as usize
            && let Some((character, length)) = escaped_character(&text[at..])
        {
            let rewriter = rewriter.get_or_insert_with(|| Rewriter::new(text));
            rewriter.copy(copied..at as u32);
            copied = (at + length) as u32;
            rewriter.replace(at as u32..copied, character.encode_utf8(&mut [0; 4]));
        }
    }
    Some(rewriter?.finish(copied, arena))
}

fn escaped_character(text: &str) -> Option<(char, usize)> {
    let (first, length) = unicode_escape(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, length));
    }
    let (second, second_length) = unicode_escape(&text[length..])?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, length + second_length))
}
