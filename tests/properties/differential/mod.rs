//! Random Java programs must print the same in the interpreter, in the JIT and, if there is one, on a JVM.

mod generator;

use std::process::Command;

use crate::support::{Scratch, check_all, execute, seeds};

/// Writes `Random<seed>.java` for each seed, and gives the class names.
fn write_programs(scratch: &Scratch) -> Vec<String> {
    let write = |seed| {
        let class = format!("Random{seed}");
        scratch.write(format!("{class}.java"), generator::program(&class, seed));
        class
    };
    seeds(6).map(write).collect()
}

fn compare(scratch: &Scratch, class: &str, mode: &str, expected: &str) -> Result<(), String> {
    let ran = scratch.mvm(&["run", mode, &format!("{class}.java")]);
    if ran.status == Some(0) && ran.stdout == expected {
        return Ok(());
    }
    let kept = format!("{}/{class}.java", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&kept, scratch.read(&format!("{class}.java"))).unwrap();
    let difference = ran.stdout.lines().zip(expected.lines()).find(|(found, expected)| found != expected);
    Err(format!("{kept} {mode}: status {:?}, (found, expected) = {difference:?}\n{:.1000}", ran.status, ran.stderr))
}

#[test]
fn the_jit_agrees_with_the_interpreter() {
    let scratch = Scratch::new();
    check_all(&write_programs(&scratch), |class| {
        let interpreted = scratch.mvm(&["run", "--jit=off", &format!("{class}.java")]);
        interpreted.compare(0, &[])?;
        ["--jit=eager", "--stress"].iter().try_for_each(|mode| compare(&scratch, class, mode, &interpreted.stdout))
    });
}

#[test]
fn the_interpreter_agrees_with_java() {
    if Command::new("javac").arg("-version").output().is_err() {
        return eprintln!("skipped: there is no javac");
    }
    let scratch = Scratch::new();
    let classes = write_programs(&scratch);
    let files = classes.iter().map(|class| format!("{class}.java"));
    let mut javac = Command::new("javac");
    execute(javac.args(["-J-XX:TieredStopAtLevel=1", "-nowarn"]).args(files).current_dir(scratch.path()), b"")
        .success();
    check_all(&classes, |class| {
        let mut java = Command::new("java");
        let expected = execute(java.args(["-Xint", "-cp", ".", class]).current_dir(scratch.path()), b"").success();
        compare(&scratch, class, "--jit=off", &expected)
    });
}
