//! What Marie Curry's test programs cannot show: diagnostics, limits, memory and live input.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::support::{MVM, Ran, Scratch, check_all, mvm, run};

fn run_with(options: &[&str], source: &str, input: &[u8]) -> Ran {
    mvm(Scratch::with("p.mc", source).path(), &[&["run"], options, &["p.mc"]].concat(), input)
}

/// Each case is a program, the line and column of its fault, and a text that the message must hold.
#[track_caller]
fn check_refused(cases: &[(&str, &str, &str)]) {
    check_all(cases, |(source, place, text)| {
        let ran = run("p.mc", source);
        ran.compare(2, &[&format!("p.mc:{place}"), text]).map_err(|mismatch| format!("{source:.200}\n{mismatch}"))
    });
}

#[test]
fn a_missing_semicolon_is_reported_at_the_token_it_should_follow() {
    check_refused(&[
        ("int a = 1\nprint a;", "1:9", "missing `;` after `1`"),
        ("int a\nint b;", "1:5", "missing `;` after `a`"),
        ("int a = 1; int b = a\nb = 2;", "1:20", "missing `;` after `a`"),
        ("print 1 + 2\nprintInt 3;", "1:11", "missing `;` after `2`"),
        ("printInt (1)\nprintInt 3;", "1:12", "missing `;` after `)`"),
        ("print 1\n[int] xs;", "1:7", "missing `;`"),
        ("print 1\n(int, int) p;", "1:7", "missing `;`"),
        ("print 1\nvoid f() {}", "1:7", "missing `;`"),
        ("int f() { return 1 }", "1:18", "missing `;`"),
        ("() -> int f = () -> { 1; }\nprint f ();", "1:26", "missing `;` after `}`"),
        ("print 1", "1:7", "missing `;`"),
    ]);
}

#[test]
fn syntax_errors() {
    check_refused(&[
        ("print \"open;", "1:7", "never closed"),
        ("print \"\\q\";", "1:7", "`\\q`"),
        ("print 'ab';", "1:7", "exactly one character"),
        ("print “hi”;", "1:7", "curly double quote"),
        ("print 9223372036854775808;", "1:7", "too large"),
        ("string s = \"a\";", "1:1", "a string is a `[char]`"),
        ("int head = 1;", "1:5", "`head` is a keyword"),
        ("print [1, 2];", "1:8", "1 cons 2 cons []"),
        ("print (1, 2, 3);", "1:12", "nest them"),
        ("int x; if (x = 1) {}", "1:14", "`==`"),
        ("print sum tail [];", "1:7", "parentheses"),
        ("// note", "1:1", "`--`"),
        ("throw TrapExeption;", "1:7", "did you mean `TrapException`"),
        ("try {} print 1;", "1:8", "`catch`"),
        ("while (true) {\nprint 1;", "1:14", "never closed"),
        ("}", "1:1", "closes nothing"),
        ("{ import \"prelude.mc\"; }", "1:3", "top level"),
        ("import \"prelud.mc\";", "1:8", "did you mean `prelude.mc`"),
    ]);
}

