//! Mozzarella: the tables of one-line programs beside this file, and what needs more than a line.
//!
//! A row is `CODE ==> RESULT`. The result is the lines that `mvm eval` writes, with ` / ` between them, and then
//! `!STATUS NAME` if it ends in an error. In the code, `⏎` is a line break.

mod exports;
mod imports;
mod system;

use crate::support::{Ran, Scratch, check_all, mvm, repository, run};

/// Rows may call this, which spells out a syntax tree.
const OUTLINE: &str = r#"func outline(node) {
    if !children(node) { return ~(payload(node) || kind(node)) }
    my text = "(" ~ kind(node);
    for child in children(node) { text = text ~ " " ~ outline(child) }
    return text ~ ")";
}"#;

struct Row {
    code: String,
    output: String,
    error: Option<(i32, &'static str)>,
}

impl Row {
    fn parse(line: &'static str) -> Self {
        let (code, result) = line.split_once(" ==> ").expect(line);
        let mut lines: Vec<&str> = result.split(" / ").collect();
        let error = lines.pop_if(|last| last.starts_with('!')).and_then(|last| last[1..].split_once(' '));
        let prelude = if code.contains("outline(") { OUTLINE } else { "" };
        Self {
            code: prelude.to_owned() + &code.replace('⏎', "\n"),
            output: lines.iter().map(|line| format!("{line}\n")).collect(),
            error: error.map(|(status, name)| (status.parse().unwrap(), name)),
        }
    }

    fn check(&self) -> Result<(), String> {
        let ran = eval(&self.code);
        let ended = match self.error {
            Some((status, name)) => ran.compare(status, &[&format!("error: {name}: "), "--> <eval>:"]),
            None => ran.compare(0, &[]),
        };
        let wrote = (ran.stdout == self.output).then_some(()).ok_or_else(|| format!("it wrote {:?}", ran.stdout));
        ended.and(wrote).and_then(|()| self.check_expansion()).map_err(|problem| format!("{}\n{problem}", self.code))
    }

