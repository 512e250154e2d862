//! `mvm emit`: Mocca as Java source.

use std::path::PathBuf;

use clap::Args;

use super::Outcome;
use crate::{Error, Format};

#[derive(Args)]
pub struct Options {
    /// Mocca source files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write the Java files into
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    output: PathBuf,
}

pub fn run(_options: &Options, _format: Format) -> Outcome {
    Err(Error::Aborted("no emitter yet".to_owned()))
}
