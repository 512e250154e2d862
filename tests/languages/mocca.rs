//! Mocca's errors, `mvm expand`, and the Java that `mvm emit` writes.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use mvm::Language;

use super::syntax::{IN_CLASS, IN_FILE, IN_MAIN, check_errors};
use crate::support::{Scratch, check_all, execute, files_below, repository, run};

fn emitted(scratch: &Scratch, name: &str) -> String {
    String::from_utf8(scratch.read(&format!("out/{name}"))).unwrap()
}

fn written(scratch: &Scratch) -> Vec<String> {
    let out = scratch.path().join("out");
    files_below(&out).iter().map(|path| path.strip_prefix(&out).unwrap().to_string_lossy().into_owned()).collect()
}

fn emit(source: &str) -> String {
    let scratch = Scratch::with("A.mocca", source);
    scratch.mvm(&["emit", "A.mocca", "-o", "out"]).success();
    emitted(&scratch, "A.java")
}

/// The test programs and examples in a language that are meant to succeed.
fn programs(language: Language) -> Vec<PathBuf> {
    let folders = ["tests/programs", "examples"].map(|folder| repository().join(folder).join(language.name()));
    let succeeds = |path: &PathBuf| path.with_extension("out").exists() && !path.with_extension("err").exists();
    let files = folders.iter().flat_map(|folder| files_below(folder));
    files.filter(|path| Language::of_path(path) == Some(language)).filter(succeeds).collect()
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

#[test]
fn faulty_comprehensions() {
    let cases = [
        ("var x = sum<String>[1];", "take the type `int`, `long`"),
        ("var x = or<int>[true];", "take the type `boolean`"),
        ("var x = Seq<>[1];", "type arguments written out"),
        ("var x = Seq<int>[k rnage(k, 0, 3)];", "did you mean `range`?"),
        ("var x = Seq<int>[k range(k, 3)];", "`range(name, low, high)`"),
        ("var x = Seq<int>[1 range(k, 0, 3);", "expected `]`"),
        ("var x = fold<int>[0, 1];", "a fold starts with"),
        ("var x = fold<int>[s = 0 range(k, 0, 3)];", "a fold starts with"),
        ("var x = fold<int>[s = 0, s + k range(k, 0, 3)];", "update is an assignment"),
        ("var x = Seq<int>[1 range(k, 0, 3)]; k++;", "`k`"),
        ("var x = Seq<Runnable>[() -> Math.abs(k) range(k, 0, 3) let(k++)];", "effectively final"),
        ("switch (1) { case sum<int>[1]: }", "not a constant"),
        ("struct Local(int x);", "cannot be declared inside a block"),
    ];
    check_errors(Language::Mocca, IN_MAIN, &cases);
}

#[test]
fn faulty_members() {
    let cases = [
        ("struct P(int x, long x);", "two fields named `x`"),
        ("union U { a(); a(int x); }", "two cases named `a`"),
        ("union U { a(String tag); }", "field `tag` of its own"),
        ("union U { a(int x); b(int[] x); }", "has two types"),
        ("var n = 1;", "by `new` or a comprehension"),
        ("var list = new ArrayList<>();", "from `<>`"),
        ("proc void p(int... all) {}", "variable number of arguments"),
        ("proc void p(int x = 1, int y) {}", "needs a default"),
        ("proc void p(int) {}", "both a type and a name"),
        ("proc void P(int x = 1);", "cannot give a parameter a default"),
        ("proc void p() {} proc void p(int x) {}", "cannot be overloaded"),
        ("proc void p(int x) { call p(var x); }", "not a `var` parameter"),
        ("proc void p(var int x) { call p(var x + 1); }", "must be a variable"),
        ("proc void p(var int x) { p(var x); }", "only a `call` statement"),
        ("proc void p(int x, int y = 0) { call p(); }", "takes 1 to 2 arguments"),
    ];
    check_errors(Language::Mocca, IN_CLASS, &cases);
}

#[test]
fn fields_and_parameters_have_javas_limit() {
    for (before, after) in [("struct S(", ");"), ("static proc void p(", ") {}")] {
        let source = |count| {
            let list = Vec::from_iter((0..count).map(|n| format!("int v{n}"))).join(", ");
            [IN_CLASS.0, before, &list, after, IN_CLASS.1].concat()
        };
        run("A.mocca", &source(254)).success();
        run("A.mocca", &source(255)).expect(2, &["at most 254"]);
    }
}

#[test]
fn faulty_macros() {
    let cases = [
        ("let := 1", "name must follow"),
        ("let f(a, 1) := a", "parameters are names"),
        ("let f(a, a) := a", "two parameters named `a`"),
        ("let N = 3", "written `let name := text`"),
        ("proc void p() {}", "must stand inside a class"),
    ];
    check_errors(Language::Mocca, IN_FILE, &cases);
    run("A.mocca", "let N := 1\nlet N := 2").expect(2, &["A.mocca:2", "defined twice"]);
    run("A.mocca", "let app(f) := f(f)\nclass A { int i = app(app); }").expect(2, &["A.mocca:2", "expands to itself"]);
    let doubling: String = (0..40).map(|n| format!("let m{} := m{n} m{n}\n", n + 1)).collect();
    run("A.mocca", &(doubling + "m40")).expect(2, &["A.mocca:41", "too much text"]);
}

#[test]
fn a_where_variable_that_reads_a_parameter_gets_a_warning() {
    let source = "class A { proc void main(String[] a) {}
        where { String[] early = a; Runnable late = () -> a.clone(); } }";
    let ran = run("A.mocca", source);
    ran.expect(0, &["A.mocca:2:34", "`a` is not set yet"]);
    assert_eq!(ran.stderr.matches("warning").count(), 1);
}

