//! Any bytes as a template, a model and a sequence log, parted by form feeds. Nothing is written to disk.

#![no_main]

use std::io;
use std::path::{Path, PathBuf};

use mvm_compiler::moc::{Generator, Job};
use mvm_compiler::source::decode;
use mvm_compiler::unit::Files;
use mvm_runtime::Console;

const NAMES: [&str; 3] = ["template", "model", "log"];

struct Parts<'b>(&'b [u8]);

impl Files for Parts<'_> {
    fn read_text(&self, path: &Path) -> io::Result<String> {
        decode(&self.read_bytes(path)?)
    }

    fn read_bytes(&self, path: &Path) -> io::Result<Vec<u8>> {
        let mut parts = NAMES.iter().zip(self.0.split(|&byte| byte == b'\x0C'));
        parts.find(|(name, _)| path == **name).map(|(_, bytes)| bytes.to_vec()).ok_or(io::ErrorKind::NotFound.into())
    }

    fn list(&self, _: &Path) -> Vec<String> {
        Vec::new()
    }

    fn identify(&self, path: &Path) -> Option<PathBuf> {
        self.read_bytes(path).ok().map(|_| path.to_owned())
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [template, model, log] = NAMES;
    let models = &[model.to_owned()];
    let job = Job { template, models, include_folders: &[], variables: &[], output_folder: b"out" };
    mvm_fuzz::with_unit(&Parts(bytes), |unit| {
        let console = Console::new(Box::new(io::empty()), Box::new(io::sink()), Box::new(io::sink()));
        if let Ok(mut generator) = Generator::prepare(unit, &job)
            && generator.read_log(unit, log).is_ok()
            && let Err(failure) = generator.run(console)
        {
            unit.report(failure);
        }
    });
});
