//! Runs the `mvm` command, and checks what it did.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use tempfile::TempDir;

pub const MVM: &str = env!("CARGO_BIN_EXE_mvm");

/// Only turns a hang into a failure: no test depends on speed.
const PATIENCE: Duration = Duration::from_secs(300);

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The first `count` seeds of a random test, or those that `MVM_SEEDS=100..200` asks for.
pub fn seeds(count: u64) -> Range<u64> {
    let Ok(chosen) = std::env::var("MVM_SEEDS") else { return 0..count };
    let (start, end) = chosen.split_once("..").expect("MVM_SEEDS is a range");
    start.parse().unwrap()..end.parse().unwrap()
}

/// What a finished process left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ran {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    /// Its output, given that it succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    /// Asserts its exit status, and that its stderr holds each of `texts`.
    #[track_caller]
    pub fn expect(&self, status: i32, texts: &[&str]) {
        if let Err(mismatch) = self.compare(status, texts) {
            panic!("{mismatch}");
        }
    }

    pub fn compare(&self, status: i32, texts: &[&str]) -> Result<(), String> {
        let stderr = &self.stderr;
        if self.status != Some(status) || stderr.contains("a fault in mvm") {
            return Err(format!("exit status {:?}, expected {status}; stderr:\n{stderr:.2000}", self.status));
        }
        match texts.iter().find(|text| !stderr.contains(**text)) {
            Some(text) => Err(format!("stderr lacks {text:?}:\n{stderr:.2000}")),
            None => Ok(()),
        }
    }
}

/// Runs `mvm` in `folder`.
pub fn mvm(folder: &Path, args: &[impl AsRef<OsStr>], input: &[u8]) -> Ran {
    execute(Command::new(MVM).args(args).current_dir(folder), input)
}

pub fn execute(command: &mut Command, input: &[u8]) -> Ran {
    let [mut stdin, stdout, stderr] = [(); 3].map(|()| tempfile::tempfile().unwrap());
    stdin.write_all(input).and_then(|()| stdin.rewind()).unwrap();
    command.stdin(stdin).stdout(stdout.try_clone().unwrap()).stderr(stderr.try_clone().unwrap());
    let status = wait(command.spawn().unwrap(), PATIENCE).and_then(|status| status.code());
    let text = |mut file: File| {
        let mut bytes = Vec::new();
        file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
        String::from_utf8_lossy(&bytes).into_owned()
    };
    Ran { status, stdout: text(stdout), stderr: text(stderr) }
}

/// Gives `None`, and ends the child, if it outlasts `patience`.
pub fn wait(mut child: Child, patience: Duration) -> Option<ExitStatus> {
    let start = Instant::now();
    loop {
        if let Some(status) = child.try_wait().unwrap() {
            return Some(status);
        }
        if start.elapsed() > patience {
            child.kill().and_then(|()| child.wait()).unwrap();
            return None;
        }
        thread::sleep((start.elapsed() / 8).min(Duration::from_millis(50)));
    }
}

/// A temporary folder to run in.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder that holds one file.
    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let scratch = Self::new();
        scratch.write(name, content);
        scratch
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, content)).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path().join(name)).unwrap()
    }

    pub fn mvm(&self, args: &[&str]) -> Ran {
        mvm(self.path(), args, b"")
    }
}

/// Runs `source` from a file called `name`.
pub fn run(name: &str, source: &str) -> Ran {
    Scratch::with(name, source).mvm(&["run", name])
}

/// Every file below `folder`, sorted.
pub fn files_below(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files_below(&path) } else { vec![path] }).collect()
}

/// Checks all `cases` on every core, then fails with the complaints of all that went wrong.
#[track_caller]
pub fn check_all<T: Sync>(cases: &[T], check: impl Fn(&T) -> Result<(), String> + Sync) {
    let next = AtomicUsize::new(0);
    let work = || -> Vec<String> {
        let claimed = std::iter::from_fn(|| cases.get(next.fetch_add(1, Ordering::Relaxed)));
        claimed.filter_map(|case| check(case).err()).collect()
    };
    let mut failures: Vec<String> = thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    failures.sort();
    assert!(failures.is_empty(), "{} of {} failed:\n\n{}", failures.len(), cases.len(), failures.join("\n\n"));
}

/// Splits at blanks, except within single or double quotes.
pub fn shell_words(line: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut word = None::<String>;
    let mut quote = None;
    for character in line.chars() {
        match character {
            _ if quote == Some(character) => quote = None,
            '\'' | '"' if quote.is_none() => {
                quote = Some(character);
                word.get_or_insert_default();
            }
            _ if quote.is_none() && character.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
    }
    words.extend(word);
    words
}

/// Whether a file of tests is to run: with `MVM_TEST=text`, only those whose paths hold that text do.
pub fn is_chosen(path: &Path) -> bool {
    std::env::var("MVM_TEST").map_or(true, |text| path.to_string_lossy().contains(&text))
}

/// Whether `javac` is that of the release whose library mvm follows.
pub fn has_jdk_17() -> bool {
    Command::new("javac").arg("-version").output().is_ok_and(|ran| ran.stdout.starts_with(b"javac 17"))
}
