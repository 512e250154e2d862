//! Writes a set of files so that a failure leaves none of them created or changed.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use mvm_compiler::diagnostic::Diagnostic;
use mvm_compiler::source::Span;
use tempfile::TempPath;

struct Entry<'c> {
    path: PathBuf,
    content: &'c [u8],
    /// What to blame.
    span: Span,
}

#[derive(Default)]
pub struct Transaction<'c> {
    entries: Vec<Entry<'c>>,
    indices: HashMap<PathBuf, usize>,
}

/// What is left to do for a file once nothing more can be expected to fail.
enum Step {
    Nothing,
    Replace(TempPath, PathBuf),
    /// For a device or a pipe.
    WriteInPlace,
}

/// Removes what it lists when it is dropped.
#[derive(Default)]
struct Created {
    folders: Vec<PathBuf>,
    files: Vec<PathBuf>,
}

impl Drop for Created {
    fn drop(&mut self) {
        // The failure that led here is the one to report.
        self.files.iter().for_each(|file| drop(fs::remove_file(file)));
        self.folders.iter().rev().for_each(|folder| drop(fs::remove_dir(folder)));
    }
}

impl<'c> Transaction<'c> {
    /// Of two contents for one path, the later is written.
    pub fn add(&mut self, path: PathBuf, content: &'c [u8], span: Span) {
        let index = *self.indices.entry(path.clone()).or_insert(self.entries.len());
        let entry = Entry { path, content, span };
        match self.entries.get_mut(index) {
            Some(earlier) => *earlier = entry,
            None => self.entries.push(entry),
        }
    }

    /// A file that already has its content is not touched.
    pub fn commit(self) -> Result<(), Diagnostic> {
        let failed = |entry: &Entry<'_>, cause| {
            Diagnostic::error(entry.span, format!("cannot write {}: {cause}", entry.path.display()))
        };
        let mut created = Created::default();
        let mut steps = Vec::with_capacity(self.entries.len());
        for entry in &self.entries {
            steps.push((created.stage(entry).map_err(|cause| failed(entry, cause))?, entry));
        }
        // Writing in place can still fail, so it comes before any file is replaced.
        steps.sort_by_key(|(step, _)| !matches!(step, Step::WriteInPlace));
        for (step, entry) in steps {
            match step {
                Step::Nothing => Ok(()),
                Step::Replace(temporary, path) => temporary.persist(path).map_err(|error| error.error),
                Step::WriteInPlace => fs::write(&entry.path, entry.content),
            }
            .map_err(|cause| failed(entry, cause))?;
        }
        created.files.clear();
        created.folders.clear();
        Ok(())
    }
}

impl Created {
    /// Writes a new file where it belongs, and an existing one's new content beside it.
    fn stage(&mut self, Entry { path, content, .. }: &Entry<'_>) -> io::Result<Step> {
        let mut opened = File::create_new(path);
        if opened.as_ref().is_err_and(|cause| cause.kind() == io::ErrorKind::NotFound) {
            self.make_folders(path)?;
            opened = File::create_new(path);
        }
        match opened {
            Ok(mut file) => {
                self.files.push(path.clone());
                file.write_all(content).map(|()| Step::Nothing)
            }
            Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => stage_replacement(path, content),
            Err(cause) => Err(cause),
        }
    }

    fn make_folders(&mut self, file: &Path) -> io::Result<()> {
        let is_missing = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
        let missing: Vec<&Path> = file.ancestors().skip(1).take_while(is_missing).collect();
        for folder in missing.into_iter().rev() {
            match fs::create_dir(folder) {
                Ok(()) => self.folders.push(folder.to_owned()),
                // Another job of a parallel build may have made it.
                Err(_) if folder.is_dir() => {}
                Err(cause) => return Err(cause),
            }
        }
        Ok(())
    }
}

fn stage_replacement(path: &Path, content: &[u8]) -> io::Result<Step> {
    let existing = fs::metadata(path)?;
    if existing.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    if !existing.is_file() {
        return Ok(Step::WriteInPlace);
    }
    if existing.len() == content.len() as u64 && fs::read(path).is_ok_and(|old| old == content) {
        return Ok(Step::Nothing);
    }
    let real = fs::canonicalize(path)?;
    let mut temporary = tempfile::Builder::new().prefix(".mvm").tempfile_in(real.parent().unwrap_or(&real))?;
    temporary.as_file().set_permissions(existing.permissions())?;
    temporary.as_file_mut().write_all(content)?;
    Ok(Step::Replace(temporary.into_temp_path(), real))
}
