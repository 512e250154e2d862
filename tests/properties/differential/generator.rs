//! Writes random Java programs of arithmetic, arrays, objects and control flow, which always compile and always end.
//!
//! A jump always stands under an `if`, so that no statement is unreachable. A loop counts with a variable that nothing
//! else assigns, and a method calls only those before it, a limited number of times.

use fastrand::Rng;

const METHODS: usize = 8;
const ROUNDS: usize = 40;

const PRELUDE: &str = "
    static class Cell {
        int value; long wide; byte narrow; Cell next;
        int mix(int x) { return value += x; }
    }
    static class Doubler extends Cell { int mix(int x) { return 2 * x - narrow; } }
    static class Divider extends Cell { int mix(int x) { return x / value; } }
    static Cell make(int kind) { return kind % 3 == 0 ? new Cell() : kind % 3 == 1 ? new Doubler() : new Divider(); }
    static int shared, calls;
    static long trace;
    static Cell kept = new Cell();
    static void note(long value) { trace = trace * 31 + value; }
    static long bits(double value) { return Double.doubleToLongBits(value); }
";

const LOCALS: &str = "int k = i ^ j; long m = l * 3; double e = d - i; float f = j; short s = (short) l; char h = 'x';
        int[] ints = new int[8 + (i & 3)]; byte[] bytes = new byte[8]; double[] reals = new double[8];
        Cell p = make(i), q = kept;";
const SUMMARY: &str = "note(i); note(j); note(k); note(l); note(m); note(bits(d)); note(bits(e)); note(bits(f));
        note(s + h + shared); for (int n = 0; n < 8; n++) note(ints[n] + bytes[n] + bits(reals[n]));
        note(p.value + p.wide + p.narrow);";

