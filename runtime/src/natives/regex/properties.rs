//! Java's named classes of characters.

use super::syntax::Flags;
use crate::natives::unicode::category::{self, members};
use crate::natives::unicode::{self, CodePoints, names};

const IGNORABLE_CONTROLS: &str = "\0-\x08\x0E-\x1B\x7F-\u{9F}";

fn listed(text: &str) -> CodePoints {
    CodePoints::listed(text)
}

fn white_space() -> CodePoints {
    members("Z").union(&listed("\t-\r\u{85}"))
}

fn graphic() -> CodePoints {
    members("Z Cc Cs Cn").complement()
}

pub fn word() -> CodePoints {
    unicode::ALPHABETIC.union(&members("M Nd Pc")).union(&listed("\u{200C}\u{200D}"))
}

/// The class of `\d`, `\h`, `\s`, `\v` or `\w`, or of the same letter in upper case.
pub fn shorthand(letter: char, flags: Flags) -> Option<CodePoints> {
    let set = match (letter.to_ascii_lowercase(), flags.has(Flags::UNICODE_CLASSES)) {
        ('d', false) => listed("0-9"),
        ('s', false) => listed("\t-\r "),
        ('w', false) => listed("0-9A-Z_a-z"),
        ('d', true) => members("Nd"),
        ('s', true) => white_space(),
        ('w', true) => word(),
        ('h', _) => listed("\t \u{A0}\u{1680}\u{180E}\u{2000}-\u{200A}\u{202F}\u{205F}\u{3000}"),
        ('v', _) => listed("\n-\r\u{85}\u{2028}\u{2029}"),
        _ => return None,
    };
    Some(if letter.is_ascii_uppercase() { set.complement() } else { set })
}

/// Looks names up. Where case is ignored, a class of one case stands for all three.
pub struct Properties {
    pub flags: Flags,
}

impl Properties {
    /// The class of `\p{name}`.
    pub fn named(&self, name: &str) -> Option<CodePoints> {
        if let Some(name) = name.strip_prefix("In") {
            return block(name);
        }
        if let Some(name) = name.strip_prefix("Is") {
            let upper = name.to_uppercase();
            let known = self.binary(&upper).or_else(|| self.unicode_posix(&upper));
            return known.or_else(|| self.plain(name)).or_else(|| script(name));
        }
        let posix = self.flags.has(Flags::UNICODE_CLASSES).then(|| self.unicode_posix(&name.to_uppercase()));
        posix.flatten().or_else(|| self.plain(name))
    }

