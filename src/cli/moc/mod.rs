//! `mvm moc`: renders a template from models.

mod folder;
mod transaction;

use std::ffi::{OsStr, OsString};
use std::mem::ManuallyDrop;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use clap::Args;
use mvm_compiler::diagnostic::Diagnostic;
use mvm_compiler::moc::{Generator, Job, Rendered};
use mvm_compiler::source::Span;
use mvm_runtime::Console;

use self::folder::OutputFolder;
use self::transaction::Transaction;
use super::{Outcome, terminal};
use crate::{Compiler, Error, Format};

const DEFAULT_LOG: &str = "moc.log";

#[derive(Args)]
#[command(args_override_self = true)]
pub struct Options {
    /// The template
    #[arg(short = 'T', value_name = "TEMPLATE", default_value = "moc.tpl")]
    template: String,
    /// The folder to write into
    #[arg(short = 'o', value_name = "DIR", default_value = ".")]
    output: PathBuf,
    /// Also look for included files in DIR (repeatable)
    #[arg(short = 'I', value_name = "DIR")]
    include: Vec<String>,
    /// Give the template a variable (repeatable)
    #[arg(short = 'V', value_name = "KEY=VALUE")]
    variables: Vec<OsString>,
    /// The log that keeps sequence numbers from run to run [default: moc.log]
    #[arg(short = 'S', value_name = "LOG")]
    log: Option<String>,
    /// Write a Make rule that names the files written and the files read
    #[arg(long, value_name = "FILE")]
    depfile: Option<PathBuf>,
    /// The models: .moc files, or .java, .god and .mocca sources
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<String>,
}

pub fn run(options: &Options, format: Format) -> Outcome {
    let variables: Vec<Vec<u8>> = options.variables.iter().map(|variable| variable.as_bytes().to_vec()).collect();
    let job = Job {
        template: &options.template,
        models: &options.models,
        include_folders: &options.include,
        variables: &variables,
        output_folder: options.output.as_os_str().as_bytes(),
        log: options.log.as_deref().unwrap_or(DEFAULT_LOG),
    };
    let mut has_started = false;
    let outcome = Compiler::new().format(format).with_unit(|unit| {
        let mut generator = Generator::prepare(unit, &job)?;
        has_started = true;
        let inputs = std::mem::take(&mut generator.inputs);
        let rendered = generator.run(Console::standard());
        rendered
            .and_then(|rendered| save(options, job.log, inputs, &ManuallyDrop::new(rendered)))
            .map_err(|error| unit.report(error))
    });
    let (status, diagnostics) = match outcome {
        Ok(((), warnings)) => (0, warnings),
        Err(Error::Compile(diagnostics)) if has_started => (1, diagnostics),
        Err(error) => return Err(error),
    };
    terminal::show_diagnostics(&diagnostics, format);
    Ok(status)
}

/// Writes everything or nothing.
fn save(options: &Options, log: &str, mut inputs: Vec<String>, rendered: &Rendered) -> Result<(), Diagnostic> {
    let mut folder = OutputFolder::new(&options.output);
    let mut transaction = Transaction::default();
    // The log goes first, so that it is never newer than what depends on it.
    if options.log.is_some() || !rendered.log.is_empty() {
        transaction.add(Path::new(log).to_owned(), &rendered.log, Span::NONE);
        inputs.push(log.to_owned());
    }
    for file in &rendered.files {
        let path = folder.locate(&file.path).map_err(|message| Diagnostic::error(file.span, message))?;
        transaction.add(path, &file.content, file.span);
    }
    let rule = options.depfile.as_ref().map(|depfile| make_rule(options, depfile, &inputs, rendered)).transpose()?;
    if let (Some(depfile), Some(rule)) = (&options.depfile, &rule) {
        transaction.add(depfile.clone(), rule, Span::NONE);
    }
    transaction.commit()
}

/// A rule needs a target, so if the template wrote nothing that is the depfile itself.
fn make_rule(options: &Options, depfile: &Path, inputs: &[String], rendered: &Rendered) -> Result<Vec<u8>, Diagnostic> {
    let outputs = rendered.files.iter().map(|file| options.output.join(OsStr::from_bytes(&file.path)));
    let targets = outputs.chain(rendered.files.is_empty().then(|| depfile.to_owned()));
    let targets =
        targets.map(|target| escape_for_make(target.as_os_str().as_bytes())).collect::<Result<Vec<_>, _>>()?;
    let mut rule = targets.join(&b' ');
    rule.push(b':');
    for input in inputs {
        rule.extend(b" \\\n  ");
        rule.extend(escape_for_make(input.as_bytes())?);
    }
    rule.push(b'\n');
    Ok(rule)
}

fn escape_for_make(path: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let mut escaped = Vec::with_capacity(path.len());
    for (index, &byte) in path.iter().enumerate() {
        match byte {
            b'$' => escaped.push(b'$'),
            b' ' | b'#' | b':' | b'*' | b'?' | b'[' => {
                // Backslashes are special only before a special character.
                escaped.extend(path[..index].iter().rev().take_while(|&&before| before == b'\\'));
                escaped.push(b'\\');
            }
            _ if b"\n\r\t;=|%".contains(&byte) || (byte == b'\\' && index + 1 == path.len()) => {
                let (path, byte) = (String::from_utf8_lossy(path), char::from(byte));
                return Err(Diagnostic::error(
                    Span::NONE,
                    format!("a depfile cannot name {path:?}: Make would misread its {byte:?}"),
                ));
            }
            _ => {}
        }
        escaped.push(byte);
    }
    Ok(escaped)
}
