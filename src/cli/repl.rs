//! `mvm repl`: reads inputs, with line editing and history on a terminal, and runs them on one machine.

use std::io::{self, BufRead, IsTerminal, Read};
use std::path::PathBuf;

use mvm_compiler::codegen::Keep;
use mvm_compiler::front_end;
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::{Outcome, terminal};
use crate::compiler::{clean, on_deep_stack};
use crate::runner::Machine;
use crate::{Compiler, Diagnostic, Error, Format, Language, Program, Runner};

/// The status with which every language ends after an uncaught error. Any other was asked for, and ends the session.
const UNCAUGHT_ERROR: i32 = 1;

pub fn run(compiler: Compiler, language: Language, mut runner: Runner, format: Format) -> Outcome {
    let mut lines = Lines::open(language)?;
    runner.options.open = true;
    let runner = if matches!(lines, Lines::Piped) { runner.input(LineAtATime) } else { runner };
    let mut session = Session { compiler, language, format, machine: runner.start(), accepted: Vec::new() };
    // A language without a REPL is refused here, before anything is typed.
    session.compile("")?;
    if matches!(lines, Lines::Edited { .. }) {
        terminal::print(format_args!("mvm {}, {}. Ctrl-D leaves.\n", env!("CARGO_PKG_VERSION"), language.name()))?;
    }
    let mut input = String::new();
    loop {
        let at_end = match lines.read(if input.is_empty() { "> " } else { ". " })? {
            Line::Abandoned => {
                input.clear();
                continue;
            }
            Line::End => true,
            Line::Text(line) if input.is_empty() && matches!(line.trim(), ":q" | ":quit") => true,
            Line::Text(line) => {
                input += &clean("the input", &line)?;
                input.push('\n');
                false
            }
        };
        if !input.trim().is_empty() {
            if !at_end && session.wants_more(&input) {
                continue;
            }
            lines.remember(input.trim_end());
            match session.compile(&input).and_then(|program| session.accept(&input, program)) {
                Ok(Some(status)) if status != UNCAUGHT_ERROR => return Ok(status),
                Ok(_) => {}
                Err(error) => terminal::show_error(&error, format),
            }
        }
        if at_end {
            return Ok(0);
        }
        input.clear();
    }
}

struct Session {
    compiler: Compiler,
    language: Language,
    format: Format,
    machine: Machine,
    /// The inputs that compiled. One that then failed is among them, since it may have left objects behind.
    accepted: Vec<String>,
}

impl Session {
    fn compile(&self, input: &str) -> Result<Program, Error> {
        let mut program = self.compiler.build(Keep::All, |unit, program| {
            let texts = self.accepted.iter().map(String::as_str).chain([input]);
            let inputs: Vec<_> =
                texts.enumerate().map(|(index, text)| unit.add_source(&input_name(index), text)).collect();
            front_end::compile_interactive(self.language, unit, &inputs, program)
        })?;
        program.warnings.retain(|warning| self.is_in_new_input(warning));
        Ok(program)
    }

    fn is_in_new_input(&self, diagnostic: &Diagnostic) -> bool {
        diagnostic.location.as_ref().is_some_and(|at| at.file == input_name(self.accepted.len()))
    }

    /// Gives the status that the input exited with, if it did.
    fn accept(&mut self, input: &str, program: Program) -> Result<Option<i32>, Error> {
        terminal::show_diagnostics(program.warnings(), self.format);
        self.accepted.push(input.to_owned());
        self.machine.run(program)
    }

    /// On a terminal, two blank lines give up on an input that will not end.
    fn wants_more(&self, input: &str) -> bool {
        let given_up = input.ends_with("\n\n\n") && io::stdin().is_terminal();
        !given_up && on_deep_stack(|| front_end::is_unfinished(self.language, input)).unwrap_or(false)
    }
}

fn input_name(index: usize) -> String {
    format!("<input {}>", index + 1)
}

enum Line {
    Text(String),
    /// Ctrl-C.
    Abandoned,
    End,
}

enum Lines {
    Edited { editor: Box<DefaultEditor>, history: Option<PathBuf> },
    Piped,
}

impl Lines {
    fn open(language: Language) -> Result<Self, Error> {
        if !io::stdin().is_terminal() {
            return Ok(Self::Piped);
        }
        let config = rustyline::Config::builder().max_history_size(1000).map_err(unreadable)?.build();
        let mut editor = Box::new(DefaultEditor::with_config(config).map_err(unreadable)?);
        let history = history_file(language);
        // History is a convenience: a session goes on without it.
        history.iter().for_each(|path| _ = editor.load_history(path));
        Ok(Self::Edited { editor, history })
    }

    fn read(&mut self, prompt: &str) -> Result<Line, Error> {
        match self {
            Self::Edited { editor, .. } => match editor.readline(prompt) {
                Ok(line) => Ok(Line::Text(line)),
                Err(ReadlineError::Interrupted) => Ok(Line::Abandoned),
                Err(ReadlineError::Eof) => Ok(Line::End),
                Err(cause) => Err(unreadable(cause)),
            },
            Self::Piped => {
                let line = io::stdin().lines().next().transpose().map_err(|cause| unreadable(cause.into()))?;
                Ok(line.map_or(Line::End, Line::Text))
            }
        }
    }

    fn remember(&mut self, input: &str) {
        if let Self::Edited { editor, history } = self
            && editor.add_history_entry(input).is_ok_and(|added| added)
        {
            history.iter().for_each(|path| _ = editor.append_history(path));
        }
    }
}

fn unreadable(cause: ReadlineError) -> Error {
    Error::Read("the input".into(), io::Error::other(cause))
}

fn history_file(language: Language) -> Option<PathBuf> {
    let configured = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    let folder = configured.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?.join("mvm");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join(format!("{}.history", language.name())))
}

/// Standard input for a program that shares it with the REPL, and so must not read ahead.
struct LineAtATime;

impl Read for LineAtATime {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut stdin = io::stdin().lock();
        let mut line = stdin.fill_buf()?.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
        let count = line.read(buffer)?;
        stdin.consume(count);
        Ok(count)
    }
}
