//! Makes the runs that share a sequence log take turns.
//!
//! The log itself cannot carry the lock, since it is replaced and need not exist. A file beside it does, for as long as
//! the turn lasts. The system releases the lock of a run that is killed, and the next run takes its file over.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use super::folder::{NewFolders, is_special, real_path};

pub struct Turn {
    path: PathBuf,
    _locked: File,
    _folders: NewFolders,
}

impl Turn {
    /// Gives `None` for a log that this run could not replace, and so cannot spoil.
    pub fn wait(log: &Path) -> io::Result<Option<Self>> {
        if is_special(log) {
            return Ok(None);
        }
        let log = real_path(log);
        let mut name = OsString::from(".");
        name.extend([log.file_name().unwrap_or_default(), ".lock".as_ref()]);
        match Self::lock(log.with_file_name(name)) {
            Ok(turn) => Ok(Some(turn)),
            Err(cause) if is_refusal(&cause) => Ok(None),
            Err(cause) => Err(cause),
        }
    }

    fn lock(path: PathBuf) -> io::Result<Self> {
        loop {
            let mut folders = NewFolders::default();
            folders.make_for(&path)?;
            // The file of another user's run may be only readable, which is enough.
            let opened = File::options().append(true).create(true).open(&path);
            let file = opened.or_else(|cause| File::open(&path).map_err(|_| cause));
            let file = match file {
                // A run that failed has just removed the folder that it made.
                Err(_) if path.parent().is_some_and(|folder| matches!(folder.try_exists(), Ok(false))) => continue,
                other => other?,
            };
            file.lock()?;
            // The run before removes the file as its turn ends, and another may have made a new one since.
            let locked = file.metadata()?;
            if fs::metadata(&path).is_ok_and(|named| named.dev() == locked.dev() && named.ino() == locked.ino()) {
                return Ok(Self { path, _locked: file, _folders: folders });
            }
        }
    }
}

fn is_refusal(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem | ErrorKind::NotADirectory)
}

impl Drop for Turn {
    fn drop(&mut self) {
        // A file that is left behind does no harm.
        let _ = fs::remove_file(&self.path);
    }
}
