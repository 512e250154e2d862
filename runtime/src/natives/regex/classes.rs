//! Parses classes of characters: brackets, properties, and letters whose case is ignored.

use super::parser::Parser;
use super::properties::{self, Properties};
use super::scanner::Parsed;
use super::syntax::Folding;
use crate::natives::unicode::{CodePoints, case};

/// What one character of a pattern matches.
pub fn cases_of(character: u32, folding: Folding) -> CodePoints {
    if folding != Folding::Unicode {
        return cases_of_range(character, character, folding);
    }
    let folded = case::fold(character);
    if folded == case::to_upper(character) {
        return CodePoints::single(character);
    }
    let alike = case::ALL_CASED.iter().filter(|other| other.folded == folded).map(|other| other.code_point);
    CodePoints::new(alike.chain([character]).map(|c| (c, c)))
}

fn cases_of_range(first: u32, last: u32, folding: Folding) -> CodePoints {
    let range = first..=last;
    let others: Vec<u32> = match folding {
        Folding::None => Vec::new(),
        Folding::Ascii => {
            (first..=last.min(0x7F)).filter(|&c| (c as u8).is_ascii_alphabetic()).map(|c| c ^ 0x20).collect()
        }
        Folding::Unicode => {
            let is_alike = |other: &&case::Cased| range.contains(&other.upper) || range.contains(&other.folded);
            case::ALL_CASED.iter().filter(is_alike).map(|other| other.code_point).collect()
        }
    };
    CodePoints::new(others.into_iter().map(|c| (c, c)).chain([(first, last)]))
}

impl Parser {
    /// What follows an opening bracket: unions of items, with `&&` between them.
    pub fn brackets(&mut self) -> Parsed<CodePoints> {
        self.descend()?;
        let is_negated = self.input.ahead(0) == Some('^');
        self.input.at += usize::from(is_negated);
        let mut common: Option<CodePoints> = None;
        let mut items: Vec<CodePoints> = Vec::new();
        let mut may_close = false;
        loop {
            let is_closing = match self.input.peek() {
                None => return self.input.error("Unclosed character class"),
                Some(']') if may_close => true,
                Some('&') if self.input.ahead(1) == Some('&') => false,
                _ => {
                    items.push(self.item()?);
                    may_close = true;
                    continue;
                }
            };
            if !items.is_empty() {
                let union = CodePoints::new(items.iter().flat_map(CodePoints::ranges));
                common = Some(common.map(|known| known.intersection(&union)).unwrap_or(union));
                items.clear();
            }
            if is_closing {
                break;
            }
            self.input.at += 2;
            may_close = true;
        }
        let Some(set) = common else { return self.input.error("Bad class syntax") };
        self.input.at += 1;
        self.depth -= 1;
        Ok(if is_negated { set.complement() } else { set })
    }

    fn item(&mut self) -> Parsed<CodePoints> {
        let first = match self.input.take() {
            Some('[') => return self.brackets(),
            Some('\\') => {
                let letter = self.input.take_raw();
                let starts_range = letter == Some('v') && self.input.ahead(0) == Some('-');
                if !starts_range && let Some(set) = self.escaped_set(letter)? {
                    return Ok(set);
                }
                self.input.escaped(letter)?
            }
            _ => self.input.taken(),
        };
        let folding = self.input.flags.folding();
        if self.input.peek() != Some('-') || matches!(self.input.ahead(1), Some('[' | ']')) {
            return Ok(cases_of(first, folding));
        }
        self.input.at += 1;
        let last = match self.input.take() {
            Some('\\') => match self.input.take_raw() {
                Some('d' | 'D' | 'h' | 'H' | 's' | 'S' | 'V' | 'w' | 'W') => None,
                letter => Some(self.input.escaped(letter)?),
            },
            _ => Some(self.input.taken()),
        };
        match last.filter(|&last| first <= last) {
            Some(last) => Ok(cases_of_range(first, last, folding)),
            None => self.input.error("Illegal character range"),
        }
    }

    /// The class that a backslash and the `letter` just taken begin, if they begin one.
    pub fn escaped_set(&mut self, letter: Option<char>) -> Parsed<Option<CodePoints>> {
        Ok(match letter {
            Some('p') => Some(self.property()?),
            Some('P') => Some(self.property()?.complement()),
            _ => letter.and_then(|letter| properties::shorthand(letter, self.input.flags)),
        })
    }

    fn property(&mut self) -> Parsed<CodePoints> {
        let name = match self.input.take() {
            Some('{') => match self.input.braced() {
                Some(name) if name.is_empty() => return self.input.error("Empty character family"),
                Some(name) => name,
                None => {
                    self.input.at += 1;
                    return self.input.error("Unclosed character family");
                }
            },
            letter => letter.unwrap_or('\0').to_string(),
        };
        let set = self.look_up(&name)?;
        self.keeps_pairs |= set.meets(0x80, u32::MAX) || name.starts_with("In");
        Ok(set)
    }

    fn look_up(&self, name: &str) -> Parsed<CodePoints> {
        let properties = Properties { flags: self.input.flags };
        let Some((key, value)) = name.split_once('=') else {
            let unknown = || self.input.error(format!("Unknown character property name {{{name}}}"));
            return properties.named(name).map_or_else(unknown, Ok);
        };
        let key = key.to_lowercase();
        let unknown = || self.input.error(format!("Unknown Unicode property {{name=<{key}>, value=<{value}>}}"));
        properties.valued(&key, value).map_or_else(unknown, Ok)
    }
}
