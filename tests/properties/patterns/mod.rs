//! Regular expressions from a seeded grammar must match, capture, reach the end and be refused as they do on `java`.

use std::process::Command;

use crate::support::{execute, has_jdk_17, mvm, repository, seeds};

#[test]
fn patterns_agree_with_the_jdk() {
    if !has_jdk_17() {
        return eprintln!("skipped: there is no JDK 17");
    }
    let folder = repository().join("tests/properties/patterns");
    let seeds = seeds(2000);
    let range = [seeds.start, seeds.end].map(|seed| seed.to_string());
    let mut java = Command::new("java");
    java.args(["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "Patterns.java"]).args(&range).current_dir(&folder);
    let expected = execute(&mut java, b"").success();
    let actual = mvm(&folder, &["run", "Patterns.java", &range[0], &range[1]], b"").success();
    for (actual, expected) in actual.lines().zip(expected.lines()) {
        assert_eq!(actual, expected);
    }
    assert_eq!(actual.len(), expected.len());
}
