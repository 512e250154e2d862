//! Snapshots of diagnostics: each source, and below it what `mvm` says of it.
//!
//! `LANGUAGE/TOPIC.txt` holds cases, with a line `---` between them, and `TOPIC.snap` beside it holds their snapshot.
//! A case is the text of a file, which `mvm check` is given. In it, a line `== NAME` starts another file, and a first
//! line `$ ARGUMENTS` gives another command. If the first case holds `…`, it is only a frame: each of the others takes
//! the place of that mark.
//!
//! `INSTA_UPDATE=always` writes the snapshots anew.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use mvm::Language;

use crate::support::{Scratch, check_all, files_below, is_chosen, mvm, repository, shell_words};

const HOLE: char = '…';

#[test]
fn snapshots() {
    let mut topics = files_below(&repository().join("tests/diagnostics"));
    topics.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    assert!(!topics.is_empty());
    topics.retain(|path| is_chosen(path));
    check_all(&topics, |topic| {
        let snapshot = transcript(topic).map_err(|problem| format!("{}: {problem}", topic.display()))?;
        let name = topic.file_stem().unwrap().to_str().unwrap();
        insta::with_settings!({
            snapshot_path => topic.parent().unwrap(),
            prepend_module_to_snapshot => false,
            omit_expression => true,
        }, { insta::assert_snapshot!(name, snapshot) });
        Ok(())
    });
}

fn transcript(topic: &Path) -> Result<String, String> {
    let text = fs::read_to_string(topic).unwrap();
    let mut cases = text.trim_end_matches('\n').split("\n---\n").peekable();
    let frame = cases.next_if(|first| first.contains(HOLE)).unwrap_or("…");
    let mut transcript = String::new();
    let mut problems = Vec::new();
    for case in cases {
        match diagnose(&frame.replace(HOLE, case), &main_file(topic)) {
            Ok(messages) => {
                writeln!(transcript, "----- source\n{case}\n----- messages\n{}\n", messages.trim_end()).unwrap()
            }
            Err(problem) => problems.push(problem),
        }
    }
    if problems.is_empty() { Ok(transcript) } else { Err(problems.join("\n")) }
}

/// The name of a case's first file, which follows from the topic's folder.
fn main_file(topic: &Path) -> String {
    let folder = topic.parent().and_then(Path::file_name).unwrap();
    let language = Language::ALL.iter().find(|language| language.name() == folder);
    format!("Main.{}", language.map_or("moc", |language| language.extensions()[0]))
}

fn diagnose(case: &str, main_file: &str) -> Result<String, String> {
    let (args, files) = match case.strip_prefix("$ ").and_then(|rest| rest.split_once('\n')) {
        Some((command, files)) => (shell_words(command), files),
        None => (vec!["check".to_owned(), main_file.to_owned()], case),
    };
    let scratch = Scratch::new();
    for file in format!("{main_file}\n{files}").split("\n== ") {
        let (name, text) = file.split_once('\n').unwrap_or((file, ""));
        scratch.write(name, format!("{text}\n"));
    }
    let ran = mvm(scratch.path(), &args, b"");
    match ran.status {
        Some(0..=2) if !ran.stderr.is_empty() && !ran.stderr.contains("a fault in mvm") => Ok(ran.stderr),
        _ => Err(format!("no diagnostic for\n{case}\n{ran:?}")),
    }
}
