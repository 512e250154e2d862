//! Mocca's limits, `mvm expand`, and the Java that `mvm emit` writes.

mod lines;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use mvm::Language;

use crate::support::{Ran, Scratch, check_all, execute, files_below, repository, run};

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
fn javas_rules_hold_for_a_comprehensions_variables() {
    let main = |body: &str| run("A.mocca", &format!("class A {{ public static void main(String[] a) {{\n{body} }} }}"));
    main("var x = Seq<int>[1 range(k, 0, 3)]; k++;").expect(2, &["A.mocca:2", "`k`"]);
    main("var x = Seq<Runnable>[() -> Math.abs(k) range(k, 0, 3) let(k++)];").expect(2, &["effectively final"]);
}

#[test]
fn fields_and_parameters_have_javas_limit() {
    for (before, after) in [("struct S(", ");"), ("static proc void p(", ") {}")] {
        let source = |count| {
            let list = Vec::from_iter((0..count).map(|n| format!("int v{n}"))).join(", ");
            format!("class A {{ {before}{list}{after} public static void main(String[] a) {{}} }}")
        };
        run("A.mocca", &source(254)).success();
        run("A.mocca", &source(255)).expect(2, &["at most 254"]);
    }
}

#[test]
fn macros_cannot_expand_without_bound() {
    let doubling: String = (0..40).map(|n| format!("let m{} := m{n} m{n}\n", n + 1)).collect();
    run("A.mocca", &(doubling + "m40")).expect(2, &["A.mocca:41", "too much text"]);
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

fn has_javac() -> bool {
    let has_javac = Command::new("javac").arg("-version").output().is_ok();
    if !has_javac {
        eprintln!("skipped: there is no javac");
    }
    has_javac
}

/// Compiles all that is in `out`.
fn javac(scratch: &Scratch) -> Ran {
    let options = ["-J-XX:TieredStopAtLevel=1", "--release", "17", "-encoding", "UTF-8"];
    execute(Command::new("javac").args(options).args(written(scratch)).current_dir(scratch.path().join("out")), b"")
}

fn java(scratch: &Scratch, class: &str) -> Ran {
    let options = ["-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-cp", "out", class];
    execute(Command::new("java").args(options).current_dir(scratch.path()), b"")
}

#[test]
fn emitted_java_prints_what_mvm_prints() {
    if !has_javac() {
        return;
    }
    let programs = programs(Language::Mocca);
    let sources = ["tests/programs/mocca", "examples/mocca"].map(|folder| files_below(&repository().join(folder)));
    let is_part = |path: &&PathBuf| path.components().any(|part| part.as_os_str() == "parts");
    let files = programs.iter().chain(sources.iter().flatten().filter(is_part));
    let files: Vec<&str> = files.map(|path| path.to_str().unwrap()).collect();
    let calls: String = programs.iter().map(|path| format!("{}.main(args);\n", stem(path))).collect();
    let expected: String =
        programs.iter().map(|path| fs::read_to_string(path.with_extension("out")).unwrap()).collect();
    check_all(&[&["emit"][..], &["emit", "--keep-lines"]], |command| {
        let all = format!("class All {{ public static void main(String[] args) throws Throwable {{ {calls} }} }}");
        let scratch = Scratch::with("out/All.java", all);
        scratch.mvm(&[command, &["-o", "out"][..], &files].concat()).success();
        javac(&scratch).success();
        assert_eq!(java(&scratch, "All").success(), expected, "{command:?}");
        Ok(())
    });
}

#[test]
fn an_annotation_on_a_field_goes_where_it_applies() {
    let java = emit(
        "import java.lang.annotation.*;
        @Target(ElementType.PARAMETER) @interface Given {}
        @interface Anywhere {}
        struct S(@Foreign(\"x\") @Given @Anywhere int x);
        union U { a(@Anywhere int y); b(@Anywhere @Foreign int y); }",
    );
    let expected = [
        "@Foreign(\"x\") @Anywhere public int x;",
        "S(@Given @Anywhere int x)",
        "@Anywhere @Foreign public int y;",
        "U b(@Anywhere int y)",
    ];
    expected.iter().for_each(|text| assert!(java.contains(text), "{text}\n{java}"));
}

#[test]
fn an_annotation_for_fields_goes_to_the_field_of_a_procs_parameter() {
    let java = emit(
        "import java.lang.annotation.*;
        @Target(ElementType.FIELD) @interface Stored {}
        class A { proc void p(@Stored @Foreign int x) {} }",
    );
    assert!(java.contains("public void p(@Foreign int x)") && java.contains(" @Stored int x;"), "{java}");
}

#[test]
fn a_class_named_like_one_around_it_is_emitted_under_another_name() {
    let source = r#"public class Point {
        struct Point(int x, Point next);
        static class Shapes {
            union Shapes { dot(); pair(Shapes left, Point right); }
            static Object make() { return Shapes.pair(Shapes.dot(), null); }
        }
        static proc int size(int x) { return new size(x).x; } where { struct size(int x); }
        static proc String Point_() { return "taken"; }
        Point() { class Point { Point() {} } new Point(); }
        public static void main(String[] args) {
            Seq<Point> all = Seq<Point>[new Point(i, Other.first()) range(i, 1, 2)];
            System.out.print(all + " " + Shapes.make() + " " + size(2) + " " + Point_());
        }
    }
    class Other { static Point.Point first() { new Point(); return new Point.Point(0, null); } }"#;
    let expected = "[Point(1, Point(0, null))] Shapes.pair(Shapes.dot(), null) 2 taken";
    let scratch = Scratch::with("Point.mocca", source);
    assert_eq!(scratch.mvm(&["run", "Point.mocca"]).stdout, expected);
    scratch.mvm(&["emit", "Point.mocca", "-o", "out"]).expect(0, &["under another name"]);
    assert!(emitted(&scratch, "Point.java").contains("static class Point___ {"));
    if has_javac() {
        javac(&scratch).success();
        assert_eq!(java(&scratch, "Point").success(), expected);
    }
}

#[test]
fn each_public_class_gets_a_file() {
    let scratch =
        Scratch::with("B.mocca", "import java.io.*;\n/** One. */\npublic class A { File f; }\npublic class B {}\n");
    scratch.mvm(&["emit", "B.mocca", "-o", "out"]).success();
    assert_eq!(emitted(&scratch, "A.java"), "import java.io.*;\n\n/** One. */\npublic class A { File f; }\n");
    assert_eq!(emitted(&scratch, "B.java"), "import java.io.*;\npublic class B {}\n");
}

#[test]
fn java_that_uses_seq_gets_it_or_a_warning() {
    let scratch = Scratch::with("app/Main.mocca", "package app;\nclass Main { Object all = Helper.all; }");
    scratch.write("app/Helper.java", "package app;\nclass Helper { static Object all = new Seq<Integer>(1); }");
    scratch.write("app/Foreign.java", "package app;\nimport org.example.*;\nclass Foreign { Seq<Integer> all; }");
    let emit = || scratch.mvm(&["emit", "app/Main.mocca", "-o", "out"]);
    assert_eq!(emit().stderr, "");
    assert_eq!(written(&scratch), ["app/Main.java", "app/Seq.java"]);

    scratch.write("app/Link.java", "package app;\nclass Link { lib.Nums nums; }");
    scratch.write("lib/Nums.java", "package lib;\npublic class Nums { Seq<Integer> all; }");
    emit().expect(0, &["app/Helper.java", "lib/Nums.java", "import mocca.Seq;"]);
    assert!(!emit().stderr.contains("Foreign"));

    scratch.write("lib/Nums.java", "package lib;\nimport app.Seq;\npublic class Nums { Seq<Integer> all; }");
    assert_eq!(emit().stderr, "");
}

#[test]
fn packages_that_refer_to_one_another_share_one_seq() {
    let uses_seq = |package: &str, class: &str, more: &str| {
        format!("package {package};\npublic class {class} {{ public static Seq<int> all; {more} }}")
    };
    let seq_of = |scratch: &Scratch, file: &str| {
        fs::remove_dir_all(scratch.path().join("out")).ok();
        scratch.mvm(&["emit", file, "-o", "out"]).success();
        written(scratch).into_iter().find(|name| name.ends_with("Seq.java")).unwrap()
    };
    let scratch = Scratch::with("lib/Nums.mocca", uses_seq("lib", "Nums", ""));
    scratch.write("other/Alone.mocca", uses_seq("other", "Alone", ""));
    scratch.write("client/Use.java", "package client;\nimport lib.*;\nclass Use { Seq<Integer> all = Nums.all; }");
    assert_eq!(seq_of(&scratch, "lib/Nums.mocca"), "lib/Seq.java");

    scratch.write("app/Main.mocca", uses_seq("app", "Main", "{ all = lib.Nums.all; }"));
    assert_eq!(seq_of(&scratch, "app/Main.mocca"), "lib/Seq.java");
    assert!(emitted(&scratch, "app/Main.java").contains("import lib.Seq;"));

    fs::remove_file(scratch.path().join("client/Use.java")).unwrap();
    assert_eq!(seq_of(&scratch, "app/Main.mocca"), "mocca/Seq.java");
    assert_eq!(seq_of(&scratch, "lib/Nums.mocca"), "mocca/Seq.java");
    assert_eq!(seq_of(&scratch, "other/Alone.mocca"), "other/Seq.java");

    scratch.write("app/Both.mocca", "package app;\nclass Both { lib.Seq<Integer> a = new mocca.Seq<>(); }");
    assert_eq!(seq_of(&scratch, "app/Both.mocca"), "mocca/Seq.java");
    assert!(emitted(&scratch, "app/Both.java").contains("{ mocca.Seq<Integer> a = new mocca.Seq<>(); }"));
}
