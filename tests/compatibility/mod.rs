//! What a release promised: the files that it wrote, and the Rust API.

mod bytecode_files;
mod embedding;
