//! What the JIT's passes together make of source code, seen in the graph. Each pass has tests of its own in
//! `vm/src/jit/passes`, and that the code is right is for `programs/java/jit` and `properties` to show.

use std::io;
use std::path::Path;

use mvm::{Compiler, Language};
use mvm_runtime::{Console, FaultKind, Natives, Runtime};
use mvm_vm::bytecode::{BinaryOp, Module, file};
use mvm_vm::graph::{BlockId, End, Exit, Graph, Location, Node, Opcode, Test};
use mvm_vm::testing::Session;
use mvm_vm::{Options, Vm};

/// A machine in this process, with no input and no output.
pub fn load(module: Module, options: Options, session: Session) -> Vm {
    let console = Console::new(Box::new(io::empty()), Box::new(io::sink()), Box::new(io::sink()));
    #[allow(unsafe_code)]
    // SAFETY: the tests look only at numbers.
    let runtime = unsafe { Runtime::new(console) };
    let mut vm = Vm::new(runtime, Natives::standard(), options);
    vm.begin_jit_test(session);
    vm.load(module).unwrap_or_else(|error| panic!("{error}"));
    vm
}

/// Some blocks of an optimised graph.
struct Code {
    graph: Graph,
    blocks: Vec<BlockId>,
}

impl Code {
    /// The last compilation of the function `kernel` in a run of the program.
    fn of(name: &str, source: &str) -> Self {
        let language = Language::of_path(Path::new(name)).unwrap();
        let bytes = Compiler::new().compile_text(name, language, source).unwrap().to_bytes();
        let mut vm = load(file::decode(&bytes).unwrap(), Options::default(), Session::default());
        assert_eq!(vm.run(), Ok(()));
        let Session { graphs, failures, .. } = vm.end_jit_test();
        assert_eq!(failures, []);
        let last = graphs.into_iter().rfind(|(compilation, _)| compilation.function.ends_with("kernel"));
        let (_, graph) = last.expect("the kernel was not compiled");
        Self { blocks: graph.cfg().order, graph }
    }

    /// Of a Java class with these members, whose `main` runs `call` often enough to have it compiled.
    fn of_java(members: &str, call: &str) -> Self {
        let main = format!("public static void main(String[] args) {{ for (int n = 0; n < 3000; n++) {call}; }}");
        let imports = "import java.util.*; import java.util.function.*;";
        Self::of("Main.java", &format!("{imports} class Main {{ {members} {main} }}"))
    }

    /// The blocks that run at least half as often as the busiest.
    fn hottest(mut self) -> Self {
        let frequency = |block: BlockId| self.graph.blocks[block].frequency;
        let peak = self.blocks.iter().copied().map(frequency).fold(0.0, f32::max);
        self.blocks.retain(|&block| frequency(block) >= peak / 2.0);
        self
    }

    #[track_caller]
    fn has(&self, count: usize, is_counted: impl Fn(&Node) -> bool) {
        let found = self.graph.nodes_in(&self.blocks).filter(|&value| is_counted(&self.graph[value])).count();
        assert_eq!(found, count, "in blocks {:?} of\n{}", self.blocks, self.graph);
    }
}

fn is_call(node: &Node) -> bool {
    matches!(node.op, Opcode::Call(_))
}

fn is_load(node: &Node) -> bool {
    matches!(node.op, Opcode::Load(_))
}

fn is_allocation(node: &Node) -> bool {
    matches!(node.op, Opcode::New(_))
}

#[test]
fn a_way_never_taken_is_left_to_the_interpreter() {
    let code =
        Code::of_java("static int kernel(int n) { if (n < 0) System.out.println(n); return n * n; }", "kernel(n)");
    code.has(0, is_call);
    code.has(1, |node| matches!(node.exit, Some(Exit::Deoptimise(_))));
}

#[test]
fn a_virtual_call_with_two_receivers_is_inlined_twice() {
    let members = "interface Shape { int area(); }
        record Square(int side) implements Shape { public int area() { return side * side; } }
        record Line() implements Shape { public int area() { return 0; } }
        static int kernel(Shape shape) { return shape.area(); }";
    let code = Code::of_java(members, "kernel(n % 2 == 0 ? new Square(n) : new Line())");
    code.has(0, is_call);
    code.has(1, |node| node.op == Opcode::Binary(BinaryOp::Mul));
}

