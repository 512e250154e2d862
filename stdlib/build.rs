//! Lists the library's sources, sorted by path, for `lib.rs` to embed.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const ROOTS: [&str; 5] = ["godiva", "java", "mocca", "mvm", "prelude.mc"];

fn collect(path: &Path, files: &mut Vec<String>) -> io::Result<()> {
    if path.is_dir() {
        for entry in fs::read_dir(path)? {
            collect(&entry?.path(), files)?;
        }
    } else if path.is_file() {
        files.push(path.to_string_lossy().replace('\\', "/"));
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let mut files = Vec::new();
    for root in ROOTS {
        collect(Path::new(root), &mut files)?;
    }
    files.sort();
    let mut table = String::from("&[\n");
    for file in files {
        let _ = writeln!(table, "({file:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {file:?}))),");
    }
    table.push(']');
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("sources.rs"), table)
}
