//! Syntax errors in Java and Godiva: where they are reported, in what words, and how many.

use std::fs;

use mvm::{Compiler, Error, Language};

use crate::support::{check_all, files_below, repository, run};

/// The line and message of each error.
pub fn errors(language: Language, source: &str) -> Vec<(u32, String)> {
    match Compiler::new().compile_text("test", language, source) {
        Err(Error::Compile(diagnostics)) => diagnostics
            .into_iter()
            .filter(|diagnostic| diagnostic.severity == mvm::Severity::Error)
            .map(|diagnostic| (diagnostic.location.map_or(0, |at| at.line), diagnostic.rendered))
            .collect(),
        _ => Vec::new(),
    }
}

/// Each case, put between `before` and `after`, gives just one error: on its first line, and holding the text.
#[track_caller]
pub fn check_errors(language: Language, (before, after): (&str, &str), cases: &[(&str, &str)]) {
    let line = before.matches('\n').count() as u32 + 1;
    check_all(cases, |&(source, text)| match &errors(language, &[before, source, after].concat())[..] {
        [(at, rendered)] if *at == line && rendered.contains(text) => Ok(()),
        found => {
            Err(format!("{source}\nexpected `{text}`, found:\n{}", String::from_iter(found.iter().map(|it| &*it.1))))
        }
    });
}

pub const IN_MAIN: (&str, &str) =
    ("class A {\n    public static void main(String[] a) {\n        ", "\n        a = null;\n    }\n}\n");
pub const IN_CLASS: (&str, &str) = ("class A {\n    ", "\n    public static void main(String[] a) {}\n}\n");
pub const IN_FILE: (&str, &str) = ("", "\nclass A {\n    public static void main(String[] a) {}\n}\n");

fn in_main(statements: &str) -> String {
    [IN_MAIN.0, statements, IN_MAIN.1].concat()
}

#[test]
fn malformed_tokens() {
    let cases = [
        ("int i = 2147483648;", "too large for an `int`"),
        ("int i = 1 -2147483648;", "too large for an `int`"),
        ("long n = 0x1_0000_0000_0000_0000L;", "too large for a `long`"),
        ("int i = 09;", "no digit 8 or 9"),
        ("int i = 1_;", "between digits"),
        ("int i = 12b;", "not a well-formed number"),
        ("double d = 1e;", "not a well-formed number"),
        ("float f = 1e39f;", "too large for a `float`"),
        ("double d = 1e-400;", "too small for a `double`"),
        ("char c = 'ab';", "double quotes"),
        ("char c = '';", "cannot be empty"),
        ("String s = \"\\d\";", "`\\d` is not a valid escape"),
        ("String s = \"open;", "string is never closed"),
        ("String s = “curly”;", "curly double quote"),
        ("String s = \"half”;", "a curly quote does not close it"),
        ("String s = \"\"\"one line\"\"\";", "starts on the line after"),
        ("/* open", "comment is never closed"),
        ("int i = #a;", "unexpected character `#`"),
    ];
    check_errors(Language::Java, IN_MAIN, &cases);
}

#[test]
fn malformed_statements() {
    let cases = [
        ("int i = 1", "expected `;`"),
        ("int i = (1 + 2;", "expected `)`"),
        ("int i = 1 + ;", "expected an expression, found `;`"),
        ("int class = 1;", "found the keyword `class`"),
        ("for (int i = 0 i < 3; i++) { f(); }", "expected `;`"),
        ("a.length;", "not a statement"),
        ("retrun 1;", "did you mean `return`?"),
        ("whlie (true) { f(); }", "did you mean `while`?"),
        ("if (true) int i = 1;", "declaration is not allowed here"),
        ("else { f(); }", "`else` without an `if`"),
        ("try { f(); }", "`try` needs a `catch`"),
        ("switch (1) { case 1 -> f(); case 2: f(); }", "cannot mix"),
        ("switch (a) { case String s -> f(); }", "not supported"),
        ("int[] b = new int[2] {1, 2};", "both a length and an initialiser"),
        ("void f() {}", "cannot be declared inside a block"),
    ];
    check_errors(Language::Java, IN_MAIN, &cases);
}

