//! The standard natives, a module an area.

mod console;
mod object;
mod process;

use crate::Natives;

pub(crate) fn register(natives: &mut Natives) {
    console::register(natives);
    object::register(natives);
    process::register(natives);
}
