//! The command line: its grammar, its exit statuses, its reports, and how it meets the system.

mod limits;
mod repl;
mod saved_files;

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::support::{MVM, Scratch, execute, files_below, mvm, repository, run};

const ECHO: &str = r#"public class Echo {
    public static void main(String[] args) {
        for (String arg : args) System.out.println(arg);
        System.exit(args.length);
    }
}"#;
const BUSY: &str = "int spin(int n) { int sum = 0; while (n > 0) { sum = sum + n % 7; n = n - 1; } return sum; }
print (spin 7000000);";

#[test]
fn all_after_the_file_goes_to_the_program() {
    let ran = Scratch::with("Echo.java", ECHO).mvm(&["run", "--jit=off", "Echo.java", "--help", "--", "-x", "é b", ""]);
    assert_eq!((ran.status, ran.stdout.as_str()), (Some(5), "--help\n--\n-x\né b\n\n"));
}

#[test]
fn bad_usage_is_refused() {
    let scratch = Scratch::with("notes.txt", "print 1;");
    scratch.mvm(&[]).expect(2, &["Usage"]);
    scratch.mvm(&["compiel"]).expect(2, &["'compile'"]);
    scratch.mvm(&["run"]).expect(2, &["FILE"]);
    scratch.mvm(&["run", "--jit=sometimes", "a.mc"]).expect(2, &["auto, off, eager"]);
    scratch.mvm(&["run", "--max-heap=lots", "a.mc"]).expect(2, &["64m"]);
    scratch.mvm(&["run", "absent.mc"]).expect(2, &["cannot read absent.mc"]);
    scratch.mvm(&["run", "."]).expect(2, &["directory"]);
    scratch.mvm(&["run", "notes.txt"]).expect(2, &["notes.txt", "--lang"]);
    scratch.mvm(&["repl", "--lang", "java"]).expect(2, &["java has no REPL"]);
    assert_eq!(scratch.mvm(&["run", "--lang", "marie-curry", "notes.txt"]).success(), "1\n");
}

#[test]
fn help_and_completions_name_every_command() {
    let scratch = Scratch::new();
    let texts = [&["--help"][..], &["completions", "bash"], &["completions", "zsh"], &["completions", "fish"]];
    for text in texts.map(|args| scratch.mvm(args).success()) {
        for command in ["run", "compile", "jit", "check", "eval", "repl", "emit", "moc", "expand", "disasm"] {
            assert!(text.contains(command), "{command} is missing from:\n{text}");
        }
    }
}

#[test]
fn a_script_runs_by_its_first_line() {
    let scratch = Scratch::with("hello.mc", format!("#!{MVM}\nprint 6 * 7;"));
    fs::set_permissions(scratch.path().join("hello.mc"), fs::Permissions::from_mode(0o755)).unwrap();
    // Through a copy that `cp` wrote: a file that this process had open may still be busy in another test's child.
    let mut shell = Command::new("sh");
    shell.args(["-c", "cp hello.mc copy.mc && ./copy.mc"]).current_dir(scratch.path());
    assert_eq!(execute(&mut shell, b"").success(), "42\n");
    run("wrong.mc", "#!/usr/bin/env mvm\nprint nothing;").expect(2, &["wrong.mc:2:7"]);
}

#[test]
fn eval_prints_a_value_in_each_language() {
    for language in ["godiva", "marie-curry", "mozzarella"] {
        assert_eq!(Scratch::new().mvm(&["eval", "--lang", language, "-6 * 7"]).success(), "-42\n", "{language}");
    }
}

#[test]
fn a_diagnostic_shows_its_place() {
    let ran = run("sum.mc", "int total = 1;\nprint totl + 1;\n");
    ran.expect(2, &["sum.mc:2:7", "2 | print totl + 1;\n  |       ^^^^", "did you mean `total`?"]);
    assert!(!ran.stderr.contains('\x1b'), "there is colour off a terminal");
    run("end.mc", "print (1 +").expect(2, &["end.mc:1:", "1 | print (1 +"]);
}

#[test]
fn check_goes_through_every_file_and_runs_none() {
    let scratch = Scratch::with("good.mc", "print 1;");
    scratch.write("bad \"one\".mc", "print first;\nprint second;");
    assert_eq!(scratch.mvm(&["check", "good.mc"]).success(), "");
    let ran = scratch.mvm(&["check", "--message-format", "json", "bad \"one\".mc", "absent.mc", "good.mc"]);
    ran.expect(2, &[]);
    let messages: Vec<Value> = ran.stderr.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let places: Vec<_> = messages.iter().map(|message| (message["file"].as_str(), message["line"].as_u64())).collect();
    assert_eq!(places, [(Some("bad \"one\".mc"), Some(1)), (Some("bad \"one\".mc"), Some(2)), (None, None)]);
    assert_eq!(messages[1]["labels"][0]["end_column"], 13);
}

