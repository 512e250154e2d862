//! What Marie Curry's test programs cannot show: limits, memory, files and live input.

use std::ffi::OsStr;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::ffi::OsStrExt;
use std::process::{Command, Stdio};

use crate::support::{MVM, Ran, Scratch, check_all, mvm, run};

fn run_with(options: &[&str], source: &str, input: &[u8]) -> Ran {
    mvm(Scratch::with("p.mc", source).path(), &[&["run"], options, &["p.mc"]].concat(), input)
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
                  print (take ys 3000000 == reverse (reverse (drop ys 3000000)),
                         (xs < ys, foldRight xs 0 \\(int n, int k) -> { k + 1; }));";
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
fn a_first_row_with_a_label_settles_the_separator() {
    let source = "streams 2; while (true) { print consume 1; }";
    for table in ["Main St,5\n7 9 High St,6\n", "Main St;5\n7 9 High St;6\n", "May\t5\n2026 12\t6\n"] {
        assert_eq!(run_with(&[], source, table.as_bytes()).success(), "5\n6\n", "{table}");
    }
    // Rows of nothing but integers may each have their own.
    assert_eq!(run_with(&[], source, b"1,5\n2 6 cats,7\n").success(), "5\n6\n");
}

#[test]
fn tables_as_people_save_them() {
    let tables: [&[u8]; 14] = [
        b"name,qty,price\nAnn Lee,3,1200\nBo,-4,35\n",
        b"name\tqty\tprice\r\nAnn Lee\t3\t1200\r\nBo\t-4\t35\r\n",
        b"name;qty;price\rLee, Ann;3;1200\rBo;-4;35",
        b"name qty price\nAnn 3 1200\nBo -4 35 and a remark, \"unclosed\n",
        b"\"name\",\"qty\",\"price\"\n\"Lee, \"\"Ann\"\"\",\"3\",\"1200\"\n\"Bo\",\"-4\",\"35\"\n",
        b"name,qty,price\n\"Ann\r\n\nLee\",3,1200\nBo,-4,35\n",
        b"sep=;\nname;qty;price\nAnn;3;1200\nBo;-4;35\n",
        b"\n\nname,qty,price,\nAnn,3,1200,\n,,,\n  \nBo,-4,35,\n",
        b"name,qty,price,year\n7,3,1200,2020\n8,-4,35,2021\n",
        b"name,qty,price\nRen\xE9e,3,1200\n,-4,35\n",
        b"name\tqty\tprice\n\t3\t1200\nRoom 12\t-4\t35\n",
        b"name\t\tqty\tprice\n1\t\t3\t1200\n1234567890\t-4\t35\n",
        b"name, qty, price\nAnn, 3.0, 1200.00\nBo, -4E+00, 3.5E+01\n",
        b"\xEF\xBB\xBFname,qty,price\nAnn,3,1200\r\nBo,-4,35\n\n",
    ];
    let reading = |first| format!("streams 3; while (hasMore 2) {{ print consume {first} * consume 2; }} print 0;");
    check_all(&tables, |table| {
        for first in ["1", "(length [] + 1)"] {
            let ran = run_with(&["--header"], &reading(first), table);
            if ran.stdout != "3600\n-140\n0\n" {
                return Err(format!("{} with `consume {first}`: {ran:?}", table.escape_ascii()));
            }
        }
        Ok(())
    });
}

#[test]
fn files_are_read_in_order_and_each_has_its_header() {
    let scratch = Scratch::with("p.mc", "streams 1; while (hasMore 0) { print consume 0; } print 0;");
    scratch.write("a.txt", "n\n1\n2");
    scratch.write("empty.txt", "");
    scratch.write("b.txt", "\u{FEFF}n\r\n4\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    scratch.mvm(&["compile", "p.mc"]).success();
    for command in [["run", "--header", "p.mc"], ["run", "p.mbc", "--header"]] {
        let arguments = [&command[..], &["a.txt", "empty.txt", "-", "b.txt", "a.txt"]].concat();
        assert_eq!(mvm(scratch.path(), &arguments, b"n\n3\n").success(), "1\n2\n3\n4\n1\n2\n0\n");
    }
    assert_eq!(mvm(scratch.path(), &["run", "p.mc", "empty.txt"], b"9\n").success(), "0\n");
    let refused = scratch.mvm(&["run", "--header", "p.mc", "a.txt", "missing.txt"]);
    refused.expect(2, &["cannot read missing.txt"]);
    assert_eq!(refused.stdout, "");
}

#[test]
fn a_cell_in_another_encoding_is_named_as_such() {
    let source = "streams 1; print consume 0;";
    run_with(&[], source, b"1\xA0000\n").expect(1, &["input line 1", "nor even UTF-8"]);
    run_with(&[], source, b"1\0\n\0").expect(1, &["input line 1", "UTF-16 without a byte-order mark"]);
    run_with(&[], source, b"\xFF\xFE1\x002").expect(1, &["input line 1", "UTF-16 is damaged or cut short"]);
}

#[test]
fn the_name_of_an_input_file_need_not_be_utf8() {
    let scratch = Scratch::with("p.mc", "streams 1; print consume 0;");
    let name = OsStr::from_bytes(b"caf\xE9.csv");
    scratch.write(name, "7\n");
    assert_eq!(mvm(scratch.path(), &["run".as_ref(), "p.mc".as_ref(), name], b"").success(), "7\n");
}

#[test]
fn a_row_has_at_most_64_mebibytes() {
    const LIMIT: usize = 64 << 20;
    let source = "streams 1; while (true) { print consume 0; }";
    let input = format!("1 {}\n2 {}\n", "x".repeat(LIMIT - 2), "x".repeat(LIMIT - 1));
    let ran = run_with(&[], source, input.as_bytes());
    ran.expect(1, &["input line 2: the row is longer than 67108864 bytes"]);
    assert_eq!(ran.stdout, "1\n");
}

#[test]
fn a_line_end_that_two_reads_share_counts_once() {
    let input = format!("1{}x\r\n", "\r\n".repeat(100_000));
    run_with(&[], "streams 1; while (true) { consume 0; }", input.as_bytes()).expect(1, &["input line 100001:"]);
}

#[test]
fn output_is_flushed_before_waiting_for_input() {
    let scratch = Scratch::with("p.mc", "streams 1; while (true) { print 2 * consume 0; }");
    let mut command = Command::new(MVM);
    command.args(["run", "p.mc"]).current_dir(scratch.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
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
