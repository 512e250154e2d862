//! Godiva: the tables of one-line programs beside this file, the examples of its page, and what needs more than a file.
//!
//! A row is `CODE ==> RESULT`. The result is the lines that `mvm eval` writes, with ` / ` between them, and then
//! `!STATUS TEXT` if stderr is to hold that text. In the code, `⏎` is a line break and `show` prints a line.

use std::fs;

use crate::support::{Scratch, check_all, files_below, mvm, repository, run};

fn check_row(row: &str) -> Result<(), String> {
    let (code, result) = row.split_once(" ==> ").ok_or_else(|| format!("{row}\nhas no result"))?;
    let mut lines: Vec<&str> = result.split(" / ").collect();
    let message = lines.pop_if(|last| last.starts_with('!')).and_then(|last| last[1..].split_once(' '));
    let code = code.replace('⏎', "\n").replace("show(", "System.out.println(");
    let ran = mvm(repository(), &["eval", "--", &code], b"");
    let ended = match message {
        Some((status, text)) => ran.compare(status.parse().unwrap(), &[text]),
        None if ran.stderr.is_empty() => ran.compare(0, &[]),
        None => Err(ran.stderr.clone()),
    };
    let wrote = ran.stdout.lines().eq(lines).then_some(()).ok_or_else(|| format!("it wrote {:?}", ran.stdout));
    ended.and(wrote).map_err(|problem| format!("{row}\n{problem}"))
}

#[test]
fn tables() {
    let mut files = files_below(&repository().join("tests/languages/godiva"));
    files.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    let tables: Vec<String> = files.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let rows: Vec<&str> = tables.iter().flat_map(|table| table.lines()).filter(|row| !row.is_empty()).collect();
    assert!(!rows.is_empty());
    check_all(&rows, |row| check_row(row));
}

#[test]
fn the_tour_prints_what_it_says() {
    let page = fs::read_to_string(repository().join("docs/godiva.md")).unwrap();
    let examples: Vec<(&str, &str)> = page
        .split("```godiva\n")
        .skip(1)
        .map(|rest| {
            let (code, rest) = rest.split_once("```\n```text\n").expect(rest);
            (code, rest.split_once("```").unwrap().0)
        })
        .collect();
    assert!(!examples.is_empty());
    check_all(&examples, |&(code, output)| {
        let ran = run("tour.god", code);
        (ran.stdout == output && ran.stderr.is_empty()).then_some(()).ok_or_else(|| format!("{code}{ran:?}"))
    });
}

#[test]
fn java_programs_mean_the_same_as_godiva() {
    let topics = ["classes", "expressions", "generics", "statements"];
    let mut programs: Vec<_> =
        topics.iter().flat_map(|topic| files_below(&repository().join("tests/programs/java").join(topic))).collect();
    // Those that fail name their files, and those with parts need their folders.
    programs.retain(|path| {
        path.with_extension("out").exists()
            && !path.with_extension("err").exists()
            && !path.with_file_name("parts").exists()
    });
    programs.retain(|path| path.extension().is_some_and(|extension| extension == "java"));
    assert!(!programs.is_empty());
    check_all(&programs, |path| {
        let name = path.with_extension("god").file_name().unwrap().to_string_lossy().into_owned();
        let ran = run(&name, &fs::read_to_string(path).unwrap());
        let is_same = ran.stdout == fs::read_to_string(path.with_extension("out")).unwrap();
        ran.compare(0, &[]).and(is_same.then_some(()).ok_or_else(|| format!("{name} wrote something else")))
    });
}

#[test]
fn a_session_keeps_its_state() {
    let exchanges = [
        ("int x = 2", ""),
        ("table t[] = 0", ""),
        ("t[\"a\"]++", "0"),
        ("int plus(int n) { return n + x }", ""),
        ("x = 10", ""),
        ("string x = \"hidden\"", ""),
        ("x plus(1)", "hidden11"),
        ("class Range { int n = 3, spare = 9; int gen() { suspend @n } }", ""),
        ("Range r = new Range()", ""),
        ("1 / 0", ""),
        ("r.spare", "9"),
        ("class Range {}", ""),
        ("({ @r })", "[0, 1, 2]"),
        ("import java.util.*", ""),
        ("var names = new TreeMap<String, Integer>()", ""),
        ("names.put(\"k\", t[\"a\"])", "null"),
        ("names.keySet().stream().map(name -> name + names.get(name)).toList()", "[k1]"),
        ("down(int n) { if n > 0 {\nsuspend n \\ @down(n - 1) } }", ""),
        ("+{ @down(4) }", "10"),
        ("t.keys()[5]", ""),
    ];
    let input: String = exchanges.iter().map(|(input, _)| format!("{input}\n")).collect();
    let ran = mvm(repository(), &["repl"], input.as_bytes());
    let printed: Vec<_> = exchanges.iter().map(|(_, output)| *output).filter(|output| !output.is_empty()).collect();
    assert_eq!(ran.stdout.lines().collect::<Vec<_>>(), printed, "{}", ran.stderr);
    assert!(ran.stderr.contains("ArithmeticException") && !ran.stderr.contains("warning"), "{}", ran.stderr);
}

#[test]
fn a_script_hides_no_class_of_its_name() {
    for name in ["table.god", "Math.god", "Stack.god"] {
        let source = "import java.util.*\ntable t\nt[1] = Math.abs(-2)\nSystem.out.println(t + \"\" + new Stack<>())";
        assert_eq!(run(name, source).success(), "{1=2}[]\n");
    }
}

#[test]
fn bad_imports_are_refused() {
    let scratch = Scratch::with("good.mozz", "func one() { return 1; }");
    scratch.write("bad.mozz", "func (");
    for (source, text) in [
        ("import \"missing.mc\"\nf()", "cannot read missing.mc"),
        ("import \"Other.java\"", "only a Marie Curry or Mozzarella file"),
        ("import \"bad.mozz\"\nf()", "bad.mozz:1"),
        ("import \"good.mozz\"\none(2)", "`one` takes 0 arguments, not 1"),
    ] {
        scratch.write("main.god", source);
        let ran = scratch.mvm(&["run", "main.god"]);
        ran.expect(2, &[text]);
        assert!(!ran.stderr.contains("cannot find the method"), "{}", ran.stderr);
    }
}

/// The instructions of one function of a program.
fn instructions(source: &str, function: &str) -> String {
    Scratch::with("code.god", source).mvm(&["disasm", "--function", function, "code.god"]).success()
}

#[test]
fn built_in_generators_allocate_nothing() {
    let source = "int search(int[] v, string s) { return @v * (2 \\ 3) + @s + @9 == 150 }\nsearch(new int[1], \"a\")";
    let code = instructions(source, "code.search");
    assert!(code.contains("getelement") && !code.contains(" new") && !code.contains("call "), "{code}");
}

#[test]
fn an_array_expression_is_one_loop() {
    let source = "double total(double[] a, double[] b) { return +(a * b + sqrt(a) / 2) }\ntotal({1}, {2})";
    let code = instructions(source, "code.total");
    assert!(code.contains("getelement") && !code.contains("newarray"), "{code}");
}
