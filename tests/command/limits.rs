//! Each limit in `docs/limits.md`, from both sides: below it things work, and past it there is a clear error.

use std::fs::File;
use std::process::Command;

use mvm_compiler::unit::MAX_NESTING;

use crate::support::{MVM, Ran, Scratch, check_all, execute, run};

/// A file name, and the text before and after an expression that is to be printed.
const PRINTERS: [(&str, &str, &str); 5] = [
    ("A.java", "class A { public static void main(String[] a) { int x = 1; System.out.println(", "); } }"),
    ("A.mocca", "class A { public static void main(String[] a) { int x = 1; System.out.println(", "); } }"),
    ("a.god", "int x = 1; System.out.println(", ")"),
    ("a.mc", "int x = 1; print (", ");"),
    ("a.mozz", "my x = 1; print(", ");"),
];

fn print_everywhere(expression: &str, check: impl Fn(&Ran) -> Result<(), String> + Sync) {
    check_all(&PRINTERS, |(name, before, after)| {
        check(&run(name, &[before, expression, after].concat())).map_err(|mismatch| format!("{name}: {mismatch}"))
    });
}

fn prints(ran: &Ran, expected: usize) -> Result<(), String> {
    ran.compare(0, &[])?;
    if ran.stdout.trim() == expected.to_string() { Ok(()) } else { Err(format!("printed {}", ran.stdout)) }
}

fn parentheses(depth: usize) -> String {
    format!("{}x{}", "(".repeat(depth), ")".repeat(depth))
}

fn sum(terms: usize) -> String {
    vec!["x"; terms].join(" + ")
}

#[test]
fn nesting_below_the_limit_works() {
    let depth = MAX_NESTING - 100;
    print_everywhere(&parentheses(depth), |ran| prints(ran, 1));
    print_everywhere(&sum(depth), |ran| prints(ran, depth));
}

#[test]
fn nesting_past_the_limit_is_refused() {
    print_everywhere(&parentheses(200_000), |ran| ran.compare(2, &["nest"]));
    // A language whose chains are lists has no limit here.
    print_everywhere(&sum(200_000), |ran| ran.compare(2, &["nest"]).or_else(|_| prints(ran, 200_000)));
}

#[test]
fn a_file_has_a_largest_size() {
    let scratch = Scratch::with("large.mc", format!("print 1;{}", " ".repeat(4 << 20)));
    assert_eq!(scratch.mvm(&["run", "large.mc"]).success(), "1\n");
    File::create(scratch.path().join("huge.mc")).unwrap().set_len((64 << 20) + 1).unwrap();
    scratch.mvm(&["run", "huge.mc"]).expect(2, &["limit of 64 MiB"]);
    scratch.mvm(&["run", "--lang", "godiva", "/dev/zero"]).expect(2, &["limit of 64 MiB"]);
}

#[test]
fn a_function_may_have_very_many_variables() {
    const COUNT: usize = 5000;
    let declarations: String = (0..COUNT).map(|n| format!("int v{n} = one + {n}\n")).collect();
    let uses: String = (0..COUNT).map(|n| format!("suspend v{n}\n")).collect();
    let source = format!(
        "int all(int one) {{\n{declarations}{uses}}}
        long sum = 0
        while (int v = @all(1)) {{ sum += v }}
        System.out.println(sum)"
    );
    assert_eq!(run("many.god", &source).success(), format!("{}\n", COUNT * (COUNT + 1) / 2));
}

/// A file name, a function `depth(n)` that recurses `n` deep with a call of it that is printed, and the error's name.
const RECURSIONS: [(&str, &str, &str); 3] = [
    (
        "a.god",
        "int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } System.out.println(depth(N))",
        "StackOverflowError",
    ),
    (
        "a.mc",
        "int depth(int n) { if (n == 0) { return 0; } return 1 + (depth (n - 1)); } print (depth (N));",
        "stack overflow",
    ),
    (
        "a.mozz",
        "func depth(n) { if n == 0 { return 0; } return 1 + depth(n - 1); } print(depth(N));",
        "StackOverflowError",
    ),
];

#[test]
fn recursion_is_deep_but_not_endless() {
    check_all(&RECURSIONS, |&(name, source, error)| {
        ["--jit=off", "--jit=auto", "--jit=eager"].into_iter().try_for_each(|mode| {
            let run = |depth| Scratch::with(name, source.replace('N', depth)).mvm(&["run", mode, name]);
            let outcome = prints(&run("10000"), 10_000).and_then(|()| run("-1").compare(1, &[error]));
            outcome.map_err(|mismatch| format!("{name} {mode}: {mismatch}"))
        })
    });
}

const HOARD: &str = "class Link { Link next; long[] load = new long[100]; }
Link all = null
for (int n = 0; n != COUNT; n++) { Link link = new Link(); link.next = KEEP; all = link; }
System.out.println(1)";

fn hoard(count: &str, keep: &str, mode: &str) -> Ran {
    let source = HOARD.replace("COUNT", count).replace("KEEP", keep);
    Scratch::with("a.god", source).mvm(&["run", mode, "--max-heap=16m", "a.god"])
}

#[test]
fn the_heap_has_a_limit_that_garbage_does_not_count_against() {
    for mode in ["--jit=off", "--jit=eager"] {
        assert_eq!(hoard("10000", "all", mode).success(), "1\n");
        hoard("-1", "all", mode).expect(1, &["OutOfMemoryError"]);
        // Each link is a cycle of its own, and there are ten heaps' worth.
        assert_eq!(hoard("200000", "link", mode).success(), "1\n");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn it_runs_in_four_gigabytes_of_address_space() {
    let scratch = Scratch::with("a.mozz", "macro twice(e) { return code`${e} + ${e}`; } print(twice(21));");
    let within = |kilobytes: &str| {
        let script = "ulimit -v $1 && exec \"$0\" run --jit=eager a.mozz";
        execute(Command::new("sh").args(["-c", script, MVM, kilobytes]).current_dir(scratch.path()), b"")
    };
    assert_eq!(within("4000000").success(), "42\n");
    within("300000").expect(2, &["address space"]);
}
