//! What depends on a language: the locale tables, format strings, and the direction of text.

mod specifiers;
pub(super) mod tables;

use specifiers::Specifier;
use unicode_bidi::Level;
use unicode_bidi::utf16::BidiInfo;

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("locale.value", value);
    natives.add("locale.bidi_levels", bidi_levels);
    natives.add("format.specifier", specifier);
    natives.add("format.specifier_detail", specifier_detail);
    natives.add("format.localize", localize);
}

fn value(rt: &mut Runtime, locale: Str, key: Str) -> Result<Option<Str>, Fault> {
    tables::value(&locale.text(), &key.text()).map(|value| rt.heap.new_string(value)).transpose()
}

/// The embedding level of each code unit, then the base level. A `base` of 0 or 1 is the base level; -2 and -1 take it
/// from the text, and give 0 and 1 to a text without a direction.
fn bidi_levels(rt: &mut Runtime, text: Str, base: i32) -> Result<Array<i8>, Fault> {
    let units = text.units();
    let right_to_left = match unicode_bidi::get_base_direction(units) {
        unicode_bidi::Direction::Ltr if base < 0 => false,
        unicode_bidi::Direction::Rtl if base < 0 => true,
        _ => base & 1 == 1,
    };
    let base = if right_to_left { Level::rtl() } else { Level::ltr() };
    // The algorithm keeps classes and levels for each unit, and runs and paragraphs that may be as many.
    crate::memory::ensure(64 * units.len())?;
    let info = BidiInfo::new(units, Some(base));
    let mut levels = Vec::with_capacity(units.len() + 1);
    for paragraph in &info.paragraphs {
        levels.extend_from_slice(&info.reordered_levels(paragraph, paragraph.range.clone())[paragraph.range.clone()]);
    }
    levels.push(base);
    rt.heap.new_array(&levels.iter().map(|level| level.number() as i8).collect::<Vec<_>>())
}

fn specifier_after(format: &Str, percent: i32) -> Specifier {
    Specifier::parse(format.units().get(percent.unsigned_abs() as usize + 1..).unwrap_or_default())
}

/// The number of its mistake or 0, its end, argument index, flags, width, precision, letter, and the letter after `t`.
/// A number that is absent is -1.
fn specifier(rt: &mut Runtime, format: Str, percent: i32) -> Result<Array<i32>, Fault> {
    let found = specifier_after(&format, percent);
    rt.heap.new_array(&[
        found.check().map_or_else(|(mistake, _)| mistake as i32, |()| 0),
        percent.wrapping_add(1 + found.length as i32),
        found.index.unwrap_or(-1),
        found.flag_bits(),
        found.width.unwrap_or(-1),
        found.precision.unwrap_or(-1),
        found.letter as i32,
        found.time_field.unwrap_or_default() as i32,
    ])
}

/// What the exception for its mistake quotes, or else the specifier itself.
fn specifier_detail(rt: &mut Runtime, format: Str, percent: i32) -> Result<Str, Fault> {
    let found = specifier_after(&format, percent);
    rt.heap.new_string(&found.check().map_or_else(|(_, detail)| detail, |()| found.text()))
}

/// Gives a text in ASCII other digits and another point. Unless `grouping` is 0, it parts the digits at the start.
fn localize(rt: &mut Runtime, text: Str, zero: u16, point: u16, grouping: u16) -> Result<Str, Fault> {
    let digit = |unit: u16| unit.checked_sub(b'0'.into()).filter(|&value| value < 10);
    let units = text.units();
    let grouped = if grouping == 0 { 0 } else { units.iter().map_while(|&unit| digit(unit)).count() };
    let mut result = crate::memory::with_capacity(units.len() + grouped / 3)?;
    for (at, &unit) in units.iter().enumerate() {
        if (1..grouped).contains(&at) && (grouped - at) % 3 == 0 {
            result.push(grouping);
        }
        let other = if unit == u16::from(b'.') { point } else { unit };
        result.push(digit(unit).map_or(other, |value| zero.wrapping_add(value)));
    }
    rt.heap.new_utf16(&result)
}