#[test]
fn type_errors() {
    check_refused(&[
        ("print 2 * true;", "1:11", "the right side of `*` must be `int`, not `bool`"),
        ("print \"a\" + \"b\";", "1:7", "`concat`"),
        ("print 1 2;", "1:7", "not a function"),
        ("print range 1 2 3;", "1:7", "takes 2"),
        ("print range(1, 2);", "1:12", "write `f a b`"),
        ("int n = range 1;", "1:9", "is an argument missing"),
        ("print tail 5;", "1:12", "`tail` needs a list, not `int`"),
        ("print fst [];", "1:11", "needs a pair"),
        ("print 1 cons \"a\";", "1:14", "must be `[int]`, not `[char]`"),
        ("print 'a' == 97;", "1:14", "must be `char`"),
        ("print (1, sum) == (1, sum);", "1:16", "cannot compare values of type `[int] -> int`"),
        ("print true < false;", "1:12", "`bool`"),
        ("while (1) {}", "1:8", "the condition of `while`"),
        ("streams 'a';", "1:9", "number of streams"),
        ("return 1;", "1:1", "outside a function"),
        ("int f() { return true; }", "1:18", "the function's result must be `int`"),
        ("int f(bool b) { if (b) { return 1; } }", "1:21", "can end without a value of type `int`"),
        ("int f(bool b) { while (b) { return 1; } }", "1:24", "can end without"),
        ("int f() { try { 1; } catch (TrapException) {} }", "1:45", "can end without"),
        ("void f() { 1; }", "1:12", "must be `void`"),
        ("forEachInt [] \\(int n) -> { print n; };", "1:29", "return ();"),
        ("int -> int f = \\(char c) -> { 1; };", "1:16", "not `char -> int`"),
        ("int total = 1; print totl;", "1:22", "did you mean `total`"),
        ("{ int x = 1; } x = 2;", "1:16", "gone at the end of its block"),
        ("int f() { g (); } int g() { 1; }", "1:11", "`g` is not declared"),
    ]);
}

#[test]
fn one_run_reports_several_errors() {
    run("p.mc", "print 1\nprint (;\nif (true) { print ); }\n").expect(2, &["p.mc:1:7", "p.mc:2:8", "p.mc:3:19"]);
    let ran = run("p.mc", "print head missing + 1;\nint x = 'a';");
    ran.expect(2, &["p.mc:1:12", "p.mc:2:9"]);
    assert_eq!(ran.stderr.matches("error:").count(), 2);
}

#[test]
fn nesting_is_limited() {
    let shapes: [fn(usize) -> String; 8] = [
        |n| format!("print {}1{};", "(".repeat(n), ")".repeat(n)),
        |n| format!("print 1{};", " + 0".repeat(n)),
        |n| format!("print head (1 cons {}[]);", "0 cons ".repeat(n)),
        |n| format!("{}print 1;{}", "if (true) {".repeat(n), "}".repeat(n)),
        |n| format!("{}{{ print 1; }}", "if (false) {} else ".repeat(n)),
        |n| format!("{}int{} x = []; print x; print 1;", "[".repeat(n), "]".repeat(n)),
        |n| format!("print ({}1;{}) {};", "() -> { ".repeat(n / 3), "};".repeat(n / 3 - 1) + "}", "() ".repeat(n / 3)),
        |n| format!("int f({}int last) {{ last; }} print f {}1;", "int a, ".repeat(n), "0 ".repeat(n)),
    ];
    check_all(&shapes, |shape| {
        let ran = run("p.mc", &shape(9900));
        ran.compare(0, &[]).map_err(|mismatch| format!("{}: {mismatch}", shape(3)))?;
        assert_eq!(ran.stdout.trim(), "1");
        run("p.mc", &shape(200_000)).compare(2, &["nested too deeply"])
    });
}

#[test]
fn recursion_goes_a_million_deep_and_then_fails_cleanly() {
    let source = "int depth(int n) { if (n == 0) { 0; } else { 1 + depth (n - 1); } }
                  print depth 1000000;
                  try { depth (-1); } catch (TrapException) {}";
    let ran = run("p.mc", source);
    ran.expect(1, &["stack overflow", "p.mc:1"]);
    assert_eq!(ran.stdout, "1000000\n");
}

#[test]
fn long_lists_take_no_stack() {
    let source = "[int] xs = range 0 3000000;
                  [int] ys = filterInt (mapInt (concatInt xs xs) \\(int n) -> { n + 1; }) (smaller 3000000);
                  print (take ys 3000000 == reverse (reverse (drop ys 3000000)), (xs < ys, foldRight xs 0 \\(int n, int k) -> { k + 1; }));";
    assert_eq!(run("p.mc", source).success(), "(True,(True,3000000))\n");
}