#[test]
fn only_running_needs_a_main_method() {
    for name in ["Util.java", "Util.mocca"] {
        let scratch = Scratch::with(name, "class Util { static int one() { return 1; } }");
        scratch.mvm(&["check", name]).success();
        scratch.mvm(&["run", name]).expect(2, &["no `main`"]);
    }
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let fields: String = (0..250).map(|n| format!("int f{n} = unknown;\n")).collect();
    let source = format!("class Flood {{ public static void main(String[] args) {{}} {fields} }}");
    run("Flood.java", &source).expect(2, &["Flood.java:100:11", "only the first 100 errors are shown"]);
}

#[test]
fn jit_reports_what_it_compiled() {
    let scratch = Scratch::with("busy.mc", BUSY);
    let ran = scratch.mvm(&["jit", "busy.mc"]);
    ran.expect(0, &["spin", "compiled in"]);
    assert_eq!(ran.stdout, "21000000\n");
    scratch.mvm(&["jit", "--jit=off", "busy.mc"]).expect(0, &["nothing was compiled"]);
    let report: Value = serde_json::from_str(&scratch.mvm(&["jit", "--json", "busy.mc"]).stderr).unwrap();
    assert!(report["compilations"][0]["code_bytes"].as_u64().unwrap() > 0);
}

#[test]
fn the_built_in_benchmarks_agree_in_both_tiers() {
    let report: Value = serde_json::from_str(&Scratch::new().mvm(&["jit", "--bench", "--json"]).success()).unwrap();
    let rows = report["benchmarks"].as_array().unwrap();
    assert!(rows.len() == 5 && rows.iter().all(|row| row["outputs_agree"] == true), "{report}");
}

#[test]
fn every_benchmark_run_gets_the_same_input() {
    let scratch = Scratch::with("echo.mozz", "print(prompt());");
    assert!(mvm(scratch.path(), &["jit", "--bench", "echo.mozz"], b"once\n").success().contains("agree"));
    scratch.write("clock.god", "System.out.println(System.nanoTime())");
    let ran = scratch.mvm(&["jit", "--bench", "clock.god"]);
    assert!(ran.status == Some(1) && ran.stdout.contains("DIFFER"), "{ran:?}");
}

#[test]
fn a_profile_names_the_busy_function() {
    let ran = Scratch::with("busy.mc", BUSY).mvm(&["run", "--profile", "--jit=off", "busy.mc"]);
    assert!(ran.stderr.lines().nth(2).is_some_and(|row| row.ends_with("spin")), "{}", ran.stderr);
    assert_eq!(ran.success(), "21000000\n");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let scratch = Scratch::with("endless.mc", "while (true) { print 1; }");
    scratch.write("long.mc", "print 1;\n".repeat(5000));
    for args in [["run", "endless.mc"], ["disasm", "long.mc"]] {
        let mut command = Command::new(MVM);
        command.args(args).current_dir(scratch.path()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{args:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let scratch = Scratch::with("one.mc", "print 1;");
    for (command, status) in [("run", 1), ("disasm", 2)] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let output =
            Command::new(MVM).args([command, "one.mc"]).current_dir(scratch.path()).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(status));
        assert!(String::from_utf8_lossy(&output.stderr).contains("No space left"), "{output:?}");
    }
}

#[test]
fn a_failed_write_leaves_the_old_file() {
    let scratch = Scratch::with("long.mc", "print 1;\n".repeat(5000));
    scratch.write("long.mbc", "the old file");
    let mut limited = Command::new("sh");
    limited.args(["-c", "ulimit -f 2 && exec \"$0\" compile long.mc", MVM]).current_dir(scratch.path());
    execute(&mut limited, b"").expect(2, &["cannot write long.mbc"]);
    assert_eq!(scratch.read("long.mbc"), b"the old file");
    assert_eq!(files_below(scratch.path()).len(), 2);
    scratch.mvm(&["compile", "long.mc", "-o", "./long.mc"]).expect(2, &["one of the program's own files"]);
}

#[test]
fn installing_from_git_has_one_package_to_choose() {
    let folders = fs::read_dir(repository()).unwrap().map(|entry| entry.unwrap().path());
    for folder in folders {
        let Ok(manifest) = fs::read_to_string(folder.join("Cargo.toml")) else { continue };
        let implied = ["src/main.rs", "src/bin"].iter().any(|path| folder.join(path).exists());
        assert!(!implied && !manifest.contains("[[bin]]"), "{} has binaries of its own", folder.display());
    }
}
