//! `.mbc` files: reproducible, refused when damaged, safe when forged, and good in later releases.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use fastrand::Rng;
use mvm::{Compiler, Language};
use mvm_vm::bytecode::file::{self, HEADER_BYTES};
use mvm_vm::bytecode::{
    ClassId, FieldId, FuncId, Function, GlobalId, LineEntry, Module, Part, Reg, SelectorId, StringId, Target, verify,
};

use crate::support::{MVM, Scratch, check_all, files_below, mvm, repository, wait};

/// One program in each language. Beside each lie its output and the bytecode that format version 1 made of it.
fn fixtures() -> Vec<PathBuf> {
    let mut sources = files_below(&repository().join("tests/compatibility/version1"));
    sources.retain(|path| Language::of_path(path).is_some());
    assert_eq!(sources.len(), Language::ALL.len());
    sources
}

fn compile(source: impl AsRef<Path>) -> Vec<u8> {
    Compiler::new().compile_file(source).unwrap().to_bytes()
}

#[test]
fn stored_files_still_run() {
    check_all(&fixtures(), |source| {
        let expected = fs::read_to_string(source.with_extension("out")).unwrap();
        ["--jit=off", "--jit=eager"].into_iter().try_for_each(|mode| {
            let ran = mvm(repository(), &["run", mode, source.with_extension("mbc").to_str().unwrap()], b"");
            if ran.status == Some(0) && ran.stdout == expected { Ok(()) } else { Err(format!("{source:?}: {ran:?}")) }
        })
    });
}

#[test]
fn decoding_undoes_encoding() {
    for bytes in fixtures().iter().map(compile) {
        assert_eq!(file::encode(&file::decode(&bytes).unwrap()), bytes);
    }
}

#[test]
fn the_same_source_gives_the_same_bytes_wherever_it_lies() {
    check_all(&fixtures(), |source| {
        let name = source.file_name().unwrap().to_str().unwrap();
        let scratch = Scratch::with(name, fs::read(source).unwrap());
        scratch.mvm(&["compile", name, "-o", "near.mbc"]).success();
        scratch.mvm(&["compile", source.to_str().unwrap(), "-o", "far.mbc"]).success();
        if scratch.read("near.mbc") == scratch.read("far.mbc") { Ok(()) } else { Err(format!("{name} differs")) }
    });
}

#[test]
fn a_listing_shows_source_lines_when_it_finds_them() {
    let scratch = Scratch::with("sum.mc", "int add(int a, int b) {\n    return a + b;\n}\nprint (add 1 2);");
    scratch.mvm(&["compile", "sum.mc"]).success();
    let listing = |file| scratch.mvm(&["disasm", "--function", "add", file]).success();
    assert!(
        listing("sum.mc").contains("; sum.mc:2  return a + b;\n       0  binary      add"),
        "{}",
        listing("sum.mc")
    );
    assert_eq!(listing("sum.mbc"), listing("sum.mc"));
    fs::remove_file(scratch.path().join("sum.mc")).unwrap();
    assert!(listing("sum.mbc").contains("; sum.mc:2\n"));
}

#[test]
fn damage_is_refused_with_its_cause() {
    let good = Compiler::new().compile_text("one.mc", Language::MarieCurry, "print 1;").unwrap().to_bytes();
    let changed = |at: usize, byte: u8| [&good[..at], &[byte], &good[at + 1..]].concat();
    let altered = |change: fn(&mut Module)| {
        let mut module = file::decode(&good).unwrap();
        change(&mut module);
        file::encode(&module)
    };
    for (bytes, cause) in [
        (Vec::new(), "truncated"),
        (good[..10].to_vec(), "truncated"),
        (good[..good.len() - 1].to_vec(), "truncated"),
        ([&good[..], b"\n"].concat(), "follow its end"),
        (b"print 1; -- a source under the wrong name".to_vec(), "not an mvm bytecode file"),
        ([&good[..4], &good[5..]].concat(), "copied as text"),
        (changed(8, 200), "version 200, newer"),
        (changed(good.len() / 2, !good[good.len() / 2]), "checksum"),
        (file::seal(b"\xFF\xFF\xFF\xFF\x0F"), "ends early"),
        (altered(|module| module.functions[0].registers.clear()), "no register"),
        (altered(|module| module.functions[0].code.clear()), "invalid bytecode"),
        (altered(|module| module.entry = None), "no entry point"),
        (altered(|module| module.functions.iter_mut().for_each(|function| function.name.push('2'))), "this mvm lacks"),
    ] {
        Scratch::with("bad.mbc", bytes).mvm(&["run", "bad.mbc"]).expect(2, &[cause]);
    }
}