#[test]
fn closures_that_form_cycles_are_freed() {
    let source = "int i = 0;
                  while (i < 1000000) {
                      int -> int odd;
                      int even(int n) { if (n == 0) { i; } else { odd (n - 1); } }
                      odd = \\(int n) -> { even n; };
                      i = even 2 + 1;
                  }
                  print i;";
    assert_eq!(run_with(&["--max-heap", "16M"], source, b"").success(), "1000000\n");
}

#[test]
fn a_saturated_call_of_a_known_function_allocates_nothing() {
    let source = "int -> int -> int add;
                  add = \\(int a) -> { \\(int b) -> { a = a + b; return a; }; };
                  int twice(int n, int m) { int both(int x, int y) { add x y; } 1 + both n m; }
                  print twice (consume 0) 2;";
    let scratch = Scratch::with("p.mc", source);
    for function in ["main", "add", "twice", "both"] {
        let code = scratch.mvm(&["disasm", "--function", function, "p.mc"]).success();
        assert!(code.contains(function) && !code.split_whitespace().any(|word| word == "new"), "{code}");
    }
}

#[test]
fn only_columns_that_can_be_consumed_are_kept() {
    let input = "1 2\n".repeat(400_000);
    let reading = |index| format!("streams 2; int first = 1 - 1; while (true) {{ consume {index}; }}");
    run_with(&["--max-heap", "2M"], &reading("first"), input.as_bytes()).success();
    run_with(&["--max-heap", "2M"], &reading("length []"), input.as_bytes()).expect(1, &["out of memory", "stream 1"]);
}

#[test]
fn reading_ahead_changes_nothing() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut input = String::new();
    for _ in 0..20_000 {
        let [a, b] = [(); 2].map(|()| random.i64(..) >> random.u32(..64));
        let forms = [format!("{a} {b}\n"), format!(" {a} ,\t{b}\r\n"), format!("{a}\n\n"), format!("+7 {b} x\n")];
        input += &forms[random.usize(..20).saturating_sub(16)];
    }
    input += "1 oops\n2 2\n";
    let reading =
        |second| format!("streams 2; while (true) {{ print consume 0; print consume {second} + consume 1; }}");
    let [ahead, on_demand] = ["1", "(length [] + 1)"].map(|second| run_with(&[], &reading(second), input.as_bytes()));
    ahead.expect(1, &[&format!("input line {}:", input.lines().count() - 1), "oops"]);
    assert_eq!(ahead, on_demand);
}

#[test]
fn input_as_people_save_it() {
    let text = "\u{FEFF}1\t\u{2212}2\r\n3, 4";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let source = "streams 2; while (true) { print consume 0 * consume 1; }";
    for input in [text.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(run_with(&[], source, &input).success(), "-2\n12\n");
    }
    run_with(&[], source, b"1 2\n\n3 99999999999999999999").expect(1, &["input line 3", "64 bits"]);
}

#[test]
fn output_is_flushed_before_waiting_for_input() {
    let scratch = Scratch::with("p.mc", "streams 1; while (true) { print 2 * consume 0; }");
    let mut command = Command::new(MVM);
    command.args(["run", "p.mc"]).current_dir(scratch.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for number in 1..4 {
        writeln!(input, "{number}").unwrap();
        assert_eq!(output.next().unwrap().unwrap(), (2 * number).to_string());
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_repl_keeps_variables_and_closures() {
    let inputs = "int n = 1\nint get() {\nn;\n}\n[char] s = \"a\"\nn = 5; 1 / 0\nbool n = true\nprint nope\n\
                  (get (), (n,\ns))\nint never = head []\nnever\nsum = length\n";
    let ran = mvm(Scratch::new().path(), &["repl", "--lang", "marie-curry"], inputs.as_bytes());
    assert_eq!(ran.stdout, "(5,(True,a))\n");
    for text in ["DivideByZeroException", "`nope`", "ListEmptyException", "NullPointerException", "cannot be assigned"]
    {
        assert!(ran.stderr.contains(text), "{}", ran.stderr);
    }
}
