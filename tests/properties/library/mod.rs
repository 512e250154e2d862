//! Seeded sequences of calls, made from the JDK's signatures, must have the same outcomes on mvm as on `java`.
//!
//! The tester is the Java program in this folder, since only the JDK can list its own members.

use std::process::Command;

use crate::support::{MVM, execute, has_jdk_17, repository, seeds};

/// The share that every run of the tests tries. `MVM_CLASSES` names other classes or packages.
const CLASSES: &str = "java.lang.String java.lang.StringBuilder java.lang.Integer java.math.BigDecimal \
    java.util.ArrayList java.util.HashMap java.util.TreeMap java.util.regex.Matcher";

#[test]
fn library_calls_agree_with_the_jdk() {
    if !has_jdk_17() {
        return eprintln!("skipped: there is no JDK 17");
    }
    let classes = std::env::var("MVM_CLASSES").unwrap_or_else(|_| CLASSES.to_owned());
    for seed in seeds(1) {
        let mut tester = Command::new(repository().join("tests/properties/library/run"));
        let ran = execute(tester.args([MVM, "--seed", &seed.to_string()]).args(classes.split_whitespace()), b"");
        assert_eq!(ran.status, Some(0), "{}{}", ran.stdout, ran.stderr);
    }
}
