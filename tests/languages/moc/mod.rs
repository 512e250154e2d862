//! `mvm moc`, rule by rule.

mod blocks;
mod command;
mod models;
mod preprocessor;
mod templates;

use crate::support::{Ran, Scratch, check_all};

/// A folder with the model `m.moc` and the default template.
fn project(model: impl AsRef<[u8]>, template: impl AsRef<[u8]>) -> Scratch {
    let scratch = Scratch::with("m.moc", model);
    scratch.write("moc.tpl", template);
    scratch
}

/// A template whose lines, from the second on, write the file `out`.
fn writing(lines: &str) -> String {
    format!("@{{open out\n{lines}\n@}}\n")
}

fn render(scratch: &Scratch) -> Ran {
    scratch.mvm(&["moc", "m.moc"])
}

fn output(scratch: &Scratch) -> String {
    String::from_utf8(scratch.read("out")).unwrap()
}

fn compare(model: &str, lines: &str, expected: &str) -> Result<(), String> {
    let scratch = project(model, writing(lines));
    let context = |mismatch| format!("{model:.300}\n{lines:.300}\n{mismatch}");
    render(&scratch).compare(0, &[]).map_err(context)?;
    let found = output(&scratch);
    (found.strip_suffix('\n') == Some(expected))
        .then_some(())
        .ok_or_else(|| context(format!("{found:?} is not {expected:?}")))
}

/// Each case is a template's lines, and what they write less the last line end.
#[track_caller]
fn check_outputs(model: &str, cases: &[(&str, &str)]) {
    check_all(cases, |(lines, expected)| compare(model, lines, expected));
}

/// For models too large for a snapshot. Each case is a model, the line of its fault, and a text of the message.
#[track_caller]
fn check_refused_models(cases: &[(&str, u32, &str)]) {
    check_all(cases, |(model, line, text)| {
        let ran = render(&project(model, writing("")));
        ran.compare(2, &[&format!("m.moc:{line}:"), text]).map_err(|mismatch| format!("{model:.300}\n{mismatch}"))
    });
}
