//! Any bytes as a source file.

#![no_main]

use mvm_compiler::front_end::Language;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| mvm_fuzz::compile(Language::Godiva, bytes));