/// In a form, `$I`, `$L`, `$D` and `$B` stand for an int, long, double and boolean expression; `$i`, `$l` and `$d` for
/// a variable; `$x` for an index; `$c` for an object; and `$S` for statements.
#[rustfmt::skip]
mod forms {
    pub const INT_LEAVES: &[&str] = &[
        "i", "j", "k", "i", "j", "k", "s", "h", "shared", "p.value", "ints.length", "0", "1", "2", "3", "7", "(-1)", "(-8)",
        "31", "32", "1000", "65536", "Integer.MAX_VALUE", "Integer.MIN_VALUE",
    ];
    pub const INTS: &[&str] = &[
        "$I + $I", "$I - $I", "$I * $I", "$I / ($I | 1)", "$I % ($I | 1)", "$I / $I", "$I % 10", "$I / 4", "$I % 8", "$I & $I",
        "$I | $I", "$I ^ $I", "$I << $I", "$I >> $I", "$I >>> $L", "- $I", "~$I", "(int) $L", "(int) $D", "(int) (byte) $I",
        "(int) (char) $I", "(int) (short) $D", "$B ? $I : $I", "$i = $I", "$i += $I", "$i++", "--$i", "ints[$x]", "+bytes[$x]",
        "$c.mix($I)", "Math.min($I, $I)", "Math.abs($I)", "Math.floorMod($I, $I | 1)", "Long.bitCount($L)",
        "Integer.numberOfLeadingZeros($I)", "switch ($I & 3) { case 0 -> $I; case 1, 2 -> $I; default -> $I; }",
    ];
    pub const LONG_LEAVES: &[&str] = &[
        "l", "m", "l", "m", "p.wide", "0L", "1L", "(-1L)", "4294967296L", "1000000007L", "Long.MAX_VALUE", "Long.MIN_VALUE",
    ];
    pub const LONGS: &[&str] = &[
        "$L + $L", "$L - $I", "$L * $L", "$L / ($L | 1)", "$L % ($I | 1)", "$L % 1000000007", "$L / -16", "$L & $L", "$L ^ $I",
        "$L << $I", "$L >> $L", "$L >>> $I", "- $L", "(long) $I", "(long) $D", "(long) f", "$B ? $L : $L", "$l = $L",
        "$l *= $D", "$l--", "Math.max($L, $L)", "Math.floorDiv($L, $L | 1)",
    ];
    pub const DOUBLE_LEAVES: &[&str] =
        &["d", "e", "d", "e", "((double) f)", "0.0", "(-0.0)", "0.5", "3.0", "1e10", "(-1e300)", "Double.NaN"];
    pub const DOUBLES: &[&str] = &[
        "$D + $D", "$D - $I", "$D * $D", "$D / $D", "$D % $D", "- $D", "(double) $L", "(double) $I", "(double) (f * $L)",
        "(double) (float) $D", "$B ? $D : $D", "$d = $D", "reals[$x]", "Math.sqrt($D)", "Math.min($D, $D)", "Math.max($D, $D)",
        "Math.abs($D)", "Math.floor($D)", "Math.rint($D)",
    ];
    pub const BOOLEAN_LEAVES: &[&str] = &["(i < j)", "((k & 1) == 0)", "(l > m)", "(d <= e)", "(p == q)", "true", "false"];
    pub const BOOLEANS: &[&str] = &[
        "$I < $I", "$I >= $I", "$I == $I", "$I != 0", "$L <= $L", "$L > $I", "$D < $D", "$D >= $D", "$D == $D", "$D != $D", "!$B",
        "$B && $B", "$B || $B", "$B ^ $B", "$B == $B", "$B ? $B : $B", "$c instanceof Doubler", "$c.next == null",
    ];
    pub const INT_VARIABLES: &[&str] = &["i", "j", "k", "i", "j", "k", "shared", "$c.value", "ints[$x]"];
    pub const LONG_VARIABLES: &[&str] = &["l", "m", "l", "m", "$c.wide"];
    pub const DOUBLE_VARIABLES: &[&str] = &["d", "e", "d", "e", "reals[$x]"];
    pub const INDICES: &[&str] = &["$I & 7", "$I & 7", "$I & 7", "$I >>> 29", "2", "$I % 9"];
    pub const OBJECTS: &[&str] = &["p", "p", "p", "q", "q", "kept", "make($I)", "($B ? p : q.next)"];
    pub const SIMPLE_STATEMENTS: &[&str] = &[
        "$i = $I;", "$i = $I;", "$i -= $I;", "$i ^= $L;", "$l = $L;", "$l += $L;", "$d = $D;", "$d *= $D;", "s += $I;", "h >>>= $I;",
        "f += $D;", "bytes[$x] += $I;", "$c.narrow--;", "note($L);", "note($I);", "note($B ? 1 : 2);", "q = $c;", "p = make($I);",
        "$c.next = $c;", "if ($B) kept = make($I);", "if ($B && $B) return $I;", "if ($B && $B) throw new IllegalStateException();",
        "{ int t = i; i = j; j = k; k = t; }",
    ];
    pub const COMPOUND_STATEMENTS: &[&str] = &[
        "if ($B) { $S }", "if ($B) { $S } else { $S }",
        "switch ($I % 5) { case -1: $S case 0: $S break; case 3: case 1000: $S break; default: $S }",
        "try { $S } catch (RuntimeException x#) { note(-1); $S }",
        "try { $S } catch (ArithmeticException | NullPointerException x#) { $S } catch (RuntimeException x#) { note(k); }",
        "try { $S } finally { $S }", "try { $S } catch (IndexOutOfBoundsException x#) { $S } finally { note(i); $S }",
    ];
    /// `#` is a number that no other statement has.
    pub const LOOPS: &[&str] = &[
        "L#: for (int n# = 0; n# < 5; n#++) { k += n#; $S }",
        "L#: for (int n# = 0; n# < ints.length; n#++) { ints[n#] += $I; $S }",
        "L#: for (int n# = $I % 10; n# >= 0; n# -= 2) { $S j += bytes[n#]; }",
        "L#: for (int n# = j & 3, z# = i & 15; n# <= z#; n#++) { $S reals[n#] += ints[n# + 1]; }",
        "{ int n# = 0; L#: while (n#++ < 4 && $B) { $S } }",
        "{ long n# = 3; L#: do { $S } while (--n# > 0); }",
    ];
}

