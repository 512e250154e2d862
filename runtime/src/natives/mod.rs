//! The standard natives, a module an area.

mod console;
mod crossing;
mod object;
mod process;
mod stream;

use crate::Natives;

pub(crate) fn register(natives: &mut Natives) {
    console::register(natives);
    crossing::register(natives);
    object::register(natives);
    process::register(natives);
    stream::register(natives);
}
