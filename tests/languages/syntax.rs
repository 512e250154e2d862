//! Syntax errors in Java and Godiva: where they are reported, and how many. `diagnostics` has their words.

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

pub const IN_MAIN: (&str, &str) =
    ("class A {\n    public static void main(String[] a) {\n        ", "\n        a = null;\n    }\n}\n");

fn in_main(statements: &str) -> String {
    [IN_MAIN.0, statements, IN_MAIN.1].concat()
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
fn an_unfinished_list_without_separators_ends() {
    let unfinished_let = "class A { void f() {\n    var x = sum<int>[v let(int v = 1\n";
    let cases = [
        (Language::Godiva, "try (a\n".to_owned()),
        (Language::Godiva, "try (a\nif (true) { }\n".to_owned()),
        (Language::Mocca, unfinished_let.to_owned()),
        (Language::Mocca, format!("{unfinished_let}    f();\n}}\n}}\n")),
    ];
    for (language, source) in cases {
        assert!(errors(language, &source).iter().any(|(_, error)| error.contains("expected")), "{source}");
    }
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
            let cut = random.usize(..text.len() - 12);
            let from = random.usize(..text.len() - 12);
            let parts = [&text[..cut], &text[from..from + random.usize(..12)], &text[cut + random.usize(..12)..]];
            let damaged = String::from_iter(parts.concat());
            if errors(Language::of_path(path).unwrap(), &damaged).iter().any(|(_, it)| it.contains("a fault in mvm")) {
                return Err(damaged);
            }
        }
        Ok(())
    });
}
