//! The files that a template writes. They stay in memory until it has succeeded.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::moc::model::NodeId;
use crate::moc::text::quote;
use crate::source::Span;

pub struct OutputFile {
    /// Below the output folder, as it was opened. As written it does not leave the folder, but a link may.
    pub path: Vec<u8>,
    pub content: Vec<u8>,
    /// The path in the `open`.
    pub span: Span,
}

pub struct OpenFile {
    pub file: OutputFile,
    /// What `file::` names.
    pub scope: NodeId,
    pub newlines: usize,
    /// Its index among all the files.
    slot: usize,
}

#[derive(Default)]
pub struct Files {
    /// By path: the scope of the last `open`, which is the one that counts, and the file once that is closed.
    all: IndexMap<Vec<u8>, (NodeId, Option<OutputFile>), FxBuildHasher>,
    pub open: Vec<OpenFile>,
    pub total_bytes: usize,
}

impl Files {
    pub fn open(&mut self, path: Vec<u8>, scope: NodeId, span: Span) -> Result<(), String> {
        let plain = without_dots(&path).map_err(|problem| format!("the path {} {problem}", quote(&path)))?;
        let (slot, earlier) = self.all.insert_full(plain, (scope, None));
        self.total_bytes -= earlier.and_then(|(_, file)| file).map_or(0, |file| file.content.len());
        self.open.push(OpenFile { file: OutputFile { path, content: Vec::new(), span }, scope, newlines: 0, slot });
        Ok(())
    }

    pub fn write(&mut self, text: &[u8]) {
        if let Some(open) = self.open.last_mut() {
            open.file.content.extend_from_slice(text);
            open.newlines += memchr::memchr_iter(b'\n', text).count();
            self.total_bytes += text.len();
        }
    }

    pub fn close(&mut self) {
        if let Some(OpenFile { file, scope, slot, .. }) = self.open.pop()
            && self.all[slot].0 == scope
        {
            self.all[slot].1 = Some(file);
        }
    }

    /// In the order in which they were first opened.
    pub fn finish(self) -> Vec<OutputFile> {
        self.all.into_values().filter_map(|(_, file)| file).collect()
    }
}

/// The path without `.`, `..` or doubled slashes, or what is wrong with it.
fn without_dots(path: &[u8]) -> Result<Vec<u8>, &'static str> {
    let parts = || path.split(|&byte| byte == b'/');
    if path.starts_with(b"/") {
        return Err("is absolute, and a template may write only below the output folder");
    }
    let mut kept = Vec::new();
    for part in parts() {
        match part {
            b"" | b"." => {}
            b".." => drop(kept.pop().ok_or("leaves the output folder")?),
            name => kept.push(name),
        }
    }
    if path.contains(&0) || matches!(parts().next_back(), Some(b"" | b"." | b"..")) {
        return Err("does not name a file");
    }
    Ok(kept.join(&b'/'))
}