#[test]
fn expand_keeps_lines_and_comments() {
    let scratch =
        Scratch::with("A.mocca", "let twice(x) := x + x // doubles\nf(twice( 1 ), \"twice(1)\"); Seq<int> s;\n");
    assert_eq!(scratch.mvm(&["expand", "A.mocca"]).success(), " // doubles\nf(1 + 1, \"twice(1)\"); Seq<Integer> s;\n");
}

#[test]
fn expansions_stand_under_their_source_in_the_style_of_the_file() {
    let source = "\
let LIMIT := 3
class A
{
\tproc int f(int x = 1)
\t{
\t\t// Kept.
\t\tvar all = Seq<int>[x range(i, 0, LIMIT)];
\t\treturn  all.size();
\t}
}
";
    let expected = "\
// mocca: let LIMIT := 3
class A
{
\t// mocca: proc int f(int x = 1)
\tpublic int f(int x)
\t{
\t\treturn new f().call(x);
\t}

\tpublic int f()
\t{
\t\treturn new f().call();
\t}

\tpublic class f
\t{
\t\tint x;

\t\tpublic int call(int _arg_0)
\t\t{
\t\t\tx = _arg_0;
\t\t\t// Kept.
\t\t\t// mocca: var all = Seq<int>[x range(i, 0, LIMIT)];
\t\t\tSeq<Integer> all = new Seq<Integer>();
\t\t\tfor (int i=0; i<3; i++)
\t\t\t\tall.add(x);
\t\t\treturn  all.size();
\t\t}

\t\tpublic int call()
\t\t{
\t\t\treturn call(1);
\t\t}
\t}
}
";
    assert_eq!(emit(source), expected);
}

