//! What the command itself prints. Unlike `println!`, none of it panics on a closed pipe or a full disk.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use mvm_compiler::diagnostic;
use mvm_compiler::source::{Sources, Span};

use crate::{Diagnostic, Error, Format};

/// Writes to standard output. A reader that has gone away has had all it wanted.
pub fn print(text: impl Display) -> Result<(), Error> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write!(out, "{text}").and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::Write("the output".into(), cause)),
        _ => Ok(()),
    }
}

/// Writes to standard error, where a failure has nowhere to be reported.
pub fn print_error(text: impl Display) {
    let _ = io::stderr().write_all(text.to_string().as_bytes());
}

pub fn show_diagnostics(diagnostics: &[Diagnostic], format: Format) {
    for (index, diagnostic) in diagnostics.iter().enumerate() {
        let gap = if index > 0 && format != Format::Json { "\n" } else { "" };
        print_error(format_args!("{gap}{diagnostic}\n"));
    }
}

pub fn show_error(error: &Error, format: Format) {
    match error {
        Error::Compile(diagnostics) => show_diagnostics(diagnostics, format),
        other => {
            let placeless = diagnostic::Diagnostic::error(Span::NONE, other.to_string());
            print_error(format_args!("{}\n", placeless.render(&Sources::default(), format)));
        }
    }
}
