//! `mvm emit --keep-lines`.

use super::{emitted, has_javac, java, javac};
use crate::support::Scratch;

#[test]
fn kept_lines_are_those_of_the_jvms_traces() {
    let source = r#"// A licence, which stays on top.
let twice(code) := code code
let mark(n) := at(n)

public struct Moved(int x);

public class A {
    struct Pair(int left,
                int right);
    union Shape {
        dot();
        box(int side);
    }

    static int at(int line) {
        int found = new Throwable().getStackTrace()[1].getLineNumber();
        System.out.print(found == line ? "." : " " + line + " is " + found + " ");
        return 1;
    }

    @SuppressWarnings("all")
    static proc int walk(var int steps,
                         int first = at(LINE),
                         int second = at(LINE))
    {
        // Before.
        at(LINE); // After.
        return inner();
    } where {
        int early = at(LINE);

        proc int inner() {
            return sum<int>[at(LINE) range(i, 0, 1)] + at(LINE);
        }
    }

    public static void main(String[] args) {
        int steps = 0;
        call walk(var steps);
        call walk(var steps,
            at(LINE),
            at(LINE));
        var all = Seq<int>[at(LINE)
            range(i, 0, 1) // Flattened.
            if ("""
                a "text"\s
                block\
                """.equals("a \"text\" \nblock"))];
        at(LINE);
        steps =
            count<int>[
                mark(LINE)
                for (int i : all)];
        Seq<Runnable> jobs = Seq<Runnable>[() -> {
            at(LINE);
            at(LINE);
        } range(i, 0, 1)];
        jobs.get(0).run();
        String text = """
            kept
            """; at(LINE);
        var kept = Seq<int>[i + 1
            range(i, 0, at(LINE)) // Kept.
            if (at(LINE) > 0)];
        kept = Seq<int>[Math.abs(n)
            for (int i : kept)
            let(int n = at(LINE))
            until(at(LINE) < 0)];
        at(LINE);
        twice(at(LINE);)
        mark(LINE);
        range(i, 0, 1) {
            at(LINE);
        }
    }
}
"#;
    let numbered = (1..).zip(source.split_inclusive('\n'));
    let source: String = numbered.map(|(number, line)| line.replace("LINE", &format!("{number}"))).collect();
    let scratch = Scratch::with("A.mocca", &source);
    scratch.mvm(&["emit", "--keep-lines", "A.mocca", "-o", "out"]).success();
    let lines: Vec<String> = emitted(&scratch, "A.java").lines().map(String::from).collect();
    assert!(lines[0].ends_with("// A licence, which stays on top."), "{}", lines[0]);
    assert_eq!(lines[25..27], ["        // Before.", "        at(27); // After."]);
    assert!(emitted(&scratch, "Moved.java").lines().nth(4).unwrap().starts_with("public class Moved"));
    if has_javac() {
        javac(&scratch).success();
        assert_eq!(java(&scratch, "A").success(), ".".repeat(28));
    }
}

#[test]
fn kept_lines_are_those_of_javacs_errors() {
    let source =
        "class A {\n struct S(int a,\n Unknown1 b);\n proc void p(int x = 1) {\n Unknown2 y;\n }\n Unknown3 z;\n}";
    let scratch = Scratch::with("A.mocca", source);
    scratch.mvm(&["emit", "--keep-lines", "A.mocca", "-o", "out"]).success();
    for (number, line) in (1..).zip(emitted(&scratch, "A.java").lines()) {
        for (name, wanted) in [("Unknown1", 3), ("Unknown2", 5), ("Unknown3", 7)] {
            assert_eq!(line.contains(name), number == wanted, "{line}");
        }
    }
}
