//! The Rust API, as a host uses it.

use std::io::Cursor;

use mvm::{Buffer, Compiler, Error, Jit, Language, Location, Program, Runner};

fn compile(language: Language, text: &str) -> Program {
    Compiler::new().compile_text("embedded", language, text).unwrap()
}

#[test]
fn a_program_runs_again_with_the_hosts_streams() {
    let program = Program::from_bytes(&compile(Language::Mozzarella, "print(int(prompt()) * 2);").to_bytes()).unwrap();
    for (jit, input, expected) in [(Jit::Off, "21\n", "42\n"), (Jit::Eager, "4", "8\n")] {
        let output = Buffer::new();
        let status = Runner::new().jit(jit).input(Cursor::new(input)).output(output.clone()).run(&program).unwrap();
        assert_eq!((status, output.text().as_str()), (0, expected));
    }
}

#[test]
fn exiting_and_failing_leave_the_host_running() {
    let exits = compile(Language::Godiva, "void main(String[] args) { System.exit(Integer.parseInt(args[0])) }");
    assert_eq!(Runner::new().arguments(["7"]).run(&exits).unwrap(), 7);
    let errors = Buffer::new();
    assert_eq!(Runner::new().arguments(["seven"]).errors(errors.clone()).run(&exits).unwrap(), 1);
    assert!(errors.text().contains("NumberFormatException"), "{}", errors.text());
}

#[test]
fn the_hosts_limit_holds() {
    let greedy = compile(
        Language::MarieCurry,
        "[int] all = []; int n = 0; while (n < 9000000) { all = n cons all; n = n + 1; } print (length all);",
    );
    let errors = Buffer::new();
    assert_eq!(Runner::new().max_heap(4 << 20).errors(errors.clone()).run(&greedy).unwrap(), 1);
    assert!(errors.text().contains("out of memory"), "{}", errors.text());
}

#[test]
fn diagnostics_are_values() {
    let refused = Compiler::new().compile_text("sum.mc", Language::MarieCurry, "print 1;\r\nprint é + two;");
    let Err(Error::Compile(diagnostics)) = refused else { panic!("it compiled") };
    assert_eq!(diagnostics[0].location, Some(Location { file: "sum.mc".to_owned(), line: 2, column: 7 }));
}

#[test]
fn machines_on_different_threads_do_not_meet() {
    let program = compile(Language::MarieCurry, "int n = 0; while (n < 100000) { n = n + 1; } print n;");
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                let output = Buffer::new();
                Runner::new().output(output.clone()).run(&program).unwrap();
                assert_eq!(output.text(), "100000\n");
            });
        }
    });
}
