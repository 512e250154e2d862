//! The command line's grammar. The doc comments are the text of `--help`.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};

use super::{emit, moc};
use crate::{Compiler, Format, Jit, Language, Runner};

const AFTER_HELP: &str = "\
Languages, by extension:
  .god godiva    .java java    .mocca mocca    .mc .spl marie-curry    .mozz mozzarella    .mbc bytecode

Examples:
  mvm run queens.god 8      Compile and run, with one argument
  mvm compile queens.god    Write queens.mbc, which runs without its sources
  mvm eval '6 * 7'          Print a value

Exit status: 0 success, or the program's own; 1 it failed while running; 2 it was refused.";

/// Runs Godiva, Java, Mocca, Marie Curry and Mozzarella programs, and renders Moc templates
#[derive(Parser)]
#[command(name = "mvm", version, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,

    /// How to print errors and warnings
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human", display_order = 100)]
    pub message_format: MessageFormat,
}

impl Cli {
    /// Exits after `--help` or bad usage. `mvm FILE` stands for `mvm run FILE`, which is what `#!/usr/bin/env mvm` says.
    pub fn from_environment() -> Self {
        let mut words: Vec<OsString> = std::env::args_os().collect();
        let is_program = |word: &OsString| {
            let path = Path::new(word);
            let text = word.to_string_lossy();
            !text.starts_with('-')
                && (path.extension().is_some() || path.is_file())
                && text != "help"
                && Self::command().find_subcommand(word).is_none()
        };
        if words.get(1).is_some_and(is_program) {
            words.insert(1, "run".into());
        }
        Self::parse_from(words)
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile and run a source file, or run an .mbc file
    #[command(override_usage = "mvm run [OPTIONS] <FILE> [ARG]...")]
    Run {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        machine: MachineOptions,
        /// Afterwards, print the time spent in each function on stderr
        #[arg(long)]
        profile: bool,
        /// The program, then its own arguments
        #[arg(value_name = "FILE", required = true, trailing_var_arg = true, value_hint = ValueHint::FilePath)]
        invocation: Vec<OsString>,
    },
    /// Write a program as one self-contained bytecode file
    Compile {
        #[command(flatten)]
        source: SourceOptions,
        /// The main source file
        file: PathBuf,
        /// Where to write it [default: FILE with the extension .mbc]
        #[arg(short, long, value_name = "OUT.mbc")]
        output: Option<PathBuf>,
    },
    /// Report errors and warnings without running anything
    Check {
        #[command(flatten)]
        source: SourceOptions,
        /// Source or .mbc files, each checked by itself
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
    },
    /// Run some code and print its value
    Eval {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        machine: MachineOptions,
        /// Statements or an expression, in Godiva unless --lang says otherwise
        #[arg(allow_hyphen_values = true)]
        code: String,
    },
    /// Evaluate Godiva (the default), Marie Curry or Mozzarella interactively
    Repl {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        machine: MachineOptions,
    },
    /// Run a program and report what the JIT compiled, or time the JIT against the interpreter
    #[command(override_usage = "mvm jit [OPTIONS] <FILE> [ARG]...\n       mvm jit --bench [OPTIONS] [FILE [ARG]...]")]
    Jit {
        #[command(flatten)]
        source: SourceOptions,
        #[command(flatten)]
        machine: MachineOptions,
        /// Time the interpreter against the JIT and compare their outputs; without FILE, on a built-in suite
        #[arg(long)]
        bench: bool,
        /// Print the report as JSON
        #[arg(long)]
        json: bool,
        /// The program, then its own arguments
        #[arg(
            value_name = "FILE",
            required_unless_present = "bench",
            trailing_var_arg = true,
            value_hint = ValueHint::FilePath
        )]
        invocation: Vec<OsString>,
    },
    /// Translate Mocca to Java source
    Emit(emit::Options),
    /// Render a Moc template from models
    Moc(moc::Options),
    /// Print a Mozzarella or Mocca program after macro expansion
    Expand {
        #[command(flatten)]
        source: SourceOptions,
        /// The source file
        file: PathBuf,
    },
    /// Print a program's bytecode with its source lines
    Disasm {
        #[command(flatten)]
        source: SourceOptions,
        /// Print only the functions whose names contain TEXT
        #[arg(long, value_name = "TEXT")]
        function: Option<String>,
        /// A source or .mbc file
        file: PathBuf,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum MessageFormat {
    Human,
    Json,
}

impl MessageFormat {
    pub fn format(self) -> Format {
        let colour_is_unwanted = || {
            std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
                || std::env::var("TERM").is_ok_and(|term| term == "dumb")
        };
        match self {
            Self::Json => Format::Json,
            Self::Human if io::stderr().is_terminal() && !colour_is_unwanted() => Format::Colour,
            Self::Human => Format::Plain,
        }
    }
}

#[derive(Args)]
pub struct SourceOptions {
    /// The language, whatever the extension says
    #[arg(long, value_parser = language_parser())]
    pub lang: Option<Language>,
    /// Also look for classes below DIR (repeatable)
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    source_path: Vec<PathBuf>,
}

impl SourceOptions {
    pub fn compiler(&self, format: Format) -> Compiler {
        let compiler = self.lang.into_iter().fold(Compiler::new().format(format), Compiler::language);
        self.source_path.iter().fold(compiler, Compiler::source_path)
    }
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    let named = |name: String| Language::ALL.iter().copied().find(|language| language.name() == name);
    PossibleValuesParser::new(Language::ALL.iter().map(|language| language.name()))
        .try_map(move |name| named(name).ok_or("no such language"))
}

#[derive(Args)]
pub struct MachineOptions {
    /// When to compile to machine code
    #[arg(long, value_name = "MODE", default_value = "auto")]
    jit: JitMode,
    /// The most memory that the program's objects may take, such as 512m or 2g
    #[arg(long, value_name = "SIZE", value_parser = parse_size)]
    max_heap: Option<usize>,
    /// Marie Curry: skip the first row of each input file
    #[arg(long)]
    header: bool,
    /// Compile and collect at nearly every chance, and look for leaks, to test mvm itself
    #[arg(long, hide = true)]
    stress: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum JitMode {
    /// Interpret, and compile what gets hot
    Auto,
    /// Only interpret
    Off,
    /// Compile every function before its first run
    Eager,
}

impl MachineOptions {
    /// The mode that was asked for, unless that is to compile nothing.
    pub fn compiling_runner(&self) -> Runner {
        if matches!(self.jit, JitMode::Off) { self.runner().jit(Jit::Auto) } else { self.runner() }
    }

    pub fn runner(&self) -> Runner {
        let jit = match self.jit {
            JitMode::Auto => Jit::Auto,
            JitMode::Off => Jit::Off,
            JitMode::Eager => Jit::Eager,
        };
        let mut runner = self.max_heap.into_iter().fold(Runner::new().jit(jit), Runner::max_heap);
        runner.options.stress = self.stress;
        runner.skips_headers = self.header;
        runner
    }
}

/// A number of bytes with an optional unit, in which `k`, `kb` and `KiB` all mean 1024.
fn parse_size(text: &str) -> Result<usize, String> {
    let malformed = || "expected a size such as 65536, 512k, 64m or 1.5g".to_owned();
    let text = text.trim().to_ascii_lowercase();
    let (number, unit) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    let shift = match unit.trim_start() {
        "" | "b" => 0,
        "k" | "kb" | "kib" => 10,
        "m" | "mb" | "mib" => 20,
        "g" | "gb" | "gib" => 30,
        "t" | "tb" | "tib" => 40,
        _ => return Err(malformed()),
    };
    match number.parse::<f64>().map_err(|_| malformed())? * (1u64 << shift) as f64 {
        ..1.0 => Err("the size must be above zero".to_owned()),
        bytes if bytes >= usize::MAX as f64 => Err("the size is too large".to_owned()),
        bytes => Ok(bytes as usize),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grammar_is_consistent() {
        Cli::command().debug_assert();
    }

    #[test]
    fn sizes_take_any_usual_spelling() {
        for text in ["1572864", "1536k", "1536 KB", "1.5M", "1.5MiB"] {
            assert_eq!(parse_size(text), Ok(3 << 19), "{text}");
        }
        for text in ["", "m", "-1", "0", "0.0k", "1.2.3", "12 parsecs", "99999999999t"] {
            assert!(parse_size(text).is_err(), "{text}");
        }
    }
}
