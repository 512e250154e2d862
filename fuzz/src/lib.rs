//! What the fuzz targets share. Each demands a result or a diagnostic: never a panic, a hang or an internal error.

use std::io;
use std::rc::Rc;

use bumpalo::Bump;
use mvm_compiler::codegen::{self, Keep};
use mvm_compiler::diagnostic::Format;
use mvm_compiler::front_end::{self, Goal, Language};
use mvm_compiler::ir::typed::Program;
use mvm_compiler::source::decode;
use mvm_compiler::unit::{Files, NoFiles, Unit};
use mvm_vm::bytecode::verify;

/// Passes recurse as deep as their input nests, and instrumented frames are large.
const STACK_BYTES: usize = 1 << 30;

/// Runs `work`, and renders whatever it reports.
pub fn with_unit(files: &dyn Files, work: impl FnOnce(&Unit<'_>)) {
    let arena = Bump::new();
    let mut unit = Unit::new(&arena, files);
    unit.output = Rc::new(|| Box::new(io::sink()));
    stacker::grow(STACK_BYTES, || work(&unit));
    for diagnostic in unit.take_diagnostics() {
        let rendered = diagnostic.render(&unit.sources, Format::Json);
        assert!(!diagnostic.message.starts_with("internal error"), "{rendered}");
    }
}

/// Whatever a front end accepts must also pass the verifier.
pub fn compile(language: Language, bytes: &[u8]) {
    let Ok(text) = decode(bytes) else { return };
    with_unit(&NoFiles, |unit| {
        let mut program = Program::default();
        let compiled = front_end::compile(language, unit, unit.add_source("Main", &text), Goal::Run, &mut program);
        match compiled.and_then(|()| unit.check()).and_then(|()| codegen::generate(unit, &program, Keep::Reachable)) {
            Ok(module) => drop(verify(&module, 0).unwrap()),
            Err(_) => assert!(unit.check().is_err(), "it was refused without a reason"),
        }
    });
}
