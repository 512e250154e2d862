//! Sessions piped into `mvm repl`.

use crate::support::{Ran, Scratch, mvm};

fn session(language: &str, input: &str) -> Ran {
    mvm(Scratch::new().path(), &["repl", "--lang", language], input.as_bytes())
}

#[test]
fn state_survives_both_kinds_of_error() {
    for (language, declaration) in [("godiva", "int n = 6"), ("marie-curry", "int n = 6;"), ("mozzarella", "my n = 6;")]
    {
        let ran = session(language, &format!("{declaration}\nn + ) 1\nn % (n - 6)\nn * 7\n"));
        ran.expect(0, &["<input 2>:1:5"]);
        assert!(ran.stderr.to_lowercase().contains("zero"), "{language}: {ran:?}");
        assert_eq!(ran.stdout.lines().last(), Some("42"), "{language}: {ran:?}");
    }
}

#[test]
fn an_unfinished_input_goes_on() {
    for (language, function) in [
        ("godiva", "int twice(int n) {\n\n    return 2 * n\n}"),
        ("marie-curry", "int twice(int n) {\n\n    return 2 * n;\n}"),
        ("mozzarella", "func twice(n) {\n\n    return 2 * n;\n}"),
    ] {
        let ran = session(language, &format!("{function}\n2 +\ntwice(20)"));
        assert_eq!((ran.stdout.lines().last(), ran.stderr.as_str()), (Some("42"), ""), "{language}");
    }
    session("mozzarella", "func open() {\n").expect(0, &["error"]);
}

#[test]
fn a_program_reads_only_its_own_line() {
    assert_eq!(session("mozzarella", "prompt() ~ \"!\"\nhello\n1 + 1\n").success(), "\"hello!\"\n2\n");
}

#[test]
fn a_session_can_be_left() {
    assert_eq!(session("marie-curry", "1\n:quit\n2\n").success(), "1\n");
    session("godiva", "System.exit(3)\n").expect(3, &[]);
}
