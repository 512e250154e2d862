//! Normal forms and grapheme clusters.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::{category, code_point_at, code_points};
use crate::{Fault, Runtime, Str, memory};

/// In the order of `Normalizer.Form`.
#[derive(Clone, Copy)]
pub enum Form {
    Decomposed,
    Composed,
    CompatiblyDecomposed,
    CompatiblyComposed,
}

pub(super) fn normalize(rt: &mut Runtime, text: Str, form: i32) -> Result<Str, Fault> {
    const FORMS: [Form; 4] = [Form::Decomposed, Form::Composed, Form::CompatiblyDecomposed, Form::CompatiblyComposed];
    let form = FORMS.get(form as usize).ok_or_else(|| Fault::illegal_argument("there is no such normal form"))?;
    if text.units().iter().all(|&unit| unit < 0x80) {
        return Ok(text);
    }
    let result = normalized(text.units(), *form)?;
    if result == text.units() { Ok(text) } else { rt.heap.new_utf16(&result) }
}

/// Lone surrogates and unassigned code points stay as they are, and nothing combines across them.
pub fn normalized(units: &[u16], form: Form) -> Result<Vec<u16>, Fault> {
    let mut result = memory::with_capacity(units.len())?;
    let mut rest = units;
    while !rest.is_empty() {
        let known = || code_points(rest).map_while(|c| char::from_u32(c).filter(|_| category::is_assigned(c)));
        let characters: &mut dyn Iterator<Item = char> = match form {
            Form::Decomposed => &mut known().nfd(),
            Form::Composed => &mut known().nfc(),
            Form::CompatiblyDecomposed => &mut known().nfkd(),
            Form::CompatiblyComposed => &mut known().nfkc(),
        };
        for character in characters {
            memory::reserve(&mut result, 2)?;
            result.extend_from_slice(character.encode_utf16(&mut [0; 2]));
        }
        let start: usize = known().map(char::len_utf16).sum();
        let end = if start < rest.len() { start + code_point_at(rest, start).1 } else { start };
        result.extend_from_slice(&rest[start..end]);
        rest = &rest[end..];
    }
    Ok(result)
}

/// The length of the grapheme cluster with which a text starts.
pub fn grapheme_length(units: &[u16]) -> usize {
    let mut window = 8;
    loop {
        // A lone surrogate is a cluster by itself, like a control.
        let text: String = code_points(units).take(window).map(|c| char::from_u32(c).unwrap_or('\0')).collect();
        let cluster = text.graphemes(true).next().unwrap_or_default();
        if cluster.len() < text.len() || window >= units.len() {
            return cluster.encode_utf16().count();
        }
        window *= 2;
    }
}
