//! Rewrites a Java pattern in the syntax of `fancy-regex`. Wherever the two could differ the output spells the meaning
//! out: literals become hex escapes, named classes become brackets, and anchors become look-arounds.

use super::classes;

const TERMINATORS: &str = r"\n\r\x85\x{2028}\x{2029}";

/// The flags of `java.util.regex.Pattern`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Flags(pub i32);

impl Flags {
    const UNIX_LINES: i32 = 1;
    const CASE_INSENSITIVE: i32 = 2;
    const COMMENTS: i32 = 4;
    const MULTILINE: i32 = 8;
    const LITERAL: i32 = 16;
    const DOTALL: i32 = 32;
    const UNICODE_CASE: i32 = 64;
    const UNICODE_CLASSES: i32 = 256;

    fn has(self, flag: i32) -> bool {
        self.0 & flag != 0
    }

    fn of_letter(letter: char) -> Option<i32> {
        Some(match letter {
            'd' => Self::UNIX_LINES,
            'i' => Self::CASE_INSENSITIVE,
            'x' => Self::COMMENTS,
            'm' => Self::MULTILINE,
            's' => Self::DOTALL,
            'u' => Self::UNICODE_CASE,
            'U' => Self::UNICODE_CLASSES | Self::UNICODE_CASE,
            _ => return None,
        })
    }
}

pub struct SyntaxError {
    pub description: String,
    /// -1 if it is not known.
    pub index: i32,
}

/// How the texts end that a translation is meant for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Plain,
    Terminator,
}

/// What an escape that may stand in brackets means.
enum Item {
    Character(char),
    Class(String),
}

/// The translated pattern, and the name of each capturing group.
pub fn translate(source: &str, flags: Flags, ending: Ending) -> Result<(String, Vec<Option<String>>), SyntaxError> {
    let mut translator = Translator {
        source: source.chars().collect(),
        position: 0,
        flags,
        ending,
        quoting: false,
        output: String::new(),
        open_groups: Vec::new(),
        group_names: Vec::new(),
    };
    if flags.has(Flags::LITERAL) {
        source.chars().for_each(|character| translator.literal(character));
    } else {
        translator.pattern()?;
    }
    Ok((translator.output, translator.group_names))
}

struct Translator {
    source: Vec<char>,
    position: usize,
    flags: Flags,
    ending: Ending,
    /// Between `\Q` and `\E`.
    quoting: bool,
    output: String,
    /// For each, the flags that its end restores.
    open_groups: Vec<Flags>,
    group_names: Vec<Option<String>>,
}

fn hex(character: char) -> String {
    if character.is_ascii_alphanumeric() { character.into() } else { format!(r"\x{{{:X}}}", character as u32) }
}

impl Translator {
    /// An error at the character last read.
    fn error<T>(&self, description: impl Into<String>) -> Result<T, SyntaxError> {
        self.error_at(-1, description)
    }

    fn error_at<T>(&self, offset: i32, description: impl Into<String>) -> Result<T, SyntaxError> {
        Err(SyntaxError { description: description.into(), index: self.position as i32 + offset })
    }

    fn peek(&self) -> Option<char> {
        self.source.get(self.position).copied()
    }

    fn next_if(&mut self, wanted: impl FnOnce(char) -> bool) -> Option<char> {
        self.peek().filter(|&character| wanted(character)).inspect(|_| self.position += 1)
    }

