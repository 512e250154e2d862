//! The file system: bounded reads, and writes that happen entirely or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use mvm_compiler::source::decode;
use mvm_compiler::unit::Files;

use crate::Error;

/// Of a source, a template, a model or a bytecode file.
const MAX_FILE_BYTES: u64 = 64 << 20;

pub(crate) struct Disk;

impl Files for Disk {
    fn read_text(&self, path: &Path) -> io::Result<String> {
        decode(&self.read_bytes(path)?)
    }

    fn read_bytes(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = File::open(path)?;
        let expected = file.metadata()?.len();
        let mut bytes = Vec::new();
        // A pipe or a device claims no length, so the limit is also kept while reading.
        if expected <= MAX_FILE_BYTES {
            bytes.reserve(expected as usize);
            if file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 <= MAX_FILE_BYTES {
                return Ok(bytes);
            }
        }
        let cause = format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
        Err(io::Error::new(io::ErrorKind::FileTooLarge, cause))
    }

    fn list(&self, folder: &Path) -> Vec<String> {
        let entries = fs::read_dir(or_current(folder)).into_iter().flatten().flatten();
        let mut names: Vec<String> = entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
        names.sort_unstable();
        names
    }

    fn identify(&self, path: &Path) -> Option<PathBuf> {
        fs::canonicalize(path).ok()
    }
}

/// `Path::parent` gives an empty path for a bare name, which the system does not take for the current folder.
fn or_current(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

/// Replaces the file at `path`, or leaves it as it was. A link is followed, and a device or pipe is written in place.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    replace(path, bytes).map_err(|cause| Error::Write(path.to_owned(), cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, bytes);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = or_current(path.parent().unwrap_or(&path));
    // Opened as any new file is, so that its permissions follow the umask.
    let mut temporary = tempfile::Builder::new().prefix(".mvm").make_in(folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    temporary.as_file_mut().write_all(bytes)?;
    temporary.as_file().sync_data()?;
    temporary.persist(&path).map(drop).map_err(|error| error.error)
}
