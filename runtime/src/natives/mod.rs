//! The standard natives, a module an area.

mod ancestry;
mod bigint;
mod character;
mod chars;
mod console;
mod crossing;
mod encoding;
mod file;
mod host;
mod locale;
mod math;
mod number;
mod object;
mod process;
mod regex;
mod sort;
mod text;
mod time;

use crate::Natives;

pub(crate) fn register(natives: &mut Natives) {
    ancestry::register(natives);
    bigint::register(natives);
    character::register(natives);
    chars::register(natives);
    console::register(natives);
    crossing::register(natives);
    encoding::register(natives);
    file::register(natives);
    host::register(natives);
    locale::register(natives);
    math::register(natives);
    number::register(natives);
    object::register(natives);
    process::register(natives);
    regex::register(natives);
    sort::register(natives);
    text::register(natives);
    time::register(natives);
}