#[test]
fn malformed_declarations() {
    let members = [
        ("pubic void f() {}", "did you mean `public`?"),
        ("f() {}", "needs a result type"),
        ("static static int i;", "modifier is repeated"),
        ("void f(int... b, int c) {}", "only the last parameter"),
        ("void f(int) {}", "expected a name"),
        ("System.out.println(1);", "a statement must stand inside a method"),
        ("for (;;) {}", "a statement must stand inside a method"),
    ];
    check_errors(Language::Java, IN_CLASS, &members);
    let classes = [
        ("clas B {}", "did you mean `class`?"),
        ("void f() {}", "must stand inside a class"),
        ("class B {} }", "closes nothing"),
        ("class B extends A, Object {}", "only one class"),
        ("module m {}", "modules are not supported"),
    ];
    check_errors(Language::Java, IN_FILE, &classes);
}

#[test]
fn malformed_godiva() {
    let cases = [
        ("int x = 1 \\ )", "expected an expression"),
        ("if 1 < 2 return", "expected a block"),
        ("int x = 1 int y = 2", "expected the end of the statement"),
        ("scan (\"s\") { a+ { } }", "expected `:`"),
        ("scan (\"s\") { else: { } else: { } }", "one `else`"),
    ];
    check_errors(Language::Godiva, ("int before\n", "\nint after\n"), &cases);
}

#[test]
fn every_faulty_statement_is_reported_once() {
    let source = "class A {
        int f( { return 1; }
        void g() {
            int i = ;
            if (i > ) { i++; } else { i--; }
            f(1, 2
        }
        int 3x;
    }";
    assert_eq!(Vec::from_iter(errors(Language::Java, source).iter().map(|it| it.0)), [2, 4, 5, 6, 8]);
}

#[test]
fn indentation_tells_which_brace_is_unclosed() {
    let source = "class A {\n    void f() {\n        if (true) {\n            f();\n    }\n}\n";
    run("A.java", source).expect(2, &["3 |         if (true) {", "lacks its `}`"]);
}

#[test]
fn a_line_that_only_seems_to_start_a_statement_gets_a_warning() {
    let ran = run("a.god", &in_main("int i = 5\n-2\nint j = i\n    - 1\nSystem.out.println(j)"));
    ran.expect(0, &["a.god:4:1", "continues the statement above"]);
    assert_eq!((&*ran.stdout, ran.stderr.matches("warning").count()), ("2\n", 1));
}

#[test]
fn unicode_escapes_are_read_before_tokens() {
    let source = r#"int \u0069 = 1; // \u000a i++;
        System.out.println(i + \u0022\uD83D\uDE00\\u0041");"#;
    assert_eq!(run("A.java", &in_main(source)).success(), "2😀\\u0041\n");
    run("A.java", &in_main("int \\u0069 = missing;")).expect(2, &["A.java:3:22"]);
}

/// A damaged program is refused or accepted, but never brings the compiler down.
#[test]
fn damaged_programs_do_not_panic() {
    let mut sources = files_below(&repository().join("examples"));
    sources.retain(|path| matches!(Language::of_path(path), Some(Language::Godiva | Language::Java | Language::Mocca)));
    check_all(&sources, |path| {
        let text: Vec<char> = fs::read_to_string(path).unwrap().chars().collect();
        let mut random = fastrand::Rng::with_seed(text.len() as u64);
        for _ in 0..20 {
            let (cut, from) = (random.usize(..text.len() - 12), random.usize(..text.len() - 12));
            let parts = [&text[..cut], &text[from..from + random.usize(..12)], &text[cut + random.usize(..12)..]];
            let damaged = String::from_iter(parts.concat());
            if errors(Language::of_path(path).unwrap(), &damaged).iter().any(|(_, it)| it.contains("a fault in mvm")) {
                return Err(damaged);
            }
        }
        Ok(())
    });
}