    /// The expanded text does what the program does, unless it leans on what macros left in variables.
    fn check_expansion(&self) -> Result<(), String> {
        if self.error.is_some() || self.code.contains("print") && self.code.contains("macro") {
            return Ok(());
        }
        let text = Scratch::with("row.mozz", &self.code).mvm(&["expand", "row.mozz"]).success();
        let again = eval(&text);
        let agrees = text.starts_with('#') || again.stdout.replace("_1", "") == self.output;
        agrees.then_some(()).ok_or_else(|| format!("its expansion\n{text}gave {again:?}"))
    }
}

fn eval(code: &str) -> Ran {
    mvm(repository(), &["eval", "--lang", "mozzarella", "--", code], b"")
}

fn check_table(table: &'static str) {
    let rows: Vec<Row> =
        table.lines().filter(|line| !line.is_empty() && !line.starts_with("# ")).map(Row::parse).collect();
    check_all(&rows, Row::check);
}

#[test]
fn syntax() {
    check_table(include_str!("syntax.txt"));
}

#[test]
fn values() {
    check_table(include_str!("values.txt"));
}

#[test]
fn variables_and_control() {
    check_table(include_str!("control.txt"));
}

#[test]
fn standard_scope() {
    check_table(include_str!("standard.txt"));
}

#[test]
fn dictionaries() {
    check_table(include_str!("dictionaries.txt"));
}

#[test]
fn strings_and_sorting() {
    check_table(include_str!("strings.txt"));
}

#[test]
fn quotes() {
    check_table(include_str!("quotes.txt"));
}

#[test]
fn macros() {
    check_table(include_str!("macros.txt"));
}

#[test]
fn a_macro_prints_while_compiling_and_not_from_bytecode() {
    let scratch = Scratch::with("m.mozz", r#"my x; macro m() { print("compiling"); x = [1] } m(); print(x)"#);
    assert_eq!(scratch.mvm(&["compile", "m.mozz"]).success(), "compiling\n");
    assert_eq!(scratch.mvm(&["run", "m.mbc"]).success(), "[1]\n");
}

#[test]
fn a_macro_does_not_take_the_input() {
    let scratch = Scratch::with("m.mozz", "macro m() { return prompt() } print([m(), prompt(), prompt(), prompt()])");
    assert_eq!(mvm(scratch.path(), &["run", "m.mozz"], b"a\r\nb").success(), "[none, \"a\", \"b\", none]\n");
}

#[test]
fn expansion_tells_fresh_names_apart() {
    let source = "macro m(e) { code`my t = len(${e}); t` } my t = \"\"; my t_1 = m(t); func len() {} m(t) * 2";
    let text = Scratch::with("m.mozz", source).mvm(&["expand", "m.mozz"]).success();
    let words = text.split_whitespace().collect::<Vec<&str>>().join(" ");
    let expected = "my t_1 = do { my t_2 = len(t); t_2; }; func len_1() {} do { my t_3 = len(t); t_3; } * 2;";
    assert!(words.ends_with(expected), "{text}");
}

#[test]
fn nesting_is_limited() {
    let shapes =
        [("(", ")"), ("[", "]"), ("{", "}"), ("-", ""), ("do ", ""), ("1 + ", ""), ("type(", ")"), ("if 1 {", "}")];
    check_all(&shapes, |(open, close)| {
        let nested = |depth: usize| run("deep.mozz", &format!("{}1{}", open.repeat(depth), close.repeat(depth)));
        nested(9_990).compare(0, &[]).and(nested(200_000).compare(2, &["SyntaxError", "nests more than 10000 deep"]))
    });
}

#[test]
fn long_lists_are_no_nesting() {
    let clauses: String = (0..30_000).map(|n| format!("if x == {n} {{ {n} }} else ")).collect();
    let chain = vec!["x"; 30_000].join(" <= ");
    let source = format!("my x = 29999; print(do {clauses} {{ 0 }}, {chain}, len([{}]))", "x, ".repeat(100_000));
    assert_eq!(run("long.mozz", &source).success(), "29999true100000\n");
}

/// Each would take hours if a step took time by the size of the string or dictionary.
#[test]
fn steps_take_constant_time() {
    let programs = [
        (
            r#"my out = ""; for i in range(0, 200_000) { out = out ~ "row " ~ 100_000 + i ~ " of the report\n" }
               len(out)"#,
            5_000_000,
        ),
        (r#"my s = "e"; for i in range(0, 20) { s = s ~ s } my n = 0; while n < len(s) { n = n + 1 } n"#, 1 << 20),
        (r#"my s = ""; my n = 0; while len(s) < 400_000 { s = s ~ "a😀"; n = n + len(slice(s, -1)) } n"#, 200_000),
        ("my d = {}; for i in range(0, 200_000) { d[i * 65536] = i; d[-1] = i; remove(d, -1) } len(d)", 200_000),
    ];
    check_all(&programs, |(code, expected)| {
        let ran = eval(code);
        (ran.stdout == format!("{expected}\n")).then_some(()).ok_or_else(|| format!("{code}\n{ran:?}"))
    });
}

#[test]
fn a_program_may_have_thousands_of_macros() {
    let uses = (1..=4_000).map(|n| format!("macro m{n}(x) {{ code`${{x}} + {n}` }} sum = m{n}(sum);\n"));
    let source = format!("my sum = 0;\n{}print(sum)", String::from_iter(uses));
    assert_eq!(run("many.mozz", &source).success(), "8002000\n");
}

#[test]
fn a_session_keeps_variables_functions_and_macros() {
    let inputs = [
        "my n = 1",
        "func up() {\n return n = n + 1\n}",
        "macro twice(e) { print(\"expanding\"); code`${e}; ${e}` }",
        "twice(up())",
        "up() // 0",
        "my n = [up(), up]",
        "n",
        "n[1]()",
    ];
    let ran = mvm(repository(), &["repl", "--lang", "mozzarella"], inputs.join("\n").as_bytes());
    assert_eq!(ran.stdout, "expanding\n3\n[5, <func up()>]\n6\n");
    assert!(ran.stderr.contains("ZeroDivisionError"), "{}", ran.stderr);
}
