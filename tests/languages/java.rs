//! What the Java front end refuses, and that the library is valid Java.

use bumpalo::Bump;
use mvm_compiler::diagnostic::Format;
use mvm_compiler::unit::{NoFiles, Unit};

use crate::support::{Scratch, check_all, run};

#[test]
fn every_library_body_checks() {
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let outcome = mvm_compiler::java::check_library(&unit);
    let errors: Vec<_> =
        unit.take_diagnostics().iter().map(|error| error.render(&unit.sources, Format::Plain)).collect();
    assert!(outcome.is_ok(), "{}", errors.join("\n"));
}

/// Statements of `main`, and a part of the message that refuses them.
const STATEMENTS: &[(&str, &str)] = &[
    ("int x = \"a\";", "expected `int`, found `String`"),
    ("int x = 1L;", "cast it with `(int)`"),
    ("byte b = 128;", "expected `byte`"),
    ("Long x = 1;", "expected `Long`, found `int`"),
    ("if (1) {}", "expected `boolean`"),
    ("int count = 0; cuont++;", "did you mean `count`?"),
    ("Strng s;", "did you mean `String`?"),
    ("\"a\".lenght();", "did you mean `length`?"),
    ("int n = \"a\".length;", "write `length()`"),
    ("BigInteger b;", "add `import java.math.BigInteger;`"),
    ("String.create();", "has package access"),
    ("Class.of(1);", "has package access"),
    ("java.math.BigInteger.ONE.formatAs('d', 0);", "has package access"),
    ("java.net.Socket s;", "`java.net.Socket` is not supported"),
    ("javax.swing.JOptionPane.showMessageDialog(null, 1);", "`javax.swing.JOptionPane` is not supported"),
    ("Class.forName(\"A\");", "`java.lang.Class.forName` is not supported"),
    ("args.getClass().wait();", "`java.lang.Object.wait` is not supported"),
    ("new Thread() { }.start();", "`java.lang.Thread.start` is not supported"),
    ("new ArrayList<String>().getFirst();", "`java.util.ArrayList.getFirst`, it is not supported"),
    ("int x = x + 1;", "may be read before it is assigned"),
    ("IntSupplier s = () -> s.getAsInt();", "may be read before it is assigned"),
    ("retrun args;", "did you mean `return`?"),
    ("mvm.Launcher.arguments();", "cannot find"),
    ("Math.abs();", "no `abs` of `Math` takes `()`"),
    ("\"a\".charAt(1, 2);", "takes 1 argument, not 2"),
    ("System.out.println(null);", "is ambiguous"),
    ("boolean b = 1 + true;", "`+` cannot be applied to `int` and `boolean`"),
    ("boolean b = \"a\" < \"b\";", "`compareTo`"),
    ("boolean b = \"a\" == (Integer) 1;", "`==` cannot be applied"),
    ("String s = (String) 1;", "cannot be cast"),
    ("boolean b = \"a\" instanceof Integer;", "can never be an instance"),
    ("int i = 0; i[0] = 1;", "only an array can be indexed"),
    ("int[] a = {}; a.length = 1;", "only a variable can be assigned"),
    ("List<> l;", "only after `new`"),
    ("List<int> l;", "use `Integer`"),
    ("List<String, String> l;", "takes 1 type argument, not 2"),
    ("List<String> l = new ArrayList<Integer>();", "found `ArrayList<Integer>`"),
    ("List<Object> l = new ArrayList<String>();", "mismatched types"),
    ("List<String> l = List.of(1);", "found `List<Integer>`"),
    ("new ArrayList<String>().add(1);", "expected `String`, found `int`"),
    ("List<? extends Number> l = null; l.add(1);", "capture of ? extends Number"),
    ("Collections.sort(new ArrayList<Object>());", "mismatched types"),
    ("Object o = new List<String>[1];", "generic type"),
    ("Object o = new List<String>();", "is an interface"),
    ("Object o = () -> {};", "needs a functional interface"),
    ("Runnable r = x -> {};", "takes 0 parameters, not 1"),
    ("Function<String, Integer> f = s -> s;", "expected `Integer`, found `String`"),
    ("List<String> l = List.of(1).stream().map(x -> x + 1).toList();", "found `List<Integer>`"),
    ("Function<Integer, String> f = Integer::toString;", "is ambiguous"),
    ("Supplier<String> s = () -> { if (args == null) return \"\"; };", "missing `return`"),
    ("int i = 0; i++; Runnable r = () -> System.out.println(i);", "effectively final"),
    ("int i = 0; Runnable r = () -> i++;", "effectively final"),
    ("int i; i = 0; i = 1; Runnable r = () -> System.out.println(i);", "effectively final"),
    ("var v = null;", "`var v` needs a value"),
    ("int x; int x;", "already declared"),
    ("int x; x++;", "may be read before it is assigned"),
    ("int x; if (args == null) x = 1; int y = x;", "may be read before it is assigned"),
    ("int x; while (args == null) x = 1; int y = x;", "may be read before it is assigned"),
    ("int x; try { x = 1; } catch (Error e) {} int y = x;", "may be read before it is assigned"),
    ("final int x = 1; x = 2;", "is final"),
    ("final int x; for (;;) x = 2;", "may be assigned already"),
    ("return; int x;", "can never be reached"),
    ("while (true) {} int x;", "can never be reached"),
    ("return 1;", "no value can be returned"),
    ("break;", "inside a loop"),
    ("a: { continue a; }", "no loop around this has the label"),
    ("throw new Exception();", "neither caught nor declared"),
    ("System.in.read();", "`IOException` is neither caught nor declared"),
    ("throw \"a\";", "expected `Throwable`"),
    ("try { } catch (Exception e) { } catch (RuntimeException e) { }", "already been caught"),
    ("try (String s = \"\") { }", "expected `AutoCloseable`"),
    ("switch (1L) { }", "cannot switch"),
    ("switch (1) { case 1: case 1: }", "repeated"),
    ("int i = 1; switch (1) { case i: }", "constant expression"),
    ("int i = switch (1) { case 1 -> 1; };", "does not cover every value"),
    ("for (String s : 1) {}", "expected an array or an `Iterable`"),
    ("if (!(args[0] instanceof Object o)) {} o.toString();", "cannot find the variable `o`"),
    ("Object o = this;", "static context"),
];

