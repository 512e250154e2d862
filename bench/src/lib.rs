//! The inputs of the benchmarks: the programs in `programs/`, and generated ones of any length.

use std::fs;
use std::path::Path;

use mvm::{Buffer, Compiler, Jit, Language, Program, Runner};

/// A program of `programs/` at its small size, with the output that it must give.
pub struct Benchmark {
    program: Program,
    expected: String,
}

impl Benchmark {
    /// Panics unless `name` is such a program, which says `SIZE = n` and, on the same line, `small: m`.
    pub fn small(name: &str) -> Self {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("programs").join(name);
        let text = shrunk(&fs::read_to_string(&path).expect("no such program")).expect("the program has no small size");
        let language = Language::of_path(&path).expect("the extension names no language");
        let program = Compiler::new().compile_text(name, language, &text).unwrap_or_else(|error| panic!("{error}"));
        Self { program, expected: fs::read_to_string(path.with_extension("small.out")).expect("no expected output") }
    }

    /// Panics on a wrong answer, whose time would mean nothing.
    pub fn run(&self, jit: Jit) {
        assert_eq!(output_of(&self.program, jit), self.expected);
    }
}

fn output_of(program: &Program, jit: Jit) -> String {
    let output = Buffer::new();
    assert_eq!(Runner::new().jit(jit).output(output.clone()).run(program).ok(), Some(0));
    output.text()
}

fn shrunk(text: &str) -> Option<String> {
    let (before, rest) = text.split_once("SIZE = ")?;
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    let (_, small) = after.lines().next()?.split_once("small: ")?;
    Some(format!("{before}SIZE = {}{after}", small.split_whitespace().next()?))
}

/// About `lines` lines of functions with loops and branches. Every one is called, and the program prints their count.
pub fn long_program(language: Language, lines: usize) -> String {
    const LINES_PER_FUNCTION: usize = 10;
    let java = "static int f#(int count) {\nint sum = 0;\nfor (int i = 0; i < #; i += 97) {\nif (i % 3 == 1) {\n\
                sum += i * count;\n}\n}\nreturn sum == -1 ? 0 : count + 1;\n}\n";
    let (function, call) = match language {
        Language::MarieCurry => (
            "int f#(int count) {\nint i = 0;\nwhile (i < #) {\nif (i % 3 == 1) {\ni = i + count;\n}\ni = i + 97; }\n\
             return count + 1;\n}\n",
            "count = f# count;\n",
        ),
        Language::Mozzarella => (
            "func f#(count) {\nmy i = 0;\nwhile i < # {\nif i % 3 == 1 {\ni = i + count;\n}\ni = i + 97; }\n\
             return count + 1;\n}\n",
            "count = f#(count);\n",
        ),
        _ => (java, "count = f#(count);\n"),
    };
    let repeat = |form: &str| -> String {
        (0..lines / LINES_PER_FUNCTION).map(|number| form.replace('#', &number.to_string())).collect()
    };
    let functions = repeat(function);
    let calls = repeat(call);
    match language {
        Language::MarieCurry => format!("{functions}int count = 0;\n{calls}print count;\n"),
        Language::Mozzarella => format!("{functions}my count = 0;\n{calls}print(count);\n"),
        _ => format!(
            "class Lengthy {{\n{functions}public static void main(String[] args) {{\nint count = 0;\n{calls}\
             System.out.println(count);\n}}\n}}\n"
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_programs_run() {
        for &language in Language::ALL {
            let program = Compiler::new().compile_text("long", language, &long_program(language, 200)).unwrap();
            assert_eq!(output_of(&program, Jit::Off), "20\n", "{language:?}");
        }
    }

    #[test]
    fn a_benchmark_gives_its_small_answer() {
        Benchmark::small("marie-curry/Quicksort.mc").run(Jit::Auto);
    }
}
