//! `mvm moc`: renders a template from models.

mod depfile;
mod folder;
mod lock;
mod transaction;

use std::ffi::{OsStr, OsString};
use std::mem::ManuallyDrop;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use clap::Args;
use mvm_compiler::diagnostic::Diagnostic;
use mvm_compiler::moc::{Generator, Job, OutputFile, Rendered};
use mvm_compiler::source::Span;
use mvm_runtime::Console;

use self::folder::OutputFolder;
use self::lock::Turn;
use self::transaction::{Entry, Role, Transaction};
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
    /// Make NAME, such as a stamp file, the rule's target in place of the files written (repeatable)
    #[arg(long, value_name = "NAME", requires = "depfile")]
    depfile_target: Vec<PathBuf>,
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
    };
    let log = options.log.as_deref().unwrap_or(DEFAULT_LOG);
    let mut has_started = false;
    let outcome = Compiler::new().format(format).with_unit(|unit| {
        let mut generator = Generator::prepare(unit, &job)?;
        // Runs that have nothing to do with a log need not wait for one another.
        let mut turn = None;
        if generator.uses_sequences || options.log.is_some() || Path::new(log).exists() {
            let unlockable = |cause| unit.report(Diagnostic::error(Span::NONE, format!("cannot lock {log}: {cause}")));
            turn = Turn::wait(Path::new(log)).map_err(unlockable)?;
            generator.read_log(unit, log)?;
        }
        has_started = true;
        let inputs = std::mem::take(&mut generator.inputs);
        let rendered = generator.run(Console::standard()).map_err(|error| unit.report(error))?;
        save(options, log, inputs, &ManuallyDrop::new(rendered)).map_err(|error| unit.report(error))?;
        drop(turn);
        Ok(())
    });
    let (status, diagnostics) = match outcome {
        Ok(((), warnings)) => (0, warnings),
        Err(Error::Compile(diagnostics)) if has_started => (1, diagnostics),
        Err(error) => return Err(error),
    };
    terminal::show_diagnostics(&diagnostics, format);
    Ok(status)
}

/// Writes everything or nothing. The outputs come last, so that a run that is killed leaves none whose numbers are not
/// in the log, or whose inputs are not in the depfile.
fn save(options: &Options, log: &str, mut inputs: Vec<String>, rendered: &Rendered) -> Result<(), Diagnostic> {
    let name_of = |file: &OutputFile| options.output.join(OsStr::from_bytes(&file.path));
    let rules;
    let mut transaction = Transaction::new(&inputs);
    if options.log.is_some() || !rendered.log.is_empty() {
        // New numbers outdate no other run's outputs, but a build tool that saw a newer log would think so.
        let role = Role::Log { keeps_time: options.depfile.is_some() };
        transaction.add(Entry::named(Path::new(log), &rendered.log, role))?;
        inputs.push(log.to_owned());
    }
    if let Some(depfile) = &options.depfile {
        let mut targets = options.depfile_target.clone();
        if targets.is_empty() {
            targets.extend(rendered.files.iter().map(name_of));
        }
        // A rule needs a target, even if the template wrote nothing.
        if targets.is_empty() {
            targets.push(depfile.clone());
        }
        rules = depfile::rules(&targets, &inputs)?;
        transaction.add(Entry::named(depfile, &rules, Role::Depfile))?;
    }
    let mut folder = OutputFolder::new(&options.output);
    for file in &rendered.files {
        let path = folder.locate(&file.path).map_err(|message| Diagnostic::error(file.span, message))?;
        let name = name_of(file);
        transaction.add(Entry { name, path, content: &file.content, role: Role::Output, span: file.span })?;
    }
    transaction.commit()
}
