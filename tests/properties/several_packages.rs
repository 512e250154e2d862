//! Random Mocca programs of several packages print the same when they are run and when they are emitted.

use std::fmt::Write;
use std::process::Command;

use fastrand::Rng;

use crate::support::{Scratch, check_all, execute, files_below, seeds};

/// Each with an element that an `int i` gives.
const ELEMENTS: [(&str, &str); 8] = [
    ("int", "i * 3"),
    ("long", "i + 1"),
    ("short", "(short) i"),
    ("byte", "(byte) (i * 90)"),
    ("double", "i * 2"),
    ("float", "i / 2f"),
    ("char", "(char) ('a' + i)"),
    ("boolean", "i % 2 == 0"),
];
const BOUNDS: [&str; 5] = ["n", "n > 2 ? 2 : n", "n & 3", "n | 1", "max<int>[k range(k, 0, n + 1)]"];
/// Those that `java.util` and `java.lang` have too must still mean the struct.
const STRUCT_NAMES: [&str; 6] = ["Stack", "Queue", "Date", "Process", "Item", "Entry"];
const TARGETS: [&str; 5] =
    ["FIELD", "PARAMETER", "FIELD, ElementType.PARAMETER", "TYPE_USE", "FIELD, ElementType.METHOD"];

struct Library {
    package: String,
    class: String,
    structure: &'static str,
    union: String,
    element: &'static str,
}

struct Project {
    rng: Rng,
    seed: u64,
    libraries: Vec<Library>,
    files: Vec<(String, String)>,
    has_java: bool,
}

impl Project {
    fn generate(seed: u64) -> Self {
        let mut project =
            Self { rng: Rng::with_seed(seed), seed, libraries: Vec::new(), files: Vec::new(), has_java: false };
        for number in 0..project.rng.usize(1..=4) {
            project.add_library(number);
        }
        project.add_main();
        project
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn add_file(&mut self, package: &str, name: &str, text: &str) {
        self.files.push((format!("{}/{name}", package.replace('.', "/")), format!("package {package};\n{text}")));
    }

    /// Gives the imports, and the statements that append what each of some earlier libraries makes to `text`.
    fn uses_of_libraries(&mut self, chance: f32) -> (String, String) {
        let mut imports = String::new();
        let mut statements = String::new();
        for Library { package, class, structure, union, element } in &self.libraries {
            if self.rng.f32() >= chance {
                continue;
            }
            let mut prefix = String::new();
            match self.rng.u8(..3) {
                0 => writeln!(imports, "import {package}.*;").unwrap(),
                1 => [class.as_str(), structure, union]
                    .iter()
                    .for_each(|name| writeln!(imports, "import {package}.{name};").unwrap()),
                _ => prefix = format!("{package}."),
            }
            statements += &format!(
                "{{
                Seq<{element}> items = {prefix}{class}.make(3);
                var wrapped = new {prefix}{structure}(Seq<{element}>[item for (var item : items)], 1);
                int count = 0;
                call {prefix}{class}.measure(wrapped.items, var count);
                text += List.of(wrapped, {prefix}{union}.some(wrapped), {prefix}{union}.none(), count);
                text += {prefix}{class}.describe();
                }}\n"
            );
        }
        (imports, statements)
    }

    fn add_library(&mut self, number: usize) {
        let middle = self.pick(&["", "deep."]);
        let package = format!("s{}.{middle}p{number}", self.seed);
        let class = format!("Library{number}");
        let union = format!("Maybe{number}");
        let structure = STRUCT_NAMES[(self.seed as usize + number) % STRUCT_NAMES.len()];
        let (element, value) = self.pick(&ELEMENTS);
        let bound = self.pick(&BOUNDS);
        let targets = self.pick(&TARGETS);
        let (imports, statements) = self.uses_of_libraries(0.5);

        let annotation = format!(
            "import java.lang.annotation.*;\n@Target({{ElementType.{targets}}}) public @interface Mark{number} {{}}\n"
        );
        self.add_file(&package, &format!("Mark{number}.mocca"), &annotation);
        let types = format!(
            "public struct {structure}(@Mark{number} Seq<{element}> items, int rank);
            public union {union} {{ some(@Mark{number} {structure} value); none(); }}\n"
        );
        // Hand-written Java expects `Seq` in its own package, which only one package can have.
        let has_java = !self.has_java && self.rng.bool();
        self.has_java |= has_java;
        if has_java {
            self.add_file(
                &package,
                "Helper.java",
                "class Helper { static int size(Seq<?> all) { return all.size(); } }\n",
            );
        }
        let size = if has_java { "Helper.size(items)" } else { "items.size()" };
        let library = format!(
            "public class {class} {{
                public static Seq<{element}> make(int n) {{ return Seq<{element}>[{value} range(i, 0, {bound})]; }}
                static proc void measure(Seq<{element}> items, var int count, int more = 10) {{
                    count = {size} + more;
                }}
                public static String describe() {{
                    String text = \"\" + new {structure}(make(1), 2);
                    {statements}
                    return text;
                }}
            }}\n"
        );
        if self.rng.bool() {
            self.add_file(&package, &format!("{class}.mocca"), &[imports, types, library].concat());
        } else {
            self.add_file(&package, "Types.mocca", &types);
            self.add_file(&package, &format!("{class}.mocca"), &(imports + &library));
        }
        self.libraries.push(Library { package, class, structure, union, element });
    }

    fn add_main(&mut self) {
        let (imports, statements) = self.uses_of_libraries(1.0);
        let main = format!(
            "{imports}public class Main {{
                public static void main(String[] args) {{
                    String text = \"\";
                    {statements}
                    System.out.println(text);
                }}
            }}\n"
        );
        self.add_file(&format!("s{}", self.seed), "Main.mocca", &main);
    }

    /// Together or a file at a time, and in either layout. Hand-written Java goes beside what is emitted.
    fn emit(&self, scratch: &Scratch) -> Result<(), String> {
        let (mocca, java): (Vec<_>, Vec<_>) = self.files.iter().partition(|(path, _)| path.ends_with(".mocca"));
        java.iter().for_each(|(path, text)| scratch.write(format!("gen.d/{path}"), text));
        let paths: Vec<String> = mocca.iter().map(|(path, _)| format!("root{}/{path}", self.seed)).collect();
        for chunk in paths.chunks(if self.seed % 3 == 1 { 1 } else { paths.len() }) {
            let mut args = vec!["emit", "-o", "gen.d"];
            args.extend(chunk.iter().map(String::as_str));
            if self.seed % 2 == 1 {
                args.push("--keep-lines");
            }
            scratch.mvm(&args).compare(0, &[])?;
        }
        Ok(())
    }
}

