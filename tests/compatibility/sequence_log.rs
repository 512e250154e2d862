//! A sequence log that the first release wrote keeps every number and every range.

use crate::support::Scratch;

const RELEASED: &[u8] = include_bytes!("version1/sequences.log");

fn render(scratch: &Scratch, line: &[u8]) -> Vec<u8> {
    scratch.write("moc.tpl", [b"@{open out\n", line, b"\n@}\n"].concat());
    scratch.mvm(&["moc", "m.moc"]).success();
    scratch.read("out")
}

#[test]
fn a_released_log_opens_whole() {
    let scratch = Scratch::with("moc.log", RELEASED);
    scratch.write("m.moc", "");
    let known = b"@(:g tables #1) @(:g tables end) @(:g wire caf\xE9) @(:g wire caf\xC3\xA9) @(:g wire say\"hi\") \
                  @(:g wire Halt) @(:g wire Login)";
    assert_eq!(render(&scratch, known), b"11 10 103 102 101 -5 100\n");
    assert_eq!(scratch.read("moc.log"), RELEASED);

    assert_eq!(render(&scratch, b"@(:g wire admin Pause) @(:g wire Logout) @(:g tables next)"), b"-4 104 12\n");
    let grown = scratch.read("moc.log");
    let lines: Vec<&[u8]> = grown.split(|&byte| byte == b'\n').collect();
    assert!(RELEASED.split(|&byte| byte == b'\n').all(|line| lines.contains(&line)));
}
