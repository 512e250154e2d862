//! Parses a pattern, and refuses what Java refuses, with its words and its index.

use super::classes::cases_of;
use super::scanner::{Parsed, Scanner};
use super::syntax::{Assertion, Cluster, Flags, Folding, Greed, Node, Quantifier, Reach, Tree, UNBOUNDED};
use crate::natives::unicode::normalization::{self, Form};
use crate::natives::unicode::{CodePoints, category};

/// Parsing, compiling and matching all recurse on nested groups.
const MAX_DEPTH: usize = 250;

pub struct Parser {
    pub input: Scanner,
    pub depth: usize,
    group_names: Vec<String>,
    has_back_references: bool,
    pub keeps_pairs: bool,
}

pub fn parse(source: &[u16], mut flags: Flags) -> Parsed<Tree> {
    if flags.has(Flags::UNICODE_CLASSES) {
        flags.0 |= Flags::UNICODE_CASE;
    }
    let input = Scanner::new(source, flags);
    let keeps_pairs = input.rest().any(is_wide);
    let mut parser = Parser { input, depth: 0, group_names: Vec::new(), has_back_references: false, keeps_pairs };
    let root = parser.alternatives()?;
    if parser.input.peek().is_some() {
        return parser.input.error("Unmatched closing ')'");
    }
    let Parser { input, group_names, has_back_references, keeps_pairs, .. } = parser;
    Ok(Tree { root, group_names, flags: input.flags, has_back_references, keeps_pairs })
}

/// Whether a code point is written with surrogates.
fn is_wide(code_point: u32) -> bool {
    matches!(code_point, 0xD800..0xE000 | 0x10000..)
}

pub fn has_wide(set: &CodePoints) -> bool {
    set.meets(0xD800, 0xDFFF) || set.meets(0x10000, u32::MAX)
}

impl Parser {
    pub fn descend(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH { self.input.error("Stack overflow during pattern compilation") } else { Ok(()) }
    }

    fn alternatives(&mut self) -> Parsed<Node> {
        let mut ways = vec![self.sequence()?];
        while self.input.eat('|') {
            ways.push(self.sequence()?);
        }
        Ok(if ways.len() == 1 { ways.remove(0) } else { Node::Alternatives(ways) })
    }

