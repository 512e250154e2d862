//! What a release promised: the files that it wrote, the Rust API, and a library that links like the JDK's.

mod bytecode_files;
mod embedding;
mod jdk_signatures;
mod sequence_log;