pub fn program(class: &str, seed: u64) -> String {
    let mut generator = Generator { rng: Rng::with_seed(seed), method: 0, loops: Vec::new(), numbered: 0 };
    let mut text = format!("public class {class} {{{PRELUDE}");
    let mut main = String::new();
    for method in 0..METHODS {
        generator.method = method;
        let body: String =
            (0..4).map(|_| generator.fill("try { $S } catch (RuntimeException x#) { note(#); }\n", 5)).collect();
        text += &format!(
            "    static int f{method}(int i, int j, long l, double d) {{
        if (++calls > 6) return i;\n        {LOCALS}\n{body}\n        {SUMMARY}\n        return k;\n    }}\n"
        );
        main += &format!(
            "        for (int r = 0; r < {ROUNDS}; r++) {{
            calls = 0;
            note(f{method}(r - 3, (int) trace >> r, trace, r / 4.0 - 2));
        }}
        System.out.println(\"f{method} \" + trace);\n"
        );
    }
    text + &format!("    public static void main(String[] args) {{\n{main}    }}\n}}\n")
}

struct Generator {
    rng: Rng,
    method: usize,
    /// The numbers of the loops around this point.
    loops: Vec<usize>,
    numbered: usize,
}

impl Generator {
    fn fill(&mut self, form: &str, depth: usize) -> String {
        self.numbered += 1;
        let form = form.replace('#', &self.numbered.to_string());
        let mut pieces = form.split('$');
        let mut text = pieces.next().unwrap().to_owned();
        let inner = depth.saturating_sub(1);
        let operand = depth.saturating_sub(1).min(3);
        for piece in pieces {
            let (hole, rest) = piece.split_at(1);
            text += &match hole {
                "I" if self.method > 0 && depth > 1 && self.rng.usize(..25) == 0 => {
                    let callee = self.rng.usize(..self.method);
                    self.fill(&format!("f{callee}($I, $I, $L, $D)"), 1)
                }
                "I" => self.expression(forms::INT_LEAVES, forms::INTS, operand),
                "L" => self.expression(forms::LONG_LEAVES, forms::LONGS, operand),
                "D" => self.expression(forms::DOUBLE_LEAVES, forms::DOUBLES, operand),
                "B" => self.expression(forms::BOOLEAN_LEAVES, forms::BOOLEANS, operand),
                "i" => self.choose(forms::INT_VARIABLES, operand),
                "l" => self.choose(forms::LONG_VARIABLES, operand),
                "d" => self.choose(forms::DOUBLE_VARIABLES, operand),
                "x" => self.choose(forms::INDICES, operand),
                "c" => self.choose(forms::OBJECTS, operand),
                "S" => (0..self.rng.usize(1..4)).map(|_| self.statement(inner) + "\n").collect(),
                other => panic!("there is no hole ${other}"),
            };
            text += rest;
        }
        text
    }

    fn choose(&mut self, forms: &[&str], depth: usize) -> String {
        let form = self.rng.choice(forms).unwrap();
        self.fill(form, depth)
    }

    fn expression(&mut self, leaves: &[&str], forms: &[&str], depth: usize) -> String {
        if depth == 0 || self.rng.usize(..5) == 0 {
            self.choose(leaves, 0)
        } else {
            format!("({})", self.choose(forms, depth))
        }
    }

    fn statement(&mut self, depth: usize) -> String {
        match self.rng.usize(..10) {
            0..3 if depth > 1 => self.choose(forms::COMPOUND_STATEMENTS, depth),
            3..5 if depth > 1 => {
                self.loops.push(self.numbered + 1);
                let text = self.choose(forms::LOOPS, depth);
                self.loops.pop();
                text
            }
            5 if !self.loops.is_empty() => {
                let (jump, target) =
                    (self.rng.choice(["break", "continue"]).unwrap(), self.rng.choice(&self.loops).unwrap());
                self.fill(&format!("if ($B) {jump} L{target};"), 3)
            }
            _ => self.choose(forms::SIMPLE_STATEMENTS, 4),
        }
    }
}
