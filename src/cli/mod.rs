//! The `mvm` command. It is not part of the embedding API.

mod args;
mod bench;
mod emit;
mod inspect;
mod moc;
mod repl;
mod report;
mod terminal;

use std::ffi::OsString;
use std::io;
use std::panic;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::CommandFactory;
use mvm_compiler::front_end::Goal;
use mvm_compiler::unit::Files;

use crate::compiler::clean;
use crate::files::Disk;
use crate::{Compiler, Error, Format, Language, Program, Runner};
use args::{Cli, Command};

/// A command's exit status, or the error that decides it.
type Outcome = Result<i32, Error>;

/// Does what the process's arguments ask.
pub fn main() -> ExitCode {
    panic::set_hook(Box::new(|panic| {
        terminal::print_error(format_args!("error: this is a fault in mvm, not in the program: {panic}\n"));
    }));
    mvm_runtime::ignore_file_size_signal();
    mvm_runtime::flush_output_on_signals();
    let cli = Cli::from_environment();
    let format = cli.message_format.format();
    match panic::catch_unwind(|| execute(cli.command, format)) {
        // As with the system's own `exit`, only the low byte counts.
        Ok(Ok(status)) => ExitCode::from(status as u8),
        Ok(Err(error)) => {
            terminal::show_error(&error, format);
            ExitCode::from(error.exit_status())
        }
        Err(_) => ExitCode::FAILURE,
    }
}

fn execute(command: Command, format: Format) -> Outcome {
    match command {
        Command::Run { source, machine, profile, invocation } => {
            let (file, arguments) = split_invocation(&invocation);
            let (program, runner) =
                (load(&source.compiler(format), file, format)?, machine.runner().raw_arguments(arguments));
            if profile { report::profile(program, runner) } else { run(program, runner) }
        }
        Command::Jit { source, machine, bench: false, json, invocation } => {
            let (file, arguments) = split_invocation(&invocation);
            report::compilations(
                load(&source.compiler(format), file, format)?,
                machine.runner().raw_arguments(arguments),
                json,
            )
        }
        Command::Jit { source, machine, bench: true, json, invocation } => {
            let (compiler, (file, arguments)) = (source.compiler(format), split_invocation(&invocation));
            let programs = match invocation.is_empty() {
                true => bench::suite(&compiler)?,
                false => vec![(file.display().to_string(), load(&compiler, file, format)?)],
            };
            bench::run(&programs, || machine.compiling_runner().raw_arguments(arguments), json)
        }
        Command::Compile { source, file, output } => compile(source.compiler(format), &file, output, format),
        Command::Check { source, files } => Ok(check(&source.compiler(format), &files, format)),
        Command::Eval { source, machine, code } => {
            let name = "<eval>";
            let language = source.lang.unwrap_or(Language::Godiva);
            let program = source.compiler(format).compile(name, language, &clean(name, &code)?, Goal::Evaluate)?;
            terminal::show_diagnostics(program.warnings(), format);
            run(program, machine.runner())
        }
        Command::Repl { source, machine } => {
            repl::run(source.compiler(format), source.lang.unwrap_or(Language::Godiva), machine.runner(), format)
        }
        Command::Emit(options) => emit::run(&options, format),
        Command::Moc(options) => moc::run(&options, format),
        Command::Expand { source, file } => inspect::expand(&source.compiler(format), &file, format),
        Command::Disasm { source, function, file } => {
            inspect::disassemble(&load(&source.compiler(format), &file, format)?, &file, function.as_deref())
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "mvm", &mut script);
            terminal::print(String::from_utf8_lossy(&script)).map(|()| 0)
        }
    }
}

/// Compiles or reads a program, and shows its warnings.
fn load(compiler: &Compiler, file: &Path, format: Format) -> Result<Program, Error> {
    compiler.compile_file(file).inspect(|program| terminal::show_diagnostics(program.warnings(), format))
}

fn run(program: Program, runner: Runner) -> Outcome {
    let checks_for_leaks = runner.options.stress;
    let mut machine = runner.start();
    let status = machine.run(program)?.unwrap_or(0);
    if !checks_for_leaks {
        // The process is about to end, which frees everything at once.
        std::mem::forget(machine);
        return Ok(status);
    }
    match machine.vm.leaked_bytes() {
        0 => Ok(status),
        leaked => Err(Error::Aborted(format!("{leaked} bytes leaked, which is a fault in mvm"))),
    }
}

/// Gives the program's file and its own arguments.
fn split_invocation(invocation: &[OsString]) -> (&Path, &[OsString]) {
    let mut words = invocation.iter();
    let file = words.next().map_or(Path::new(""), Path::new);
    (file, words.as_slice())
}

fn compile(compiler: Compiler, file: &Path, output: Option<PathBuf>, format: Format) -> Outcome {
    let program = load(&compiler.relative_to(file.parent().unwrap_or(file)), file, format)?;
    program.verify()?;
    let output = output.unwrap_or_else(|| file.with_extension("mbc"));
    if let Some(existing) = Disk.identify(&output) {
        let mut inputs = program.sources.iter().map(|(path, _)| Path::new(path)).chain([file]);
        if inputs.any(|input| Disk.identify(input).as_ref() == Some(&existing)) {
            return Err(Error::Write(output, io::Error::other("it is one of the program's own files")));
        }
    }
    program.save(output).map(|()| 0)
}

/// Goes on after a file that is refused.
fn check(compiler: &Compiler, files: &[PathBuf], format: Format) -> i32 {
    let mut status = 0;
    for file in files {
        match compiler.check_file(file) {
            Ok(warnings) => terminal::show_diagnostics(&warnings, format),
            Err(error) => {
                terminal::show_error(&error, format);
                status = error.exit_status().into();
            }
        }
    }
    status
}
