//! The Java front end's limits, how it finds classes, and that the library is valid Java.

use bumpalo::Bump;
use mvm_compiler::diagnostic::Format;
use mvm_compiler::unit::{NoFiles, Unit};

use crate::support::{Scratch, run};

#[test]
fn every_library_body_checks() {
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let outcome = mvm_compiler::family::check_library(&unit);
    let errors: Vec<_> =
        unit.take_diagnostics().iter().map(|error| error.render(&unit.sources, Format::Plain)).collect();
    assert!(outcome.is_ok(), "{}", errors.join("\n"));
}

fn program(members: &str, statements: &str) -> String {
    format!(
        "import java.util.*; import java.util.function.*;
        class Other {{ private int secret; private void hidden() {{ }} }}
        class Main {{ {members}
            public static void main(String[] args) {{ {statements} }}
        }}"
    )
}

#[test]
fn inference_that_would_not_end_is_refused() {
    let overloads = "static int f(IntSupplier s) { return 1; } static int f(Supplier<String> s) { return 2; }";
    let nested = |depth| format!("System.out.print({}1{});", "f(() -> ".repeat(depth), ")".repeat(depth));
    assert_eq!(run("Main.java", &program(overloads, &nested(8))).success(), "1");
    run("Main.java", &program(overloads, &nested(40))).expect(2, &["too complex"]);

    let pair = "static <T> Map<T, T> pair(T x) { return null; }";
    let doubled = |depth| format!("var v = {}1{};", "pair(".repeat(depth), ")".repeat(depth));
    run("Main.java", &program(pair, &doubled(8))).success();
    run("Main.java", &program(pair, &doubled(40))).expect(2, &["more than 2000 parts"]);
}

#[test]
fn a_class_has_a_limited_number_of_supertypes() {
    let chain = |length: usize| {
        let heirs = (1..=length).map(|index| format!("static class C{index} extends C{} {{ }}", index - 1));
        program(&format!("static class C0 {{ }} {}", heirs.collect::<String>()), &format!("new C{length}();"))
    };
    run("Main.java", &chain(999)).success();
    run("Main.java", &chain(1000)).expect(2, &["more than 1000 supertypes"]);
}

#[test]
fn no_class_is_its_own_implied_superclass() {
    for head in ["class Object", "class Object extends Exception", "record Record()"] {
        let source = format!("package java.lang; {head} {{ public static void main(String[] args) {{ }} }}");
        run("Main.java", &source).success();
    }
}

#[test]
fn constants_nest_no_deeper_than_expressions() {
    let chain = |length: usize| {
        let links = (1..=length).map(|index| format!("static final int c{index} = c{} + 1;", index - 1));
        program(
            &format!("static final int c0 = 0; {}", links.collect::<String>()),
            &format!("System.out.print(c{length});"),
        )
    };
    assert_eq!(run("Main.java", &chain(4000)).success(), "4000");
    run("Main.java", &chain(20_000)).expect(2, &["nested more than 10000 deep"]);
}

#[test]
fn an_unknown_superclass_is_one_error() {
    let window = "class W extends javax.swing.JFrame { W() { super(1); pack(); int a = EXIT; Runnable r = this; } }";
    let ran = run("Main.java", &program(window, ""));
    ran.expect(2, &["`javax.swing.JFrame` is not supported"]);
    assert_eq!(ran.stderr.matches("-->").count(), 1, "{}", ran.stderr);
}

#[test]
fn a_package_may_lie_in_a_folder_of_another_name() {
    let scratch =
        Scratch::with("Main.java", "package a.b; class Main { public static void main(String[] s) { new Peer(); } }");
    scratch.write("Peer.java", "package a.b; class Peer { { System.out.print(getClass()); } }");
    assert_eq!(scratch.mvm(&["run", "Main.java"]).success(), "class a.b.Peer");
}

#[test]
fn classes_are_found_from_the_source_root_when_they_are_named() {
    let main = "package app; import lib.*; class Main { public static void main(String[] a) { Greeter.greet(); } }";
    let scratch = Scratch::with("app/Main.java", main);
    scratch
        .write("lib/Greeter.java", "package lib; public class Greeter { public static void greet() { new Text(); } }");
    scratch.write("lib/Text.java", "package lib; class Text { { System.out.print(getClass().getName()); } }");
    scratch.write("lib/Broken.java", "not Java at all");
    assert_eq!(scratch.mvm(&["run", "app/Main.java"]).success(), "lib.Text");
    assert_eq!(crate::support::mvm(&scratch.path().join("app"), &["run", "Main.java"], b"").success(), "lib.Text");
    scratch.write("lib/Text.java", "package lib; class Text { int unused() { return true; } }");
    scratch.mvm(&["run", "app/Main.java"]).expect(2, &["Text.java:1", "expected `int`"]);
}
