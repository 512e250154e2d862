//! The lines of standard input, or of the files that replace it. A line ends in LF, CRLF or CR.

use std::collections::VecDeque;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use crate::{Console, Fault};

const MAX_ROW_BYTES: usize = 64 << 20;

/// Among the files, this stands for standard input.
const STANDARD_INPUT: &str = "-";

#[derive(Default)]
pub struct Lines {
    /// `None` while standard input is read.
    file: Option<OpenFile>,
    /// The files that have not been opened yet.
    paths: VecDeque<PathBuf>,
    /// No file is open, though standard input has been replaced.
    is_before_files: bool,
    /// That of the last line read, within its file.
    pub number: u64,
    /// The last line ended in CR, so an LF may still belong to it. Waiting to see would stall a live pipe.
    is_after_carriage_return: bool,
}

struct OpenFile {
    name: String,
    /// Decodes it as standard input is decoded.
    reader: Console,
}

impl Lines {
    /// Has these files read, if there are any. Fails with the complaint about the first that cannot be.
    pub fn name_files(&mut self, paths: Vec<PathBuf>) -> Result<(), String> {
        for path in paths.iter().filter(|path| path.as_os_str() != STANDARD_INPUT) {
            // Opening a named pipe would wait for its writer, and closing it again would end that.
            let checked = fs::metadata(path).and_then(|metadata| match metadata.file_type() {
                kind if kind.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
                kind if kind.is_file() => File::open(path).map(drop),
                _ => Ok(()),
            });
            checked.map_err(|cause| unreadable(path, &cause))?;
        }
        self.is_before_files = !paths.is_empty();
        self.paths = paths.into();
        Ok(())
    }

    /// What a message calls the current file.
    pub fn name(&self) -> &str {
        self.file.as_ref().map_or("input", |file| &file.name)
    }

    /// Where the current file's bytes are. `console` is the program's.
    #[inline]
    pub fn reader<'r>(&'r mut self, console: &'r mut Console) -> &'r mut Console {
        self.file.as_mut().map_or(console, |file| &mut file.reader)
    }

    /// Gives false if there is none.
    pub fn open_next_file(&mut self) -> Result<bool, Fault> {
        let Some(path) = self.paths.pop_front() else { return Ok(false) };
        let mut file = None;
        if path.as_os_str() != STANDARD_INPUT {
            let opened = File::open(&path).map_err(|cause| Fault::Abort(unreadable(&path, &cause)))?;
            let reader = Console::new(Box::new(opened), Box::new(io::sink()), Box::new(io::sink()));
            file = Some(OpenFile { name: path.display().to_string(), reader });
        }
        *self = Self { file, paths: std::mem::take(&mut self.paths), ..Self::default() };
        Ok(true)
    }

    /// Adds the current file's next line to `text`, without its end. Gives false at the end of the file.
    pub fn read(&mut self, console: &mut Console, text: &mut Vec<u8>) -> Result<bool, Fault> {
        let length_before = text.len();
        while !self.is_before_files && self.fill(console)? {
            let may_start_with_ending = std::mem::take(&mut self.is_after_carriage_return);
            let reader = self.reader(console);
            let buffered = reader.buffered_input();
            if may_start_with_ending && buffered[0] == b'\n' {
                reader.consume_input(1);
                continue;
            }
            let length = memchr::memchr2(b'\n', b'\r', buffered).unwrap_or(buffered.len());
            text.extend_from_slice(&buffered[..length]);
            let (ending, may_go_on) = match buffered[length..] {
                [] => (0, false),
                [b'\r'] => (1, true),
                [b'\r', b'\n', ..] => (2, false),
                _ => (1, false),
            };
            reader.consume_input(length + ending);
            self.is_after_carriage_return = may_go_on;
            if text.len() > MAX_ROW_BYTES {
                let place = format!("{} line {}", self.name(), self.number + 1);
                return Err(Fault::Abort(format!("{place}: the row is longer than {MAX_ROW_BYTES} bytes")));
            }
            if ending > 0 {
                self.number += 1;
                return Ok(true);
            }
        }
        let has_unended_line = text.len() > length_before;
        self.number += u64::from(has_unended_line);
        Ok(has_unended_line)
    }

    /// Makes sure that some input is buffered. Gives false at the end of the file.
    fn fill(&mut self, console: &mut Console) -> Result<bool, Fault> {
        if !self.reader(console).buffered_input().is_empty() {
            return Ok(true);
        }
        // A file may be a pipe too.
        console.output.flush()?;
        self.reader(console).read_more().map_err(|fault| match (&self.file, fault) {
            (Some(file), Fault::Raise(_, message)) => Fault::Abort(format!("{}: {message}", file.name)),
            (_, fault) => fault,
        })
    }
}

fn unreadable(path: &Path, cause: &io::Error) -> String {
    format!("cannot read {}: {cause}", path.display())
}
