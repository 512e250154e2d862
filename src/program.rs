//! A compiled program, and its stored form.

use std::path::Path;

use mvm_vm::bytecode::{self, Module, file};

use crate::files::write_atomically;
use crate::{Diagnostic, Error};

/// A self-contained compiled program: it needs no sources or libraries, and can be run any number of times.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) module: Module,
    /// The path and text of each of the user's files, for messages. A bytecode file does not keep them.
    pub(crate) sources: Vec<(String, String)>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Program {
    /// Reads the content of an `.mbc` file. Its code is verified before it runs.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let module = file::decode(bytes).map_err(|error| Error::Bytecode(error.to_string()))?;
        Ok(Self { module, sources: Vec::new(), warnings: Vec::new() })
    }

    /// The content of an `.mbc` file. The same sources at the same paths give the same bytes.
    pub fn to_bytes(&self) -> Vec<u8> {
        file::encode(&self.module)
    }

    /// Writes an `.mbc` file, entirely or not at all.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        write_atomically(path.as_ref(), &self.to_bytes())
    }

    /// What the compiler warned of.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Checks the code as running it would, without running it.
    pub fn verify(&self) -> Result<(), Error> {
        bytecode::verify(&self.module, 0).map(drop).map_err(|error| Error::Bytecode(error.to_string()))
    }
}
