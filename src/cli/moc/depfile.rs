//! The rules that tell Make or Ninja what a run read.

use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use mvm_compiler::diagnostic::Diagnostic;
use mvm_compiler::source::Span;

/// Each input also gets an empty rule, so that Make goes on when it has been removed.
pub fn rules(targets: &[PathBuf], inputs: &[String]) -> Result<Vec<u8>, Diagnostic> {
    let targets = targets.iter().map(|target| escape(target)).collect::<Result<Vec<_>, _>>()?;
    let inputs = inputs.iter().map(|input| escape(Path::new(input))).collect::<Result<Vec<_>, _>>()?;
    let mut rules = targets.join(&b' ');
    rules.push(b':');
    for input in &inputs {
        rules.extend(b" \\\n  ");
        rules.extend(input);
    }
    rules.push(b'\n');
    for input in &inputs {
        rules.extend(input);
        rules.extend(b":\n");
    }
    Ok(rules)
}

fn escape(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let bytes = path.as_os_str().as_bytes();
    let mut escaped = Vec::with_capacity(bytes.len());
    for (index, &byte) in bytes.iter().enumerate() {
        // At the end of a target, these would join the `:` that follows.
        let is_harmful_last = b"\\&".contains(&byte) && index + 1 == bytes.len();
        match byte {
            b'$' => escaped.push(b'$'),
            b' ' | b'#' | b':' | b'*' | b'?' | b'[' => {
                // Backslashes are special only before a special character.
                escaped.extend(bytes[..index].iter().rev().take_while(|&&before| before == b'\\'));
                escaped.push(b'\\');
            }
            _ if b"\n\r\t;=|%".contains(&byte) || is_harmful_last => {
                let message = format!("a depfile cannot name {path:?}: Make would misread its {:?}", char::from(byte));
                return Err(Diagnostic::error(Span::NONE, message));
            }
            _ => {}
        }
        escaped.push(byte);
    }
    Ok(escaped)
}
