//! Flags, modules, the log, and what happens to files.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::PathBuf;
use std::time::SystemTime;

use super::{output, project, render, writing};
use crate::support::{Scratch, check_all, files_below};

fn names(scratch: &Scratch) -> Vec<String> {
    let name = |file: PathBuf| file.strip_prefix(scratch.path()).unwrap().display().to_string();
    files_below(scratch.path()).into_iter().map(name).collect()
}

#[test]
fn variables() {
    let scratch = project("", writing("[@(a)] [@(b)] [@(c)] [@(d)] @(MODULE)"));
    scratch
        .mvm(&["moc", "-V", "a=x=y", "-Vb", "m.moc", "-V", "c=\"open", "-V", "d=1\"", "-V", "a=2", "-VMODULE=no"])
        .success();
    assert_eq!(output(&scratch), "[x=y] [] [open] [1\"] m\n");
}

#[test]
fn the_module_is_that_of_the_innermost_loop() {
    let lines = "@{foreach a in ALL_MODULES\n@{foreach b in ALL_MODULES\n@(MODULE)\n@}\n\
                 @(:len ALL_MODULES)@(MODULE)\n@}\n@(MODULE)";
    let scratch = project("constant K = 1;", writing(lines));
    scratch.write("é dir/n.x.moc", "constant L = K;");
    scratch.mvm(&["moc", "m.moc", "é dir/n.x.moc"]).success();
    assert_eq!(output(&scratch), "m\nn\n2m\nm\nn\n2n\nn\n");
}

#[test]
fn what_cannot_be_read_is_refused() {
    let scratch = project("", writing(""));
    for args in [&["absent.moc"][..], &["m.moc", "-T", "absent.tpl"], &["m.moc", "-S", "."]] {
        scratch.mvm(&[&["moc"], args].concat()).expect(2, &["cannot read"]);
    }
    scratch.mvm(&["moc"]).expect(2, &["MODEL"]);
}

#[test]
fn files_as_people_save_them() {
    let model = "class A {\n [[ k {é\n} ]]; };";
    let template = writing("ü@(:nth 0 ALL_CLASSES k)");
    let utf16 = |text: &str| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let variants = [
        (format!("\u{FEFF}{model}").into_bytes(), format!("\u{FEFF}{template}").into_bytes()),
        (model.replace('\n', "\r\n").into_bytes(), template.trim_end().into()),
        (model.replace('\n', "\r").into_bytes(), template.replace('\n', "\r").into_bytes()),
        (utf16(model), utf16(&template)),
    ];
    for (model, template) in variants {
        let scratch = project(model, template);
        render(&scratch).success();
        assert_eq!(output(&scratch), "üé\n\n");
    }
    let legacy = project(b"source_code {\xE9\\xff};", b"@{open out\n\xFC@(SOURCE_CODE)\n@}");
    render(&legacy).success();
    assert_eq!(legacy.read("out"), b"\xFC\xE9\xFF\n");
}

#[test]
fn the_log_is_written_if_it_has_sequences_or_is_named() {
    let scratch = project("", writing(""));
    render(&scratch).success();
    scratch.mvm(&["moc", "m.moc", "-S", "named"]).success();
    assert_eq!(names(&scratch), ["m.moc", "moc.tpl", "named", "out"]);
    assert_eq!(scratch.read("named"), b"");

    scratch.write("moc.tpl", writing("@(:g s say\"x\") @(:g s low b)"));
    scratch.write("moc.log", "# old\r\nbegin \"s\" 1 9\r\n  \"a\" 1\r\nsubsequence \"low\" -5 0\r\nend\r\n");
    for _ in 0..2 {
        render(&scratch).success();
        assert_eq!(output(&scratch), "2 -5\n");
        let log = "begin \"s\" 1 9\n\tsubsequence \"low\" -5 0\n\t\"b\" -5\n\t\"a\" 1\n\t\"say\"x\"\" 2\nend\n";
        assert_eq!(scratch.read("moc.log"), log.as_bytes());
    }
}

#[test]
fn a_faulty_or_full_log_is_left_alone() {
    let cases =
        [("begin \"s\" 1 3\n\"a\" 1\n\"a\" 2\nend", 2, "moc.log:3"), ("begin \"s\" 1 3\n\"a\" 2\nend", 1, "`c`")];
    check_all(&cases, |(log, status, text)| {
        let scratch = project("", writing("@(:g s b)@(:g s c)"));
        scratch.write("moc.log", log);
        render(&scratch).compare(*status, &[text])?;
        assert_eq!(scratch.read("moc.log"), log.as_bytes());
        Ok(())
    });
}

