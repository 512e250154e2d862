//! Grammars of format strings, number patterns, date patterns and changes to calendars. Each is a Java program that
//! logs its seeded trials, and must log the same under `java`.

use std::process::Command;

use crate::support::{Scratch, check_all, execute, has_jdk_17, mvm, repository, seeds};

const GRAMMARS: [&str; 4] = ["FormatStrings", "NumberPatterns", "DatePatterns", "CalendarChanges"];

#[test]
fn formats_agree_with_the_jdk() {
    if !has_jdk_17() {
        return eprintln!("skipped: there is no JDK 17");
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
    let mut trials = expected.split("seed ").zip(actual.split("seed "));
    match trials.find(|(expected, actual)| expected != actual) {
        Some((expected, actual)) => Err(format!("java, seed {expected}\nmvm, seed {actual}")),
        None if expected.len() == actual.len() => Ok(()),
        None => Err("the logs differ in length".to_owned()),
    }
}
