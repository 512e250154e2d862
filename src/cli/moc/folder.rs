//! Where paths lead. A template's files stay inside the output folder, whatever links are in it.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Component, Path, PathBuf};
use std::{fs, io};

/// As many as the system follows.
const MAX_LINKS: usize = 40;

/// Whether there is something at the path that is not a plain file.
pub fn is_special(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file())
}

/// The one name of a file or folder that need not exist yet.
pub fn real_path(path: &Path) -> PathBuf {
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.set_file_name(target);
    }
    let existing = path.ancestors().find_map(|above| Some((fs::canonicalize(above).ok()?, above)));
    let Some((mut real, above)) = existing else { return path };
    for part in path.components().skip(above.components().count()) {
        match part {
            Component::ParentDir => drop(real.pop()),
            name => real.push(name),
        }
    }
    real
}

/// The folders that a run has made. Those that are still empty when it is dropped are removed.
#[derive(Default)]
pub struct NewFolders {
    made: Vec<PathBuf>,
    /// Most files go where the one before went.
    last: PathBuf,
}

impl NewFolders {
    pub fn paths(&self) -> &[PathBuf] {
        &self.made
    }

    pub fn make_for(&mut self, file: &Path) -> io::Result<()> {
        let Some(parent) = file.parent().filter(|&parent| parent != self.last) else { return Ok(()) };
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        let missing: Vec<&Path> = parent.ancestors().take_while(is_missing).collect();
        for folder in missing.into_iter().rev() {
            match fs::create_dir(folder) {
                Ok(()) => self.made.push(folder.to_owned()),
                // Another job of a parallel build may have made it.
                Err(_) if folder.is_dir() => {}
                Err(cause) => return Err(cause),
            }
        }
        parent.clone_into(&mut self.last);
        Ok(())
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        self.made.iter().rev().for_each(|folder| drop(fs::remove_dir(folder)));
    }
}

pub struct OutputFolder {
    /// Without links.
    root: PathBuf,
    /// Where the paths of folders lead.
    followed: HashMap<PathBuf, PathBuf>,
}

impl OutputFolder {
    pub fn new(path: &Path) -> Self {
        Self { root: real_path(path), followed: HashMap::new() }
    }

    /// The real path of a file that a template opened, or why it may not be written.
    pub fn locate(&mut self, opened: &[u8]) -> Result<PathBuf, String> {
        let refusal =
            || format!("the path `{}` leaves the output folder by a symbolic link", String::from_utf8_lossy(opened));
        let mut parts = opened.split(|&byte| byte == b'/').filter(|part| !matches!(*part, b"" | b".")).peekable();
        let mut path = self.root.clone();
        while let Some(part) = parts.next() {
            if part == b".." {
                if path == self.root {
                    return Err(refusal());
                }
                path.pop();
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
