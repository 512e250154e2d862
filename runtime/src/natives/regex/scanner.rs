//! Reads the characters of a pattern: quotations, comments, and the escapes that stand for one character.

use super::syntax::{Flags, SyntaxError};
use crate::natives::unicode::{self, names};

/// Marks a code point between `\Q` and `\E`, so that it is equal to no character of the syntax.
const QUOTED: u32 = 1 << 31;
const BACKSLASH: u32 = b'\\' as u32;

pub type Parsed<T> = Result<T, SyntaxError>;

pub struct Scanner {
    tokens: Vec<u32>,
    /// It passes the end when a reader takes more than there is, which the indices of errors show.
    pub at: usize,
    pub flags: Flags,
}

impl Scanner {
    pub fn new(source: &[u16], flags: Flags) -> Self {
        let is_literal = flags.has(Flags::LITERAL);
        let mut tokens = Vec::with_capacity(source.len());
        let mut characters = unicode::code_points(source).peekable();
        let mut is_quoting = is_literal;
        while let Some(character) = characters.next() {
            let switch = u32::from(if is_quoting { 'E' } else { 'Q' });
            if character == BACKSLASH && !is_literal && characters.next_if_eq(&switch).is_some() {
                is_quoting = !is_quoting;
            } else if is_quoting {
                tokens.push(character | QUOTED);
            } else {
                tokens.push(character);
                tokens.extend(characters.next_if(|_| character == BACKSLASH));
            }
        }
        Self { tokens, at: 0, flags }
    }

    /// An error at the character that was taken last.
    pub fn error<T>(&self, description: impl Into<String>) -> Parsed<T> {
        Err(SyntaxError { description: description.into(), index: self.at as isize - 1 })
    }

    /// The character so far ahead, for matching against the syntax. One that cannot be syntax is given as U+FFFD.
    pub fn ahead(&self, distance: usize) -> Option<char> {
        self.tokens.get(self.at + distance).map(|&token| char::from_u32(token).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// The next character that is not in a comment.
    pub fn peek(&mut self) -> Option<char> {
        while self.flags.has(Flags::COMMENTS) {
            match self.ahead(0) {
                Some(' ' | '\t'..='\r') => self.at += 1,
                Some('#') => {
                    let lines = self.flags.lines();
                    let is_in_line = |&&token: &&u32| !u16::try_from(token & !QUOTED).is_ok_and(|c| lines.end_at(c));
                    self.at += self.tokens[self.at..].iter().take_while(is_in_line).count();
                }
                _ => break,
            }
        }
        self.ahead(0)
    }

    pub fn take(&mut self) -> Option<char> {
        self.peek();
        self.take_raw()
    }

    /// Takes a blank or a `#` too.
    pub fn take_raw(&mut self) -> Option<char> {
        self.at += 1;
        self.tokens.get(self.at - 1).map(|&token| char::from_u32(token).unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// The code point that was taken last.
    pub fn taken(&self) -> u32 {
        self.tokens.get(self.at - 1).map_or(0, |token| token & !QUOTED)
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        let is_there = self.peek() == Some(wanted);
        self.at += usize::from(is_there);
        is_there
    }

    pub fn digit(&mut self, radix: u32) -> Option<u32> {
        self.peek()?.to_digit(radix).inspect(|_| self.at += 1)
    }

    pub fn rest(&self) -> impl Iterator<Item = u32> {
        self.tokens.iter().skip(self.at).map(|token| token & !QUOTED)
    }

    /// The text up to a closing brace, which is taken too. Without one, all that is left is taken.
    pub fn braced(&mut self) -> Option<String> {
        let Some(length) = self.rest().position(|c| c == u32::from('}')) else {
            self.at = self.tokens.len();
            return None;
        };
        let text = self.rest().take(length).filter_map(char::from_u32).collect();
        self.at += length + 1;
        Some(text)
    }

    /// The character that a backslash and the `letter` just taken begin.
    pub fn escaped(&mut self, letter: Option<char>) -> Parsed<u32> {
        Ok(match letter {
            Some('0') => self.octal()?,
            Some('a') => 0x07,
            Some('e') => 0x1B,
            Some('f') => 0x0C,
            Some('n') => 0x0A,
            Some('r') => 0x0D,
            Some('t') => 0x09,
            Some('v') => 0x0B,
            Some('c') if self.ahead(0).is_none() => return self.error("Illegal control escape sequence"),
            Some('c') => self.take().map_or(0, |_| self.taken()) ^ 0x40,
            Some('u') => self.utf16()?,
            Some('x') => self.hexadecimal()?,
            Some('N') => self.named()?,
            Some(other) if other.is_ascii_alphanumeric() => return self.error("Illegal/unsupported escape sequence"),
            _ => self.taken(),
        })
    }

    fn digits(&mut self, count: usize, radix: u32, complaint: &str) -> Parsed<u32> {
        (0..count).try_fold(0, |value, _| match self.take().and_then(|c| c.to_digit(radix)) {
            Some(digit) => Ok(value * radix + digit),
            None => self.error(complaint),
        })
    }

    fn octal(&mut self) -> Parsed<u32> {
        let mut value = self.digits(1, 8, "Illegal octal escape sequence")?;
        for _ in 0..if value <= 3 { 2 } else { 1 } {
            let Some(digit) = self.digit(8) else { break };
            value = value * 8 + digit;
        }
        Ok(value)
    }

    fn utf16(&mut self) -> Parsed<u32> {
        const COMPLAINT: &str = "Illegal Unicode escape sequence";
        let first = self.digits(4, 16, COMPLAINT)?;
        let after_first = self.at;
        if unicode::is_high_surrogate(first) && self.eat('\\') && self.eat('u') {
            let second = self.digits(4, 16, COMPLAINT)?;
            if unicode::is_low_surrogate(second) {
                return Ok(unicode::joined(first, second));
            }
        }
        self.at = after_first;
        Ok(first)
    }

    fn hexadecimal(&mut self) -> Parsed<u32> {
        const COMPLAINT: &str = "Illegal hexadecimal escape sequence";
        if !self.eat('{') {
            return self.digits(2, 16, COMPLAINT);
        }
        let Some(mut value) = self.digit(16) else { return self.error(COMPLAINT) };
        while let Some(digit) = self.digit(16) {
            value = value * 16 + digit;
            if value > char::MAX.into() {
                return self.error("Hexadecimal codepoint is too big");
            }
        }
        if self.take() == Some('}') { Ok(value) } else { self.error("Unclosed hexadecimal escape sequence") }
    }

    fn named(&mut self) -> Parsed<u32> {
        if self.take() != Some('{') {
            return self.error("Illegal character name escape sequence");
        }
        let Some(name) = self.braced() else { return self.error("Unclosed character name escape sequence") };
        names::character_named(&name).map_or_else(|| self.error(format!("Unknown character name [{name}]")), Ok)
    }

    /// The name of a group, and the `>` after it.
    pub fn group_name(&mut self) -> Parsed<String> {
        let mut name = String::new();
        loop {
            match self.take() {
                Some(c) if c.is_ascii_alphabetic() || c.is_ascii_digit() && !name.is_empty() => name.push(c),
                _ if name.is_empty() => return self.error("capturing group name does not start with a Latin letter"),
                Some('>') => return Ok(name),
                _ => return self.error("named capturing group is missing trailing '>'"),
            }
        }
    }
}
