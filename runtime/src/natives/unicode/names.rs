//! The names of characters, blocks and scripts, as Java spells them.

use std::sync::LazyLock;

use unicode_script::Script;

use super::{CodePoints, category};

/// Unicode leaves the controls unnamed, and Java calls them so. The one at U+0084 has no name there either.
const CONTROL_NAMES: &str = "NULL|START OF HEADING|START OF TEXT|END OF TEXT|END OF TRANSMISSION|ENQUIRY|ACKNOWLEDGE|\
    BEL|BACKSPACE|CHARACTER TABULATION|LINE FEED (LF)|LINE TABULATION|FORM FEED (FF)|CARRIAGE RETURN (CR)|SHIFT OUT|\
    SHIFT IN|DATA LINK ESCAPE|DEVICE CONTROL ONE|DEVICE CONTROL TWO|DEVICE CONTROL THREE|DEVICE CONTROL FOUR|\
    NEGATIVE ACKNOWLEDGE|SYNCHRONOUS IDLE|END OF TRANSMISSION BLOCK|CANCEL|END OF MEDIUM|SUBSTITUTE|ESCAPE|\
    INFORMATION SEPARATOR FOUR|INFORMATION SEPARATOR THREE|INFORMATION SEPARATOR TWO|INFORMATION SEPARATOR ONE|DELETE|\
    PADDING CHARACTER|HIGH OCTET PRESET|BREAK PERMITTED HERE|NO BREAK HERE||NEXT LINE (NEL)|START OF SELECTED AREA|\
    END OF SELECTED AREA|CHARACTER TABULATION SET|CHARACTER TABULATION WITH JUSTIFICATION|LINE TABULATION SET|\
    PARTIAL LINE FORWARD|PARTIAL LINE BACKWARD|REVERSE LINE FEED|SINGLE SHIFT TWO|SINGLE SHIFT THREE|\
    DEVICE CONTROL STRING|PRIVATE USE ONE|PRIVATE USE TWO|SET TRANSMIT STATE|CANCEL CHARACTER|MESSAGE WAITING|\
    START OF GUARDED AREA|END OF GUARDED AREA|START OF STRING|SINGLE GRAPHIC CHARACTER INTRODUCER|\
    SINGLE CHARACTER INTRODUCER|CONTROL SEQUENCE INTRODUCER|STRING TERMINATOR|OPERATING SYSTEM COMMAND|\
    PRIVACY MESSAGE|APPLICATION PROGRAM COMMAND";

fn controls() -> impl Iterator<Item = (u32, &'static str)> {
    (0..0x20).chain(0x7F..0xA0).zip(CONTROL_NAMES.split('|')).filter(|(_, name)| !name.is_empty())
}

/// A character without a name of its own goes by its block and its number.
pub fn of_character(code_point: u32) -> Option<String> {
    if !category::is_assigned(code_point) {
        return None;
    }
    if let Some((_, name)) = controls().find(|control| control.0 == code_point) {
        return Some(name.to_owned());
    }
    let is_derived = |name: &String| name.starts_with("CJK UNIFIED IDEOGRAPH-") || name.starts_with("HANGUL SYLLABLE ");
    let name = char::from_u32(code_point).and_then(unicode_names2::name).map(|name| name.to_string());
    name.filter(|name| !is_derived(name))
        .or_else(|| Some(format!("{} {code_point:X}", block_of(code_point)?.identifier.replace('_', " "))))
}

pub fn character_named(name: &str) -> Option<u32> {
    const LONGEST_NAME: usize = 88;
    let name = name.trim_matches(|c| c <= ' ').to_uppercase();
    if !name.is_ascii() || name.len() > LONGEST_NAME {
        return None;
    }
    let candidates = [
        controls().find(|control| control.1 == name).map(|control| control.0),
        unicode_names2::character(&name).map(u32::from),
        name.rsplit_once(' ').and_then(|(_, number)| u32::from_str_radix(number, 16).ok()),
    ];
    candidates.into_iter().flatten().find(|&candidate| of_character(candidate).as_ref() == Some(&name))
}