    fn next(&mut self) -> Option<char> {
        self.next_if(|_| true)
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.next_if(&wanted)).collect()
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.source[self.position..].iter().copied().take(text.len()).eq(text.chars());
        self.position += if found { text.len() } else { 0 };
        found
    }

    /// The next character that counts, past the marks of quotation and any comments.
    fn next_significant(&mut self) -> Option<char> {
        loop {
            let skips = self.flags.has(Flags::COMMENTS) && !self.quoting;
            if self.eat(if self.quoting { r"\E" } else { r"\Q" }) {
                self.quoting = !self.quoting;
            } else if skips && self.eat("#") {
                self.take_while(|character| character != '\n');
            } else if self.next_if(|character| skips && character.is_ascii_whitespace()).is_none() {
                return self.next();
            }
        }
    }

    fn pattern(&mut self) -> Result<(), SyntaxError> {
        let mut repeatable = false;
        while let Some(character) = self.next_significant() {
            match character {
                _ if self.quoting => self.literal(character),
                '*' | '+' | '?' if !repeatable => return self.error(format!("Dangling meta character '{character}'")),
                '{' if !repeatable => {
                    // Java lets a count repeat nothing.
                    let length = self.output.len();
                    self.quantifier(character)?;
                    self.output.truncate(length);
                }
                '*' | '+' | '?' | '{' => self.quantifier(character)?,
                '(' => self.open_group()?,
                ')' => {
                    let Some(flags) = self.open_groups.pop() else { return self.error_at(-2, "Unmatched closing ')'") };
                    self.flags = flags;
                    self.output.push(')');
                }
                '|' => self.output.push('|'),
                '[' => self.brackets()?,
                '.' if self.flags.has(Flags::DOTALL) => self.output.push_str("(?s:.)"),
                '.' => self.output += &format!("[^{}]", self.terminators()),
                '^' if self.flags.has(Flags::MULTILINE) => self.line_start(),
                '^' => self.output.push_str(r"\A"),
                '$' => self.line_end(self.flags.has(Flags::MULTILINE)),
                '\\' => self.escape()?,
                _ => self.literal(character),
            }
            repeatable = self.quoting || !matches!(character, '*' | '+' | '?' | '{' | '(' | '|');
        }
        if self.open_groups.is_empty() { Ok(()) } else { self.error_at(0, "Unclosed group") }
    }

    /// Writes one element, which ignores case if the flags say so.
    fn element(&mut self, text: &str) {
        let (open, close) = if self.flags.has(Flags::CASE_INSENSITIVE) { ("(?i:", ")") } else { ("", "") };
        self.output.extend([open, text, close]);
    }

    fn literal(&mut self, character: char) {
        if character.is_ascii_alphabetic() || self.flags.has(Flags::UNICODE_CASE) {
            self.element(&hex(character));
        } else {
            self.output += &hex(character);
        }
    }

    fn terminators(&self) -> &'static str {
        if self.flags.has(Flags::UNIX_LINES) { r"\n" } else { TERMINATORS }
    }

    /// Fails in the middle of a CRLF.
    fn outside_pair(&self) -> &'static str {
        if self.flags.has(Flags::UNIX_LINES) { "" } else { r"(?!(?<=\r)\n)" }
    }

    fn line_start(&mut self) {
        self.output += &format!(r"(?:(?<![^{}]){}(?!\z))", self.terminators(), self.outside_pair());
    }

    fn line_end(&mut self, of_any_line: bool) {
        if !of_any_line && self.ending == Ending::Plain {
            return self.output.push_str(r"\z");
        }
        let pair = if self.flags.has(Flags::UNIX_LINES) { "" } else { r"\r\n|" };
        let then = if of_any_line { "" } else { r"\z" };
        self.output += &format!(r"(?:\z|{}(?=(?:{pair}[{}]){then}))", self.outside_pair(), self.terminators());
    }

    fn quantifier(&mut self, first: char) -> Result<(), SyntaxError> {
        self.output.push(first);
        if first == '{' {
            let min = self.take_while(|character| character.is_ascii_digit());
            if min.is_empty() {
                return self.error_at(0, "Illegal repetition");
            }
            let max = if self.eat(",") { self.take_while(|character| character.is_ascii_digit()) } else { min.clone() };
            if !self.eat("}") {
                return self.error_at(0, "Unclosed counted closure");
            }
            if min.parse::<i32>().is_err() || !max.is_empty() && max.parse::<i32>().ok() < min.parse().ok() {
                return self.error("Illegal repetition range");
            }
            self.output += &format!("{min},{max}}}");
        }
        let manner = self.next_if(|character| matches!(character, '?' | '+'));
        self.output.extend(manner);
        Ok(())
    }

    fn open_group(&mut self) -> Result<(), SyntaxError> {
        let outer = self.flags;
        if let Some(kind) = ["?:", "?=", "?!", "?>", "?<=", "?<!"].into_iter().find(|kind| self.eat(kind)) {
            self.output.extend(["(", kind]);
        } else if self.eat("?<") {
            let name = self.group_name()?;
            if self.group_names.iter().flatten().any(|known| *known == name) {
                return self.error(format!("Named capturing group <{name}> is already defined"));
            }
            self.group_names.push(Some(name));
            self.output.push('(');
        } else if self.eat("?") {
            self.flags.0 |= self.flag_letters();
            if self.eat("-") {
                self.flags.0 &= !self.flag_letters();
            }
            match self.next() {
                Some(')') => return Ok(()),
                Some(':') => self.output.push_str("(?:"),
                _ => return self.error("Unknown inline modifier"),
            }
        } else {
            self.group_names.push(None);
            self.output.push('(');
        }
        self.open_groups.push(outer);
        Ok(())
    }

    fn flag_letters(&mut self) -> i32 {
        let letters = self.take_while(|letter| Flags::of_letter(letter).is_some());
        letters.chars().filter_map(Flags::of_letter).fold(0, |all, flag| all | flag)
    }

    fn group_name(&mut self) -> Result<String, SyntaxError> {
        if !self.peek().is_some_and(|first| first.is_ascii_alphabetic()) {
            return self.error_at(0, "capturing group name does not start with a Latin letter");
        }
        let name = self.take_while(|character| character.is_ascii_alphanumeric());
        if self.eat(">") { Ok(name) } else { self.error_at(0, "named capturing group is missing trailing '>'") }
    }

    fn escape(&mut self) -> Result<(), SyntaxError> {
        match self.next_if(|letter| matches!(letter, 'A' | 'b' | 'B' | 'G' | 'z' | 'Z' | 'R' | 'X' | 'k' | '1'..='9')) {
            Some('Z') => self.line_end(false),
            // Outside an alternation `fancy-regex` gives up at the first place where this fails, even in a look-behind.
            Some('G') => self.output.push_str(r"(?:\G|[^\s\S])"),
            Some('R') => self.output += &format!(r"(?:\r\n|[\x0B\f{TERMINATORS}])"),
            Some('X') => self.output.push_str(r"(?>\r\n|(?s:.)\p{M}*)"),
            Some('k') => {
                if !self.eat("<") {
                    return self.error_at(0, r"\k is not followed by '<' for named capturing group");
                }
                let name = self.group_name()?;
                match self.group_names.iter().position(|known| known.as_ref() == Some(&name)) {
                    Some(index) => self.back_reference(index + 1),
                    None => return self.error(format!("named capturing group <{name}> does not exist")),
                }
            }
            Some(first @ '1'..='9') => {
                let longer = |group: usize, digit: char| Some(10 * group + digit.to_digit(10)? as usize);
                let mut group = first as usize - '0' as usize;
                while let Some(next) = self.peek().and_then(|digit| longer(group, digit))
                    && next <= self.group_names.len()
                {
                    (group, self.position) = (next, self.position + 1);
                }
                self.back_reference(group);
            }
            Some(anchor) => self.output.extend(['\\', anchor]),
            None => match self.escaped_item()? {
                Item::Character(character) => self.literal(character),
                Item::Class(class) => self.element(&class),
            },
        }
        Ok(())
    }

    fn back_reference(&mut self, group: usize) {
        self.element(&format!(r"(?:\{group})"));
    }

    fn escaped_item(&mut self) -> Result<Item, SyntaxError> {
        let Some(letter) = self.next() else { return self.error_at(0, "Unexpected internal error") };
        let unicode = self.flags.has(Flags::UNICODE_CLASSES);
        let class = |inside: &str| Item::Class(format!("[{}{inside}]", if letter.is_uppercase() { "^" } else { "" }));
        if let Some(inside) = classes::shorthand(letter.to_ascii_lowercase(), unicode) {
            return Ok(class(inside));
        }
        let code_point = match letter {
            'p' | 'P' => return Ok(class(&self.property(unicode)?)),
            'a' => 0x07,
            't' => 0x09,
            'n' => 0x0A,
            'f' => 0x0C,
            'r' => 0x0D,
            'e' => 0x1B,
            'c' => self.next().map_or_else(|| self.error("Illegal control escape sequence"), |c| Ok(c as u32 ^ 64))?,
            '0' => self.number(8, 1, if self.peek() < Some('4') { 3 } else { 2 }, "octal")?,
            'x' if self.eat("{") => {
                let code_point = self.number(16, 1, 6, "hexadecimal")?;
                if self.eat("}") {
                    code_point
                } else {
                    return self.error_at(0, "Unclosed hexadecimal escape sequence");
                }
            }
            'x' => self.number(16, 2, 2, "hexadecimal")?,
            'u' => match self.number(16, 4, 4, "Unicode")? {
                high @ 0xD800..0xDC00 if self.eat(r"\u") => {
                    0x10000 + ((high & 0x3FF) << 10 | self.number(16, 4, 4, "Unicode")? & 0x3FF)
                }
                unit => unit,
            },
            _ if letter.is_ascii_alphanumeric() => return self.error("Illegal/unsupported escape sequence"),
            _ => letter as u32,
        };
        Ok(Item::Character(char::from_u32(code_point).unwrap_or(char::REPLACEMENT_CHARACTER)))
    }

    fn number(&mut self, radix: u32, min: usize, max: usize, kind: &str) -> Result<u32, SyntaxError> {
        let digits: String = std::iter::from_fn(|| self.next_if(|digit| digit.is_digit(radix))).take(max).collect();
        match u32::from_str_radix(&digits, radix) {
            Ok(value) if digits.len() >= min => Ok(value),
            _ => self.error_at(0, format!("Illegal {kind} escape sequence")),
        }
    }

    fn property(&mut self, unicode: bool) -> Result<String, SyntaxError> {
        let braced = self.eat("{");
        let name =
            if braced { self.take_while(|character| character != '}') } else { self.next().into_iter().collect() };
        if braced && !self.eat("}") {
            return self.error_at(0, "Unclosed character family");
        }
        classes::property(&name, unicode)
            .map_or_else(|| self.error(format!("Unknown character property name {{{name}}}")), Ok)
    }

    /// A class in brackets, whose `[` has been read.
    fn brackets(&mut self) -> Result<(), SyntaxError> {
        let mut class = String::from(if self.eat("^") { "[^" } else { "[" });
        let mut depth = 1;
        while depth > 0 {
            let Some(character) = self.next_significant() else { return self.error("Unclosed character class") };
            match character {
                _ if self.quoting => class += &hex(character),
                '[' => {
                    depth += 1;
                    class += if self.eat("^") { "[^" } else { "[" };
                }
                ']' if !class.ends_with(['[', '^']) => {
                    depth -= 1;
                    class.push(']');
                }
                '&' if self.eat("&") => class += "&&",
                _ => class += &self.range(character)?,
            }
        }
        self.element(&class);
        Ok(())
    }

    fn item(&mut self, first: char) -> Result<Item, SyntaxError> {
        if first == '\\' { self.escaped_item() } else { Ok(Item::Character(first)) }
    }

    /// One member of a class in brackets: a character, a range or a named class.
    fn range(&mut self, first: char) -> Result<String, SyntaxError> {
        let low = match self.item(first)? {
            Item::Character(low) => low,
            Item::Class(class) => return Ok(class),
        };
        match self.source[self.position..] {
            ['-', next, ..] if next != ']' && next != '[' => {
                self.position += 2;
                match self.item(next)? {
                    Item::Character(high) if low <= high => Ok(format!("{}-{}", hex(low), hex(high))),
                    _ => self.error("Illegal character range"),
                }
            }
            _ => Ok(hex(low)),
        }
    }
}