#[test]
fn no_bytes_upset_the_decoder_or_the_verifier() {
    let mut rng = Rng::with_seed(1);
    let good = compile(repository().join("tests/compatibility/version1/curry.mc"));
    let mut refused = 0;
    for _ in 0..3000 {
        let mut payload = good[HEADER_BYTES..].to_vec();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..payload.len());
            match rng.u8(..4) {
                0 => payload.insert(at, rng.u8(..)),
                1 => _ = payload.remove(at),
                _ => payload[at] = rng.u8(..32),
            }
        }
        refused += usize::from(!file::decode(&file::seal(&payload)).is_ok_and(|module| verify(&module, 0).is_ok()));
    }
    assert!((1000..3000).contains(&refused), "{refused} were refused");
}

/// Changes one thing that the verifier may well accept.
fn mutate(function: &mut Function, rng: &mut Rng) {
    let [first, second] = [(); 2].map(|()| rng.usize(..function.code.len()));
    match rng.u8(..6) {
        0 => function.code.swap(first, second),
        1 => function.code[first] = function.code[second].clone(),
        _ => function.code[first].map_parts(|part| {
            let mut near = |index: u32| if rng.bool() { index } else { index.saturating_add_signed(rng.i32(-3..=3)) };
            match part {
                Part::Read(reg) => Part::Read(Reg(near(reg.0))),
                Part::Write(reg) => Part::Write(Reg(near(reg.0))),
                Part::Target(target) => Part::Target(Target(near(target.0))),
                Part::Class(class) => Part::Class(ClassId(near(class.0))),
                Part::Field(field) => Part::Field(FieldId(near(field.0))),
                Part::Func(func) => Part::Func(FuncId(near(func.0))),
                Part::Global(global) => Part::Global(GlobalId(near(global.0))),
                Part::Selector(selector) => Part::Selector(SelectorId(near(selector.0))),
                Part::String(string) => Part::String(StringId(near(string.0))),
            }
        }),
    }
}

/// Mutates the functions of the program's own file, which are sure to run, and keeps what the verifier accepts.
fn forge(mut module: Module, rng: &mut Rng) -> Module {
    let is_own = |entry: &LineEntry| module.files[entry.position.file as usize].contains("version1");
    let own: Vec<usize> =
        (0..module.functions.len()).filter(|&index| module.functions[index].lines.iter().any(is_own)).collect();
    module.globals.iter_mut().for_each(|global| global.stable |= rng.bool());
    for _ in 0..rng.usize(4..24) {
        let index = *rng.choice(&own).unwrap();
        let original = module.functions[index].clone();
        mutate(&mut module.functions[index], rng);
        if verify(&module, index).is_err() {
            module.functions[index] = original;
        }
    }
    module
}

/// A forged program may do anything but crash. One that is still running after a while has not crashed.
#[test]
fn whatever_the_verifier_accepts_runs_safely() {
    let rounds = std::env::var("MVM_FORGERIES").map_or(6, |count| count.parse().unwrap());
    let modules: Vec<Module> = fixtures().iter().map(|source| file::decode(&compile(source)).unwrap()).collect();
    check_all(&(0..rounds * modules.len()).collect::<Vec<_>>(), |&seed| {
        let module = forge(modules[seed % modules.len()].clone(), &mut Rng::with_seed(seed as u64));
        let scratch = Scratch::with("forged.mbc", file::encode(&module));
        ["--jit=off", "--jit=eager", "--stress"].into_iter().try_for_each(|mode| {
            let errors = fs::File::create(scratch.path().join("errors")).unwrap();
            let mut command = Command::new(MVM);
            command.args(["run", mode, "--max-heap=32m", "forged.mbc"]).current_dir(scratch.path());
            let child = command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(errors).spawn().unwrap();
            let status = wait(child, Duration::from_millis(500));
            let errors = String::from_utf8_lossy(&scratch.read("errors")).into_owned();
            if status.is_none_or(|status| status.code().is_some()) && !errors.contains("a fault in mvm") {
                return Ok(());
            }
            let kept = format!("{}/forged{seed}.mbc", env!("CARGO_TARGET_TMPDIR"));
            fs::write(&kept, file::encode(&module)).unwrap();
            Err(format!("{kept} {mode}: {status:?}\n{errors:.500}"))
        })
    });
}
