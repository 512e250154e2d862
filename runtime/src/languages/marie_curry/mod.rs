//! Marie Curry's input, as columns of integers that are read on demand, and its output.
//!
//! [`lines`] reads the files and [`rows`] finds the rows of data in them. [`separator`] cuts a row into cells,
//! [`number`] reads a cell, and [`streams`] queues the values. [`plain`] is a quick way past all but the last.

mod lines;
mod number;
mod output;
mod plain;
mod rows;
mod separator;
mod streams;

pub use streams::skip_headers;

use crate::Natives;

pub fn register(natives: &mut Natives) {
    output::register(natives);
    streams::register(natives);
}
