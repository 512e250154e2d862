//! The standard natives, a module an area.

mod ancestry;
pub(crate) mod bigint;
mod bytes;
mod chars;
mod console;
mod crossing;
mod digest;
mod encoding;
mod host;
mod io;
mod locale;
mod math;
mod mismatch;
mod number;
mod object;
mod process;
mod red_black;
mod reference;
mod regex;
mod sort;
mod text;
mod time;
mod unicode;
mod zlib;

use crate::Natives;

pub(crate) fn register(natives: &mut Natives) {
    ancestry::register(natives);
    bigint::register(natives);
    chars::register(natives);
    console::register(natives);
    crossing::register(natives);
    digest::register(natives);
    encoding::register(natives);
    host::register(natives);
    io::register(natives);
    locale::register(natives);
    math::register(natives);
    mismatch::register(natives);
    number::register(natives);
    object::register(natives);
    process::register(natives);
    red_black::register(natives);
    reference::register(natives);
    regex::register(natives);
    sort::register(natives);
    text::register(natives);
    time::register(natives);
    unicode::register(natives);
    zlib::register(natives);
}
