//! Writes a set of files so that a failure leaves none of them created or changed, and a killed run none half written.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use mvm_compiler::diagnostic::Diagnostic;
use mvm_compiler::source::Span;
use tempfile::TempPath;

use super::folder::{NewFolders, is_special, real_path};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Log { keeps_time: bool },
    Depfile,
    Output,
}

pub struct Entry<'c> {
    /// As the user knows it.
    pub name: PathBuf,
    /// Without links.
    pub path: PathBuf,
    pub content: &'c [u8],
    pub role: Role,
    /// What to blame.
    pub span: Span,
}

impl<'c> Entry<'c> {
    /// For a file that an option names.
    pub fn named(name: &Path, content: &'c [u8], role: Role) -> Self {
        let path = if is_special(name) { name.to_owned() } else { real_path(name) };
        Self { name: name.to_owned(), path, content, role, span: Span::NONE }
    }

    fn failure(&self, cause: impl std::fmt::Display) -> Diagnostic {
        Diagnostic::error(self.span, format!("cannot write {}: {cause}", self.name.display()))
    }
}

pub struct Transaction<'c> {
    /// The real paths of the files that the run read.
    inputs: HashSet<PathBuf>,
    entries: Vec<Entry<'c>>,
    indices: HashMap<PathBuf, usize>,
}

/// What is left to do for a file once nothing more can be expected to fail.
enum Step {
    Nothing,
    Create(TempPath),
    Replace(TempPath),
    /// For a device or a pipe.
    WriteInPlace,
}

impl<'c> Transaction<'c> {
    pub fn new(inputs: &[String]) -> Self {
        let inputs = inputs.iter().map(|input| real_path(Path::new(input))).collect();
        Self { inputs, entries: Vec::new(), indices: HashMap::new() }
    }

    /// Files take their places in the order in which they are added. Of two outputs for one path, the later is written.
    pub fn add(&mut self, entry: Entry<'c>) -> Result<(), Diagnostic> {
        let earlier = self.indices.get(&entry.path).map(|&index| &mut self.entries[index]);
        let obstacle = match earlier {
            _ if self.inputs.contains(&entry.path) => Some("it is an input of this run"),
            None => None,
            Some(Entry { role: Role::Log { .. }, .. }) => Some("it is the sequence log"),
            Some(Entry { role: Role::Depfile, .. }) => Some("it is the depfile"),
            Some(output) => {
                *output = entry;
                return Ok(());
            }
        };
        if let Some(obstacle) = obstacle.filter(|_| !is_special(&entry.path)) {
            let help = (entry.role == Role::Output).then(|| "give it another name, or another folder with `-o`".into());
            return Err(Diagnostic { help, ..entry.failure(obstacle) });
        }
        self.indices.insert(entry.path.clone(), self.entries.len());
        self.entries.push(entry);
        Ok(())
    }

    /// A file that already has its content is not touched.
    pub fn commit(self) -> Result<(), Diagnostic> {
        let mut folders = NewFolders::default();
        let mut steps = Vec::with_capacity(self.entries.len());
        for entry in &self.entries {
            steps.push((stage(entry, &mut folders).map_err(|cause| entry.failure(cause))?, entry));
        }
        if let Some(&index) = folders.paths().iter().find_map(|folder| self.indices.get(folder)) {
            return Err(self.entries[index].failure("another file needs it as a folder"));
        }
        // Writing in place can still fail, so it comes before any file is replaced.
        steps.sort_by_key(|(step, _)| !matches!(step, Step::WriteInPlace));
        let mut created = Vec::new();
        for (step, entry) in steps {
            let is_new = matches!(step, Step::Create(_));
            let outcome = match step {
                Step::Nothing => Ok(()),
                Step::Create(staged) | Step::Replace(staged) => staged.persist(&entry.path).map_err(|it| it.error),
                Step::WriteInPlace => fs::write(&entry.path, entry.content),
            };
            if let Err(cause) = outcome {
                // The failure that led here is the one to report.
                created.into_iter().for_each(|path| drop(fs::remove_file(path)));
                return Err(entry.failure(cause));
            }
            if is_new {
                created.push(&entry.path);
            }
        }
        Ok(())
    }
}

/// Writes the file's new content beside it.
fn stage(entry: &Entry<'_>, folders: &mut NewFolders) -> io::Result<Step> {
    let Entry { path, content, .. } = entry;
    folders.make_for(path)?;
    let existing = match fs::metadata(path) {
        Ok(existing) if existing.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Ok(existing) if !existing.is_file() => return Ok(Step::WriteInPlace),
        Ok(existing) if existing.len() == content.len() as u64 && fs::read(path).is_ok_and(|old| old == *content) => {
            return Ok(Step::Nothing);
        }
        Ok(existing) => Some(existing),
        Err(cause) if cause.kind() == ErrorKind::NotFound => None,
        Err(cause) => return Err(cause),
    };
    // Opened as any new file is, so that its permissions follow the umask.
    let create = |path: &Path| File::create_new(path);
    let staged = tempfile::Builder::new().prefix(".mvm").make_in(path.parent().unwrap_or(path), create)?;
    let (mut file, staged) = staged.into_parts();
    if let Some(existing) = &existing {
        file.set_permissions(existing.permissions())?;
    }
    file.write_all(content)?;
    if let Role::Log { keeps_time } = entry.role {
        if keeps_time && let Some(existing) = &existing {
            file.set_modified(existing.modified()?)?;
        }
        // Outputs can be made again after a power cut, but the log cannot.
        file.sync_data()?;
    }
    Ok(if existing.is_some() { Step::Replace(staged) } else { Step::Create(staged) })
}
