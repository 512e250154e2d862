//! Any bytes as a bytecode file, with its header mended so that the decoder, the verifier and the loader see them.

#![no_main]

use std::io;

use mvm_runtime::{Console, Natives, Runtime};
use mvm_vm::bytecode::{Disassembly, file, verify};
use mvm_vm::{Options, Vm};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mended = file::seal(bytes.get(file::HEADER_BYTES..).unwrap_or_default());
    let Ok(module) = file::decode(bytes).or_else(|_| file::decode(&mended)) else { return };
    assert_eq!(file::decode(&file::encode(&module)).as_ref(), Ok(&module));
    if verify(&module, 0).is_ok() {
        drop(Disassembly::new(&module, |_| None).to_string());
        let console = Console::new(Box::new(io::empty()), Box::new(io::sink()), Box::new(io::sink()));
        // SAFETY: nothing runs, and no handle is taken.
        let runtime = unsafe { Runtime::new(console) };
        drop(Vm::new(runtime, Natives::standard(), Options::default()).load(module));
    }
});
