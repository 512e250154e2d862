//! The standard natives, a module an area.

mod ancestry;
mod bigint;
mod bytes;
mod character;
mod chars;
mod console;
mod crossing;
mod digest;
mod encoding;
mod host;
mod io;
mod locale;
mod math;
mod number;
mod object;
mod process;
mod regex;
mod sort;
mod text;
mod time;
mod zlib;

use crate::Natives;

pub(crate) fn register(natives: &mut Natives) {
    ancestry::register(natives);
    bigint::register(natives);
    character::register(natives);
    chars::register(natives);
    console::register(natives);
    crossing::register(natives);
    digest::register(natives);
    encoding::register(natives);
    host::register(natives);
    io::register(natives);
    locale::register(natives);
    math::register(natives);
    number::register(natives);
    object::register(natives);
    process::register(natives);
    regex::register(natives);
    sort::register(natives);
    text::register(natives);
    time::register(natives);
    zlib::register(natives);
}
