//! Imports, where a test needs more than a program and its output.

use crate::support::{Scratch, check_all, mvm};

const LIBRARY: &str = r#"
    print("loading");
    my calls = 0;
    func count() { return calls = calls + 1 }
    func len(x) { return "shadowed" }
    macro size(e) { print("expanding"); code`len(${e})` }"#;

#[test]
fn an_expansion_imports_what_it_needs_and_holds_no_macro_output() {
    let main = r#"import "lib.mozz"; import count as tick from "lib.mozz";
                  func count() { return 0 } print([count(), tick(), size([1]), len([1])])"#;
    let scratch = Scratch::with("main.mozz", main);
    scratch.write("lib.mozz", LIBRARY);
    let expansion = scratch.mvm(&["expand", "main.mozz"]);
    assert_eq!(expansion.stderr, "expanding\n");
    scratch.write("expanded.mozz", expansion.success());
    let output = "loading\n[0, 1, 1, \"shadowed\"]\n";
    assert_eq!(scratch.mvm(&["run", "expanded.mozz"]).success(), output);
    assert_eq!(scratch.mvm(&["run", "main.mozz"]).success(), format!("expanding\n{output}"));
}

#[test]
fn a_session_runs_an_imported_file_once() {
    let scratch = Scratch::with("lib.mozz", LIBRARY);
    scratch.write("twice.mc", "int twice(int n) { 2 * n; }");
    let inputs = "import \"lib.mozz\"\ncount()\nimport \"lib.mozz\"\nimport \"twice.mc\"\ntwice(count())\nsize([7])\n";
    let ran = mvm(scratch.path(), &["repl", "--lang", "mozzarella"], inputs.as_bytes());
    assert_eq!((&*ran.stdout, &*ran.stderr), ("loading\n1\n4\nexpanding\n1\n", ""));
}

#[test]
fn a_file_that_godiva_imports_has_imports_of_its_own() {
    let scratch = Scratch::with("main.god", "import \"rule.mozz\"\nSystem.out.println(rule(\"ab\").length())\n");
    let rule = r#"import "twice.mc"; func rule(t) { my s = t; while len(s) < twice(256) { s = s ~ s } return s }"#;
    scratch.write("rule.mozz", rule);
    scratch.write("twice.mc", "int twice(int n) { 2 * n; }");
    assert_eq!(scratch.mvm(&["run", "main.god"]).success(), "512\n");
}

#[test]
fn godiva_does_its_last_actions_however_the_program_ends() {
    let log = r#"
        java.io.PrintWriter out = new java.io.PrintWriter(System.out);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> out.flush()));
        void note(String text) { out.println(text); }"#;
    let endings = [("", 0), ("exit(3)", 3), ("my leave = exit; leave()", 0), ("error()", 1), ("exit(256)", 1)];
    check_all(&endings, |&(ending, status)| {
        let scratch = Scratch::with("notes.god", log);
        scratch.write("main.mozz", format!(r#"import "notes.god"; note("kept"); print("end"); {ending}"#));
        let ran = scratch.mvm(&["run", "main.mozz"]);
        if ran.status == Some(status) && ran.stdout == "end\nkept\n" {
            Ok(())
        } else {
            Err(format!("{ending}: {ran:?}"))
        }
    });
}

#[test]
fn imports_nest_ten_thousand_deep() {
    const LIMIT: usize = 10_000;
    let scratch = Scratch::with(&format!("{}.mozz", LIMIT + 1), "print(1)");
    for number in 0..=LIMIT {
        scratch.write(format!("{number}.mozz"), format!(r#"import "{}.mozz";"#, number + 1));
    }
    assert_eq!(scratch.mvm(&["run", "1.mozz"]).success(), "1\n");
    scratch.mvm(&["run", "0.mozz"]).expect(2, &["ImportError: imports nest more than 10000 deep", "10000.mozz"]);
}
