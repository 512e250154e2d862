//! `mvm moc`: renders a template from models.

use std::path::PathBuf;

use clap::Args;

use super::Outcome;
use crate::{Error, Format};

#[derive(Args)]
pub struct Options {
    /// The template
    #[arg(short = 'T', value_name = "TEMPLATE", default_value = "moc.tpl")]
    template: PathBuf,
    /// The folder to write into
    #[arg(short = 'o', value_name = "DIR", default_value = ".")]
    output: String,
    /// Also look for included files in DIR (repeatable)
    #[arg(short = 'I', value_name = "DIR")]
    include: Vec<String>,
    /// Give the template a variable (repeatable)
    #[arg(short = 'V', value_name = "KEY=VALUE")]
    variables: Vec<String>,
    /// The log that keeps sequence numbers from run to run [default: moc.log]
    #[arg(short = 'S', value_name = "LOG")]
    log: Option<PathBuf>,
    /// The models
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<String>,
}

pub fn run(_options: &Options, _format: Format) -> Outcome {
    Err(Error::Aborted("no Moc yet".to_owned()))
}
