//! Runs the shell scripts below this folder, for behaviour that involves signals, limits, devices or other tools.
//!
//! A script runs in an empty folder with the path of `mvm` as its argument. It exits with 0 if the behaviour is right,
//! and with 77, after printing the reason, if this machine lacks what it needs.

use std::io::{Write, stderr};
use std::process::Command;

use crate::support::{MVM, Scratch, check_all, execute, files_below, is_chosen, repository};

const SKIPPED: i32 = 77;

#[test]
fn scripts() {
    let mut scripts = files_below(&repository().join("tests/scripts"));
    scripts.retain(|path| path.extension().is_some_and(|extension| extension == "sh"));
    assert!(!scripts.is_empty());
    scripts.retain(|path| is_chosen(path));
    check_all(&scripts, |script| {
        let scratch = Scratch::new();
        let ran = execute(Command::new("bash").arg(script).arg(MVM).current_dir(scratch.path()), b"");
        let name = script.strip_prefix(repository()).unwrap().display();
        match ran.status {
            Some(0) => Ok(()),
            // Written directly, since the test harness hides what `eprintln!` prints.
            Some(SKIPPED) => write!(stderr(), "skipped {name}: {}", ran.stdout).map_err(|error| error.to_string()),
            status => Err(format!("{name}: exit status {status:?}\n{}{}", ran.stdout, ran.stderr)),
        }
    });
}