#[test]
fn emitted_projects_print_what_they_print_when_run() {
    if Command::new("javac").arg("-version").output().is_err() {
        return eprintln!("skipped: there is no javac");
    }
    let scratch = Scratch::new();
    let projects: Vec<Project> = seeds(6).map(Project::generate).collect();
    check_all(&projects, |project| {
        let seed = project.seed;
        project.files.iter().for_each(|(path, text)| scratch.write(format!("root{seed}/{path}"), text));
        let ran = scratch.mvm(&["run", &format!("root{seed}/s{seed}/Main.mocca")]);
        scratch.write(format!("{seed}.out"), &ran.stdout);
        ran.compare(0, &[]).and_then(|()| project.emit(&scratch)).map_err(|problem| format!("seed {seed}: {problem}"))
    });

    let calls: String = projects.iter().map(|project| format!("s{}.Main.main(args);\n", project.seed)).collect();
    scratch.write("gen.d/All.java", format!("class All {{ public static void main(String[] args) {{ {calls} }} }}"));
    let folder = scratch.path().join("gen.d");
    let mut javac = Command::new("javac");
    execute(javac.args(["-J-XX:TieredStopAtLevel=1", "--release", "17"]).args(files_below(&folder)), b"").success();
    let printed = execute(Command::new("java").args(["-cp", ".", "All"]).current_dir(folder), b"").success();
    assert_eq!(printed.lines().count(), projects.len());
    for (project, line) in projects.iter().zip(printed.split_inclusive('\n')) {
        let ran = scratch.read(&format!("{}.out", project.seed));
        assert_eq!(line, String::from_utf8_lossy(&ran), "seed {}", project.seed);
    }
}