#[test]
fn quoted_source_stays_out_of_text_blocks_and_cannot_end_its_comment() {
    let java = emit("class A {\n    String s = \"\"\"\n        a\"\"\" + sum<int>[1 /* \\u000a */]; // C:\\users\n}\n");
    let lines: Vec<&str> = java.lines().collect();
    assert_eq!(lines[1], r#"    // mocca: a""" + sum<int>[1 /* \\u000a */]; // C:\\users"#);
    assert_eq!(lines[2], r#"    String s = """"#);
}

#[test]
fn plain_java_is_emitted_unchanged() {
    check_all(&programs(Language::Java), |path| {
        let source = fs::read_to_string(path).unwrap();
        let scratch = Scratch::new();
        scratch.mvm(&["emit", path.to_str().unwrap(), "-o", "out"]).compare(0, &[])?;
        match &written(&scratch)[..] {
            [only] if emitted(&scratch, only) == source => Ok(()),
            _ => Err(format!("{} changed", path.display())),
        }
    });
}

#[test]
fn the_users_imports_win_over_java_util() {
    let java =
        emit("import javax.swing.*;\nimport java.awt.*;\nclass A { Timer t; List<JButton> l = new ArrayList<>(); }");
    assert!(java.starts_with("import java.util.*;\nimport java.util.List;\nimport javax.swing.Timer;\n"), "{java}");
}

#[test]
fn a_program_may_span_packages_and_mix_in_java() {
    let scratch = Scratch::with(
        "app/Main.mocca",
        "package app;\nimport geo.Spot;\npublic class Main {
            public static void main(String[] a) { System.out.println(Helper.wrap(new Spot(1)) + \" \" + new Unit()); }
        }",
    );
    scratch
        .write("app/Types.mocca", "package app;\n/** Nothing. */\npublic struct Unit();\nclass Types { Seq<int> s; }");
    scratch.write(
        "app/Helper.java",
        "package app;\nclass Helper { static Object wrap(Object o) { return new Seq<>(o); } }",
    );
    scratch.write("geo/Shapes.mocca", "package geo;\npublic struct Spot(int x);");
    assert_eq!(scratch.mvm(&["run", "app/Main.mocca"]).success(), "[Spot(1)] Unit()\n");

    scratch.mvm(&["emit", "app/Main.mocca", "app/Types.mocca", "geo/Shapes.mocca", "-o", "out"]).success();
    let expected = ["app/Main", "app/Seq", "app/Types", "app/Unit", "geo/Shapes", "geo/Spot"];
    assert_eq!(written(&scratch), expected.map(|name| format!("{name}.java")));
    assert!(emitted(&scratch, "app/Unit.java").starts_with("package app;\n\n/** Nothing. */\n// mocca: public struct"));
    assert!(emitted(&scratch, "app/Seq.java").contains("\npackage app;\n"));
}

#[test]
fn nothing_is_written_unless_everything_can_be() {
    let scratch = Scratch::with("Good.mocca", "public struct Same(int x);");
    scratch.write("Bad.mocca", "class Bad { int i = ; }");
    scratch.write("Rival.mocca", "public struct Same(long x);");
    scratch.mvm(&["emit", "Good.mocca", "Bad.mocca", "-o", "out"]).expect(2, &["Bad.mocca:1:21"]);
    scratch.mvm(&["emit", "Good.mocca", "Absent.mocca", "-o", "out"]).expect(2, &["cannot read Absent.mocca"]);
    scratch.mvm(&["emit", "Good.mocca", "Rival.mocca", "-o", "out"]).expect(2, &["Same.java", "two different"]);
    assert!(!scratch.path().join("out").exists());

    scratch.write("Own.java", "struct Own(int x);");
    scratch.mvm(&["emit", "Own.java"]).expect(2, &["one of the files being translated"]);
    assert_eq!(scratch.read("Own.java"), b"struct Own(int x);");
}

#[test]
fn emit_reports_type_errors_at_the_mocca_line() {
    let cases = [
        ("int n = half(\"two\");", "cannot be applied"),
        ("var words = Seq<String>[i range(i, 0, 2)];", "mismatched types"),
        ("int n = new P(1).y;", "no field `y`"),
        ("Object p = new P();", "takes 1 argument"),
    ];
    for (member, message) in cases {
        let scratch =
            Scratch::with("A.mocca", format!("let half(x) := x / 2\nclass A {{ struct P(int x);\n{member} }}"));
        scratch.mvm(&["emit", "A.mocca", "-o", "out"]).expect(2, &["A.mocca:3:", message]);
        assert!(!scratch.path().join("out").exists());
    }
}

#[test]
fn emit_passes_what_mvm_does_not_know() {
    let members = [
        "Widget w = new Widget(1);",
        "Object o = com.example.Tools.make();",
        "int n = imported(1) + IMPORTED;",
        "Object o = \"text\".describeConstable();",
        "void f() throws Exception { wait(); }",
        "Object o = new java.util.Scanner(java.nio.channels.Channels.newChannel(System.in));",
        "Object o = new String(new byte[0], 0);",
        "class B extends javax.swing.JPanel { @Override public void repaint() { add(new B()); } }",
    ];
    for member in members {
        let source = format!("class A {{ {member} }}");
        assert_eq!(emit(&source), source);
    }
}

#[test]
fn java_that_was_emitted_earlier_does_not_hide_its_source() {
    let main = |arguments| {
        format!("class Main {{ public static void main(String[] a) {{ System.out.print(new Spot({arguments})); }} }}")
    };
    let scratch = Scratch::with("Main.mocca", main("1"));
    scratch.write("Types.mocca", "public struct Spot(int x);");
    scratch.mvm(&["emit", "Main.mocca", "Types.mocca"]).success();
    scratch.write("Main.mocca", main("1, 2"));
    scratch.write("Types.mocca", "public struct Spot(int x, int y);");
    assert_eq!(scratch.mvm(&["run", "Main.mocca"]).success(), "Spot(1, 2)");
    scratch.mvm(&["emit", "Main.mocca", "Types.mocca"]).success();
}

#[test]
fn emitted_java_prints_what_mvm_prints() {
    if Command::new("javac").arg("-version").output().is_err() {
        return eprintln!("skipped: there is no javac");
    }
    let programs = programs(Language::Mocca);
    let scratch = Scratch::new();
    for path in &programs {
        scratch.mvm(&["emit", path.to_str().unwrap(), "-o", "out"]).success();
    }
    let tool = |name| {
        let mut command = Command::new(name);
        command.current_dir(scratch.path().join("out"));
        command
    };
    execute(tool("javac").args(["--release", "17", "-encoding", "UTF-8"]).args(written(&scratch)), b"").success();
    check_all(&programs, |path| {
        let ran = execute(tool("java").args(["-Dfile.encoding=UTF-8", "-cp", ".", stem(path)]), b"");
        let is_same = ran.stdout == fs::read_to_string(path.with_extension("out")).unwrap();
        if is_same { ran.compare(0, &[]) } else { Err(format!("{} printed:\n{}", path.display(), ran.stdout)) }
    });
}
