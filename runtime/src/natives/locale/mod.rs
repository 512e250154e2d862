//! What depends on a language: the locale tables, and the direction of text.

pub(super) mod tables;

use unicode_bidi::Level;
use unicode_bidi::utf16::BidiInfo;

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("locale.value", value);
    natives.add("locale.bidi_levels", bidi_levels);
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
    let info = BidiInfo::new(units, Some(base));
    let mut levels = Vec::with_capacity(units.len() + 1);
    for paragraph in &info.paragraphs {
        levels.extend_from_slice(&info.reordered_levels(paragraph, paragraph.range.clone())[paragraph.range.clone()]);
    }
    levels.push(base);
    rt.heap.new_array(&levels.iter().map(|level| level.number() as i8).collect::<Vec<_>>())
}
