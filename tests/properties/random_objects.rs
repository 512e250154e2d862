//! Random programs over objects, arrays and exceptions must print the same in the interpreter and in the JIT.
//!
//! Their conditions depend on a clock, so each changes its ways after it has been compiled. That is what tries the
//! deoptimisations, the hoisted checks and the virtual objects. Stack traces are part of what they print.

use fastrand::Rng;

use crate::support::{Scratch, check_all, seeds};

const TICKS: u32 = 60;
const METHODS: usize = 4;

const CLASSES: &str = "
static int t, g;
static class Stop extends RuntimeException {}
static class P {
    int x, y; byte b; char c; double d; P n = this;
    P(int x) { this.x = x; }
    int v(int k) { return x + k; }
    Object q() { return t == 41 ? this : Q.ONE; }
}
static class Q extends P { static final Q ONE = new Q(1); Q(int x) { super(x); } int v(int k) { return y += k; } }
static class W extends P { W(int x) { super(x); n = new P(x); } int v(int k) { return n.x - k; } }
static P kept = new P(1);
static int[] shared = new int[13];
static P[] mixed = {new P(1), new Q(2), new W(3), new P(4)};";

/// The variables that a statement can see.
#[derive(Clone)]
struct Scope {
    method: usize,
    ints: Vec<String>,
    objects: Vec<String>,
    counters: Vec<String>,
}

struct Generator {
    rng: Rng,
    names: u32,
}