#[test]
fn only_changed_files_are_rewritten() {
    let scratch = project("", "@{open same\nsame\n@}\n@{open ./d/../changed\nfirst\n@}\n@{open changed\nnew\n@}");
    let metadata = |name| fs::metadata(scratch.path().join(name)).unwrap();
    for name in ["same", "changed"] {
        scratch.write(name, "same\n");
        let file = File::open(scratch.path().join(name)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH)
            .and_then(|()| file.set_permissions(Permissions::from_mode(0o750)))
            .unwrap();
    }
    render(&scratch).success();
    assert_eq!(metadata("same").modified().unwrap(), SystemTime::UNIX_EPOCH);
    assert_eq!(scratch.read("changed"), b"new\n");
    assert_eq!(metadata("changed").permissions().mode() & 0o777, 0o750);
}

#[test]
fn a_file_that_cannot_be_written_undoes_the_others() {
    let scratch = project("", "@{open old\n@(:g s a)\n@}\n@{open new/a\n@}\n@{open old/b\n@}");
    scratch.write("old", "kept");
    scratch.mvm(&["moc", "m.moc", "--depfile", "d"]).expect(1, &["moc.tpl:6", "old/b"]);
    assert_eq!(names(&scratch), ["m.moc", "moc.tpl", "old"]);
    assert!(!scratch.path().join("new").exists());
    assert_eq!(scratch.read("old"), b"kept");
}

#[test]
fn links_are_followed_only_within_the_output_folder() {
    let scratch = project("", "@{open @(path)\nnew\n@}");
    scratch.write("elsewhere/file", "kept");
    scratch.write("o/real/file", "old");
    for (target, link) in [
        ("../elsewhere", "away"),
        ("../elsewhere/file", "file"),
        ("../absent", "dangling"),
        ("real", "near"),
        (".", "here"),
    ] {
        symlink(target, scratch.path().join("o").join(link)).unwrap();
    }
    let open = |path: &str| scratch.mvm(&["moc", "m.moc", "-o", "o", "-V", &format!("path={path}")]);
    for path in ["away/new", "file", "dangling", "near/../away/file", "here/../x"] {
        open(path).expect(1, &["moc.tpl:1", "symbolic link"]);
    }
    open("near/file").success();
    assert_eq!((scratch.read("o/real/file"), scratch.read("elsewhere/file")), (b"new\n".into(), b"kept".into()));
}

#[test]
fn the_depfile_names_what_was_read() {
    let scratch = project("#include \"a b$#.h\"\n#include \"a b$#.h\"", "@{open x:1\n@}\n@{open y\n@}");
    scratch.write("a b$#.h", "");
    scratch.mvm(&["moc", "m.moc", "-o", "gen", "--depfile", "gen/m.d"]).success();
    let inputs = " \\\n  moc.tpl \\\n  m.moc \\\n  a\\ b$$\\#.h\nmoc.tpl:\nm.moc:\na\\ b$$\\#.h:\n";
    assert_eq!(scratch.read("gen/m.d"), format!("gen/x\\:1 gen/y:{inputs}").as_bytes());
    scratch.mvm(&["moc", "m.moc", "--depfile", "d", "--depfile-target", "a stamp", "--depfile-target", "b"]).success();
    assert_eq!(scratch.read("d"), format!("a\\ stamp b:{inputs}").as_bytes());
}

#[test]
fn no_input_is_overwritten_under_any_of_its_names() {
    let scratch = project("#include \"h.moh\"", "@> include t.tpl\n@{open first\n@}\n@{open @(path)\n@}");
    let inputs = [
        ("Order.java", "class Order {}"),
        ("h.moh", "type T;"),
        ("t.tpl", "@# kept"),
        ("moc.log", "begin \"s\" 1 2\nend\n"),
    ];
    inputs.iter().for_each(|(name, text)| scratch.write(name, text));
    symlink("Order.java", scratch.path().join("link")).unwrap();
    let before = names(&scratch);
    for path in ["Order.java", "new/../Order.java", "link", "m.moc", "h.moh", "t.tpl", "moc.tpl", "moc.log"] {
        let variable = format!("path={path}");
        scratch
            .mvm(&["moc", "m.moc", "./Order.java", "-o", "absent/..", "-V", &variable])
            .expect(1, &["moc.tpl:4", path]);
    }
    assert_eq!(names(&scratch), before);
    inputs.iter().for_each(|(name, text)| assert_eq!(scratch.read(name), text.as_bytes()));
}

#[test]
fn a_failed_run_leaves_no_folder_for_its_log() {
    let scratch = project("", writing("@(:g s a)@(unknown)"));
    scratch.mvm(&["moc", "m.moc", "-S", "state/of/ids"]).expect(1, &["`unknown`"]);
    assert!(!scratch.path().join("state").exists());
}
