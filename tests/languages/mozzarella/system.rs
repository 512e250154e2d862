//! Files, arguments, input and the exit status.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::{Scratch, mvm};

#[test]
fn a_program_gets_its_arguments_and_chooses_its_status() {
    let scratch = Scratch::with("p.mozz", r#"print(args()); eprint("usage: ", 2); exit(3); print("unseen")"#);
    let ran = scratch.mvm(&["run", "p.mozz", "a b", "--header"]);
    assert_eq!((ran.status, &*ran.stdout, &*ran.stderr), (Some(3), "[\"a b\", \"--header\"]\n", "usage: 2\n"));
}

#[test]
fn writing_replaces_the_content_and_nothing_else() {
    let source = r#"print(file_exists("new.txt")); write_file("new.txt", "é\n"); append_file("new.txt", "😀");
                    print(file_exists("new.txt")); write_file("link.txt", read_file("new.txt"));
                    write_file("/dev/stdout", "last\n")"#;
    let scratch = Scratch::with("p.mozz", source);
    scratch.write("old.txt", "a longer text than the new one");
    let old = scratch.path().join("old.txt");
    fs::set_permissions(&old, fs::Permissions::from_mode(0o750)).unwrap();
    symlink("old.txt", scratch.path().join("link.txt")).unwrap();
    assert_eq!(scratch.mvm(&["run", "p.mozz"]).success(), "false\ntrue\nlast\n");
    assert_eq!(scratch.read("old.txt"), "é\n😀".as_bytes());
    assert_eq!(fs::metadata(old).unwrap().permissions().mode() & 0o777, 0o750);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let scratch = Scratch::with("p.mozz", r#"print([read_file("data.txt")])"#);
    let utf16: Vec<u8> = "\u{FEFF}é\r\nb".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in ["é\nb".as_bytes(), "\u{FEFF}é\r\nb".as_bytes(), "é\rb".as_bytes(), &utf16] {
        scratch.write("data.txt", bytes);
        assert_eq!(scratch.mvm(&["run", "p.mozz"]).success(), "[\"é\\nb\"]\n");
    }
}

#[test]
fn what_is_not_utf8_is_reported() {
    let legacy = b"tea\ncaf\xE9\n";
    let scratch = Scratch::with("data.txt", legacy);
    let eval = |code| mvm(scratch.path(), &["eval", "--lang", "mozzarella", code], legacy);
    eval(r#"read_file("data.txt")"#).expect(1, &["EncodingError", "data.txt", "line 2", "0xE9"]);
    let prompted = eval("print(prompt()); print(prompt())");
    prompted.expect(1, &["EncodingError", "input line 2", "0xE9"]);
    assert_eq!(prompted.stdout, "tea\n");
}

#[test]
fn damaged_utf16_is_reported_when_its_line_is_read() {
    let scratch = Scratch::with("p.mozz", "print(prompt()); print(prompt())");
    let sound = "\u{FFFD}😀".repeat(20_000) + "\n";
    let start: Vec<u8> = format!("\u{FEFF}{sound}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let damages: [&[u8]; 4] = [b"\x00\xD8a\0\n\0", b"\x00\xDC\n\0", b"\x00\xD8", b"a"];
    for damage in damages {
        let ran = mvm(scratch.path(), &["run", "p.mozz"], &[&start, damage].concat());
        ran.expect(1, &["EncodingError: input line 2 is UTF-16 that is damaged or cut short"]);
        assert!(ran.stdout == sound);
    }
}

#[test]
fn an_argument_that_is_not_utf8_is_reported() {
    let scratch = Scratch::with("p.mozz", r#"print("started"); args()"#);
    let words = [&b"run"[..], b"p.mozz", "\u{FFFD}".as_bytes(), b"caf\xE9"].map(OsStr::from_bytes);
    let ran = mvm(scratch.path(), &words, b"");
    ran.expect(1, &["EncodingError: `args()[1]` is not valid UTF-8 (byte 0xE9)"]);
    assert_eq!(ran.stdout, "started\n");
}

#[test]
fn an_endless_file_is_refused() {
    let scratch = Scratch::with("p.mozz", r#"read_file("/dev/zero")"#);
    scratch.mvm(&["run", "--max-heap", "16m", "p.mozz"]).expect(1, &["SystemError", "larger than"]);
}

#[test]
fn a_macro_reads_files_but_writes_none() {
    let scratch = Scratch::with("data.txt", "kept");
    scratch.write("p.mozz", r#"macro embed(path) { return read_file(payload(path)) } print(embed("data.txt"))"#);
    assert_eq!(scratch.mvm(&["run", "p.mozz"]).success(), "kept\n");
    for function in ["write_file", "append_file"] {
        let source = format!(r#"func save(f) {{ f("data.txt", "lost") }} macro m() {{ save({function}) }} m()"#);
        scratch.write("p.mozz", source);
        scratch.mvm(&["check", "p.mozz"]).expect(2, &["MacroEffectError"]);
        assert_eq!(scratch.read("data.txt"), b"kept");
    }
}
