//! Keeps a template's files inside the output folder, whatever links are in it.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

pub struct OutputFolder {
    /// Without links, if it exists.
    root: PathBuf,
    /// Where the paths of folders lead.
    followed: HashMap<PathBuf, PathBuf>,
}

impl OutputFolder {
    pub fn new(path: &Path) -> Self {
        Self { root: fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()), followed: HashMap::new() }
    }

    /// The real path of a file that a template opened, or why it may not be written.
    pub fn locate(&mut self, opened: &[u8]) -> Result<PathBuf, String> {
        let refusal =
            || format!("the path `{}` leaves the output folder by a symbolic link", String::from_utf8_lossy(opened));
        let mut parts = opened.split(|&byte| byte == b'/').filter(|part| !matches!(*part, b"" | b".")).peekable();
        let mut path = self.root.clone();
        while let Some(part) = parts.next() {
            if part == b".." {
                (path != self.root && path.pop()).then_some(()).ok_or_else(refusal)?;
                continue;
            }
            path.push(OsStr::from_bytes(part));
            if let Some(known) = self.followed.get(&path) {
                path.clone_from(known);
                continue;
            }
            let real = if path.is_symlink() { self.follow(&path).ok_or_else(refusal)? } else { path.clone() };
            if parts.peek().is_some() {
                self.followed.insert(path, real.clone());
            }
            path = real;
        }
        Ok(path)
    }

    /// `None` if the link leads out of the folder, or nobody can tell where.
    fn follow(&self, link: &Path) -> Option<PathBuf> {
        let dangling = || {
            let target = link.parent()?.join(fs::read_link(link).ok()?);
            Some(fs::canonicalize(target.parent()?).ok()?.join(target.file_name()?)).filter(|real| !real.is_symlink())
        };
        fs::canonicalize(link).ok().or_else(dangling).filter(|real| real.starts_with(&self.root))
    }
}