#[test]
fn repeated_loads_and_checks_are_made_once() {
    let members = "static class Box { int[] items = {1, 2}; }
        static int kernel(Box box, int i) { return box.items[i] * box.items[i]; }";
    let code = Code::of_java(members, "kernel(new Box(), n & 1)");
    code.has(2, is_load);
    code.has(1, |node| node.exit == Some(Exit::Fault(FaultKind::IndexOutOfBounds)));
}

#[test]
fn iterators_and_closures_are_never_allocated() {
    let members = "static List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4));
        static int twice(IntUnaryOperator f, int x) { return f.applyAsInt(f.applyAsInt(x)); }
        static int kernel(int n) { int sum = 0; for (int x : list) sum += twice(y -> y + n, x); return sum; }";
    let code = Code::of_java(members, "kernel(n)");
    code.has(0, is_allocation);
    code.has(0, is_call);
}

#[test]
fn an_object_is_allocated_only_on_the_way_that_needs_it() {
    let members = "record Point(int x, int y) {} static Point kept;
        static int kernel(int n) { Point p = new Point(n, 1); if (n % 64 == 0) kept = p; return p.x + p.y; }";
    let code = Code::of_java(members, "kernel(n)");
    code.has(1, is_allocation);
    code.has(0, |node| matches!(node.op, Opcode::Store(Location::Field(_))));
    code.hottest().has(0, is_allocation);
}

#[test]
fn a_counted_loop_keeps_no_checks_and_no_invariant_loads() {
    let members = "static double[] data = new double[50]; static double scale = 2;
        static double kernel(int n) {
            double sum = 0; for (int i = 1; i < n; i++) sum += data[i - 1] * scale; return sum; }";
    let inner = Code::of_java(members, "kernel(50)").hottest();
    inner.has(0, |node| matches!(node.op, Opcode::Guard(_)));
    inner.has(1, is_load);
}

#[test]
fn a_three_way_comparison_is_not_tested_again() {
    let members = "static int hits; static void kernel(int a, int b) { if (Integer.compare(a, b) < 0) hits++; }";
    Code::of_java(members, "kernel(n % 3, 1)").has(2, |node| node.op == Opcode::Test(Test::Less));
}

#[test]
fn an_unpredictable_choice_is_no_branch() {
    let code = Code::of_java("static int kernel(int n) { return n * (n % 3 == 0 ? n + 1 : n - 7); }", "kernel(n)");
    code.has(1, |node| node.op == Opcode::Select);
    assert!(matches!(code.graph.blocks[0].end, End::Return(_)), "{}", code.graph);
}

#[test]
fn an_aggregate_expression_is_one_loop_of_vectors() {
    let source = "int kernel(int[] a, int[] b) { return +(a * b) }
        int[] v = new int[200]
        for (int n = 0; n < 3000; n++) kernel(v, v)";
    let code = Code::of("main.god", source);
    code.has(1, |node| node.op == Opcode::FoldLanes(BinaryOp::Add));
    code.has(0, |node| matches!(node.op, Opcode::NewArray(_)));
}

#[test]
fn a_small_generator_has_no_frame() {
    let source = "int both(int n) { suspend n; suspend -n }
        int kernel(int n) { int sum = 0; while (int x = @both(n)) sum += x * x; return sum }
        for (int n = 0; n < 9000; n++) kernel(n)";
    let code = Code::of("main.god", source);
    code.has(0, is_allocation);
    code.has(0, is_call);
}

#[test]
fn a_proc_object_that_does_not_escape_is_never_allocated() {
    let source = "class Main {
        static proc int scaled(int x) { return x * factor; } where { int factor = 3; }
        static int kernel(int n) { return scaled(n) + 1; }
        public static void main(String[] args) { for (int n = 0; n < 9000; n++) kernel(n); } }";
    let code = Code::of("Main.mocca", source);
    code.has(0, is_allocation);
    code.has(0, is_call);
}

#[test]
fn dynamic_integers_stay_unboxed_and_are_tested_once() {
    let source = "func kernel(n) { my i = 0; my sum = 0; while i < n { sum = sum + i; i = i + 1; } return sum; }
        for n in range(0, 3000) { kernel(50); }";
    let inner = Code::of("main.mozz", source).hottest();
    inner.has(0, |node| node.op == Opcode::Test(Test::IsSmall));
    inner.has(0, is_call);
}