pub struct Block {
    pub first: u32,
    pub last: u32,
    /// Unicode's name, in upper case.
    name: String,
    /// That of the constant in `Character.UnicodeBlock`.
    pub identifier: String,
}

impl Block {
    fn new(first: u32, last: u32, name: &str) -> Self {
        let name = name.to_uppercase();
        let identifier = match name.as_str() {
            "GREEK AND COPTIC" => "GREEK".to_owned(),
            "CYRILLIC SUPPLEMENT" => "CYRILLIC_SUPPLEMENTARY".to_owned(),
            "COMBINING DIACRITICAL MARKS FOR SYMBOLS" => "COMBINING_MARKS_FOR_SYMBOLS".to_owned(),
            _ => name.replace([' ', '-'], "_"),
        };
        let last = match identifier.as_str() {
            // These have changed their sizes since.
            "AHOM" => 0x1173F,
            "EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS" => 0x1343F,
            "TANGUT_SUPPLEMENT" => 0x18D8F,
            _ => last,
        };
        Self { first, last, name, identifier }
    }

    fn is_named(&self, wanted: &str) -> bool {
        let is_spelling_of = |name: &str| wanted == name || wanted == name.replace(' ', "");
        let is_renamed = self.name.replace([' ', '-'], "_") != self.identifier;
        wanted == self.identifier
            || is_spelling_of(&self.name)
            || is_renamed && is_spelling_of(&self.identifier.replace('_', " "))
    }
}

static BLOCKS: LazyLock<Vec<Block>> = LazyLock::new(|| {
    let mut blocks = vec![
        Block::new(0xD800, 0xDB7F, "High Surrogates"),
        Block::new(0xDB80, 0xDBFF, "High Private Use Surrogates"),
        Block::new(0xDC00, 0xDFFF, "Low Surrogates"),
    ];
    let mut next = 0;
    for (first, last) in category::members("Cn Cs").complement().ranges() {
        while let Some(character) = char::from_u32(next.max(first)).filter(|&c| u32::from(c) <= last)
            && let Some(block) = unicode_blocks::find_unicode_block(character)
        {
            blocks.push(Block::new(block.start(), block.end(), block.name()));
            next = block.end() + 1;
        }
    }
    blocks.sort_by_key(|block| block.first);
    blocks
});

pub fn block_of(code_point: u32) -> Option<&'static Block> {
    BLOCKS.get(BLOCKS.partition_point(|block| block.last < code_point)).filter(|block| block.first <= code_point)
}

pub fn block_named(name: &str) -> Option<&'static Block> {
    let name = name.to_uppercase();
    BLOCKS.iter().find(|block| block.is_named(&name))
}

pub fn script_of(code_point: u32) -> Script {
    match char::from_u32(code_point).filter(|_| category::is_assigned(code_point)) {
        // Later versions gave these to Han.
        Some('\u{16FE2}' | '\u{16FE3}') => Script::Common,
        character => character.map_or(Script::Unknown, Script::from),
    }
}

/// That of the constant in `Character.UnicodeScript`.
pub fn script_identifier(script: Script) -> String {
    script.full_name().to_uppercase()
}

/// Takes a full name or a code of four letters, in any case.
pub fn script_named(name: &str) -> Option<Script> {
    let capitalised = |word: &str| match word.split_at_checked(1) {
        Some((initial, rest)) => initial.to_ascii_uppercase() + &rest.to_ascii_lowercase(),
        None => String::new(),
    };
    let name = name.split('_').map(capitalised).collect::<Vec<String>>().join("_").replace("Signw", "SignW");
    Script::from_full_name(&name).or_else(|| Script::from_short_name(&name))
}

pub fn script_members(script: Script) -> CodePoints {
    let without_script = category::members("Cn Co Cs");
    if script == Script::Unknown {
        return without_script;
    }
    let with_script = without_script.complement();
    let all = with_script.ranges().flat_map(|(first, last)| first..=last);
    CodePoints::new(all.filter(|&c| script_of(c) == script).map(|c| (c, c)))
}