impl Generator {
    /// One of the forms, with each `%` and letter in it replaced by a random part of that kind.
    fn form(&mut self, forms: &[&str], scope: &Scope, depth: u32) -> String {
        let mut pieces = self.pick(forms).split('%');
        let mut text = pieces.next().unwrap().to_owned();
        for piece in pieces {
            text += &self.part(piece.chars().next().unwrap(), scope, depth.saturating_sub(1));
            text += &piece[1..];
        }
        text
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn part(&mut self, kind: char, scope: &Scope, depth: u32) -> String {
        let forms: &[&str] = match kind {
            '/' => return "%".to_owned(),
            'v' => return self.pick(&scope.ints),
            'p' => return self.pick(&scope.objects),
            't' => return self.rng.u32(5..TICKS).to_string(),
            'k' if !scope.counters.is_empty() => return self.pick(&scope.counters),
            'm' if scope.method > 0 => return format!("m{}", self.rng.usize(..scope.method)),
            '{' => return self.block(scope, depth),
            'm' => &["leaf"],
            'k' => &["2"],
            'r' => &["t == %t", "t > %t", "t %/ 3 == 1", "t %/ 17 == 1"],
            'f' => &["x", "y", "b", "c"],
            'x' => &["%k", "%k", "%k + 1", "%k - 1", "%i & 7", "%i & 7", "%r ? 99 : 2"],
            'a' => &["array", "array", "array", "shared", "shared", "(new int[8 + (%v & 15)])"],
            'i' if depth == 0 => &["%v", "%v", "%k", "g", "1", "255", "-1", "2147483647"],
            'i' => &[
                "%v",
                "(%i + %i)",
                "(%i * %i)",
                "(%i ^ %i)",
                "%o.%f",
                "%o.%f",
                "%a[%x]",
                "%o.v(%i)",
                "%m(%i, %o, %a)",
                "(%b ? %i : %i)",
                "(%i / (%r ? 0 : 5))",
                "(%i %/ 8)",
                "(int) %o.d",
                "%a.length",
                "((Q) %p.q()).x",
            ],
            'o' if depth == 0 => &["%p", "%p", "kept"],
            'o' => &["%p", "%p", "%p", "%p", "%n", "%o.n", "(%b ? %o : %o)", "mixed[%i & 3]", "(t == %t ? null : %p)"],
            'n' => &["new P(%i)", "new P(%i)", "new Q(%i)", "new W(%i)"],
            'b' => {
                &["%r", "%r", "%i < %i", "%i != %i", "(Object) %o == %o", "(Object) %o instanceof Q", "%r && %v > %i"]
            }
            'e' => &["RuntimeException", "NullPointerException", "IndexOutOfBoundsException", "Stop"],
            'l' if scope.counters.is_empty() => &["3", "11", "11", "%a.length - 1", "(%r ? 45 : 9)"],
            'l' => &["3"],
            _ => panic!("no part is called {kind}"),
        };
        self.form(forms, scope, depth)
    }

    fn block(&mut self, outer: &Scope, depth: u32) -> String {
        let mut scope = outer.clone();
        let statements: String = (0..self.rng.u32(1..=5)).map(|_| self.statement(&mut scope, depth) + "\n").collect();
        format!("{{\n{statements}}}")
    }

    fn statement(&mut self, scope: &mut Scope, depth: u32) -> String {
        self.names += 1;
        let name = format!("v{}", self.names);
        match self.rng.u32(..if depth == 0 { 7 } else { 12 }) {
            0 => {
                let value = self.part('i', scope, 2);
                scope.ints.push(name.clone());
                format!("int {name} = {value};")
            }
            1 => {
                let value = self.part('n', scope, 2);
                scope.objects.push(name.clone());
                format!("P {name} = {value};")
            }
            2..7 => {
                let forms = [
                    "%v += %i;",
                    "%o.%f += %i;",
                    "%p.d += %i;",
                    "%p.n = %o;",
                    "%a[%x] = %i;",
                    "%p = %o;",
                    "g = g * 31 + %i;",
                    "if (%r) kept = %p;",
                    "if (%r) mixed[t & 3] = %p;",
                    "if (t == %t) throw new Stop();",
                ];
                self.form(&forms, scope, 3)
            }
            7..9 => {
                let heads = [
                    "for (int # = 1; # < %l; #++) ",
                    "for (int # = %l; # >= 1; #--) ",
                    "for (int # = 1; # <= %l; # += 2) ",
                ];
                let head = self.form(&heads, scope, 1).replace('#', &name);
                let mut inner = scope.clone();
                inner.counters.push(name);
                head + &self.form(&["%{", "%{", "{ if (%r) continue; %{ if (%r) break; }"], &inner, depth)
            }
            _ => {
                let forms = [
                    "if (%b) %{",
                    "if (%b) %{ else %{",
                    "if (%r) return %i;",
                    "try %{ catch (%e #) %{",
                    "try %{ catch (%e #) %{ finally { g++; }",
                    "switch (%v & 3) { case 0: %{ case 1: %{ break; case 3: %{ }",
                ];
                let form = self.pick(&forms).replace('#', &name);
                self.form(&[&form], scope, depth)
            }
        }
    }
}

fn program(seed: u64) -> String {
    let mut generator = Generator { rng: Rng::with_seed(seed), names: 0 };
    let method = |method: usize| {
        let scope = Scope { method, ints: vec!["a".to_owned()], objects: vec!["p".to_owned()], counters: Vec::new() };
        format!("static int m{method}(int a, P p, int[] array) {{ {} return a + p.x; }}\n", generator.block(&scope, 2))
    };
    let methods: String = (0..METHODS).map(method).collect();
    let call = |method: usize| {
        format!(
            "try {{ g += m{method}(t, p, array); }}
             catch (RuntimeException e) {{ System.out.println(e.getClass() + Arrays.toString(e.getStackTrace())); }}
             if (kept == null) kept = p;
             if (p.n == null) p.n = p;
             System.out.println(List.of(g, p.x, p.y, p.b, (int) p.c, p.d, kept.x, Arrays.hashCode(array)));\n"
        )
    };
    let calls: String = (0..METHODS).map(call).collect();
    format!(
        "import java.util.*; class Main {{ {CLASSES}
         static int leaf(int a, P p, int[] array) {{ return a + array[1]; }}
         {methods}
         public static void main(String[] args) {{
         P p = new P(5); int[] array = new int[40];
         for (t = 0; t < {TICKS}; t++) {{ {calls} }} }} }}"
    )
}

#[test]
fn the_jit_agrees_with_the_interpreter() {
    check_all(&seeds(12).collect::<Vec<u64>>(), |&seed| {
        let scratch = Scratch::with("Main.java", program(seed));
        scratch.mvm(&["compile", "Main.java"]).compare(0, &[])?;
        let interpreted = scratch.mvm(&["run", "--jit=off", "Main.mbc"]);
        interpreted.compare(0, &[])?;
        ["--jit=eager", "--stress"].into_iter().try_for_each(|mode| {
            let compiled = scratch.mvm(&["run", mode, "Main.mbc"]);
            let difference = compiled.stdout.lines().zip(interpreted.stdout.lines()).find(|(a, b)| a != b);
            let complaint = || format!("seed {seed}, {mode}: {difference:?}\n{:.1000}", compiled.stderr);
            (compiled == interpreted).then_some(()).ok_or_else(complaint)
        })
    });
}
