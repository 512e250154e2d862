//! Grammars of format strings, number patterns, date patterns and changes to calendars. Each is a Java program that
//! logs its seeded trials, and must log the same under `java`.

use std::process::Command;

use crate::support::{Scratch, check_all, execute, mvm, repository, seeds};

const GRAMMARS: [&str; 4] = ["FormatStrings", "NumberPatterns", "DatePatterns", "CalendarChanges"];

#[test]
fn formats_agree_with_the_jdk() {
    let version = Command::new("javac").arg("-version").output();
    if !version.is_ok_and(|version| version.stdout.starts_with(b"javac 17")) {
        eprintln!("skipped: the grammars of formats need JDK 17");
        return;
    }
    let folder = repository().join("tests/properties/formats");
    let classes = Scratch::new();
    let sources = GRAMMARS.map(|grammar| format!("{grammar}.java"));
    execute(Command::new("javac").current_dir(&folder).arg("-d").arg(classes.path()).args(sources), b"").success();
    let seeds = seeds(150);
    let range = [seeds.start, seeds.end].map(|seed| seed.to_string());
    check_all(&GRAMMARS, |grammar| {
        let expected = execute(Command::new("java").current_dir(classes.path()).arg(grammar).args(&range), b"");
        let actual = mvm(&folder, &["run", "--jit=off", &format!("{grammar}.java"), &range[0], &range[1]], b"");
        compare(&expected.success(), &actual.success()).map_err(|difference| format!("{grammar}: {difference}"))
    });
}

fn compare(expected: &str, actual: &str) -> Result<(), String> {
    let trials = expected.split("seed ").zip(actual.split("seed "));
    match trials.into_iter().find(|(expected, actual)| expected != actual) {
        Some((expected, actual)) => Err(format!("java, seed {expected}\nmvm, seed {actual}")),
        None if expected.len() == actual.len() => Ok(()),
        None => Err("the logs differ in length".to_owned()),
    }
}
