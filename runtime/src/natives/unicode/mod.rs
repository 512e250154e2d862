//! Unicode 13, the version of Java 17. The crates that hold the data know later ones, so what they say is cut down to
//! the code points that version 13 assigns.

pub(super) mod case;
pub(super) mod category;
pub(super) mod names;
pub(super) mod normalization;
mod set;

use std::sync::LazyLock;

use unicode_bidi::BidiClass;

pub(super) use self::set::CodePoints;
use crate::{Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    let mut number = |name, function: fn(u32) -> i32| {
        natives.add(name, move |_: &mut Runtime, code_point: i32| function(code_point as u32));
    };
    number("character.category", |c| category::of(c).into());
    number("character.digit_value", category::digit_value);
    number("character.to_upper", |c| case::to_upper(c) as i32);
    number("character.to_lower", |c| case::to_lower(c) as i32);
    number("character.directionality", directionality);

    let mut property = |name, set: &'static LazyLock<CodePoints>| {
        natives.add(name, move |_: &mut Runtime, code_point: i32| set.contains(code_point as u32));
    };
    property("character.is_alphabetic", &ALPHABETIC);
    property("character.is_upper", &UPPERCASE);
    property("character.is_lower", &LOWERCASE);
    property("character.is_ideographic", &IDEOGRAPHIC);
    property("character.is_mirrored", &MIRRORED);
    property("character.starts_identifier", &IDENTIFIER_START);
    property("character.continues_identifier", &IDENTIFIER_PART);

    let mut name_of = |name, function: fn(u32) -> Option<String>| {
        natives.add(name, move |rt: &mut Runtime, code_point: i32| {
            function(code_point as u32).map(|text| rt.heap.new_string(&text)).transpose()
        });
    };
    name_of("character.name", names::of_character);
    name_of("character.block", |c| names::block_of(c).map(|block| block.identifier.clone()));
    name_of("character.script", |c| Some(names::script_identifier(names::script_of(c))));
    natives.add("character.named", |_: &mut Runtime, name: Str| {
        names::character_named(&name.name()).map_or(-1, |c| c as i32)
    });
    natives.add("character.block_named", |rt: &mut Runtime, name: Str| {
        names::block_named(&name.name()).map(|block| rt.heap.new_string(&block.identifier)).transpose()
    });
    natives.add("character.script_named", |rt: &mut Runtime, name: Str| {
        let script = names::script_named(&name.name());
        script.map(|script| rt.heap.new_string(&names::script_identifier(script))).transpose()
    });
    natives.add("text.normalize", normalization::normalize);
}

// Where a later version changed a property of an older character, the expression undoes that.
pub(super) static ALPHABETIC: LazyLock<CodePoints> = LazyLock::new(|| {
    CodePoints::from_tables(
        r"\p{Alphabetic}--[\x{363}-\x{36F}\x{C04}\x{F82}\x{F83}\x{1DD3}-\x{1DE6}\x{11080}\x{11081}]",
    )
});
pub(super) static UPPERCASE: LazyLock<CodePoints> = LazyLock::new(|| CodePoints::from_tables(r"\p{Uppercase}"));
pub(super) static LOWERCASE: LazyLock<CodePoints> =
    LazyLock::new(|| CodePoints::from_tables(r"\p{Lowercase}--[\x{10FC}\x{AB69}]"));
pub(super) static IDEOGRAPHIC: LazyLock<CodePoints> = LazyLock::new(|| CodePoints::from_tables(r"\p{Ideographic}"));
pub(super) static MIRRORED: LazyLock<CodePoints> =
    LazyLock::new(|| CodePoints::from_tables(r"\p{Bidi_Mirrored}--\x{226D}"));
pub(super) static IDENTIFIER_START: LazyLock<CodePoints> =
    LazyLock::new(|| CodePoints::from_tables(r"\p{ID_Start}\x{2E2F}"));
/// With the characters that an identifier ignores, as in Java.
pub(super) static IDENTIFIER_PART: LazyLock<CodePoints> =
    LazyLock::new(|| CodePoints::from_tables(r"\p{ID_Continue}\x{2E2F}\p{Cf}\p{Cc}--[\t-\r\x1C-\x1F\x{30FB}\x{FF65}]"));

/// The number that `java.lang.Character` gives to a bidirectional class.
fn directionality(code_point: u32) -> i32 {
    use BidiClass::*;
    const IN_ORDER: [BidiClass; 23] =
        [L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON, LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI];
    if !category::is_assigned(code_point) {
        return -1;
    }
    let class = match code_point {
        0x1734 | 0x1171E => NSM,
        0x1D6C1 | 0x1D6FB | 0x1D735 | 0x1D76F | 0x1D7A9 => L,
        _ => char::from_u32(code_point).map_or(L, unicode_bidi::bidi_class),
    };
    IN_ORDER.iter().position(|known| *known == class).map_or(-1, |number| number as i32)
}

/// The code point at an index, and how many units it takes. A lone surrogate stands for itself.
#[inline]
pub(super) fn code_point_at(units: &[u16], index: usize) -> (u32, usize) {
    let first = u32::from(units[index]);
    if is_high_surrogate(first)
        && let Some(&second) = units.get(index + 1)
        && is_low_surrogate(second.into())
    {
        return (joined(first, second.into()), 2);
    }
    (first, 1)
}

/// The code point that ends at an index, and how many units it takes.
#[inline]
pub(super) fn code_point_before(units: &[u16], index: usize) -> (u32, usize) {
    let last = u32::from(units[index - 1]);
    if is_low_surrogate(last) && index >= 2 && is_high_surrogate(units[index - 2].into()) {
        return (joined(units[index - 2].into(), last), 2);
    }
    (last, 1)
}

pub(super) fn code_points(units: &[u16]) -> impl Iterator<Item = u32> {
    char::decode_utf16(units.iter().copied())
        .map(|decoded| decoded.map_or_else(|lone| lone.unpaired_surrogate().into(), u32::from))
}

#[inline]
pub(super) fn is_high_surrogate(unit: u32) -> bool {
    (0xD800..0xDC00).contains(&unit)
}

#[inline]
pub(super) fn is_low_surrogate(unit: u32) -> bool {
    (0xDC00..0xE000).contains(&unit)
}

#[inline]
pub(super) fn joined(high: u32, low: u32) -> u32 {
    0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00)
}