    /// The class of `\p{key=value}`.
    pub fn valued(&self, key: &str, value: &str) -> Option<CodePoints> {
        match key {
            "sc" | "script" => script(value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => self.plain(value),
            _ => None,
        }
    }

    fn ignores_case(&self) -> bool {
        self.flags.has(Flags::CASE_INSENSITIVE)
    }

    fn binary(&self, name: &str) -> Option<CodePoints> {
        Some(match name {
            "LOWERCASE" | "UPPERCASE" | "TITLECASE" if self.ignores_case() => {
                unicode::LOWERCASE.union(&unicode::UPPERCASE).union(&members("Lt"))
            }
            "LOWERCASE" => unicode::LOWERCASE.clone(),
            "UPPERCASE" => unicode::UPPERCASE.clone(),
            "TITLECASE" => members("Lt"),
            "ALPHABETIC" => unicode::ALPHABETIC.clone(),
            "ASSIGNED" => members("Cn").complement(),
            "CONTROL" => members("Cc"),
            "HEXDIGIT" | "HEX_DIGIT" => members("Nd").union(&listed("A-Fa-f\u{FF21}-\u{FF26}\u{FF41}-\u{FF46}")),
            "IDEOGRAPHIC" => unicode::IDEOGRAPHIC.clone(),
            "JOINCONTROL" | "JOIN_CONTROL" => listed("\u{200C}\u{200D}"),
            "LETTER" => members("L"),
            "NONCHARACTERCODEPOINT" | "NONCHARACTER_CODE_POINT" => {
                CodePoints::from_tables(r"\p{Noncharacter_Code_Point}")
            }
            "PUNCTUATION" => members("P"),
            "WHITESPACE" | "WHITE_SPACE" => white_space(),
            "WORD" => word(),
            _ => return None,
        })
    }

    fn unicode_posix(&self, name: &str) -> Option<CodePoints> {
        match name {
            "ALPHA" => self.binary("ALPHABETIC"),
            "LOWER" => self.binary("LOWERCASE"),
            "UPPER" => self.binary("UPPERCASE"),
            "XDIGIT" => self.binary("HEXDIGIT"),
            "SPACE" => Some(white_space()),
            "PUNCT" => Some(members("P")),
            "ALNUM" => Some(unicode::ALPHABETIC.union(&members("Nd"))),
            "CNTRL" => Some(members("Cc")),
            "DIGIT" => Some(members("Nd")),
            "BLANK" => Some(members("Zs").union(&listed("\t"))),
            "GRAPH" => Some(graphic()),
            "PRINT" => Some(graphic().union(&members("Zs"))),
            _ => None,
        }
    }

    /// A category, a POSIX class of ASCII, or a method of `Character`.
    fn plain(&self, name: &str) -> Option<CodePoints> {
        Some(match name {
            "Lu" | "Ll" | "Lt" if self.ignores_case() => members("Lu Ll Lt"),
            "Lower" | "Upper" if self.ignores_case() => listed("A-Za-z"),
            _ if category::exists(name) => members(name),
            "LC" => members("Lu Ll Lt"),
            "LD" => members("L Nd"),
            "L1" => listed("\0-\u{FF}"),
            "all" => CodePoints::default().complement(),
            "ASCII" => listed("\0-\x7F"),
            "Alnum" => listed("0-9A-Za-z"),
            "Alpha" => listed("A-Za-z"),
            "Blank" => listed("\t "),
            "Cntrl" => listed("\0-\x1F\x7F"),
            "Digit" => listed("0-9"),
            "Graph" => listed("!-~"),
            "Lower" => listed("a-z"),
            "Print" => listed(" -~"),
            "Punct" => listed("!-/:-@[-`{-~"),
            "Space" => listed("\t-\r "),
            "Upper" => listed("A-Z"),
            "XDigit" => listed("0-9A-Fa-f"),
            _ => return self.method(name.strip_prefix("java")?),
        })
    }

    fn method(&self, name: &str) -> Option<CodePoints> {
        Some(match name {
            "LowerCase" | "UpperCase" | "TitleCase" | "Alphabetic" | "Ideographic" | "Letter" => {
                return self.binary(&name.to_uppercase());
            }
            "Digit" => members("Nd"),
            "Defined" => members("Cn").complement(),
            "LetterOrDigit" => members("L Nd"),
            "JavaIdentifierStart" => members("L Nl Sc Pc"),
            "JavaIdentifierPart" => members("L Nl Sc Pc Nd Mc Mn Cf").union(&listed(IGNORABLE_CONTROLS)),
            "UnicodeIdentifierStart" => unicode::IDENTIFIER_START.clone(),
            "UnicodeIdentifierPart" => unicode::IDENTIFIER_PART.clone(),
            "IdentifierIgnorable" => members("Cf").union(&listed(IGNORABLE_CONTROLS)),
            "SpaceChar" => members("Z"),
            "Whitespace" => members("Z").without(&listed("\u{A0}\u{2007}\u{202F}")).union(&listed("\t-\r\x1C-\x1F")),
            "ISOControl" => members("Cc"),
            "Mirrored" => unicode::MIRRORED.clone(),
            _ => return None,
        })
    }
}

fn block(name: &str) -> Option<CodePoints> {
    names::block_named(name).map(|block| CodePoints::new([(block.first, block.last)]))
}

fn script(name: &str) -> Option<CodePoints> {
    names::script_named(name).map(names::script_members)
}