/// Members of the main class, and a part of the message that refuses them.
const MEMBERS: &[(&str, &str)] = &[
    ("int f() { }", "missing `return`"),
    ("void f() { } void f() { }", "`f()` is already declared"),
    ("int a; int a;", "already declared"),
    ("int a = b, b = 1;", "read before its declaration"),
    ("int a; static int f() { return a; }", "static context"),
    ("class I { } static Object o = new I();", "needs an enclosing instance"),
    ("class G<T> { static T t; }", "static context"),
    ("class G<T extends Number> { } G<String> g;", "is not within the bound"),
    ("final int a;", "may be left unassigned"),
    ("static final int A;", "may be left unassigned"),
    ("final int a; Main() { a = 1; a = 2; }", "may be assigned already"),
    ("final int a = 1; void f() { a = 2; }", "is final"),
    ("class A implements Runnable { }", "does not implement `run()`"),
    ("class A implements Runnable { void run() { } }", "it must be public too"),
    ("public int toString() { return 1; }", "its result must be `String`"),
    ("public String toString() throws Exception { return null; }", "does not throw `Exception`"),
    ("class A { final void f() { } } class B extends A { void f() { } }", "that is final"),
    (
        "interface A { default void f() { } } interface B { default void f() { } } class C implements A, B { }",
        "inherits",
    ),
    ("class A extends String { }", "cannot be extended"),
    ("class A extends Runnable { }", "is an interface"),
    ("class A extends B { } class B extends A { }", "inherits from itself"),
    ("class A<T extends T> { }", "its own bound"),
    ("sealed interface S permits A { } record A() implements S { } record B() implements S { }", "does not permit"),
    ("class A { A(int x) { } } class B extends A { }", "takes 1 argument, not 0"),
    ("Main() { int x; this(); }", "first statement"),
    ("Main() { this(1); } Main(int x) { this(); }", "calls itself"),
    ("int a; Main() { this(a); } Main(int x) { }", "before the superclass constructor"),
    ("void f();", "needs a body"),
    ("synchronized void f() { notifyAll(); }", "`java.lang.Object.notifyAll` is not supported"),
    (
        "static class A { static void run() { } } class B extends A implements Runnable { }",
        "only one of them is static",
    ),
    (
        "class A { public int run() { return 1; } } class B extends A implements Runnable { }",
        "its result must be `void`",
    ),
    ("class A { void f(List<A> l) { } } class B extends A { void f(List<B> l) { } }", "not after erasure"),
    ("record R(int x) { public long x() { return x; } }", "must be `public int x()`"),
    ("interface I { void f(int a, int a); }", "already declared"),
    ("void f(int x) { record R() { int g() { return x; } } }", "static context"),
    ("interface I { int f(); } interface J { long f(); } interface K extends I, J { }", "both `int` and `long`"),
    ("interface I { <T> T f(); } I i = () -> null;", "generic method"),
    ("Object o = (Runnable & IntSupplier) () -> { };", "needs a functional interface"),
    ("abstract class A implements Runnable, Runnable { }", "inherited twice"),
    ("class A extends A.B { static class B { } }", "declared inside this class"),
    ("class Main { }", "name of a class around it"),
    ("interface I { static { } }", "initialiser block"),
    ("<T, T> void f() { }", "already declared"),
    ("static class S { } Object o = this.new S();", "no enclosing instance"),
    ("native void f();", "not supported"),
    ("enum E { A } Object o = new E();", "no instances but its constants"),
    ("enum E { A, B } int f(E e) { return switch (e) { case A -> 1; }; }", "a case for B"),
    ("class X extends Exception { } void f() { try { } catch (X x) { } }", "is never thrown"),
    ("int f() { return new Other().secret; }", "private access"),
    ("void f() { new Other().hidden(); }", "private access"),
];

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
fn invalid_statements_are_refused() {
    check_all(STATEMENTS, |(statements, message)| {
        let ran = run("Main.java", &program("", statements));
        ran.compare(2, &["Main.java:4", message]).map_err(|problem| format!("{statements}: {problem}"))
    });
}

#[test]
fn invalid_members_are_refused() {
    check_all(MEMBERS, |(members, message)| {
        let ran = run("Main.java", &program(members, ""));
        ran.compare(2, &["Main.java:3", message]).map_err(|problem| format!("{members}: {problem}"))
    });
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
