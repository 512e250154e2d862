//! Runs every program below `tests/programs` and `examples`, in every execution mode.
//!
//! Beside `NAME.ext` lie `NAME.out`, its exact output; optionally `NAME.in`, its input; and, if it fails, `NAME.err`:
//! the exit status, then one line for each text that stderr must hold. Files below `parts` are only imported.
//!
//! A Moc test is a folder with `args`, the arguments of `mvm moc`; `expected`, exactly the files that it writes; and
//! optionally `err`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use mvm::Language;

use crate::support::{Ran, Scratch, check_all, files_below, is_chosen, mvm, repository, shell_words};

#[test]
fn test_programs() {
    check_folder("tests/programs");
}

#[test]
fn examples() {
    check_folder("examples");
}

fn check_folder(folder: &str) {
    let is_moc = |path: &Path| path.ends_with("args");
    let is_program = |path: &Path| {
        let is_part = |folder: &Path| folder.ends_with("parts") || folder.join("args").exists();
        Language::of_path(path).is_some() && !path.ancestors().take_while(|&above| above != repository()).any(is_part)
    };
    let mut cases: Vec<PathBuf> = files_below(&repository().join(folder));
    cases.retain(|path| is_moc(path) || is_program(path));
    assert!(!cases.is_empty(), "{folder} holds no programs");
    cases.retain(|path| is_chosen(path));
    check_all(&cases, |path| {
        let outcome = if is_moc(path) { check_moc(path.parent().unwrap()) } else { check_program(path) };
        outcome.map_err(|mismatch| format!("{}: {mismatch}", path.strip_prefix(repository()).unwrap().display()))
    });
}

fn text_of(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned()
}

fn compare_ending(ran: &Ran, err_file: &Path) -> Result<(), String> {
    let expected = text_of(err_file);
    let mut lines = expected.lines();
    ran.compare(lines.next().map_or(0, |status| status.trim().parse().unwrap()), &lines.collect::<Vec<_>>())
}

fn compare_text(found: &str, expected: &str) -> Result<(), String> {
    let lines = |text| str::split(text, '\n').map(Some).chain([None]);
    match (1..).zip(lines(found).zip(lines(expected))).find(|(_, (found, expected))| found != expected) {
        Some((line, (found, expected))) => Err(format!("line {line} is {found:?}, expected {expected:?}")),
        None => Ok(()),
    }
}

fn check_program(path: &Path) -> Result<(), String> {
    let folder = path.parent().unwrap();
    let name = path.file_name().unwrap().to_str().unwrap();
    let input = fs::read(path.with_extension("in")).unwrap_or_default();
    let output = text_of(&path.with_extension("out"));
    let expect = |folder: &Path, args: &[&str]| {
        let ran = mvm(folder, args, &input);
        let outcome =
            compare_ending(&ran, &path.with_extension("err")).and_then(|()| compare_text(&ran.stdout, &output));
        outcome.map_err(|mismatch| format!("mvm {}: {mismatch}", args.join(" ")))
    };
    expect(folder, &["run", "--jit=off", name])?;

    // The other modes run from bytecode, which tests the file and saves compiling again.
    let scratch = Scratch::new();
    let compiled = mvm(folder, &["compile", name, "-o", scratch.path().join("program.mbc").to_str().unwrap()], b"");
    if compiled.status != Some(0) {
        return compare_ending(&compiled, &path.with_extension("err"))
            .map_err(|mismatch| format!("compile: {mismatch}"));
    }
    ["--jit=auto", "--jit=eager", "--stress"]
        .iter()
        .try_for_each(|mode| expect(scratch.path(), &["run", mode, "program.mbc"]))
}

fn check_moc(case: &Path) -> Result<(), String> {
    let scratch = Scratch::new();
    for file in files_below(case) {
        scratch.write(file.strip_prefix(case).unwrap(), fs::read(&file).unwrap());
    }
    let args = [["moc", "-o", "out"].map(String::from).to_vec(), shell_words(&text_of(&case.join("args")))].concat();
    compare_ending(&mvm(scratch.path(), &args, b""), &case.join("err"))?;

    let contents = |folder: PathBuf| -> BTreeMap<PathBuf, Vec<u8>> {
        let entry = |file: PathBuf| (file.strip_prefix(&folder).unwrap().to_owned(), fs::read(&file).unwrap());
        files_below(&folder).into_iter().map(entry).collect()
    };
    let written = contents(scratch.path().join("out"));
    let expected = contents(case.join("expected"));
    if !written.keys().eq(expected.keys()) {
        return Err(format!("wrote {:?}, expected {:?}", written.keys(), expected.keys()));
    }
    // Escaping keeps bytes apart that lossy decoding would make equal.
    let text = |bytes: &[u8]| bytes.escape_ascii().to_string().replace("\\n", "\\n\n");
    written.iter().zip(expected.values()).try_for_each(|((name, found), expected)| {
        compare_text(&text(found), &text(expected)).map_err(|mismatch| format!("{}: {mismatch}", name.display()))
    })
}