    fn sequence(&mut self) -> Parsed<Node> {
        let mut parts = Vec::new();
        while !matches!(self.input.peek(), None | Some('|' | ')')) {
            if let Some(atom) = self.atom()? {
                parts.push(match self.quantifier()? {
                    Some(quantifier) => Node::Repeat(Box::new(atom), quantifier),
                    None => atom,
                });
            }
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Node::Sequence(parts) })
    }

    /// `None` for a group that only sets flags.
    fn atom(&mut self) -> Parsed<Option<Node>> {
        let flags = self.input.flags;
        if self.input.peek() == Some('{') {
            // A count may follow nothing, and then repeats nothing.
            return Ok(Some(Node::Sequence(Vec::new())));
        }
        Ok(Some(match self.input.take() {
            Some('(') => return self.group(),
            Some('[') => {
                let set = self.brackets()?;
                self.class(set)
            }
            Some('\\') => self.escape()?,
            Some('^') if flags.has(Flags::MULTILINE) => Node::Assert(Assertion::LineStart(flags.lines())),
            Some('^') => Node::Assert(Assertion::TextStart),
            Some('$') if flags.has(Flags::MULTILINE) => Node::Assert(Assertion::LineEnd(flags.lines())),
            Some('$') => Node::Assert(Assertion::LastLineEnd(flags.lines())),
            Some('.') if flags.has(Flags::DOTALL) => Node::Set(CodePoints::default().complement()),
            Some('.') => Node::Set(CodePoints::listed(flags.lines().terminators()).complement()),
            Some(meta @ ('?' | '*' | '+')) => {
                self.input.peek();
                return self.input.error(format!("Dangling meta character '{meta}'"));
            }
            _ => self.literal(self.input.taken()),
        }))
    }

    fn is_canonical(&self) -> bool {
        self.input.flags.has(Flags::CANON_EQ) && !self.input.flags.has(Flags::LITERAL)
    }

    fn class(&mut self, set: CodePoints) -> Node {
        self.keeps_pairs |= has_wide(&set);
        if self.is_canonical() { Node::Cluster(Cluster::Composed(set)) } else { Node::Set(set) }
    }

    fn literal(&mut self, character: u32) -> Node {
        if self.is_canonical()
            && let Some(decomposed) = self.combining_sequence(character)
        {
            return Node::Cluster(Cluster::Equivalent(decomposed));
        }
        self.keeps_pairs |= is_wide(character);
        let folding = self.input.flags.folding();
        let is_caseless = character < 0x80 && !(character as u8).is_ascii_alphabetic();
        if folding == Folding::None || is_caseless {
            Node::Character(character)
        } else {
            Node::Set(cases_of(character, folding))
        }
    }

    /// Takes the marks and Hangul vowels after a character, and decomposes the whole unless it has no other spelling.
    fn combining_sequence(&mut self, base: u32) -> Option<Vec<u16>> {
        let combines = |&c: &u32| category::is_mark(c) || (0x1160..0x1200).contains(&c);
        let marks: Vec<u32> = self.input.rest().take_while(combines).collect();
        let text: String = [base].iter().chain(&marks).map(|&c| char::from_u32(c)).collect::<Option<String>>()?;
        let units: Vec<u16> = text.encode_utf16().collect();
        let decomposed = normalization::normalized(&units, Form::Decomposed).ok()?;
        self.input.at += marks.len();
        (!marks.is_empty() || decomposed != units).then_some(decomposed)
    }

    fn escape(&mut self) -> Parsed<Node> {
        let flags = self.input.flags;
        let unicode = flags.has(Flags::UNICODE_CLASSES);
        let letter = self.input.take_raw();
        if let Some(set) = self.escaped_set(letter)? {
            self.keeps_pairs |= has_wide(&set);
            return Ok(if matches!(letter, Some('p' | 'P')) { self.class(set) } else { Node::Set(set) });
        }
        Ok(match letter {
            None => return self.input.error("Unexpected internal error"),
            Some(digit @ '1'..='9') => self.numbered_reference(u32::from(digit) - u32::from('0')),
            Some('k') => self.named_reference()?,
            Some('A') => Node::Assert(Assertion::TextStart),
            Some('z') => Node::Assert(Assertion::TextEnd),
            Some('Z') => Node::Assert(Assertion::LastLineEnd(flags.lines())),
            Some('G') => Node::Assert(Assertion::PreviousMatchEnd),
            Some('b') if self.input.peek() == Some('{') && self.input.ahead(1) == Some('g') => {
                self.input.at += 2;
                if self.input.take() != Some('}') {
                    return self.input.error("Illegal/unsupported escape sequence");
                }
                Node::Assert(Assertion::GraphemeBoundary)
            }
            Some('b' | 'B') => Node::Assert(Assertion::WordBoundary { wanted: letter == Some('b'), unicode }),
            Some('X') => Node::Cluster(Cluster::Grapheme),
            Some('R') => {
                let pair = Node::Sequence(vec![Node::Character(0x0D), Node::Character(0x0A)]);
                let single = Node::Set(CodePoints::listed("\n-\r\u{85}\u{2028}\u{2029}"));
                Node::LineBreak(Box::new(Node::Alternatives(vec![pair, single])))
            }
            _ => {
                let character = self.input.escaped(letter)?;
                self.literal(character)
            }
        })
    }

    /// Takes further digits for as long as they name a group that has been opened.
    fn numbered_reference(&mut self, mut group: u32) -> Node {
        while let Some(digit) = self.input.peek().and_then(|c| c.to_digit(10))
            && (group as usize * 10 + digit as usize) <= self.group_names.len()
        {
            group = group * 10 + digit;
            self.input.at += 1;
        }
        self.reference(group)
    }

    fn named_reference(&mut self) -> Parsed<Node> {
        if self.input.take() != Some('<') {
            return self.input.error("\\k is not followed by '<' for named capturing group");
        }
        let name = self.input.group_name()?;
        match self.group_names.iter().position(|known| *known == name) {
            Some(index) => Ok(self.reference(index as u32 + 1)),
            None => self.input.error(format!("named capturing group <{name}> does not exist")),
        }
    }

    fn reference(&mut self, group: u32) -> Node {
        self.has_back_references = true;
        Node::BackReference { group, folding: self.input.flags.folding() }
    }

    fn group(&mut self) -> Parsed<Option<Node>> {
        let outer_flags = self.input.flags;
        self.descend()?;
        let node = if self.input.eat('?') { self.special_group()? } else { Some(self.capture(String::new())?) };
        self.depth -= 1;
        if node.is_some() {
            if self.input.take() != Some(')') {
                return self.input.error("Unclosed group");
            }
            self.input.flags = outer_flags;
        }
        Ok(node)
    }

    fn body(&mut self) -> Parsed<Box<Node>> {
        self.alternatives().map(Box::new)
    }

    fn capture(&mut self, name: String) -> Parsed<Node> {
        if !name.is_empty() && self.group_names.contains(&name) {
            return self.input.error(format!("Named capturing group <{name}> is already defined"));
        }
        self.group_names.push(name);
        Ok(Node::Group { capture: Some(self.group_names.len() as u32), body: self.body()? })
    }

    /// What follows `(?`.
    fn special_group(&mut self) -> Parsed<Option<Node>> {
        Ok(Some(match self.input.take_raw() {
            Some('=') => Node::LookAhead { wanted: true, body: self.body()? },
            Some('!') => Node::LookAhead { wanted: false, body: self.body()? },
            Some('>') => Node::Atomic(self.body()?),
            Some('<') if self.input.eat('=') => self.look_behind(true)?,
            Some('<') if self.input.eat('!') => self.look_behind(false)?,
            Some('<') => {
                let name = self.input.group_name()?;
                self.capture(name)?
            }
            Some('$' | '@') => return self.input.error("Unknown group type"),
            _ => {
                self.input.at -= 1;
                self.inline_flags();
                match self.input.take() {
                    Some(')') => return Ok(None),
                    Some(':') => Node::Group { capture: None, body: self.body()? },
                    _ => return self.input.error("Unknown inline modifier"),
                }
            }
        }))
    }

    fn look_behind(&mut self, wanted: bool) -> Parsed<Node> {
        let counts_code_points = self.input.rest().any(is_wide);
        let body = self.body()?;
        let extent = body.extent();
        match extent.max {
            Some(max) => {
                Ok(Node::LookBehind { wanted, body, reach: Reach { min: extent.min, max, counts_code_points } })
            }
            None => self.input.error("Look-behind group does not have an obvious maximum length"),
        }
    }

    fn inline_flags(&mut self) {
        let mut turns_on = true;
        loop {
            let flag = match self.input.peek() {
                Some('i') => Flags::CASE_INSENSITIVE,
                Some('m') => Flags::MULTILINE,
                Some('s') => Flags::DOTALL,
                Some('d') => Flags::UNIX_LINES,
                Some('u') => Flags::UNICODE_CASE,
                Some('c') => Flags::CANON_EQ,
                Some('x') => Flags::COMMENTS,
                Some('U') => Flags::UNICODE_CLASSES | Flags::UNICODE_CASE,
                Some('-') if turns_on => {
                    turns_on = false;
                    0
                }
                _ => return,
            };
            self.input.at += 1;
            self.input.flags.0 = if turns_on { self.input.flags.0 | flag } else { self.input.flags.0 & !flag };
        }
    }

    fn quantifier(&mut self) -> Parsed<Option<Quantifier>> {
        let (min, max) = if self.input.eat('?') {
            (0, 1)
        } else if self.input.eat('*') {
            (0, UNBOUNDED)
        } else if self.input.eat('+') {
            (1, UNBOUNDED)
        } else if self.input.eat('{') {
            self.counts()?
        } else {
            return Ok(None);
        };
        let greed = if self.input.eat('?') {
            Greed::Lazy
        } else if self.input.eat('+') {
            Greed::Possessive
        } else {
            Greed::Greedy
        };
        Ok(Some(Quantifier { min, max, greed }))
    }

    fn counts(&mut self) -> Parsed<(u32, u32)> {
        if !self.input.ahead(0).is_some_and(|c| c.is_ascii_digit()) {
            self.input.at += 1;
            return self.input.error("Illegal repetition");
        }
        let min = self.count()?;
        let max = match self.input.eat(',') {
            true if self.input.peek() == Some('}') => UNBOUNDED,
            true => self.count()?,
            false => min,
        };
        let is_closed = self.input.take() == Some('}');
        if max < min {
            return self.input.error("Illegal repetition range");
        }
        if is_closed { Ok((min, max)) } else { self.input.error("Unclosed counted closure") }
    }

    fn count(&mut self) -> Parsed<u32> {
        let mut count: u32 = 0;
        while let Some(digit) = self.input.digit(10) {
            count = count.saturating_mul(10).saturating_add(digit);
            if count > UNBOUNDED {
                return self.input.error("Illegal repetition range");
            }
        }
        Ok(count)
    }
}
