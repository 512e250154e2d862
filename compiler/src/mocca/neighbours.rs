//! Finding a type that no file is named after. A public struct, union or proc type may stand in any Mocca file.

use std::path::{Path, PathBuf};

use crate::source::SourceFile;
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;
use crate::unit::Files;

/// The first Mocca file in `folder` with a public top-level struct, union or proc type of that name.
pub fn file_declaring(files: &dyn Files, folder: &Path, name: &str) -> Option<PathBuf> {
    let listed = files.list(folder).into_iter().filter(|file| file.ends_with(".mocca"));
    listed.map(|file| folder.join(file)).find(|path| files.read_text(path).is_ok_and(|text| declares(&text, name)))
}

/// Whether a Java file is what was once emitted for such a type, and so may be out of date.
pub fn is_emitted_beside_source(files: &dyn Files, java: SourceFile<'_>, name: &str) -> bool {
    java.text.contains("// mocca:") && file_declaring(files, &Path::new(java.path).with_file_name(""), name).is_some()
}

fn declares(text: &str, name: &str) -> bool {
    // The words of the top-level declaration at hand, up to its first bracket.
    let mut head = Vec::new();
    let (mut braces, mut angles) = (0_usize, 0_usize);
    for token in Lexer::new(text, Dialect::Mocca) {
        let ends_head = matches!(token.kind, TokenKind::OpenBrace | TokenKind::OpenParen);
        if ends_head
            && head.last() == Some(&name)
            && (head.contains(&"proc")
                || head.contains(&"public") && head.iter().any(|&it| it == "struct" || it == "union"))
        {
            return true;
        }
        match token.kind {
            TokenKind::OpenBrace => braces += 1,
            TokenKind::CloseBrace => braces = braces.saturating_sub(1),
            TokenKind::Less => angles += 1,
            TokenKind::Greater => angles = angles.saturating_sub(1),
            TokenKind::Identifier | TokenKind::Public if braces == 0 && angles == 0 => head.push(token.text(text)),
            _ => {}
        }
        if ends_head || matches!(token.kind, TokenKind::Semicolon | TokenKind::CloseBrace) {
            head.clear();
            angles = 0;
        }
    }
    false
}
