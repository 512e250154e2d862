//! Each pass of the JIT, seen in the graph that `MVM_JIT_DUMP` prints. That the code is right is for the programs in
//! `programs/java/jit` to show, which run in every mode.

use std::process::Command;

use crate::support::{MVM, Scratch, execute};

/// The last graph of the method `kernel`, after `main` has run `call` often enough to have it compiled.
fn graph(members: &str, call: &str) -> String {
    let source = format!(
        "import java.util.*; import java.util.function.*;
         class Main {{ {members} public static void main(String[] args) {{ for (int n = 0; n < 3000; n++) {call}; }} }}"
    );
    dump("Main.java", &source)
}

fn dump(name: &str, source: &str) -> String {
    let scratch = Scratch::with(name, source);
    let ran =
        execute(Command::new(MVM).args(["run", name]).env("MVM_JIT_DUMP", "kernel").current_dir(scratch.path()), b"");
    assert_eq!(ran.status, Some(0), "{}", ran.stderr);
    let (_, last) = ran.stderr.rsplit_once("kernel:\n").expect("the kernel was not compiled");
    last.split("\n\n").next().unwrap().to_owned()
}

/// The blocks that run at least half as often as the busiest.
fn inner_loop(graph: &str) -> String {
    let frequency = |block: &str| block.lines().next()?.rsplit_once(" x")?.1.parse::<f32>().ok();
    let blocks: Vec<(f32, &str)> =
        graph.split("\nblock").filter_map(|block| Some((frequency(block)?, block))).collect();
    let peak = blocks.iter().map(|block| block.0).fold(0.0, f32::max);
    blocks.iter().filter(|block| block.0 >= peak / 2.0).map(|block| block.1).collect()
}

#[track_caller]
fn assert_count(graph: &str, node: &str, count: usize) {
    assert_eq!(graph.matches(node).count(), count, "{node} in\n{graph}");
}

#[test]
fn a_way_never_taken_is_left_to_the_interpreter() {
    let graph = graph("static int kernel(int n) { if (n < 0) System.out.println(n); return n * n; }", "kernel(n)");
    assert_count(&graph, "Call", 0);
    assert_count(&graph, "Deoptimise", 1);
}

#[test]
fn a_virtual_call_with_two_receivers_is_inlined_twice() {
    let members = "interface Shape { int area(); }
        record Square(int side) implements Shape { public int area() { return side * side; } }
        record Line() implements Shape { public int area() { return 0; } }
        static int kernel(Shape shape) { return shape.area(); }";
    let graph = graph(members, "kernel(n % 2 == 0 ? new Square(n) : new Line())");
    assert_count(&graph, "Call", 0);
    assert_count(&graph, "Binary(Mul)", 1);
}

#[test]
fn repeated_loads_and_checks_are_made_once() {
    let members = "static class Box { int[] items = {1, 2}; }
        static int kernel(Box box, int i) { return box.items[i] * box.items[i]; }";
    let graph = graph(members, "kernel(new Box(), n & 1)");
    assert_count(&graph, "Load(", 2);
    assert_count(&graph, "IndexOutOfBounds", 1);
}

#[test]
fn iterators_and_closures_are_never_made() {
    let members = "static List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4));
        static int twice(IntUnaryOperator f, int x) { return f.applyAsInt(f.applyAsInt(x)); }
        static int kernel(int n) { int sum = 0; for (int x : list) sum += twice(y -> y + n, x); return sum; }";
    let graph = graph(members, "kernel(n)");
    assert_count(&graph, "New(", 0);
    assert_count(&graph, "Call", 0);
}

#[test]
fn an_object_is_made_only_on_the_way_that_needs_it() {
    let members = "record Point(int x, int y) {} static Point kept;
        static int kernel(int n) { Point p = new Point(n, 1); if (n % 64 == 0) kept = p; return p.x + p.y; }";
    let graph = graph(members, "kernel(n)");
    assert_count(&graph, "New(", 1);
    assert_count(&graph, "Store(Field", 0);
    assert_count(&inner_loop(&graph), "New(", 0);
}

#[test]
fn a_counted_loop_keeps_no_checks_and_no_invariant_loads() {
    let members = "static double[] data = new double[50]; static double scale = 2;
        static double kernel(int n) { double sum = 0; for (int i = 1; i < n; i++) sum += data[i - 1] * scale; return sum; }";
    let inner = inner_loop(&graph(members, "kernel(50)"));
    assert_count(&inner, "Guard", 0);
    assert_count(&inner, "Load(", 1);
}

#[test]
fn a_three_way_comparison_is_not_tested_again() {
    let members = "static int hits; static void kernel(int a, int b) { if (Integer.compare(a, b) < 0) hits++; }";
    assert_count(&graph(members, "kernel(n % 3, 1)"), "Test(Less)", 2);
}

#[test]
fn an_unpredictable_choice_is_no_branch() {
    let graph = graph("static int kernel(int n) { return n * (n % 3 == 0 ? n + 1 : n - 7); }", "kernel(n)");
    assert_count(&graph, "Select", 1);
    assert_count(&graph, "Branch", 0);
}

#[test]
fn an_aggregate_expression_is_one_loop_of_vectors() {
    let source = "int kernel(int[] a, int[] b) { return +(a * b) }
        int[] v = new int[200]
        for (int n = 0; n < 3000; n++) kernel(v, v)";
    let graph = dump("main.god", source);
    assert_count(&graph, "FoldLanes(Add)", 1);
    assert_count(&graph, "NewArray", 0);
}

#[test]
fn a_small_generator_has_no_frame() {
    let source = "int both(int n) { suspend n; suspend -n }
        int kernel(int n) { int sum = 0; while (int x = @both(n)) sum += x * x; return sum }
        for (int n = 0; n < 9000; n++) kernel(n)";
    let graph = dump("main.god", source);
    assert_count(&graph, "New(", 0);
    assert_count(&graph, "Call", 0);
}

#[test]
fn a_proc_object_that_does_not_escape_is_never_made() {
    let source = "class Main {
        static proc int scaled(int x) { return x * factor; } where { int factor = 3; }
        static int kernel(int n) { return scaled(n) + 1; }
        public static void main(String[] args) { for (int n = 0; n < 9000; n++) kernel(n); } }";
    let graph = dump("Main.mocca", source);
    assert_count(&graph, "New(", 0);
    assert_count(&graph, "Call", 0);
}

#[test]
fn dynamic_integers_stay_unboxed_and_are_tested_once() {
    let source = "func kernel(n) { my i = 0; my sum = 0; while i < n { sum = sum + i; i = i + 1; } return sum; }
        for n in range(0, 3000) { kernel(50); }";
    let inner = inner_loop(&dump("main.mozz", source));
    assert_count(&inner, "IsSmall", 0);
    assert_count(&inner, "Call", 0);
}
